"""Makes the JSON Schema of the project file from the model, so that an editor can complete and explain its keys.

The schema knows which keys each table takes, and the form of their values. It requires no key, because `like`, a
schedule or a model file may supply any of them. Units, ranges and names are checked only when the file is read.
"""

from collections.abc import Sequence
from typing import Any

from codecheck.calc import Code
from codecheck.model.project import KINDS, Job

from ..project_file import FORMAT
from .sources import define_etabs, define_schedules
from .tables import Tables, code_key, reference
from .values import Schema, by_name, explained, one_or_list


def project_schema(codes: Sequence[Code]) -> Schema:
    """Return the schema, with the own tables of these `codes`. It follows draft 7, which editors read best."""
    tables = Tables(codes)
    job = tables.define_model("project", Job)
    identifier = {"title": "identifier of a code", "enum": [code.id for code in codes]}
    job["codes"] = explained(one_or_list(identifier), job["codes"]["description"])
    job |= {code.id: code_key(code, "project") for code in codes if code.tables}
    for kind in KINDS:
        tables.define_kind(kind)
    define_schedules(tables)
    define_etabs(tables)
    for code in codes:
        _define_code(code, tables)

    keys = {"format": explained({"enum": [FORMAT]}, "The version of the file's format. It is the file's first key.")}
    for name in ("project", *KINDS, "schedules", "etabs"):
        form = by_name(reference(name)) if name in KINDS else reference(name)
        keys[name] = explained(form, tables.definitions[name]["description"])
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A codecheck project",
        "type": "object",
        "properties": keys,
        "required": ["format"],
        "additionalProperties": False,
        "definitions": tables.definitions,
    }


def _define_code(code: Code, tables: Tables) -> None:
    """Add a code's table for each kind of element, and the one in `[project]`, which takes the keys of them all."""
    every_key: Schema = {}
    models: dict[str, Any] = code.tables
    for kind, model in models.items():
        keys = tables.define(f"{code.id}.{kind}", f"These keys hold what only {code.title} needs to know of a {kind}.")
        keys |= tables.keys_of(model, f"{code.id}.{kind}")
        every_key = keys | every_key
    if every_key:
        tables.define(f"{code.id}.project", "These keys serve every element that gives none of its own.").update(
            every_key
        )

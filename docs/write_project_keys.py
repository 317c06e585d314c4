"""Writes docs/project-keys.md from the project file's JSON Schema. Run it with `make docs`."""

import json
import re
from collections import Counter
from pathlib import Path

from codecheck.checking.codes import code_ids, find_code
from codecheck.inputs.schema import project_schema
from codecheck.inputs.schema.values import NEEDED
from codecheck.model.project import KINDS

INTRODUCTION = """# Keys of the project file

This page lists every table and key. `make docs` writes it from the descriptions that
[an editor shows](project-file.md#help-from-your-editor). [The project file](project-file.md) explains how quantities,
bars and load cases are written.

- A length, force or other quantity is text with a unit, as in `"300 mm"`.
- "Or a list" means that one value may stand for a list. A list by storey runs from the bottom up, and one value serves
  every storey.
- "By direction" means that a value may differ along X and Y, as in `period = { X = "0.6 s", Y = "0.8 s" }`.
- A key that is needed may also come through `like`, or from a schedule or a model file. The `steel` of
  a section or a wall serves its bars.
- Where a key takes the name of a material, a section or another table, that table may be written out in its place.

## Keys that tables share

| Key | In | Meaning |
|---|---|---|"""
SHARED = {"like": "Any `[KIND.NAME]`", "notes": "Any element", "confirm": "Any table"}
CODES = """
## What only one code needs

These keys go in a table named after the code, as in `[building.office.bsl-1981]`. The same table under `[project]`
takes all of the code's keys, and serves every element that does not give its own. A coupling beam takes the keys of a
beam, and a floor those of punching. The pages for [New Zealand](new-zealand.md), [America](america.md) and
[Japan](japan.md) say how each code is applied."""
LEAST_BORROWED = 3  # so many keys that an earlier table explains are listed by name alone


def heading_of(name):
    """Return the heading of a table: as it is typed if it has a heading of its own, and otherwise its key's path."""
    return name if "." in name else f"[{name}.NAME]" if name in KINDS else f"[{name}]"


def link_to(name, text):
    return f"[{text}](#{re.sub(r'[^a-z0-9_-]', '', heading_of(name).lower())})"


def alternatives(forms):
    """Yield the words for each form that a key may take."""
    for n, form in enumerate(forms):
        before = forms[:n]
        if form.get("type") == "array" and form["items"] in (*before, {"anyOf": before}):
            yield "a list"
        elif "$ref" in form and before and form["$ref"].rpartition("/")[2] in KINDS:
            continue  # the introduction says that a named table may be written out
        elif words := value_of(form):
            yield words


def value_of(form):
    """Return what a key takes, in a few words."""
    if "anyOf" in form:
        return (
            " or ".join(alternatives(form["anyOf"])).replace(" or a list", ", or a list").replace(" or by ", ", or by ")
        )
    if "$ref" in form:
        return link_to(form["$ref"].rpartition("/")[2], "table")
    if "title" in form:
        return form["title"]
    if "enum" in form:
        return " or ".join(", ".join(f"`{json.dumps(choice)}`" for choice in form["enum"]).rsplit(", ", 1))
    if form["type"] == "object":
        return f"for each name: {value_of(form['additionalProperties'])}"
    if form["type"] == "array":
        items = form["items"]
        return f"[{', '.join(map(value_of, items))}]" if isinstance(items, list) else f"list of {value_of(items)}"
    return ""  # another spelling of a choice


def meaning_of(form):
    """Return a description with each word that can only be a key or a symbol, such as S_DS, set as code."""
    return re.sub(
        r'`[^`]*`|"[^"]*"|(\w+_\w+)', lambda found: f"`{found[1]}`" if found[1] else found[0], form["description"]
    )


def row(*cells):
    return f"| {' | '.join(cells)} |"


def table_lines(name, table, earlier):
    """Yield the section of one table. `earlier` holds the keys that are explained already, by their table."""
    keys = {key: form for key, form in table["properties"].items() if key not in code_ids() and key != "confirm"}
    needed_first = sorted(keys, key=lambda key: not keys[key]["description"].endswith(NEEDED))
    keys = {key: keys[key] for key in needed_first if key not in SHARED or name == "project"}
    yield from ("", f"{'###' if '.' in name else '##'} `{heading_of(name)}`", "", table["description"])
    sources = {key: next((at for at, its in earlier.items() if its.get(key) == keys[key]), None) for key in keys}
    lenders = [at for at, count in Counter(sources.values()).items() if at and count >= LEAST_BORROWED]
    own = earlier[name] = {key: form for key, form in keys.items() if sources[key] not in lenders}
    if own:
        yield from ("", row("Key", "Value", "Meaning"), "|---|---|---|")
        yield from (row(f"`{key}`", value_of(form), meaning_of(form)) for key, form in own.items())
    for lender in lenders:
        borrowed = ", ".join(f"`{key}`" for key in keys if sources[key] == lender)
        yield from ("", f"It takes these keys as {link_to(lender, f'`{heading_of(lender)}`')} does: {borrowed}.")


def code_lines(code, tables):
    """Yield the section of one code, with one row for a key that means the same in several kinds of element."""
    kinds_of = {}
    for kind in code.tables:
        for key, form in tables[f"{code.id}.{kind}"]["properties"].items():
            if key != "confirm":
                kinds_of.setdefault((f"`{key}`", value_of(form), meaning_of(form)), []).append(kind)
    yield from ("", f"### `{code.id}`", "", f"These are the keys of {code.title}.", "")
    yield from (row("Key", "In", "Value", "Meaning"), "|---|---|---|---|")
    yield from (row(key, ", ".join(kinds), *rest) for (key, *rest), kinds in kinds_of.items())


def pages():
    codes = list(map(find_code, code_ids()))
    tables = project_schema(codes)["definitions"]
    lines = [INTRODUCTION]
    lines += [row(f"`{key}`", where, meaning_of(tables["beam"]["properties"][key])) for key, where in SHARED.items()]
    earlier = {}
    for outer in ("project", *KINDS, "schedules", "etabs"):
        for name in sorted(name for name in tables if name.partition(".")[0] == outer):
            lines += table_lines(name, tables[name], earlier)
    lines += [CODES, *(line for code in codes if code.tables for line in code_lines(code, tables))]
    yield "project-keys.md", "\n".join([*lines, ""])


if __name__ == "__main__":
    for name, text in pages():
        (Path(__file__).parent / name).write_text(text, encoding="utf-8")

"""Makes the JSON Schema of `[schedules]` and `[etabs]`, the tables that name other files."""

from typing import get_args

from codecheck.model.actions import LoadType
from codecheck.model.project import KINDS

from ..etabs.options import Options
from .tables import Tables, reference
from .values import SWITCH, TEXT, Schema, by_name, either, explained, name_of, one_or_list

_ROWS = {kind: f"a `[{kind}.NAME]` table" for kind in KINDS} | {
    "storey": "a building's storey",
    "load": "an element's load case",
    "combination": "one of an element's `combinations`",
    "plate": "one of a slab's `plates`",
}
_SCHEDULE_KEYS = {
    "file": explained(TEXT, "The path of a workbook or a CSV file, relative to the project file. It is needed."),
    "sheet": explained(TEXT, "The sheet. By default it is the only one, or the one that is named after the kind."),
    "headings": explained(
        by_name(TEXT), 'The key that each of your own headings stands for, or "" for a column that is not read.'
    ),
    "defaults": explained(
        by_name({"title": "any value"}), "Values for the keys that a row leaves empty, unless the row has `like`."
    ),
    "skip_blank": explained(SWITCH, "True for a form to fill in, whose rows that hold only a name are passed over."),
}
_MAPPED_TO = {"sections": "section", "piers": "wall", "spandrels": "coupling_beam"}


def define_schedules(tables: Tables) -> None:
    """Add `[schedules]`, which has a key for each kind of row."""
    files = one_or_list(either(TEXT | {"title": "path"}, reference("schedules.KIND")))
    keys = tables.define("schedules", "Each key names the spreadsheets that hold one kind of thing, one to a row.")
    keys.clear()  # neither of these tables takes `confirm`
    keys |= {kind: explained(files, f"Each row is {row}.") for kind, row in _ROWS.items()}
    keys = tables.define("schedules.KIND", "These keys say how one schedule is read.")
    keys.clear()
    keys |= _SCHEDULE_KEYS


def define_etabs(tables: Tables) -> None:
    """Add `[etabs]`. Its model leaves several values untyped, because they are validated as parts of each member."""
    keys = tables.define_model("etabs", Options)
    forms: dict[str, Schema] = {
        key: by_name(either(name_of(kind), reference(kind))) for key, kind in _MAPPED_TO.items()
    }
    forms |= {kind: reference(kind) for kind in ("beam", "column")}
    forms["loads"] = by_name(either({"enum": list(get_args(LoadType))}, reference("beam.loads.CASE")))
    keys |= {key: explained(form, keys[key]["description"]) for key, form in forms.items()}

"""Makes ETABS' tables of a model into the same records as its text gives, in N and mm."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from codecheck.inputs.etabs.reinforcing import is_checked
from codecheck.inputs.etabs.tables import Export, Record as Row, split, title_of
from codecheck.inputs.tables import TableFile
from codecheck.units import LENGTH, NUMBER, InputError

from .headings import BASE, JOINTS, LAYOUTS, OBJECTS, POINTS, STOREYS, Column, Layout
from .points import TOLERANCE, Points
from .records import Record, Records
from .rewording import fill_gaps, reword

_TITLES = {title.lower(): title for title in (STOREYS, BASE, POINTS, JOINTS, *OBJECTS, *LAYOUTS)}
# Of the tables that are not read, these change the model. The rest are results, or are for drawing and design.
_CHANGES_MODEL = re.compile(r"(joint|frame|area|link|tendon).* assignments.*|.* object connectivity")
_CHANGES_NOTHING = re.compile(
    r"summary|mesh|output station|edge constraint|(pier|spandrel) label|area.*insertion|strip"
)
_NAME = "Unique Name"


def records_of_tables(path: Path) -> Records:
    """Return the records of the tables in a workbook or in a CSV file."""
    records, file = Records(path.name), TableFile(path)
    if file.notice:
        records.remark(f"{file.notice.replace(str(path), path.name)}.")
    tables = _Tables(records)
    for sheet in file.sheets:
        whole = file.table(sheet)
        if whole.swallowed:
            raise InputError(*whole.swallowed.values())
        for table in split(whole):
            title = title_of(table, sheet)
            if title in _TITLES and len(table.rows) > 1:
                tables.exports[_TITLES[title]].append(Export(table))
            elif _CHANGES_MODEL.fullmatch(title) and not _CHANGES_NOTHING.search(title) and table.rows[1:]:
                for _ in Export(table).rows:
                    records.leave_out(f"rows of the table {title:.80}", "load" if "load" in title else "stiffness")
    tables.read()
    return records


class _Tables:
    """These are the tables that are read, by title, and the objects that they name."""

    def __init__(self, records: Records) -> None:
        self._records = records
        self.exports: dict[str, list[Export]] = defaultdict(list)
        self._names: dict[tuple[str, str], tuple[str, ...]] = {}  # each object's label and storey, by its unique name

    def read(self) -> None:
        records = self._records
        for titles in ((STOREYS,), (POINTS, JOINTS), tuple(OBJECTS)):
            if not any(title in self.exports for title in titles):
                raise InputError(f"{records.source}: has no table {titles[0]}; export it from ETABS 18 or later")
        for title, layout in LAYOUTS.items():
            if title not in self.exports:
                known = records.homes.get(layout.keyword)
                records.homes[layout.keyword] = f"{known}, or {title}" if known else title
        records.homes["POINT"] = POINTS
        self._read_points()
        self._read_storeys()
        for title, (keyword, kind, label) in OBJECTS.items():
            self._read_objects(title, keyword, kind, label)
        for title, layout in LAYOUTS.items():
            for row in self._rows(title):
                self._read_row(row, layout)
        for row in self._rows("Frame Assignments - Summary"):
            for heading, title in (("Releases", "Releases and Partial Fixity"), ("Modifiers", "Property Modifiers")):
                if row.text(heading).lower() == "yes" and f"Frame Assignments - {title}" not in self.exports:
                    records.leave_out(f"{heading.lower()} whose table was not exported", "stiffness", row.member)
        for row in self._rows("Material Properties - Concrete Data"):
            unit = row.table.unit("Fc").lower()
            records.units = "us" if re.search("lb|kip|si$", unit) else "kgf" if re.search("kg|ton", unit) else "si"
        fill_gaps(records, self.exports.keys())

    def _rows(self, title: str) -> Iterator[Row]:
        for export in self.exports.get(title, ()):
            if export.notes:
                raise InputError(f"{export.table.place(export.notes[0][0])}: the headings must follow the title")
            if damage := [*export.shifted(), *export.disguised(), *export.repeated()]:
                raise InputError(damage[0])
            export.decimal = export.table.decimal(cell for _, cells in export.rows for cell in cells)
            yield from (Row(export, row) for row in export.rows)

    def _read_points(self) -> None:
        is_objects = POINTS in self.exports
        name, label, prefix = (_NAME, "PointBay", "") if is_objects else ("Object Name", "Object Label", "Global ")
        columns = {axis: Column(prefix + axis, LENGTH) for axis in "XYZ"}
        columns |= {"STORY": Column("Story"), "LABEL": Column(label, optional=True)}
        for row in self._rows(POINTS if is_objects else JOINTS):
            if is_objects or row.text("Object Type").lower() == "joint":  # the rest are made by meshing
                unique, values = _name(row, name), _values(row, columns)
                words = values["X"], values["Y"]
                self._claim(row, "POINT", unique, (unique, _name(row, "Story")))
                self._records.add(Record("POINT", (unique,), _place(row), values, words))

    def _read_storeys(self) -> None:
        columns = {"HEIGHT": Column("Height", LENGTH), "TOWER": Column("Tower", optional=True)}
        storeys = [
            Record("STORY", (_name(row, "Name"),), _place(row), _values(row, columns)) for row in self._rows(STOREYS)
        ]
        points = list(self._records.all("POINT"))
        bases = [
            Record("STORY", (_name(row, "BSName"),), _place(row), _values(row, {"ELEV": Column("BSElev", LENGTH)}))
            for row in self._rows(BASE)
        ]
        if not bases and points:  # the base is then where the lowest point is
            lowest = min(points, key=lambda point: point.number("Z"))
            bases = [Record("STORY", (lowest.text("STORY"),), lowest.place, {"ELEV": lowest.text("Z")})]
            if any(storey.names == bases[0].names for storey in storeys):
                raise InputError(f"{self._records.source}: has no point at its base; export the table {BASE}")
        for storey in (*storeys, *bases):
            self._records.add(storey, merge=False)
        # The storeys have only heights, so a wrong base or a lost row would move every floor.
        heights = {(point.text("STORY"), round(point.number("Z"))) for point in points}
        for name, z in Points(self._records).levels[1:]:
            own = [height for storey, height in heights if storey == name]
            if own and all(abs(height - z) > TOLERANCE for height in own):
                advice = f"list {STOREYS} from the top down, and export {BASE}"
                raise InputError(f"{self._records.source}: no point is at the level of storey {name}; {advice}")

    def _read_objects(self, title: str, keyword: str, kind: str, label: str) -> None:
        headings = [f"UniquePt{end}" for end in ("IJ" if keyword == "LINE" else "1234")]
        firsts: dict[str, Row] = {}
        corners: dict[str, list[str]] = defaultdict(list)
        for row in self._rows(title):
            unique = _name(row, _NAME)
            if keyword == "LINE" and unique in firsts:
                raise InputError(f"{_place(row)}: the unique name {unique} is used twice")
            firsts.setdefault(unique, row)  # an area with more than four corners goes on in the next rows
            corners[unique] += (_name(row, key) for key in headings if keyword == "LINE" or row.text(key))
        for unique, row in firsts.items():
            names, own = (row.text(label) or row.text("Label") or unique, _name(row, "Story")), corners[unique]
            if self._records.find(keyword, *names):
                raise InputError(f"{_place(row)}: the label {names[0]} is used twice in its storey")
            curve = [] if row.text("Curve Type").lower() in ("", "none", "straight") else ["CURVE"]
            words = (kind, *own, "0", *curve) if keyword == "LINE" else (kind, str(len(own)), *own)
            self._claim(row, keyword, unique, names)
            self._records.add(Record(keyword, names, _place(row), words=words))
            self._records.add(Record(f"{keyword}ASSIGN", names, _place(row)))

    def _claim(self, row: Row, keyword: str, unique: str, names: tuple[str, ...]) -> None:
        if (keyword, unique) in self._names:
            raise InputError(f"{_place(row)}: the unique name {unique} is used twice")
        self._names[keyword, unique] = names

    def _read_row(self, row: Row, layout: Layout) -> None:
        keyword = layout.keyword
        drawn = re.fullmatch("(POINT|LINE|AREA)(ASSIGN|LOAD)", keyword)
        names = self._names.get((drawn[1], _name(row, _NAME))) if drawn else (_name(row, "name"),)
        if not names:
            raise InputError(
                f"{_place(row)}: no table of connectivity has this object; export them all, for every storey"
            )
        record = Record(keyword, names, _place(row), {**layout.fixed, **_values(row, layout.columns)})
        if keyword == "CONCRETESECTION":
            record.values["DESIGNCHECK"] = "CHECK" if is_checked(row) else "DESIGN"
        earlier = self._records.find(keyword, *names)
        if earlier and len({each.values.get("SECTION") for each in (earlier, record)} - {None}) > 1:
            raise record.fault("another row gives it a different section")
        reword(self._records, record, row)
        self._records.add(record, merge=not keyword.endswith("LOAD"))


def _name(row: Row, heading: str) -> str:
    return row.table.name(row.row, heading)


def _place(row: Row) -> str:
    return row.table.table.place(row.row[0])


def _values(row: Row, columns: Mapping[str, Column]) -> dict[str, str]:
    """Return the cells of a row that are filled, by key. Numbers are in N and mm."""
    values = {}
    for key, (heading, kind, optional) in columns.items():
        if not optional and not row.table.has(heading):
            raise InputError(f"{row.table.table.where}: has no column for {heading}; export every column")
        if not (text := row.text(heading) if optional or not kind else _name(row, heading)):
            continue
        if kind is NUMBER:
            if (number := row.plain(heading)) is None:
                raise InputError(f"{row.table.place(row.row, heading)}: is not a number")
            text = repr(number)
        elif kind:
            text = repr(row.table.number(row.row, heading, kind))
        values[key] = text
    return values

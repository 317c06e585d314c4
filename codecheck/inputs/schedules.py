"""Adds the rows of schedules to a draft."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from codecheck.model.project import KINDS
from codecheck.units import InputError

from .assembly import TABLES_OF, KnownCodes
from .columns import WIDTH_BY_DEPTH, fields_of, match_key
from .draft import Draft, Entry, merged
from .headings import Headings
from .rows import TITLE_ROWS, read_rows
from .schedule_parts import PARTS, PartRows, Places
from .statements import about_empty_actions
from .tables import Table, TableFile, folded
from .unused import leaves
from .whole_members import MEMBERS, PLACES, place_model, section_fields

_SOURCE_KEYS = ("file", "sheet", "headings", "defaults", "skip_blank")


class _Source(NamedTuple):
    """One schedule, with the office's `headings` and the `defaults` for keys that its rows leave out.

    With `skip_blank`, it is a form to fill in, and a row that holds only a name is passed over.
    """

    path: Path
    sheet: str | None
    headings: Headings
    defaults: dict[str, Any]
    skip_blank: bool


def add_elements(draft: Draft, codes: KnownCodes, more: Mapping[str, Any]) -> "Schedules":
    """Read the schedules whose rows are whole elements, sections or materials: the project's own, and any `more`.

    Call `finish` on the result once every other source has added its elements, to add their storeys and loads.
    """
    schedules = Schedules(draft, codes)
    for listed, folder, where in (
        (draft.sources.get("schedules", {}), draft.folder, f"{draft.file}: schedules."),
        (more, Path(), "schedule "),
    ):
        for kind, sources in listed.items():
            try:
                schedules.name(match_key(str(kind), [*KINDS, *PARTS]), sources, folder)
            except InputError as error:
                draft.faults.append(f"{where}{kind}: {error}")
    for kind in KINDS:
        schedules.read(kind)
    return schedules


class Schedules:
    """Finds the table of each schedule that a project names, and adds its rows to the `draft`."""

    def __init__(self, draft: Draft, codes: KnownCodes) -> None:
        self.draft, self.codes = draft, codes
        self._sources: dict[str, list[_Source]] = {}
        self._files: dict[Path, TableFile] = {}
        self._used: set[tuple[Path, str]] = set()

    def name(self, kind: str, sources: Any, folder: Path) -> None:
        """Note one or more schedules of a `kind`, as the project names them. Their paths are relative to `folder`."""
        for source in sources if isinstance(sources, list | tuple) else [sources]:
            keys = source if isinstance(source, Mapping) else {"file": source}
            keys = {match_key(str(key), _SOURCE_KEYS): value for key, value in keys.items()}
            if not isinstance(keys.get("file"), str | os.PathLike):
                raise InputError('give a file, such as "beams.csv", or { file = "frame.xlsx", sheet = "Beams" }')
            sheet = str(keys["sheet"]) if "sheet" in keys else None
            defaults = keys.get("defaults", {})
            if not isinstance(defaults, Mapping) or not all(isinstance(key, str) for key in defaults):
                raise InputError('defaults: give a table of keys, such as { concrete = "C30" }')
            if not isinstance(skip_blank := keys.get("skip_blank", False), bool):
                raise InputError("skip_blank: must be true or false")
            named = _Source(folder / keys["file"], sheet, Headings(keys.get("headings")), dict(defaults), skip_blank)
            self._sources.setdefault(kind, []).append(named)

    def finish(self) -> None:
        """Read the schedules of parts, and warn of each sheet that nothing used."""
        for kind in PARTS:
            self.read(kind)
        for path, file in self._files.items():
            if unused := [sheet for sheet in file.sheets if (path, sheet) not in self._used]:
                self.draft.warnings.append(f"{file.file}: sheets not used: {', '.join(unused)}")

    def read(self, kind: str) -> None:
        """Add the rows of every schedule of one `kind`."""
        for source in self._sources.get(kind, ()):
            try:
                table = self._table(kind, source.path, source.sheet)
                if len(table.rows) > 1 or not source.skip_blank:
                    (self._add_whole if kind in KINDS else self._add_parts)(kind, table, source)
            except InputError as error:
                self.draft.faults += error.faults

    def _table(self, kind: str, path: Path, sheet: str | None) -> Table:
        if path not in self._files:
            self._files[path] = TableFile(path)
            self.draft.contents.append(self._files[path].content)
            self.draft.warnings += filter(None, [self._files[path].notice])
        file = self._files[path]
        if sheet is None:
            named = [name for name in file.sheets if folded(name).replace(" ", "_") in (kind, f"{kind}s")]
            found = named or (file.sheets if len(file.sheets) == 1 else [n for n in file.sheets if file.table(n).rows])
            if len(found) != 1:
                raise InputError(
                    f"{path}: name one sheet {kind!r}, or choose from {', '.join(file.sheets)} with {{ file, sheet }}"
                )
            sheet = found[0]
        sheet = file.find(sheet)
        if (path, sheet) in self._used:
            raise InputError(f"{path}: {f'sheet {sheet} ' if sheet else ''}is named twice as a schedule; remove one")
        self._used.add((path, sheet))
        return file.table(sheet)

    def _code_tables(self, kind: str, table: Table, source: _Source) -> dict[str, Any]:
        # Only the codes that the headings mention are imported.
        top = " ".join(folded(cell) for _, cells in table.rows[:TITLE_ROWS] for cell in cells)
        top += folded(" ".join(source.headings.keys.values()))
        kind = TABLES_OF.get(kind, kind) if kind in MEMBERS else kind
        return {code: model for code in self.codes.ids if code in top and (model := self.codes.tables(code).get(kind))}

    def _rows(self, table: Table, source: _Source, fields: dict[str, Any], *needed: str) -> Iterator[Entry]:
        names = {name for entries in self.draft.entries.values() for name in entries}
        for row in read_rows(table, fields, needed, names, self.draft.warnings, source.headings):
            if source.defaults and "like" not in row.data:
                row.data, row.defaults = merged(source.defaults, row.data), source.defaults
            # Cells are kept as text that has one reading, so the mark matters only to what comes from the project file.
            row.decimal = self.draft.job.decimal
            yield row

    def _add_whole(self, kind: str, table: Table, source: _Source) -> None:
        fields = fields_of(KINDS[kind]) | {"name": str, "like": str} | self._code_tables(kind, table, source)
        if kind in ("section", *MEMBERS):
            fields |= section_fields() | {WIDTH_BY_DEPTH: float}
        if kind in MEMBERS:
            fields |= dict.fromkeys(PLACES, place_model())
        if kind == "wall":
            fields |= {"steel": str}
        entries, added = self.draft.entries[kind], {}
        for row in self._rows(table, source, fields, "name"):
            name = row.data.pop("name")
            added[name] = row
            if source.skip_blank and row.data in ({}, source.defaults):
                continue
            if kind == "building" and source.skip_blank and name in entries:
                self._fill_in(entries[name], row)
            elif entries.setdefault(name, row) is not row:
                self.draft.fault(f"{row.place('name')}: {name!r} is also at {entries[name].place('')}; rename one")
            if row.doubts:
                self.draft.doubts_of_row(kind, name, row)
        if kind in (*MEMBERS, "wall"):
            self.draft.warnings += (f"{table.where}: {text}" for text in about_empty_actions(added))

    def _fill_in(self, entry: Entry, row: Entry) -> None:
        """Add the cells of a `row` to the `entry` of the same name."""
        places = entry.place if isinstance(entry.place, Places) else Places(entry.place)
        typed = {key for key, _ in leaves(entry.data)}
        for key, _ in leaves(row.data):
            if key in typed:
                self.draft.fault(f"{row.place(key)}: {entry.place(key)} gives it too; keep one")
            places.cells[key] = row.place
        entry.data, entry.place = merged(entry.data, row.data), places

    def _add_parts(self, kind: str, table: Table, source: _Source) -> None:
        parts = PartRows(self.draft, self.codes.ids, kind)
        fields = parts.fields | (self._code_tables("building", table, source) if kind == "storey" else {})
        parts.add(self._rows(table, source, fields, *parts.needed), table.where)

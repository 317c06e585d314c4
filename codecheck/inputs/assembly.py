"""Turns a draft into a validated project, reporting all of its faults at once."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple

from codecheck.model import Concrete, Element, Model, PrestressingSteel, Project, Steel
from codecheck.model.context import Context
from codecheck.model.faces import FACE_KEYS
from codecheck.model.project import KINDS, Job
from codecheck.text_files import read_bytes
from codecheck.units import STRESS, InputError, unit_system
from codecheck.units.display import SYSTEMS, system_of
from codecheck.units.spelling import nearest

from .bar_names import doubt_number_tens
from .draft import Draft, Entry, merged
from .lost_cases import without_live_load
from .mixed_units import doubts_about_units
from .placed_walls import give_placed_walls_a_length
from .validation import validate
from .walls import from_the_bottom_up, share_steel
from .whole_members import MEMBERS, PLACES, SECTION_KEYS, WholeMembers

_MOST_FAULTS = 200
_TOTALS = ("total", "totals", "subtotal", "grand total", "sum", "合計")
_ELEMENT_KINDS = {kind for kind, model in KINDS.items() if issubclass(model, Element)}
# The keys that a kind takes besides those of its model, to suggest for a misspelt one.
_OTHER_KEYS = {"section": sorted(FACE_KEYS), "wall": ["steel"]}
_OTHER_KEYS |= {kind: [*sorted(SECTION_KEYS), *PLACES] for kind in MEMBERS}
TABLES_OF = {"floor": "punching", "coupling_beam": "beam"}  # the kinds that take the codes' tables of another
# A broken material is replaced by one of these, so that the sections which use it are still examined.
_STAND_INS: dict[str, Callable[[], Model]] = {
    "concrete": lambda: Concrete(fc=STRESS(30)),
    "steel": lambda: Steel(fy=STRESS(400)),
    "prestressing_steel": lambda: PrestressingSteel(fpy=STRESS(3000)),
}


class KnownCodes(NamedTuple):
    """The identifiers of the installed codes, and the tables that each declares by kind of element."""

    ids: Collection[str]
    tables: Callable[[str], Mapping[str, type]]


def build(draft: Draft, codes: KnownCodes) -> Project:
    return _Builder(draft, codes).project()


class _Builder:
    def __init__(self, draft: Draft, codes: KnownCodes) -> None:
        self.draft, self.codes = draft, codes
        self.faults, self.warnings = list(draft.faults), list(draft.warnings)
        self.context = Context(other_keys=("like", *codes.ids), structures=draft.structures)
        self.defaults: dict[str, dict[str, Any]] = {}
        self.code_ids = frozenset(codes.ids)
        self.plain_tables: dict[str, dict[str, Any]] = {}  # by kind and code, for elements that add nothing
        self.sections_made: dict[str, Model] = {}  # by the text of their tables, for members that give their own

    def project(self) -> Project:
        self.context.units = unit_system(_units_of(self.draft))
        job = self._job()
        entries = {kind: dict(named) for kind, named in self.draft.entries.items()}
        tables = {kind: inherited(named, self.faults) for kind, named in entries.items()}
        if not self.faults:
            _inherit_doubts(self.draft)
        give_placed_walls_a_length(tables, self.draft.structures.values())
        members = WholeMembers(self.draft, entries, tables, self.faults)
        members.part()
        share_steel(self.draft, tables["wall"])
        tables["wall"] = from_the_bottom_up(tables["wall"], entries["wall"], self.faults)
        for kind in entries:
            defined = self.context.defined[kind] = {}
            self.context.other_keys = ("like", *self.codes.ids, *_OTHER_KEYS.get(kind, ()))
            for name, data in tables[kind].items():
                make = self._make_once if kind == "section" and name in members.made else self._make
                made = None if data is None else make(kind, name, data, entries[kind][name])
                if made is None and name.strip(" :").casefold() in _TOTALS:
                    hint = f"{entries[kind][name].place('')}: if this is a row of totals, delete it"
                    if hint not in self.faults:  # one row may give both a member and its section
                        self.faults.append(hint)
                defined[name] = made or (_STAND_INS[kind]() if kind in _STAND_INS else None)
                if len(self.faults) > _MOST_FAULTS:
                    raise InputError(*self.faults[:_MOST_FAULTS], f"Stopped after {_MOST_FAULTS} faults.")
        self._names_are_unique()
        if self.faults or job is None:
            # A wrong guess at a file's encoding may be the cause of a fault, and warnings are not shown with faults.
            is_garbled = not all(map(str.isascii, self.faults))
            raise InputError(*self.faults, *(text for text in self.warnings if is_garbled and "is not UTF-8" in text))
        doubt_number_tens(self.draft, self.context, any(own.get("metric") is True for own in self.defaults.values()))
        for kind in MEMBERS:
            for name, doubt in without_live_load(self.context.defined[kind].values()):
                self.draft.doubt(kind, name, *doubt)
        digest = hashlib.sha256(b"".join([*self.draft.contents, *self._records()])).hexdigest()
        return Project(
            job, self.context.defined, self.draft.file, digest, tuple(self.warnings), self.draft, self._shared_tables()
        )

    def _shared_tables(self) -> dict[str, dict[str, Any]]:
        """The codes' tables for the elements that a frame makes."""
        shared: dict[str, dict[str, Any]] = {}
        for code, table in self.defaults.items():
            for kind, model in self.codes.tables(code).items():
                shared.setdefault(kind, {})[code] = self._validate(model, _keys_of(model, table), self.draft.job, code)
        return shared

    def _records(self) -> Iterator[bytes]:
        for building in self.context.defined["building"].values():
            for motion in building.frame.records if building.frame else ():
                if motion.file:
                    yield read_bytes(self.draft.folder / motion.file, 50)

    def _validate(self, model: Any, data: dict[str, Any], entry: Entry, prefix: str = "") -> Any:
        self.context.decimal = entry.decimal
        made = validate(
            model, data, self.context, lambda key: entry.place(".".join(filter(None, (prefix, key)))), self.faults
        )
        if self.context.notices:
            self._pass_on_notices(entry.place(prefix))
        return made

    def _pass_on_notices(self, place: str) -> None:
        for notice in dict.fromkeys(self.context.notices):
            if not any(warning.endswith(notice) for warning in self.warnings):
                self.warnings.append(f"{place}: {notice}")
        self.context.notices.clear()

    def _split(self, data: dict[str, Any], entry: Entry) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
        """The keys of the model itself, and the tables that belong to codes."""
        if self.code_ids.isdisjoint(map(str.lower, data)):
            return data, {}
        own, tables = {}, {}
        for key, value in data.items():
            if key.lower() not in self.code_ids:
                own[key] = value
            elif isinstance(value, dict):
                tables[key.lower()] = value
            else:
                self.faults.append(f"{entry.place(key)}: must be a table, such as {key} = {{ key = value }}")
        return own, tables

    def _job(self) -> Job | None:
        entry = self.draft.job
        own, self.defaults = self._split(entry.data, entry)
        job: Job | None = self._validate(Job, own, entry)
        catalogue = job.bar_catalogue if job else own.get("bar_catalogue")
        self.context.catalogue = catalogue if job or catalogue in ("jis", "nz", "astm") else "metric"
        listed = own.get("codes", [])
        for code in listed if isinstance(listed, list) else [listed]:
            if str(code).strip().lower() not in self.codes.ids:
                self.faults.append(
                    f"{entry.place('codes')}: there is no code {code!r}; {nearest(str(code), self.codes.ids)}"
                )
        for code, table in self.defaults.items():
            models: list[Any] = list(self.codes.tables(code).values())
            known = {key for model in models for key in model.model_fields}
            self.faults += [
                f"{entry.place(f'{code}.{key}')}: unknown key; {nearest(key, known)}" for key in table.keys() - known
            ]
            for model in dict.fromkeys(models):
                if self._validate(model, _keys_of(model, table), entry, code) is None:
                    self.defaults[code] = {}
        return job

    def _make(self, kind: str, name: str, data: dict[str, Any], entry: Entry) -> Any:
        model = KINDS[kind]
        for reserved in ("name", "codes"):
            if reserved in data:
                self.faults.append(
                    f"{entry.place(reserved)}: unknown key; the table's heading gives the name, and [project] the codes"
                )
        if kind not in _ELEMENT_KINDS:
            return self._validate(model, data | {"name": name}, entry)
        own, tables = self._split(data, entry)
        written = self.context.units_written
        written.clear()
        made = self._validate(model, own | {"name": name, "codes": self._code_tables(kind, tables, entry)}, entry)
        for doubt in doubts_about_units(data, written, entry.decimal) if made and not self.faults else ():
            self.draft.doubt(kind, name, *doubt)
        return made

    def _make_once(self, kind: str, name: str, data: dict[str, Any], entry: Entry) -> Any:
        """Return the section that a member gives in its own table. Most of a long schedule's sections repeat."""
        text = repr((data, entry.decimal))
        if text in self.sections_made:
            return self.sections_made[text].changed(name=name)
        if made := self._make(kind, name, data, entry):
            self.sections_made[text] = made
        return made

    def _code_tables(self, kind: str, tables: dict[str, dict[str, Any]], entry: Entry) -> dict[str, Any]:
        """Return an element's table for each code: its own `tables` laid over those of [project]."""
        taken_as = TABLES_OF.get(kind, kind)
        if kind not in self.plain_tables:
            # The project's own values are read with its decimal mark, not with a schedule's.
            self.plain_tables[kind] = {
                code: self._validate(model, _keys_of(model, table), self.draft.job, code)
                for code, table in self.defaults.items()
                if (model := self.codes.tables(code).get(taken_as))
            }
        codes = self.plain_tables[kind].copy()
        for code, own in tables.items():
            if model := self.codes.tables(code).get(taken_as):
                codes[code] = self._validate(model, _keys_of(model, self.defaults.get(code, {})) | own, entry, code)
            else:
                self.faults.append(f"{entry.place(code)}: this code takes no table for a {kind}; remove it")
        return codes

    def _names_are_unique(self) -> None:
        kinds: dict[str, str] = {}
        for kind, entries in self.draft.entries.items():
            for name, entry in entries.items() if kind in _ELEMENT_KINDS else ():
                if kinds.setdefault(name, kind) != kind:
                    self.faults.append(f"{entry.place('')}: a {kinds[name]} has this name too; rename one")


def _units_of(draft: Draft) -> str:
    """Return the name of the project's units. If it names none, they are those of its first concrete."""
    named = next((value for key, value in draft.job.data.items() if key.lower() == "units"), None)
    if (name := str(named).strip().lower()) in SYSTEMS:
        return name
    concrete = next(iter(draft.entries["concrete"].values()), None)
    return system_of(str(concrete.data.get("fc"))) if concrete else "si"


def _inherit_doubts(draft: Draft) -> None:
    """Pass each doubt about a value on to the entries that take the value through `like`."""
    for kind in {kind for kind, _ in draft.doubts}:
        entries = draft.entries[kind]
        heirs: dict[str, list[str]] = {}
        for name, entry in entries.items():
            if "like" in entry.data:
                heirs.setdefault(str(entry.data["like"]).strip(), []).append(name)
        waiting = [(name, doubt) for name in heirs for doubt in draft.doubts.get((kind, name), ())]
        for parent, doubt in waiting:  # the list grows as it is read
            for name in heirs.get(parent, ()):
                if not _gives(entries[name].data, doubt.key):
                    draft.doubt(kind, name, *doubt)
                    waiting.append((name, doubt))


def _gives(data: Any, key: str) -> bool:
    """Say whether a table has its own value for a dotted key. A list is replaced whole."""
    for part in key.partition("[")[0].split("."):
        if not isinstance(data, dict) or part not in data:
            return not isinstance(data, dict)
        data = data[part]
    return True


def _keys_of(model: Any, table: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in table.items() if key in model.model_fields}


def inherited(entries: dict[str, Entry], faults: list[str]) -> dict[str, dict[str, Any] | None]:
    """Each entry's data with `like` worked in; None where that cannot be done."""
    done: dict[str, dict[str, Any] | None] = {}
    for start, first in entries.items():
        if "like" not in first.data:
            done[start] = first.data
            continue
        chain, name = {}, start
        base: dict[str, Any] | None = {}
        while name not in done:
            entry = chain[name] = entries[name]
            if "like" not in entry.data:
                break
            name = str(entry.data["like"]).strip()
            if name in chain or name not in entries:
                why = (
                    f"goes round in a circle, {' -> '.join([*chain, name])}; give one of them in full"
                    if name in chain
                    else f"there is no {name!r} of this kind; {nearest(name, entries)}"
                )
                faults.append(f"{entry.place('like')}: {why}")
                base = None
                break
        else:
            base = done[name]
        for link, entry in reversed(chain.items()):
            own = {key: value for key, value in entry.data.items() if key != "like"}
            if base is not None:
                # What was confirmed of one table says nothing of another, which may differ in just that.
                base = merged({key: value for key, value in base.items() if key != "confirm"}, own)
            done[link] = base
    return {name: done[name] for name in entries}

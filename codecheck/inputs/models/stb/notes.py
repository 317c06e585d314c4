"""Collects what the reading of one file gives beside its structure."""

import re
from collections import Counter, defaultdict
from typing import Any, Literal, NamedTuple

from codecheck.calc.doubts import Doubt
from codecheck.model.materials import UNIT_WEIGHT, Concrete
from codecheck.model.structures import Material, Unmodelled
from codecheck.units import InputError, read_bars

from .document import Item

UNKNOWN = "unknown"  # the name of a concrete or a steel that the file does not give
USUAL_COVER = 40.0  # mm
_USUAL_FC, _USUAL_FY = 21.0, 295.0  # MPa
_POISSON = 0.2
_CONCRETE = re.compile(r"(?:FC?)? ?=? ?(\d{1,3}(?:\.\d+)?)")
_GRADE = re.compile(r"[A-Z]+-?(\d{3,4})(?:[A-Z]*|/\d+)")  # such as SD295A, KSS785 and SBPD1275/1420


class Bar(NamedTuple):
    """A bar is one size of one steel."""

    size: str
    diameter: float
    area: float
    steel: str


def mm(length: float) -> str:
    """Return a length as it is typed in a project."""
    return f"{round(length, 2) + 0.0:g} mm"


def strength_of(concrete: str) -> float:
    """Return the strength in a name such as "FC21", or 0 if it gives none."""
    found = _CONCRETE.fullmatch(concrete.upper())
    return float(found[1]) if found and 5 <= float(found[1]) <= 300 else 0.0


class Notes:
    """These are the tables, gaps, doubts and remarks of the file whose `root` is given."""

    def __init__(self, root: Item) -> None:
        self.tables: dict[str, dict[str, dict[str, Any]]] = {"concrete": {}, "steel": {}, "section": {}, "wall": {}}
        self.lacking: dict[str, dict[str, None]] = defaultdict(dict)
        self.doubts: dict[tuple[str, str], dict[str, Doubt]] = defaultdict(dict)  # then by key
        self.remarks: dict[str, None] = {}
        self.unmodelled: dict[str, Unmodelled] = {}
        self._grades = {item.word("d"): item.word("strength") for item in root.all("reinforcementstrength")}
        for item in root.all("reinforcementstrength"):
            if item.word("strength") != self._grades[item.word("d")]:
                self.leave_out("earlier grades of a bar that is listed twice", "stiffness", item.word("d"))
        self._uses: dict[str, Counter[str]] = defaultdict(Counter)

    def remark(self, text: str) -> None:
        """Note an assumption, once."""
        self.remarks[text] = None

    def doubt(self, kind: str, name: str, key: str, text: str) -> None:
        """Keep whatever uses a table from passing, until the project gives its `key` or confirms it."""
        # Confirming a key settles all that is said of it, so one doubt must say it all.
        said = str(self.doubts[kind, name].get(key, Doubt(key, "")).text)
        self.doubts[kind, name][key] = Doubt(key, said if text in said else f"{said} {text}".strip())

    def lack(self, name: str, key: str) -> None:
        """Note that the file gives a section or a wall no `key`."""
        self.lacking[name][key] = None

    def leave_out(self, what: str, affects: Literal["stiffness", "load", "nothing"], example: str = "") -> None:
        """Count one more of `what` the analysis leaves out."""
        before = self.unmodelled.get(what, Unmodelled(what, 0, affects, example))
        self.unmodelled[what] = before._replace(number=before.number + 1)

    def unique(self, among: Literal["tables", "parts"], wanted: str) -> str:
        """Return a name that no other has, in any letter case."""
        uses, name = self._uses[among], wanted
        while uses[name.casefold()]:
            uses[wanted.casefold()] += 1
            name = f"{wanted} ({uses[wanted.casefold()]})"
        uses[name.casefold()] = 1
        return name

    def material(self, fc: float, swell: float = 1.0) -> Material:
        """Return the concrete of a strength, or of an unknown one for 0. Its weight is `swell` times the usual."""
        name = f"Fc{fc:g}" if fc else UNKNOWN
        self.tables["concrete"][name] = {"fc": f"{fc or _USUAL_FC:g} MPa"}
        if not fc:
            self.remark(
                f"The concrete named {UNKNOWN} is analysed as {_USUAL_FC:g} MPa, unless the project gives its fc."
            )
            self.doubt("concrete", name, "fc", "The model file gives no strength for this concrete. Give fc.")
        return Material(
            name, float(Concrete.model_construct(fc=fc or _USUAL_FC).modulus), _POISSON, UNIT_WEIGHT * swell, swell
        )

    def bar(self, owner: str, size: str, grade: str) -> Bar | None:
        """Return a bar of the table `owner`, or None if it has no known size. With no `grade`, its size sets one."""
        try:
            # Other marks are makers' own, and their areas are not those of round bars.
            _, diameter, area = read_bars(size if re.fullmatch(r"[DRSU][\d.]+", size) else "", "jis")
        except InputError:
            if size.strip("0"):
                self.remark(f"Bars of the size {size[:20]} are left out, because it is not in the catalogue.")
            return None
        found = _GRADE.fullmatch(grade if grade.strip("0") else self._grades.get(size, ""))
        steel, fy = (found[0], float(found[1])) if found else (UNKNOWN, _USUAL_FY)
        self.tables["steel"][steel] = {"fy": f"{fy:g} MPa"}
        if not found:
            self.lack(owner, "steel")
            self.remark(f"The steel named {UNKNOWN} is taken as {_USUAL_FY:g} MPa, unless the project gives its fy.")
            self.doubt("steel", steel, "fy", "The model file gives no known grade for these bars. Give fy.")
        return Bar(size, diameter, area, steel)

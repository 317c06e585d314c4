"""A building's counts, weights, modes and balance of loads, as text and as JSON."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from codecheck.model import Building
from codecheck.model.file_structures import lacking_loads
from codecheck.model.structures import Structure
from codecheck.space.analysis import Analysis
from codecheck.space.from_frames import structure_of_frame
from codecheck.space.responses import Modes
from codecheck.units import FORCE, LENGTH, TIME, UnitSystem
from codecheck.units.text import printable

from .alignment import table
from .as_json import amount

_COUNTED = ("storeys", "columns", "beams", "walls", "joints")
_AFFECTS = {"stiffness": "stiffness", "load": "loads", "nothing": "neither stiffness nor loads"}


class Summary:
    """The analysis of one building.

    Args:
        name: the building's name.
        structure: its structure.
        live_share: the share of the live load that is in its mass, if it has no mass source of its own.
    """

    def __init__(self, name: str, structure: Structure, live_share: float = 0.0) -> None:
        self._name, self._structure, self._live_share = name, structure, live_share
        self._counts = counts_of(structure)
        has_members = structure.lines or any(panel.is_structural for panel in structure.panels)
        self._analysis = Analysis(structure, live_share=live_share) if has_members else None
        self._modes = self._analysis.modes() if self._analysis and self._analysis.masses.weights.any() else None

    @classmethod
    def of(cls, building: Building) -> "Summary":
        """Return the summary of a project's `building`. One that has only storeys has nothing to analyse."""
        bare = Structure("the project's storeys", (), (), (), counts={"storeys": len(building.storeys)})
        structure = building.structure or (structure_of_frame(building) if building.frame else bare)
        return cls(building.name, structure, building.live_share() or 0.0)

    def json(self) -> dict[str, Any]:
        """Return the counts and the periods."""
        periods = self._modes.periods.tolist() if self._modes else []
        return {"name": self._name, **self._counts, "periods": [amount(period, TIME.dim) for period in periods]}

    def warnings(self) -> Iterator[str]:
        """Yield a sentence for each thing that is not modelled, and that bears on the figures."""
        for one in self._structure.unmodelled:
            if one.affects != "nothing":
                effect = _AFFECTS[one.affects]
                yield f"{self._name}: not modelled: {one.what} ({one.number}), which affects the {effect}"

    def lines(self, shown: UnitSystem) -> Iterator[str]:
        """Yield all of it as text, in the units that are `shown`."""
        yield printable(f"{self._name}, from {self._structure.source}: {counted(self._counts)}.")
        if self._analysis:
            yield from self._masses(self._analysis, shown)
            yield from self._periods(shown)
            yield from self._balance(self._analysis, shown)
        else:
            yield "It has no concrete member to analyse."
        if rows := unmodelled_rows(self._structure):
            yield from ("", *table(("not modelled", "count", "affects", "such as"), rows, right=(1,)))
        if self._structure.remarks:
            yield from ("", *map(printable, self._structure.remarks))

    def _masses(self, analysis: Analysis, shown: UnitSystem) -> Iterator[str]:
        masses, levels = analysis.masses, self._structure.levels[1:]
        centres = np.c_[masses.centres, analysis.rigidity().centres if self._modes else masses.centres * np.nan]
        rows = [
            (level.name, shown(LENGTH(level.z)), shown(FORCE(weight)), _point(both[:2], shown), _point(both[2:], shown))
            for level, weight, both in zip(levels, masses.weights.tolist(), centres.tolist(), strict=True)
        ]
        rows = [*reversed(rows), ("all", "", shown(FORCE(masses.weights.sum())), "", "")]
        yield from ("", *table(("storey", "top", "weight", "centre of mass", "centre of rigidity"), rows, right=(1, 2)))
        for key in lacking_loads(self._structure):
            yield f"Its floors have no {key.replace('_', ' ')}."
        if self._structure.mass is None:
            yield f"The weight is the dead load and {100 * self._live_share:g} % of the live load."

    def _periods(self, shown: UnitSystem) -> Iterator[str]:
        if self._modes is None:
            yield from ("", "It has no mass, and so no periods.")
            return
        rows = mode_rows(self._modes, shown)
        yield from ("", *table(("mode", "period", "mass along X", "along Y", "in twist"), rows, right=range(1, 5)))
        if not all(part.factors for parts in (self._structure.lines, self._structure.panels) for part in parts):
            yield "Members with no stiffness factor of their own are uncracked here. A check gives them each code's."

    def _balance(self, analysis: Analysis, shown: UnitSystem) -> Iterator[str]:
        rows = []
        for name, pattern in self._structure.patterns.items():
            if pattern.loads or pattern.self_weight:
                response = analysis.static(name)
                sign = -1 if response.applied[2] > math.hypot(*response.applied[:2]) else 1  # minus for uplift
                sizes = (shown(FORCE(sign * math.hypot(*force))) for force in (response.applied, response.reactions))
                rows.append((name, pattern.type or "unknown", *sizes))
        if rows:
            yield from ("", *table(("load case", "type", "loads", "reactions"), rows, right=(2, 3)))


def counts_of(structure: Structure) -> dict[str, int]:
    """Return the source's own numbers of storeys, columns, beams and walls, with the number of joints."""
    own = {key: number for key, number in structure.counts.items() if key in _COUNTED}
    return dict.fromkeys(_COUNTED, 0) | {"joints": _joints_in(structure)} | own


def counted(counts: Mapping[str, int]) -> str:
    """Return some `counts`, whose keys are plurals, in words."""
    return ", ".join(f"{number} {key.removesuffix('s' * (number == 1))}" for key, number in counts.items())


def unmodelled_rows(structure: Structure) -> list[tuple[str, ...]]:
    """Return each thing that is not modelled, with its count, what it affects and an example."""
    return [(one.what, str(one.number), _AFFECTS[one.affects], one.example) for one in structure.unmodelled]


def mode_rows(modes: Modes, shown: UnitSystem) -> list[tuple[str, ...]]:
    """Return each mode's number, period and shares of the mass, and then the sums of those shares."""
    periods, shares = modes.periods.tolist(), modes.shares
    rows = [(str(n + 1), shown(TIME(period)), *_percentages(shares[n])) for n, period in enumerate(periods)]
    return [*rows, ("all", "", *_percentages(shares.sum(axis=0)))]


def _joints_in(structure: Structure) -> int:
    """Return the number of nodes at which a beam meets the top of a column."""
    tops = {line.nodes[1] for line in structure.lines if line.kind == "column"}
    return len(tops & {node for line in structure.lines if line.kind == "beam" for node in line.nodes})


def _point(point: list[float], shown: UnitSystem) -> str:
    return ", ".join(shown(LENGTH(round(each))) for each in point) if np.isfinite(point).all() else ""


def _percentages(shares: Any) -> list[str]:
    return [f"{100 * share:.1f} %" for share in shares]

"""Finds a whole building's joints from the members that meet at the top of each column."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from codecheck.model import Joint, Loads
from codecheck.model.base import constructed
from codecheck.model.frames import of_storey
from codecheck.model.joints import Framing as HowBeamsMeet, stopped_layers
from codecheck.model.sways import BeamsOver, HingingBeam
from codecheck.units import LENGTH, Array

from .actions import Cases
from .exports import axial_range
from .framing import IN_LINE, Run
from .layout import Layout, can_turn

_PLAN = np.array([1.0, 1.0, 0.0])
_HEAVY_CANTILEVER = 0.02  # of fc b h², which is about a quarter of a usual beam's strength

_NO_BEAMS = "No beam is fixed to its top, so there is no joint to check. Check its connection to the floor by hand."
_BY_HAND = "Describe the joint in a [joint] table, or check it by hand."
_ODD_COLUMN = "Its column is neither rectangular nor circular."
_SKEW = "Beam {} is not along either side of the column."
_ON_ITS_SIDE = "Beam {} is turned about its own axis."
_CROWDED = "Two beams meet one face of the column."
_OUTSIDE = "The axis of beam {} lies outside the column."
_TWISTED = "The column above is not in line with the one below, or is neither rectangular nor circular."
_CANTILEVER = (
    "Cantilever {} puts a large moment on the joint, which is checked without it. Check it with that moment by hand."
)


class Arm(NamedTuple):
    """One `end` of a beam that hinges at a joint, on one `side` of the column, with its offset from the centre."""

    run: Run
    end: int
    side: int
    eccentricity: float


class Crossing:
    """The members that meet at the top of the column `below`.

    Attributes:
        above: the column that stands there, if any.
        arms: the beams that hinge there: those along the column's depth, and those across it.
        faults: why it cannot be described as a joint.
    """

    def __init__(self, layout: Layout, below: Run) -> None:
        self._layout, self.below, framing = layout, below, layout.framing
        self.above = framing.over.get(below.nodes[1])
        self.arms: tuple[list[Arm], list[Arm]] = [], []
        self.faults: list[str] = []
        self.meeting = framing.beams_at.get(below.nodes[1], [])
        hinging = [(run, end) for run, end in self.meeting if run.hinges[end]]
        self.name = layout.name_of_joint(below) if hinging else ""
        self._axes = layout.geometry.axes[below.first, 1:]
        if hinging and layout.section(below).diameter:  # a circle has its sides wherever its beams are
            first = self._in_plan(*hinging[0])
            pair = np.array([first, np.cross((0, 0, 1), first)])
            self._axes = pair if abs(first @ self._axes[0]) >= abs(first @ self._axes[1]) else pair[::-1]
        for run, end in hinging:
            self._add(run, end)
        if not can_turn(layout.section(below)):
            self.faults.append(_ODD_COLUMN)
        elif self.above and (self.turns_above(False) is None or not can_turn(layout.section(self.above))):
            self.faults.append(_TWISTED)
        if any(len({arm.side for arm in arms}) < len(arms) for arms in self.arms):
            self.faults.append(_CROWDED)

    def direction(self, across: bool) -> Array:
        """Return the direction of the column's depth, or of its width."""
        return np.asarray(self._axes[int(across)])

    def turns_above(self, across: bool) -> bool | None:
        """Say whether the column above must be turned for its depth to lie along one of the two directions."""
        return self._layout.is_turned_to(self.above, self.direction(across)) if self.above else None

    def _in_plan(self, run: Run, end: int) -> Array:
        outwards = self._layout.framing.outwards(run, end) * _PLAN
        return np.asarray(outwards / np.linalg.norm(outwards))

    def _add(self, run: Run, end: int) -> None:
        layout, line = self._layout, run.at_end(end)[0]
        cosines, name = self._axes @ self._in_plan(run, end), layout.framing.lines[line].name
        across = int(abs(cosines[1]) > abs(cosines[0]))
        shift = np.subtract(layout.framing.lines[line].shift, layout.framing.lines[self.below.at_end(1)[0]].shift)
        eccentricity, column = float(shift @ self._axes[1 - across]), layout.section(self.below, 1)
        if abs(cosines[across]) < IN_LINE:
            self.faults.append(_SKEW.format(name))
        elif layout.geometry.axes[line, 1, 2] < 0 or abs(layout.geometry.axes[line, 2, 2]) > 0.1:
            self.faults.append(_ON_ITS_SIDE.format(name))
        elif abs(eccentricity) >= (column.depth if across else column.width) / 2:
            self.faults.append(_OUTSIDE.format(name))
        self.arms[across].append(Arm(run, end, 1 if cosines[across] > 0 else -1, eccentricity))
        self.arms[across].sort(key=lambda arm: arm.side)


class Crossings:
    """The crossing at the top of each column of a `layout`, and the beams over each column."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.of = {run: Crossing(layout, run) for run in layout.framing.columns}
        self.beams_over: dict[Run, BeamsOver] = {}
        memo: dict[Any, Any] = {}
        for run, crossing in sorted(self.of.items(), key=lambda pair: -layout.geometry.points[pair[0].nodes[1], 2]):
            if crossing.name and crossing.faults:
                layout.gaps[crossing.name] += (*crossing.faults, _BY_HAND)
            elif not crossing.name and run.nodes[1] not in layout.framing.on_walls and layout.storey(run):
                layout.gaps[layout.names[run]] += [] if crossing.meeting and not crossing.above else [_NO_BEAMS]
            above = self.beams_over.get(crossing.above) if crossing.above else None
            here = tuple(
                self._hinging(crossing, arm, across) for across in (False, True) for arm in crossing.arms[across]
            )
            self.beams_over[run] = BeamsOver(here, above, 1 + (above.floors if above else 0), memo)

    def _hinging(self, crossing: Crossing, arm: Arm, across: bool) -> HingingBeam:
        """Sums up the height need the same two directions at every floor, so X and Y serve."""
        layout, run = self._layout, arm.run
        outwards = crossing.direction(across) * arm.side
        way = int(abs(outwards[1]) > abs(outwards[0]) + 1e-9)
        far = layout.section(run, 1 - arm.end) if run.hinges[1 - arm.end] else None
        span = layout.framing.clear_length(run)
        return HingingBeam(bool(way), 1 if outwards[way] > 0 else -1, layout.section(run, arm.end), far, span)


class LoadedJoints:
    """The joints under one set of load `cases`.

    Args:
        layout: the building's layout.
        crossings: its crossings.
        cases: the load cases.
        actions: each run's actions, by case and station.
        swaying: gives a column's actions, by station, under the static earthquake that is nearest to a direction.
        period: the building's longest period.
    """

    def __init__(
        self,
        layout: Layout,
        crossings: Crossings,
        cases: Cases,
        actions: Mapping[Run, Array],
        swaying: Callable[[Run, Array], Array | None],
        period: float | None,
    ) -> None:
        self._layout, self._crossings, self._cases, self._actions = layout, crossings, cases, actions
        self._swaying, self._period = swaying, period
        self._made: dict[tuple[Run, bool], Joint] = {}
        self._framings: dict[tuple[Run, bool], dict[str, Any]] = {}
        self._axial_loads: dict[tuple[Run, int], Loads] = {}

    def along(self, below: Run, direction: Array) -> Joint | None:
        """Return the joint at the top of a column, if it can be described with its beams along a `direction`."""
        crossing = self._crossings.of[below]
        cosines = [abs(crossing.direction(across) @ direction) for across in (False, True)]
        across = bool(cosines[1] > cosines[0])
        if crossing.faults or not crossing.arms[across] or cosines[across] < IN_LINE:
            return None
        if (below, across) not in self._made:
            self._made[below, across] = self._joint(crossing, across)
        return self._made[below, across]

    def heavy_cantilevers(self, below: Run) -> list[str]:
        """Return what must be said of each cantilever that bends the joint at the top of a column."""
        found, gravity = [], [n for n, name in enumerate(self._cases.names) if name in ("D", "L")]
        for run, end in self._crossings.of[below].meeting:
            beam = self._layout.section(run, end)
            limit = _HEAVY_CANTILEVER * beam.concrete.fc * beam.width * beam.depth**2
            if run.is_cantilever and abs(self._actions[run][gravity, 2 * end, 1].sum()) > limit:
                found.append(_CANTILEVER.format(self._layout.framing.lines[run.first].name))
        return found

    def _joint(self, crossing: Crossing, across: bool) -> Joint:
        layout, keys, below, above = self._layout, self._layout.keys, crossing.below, crossing.above
        storey, column = layout.storey(below), layout.section(below, 1)
        upper = above and layout.section(above)
        hoops = of_storey(keys.joint_hoops, storey)
        z = layout.geometry.points[:, 2]
        heights = [abs(z[run.nodes[1]] - z[run.nodes[0]]) for run in filter(None, (below, above))]
        is_two_way = bool(crossing.arms[not across])
        fields = dict(
            **layout.identity("joint", crossing.name, storey),
            **self._framing(crossing, across),
            column=column.turned if across else column,
            column_above=upper and (upper.turned if crossing.turns_above(across) else upper),
            beams=tuple(layout.section(arm.run, arm.end) for arm in crossing.arms[across]),
            transverse_beams=tuple(layout.section(arm.run, arm.end) for arm in crossing.arms[not across]),
            two_way=constructed(HowBeamsMeet, self._framing(crossing, not across)) if is_two_way else None,
            column_height=LENGTH(sum(heights) / len(heights)),
            roof=above is None,
            hinges=keys.roof_hinges if above is None else "beam",
            **self._axial(below, 2, "loads_below", "axial_load_below"),
            **(self._axial(above, 0, "loads", "axial_load") if above else {}),
            beams_over=self._crossings.beams_over[below],
            concrete=of_storey(keys.joint_concrete, storey),
            hoops=hoops.turned() if hoops and across else hoops,
            hoopless=bool(keys.joint_hoops) and hoops is None,
            storeys=len(layout.building.storeys),
            period=self._period,
        )
        return constructed(Joint, fields)

    def _axial(self, column: Run, station: int, of_cases: str, of_a_range: str) -> dict[str, Any]:
        """Return a column's axial loads under one of two keys: as its load cases, or as an export's range."""
        if given := self._layout.exported.get(column):
            return {of_a_range: axial_range(given)}
        if (column, station) not in self._axial_loads:
            self._axial_loads[column, station] = self._cases.axial_loads(self._actions[column][:, station])
        return {of_cases: self._axial_loads[column, station]}

    def _framing(self, crossing: Crossing, across: bool) -> dict[str, Any]:
        """Return the keys that say how the beams of one direction meet the column."""
        if (crossing.below, across) in self._framings:
            return self._framings[crossing.below, across]
        layout, arms, column = self._layout, crossing.arms[across], self._layout.section(crossing.below, 1)
        # A beam that is pinned at its far end has no point of contraflexure before it.
        spans = (layout.framing.clear_length(arm.run) / sum(arm.run.hinges) for arm in arms)
        ends_bars = len(arms) == 1 or stopped_layers(tuple(layout.section(arm.run, arm.end) for arm in arms))
        hook = layout.keys.hook_projection
        fits = hook and hook <= (column.width if across else column.depth)
        keys = self._framings[crossing.below, across] = {
            "shear_span": tuple(map(LENGTH, spans)),
            "eccentricity": LENGTH(max(abs(arm.eccentricity) for arm in arms)),
            "hook_projection": hook if ends_bars and fits else None,
            "column_shares": self._column_shares(crossing, crossing.direction(across)),
            "beam_loads": tuple(self._cases.gravity_shears(self._actions[arm.run], arm.end) for arm in arms),
        }
        return keys

    def _column_shares(self, crossing: Crossing, direction: Array) -> tuple[float, float] | None:
        """Return the share of the beams' earthquake moment that each of two columns takes at the joint's centre."""
        geometry, moments = self._layout.geometry, []
        for run, end in ((crossing.below, 1), (crossing.above, 0)):
            if run is None or (actions := self._swaying(run, direction)) is None:
                return None
            own, to_centre = actions[2 * end], geometry.faces[run.at_end(end)] * (1 if end else -1)
            moments.append(float((own[1:3] + own[3:5] * to_centre) @ (geometry.axes[run.first, 1:] @ direction)))
        beams = moments[0] - moments[1]
        return (abs(moments[0] / beams), abs(moments[1] / beams)) if beams else None

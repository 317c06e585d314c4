"""A whole building's lateral strength under one code, and the actions of its members at the mechanism."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from codecheck.calc import rules as basis
from codecheck.calc.doubts import Doubt
from codecheck.members.action_sets import MOMENT_X, SHEAR_X
from codecheck.members.building import falls_short
from codecheck.members.frame_rules import FrameRules
from codecheck.members.wall_rules import WallRules
from codecheck.model import Building, Storey, along
from codecheck.model.frames import USUAL_DRIFT_LIMIT
from codecheck.model.structures import Factors, Line, Panel
from codecheck.space.analysis import Analysis
from codecheck.space.hinges import Hinges
from codecheck.space.mesh import Role
from codecheck.space.pushover import Point, Pushover, Yielding
from codecheck.space.responses import Static
from codecheck.space.rigidities import Stiffness
from codecheck.units import FORCE, Array, SolverError

from ..frame_strength import ABOVE_THE_PUSHOVER, BRITTLE, SHEAR_FACTOR, in_words
from ..frame_walls import LEAST_SHARE
from .actions import along_runs
from .hinge_limits import HingeLimits
from .layout import Layout, nearest_axis
from .stiffness import cracked
from .storeys import AXES, directed, storey_shears
from .walls import Pier, Piers

_NO_STIFFNESS = 1e-3  # of the gross stiffness: enough to keep a wall upright between its floors
_IN_THE_GROUND = (
    "Foundation beam {} yields in the pushover. It is modelled at the level of its floor, without the columns' shear "
    "times half of its depth, so the storeys' strength is too high. Strengthen it, or give their strength."
)


class Sway(NamedTuple):
    """The push along one direction in one sense.

    Attributes:
        sense: 1 or -1.
        points: its points, up to the drift limit or the first failure of a wall in shear.
        broken: the wall whose failure ends them, if any does.
        mechanism: the point at which the mechanism is taken to have formed, if no wall had failed.
    """

    sense: int
    points: list[Point]
    broken: Pier | None
    mechanism: Point

    @property
    def peak(self) -> Point:
        """The point with the greatest base shear."""
        return max(self.points, key=lambda point: point.shear)


class Strength:
    """The pushovers of a `layout` and its `piers`, by a code's `rules` and `wall_rules`.

    Args:
        elastic: the code's elastic analysis.
        stiffness: that analysis's shares of stiffness. The pushover has no more than those of cracked members.
        forces: for each direction, the force on each floor.

    Attributes:
        drift: the drift ratio at which the strength is taken.
        sways: for each direction, the push in each sense.
        failure: why there are no pushes, or nothing.
    """

    def __init__(
        self,
        layout: Layout,
        piers: Piers,
        elastic: Analysis,
        stiffness: Stiffness,
        forces: Mapping[str, Array],
        rules: FrameRules,
        wall_rules: WallRules,
    ) -> None:
        self._layout, self._piers, self._rules, self._wall_rules = layout, piers, rules, wall_rules
        self.forces = forces
        self.drift = layout.keys.drift_limit or rules.drift_limit or USUAL_DRIFT_LIMIT
        self.analysis = Analysis(
            elastic.structure, stiffness, live_share=elastic.live_share, at_most=self._near_yield, like=elastic
        )
        self.sways: dict[str, list[Sway]] = {}
        self.failure = ""
        try:
            self.sways = {axis: [self._pushed(axis, sense) for sense in (1, -1)] for axis in forces}
        except SolverError as error:
            self.failure = f"There is no pushover: {error}."

    @property
    def modelling(self) -> str:
        """What the pushover assumes, if there is one."""
        return "" if self.failure else in_words(self._rules, self.drift, self._flexure_factor)

    @property
    def under_gravity(self) -> Static:
        """The response from which the pushes start."""
        return self._building.under_gravity.response

    def weaker(self, axis: str) -> Sway:
        """Return the weaker push along an `axis`. Round-off does not choose the sense of a symmetric building."""
        forward, back = self.sways[axis]
        return back if back.peak.shear < (1 - 1e-4) * forward.peak.shear else forward

    def factor(self, axis: str) -> float:
        """Return the strength reduction factor along an `axis`."""
        is_brittle = self._flexure_factor < 1 and any(sway.broken for sway in self.sways[axis])
        return min(self._flexure_factor, SHEAR_FACTOR) if is_brittle else self._flexure_factor

    def of_storeys(self, axis: str) -> Array:
        """Return each storey's strength along an `axis`."""
        return self.factor(axis) * self.weaker(axis).peak.shear * self._shares(axis)

    def given_to(self, building: Building) -> Building:
        """Return the `building` with each storey's strength where it gives none, and with the pushovers' doubts."""
        found, storeys = {axis: self.of_storeys(axis).tolist() for axis in self.sways}, []
        doubts = [Doubt(f"{self._layout.keys.key}.shear_failure", BRITTLE.format(name)) for name in self._broken[:1]]
        doubts += islice(self._yielding_foundations(), 1)
        for i, storey in enumerate(building.storeys, 1):
            given = {axis: along(storey.strength, axis) for axis in AXES}
            pushed = {axis: FORCE(own[i - 1]) for axis, own in found.items() if own[i - 1] > 0}
            doubts += (
                Doubt(f"storeys[{i}].strength", ABOVE_THE_PUSHOVER.format(i, own / strength))
                for axis, strength in pushed.items()
                if (own := given[axis]) and falls_short(strength, own)
            )
            taken = {axis: strength for axis, strength in pushed.items() if not given[axis]}
            storeys.append(storey.changed(strength=directed(given | taken), pushed=tuple(taken)) if taken else storey)
        return building.changed(storeys=tuple(storeys), doubts=(*building.doubts, *doubts))

    def keys_of_walls(self, n: int, storey: Storey, piers: list[Pier]) -> dict[Pier, dict[str, Any]]:
        """Return the keys with which a `storey`, whose index is `n`, lists each of its `piers`."""
        keys = {}
        for axis in self.sways:
            own = [pier for pier in piers if nearest_axis(pier.direction) == axis]
            if own and (whole := along(storey.strength, axis)):
                for pier, share in zip(own, self._shares_of_walls(axis, n, own), strict=True):
                    keys[pier] = {"strength": FORCE(share * whole), "brittle": pier in self._brittle}
        return keys

    def _shares_of_walls(self, axis: str, storey: int, piers: list[Pier]) -> list[float]:
        """Return the shares of a `storey`'s shear that its `piers` have at the end of the push that gives them most.

        A wall that the frames hold back counts by the size of its shear. Together they never have more than the whole.
        """
        found = []
        for sway in self.sways[axis]:
            actions = self.on_piers(sway.points[-1].response)
            shears = np.array([abs(actions[pier][:, SHEAR_X]).max() for pier in piers])
            found.append(shears / max(sway.points[-1].shear * self._shares(axis)[storey], shears.sum(), 1.0))
        shares = np.maximum(max(found, key=np.sum), LEAST_SHARE) * (1 - LEAST_SHARE * (len(piers) + 1))
        return list(shares.tolist())

    @cached_property
    def _brittle(self) -> set[Pier]:
        """The walls that fail in shear in a push, or that could not withstand their shear at the mechanism."""
        sways = [sway for own in self.sways.values() for sway in own]
        points = [sway.points[-1] for sway in sways if sway.broken]
        points += [sway.mechanism for sway in sways if self._rules.mechanism_drift]
        ratios = [self._shear_ratios(point) for point in points]
        overloaded = {pier for own in ratios for pier, ratio in own.items() if not falls_short(ratio, 1.0)}
        return overloaded | {sway.broken for sway in sways if sway.broken}

    def on_piers(self, response: Static) -> dict[Pier, Array]:
        """Return the actions of each pier in a `response`, at its bottom and its top."""
        if id(response) not in self._on_piers:
            columns = [run for pier in self._piers.all for run in pier.columns]
            of_runs = dict(
                zip(columns, along_runs(self._layout.framing, columns, response.lines[:, None]), strict=True)
            )
            found = {pier: self._piers.actions(pier, response.panels[:, None], of_runs)[0] for pier in self._piers.all}
            self._on_piers[id(response)] = response, found  # the response is kept, so that its id stays its own
        return self._on_piers[id(response)][1]

    @cached_property
    def _on_piers(self) -> dict[int, tuple[Static, dict[Pier, Array]]]:
        return {}

    @property
    def _broken(self) -> list[str]:
        piers = (sway.broken for own in self.sways.values() for sway in own)
        return [pier.wall.name.partition("/")[2] for pier in piers if pier]

    def _yielding_foundations(self) -> Iterator[Doubt]:
        """A foundation beam is modelled at its floor's level, which is well above its real axis."""
        mesh, lines = self.analysis.mesh, self.analysis.structure.lines
        for sway in (sway for own in self.sways.values() for sway in own):
            for part in mesh.parts[sway.points[-1].hinges.any(axis=1) & (mesh.roles == Role.BEAM)]:
                if lines[part].storey == 0:
                    yield Doubt(f"{self._layout.keys.key}.foundation_beams", _IN_THE_GROUND.format(lines[part].name))

    @cached_property
    def _flexure_factor(self) -> float:
        return self._rules.strength_factor if basis().factors else 1.0

    def _shares(self, axis: str) -> Array:
        return np.asarray(storey_shears(self.forces[axis]) / self.forces[axis].sum())

    @cached_property
    def _building(self) -> Yielding:
        analysis = self.analysis
        hinges = Hinges(analysis.sticks, analysis.gravity)
        moved = analysis.first_order.solve(hinges.nodal[:, None])
        gravity = analysis.sticks.end_forces(moved)[..., 0] + hinges.fixed
        tops = {pier for pier, own in self._elastic.items() if abs(own[1, MOMENT_X]) > 1.001 * abs(own[0, MOMENT_X])}
        limits = HingeLimits(self._layout, self._piers, hinges, self._rules, gravity, tops).all()
        return Yielding(analysis, hinges, limits)

    def _on_floors(self, axis: str) -> Array:
        return np.outer(self.forces[axis], np.eye(3)[AXES.index(axis)])

    def _pushed(self, axis: str, sense: int) -> Sway:
        push = Pushover(
            self._building, sense * self._on_floors(axis), max(self.drift, self._rules.mechanism_drift or 0)
        )

        def ratio(point: Point) -> float:
            return max([point.drift / self.drift, *self._shear_ratios(point).values()])

        points = push.until(ratio)
        ratios = self._shear_ratios(points[-1])
        worst = max(ratios, key=lambda pier: ratios[pier], default=None)
        is_broken = worst and ratios[worst] > points[-1].drift / self.drift and points[-1] is not push.points[-1]
        return Sway(sense, points, worst if is_broken else None, push.points[-1])

    def _shear_ratios(self, point: Point) -> dict[Pier, float]:
        actions = self.on_piers(point.response)
        return {pier: abs(actions[pier][:, SHEAR_X]).max() / limit for pier, limit in self._shear_strengths.items()}

    @cached_property
    def _shear_strengths(self) -> dict[Pier, float]:
        """Each pier's strength under its gravity load, with its elastic M/V."""
        strengths = {}
        for pier, gravity in self.on_piers(self.under_gravity).items():
            moment, shear = abs(self._elastic[pier][:, [MOMENT_X, SHEAR_X]]).max(axis=0).tolist()
            strength = self._wall_rules.shear_strength(pier.wall, float(gravity[1, 0]), moment / max(shear, 1.0))
            strengths[pier] = max(strength, 1.0)
        return strengths

    @cached_property
    def _elastic(self) -> dict[Pier, Array]:
        """Each pier's actions in the elastic push that shears it most."""
        pushes = [self.on_piers(self.analysis.under_floor_forces(self._on_floors(axis))) for axis in self.forces]
        return {pier: max((own[pier] for own in pushes), key=lambda x: abs(x[0, SHEAR_X])) for pier in self._piers.all}

    def _near_yield(self, part: Line | Panel) -> Factors:
        """Return the greatest shares of stiffness near yield. More would overstate the strength at a given drift."""
        factors = cracked(part)._replace(axial=np.inf)
        if isinstance(part, Panel) and not (part.is_spandrel or self._rules.walls_across):
            return factors._replace(minor=_NO_STIFFNESS, torsion=_NO_STIFFNESS)
        return factors

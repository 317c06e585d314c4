"""A building seen from one direction: its weights, drifts and plan."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, product
from typing import Any, NamedTuple, TypeVar

import numpy as np

from codecheck.calc import Result, Symbol, assuming, given, need, questioning, step, total
from codecheck.calc.remarks import phrase
from codecheck.calc.sheet import doubting, missing
from codecheck.model import Building, Directed, Storey, along
from codecheck.model.frames import of_storey
from codecheck.model.sways import Sway
from codecheck.units import FORCE, GRAVITY, LENGTH, LINE_LOAD, NUMBER, TIME, Measure

T = TypeVar("T")
_ONLY_X = (
    "The frame is analysed along X only, and the building is taken to be the same along Y. If it is, give "
    "frame.same_along_y = true; if not, check Y as another building."
)
_NO_DIRECTIONS = (
    "The storeys' walls have no direction, so all of them are taken to resist this load, and nothing is checked across "
    "them. Give each its direction."
)
LEEWAY = 1.2  # the engineer's own analysis may fairly differ from the storeys' stiffnesses by this factor
_ROUNDING = 0.01  # a given value may be this share short of the one worked out, with no warning


class Plan(NamedTuple):
    """For load along one direction: the eccentricity across it, and the stiffnesses that resist sway and twist."""

    e: Symbol
    K: Symbol
    K_R: Symbol


@dataclass(frozen=True)
class BuildingView:
    """Storeys are numbered from 1, at the bottom."""

    building: Building
    name: str  # "X" or "Y", or empty if the building has one direction

    @property
    def axis(self) -> str:
        return self.name or "X"

    @property
    def numbers(self) -> range:
        return range(1, len(self.building.storeys) + 1)

    def storey(self, i: int) -> Storey:
        return self.building.storeys[i - 1]

    def location(self, i: int | None = None) -> str | None:
        return f"{self.name} storey {i}".strip() if i else self.name or None

    def pick(self, value: Directed[T] | None) -> T | None:
        return along(value, self.axis)

    def by_storey(self, values: Directed[tuple[T, ...]] | None, i: int) -> T | None:
        """Return the one of `values` that is for this direction and storey `i`."""
        return of_storey(self.pick(values), i)

    @property
    def period(self) -> float | None:
        return self.pick(self.building.period)

    @property
    def has_walls(self) -> bool:
        """Whether the building has walls along this direction, in its analysis or only in its storeys' lists."""
        listed = (wall for storey in self.building.storeys for wall in storey.walls)
        return self.has_analysed_walls or any(wall.direction == self.axis for wall in listed)

    @property
    def has_analysed_walls(self) -> bool:
        """Whether the building's analysis has walls along this direction."""
        if self.building.structure:
            return any(wall.direction == self.axis for storey in self.building.storeys for wall in storey.walls)
        return bool(self.building.frame and self.building.frame.walls and self.axis == "X")

    @property
    def uses_the_spectrum(self) -> bool:
        """Whether the members' earthquake actions come from the response spectrum."""
        return bool(self.building.whole and self.building.whole.method == "spectrum")

    def sway(self, i: int) -> Sway | None:
        """Return how storey `i` sways, if the whole building has been analysed."""
        return self.storey(i).sways.get(self.axis)

    @property
    def levels(self) -> list[Measure]:
        """The height of each floor above the base."""
        return [LENGTH(sum(storey.height for storey in self.building.storeys[:i])) for i in self.numbers]

    @property
    def plan_sides(self) -> tuple[float | None, float | None]:
        """The plan's length along the load and across it."""
        plan = self.building.plan or (None, None)
        return (plan[1], plan[0]) if self.axis == "Y" else plan

    def floor_weights(self) -> list[Symbol]:
        """Return the weight at each floor, for a code that takes the live load as it is given."""
        weights = self._full_weights()
        if any(storey.live for storey in self.building.storeys):
            assuming(weights[-1], "The storeys' live load is taken in full as part of the seismic weight.")
        return self._with_warnings(weights)

    def _full_weights(self) -> list[Symbol]:
        return [
            given(f"w_{i}", self.storey(i).full_weight, FORCE, f"weight at the top of storey {i}") for i in self.numbers
        ]

    def _with_warnings(self, weights: list[Symbol]) -> list[Symbol]:
        """Attach the frame's warnings to the roof's weight, which enters the shear of every storey."""
        if self.building.analysis:
            assuming(weights[-1], self.building.modelling)
            doubts = (doubt.text for doubt in self.building.doubts if self.axis == "X")
            for warning in dict.fromkeys((*self.building.analysis.warnings, *doubts)):
                doubting(weights[-1], warning)
        elif self.building.structure and self.building.modelling:
            assuming(weights[-1], self.building.modelling)
        frame = self.building.frame
        if frame and not frame.same_along_y and len(self.building.directions) == 1:
            doubting(weights[-1], _ONLY_X)
        elif not frame and not self.name and any(one.wall for storey in self.building.storeys for one in storey.walls):
            doubting(weights[-1], _NO_DIRECTIONS)
        return weights

    def strength(self, i: int) -> Any:
        return need(self.pick(self.storey(i).strength), f"storeys[{i}].strength")

    def known_strength(self, i: int) -> float | None:
        return self.pick(self.storey(i).strength)

    def reduced_weights(self, live_share: float | None, key: str, clause: Callable[..., Result]) -> list[Symbol]:
        """Return the weight at each floor, for a code that takes a share of the live load.

        Args:
            live_share: that share, if the project gives it.
            key: the key to ask for if it does not.
            clause: the code's clause for the seismic weight, which takes `D`, `L` and `live_share`.
        """
        weights = self._full_weights()
        for i, storey in enumerate(self.building.storeys, 1):
            if storey.live:
                w = clause(D=storey.dead, L=storey.live, live_share=need(live_share, key)).symbol
                weights[i - 1] = w.renamed(f"w_{i}")
                weights[i - 1].meaning = f"weight at the top of storey {i}"
        return self._with_warnings(weights)

    def triangle_shares(self, weights: list[Symbol]) -> list[Symbol]:
        """Each storey's share of an inverted triangle of load."""
        levels = [given(f"h_{i}", level, LENGTH, f"height of floor {i}") for i, level in enumerate(self.levels, 1)]
        moments = [w * h for w, h in zip(weights, levels, strict=True)]
        whole = step("sumWh", total(moments), "sum of weight times height")
        meaning = "sum of weight times height above the storey"
        above = [step("sumWh_i", total(moments[i - 1 :]), meaning) for i in self.numbers]
        return [step("k", part / whole, f"share of the load above storey {i}") for i, part in enumerate(above, 1)]

    def trial_deflections(self, weights: list[Symbol]) -> tuple[list[Measure], list[Measure]] | None:
        """An inverted triangle of forces that add up to a tenth of the weight, and the floors' deflections under it."""
        stiffnesses = np.array([storey.lateral_stiffness(self.axis) or np.nan for storey in self.building.storeys])
        moments = np.array([w.value for w in weights]) * self.levels
        forces = 0.1 * sum(w.value for w in weights) * moments / moments.sum()
        deflections = np.cumsum(np.cumsum(forces[::-1])[::-1] / stiffnesses)
        return None if np.isnan(deflections).any() else ([FORCE(F) for F in forces], [LENGTH(d) for d in deflections])

    def drift(
        self,
        i: int,
        shear: Symbol,
        drifts: Directed[tuple[float, ...]] | None,
        key: str,
        *,
        p_delta: bool = True,
        twist: float = 1.0,
    ) -> Symbol:
        """Return a storey's elastic drift: from the code's own list if there is one, or else from its stiffness.

        Args:
            i: the storey's number.
            shear: its shear.
            drifts: the drifts that the project gives for this code, if any.
            key: the key under which it gives them.
            p_delta: false to leave out the P-delta that a frame's analysis has put into the stiffness.
            twist: the factor for twist that the listed drifts should include.
        """
        name, meaning, storey = f"delta_{i}", f"elastic drift of storey {i}", self.storey(i)
        stiffness = storey.lateral_stiffness(self.axis)
        if not p_delta and (sway := self.sway(i)):
            stiffness = sway.stiffness
        elif not p_delta and self.axis == "X":
            stiffness = storey.first_order_stiffness or stiffness
        if listed := self.by_storey(drifts, i):
            is_ratio = isinstance(listed, Measure) and listed.dim == NUMBER.dim
            delta = given(name, listed * storey.height if is_ratio else listed, LENGTH, meaning)
            if stiffness and falls_short(delta.value, derived := twist * shear.value / stiffness):
                text = "The drift in {} is less than the {} that the stiffness of storey {} gives."
                questioning(delta, key, phrase(text, key, LENGTH(derived), str(i)))
            return delta
        K = given(f"K_{i}", stiffness, LINE_LOAD, f"stiffness of storey {i}", f"the storeys' stiffness (or {key})")
        if (sway := self.sway(i)) and sway.by_spectrum > 1:
            k_s = given("k_s", sway.by_spectrum, NUMBER, "drift under the spectrum over that under the static forces")
            return step(name, k_s * shear / K, meaning)
        return step(name, shear / K, meaning)

    def plan(self, i: int) -> Plan:
        storey, letters = self.storey(i), {"X": "y", "Y": "x"}
        if (sway := self.sway(i)) and sway.torsional > 0:
            return _analysed_plan(sway)
        parts = (*storey.frames, *storey.walls)
        if (
            not storey.mass_centre
            or {p.direction for p in parts} != {"X", "Y"}
            or any(p.position is None or not p.stiffness for p in parts)
        ):
            key = "the storeys' mass_centre and frames with position and stiffness both ways"
            key = "a model that is stiff in twist" if self.building.structure else key
            return Plan(
                missing(key, LENGTH.dim, "e"),
                missing(key, LINE_LOAD.dim, "K"),
                missing(key, LINE_LOAD.dim + 2 * LENGTH.dim, "K_R"),
            )
        sums, centres, twist = {}, {}, []
        for axis, across in letters.items():
            lines = [
                (
                    given(f"K_{axis}{n}", p.stiffness, LINE_LOAD, f"stiffness of line {n} along {axis}"),
                    given(f"{across}_{n}", p.position, LENGTH, "its position"),
                )
                for n, p in enumerate((p for p in parts if p.direction == axis), 1)
            ]
            sums[axis] = step(f"K_{axis}", total(K for K, _ in lines), f"stiffness along {axis}")
            centres[axis] = step(f"{across}_r", total(K * x for K, x in lines) / sums[axis], "centre of rigidity")
            twist += [K * (x - centres[axis]) ** 2 for K, x in lines]
        mass = given(f"{letters[self.axis]}_g", storey.mass_centre[self.axis == "X"], LENGTH, "centre of mass")
        e = step("e", abs(centres[self.axis] - mass), "eccentricity across the load")
        return Plan(e, sums[self.axis], step("K_R", total(twist), "torsional stiffness about the centre of rigidity"))

    def twist_factor(self, i: int, accidental: float = 0.0) -> Symbol | None:
        """Return the drift of the worst frame or wall over that of the centre of rigidity, if the plan is known.

        Args:
            i: the storey's number.
            accidental: the share of the plan's width by which the centre of mass may lie to either side.
        """
        if sway := self.sway(i):
            worst = max(abs(line.at(share)) for line in sway.lines for share in (accidental, -accidental))
            meaning = "drift of the worst column or wall over the drift without twist, from the analysis"
            return given("k_t", worst, NUMBER, meaning)
        storey, (e, K, K_R) = self.storey(i), self.plan(i)
        if not (e.given and storey.mass_centre and K_R.value > 0):
            return None
        parts = [part for part in (*storey.frames, *storey.walls) if part.direction == self.axis]
        positions = np.array([part.position for part in parts])
        centre = np.dot(positions, np.array([part.stiffness for part in parts])) / K.value
        arms = (positions - centre) * np.copysign(1, storey.mass_centre[self.axis == "X"] - centre)
        width = self.plan_sides[1] or 0.0
        shift, worst = max(
            product((accidental, -accidental), arms),
            key=lambda case: abs(1 + K.value * (e.value + case[0] * width) * case[1] / K_R.value),
        )
        if accidental and width:
            moved = accidental * given("b", width, LENGTH, "plan's width across the load")
            e = step("e_d", e + moved if shift > 0 else e - moved, "eccentricity with its accidental part")
        arm = given("l_e", worst, LENGTH, "centre of rigidity to the line that drifts most, towards the centre of mass")
        return step("k_t", abs(1 + K * e * arm / K_R), "that line's drift over the drift without twist")


def _analysed_plan(sway: Sway) -> Plan:
    K = given("K", sway.stiffness, LINE_LOAD, "stiffness along the load, from the analysis")
    radius = given("r_e", math.sqrt(sway.torsional / sway.stiffness), LENGTH, "elastic radius, from the analysis")
    e = given("e", sway.eccentricity, LENGTH, "centre of rigidity to the centre of the weight carried, across the load")
    return Plan(e, K, step("K_R", K * radius**2, "torsional stiffness about the centre of rigidity"))


def falls_short(value: float, of: float) -> bool:
    """Say whether `value` is less than `of` by more than rounding. It is not if either is unknown."""
    return bool(value < (1 - _ROUNDING) * of)


def building_views(building: Building) -> list[BuildingView]:
    return [BuildingView(building, name) for name in building.directions]


def stepped(values: Sequence[float], levels: Sequence[float]) -> tuple[list[float], list[float]]:
    """One value for each storey, as a line that steps up the building's height."""
    return [value for value in values for _ in range(2)], [level for pair in pairwise((0.0, *levels)) for level in pair]


def sway_period(building: Building, direction: str) -> float | None:
    """Return Rayleigh's period under the floors' own weights, if every storey has a stiffness."""
    stiffnesses = [storey.lateral_stiffness(direction) or 0.0 for storey in building.storeys]
    if not all(stiffnesses):
        return None
    weights = [storey.full_weight for storey in building.storeys]
    sways = list(accumulate(sum(weights[n:]) / K for n, K in enumerate(stiffnesses)))
    inertia, work = (sum(w * u**power for w, u in zip(weights, sways, strict=True)) for power in (2, 1))
    return TIME(2 * math.pi * math.sqrt(inertia / (GRAVITY * work)))


def with_storey_names(checker: Callable[[Building], Iterable[Result]], building: Building) -> Iterator[Result]:
    """Yield the results of a `checker`. Each one about a storey has that storey's own name as its case."""
    names = {f"storey {i}": name for i, name in enumerate(() if building.unused else building.storey_names, 1)}
    for result in checker(building):
        name = names.get((result.location or "").removeprefix("X ").removeprefix("Y "))
        yield result.at(case=name) if name else result

"""What both loading codes ask of a building's storeys: their weight, their load and their regularity."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from codecheck.calc import Result, Symbol, decided, given, not_checked
from codecheck.calc.presentation import where_a_storey_takes
from codecheck.calc.sheet import doubting
from codecheck.members.building import BuildingView
from codecheck.units import FORCE, LINE_LOAD

from .twist import PLAN_KEYS, Twist


def weights_of(view: BuildingView, live_share: float | None, clause: Callable[..., Result]) -> list[Symbol]:
    """Return each floor's seismic weight. With no `live_share` all of the live load counts, which is the safe side."""
    if live_share is not None:
        return view.reduced_weights(live_share, "live_share", clause)
    weights = view.floor_weights()
    if any(storey.live for storey in view.building.storeys):
        doubting(
            weights[-1], "Give live_share, which is 0.25 in storage and otherwise 0; all of the live load is taken."
        )
    return weights


def vertical_load(view: BuildingView, i: int) -> Symbol:
    """Return the unfactored dead and live load on storey `i`."""
    if sway := view.sway(i):
        return given("P_x", sway.gravity, FORCE, "vertical load on the storey")
    above = view.building.storeys[i - 1 :]
    P = given("P_x", sum(storey.full_weight for storey in above), FORCE, "vertical load on the storey")
    no_live = any(storey.weight for storey in above)
    return doubting(P, "The seismic weight is taken as the whole vertical load; give dead and live.", when=no_live)


def has_p_delta(view: BuildingView) -> bool:
    """Say whether the forces in the members are known to include P-delta."""
    return view.building.has_p_delta and (view.axis == "X" or view.building.structure is not None)


class Tests(NamedTuple):
    """One edition's tests of regularity."""

    soft: Callable[..., Result]
    weak: Callable[..., Result]
    heavy: Callable[..., Result]
    twisted: Callable[..., Result]


class Regularity:
    """The tests of one storey in one direction. Each method yields nothing where its test does not apply."""

    def __init__(self, tests: Tests, view: BuildingView, i: int, weights: list[Symbol], twist: Twist | None) -> None:
        self.tests, self.view, self.i, self.weights, self.twist = tests, view, i, weights, twist
        self.is_top = i == len(weights)

    def soft(self, extreme: bool = False) -> Iterator[Result]:
        storeys = self.view.building.storeys[self.i - 1 : self.i + 3]
        own, *above = (storey.lateral_stiffness(self.view.axis) for storey in storeys)
        if above and not (own and all(above)):
            yield not_checked(self.tests.soft, "Give the storeys' stiffness.")
        elif above:
            mean = LINE_LOAD(sum(filter(None, above)) / len(above))
            yield self.tests.soft(K=own, K_a=above[0], K_m=mean if len(above) > 1 else None, extreme=extreme)

    def weak(self, extreme: bool = False) -> Iterator[Result]:
        if self.is_top:
            return
        doubt = "A pushover gives each storey's shear at the peak, which cannot show a weak storey; give strength."
        if any(self.view.axis in self.view.storey(i).pushed for i in (self.i, self.i + 1)):
            yield not_checked(self.tests.weak, f"{doubt} {where_a_storey_takes('strength')}")
            return
        result = self.tests.weak(V_n=self.view.strength(self.i), V_a=self.view.strength(self.i + 1), extreme=extreme)
        yield result.noting(doubt, "warning") if self.view.building.analysis else result

    def heavy(self) -> Iterator[Result]:
        # A light roof does not make the floor below it irregular.
        for other in (self.i - 1, self.i + 1):
            if 1 <= other < len(self.weights):
                yield self.tests.heavy(w=self.weights[self.i - 1], w_a=self.weights[other - 1])

    def twisted(self, extreme: bool = False) -> Iterator[Result]:
        if self.twist is None:
            yield not_checked(self.tests.twisted, f"Give {PLAN_KEYS}.")
        else:
            yield self.tests.twisted(delta_max=self.twist.worst_end, delta_avg=self.twist.mean, extreme=extreme)


def as_figures(results: Iterable[Result]) -> Iterator[Result]:
    """Yield tests of regularity as figures, for where an irregular building is allowed."""
    for result in results:
        if result.status != "not-checked":
            figure = result.without_capacity()
            yield (
                figure.noting(f"{result.title}: the storey is irregular.", "warning")
                if result.status == "fail"
                else figure
            )


def if_regular(rule: Callable[..., Result], tests: Sequence[Result], declared: bool) -> Result:
    """Return the verdict on the static method, for a building that may use it only if it passes every test."""
    found = [result.title.lower() for result in tests if result.status == "fail"] + ["as declared"] * declared
    if found:
        return decided(
            rule,
            False,
            f"The building is irregular ({', '.join(dict.fromkeys(found))}), so it needs a dynamic analysis.",
        )
    if lacking := [note for result in tests if result.status == "not-checked" for note in result.notes[:1]]:
        return not_checked(rule, " ".join(["The building must be regular.", *dict.fromkeys(lacking)]))
    doubt = (
        "Setbacks, offsets and the shape of the floors are not seen here. If they are irregular, set irregular = true."
    )
    return decided(rule, True, "The building is regular.").noting(doubt, "assumption")

"""The earthquake's moment and shear in a wall, from which its M/Q at the mechanism follows."""

from typing import NamedTuple

import numpy as np

from code_clauses.aij_rc.methods import EARTHQUAKE_ALONE
from codecheck.calc import Symbol, given
from codecheck.calc.grouping import agreed, numbers
from codecheck.calc.sheet import missing
from codecheck.members.wall_shear_spans import Shaken, by_shear_span, shaken_states
from codecheck.members.walls import Walls
from codecheck.units import FORCE, LENGTH, NUMBER

from ._mechanism import rule_of


class FirstPhase(NamedTuple):
    """The greatest shear, and the least and the greatest M/Q among the combinations. Each may be missing."""

    Q: Symbol
    shortest: Symbol
    longest: Symbol


def _states(wall: Walls) -> list[list[Shaken]]:
    """Return the states of the earthquake cases alone or, without load cases, those of the design actions."""
    return shaken_states(wall, EARTHQUAKE_ALONE if wall.models.same(lambda one: bool(one.loads)) else rule_of(wall))


def share_of_the_base(wall: Walls) -> Symbol:
    """Return the greatest ratio of an upper part's shear to its base's in one combination. Both must have a shear."""

    def ratio(own: Shaken, below: list[Shaken]) -> float:
        alike = [one for one in below if one.combination == own.combination]
        return own.V / min(one.V for one in alike or below)

    pairs = zip(_states(wall), _states(wall.base), strict=True)
    shares = np.array([max(ratio(own, below) for own in above) for above, below in pairs])
    return given("k_Q", numbers(shares), NUMBER, "greatest ratio of its shear to the base's, from the analysis")


def first_phase(wall: Walls) -> FirstPhase:
    """Return the figures of the earthquake cases alone or, without load cases, those of the design actions."""
    has_cases, suffix = wall.models.same(lambda one: bool(one.loads)), "_y" if wall.across else ""
    states = _states(wall)
    shears = np.array([max((one.V for one in own), default=np.nan) for own in states])
    spans = (np.divide(*by_shear_span(states, pick)) for pick in (min, max))
    figures = (
        ("Q_1", FORCE, "greatest shear from the analysis", "shear"),
        ("a_1", LENGTH, "least M/Q from the analysis", "moment"),
        ("a", LENGTH, "greatest M/Q from the analysis", "moment"),
    )
    symbols: list[Symbol] = []
    for (name, kind, meaning, key), values in zip(figures, (shears, *spans), strict=True):
        if not agreed(np.isnan(values)):
            symbols.append(given(name, numbers(values), kind, meaning))
            continue
        lacks = symbols[0].missing if symbols else ""
        symbols.append(missing(lacks or f"{'loads.E.' * has_cases}{key}{suffix}", kind.dim, name, meaning))
    return FirstPhase(*symbols)

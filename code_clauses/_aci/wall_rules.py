"""What an edition supplies to the checks of walls that both editions share."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from codecheck.calc import Expr, Provision, Result, Symbol, given, holds, maximum, step
from codecheck.calc.grouping import Split, for_each_row
from codecheck.calc.sheet import doubting
from codecheck.members.combinations import Combinations
from codecheck.members.elements import Rule
from codecheck.members.many import known, standing_for
from codecheck.members.strength import greatest_column_strength
from codecheck.members.theory import Level, Theory
from codecheck.members.wall_actions import at_the_base
from codecheck.members.walls import Walls, WallStations
from codecheck.units import FORCE

from .options import WallKeys

Clause: TypeAlias = Callable[..., Result]


class DesignShear(NamedTuple):
    """The shear to design for and, where it may lower the strength factor, the shear at nominal flexural strength."""

    V_u: Symbol
    V_flex: Symbol | None = None


class WallRules(NamedTuple):
    """One edition's options, factors and clauses. A clause has the name that the edition gives it."""

    table: type[WallKeys]
    rule: Rule
    combinations: Callable[[Walls], Combinations]
    theory: Callable[[Walls], Theory]
    phi: float  # for shear
    shear_depth: float  # the share of an ordinary wall's length that carries shear
    provision: Provision  # of the steps that the checkers make
    wall_concrete_shear: Clause
    wall_shear: Clause
    wall_sliding: Clause
    wall_vertical_steel: Clause
    wall_horizontal_steel: Clause
    wall_bar_spacing: Clause
    wall_curtains: Clause
    wall_thickness: Clause
    flange_width: Clause
    trimming_bars: Clause
    wall_slenderness: Clause
    wall_magnifier: Clause
    column_ties: Clause
    openings: Clause
    web_ties: Clause
    short_wall: Clause

    def options(self, wall: Walls) -> WallKeys:
        return wall.options(self.table)

    def is_special(self, wall: Walls) -> bool:
        """Say whether the wall is special. A higher part is if it or its base is."""
        return "special" in (self.options(wall).wall, self.options(wall.base).wall)

    def is_shaken(self, at: WallStations) -> bool:
        """Say whether the rules for special walls apply to these actions."""
        return self.is_special(at.element) and at.seismic

    def greatest_strength(self, wall: Walls, level: Level) -> Symbol:
        """Return the greatest flexural strength under any of the earthquake's axial loads, in either sense."""

        def work(some: Walls) -> Symbol:
            loads = some.axial_range(self.combinations(some))
            return greatest_column_strength(some.at_its_strongest, self.theory(some), loads, level)

        return _once_for_each_wall(wall, work)

    def strength_ratio(self, at: WallStations, level: Level) -> Expr:
        """Return the greatest strength of the base under the earthquake's axial loads, over its design moment."""
        return self.greatest_strength(at.element.base, level) / maximum(abs(at_the_base(at, self.rule).M), "1 N*mm")

    def flexural_shear(self, at: WallStations) -> Symbol:
        """Return the shear at which the base reaches its nominal strength, or a bound if that is not known."""
        meaning = "shear at nominal flexural strength"
        V_flex = step("V_flex", abs(at.V) * self.strength_ratio(at, "nominal"), meaning, self.provision)
        if known(V_flex):
            return V_flex
        return doubting(
            above_any_strength(at),
            "The shear at flexural strength is not known, so the lower strength factor is taken.",
        )


def above_any_strength(at: WallStations) -> Symbol:
    """Return a shear at flexural strength that is so high that the lower strength factor applies."""
    bound = (at.section.fc * at.section.A_g).value
    return given("V_flex", bound, FORCE, "upper bound of the shear at nominal flexural strength")


def _once_for_each_wall(walls: Walls, work: Callable[[Walls], Symbol]) -> Symbol:
    """Return `work(walls)`, without repeating it for each of a wall's many stations."""
    owners, index = np.unique(walls.owners, return_inverse=True)
    first = work(Walls(walls.batch, owners[:1], walls.across))
    if len(owners) == 1:
        return first
    try:
        found = work(Walls(walls.batch, owners, walls.across))
    except Split as split:
        raise Split(split.labels[index]) from None
    return standing_for(first, for_each_row(found.value, len(owners))[index])


def is_slender(wall: Walls) -> bool:
    """Say whether the wall may be at least twice as high as it is long."""
    return not holds(wall.h_w < 2 * wall.l_w)

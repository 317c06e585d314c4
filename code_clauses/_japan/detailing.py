"""The detailing rules that the Enforcement Order and the AIJ standard state alike, and how they reach a member."""

from collections.abc import Callable, Iterator
from typing import Unpack

from codecheck.calc import (
    Area,
    Basis,
    Distance,
    Expr,
    Length,
    Result,
    SteelArea,
    decided,
    holds,
    minimum,
    not_checked,
    require,
    step,
)
from codecheck.members.beams import Beams, sections_of
from codecheck.members.columns import Columns
from codecheck.members.hoops import HoopSets
from codecheck.members.legs import is_counted
from codecheck.members.sections import bars_key, sized_bars_key
from codecheck.model import Section

from .webs import OTHER_SHAPES, has_a_web, shear_section

Clause = Callable[..., Result]


def column_minimum_steel(*, A_g: Area, A_st: SteelArea = None, **_: Unpack[Basis]) -> Result:
    return require(step("A_st_min", 0.008 * A_g, "least area of bars"), at_most=A_st)


def column_size(*, b: Length, h: Length, l_n: Length = None, **_: Unpack[Basis]) -> Result:
    return require(step("b_min", l_n / 15, "least side"), at_most=step("b_least", minimum(b, h), "smaller side"))


def minimum_shear_steel(*, b_w: Length, s: Length, A_v: SteelArea = None, **_: Unpack[Basis]) -> Result:
    return require(step("A_v_min", 0.002 * b_w * s, "least area"), at_most=A_v)


def minimum_cover(*, cover: Distance = None, **_: Unpack[Basis]) -> Result:
    """It is the cover for a beam, a column or a structural wall that does not touch the soil."""
    return require(step("c_min", "30 mm", "least cover"), at_most=cover)


def _has_four_bars(section: Section) -> bool:
    return sum(len(layer.xs) for layer in section.layers) >= 4


def four_bars(column: Columns, rule: Clause) -> Result:
    """Return the result of the `rule` that a column has at least four bars."""
    if not column.section.same(is_counted):
        return not_checked(rule, f"Give {column.section.same(sized_bars_key)}.")
    enough = column.section.same(_has_four_bars)
    return decided(rule, enough, f"The column has {'at least' if enough else 'fewer than'} four bars.")


def _is_doubly_reinforced(section: Section) -> bool:
    depths = [layer.depth for layer in section.web_layers] + [tendon.depth for tendon in section.tendons]
    return bool(depths) and min(depths) < section.depth / 2 < max(depths)


def double_reinforcement(beam: Beams, rule: Clause) -> Iterator[Result]:
    """Yield the result of the `rule` that a beam has steel at its top and its bottom, for each of its sections."""
    for place, section in sections_of(beam):
        if not section.has_steel:
            yield not_checked(rule, f"Give {section.same(bars_key)}.").at(case=place)
            continue
        both = section.same(_is_doubly_reinforced)
        yield decided(rule, both, f"The beam has steel near {'both faces' if both else 'one face only'}.").at(
            case=place
        )


def column_hoop_ratios(column: Columns, clause: Clause) -> Iterator[Result]:
    """Yield the `clause` on the least hoop ratio, for the legs of each direction at their widest spacing."""
    if not has_a_web(column):
        yield HoopSets.of(column.section).unchecked(clause, OTHER_SHAPES)
        return
    own = HoopSets.of(column.section)
    for name, hoops in [("", own)] if column.section.is_round else own.both_ways():
        web = column.web(hoops)
        # A circle's hoops are set against its whole diameter, which is more than the side of its square.
        yield clause(b_w=web.b_w, s=web.s, A_v=shear_section(column, web).A_v).at(case=name)


def column_spacings(column: Columns, end_length: Expr) -> Iterator[tuple[str, Expr, bool]]:
    """Yield the name and size of each hoop spacing, and whether it is found within `end_length` of an end."""
    hoops = HoopSets.of(column.section)
    yield "", hoops.s, True
    if hoops.vary:
        yield "away from the ends", hoops.spacing_elsewhere, not holds(hoops.length >= end_length)

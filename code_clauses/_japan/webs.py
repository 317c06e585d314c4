"""A section as the Japanese shear formulas take it: a rectangular web. A circle is the square of equal area."""

import math
from typing import NamedTuple

from codecheck.calc import Symbol, assuming, given
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent
from codecheck.members.beams import sections_of
from codecheck.members.hoops import Web
from codecheck.members.member import AnyMembers
from codecheck.members.sections import bars_key
from codecheck.model import Section
from codecheck.model.sections import level_rows
from codecheck.units import AREA, LENGTH

OTHER_SHAPES = "The formula covers rectangular columns and solid circles only."


class ShearSection(NamedTuple):
    """The width, depth and effective depth, the tension bars, and the area of one set of legs."""

    b_w: Input | Symbol
    h: Input
    d: Input
    A_s: Input
    A_v: Symbol


def has_a_web(member: AnyMembers) -> bool:
    """Say whether the formulas cover the member's shape. A beam's web is its least width."""
    if any(section.is_hollow for _, section in sections_of(member)):
        return False
    return not member.carries_axial_load or member.section.is_rectangle or member.section.is_round


def _side(section: Section) -> float:
    return math.sqrt(section.A_g)


def _depth_of_square(section: Section) -> float | Absent:
    if not section.layers:
        return Absent(bars_key(section))
    outermost = max(math.hypot(x, layer.depth - section.depth / 2) for layer in section.layers for x in layer.xs)
    return _side(section) - (section.depth / 2 - outermost)


def _outer_bars(section: Section) -> float | Absent:
    """Return the area of a column's bars along one face: the lesser of the two, or a quarter of a circle's."""
    if not section.layers:
        return Absent(bars_key(section))
    if section.diameter:
        return section.A_st / 4
    rows = level_rows(section)
    return min(sum(layer.area for layer in row) for row in (rows[0], rows[-1]))


def shear_section(member: AnyMembers, web: Web) -> ShearSection:
    """Return what the shear formulas take from one `web` of a member."""
    section = web.section
    A_s = section.quantity(AREA, _outer_bars) if member.carries_axial_load or section.is_round else web.A_s
    if not section.is_round:
        return ShearSection(web.b_w, section.h, web.d, A_s, web.A_v)
    side = section.quantity(LENGTH, _side)
    b_w = given("b_w", side, LENGTH, "side of the equivalent square")
    assuming(b_w, "The circular section is taken as the square of equal area.")
    return ShearSection(b_w, side, section.quantity(LENGTH, _depth_of_square), A_s, web.hoops.round_area("A_v"))

"""What every code asks about the actions at a wall's stations: the neutral axis, the stress, and those at the base."""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from codecheck.calc import Symbol, assuming, given, holds, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed, numbers
from codecheck.calc.sheet import doubting, missing
from codecheck.model import Section
from codecheck.model.shapes import Polygon
from codecheck.units import AREA, LENGTH, STRESS, Array

from .action_sets import AXIAL_LOAD, END_1, MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y, combination_in
from .actions import ActionTable
from .elements import Rule
from .many import known
from .sections import Sections, bars_key
from .strength import Bent
from .theory import Level, Theory
from .wall_parts import Ends
from .walls import Walls, WallStations

_LEAST_AT_THE_BASE = "The wall's base has no combination of this name, so its least moment is taken to act with it."
_AN_ENVELOPE = (
    "The base's actions are an envelope, so overstrength is measured from its moments. A combination inside it with "
    "nearly as much shear and less moment would need more; give each combination by itself."
)


class BaseActions(NamedTuple):
    """The axial load, the moment and the shear at a wall's base, in one direction."""

    P: Symbol
    M: Symbol
    V: Symbol


def compressed_ends(at: WallStations) -> tuple[Ends, ...]:
    """Return the end that each station's moment compresses, or both if it is not given or is negligible.

    A moment that is given as one figure acts in both senses, but a symmetric wall has a station for only one.
    """
    if not at.M.given or at.section.is_negligible(at.M) or at.element.models.same(lambda wall: bool(wall.moment)):
        return at.element.edges
    return (at.element.edges[holds(at.M < 0)],)


def neutral_axis(
    at: WallStations, end: Ends, theory: Theory, P: Symbol | None = None, level: Level = "nominal"
) -> Symbol:
    """Return the depth in compression at the strength with `end` compressed, under `P` or else the station's load.

    The neutral axis is square to the plane. The depth is no more than the wall's length.
    """
    return depth_in_compression(at.section, end, theory, at.P if P is None else P, level)


def depth_in_compression(section: Sections, end: Ends, theory: Theory, P: Symbol, level: Level = "nominal") -> Symbol:
    """Return `neutral_axis` for any section of the wall, such as that at its base."""
    meaning = f"depth of the neutral axis from {end.name}, solved for equilibrium"
    if not section.has_steel:
        return missing(section.same(bars_key), LENGTH.dim, "c", meaning)
    if not known(P):
        return step("c", 0 * P / (section.fc * section.h), meaning)
    bent = Bent(section, theory, end.at_the_top, level)
    depth = np.clip(bent.rows().solve(bent.loads(P)).c, 1e-3, section.h.value)
    return bent.resting_on_materials(step("c", Input(numbers(depth), LENGTH.dim), meaning), P)


def strength(walls: Walls, sagging: bool, theory: Theory, P: Symbol, level: Level = "nominal") -> Symbol:
    """Return the strength in the plane under `P`, about a neutral axis that is square to it, as the floors hold it.

    This is the greater strength of an unsymmetric wall, so it serves for capacity design and not for flexure.
    """
    bent = Bent(walls.section if level == "nominal" else walls.at_its_strongest, theory, sagging, level, "w")
    if (unknown := bent.unknown(P)) is not None:
        return unknown
    solution = bent.rows().solve(bent.loads(P))
    moments = np.where(solution.beyond(bent.loads(P)), 0.0, np.maximum(solution.moment, 0.0))
    return bent.moment(P) if bent.is_one_case(P) and moments.all() else bent.solved(numbers(moments), P)


def _corner_stresses(section: Section) -> Array:
    """Return, for each corner, its depth and its compressive stress under a unit of each of P, M and M_y."""
    shape = section.shape
    assert isinstance(shape, Polygon)
    x, y = (np.array(shape.corners) - (shape.centre_x, shape.centroid)).T
    x_2, y_2 = np.roll(x, -1), np.roll(y, -1)
    cross = x * y_2 - x_2 * y
    cross *= np.sign(cross.sum())
    I_yy = cross @ (x * x + x * x_2 + x_2 * x_2) / 12
    I_xy = cross @ (x * y_2 + 2 * x * y + 2 * x_2 * y_2 + x_2 * y) / 24
    determinant = shape.inertia * I_yy - I_xy**2
    from_M, from_M_y = (I_xy * x - I_yy * y) / determinant, (shape.inertia * x - I_xy * y) / determinant
    return np.array([y, np.full(len(x), 1 / shape.area), from_M, from_M_y])


def elastic_stress(at: WallStations, end: Ends) -> Symbol:
    """Return the greatest compression at one end, on the gross section, with the moment compressing that end.

    The moment about the other axis counts in a wall with flanges. In a plane wall it only tilts the stress through
    the thickness, so it is left out.
    """
    P, M, meaning = at.P, at.M, f"compression at {end.name}, on the gross section"
    if at.section.is_rectangle or not (known(P) and known(M)):
        A_g, l_w = given("A_g", at.section.A_g, AREA, "gross area"), given("l_w", at.section.h, LENGTH, "length")
        return step("f_e", P / A_g + 6 * abs(M) / (A_g * l_w), meaning)
    count, corners = len(at.rows), at.section.kept(_corner_stresses)
    sign = 1 if end.at_the_top else -1
    M_y = at.M_y.value if at.element.has_flanges and at.M_y.given else 0.0
    actions = np.array([np.broadcast_to(value, count) for value in (P.value, sign * abs(M.value), M_y)])
    stress = np.empty(count)
    for n, (depths, *units) in enumerate(corners.items):
        rows = corners.index == n
        stress[rows] = (np.array(units).T[sign * depths < 0] @ actions[:, rows]).max(axis=0)
    found = step("f_e", Input(numbers(stress), STRESS.dim), meaning)
    found.beside = (P, M)
    return found


def _rows_at_the_bottom(table: ActionTable, action: int) -> Callable[[int, str], tuple[int, int]]:
    """Return a function that finds a wall's row for a combination, and counts the rows that have its name.

    Of several rows, it is that with the least moment, which gives the greatest overstrength.
    """
    eligible = (table.column("acts_at").astype(int) & END_1 > 0) & table.column("is_checked").astype(bool)
    sizes, seismic = abs(table.values[:, action, 0]), table.column("seismic")
    named: dict[tuple[int, str | None], list[int]] = defaultdict(list)
    for row in np.flatnonzero(eligible).tolist():
        owner = int(table.owners[row])
        named[owner, combination_in(table.origins[table.origin[row]].label)].append(row)
        if seismic[row]:
            named[owner, None].append(row)
    least = {
        key: min(rows, key=lambda row: (sizes[row], -table.values[row, AXIAL_LOAD, 0])) for key, rows in named.items()
    }

    def find(owner: int, label: str) -> tuple[int, int]:
        key = owner, combination_in(label)
        return (least[key], len(named[key])) if key in least else (least.get((owner, None), -1), 0)

    return find


def at_the_base(at: WallStations, rule: Rule) -> BaseActions:
    """Return the actions at the wall's base in each station's own combination."""
    own, base = at.table.actions, at.element.base
    sets = at.table.sets[at.rows]
    moment, shear = (MOMENT_Y, SHEAR_Y) if at.element.across else (MOMENT_X, SHEAR_X)
    table = base.action_table(base.batch, rule)
    find = base.batch.once(table, moment, lambda: _rows_at_the_bottom(table, moment))
    labels = (own.origins[origin].label for origin in own.origin[sets].tolist())
    rows, namesakes = np.array(list(map(find, base.owners.tolist(), labels))).T
    is_bottom = (at.table.x[at.rows] == 0) & (own.column("acts_at")[sets].astype(int) & END_1 > 0)
    if at.element.is_base and agreed(is_bottom):
        P, M, V = at.P, at.M, at.V
    elif agreed(rows < 0):
        lacking = (missing("actions at the wall's base", symbol.dim, symbol.name) for symbol in (at.P, at.M, at.V))
        return BaseActions(*lacking)
    else:
        P, M, V = (
            table.symbol(rows, action, np.zeros(len(rows))).renamed(name)
            for action, name in ((AXIAL_LOAD, "P_b"), (moment, "M_b"), (shear, "V_b"))
        )
        M = M if agreed(namesakes > 0) else assuming(M, _LEAST_AT_THE_BASE)
    if base.models.same(lambda wall: bool(wall.combinations)) and M.given and agreed(namesakes > 1):
        M = doubting(M.remarked(), _AN_ENVELOPE)
    return BaseActions(P, M, V)

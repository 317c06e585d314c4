"""The axial load and shear in a member when the frame has become a mechanism."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from code_clauses._japan.strength import THEORY, beam_hinges
from code_clauses.aij_rc.methods import COMBINATIONS, EARTHQUAKE_ALONE
from codecheck.calc import Expr, Symbol, given, holds, maximum, minimum, questioning, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Numbers
from codecheck.calc.sheet import doubting
from codecheck.members.action_sets import SHEAR_X, SHEAR_Y
from codecheck.members.beams import Beams
from codecheck.members.columns import Columns, is_loaded_across
from codecheck.members.combinations import Combinations
from codecheck.members.elements import AxialRange
from codecheck.members.many import greatest, known
from codecheck.members.member import AnyMembers
from codecheck.units import FORCE

from . import shear
from ._code import MemberOptions, WallOptions

_AS_GIVEN = "The axial load is taken as that at the mechanism. If it is not, give mechanism_axial_load."
_DOUBLED = "At the mechanism the earthquake's axial load is taken as twice that of case E; give mechanism_axial_load."
_BELOW_FIRST_PHASE = "mechanism_shear is less than the earthquake's shear in the first phase."
_WITHIN_FIRST_PHASE = "mechanism_axial_load does not reach the loads of the first phase; give one for each sway."
_ROUND_OFF = 1e-6


class AtMechanism(NamedTuple):
    """One member in one sway.

    Attributes:
        case: the name of the sway, if the member is given more than one.
        Q: its whole shear.
        Q_D: that shear with its margin.
        shear_span: its greatest moment over its greatest shear.
        loads: a column's least and greatest axial load.
    """

    case: str
    Q: Symbol
    Q_D: Symbol
    shear_span: Symbol
    loads: AxialRange | None = None


def rule_of(member: AnyMembers) -> Combinations:
    """Return the first-phase combinations, whose gravity loads stay on at the mechanism."""
    return COMBINATIONS[member.options(WallOptions if member.kind == "wall" else MemberOptions).snow_stays]


def is_from_a_frame(one: Any) -> bool:
    """Say whether an analysis made this member or storey of a wall, and gave it its actions."""
    return bool(one.made_by and one.loads)


def _in_plane(member: AnyMembers, one: Any) -> Any:
    """Return what holds the mechanism's actions of `one` of the members, in the plane that they are seen in."""
    return one.mechanism_across if member.across else one


def in_sway(member: AnyMembers, key: str, sway: int | None) -> Numbers:
    """Return the size of one sway's value of a `key`, or the greatest size if it has not one for each sway."""

    def size(one: Any) -> float:
        values = getattr(_in_plane(member, one), key)
        has_its_own = sway is not None and len(values) == len(_in_plane(member, one).mechanism_axial_load)
        return float(abs(values[sway]) if has_its_own else max(map(abs, values)))

    return member.models.numbers(size)


def given_shear(member: AnyMembers, sway: int | None = None) -> Symbol | None:
    """Return the earthquake's shear at the mechanism, if the project or the frame gives it: one sway's, or the most."""
    if not member.models.same(lambda one: bool(_in_plane(member, one).mechanism_shear)):
        return None
    return given("Q_a", in_sway(member, "mechanism_shear", sway), FORCE, "shear at the mechanism, from the analysis")


def relied_on(member: AnyMembers, Q: Symbol) -> Symbol:
    """Return a given shear that nothing else backs. A typed one warns if it is below that of the first phase."""
    if member.models.same(is_from_a_frame):
        return Q
    if member.has_loads("E"):
        first_phase = member.largest(EARTHQUAKE_ALONE, SHEAR_Y if member.across else SHEAR_X)
    else:  # a beam's design shear includes gravity, so it says nothing about the earthquake's
        first_phase = member.largest(rule_of(member), SHEAR_X) if member.carries_axial_load else None
    most = given_shear(member)
    if most is None or first_phase is None or not known(first_phase):
        return Q
    return questioning(Q, "mechanism_shear", _BELOW_FIRST_PHASE, when=most < 0.99 * abs(first_phase))


def beam_at_mechanism(beam: Beams) -> AtMechanism | None:
    """Return the state of a beam, or None for one that does not hinge and whose shear is not given."""
    analysed = given_shear(beam)
    if analysed is None and not beam.hinges:
        return None
    Q_M, Q_0, shear_span = beam_hinges(beam, rule_of(beam))
    if analysed is not None:
        Q_M = greatest([Q_M, analysed]) if beam.hinges else relied_on(beam, analysed)
    Q_D = shear.design_shear(Q_M=Q_M, Q_0=Q_0, both_ends_hinge=beam.hinges).symbol
    return AtMechanism("", step("Q_m", Q_0 + Q_M, "shear at the mechanism"), Q_D, shear_span)


class _UnderLoads(Columns):
    """Columns whose hinges form under the mechanism's axial loads, and not under those of the elastic analysis."""

    def __init__(self, column: Columns, loads: AxialRange) -> None:
        super().__init__(column.batch, column.owners, column.across)
        self._loads = loads

    def axial_range(self, rule: Combinations) -> AxialRange:
        return self._loads


def _live_load(member: Any) -> float:
    return max(sum(max(case.axial_load, default=0.0) for case in member.loads.of_type("L").values()), 0.0)


def _spans_too_little(column: AnyMembers) -> Expr | bool:
    """Say whether the given axial loads clearly fall short of the range that the first phase reaches."""
    if not column.has_loads("E") or (isinstance(column, Columns) and column.models.same(is_loaded_across)):
        return False
    least, most = column.axial_range(rule_of(column))
    low = Input(column.models.numbers(lambda one: min(one.mechanism_axial_load)), FORCE.dim)
    high = Input(column.models.numbers(lambda one: max(one.mechanism_axial_load)), FORCE.dim)
    live = Input(column.models.numbers(_live_load), FORCE.dim)  # the first phase's least load may be without it
    slack = (most - least - live) / 4 + abs(most) / 10
    return known(most) and (low > least + live + slack) | (high < most - slack)


def _is_an_analysed_wall(member: AnyMembers) -> bool:
    """Say whether a pushover gave a wall its axial loads. Its first phase may include the other direction's."""
    return member.kind == "wall" and member.models.same(is_from_a_frame)


def axial_loads(column: AnyMembers) -> Iterator[tuple[int | None, AxialRange]]:
    """Yield each sway that has an axial load of its own, or else the whole range that the design actions suggest."""
    count = column.models.same(lambda one: len(_in_plane(column, one).mechanism_axial_load))
    for sway in range(count):
        load = column.models.numbers(lambda one: _in_plane(column, one).mechanism_axial_load[sway])  # noqa: B023
        N = given(
            "N_m", load, FORCE, "axial load at the mechanism, as given or from the pushover, compression positive"
        )
        doubting(N, _WITHIN_FIRST_PHASE, when=not _is_an_analysed_wall(column) and _spans_too_little(column))
        yield sway, AxialRange(N, N)
    if not count:
        shaken, rule = column.has_loads("E"), rule_of(column)
        loads = column.axial_range(rule.with_earthquake(2) if shaken else rule)
        yield None, AxialRange(*(doubting(N.remarked(), _DOUBLED if shaken else _AS_GIVEN) for N in loads))


def _shear_span(column: Columns, rule: Combinations, hinging: Symbol, Q: Symbol) -> Symbol:
    """Return M/Q of a column whose shear `Q` is below that of `hinging` at both ends."""
    height = column.clear_length
    longest = hinging * height / (2 * maximum(Q, "1 N"))
    ends = column.moments_from_beams(THEORY, rule, lambda _: 1, "code") if len(column.joints) == 2 else ""
    if isinstance(ends, str):
        return step("a", longest, "shear span M/Q, with one end at its strength")
    # The point of contraflexure divides the storey as the joints' moments do.
    inside = [joint.h_b / 2 for joint in column.joints]
    storey = height + inside[0] + inside[1]
    spans = (storey * M / maximum(ends[0] + ends[1], "1 N*mm") - depth for M, depth in zip(ends, inside, strict=True))
    return step("a", minimum(maximum(*spans), longest), "shear span M/Q, from the beams' moments at its ends")


def column_at_mechanism(column: Columns) -> Iterator[AtMechanism]:
    """Yield the state of a column in each sway."""
    rule, height = rule_of(column), column.clear_length
    for sway, loads in axial_loads(column):
        loaded, analysed = _UnderLoads(column, loads), given_shear(column, sway)
        Q = hinging = loaded.capacity_shear(THEORY, rule, None, level="code").total
        if column.joints:
            # A pushover may stop before this storey's beams yield, so it never lowers what they can deliver.
            Q = loaded.capacity_shear(THEORY, rule, lambda _: 1, level="code").total
            Q = Q if analysed is None else greatest([Q, analysed])
        elif analysed is not None:
            Q = relied_on(column, analysed)
        both_ends = not known(hinging) or holds((1 - _ROUND_OFF) * hinging <= Q)
        span = step("a", height / 2, "shear span M/Q") if both_ends else _shear_span(loaded, rule, hinging, Q)
        Q_D = shear.design_shear(Q_M=Q, column=True, both_ends_hinge=both_ends and known(hinging) and column.hinges)
        yield AtMechanism("" if sway is None else f"sway {sway + 1}", Q.renamed("Q_m"), Q_D.symbol, span, loads)

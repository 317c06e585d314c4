"""Results that no code gives: they keep a project from passing while something in it has not been checked."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from codecheck.calc import Code, Result, not_checked, topics
from codecheck.calc.checkers import GroupChecker
from codecheck.calc.remarks import Phrase
from codecheck.members.columns import Columns, is_loaded_across
from codecheck.members.member import has_action
from codecheck.model import Beam, Column, Joint
from codecheck.units import CodecheckError

TAKEN_AS_ONE_WAY = "The frame's columns are taken to be in no frame along Y. Give frame.two_way."
_SHEAR_TOPICS = ("member-shear", "minimum-shear-steel", "hoop-spacing")


def because(code: Code, title: str, topic: str, reason: str | Phrase) -> Result:
    """Return a result under `code` that is not checked, for this `reason`."""
    return not_checked(code.rule("", title, topic=topic), reason)


def no_check_applies(code: Code, kind: str, _element: object) -> list[Result]:
    return [
        because(code, "No check applies", topics.COVERAGE, f"None of the codes chosen has a check for this {kind}.")
    ]


def left_out_of_export(code: Code, count: int, _export: object) -> list[Result]:
    reason = (
        f"Members or files of the export that are not checked: {count}. The warnings name them, and say why. "
        "Export their forces and map their sections in [etabs.sections], or set etabs.partial = true to leave "
        "members out on purpose."
    )
    return [because(code, "Members of the export", topics.COVERAGE, reason)]


def no_earthquake(code: Code, _building: object) -> list[Result]:
    reason = "This code has no earthquake forces, so the members carry gravity alone. Give frame.loading."
    return [because(code, "Earthquake actions", topics.EARTHQUAKE_ACTIONS, reason)]


def two_way_frame(code: Code, _building: object) -> list[Result]:
    reason = (
        "The frame is analysed in its own plane, so its joints and columns are checked as one-way. "
        "Check those that frames along Y share as [joint] and [column] tables, with two_way."
    )
    return [because(code, "Frames in two directions", topics.COVERAGE, reason)]


def beams_into_walls(code: Code, _building: object) -> list[Result]:
    reason = (
        "Where a beam meets a wall there is no joint to check. Check the anchorage of its bars in the wall by hand."
    )
    return [because(code, "Beams that meet a wall", topics.COVERAGE, reason)]


def no_floor_factors(code: Code) -> Result:
    reason = "There are no load factors for a floor here; choose a code that has them, or give the actions yourself."
    return because(code, "Loads on the floor", topics.COVERAGE, reason)


def uplift(code: Code) -> Result:
    reason = "The slab lifts off the column, so it would punch the other way; check that by hand."
    return because(code, "Punching under uplift", "punching", reason)


def solver_failure(code: Code, error: CodecheckError) -> Result:
    return because(code, "Solver failure", topics.SOLVER, f"Some checks could not be made: {error}.")


def has_other_actions(member: Beam | Column) -> bool:
    """Say whether a member is twisted or is loaded across its frame, or a column is loaded along its height."""
    across = is_loaded_across(member) if isinstance(member, Column) else has_action(member, "shear_y")
    return across or has_action(member, "torsion") or _has_a_side_load(member)


def _has_a_side_load(member: Beam | Column) -> bool:
    """Say whether a dead or a live load pushes a column sideways between its ends, while an earthquake sways it."""
    if not (isinstance(member, Column) and member.loads and len(member.loads.stations) == 3):
        return False
    least = 0.01 * member.section.concrete.fc**0.5 * member.section.A_g  # a twentieth of what its concrete carries
    cases = [*member.loads.of_type("D").values(), *member.loads.of_type("L").values()]
    shears = (own for case in cases for own in (case.shear, case.shear_y) if own)
    return bool(member.loads.of_type("E")) and any(abs(own[0] - own[-1]) > least for own in shears)


def _plain_checkers(code: Code, kind: str) -> list[Callable[[Any], Iterable[Result]]]:
    return [checker for checker in code.checkers.get(kind, ()) if not isinstance(checker, GroupChecker)]


def takes_one_at_a_time(code: Code, kind: str) -> bool:
    """Say whether all of a code's checkers read the sections themselves, as those written for 0.2.0 do."""
    return 0 < len(_plain_checkers(code, kind)) == len(code.checkers[kind])


def has_a_hollow_section(element: Beam | Column | Joint) -> bool:
    if isinstance(element, Joint):
        return any(one.bore for one in (element.column, *element.beams, *element.transverse_beams))
    others = (element.end_2_section, element.midspan_section) if isinstance(element, Beam) else ()
    return any(one and one.bore for one in (element.section, *others))


def taken_as_solid(code: Code, _element: object) -> list[Result]:
    reason = "A section is hollow, and this code's checks may have taken it as solid; check them by hand."
    return [because(code, "Hollow section", topics.COVERAGE, reason)]


def _answers_for(code: Code, kind: str, topic: str) -> bool:
    """Say whether a code's register promises results of its own on a topic. One that is only left promises none."""
    return any(entry.clauses and (entry.kind, entry.topic) == (kind, topic) for entry in code.register)


def other_actions(code: Code, member: Beam | Column) -> Iterator[Result]:
    """Yield what keeps torsion, and shear across the frame, from being ignored where no checker takes them."""
    kind = "column" if isinstance(member, Column) else "beam"
    if getattr(member, "diagonals", None):
        kind = "coupling_beam"
    if has_action(member, "torsion") and not _answers_for(code, kind, "torsion"):
        yield because(code, "Torsion", "torsion", "It is given, but is not checked here; check it by hand.")
    if _has_a_side_load(member):
        reason = "The shear from its hinges leaves out the load along its height; add that by hand."
        yield because(code, "Load along a column", topics.COVERAGE, reason)
    if isinstance(member, Column) and Columns.works_across(member):
        plain = _plain_checkers(code, "column")
        reason = "shear_y is given, but this code has no check of shear here."
        if found := list(_across_with(plain, member)):
            yield from found
        elif len(plain) == len(code.checkers["column"]) and has_action(member, "shear_y"):
            yield because(code, "Shear across the frame", "shear-across", reason)
    elif is_loaded_across(member) if isinstance(member, Column) else has_action(member, "shear_y"):
        reason = "Shear across the frame is checked only in rectangular and circular columns."
        yield because(code, "Shear across the frame", "shear-across", reason)


def _across_with(checkers: list[Callable[[Any], Iterable[Result]]], column: Column) -> Iterator[Result]:
    """An outside code's checker that takes one column knows one direction, so it is given the column turned."""
    for checker in checkers:
        yield from (result.at("across") for result in checker(_turned(column)) if result.topic in _SHEAR_TOPICS)


def _turned(column: Column) -> Column:
    def across(actions: Any, nothing: Any) -> Any:
        return actions.changed(moment=nothing, moment_y=nothing, shear=actions.shear_y, shear_y=nothing)

    def turned_joint(joint: Joint) -> Joint:
        beams = {"beams": joint.transverse_beams, "transverse_beams": joint.beams}
        return joint.changed(column=joint.column.turned, **beams, **dict(joint.two_way or {}))

    loads = column.loads and column.loads.changed(**{name: across(c, ()) for name, c in column.loads.cases.items()})
    turned: Column = across(column, None).changed(
        section=column.section.turned,
        moment=(),
        loads=loads,
        combinations=tuple(across(one, None) for one in column.combinations),
        joints=tuple(turned_joint(joint) for joint in column.joints if joint.two_way),
    )
    return turned

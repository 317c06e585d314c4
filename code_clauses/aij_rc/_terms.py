"""Tells the long-term actions from the short-term ones, as each has its own allowable stresses."""

import numpy as np

from code_clauses._japan.snow import snow_noted
from codecheck.calc import Result
from codecheck.calc.grouping import agreed
from codecheck.members.action_sets import Origin, combination_in
from codecheck.members.combinations import LATERAL, Combinations
from codecheck.members.member import AnyMembers, MemberStations
from codecheck.model import Beam, Column, Loads
from codecheck.model.walls import StructuralWall

from ._code import CODE, MemberOptions, Term, TermOptions
from .methods import COMBINATIONS

_NO_TERM = f"The actions are taken as long-term. Give {CODE.id}.term or long_term, or give load cases."
_ALL_SHORT = f"Every action is taken as short-term, so no long-term stress is checked. Give {CODE.id}.long_term."


def is_covered(member: Beam | Column | StructuralWall) -> bool:
    """Say whether a member has no tendons. Prestressed concrete has a standard of its own."""
    others = (member.end_2_section, member.midspan_section) if isinstance(member, Beam) else ()
    return not any(section and section.tendons for section in (member.section, *others))


def _table_of(member: Beam | Column | StructuralWall) -> TermOptions:
    return member.table(TermOptions if isinstance(member, StructuralWall) else MemberOptions)


def _options(member: AnyMembers) -> TermOptions:
    return member.options(TermOptions if member.kind == "wall" else MemberOptions)


def combinations_of(member: Beam | Column | StructuralWall) -> Combinations | None:
    return COMBINATIONS[_table_of(member).snow_stays] if is_covered(member) else None


def rule_of(member: AnyMembers) -> Combinations:
    return COMBINATIONS[_options(member).snow_stays]


def _is_named(label: str, names: tuple[str, ...]) -> bool:
    return label in names or combination_in(label) in names


def _is_short_term(origin: Origin, loads: Loads | None, options: TermOptions) -> bool:
    if loads is None:
        return not _is_named(origin.label, options.long_term) if options.long_term else options.term == "short"
    letters = [(loads.letter_of(name), factor) for name, factor in (origin.factors or {}).items()]
    return any(letter in LATERAL or (letter == "S" and factor >= 1) for letter, factor in letters)


def term_of(at: MemberStations) -> Term:
    """Return the term of the stations' actions. Stations that differ in it are split apart."""
    table, options = at.table, _options(at.element)
    origins, first, index = np.unique(table.actions.origin[table.sets[at.rows]], return_index=True, return_inverse=True)
    owners = (table.batch.elements[owner] for owner in table.owners[at.rows[first]].tolist())
    short = [
        _is_short_term(table.actions.origins[origin], owner.loads, options)
        for origin, owner in zip(origins.tolist(), owners, strict=True)
    ]
    return "short" if agreed(np.array(short)[index]) else "long"


def _unknown_names(member: Beam | Column | StructuralWall) -> bool:
    names = _table_of(member).long_term
    return bool(names) and not any(_is_named(row.name, names) for row in member.combinations)


def term_noted(result: Result, at: MemberStations) -> Result:
    """Return `result` with what was assumed about the stations' term."""
    member, options = at.element, _options(at.element)
    if member.models.same(lambda one: bool(one.loads)):
        return snow_noted(result, member, options)
    if not (options.term or options.long_term):
        return result.noting(_NO_TERM, "warning")
    if options.term == "short" and not options.long_term:
        return result.noting(_ALL_SHORT, "warning")
    if member.read(_unknown_names).same(bool):
        return result.noting(f"No combination is named in {CODE.id}.long_term, so all are short-term.", "warning")
    return result

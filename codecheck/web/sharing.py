"""Which clauses stand side by side, and which of their arguments are one and the same input."""

import re
from collections.abc import Collection, Hashable, Iterable

from codecheck.calc.arguments import Parameter
from codecheck.calc.clause import Clause
from codecheck.checking.codes import all_clauses
from codecheck.report.equations import in_short
from codecheck.units import FORCE, MOMENT, STRESS

_A_FACTOR = re.compile("factor|coefficient|magnification")
_A_STRENGTH = re.compile("strength|base shear|seismic weight")
# Each code has its own rule for these too, though their meanings do not say so.
_WORKED_OUT = {
    *("V_c", "V_s", "V_max", "V_flex", "V_col", "M_same", "P_p", "c", "rho_req"),
    *("W_i", "live_share", "V_x", "delta", "delta_u"),
}


def is_a_codes_own(parameter: Parameter) -> bool:
    """Say whether each code sets or works out its own value, as for a factor or a member's strength."""
    if parameter.kind is None:
        return False
    meaning, dim = in_short(parameter.meaning), parameter.kind.dim
    is_factor = not dim and _A_FACTOR.search(meaning)
    is_strength = dim != STRESS.dim and _A_STRENGTH.search(meaning)  # a material's is the same under every code
    return bool(is_factor or is_strength or parameter.name in _WORKED_OUT)


def is_an_action(parameter: Parameter) -> bool:
    """Say whether an argument is a force or a moment that acts on the member, or the stress from an axial load."""
    if parameter.kind is None or _A_STRENGTH.search(meaning := in_short(parameter.meaning)):
        return False
    return parameter.kind.dim in (FORCE.dim, MOMENT.dim) or (parameter.kind.dim == STRESS.dim and "axial" in meaning)


def identity(parameter: Parameter, clause: Clause) -> Hashable:
    """Return what two codes' arguments must share to be one input. A letter alone, such as R, can mean anything."""
    meaning = in_short(parameter.meaning)
    if parameter.kind is None:
        return parameter.name, meaning, parameter.choices, parameter.default
    owner = clause.code.id if is_a_codes_own(parameter) else ""
    return parameter.name, meaning, parameter.kind.dim, parameter.is_list, owner


def keys_of(clauses: Iterable[Clause]) -> dict[Hashable, str]:
    """Return each input's key in the address of a page of `clauses`. A name that is taken gains its code's."""
    keys: dict[Hashable, str] = {}
    for clause in clauses:
        for name, parameter in clause.parameters.items():
            keys.setdefault(identity(parameter, clause), f"{clause.code.id}.{name}" if name in keys.values() else name)
    return keys


def path_of(clause: Clause) -> str:
    return f"{clause.code.id}/{clause.name}"


def on_the_topic(clause: Clause) -> list[Clause]:
    """Return every other clause that has the topic of `clause`."""
    return [other for other in all_clauses() if other.topic == clause.topic and other is not clause]


def counterparts(clause: Clause, chosen: Collection[str] = ()) -> list[Clause]:
    """Return each other code's clause on the topic.

    It is that whose path is `chosen`, or else that of the same name, or else that with the likest inputs.
    """

    def likeness(other: Clause) -> tuple[bool, bool, float]:
        ours, theirs = clause.parameters.keys(), other.parameters.keys()
        return path_of(other) in chosen, other.name == clause.name, len(ours & theirs) / (len(ours | theirs) or 1)

    by_code: dict[str, list[Clause]] = {}
    for other in on_the_topic(clause):
        if other.code is not clause.code:
            by_code.setdefault(other.code.id, []).append(other)
    return [max(own, key=likeness) for own in by_code.values()]

"""The sets of actions that occur together on one element: as given, or combined from its load cases."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple, TypeAlias

from codecheck.calc import Provision
from codecheck.calc.grouping import Mask
from codecheck.calc.remarks import Remark
from codecheck.model import Loads
from codecheck.model.actions import ACTIONS, LETTERS, LoadCase
from codecheck.units import FORCE, MOMENT, Kind

from .combinations import LATERAL, Combinations

AXIAL_LOAD, MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y, TORSION = range(6)  # places in ACTIONS
END_1, END_2, MIDDLE, BETWEEN = 1, 2, 4, 8  # the parts of a member at which a set may act
UNPLACED = 16  # a set at an end whose combination says nothing of the span
UNDER_END_HOOPS = {1: 32, 2: 64}  # a set that acts on the midspan section within the hoops of one end
ANYWHERE = END_1 | END_2 | MIDDLE | BETWEEN

AT_ITS_PEAK = "at its peak"

_PART = re.compile(rf"(^| )(at -?[\d.e+-]+ (m|of the span)|{AT_ITS_PEAK})$| at the (bottom|top)$| \(\d+\)$")
_facts_of = attrgetter("type", "direction", "concurrent", "live_share", "pattern")


class Action(NamedTuple):
    """How one of the six actions is printed."""

    letter: str
    kind: Kind
    meaning: str


PRINTED = (
    Action("P", FORCE, "axial load"),
    Action("M", MOMENT, "moment"),
    Action("M_y", MOMENT, "moment about the other axis"),
    Action("V", FORCE, "shear"),
    Action("V", FORCE, "shear across the frame"),
    Action("T", MOMENT, "torsion"),
)
TYPE_NAMES = {letter: name for name, letter in LETTERS.items()} | {
    "D": "dead load",
    "L": "live load",
    "prestress": "prestress (secondary)",
}
# The types of load that seldom lack an action, and the action that a case across the frame has in its place.
_EXPECTED = {"axial_load": ("DLE", "axial_load"), "moment": ("DE", "moment_y"), "shear": ("DE", "shear_y")}


class Note(NamedTuple):
    """All that is known about one action of a set besides its value. `lacks` is the key to give, if it has none."""

    name: str
    meaning: str
    lacks: str = ""
    remarks: tuple[Remark, ...] = ()
    provision: Provision | None = None


class Origin(NamedTuple):
    """Where a set of actions comes from. Many elements share one."""

    label: str
    notes: tuple[Note, ...]
    factors: Mapping[str, float] | None = None  # by the name of each load case; None for actions that were given
    acts_at: int = ANYWHERE
    has_earthquake: bool = True  # actions that were given may include it
    seismic: bool = True  # whether seismic detailing must suit it: it has earthquake, or no set of its element has
    is_checked: bool = True  # false for gravity that counts only towards the least axial load


class GivenSet(NamedTuple):
    """Design actions as the user gave them, in the order of `ACTIONS`. One that was left out is None."""

    label: str
    values: tuple[float | None, ...]
    acts_at: int = ANYWHERE
    note: Note | None = None  # for the axial load, in place of the usual one
    along: LoadCase | None = None  # the actions at three points, for a set that acts between them
    at: float | None = None  # the share of the span at which its row says that it acts


ActionSource: TypeAlias = Loads | Sequence[GivenSet]


@lru_cache(4096)
def combination_in(label: str) -> str:
    """Return the name of the combination in a label such as "U1 at 1.5 m" or "U1 (2)", which is for a part of it."""
    return _PART.sub("", label)


def _plain_note(action: int, lacks: str = "") -> Note:
    return Note(f"{PRINTED[action].letter}_u", f"design {PRINTED[action].meaning}", lacks)


def given_origin(
    left_out: Sequence[bool], label: str = "", acts_at: int = ANYWHERE, axial: Note | None = None
) -> Origin:
    notes = [_plain_note(action, ACTIONS[action] if absent else "") for action, absent in enumerate(left_out)]
    if axial is not None:
        notes[AXIAL_LOAD] = axial._replace(lacks=notes[AXIAL_LOAD].lacks)
    return Origin(label, tuple(notes), acts_at=acts_at)


def layout_of(cases: Mapping[str, LoadCase], is_given: Mask) -> Hashable:
    """Return all that the origins of an element's combinations depend on, so that like elements can share them.

    `is_given` says whether each case gives each action.
    """
    return tuple(cases), tuple(map(_facts_of, cases.values())), is_given.tobytes()


def combined_origins(loads: Loads, rule: Combinations) -> list[Origin]:
    """Return one origin for each combination of `loads`. There is always at least one."""
    combinations = rule.applied_to(loads)
    shaken = {label for label, factors in combinations.items() if factors.keys() & loads.of_type("E").keys()}
    # Only snow makes the notes of one combination unlike another's.
    snow = loads.of_type("S").keys()
    notes = {
        names: _notes(loads, dict.fromkeys(names, 1.0), rule)
        for names in {frozenset(snow & own.keys()) for own in combinations.values()}
    }
    origins = [
        Origin(
            label,
            notes[frozenset(snow & factors.keys())],
            factors,
            has_earthquake=label in shaken,
            seismic=label in shaken or not shaken,
        )
        for label, factors in combinations.items()
    ]
    if not origins:
        return [given_origin([True] * len(ACTIONS))]
    if not loads.of_type("E"):
        origins += _gravity_of_the_earthquake(loads, rule.with_earthquake(0))
    return origins


def _gravity_of_the_earthquake(loads: Loads, gravity: Combinations) -> Iterator[Origin]:
    """With no earthquake given, the gravity that would go with one may still be the least axial load."""
    no_earthquake = Remark("assumption", "With no load case E, the earthquake adds no axial load.")
    for label, factors in gravity.applied_to(loads).items():
        P, *others = _notes(loads, factors, gravity)
        P = P._replace(name="P_min", meaning="least axial load", remarks=(*P.remarks, no_earthquake))
        yield Origin(label, (P, *others), factors, has_earthquake=False, is_checked=False)


def _notes(loads: Loads, factors: Mapping[str, float], rule: Combinations) -> tuple[Note, ...]:
    notes = []
    for action, key in enumerate(ACTIONS):
        if any(getattr(case, key) for case in loads.cases.values()):
            remarks = (*_doubts(loads, key), *_assumptions(loads, factors, rule))
            notes.append(_plain_note(action)._replace(remarks=remarks, provision=rule.provision))
        else:
            notes.append(_plain_note(action, f"{key} in the load cases"))
    return tuple(notes)


def _doubts(loads: Loads, key: str) -> Iterator[Remark]:
    if not loads.of_type("D"):
        yield Remark("warning", "loads has no case D, so no dead load is taken.")
    letters, in_its_place = _EXPECTED.get(key, ("", key))
    for letter in letters:
        for name, case in loads.of_type(letter).items():
            if not getattr(case, key) and (name == letter or not getattr(case, in_its_place)):
                yield Remark(
                    "warning", f"loads.{name} gives no {key}, so it is taken as zero; write 0 if that is meant."
                )
    for name, case in loads.cases.items():
        others = loads.of_type(loads.letter_of(name)).values()
        if case.concurrent and all(other.direction == case.direction for other in others):
            yield Remark(
                "warning", f"loads.{name}.concurrent has no effect, as no such case acts in another direction."
            )


def _assumptions(loads: Loads, factors: Mapping[str, float], rule: Combinations) -> Iterator[Remark]:
    if rule.snow_as_live and factors.keys() & loads.of_type("S").keys():
        yield Remark("assumption", "Snow is combined as live load.")
    if unused := [TYPE_NAMES[letter] for letter in "LEWS" if loads.of_type(letter) and not rule.covers(letter)]:
        text = f"This code has no combination with {' or '.join(unused)}, so that load is not checked here."
        yield Remark("assumption", text)
    for letter in LATERAL:
        cases = loads.of_type(letter).values()
        if (len(cases) > 1 or any(case.direction for case in cases)) and all(c.concurrent is None for c in cases):
            text = f"Each {TYPE_NAMES[letter]} case acts alone. If both directions must act together, give concurrent."
            yield Remark("assumption", text)

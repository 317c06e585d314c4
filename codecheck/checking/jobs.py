"""Pairs each kind of element with the checkers of a code, and with the results that say what it cannot check."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from codecheck.calc import Code, Result
from codecheck.calc.checkers import GroupChecker
from codecheck.members.building import with_storey_names
from codecheck.model import Building, Element
from codecheck.model.coupling_beams import CouplingBeam

from . import unchecked
from .codes import code_ids, find_code


class Job(NamedTuple):
    """One checker of one code, for the elements of one kind that it `wants`; None stands for all of them.

    `side` is the code's place in the run. A job that is a `last_resort` takes only elements with no other result.
    """

    code: Code
    side: int
    kind: str
    checker: Callable[[Any], Iterable[Result]]
    wants: Callable[[Any], bool] | None = None
    last_resort: bool = False


def jobs_of(code: Code, side: int, kind: str, wants: Callable[[Any], bool] | None) -> Iterator[Job]:
    """Yield the jobs of a `code` for one `kind` of element. Its own checkers take the elements that it `wants`."""
    job = partial(Job, code, side, kind)
    for checker in code.checkers.get(kind, ()):
        is_plain = kind == "building" and not isinstance(checker, GroupChecker)
        yield job(partial(with_storey_names, checker) if is_plain else checker, wants)
    if kind == "coupling_beam" and kind in code.checkers:
        yield from (job(checker, _is_plain) for checker in code.checkers.get("beam", ()))
    if kind in ("beam", "column", "coupling_beam") and kind in code.checkers:
        yield job(partial(unchecked.other_actions, code), unchecked.has_other_actions)
    if kind in ("beam", "column", "joint") and unchecked.takes_one_at_a_time(code, kind):
        yield job(partial(unchecked.taken_as_solid, code), unchecked.has_a_hollow_section)


def jobs_on_request(kind: str, key: str, first_side: int) -> Iterator[Job]:
    """Yield the job of each installed code that answers the elements of a `kind` that give this `key`."""
    for side, code in enumerate(map(find_code, code_ids()), first_side):
        if key in code.on_request:
            yield Job(code, side, kind, code.on_request[key], partial(_requests, key))


def gaps_of_a_frame(code: Code, side: int, building: Building, *, has_earthquake: bool) -> Iterator[Job]:
    """Yield a job that reports each thing that a `code` cannot check in the plane frame of a `building`."""
    assert building.frame
    gaps = (
        (unchecked.no_earthquake, {"beam", "column", "joint"}, not has_earthquake),
        (unchecked.beams_into_walls, {"joint"}, any(entry.line for entry in building.frame.walls)),
        (unchecked.two_way_frame, {"column", "joint"}, building.frame.two_way),
    )
    for checker, kinds, applies in gaps:
        if applies and code.checkers.keys() & kinds:
            yield Job(code, side, "building", partial(checker, code), lambda element: element.name == building.name)


def _is_plain(beam: CouplingBeam) -> bool:
    """A coupling beam without diagonal bars must satisfy the rules for beams too."""
    return beam.diagonals is None


def _requests(key: str, element: Element) -> bool:
    return key in element.requests

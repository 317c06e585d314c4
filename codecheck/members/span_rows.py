"""Rows that say how far along a beam they act, as an analysis program's stations do.

Each goes to the section that is there. Rows are added between them where the bars or hoops change, and at each peak.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from codecheck.model import Beam
from codecheck.model.actions import Combination
from codecheck.model.members import QUARTER

from .action_sets import UNDER_END_HOOPS, GivenSet, combination_in
from .span_gaps import at_unreached_cutoffs
from .span_segments import segments_of

_SAME = 1e-6  # of the span


def hoops_change_at(beam: Beam, end: int) -> float:
    """Return the share of the span from one `end`, 1 or 2, at which its hoops give way to those of the middle."""
    hoops = (beam.end_2_section or beam.section if end == 2 else beam.section).hoops
    if hoops and hoops.length and beam.clear_span:
        return min(max(hoops.length / beam.clear_span, QUARTER if hoops.spacing_elsewhere else 0), 0.5)
    return QUARTER


def under_end_hoops(beam: Beam, end: int) -> tuple[float, float] | None:
    """Return the shares of the span from one `end` between which the midspan section still has that end's hoops.

    That section begins where the top bars stop or, if it has another size, at the first of the cut-offs.
    """
    own, middle = beam.end_2_section or beam.section if end == 2 else beam.section, beam.midspan_section
    if middle is None:
        return None
    is_alike = (own.width, own.depth) == (middle.width, middle.depth)
    start = beam.cutoffs.top if is_alike else min(beam.cutoffs.top, beam.cutoffs.bottom)
    stop = hoops_change_at(beam, end)
    return (start, stop) if start < stop - _SAME else None


def with_lengths_under_end_hoops(beam: Beam, sets: Iterable[GivenSet]) -> Iterator[GivenSet]:
    """Yield the `sets` of a beam's rows. Each that lies where `under_end_hoops` says acts at that place too."""
    lengths = [(end, own) for end in (1, 2) if (own := under_end_hoops(beam, end))]
    for one in sets:
        for end, (start, stop) in lengths:
            if one.at is not None and start - _SAME < (one.at if end == 1 else 1 - one.at) < stop:
                one = one._replace(acts_at=one.acts_at | UNDER_END_HOOPS[end])
        yield one


def _with_its_tension(rows: Sequence[Combination]) -> Sequence[Combination]:
    """Return a beam's `rows`. One with no axial load takes its combination's greatest tension, which runs through."""
    least: dict[str, float] = {}
    for row in rows:
        if row.axial_load and row.axial_load < least.get(name := combination_in(row.name), 0):
            least[name] = row.axial_load
    if not least:
        return rows
    return [
        row.changed(axial_load=least.get(combination_in(row.name))) if row.axial_load is None else row for row in rows
    ]


def placed_rows(beam: Beam) -> Sequence[Combination]:
    """Return a beam's rows. Those that give `at` are each put at an end or at midspan, with the rows between them."""
    along: dict[str, list[Combination]] = {}
    given = _with_its_tension(beam.combinations)
    for row in given:
        if row.at is not None:
            along.setdefault(combination_in(row.name), []).append(row)
    rows, placed = [row for row in given if row.at is None], list[Combination]()
    for name, own in along.items():
        placed += (*own, *_between(beam, name, own))
    placed += list(at_unreached_cutoffs(beam, (*rows, *placed)))
    return [*rows, *(one for row in placed for one in _in_its_sections(beam, row))] if placed else given


def _in_its_sections(beam: Beam, row: Combination) -> Iterator[Combination]:
    x = row.at or 0.0
    end, from_end = (1, x) if x <= 0.5 else (2, 1 - x)
    if beam.midspan_section is None and beam.end_2_section is None:
        yield row if row.end or row.midspan else row.changed(**_place(end, from_end > QUARTER))
        return
    bars = beam.cutoffs.top if (row.moment or 0) < 0 else beam.cutoffs.bottom
    hoops = hoops_change_at(beam, end)
    for midspan, sign in ((False, -1), (True, 1)):
        bends, shears = (sign * (from_end - share) > -_SAME for share in (bars, hoops))
        if bends or shears:
            # The bars and the hoops need not change at one place, and a section takes only what it has to carry.
            spared = ({} if bends else {"moment": 0.0}) | ({} if shears else {"shear": 0.0})
            yield row.changed(**_place(end, midspan), **spared)


def _place(end: int, midspan: bool) -> dict[str, Any]:
    return {"midspan": midspan, "end": None if midspan else end}


def _between(beam: Beam, name: str, rows: Sequence[Combination]) -> Iterator[Combination]:
    changes = set()
    if beam.midspan_section or beam.end_2_section:
        shares = (beam.cutoffs.top, beam.cutoffs.bottom)
        changes = {*shares, hoops_change_at(beam, 1), *(1 - share for share in (*shares, hoops_change_at(beam, 2)))}
    for segment in segments_of(rows, beam.clear_span or 0.0):
        start, end = segment.first.at or 0, segment.last.at or 0
        if segment.peaks_at_its_end:
            yield segment.row_at(end, name)
        for x in (*changes, segment.peak):
            if x is not None and start + _SAME < x < end - _SAME:
                yield segment.row_at(x, name)

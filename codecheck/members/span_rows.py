"""Rows that say how far along a beam they act, as an analysis program's stations do.

Each goes to the section that is there. Rows are added between them where the bars or hoops change, and at each peak.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

from codecheck.model import Beam
from codecheck.model.actions import ACTIONS, Combination
from codecheck.model.members import QUARTER

from .action_sets import UNDER_END_HOOPS, GivenSet, combination_in
from .rows import in_order
from .span_gaps import at_unreached_cutoffs, bulge_from_moments, is_in_the_middle

_MISFIT = 0.06  # the share by which the shears may differ from those of a uniform load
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
    start, stop = (
        beam.cutoffs.top if is_alike else min(beam.cutoffs.top, beam.cutoffs.bottom),
        hoops_change_at(beam, end),
    )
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


class _Segment(NamedTuple):
    """The length between two rows. `bulge` is the moment at its middle above the line between theirs."""

    first: Combination
    last: Combination
    bulge: float
    peaks_at_its_end: bool = False

    @property
    def peak(self) -> float | None:
        """The share of the span at which the moment turns, if it does so here."""
        start, end = self.first.at or 0, self.last.at or 0
        share = self.bulge and 0.5 + ((self.last.moment or 0) - (self.first.moment or 0)) / (8 * self.bulge)
        return start + share * (end - start) if 0.01 < share < 0.99 else None

    def row_at(self, x: float, name: str) -> Combination:
        share = (x - (self.first.at or 0)) / ((self.last.at or 0) - (self.first.at or 0))
        pairs = {action: (getattr(self.first, action), getattr(self.last, action)) for action in ACTIONS}
        actions = {action: None if None in (a, b) else a + share * (b - a) for action, (a, b) in pairs.items()}
        if actions["moment"] is not None:
            actions["moment"] += 4 * self.bulge * share * (1 - share)
        return Combination.model_construct(None, name=f"{name} at {x:.2f} of the span".strip(), at=x, **actions)


def _between(beam: Beam, name: str, rows: Sequence[Combination]) -> Iterator[Combination]:
    changes = set()
    if beam.midspan_section or beam.end_2_section:
        shares = (beam.cutoffs.top, beam.cutoffs.bottom)
        changes = {*shares, hoops_change_at(beam, 1), *(1 - share for share in (*shares, hoops_change_at(beam, 2)))}
    for segment in _to_the_ends(list(_segments(rows, beam.clear_span or 0.0))):
        start, end = segment.first.at or 0, segment.last.at or 0
        if segment.peaks_at_its_end:
            yield segment.row_at(end, name)
        for x in (*changes, segment.peak):
            if x is not None and start + _SAME < x < end - _SAME:
                yield segment.row_at(x, name)


def _to_the_ends(segments: list[_Segment]) -> Iterator[_Segment]:
    """Yield the `segments`. Where they stop in the middle of the span, the same load goes on to the end."""
    yield from segments
    for own in segments:
        if own.first.shear is None or not own.bulge:
            continue
        start, end = own.first.at or 0, own.last.at or 0
        if start == min(one.first.at or 0 for one in segments) and is_in_the_middle(start):
            yield _Segment(own.row_at(0.0, ""), own.first, own.bulge * (start / (end - start)) ** 2)
        if end == max(one.last.at or 0 for one in segments) and is_in_the_middle(end):
            yield _Segment(own.last, own.row_at(1.0, ""), own.bulge * ((1 - end) / (end - start)) ** 2)


def _segments(rows: Sequence[Combination], span: float) -> Iterator[_Segment]:
    """Yield the lengths between one combination's stations, with the load along each taken as uniform."""
    stations: dict[float, list[Combination]] = {}
    for row in sorted(rows, key=lambda row: (row.at, in_order(row))):
        stations.setdefault(row.at or 0.0, []).append(row)
    # Programs differ in the sign of shear, so the one in which it is the slope of the moment is found.
    slope = sum(
        ((b[0].moment or 0) - (a[0].moment or 0)) * ((a[0].shear or 0) + (b[0].shear or 0))
        for a, b in pairwise(stations.values())
    )
    sign, is_envelope = -1 if slope < 0 else 1, any(len({row.moment for row in own}) > 1 for own in stations.values())
    is_signed = any((row.shear or 0) < 0 for row in rows)
    # An envelope's moments say nothing of that sign, but the slope falls along a span that is loaded downwards.
    falling = -1 if _middle_shear(stations[min(stations)]) < _middle_shear(stations[max(stations)]) else 1
    steady: list[list[_Segment]] = []
    enveloped: list[_Enveloped] = []
    for (start, firsts), (end, lasts) in pairwise(stations.items()):
        length = (end - start) * span
        if any(row.shear is None for row in (*firsts, *lasts)):
            greatest = {x: max(row.moment or 0 for row in own) for x, own in stations.items()}
            for pick in (max, min) if is_envelope else (max,):
                first, last = (pick(own, key=lambda row: row.moment or 0) for own in (firsts, lasts))
                yield _Segment(first, last, bulge_from_moments(greatest, start, end) if pick is max else 0.0)
        elif is_envelope:
            # Its shears do not go with its moments, so only the sagging side is raised for the load between.
            sizes = [max(abs(row.shear or 0) for row in own) for own in (firsts, lasts)]
            from_sizes = abs(sizes[0] - sizes[1]) * length / 8
            most = _greatest_bulge(firsts, lasts, length, falling if is_signed else None)
            for pick, bulge in ((max, max(from_sizes, most)), (min, 0.0)):
                ends = (pick(own, key=lambda row: row.moment or 0) for own in (firsts, lasts))
                first, last = (row.changed(shear=size) for row, size in zip(ends, sizes, strict=True))
                yield _Segment(first, last, bulge)
                if pick is max and is_signed:
                    slopes = ([falling * (row.shear or 0) * length for row in own] for own in (firsts, lasts))
                    enveloped.append(_Enveloped(_Segment(first, last, bulge), *slopes))
        else:
            # A point load has a row for each side. The shear falls across it, as it does along the span.
            first, last = (
                pick(own, key=lambda row: sign * (row.shear or 0)) for pick, own in ((min, firsts), (max, lasts))
            )
            steady.append(list(_under_their_shears(first, last, length, (sign,) * 2 if is_signed else None)))
    yield from _with_point_loads(steady)
    yield from _under_point_loads(enveloped)


class _Enveloped(NamedTuple):
    """The sagging side of an envelope along a `segment`, and each row's slope times that length, at its two ends."""

    segment: _Segment
    leaving: list[float]
    arriving: list[float]

    @property
    def load(self) -> float:
        """A measure of the greatest load on a unit of its length."""
        fall = max(pick(self.leaving) - pick(self.arriving) for pick in (max, min))
        return fall / ((self.segment.last.at or 0) - (self.segment.first.at or 0)) ** 2


def _under_point_loads(lengths: list[_Enveloped]) -> Iterator[_Segment]:
    """Yield the two sides of a kink in each length of an envelope whose load cannot be uniform."""
    loads = [one.load for one in lengths]
    for n, (segment, leaving, arriving) in enumerate(lengths):
        first, last = segment.first, segment.last
        up, down, rise = max(leaving), min(arriving), (last.moment or 0) - (first.moment or 0)
        around = max(0.0, *loads[max(n - 1, 0) : n], *loads[n + 1 : n + 2]) if len(loads) > 1 else loads[n]
        slack = _MISFIT * max(map(abs, (*leaving, *arriving)))
        fits = (min(leaving) + down) / 2 - slack <= rise <= (up + max(arriving)) / 2 + slack
        if fits and not loads[n] > (1 + _MISFIT) * around:
            continue
        # The neighbours' load is taken as uniform here too, and the rest as at one point.
        start, length = first.at or 0, (last.at or 0) - (first.at or 0)
        fall = around * length**2 if loads[n] > (1 + _MISFIT) * around else 0.0
        if (down := down + fall / 2) < rise < (up := up - fall / 2):
            share = (rise - down) / (up - down)
            moment = (first.moment or 0) + share * up + fall * share * (1 - share) / 2
            kink = segment.row_at(start + share * length, "").changed(moment=moment)
            yield from (_Segment(first, kink, 0.0, peaks_at_its_end=True), _Segment(kink, last, 0.0))


def _middle_shear(rows: Sequence[Combination]) -> float:
    shears = [row.shear or 0 for row in rows]
    return (min(shears) + max(shears)) / 2


def _greatest_bulge(
    firsts: Sequence[Combination], lasts: Sequence[Combination], length: float, sign: int | None
) -> float:
    """Return the most that a uniform load can put any state of an envelope above the line between its greatest moments.

    No state leaves the first station, or comes down to the last, more steeply than its rows' shears allow. `sign` makes
    them the slopes of the moment, and is None if they are only sizes.
    """
    rise = max(row.moment or 0 for row in lasts) - max(row.moment or 0 for row in firsts)
    up, down = (
        max(way * sign * (row.shear or 0) if sign else abs(row.shear or 0) for row in rows)
        for way, rows in ((1, firsts), (-1, lasts))
    )
    return min(up * length - rise, down * length + rise) / 4


def _with_point_loads(lengths: list[list[_Segment]]) -> Iterator[_Segment]:
    """Yield the readings of each length. Load beyond that of its neighbours is at a point, which doubles its bulge."""
    loads = [own[0].bulge / ((own[0].last.at or 0) - (own[0].first.at or 0)) ** 2 for own in lengths]
    for n, (uniform, *kinked) in enumerate(lengths):
        around = max(0.0, *loads[max(n - 1, 0) : n], *loads[n + 1 : n + 2]) if len(loads) > 1 else loads[n]
        if not kinked and loads[n] > (1 + _MISFIT) * around >= 0:
            uniform = uniform._replace(bulge=uniform.bulge * (2 - around / loads[n]))
        yield from (uniform, *kinked)


def _under_their_shears(
    first: Combination, last: Combination, length: float, signs: tuple[int, int] | None
) -> Iterator[_Segment]:
    """Yield the length between two rows under a uniform load, and under a point load if their shears show one.

    `signs` make their shears the slopes of the moment. Shears that are only sizes take the signs that fit best.
    """
    rise = (last.moment or 0) - (first.moment or 0)
    readings = [
        (a * (first.shear or 0) * length, b * (last.shear or 0) * length)
        for a, b in ([signs] if signs else product((1, -1), repeat=2))
    ]
    slack = _MISFIT * max(map(abs, readings[0]))
    start, end = min(readings, key=lambda own: (max(abs(sum(own) / 2 - rise), slack), own[1] - own[0]))
    yield _Segment(first, last, (start - end) / 8)
    if abs((start + end) / 2 - rise) > slack and min(start, end) < rise < max(start, end):
        share = (rise - end) / (start - end)
        yield _Segment(first, last, 0.0)
        x = (first.at or 0) + share * ((last.at or 0) - (first.at or 0))
        kink = first.changed(at=x, moment=(first.moment or 0) + share * start)
        yield _Segment(first, kink, 0.0, peaks_at_its_end=True)
        yield _Segment(kink.changed(shear=last.shear, torsion=last.torsion), last, 0.0)

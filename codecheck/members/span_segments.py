"""The shape of the moment between a beam's stations, under the uniform and point loads that their shears show."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from codecheck.model.actions import ACTIONS, Combination

from .rows import in_order
from .span_gaps import bulge_from_moments, is_in_the_middle

_MISFIT = 0.06  # the share by which the shears may differ from those of a uniform load


class Segment(NamedTuple):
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


def segments_of(rows: Sequence[Combination], span: float) -> Iterator[Segment]:
    """Yield each reading of the lengths between one combination's `rows`, out to the ends of the `span`."""
    return _to_the_ends(list(_segments(rows, span)))


def _to_the_ends(segments: list[Segment]) -> Iterator[Segment]:
    """Yield the `segments`. Where they stop in the middle of the span, the same load goes on to the end."""
    yield from segments
    for own in segments:
        if own.first.shear is None or not own.bulge:
            continue
        start, end = own.first.at or 0, own.last.at or 0
        if start == min(one.first.at or 0 for one in segments) and is_in_the_middle(start):
            yield Segment(own.row_at(0.0, ""), own.first, own.bulge * (start / (end - start)) ** 2)
        if end == max(one.last.at or 0 for one in segments) and is_in_the_middle(end):
            yield Segment(own.last, own.row_at(1.0, ""), own.bulge * ((1 - end) / (end - start)) ** 2)


def _segments(rows: Sequence[Combination], span: float) -> Iterator[Segment]:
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
    steady: list[list[Segment]] = []
    enveloped: list[_Enveloped] = []
    for (start, firsts), (end, lasts) in pairwise(stations.items()):
        length = (end - start) * span
        if any(row.shear is None for row in (*firsts, *lasts)):
            greatest = {x: max(row.moment or 0 for row in own) for x, own in stations.items()}
            for pick in (max, min) if is_envelope else (max,):
                first, last = (pick(own, key=lambda row: row.moment or 0) for own in (firsts, lasts))
                yield Segment(first, last, bulge_from_moments(greatest, start, end) if pick is max else 0.0)
        elif is_envelope:
            # Its shears do not go with its moments, so only the sagging side is raised for the load between.
            sizes = [max(abs(row.shear or 0) for row in own) for own in (firsts, lasts)]
            from_sizes = abs(sizes[0] - sizes[1]) * length / 8
            most = _greatest_bulge(firsts, lasts, length, falling if is_signed else None)
            for pick, bulge in ((max, max(from_sizes, most)), (min, 0.0)):
                ends = (pick(own, key=lambda row: row.moment or 0) for own in (firsts, lasts))
                first, last = (row.changed(shear=size) for row, size in zip(ends, sizes, strict=True))
                yield Segment(first, last, bulge)
                if pick is max and is_signed:
                    slopes = ([falling * (row.shear or 0) * length for row in own] for own in (firsts, lasts))
                    enveloped.append(_Enveloped(Segment(first, last, bulge), *slopes))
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

    segment: Segment
    leaving: list[float]
    arriving: list[float]

    @property
    def load(self) -> float:
        """A measure of the greatest load on a unit of its length."""
        fall = max(pick(self.leaving) - pick(self.arriving) for pick in (max, min))
        return fall / ((self.segment.last.at or 0) - (self.segment.first.at or 0)) ** 2


def _under_point_loads(lengths: list[_Enveloped]) -> Iterator[Segment]:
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
            yield from (Segment(first, kink, 0.0, peaks_at_its_end=True), Segment(kink, last, 0.0))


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


def _with_point_loads(lengths: list[list[Segment]]) -> Iterator[Segment]:
    """Yield the readings of each length. Load beyond that of its neighbours is at a point, which doubles its bulge."""
    loads = [own[0].bulge / ((own[0].last.at or 0) - (own[0].first.at or 0)) ** 2 for own in lengths]
    for n, (uniform, *kinked) in enumerate(lengths):
        around = max(0.0, *loads[max(n - 1, 0) : n], *loads[n + 1 : n + 2]) if len(loads) > 1 else loads[n]
        if not kinked and loads[n] > (1 + _MISFIT) * around >= 0:
            uniform = uniform._replace(bulge=uniform.bulge * (2 - around / loads[n]))
        yield from (uniform, *kinked)


def _under_their_shears(
    first: Combination, last: Combination, length: float, signs: tuple[int, int] | None
) -> Iterator[Segment]:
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
    yield Segment(first, last, (start - end) / 8)
    if abs((start + end) / 2 - rise) > slack and min(start, end) < rise < max(start, end):
        share = (rise - end) / (start - end)
        yield Segment(first, last, 0.0)
        x = (first.at or 0) + share * ((last.at or 0) - (first.at or 0))
        kink = first.changed(at=x, moment=(first.moment or 0) + share * start)
        yield Segment(first, kink, 0.0, peaks_at_its_end=True)
        yield Segment(kink.changed(shear=last.shear, torsion=last.torsion), last, 0.0)

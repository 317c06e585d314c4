"""What a beam's rows leave open: the curve between rows that have no shears, and the cut-offs beyond the last row."""

from collections.abc import Iterator, Mapping, Sequence

from codecheck.model import Beam
from codecheck.model.actions import Combination
from codecheck.model.members import QUARTER
from codecheck.units import MOMENT

from .rows import combination_of


def is_in_the_middle(x: float) -> bool:
    return QUARTER <= x <= 1 - QUARTER


def bulge_from_moments(moments: Mapping[float, float], start: float, end: float) -> float:
    """Return how far a uniform load puts the moment above the line between two stations, midway between them.

    `moments` are those of all the stations, by place. Of two alone, the one in the middle is taken as the peak.
    """
    slope = (moments[end] - moments[start]) / (end - start)
    before, after = [x for x in moments if x < start], [x for x in moments if x > end]
    falls = [0.0]
    if before:
        x = max(before)
        falls.append(((moments[start] - moments[x]) / (start - x) - slope) / (end - x))
    if after:
        x = min(after)
        falls.append((slope - (moments[x] - moments[end]) / (x - end)) / (x - start))
    if not before and not after and is_in_the_middle(end if slope > 0 else start):
        falls.append(abs(slope) / (end - start))
    return max(falls) * (end - start) ** 2 / 4


def at_unreached_cutoffs(beam: Beam, rows: Sequence[Combination]) -> Iterator[Combination]:
    """Yield a row at each cut-off of the bottom bars that a combination's sagging `rows` do not reach.

    The nearest row is taken as the peak of a simple span. The end moments of another combination may not relieve it.
    """
    if beam.midspan_section is None:
        return
    places: dict[str, list[tuple[float, Combination]]] = {}
    for row in rows:
        for x in _places_of(row):
            places.setdefault(combination_of(row), []).append((x, row))
    for name, own in places.items():
        if any(row.at is None and not row.midspan for _, row in own):
            continue  # with an end row, the whole diagram is made from the rows themselves
        for end, cutoff in ((0.0, beam.cutoffs.bottom), (1.0, 1 - beam.cutoffs.bottom)):
            x, nearest = min(own, key=lambda pair: (abs(pair[0] - end), -(pair[1].moment or 0)))
            if (nearest.moment or 0) > 0 and beam.cutoffs.bottom < abs(x - end) <= 1 - QUARTER:
                moment = (nearest.moment or 0) * (1 - ((x - cutoff) / (x - end)) ** 2)
                label = f"{name} at {cutoff:.2f} of the span".strip()
                yield nearest.changed(name=label, at=cutoff, midspan=False, end=None, moment=MOMENT(moment))


def _places_of(row: Combination) -> tuple[float, ...]:
    if row.at is not None:
        return (row.at,)
    return (0.5,) if row.midspan else {None: (0.0, 1.0), 1: (0.0,), 2: (1.0,)}[row.end]

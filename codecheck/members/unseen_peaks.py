"""Adds a row where a moment peaks between those of a combination, and no diagram is drawn through them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from codecheck.model import Beam, Column
from codecheck.model.actions import Combination
from codecheck.units import MOMENT

from .action_sets import AT_ITS_PEAK, combination_in
from .rows import at_each_place, in_order

_Places = Sequence[Sequence[Combination]]  # the rows of one combination at each place
_SHEAR_OF = {"moment": "shear", "moment_y": "shear_y"}
_LONG = 6000.0  # mm; the length of a member that gives none
_SAME = 0.1  # the share by which two sizes may differ and still be taken as equal


def unseen_peaks(member: Beam | Column) -> Iterator[Combination]:
    """Yield a row wherever a shear changes sign between two rows. A beam's own diagrams find the peak of `moment`."""
    rows: dict[str, list[Combination]] = defaultdict(list)
    for row in member.combinations:
        rows[combination_in(row.name)].append(row)
    is_a_beam = isinstance(member, Beam)
    for name, own in rows.items():
        places = at_each_place(sorted(own, key=in_order))
        # Rows that share a place are an envelope's, whose shears do not go with their moments.
        find = _peaks if len(places) == len(own) else _peaks_of_an_envelope
        for moment in () if len(places) < 2 else ("moment_y",) if is_a_beam else _SHEAR_OF:
            for nearest, M in find(places, moment, member.length or _LONG):
                shears = {key: getattr(nearest, key) and 0.0 for key in _SHEAR_OF.values()}
                place = {} if is_a_beam else {"end": None, "midspan": True}
                yield nearest.changed(name=f"{name} {AT_ITS_PEAK}".strip(), **{moment: MOMENT(M)}, **shears, **place)


def _peaks(places: _Places, moment: str, length: float) -> Iterator[tuple[Combination, float]]:
    """Yield each row that is nearest to the peak of a `moment` under a uniform load, with that peak."""
    actions = ((getattr(row, _SHEAR_OF[moment]), getattr(row, moment), row) for (row,) in places)
    known = [(V, M, row) for V, M, row in actions if V is not None and M is not None]
    shears = [V for V, _, _ in known]
    if not (known and min(shears) < 0 < max(shears) and all(shears)):
        return
    least, most = min(map(abs, shears)), max(map(abs, shears))
    is_even = least > (1 - _SAME) * most
    if is_even and len(known) == 2:
        slopes = (abs(known[0][1] + sign * known[1][1]) / length for sign in (1, -1))
        if any(abs(slope - most) < _SAME * most for slope in slopes):
            return  # a steady shear, given as the forces on the two ends
    rise = least**2 * length / (max(shears) - min(shears)) / 2
    far = [M for V, M, _ in known if abs(V) == most]
    for V, M, row in known:
        if abs(V) == least:
            # The moment runs on the way that it came from the steepest row. Equal shears do not show that way.
            for sign in (1, -1) if is_even else {1 if other < M else -1 for other in far}:
                yield row, M + sign * rise


def _peaks_of_an_envelope(places: _Places, moment: str, length: float) -> Iterator[tuple[Combination, float]]:
    """Yield the most that a load along the member can add to each side of an envelope, if its shears show one."""
    shears = [[getattr(row, _SHEAR_OF[moment]) for row in rows] for rows in places]
    if any(None in own for own in shears) or any(getattr(row, moment) is None for rows in places for row in rows):
        return
    load = sum(max(map(pick, shears)) - min(map(pick, shears)) for pick in (max, min))
    if load <= 2 * _SAME * max(abs(V) for own in shears for V in own):
        return
    bulge = load * length / (len(places) - 1) / 8
    for sign in (1, -1):
        extremes = [max(rows, key=lambda row: sign * getattr(row, moment)) for rows in places]
        *_, second, first = sorted(extremes, key=lambda row: (sign * getattr(row, moment), in_order(row)))
        high, low = sign * getattr(first, moment), sign * getattr(second, moment)
        if high - low < 4 * bulge:
            yield first, sign * ((high + low) / 2 + bulge + (high - low) ** 2 / (16 * bulge))

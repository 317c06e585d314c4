"""The places at which a beam is checked, and the section that is at each."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import Any

from codecheck.model import Beam, Loads, Section
from codecheck.model.actions import Combination
from codecheck.units import LENGTH, MOMENT

from .action_sets import BETWEEN, END_1, END_2, MIDDLE, UNDER_END_HOOPS, UNPLACED, combination_in
from .diagrams import fits_a_uniform_load
from .elements import HOGGING, SAGGING, Place
from .member import joined, lacking_shear, peak_of_the_other_moment
from .rows import rows_by_place
from .sections import negligible_size
from .span_rows import hoops_change_at, under_end_hoops

_NO_ROW = (
    "This combination has no midspan row, so its sagging moment and its shear are taken to act there too. "
    "Give a midspan row of the same name."
)
_ONLY_THE_ROWS = (
    "A beam is checked between its rows where those of one name give at, or include one at midspan. A sagging row "
    "with no end row of its name reaches the cut-offs as on a simple span."
)
_CLOSE_ROWS = 0.13  # of the span; between rows this close, a peak is within 2 % of theirs
_NOT_UNIFORM = 1.25  # a shear this many times that of a uniform load shows a load near a support
_DRAPED = "The tendons follow a parabola from the end section to midspan."


def end_sections(beam: Beam) -> tuple[Section, Section]:
    return beam.section, beam.end_2_section or beam.section


def borrows_hoops(beam: Beam) -> bool:
    """Say whether a midspan section says nothing of its hoops, so that what the ends say runs on through it."""
    middle, end = beam.midspan_section, beam.section
    return middle is not None and not (middle.hoops or middle.hoopless) and bool(end.hoops or end.hoopless)


def places_on_beam(beam: Beam) -> list[Place]:
    """Return every place at which a beam's actions are known, or should be."""
    first, second = end_sections(beam)
    count = len(beam.loads.stations) if beam.loads else 1
    if count == 1 and first is second:
        places = [Place("", first, "end", takes=END_1 | END_2)]
    else:
        places = [Place("end 1", first, "end", 0.0, END_1), Place("end 2", second, "end", 1.0, END_2)]
    if beam.combinations:
        places += _in_the_middle(beam, "", x=0.5, takes=MIDDLE)
        places = [place._replace(assumption=_ONLY_THE_ROWS) for place in places]
        places += places_between(beam) + _where_the_hoops_change(beam)
        if open_span := _loaded_between_its_rows(beam):
            lacks = f"a midspan row of {open_span}"
            places.append(Place("midspan", first, "span", 0.5, END_1, takes_shear=False, lacks=lacks))
        if missing_end := _end_without_rows(beam):
            lacks, takes = f"a row for end {missing_end}", END_1 if missing_end == 2 else END_2
            places.append(Place(f"end {missing_end}", first, "end", missing_end - 1.0, takes, lacks=lacks))
        elif all(row.midspan and row.at is None for row in beam.combinations):
            places.append(Place("ends", first, "end", 0.0, MIDDLE, lacks="rows for the ends"))
    if lacks := _needed_for_the_peak(beam):
        places.append(Place("peak", first, "span", 0.5, END_1, takes_shear=False, lacks=lacks))
    if count == 1 and beam.midspan_section:
        facts = {"takes": UNPLACED, "assumption": _NO_ROW} if beam.combinations else {}
        places += _in_the_middle(beam, "midspan", x=0.5, senses=SAGGING, **facts)
        places += _top_cutoff_from_the_ends(beam, beam.midspan_section)
    if count == 1 or not beam.loads:
        return places
    if count == 2 and (loaded := _loaded_in_the_span(beam.loads)):
        lacks = f"loads.{loaded}.moment at both ends and midspan"
        places.append(Place("midspan", beam.midspan_section or first, "span", 0.5, takes_shear=False, lacks=lacks))
    else:
        places[1:1] = _in_the_middle(beam, "midspan", x=0.5)
        places += places_between(beam) + peak_of_the_other_moment(beam, beam.midspan_section or first)
    return places + _where_the_hoops_change(beam) + lacking_shear(beam)


def places_between(beam: Beam) -> list[Place]:
    """Return the places besides its ends and middle at which a beam's moment may govern: its peak, and the cut-offs."""
    first, second = end_sections(beam)
    if beam.midspan_section is None and first is second:
        return [Place("peak", first, "span", takes=BETWEEN, peak_within=(0.0, 1.0))]
    places: list[Place] = []
    for senses, share in ((HOGGING, beam.cutoffs.top), (SAGGING, beam.cutoffs.bottom)):
        facts: dict[str, Any] = {"senses": senses, "takes": BETWEEN, "takes_shear": False}
        own = [
            Place("peak", first, "span", peak_within=(0.0, share)),
            *_in_the_middle(beam, "peak", peak_within=(share, 1 - share)),
            Place("peak", second, "span", peak_within=(1 - share, 1.0)),
        ]
        for end, section, x in (("end 1", first, share), ("end 2", second, 1 - share)):
            name = f"cut-off near {end}"
            sides = _in_the_middle(beam, joined(name, "span side"), x=x)
            if beam.midspan_section:
                sides.append(Place(joined(name, "end side"), section, "span", x))
            own += (_at_a_cutoff(beam, section, side, share) for side in sides)
        places += (place._replace(**facts) for place in own)
    return places


def _top_cutoff_from_the_ends(beam: Beam, middle: Section) -> list[Place]:
    """Return the place where the top bars stop, for actions that say nothing of the span, if it is weaker there."""

    def hogging(section: Section) -> float:
        return sum(bars.area * bars.steel.fy * (section.depth - bars.depth) for bars in section.tension_bars(False))

    takes, share = UNPLACED if beam.combinations else END_1, beam.cutoffs.top
    place = Place("cut-off", middle, "span", share, takes, senses=HOGGING, takes_shear=False, from_the_end=True)
    ends = [end for end in end_sections(beam) if end.tendons or hogging(end) > hogging(middle)]
    return [_at_a_cutoff(beam, end, place, share) for end in ends[:1]]


def _at_a_cutoff(beam: Beam, end: Section, place: Place, share: float) -> Place:
    """Return a place at a cut-off, with its tendons at their depth there, and with what that assumes."""
    said = [] if beam.cutoffs.model_fields_set else ["The bars change at the quarter points; give cutoffs."]
    if (section := _draped(place.section, end, beam.midspan_section, share)) is not place.section:
        said.append(_DRAPED)
    return place._replace(section=section, assumption=" ".join(said))


def section_at(beam: Beam, section: Section, x: float) -> Section:
    """Return one of a beam's sections with its tendons where they are at the share `x` of the span."""
    return _draped(section, end_sections(beam)[x > 0.5], beam.midspan_section, x)


def _draped(section: Section, end: Section, middle: Section | None, share: float) -> Section:
    """Return `section` with the midspan tendons raised to where they are at `share` of the span, if they run on."""
    if middle is None or middle.depth != end.depth or not (middle.prestress and end.prestress):
        return section
    areas = [sum(tendon.area for tendon in one.tendons) for one in (end, middle)]
    if max(areas) > 1.02 * min(areas):
        return section
    at_end, at_middle = (sum(t.force * t.depth for t in one.tendons) / one.prestress for one in (end, middle))
    shift = (at_end - at_middle) * (1 - 2 * share) ** 2
    if abs(shift) < 1:
        return section
    depths = [tendon.depth for tendon in (*end.tendons, *middle.tendons)]
    tendons = (t.changed(depth=LENGTH(min(max(t.depth + shift, min(depths)), max(depths)))) for t in middle.tendons)
    return section.changed(tendons=tuple(tendons))


def _in_the_middle(beam: Beam, name: str, **facts: Any) -> list[Place]:
    """Return a place in the middle part of the span, once for each section that may be there."""
    first, second = end_sections(beam)
    ends = [("", first)] if first is second else [("as end 1", first), ("as end 2", second)]
    middle = beam.midspan_section
    if middle is None:
        return [Place(joined(name, end), section, "span", **facts) for end, section in ends]
    if not borrows_hoops(beam):
        return [Place(name, middle, "span", **facts)]
    return [Place(joined(name, end and f"hoops {end}"), middle, "span", hoops_of=own, **facts) for end, own in ends]


def _where_the_hoops_change(beam: Beam) -> list[Place]:
    """The middle part of the span has its greatest shear where its hoops begin, and where its section does."""
    first, second = end_sections(beam)
    if beam.midspan_section is None and first is second:
        return []
    places = []
    for end, x in ((1, hoops_change_at(beam, 1)), (2, 1 - hoops_change_at(beam, 2))):
        places += _in_the_middle(beam, f"change of hoops near end {end}", x=x, senses=(), takes=BETWEEN)
        if beam.midspan_section and (shares := under_end_hoops(beam, end)):
            name, x = f"change of section near end {end}", shares[0] if end == 1 else 1 - shares[0]
            takes, lender = BETWEEN | UNDER_END_HOOPS[end], (first, second)[end - 1]
            places.append(Place(name, beam.midspan_section, "span", x, takes, senses=(), hoops_of=lender))
    return places


def _needed_for_the_peak(beam: Beam) -> str:
    """Return the key without which the greatest moment between the given places cannot be bounded, if there is one."""
    if not beam.clear_span:
        places = sorted({row.at for row in beam.combinations if row.at is not None})
        if any(b - a > _CLOSE_ROWS for a, b in pairwise(places)):
            return "clear_span"
    for name, moments, shears in _diagrams_of(beam):
        bulge = 4 * (2 * moments[1] - moments[0] - moments[2])  # the fall in the moment's slope along the span
        if abs(bulge) <= 8 * negligible_size(beam.section, MOMENT.dim):
            continue
        if len(shears) == 1 and beam.clear_span:
            steepest = abs(moments[2] - moments[0]) + abs(bulge) / 2
            if abs(shears[0]) * beam.clear_span > _NOT_UNIFORM * steepest:
                return f"{name}shear at both ends and midspan"
        elif len(shears) > 1 and not beam.clear_span:
            loads = filter(None, (abs(shears[0] - shears[-1]), abs(shears[0] + shears[-1])))
            if any(shears) and not any(fits_a_uniform_load(moments, shears, abs(bulge) / W) for W in loads):
                return "clear_span"
    return ""


def _diagrams_of(beam: Beam) -> Iterator[tuple[str, Sequence[float], Sequence[float]]]:
    """Yield the key, the moments and the shears of each case or combination that has three moments."""
    for name, case in beam.loads.cases.items() if beam.loads else ():
        if len(case.moment) == 3:
            yield f"loads.{name}.", case.moment, case.shear
    for places in rows_by_place(beam.combinations).values():
        rows = [own[0] for own in places if len(own) == 1 and None not in (own[0].moment, own[0].shear)]
        if len(rows) == 3:
            yield "", [row.moment or 0 for row in rows], [row.shear or 0 for row in rows]


def _end_without_rows(beam: Beam) -> int | None:
    """Return the end that no row serves, where the rows name the other."""
    at_the_ends = [row for row in beam.combinations if not row.midspan]
    named = {row.end if row.at is None else None for row in at_the_ends}
    return 2 if named == {1} else 1 if named == {2} else None


def _loaded_between_its_rows(beam: Beam) -> str:
    """Return the name of a combination that has rows for end 1 and end 2 alone, unless their shears show no load."""
    rows = [*beam.combinations, *_as_end_rows(beam.combinations)]
    for name, (firsts, middles, lasts) in sorted(rows_by_place(rows).items()):
        for first, last in product(firsts, lasts) if not middles else ():
            if first.end and last.end and first.moment is not None and last.moment is not None:
                slope = abs(last.moment - first.moment) / (beam.clear_span or math.inf)
                if first.shear is None or last.shear is None or max(abs(first.shear), abs(last.shear)) > 1.05 * slope:
                    return name or "the combinations"
    return ""


def _as_end_rows(rows: Sequence[Combination]) -> Iterator[Combination]:
    """Yield, as plain rows of the ends, those with `at` of each combination that has none inside the span."""
    placed = [(combination_in(row.name), row.at, row) for row in rows if row.at is not None]
    inside = {name for name, at, _ in placed if _CLOSE_ROWS < at < 1 - _CLOSE_ROWS}
    for name, at, row in placed:
        if name not in inside:
            yield row.changed(name=name, at=None, midspan=False, end=1 if at < 0.5 else 2)


def _loaded_in_the_span(loads: Loads) -> str:
    """Return the name of a gravity case that bends the beam, whose moment at midspan its ends do not settle."""
    gravity = (
        name for letter in "DLS" for name, case in loads.of_type(letter).items() if any(case.moment + case.shear)
    )
    return next(gravity, "")

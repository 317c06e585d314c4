"""Doubts about moments and shears that cannot be in equilibrium with each other, or with the member's own weight."""

from collections.abc import Iterator, Sequence

from codecheck.calc.doubts import Doubt
from codecheck.model import Beam, Column, Loads, Section
from codecheck.model.actions import LoadCase
from codecheck.model.materials import UNIT_WEIGHT
from codecheck.units import FORCE, MOMENT

from .diagrams import PLANES, Named, is_balanced, largest_in, share_along, values_in
from .usual import doubt

GRAVITY_CASES = ("D", "L", "S")
SAGGING = "Sagging is positive here."


def small_moment(section: Section) -> float:
    """Return about a fiftieth of the cracking moment. Statics says little of less, which may be round-off."""
    return 0.0003 * section.concrete.fc * section.A_g * section.depth


def own_shear(beam: Beam) -> float:
    """Return the shear at each end from the weight of the beam's web."""
    return UNIT_WEIGHT * beam.section.width * beam.section.depth * (beam.clear_span or 0) / 2


def _design_shears(member: Beam | Column) -> list[float]:
    """Return the shears that a member or its rows give, zeros included, but for a zero at midspan, which is usual."""
    if not member.combinations:
        return values_in([member], "shear")
    return values_in((row for row in member.combinations if row.shear or share_along(row) != 0.5), "shear")


def _is_bent_nowhere(beam: Beam) -> bool:
    """Say whether a beam's moments are given, and are all zero. Those at its ends alone are, in a simple span."""
    rows = beam.combinations
    in_span = [row for row in rows if not row.end and row.at not in (0, 1)]
    return bool(values_in(in_span if rows else [beam], "moment")) and not largest_in(rows or [beam], "moment")


def about_design_actions(member: Beam | Column, named: Named) -> Iterator[Doubt]:
    """Yield the doubts about all of a member's design moments and shears, which its `named` rows may give."""
    prefix = "combinations." if named else ""
    moments, shears = values_in(member.combinations or [member], "moment"), _design_shears(member)
    M, V = max(map(abs, moments), default=0), max(map(abs, shears), default=0)
    section, length, is_beam = member.section, member.length, isinstance(member, Beam)
    small = small_moment(section)
    # An analysis may rightly find almost no moment in a column, but nobody would type that.
    of_a_column = 0 if prefix else small if 0 < V < small / section.depth else small / 3
    if 0 < M < (small if is_beam else of_a_column):
        yield doubt(f"{prefix}moment", "{} is next to nothing for this section; check its unit.", MOMENT(M))
    elif is_beam and 0 < V < small / section.depth / 3:
        yield doubt(f"{prefix}shear", "{} is next to nothing for this section; check its unit.", FORCE(V))
    elif isinstance(member, Beam) and needs_a_moment(V, member) and _is_bent_nowhere(member):
        text = "It is zero, though a shear of {} needs a moment that flexure must carry."
        yield doubt(f"{prefix}moment", text, FORCE(V))
    elif M and _shears_count(moments, shears) and length and max(M, V * length) > 10 * small:
        if V * length > 20 * M and not is_balanced(named, length):
            text = "A shear of {} over {} needs far more moment than {}."
            yield doubt(f"{prefix}moment", text, FORCE(V), length, MOMENT(M))
        # A column in single curvature has little shear.
        elif V * length < (0.6 if is_beam else 0.02) * M and not is_balanced(named, length):
            text = "A moment of {} over {} needs far more shear than {}."
            yield doubt(f"{prefix}shear", text, MOMENT(M), length, FORCE(V))


def _shears_count(moments: Sequence[float], shears: Sequence[float]) -> bool:
    """Say whether `shears` can be held against `moments`. Zeros can, unless the moment may be steady."""
    return any(shears) or bool(shears and moments and max(moments) - min(moments) > max(map(abs, moments)) / 2)


def needs_a_moment(V: float, member: Beam | Column) -> bool:
    """Say whether a shear `V` along the whole `member` implies a moment of about that which cracks it, or more."""
    return V * (member.length or 3 * member.section.depth) > 60 * small_moment(member.section)


def is_loaded_between(shears: Sequence[float]) -> bool:
    """Say whether a case's `shears` change sign, as they do under a load between ends that may have no moment."""
    return min(shears, default=0) < 0 < max(shears, default=0)


def about_a_lone_shear(key: str, shears: Sequence[float], member: Beam | Column) -> Iterator[Doubt]:
    """Yield a doubt about the moment `key`, which was left out although the member has these `shears`."""
    V = max(map(abs, shears), default=0)
    if needs_a_moment(V, member):
        yield doubt(key, "It is not given, though a shear of {} needs a moment that flexure must carry.", FORCE(V))


def about_the_sense(
    key: str, ends: Sequence[Sequence[float]], middle: Sequence[float], section: Section
) -> Iterator[Doubt]:
    """Yield a doubt if the moments at a beam's two `ends` and its `middle` are those of a load that acts upwards."""
    if all(ends):
        least = [min(moments) for moments in ends]
        slack = 0.02 * max(map(abs, least)) + small_moment(section)
        if middle and max(middle) < sum(least) / 2 - slack:
            yield doubt(key, f"The middle hogs more than the ends' moments allow under gravity. {SAGGING}")
        elif min(least) > 30 * small_moment(section):
            yield doubt(key, f"Both ends only sag, so the top bars are not checked. {SAGGING}")


def about_the_sizes(loads: Loads, section: Section) -> Iterator[Doubt]:
    """A case that is given in N beside others in kN agrees with itself, and is seen only against the dead load."""

    def size(case: LoadCase) -> float:
        forces = (*case.axial_load, *case.shear, *case.shear_y)
        moments = (*case.moment, *case.moment_y)
        return max([0, *map(abs, forces), *(abs(M) / (3 * section.depth) for M in moments)])

    sizes = {name: size(case) for name, case in loads.cases.items() if not case.pattern}
    for letter in "DLE":
        own = {name: sizes[name] for name in loads.of_type(letter)}
        if own and 0 < max(own.values()) < 0.003 * max(sizes.values()):
            yield doubt(f"loads.{next(iter(own))}", "It is next to nothing beside the other cases; check its units.")


def about_load_cases(member: Beam | Column, loads: Loads) -> Iterator[Doubt]:
    small, is_beam = small_moment(member.section), isinstance(member, Beam)
    gravity, is_bent = {}, any(case.moment for case in loads.cases.values())
    for name, case in loads.cases.items():
        letter = loads.letter_of(name)
        if letter in GRAVITY_CASES and not case.pattern:
            gravity[name] = case
        for moment, shear in PLANES if is_bent else ():
            if not getattr(case, moment):
                yield from about_a_lone_shear(f"loads.{name}.{moment}", getattr(case, shear), member)
        if not member.length or letter == "prestress" or case.pattern:
            continue
        if is_beam and letter in GRAVITY_CASES:
            yield from _about_a_loaded_span(name, case, member.length, small)
        elif letter != "W" or (is_beam and len(set(case.shear)) == 1):  # wind may load a member along its length
            yield from _about_an_unloaded_span(name, case, member.length, small, letter == "E")
    yield from about_the_sizes(loads, member.section)
    yield from _about_the_signs(gravity, small, member.length or 5 * member.section.depth, is_beam)


def _about_an_unloaded_span(name: str, case: LoadCase, length: float, small: float, sways: bool) -> Iterator[Doubt]:
    """With no load along a member, its shear is the slope of its moment."""
    for moment, shear in PLANES:
        moments, V = getattr(case, moment), max(map(abs, getattr(case, shear)), default=0)
        M = max(map(abs, moments), default=0)
        is_given = getattr(case, shear) if sways else _shears_count(moments, getattr(case, shear))
        if not (moments and is_given) or max(M, V * length) < (10 if M else 60) * small:
            continue
        if not M and is_loaded_between(getattr(case, shear)):
            continue
        if len(moments) > 1:
            change = abs(moments[-1] - moments[0])
            least, most = 0.6 * change, 1.6 * change + 0.05 * M
        else:
            least, most = 0.3 * M * sways, 3.2 * M  # as for equal and opposite moments at the ends
        if V * length < least:
            text = "{} is too little for the moments, over a length of {}."
            yield doubt(f"loads.{name}.{shear}", text, FORCE(V), length)
        elif V * length > most:
            text = f"The moments are too small for a shear of {{}} over {{}}, or one has the wrong sign. {SAGGING}"
            yield doubt(f"loads.{name}.{moment}", text, FORCE(V), length)


def _span_moment(case: LoadCase) -> float:
    """Return the moment at midspan above the chord between the ends'."""
    return case.moment[1] - (case.moment[0] + case.moment[2]) / 2


def _least_shear(case: LoadCase, end: int) -> float:
    """Return a shear that the half of the span at `end` must carry throughout, under loads that all act downwards."""
    own, middle, other = case.shear[end], case.shear[1], case.shear[2 - end]
    if own * other < 0:
        return min(abs(own), abs(middle)) if own * middle > 0 else 0
    # These may be sizes alone. The shear keeps its sign in one half at least, so the one that changes more is tried.
    changes_more = abs(case.moment[1] - case.moment[end]) >= abs(case.moment[1] - case.moment[2 - end])
    return min(map(abs, case.shear)) if changes_more else 0


def _about_a_loaded_span(name: str, case: LoadCase, length: float, small: float) -> Iterator[Doubt]:
    key = f"loads.{name}"
    M, V = max(map(abs, case.moment), default=0), max(map(abs, case.shear), default=0)
    # Moments of zero at the ends alone are those of a simple span.
    is_given = (M or len(case.moment) == 3) and _shears_count(case.moment, case.shear)
    if len(case.moment) == 3 and _span_moment(case) < -max(small, 0.1 * M):
        yield doubt(f"{key}.moment", f"These are the moments of a load that acts upwards. {SAGGING}")
    elif not is_given or max(M, V * length) < (10 if M else 60) * small:
        return
    elif V * length > 25 * M:
        yield doubt(
            f"{key}.moment", "A shear of {} over {} needs far more moment than {}.", FORCE(V), length, MOMENT(M)
        )
    elif V * length < 0.6 * (max(case.moment) - min(case.moment) if len(case.moment) > 1 else M):
        yield doubt(f"{key}.shear", "{} is too little for the moments, over a span of {}.", FORCE(V), length)
    elif len(case.moment) == 3 and len(case.shear) == 3:
        # Under loads that all act downwards, the moment changes along each half by no more than the end's shear allows.
        for end, side in ((0, "first"), (2, "second")):
            steepest = max(abs(case.shear[end]), abs(case.shear[1])) * length / 2
            change = abs(case.moment[1] - case.moment[end])
            if change > 1.5 * steepest + 0.1 * M:
                yield doubt(f"{key}.shear", f"The shears are too small for the moments in the {side} half of the span.")
            elif change < max(
                0.25 * abs(case.shear[end] + case.shear[1]) * length / 4 - 0.1 * M,
                0.85 * _least_shear(case, end) * length / 2 - 3 * small,
            ):
                text = f"The moments change too little for the shears in the {side} half of the span. {SAGGING}"
                yield doubt(f"{key}.moment", text)


def _about_the_signs(gravity: dict[str, LoadCase], small: float, length: float, is_beam: bool) -> Iterator[Doubt]:
    """Cases that follow different conventions of sign cancel where they should add."""
    conventions: dict[str, bool] = {}
    for name, case in gravity.items():
        if len(case.moment) > 1 and case.shear:
            rise, V = case.moment[1] - case.moment[0], case.shear[0]
            if len(case.moment) == 3 and len(case.shear) == 3:
                rise, V = _span_moment(case), case.shear[0] - case.shear[2]
            if min(abs(rise), abs(V) * length) > 3 * small and (len(case.moment) == 3 or not is_beam):
                conventions[name] = rise * V > 0
    if len(set(conventions.values())) > 1:
        first = next(iter(conventions))
        other = next(name for name, convention in conventions.items() if convention != conventions[first])
        yield doubt(f"loads.{other}.shear", f"Its sign follows another convention than that of case {first}.")
    if is_beam and (dead := gravity.get("D")) and (live := gravity.get("L")):
        for action, least in (("moment", 3 * small), ("shear", 3 * small / length)):
            pairs = [
                p for p in zip(getattr(dead, action), getattr(live, action), strict=False) if min(map(abs, p)) > least
            ]
            if pairs and all(D * L < 0 for D, L in pairs):
                yield doubt(f"loads.L.{action}", "The live load acts against the dead load. Check their signs.")

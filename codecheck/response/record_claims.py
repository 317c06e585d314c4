"""Holds the peak and the duration that a ground motion's header states against the samples that were read."""

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

import numpy as np

from codecheck.units import GRAVITY, Array

from .record_channels import Caution, Claim
from .record_units import NUMBER, SCALED_UNIT, UNIT_PATTERN, factor_of, seconds_in

# A title often quotes the peak of another processing of the same motion, which differs a little.
_PEAK_TOLERANCE, _DURATION_TOLERANCE = 0.05, 0.02
_GRAVITY_TOLERANCE = 0.025  # g may be rounded to 10 m/s²
_USUAL_UNITS = (GRAVITY, 10.0)  # g and gal, in mm/s². A bare figure may also be in the samples' own unit.
_FIGURE = (
    r"(?: ?[(\[](?P<bracketed>[^)\]]*)[)\]]|(?: in |_| ?/ ?(?=[a-z]))(?P<joined>[^\s:=]+))?"
    r"[ \"]*(?:[:=,;]|of|is)?[ \"]*"
    rf"(?P<number>[-+]?\d+,\d+(?![\d.])|{NUMBER})(?:[,;\t](?={UNIT_PATTERN}))? ?"
)
_PEAK = re.compile(
    r"(?<![a-z_])(?:(?P<plain>pga|最大加速度"
    r"|(?:peak|m[aá]x(?:imum)?\.?) (?:ground |abs\w*\.? )?acc[a-z]*\.?|peak value|a_?max)"
    rf"|peak|m[aá]x(?:imum)?\.?(?: value)?|最大値?|(?:normali[sz]ed|scaled) to){_FIGURE}",
    re.I,
)
_DURATION = re.compile(
    r"(?<![a-z])(?:(?P<plain>duration(?: time| of (?:the )?record)?|duraci[oó]n|durée|dauer|継続時間)"
    rf"|record length|^\W*length(?= ?[:=])|length of (?:the )?record|total time){_FIGURE}",
    re.I,
)
# These words make a figure that of something other than the whole of these samples.
_OTHER_THING = re.compile(
    r"original|unscaled|uncor|\braw\b|target|design|analysis|spectr|sensor|range|trigger|time (?:of|at|to)"
    r"|significant|bracket|strong\W*(?:motion|shaking|phase)?\W*$|effective|uniform|arias|pulse|event|source|rupture"
    r"|\b5 ?%? ?(?:-|to) ?[79]5",
    re.I,
)
_IN_A_TITLE = re.compile(
    r"(?<![\w./^*×+-])(?P<figure>(?P<number>\d{0,5}\.?\d{1,8}) ?(?P<unit>[a-z%][^\s(),;\[\]]*))",
    re.I,
)
CONVERSION = re.compile(
    r"(?:(?P<divides>divide)|multiply)(?: [a-z]+){0,2} by (?P<number>(?=[\d.]*[1-9])\d{0,9}\.?\d{1,9}) "
    rf"(?:for|to (?:get|obtain|give|convert (?:in)?to)) (?:(?:values in|units of) )?(?P<unit>{UNIT_PATTERN})",
    re.I,
)
# After these words, an acceleration describes the instrument, the unit or the hazard.
_NO_PEAK = re.compile(
    r"unit|scale\b|instrument|meter|fba|resolution|noise|offset|threshold|level|rms|mean|zone|hazard|\bs_?(?:a|d?[s1])\b",
    re.I,
)


def _figures(pattern: re.Pattern[str], lines: list[str]) -> Iterator[tuple[float, float, str, bool]]:
    """Yield each labelled number, how far rounding may have moved it, its unit, and whether the label is plain."""
    for line in lines:
        for found in pattern.finditer(line):
            before, after = re.split(r"[,;]", line[: found.start()])[-1], line[found.end() :]
            if _OTHER_THING.search(before) or _OTHER_THING.match(after.partition("(")[2]):
                continue
            number = found["number"].lower().replace(",", ".").replace("d", "e")
            if re.search(r"e[-+]?\d{3}", number) or not 0 < abs(float(number)) < 1e12:
                continue
            following = SCALED_UNIT.match(after) or re.match(r"[^\s,;()]*(?<!\.)", after)
            unit = found["bracketed"] or found["joined"] or (following[0] if following else "")
            rounding = 0.5 * 10.0 ** int(Decimal(number).as_tuple().exponent)
            yield abs(float(number)), rounding, unit, bool(found["plain"])


def _peaks_in_titles(lines: list[str]) -> Iterator[Claim]:
    """Yield each peak that has no label, as in "Kobe NS (0.83g)"."""
    for line in lines:
        for found in _IN_A_TITLE.finditer(line):
            before, unit, number = line[: found.start()], found["unit"], float(found["number"])
            is_a_unit = SCALED_UNIT.fullmatch(found["figure"])  # as "0.01 g" is
            if is_a_unit or not SCALED_UNIT.fullmatch(unit) or _OTHER_THING.search(before) or _NO_PEAK.search(before):
                continue
            # A whole number of g is a sensor's range, a station's name, or the value of g itself.
            in_g = number * factor_of(unit) / GRAVITY
            if not math.isclose(in_g, round(in_g), rel_tol=0.002):
                rounding = 0.5 * 10.0 ** -len(found["number"].partition(".")[2])
                yield Claim("peak", f"{number:g} {unit}", number, rounding, (factor_of(unit),))


def _conversions(lines: list[str]) -> Iterator[Claim]:
    """Yield the unit that each note such as "divide by 9.81 for g" says the samples are in."""
    for found in (found for line in lines for found in CONVERSION.finditer(line)):
        number = float(found["number"])
        size = factor_of(found["unit"]) * (1 / number if found["divides"] else number)
        yield Claim("unit", f"{number:g}", number, 0, (size,))


def labels_with_values(lines: list[str]) -> Iterator[str]:
    """Yield "label = value" for each column of a small table that has its labels on one line and values on the next."""
    for upper, lower in pairwise(re.split(r"[,;\t|]", line) for line in lines):
        if len(upper) == len(lower) > 1:
            cells = zip(upper, map(str.strip, lower), strict=True)
            yield from (f"{label.strip()} = {value}" for label, value in cells if re.fullmatch(NUMBER, value))


def claims_in(lines: list[str]) -> tuple[Claim, ...]:
    """Return the peaks, durations and conversions that the normalised `lines` of a header state."""
    claims, lines = [], [*lines, *labels_with_values(lines)]
    for number, rounding, unit, is_plain in _figures(_PEAK, lines):
        if SCALED_UNIT.fullmatch(unit):
            claims.append(Claim("peak", f"{number:g} {unit}", number, rounding, (factor_of(unit),)))
        elif is_plain and unit in ("", "at"):
            claims.append(Claim("peak", f"{number:g}", number, rounding, _USUAL_UNITS))
    claims = claims or list(_peaks_in_titles(lines))
    for number, rounding, unit, is_plain in _figures(_DURATION, lines):
        size = seconds_in(unit)
        if size or (is_plain and not unit):
            claims.append(Claim("duration", f"{number:g} {unit or 's'}", number, rounding, (size or 1.0,)))
    return (*claims, *_conversions(lines))


def _agrees(claim: Claim, least: float, most: float, tolerance: float) -> bool:
    slack = claim.rounding + tolerance * claim.number
    return any(least / size - slack <= claim.number <= most / size + slack for size in claim.sizes)


def doubts_about_claims(
    claims: tuple[Claim, ...], samples: Array, step: float, peaks: list[float], unit: float
) -> list[Caution]:
    """Return a doubt if no stated peak is that of the samples, and likewise for a conversion and a duration.

    Args:
        claims: what the header states.
        samples: the accelerations that are used.
        step: the time between them, in seconds.
        peaks: their peak in mm/s², and then those of the components that share the header.
        unit: the size in mm/s² of the unit that the samples are written in.
    """
    cautions = []
    stated = [claim for claim in claims if claim.what == "peak"]
    stated += [claim._replace(sizes=(unit,)) for claim in stated if claim.sizes == _USUAL_UNITS]
    if stated and not any(_agrees(claim, peak, peak, _PEAK_TOLERANCE) for claim in stated for peak in peaks):
        text = f"Its header gives a peak of {stated[0].text}, but its samples reach {peaks[0] / GRAVITY:.4g} g"
        cautions.append(Caution(f"{text}; check their unit and scale.", "unit"))
    for claim in claims:
        if claim.what == "unit" and not math.isclose(claim.sizes[0], unit, rel_tol=_GRAVITY_TOLERANCE):
            cautions.append(Caution(f"Its header gives a scale factor of {claim.text}, which is not applied.", "file"))
    if stated := [claim for claim in claims if claim.what == "duration"]:
        moves = samples != 0  # a duration may leave out the zeros that pad a record
        shortest = len(samples) - 1 - int(np.argmax(moves)) - int(np.argmax(moves[::-1]))
        if not any(_agrees(claim, shortest * step, len(samples) * step, _DURATION_TOLERANCE) for claim in stated):
            text = (
                f"Its header gives a duration of {stated[0].text}, but {len(samples)} points at {step:g} s last "
                f"{(len(samples) - 1) * step:g} s; check the step, and whether the file is whole."
            )
            cautions.append(Caution(text, "step"))
    return cautions

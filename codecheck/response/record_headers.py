"""What the lines above a ground motion's samples declare. A word in a title declares nothing."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from .record_channels import Caution, Claim
from .record_claims import CONVERSION, claims_in, labels_with_values
from .record_scales import doubts_about_multipliers
from .record_units import (
    NUMBER,
    SCALED_UNIT,
    UNIT_PATTERN,
    factor_of,
    other_motion,
    seconds_in,
    units_in,
    with_plain_numbers,
)

ACCELERATION_WORD = r"(?<![a-z])(?:acc(?:n|el[a-zé]*|él[a-zé]*)?|acel[a-zó]*|beschleunigung)(?![a-z])|加速度"
TIME_WORD = r"(?<![a-z])(?:times?|tiempo|tempo|temps|zeit)(?![a-z])|時間|時刻"
_PEAK_WORD = re.compile(
    r"(?<![a-z])(?:pg[avd]|peak|a?m[aá]x\w*|(?<![(\[_])min(?![,;\t] ?[a-z])|rms|full.?scale|range|trigger)(?![a-z])"
    r"|最大",
    re.I,
)
_MOTION_WORDS = {
    "velocity": re.compile(r"(?<![a-z])(?:vel(?:oc\w*)?|vitesse|geschwindigkeit)(?![a-z])|(?<!加)速度", re.I),
    "displacement": re.compile(r"(?<![a-z])(?:disp?|displ(?:acements?)?|despl\w*)(?![a-z])|変位", re.I),
}
_UNIT_WORD = r"(?:units?|unidad(?:es)?|unit[éeà]s?|einheit(?:en)?)(?![a-z])|単位"
_DECLARES_UNITS = re.compile(
    rf"(?:^\W*|[,;(\[] ?|\b(?:in|data|the|all|output|amplitude) |(?:{ACCELERATION_WORD})[ _]?)(?:{_UNIT_WORD})"
    # A label ends at its colon, but in "units of g. Filter: none" the colon belongs to the next item.
    rf"(?:(?:(?!{UNIT_PATTERN})[^:=\d]){{0,30}}[:=]|[^:=\d.,;]{{0,30}}[:=](?= ?{UNIT_PATTERN})"
    rf"| (?:of|are|is|in)\b| ?[,;(\[]|(?= \S+$| {UNIT_PATTERN}))[ ,;\"'(\[]*(?:in (?![/]))?",
    re.I,
)
_STATES_UNIT = re.compile(
    rf"(?:{ACCELERATION_WORD}|\b(?:data|values|samples|record|amplitudes?)\b|^\W*(?=in ))"
    r"(?:[^,;:=()\[\]]{0,40}?(?:\b(?:in|en|(?:fractions?|multiples?) of) |[(\[])|[:=] ?)",
    re.I,
)
_CHANGED_TO = re.compile(r"\b(?:converted|changed|rescaled)(?: from \S+)? (?:in)?to (?:units of )?|(?:->|=>|→) ?", re.I)
_OVER_GRAVITY = re.compile(r"(?:(?:normali[sz]ed|divided) (?:by|with)|fractions? of) (?:g|gravity)\b(?! ?[=/])", re.I)
# A label may carry its unit in brackets before the value, or the value may carry it.
_VALUE = rf"\.? ?(?:[(\[]([^)\]]*)[)\]])?[ \"]*(?:[:=,;]|of)?[ \"]*({NUMBER}(?:,\d+)?) ?([^\W\d]*)"
_STEP = re.compile(
    r"(?<![a-z])(?:dt|delta[ _]?t|δt|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period)"
    rf"|(?:record\w*|data)[ _](?:interval|step)|intervalo de muestreo|時間刻み|^\W*step){_VALUE}",
    re.I,
)
_RATE = re.compile(
    rf"(?:sampl\w+[ _](?:rate|freq\w*)|(?:samples|points|pts)(?: per |/)s(?:ec\w*)?(?= ?[:=])|\b(?:sps|fs)(?= ?[:=])"
    rf"|(?:vel\.?|velocidad|frecuencia) de muestreo|サンプリング周波数){_VALUE}",
    re.I,
)
_COUNTED = r"(?:(?:data|time|acc\w*)[ _]?)?(?:points|pts|samples|values|steps|rows|readings)"
_COUNT = re.compile(
    rf"(?:npts|ndata|(?:\b(?:number|num|no|nr|n|total)|#)\.?[ _]?(?:of[ _])?(?:{_COUNTED}|(?<!no)(?<!no[ _])data)"
    rf"|\b(?:data|sample|point|row)[ _]?count|n[uú]mero de (?:datos|muestras|puntos)|データ(?:点|個)?数){_VALUE}",
    re.I,
)
# These are also words of titles, so they count only as labels. A small "N" may be the order of a filter.
_COUNT_LABEL = re.compile(
    rf"(?:(?:^\W*|[,;] ?)(?:{_COUNTED}|count|npt|data[ _]length)(?= ?[:=])|^\W*n(?= ?= ?\d[\d,]{{2}})){_VALUE}", re.I
)
_COUNT_FIRST = re.compile(rf"(?:^\W*|[,;:] )()(\d{{3,}}) {_COUNTED}()(?= ?(?:$|[,;]|at |@))", re.I)
_RESAMPLED = re.compile(
    r"(?:(?:re|down|up|sub)-?sampled|decimated|interpolated)(?: from [^,;]{1,20}?)? (?:to|at) (?:[a-zδ _]{1,20}=? ?)?"
    rf"()({NUMBER}(?:,\d+)?) ?(k?hz|sps|samples(?= ?/| per)|m?s(?:ec\w*)?)(?![a-z])",
    re.I,
)
# A step or a rate may stand with no label, as in "2000 points at 0.02 s" or "50 sps".
_UNLABELLED = re.compile(
    rf"(?:{_COUNTED} ?(?:at|@|every|spaced at) (?:intervals of )?|sampled (?:at|every) "
    r"|(?<![\w.])(?=[\d.]+ ?(?:sps|samples ?(?:/|per))))"
    rf"()({NUMBER}(?:,\d+)?) ?(k?hz|sps|samples(?= ?/| per)|m?s(?:ec\w*)?)(?![a-z])",
    re.I,
)
_THINNED = re.compile(
    r"(?:decimated|(?:down|sub)-?sampled|thinned)(?: by| with)(?: a factor(?: of)?)? \d"
    r"|(?:decimation|(?:down|sub)-?sampling|thinning)(?: factor| ratio)?(?: of| by| ?[:=])? ?(?!1\b)\d"
    r"|(?:dt|step|interval|rate)\b[^,;]{0,20}\d[a-z ]{0,5}(?:->|=>|→) ?[\d.]+"
    r"|every (?:\d+(?:nd|rd|th)|other|second|third|fourth|fifth) (?:sample|point)",
    re.I,
)
# A step that is described so is not that of the samples in the file.
_OTHER_STEP = (
    r"(?<![a-z])(?:orig(?:inal(?:ly)?)?|raw|native|previous|analys[ie]s|integration|solver|simulation)(?![a-z])"
)
_OTHER_BEFORE = re.compile(rf"{_OTHER_STEP}(?:[ _.]+[a-z]+){{0,2}}[ _.:]*$", re.I)
_OTHER_AFTER = re.compile(rf" ?(?:[(\[]|for |in )(?:for |in )?(?:the )?{_OTHER_STEP}(?![^,;)\]]*\d)", re.I)
_SCALE = re.compile(
    r"(?:scal\w+[ _]?factor|(?:conversion|calibration|amplitude|multipl\w+)[ _](?:factor|constant)|multiplier"
    r"|(?:multipl(?:y|ied)|divided?|scale|scaled)(?: [a-z]+){0,3} by(?: a factor)?|factor de escala|倍率|スケール\w*"
    r"|(?<![a-z])(?:amplitude|record|motion|mce[ _]?r?|dbe|[su]ls)[ _](?:scale|scaling|factor)"
    r"|^\W*(?:scale|scaling|factor)(?= [\d.]+$)"
    # These are also words of titles, as in "SF 1971", so they count only as labels.
    rf"|(?:(?<![a-z])(?:s\.?f|gain)|(?:^\W*|[,;] ?)(?:scale|scaling|factor))(?=\.? ?[:=]|,)){_VALUE}",
    re.I,
)
_UNIT_OF_PEAK = re.compile(
    r"(?<=[ :=])[^\s:=,;]+ (?:[(\[](?:for )?|for )(?:the )?(?:pga|peaks?|max\w*)[a-z ]*[)\]]?(?:[,;] ?|$)", re.I
)
_TIME_UNIT = re.compile(
    # In "Sampling time: 0.01 s" and "Record time (min): 2" the unit is that of one value.
    rf"(?:{TIME_WORD})(?: units? ?[:=] ?|(?: units?)?(?: ?[(\[] ?| ?[:=] ?(?![ \d.])| in |_))"
    r"([^,;:=()\[\]]++)(?![)\]]? ?[:=] ?[-+.\d])",
    re.I,
)
_LEAST = re.compile(r"\bmin\b(?=[. ]*[-+:=\d]|\.? [a-z])", re.I)  # as in "dt = 0.02 min = -0.3", which gives no minutes
_BARE_TITLE = re.compile(
    rf"\W*(?:(?:ground|registro de|record of) )?(?:{'|'.join(word.pattern for word in _MOTION_WORDS.values())})"
    r"(?: (?:record|data|time|history|series))*(?: ?[(\[][^)\]]*[)\]])?\W*",
    re.I,
)


class Header(NamedTuple):
    """What a header declares. The step, the count and the unit of time are None if it is silent.

    Attributes:
        units: each unit of acceleration that it declares.
        step: the time between samples, in seconds.
        samples: the number of samples.
        time_unit: the size in seconds of the unit of the times.
        instead: "velocity" or "displacement", if it says that the file holds one and not acceleration.
        mentioned: the units of acceleration that it names anywhere, as in a peak value.
        cautions: what is odd about it.
        claims: the figures that it states.
        no_step: why a step that it gives was passed over.
    """

    units: list[str]
    step: float | None
    samples: int | None
    time_unit: float | None
    instead: str
    mentioned: list[str]
    cautions: tuple[Caution, ...]
    claims: tuple[Claim, ...]
    no_step: str

    def with_step(self, step: float) -> "Header":
        """Return the header with the `step` that stands beside its count, and a doubt if its words give another."""
        if not self.step or math.isclose(step, self.step, rel_tol=0.01):
            return self._replace(step=step)
        others = (caution for caution in self.cautions if caution.key != "step")
        return self._replace(step=step, cautions=(*others, _two_steps(step, self.step)))

    def against(self, unit: str) -> tuple[Caution, ...]:
        """Return a doubt if the header declares another unit than the `unit` that is used."""
        others = [other for other in self.units if not math.isclose(factor_of(other), factor_of(unit))]
        return (Caution(f"Its header gives both {others[0]} and {unit}; {unit} is used.", "unit"),) if others else ()


def is_aside(line: str) -> bool:
    """Say whether a `line` is about a peak, the speed of sampling or shear waves, and so names no column."""
    return bool(_RATE.search(line) or _PEAK_WORD.search(line) or re.search(r"(shear|\b[sp]).wave", line, re.I))


def motion_named(text: str) -> str:
    """Return "velocity" or "displacement" if `text` names one and does not name acceleration."""
    if re.search(ACCELERATION_WORD, text, re.I):
        return ""
    return next((motion for motion, word in _MOTION_WORDS.items() if word.search(text)), "")


def _after(pattern: re.Pattern[str], line: str) -> list[str]:
    """Return what follows each match of `pattern`, but for those that describe a peak."""
    return [
        line[found.end() :]
        for found in pattern.finditer(line)
        if not _PEAK_WORD.search(re.split(r"[,;]|\. ", line[: found.start()])[-1] + " " + found[0])
    ]


def _declared_units(line: str) -> list[str]:
    changed_to = [first[0] for rest in _after(_CHANGED_TO, line) if (first := SCALED_UNIT.match(rest))]
    if re.search(r"convert|\boriginal(?:ly| data| units?)", line, re.I):
        return changed_to  # any other unit may be one that the samples once had
    units, line = [], _UNIT_OF_PEAK.sub("", line)
    for rest in _after(_DECLARES_UNITS, line):
        first = SCALED_UNIT.match(rest)
        units += [first[0]] if first else units_in(_PEAK_WORD.split(rest)[0])[:1]
    for rest in _after(_STATES_UNIT, line):
        # In "acceleration (gal): 266" the unit is that of one value.
        if (first := SCALED_UNIT.match(rest)) and not re.match(r"[)\]]? ?[:=] ?[-+.\d]", rest[first.end() :]):
            units.append(first[0])
    return changed_to + units if units else []


def _number(found: re.Match[str]) -> float:
    # After a number that has a point, a comma begins the next item.
    number = found[2].partition(",")[0] if "." in found[2] else found[2].replace(",", ".")
    return float(number.lower().replace("d", "e"))


def _labelled(pattern: re.Pattern[str], lines: list[str]) -> Iterator[float]:
    """Yield each number that has the label in `pattern`."""
    return (_number(found) for line in lines for found in pattern.finditer(with_plain_numbers(line)))


def _steps(lines: list[str]) -> Iterator[tuple[float, bool]]:
    """Yield each step in seconds, the likeliest first, and whether it is given as that of these samples."""
    lines = [with_plain_numbers(line) for line in lines]
    for pattern in (_RESAMPLED, _STEP, _RATE, _UNLABELLED):
        for line in lines:
            for found in pattern.finditer(line):
                number, unit = _number(found), found[1] or found[3]
                if number <= 0:
                    continue
                size = seconds_in(unit)  # some call the interval a rate
                is_interval = size or (pattern is _STEP and not unit.lower().endswith("hz"))
                step = number * (size or 1) if is_interval else 1 / number / (1000 if unit.lower() == "khz" else 1)
                is_other = _OTHER_BEFORE.search(line, 0, found.start()) or _OTHER_AFTER.match(line, found.end())
                yield step, pattern is _RESAMPLED or not is_other


def _two_steps(preferred: float, other: float) -> Caution:
    """Return the doubt about a header that gives a `preferred` step and an `other`, in seconds."""
    return Caution(f"Its header gives steps of both {preferred:g} s and {other:g} s; the first is preferred.", "step")


def _step(lines: list[str]) -> tuple[float | None, str, list[Caution]]:
    """Return the step in seconds, or else why one was passed over, and a doubt if the header gives two."""
    steps = list(_steps(lines))
    own = [step for step, is_own in steps if is_own]
    if not own:
        why = f"the header's step of {steps[0][0]:g} s is that of an original or of an analysis" if steps else ""
        return None, why, []
    if thinned := next(filter(None, map(_THINNED.search, lines)), None):
        text = f"Its header says {thinned[0]!r}, so its step of {own[0]:g} s may be that from before."
        return own[0], "", [Caution(text, "step")]
    others = [step for step in own if not math.isclose(step, own[0], rel_tol=0.01)]
    return own[0], "", [_two_steps(own[0], other) for other in others[:1]]


def _count(lines: list[str]) -> int | None:
    """Return the number of samples that a header gives, other than that of an original or of an analysis."""
    patterns = (_COUNT, _COUNT_LABEL, _COUNT_FIRST)
    for found in (found for pattern in patterns for line in lines for found in pattern.finditer(line)):
        is_rate = re.match(r" ?(?:/|k?hz|sps|per\b)", found.string[found.end(2) :], re.I)
        is_time = seconds_in(found[1] or found[3])
        if not (is_rate or is_time or _OTHER_BEFORE.search(found.string, 0, found.start())):
            is_grouped = re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", found[2])
            count = float(re.sub("[.,]", "", found[2])) if is_grouped else _number(found)
            if count.is_integer() and count > 1:
                return int(count)
    return None


def _instead(lines: list[str]) -> str:
    for line in lines:
        # PEER's older files give all three peaks on the line that says what the samples are.
        if (title := re.match(r"\w+ time (?:history|series) in units", line, re.I)) and motion_named(title[0]):
            return motion_named(title[0])
        for rest in _after(_DECLARES_UNITS, line):
            if motion := other_motion(rest.rstrip(" .,;\"')]")):
                return motion
    return motion_named(" ".join(line for line in lines if not is_aside(line)))


def _about_the_title(lines: list[str]) -> list[Caution]:
    """Doubt a title that says only "Velocity" or the like, in a header that otherwise speaks of acceleration."""
    title = next(filter(_BARE_TITLE.fullmatch, lines), "")
    is_a_list = any(re.fullmatch(rf"\W*(?:{ACCELERATION_WORD})(?: ?\(.*\))?\W*", line, re.I) for line in lines[:-1])
    return [titled_as(motion_named(title))] if motion_named(title) and not is_a_list else []


def titled_as(motion: str) -> Caution:
    """Return the doubt about a title that names another `motion` than acceleration."""
    return Caution(f"Its title speaks of {motion}, but its samples are taken as accelerations.", "file")


def read_header(lines: list[str]) -> Header:
    """Return what the normalised `lines` of a header declare."""
    units = [unit for line in lines for unit in _declared_units(_OVER_GRAVITY.sub("values in g", line))]
    about_time = [_LEAST.sub("least", line) for line in lines]
    step, no_step, cautions = _step(about_time)
    instead = "" if units else _instead(lines)
    cautions += [] if instead else _about_the_title(lines)
    unconverted = [CONVERSION.sub("", line) for line in lines]  # a conversion is held against the unit, as a claim
    if scale := next(
        (scale for scale in _labelled(_SCALE, [*unconverted, *labels_with_values(lines)]) if scale != 1), None
    ):
        cautions.append(Caution(f"Its header gives a scale factor of {scale:g}, which is not applied.", "file"))
    else:
        cautions += doubts_about_multipliers(lines)
    time_units = (
        seconds_in(found[1].strip()) or seconds_in(re.split(r"[\W\d_]", found[1])[0])
        for line in about_time
        for found in _TIME_UNIT.finditer(line)
    )
    listed = (
        seconds_in(word)
        for line in about_time
        for rest in _after(_DECLARES_UNITS, line)
        for word in re.split(r"[ ,;()]+", rest)
    )
    return Header(
        units,
        step,
        _count(lines),
        next(filter(None, time_units), None) or next(filter(None, listed), None),
        instead,
        [unit for line in lines for unit in units_in(line, of_values=True)],
        tuple(cautions),
        claims_in(lines),
        no_step,
    )

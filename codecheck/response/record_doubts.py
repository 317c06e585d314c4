"""What is implausible in a ground motion, whatever its source."""

import math
from collections.abc import Iterator

from codecheck.units import GRAVITY, Array

from .record_channels import Caution

# Peaks in g. A network's own file may hold any real motion, from a distant tremor to the strongest on record. Where
# the unit was typed, the range is narrower, so as to catch g taken for gal and most of m/s² taken for g.
_ANY_REAL_PEAK, _USUAL_PEAK = (0.0001, 5.0), (0.002, 2.0)
_SHORTEST_STEP, LONGEST_STEP = 0.0002, 0.1  # seconds
# In seconds. The first is a tenth of the coarsest usual step, and the second a tenth of a long main period.
_FINE_STEP, _QUICKEST_PERIOD = 0.00201, 0.15


def doubts_about_motion(samples: Array, step: float, *, is_standard: bool = False) -> Iterator[Caution]:
    """Yield the doubts about a record's peak, step and shape.

    Args:
        samples: the accelerations, in mm/s².
        step: the time between them, in seconds.
        is_standard: whether a network's own format gave their unit.
    """
    lowest, highest = float(samples.min()), float(samples.max())
    peak, (least, most) = max(-lowest, highest) / GRAVITY, _ANY_REAL_PEAK if is_standard else _USUAL_PEAK
    if not least <= peak <= most:
        size = "high" if peak > most else "low"
        yield Caution(f"Its peak of {peak:.3g} g is implausibly {size} for an earthquake; check its unit.", "unit")
    if step > LONGEST_STEP:
        advice = "check whether it is in milliseconds" if step >= 0.5 else "check it"
        yield Caution(f"Its step of {step:g} s is too long to follow an earthquake; {advice}.", "step")
    elif step < _SHORTEST_STEP:
        yield Caution(f"Its step of {step:g} s is implausibly short; check its unit.", "step")
    if len(samples) > 5 and (lowest >= 0 or highest <= 0):
        text = "Its samples never change sign. It may be a spectrum, or hold an offset such as gravity."
        yield Caution(text, "file")


def doubts_about_speed(step: float, peak: float, peak_velocity: float) -> Iterator[Caution]:
    """Yield a doubt if a very short `step` makes a motion quicker than earthquakes are, as a zero too many does.

    The `peak` is in mm/s², and the `peak_velocity` in mm/s.
    """
    period = 2 * math.pi * peak_velocity / peak  # that of a sine with the same peaks
    if _SHORTEST_STEP <= step <= _FINE_STEP and period < _QUICKEST_PERIOD:
        text = f"At a step of {step:g} s its main period is only {period:.2g} s; check the step for a zero too many."
        yield Caution(text, "step")


def doubts_about_use(peak: float) -> Iterator[Caution]:
    """Yield a doubt if a frame is shaken by a tremor with this `peak` in mm/s², which any frame would pass."""
    if peak / GRAVITY < _USUAL_PEAK[0]:
        text = f"Its peak of {peak / GRAVITY:.3g} g is too low to try a frame; check its unit, or scale it."
        yield Caution(text, "unit")


def doubts_about_scale(peak: float) -> Iterator[Caution]:
    """Yield a doubt if a record has been scaled to an implausible `peak`, in mm/s²."""
    if not _USUAL_PEAK[0] <= peak / GRAVITY <= _ANY_REAL_PEAK[1]:
        yield Caution(f"It is scaled to a peak of {peak / GRAVITY:.3g} g, which is implausible.", "scale")

"""Finds a ground motion that is not whole: one that has lost its start, its end or its peaks."""

from collections.abc import Iterator

import numpy as np

from codecheck.units import Array

from .record_channels import Caution
from .record_doubts import LONGEST_STEP

_SHORTEST = 5  # seconds
_STRONG = 0.5  # of the root mean square of the strongest second
_STEADY = 1.5  # the peak over the root mean square, which is 1.41 for a sine
_FEWEST_CLIPPED, _NEAR_THE_PEAK = 5, 0.95


def doubts_about_shape(samples: Array, step: float) -> Iterator[Caution]:
    """Yield the doubts about whether `samples` at this `step` are the whole of a motion."""
    is_moving = samples != 0
    # Zeros at either end may pad a record that was cut.
    first, last = int(is_moving.argmax()), len(samples) - 1 - int(is_moving[::-1].argmax())
    motion = samples[first : last + 1]
    peak = max(float(motion.max()), -float(motion.min()))
    with np.errstate(over="ignore"):
        is_a_test_wave = peak <= _STEADY * np.sqrt(motion @ motion / len(motion))
    if is_a_test_wave or step > LONGEST_STEP:
        return
    if len(motion) * step <= _SHORTEST:
        fault = f"Its motion lasts only {len(motion) * step:.3g} s"
        yield Caution(f"{fault}; check its step, and that the file is whole.", "file")
    else:
        starts, ends = _strong_ends(motion, round(1 / step))
        if starts or ends:
            fault = f"It ends at {last * step:g} s while still" if ends else "It starts while already"
            yield Caution(f"{fault} shaking strongly; check that the file is whole.", "file")
    if _is_clipped(motion, peak):
        yield Caution("Its peaks are flat, as if they were clipped or rounded off; check the file.", "file")


def _strong_ends(motion: Array, width: int) -> tuple[bool, bool]:
    """Say whether the first and the last second, each of `width` samples, are strong beside the strongest."""
    seconds = motion[len(motion) % width :].reshape(-1, width)
    energies = np.einsum("ij,ij->i", seconds, seconds)
    least = _STRONG**2 * energies.max()
    return bool(motion[:width] @ motion[:width] >= least), bool(energies[-1] >= least)


def _is_clipped(motion: Array, peak: float) -> bool:
    """Say whether a `motion` dwells at its `peak` for longer than it spends just below it."""
    near = np.flatnonzero((motion >= _NEAR_THE_PEAK * peak) | (motion <= -_NEAR_THE_PEAK * peak))
    at_the_peak = near[np.abs(motion[near]) == peak]
    return bool((np.diff(at_the_peak) == 1).sum() >= max(_FEWEST_CLIPPED, len(near) / 2))

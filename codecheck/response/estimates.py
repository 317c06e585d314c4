"""Inelastic response estimated without a time history, and motions made to fit a spectrum."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from codecheck.section.roots import find_root
from codecheck.units import (
    ACCELERATION,
    GRAVITY,
    LENGTH,
    NUMBER,
    TIME,
    Array,
    InputError,
    Measure,
    Quantity,
    SolverError,
    quantity,
    scalar,
    values,
)
from codecheck.units.quantities import whole_number

from .oscillators import elastic_displacements
from .records import Record, seconds

# Nishiyama (1993), eq. 6.33 to 6.36: slope and intercept, by construction and by whether the envelope is trilinear.
_DAMPING = {
    ("reinforced", False): (0.07606, 0.09132),
    ("prestressed", False): (0.03683, 0.07694),
    ("reinforced", True): (0.05715, 0.1850),
    ("prestressed", True): (0.03583, 0.1185),
}


def strength_ratio(
    ductility: Any,
    rule: Literal["equal-energy", "equal-displacement", "okamoto", "okamoto-modified"],
    alpha: float = 0.0,
) -> Array:
    """Return the yield force over the elastic force at which a structure reaches a ductility.

    Args:
        ductility: the peak displacement over the yield displacement; one value or several, each at least 1.
        rule: the rule that relates the two.
        alpha: Okamoto's coefficient for the degree of prestress, which only his two rules use.
    """
    mu = values("ductility", ductility, NUMBER)
    powers = {"equal-energy": 0.0, "okamoto": 0.125 * alpha, "okamoto-modified": 0.15 * alpha**2}
    if mu.min() < 1 or rule not in (*powers, "equal-displacement"):
        raise InputError(
            f"give a ductility of at least 1, and one of the rules equal-displacement, {', '.join(powers)}"
        )
    return 1 / mu if rule == "equal-displacement" else (2 * mu - 1) ** (powers[rule] - 0.5)


def umemura(k_G: float) -> Callable[[float], Measure]:
    """Return Umemura's spectrum, as a function from a period in seconds to the pseudo-acceleration.

    Args:
        k_G: the peak ground acceleration, in g.
    """
    return lambda T: ACCELERATION(k_G * min(900 * T**2, 450 * T, 1350) * (2 * math.pi / T) ** 2)


@dataclass(frozen=True)
class Substitute:
    """The peak response that `substitute_damping` estimates.

    Attributes:
        ductility: the peak displacement over the yield displacement.
        damping: the share of critical damping in the elastic structure that stands for the real one.
    """

    ductility: float
    damping: float
    _displacement: float

    @property
    def displacement(self) -> Quantity:
        """The peak displacement."""
        return quantity(self._displacement, LENGTH.dim)


def _damping_factor(damping: float, T: float) -> float:
    """Return the response at this `damping` over that at 5 %, by Nishiyama (1993), eq. 6.37 to 6.39."""
    if damping < 0.05:
        return 1.5 / (1 + 10 * damping)
    factor = 2.25 / (1.75 + 10 * damping)
    return factor if T <= 2.5 else 1 - (1 - factor) * max(1 - math.log10(T), 0) / 0.6


def substitute_damping(
    spectrum: Record | Callable[[float], Any],
    period: Any,
    strength: float,
    construction: Literal["reinforced", "prestressed"],
    *,
    trilinear: bool = False,
    method: Literal["nishiyama", "gulkan-sozen"] = "nishiyama",
) -> Substitute:
    """Estimate an oscillator's peak displacement from an elastic one with a longer period and more damping.

    It raises `SolverError` if the ductility is outside 1 to 5, the range to which Nishiyama (1993) fitted his damping.

    Args:
        spectrum: a record, or a function from a period in seconds to the pseudo-acceleration at 5 % damping.
        period: the period on the secant stiffness at yield.
        strength: the yield force over the weight.
        construction: the kind of concrete, which sets the damping.
        trilinear: whether the envelope has a cracking point before yield.
        method: Nishiyama's damping and period, or Gulkan and Sozen's. Theirs is for reinforced concrete, and takes no
            account of cracking.
    """
    if method not in ("nishiyama", "gulkan-sozen"):
        raise InputError('method: give "nishiyama" or "gulkan-sozen"')
    if method == "gulkan-sozen" and (construction != "reinforced" or trilinear):
        raise InputError('method: Gulkan and Sozen\'s damping is only for "reinforced", without trilinear')
    if (construction, trilinear) not in _DAMPING:
        raise InputError('construction: give "reinforced" or "prestressed"')
    T_y, (slope, start) = scalar("period", seconds(period), TIME.positive), _DAMPING[construction, trilinear]
    yielding = GRAVITY * scalar("strength", strength, NUMBER.positive) * (T_y / (2 * math.pi)) ** 2

    def response(mu: float) -> tuple[float, float]:
        if method == "gulkan-sozen":
            T, damping = T_y * math.sqrt(mu), (1 + 10 * (1 - 1 / math.sqrt(mu))) / 50  # eq. 6.26
        else:
            shift = 1 + 0.121 * (mu - 1)
            T, damping = T_y * shift, start + slope * (mu - 1) * shift / math.sqrt(mu)
        if isinstance(spectrum, Record):
            return float(elastic_displacements(spectrum, np.array([T]), damping)[0]), damping
        at_5_per_cent = scalar("spectrum", spectrum(T), ACCELERATION.positive) * (T / (2 * math.pi)) ** 2
        return at_5_per_cent * _damping_factor(damping, T), damping

    if response(1)[0] <= yielding or response(5)[0] > 5 * yielding:
        side = "does not yield" if response(1)[0] <= yielding else "needs a ductility above 5"
        raise SolverError(f"the structure {side}; the method is for ductilities from 1 to 5")
    mu = find_root(lambda mu: response(mu)[0] / yielding - mu, 1, 5, 1e-6)
    return Substitute(mu, response(mu)[1], mu * yielding)


def synthetic_record(spectrum: Callable[[float], Any], seed: int = 1) -> Record:
    """Make thirty seconds of random motion whose spectrum follows a target from 0.15 to 4 s.

    Args:
        spectrum: the target: a function from a period in seconds to the pseudo-acceleration at 5 % damping.
        seed: the seed of the random phases. The same seed gives the same motion.
    """
    step, periods = 0.01, np.geomspace(0.15, 4, 80)
    target = np.array([scalar("spectrum", spectrum(T), ACCELERATION.positive) for T in periods.tolist()])
    time, frequencies = np.arange(3000, dtype=np.float64) * step, np.fft.rfftfreq(8192, step)
    envelope = np.minimum((time / 2.5) ** 2, np.minimum(1, np.exp(-0.2 * (time - 17.5)))) * np.minimum(time[::-1], 1)
    phases = np.random.default_rng(whole_number("seed", seed, 0, 2**32)).uniform(0, 2 * np.pi, len(frequencies))
    waves, best = np.exp(1j * phases) * ((frequencies > 0.18) & (frequencies < 10)), (math.inf, time)
    drifts = np.c_[envelope, envelope * time]
    for _ in range(30):
        motion = np.fft.irfft(waves)[: len(time)] * envelope
        # The ground must end at rest, where it began.
        ends = np.array([np.ones_like(time), time])
        motion = motion - drifts @ np.linalg.solve(ends @ drifts, ends @ motion)
        ratio = target / (elastic_displacements(Record("", motion, step), periods, 0.05) * (2 * np.pi / periods) ** 2)
        best = min(best, (float(np.abs(np.log(ratio)).max()), motion), key=lambda pair: pair[0])
        waves = waves * np.interp(frequencies, 1 / periods[::-1], ratio[::-1])
    return Record(f"synthetic, seed {seed}", best[1], step, synthetic=True)

"""One oscillator's history, and spectra."""

import math
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from codecheck.section.compiled import on_all_cores
from codecheck.units import (
    ACCELERATION,
    GRAVITY,
    LENGTH,
    NUMBER,
    TIME,
    VELOCITY,
    Array,
    InputError,
    Quantity,
    SolverError,
    quantity,
    scalar,
    values,
)
from codecheck.units.quantities import whole_number

from . import oscillator_kernels as kernels
from .hysteresis import Hysteresis, damping_ratio
from .records import Record, seconds

STATUSES = ("finished", "collapsed", "not-converged")
DEFAULT_PERIODS = np.geomspace(0.05, 5, 61)
_STEPS_PER_PERIOD, _STEPS_PER_ELASTIC_PERIOD = 100, 50


@dataclass(frozen=True)
class Oscillation:
    """One oscillator's response, from `oscillator`.

    Attributes:
        status: "finished", "collapsed" or "not-converged". Unless it finished, the histories stop at `end_time`.
        energy_error: the share of the record's energy that is left unbalanced.
    """

    status: str
    energy_error: float
    _history: Array
    _peak: float
    _yield: float
    _step: float
    _substitute_damping: float = math.nan

    @property
    def end_time(self) -> Quantity:
        """The time of the last sample that was reached."""
        return quantity((len(self._history) - 1) * self._step, TIME.dim)

    @property
    def displacement(self) -> Quantity:
        """The displacement relative to the ground, at each sample."""
        return quantity(self._history[:, 0], LENGTH.dim)

    @property
    def velocity(self) -> Quantity:
        """The velocity relative to the ground, at each sample."""
        return quantity(self._history[:, 2], VELOCITY.dim)

    @property
    def force(self) -> Array:
        """The spring's force over the weight, at each sample."""
        return self._history[:, 1] / GRAVITY

    @property
    def ductility(self) -> float:
        """The peak over the yield displacement. It raises `SolverError` unless the run finished."""
        self._require_finished()
        return self._peak / self._yield

    @property
    def substitute_damping(self) -> float:
        """The share of critical damping with which a damper alone would dissipate all the energy from the ground.

        It is Gulkan and Sozen's, from Nishiyama (1993), eq. 6.24, on the secant stiffness at the peak with no
        hardening. It raises `SolverError` unless the run finished.
        """
        self._require_finished()
        return self._substitute_damping

    def _require_finished(self) -> None:
        if self.status != "finished":
            raise SolverError(
                f"the oscillator has no peak: {self.status} after {(len(self._history) - 1) * self._step:.2f} s"
            )

    @property
    def peak(self) -> Quantity:
        """The greatest displacement. It raises `SolverError` unless the run finished."""
        return quantity(self.ductility * self._yield, LENGTH.dim)


def _run(
    record: Record,
    T: float,
    damping: float,
    force: float,
    shape: Hysteresis,
    parts: int | None = None,
    central: bool = False,
    keep: bool = False,
) -> Oscillation:
    """Run one oscillator. Unless told to `keep` its history, that has a row for each sample but no columns."""
    omega = 2 * math.pi / T
    law = shape._spring(omega**2, force)
    parts = parts or min(math.ceil(record._step * _STEPS_PER_PERIOD / T - 1e-9), 5000)
    if central and record._step / parts >= T / math.pi:
        raise InputError("substeps: the central difference is unstable at this step; give more")
    history = np.zeros((record.points if keep else 0, 3))
    outcome, reached, peak, error, damper = kernels.inelastic(
        law, 2 * damping * omega, record._acceleration, record._step, parts, central, history
    )
    history = history[:reached] if keep else np.empty((reached, 0))
    x_y, f_cr = float(law["x_y"][0, 0]), float(law["f_cr"][0, 0])
    substitute = math.nan
    if keep and peak > 0:
        secant = float(np.interp(peak, (0, f_cr / omega**2, x_y), (0, f_cr, force))) / peak
        substitute = damper / (2 * math.sqrt(secant))
    return Oscillation(STATUSES[outcome], error, history, peak, x_y, record._step, substitute)


def oscillator(
    record: Record,
    period: Any,
    strength: float,
    *,
    damping: float = 0.05,
    hysteresis: str | Hysteresis = "bilinear",
    hardening: float | None = None,
    method: Literal["newmark", "central-difference"] = "newmark",
    substeps: int | None = None,
) -> Oscillation:
    """Run a nonlinear single-degree-of-freedom oscillator through a ground motion.

    Args:
        record: the motion, from `read_record` or `synthetic_record`.
        period: the elastic period, such as "0.5 s".
        strength: the yield force over the weight.
        damping: the share of critical damping, on the elastic stiffness.
        hysteresis: a `Hysteresis`, or a name that `Hysteresis.named` takes.
        hardening: the stiffness after yield over the elastic stiffness, to go with a name.
        method: Newmark's average acceleration, or the central difference.
        substeps: how many steps to take for each of the record's. By default there are at least 100 in a period.
    """
    if method not in ("newmark", "central-difference"):
        raise InputError('method: give "newmark" or "central-difference"')
    T, force = scalar("period", seconds(period), TIME.positive), GRAVITY * scalar("strength", strength, NUMBER.positive)
    parts = None if substeps is None else whole_number("substeps", substeps, 1, 10_000)
    shape = Hysteresis.named(hysteresis, hardening)
    return _run(record, T, damping_ratio(damping), force, shape, parts, method != "newmark", keep=True)


def elastic_displacements(record: Record, periods: Array, damping: float) -> Array:
    """Return the peak displacement in mm of an elastic oscillator at each period.

    Sub-steps find the peaks between samples. A period far below the record's step only follows the ground.

    Args:
        record: the ground motion.
        periods: the periods, in seconds.
        damping: the share of critical damping.
    """
    parts = np.minimum(np.ceil(record._step * _STEPS_PER_ELASTIC_PERIOD / periods), 48).astype(int)
    parts = np.where(parts > 2, 2 ** np.ceil(np.log2(parts)), parts).astype(int)
    peaks = np.empty(len(periods))
    for count in np.unique(parts).tolist():
        peaks[parts == count] = kernels.elastic_peaks(
            record._acceleration, record._step, count, 2 * np.pi / periods[parts == count], damping
        )
    return peaks


@dataclass(frozen=True)
class Spectrum:
    """The peak responses at a range of periods, from `spectrum`. A peak is NaN unless its run finished.

    Attributes:
        status: for each period, "finished", or why and when its run stopped.
        strength: for each period, the yield force over the weight; None in an elastic spectrum.
        ductility: for each period, the peak over the yield displacement; None in an elastic spectrum.
    """

    status: tuple[str, ...]
    strength: Array | None
    ductility: Array | None
    _periods: Array
    _peaks: Array
    _ground: float = math.nan  # the peak acceleration, which a rigid oscillator shares

    @property
    def period(self) -> Quantity:
        """The elastic periods."""
        return quantity(self._periods, TIME.dim)

    @property
    def Sd(self) -> Quantity:
        """The peak displacement relative to the ground, at each period."""
        return quantity(self._peaks, LENGTH.dim)

    @property
    def _accelerations(self) -> Array:
        is_rigid = self._periods == 0
        return np.where(is_rigid, self._ground, self._peaks * (2 * np.pi / np.where(is_rigid, 1, self._periods)) ** 2)

    @property
    def PSa(self) -> Quantity:
        """The pseudo-acceleration at each period, which is ω² times `Sd`. At period 0 it is the record's peak."""
        return quantity(self._accelerations, ACCELERATION.dim)


def _for_ductility(
    record: Record, T: float, damping: float, target: float, shape: Hysteresis, elastic: float
) -> tuple[float, Oscillation]:
    """The greatest strength at which the ductility reaches `target`."""

    def enough(force: float) -> bool:
        run = _run(record, T, damping, force, shape)
        return run.status == "finished" and run.ductility < target

    strong = 4 * elastic * (2 * math.pi / T) ** 2
    while enough(weak := strong / 1.05):
        strong = weak
    for _ in range(14):
        middle = (strong + weak) / 2
        strong, weak = (middle, weak) if enough(middle) else (strong, middle)
    return strong, _run(record, T, damping, strong, shape)


def spectrum(
    record: Record,
    periods: Any = None,
    damping: float = 0.05,
    *,
    strength: float | None = None,
    ductility: float | None = None,
    hysteresis: str | Hysteresis | None = None,
    hardening: float | None = None,
) -> Spectrum:
    """Work out a record's response spectrum. It is elastic unless `strength` or `ductility` is given.

    Args:
        record: the motion, from `read_record` or `synthetic_record`.
        periods: the elastic periods, where plain numbers are seconds. By default there are 61, from 0.05 to 5 s.
            Period 0 gives the record's peak acceleration.
        damping: the share of critical damping.
        strength: the yield force over the weight, for a spectrum at constant strength.
        ductility: the ductility to be reached, for a spectrum of the greatest strengths that reach it.
        hysteresis: a `Hysteresis`, or a name that `Hysteresis.named` takes; bilinear if left out.
        hardening: the stiffness after yield over the elastic stiffness, to go with a name.
    """
    plain = DEFAULT_PERIODS if periods is None else periods
    is_plain = (
        np.asarray(plain).dtype.kind in "fi"
        if isinstance(plain, list | tuple | np.ndarray) and all(isinstance(x, int | float) for x in plain)
        else False
    )
    T = (
        values("periods", plain, NUMBER.not_negative)
        if is_plain
        else values("periods", seconds(plain), TIME.not_negative)
    )
    found = _spectrum(record, T[T > 0], damping_ratio(damping), strength, ductility, hysteresis, hardening)
    return found if T.all() else _with_rigid(found, T, record._peak, strength, ductility)


def _with_rigid(found: Spectrum, T: Array, peak: float, strength: float | None, ductility: float | None) -> Spectrum:
    """Add the periods of `T` that are zero. A rigid oscillator moves with the ground, unless it is weak and slides."""

    def merged(others: Any, rigid: float) -> Array:
        column = np.full(len(T), rigid)
        column[T > 0] = others
        return column

    strengths = ductilities = None
    status = "finished"
    if strength is not None:
        given = scalar("strength", strength, NUMBER.positive)
        status = status if given * GRAVITY >= peak else "slides, as it is rigid and weaker than the peak"
        strengths = merged(found.strength, given)
        ductilities = merged(found.ductility, peak / GRAVITY / given if status == "finished" else math.nan)
    elif ductility is not None:
        strengths = merged(found.strength, peak / GRAVITY)
        ductilities = merged(found.ductility, scalar("ductility", ductility, NUMBER))
    notes = iter(found.status)
    statuses = tuple(next(notes) if period else status for period in T)
    return Spectrum(
        statuses, strengths, ductilities, T, merged(found._peaks, 0.0 if status == "finished" else math.nan), peak
    )


def _spectrum(
    record: Record,
    T: Array,
    ratio: float,
    strength: float | None,
    ductility: float | None,
    hysteresis: str | Hysteresis | None,
    hardening: float | None,
) -> Spectrum:
    if strength is None and ductility is None:
        if hysteresis is not None or hardening is not None:
            raise InputError(
                "hysteresis and hardening need a strength or a ductility; without one the spectrum is elastic"
            )
        return Spectrum(("finished",) * len(T), None, None, T, elastic_displacements(record, T, ratio))
    shape = Hysteresis.named(hysteresis or "bilinear", hardening)
    if ductility is None:
        force = GRAVITY * scalar("strength", strength, NUMBER.positive)
        runs = on_all_cores(lambda period: (force, _run(record, period, ratio, force, shape)), T.tolist())
    elif strength is not None or not 1 <= (target := scalar("ductility", ductility, NUMBER)) <= 100:
        raise InputError("give either a strength, or a ductility from 1 to 100")
    else:
        jobs = zip(T.tolist(), elastic_displacements(record, T, ratio).tolist(), strict=True)
        runs = on_all_cores(lambda job: _for_ductility(record, job[0], ratio, target, shape, job[1]), jobs)
    peaks = np.array([run._peak if run.status == "finished" else math.nan for _, run in runs])
    notes = tuple(
        run.status + ("" if run.status == "finished" else f" after {len(run._history) * run._step:.2f} s")
        for _, run in runs
    )
    return Spectrum(
        notes, np.array([force for force, _ in runs]) / GRAVITY, peaks / [run._yield for _, run in runs], T, peaks
    )

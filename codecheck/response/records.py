"""A ground motion: reading it, scaling it, and measuring its intensity."""

import math
import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from warnings import warn

import numpy as np

from codecheck.calc.remarks import Phrase, phrase
from codecheck.text_files import decode, read_bytes
from codecheck.units import (
    ACCELERATION,
    GRAVITY,
    NUMBER,
    TIME,
    VELOCITY,
    Array,
    Decimal,
    InputError,
    Quantity,
    QuantityLike,
    quantity,
    read_quantity,
    scalar,
    values,
)

from .formats import read_channels
from .record_channels import Caution, Channel
from .record_claims import doubts_about_claims
from .record_doubts import doubts_about_motion, doubts_about_scale, doubts_about_speed
from .record_options import chosen_channel, with_given
from .record_shapes import doubts_about_shape
from .record_strays import doubts_about_strays
from .record_units import factor_of

_MEGABYTES = 50


@dataclass(frozen=True, eq=False)
class Record:
    """A ground's acceleration at even steps. `read_record` reads one, and `Record.of` makes one from an array.

    Attributes:
        name: the name by which results refer to it.
        component: the name of its component, if its file gives one.
        synthetic: whether it is random motion matched to a spectrum.
    """

    name: str
    _acceleration: Array = field(repr=False)
    _step: float
    component: str = ""
    synthetic: bool = False
    _cautions: tuple[Caution, ...] = field(default=(), repr=False)

    @classmethod
    def of(cls, acceleration: Any, step: QuantityLike, name: str = "record") -> "Record":
        """Make a record from your own samples.

        Args:
            acceleration: the samples with their unit, such as `Q(array, "g")`.
            step: the time between them, such as "0.01 s".
            name: the name by which results refer to it.
        """
        samples = values("acceleration", acceleration, ACCELERATION)
        if len(samples) < 2 or not samples.any():
            raise InputError("acceleration: the record has no motion")
        dt = scalar("step", step, TIME.positive)
        return _announced(cls(name, samples, dt, _cautions=tuple(doubts_about_motion(samples, dt))))

    @property
    def warnings(self) -> list[str]:
        """What is odd about the record, or about how its file was read."""
        return [f"{self.name}: {caution.text}" for caution in self._cautions]

    @property
    def summary(self) -> Phrase:
        """Its name, length, step and peaks, as every use of it prints them."""
        name = f"{self.name} {self.component}".strip()
        length = f"{self.points} points at {self._step:g} s"
        peaks = ACCELERATION(self._peak), VELOCITY(self._peak_velocity)
        return phrase("{}: {}, peaks {} and {}, {} long", name, length, *peaks, f"{self._duration:g} s")

    @property
    def duration(self) -> Quantity:
        """The time from the first sample to the last."""
        return quantity(self._duration, TIME.dim)

    @property
    def points(self) -> int:
        """The number of samples."""
        return len(self._acceleration)

    @property
    def time_step(self) -> Quantity:
        """The time between samples."""
        return quantity(self._step, TIME.dim)

    @property
    def acceleration(self) -> Quantity:
        """The acceleration at each sample."""
        return quantity(self._acceleration, ACCELERATION.dim)

    @property
    def peak_acceleration(self) -> Quantity:
        """The greatest acceleration, whatever its sign."""
        return quantity(self._peak, ACCELERATION.dim)

    @property
    def peak_velocity(self) -> Quantity:
        """The greatest velocity, by direct integration with no baseline correction."""
        return quantity(self._peak_velocity, VELOCITY.dim)

    @property
    def arias_intensity(self) -> Quantity:
        """The Arias intensity: π / 2g times the integral of the acceleration squared."""
        return quantity(float(math.pi / (2 * GRAVITY) * self._step * (self._acceleration**2).sum()), VELOCITY.dim)

    @property
    def significant_duration(self) -> Quantity:
        """The time over which the Arias intensity grows from 5 % to 95 %."""
        energy = np.cumsum(self._acceleration**2)
        return quantity(
            float(np.ptp(np.searchsorted(energy, np.array([0.05, 0.95]) * energy[-1]))) * self._step, TIME.dim
        )

    @property
    def _duration(self) -> float:
        return (self.points - 1) * self._step

    @property
    def _peak(self) -> float:
        return max(float(self._acceleration.max()), -float(self._acceleration.min()))

    @property
    def _peak_velocity(self) -> float:
        sums = self._acceleration[1:] + self._acceleration[:-1]
        return float(np.abs(np.cumsum(sums, out=sums), out=sums).max() * self._step / 2)

    def scaled(
        self, factor: float | None = None, *, peak_acceleration: Any = None, peak_velocity: Any = None
    ) -> "Record":
        """Return the record with its accelerations scaled. Give exactly one of the arguments.

        Args:
            factor: a factor on the accelerations.
            peak_acceleration: the peak acceleration wanted, such as "0.3 g".
            peak_velocity: the peak velocity wanted, such as "0.5 m/s".
        """
        if sum(way is not None for way in (factor, peak_acceleration, peak_velocity)) != 1:
            raise InputError("scale a record by one of a factor, a peak acceleration and a peak velocity")
        # The unit no longer matters to a record that is scaled to a peak.
        cautions = [
            one._replace(key="") if one.key == "unit" and factor is None else one
            for one in self._cautions
            if one.key != "scale"
        ]
        if peak_acceleration is not None:
            factor = scalar("peak_acceleration", peak_acceleration, ACCELERATION.positive) / self._peak
        elif peak_velocity is not None:
            factor = scalar("peak_velocity", peak_velocity, VELOCITY.positive) / self._peak_velocity
        factor = scalar("factor", factor, NUMBER.positive)
        cautions += doubts_about_scale(self._peak * factor) if factor != 1 else ()
        return replace(self, _acceleration=self._acceleration * factor, _cautions=tuple(cautions))


def seconds(value: Any) -> Any:
    """Return `value` with each plain number in it taken as seconds, which is all that a period or step can mean."""
    if isinstance(value, list | tuple | np.ndarray):
        return [seconds(item) for item in value]
    is_plain = isinstance(value, int | float) or (
        isinstance(value, str) and not read_quantity(value, Decimal.POINT).unit.dim
    )
    return TIME(read_quantity(value, Decimal.POINT).value if isinstance(value, str) else value) if is_plain else value


def _peaks(channel: Channel, channels: list[Channel]) -> list[float]:
    """Return the peak in mm/s² of the `channel` in use, and then of the other `channels` under the same header."""
    others = [one for one in channels if one.values is not channel.values and one.claims is channel.claims]
    return [
        max(float(one.values.max()), -float(one.values.min())) * factor_of(one.unit or channel.unit or "")
        for one in (channel, *others)
        if not one.instead
    ]


def record_in(path: Path, component: str | int | None, unit: str | None, step: Any) -> Record:
    """Do as `read_record` does with a `path`, `component`, `unit` and `step`, but let the caller show the warnings."""
    text, _ = decode(read_bytes(path, _MEGABYTES), str(path))
    try:
        given_step = None if step is None else scalar("step", seconds(step), TIME.positive)
        channels = read_channels(text)
        channel = with_given(chosen_channel(channels, component), unit, given_step)
        dt = scalar("step", seconds(channel.step), TIME.positive)
        with np.errstate(over="ignore"):
            samples = channel.values * factor_of(channel.unit or "")
        if not (np.isfinite(samples).all() and samples.any() and len(samples) > 1):
            raise InputError("its samples are all zero, or one is not a finite number")
    except InputError as error:
        raise type(error)(f"{path}: {error}") from None
    cautions = (*channel.cautions, *doubts_about_motion(samples, dt, is_standard=channel.is_standard))
    if channel.claims:
        cautions += tuple(
            doubts_about_claims(channel.claims, samples, dt, _peaks(channel, channels), factor_of(channel.unit or ""))
        )
    strays = tuple(doubts_about_strays(channel.values))
    cautions += strays or tuple(doubts_about_shape(samples, dt))  # a stray last number would look like shaking
    record = Record(path.name, samples, dt, channel.name)
    return replace(record, _cautions=(*cautions, *doubts_about_speed(dt, record._peak, record._peak_velocity)))


def _announced(record: Record) -> Record:
    for text in record.warnings:
        warn(text, stacklevel=3)
    return record


def read_record(
    path: str | os.PathLike[str], *, component: str | int | None = None, unit: str | None = None, step: Any = None
) -> Record:
    """Read a ground motion from a file, whose format is told from its content.

    Whatever is odd about it is raised as a Python warning, and kept in the record's `warnings`.

    Args:
        path: the file: PEER AT2, K-NET, JMA, GeoNet, CSMIP V2, ESM, or columns of numbers.
        component: the component's name, or its number from 1; the first if left out.
        unit: the unit of acceleration, such as "g", "%g" or "gal". In a file of columns it wins over the header, with
            a warning. It may not contradict one of the other formats.
        step: the time between samples, likewise.
    """
    return _announced(record_in(Path(path), component, unit, step))

"""Dimensions, and the kinds of quantity that arguments and keys ask for.

Every number inside the toolkit is in newtons, millimetres and seconds.
"""

from dataclasses import dataclass, replace
from typing import Literal, Self

GRAVITY = 9806.65
_RADIX = 256


def dimension(force: int = 0, length: int = 0, time: int = 0) -> int:
    """Pack three exponents into one integer, so that multiplying quantities adds integers."""
    return (force * _RADIX + length) * _RADIX + time


def exponents(dim: int) -> tuple[int, int, int]:
    """The exponents of force, length and time."""
    half = _RADIX // 2
    rest, time = divmod(dim + half, _RADIX)
    force, length = divmod(rest + half, _RADIX)
    return force, length - half, time - half


class Measure(float):
    """A float in N, mm and s that remembers its dimension. Arithmetic on it gives plain floats."""

    __slots__ = ("dim",)
    dim: int

    def __new__(cls, value: float, dim: int) -> Self:
        measure = float.__new__(cls, value)
        measure.dim = dim
        return measure

    def __reduce__(self) -> tuple[type[Self], tuple[float, int]]:
        return type(self), (float(self), self.dim)


@dataclass(frozen=True)
class Kind:
    """What a value must be: its dimension, and what its sign may be."""

    name: str
    dim: int
    example: str
    sign: Literal["positive", "not negative", "any", "magnitude"] = "any"

    def __call__(self, value: float) -> Measure:
        return Measure(value, self.dim)

    @property
    def positive(self) -> "Kind":
        """The same kind, for a value that must be above zero."""
        return replace(self, sign="positive")

    @property
    def not_negative(self) -> "Kind":
        """The same kind, for a value that must be zero or more."""
        return replace(self, sign="not negative")

    @property
    def magnitude(self) -> "Kind":
        """Either sign is accepted and the size is used, so that a reversed action never passes for being negative."""
        return replace(self, sign="magnitude")


NUMBER = Kind("a plain number", 0, "0.3")
LENGTH = Kind("a length", dimension(0, 1), "300 mm")
AREA = Kind("an area", dimension(0, 2), "500 mm2")
MODULUS = Kind("a section modulus", dimension(0, 3), "3e6 mm3")
INERTIA = Kind("a second moment of area", dimension(0, 4), "4.5e8 mm4")
FORCE = Kind("a force", dimension(1), "250 kN")
MOMENT = Kind("a moment", dimension(1, 1), "80 kNm")
STRESS = Kind("a stress", dimension(1, -2), "30 MPa")
LINE_LOAD = Kind("a force per length", dimension(1, -1), "25 kN/m")
BOND_STIFFNESS = Kind("a stress per slip", dimension(1, -3), "10 N/mm3")
RIGIDITY = Kind("a flexural rigidity", dimension(1, 2), "16000 kN*m2")
CURVATURE = Kind("a curvature", dimension(0, -1), "0.01 1/m")
TIME = Kind("a time", dimension(0, 0, 1), "0.5 s")
VELOCITY = Kind("a velocity", dimension(0, 1, -1), "50 cm/s")
ACCELERATION = Kind("an acceleration", dimension(0, 1, -2), "0.3 g")

_NAMES = {
    kind.dim: kind.name
    for kind in (
        NUMBER,
        LENGTH,
        AREA,
        MODULUS,
        INERTIA,
        FORCE,
        MOMENT,
        STRESS,
        LINE_LOAD,
        CURVATURE,
        TIME,
        VELOCITY,
        ACCELERATION,
    )
} | {dimension(1, -1, 2): "a mass"}


def describe(dim: int) -> str:
    """A dimension in words, for error messages."""
    powers = zip(("force", "length", "time"), exponents(dim), strict=True)
    return _NAMES.get(dim) or " × ".join(f"{name}^{n}" for name, n in powers if n)

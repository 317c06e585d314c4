"""The boundary: pint quantities and text go in, floats in N, mm and s come out, and back."""

import math
import warnings
from functools import cache
from threading import Lock
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .display import JSON_UNITS
from .errors import InputError
from .kinds import Kind, Measure, describe, dimension, exponents
from .numbers import Decimal
from .reading import read_quantity, read_unit

if TYPE_CHECKING:
    import pint

Array: TypeAlias = NDArray[np.float64]
Quantity: TypeAlias = "pint.Quantity[Any]"
QuantityLike: TypeAlias = "str | pint.Quantity[Any] | Measure"

_conversions: dict[tuple[type, Any], tuple[float, int]] = {}

_PINT_STARTING = Lock()


@cache
def _pint_unit(name: str) -> tuple[Any, Any]:
    # pint takes longer to start than a whole `check`, so it loads only when a quantity is asked for.
    import pint

    with _PINT_STARTING:  # pint fills its registry on first use, and another thread would find it half full
        registry = pint.get_application_registry().get()  # type: ignore[no-untyped-call]
        return registry.Quantity, registry.Unit(name)


def _make(number: Any, name: str) -> Quantity:
    quantity_type, unit = _pint_unit(name)
    made: Quantity = quantity_type(number, unit)
    return made


def Q(value: Any, unit: str | None = None) -> Quantity:
    """Return a pint quantity, as in `Q("80 kNm")` or `Q([25, 30], "MPa")`.

    Args:
        value: text with a unit, a number, an array or another quantity.
        unit: the unit of a number or an array, or the unit to convert a quantity to.
    """
    if isinstance(value, Measure) and unit is None:
        return quantity(float(value), value.dim)
    if hasattr(value, "_units"):
        read = read_unit(unit or JSON_UNITS.unit(_conversion(value)[1]))
        return _make(convert(value, Kind(describe(read.dim), read.dim, f"1 {unit}"))[0] / read.factor, read.pint)
    number: Any
    if isinstance(value, str):
        number, read = read_quantity(f"{value} {unit}" if unit else value)
    else:
        number, read = _numbers(value, 1.0), read_unit(unit or "")
    if read.notice:
        warnings.warn(read.notice, stacklevel=2)
    return _make(number, read.pint)


def quantity(value: Any, dim: int) -> Quantity:
    """A pint quantity from a value in N, mm and s."""
    unit = read_unit(JSON_UNITS.unit(dim))
    return _make(value / unit.factor, unit.pint)


def _conversion(value: Any) -> tuple[float, int]:
    key = (type(value), value._units)
    if key not in _conversions:
        powers = dict(value.dimensionality)
        mass, length, time = (powers.pop(name, 0) for name in ("[mass]", "[length]", "[time]"))
        if powers or any(n != int(n) for n in (mass, length, time)):
            raise InputError(f"{value.units} is not a unit of force, length and time")
        dim = dimension(int(mass), int(length - mass), int(time + 2 * mass))
        base = "N**{} * mm**{} * s**{}".format(*exponents(dim))
        _conversions[key] = float(type(value)(1.0, value.units).to(base).magnitude), dim
    return _conversions[key]


def _numbers(value: Any, factor: float) -> Any:
    if isinstance(value, float) or (type(value) is int and abs(value) < 1e300):
        return float(value) * factor
    if hasattr(value, "mask") and np.any(value.mask):
        raise InputError("the array has masked values; fill them or leave them out")
    try:
        array = np.asarray(value)
    except ValueError:
        array = np.asarray(None)
    if array.dtype.kind not in "fiu" or not array.size:
        raise InputError(f"{value!r:.60} is not a number or a quantity")
    return np.multiply(array, factor, dtype=float) if array.ndim else float(array) * factor


def convert(value: Any, kind: Kind, decimal: Decimal = Decimal.UNKNOWN) -> tuple[Any, str]:
    """A float or array in N, mm and s, checked against `kind`, and any notice about how it was read."""
    notice = ""
    if type(value) is Measure:
        number, dim = float(value), value.dim
    elif isinstance(value, str):
        reading = read_quantity(value, decimal)
        number, dim, notice = reading.value, reading.unit.dim, reading.unit.notice
    elif hasattr(value, "_units"):
        factor, dim = _conversion(value)
        number = _numbers(value.magnitude, factor)
    elif isinstance(value, list | tuple) and any(isinstance(v, str | Measure) or hasattr(v, "_units") for v in value):
        items = [convert(v, kind, decimal) for v in value]
        return _numbers([number for number, _ in items], 1.0), "; ".join(
            dict.fromkeys(filter(None, (note for _, note in items)))
        )
    else:
        number, dim = _numbers(value, 1.0), 0
    if dim != kind.dim:
        found = f"is {describe(dim)}" if dim else "has no unit"
        raise InputError(f'{_shown(value)} {found}; give {kind.name}, such as "{kind.example}"')
    return within_range(number, kind, value), notice


def within_range(number: Any, kind: Kind, typed: Any) -> Any:
    """`number` if it is finite and has a sign that `kind` allows."""
    least, most = (number, number) if type(number) is float else (number.min(), number.max())
    if not (-math.inf < least <= most < math.inf):
        raise InputError(f'{_shown(typed)} is not a finite number; give {kind.name}, such as "{kind.example}"')
    if least <= 0:
        if kind.sign == "positive":
            raise InputError(f"{_shown(typed)} must be greater than zero")
        if least < 0 and kind.sign == "not negative":
            raise InputError(f"{_shown(typed)} must not be negative")
        if kind.sign == "magnitude":
            return abs(number)
    return number


def _shown(value: Any) -> str:
    return f"{value!r:.60}" if isinstance(value, str) else f"{value!s:.60}"


def scalar(name: str, value: Any, kind: Kind) -> float:
    """One argument of a solver, as a float in N, mm and s."""
    number = values(name, value, kind)
    if number.size != 1:
        raise InputError(f"{name}: give one value, not several")
    return float(number[0])


def values(name: str, value: Any, kind: Kind) -> Array:
    """One argument of a solver, as a flat array in N, mm and s."""
    try:
        number, notice = convert(value, kind)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if notice:
        warnings.warn(f"{name}: {notice}", stacklevel=3)
    return np.asarray(number, dtype=float).ravel()


def whole_number(name: str, value: Any, least: int, most: int) -> int:
    """Return the argument `name` as an int, or raise `InputError` unless it is one from `least` to `most`."""
    if not isinstance(value, int | np.integer) or not least <= value <= most:
        raise InputError(f"{name}: give a whole number from {least} to {most}")
    return int(value)


def dimension_of(value: Any) -> int:
    if isinstance(value, str):
        return read_quantity(value).unit.dim
    return _conversion(value)[1] if hasattr(value, "_units") else getattr(value, "dim", 0)

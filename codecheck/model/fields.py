"""The types of the project file's values.

A validated quantity is a `Measure`: a float in N, mm and s that knows its dimension.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat
from typing import Annotated, Any, Generic, Literal, TypeAlias, TypeVar

from pydantic import (
    BeforeValidator,
    Field,
    PlainValidator,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from codecheck import units
from codecheck.units import Decimal, InputError, Kind, Measure, convert, read_quantity, unit_system
from codecheck.units.examples import with_example_in
from codecheck.units.reading import Unit, plain_value
from codecheck.units.spelling import nearest

from .base import Element as Element, Model as Model, Text as Text, as_text, listed
from .context import BrokenReferenceError, context_of
from .written import NameReader, QuantityReader, Written

T = TypeVar("T")
Direction: TypeAlias = Literal["X", "Y"]
_ACTION_DIMS = (units.FORCE.dim, units.MOMENT.dim, units.LINE_LOAD.dim)


def _reader(kind: Kind, least: str | None = None, most: str | None = None) -> Callable[[Any, ValidationInfo], Measure]:
    """Return a function that reads one quantity of `kind`."""
    low, high = (read_quantity(least).value, read_quantity(most).value) if least and most else (-math.inf, math.inf)
    is_an_action = kind.dim in _ACTION_DIMS

    def read(value: Any, decimal: Decimal, system: str) -> tuple[Measure, str, Unit | None]:
        # Most of a schedule's cells are plain, and a positive value suits every kind.
        if type(value) is str and (plain := plain_value(value, kind.dim)) and max(low, 0) < plain[0] <= high:
            return Measure(plain[0], kind.dim), "", plain[1]
        wanted = kind if system == "si" else with_example_in(system, kind)
        if isinstance(value, (list, tuple, dict)):
            raise InputError(f'give one value, {kind.name} such as "{wanted.example}"')
        number, notice = convert(value, wanted, decimal)
        if not isinstance(number, float):
            raise InputError("give one value, not an array")
        measure = value if type(value) is Measure and value == number else Measure(number, kind.dim)
        if not low <= number <= high:
            shown = unit_system(system)
            bounds = f"{least} to {most}" if system == "si" else f"{shown(kind(low))} to {shown(kind(high))}"
            raise InputError(f"{shown(measure)} is outside {bounds}; check the number and its unit")
        return measure, notice, read_quantity(value, decimal).unit if isinstance(value, str) else None

    read_text = lru_cache(maxsize=4096)(read)  # most of a schedule's cells repeat

    def validate(value: Any, info: ValidationInfo) -> Measure:
        if type(value) is Measure and value.dim == kind.dim and kind.sign == "any" and low < value < high:
            return value  # an export has read it already
        context = context_of(info)
        measure, notice, unit = (read_text if type(value) is str else read)(value, context.decimal, context.units.name)
        if notice:
            context.notices.append(notice)
        if is_an_action and unit:
            context.units_written[value] = unit
        return measure

    return validate


def reads(kind: Kind, least: str | None = None, most: str | None = None) -> PlainValidator:
    """Return the validator for a quantity of `kind`. Its bounds should be wide: they catch a slip in the unit."""
    return QuantityReader(_reader(kind, least, most), kind=kind, least=least, most=most)


@dataclass(frozen=True)
class Usual:
    """This annotation gives the range outside which a field's value is doubted. The value is still read.

    Attributes:
        least: the least usual value, with its unit.
        most: the greatest usual value.
    """

    least: str
    most: str


def defined_as(kind: str, given: Any, info: ValidationInfo) -> Any:
    """Return what is defined under `kind` by the name `given`. It was validated where it was defined."""
    defined = context_of(info).defined.get(kind, {})
    name = (given if isinstance(given, str) else str(as_text(given))).strip()
    if name not in defined:
        alike = [known for known in defined if known.casefold() == name.casefold()]
        if len(alike) != 1:
            raise InputError(f"there is no {kind.replace('_', ' ')} named {name!r}; {nearest(name, defined)}")
        name = alike[0]
    if defined[name] is None:
        raise BrokenReferenceError
    return defined[name]


def refers_to(kind: str) -> WrapValidator:
    """Return the validator for a field that names something defined under `kind`, or gives it in full."""

    def resolve(value: Any, validate: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        is_in_full = not isinstance(value, str) and isinstance(value, (dict, Model))
        return validate(value) if is_in_full else defined_as(kind, value, info)

    return NameReader(resolve, kind=kind)


def read_once(model: type[Model]) -> WrapValidator:
    """Return the validator for an inner table that many elements repeat. Equal tables give one shared `model`."""

    def share(table: Any, validate: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        # Other values can be equal and still be read differently, as 1 and True are, or 1 mm and 1 N.
        if type(table) is not dict or not {str, int}.issuperset(map(type, table.values())):
            return validate(table)
        context = context_of(info)
        key = (model, context.decimal, *table.items())
        made = context.tables_read.get(key)
        if made is None:
            made = context.tables_read[key] = validate(table)
        return made

    return WrapValidator(share)


def _whole_number(value: Any) -> Any:
    if isinstance(value, bool):
        raise InputError("give a whole number")
    return units.numbers.normalise(value) if isinstance(value, str) else value


_read_force = _reader(units.FORCE)
_read_displacement = _reader(units.LENGTH.positive)
_read_drift_ratio = _reader(units.NUMBER.positive)


def _force_range(value: Any, info: ValidationInfo) -> tuple[float, float]:
    forces = list(map(_read_force, listed(value), repeat(info)))
    if len(forces) not in (1, 2):
        raise InputError("give one value, or a [least, greatest] pair")
    if forces[0] > forces[-1]:
        context_of(info).notices.append("a [least, greatest] pair is in falling order; check both of its values")
    return min(forces), max(forces)


def one_or_several(kind: Kind, least: str, most: str) -> PlainValidator:
    """Return the validator for a quantity that stays one number, unless a list of several is given."""
    read = _reader(kind, least, most)

    def validate(value: Any, info: ValidationInfo) -> float | tuple[float, ...]:
        if not (numbers := tuple(read(item, info) for item in listed(value))):
            raise InputError("give at least one value")
        return numbers[0] if len(numbers) == 1 else numbers

    return QuantityReader(validate, kind=kind, least=least, most=most)


def _drift(value: Any, info: ValidationInfo) -> Measure:
    has_length = isinstance(value, str) and read_quantity(value, context_of(info).decimal).unit.dim
    return _read_displacement(value, info) if has_length else _read_drift_ratio(value, info)


def _not_a_key(_: Any) -> None:
    raise InputError("unknown key; remove it")


NOT_A_KEY = BeforeValidator(_not_a_key)  # marks a field that is set by the program, and never by the user
NotAKey = Annotated[Any, NOT_A_KEY]
# The fields so marked.
NOT_KEYS = (
    "analysis",
    "beam_loads",
    "beams_over",
    "doubts",
    "first_order_stiffness",
    "hoopless",
    "loads_below",
    "made_by",
    "modelling",
    "parts",
    "sections",
    "structure",
    "sways",
    "wall_tables",
)
Count = Annotated[int, Field(ge=1, le=10_000), BeforeValidator(_whole_number)]
End = Annotated[int, Field(ge=1, le=2), BeforeValidator(_whole_number)]  # of a member
Length = Annotated[float, reads(units.LENGTH.positive, "0.01 mm", "1000 m")]
Distance = Annotated[float, reads(units.LENGTH.not_negative)]
Coordinate = Annotated[float, reads(units.LENGTH)]
Area = Annotated[float, reads(units.AREA.positive)]
Stress = Annotated[float, reads(units.STRESS.positive)]
Pressure = Annotated[float, reads(units.STRESS.not_negative)]
Force = Annotated[float, reads(units.FORCE)]
Weight = Annotated[float, reads(units.FORCE.positive)]
Load = Annotated[float, reads(units.FORCE.not_negative)]
Moment = Annotated[float, reads(units.MOMENT)]
Stiffness = Annotated[float, reads(units.LINE_LOAD.positive)]
LineLoad = Annotated[float, reads(units.LINE_LOAD.not_negative)]
Period = Annotated[float, reads(units.TIME.positive)]
Factor = Annotated[float, reads(units.NUMBER.positive)]
Ratio = Annotated[float, reads(units.NUMBER.not_negative)]
Share = Annotated[float, reads(units.NUMBER, "0", "1")]
Strain = Annotated[float, reads(units.NUMBER, "0.0005", "0.3")]
Several = Annotated[tuple[T, ...], BeforeValidator(listed)]  # a list, or one value that stands for all
Drift = Annotated[float, PlainValidator(_drift), Written(Length | Factor)]  # or its ratio to the storey's height
ForceRange = Annotated[tuple[float, float], PlainValidator(_force_range), Written(Several[Force])]


class Directed(Model, Generic[T]):
    """A directed value may differ between a building's two directions. One plain value serves both."""

    X: T | None = Field(default=None, description="The value for loading along X.")
    Y: T | None = Field(default=None, description="The value for loading along Y.")
    differs: bool = Field(default=True, description="False if one plain value was given for both directions.")

    @model_validator(mode="before")
    @classmethod
    def _one_for_both(cls, data: Any) -> Any:
        return data if isinstance(data, dict | Directed) else {"X": data, "Y": data, "differs": False}

    def __reduce__(self) -> tuple[Any, ...]:
        # pickle finds a class by its name, and a class such as `Directed[Period]` is in no module.
        return object.__new__, (Directed,), self.__getstate__()


def along(value: "Directed[T] | None", direction: str) -> T | None:
    """Return the part of a directed value that applies in one direction.

    Args:
        value: the directed value, or None if it was not given.
        direction: "X" or "Y". A building that is the same both ways has the one direction "", which takes X.
    """
    if value is None:
        return None
    return value.Y if direction == "Y" else value.X

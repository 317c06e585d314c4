"""The types of a clause's arguments. Each states its dimension and range once; guards and help follow from that.

A caller passes text, a pint quantity or an array of either. The clause receives a symbol, even for an argument
that defaults to None: that symbol is a missing input.
"""

import inspect
import math
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeAlias, Union, get_args, get_origin

import numpy as np

from codecheck import units
from codecheck.units import InputError, Kind, Measure, convert
from codecheck.units.kinds import describe

from .expression import Expr, Input, Symbol
from .remarks import Remark
from .result import Result
from .sheet import Absent, missing
from .usual_ranges import usual_range

Length: TypeAlias = Annotated[Any, units.LENGTH.positive]
Distance: TypeAlias = Annotated[Any, units.LENGTH.not_negative]
Offset: TypeAlias = Annotated[Any, units.LENGTH.magnitude]
Coordinate: TypeAlias = Annotated[Any, units.LENGTH]
Area: TypeAlias = Annotated[Any, units.AREA.positive]
SteelArea: TypeAlias = Annotated[Any, units.AREA.not_negative]
Modulus: TypeAlias = Annotated[Any, units.MODULUS.positive]
Stress: TypeAlias = Annotated[Any, units.STRESS.positive]
Pressure: TypeAlias = Annotated[Any, units.STRESS.not_negative]
SignedStress: TypeAlias = Annotated[Any, units.STRESS]
Force: TypeAlias = Annotated[Any, units.FORCE]
Weight: TypeAlias = Annotated[Any, units.FORCE.positive]
Load: TypeAlias = Annotated[Any, units.FORCE.not_negative]
Shear: TypeAlias = Annotated[Any, units.FORCE.magnitude]
Moment: TypeAlias = Annotated[Any, units.MOMENT.magnitude]
SignedMoment: TypeAlias = Annotated[Any, units.MOMENT]
Stiffness: TypeAlias = Annotated[Any, units.LINE_LOAD.positive]
LineLoad: TypeAlias = Annotated[Any, units.LINE_LOAD]
Curvature: TypeAlias = Annotated[Any, units.CURVATURE.not_negative]
Period: TypeAlias = Annotated[Any, units.TIME.positive]
Factor: TypeAlias = Annotated[Any, units.NUMBER.positive]
Ratio: TypeAlias = Annotated[Any, units.NUMBER.not_negative]


@dataclass(frozen=True, slots=True)
class Parameter:
    """One argument: a quantity of some kind, a list of them, or one of a few choices."""

    name: str
    meaning: str
    default: Any
    kind: Kind | None
    choices: tuple[Any, ...]
    is_list: bool

    @classmethod
    def of(cls, parameter: inspect.Parameter, meaning: str) -> "Parameter":
        hint = parameter.annotation
        if get_origin(hint) in (Union, UnionType):
            hint = next(part for part in get_args(hint) if part is not NoneType)
        is_list = get_origin(hint) is list
        hint = get_args(hint)[0] if is_list else hint
        kind = get_args(hint)[1] if get_origin(hint) is Annotated else None
        choices = (False, True) if hint is bool else get_args(hint) if get_origin(hint) is Literal else ()
        if not kind and not choices:
            raise TypeError(
                f"{parameter.name}: annotate it with a quantity such as Length, with bool, or with a Literal"
            )
        return cls(parameter.name, meaning, parameter.default, kind, choices, is_list)

    @property
    def required(self) -> bool:
        return self.default is inspect.Parameter.empty

    @property
    def accepts(self) -> str:
        if self.kind is None:
            return " or ".join(
                str(choice).lower() if isinstance(choice, bool) else str(choice) for choice in self.choices
            )
        sign = {"positive": ", above zero", "not negative": ", zero or more", "magnitude": ", either sign"}
        return ("a list, each " if self.is_list else "") + self.kind.name + sign.get(self.kind.sign, "")

    def bind(self, value: Any) -> Any:
        kind = self.kind
        if kind is None:
            if value is None and self.default is None:
                return None
            if isinstance(value, np.ndarray) or value not in self.choices:
                raise InputError(f"{value!r:.40} is not one of {self.accepts}")
            return value
        if not self.is_list:
            if type(value) is Symbol and type(value.value) is float and value.value > 0 and value.dim == kind.dim:
                return value
            return self._symbol(self.name, value, kind)
        if isinstance(value, str) or not hasattr(value, "__len__") or not len(value):
            raise InputError(f"give {self.accepts}")
        return [self._symbol(f"{self.name}_{n}", item, kind) for n, item in enumerate(value, 1)]

    def _symbol(self, name: str, value: Any, kind: Kind) -> Symbol:
        if (
            type(value) is Measure
            and value.dim == kind.dim
            and (0 < value < math.inf or (not value and kind.sign != "positive"))
        ):
            return Symbol(name, float(value), kind.dim, self.meaning)
        if type(value) is Input:
            return self._named(name, value, kind)
        if isinstance(value, Result):
            value = value.symbol
        if isinstance(value, Expr):
            return self._derived(name, value, kind)
        if type(value) is Absent:
            return missing(value.key, kind.dim, name, self.meaning)
        if value is None:
            return missing(name, kind.dim, name, self.meaning)
        number, notice = convert(value, kind)
        symbol = Symbol(name, number, kind.dim, self.meaning)
        if notice:
            symbol.remarks = (Remark("warning" if "mPa" in notice else "note", f"{name}: {notice}."),)
        if usual := usual_range(self.name, self.meaning):
            symbol.remarks += usual.warnings(name, number)
        return symbol

    def _named(self, name: str, value: Input, kind: Kind) -> Symbol:
        if value.missing:
            return missing(value.missing, kind.dim, name, self.meaning)
        return Symbol(name, _in_range(value, kind).value, kind.dim, self.meaning)

    def _derived(self, name: str, value: Expr, kind: Kind) -> Symbol:
        value = _in_range(value, kind)
        return value if isinstance(value, Symbol) else Symbol(name, value.value, value.dim, self.meaning, value.form)


def _in_range(value: Expr, kind: Kind) -> Expr:
    """Return `value`, or its size where only that matters, once its known rows are seen to suit `kind`."""
    if value.dim != kind.dim:
        raise InputError(f"got {describe(value.dim)}; give {kind.name}")
    least = value.value if type(value.value) is float else float(np.fmin.reduce(value.value, axis=None))
    if kind.sign == "any" or not least <= 0:
        return value
    if kind.sign == "magnitude":
        return abs(value) if least < 0 else value
    units.quantities.within_range(least, kind, least)
    return value

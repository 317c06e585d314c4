"""Reads `hoops = false`, which says that there are none, as against saying nothing of them."""

from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator, ValidationInfo, ValidatorFunctionWrapHandler, WrapValidator

from codecheck.units import InputError
from codecheck.units.numbers import normalise

from .base import Model
from .fields import NOT_A_KEY
from .reinforcement import Hoops, SharedHoops
from .written import Written

_NONE = ("false", "none", "no", "n", "falsch", "faux")  # a schedule's cell arrives as text
_ONE_OR_THE_OTHER = ("true", "yes", "y", "wahr", "vrai", "0", "1", "-")


def _word(value: Any) -> str:
    return normalise(str(value)).casefold() if isinstance(value, str | int) else ""


def _reader(none: bool | None) -> WrapValidator:
    """Return the validator that gives `none` for hoops that are said not to exist."""

    def read(value: Any, validate: ValidatorFunctionWrapHandler) -> Any:
        word = _word(value)
        if word in _NONE:
            return none
        if word in _ONE_OR_THE_OTHER:
            raise InputError("give the hoops' size, spacing and steel, or false if there are none")
        return validate(value)

    return WrapValidator(read)


def false_for_none(model: type[Model]) -> PlainValidator:
    """Return the validator for other steel that may be said not to exist. It gives False, or else a `model`."""

    def read(value: Any, info: ValidationInfo) -> Any:
        return False if _word(value) in _NONE else model.model_validate(value, context=info.context)

    return PlainValidator(read)


_OR_FALSE = Written(Hoops | Literal[False])
HoopsOrFalse = Annotated[SharedHoops, _reader(False), _OR_FALSE]  # the model must then call `note_no_hoops`
HoopsInAList = Annotated[Hoops, _reader(None), _OR_FALSE]  # None stands for false
Hoopless = Annotated[bool, NOT_A_KEY, Field(exclude=True)]


def note_no_hoops(model: Model) -> None:
    """Turn a model's `hoops = false` into `hoopless`, so that its `hoops` is always either hoops or None."""
    if model.__dict__["hoops"] is False:
        model.__dict__.update(hoops=None, hoopless=True)

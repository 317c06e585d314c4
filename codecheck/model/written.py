"""Annotations that say how the project file writes a value, where its type does not. The JSON Schema reads them."""

from dataclasses import dataclass
from typing import Any

from pydantic import PlainValidator, WrapValidator

from codecheck.units import Kind


@dataclass(frozen=True, kw_only=True)
class QuantityReader(PlainValidator):
    """This validator reads each float of a field as a quantity of `kind`, from `least` to `most` if they are given."""

    kind: Kind
    least: str | None
    most: str | None


@dataclass(frozen=True, kw_only=True)
class NameReader(WrapValidator):
    """This validator reads the name of a table that is defined under `kind`, or such a table in full."""

    kind: str


@dataclass(frozen=True)
class Written:
    """This annotation follows a validator that reads a shorthand, and gives the type of all that it accepts."""

    annotation: Any

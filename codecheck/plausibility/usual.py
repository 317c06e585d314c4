"""Doubts about single values: those outside a field's usual range, and those far from what the rest implies."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from codecheck.calc import phrase
from codecheck.calc.doubts import Doubt
from codecheck.model import Directed, Model
from codecheck.model.fields import Usual
from codecheck.units import Measure, read_quantity

LONGEST_BEAM = 35  # in depths
LONGEST_COLUMN = 25
LEAST_LIVE_LOAD = 2.45e-4  # MPa; just under the 0.25 kPa of a roof that is only maintained


def doubt(key: str, template: str, *values: Any) -> Doubt:
    """Return a doubt about `key`, whose text has a `{}` for each of `values`."""
    return Doubt(key, phrase(template, *values))


@cache
def _usual_ranges(model: type[Model]) -> list[tuple[str, Measure, Measure]]:
    ranges = []
    for key, field in model.model_fields.items():
        for usual in (note for note in field.metadata if isinstance(note, Usual)):
            least, most = (Measure(end.value, end.unit.dim) for end in map(read_quantity, (usual.least, usual.most)))
            ranges.append((key, least, most))
    return ranges


def numbers_in(value: Any) -> Iterator[float]:
    """Yield each number of a value that may be missing, a list, or given by direction."""
    if isinstance(value, Directed | tuple):
        for part in (value.X, value.Y) if isinstance(value, Directed) else value:
            yield from numbers_in(part)
    elif value is not None:
        yield value


def unusual_values(model: Any, prefix: str = "") -> Iterator[Doubt]:
    """Yield a doubt for each field of `model` that is outside the range that it declares as `Usual`."""
    for key, least, most in _usual_ranges(type(model)) if isinstance(model, Model) else ():
        for number in numbers_in(getattr(model, key)):
            if not least * (1 - 1e-9) <= number <= most * (1 + 1e-9):
                yield doubt(prefix + key, "{} is outside the usual {} to {}.", Measure(number, least.dim), least, most)

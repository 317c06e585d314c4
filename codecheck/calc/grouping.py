"""Work on many rows at once, written as if for one.

A checker may branch with a plain `if` on anything that all of its rows agree on. When they do not agree, the question
raises `Split`, and `in_groups` starts the work again on each part. So the rows are grouped by exactly what changes the
formulas, and a group cannot take a branch that one of its rows, worked alone, would not.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from codecheck.units import Array, CodecheckError, InputError

from .expression import Expr

T = TypeVar("T")
Index: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
Numbers: TypeAlias = float | Array  # one number for all the rows, or one for each

_splitting: ContextVar[bool] = ContextVar("splitting", default=False)
_supposed: ContextVar[bool | None] = ContextVar("supposed", default=None)


class Split(Exception):
    """The rows of a group differ in something that the work depends on. Rows with equal `labels` belong together."""

    def __init__(self, labels: NDArray[Any]) -> None:
        self.labels = labels


class RefusalError(InputError):
    """A clause refuses its arguments. Within `in_groups`, it refuses those of every row in the group."""


def agreed(flags: bool | np.bool_ | Mask) -> bool:
    """Return the truth value that every row has, splitting the group if they differ."""
    if not isinstance(flags, np.ndarray):
        return bool(flags)
    if flags.all():
        return True
    if flags.any():
        raise Split(flags)
    return False


def agreed_label(labels: NDArray[np.integer[Any]]) -> int:
    """Return the whole number that every row has, splitting the group if they differ."""
    if len(labels) > 1 and (labels != labels[0]).any():
        raise Split(labels)
    return int(labels[0])


def where_true(condition: Expr) -> bool | Mask:
    """Return the rows in which a condition is known to be true. A condition on a missing input is not."""
    value = condition.value
    if type(value) is np.ndarray:
        return value if value.dtype == bool else value == 1
    return bool(value == 1)


def holds(condition: Expr) -> bool:
    """Say whether `condition` is known to be true, for a checker's `if`. One that lacks an input does not hold."""
    return agreed(where_true(condition))


def anywhere(condition: Expr) -> bool:
    """Say whether `condition` holds in any row, so that a clause can leave out a step that cannot govern."""
    if (supposed := _supposed.get()) is not None:
        return supposed
    rows = where_true(condition)
    if _splitting.get() or type(rows) is bool:
        return agreed(rows)
    return bool(np.any(rows))


@contextmanager
def splitting(wanted: bool) -> Iterator[None]:
    """Set whether `anywhere` splits a group. A search whose trials are never printed turns that off."""
    token = _splitting.set(wanted)
    try:
        yield
    finally:
        _splitting.reset(token)


@contextmanager
def supposing(anywhere_holds: bool) -> Iterator[None]:
    """Let clauses be worked on unknown numbers, to show their formulas. `anywhere` then gives `anywhere_holds`."""
    token = _supposed.set(anywhere_holds)
    try:
        yield
    finally:
        _supposed.reset(token)


def has_numbers() -> bool:
    """Say whether clauses are being worked on real numbers, which they are except within `supposing`."""
    return _supposed.get() is None


def in_groups(rows: Index, work: Callable[[Index], T]) -> Iterator[tuple[Index, T | CodecheckError]]:
    """Do `work` on `rows`, in as few groups as it allows. Yields each group with its outcome, or with its error."""
    pending = [rows] if len(rows) else []
    while pending:
        group = pending.pop()
        outcome: T | CodecheckError
        try:
            with splitting(True):
                outcome = work(group)
        except Split as split:
            pending += reversed(parts_of(group, split.labels))
            continue
        except CodecheckError as error:
            if len(group) > 1 and not isinstance(error, RefusalError):  # halving finds the rows at fault
                pending += reversed(np.array_split(group, 2))
                continue
            outcome = error
        yield group, outcome


def parts_of(rows: Index, labels: NDArray[Any]) -> list[Index]:
    """Return the rows that have each label, in their own order."""
    if len(labels) != len(rows):
        raise RuntimeError("a checker asked about rows that are not its own")
    order = np.argsort(labels, kind="stable")
    ordered = labels[order]
    return np.split(rows[order], np.flatnonzero(ordered[1:] != ordered[:-1]) + 1)


def distinct_rows(*columns: NDArray[Any]) -> tuple[Index, Index]:
    """Return one row for each distinct set of values in `columns`, and which of those each row is like."""
    order = np.lexsort(columns)
    is_new = np.zeros(len(order), bool)
    is_new[:1] = True
    for column in (column[order] for column in columns):
        is_new[1:] |= column[1:] != column[:-1]
    index = np.empty_like(order)
    index[order] = np.cumsum(is_new) - 1
    return order[is_new], index


def greatest_of_each_run(sizes: Array, is_first: Mask) -> Index:
    """Return the place of the greatest size in each run of neighbours, or the first of several. None may be NaN."""
    starts = np.flatnonzero(is_first)
    greatest = np.flatnonzero(sizes == np.maximum.reduceat(sizes, starts)[np.cumsum(is_first) - 1])
    return greatest[np.searchsorted(greatest, starts)]


def numbers(values: NDArray[Any]) -> Numbers:
    """Return a column as formulas take it: one row as a plain float, which is quicker and can be printed."""
    return float(values[0]) if len(values) == 1 else values


def for_each_row(values: Any, count: int) -> Array:
    """Return `values` as an array with `count` rows."""
    return values if type(values) is np.ndarray else np.full(count, values)

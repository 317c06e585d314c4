"""One model object for each row of a group, read a whole column at a time."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import count
from typing import Any, Generic, Self, TypeVar

import numpy as np

from codecheck.calc import Expr, Symbol
from codecheck.calc.checkers import Store
from codecheck.calc.derivation import DOUBTFUL, REMARKED, cautions, is_unknown, trace
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, Numbers, Split, agreed, agreed_label
from codecheck.calc.sheet import Absent
from codecheck.units import Kind

T = TypeVar("T")
U = TypeVar("U")
H = TypeVar("H", bound=Hashable)


def _labelled(values: Iterable[Hashable]) -> Index:
    """Return a number for each value, which equal values share. They count up from 0 in order of first sight."""
    labels: defaultdict[Hashable, int] = defaultdict(count().__next__)
    return np.fromiter(map(labels.__getitem__, values), np.intp)


class Many(Generic[T]):
    """The object in row n is `items[index[n]]`. Each item is in some row, and is read once however many it is in."""

    def __init__(self, items: Sequence[T], index: Index, store: Store) -> None:
        self.items = items
        self.index = index
        self.store = store

    @classmethod
    def of(cls, objects: Sequence[T], store: Store) -> Self:
        """Return one row for each of `objects`."""
        if len(objects) == 1:
            return cls(objects, np.zeros(1, np.intp), store)
        index = _labelled(map(id, objects))
        firsts = np.flatnonzero(np.diff(np.maximum.accumulate(index), prepend=-1))
        return cls(list(map(objects.__getitem__, firsts.tolist())), index, store)

    @classmethod
    def like(cls, other: "Many[T]") -> Self:
        """Return the same rows as this class, which knows more about them."""
        return cls(other.items, other.index, other.store)

    def __len__(self) -> int:
        return len(self.index)

    def take(self, rows: Index) -> Self:
        index = self.index[rows]
        if len(self.items) == 1:
            return type(self)(self.items, index, self.store)
        if len(index) < len(self.items):
            used, index = np.unique(index, return_inverse=True)
        else:  # counting is quicker than sorting the many rows
            is_used = np.bincount(index) > 0
            used, index = np.flatnonzero(is_used), (np.cumsum(is_used) - 1)[index]
        return type(self)([self.items[n] for n in used.tolist()], index, self.store)

    def each(self, read: Callable[[T], U]) -> "Many[U]":
        """Return what `read` finds in each row's object."""
        found = Many.of(list(map(read, self.items)), self.store)
        return Many(found.items, found.index[self.index], self.store)

    def kept(self, work: Callable[..., U], *arguments: Hashable) -> "Many[U]":
        """Return `work(object, *arguments)` for each row, working it out only once in the run for each object."""
        key = (work, *arguments)
        found = [self.store.once(item, key, lambda: work(item, *arguments)) for item in self.items]  # noqa: B023
        return Many(found, self.index, self.store)

    def optional(self, read: Callable[[T], U | None]) -> "Many[U] | None":
        """Return a part that the objects may lack. Those that have it and those that do not are split apart."""
        found: Many[Any] = self.each(read)
        return None if found.same(lambda part: part is None) else found

    def same(self, read: Callable[[T], H]) -> H:
        """Return what `read` finds, for a checker to branch on. Rows that differ in it are split apart."""
        if len(self.items) == 1:
            return read(self.items[0])
        values = list(map(read, self.items))
        if len(set(values)) > 1:
            raise Split(_labelled(values)[self.index])
        return values[0]

    def only(self) -> T:
        """Return the one object that all the rows share, splitting them by object. It is slower, and often plainer."""
        return self.items[agreed_label(self.index)]

    def numbers(self, read: Callable[[T], float]) -> Numbers:
        return self._spread(list(map(read, self.items)))

    def quantity(self, kind: Kind, read: Callable[[T], float | Absent]) -> Input:
        """Return a quantity as a clause's argument. Rows that lack it are split from those that have it."""
        values: list[Any] = list(map(read, self.items))
        if Absent in set(map(type, values)):
            keys = [value.key if type(value) is Absent else "" for value in values]
            agreed_label(_labelled(keys)[self.index])
            return Input.lacking(keys[0], kind.dim)
        return Input(self._spread(values), kind.dim)

    def worked(self, work: Callable[[T], Symbol]) -> Symbol:
        """Return a symbol that `work` derives for one object at a time."""
        symbols = list(map(work, self.items))
        agreed_label(_labelled(map(grounds, symbols))[self.index])
        return standing_for(symbols[0], self._spread([symbol.value for symbol in symbols]))

    def _spread(self, values: list[float]) -> Numbers:
        if values.count(values[0]) == len(values):
            return float(values[0])
        return np.array(values, float)[self.index]


def grounds(*symbols: Symbol) -> Hashable:
    """Return all that a result takes from `symbols` besides their numbers: evidence, remarks and missing inputs."""
    found = 0
    for symbol in symbols:
        found |= cautions(symbol)
    if not (found & REMARKED or any(map(is_unknown, symbols))):
        return found
    behind = trace(symbols)
    remarks = dict.fromkeys(remark.identity for symbol in behind for remark in symbol.remarks)
    return found & DOUBTFUL, tuple(remarks), tuple(symbol.missing for symbol in behind if symbol.missing)


def standing_for(symbol: Symbol, values: Numbers) -> Symbol:
    """Return `symbol` with the values of other rows, whose steps have the same `grounds` as its own.

    A group's steps are never printed: a derivation comes from its row alone, which has its own symbol.
    """
    if not isinstance(values, np.ndarray) and not isinstance(symbol.value, np.ndarray):
        return symbol
    copy = symbol.renamed(symbol.name)
    copy.value = values
    return copy


def chosen(options: Sequence[Symbol], choice: Index) -> Symbol:
    """Return, in each row, the option that `choice` picks."""
    used = np.unique(choice).tolist()
    if len(used) == 1:
        first: Symbol = options[used[0]]
        return first
    if len({grounds(options[n]) for n in used}) > 1:
        raise Split(choice)
    values = np.choose(choice, [option.value for option in options])
    return standing_for(options[used[0]], values)


def greatest(options: Iterable[Symbol]) -> Symbol:
    """Return the greatest of some alternatives, whose steps alone are printed. An unknown one might be the greatest."""
    return _extreme(list(options), 1)


def least(options: Iterable[Symbol]) -> Symbol:
    """Return the least of some alternatives, whose steps alone are printed. An unknown one might be the least."""
    return _extreme(list(options), -1)


def _extreme(options: list[Symbol], sign: int) -> Symbol:
    for option in options:
        if not known(option):
            return option
    if all(type(option.value) is float for option in options):
        return max(options, key=lambda option: sign * option.value)
    return chosen(options, (sign * np.array(np.broadcast_arrays(*(option.value for option in options)))).argmax(axis=0))


def known(symbol: Expr) -> bool:
    """Say whether a value is known, or else rests on a missing input. Rows that differ in that are split apart."""
    return not (is_unknown(symbol) and agreed(np.isnan(symbol.value)))

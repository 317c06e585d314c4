"""How a checker is tied to the rows that it runs on."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, Protocol, TypeAlias, TypeVar, get_args

import numpy as np

from codecheck.units.spelling import nearest

from .absences import settled
from .grouping import Index
from .result import Result

T = TypeVar("T")

ElementKind: TypeAlias = Literal[
    "joint", "beam", "column", "wall", "coupling_beam", "punching", "slab", "precast", "building"
]


def element_kind(word: str) -> str:
    """Return `word`, which must name a kind of element."""
    if word not in get_args(ElementKind):
        raise ValueError(f"{word!r} is not a kind of element; {nearest(word, get_args(ElementKind))}")
    return word


class Store:
    """What has been worked out during one run, under its one basis. Nothing is ever kept on a model."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Any, Any]] = {}

    def once(self, owner: object, key: Hashable, work: Callable[[], T]) -> T:
        """Return the outcome of `work`, which depends only on `owner` and `key`, doing it only the first time."""
        entry = self._kept.get((id(owner), key))
        if entry is None:
            entry = self._kept[id(owner), key] = (owner, work())  # the owner is kept so that its id stays its own
        outcome: T = entry[1]
        return outcome

    def forget(self) -> None:
        """Let go of all that is kept. A batch and its large tables refer to one another, so they would linger."""
        self._kept.clear()


class Batch(Store):
    """Elements of one kind that are checked together, with the tables made from them. `store` outlasts the batch."""

    def __init__(self, elements: Sequence[Any], store: Store) -> None:
        super().__init__()
        self.elements = elements
        self.store = store


class Group(Protocol):
    """Rows that a checker takes together."""

    @property
    def location(self) -> str | None:
        """The location of their results, such as "Y" or "across"."""


Rows = TypeVar("Rows", bound=Group)
Rows_co = TypeVar("Rows_co", bound=Group, covariant=True)


class Table(Protocol[Rows_co]):
    """All the rows that one source has in one batch."""

    @property
    def owners(self) -> Index:
        """For each row, the place of its element in the batch. An element's rows are together."""

    def labels(self, rows: Index) -> Sequence[str]:
        """Return the name of each row's combination and place."""

    def take(self, rows: Index) -> Rows_co:
        """Return some of the rows, as a checker takes them."""


class Source(Protocol[Rows_co]):
    """The rows that a checker runs on, such as the stations of beams under one code's combinations."""

    @property
    def kind(self) -> ElementKind: ...

    def table(self, batch: Batch) -> Table[Rows_co]: ...


@dataclass(frozen=True)
class GroupChecker(Generic[Rows]):
    """A checker that takes a group of rows. Like any other, it can also be called with one element."""

    source: Source[Rows]
    check: Callable[[Rows], Iterable[Result]]

    def results(self, table: Table[Rows], rows: Index) -> list[Result]:
        """Return the results of `rows`, which the checker must be able to treat alike."""
        group = table.take(rows)
        return [settled(result).at(group.location) for result in self.check(group)]

    def __call__(self, element: Any) -> Iterator[Result]:
        table = self.source.table(Batch([element], Store()))
        for row in np.arange(len(table.owners))[:, None]:
            yield from (result.at(case=table.labels(row)[0]) for result in self.results(table, row))

"""What every kind of element offers to a checker, and how a checker asks for its rows."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import Any, ClassVar, Generic, Literal, NamedTuple, Self, TypeAlias, TypeVar

import numpy as np

from codecheck.calc import Symbol
from codecheck.calc.checkers import Batch, ElementKind, Store
from codecheck.calc.grouping import Index, agreed
from codecheck.model import Element, Model, Section

from .action_sets import ANYWHERE, MOMENT_X, ActionSource
from .actions import ActionSources, ActionTable
from .combinations import Combinations
from .many import Many
from .sections import Sections

E = TypeVar("E", bound=Element)
T = TypeVar("T")
M = TypeVar("M", bound=Model)

# A code's combinations, or a function that picks them for one element and gives None if it is not to be checked.
Rule: TypeAlias = Combinations | Callable[[Any], Combinations | None]
Region: TypeAlias = Literal["end", "span", "joint"]
BOTH_SENSES, SAGGING, HOGGING = (True, False), (True,), (False,)


class Place(NamedTuple):
    """One place along an element at which it is checked."""

    name: str
    section: Section
    region: Region
    x: float = 0.0  # as a share of the length
    takes: int = ANYWHERE  # which of the given sets of actions act here
    peak_within: tuple[float, float] | None = None  # for the place where the moment turns, in place of x
    peak_of: int = MOMENT_X  # the moment that turns there
    senses: tuple[bool, ...] = BOTH_SENSES  # the senses of moment that this section must carry; true is sagging
    takes_shear: bool = True
    hoops_of: Section | None = None  # the section whose hoops continue here, if this one gives none
    from_the_end: bool = False  # whether the moment here is worked out from that at the end, with the end's shear
    assumption: str = ""  # about the moment and shear here
    lacks: str = ""  # the key to give, if the moment or shear that is checked here is not known


class AxialRange(NamedTuple):
    """The least and greatest axial load that act with the earthquake, compression positive."""

    least: Symbol
    most: Symbol


class Elements(Generic[E]):
    """A group of elements of one kind, each seen in the plane of its frame or each seen `across` it."""

    kind: ClassVar[ElementKind]

    def __init__(self, batch: Batch, owners: Index, across: bool = False) -> None:
        self.batch = batch
        self.owners = owners
        self.across = across
        self._kept: dict[Hashable, Any] = {}

    @classmethod
    def of(cls, elements: Many[E], across: bool = False) -> Self:
        """Return a view of elements that are not those being checked, such as the joints at a column's ends."""
        return cls(Batch(elements.items, elements.store), elements.index, across)

    @classmethod
    def alone(cls, element: E, across: bool = False) -> Self:
        """Return a view of one element, for a checker that takes one at a time."""
        return cls.of(Many.of([element], Store()), across)

    # What a new kind of element must say

    @staticmethod
    def actions_on(element: E) -> ActionSource:
        """Return the element's load cases, or the design actions that were given."""
        raise NotImplementedError

    @staticmethod
    def places_on(element: E) -> Sequence[Place]:
        """Return the places at which the element is checked."""
        raise NotImplementedError

    @staticmethod
    def length_of(element: E) -> float | None:
        """Return the length along which its actions vary, if it has one."""
        return None

    @staticmethod
    def works_across(element: E) -> bool:
        """Say whether the element is checked in its other direction too."""
        return False

    @property
    def location(self) -> str | None:
        return "across" if self.across else None

    # What follows from that

    def _of_batch(self, key: Hashable, read: Callable[[E], T]) -> Many[T]:
        """Return a column that many checkers read, which is gathered once for the whole batch."""
        batch = self.batch
        return batch.once(None, key, lambda: Many.of(list(map(read, batch.elements)), batch.store)).take(self.owners)

    def _once(self, key: Hashable, work: Callable[[], T]) -> T:
        if key not in self._kept:
            self._kept[key] = work()
        found: T = self._kept[key]
        return found

    def _sections(self, key: str, read: Callable[[E], Section]) -> Sections:
        return Sections.like(self._of_batch(key, read))

    @cached_property
    def models(self) -> Many[E]:
        """The elements as the project gives them."""
        return self._of_batch("models", lambda element: element)

    def read(self, function: Callable[[E], T]) -> Many[T]:
        """Return what a module's `function` finds in each element. It is called once for each, in the whole batch."""
        return self._of_batch(function, function)

    def values_of(self, key: str) -> Many[Any]:
        """Return each element's value of one `key`. Like `read`, it is looked up once in the whole batch."""
        return self._of_batch(("value", key), attrgetter(key))

    def options(self, table: type[M]) -> M:
        """Return the elements' table for one code. Elements with different tables are split apart."""
        return self._once(table, lambda: self._of_batch(table, lambda element: element.table(table)).same(lambda t: t))

    @classmethod
    def action_table(cls, batch: Batch, rule: Rule) -> ActionTable:
        def build() -> ActionTable:
            sources = batch.once(
                None,
                "sources",
                lambda: ActionSources(map(cls.actions_on, batch.elements), map(cls.length_of, batch.elements)),
            )
            return ActionTable(sources, [rule if isinstance(rule, Combinations) else rule(e) for e in batch.elements])

        return batch.once(rule, "actions", build)

    def largest(
        self, rule: Combinations, action: int, *, with_earthquake: bool = False, x: float | None = None
    ) -> Symbol | None:
        """Return the largest of one action of either sign, anywhere or at one end `x`, or None if none was given."""
        return self.action_table(self.batch, rule).largest(self.owners, action, with_earthquake, x)

    def axial_range(self, rule: Combinations) -> AxialRange:
        """Return the least and greatest axial load with earthquake, or of all the actions if none has earthquake."""
        table = self.action_table(self.batch, rule)
        return self._once(rule, lambda: AxialRange(*(table.axial_load(self.owners, end) for end in (False, True))))


G = TypeVar("G", bound=Elements[Any], covariant=True)


class _ElementTable(Generic[G]):
    """A row for each element and, where it `works_across`, one more for that direction."""

    def __init__(self, view: type[G], batch: Batch, both_ways: bool) -> None:
        self._view = view
        self._batch = batch
        twice = np.array([both_ways and view.works_across(element) for element in batch.elements], bool)
        self.owners: Index = np.repeat(np.arange(len(twice)), 1 + twice)
        self._across = np.diff(self.owners, prepend=-1) == 0

    def labels(self, rows: Index) -> Sequence[str]:
        return [""] * len(rows)

    def take(self, rows: Index) -> G:
        # Checkers that split the rows alike share one group, and so what it works out.
        batch, owners = self._batch, self.owners[rows]
        return batch.once(self, rows.tobytes(), lambda: self._view(batch, owners, agreed(self._across[rows])))


@dataclass(frozen=True)
class Every(Generic[G]):
    """Asks for a checker to run on every element of one kind; if `both_ways`, in each direction that it works in."""

    view: type[G]
    both_ways: bool = False

    @property
    def kind(self) -> ElementKind:
        return self.view.kind

    def table(self, batch: Batch) -> _ElementTable[G]:
        return batch.once(None, self, lambda: _ElementTable(self.view, batch, self.both_ways))

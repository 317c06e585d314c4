"""The parts of a result, and the verdict that follows from them."""

import math
from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .chart import Chart
from .derivation import DOUBTFUL, REMARKED, cautions, doubt_of, is_unknown, missing_keys, trace
from .evidence import Level
from .expression import Symbol
from .info import ClauseInfo
from .operations import at_most
from .remarks import Remark
from .remedy import Lever

Status: TypeAlias = Literal["fail", "not-checked", "pass", "value", "not-applicable"]
WORST_FIRST: tuple[Status, ...] = ("fail", "not-checked", "pass", "value", "not-applicable")
FAIL, NOT_CHECKED, PASS, VALUE, NOT_APPLICABLE = range(5)  # places in WORST_FIRST


class Working(NamedTuple):
    """A clause's two sides, with the steps behind them. Levers and charts are made only when they are asked for."""

    info: ClauseInfo
    demand: Symbol | None = None
    capacity: Symbol | None = None
    also: tuple[Symbol, ...] = ()
    remarks: tuple[Remark, ...] = ()
    verdict: Status | None = None  # where the numbers alone do not decide it
    levers: tuple[Callable[[], Iterable[Lever]], ...] = ()
    charts: Callable[[], Iterable[Chart]] | None = None
    confirmed: bool = False  # whether an office has confirmed all of its `doubts`

    @property
    def sides(self) -> list[Symbol]:
        return [side for side in (self.demand, self.capacity) if side is not None]

    def symbols(self) -> list[Symbol]:
        """Return every input and step, each after those that it uses."""
        return trace([*self.sides, *self.also])

    def shape(self) -> tuple[int, ...]:
        arrays = [symbol.value for symbol in self.symbols() if type(symbol.value) is np.ndarray]
        arrays += (array for remark in self.all_remarks() for array in remark.arrays)
        return np.broadcast_shapes(*(array.shape for array in arrays))

    def rank(self) -> Any:
        """Return the status as its place in `WORST_FIRST`: one number, or an array where the rows can differ."""
        demand, capacity = self.demand, self.capacity
        if self.verdict or demand is None:
            return WORST_FIRST.index(self.verdict or "not-checked")
        rank: Any = VALUE
        if capacity is not None:
            holds = at_most(demand.value, capacity.value)
            rank = np.where(holds, PASS, FAIL) if type(holds) is np.ndarray else PASS if holds else FAIL
        for side in self.sides:
            if is_unknown(side):
                unknown = np.isnan(side.value)
                if unknown.all():
                    return NOT_CHECKED
                rank = np.where(unknown, NOT_CHECKED, rank)
        return rank

    def utilisation(self) -> Any:
        """Return demand over capacity: None if no row has one, and NaN in any other row that has none."""
        if self.demand is None or self.capacity is None:
            return None
        demand, capacity = self.demand.value, self.capacity.value
        if type(demand) is float and type(capacity) is float:
            if math.isnan(demand + capacity):
                return None
            if self.verdict == "fail" and demand <= capacity:
                return math.inf
            return 0.0 if demand <= 0 else demand / capacity if capacity > 0 else math.inf
        with np.errstate(all="ignore"):
            ratio = np.divide(demand, capacity)
            if np.min(demand) > 0 < np.min(capacity) and not self.verdict:
                return ratio
            unknown = np.isnan(demand + capacity)
            ratio = np.where(demand <= 0, 0.0, np.where(capacity > 0, ratio, np.inf))
            if self.verdict == "fail":
                ratio = np.where(demand <= capacity, np.inf, ratio)
        return None if unknown.all() else np.where(unknown, np.nan, ratio)

    def evidence(self) -> Level:
        if self.confirmed:
            return "confirmed"
        doubtful = any(cautions(symbol) & DOUBTFUL for symbol in (*self.sides, *self.also))
        return "unconfirmed" if doubtful else self.info.provision.evidence.level

    def doubts(self) -> frozenset[str]:
        """Return the keys of the unconfirmed provisions that it rests on. One that nobody can confirm has none: ""."""
        own = [self.info.key] if self.info.provision.evidence.level == "unconfirmed" else []
        return frozenset([*own, *(key for symbol in self.symbols() if (key := doubt_of(symbol)) is not None)])

    def missing(self) -> list[str]:
        return missing_keys(self.sides)

    def all_remarks(self) -> tuple[Remark, ...]:
        """Return the clause's own remarks and those of every step, each once."""
        remarks = list(self.remarks)
        if any(cautions(symbol) & REMARKED for symbol in (*self.sides, *self.also)):
            remarks += (remark for symbol in self.symbols() for remark in symbol.remarks)
        return tuple({remark.identity: remark for remark in remarks}.values())

    def worst_row(self) -> Any:
        """Return the index of the row that is printed for an array: the worst by status, and then by utilisation."""
        shape = self.shape()
        if not shape:
            return ()
        ratio = self.utilisation()
        ranks = np.broadcast_to(self.rank(), shape)
        sizes = np.nan_to_num(np.broadcast_to(0.0 if ratio is None else ratio, shape))
        return np.unravel_index(np.where(ranks == ranks.min(), sizes, -1).argmax(), shape)

"""Results as a table of plain numbers, and the reduction that picks the case which governs each check."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

import numpy as np

from codecheck.calc import Result
from codecheck.calc.doubts import Doubt
from codecheck.calc.evidence import Level
from codecheck.calc.grouping import Index, greatest_of_each_run
from codecheck.calc.info import ClauseInfo
from codecheck.calc.presentation import remark_texts
from codecheck.calc.remarks import ByRow, Remark
from codecheck.calc.working import FAIL, NOT_APPLICABLE, NOT_CHECKED, VALUE, WORST_FIRST
from codecheck.model.project import Confirmation
from codecheck.units import SI

H = TypeVar("H", bound=Hashable)

_BITS_COMPARED = 28  # about eight significant figures

# One case of one check. `row` counts among its element's rows for that checker, so that it can be worked again.
CASE = np.dtype(
    [
        ("element", "i4"), ("facts", "i4"), ("row", "i4"), ("rank", "i1"),
        ("demand", "f8"), ("capacity", "f8"), ("utilisation", "f8"),
        ("remarks", "i4"), ("added", "i4"), ("label", "i4"), ("governs", "?"),
    ]
)  # fmt: skip


class Facts(NamedTuple):
    """What all the cases share that came from one result of one group."""

    job: int
    side: int  # the results of each side, such as each code, govern apart
    ordinal: int  # its place among the results that the checker yielded
    info: ClauseInfo
    location: str | None
    case: str
    dim: int | None
    evidence: Level
    missing: tuple[str, ...]
    confirmed: str = ""  # who confirmed the provisions that it rests on, if its evidence is that


class Shelf(list[H]):
    """A list that holds each thing once, so that a table can refer to it by number."""

    def __init__(self, *first: H) -> None:
        super().__init__(first)
        self._places = {thing: n for n, thing in enumerate(first)}

    def place_of(self, thing: H) -> int:
        place = self._places.setdefault(thing, len(self))
        if place == len(self):
            self.append(thing)
        return place


@dataclass
class ResultTable:
    """Cases in the order of their elements, with each check's together and its worst first. A number not known is NaN.

    `facts`, `remarks` and `labels` hold what the columns of `cases` refer to. The column `added` refers to remarks
    that a governing case takes from the others.
    """

    cases: Any = field(default_factory=lambda: np.zeros(0, CASE))
    facts: Shelf[Facts] = field(default_factory=Shelf)
    remarks: Shelf[tuple[Remark, ...]] = field(default_factory=lambda: Shelf(()))
    labels: Shelf[str] = field(default_factory=lambda: Shelf(""))

    def by_facts(self, read: Callable[[Facts], Any], cases: Any = None) -> Any:
        """Return what `read` finds in the facts of each case."""
        found = np.empty(len(self.facts), object)
        found[:] = list(map(read, self.facts))
        return found[(self.cases if cases is None else cases)["facts"]]

    def worst_first(self) -> Index:
        """Return the places of the cases by severity. Equal ones keep their order."""
        return np.lexsort((-sizes(self.cases), self.cases["rank"]))

    @cached_property
    def _elements(self) -> Index:
        """The column of elements on its own, which a search would otherwise copy each time."""
        return np.ascontiguousarray(self.cases["element"], np.intp)

    def rows_of(self, element: int) -> range:
        return range(*np.searchsorted(self._elements, (element, element + 1)))

    def warn(self, elements: Sequence[int], warnings: Sequence[str]) -> None:
        """Add `warnings` to every case of some `elements`."""
        extra, added = tuple(Remark("warning", text) for text in warnings), self.cases["added"]
        rows = np.flatnonzero(np.isin(self._elements, elements))
        before, index = np.unique(added[rows], return_inverse=True)
        added[rows] = np.array([self.remarks.place_of(self.remarks[n] + extra) for n in before.tolist()], int)[index]


def distinct(places: Index) -> Index:
    """Return each of some `places` once, in order. `np.unique` would load NumPy's masked arrays, and slow the start."""
    return np.flatnonzero(np.bincount(places))


def joined_cases(parts: Sequence[Any]) -> Any:
    """Return several arrays of cases as one. NumPy copies plain bytes many times faster than it copies fields."""
    return np.concatenate([part.view(np.uint8) for part in parts]).view(CASE)


def sizes(cases: Any) -> Any:
    """Return what makes one case worse than another of the same status: its utilisation, or else its figure.

    It is rounded, so that round-off does not choose between cases that symmetry makes equal.
    """
    size = np.where(cases["rank"] == VALUE, cases["demand"], cases["utilisation"])
    fraction, exponent = np.frexp(np.where(np.isnan(size), 0.0, size))
    return np.ldexp(np.rint(fraction * 2**_BITS_COMPARED), exponent - _BITS_COMPARED)


def _worst_of_neighbours(cases: Mapping[str, Any]) -> Index:
    """Return the worst of each run of cases that share an element, a status and remarks; the first, if several are.

    The others can neither govern nor add anything to the case that does, and they are most of a building's cases.
    """
    is_new = np.diff(cases["element"], prepend=-1) != 0
    if is_new.all():
        return np.arange(len(is_new))
    for column in filter(np.ndim, (cases["rank"], cases["remarks"])):
        is_new[1:] |= column[1:] != column[:-1]
    return greatest_of_each_run(np.broadcast_to(sizes(cases), is_new.shape), is_new)


class Recorder:
    """Collects the cases of some elements, and then gives each check's governing case, or `every_case`."""

    def __init__(self, table: ResultTable, confirmed: Mapping[str, Confirmation], *, every_case: bool) -> None:
        self.table = table
        self._confirmed = confirmed
        self._every_case = every_case
        self._blocks: list[Any] = []
        self._singles: list[tuple[Any, ...]] = []
        self._labellers: dict[int, Callable[[Index, Index], Sequence[str]]] = {}

    def labelled_by(self, job: int, labels: Callable[[Index, Index], Sequence[str]]) -> None:
        """Say how to name a job's rows, from their elements and their places among those elements' rows."""
        self._labellers[job] = labels

    def add(self, job: int, side: int, results: Iterable[Result], elements: Index, rows: Index) -> None:
        """Record the `results` that one group gave. It held these `rows` of these `elements`."""
        for ordinal, result in enumerate(results):
            working = result.working
            dim = working.sides[0].dim if working.sides else None
            missing = tuple(working.missing())
            facts = Facts(
                job, side, ordinal, working.info, result.location, result.case, dim, working.evidence(), missing
            )
            if self._confirmed and facts.evidence == "unconfirmed" and working.doubts() <= self._confirmed.keys():
                records = sorted({self._confirmed[key] for key in working.doubts()})
                by = " and ".join(f"{record.by} ({record.date})" for record in records)
                facts = facts._replace(evidence="confirmed", confirmed=f"Confirmed against the standard by {by}.")
            ratio = working.utilisation()
            columns = (
                self.table.facts.place_of(facts),
                rows,
                working.rank(),
                math.nan if working.demand is None else working.demand.value,
                math.nan if working.capacity is None else working.capacity.value,
                math.nan if ratio is None else ratio,
                self._remarks_by_row(working.all_remarks(), len(rows)),
            )
            if len(rows) == 1:
                self._singles.append((elements[0], columns[0], rows[0], *columns[2:], 0, 0, False))
            else:
                self._blocks.append(self._block(dict(zip(CASE.names or (), (elements, *columns), strict=False))))

    def _block(self, columns: Mapping[str, Any]) -> Any:
        """Return the cases to keep of one result. Each of its `columns` is an array, or one value for all the rows."""
        count = len(columns["row"])
        kept = np.arange(count) if self._every_case else _worst_of_neighbours(columns)
        block = np.zeros(len(kept), CASE)
        for name, values in columns.items():
            block[name] = values[kept] if len(kept) < count and np.ndim(values) else values
        return block

    def _remarks_by_row(self, remarks: tuple[Remark, ...], count: int) -> Any:
        varying = [remark for remark in remarks if remark.varies]
        if not varying:
            return self.table.remarks.place_of(remarks)
        # Rows that agree in every mask, and in every number that is quoted, have the same remarks.
        kinds = np.zeros(count, np.intp)
        for remark in varying:
            quoted = [value.values for value in getattr(remark.text, "values", ()) if isinstance(value, ByRow)]
            applies: Any = True if remark.rows is None else remark.rows
            for column in [np.where(applies, values, -np.inf) for values in quoted] or [applies]:
                kinds = np.unique(kinds * count + np.unique(column, return_inverse=True)[1], return_inverse=True)[1]
        places = [
            self.table.remarks.place_of(tuple(filter(None, (r.in_row(itemgetter(row)) for r in remarks))))
            for row in np.unique(kinds, return_index=True)[1].tolist()
        ]
        return np.array(places)[kinds]

    def elements(self) -> Index:
        """Return the elements that so far have any result other than `not-applicable`."""
        blocks = (*self._blocks, np.array(self._singles, CASE))
        return distinct(np.concatenate([block["element"][block["rank"] != NOT_APPLICABLE] for block in blocks]))

    def doubts(self) -> Iterator[tuple[int, int, Doubt]]:
        """Yield the element, the side and the doubt for each warning so far that questions a key."""
        remarks = self.table.remarks
        if keyed := [n for n, own in enumerate(remarks) if any(remark.key for remark in own)]:
            cases = joined_cases([*self._blocks, np.array(self._singles, CASE)])
            found = cases[np.isin(cases["remarks"], keyed)][["element", "facts", "remarks"]]
            for element, facts, own in dict.fromkeys(found.tolist()):
                side = self.table.facts[facts].side
                yield from ((element, side, Doubt(one.key, one.text)) for one in remarks[own] if one.key)

    def cases(self) -> Any:
        """Return the governing case of each check, or every case, in the order that the table keeps."""
        cases = joined_cases([*self._blocks, np.array(self._singles, CASE)])
        if not len(cases):
            return cases
        facts, checks = self.table.facts, Shelf[Hashable]()
        used = np.flatnonzero(np.bincount(cases["facts"])).tolist()
        check_of, turn_of = np.zeros(len(facts), np.int64), np.zeros(len(facts), np.int64)
        for n in used:
            check_of[n] = checks.place_of((facts[n].side, facts[n].location, facts[n].info.topic))
            turn_of[n] = facts[n].job * 10_000 + facts[n].ordinal
        check = cases["element"].astype(np.int64) * len(checks) + check_of[cases["facts"]]
        turn = turn_of[cases["facts"]]
        # Sorting is much of a large run's time, so the whole numbers are packed into two keys.
        worst_first = check * len(WORST_FIRST) + cases["rank"]
        first_made = ((turn // 10_000) << 48) + (cases["row"].astype(np.int64) << 16) + turn % 10_000
        order = np.lexsort((first_made, -sizes(cases), worst_first))
        cases, check, turn = cases.take(order), check[order], turn[order]
        starts = np.flatnonzero(np.diff(check, prepend=-1))
        cases["governs"][starts] = True
        lead = np.repeat(starts, np.diff(starts, append=len(cases)))
        self._take_from_other_cases(cases, lead)

        # An element's checks are listed code by code, in the order in which they were first made.
        located = np.array([fact.location == "across" for fact in facts])[cases["facts"]]
        side = np.array([fact.side for fact in facts])[cases["facts"]]
        first_turn = np.repeat(np.minimum.reduceat(turn, starts), np.diff(starts, append=len(cases)))
        kept = np.arange(len(cases)) if self._every_case else starts
        kept = kept[np.lexsort(((((2 * side + located) << 32) + first_turn)[kept], cases["element"][kept]))]
        cases = cases.take(kept)
        self._label(cases)
        return cases

    def _take_from_other_cases(self, cases: Any, lead: Index) -> None:
        """A governing case keeps the others' warnings: leaving a method's range can be why they do not govern."""
        remarks = self.table.remarks
        warned = np.array([any(remark.kind == "warning" for remark in own) for own in remarks])
        differs = warned[cases["remarks"]] & (cases["remarks"] != cases["remarks"][lead])
        unmade = (cases["rank"] == NOT_CHECKED) & (cases["rank"][lead] == FAIL)
        added: dict[int, dict[Remark, None]] = {}
        for n in np.flatnonzero(differs | unmade).tolist():
            own, extra = remarks[cases["remarks"][n]], added.setdefault(int(lead[n]), {})
            if unmade[n] and not unmade[n - 1]:
                notes = remark_texts(own, list(self.table.facts[cases["facts"][n]].missing), SI)
                extra[Remark("note", f"Another case was not checked. {' '.join(text for _, text in notes)}")] = None
            known = remarks[cases["remarks"][lead[n]]]
            extra |= dict.fromkeys(remark for remark in own if remark.kind == "warning" and remark not in known)
        for n, extra in added.items():
            cases["added"][n] = remarks.place_of(tuple(extra))

    def _label(self, cases: Any) -> None:
        jobs = np.array([fact.job for fact in self.table.facts])[cases["facts"]]
        for job, labels_of in self._labellers.items():
            rows = np.flatnonzero(jobs == job)
            labels = labels_of(cases["element"][rows], cases["row"][rows])
            if any(labels):
                cases["label"][rows] = list(map(self.table.labels.place_of, labels))

"""Runs checkers over batches of elements. The same run makes the table, a derivation and a remedy."""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from codecheck.calc import Result
from codecheck.calc.checkers import Batch, GroupChecker, Store, Table
from codecheck.calc.grouping import Index, in_groups
from codecheck.calc.sheet import working_under
from codecheck.units import CodecheckError, InputError, SolverError

from .plan import Plan
from .table import Facts, Recorder, ResultTable, joined_cases
from .unchecked import solver_failure

Progress: TypeAlias = Callable[[int, int], None]  # called with how many are done, and of how many
_ROWS_AT_ONCE = 120_000  # about how many stations a batch holds: enough to be quick, and few enough to keep memory low
_MOST_FAULTS = 200


class Revisited(NamedTuple):
    """A result that was worked again for some `cases` of the table, which are its rows at `places`."""

    result: Result
    places: Index
    cases: Index


class _Work:
    """One job on one batch. A checker that takes one element at a time has one row for each."""

    def __init__(self, plan: Plan, job: int, batch: Batch, elements: Index) -> None:
        self.plan = plan
        self.job = plan.jobs[job]
        self.batch = batch
        self.elements = elements
        checker = self.job.checker
        self.table: Table[Any] | None = checker.source.table(batch) if isinstance(checker, GroupChecker) else None
        self.owners: Index = np.arange(len(elements)) if self.table is None else self.table.owners
        self._firsts = np.searchsorted(self.owners, np.arange(len(elements)))

    def rows_at(self, elements: Index, counts: Index) -> Index:
        """Return the rows that are at `counts` among the rows of `elements`."""
        rows: Index = self._firsts[np.searchsorted(self.elements, elements)] + counts
        return rows

    def counts_of(self, rows: Index) -> Index:
        return rows - self._firsts[self.owners[rows]]

    def labels(self, elements: Index, counts: Index) -> Sequence[str]:
        return () if self.table is None else self.table.labels(self.rows_at(elements, counts))

    def results(self, rows: Index) -> list[tuple[Index, list[Result] | InputError]]:
        """Return each group of `rows` with its results, or with the fault in its input."""
        checker, table = self.job.checker, self.table
        with working_under(self.plan.rules):
            if table is None or not isinstance(checker, GroupChecker):
                return [(row, self._of_one_element(self.batch.elements[row[0]])) for row in rows[:, None]]
            outcomes = list(in_groups(rows, lambda group: checker.results(table, group)))
        return [(group, self._or_failure(outcome)) for group, outcome in outcomes]

    def _of_one_element(self, element: Any) -> list[Result] | InputError:
        results: list[Result] = []
        try:
            results.extend(self.job.checker(element))
        except SolverError as error:
            results.append(solver_failure(self.job.code, error))
        except InputError as error:
            return error
        return results

    def _or_failure(self, outcome: list[Result] | CodecheckError) -> list[Result] | InputError:
        return outcome if isinstance(outcome, list | InputError) else [solver_failure(self.job.code, outcome)]


class Run:
    """A plan, with what has been worked out about its sections so far. Its basis is the plan's, in any thread."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._store = Store()

    def _work(self, job: int, elements: Index, batches: dict[Any, Batch]) -> _Work:
        """Codes that see the same elements share one batch, and so its tables."""
        plan, side = self.plan, self.plan.jobs[job].side
        key = (elements.tobytes(), side if plan.versions else None)
        if key not in batches:
            batches[key] = Batch([plan.element(n, side) for n in elements.tolist()], self._store)
        return _Work(plan, job, batches[key], elements)

    def _parts(self, elements: Sequence[int]) -> Iterator[Index]:
        """Yield `elements` in order, in parts that each make about one batch of stations."""
        part: list[int] = []
        rows = 0
        for n in elements:
            element = self.plan.entries[n].element
            keys = vars(element)  # asking a model for a key that it lacks is slow
            loads = keys.get("loads")  # each case with a name of its own, such as a pattern, adds combinations
            rows += len(keys.get("combinations", ())) or (40 + 10 * len(loads.model_extra or ()) if loads else 3)
            part.append(n)
            if rows >= _ROWS_AT_ONCE:
                yield np.array(part)
                part, rows = [], 0
        if part:
            yield np.array(part)

    def table(
        self,
        elements: Sequence[int],
        *,
        every_case: bool = False,
        progress: Progress | None = None,
        only_jobs: Container[int] | None = None,
    ) -> ResultTable:
        """Check `elements` by every job or only some, and return each check's governing case, or every case."""
        table, found, done = ResultTable(), [], 0
        for part in self._parts(elements):
            recorder = Recorder(table, self.plan.project.confirmed, every_case=every_case)
            self._record(part, recorder, range(len(self.plan.jobs)) if only_jobs is None else only_jobs)
            found.append(recorder.cases())
            done += len(part)
            if progress:
                progress(done, len(elements))
            if len(self.plan.faults) > _MOST_FAULTS:
                break
        if self.plan.faults:
            raise InputError(*dict.fromkeys(self.plan.faults))
        table.cases = joined_cases(found)
        warned: dict[tuple[str, ...], list[int]] = {}
        for n in elements:
            if warnings := self.plan.entries[n].warnings:
                warned.setdefault(tuple(warnings), []).append(n)
        for warnings, own in warned.items():
            table.warn(own, warnings)
        return table

    def unrecorded(self) -> Iterator[tuple[int, Index, Result]]:
        """Yield every result of every job on every element, with its job and each row's element. No table is kept."""
        for part in self._parts(range(len(self.plan.entries))):
            batches: dict[Any, Batch] = {}
            for job in range(len(self.plan.jobs)):
                work = self._work(job, part, batches)
                for rows, results in work.results(np.arange(len(work.owners))):
                    if not isinstance(results, InputError):
                        yield from ((job, part[work.owners[rows]], result) for result in results)

    def _record(self, part: Index, recorder: Recorder, wanted: Container[int]) -> None:
        first_input_job, jobs = self.plan.first_input_job, [n for n in range(len(self.plan.jobs)) if n in wanted]
        self._record_jobs(part, recorder, [n for n in jobs if n < first_input_job])
        # The checkers may have questioned a key, so the results about the input are made last.
        for n, side, doubt in recorder.doubts():
            kind, element = self.plan.entries[n][:2]
            self.plan.inquiry.add(kind, element, [doubt], side if side < len(self.plan.codes) else 0)
        if self.plan.inquiry.open:
            self._record_jobs(part, recorder, [n for n in jobs if n >= first_input_job])

    def _record_jobs(self, part: Index, recorder: Recorder, jobs: Sequence[int]) -> None:
        entries, batches = self.plan.entries, dict[Any, Batch]()
        kinds = np.array([entries[n].kind for n in part.tolist()])
        wanted: dict[Any, Index] = {}
        for number in jobs:
            job = self.plan.jobs[number]
            elements = part[kinds == job.kind]
            if job.last_resort:
                elements = np.setdiff1d(elements, recorder.elements())
            elif (wants := job.wants) is not None:
                if (job.kind, wants) not in wanted:
                    wanted[job.kind, wants] = elements[np.array([wants(entries[n].element) for n in elements], bool)]
                elements = wanted[job.kind, wants]
            if not len(elements):
                continue
            work = self._work(number, elements, batches)
            recorder.labelled_by(number, work.labels)
            for rows, results in work.results(np.arange(len(work.owners))):
                owners = elements[work.owners[rows]]
                if isinstance(results, InputError):
                    for n in dict.fromkeys(owners.tolist()):
                        self.plan.fault(entries[n].owner, results)
                else:
                    recorder.add(number, job.side, results, owners, work.counts_of(rows))
        for batch in batches.values():
            batch.forget()

    def again(self, table: ResultTable, cases: Index, *, one_by_one: bool = False) -> Iterator[Revisited]:
        """Work some `cases` of a table again, by the same checkers. Worked `one_by_one`, each has its derivation."""
        cases = np.sort(cases)
        of_element = table.cases["element"][cases]
        for part in self._parts(np.unique(of_element).tolist()):
            own, batches = cases[(part[0] <= of_element) & (of_element <= part[-1])], dict[Any, Batch]()
            jobs = np.array([table.facts[n].job for n in table.cases["facts"][own].tolist()])
            for job in np.unique(jobs).tolist():
                yield from self._job_again(table, own[jobs == job], job, batches, one_by_one)

    def _job_again(
        self, table: ResultTable, cases: Index, job: int, batches: dict[Any, Batch], one_by_one: bool
    ) -> Iterator[Revisited]:
        found = table.cases[cases]
        work = self._work(job, np.unique(found["element"]), batches)
        rows = work.rows_at(found["element"], found["row"])
        distinct = np.unique(rows)
        for wanted in distinct[:, None] if one_by_one else [distinct]:
            for group, results in work.results(wanted):
                if isinstance(results, InputError):
                    raise results
                inside = np.flatnonzero(np.isin(rows, group) if len(group) > 1 else rows == group[0])
                for facts in np.unique(found["facts"][inside]).tolist():
                    own = inside[found["facts"][inside] == facts]
                    result = _matching(results, table.facts[facts])
                    yield Revisited(result, np.searchsorted(group, rows[own]), cases[own])


def _matching(results: list[Result], facts: Facts) -> Result:
    """Return the result that `facts` describe. Only a value within round-off of a branch can have moved it."""
    in_its_place = results[facts.ordinal : facts.ordinal + 1]
    for result in (*in_its_place, *results):
        if (result.location, result.topic) == (facts.location, facts.info.topic):
            return result
    raise SolverError(f"{facts.info.title}: the checker did not give this result again")

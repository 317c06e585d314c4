"""Reads results from a run's table. A derivation is made only when it is asked for."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from codecheck.calc import Code, Fix, Result
from codecheck.calc.evidence import Level
from codecheck.calc.grouping import Index
from codecheck.calc.info import ClauseInfo
from codecheck.calc.remarks import Remark
from codecheck.calc.remedy import fixes
from codecheck.calc.working import PASS, WORST_FIRST, Working
from codecheck.members.member import joined
from codecheck.model import Project
from codecheck.units import Catalogue, Measure, Quantity, UnitSystem, quantity

from .plan import Entry, Plan
from .run import Run
from .table import Facts, ResultTable


class TabledResult(Result):
    """One case of a table of results. Anything that the table does not hold comes from working it again."""

    __slots__ = ("_case_row", "_derivation", "_facts", "_findings", "_measures", "number")

    def __init__(self, findings: "Findings", number: int, derivation: Working | None = None) -> None:
        self.number = number
        self._derivation = derivation
        self._findings = findings
        self._case_row = case = dict(
            zip(findings.table.cases.dtype.names, findings.table.cases.item(number), strict=True)
        )
        self._facts: Facts = findings.table.facts[case["facts"]]
        self._element = findings.names[case["element"]]
        self._location = self._facts.location
        self._case = joined(findings.table.labels[case["label"]], self._facts.case)
        self._solved_fixes = None
        self._measures: tuple[Measure | None, Measure | None] | None = None

    @property
    def _working(self) -> Working:  # type: ignore[override]
        return self._derivation or self._findings.working_of(self.number)

    @property
    def _catalogue(self) -> Catalogue | None:
        return self._findings.project.job.bar_catalogue

    @property
    def info(self) -> ClauseInfo:
        return self._facts.info

    @property
    def status(self) -> Any:
        return WORST_FIRST[self._case_row["rank"]]

    @property
    def passes(self) -> Any:
        return self._case_row["rank"] == PASS

    @property
    def utilisation(self) -> Any:
        ratio = self._case_row["utilisation"]
        return None if math.isnan(ratio) else ratio

    @property
    def check(self) -> tuple[int, int, str | None, str]:
        """The element, the code's side, the location and the topic, which all the cases of one check share."""
        return self._case_row["element"], self._facts.side, self._facts.location, self._facts.info.topic

    @property
    def origin(self) -> tuple[int, int]:
        """The place of its checker among the plan's jobs, and its row among those that the element has for it."""
        return self._facts.job, self._case_row["row"]

    def _measure(self, side: str) -> Measure | None:
        number = self._case_row[side]
        return None if math.isnan(number) else Measure(number, self._facts.dim or 0)

    @property
    def measures(self) -> tuple[Measure | None, Measure | None]:
        if self._measures is None:
            self._measures = self._measure("demand"), self._measure("capacity")
        return self._measures

    @property
    def dimension(self) -> int | None:
        return self._facts.dim

    @property
    def demand(self) -> "Quantity | None":
        return _quantity(self._measure("demand"))

    @property
    def capacity(self) -> "Quantity | None":
        return _quantity(self._measure("capacity"))

    @property
    def evidence(self) -> Level:
        return self._facts.evidence

    @property
    def missing(self) -> list[str]:
        return list(self._facts.missing)

    @property
    def remarks(self) -> tuple[Remark, ...]:
        return self._findings.table.remarks[self._case_row["remarks"]] + self._findings.added_to(self.number)


def _quantity(measure: Measure | None) -> "Quantity | None":
    return None if measure is None else quantity(float(measure), measure.dim)


class Findings:
    """A table of results, with the run that can work any of them again."""

    def __init__(self, run: Run, table: ResultTable) -> None:
        self.project: Project = run.plan.project
        self.table = table
        self._code_ids = [code.id for code in run.plan.codes]
        self.inquiry = run.plan.inquiry
        self.names = [entry.element.name for entry in run.plan.entries]
        self._results: dict[int, TabledResult] = {}
        self._workings: dict[int, Working] = {}
        self.__dict__["run"] = run

    @cached_property
    def run(self) -> Run:
        """The run that works any case again. A copy from a pickle makes its own when it first needs one."""
        return Run(Plan.of(self.project, self._code_ids, self.inquiry))

    def __getstate__(self) -> dict[str, Any]:
        plain = {name: self.__dict__[name] for name in ("project", "table", "_code_ids", "inquiry", "names")}
        return plain | {"_results": {}, "_workings": {}}

    @property
    def codes(self) -> list[Code]:
        """The codes that were run."""
        return self.run.plan.codes

    @property
    def entries(self) -> list[Entry]:
        """The elements that were checked, with their kinds. They include those that a frame makes."""
        return self.run.plan.entries

    @cached_property
    def order(self) -> Index:
        """The places of the results in the table, worst first."""
        return self.table.worst_first()

    def of_entry(self, number: int) -> list[TabledResult]:
        """Return the results of the element at `number` in `entries`, code by code."""
        return list(map(self.at, self.table.rows_of(number)))

    def cases_of(self, results: Sequence[TabledResult]) -> dict[int, list[TabledResult]]:
        """Return every case of the check that each of `results` governs, by its number. That result comes first."""
        found = {result.check: [result] for result in results}
        if found:
            wanted = {(side, topic) for _, side, _, topic in found}
            jobs = {facts.job for facts in self.table.facts if (facts.side, facts.info.topic) in wanted}
            elements = sorted({element for element, *_ in found})
            every = Findings(self.run, self.run.table(elements, every_case=True, only_jobs=jobs))
            for number in np.flatnonzero(~every.table.cases["governs"]).tolist():
                found.get(every.at(number).check, []).append(every.at(number))
        return {cases[0].number: cases for cases in found.values()}

    def derive(self, numbers: Iterable[int]) -> None:
        """Make the derivations of the results at `numbers` in the table, without those of their elements' others."""
        for own in self._by_element(numbers):
            self._workings |= self._derivations(own)

    def derived(self, numbers: Iterable[int]) -> Iterator[tuple[int, Result]]:
        """Yield each of `numbers` with the result at that place in the table. Their derivations are not kept."""
        for own in self._by_element(numbers):
            for number, working in self._derivations(own).items():
                yield number, TabledResult(self, number, working)

    def _by_element(self, numbers: Iterable[int]) -> Iterable[list[int]]:
        found: dict[int, list[int]] = {}
        for number in numbers:
            found.setdefault(int(self.table.cases["element"][number]), []).append(number)
        return found.values()

    def fixes(self, numbers: Index, system: UnitSystem) -> dict[int, list[Fix]]:
        """Return what would mend each failed result at `numbers` in the table, in the units of `system`."""
        found: dict[int, list[Fix]] = {}
        for result, places, cases in self.run.again(self.table, numbers):
            found |= zip(
                cases.tolist(), fixes(result.levers(), places, system, self.project.job.bar_catalogue), strict=True
            )
        return found

    def at(self, number: int) -> TabledResult:
        """Return the result at `number` in the table."""
        if number not in self._results:
            self._results[number] = TabledResult(self, number)
        return self._results[number]

    def added_to(self, number: int) -> tuple[Remark, ...]:
        """Return the remarks that the result at `number` has from the run, and not from its own working."""
        cases = self.table.cases
        added, confirmed = (
            self.table.remarks[cases["added"][number]],
            self.table.facts[cases["facts"][number]].confirmed,
        )
        return (*added, Remark("note", confirmed)) if confirmed else added

    def working_of(self, number: int) -> Working:
        if number not in self._workings:
            self._workings |= self._derivations(self.table.rows_of(int(self.table.cases["element"][number])))
        return self._workings[number]

    def _derivations(self, numbers: Sequence[int]) -> dict[int, Working]:
        workings = {}
        for result, _, cases in self.run.again(self.table, np.array(numbers), one_by_one=True):
            for number in cases.tolist():
                confirmed = bool(self.table.facts[self.table.cases["facts"][number]].confirmed)
                remarks = result.working.remarks + self.added_to(number)
                workings[number] = result.working._replace(remarks=remarks, confirmed=confirmed)
        return workings

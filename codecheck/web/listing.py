"""A project's results as the page lists them, with all that `check` prints beside them."""

from collections.abc import Sequence
from threading import Lock
from typing import NamedTuple

import numpy as np

from codecheck.calc import topics
from codecheck.calc.grouping import Index, Mask
from codecheck.calc.working import WORST_FIRST
from codecheck.checking.checks import Checks, confirmed_input, findings_of
from codecheck.checking.plan import rules_of
from codecheck.report.records import record_lines
from codecheck.report.rows import Row, grouped
from codecheck.report.terminal import every_warning, explanation_lines
from codecheck.units import unit_system


class Line(NamedTuple):
    """One result, with what it lacks or what would make it pass."""

    row: Row
    explanations: Sequence[str]


class Listing:
    """The results in `checks`, worst first. Hold `deriving` to work any of them again, which listing never does."""

    def __init__(self, checks: Checks) -> None:
        findings = findings_of(checks)
        self.checks = checks
        self.deriving = Lock()
        self.system = system = unit_system(checks.project.job.units)
        self.rules = rules_of(checks.project)
        self._cases = cases = findings.table.cases.take(findings.order)
        self._explanations = explanation_lines(findings, findings.order, system)
        self.warnings = [(text, "") for text in checks.project.warnings]
        self.warnings += grouped(every_warning(findings, cases, system))
        self.notes = [f"Confirmed: {text}" for text in confirmed_input(checks, system)]
        self.notes += record_lines((one.element for one in findings.entries if one.kind == "building"), system)
        self._names = [name.casefold() for name in findings.names]
        self._facts = [
            f"{own.info.code} {own.info.code_title} {own.info.topic} {own.info.title} {own.location or ''}".casefold()
            for own in findings.table.facts
        ]

    def places(self, words: str, status: str) -> Index:
        """Return the places of the results that have all of the `words`, and the `status` if that names one."""
        kept = np.ones(len(self._cases), bool)
        if status in WORST_FIRST:
            kept &= self._cases["rank"] == WORST_FIRST.index(status)
        for word in set(words.casefold().split()):
            in_name, in_facts = (np.array([word in text for text in own], bool) for own in (self._names, self._facts))
            kept &= in_name[self._cases["element"]] | in_facts[self._cases["facts"]]
        return np.flatnonzero(kept)

    def doubts_about(self, element: str) -> list[tuple[str, str]]:
        """Return the open doubts about an element's input, each with the element that it is about."""
        is_doubt = np.array([own.info.topic == topics.INPUT for own in findings_of(self.checks).table.facts], bool)
        places = np.flatnonzero(self._bear_on(element) & is_doubt[self._cases["facts"]]).tolist()
        rows = (self.line(place).row for place in places)
        return list(dict.fromkeys((" ".join(row.why), row.result.element or "") for row in rows))

    def warnings_about(self, element: str) -> list[tuple[str, str]]:
        """Return the project's own warnings and those of an element's results, each with where it applies."""
        own = every_warning(findings_of(self.checks), self._cases.compress(self._bear_on(element)), self.system)
        return [*((text, "") for text in self.checks.project.warnings), *grouped(own)]

    def _bear_on(self, element: str) -> Mask:
        """Mark the results of an element, and those of the frame or floor of which it is a part."""
        names = findings_of(self.checks).names
        is_named = np.array([f"{element}/".startswith(f"{name}/") for name in names], bool)
        marked: Mask = is_named[self._cases["element"]]
        return marked

    def line(self, place: int) -> Line:
        return Line(Row(self.checks[place], self.system), self._explanations.get(place, ()))

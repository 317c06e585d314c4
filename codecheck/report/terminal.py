"""A project's results as text, worst first."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from codecheck.calc.grouping import Index
from codecheck.calc.remarks import words
from codecheck.calc.topics import OF_THE_TOOLKIT
from codecheck.calc.working import FAIL, NOT_CHECKED, WORST_FIRST, Status
from codecheck.checking.checks import Checks, findings_of
from codecheck.checking.findings import Findings
from codecheck.checking.table import Facts, Shelf, distinct
from codecheck.units import Array, UnitSystem
from codecheck.units.text import printable

from .alignment import LongColumn, long_table, table
from .filters import hidden_counts
from .records import record_lines
from .rows import Row, grouped, ratio_text

_FIXES_SOLVED = 200


def status_word(status: str) -> str:
    return "FAIL" if status == "fail" else status


def _read_alike(values: Array, last_place: Any) -> tuple[Index, Index]:
    """Return one row for each set of `values` that round alike at `last_place`, and the set that each row is in."""
    halves = 2 * values / last_place
    _, firsts, index = np.unique(
        (np.floor(halves) + np.ceil(halves)) * last_place, return_index=True, return_inverse=True
    )
    return firsts, index


def _amounts(findings: Findings, cases: Any, side: str, system: UnitSystem) -> LongColumn:
    """Return the demands or the capacities as text. Many read alike, and those are written once."""
    texts, index = [""], np.zeros(len(cases), np.intp)
    dims = np.array([facts.dim or 0 for facts in findings.table.facts])[cases["facts"]]
    for dim in set(dims.tolist()):
        rows = np.flatnonzero((dims == dim) & ~np.isnan(cases[side]))
        shown = system.number(cases[side][rows], dim)
        firsts, own = _read_alike(shown, 10 ** np.minimum(np.floor(np.log10(abs(shown) + 1e-30)) - 3, 0))
        index[rows] = len(texts) + own
        texts += (system.show(value, dim) for value in cases[side][rows[firsts]].tolist())
    graded = np.array([bool(facts.info.topic.grades) for facts in findings.table.facts])[cases["facts"]]
    for row in np.flatnonzero(graded & (index > 0)).tolist():
        index[row] = len(texts)
        texts.append(findings.table.facts[cases["facts"][row]].info.topic.shown(float(cases[side][row]), 0, system))
    return LongColumn(texts, index)


def _ratios(cases: Any) -> LongColumn:
    texts, index = [""], np.zeros(len(cases), np.intp)
    for failed in (True, False):
        rows = np.flatnonzero(((cases["rank"] == FAIL) == failed) & ~np.isnan(cases["utilisation"]))
        firsts, own = _read_alike(cases["utilisation"][rows], 0.001)
        index[rows] = len(texts) + own
        texts += (ratio_text(ratio, failed) for ratio in cases["utilisation"][rows[firsts]].tolist())
    return LongColumn(texts, index)


def _places(findings: Findings, cases: Any) -> LongColumn:
    suffixes = Shelf[str]()
    suffix = np.array([suffixes.place_of(f", {f.location}" if f.location else "") for f in findings.table.facts])
    used, index = np.unique(cases["element"] * len(suffixes) + suffix[cases["facts"]], return_inverse=True)
    return LongColumn([findings.names[n // len(suffixes)] + suffixes[n % len(suffixes)] for n in used.tolist()], index)


def _is_marked(facts: Facts) -> bool:
    return facts.evidence == "unconfirmed" and facts.info.topic not in OF_THE_TOOLKIT


def _columns(findings: Findings, cases: Any, system: UnitSystem) -> dict[str, LongColumn]:
    facts = findings.table.facts
    topics = [own.info.topic + (" †" if _is_marked(own) else "") for own in facts]
    return {
        "Status": LongColumn(list(map(status_word, WORST_FIRST)), cases["rank"]),
        "Ratio": _ratios(cases),
        "Element": _places(findings, cases),
        "Code": LongColumn([own.info.code_title for own in facts], cases["facts"]),
        "Topic": LongColumn(topics, cases["facts"]),
        "Demand": _amounts(findings, cases, "demand", system),
        "Capacity": _amounts(findings, cases, "capacity", system),
    }


def explanation_lines(findings: Findings, listed: Index, system: UnitSystem) -> dict[int, Sequence[str]]:
    """Return the lines that follow a result, by its place among those `listed`: what it lacks, or what would pass."""
    cases = findings.table.cases.take(listed)
    failed = cases["rank"] == FAIL
    lines: dict[int, Sequence[str]] = {}
    first = listed[failed][:_FIXES_SOLVED]
    for place, fixes in enumerate(map(findings.fixes(first, system).get, first.tolist())):
        if fixes:
            lines[place] = [printable(f"    Would pass with {'; or '.join(map(str, fixes))}.")]
    reasons: dict[tuple[int, ...], Sequence[str]] = {}
    places = np.flatnonzero((cases["rank"] == NOT_CHECKED) | (failed & np.isnan(cases["demand"])))
    keys = zip(*(cases[column][places].tolist() for column in ("facts", "remarks", "added")), strict=True)
    for place, key in zip(places.tolist(), keys, strict=True):
        if key not in reasons:
            reasons[key] = [printable(f"    {text}") for text in Row(findings.at(int(listed[place])), system).why]
        lines[place] = reasons[key]
    return lines


def every_warning(findings: Findings, cases: Any, system: UnitSystem) -> Iterator[tuple[str, str, str]]:
    """Yield the code, the element and the text of every warning."""
    results = findings.table
    texts = [[words(remark.text, system) for remark in own if remark.kind == "warning"] for own in results.remarks]
    warned = np.array(list(map(bool, texts)))
    cases = cases.compress(warned[cases["remarks"]] | warned[cases["added"]])
    # Many results of one element and code have the same warnings, and only the first of those is needed.
    codes = results.by_facts(lambda facts: facts.side, cases).astype(np.int64)
    alike = (cases["element"] * (codes.max(initial=0) + 1) + codes) * len(texts) ** 2
    firsts = np.unique(alike + cases["remarks"] * np.int64(len(texts)) + cases["added"], return_index=True)[1]
    for element, facts, own, added in cases[np.sort(firsts)][["element", "facts", "remarks", "added"]].tolist():
        for text in texts[own] + texts[added]:
            yield results.facts[facts].info.code_title, findings.names[element], text


def check_lines(checks: Checks, listed: Index, system: UnitSystem, colour: bool = False) -> Iterator[str]:
    """Yield the results at the places `listed` in their table, and then the whole project's warnings and counts."""
    findings = findings_of(checks)
    cases = findings.table.cases.take(listed)
    columns, explanations = _columns(findings, cases, system), explanation_lines(findings, listed, system)
    yield from (printable(checks.project.job.title), "")
    for place, line in enumerate(long_table(list(columns), list(columns.values()), (1, 5, 6), colour), -2):
        yield line
        if place in explanations:
            yield from explanations[place]
    yield ""
    yield from record_lines((entry.element for entry in findings.entries if entry.kind == "building"), system)
    for text, where in grouped(every_warning(findings, findings.table.cases.take(findings.order), system)):
        yield printable(f"Warning: {text} ({where})")
    if any(_is_marked(findings.table.facts[n]) for n in distinct(cases["facts"]).tolist()):
        yield "† Rests on an unconfirmed provision; check it against your copy of the standard."
    if hidden := hidden_counts(checks, listed):
        yield f"Hidden: {len(checks) - len(listed)} of {len(checks)} results ({tally(hidden).removesuffix('.')})."
    yield tally(checks.counts)


def tally(counts: Mapping[Status, int]) -> str:
    return ", ".join(f"{count} {status}" for status, count in counts.items()) + "."


def left_lines(checks: Checks, listed: bool) -> Iterator[str]:
    """Yield how many requirements are left to the engineer or, if they are to be `listed`, each of them."""
    if listed and checks.left:
        rows = [(one.code_title, one.number, ", ".join(one.kinds).replace("_", " "), one.title) for one in checks.left]
        yield from ("", *table(("Code", "Clause", "Applies to", "Left to the engineer"), rows), "")
    count = f"{len(checks.left)} requirement{' is' if len(checks.left) == 1 else 's are'} left to the engineer"
    yield f"{count}; add --left to list them." if checks.left and not listed else f"{count}."

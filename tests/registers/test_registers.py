"""Every entry of every register does what it says.

`CODE.toml` is a project that passes, with a table `[breaks."KIND: TITLE"]` for each checked or flagged entry:

    element   the element whose results are looked at
    changes   tables that are laid over the project, as `like` does
    remove    dotted keys that are taken out of it
    also      for any other entry that cannot help breaking too, its title and the reason
"""

import copy
import tomllib
from functools import cache
from pathlib import Path

import pytest

import codecheck
from codecheck.calc.derivation import doubt_of
from codecheck.checking.checks import findings_of
from codecheck.checking.codes import code_ids, find_code
from codecheck.checking.confirmations import items_of
from codecheck.inputs.draft import merged

CODES = [find_code(identifier) for identifier in code_ids()]
WORKED = [(code, entry) for code in CODES for entry in code.register if entry.treatment in ("checked", "flagged")]
WITH_CHECKS = list(dict.fromkeys(code for code, _ in WORKED))
EDITIONS = [(find_code(code.supersedes), code) for code in CODES if code.supersedes]


def key_of(entry):
    return f"{entry.kind}: {entry.title}"


@cache
def project_of(code):
    """Return the project that passes, and the ways to break it."""
    project = tomllib.loads(Path(__file__).with_name(f"{code.id}.toml").read_text(encoding="utf-8"))
    return project, project.pop("breaks")


def every_case(code, project, element=None):
    """Yield the kind and the result of every case, as one that governs may hide another of its topic."""
    findings = findings_of(codecheck.check(codecheck.load(project)))
    for number, entry in enumerate(findings.entries):
        if element in (None, entry.element.name):
            cases = (result for group in findings.cases_of(findings.of_entry(number)).values() for result in group)
            yield from ((entry.kind, result) for result in cases if result.code == code.id)


def titles_of(code, kind, result):
    return {entry.title for entry in code.register if entry.kind == kind and result.info in entry.clauses}


def broken(project, case):
    project = copy.deepcopy(project)
    for key in case.get("remove", ()):
        *path, last = key.split(".")
        table = project
        for part in path:
            table = table[part]
        del table[last]
    project = merged(project, case.get("changes", {}))
    if "building" in project:
        return project
    # With no building, an element depends only on those that it names. The others are left out, for speed.
    kinds = project.keys() & {"wall", "coupling_beam", "beam", "column", "joint", "punching"}
    elements, needed = {name: table for kind in kinds for name, table in project[kind].items()}, [case["element"]]
    for name in needed:  # the list grows as it is read
        needed += [other for other in elements if other not in needed and repr(other) in repr(elements[name])]
    return project | {kind: {name: elements[name] for name in needed if name in project[kind]} for kind in kinds}


@cache
def unbroken(code):
    return list(every_case(code, project_of(code)[0]))


@pytest.mark.parametrize("code", WITH_CHECKS, ids=lambda code: code.id)
def test_the_project_passes_until_it_is_broken(code):
    assert [(r.element, r.title) for _, r in unbroken(code) if r.status == "fail"] == []
    # Only a rule that the register says it cannot work may be left unchecked.
    flagged = {info for entry in code.register if entry.treatment == "flagged" for info in entry.clauses}
    assert [
        (r.element, r.title) for _, r in unbroken(code) if r.status == "not-checked" and r.info not in flagged
    ] == []


@pytest.mark.parametrize("code", WITH_CHECKS, ids=lambda code: code.id)
def test_every_verdict_is_in_the_register(code):
    verdicts = [(kind, result) for kind, result in unbroken(code) if result.status == "pass"]
    assert verdicts
    assert {(kind, result.title) for kind, result in verdicts if not titles_of(code, kind, result)} == set()


@cache
def on_the_tick_sheet():
    return {item.key for code in CODES for item in items_of(code) if item.is_unconfirmed}


@pytest.mark.parametrize("code", WITH_CHECKS, ids=lambda code: code.id)
def test_every_doubt_can_be_confirmed(code):
    doubtful = [result.working for _, result in unbroken(code) if result.evidence == "unconfirmed"]
    steps = {(doubt_of(step), step.name) for working in doubtful for step in working.symbols()}
    assert {name for key, name in steps if key == ""} == set()
    assert set().union(*(working.doubts() for working in doubtful)) <= on_the_tick_sheet()


@pytest.mark.parametrize("code", WITH_CHECKS, ids=lambda code: code.id)
def test_each_entry_has_one_way_to_break_it(code):
    assert sorted(project_of(code)[1]) == sorted(key_of(entry) for own, entry in WORKED if own is code)


@pytest.mark.parametrize(("code", "entry"), WORKED, ids=[f"{code.id} {key_of(entry)}" for code, entry in WORKED])
def test_breaking_one_rule_is_seen(code, entry):
    project, breaks = project_of(code)
    case = breaks[key_of(entry)]
    results = list(every_case(code, broken(project, case), case["element"]))

    def with_status(status):
        named = (titles_of(code, kind, r) or {r.title} for kind, r in results if r.status == status)
        return set().union(*named)

    if entry.treatment == "checked":
        assert with_status("fail") == {entry.title, *case.get("also", {})}
    else:
        assert entry.title in with_status("not-checked")
        assert with_status("fail") == set(case.get("also", {}))


@pytest.mark.parametrize("code", CODES, ids=lambda code: code.id)
def test_a_code_that_checks_elements_has_a_register(code):
    assert {entry.kind for entry in code.register} >= set(code.checkers)


@pytest.mark.parametrize(("one", "other"), [*EDITIONS, *(pair[::-1] for pair in EDITIONS)], ids=lambda code: code.id)
def test_what_one_edition_checks_the_other_checks_or_says_why_not(one, other):
    checks = {(entry.kind, entry.topic) for entry in one.register if entry.treatment == "checked"}
    answers = {(entry.kind, entry.topic) for entry in other.register if entry.treatment == "checked" or entry.remark}
    assert checks - answers == set()

"""Finds the codes at run time: every package in `code_clauses`, and outside packages by entry point."""

import importlib
import pkgutil
from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib.metadata import entry_points
from typing import Any

from codecheck.calc import Code
from codecheck.calc.clause import Clause
from codecheck.units import InputError
from codecheck.units.spelling import nearest

ENTRY_POINT = "codecheck.codes"
_BUILT_IN = "code_clauses"


@cache
def _loaders() -> dict[str, Callable[[], Any]]:
    packages = pkgutil.iter_modules(importlib.import_module(_BUILT_IN).__path__)
    built_in = {
        package.name.replace("_", "-"): partial(importlib.import_module, f"{_BUILT_IN}.{package.name}")
        for package in packages
        if package.ispkg and not package.name.startswith("_")
    }
    outside = {point.name.lower(): point.load for point in entry_points(group=ENTRY_POINT)}
    return {**built_in, **outside, **built_in}


def code_ids() -> list[str]:
    """The identifiers of the installed codes. Nothing is imported to list them."""
    return list(_loaders())


@cache
def find_code(identifier: str) -> Code:
    wanted = identifier.strip().lower()
    if wanted not in _loaders():
        raise InputError(f"there is no code {identifier!r}; {nearest(wanted, _loaders())}")
    try:
        loaded = _loaders()[wanted]()
    except ImportError as error:
        raise InputError(f"the package that supplies {wanted!r} cannot be imported: {error}") from error
    code = getattr(loaded, "CODE", loaded)
    if not isinstance(code, Code) or code.id != wanted:
        raise InputError(
            f"the entry point {wanted!r} must name a Code, or a module with a CODE, whose id is {wanted!r}"
        )
    return code


def all_clauses() -> list[Clause]:
    return [clause for identifier in code_ids() for clause in find_code(identifier).clauses.values()]


def search_clauses(words: Sequence[str]) -> list[Clause]:
    """Return the clauses that have all of the `words` in their code, name, number, title, topic or evidence."""

    def matches(clause: Clause) -> bool:
        code, provision = clause.code, clause.provision
        facts = (code.title, code.id, clause.name, provision.number, clause.title, clause.topic)
        text = " ".join((*facts, provision.evidence.level)).lower()
        return all(word.lower() in text for word in words)

    return list(filter(matches, all_clauses()))


def find_clause(code: str, name: str) -> Clause:
    clauses, wanted = find_code(code).clauses, name.replace("-", "_").lower()
    for known, clause in clauses.items():
        if known.lower() == wanted:
            return clause
    raise InputError(f"{code} has no clause {name!r}; {nearest(wanted, clauses)}")

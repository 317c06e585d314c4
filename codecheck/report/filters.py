"""Chooses which of a project's results are listed, by their status and by the name of their element."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase

import numpy as np

from codecheck.calc.grouping import Index
from codecheck.calc.working import WORST_FIRST, Status
from codecheck.checking.checks import Checks, findings_of
from codecheck.units import InputError
from codecheck.units.spelling import nearest


def _matching(patterns: Iterable[str], names: Sequence[str], what: str) -> list[int]:
    """Return the places of the `names` that match any of the shell-style `patterns`, in upper or lower case."""
    folded = [name.casefold() for name in names]
    places: list[int] = []
    for pattern in patterns:
        wanted = pattern.casefold()
        # As a pattern, a name such as B[1] would match B1 and not itself.
        found = [n for n, name in enumerate(folded) if name == wanted]
        found = found or [n for n, name in enumerate(folded) if fnmatchcase(name, wanted)]
        if not found:
            within = [name for name in names if wanted and wanted in name.casefold()]
            advice = f"'*{pattern}*' would match {within[0]!r}" if within else nearest(pattern, names)
            raise InputError(f"--{what} {pattern!r} matches no {what}; {advice}")
        places += found
    return places


def ranks_of(statuses: Sequence[str]) -> list[int]:
    """Return the places in `WORST_FIRST` of the statuses that match these patterns. No pattern means all."""
    return _matching(statuses or ["*"], WORST_FIRST, "status")


def selected(checks: Checks, ranks: Sequence[int], elements: Sequence[str]) -> Index:
    """Return the places in the table of results of those that are to be listed, worst first.

    A result is listed if it has one of the `ranks`, and its element matches one of the patterns in `elements`, if any.
    """
    findings = findings_of(checks)
    wanted = np.isin(findings.table.cases["rank"], ranks)
    if elements:
        wanted &= np.isin(findings.table.cases["element"], _matching(elements, findings.names, "element"))
    return findings.order[wanted[findings.order]]


def hidden_counts(checks: Checks, listed: Index) -> dict[Status, int]:
    """Return how many results of each status are not among those `listed`, from the worst down."""
    ranks = np.delete(findings_of(checks).table.cases["rank"], listed)
    return {WORST_FIRST[rank]: count for rank, count in enumerate(np.bincount(ranks).tolist()) if count}

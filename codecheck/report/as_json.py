"""Results as JSON: unrounded, and in the same units whatever the display units."""

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from codecheck.calc import Fix, Result
from codecheck.calc.derivation import distinct_names
from codecheck.calc.grouping import Index
from codecheck.calc.presentation import remark_texts
from codecheck.calc.working import FAIL
from codecheck.checking.checks import Checks, findings_of
from codecheck.checking.findings import TabledResult
from codecheck.units import JSON_UNITS, SI, Kind, Measure, read_unit

FORMAT = 1
_units: dict[int, tuple[str, float]] = {}


class JsonText(str):
    """Text that is JSON already."""


def amount(value: float | None, dim: int) -> dict[str, Any] | None:
    if value is None or not math.isfinite(value):
        return None
    if dim not in _units:
        _units[dim] = JSON_UNITS.unit(dim), read_unit(JSON_UNITS.unit(dim)).factor
    unit, factor = _units[dim]
    return {"value": float(value) / factor, "unit": unit}


def amounts(values: Iterable[float], kind: Kind) -> dict[str, Any]:
    """A list of values with one unit."""
    numbers = [float(JSON_UNITS.number(v, kind.dim)) if math.isfinite(v) else None for v in values]
    return {"values": numbers, "unit": JSON_UNITS.unit(kind.dim)}


def measured(measure: Measure | None) -> dict[str, Any] | None:
    return None if measure is None else amount(measure, measure.dim)


def result_json(result: Result, fixes: list[Fix] | None = None, *, with_values: bool = True) -> dict[str, Any]:
    """Return one result, and `with_values` its steps too. Its `fixes` are solved here unless they are given."""
    kept, names = distinct_names(result.working.symbols() if with_values else [])
    (demand, capacity), ratio = result.measures, result.utilisation
    remarks = remark_texts(result.remarks, result.missing, SI)
    return {
        "element": result.element,
        "location": result.location,
        "code": result.code,
        "clause": result.clause,
        "title": result.title,
        "topic": result.topic,
        "case": result.case or None,
        "status": result.status,
        "demand": measured(demand),
        "capacity": measured(capacity),
        # A capacity of zero gives no ratio, and JSON has no infinity.
        "utilisation": ratio if ratio is not None and math.isfinite(ratio) else None,
        "values": {names[symbol.serial]: value for symbol in kept if (value := amount(symbol.value, symbol.dim))},
        "evidence": result.evidence,
        "notes": [text for _, text in remarks],
        "warnings": [text for kind, text in remarks if kind == "warning"],
        "fixes": [
            {"name": fix.name, "text": fix.text, **(measured(fix.measure) or {})}
            for fix in (result.fixes() if fixes is None else fixes)
        ],
    }


def left_json(checks: Checks) -> list[dict[str, Any]]:
    """Return the requirements that are left to the engineer."""
    return [{"code": one.code, "clause": one.number, "title": one.title, "kinds": one.kinds} for one in checks.left]


def results_json(checks: Checks, listed: Index, *, with_values: bool = True) -> Iterator[JsonText]:
    """Yield the results at the places `listed` in their table.

    For their values they are derived element by element, and kept only as text.
    """
    findings = findings_of(checks)
    fixes = findings.fixes(np.sort(listed[findings.table.cases["rank"][listed] == FAIL]), SI)

    def text(number: int, result: Result) -> JsonText:
        fields = result_json(result, fixes.get(number, []), with_values=with_values)
        return JsonText(json.dumps(fields, allow_nan=False))

    if not with_values:
        return (text(number, TabledResult(findings, number)) for number in listed.tolist())
    texts = {number: text(number, result) for number, result in findings.derived(np.sort(listed).tolist())}
    return map(texts.pop, listed.tolist())

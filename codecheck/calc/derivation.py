"""The steps behind a result, found by following its symbols back to the inputs."""

import math
import re
from collections.abc import Container, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from codecheck.units import Quantity, UnitSystem, quantity

from .evidence import Provision
from .expression import Expr, Input, Symbol
from .remarks import Pick, words
from .typeset import PlainStyle, Typesetter

DOUBTFUL, REMARKED = 1, 2
_BETWEEN_KEYS = re.compile(r", (?!or |[^()]*\))")  # a comma that is neither before "or" nor in brackets


def trace(ends: Iterable[Symbol]) -> list[Symbol]:
    """Every symbol that `ends` depend on, each after those that it uses.

    The order comes from the formulas alone, so it is the same whichever steps were kept from another element.
    """
    seen: dict[object, Symbol] = {}
    order: list[object] = []
    pending: list[Any] = list(ends)[::-1]
    while pending:
        part = pending.pop()
        if type(part) is tuple:  # formulas are walked here too, as this loop is most of a large report's time
            pending += part[:0:-1]
        elif type(part) is list:  # a step whose sources are all done
            order += part
        elif type(part) is Symbol:
            if (met := seen.get(part.serial)) is not None:
                if len(part.remarks) > len(met.remarks):
                    seen[part.serial] = part
            elif part.formula is None:
                seen[part.serial] = part
                order.append(part.serial)
            else:
                seen[part.serial] = part
                pending += ([part.serial], part.formula, *part.beside[::-1])
    return [seen[serial] for serial in order]


def one_row(ends: list[Symbol | None], pick: Pick) -> list[Any]:
    """Return copies of `ends`, and of all that is behind them, that hold only the row which `pick` takes."""
    copies: dict[object, Symbol] = {}

    def copied(form: Any) -> Any:
        if type(form) is tuple:
            return tuple(map(copied, form))
        if type(form) is Input and type(form.value) is np.ndarray:
            return Input(pick(form.value), form.dim)
        return copies[form.serial] if type(form) is Symbol else form

    for symbol in trace(end for end in ends if end is not None):
        copy = copies[symbol.serial] = symbol.remarked()
        copy.value = pick(symbol.value)
        copy.formula = copied(symbol.formula)
        copy.beside = copied(symbol.beside)
        copy.layers = None
        copy.remarks = tuple(filter(None, (remark.in_row(pick) for remark in symbol.remarks)))
        copy.serial = object()
    return [copied(end) for end in ends]


def lacking(ends: Iterable[Symbol]) -> list[Symbol]:
    """The missing inputs that leave any of `ends` unknown, in the order of `trace`."""
    found: dict[object, Symbol] = {}
    pending: list[Any] = list(ends)[::-1]
    while pending:
        part = pending.pop()
        if type(part) is tuple:
            pending += part[:0:-1]
        elif type(part) is Symbol and is_unknown(part) and part.serial not in found:
            found[part.serial] = part
            pending += (part.formula, *part.beside)
    return [symbol for symbol in found.values() if symbol.missing]


def missing_keys(symbols: Iterable[Symbol]) -> list[str]:
    """Return each key that must be given before `symbols` are known. A key keeps its alternatives with it."""
    return list(dict.fromkeys(key for one in lacking(symbols) for key in _BETWEEN_KEYS.split(str(one.missing))))


def cautions(symbol: Symbol) -> int:
    """`DOUBTFUL` if any step behind a symbol is unconfirmed, plus `REMARKED` if any carries a remark.

    The answer is kept, so steps that many results share are walked once.
    """
    if symbol.cautions is not None:
        return symbol.cautions
    found = DOUBTFUL if symbol.provision and symbol.provision.evidence.level == "unconfirmed" else 0
    if symbol.remarks:
        found |= REMARKED
    pending = [symbol.formula, *symbol.beside]
    for part in pending:
        if type(part) is tuple:
            pending += part
        elif type(part) is Symbol and (part.formula is not None or part.remarks):
            found |= cautions(part) if part.cautions is None else part.cautions
    symbol.cautions = found
    return found


def doubt_of(symbol: Symbol) -> str | None:
    """Return the key under which a step can be confirmed, or None if it needs no confirming."""
    if symbol.provision is None or symbol.provision.evidence.level != "unconfirmed":
        return None
    return symbol.provision.key or (symbol.made_by.key if symbol.made_by else "")


def is_unknown(symbol: Expr) -> bool:
    """Say whether a missing input leaves the value unknown in any row."""
    value = symbol.value
    return value != value if type(value) is float else math.isnan(np.min(value))


def distinct_names(symbols: list[Symbol]) -> tuple[list[Symbol], dict[object, str]]:
    """The symbols without repeats, and a name for each by serial. Two values never share a name."""
    kept: list[Symbol] = []
    names: dict[object, str] = {}
    by_name: dict[str, list[Symbol]] = {}
    for symbol in symbols:
        namesakes = by_name.setdefault(symbol.name, [])
        twin = next((other for other in namesakes if _same(symbol, other)), None)
        if twin is None:
            namesakes.append(symbol)
            kept.append(symbol)
            names[symbol.serial] = symbol.name if len(namesakes) == 1 else f"{symbol.name}_{len(namesakes)}"
        else:
            names[symbol.serial] = names[twin.serial]
    return kept, names


def _same(a: Symbol, b: Symbol) -> bool:
    if type(a.value) is float and type(b.value) is float:
        return a.dim == b.dim and (a.value == b.value or (a.value != a.value and b.value != b.value))
    return a.dim == b.dim and np.array_equal(a.value, b.value, equal_nan=True)


@dataclass(frozen=True)
class Step:
    """One line of a derivation, ready to print.

    Attributes:
        name: its name in `Result.values`.
        symbol: its symbol, as printed.
        meaning: what it is, in words.
        formula: its formula in symbols; empty for an input.
        substituted: the formula with the numbers put in.
        result: its value, with the unit.
        reasons: why each branch was taken.
        provision: the clause that lays it down, if any.
        is_input: true if it was given and not worked out.
        source: the symbol that it prints.
    """

    name: str
    symbol: str
    meaning: str
    formula: str
    substituted: str
    result: str
    reasons: tuple[str, ...]
    provision: Provision | None
    is_input: bool
    source: Symbol

    @property
    def value(self) -> Quantity:
        return quantity(self.source.value, self.source.dim)

    @property
    def chain(self) -> list[str]:
        """What follows the symbol, each part after an equals sign."""
        return [part for part in dict.fromkeys((self.formula, self.substituted, self.result)) if part]

    def __repr__(self) -> str:
        return " = ".join((self.symbol, *self.chain))


def _cited(symbol: Symbol, code: str) -> Provision | None:
    """A step that is borrowed from another code names that code, so that its number is not taken for this one's."""
    if symbol.provision is None or symbol.code in ("", code):
        return symbol.provision
    return replace(symbol.provision, number=f"{symbol.code} {symbol.provision.number}".strip())


def write_steps(
    symbols: list[Symbol],
    style: PlainStyle,
    system: UnitSystem,
    code: str,
    shape: tuple[int, ...] = (),
    index: Any = (),
    digits: int | None = None,
    settled: Container[object] = (),
) -> list[Step]:
    """Return the printed steps of the row at `index`, for a result of the code whose title is `code`.

    Those whose serial is in `settled` are printed without their working.
    """
    kept, names = distinct_names(symbols)

    def value_of(leaf: Expr) -> float:
        return float(np.broadcast_to(leaf.value, shape)[index] if type(leaf.value) is np.ndarray else leaf.value)

    setter = Typesetter(style, system, value_of, lambda symbol: names[symbol.serial])
    steps = []
    for symbol in kept:
        is_input = symbol.formula is None
        known = not math.isnan(value_of(symbol))
        bare = is_input or symbol.serial in settled
        formula, substituted, reasons = ("", "", []) if bare else setter.lines(symbol.formula, digits)
        name = names[symbol.serial]
        result = setter.amount(symbol, digits or 4) if known else "not given" if is_input else "not known"
        steps.append(
            Step(
                name=name,
                symbol=style.symbol(name),
                meaning=words(symbol.meaning, system),
                formula=formula,
                substituted=substituted if known else "",
                result=result,
                reasons=tuple(reasons),
                provision=_cited(symbol, code),
                is_input=is_input,
                source=symbol,
            )
        )
    return steps

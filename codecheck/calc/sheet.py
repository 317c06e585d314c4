"""The sheet on which a clause is worked: its steps, its remarks and the basis that it was given."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

import numpy as np

from codecheck.units import Kind, Measure

from .basis import Rules
from .evidence import Provision
from .expression import Expr, Input, Symbol, lift
from .grouping import Numbers, RefusalError, anywhere, has_numbers, where_true
from .info import ClauseInfo
from .notation import plain_symbol
from .operations import OPERATIONS
from .remarks import ByRow, Phrase, Remark, RemarkKind, phrase
from .remedy import Lever

T = TypeVar("T")


class Sheet:
    """One call of a clause. `written_for` is the title of the code whose clause numbers its steps cite."""

    __slots__ = ("info", "levers", "provision", "remarks", "rules", "written_for")

    def __init__(
        self,
        rules: Rules,
        info: ClauseInfo | None = None,
        written_for: str = "",
        levers: tuple[Callable[[], Iterable[Lever]], ...] = (),
    ) -> None:
        self.rules = rules
        self.info = info
        self.provision = info.provision if info else None
        self.written_for = written_for
        self.levers = levers
        self.remarks: tuple[Remark, ...] = ()


# Each thread has its own. The default is never changed, as it belongs to no clause.
current: ContextVar[Sheet] = ContextVar("sheet", default=Sheet(Rules()))  # noqa: B039


def rules() -> Rules:
    """Return the basis in force. Pass it as `basis` to a clause that is called later, or in another thread."""
    return current.get().rules


@contextmanager
def working_under(basis: Rules) -> Iterator[None]:
    """Give `basis` to the clauses that this thread calls without one."""
    token = current.set(Sheet(basis))
    try:
        yield
    finally:
        current.reset(token)


def step(name: str, expression: Any, meaning: str | Phrase, provision: Provision | None = None) -> Symbol:
    """Name a value, making it one line of the derivation.

    Args:
        name: its symbol, such as "V_max".
        expression: its formula.
        meaning: what it is, in words.
        provision: where it comes from, if not from the clause itself.
    """
    if not isinstance(expression, Expr):
        expression = lift(expression)
    sheet = current.get()
    symbol = Symbol(name, expression.value, expression.dim, meaning, expression.form, provision or sheet.provision)
    if sheet.info:
        symbol.code = sheet.written_for if provision else sheet.info.code_title
        symbol.made_by = sheet.info
    return symbol


def unconfirmed(when: bool) -> None:
    """Mark the rest of this clause's steps as unconfirmed, where its source does not show this variant."""
    sheet = current.get()
    if when and sheet.provision:
        sheet.provision = Provision(sheet.provision.number)


def given(name: str, value: Numbers | Input | None, kind: Kind, meaning: str | Phrase, key: str = "") -> Symbol:
    """Return an input that comes from the model or from a solver.

    Args:
        name: its symbol.
        value: its value in N, mm and s, or None if it was not given.
        kind: what kind of quantity it is.
        meaning: what it is, in words.
        key: what the user should add if it was not given; by default, `name`. Put anything that would serve
            in its place in brackets, as in "Fes (or Rs)".
    """
    if isinstance(value, Input):
        key, value = value.missing or key, None if value.missing else value.value
    if value is None:
        return missing(key or name, kind.dim, name, meaning)
    return Symbol(name, value if type(value) is np.ndarray and value.ndim else float(value), kind.dim, meaning)


def missing(key: str, dim: int, name: str = "", meaning: str | Phrase = "") -> Symbol:
    """Return an input that was not given. All that depends on it stays unknown, and the check is `not-checked`."""
    symbol = Symbol(name or key, math.nan, dim, meaning)
    symbol.missing = key
    return symbol


class Absent:
    """A clause's argument that the project's `key` would supply."""

    def __init__(self, key: str) -> None:
        self.key = key


def need(value: T | None, key: str) -> T | Absent:
    """Return `value` as a clause's argument or, if it is None, a missing input that the project's `key` supplies."""
    return Absent(key) if value is None else value


def _remark_for(kind: RemarkKind, text: str | Phrase, when: Expr | bool | None) -> tuple[Remark, ...]:
    """Return the remark for the rows in which `when` holds, or nothing if it holds in none."""
    rows = where_true(when) if isinstance(when, Expr) else when is None or when
    if not isinstance(rows, np.ndarray):
        return (Remark(kind, text),) if rows else ()
    return (Remark(kind, text, None if rows.all() else rows),) if rows.any() else ()


def assuming(symbol: Symbol, text: str | Phrase) -> Symbol:
    """Attach the assumption `text` to a `symbol`, and return it. Every result that uses the symbol prints it."""
    symbol.remarks += (Remark("assumption", text),)
    symbol.cautions = None
    return symbol


def doubting(symbol: Symbol, text: str | Phrase, when: Expr | bool = True) -> Symbol:
    """Attach a warning to a value that has just been made. It is shown with every result that uses the value."""
    symbol.remarks += _remark_for("warning", text, when)
    symbol.cautions = None
    return symbol


def questioning(symbol: Symbol, key: str, text: str | Phrase, when: Expr | bool = True) -> Symbol:
    """Attach a warning to a value that the user gave, and make its element wait for them to confirm it.

    Args:
        symbol: the value, which has just been made.
        key: its path in the element's table.
        text: what is odd about it.
        when: the condition under which it is odd.
    """
    symbol.remarks += tuple(remark._replace(key=key) for remark in _remark_for("warning", text, when))
    symbol.cautions = None
    return symbol


def factor(name: str, value: Any, meaning: str, provision: Provision | None = None) -> Symbol:
    """Return a strength reduction, partial or overstrength factor, which is 1 when factors are off.

    Args:
        name: its symbol.
        value: its value in design.
        meaning: what it is, in words.
        provision: where it comes from, if not from the clause itself.
    """
    if rules().factors:
        return step(name, value, meaning, provision)
    return Symbol(name, 1.0, 0, f"{meaning}, switched off")


def capped(x: Symbol, limit: Any, name: str, provision: Provision | None = None) -> Symbol:
    """Return a material strength, held to the code's cap unless caps are off.

    Args:
        x: the strength.
        limit: the cap.
        name: the symbol of the capped strength.
        provision: where the cap comes from, if not from the clause itself.
    """
    limit = lift(limit)
    if not rules().caps or (has_numbers() and not anywhere(x > limit)):
        return x
    least = Expr(OPERATIONS["min"](x.value, limit.value), x.dim, ("min", x.form, limit.form))
    return step(name, least, phrase("{}, as capped", x.meaning), provision)


def _remark(kind: RemarkKind, text: str | Phrase, when: Expr | None) -> None:
    sheet = current.get()
    if sheet.info is None:
        raise RuntimeError("a remark belongs inside a clause; outside one, use Result.noting()")
    sheet.remarks += _remark_for(kind, text, when)


def note(text: str | Phrase, *, when: Expr | None = None) -> None:
    """Print `text` with the result, in the rows where `when` holds, or in all of them."""
    _remark("note", text, when)


def assume(text: str | Phrase, *, when: Expr | None = None) -> None:
    """Print `text` as a default that this product takes where the code is silent, in the rows where `when` holds."""
    _remark("assumption", text, when)


def warn(text: str | Phrase, *, when: Expr | None = None) -> None:
    """Print `text` as a warning, which the summary shows too, in the rows where `when` holds."""
    _remark("warning", text, when)


def refuse(condition: Expr, fault: str) -> None:
    """Stop with `fault` as an input error if `condition` holds: the arguments describe what cannot exist."""
    if anywhere(condition) and has_numbers():
        raise RefusalError(fault)


def scope(x: Symbol, reason: str, *, least: Any = None, most: Any = None) -> None:
    """Warn, naming the value and the limit, in the rows that are outside the range that the clause covers.

    Args:
        x: the value.
        reason: what the limit is, to end the warning.
        least: the lower limit, if there is one.
        most: the upper limit, if there is one.
    """
    for limit, side, extreme in ((least, "below", np.nanmin), (most, "above", np.nanmax)):
        if limit is None:
            continue
        outside = x < limit if side == "below" else x > limit
        rows = where_true(outside)
        if rows is True or (rows is not False and rows.any()):
            bound = limit if isinstance(limit, str) else _in_words(lift(limit).value, x.dim, extreme)
            value = _in_words(x.value, x.dim, extreme)
            warn(phrase("{} = {} is {} {}, {}.", plain_symbol(x.name), value, side, bound, reason), when=outside)


def _in_words(values: Numbers, dim: int, extreme: Callable[[Any], Any]) -> Measure | ByRow:
    return ByRow(values, Measure(extreme(values), dim)) if isinstance(values, np.ndarray) else Measure(values, dim)

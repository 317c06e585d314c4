"""One result as a hand calculation: its inputs, the values that it cites, its own steps and its conclusion."""

from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from codecheck.calc import Result, Step, Symbol
from codecheck.calc.derivation import distinct_names, trace, write_steps
from codecheck.calc.presentation import remark_texts
from codecheck.calc.typeset import HTML
from codecheck.calc.working import Working
from codecheck.units import UnitSystem

from .equations import equation, in_short, sentence, stated, upright
from .layer_tables import LayerTable, layer_table
from .ledger import Ledger, Reference, Remarks, Tabulated
from .rows import Row


class Line(NamedTuple):
    """One step. `clause` is its own provision, where that is not the calculation's or is unconfirmed."""

    meaning: str
    reasons: Markup
    clause: str
    equation: Markup
    reference: Reference


@dataclass(frozen=True)
class Calculation:
    """One result, worked out.

    Attributes:
        row: the result.
        anchor: the name by which a link finds it.
        inputs: each input that is new under this heading, with its meaning.
        cited: each value that an earlier calculation derived, with its place.
        blocks: its own steps, in runs between the tables of layers.
        comparison: its demand against its capacity.
        remarks: its warnings, and the notes and assumptions that it brings in.
        others: its other cases, in brief.
    """

    row: Row
    anchor: str
    inputs: list[tuple[Markup, str]]
    cited: list[tuple[Markup, Reference]]
    blocks: list[list[Line] | LayerTable]
    comparison: Markup
    remarks: Remarks
    others: list[str]


class _Sorted(NamedTuple):
    """The symbols of a result that are printed or used, and the serials of those that are worked out here."""

    used: list[Symbol]
    fresh: set[object]


def _sorted_out(working: Working, ledger: Ledger, storey: int) -> _Sorted:
    """Follow the steps back from the result, and stop at any that the reader can find elsewhere."""
    symbols = working.symbols()
    ledger.read(symbols)
    used, fresh, pending = set[object](), set[object](), [*working.sides, *working.also]
    for symbol in pending:
        if symbol.serial in used:
            continue
        used.add(symbol.serial)
        strength = ledger.strength_of(symbol)
        if strength is not None and not symbol.layers:
            pending.append(strength)
        elif symbol.formula is not None and ledger.identity(symbol) not in ledger.derived:
            place = ledger.tabulated.get(ledger.identity(symbol))
            if place is None or place.storey == storey or not _is_worked(place.column, symbols, ledger, storey):
                fresh.add(symbol.serial)
                pending += symbol.layers.uses if symbol.layers else symbol.sources()
    # A strength's table stands where the first of its values would, so that no step uses one before it.
    in_order = trace(symbol if (owner := ledger.strength_of(symbol)) is None else owner for symbol in symbols)
    return _Sorted([symbol for symbol in in_order if symbol.serial in used], fresh)


def _is_worked(column: object, symbols: list[Symbol], ledger: Ledger, storey: int) -> bool:
    """Say whether one storey of a table's column has been worked, or will be among these `symbols`."""
    places = (ledger.tabulated.get(ledger.identity(symbol)) for symbol in symbols)
    return column in ledger.worked_columns or Tabulated(column, storey) in places


def has_nothing_new(result: Result, ledger: Ledger, storey: int = 1) -> bool:
    """Say whether a result is only a figure that has been derived already."""
    return result.status == "value" and (
        (demand := result.working.demand) is not None
        and demand.formula is not None
        and not _sorted_out(result.working, ledger, storey).fresh
    )


def calculation(
    result: Result, anchor: str, ledger: Ledger, explained: set[int], others: list[Result], storey: int = 1
) -> Calculation:
    """Lay out one result, and enter its steps in the `ledger`.

    Args:
        result: the result.
        anchor: the name by which a link will find it.
        ledger: what the report has derived so far.
        explained: the inputs that have been listed under this heading. It gains this result's.
        others: the other cases of the same check.
        storey: for a building, the storey that the result is about. Other storeys' values are left to the table.
    """
    system, row = ledger.system, ledger.row(result)
    used, fresh = _sorted_out(result.working, ledger, storey)
    settled = {symbol.serial for symbol in used if symbol.layers or symbol.serial not in fresh}
    steps = write_steps(used, HTML, system, row.code, settled=settled)
    blocks = _blocks(row, steps, used, fresh, ledger)
    here = {block.reference for block in blocks if isinstance(block, LayerTable)}

    inputs, cited = [], []
    for step in sorted(steps, key=lambda step: step.name.casefold()):
        identity, strength = ledger.identity(step.source), ledger.strength_of(step.source)
        if strength is not None:
            if (table := ledger.derived[ledger.identity(strength)]) not in here:
                cited.append((upright(stated(step)), table))
        elif step.is_input:
            place = ledger.tabulated.get(identity)
            if identity not in explained and (place is None or place.storey == storey):
                explained.add(identity)
                inputs.append((upright(stated(step)), in_short(step.meaning)))
        elif step.source.serial not in fresh and identity in ledger.derived:
            ledger.derived[identity].is_cited = True
            cited.append((upright(stated(step)), ledger.derived[identity]))

    unseen = [
        remark for symbol in used if symbol.formula is None or symbol.serial in fresh for remark in symbol.remarks
    ]
    new = remark_texts([*result.working.remarks, *unseen], result.missing, system)
    remarks = [remark for remark in row.remarks if remark[0] == "warning" or remark in new]
    return Calculation(
        row,
        anchor,
        inputs,
        cited,
        blocks,
        _comparison(row),
        ledger.sorted_remarks(remarks),
        [_in_brief(Row(other, system)) for other in others],
    )


def lone_calculation(result: Result, system: UnitSystem, anchor: str = "result") -> Calculation:
    """Lay out a result that is shown by itself, with every one of its steps."""
    return calculation(result, anchor, Ledger(system), set(), [])


def _blocks(
    row: Row, steps: list[Step], used: list[Symbol], fresh: set[object], ledger: Ledger
) -> list[list[Line] | LayerTable]:
    names = distinct_names(used)[1]
    by_name, references = {step.name: step for step in steps}, dict[str, Reference]()
    blocks: list[list[Line] | LayerTable] = []
    for symbol in (symbol for symbol in used if symbol.serial in fresh):
        step = by_name[names[symbol.serial]]
        if symbol.layers:
            references[step.name], is_new = ledger.table_for(symbol)
            if is_new:
                blocks.append(layer_table(step, references[step.name], ledger.system))
        elif step.name not in references:
            references[step.name] = ledger.new_step()
            if not blocks or isinstance(blocks[-1], LayerTable):
                blocks.append([])
            assert isinstance(blocks[-1], list)
            blocks[-1].append(_line(step, row, references[step.name]))
        ledger.derived[ledger.identity(symbol)] = references[step.name]
        if place := ledger.tabulated.get(ledger.identity(symbol)):
            ledger.worked_columns.add(place.column)
    return blocks


def _line(step: Step, row: Row, reference: Reference) -> Line:
    clause = ""
    if step.provision:
        is_doubtful = step.provision.evidence.level == "unconfirmed" and row.evidence != "confirmed"
        number = "" if step.provision.number == row.result.clause else f"[{step.provision.number}]"
        clause = number.removesuffix("[]") + ("\u00a0†" if is_doubtful else "")
    reasons = upright("; ".join(step.reasons))
    return Line(sentence(step.meaning), reasons, clause, equation(step, may_break=True, bold=True), reference)


def sign_between(result: Result) -> str:
    """Return the sign, in HTML, that stands between a result's demand and its capacity."""
    demand, capacity = result.measures
    return "≤" if result.status == "pass" or (demand or 0) <= (capacity or 0) else "&gt;"


def _comparison(row: Row) -> Markup:
    demand, capacity = row.result.working.demand, row.result.working.capacity
    if demand is None or capacity is None or not row.ratio:
        return Markup()
    first, second = HTML.symbol(demand.name), HTML.symbol(capacity.name)
    return Markup(f"{first} = {row.demand} {sign_between(row.result)} {second} = {row.capacity}")


def _in_brief(row: Row) -> str:
    result = row.result
    return f"{result.case or result.title.lower()} ({row.ratio or row.demand or result.status.replace('-', ' ')})"

"""One result as text for a terminal, or as HTML for a notebook."""

import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

import numpy as np

from codecheck.units import SI, UnitSystem, significant

from .derivation import Step, write_steps
from .remarks import Remark, words
from .remedy import Fix
from .typeset import HTML, PLAIN, PlainStyle
from .working import WORST_FIRST, Working

EQUATION_CSS = (
    ".frac{display:inline-block;vertical-align:middle;text-align:center;margin:0 .15em}"
    ".frac>span{display:block;padding:0 .15em}.frac>span+span{border-top:.05em solid}.root{border-top:.05em solid}"
    ".root.tall,.stretched{display:inline-block;vertical-align:middle}.stretched{line-height:1}"
    "var sub{font-style:normal}"
)


def all_of(keys: Sequence[str]) -> str:
    """Return `keys` as a list in words, such as "b, h and cover"."""
    return " and ".join(filter(None, (", ".join(keys[:-1]), *keys[-1:])))


def where_a_storey_takes(key: str) -> str:
    """Return a sentence that says where to type one of a storey's keys."""
    return (
        f"Type {key} in the building's list of storeys, from the bottom up; "
        f"for a model file, add a column headed {key} to the workbook's sheet Storeys."
    )


def asking_for(keys: Sequence[str]) -> str:
    """Return a request for all of the missing `keys`, which says where to type any that belong to a storey."""
    of_storeys = dict.fromkeys(found[1] for key in keys if (found := re.fullmatch(r"storeys\[\d+\]\.(\w+)", key)))
    return " ".join([f"Give {all_of(keys)}.", *map(where_a_storey_takes, of_storeys)])


def remark_texts(remarks: Iterable[Remark], missing: list[str], system: UnitSystem) -> list[tuple[str, str]]:
    """Return each distinct remark as its kind and its words: warnings first, and then what is missing."""
    shown: list[tuple[str, str]] = [(remark.kind, words(remark.text, system)) for remark in remarks]
    if missing:
        shown.insert(0, ("missing", asking_for(missing)))
    return sorted(dict.fromkeys(shown), key=lambda pair: pair[0] != "warning")


def steps_of(working: Working, style: PlainStyle, system: UnitSystem, digits: int | None = None) -> list[Step]:
    """Return the printed inputs and steps. For arrays they are those of the worst row."""
    code = working.info.code_title
    return write_steps(working.symbols(), style, system, code, working.shape(), working.worst_row(), digits)


def heading(working: Working) -> str:
    name = " ".join(filter(None, (working.info.code_title, working.info.provision.number)))
    return f"{name}, {working.info.title} [{working.evidence()}]"


def verdict(working: Working, system: UnitSystem) -> str:
    shape, index = working.shape(), working.worst_row()

    def pick(values: Any) -> Any:
        return np.broadcast_to(values, shape)[index]

    sides = " against ".join(
        working.info.topic.shown(float(pick(side.value)), side.dim, system) for side in working.sides
    )
    text = f"{WORST_FIRST[pick(working.rank())]}: {sides}"
    if (ratio := working.utilisation()) is not None and not math.isnan(pick(ratio)):
        text += f", utilisation {significant(pick(ratio), 3)}"
    return text.removesuffix(": ") + (f" (the worst of {math.prod(shape)} cases)" if shape else "")


def as_text(working: Working, fixes: list[Fix], system: UnitSystem) -> str:
    lines = [heading(working)]
    for step in steps_of(working, PLAIN, system):
        if step.is_input:
            lines.append(f"  {step!r:<28} {step.meaning}")
        else:
            reasons = f" ({'; '.join(step.reasons)})" if step.reasons else ""
            first, *rest = step.chain
            lines += [f"  {step.meaning}{reasons}", f"    {step.symbol} = {first}"]
            lines += [f"    {' ' * len(step.symbol)} = {part}" for part in rest]
    lines.append(f"  {verdict(working, system)}")
    remarks = remark_texts(working.all_remarks(), working.missing(), system)
    lines += [f"  {kind.capitalize()}: {text}" for kind, text in remarks]
    lines += [f"  Would pass with {fix}" for fix in fixes]
    return "\n".join(lines)


def as_html(working: Working) -> str:
    rows = "".join(
        f"<tr><td style='text-align:left'>{escape(step.meaning)}</td><td style='text-align:left'>"
        f"{' = '.join((step.symbol, *step.chain))} <small>{'; '.join(step.reasons)}</small></td></tr>"
        for step in steps_of(working, HTML, SI)
    )
    notes = "".join(f"<br>{escape(text)}" for _, text in remark_texts(working.all_remarks(), working.missing(), SI))
    return (
        f"<style>{EQUATION_CSS}</style><b>{escape(heading(working))}</b><table>{rows}</table>"
        f"<b>{escape(verdict(working, SI))}</b>{notes}"
    )

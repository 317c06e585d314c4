"""Finds input that contradicts itself or is implausible. It knows no code, and it never refuses a file.

The limits are the toolkit's own. They are wide enough for laboratory specimens, and aim at slips: a lost zero, the
wrong unit or sign, a line pasted twice.
"""

from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from typing import Any

from codecheck.calc.doubts import Doubt

from .references import named_by
from .usual import unusual_values

__all__ = ["doubts_about", "named_by", "unusual_values"]

# Each is imported when a project first has a table of its kind, to keep start-up short.
_RULES = {
    "concrete": "materials:about_concrete",
    "steel": "materials:about_steel",
    "prestressing_steel": "materials:about_prestressing_steel",
    "section": "sections:about_section",
    "joint": "joints:about_joint",
    "beam": "members:about_beam",
    "column": "members:about_column",
    "wall": "walls:about_wall",
    "coupling_beam": "walls:about_coupling_beam",
    "punching": "slabs:about_punching",
    "slab": "slabs:about_slab",
    "floor": "floors:about_floor",
    "precast": "precast:about_precast",
    "building": "buildings:about_building",
}


def doubts_about(kind: str, model: Any) -> Iterable[Doubt]:
    """Return the doubts about one table of a `kind`, such as "section", without those about the tables it names."""
    return _rule(kind)(model) if kind in _RULES else ()


@cache
def _rule(kind: str) -> Callable[[Any], Iterable[Doubt]]:
    module, name = _RULES[kind].split(":")
    rule: Callable[[Any], Iterable[Doubt]] = getattr(import_module(f".{module}", __name__), name)
    return rule

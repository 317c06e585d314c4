"""Doubts about combinations and load cases whose names say that they are something else."""

import re
from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Beam, Column, Loads
from codecheck.units import FORCE

from .diagrams import Named
from .usual import doubt

_DEAD = re.compile(r"(?:\d+[ _.-])?(?:(?:super ?)?dead(?: load)?|s?dl|[dg]k?|self.?weight|sw)", re.I)
_LIVE = re.compile(r"(?:\d+[ _.-])?(?:(?:live|imposed)(?: load)?|ll|qk)", re.I)
_FACTORED = re.compile(r"\d[.,]\d|^(?:u|uls|u?dcon|comb[a-z]*|env[a-z]*|lc)[ _-]?\d*$|[dg]l? ?[+&]", re.I)
_SERVICE = re.compile(r"(?<![a-z])(?:sls|serv(?:ice)?|asd|unfactored|working)(?![a-z])", re.I)
_GRAVITY_ALONE = re.compile(r"(?>\+? ?[\d.]* ?\*?(?:dead|live|s?dl|ll|[dlgq]k?) ?)+", re.I)
_GRAVITY_TERM = re.compile(r"(?P<factor>\d+(?:\.\d+)?|\.\d+)? ?\*?(?P<case>[a-z]+)", re.I)
_EARTHQUAKE = r"(?:earth)?quake|seis\w*|eq?[xy]?|spec[xy]?|rs[xy]?"
_REDUCED_EARTHQUAKE = re.compile(r"(?<![\d.])0?\.(?:7|525)0* ?\*?E(?:q?[xy]?)(?![a-z])|\bE ?/ ?1\.4", re.I)
_WORDS_BY_TYPE = {
    "D": r"dead|s?dl|finishes",
    "L": r"live|ll|imposed",
    "E": _EARTHQUAKE,
    "W": r"wind[xy]?|w[xy]",
    "S": "snow",
}


def _has_word(words: str, name: str) -> bool:
    return bool(re.search(rf"(?<![a-z])(?:{words})(?![a-z])", name, re.I))


def names_an_earthquake(combination: str) -> bool:
    return _has_word(_EARTHQUAKE, combination)


def about_the_types(loads: Loads) -> Iterator[Doubt]:
    """Yield a doubt for each load case whose name is that of another type, and not of its own."""
    for name in loads.cases:
        named = {letter for letter, words in _WORDS_BY_TYPE.items() if _has_word(words, name) and len(name) > 1}
        if named and loads.letter_of(name) not in named:
            yield doubt(f"loads.{name}.type", "The case's name is that of another type of load.")


def about_the_names(member: Beam | Column, named: Named) -> Iterator[Doubt]:
    """Yield a doubt if the rows are named as load cases or service loads, or if gravity pulls on a column."""
    names = list(named)
    cases = [name for name in names if _DEAD.fullmatch(name) or _LIVE.fullmatch(name)]
    # A lone letter may stand for a combination, as G does for gravity.
    if cases and all(names) and len("".join(names)) > 1 and not any(map(_FACTORED.search, names)):
        yield doubt("combinations.name", "These look like load cases, yet each is checked alone, as if factored.")
    elif all(_SERVICE.search(name) or _has_service_factors(name) for name in names):
        yield doubt("combinations.name", "These are all named as service loads, yet are checked as if factored.")
    if isinstance(member, Column):
        yield from _about_gravity_on(member, named)


def _has_service_factors(name: str) -> bool:
    """Say whether a name adds up unfactored dead and live load, or has the earthquake at its allowable-stress level."""
    if _GRAVITY_ALONE.fullmatch(name):
        return all(0 < factor <= 1 for factor in _factors_in(name))
    return bool(_REDUCED_EARTHQUAKE.search(name))


def _about_gravity_on(column: Column, named: Named) -> Iterator[Doubt]:
    """Yield the doubts about the axial loads of the combinations that are named as gravity alone."""
    squash = column.section.concrete.fc * column.section.A_g
    loads: dict[str, float] = {}
    for name in filter(_GRAVITY_ALONE.fullmatch, named):
        if own := [row.axial_load for row in named[name] if row.axial_load is not None]:
            loads[name] = max(own)
            if min(own) < -0.01 * squash:
                yield doubt("combinations.axial_load", "In {}, gravity gives a tension of {}.", name, FORCE(-min(own)))
    factors = {name: _factors_in(name) for name in loads if loads[name] > 0}
    unfactored = {name: loads[name] / dead for name, (dead, _) in factors.items() if dead}
    if unfactored:
        least, most = (pick(unfactored, key=unfactored.__getitem__) for pick in (min, max))
        # Live load seldom lifts a column by much, and is seldom four times the dead load.
        limit = 6 if factors[most][1] > factors[least][1] else 2
        if loads[most] > 0.05 * squash and unfactored[most] > limit * unfactored[least]:
            values = (least, FORCE(loads[least]), most, FORCE(loads[most]))
            yield doubt("combinations.axial_load", "{} gives {}, which does not fit {} giving {}.", *values)


def _factors_in(name: str) -> tuple[float, float]:
    """Return the greatest factors on dead and on live load in a `name` such as 1.2D+1.6L."""
    dead = live = 0.0
    for term in _GRAVITY_TERM.finditer(name):
        factor = float(term["factor"] or 1)
        dead, live = (max(dead, factor), live) if _DEAD.fullmatch(term["case"]) else (dead, max(live, factor))
    return dead, live

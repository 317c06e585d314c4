"""Quantities as engineers type them. Nothing here evaluates an expression, and pint's parser never sees user text."""

import re
from functools import lru_cache
from typing import NamedTuple

from .errors import InputError
from .kinds import ACCELERATION, FORCE, GRAVITY, LENGTH, MOMENT, STRESS, TIME, VELOCITY, dimension
from .numbers import NUMERAL, PLAIN_NUMBER, Decimal, normalise, read_number

_INCH, _POUND, _KGF = 25.4, 4.4482216152605, GRAVITY / 1000
_LONGEST = 80
_PARTS = (2, 3, 4, 8, 16, 32, 64)  # into which people divide a unit


class Unit(NamedTuple):
    factor: float
    dim: int
    pint: str
    notice: str = ""

    @property
    def force(self) -> float:
        """The size in N of the unit of force in it, as 1000 for kN·m, or 1 if it has none."""
        names = re.findall(r"\w+", self.pint)
        return next((unit.factor for unit in _ATOMS.values() if unit.dim == FORCE.dim and unit.pint in names), 1.0)


class Reading(NamedTuple):
    number: float
    unit: Unit

    @property
    def value(self) -> float:
        return self.number * self.unit.factor


_SPELLINGS = {
    "mm millimetre millimeter": Unit(1, LENGTH.dim, "mm"),
    "cm centimetre centimeter": Unit(10, LENGTH.dim, "cm"),
    "m metre meter metres meters": Unit(1e3, LENGTH.dim, "m"),
    "km": Unit(1e6, LENGTH.dim, "km"),
    "in inch inches": Unit(_INCH, LENGTH.dim, "inch"),
    "ft foot feet": Unit(12 * _INCH, LENGTH.dim, "ft"),
    "n newton": Unit(1, FORCE.dim, "N"),
    "kn kilonewton": Unit(1e3, FORCE.dim, "kN"),
    "mn": Unit(1e6, FORCE.dim, "MN"),
    "lb lbf lbs": Unit(_POUND, FORCE.dim, "lbf"),
    "k kip kips": Unit(1e3 * _POUND, FORCE.dim, "kip"),
    "kgf": Unit(_KGF, FORCE.dim, "kgf"),
    "kg": Unit(_KGF, FORCE.dim, "kgf", "kg is read as kgf, kilogram-force"),
    "tf": Unit(1e3 * _KGF, FORCE.dim, "force_metric_ton"),
    "tonf": Unit(1e3 * _KGF, FORCE.dim, "force_metric_ton", "tonf is read as the metric tonne-force, 9.807 kN"),
    "pa": Unit(1e-6, STRESS.dim, "Pa"),
    "kpa": Unit(1e-3, STRESS.dim, "kPa"),
    "mpa megapascal": Unit(1, STRESS.dim, "MPa"),
    "gpa": Unit(1e3, STRESS.dim, "GPa"),
    "psi": Unit(_POUND / _INCH**2, STRESS.dim, "psi"),
    "ksi": Unit(1e3 * _POUND / _INCH**2, STRESS.dim, "ksi"),
    "psf": Unit(_POUND / (12 * _INCH) ** 2, STRESS.dim, "(lbf/ft**2)"),
    "ksf": Unit(1e3 * _POUND / (12 * _INCH) ** 2, STRESS.dim, "(kip/ft**2)"),
    "ksc": Unit(_KGF / 100, STRESS.dim, "(kgf/cm**2)"),
    "plf": Unit(_POUND / (12 * _INCH), dimension(1, -1), "(lbf/ft)"),
    "klf": Unit(1e3 * _POUND / (12 * _INCH), dimension(1, -1), "(kip/ft)"),
    "s sec second seconds": Unit(1, TIME.dim, "s"),
    "ms": Unit(1e-3, TIME.dim, "ms"),
    "g": Unit(GRAVITY, ACCELERATION.dim, "standard_gravity"),
    "gal": Unit(10, ACCELERATION.dim, "(cm/s**2)"),
    "kine": Unit(10, VELOCITY.dim, "(cm/s)"),
    "rad 1": Unit(1, 0, "dimensionless"),
    "%": Unit(0.01, 0, "percent"),
}
_ATOMS = {word: unit for words, unit in _SPELLINGS.items() for word in words.split()}
_ATOMS |= {
    force + length: Unit(
        _ATOMS[force].factor * _ATOMS[length].factor, MOMENT.dim, f"({_ATOMS[force].pint}*{_ATOMS[length].pint})"
    )
    for forces, lengths in (("n kn mn kgf tf", "mm cm m"), ("kip lb lbf", "in ft"))
    for force in forces.split()
    for length in lengths.split()
}
_TONS = {"t", "ton", "tons", "tonne", "tonnes", "tm"}
_US_CUSTOMARY = re.compile("psi|ksi|lbf|kip|inch|ft")
_ATOM = re.compile(r"([a-z]+|%|1)(?:\^(-?\d)|(\d))?")
_PARTED_PREFIX = re.compile(r"^(k(?= n| pa)|m(?= pa)) ", re.IGNORECASE)  # as in "k N", which is not kips times newtons
_QUANTITY = re.compile(rf"({NUMERAL}) ?(.*)", re.ASCII)
_PLAIN_UNITS = {word: _ATOMS[word.lower()] for word in ("mm", "m", "in", "ft", "kN", "kip", "tf", "kNm", "MPa", "psi")}
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*(?:\.\d+)?) ?(\D*)", re.ASCII)
_FEET_INCHES = re.compile(r"""(-?)(\d+) ?(?:'|ft)[ -]*([\d. /]+?) ?(?:"|''|in|)""", re.ASCII)


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """A unit such as `kN-m`, `N/mm²` or `kip·ft`, in any letter case. All that follows a slash divides."""
    plain = normalise(text).replace("**", "^").replace('"', "in").replace("''", "in").replace("'", "ft")
    plain = _PARTED_PREFIX.sub(r"\1", plain)
    factor, dim, names = 1.0, 0, []
    notice = "mPa is read as MPa, not as millipascals" if "mPa" in plain else ""
    for place, part in enumerate(plain.lower().split("/")):
        for word in filter(None, re.split(r"[*·⋅・×.() ]|(?<!\^)-", part)):
            found = _ATOM.fullmatch(word)
            if found and found[1] in _TONS:
                raise InputError(f"{text!r} could be any of several tons; write tf (9.807 kN) or kip (4.448 kN)")
            if not found or found[1] not in _ATOMS:
                raise InputError(f"{text!r} is not a known unit; write one such as mm, in, kN, kip, kNm, MPa, psi or s")
            atom, power = _ATOMS[found[1]], int(found[2] or found[3] or 1) * (-1 if place else 1)
            factor, dim, notice = factor * atom.factor**power, dim + atom.dim * power, notice or atom.notice
            names.append(f"{atom.pint}**{power}")
    if plain and not names:
        raise InputError(f"{text!r} is not a unit")
    return Unit(factor, dim, "*".join(names) or "dimensionless", notice)


def plain_value(text: str, dim: int) -> tuple[float, Unit] | None:
    """Return the value and unit of a `text` as plain as "725.5 kN", if its dimension is `dim`. It needs no notice."""
    number, _, word = text.partition(" ")
    if word in _PLAIN_UNITS and (unit := _PLAIN_UNITS[word]).dim == dim and PLAIN_NUMBER.fullmatch(number):
        return float(number) * unit.factor, unit
    return None


def _advice(text: str) -> str:
    """Return the likely cause, to end a message, where `text` is no quantity."""
    if re.match(r"\([\d.,]+ ?[A-Za-z]*\)\D*$|[\d.,]+ ?-(?! ?[\d.])|[▲△]", text):
        return "; write a negative number with a minus sign in front"
    return "; arithmetic is not read" if re.search(r"[\d)] ?[*^×+-]\*? ?[\d(]|[=±]", text) else ""


@lru_cache(maxsize=4096)
def read_quantity(text: str, decimal: Decimal = Decimal.UNKNOWN) -> Reading:
    """A number and its unit."""
    if len(text) > _LONGEST:
        raise InputError(f"{text[:20]!r}... is too long to be a quantity")
    plain = normalise(text)
    if found := _FEET_INCHES.fullmatch(plain):
        inches = 12 * int(found[2]) + read_quantity(found[3], Decimal.POINT).number
        return Reading(-inches if found[1] else inches, read_unit("in"))
    if found := _FRACTION.fullmatch(plain.removeprefix("-")):
        size = int(found[1] or 0) + int(found[2]) / float(found[3])
        unit, (above, below) = read_unit(found[4]), map(float, (found[2], found[3]))
        if unit.dim and above != 1 and (below not in _PARTS or (above > below and unit.dim != LENGTH.dim)):
            raise InputError(
                f"{text!r} looks like two values; give them as a list, which in a schedule is written [a; b]"
            )
        return Reading(-size if plain[0] == "-" else size, unit)
    found = _QUANTITY.fullmatch(plain)
    if not found or re.match(r"[*^+-]|(?!1/)\d", found[2]):
        raise InputError(f"{text!r} is not a number followed by a unit{_advice(plain)}")
    unit = read_unit(found[2])
    if _US_CUSTOMARY.search(unit.pint) and decimal is Decimal.UNKNOWN:
        decimal = Decimal.POINT
    return Reading(read_number(found[1], decimal), unit)

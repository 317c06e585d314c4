"""Doubts about hoops, wherever they are."""

from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Hoops, Section
from codecheck.units import LENGTH

from .usual import doubt

_THICKEST = 26.0  # in mm; a #8 or D25 bar is about the thickest that is bent into a hoop
_USUAL = 17.0  # in mm; a hoop up to this size may hold any bar
_CLOSEST = 38.0  # in mm; only a specimen has closer hoops
_WIRE, _THIN = 5.0, 7.5  # in mm; specimens are bound closely with hoops thinner than these


def about_hoops(hoops: Hoops, section: Section, key: str = "hoops") -> Iterator[Doubt]:
    """Yield the doubts about `hoops` that go round the bars of `section`, and are given under `key`."""
    thickest = max((layer.diameter or 0 for layer in section.layers), default=0)
    yield from about_hoops_within(hoops, section.width, section.depth, key, cover=section.cover, d_b=thickest)
    if hoops.legs > 4 and section.is_rectangle:
        bars = _most_bars_in_a_row(section)
        if bars and hoops.legs > max(bars + 2, 1.5 * bars, min(2 * bars, 6)):  # two hoops may meet at each of 3 bars
            yield doubt(f"{key}.legs", "No row has more than {} bars for these {} legs to hold.", bars, hoops.legs)
    if hoops.diamonds and all(layer.diameter for layer in section.web_layers):
        bars = sum(len(layer.xs) for layer in section.web_layers)
        if bars and 4 + 4 * hoops.diamonds > max(bars, 8):
            text = "{} bars are too few for the corners of {} diamonds."
            yield doubt(f"{key}.diamonds", text, bars, hoops.diamonds)


def about_hoops_within(
    hoops: Hoops, width: float, depth: float, key: str, *, cover: float | None = None, d_b: float | None = None
) -> Iterator[Doubt]:
    """Yield the doubts about `hoops` in concrete of this `width`, `depth` and `cover`, round bars of diameter `d_b`."""
    d_h, side = hoops.d_h, min(width, depth)
    if d_h > _THICKEST or d_h > side / 8 or (d_h > _USUAL and 0 < (d_b or 0) < d_h - 4):
        text = "A bar of {} is too thick to be a hoop here. Give one leg's bar, and the number of legs beside it."
        yield doubt(f"{key}.{'size' if hoops.size else 'area'}", text, LENGTH(d_h))
    for name, spacing in (("spacing", hoops.spacing), ("spacing_elsewhere", hoops.spacing_elsewhere)):
        if spacing and spacing < _least_spacing(d_h, side):
            yield doubt(f"{key}.{name}", "Concrete cannot be placed between hoops at {}.", spacing)
    if hoops.spacing_elsewhere and hoops.spacing_elsewhere < 0.5 * hoops.spacing:
        text = "{} is far closer than the {} of the end regions."
        yield doubt(f"{key}.spacing_elsewhere", text, hoops.spacing_elsewhere, hoops.spacing)
    for name, legs, across in (("legs", hoops.legs, width), ("cross_legs", hoops.cross_legs, depth)):
        if legs and legs > 2 and (across - 2 * (cover or 0)) / (legs - 1) < 3 * d_h:
            yield doubt(f"{key}.{name}", "There is no room for {} legs across {}.", legs, LENGTH(across))


def _least_spacing(d_h: float, side: float) -> float:
    """Return the closest credible spacing, which admits every specimen of the ACI 369 column database."""
    if d_h < _WIRE:
        return 2 * d_h
    return max(2 * d_h, min(_CLOSEST, 3.9 * d_h, side / (11 if d_h < _THIN else 8)))


def _most_bars_in_a_row(section: Section) -> int:
    """Return the most bars at about one depth, or 0 if some layer is given by its area alone."""
    layers = section.web_layers
    if not all(layer.diameter for layer in layers):
        return 0
    rows = (sum(len(other.xs) for other in layers if abs(other.depth - layer.depth) < 15) for layer in layers)
    return max(rows, default=0)

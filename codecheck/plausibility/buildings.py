"""Doubts about a building's storeys: their heights, weights, stiffnesses, strengths and order."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from codecheck.calc.doubts import Doubt
from codecheck.members.building import LEEWAY, sway_period
from codecheck.model import Building, Section, along
from codecheck.model.walls import StructuralWall
from codecheck.units import STRESS, TIME

from .frames import about_frame
from .usual import doubt
from .whole_buildings import about_whole_building

_STIFFEST = 1.3  # times the usual modulus; the formulas of the codes differ by nearly this much
_FROM_THE_BOTTOM = "The storeys look as if they are listed from the top down: {}. List them from the bottom up."


def about_building(building: Building) -> Iterator[Doubt]:
    yield from _about_the_heights(building)
    if building.construction == "reinforced" and building._has_prestressed_beams:
        yield doubt("construction", "The building is said to be reinforced, but its beams have tendons.")
    yield from _about_the_moduli(building)
    if building.whole and building.structure:
        yield from about_whole_building(building, building.whole, building.structure)
        return
    yield from _about_the_weights(building)
    yield from _about_the_order(building)
    for direction in "XY":
        yield from _about_the_period(building, direction)
        yield from _about_the_stiffnesses(building, direction)
        yield from _about_the_strengths(building, direction)
    if building.frame:
        yield from about_frame(building, building.frame)


def _about_the_moduli(building: Building) -> Iterator[Doubt]:
    """Doubt a stiff concrete in an analysis. Elsewhere the modulus hardly matters, and has a far wider range."""
    frame = building.frame
    parts: list[Section | StructuralWall] = [*building.sections.values(), *building.wall_tables.values()]
    parts += [*frame.beams, *frame.columns, *(entry.wall for entry in frame.walls)] if frame else []
    for concrete in (part.concrete for part in parts):
        if concrete.modulus > _STIFFEST * (usual := concrete.changed(Ec=None).modulus):
            text = "The analysis takes a modulus of {} where fc suggests {}, which lowers the drifts."
            yield doubt("modulus", text, concrete.modulus, usual)
            return


def _over_the_others(values: Sequence[float], n: int) -> float:
    return values[n] / float(np.median([*values[:n], *values[n + 1 :]]))


def _odd_weights(building: Building, weights: Sequence[float]) -> Iterator[tuple[int, float]]:
    """Yield the number of each storey whose weight is far from the others' median, with its ratio to that."""
    if len(weights) > 1 and _has_a_penthouse(building) and _over_the_others(weights, len(weights) - 1) < 0.2:
        weights = weights[:-1]
    stiffnesses = [storey.lateral_stiffness("X") or 0.0 for storey in building.storeys[: len(weights)]]
    for n in range(len(weights)) if len(weights) > 1 else ():
        ratio = _over_the_others(weights, n)
        if (1 / 5 if n else 1 / 6) <= ratio <= 5:  # the first floor may be a mezzanine
            continue
        # A podium, or a tower on one, differs in stiffness as well.
        shared = _over_the_others(stiffnesses, n) if all(stiffnesses) else 1
        if not (shared > ratio / 2 if ratio > 1 else shared < 2 * ratio):
            yield n + 1, ratio


def _about_the_heights(building: Building) -> Iterator[Doubt]:
    for i, storey in enumerate(building.storeys, 1):
        if not 1800 <= storey.height <= 20_000:
            yield doubt(f"storeys[{i}].height", "{} is far from the usual height of a storey.", storey.height)


def _about_the_weights(building: Building) -> Iterator[Doubt]:
    storeys = building.storeys
    weights = [storey.weight or storey.dead or 0.0 for storey in storeys]
    keys = [f"storeys[{i}].{'weight' if storey.weight else 'dead'}" for i, storey in enumerate(storeys, 1)]
    for i, ratio in _odd_weights(building, weights):
        yield doubt(keys[i - 1], "{} is {} times that of the other storeys.", weights[i - 1], f"{ratio:.2g}")
    for i, storey in enumerate(storeys, 1):
        if storey.live and storey.dead and storey.live > 3 * storey.dead:
            yield doubt(f"storeys[{i}].live", "{} is more than three times the dead load.", storey.live)
    if building.plan:
        heaviest = weights.index(max(weights))
        pressure = STRESS(weights[heaviest] / math.prod(building.plan))
        if not 0.002 <= pressure <= 0.06:
            text = "{} on this plan is {} kPa. A concrete floor is usually between 5 and 20."
            yield doubt(keys[heaviest], text, weights[heaviest], f"{1000 * pressure:.3g}")


def _has_a_penthouse(building: Building) -> bool:
    """Say whether the top storey is much smaller than the one below it in stiffness or in strength."""
    below, top = building.storeys[-2:]
    pairs = [(top.lateral_stiffness("X"), below.lateral_stiffness("X"))]
    pairs.append((along(top.strength, "X"), along(below.strength, "X")))
    return any(own and other and own < other / 2.5 for own, other in pairs)


def _rises(values: Sequence[float | None]) -> bool:
    """Say whether values that should fall up a building rise instead, in more than a soft first storey."""
    known = [value for value in values if value]
    if len(known) != len(values) or any(upper < 0.98 * lower for lower, upper in pairwise(known)):
        return False
    return len(known) > 2 and known[-1] > 1.1 * known[1]


def _falls(values: Sequence[float | None]) -> bool:
    """Say whether values fall at every one of three or more storeys, as they do only from the bottom up."""
    return len(values) > 2 and all(lower and upper and upper < 0.98 * lower for lower, upper in pairwise(values))


def _names_fall(names: Sequence[str]) -> bool:
    """Say whether the first name is a roof's, or the numbers in the names fall. A basement's rightly do."""
    if names and re.fullmatch(r"roof.*|r(?:f|fl)?|屋上", names[0], re.I):
        return True
    above_ground = [name for name in names if not re.match(r"b|p\d|-|sub|地下", name, re.I)]
    numbers = [int(found[0]) for name in above_ground if (found := re.search(r"\d{1,4}", name))]
    return len(numbers) > 1 and all(upper < lower for lower, upper in pairwise(numbers))


def _about_the_order(building: Building) -> Iterator[Doubt]:
    storeys, frame = building.storeys, building.frame
    if len(storeys) < 2:
        return
    first, *weights = (storey.full_weight for storey in storeys)
    heights = [storey.height for storey in storeys]
    light_base, tall_top = first < 0.95 * min(weights), heights[-1] > 1.05 * max(heights[:-1])
    strengths = [along(storey.strength, "X") for storey in storeys]
    stiffnesses = [storey.lateral_stiffness("X") for storey in storeys]
    light_base = light_base and not (_falls(stiffnesses) or _falls(strengths))
    signs = {
        "the first is the lightest": light_base and len(storeys) > 2 and weights[-1] > 0.98 * np.median(weights),
        "the last is the tallest": light_base and tall_top,
        "their names run downwards": _names_fall(building.storey_names),
        "their strength rises": _rises(strengths),
        "their stiffness rises": _rises(stiffnesses),
        "the columns grow": bool(frame and frame.columns[-1].A_g > 1.05 * frame.columns[0].A_g),
    }
    if seen := [sign for sign, holds in signs.items() if holds]:
        yield doubt("storeys", _FROM_THE_BOTTOM, ", and ".join(seen))


def _about_the_period(building: Building, direction: str) -> Iterator[Doubt]:
    typical = TIME(0.075 * (building.height / 1000) ** 0.75)  # of a concrete frame, with the height in metres
    period, derived = along(building.period, direction), sway_period(building, direction)
    if period and not typical / 7 <= period <= 4 * typical:
        yield doubt("period", "{} is far from the {} that is typical of this height.", period, typical)
    elif period and derived and period > LEEWAY * derived:
        yield doubt("period", "{} is well above the {} that the storeys' stiffnesses give.", period, derived)
    if derived and not typical / 10 <= derived <= 5 * typical:
        text = "With the weights, these give a period of {}, where {} is typical of this height."
        yield doubt("storeys.stiffness", text, derived, typical)


def _about_the_stiffnesses(building: Building, direction: str) -> Iterator[Doubt]:
    stiffnesses = [storey.lateral_stiffness(direction) for storey in building.storeys]
    if len(stiffnesses) > 1 and _has_a_penthouse(building):
        stiffnesses.pop()
    for i, (lower, upper) in enumerate(pairwise(stiffnesses), 1):
        weight, above = (storey.full_weight for storey in building.storeys[i - 1 : i + 1])
        if lower and upper and 1 < lower / upper < 2 * weight / above:
            continue  # a podium is heavier too
        # An open ground storey below walls is real, and the codes answer for it.
        if lower and upper and (lower > 6 * upper or (upper > 6 * lower and i > 1)):
            text = "{} is very unlike the {} of the storey above."
            yield doubt(f"storeys[{i}].stiffness", text, lower, upper)


def _about_the_strengths(building: Building, direction: str) -> Iterator[Doubt]:
    strengths = [along(storey.strength, direction) for storey in building.storeys]
    for i, strength in enumerate(strengths, 1):
        if not strength:
            continue
        carried = sum(storey.full_weight for storey in building.storeys[i - 1 :])
        beside = [other for n, other in enumerate(strengths, 1) if other and abs(n - i) == 1]
        if i == 1 and strength > 1.5 * carried:
            text = "{} is {} times the weight that the storey carries."
            yield doubt(f"storeys[{i}].strength", text, strength, f"{strength / carried:.2g}")
        elif beside and strength > 4 * max(beside):
            yield doubt(f"storeys[{i}].strength", "{} is far above that of the storeys next to it.", strength)

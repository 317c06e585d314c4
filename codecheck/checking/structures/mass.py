"""Holds a model's own mass against its loads, and its own weight against that of concrete."""

import math
from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.structures import Line, Panel, Structure
from codecheck.units import FORCE, Array

from ..codes import find_code
from .storeys import Storeys

_SHORT = 0.97  # of the weight that is needed
_UNIT_WEIGHTS = (17e-6, 28e-6)  # N/mm³, from lightweight concrete to heavily reinforced


def about_the_self_weight(structure: Structure, key: str) -> Iterator[Doubt]:
    """Yield the doubts about how much of its own weight a model carries. `key` is that of the model's table."""
    if (multiple := sum(own.self_weight for own in structure.patterns.values() if own.type == "dead")) < _SHORT:
        yield Doubt(f"{key}.self_weight", f"The dead load has {multiple:g} times the structure's own weight.")
    parts: list[Line | Panel] = [*structure.lines, *structure.panels]
    materials = {line.profile.material for line in structure.lines} | {panel.material for panel in structure.panels}
    if odd := sorted(one for one in materials if not _UNIT_WEIGHTS[0] <= one.unit_weight <= _UNIT_WEIGHTS[1]):
        text = f"Concrete {odd[0].concrete} weighs {1e6 * odd[0].unit_weight:.3g} kN/m³; check its unit."
        yield Doubt(f"{key}.unit_weight", text)
    # Less is usual for a beam, whose top is counted with the slab.
    if light := [part.name for part in parts if part.factors and min(part.factors.weight, part.factors.mass) < 0.5]:
        text = f"{len(light):,} members, such as {light[0]}, are given less than half of their weight or mass."
        yield Doubt(f"{key}.weight_factors", text)


def about_the_mass_source(building: Building, storeys: Storeys, loading: str, key: str) -> Iterator[Doubt]:
    """Yield a doubt if a model's own mass is less than its dead load, with the share of live load that a code takes.

    Args:
        building: the building, whose storeys have the weights of that mass.
        storeys: its analysed storeys.
        loading: the identifier of the code whose forces it has, or nothing.
        key: the key of the model's table.
    """
    if storeys.structure.mass is None:
        return
    dead, live = storeys.dead_and_live
    needed = dead + _live_share(building, loading, dead, live) * live
    shares = [
        storey.full_weight / weight if weight else 1 for storey, weight in zip(building.storeys, needed, strict=True)
    ]
    if (least := min(shares)) < _SHORT:
        text = (
            f"In storey {shares.index(least) + 1} it is only {least:.0%} of the dead load and the code's share of the "
            "live load. Add what it lacks to the file's mass source."
        )
        yield Doubt(f"{key}.mass_source", text)


def _live_share(building: Building, loading: str, dead: Array, live: Array) -> float:
    """Return the share of the live load that a code's base shear takes, or zero if the project does not settle it."""
    find_shears = find_code(loading).storey_shears if loading else None

    def base_shear(share: float, is_reduced: bool) -> float:
        storeys = tuple(
            storey.changed(weight=None, dead=FORCE(max(D, 1)), live=FORCE(max(L, 0)))
            if is_reduced
            else storey.changed(weight=FORCE(max(D + share * L, 1)))
            for storey, D, L in zip(building.storeys, dead, live, strict=True)
        )
        shears = find_shears and find_shears(building.changed(storeys=storeys), building.directions[0])
        return shears[0] if shears else math.nan

    without, whole, reduced = base_shear(0, False), base_shear(1, False), base_shear(1, True)
    share = (reduced - without) / (whole - without) if whole > without else math.nan
    # A code that is given no share takes all of the live load, which no mass source should.
    return share if share < 0.999 else building.live_share(loading) or 0.0

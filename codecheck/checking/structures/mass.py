"""Holds a model's mass against its loads, its own weight against that of concrete, and its loads against gravity."""

import math
from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.materials import LIGHTEST_UNIT_WEIGHT
from codecheck.model.structures import DeckLoad, Line, LineLoad, NodeLoad, Panel, PointLoad, Structure
from codecheck.units import FORCE, Array

from ..codes import find_code
from .storeys import Storeys

_SHORT = 0.97  # of the weight that is needed
_UNIT_WEIGHTS = (LIGHTEST_UNIT_WEIGHT, 28e-6)  # N/mm³, from lightweight concrete to heavily reinforced


def about_the_self_weight(structure: Structure, key: str) -> Iterator[Doubt]:
    """Yield the doubts about how much of its own weight a model carries. `key` is that of the model's table."""
    if (multiple := sum(own.self_weight for own in structure.patterns.values() if own.type == "dead")) < _SHORT:
        yield Doubt(f"{key}.self_weight", f"The dead load has {multiple:g} times the structure's own weight.")
    parts: list[Line | Panel] = [*structure.lines, *structure.panels]
    materials = {line.profile.material for line in structure.lines} | {panel.material for panel in structure.panels}
    if odd := sorted(
        one for one in materials if not _UNIT_WEIGHTS[0] <= one.unit_weight / one.swell <= _UNIT_WEIGHTS[1]
    ):
        text = f"Concrete {odd[0].concrete} weighs {1e6 * odd[0].unit_weight:.3g} kN/m³; check its unit."
        yield Doubt(f"{key}.unit_weight", text)
    # Much less is usual for a beam, whose top is counted with the slab.
    if light := [
        part.name
        for part in parts
        if part.factors
        and min(part.factors.weight, part.factors.mass)
        < (0.5 if isinstance(part, Line) and part.kind == "beam" else 0.8)
    ]:
        text = f"{len(light):,} members, such as {light[0]}, are given much less than their weight or mass."
        yield Doubt(f"{key}.weight_factors", text)
    elif light := [deck.name for deck in structure.decks if deck.weight_share < 0.8 and not deck.is_opening]:
        text = f"{len(light):,} floors, such as {light[0]}, are given much less than their weight."
        yield Doubt(f"{key}.weight_factors", text)


def about_upward_loads(structure: Structure, key: str) -> Iterator[Doubt]:
    """Yield a doubt if a dead, live or snow load acts upwards. `key` is that of the model's table."""
    for name, pattern in structure.patterns.items():
        places = [place for load in pattern.loads if (place := _lifted_by(load, structure))]
        if places and pattern.type in ("dead", "live", "snow"):
            others = f" and {len(places) - 1:,} more" * (len(places) > 1)
            yield Doubt(f"{key}.upward_loads", f"The load {name} acts upwards on {places[0]}{others}; check its sign.")


def _lifted_by(load: LineLoad | PointLoad | DeckLoad | NodeLoad, structure: Structure) -> str:
    """Return the name of the part that a load lifts, or nothing if it does not act upwards."""
    if isinstance(load, DeckLoad):
        return structure.decks[load.deck].name if load.pressure < 0 else ""
    if isinstance(load, NodeLoad):
        return structure.nodes[load.node].name if load.force[2] > 0 else ""
    size = sum(load.sizes) if isinstance(load, LineLoad) else load.size
    return structure.lines[load.line].name if size * load.towards[2] > 1e-9 * abs(size) else ""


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

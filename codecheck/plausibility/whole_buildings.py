"""Doubts about a building that is given by a grid or by a model file."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.frames import of_storey
from codecheck.model.grids import Grid
from codecheck.model.materials import UNIT_WEIGHT
from codecheck.model.structures import DeckLoad, LineLoad, PointLoad, Structure
from codecheck.model.whole_buildings import WholeBuilding
from codecheck.units import FORCE, LENGTH, LINE_LOAD, STRESS

from .hoops import about_hoops
from .joints import about_a_hook
from .usual import LEAST_LIVE_LOAD, LONGEST_BEAM, doubt

_ALIKE = 0.05
_HEAVIEST_FLOOR = 0.03  # MPa; well above the 12 kPa of heavy storage
_LIGHTEST_FLOOR, _LIGHTEST_LINE = 5e-5, 0.05  # MPa and N/mm; less is a slip of the unit
_THINNEST_SLAB, _THICKEST_SLAB = 50, 600  # mm
_HEAVIEST_EDGE = 60  # N/mm
_STIFFEST_CRACKED_WALL = 0.7  # the share that ACI 318-19, Table 6.6.3.1.1(a), gives even to an uncracked wall


def about_whole_building(building: Building, whole: WholeBuilding, structure: Structure) -> Iterator[Doubt]:
    yield from building.doubts
    yield from _about_the_joints(building, whole, structure)
    for key in ("dead_load", "live_load"):
        if (load := max(getattr(whole, key), default=0)) > _HEAVIEST_FLOOR:
            yield doubt(f"{whole.key}.{key}", "{} is far above the usual load on a floor.", load)
    if 0 < max(whole.live_load, default=0) < LEAST_LIVE_LOAD:
        yield doubt(f"{whole.key}.live_load", "It is less than even a roof is designed for; check its unit.")
    if max(whole.wall_stiffness, default=0) > _STIFFEST_CRACKED_WALL:
        text = "It is well above that of a cracked wall, which lowers the drifts and the frames' share of the load."
        yield doubt(f"{whole.key}.wall_stiffness", text)
    if building.grid:
        yield from _about_the_grid(building, building.grid)
    else:
        yield from islice(_about_the_slabs(structure), 1)
        yield from () if whole.live_load else islice(_about_empty_floors(structure), 1)
    yield from islice(_about_slight_loads(structure, whole.key), 1)
    if any(storey.weight or storey.dead or storey.mass_centre for storey in building.storeys):
        yield from _about_typed_weights(building, structure)


def _about_the_slabs(structure: Structure) -> Iterator[Doubt]:
    floors = [deck for deck in structure.decks if not deck.is_opening]
    heavy = {deck.storey for deck in floors if deck.weight}
    for deck in floors if heavy else ():
        if deck.storey not in heavy:
            yield doubt("model.slabs", "Floor {} weighs nothing, though those of other storeys do.", deck.name)
    for deck in structure.decks:
        # A floor with no weight only carries loads, and one with a low factor has a doubt of its own.
        if deck.weight and deck.weight_share >= 0.8 and not deck.is_opening:
            thickness = LENGTH(deck.weight / UNIT_WEIGHT)
            if thickness < 0.7 * _THINNEST_SLAB:  # lightweight concrete
                yield doubt("model.slabs", "Floor {} weighs as little as {} of concrete.", deck.name, thickness)


def _about_empty_floors(structure: Structure) -> Iterator[Doubt]:
    loaded = set()
    for load in (load for one in structure.patterns.values() if one.type == "live" for load in one.loads):
        if isinstance(load, DeckLoad):
            loaded.add(structure.decks[load.deck].storey)
        elif isinstance(load, LineLoad | PointLoad):
            loaded.add(structure.lines[load.line].storey)
    floored = {deck.storey for deck in structure.decks if deck.storey and not deck.is_opening}
    # The roof may have none, and a model with none at all has a doubt of its own.
    for storey in sorted(floored - loaded - {max(floored, default=0)}) if loaded else ():
        yield doubt(
            "model.live_load", "The floor at {} has no live load, though others do.", structure.levels[storey].name
        )


def _about_slight_loads(structure: Structure, key: str) -> Iterator[Doubt]:
    text = "The load {} has {} on {}, which is next to nothing; check its unit."
    for name, pattern in structure.patterns.items():
        loads = pattern.loads if pattern.type in ("dead", "live", "snow") else ()
        for load in loads:
            if isinstance(load, DeckLoad) and 0 < load.pressure < _LIGHTEST_FLOOR:
                yield doubt(f"{key}.loads", text, name, STRESS(load.pressure), structure.decks[load.deck].name)
            elif isinstance(load, LineLoad) and 0 < (size := max(map(abs, load.sizes))) < _LIGHTEST_LINE:
                yield doubt(f"{key}.loads", text, name, LINE_LOAD(size), structure.lines[load.line].name)


def _about_typed_weights(building: Building, structure: Structure) -> Iterator[Doubt]:
    """Doubt each storey's weight or centre of mass that is unlike that of its loads, which the checks use."""
    from codecheck.space.analysis import Analysis  # it loads SciPy, which most doubts never need

    bare = Analysis(structure)
    least, most = bare.masses, Analysis(structure, live_share=1.0, like=bare).masses
    loads = replace(structure, mass=None)
    dead, whole = (Analysis(loads, live_share=share).masses.weights for share in (0.0, 1.0))
    for n, storey in enumerate(building.storeys):
        ranges = {
            "weight": (least.weights[n], most.weights[n]),
            "dead": (dead[n],) * 2,
            "live": (whole[n] - dead[n],) * 2,
        }
        for key, (low, high) in ranges.items():
            if (typed := getattr(storey, key)) is not None and not (1 - _ALIKE) * low <= typed <= (1 + _ALIKE) * high:
                text = "{} is not used. The loads give {}; change them, or remove it."
                yield doubt(f"storeys[{n + 1}].{key}", text, typed, FORCE(low if typed < low else high))
        if storey.mass_centre and math.dist(storey.mass_centre, least.centres[n]) > _ALIKE * least.gyration[n]:
            text = "It is not used. The loads put it at {} and {}; change them, or remove it."
            yield doubt(f"storeys[{n + 1}].mass_centre", text, *map(LENGTH, least.centres[n]))


def _about_the_joints(building: Building, whole: WholeBuilding, structure: Structure) -> Iterator[Doubt]:
    tops = dict.fromkeys((line.storey, line.sections[2]) for line in structure.lines if line.kind == "column")
    columns = [(storey, building.sections[name]) for storey, name in tops if name in building.sections]
    for storey, column in columns:
        if hoops := of_storey(whole.joint_hoops, storey):
            yield from about_hoops(hoops, column, f"{whole.key}.joint_hoops")
    if columns:
        shallowest = min((column for _, column in columns), key=lambda column: column.depth)
        yield from about_a_hook(whole.hook_projection, shallowest, f"{whole.key}.hook_projection")


def _about_the_grid(building: Building, grid: Grid) -> Iterator[Doubt]:
    for key, bays, beams in (("bays_x", grid.bays_x, grid.beams.X), ("bays_y", grid.bays_y, grid.beams.Y)):
        if beams and max(bays) > LONGEST_BEAM * min(beam.depth for beam in beams):
            yield doubt(f"grid.{key}", "{} is very long for the beams' depth.", max(bays))
    for slab in grid.slab:
        if slab and not _THINNEST_SLAB <= slab <= _THICKEST_SLAB:
            yield doubt("grid.slab", "{} is far from the usual thickness of a slab.", slab)
    if max(grid.edge_load, default=0) > _HEAVIEST_EDGE:
        yield doubt(
            "grid.edge_load", "{} is far above the usual weight of a wall at a floor's edge.", max(grid.edge_load)
        )
    if building.plan and any(
        sum(bays) > 1.05 * side for bays, side in zip((grid.bays_x, grid.bays_y), building.plan, strict=True)
    ):
        yield doubt("plan", "It is smaller than the grid.")

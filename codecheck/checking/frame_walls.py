"""Lists a frame's walls in its building's storeys, and doubts what the project says of them."""

from collections.abc import Iterator, Sequence

import numpy as np

from codecheck.calc import phrase
from codecheck.calc.doubts import Doubt
from codecheck.members.building import falls_short
from codecheck.model import Building, Storey, along
from codecheck.model.buildings import Wall
from codecheck.model.frame_walls import WallStorey
from codecheck.model.frames import Frame
from codecheck.model.walls import StructuralWall
from codecheck.response.frames import PlaneFrame
from codecheck.units import FORCE, Array

from .frame_strength import FrameStrength

_STIFFEST_CRACKED = 0.5  # the share that ACI 318-19, 6.6.3.1.2, allows for every member under lateral load
LEAST_SHARE = 1e-6  # of a storey's strength, since a strength of zero would be read as not given
_NOT_PLACED = (
    "The storey has a mass_centre, but its twist is not known until each of the frame's walls is listed here with "
    "its position and stiffness."
)
_LISTED_TOO = (
    "It lists a wall along X that the frame does not have, so the analysis leaves that wall out. If it is one of "
    "frame.walls, name its table as wall, so that it is not counted twice."
)


def with_walls(
    building: Building, model: PlaneFrame, made: Sequence[StructuralWall], strength: FrameStrength, forces: Array
) -> Building:
    """Return the building with the frame's walls in each storey's `walls`.

    Args:
        building: the building, with its storeys' strengths if the pushover gave any.
        model: its frame.
        made: the storeys of the walls, in the order of the frame's members.
        strength: the frame's pushovers, once they have been run.
        forces: the floor forces that pushed it.
    """
    shares = _shares_of_the_shear(model, strength, forces)
    storeys, doubts = list(building.storeys), list[Doubt]()
    for n, wall in zip(model.walls, made, strict=True):
        own = model.layout.parts[n].wall
        assert own
        whole = along(storeys[own.storey - 1].strength, "X")
        carried = FORCE(shares[n] * whole) if shares and whole else None
        typed = [e.strength for e in storeys[own.storey - 1].walls if e.wall and e.wall.base is own.table.base]
        if carried and any(one and falls_short(min(one, carried), max(one, carried)) for one in typed):
            text = phrase("It is not the {} that the pushover gives to wall {}.", carried, own.name)
            doubts.append(Doubt(f"storeys[{own.storey}].walls.strength", text))
        storeys[own.storey - 1] = _listing(storeys[own.storey - 1], own, wall, carried, own.name in strength.brittle)
    doubts += _about_the_lists(storeys, {id(wall) for wall in made})
    alone = strength.without_walls(forces)
    return building.changed(storeys=tuple(storeys), strength_without_walls=alone, doubts=(*building.doubts, *doubts))


def _about_the_lists(storeys: Sequence[Storey], made: set[int]) -> Iterator[Doubt]:
    """Yield a doubt for each storey whose own plan and the frame's walls, whose ids are `made`, do not agree."""
    for i, storey in enumerate(storeys, 1):
        if any(entry.direction == "X" and id(entry.wall) not in made for entry in storey.walls):
            yield Doubt(f"storeys[{i}].walls", _LISTED_TOO)
        elif storey.mass_centre and any(entry.position is None for entry in storey.walls if id(entry.wall) in made):
            yield Doubt(f"storeys[{i}].walls", _NOT_PLACED)


def _shares_of_the_shear(model: PlaneFrame, strength: FrameStrength, forces: Array) -> dict[int, float]:
    """Return one wall's share of its storey's shear at the end of the pushover, by its index among the members.

    A wall that the frame holds back counts by the size of its shear. Together they never have more than the whole.
    """
    if (run := strength.last) is None:
        return {}
    parts, count = model.layout.parts, model.description.count
    shears = {n: abs(run.last_actions[n, 1:].sum()) / parts[n].length for n in model.walls}
    wholes = run.curve.peak * np.cumsum(forces[::-1])[::-1] / forces.sum()
    shares = {}
    for n, shear in shears.items():
        together = sum(other for m, other in shears.items() if parts[m].storey == parts[n].storey)
        share = max(shear / max(wholes[parts[n].storey - 1], together), LEAST_SHARE)
        shares[n] = (1 - LEAST_SHARE * len(shears)) * share / (parts[n].copies * count)
    return shares


def _listing(storey: Storey, own: WallStorey, wall: StructuralWall, strength: float | None, brittle: bool) -> Storey:
    """Return the storey with an entry for each copy of a wall. Those that already name its table keep their keys."""
    entries = list(storey.walls)
    named = [n for n, e in enumerate(entries) if e.direction == "X" and e.wall and e.wall.base is own.table.base]
    for _ in range(own.copies - len(named)):
        named.append(len(entries))
        entries.append(Wall.model_construct())
    for n in named[: own.copies]:
        changes = {"wall": wall, "strength": entries[n].strength or strength, "brittle": entries[n].brittle or brittle}
        entries[n] = entries[n].model_copy(update=changes)  # `changed` would mark `direction` as given
    return storey.changed(walls=tuple(entries))


def about_the_stiffness(frame: Frame) -> Iterator[Doubt]:
    """Yield a doubt if the walls are given much more than a cracked stiffness."""
    if frame.walls and frame.wall_stiffness > _STIFFEST_CRACKED:
        text = "It is well above that of a cracked wall, which lowers the drifts and the frames' share of the load."
        yield Doubt("frame.wall_stiffness", text)

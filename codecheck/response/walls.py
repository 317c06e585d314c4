"""One storey of a wall as a member of a frame: its shear stiffness, its element, and what the model leaves out."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import TYPE_CHECKING, Any

from codecheck.calc.doubts import Doubt
from codecheck.model import Section
from codecheck.model.reinforcement import Hoops
from codecheck.model.walls import StructuralWall
from codecheck.units import LENGTH

if TYPE_CHECKING:
    from .layout import Part

_E_OVER_G = 2.4  # Poisson's ratio is 0.2
_SHAPE_FACTOR = 1.2
LARGEST_OPENINGS = 0.4  # Notification 594 of 2007 takes a wall with a greater ratio as a frame
_LEAST_LEFT = 0.05  # of the shear stiffness, so that a wall that is nearly all opening can be solved and then doubted
_HOLD_HOOPS = ("boundary", "flange", "hoops")
NO_ACTIONS: dict[str, Any] = {
    **dict.fromkeys(("axial_load", "moment_y", "shear", "shear_y", "torsion", "loads")),
    **dict.fromkeys(("moment", "combinations", "mechanism_shear", "mechanism_moment", "mechanism_axial_load"), ()),
}


def opening_ratio(wall: StructuralWall, height: float) -> float:
    """Return the root of the openings' share of the elevation of one storey of this `height`."""
    return sqrt(sum(opening.length * opening.height for opening in wall.openings) / (wall.length * height))


def shear_rigidity(wall: StructuralWall, height: float) -> float:
    """Return the uncracked GA of the webs in a storey of this `height`, with the openings as in Notification 594."""
    left = max(1 - 1.25 * opening_ratio(wall, height), _LEAST_LEFT)
    area = len(wall.plan.webs) * wall.thickness * wall.length
    return left * wall.concrete.modulus / _E_OVER_G * area / _SHAPE_FACTOR


def large_openings(parts: Sequence["Part"]) -> Iterator[Doubt]:
    """Yield a doubt about each wall that its openings make into piers and beams."""
    for part in parts:
        if (wall := part.wall) and opening_ratio(wall.table, part.length) > LARGEST_OPENINGS:
            text = (
                f"The openings of {wall.table.name or wall.label} take more than 16 % of a storey's elevation, so it "
                "acts as coupled piers. As one member it is too stiff and too strong; describe each pier as a wall."
            )
            yield Doubt(f"frame.walls[{wall.entry}].openings", text)


def made_walls(building: str, parts: Sequence["Part"]) -> dict[int, StructuralWall]:
    """Return each storey of a wall among the `parts` as an element of the `building` with no actions, by its index."""
    made: dict[int, StructuralWall] = {}
    below: dict[int, StructuralWall] = {}
    for n, part in enumerate(parts):
        if not (wall := part.wall):
            continue
        whole = [other.length for other in parts if other.wall and other.wall.entry == wall.entry]
        level = part.start[1]
        made[n] = below[wall.entry] = higher_up(wall.table, level - wall.table.level).changed(
            name=f"{building}/{wall.name}",
            made_by=building,
            storey=str(wall.storey),
            below=below.get(wall.entry),
            level=LENGTH(level),
            storeys=len(whole),
            height=LENGTH(sum(whole)),
            storey_height=LENGTH(part.length),
            **NO_ACTIONS,
        )
    return made


def higher_up(model: Any, rise: float) -> Any:
    """Return a wall, or one of its flanges or zones, with the hoops that it has at `rise` above its table's bottom."""
    if isinstance(model, Hoops):
        if not model.length or rise <= 0:
            return model
        if model.length > rise:
            return model.changed(length=LENGTH(model.length - rise))
        wider = model.spacing_elsewhere
        return model.changed(spacing=wider, length=None, spacing_elsewhere=None) if wider else None
    keys = ["hoops"] if isinstance(model, Section) else type(model).model_fields
    parts = {key: part for key in keys if key.startswith(_HOLD_HOOPS) and (part := getattr(model, key))}
    changes = {key: new for key, part in parts.items() if (new := higher_up(part, rise)) is not part}
    return model.changed(**changes) if changes else model

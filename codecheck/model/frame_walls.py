"""The walls of a frame: which tables they are made from, where they stand, and what they carry."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.units import FORCE, InputError

from .context import context_of
from .fields import NOT_A_KEY, Count, Load, Model, Several, Weight, refers_to
from .materials import UNIT_WEIGHT
from .walls import StructuralWall

# A part's level is analysed as a floor's if it is within this share of the least storey height of it.
_SNAPS_TO_A_FLOOR = 0.1


class FrameWall(Model):
    """A wall stands beside the frames or at one of their column lines. The name of its table may stand for it."""

    wall: Annotated[StructuralWall, refers_to("wall")] = Field(
        description="The wall's table. The parts that stand on it come with it, and the `level` of each must be "
        "that of a floor. The wall reaches the roof, unless its `height` or `storeys` is less."
    )
    count: Count = Field(
        default=1,
        description="How many such walls stand beside the frames, in the whole building. The floors tie them to "
        "the frames.",
    )
    line: Count | None = Field(
        default=None,
        description="The column line, from 1 at the left, at which the wall takes the column's place in every "
        "frame. It replaces `count`. The line passes through the wall's centroid, end 1 is at the "
        "left, and the beams end at its faces.",
    )
    dead: Several[Weight] = Field(
        default=(),
        description="The dead load that one wall takes at each floor, with its own weight and without what the "
        "frame's beams bring to it. It is part of the storey's weight. By default it is the wall's own weight.",
    )
    live: Several[Load] = Field(
        default=(),
        description="The whole live load that one wall takes at each floor, without what the frame's beams bring "
        "to it. It is part of the storey's weight.",
    )
    parts: Annotated[tuple[StructuralWall, ...], NOT_A_KEY] = Field(
        default=(), description="The wall's tables, from the bottom up. It is not a key."
    )

    @model_validator(mode="before")
    @classmethod
    def _by_name_alone(cls, data: Any) -> Any:
        return data if isinstance(data, dict | FrameWall) else {"wall": data}

    @model_validator(mode="after")
    def _with_its_parts(self, info: ValidationInfo) -> Self:
        if self.line and "count" in self.model_fields_set:
            raise InputError("count: a wall at a line is in every frame, so frame.count counts it; leave count out")
        parts = [self.wall]
        while below := parts[0].below:
            parts.insert(0, below)
        tables = context_of(info).defined.get("wall", {}).values()
        while above := [table for table in tables if table and table.below is parts[-1]]:
            if len(above) > 1:
                raise InputError(f"wall: both {above[0].name} and {above[1].name} stand on it; name the highest part")
            parts += above
        self.__dict__["parts"] = tuple(parts)  # the model is frozen
        return self

    def storeys_in(self, heights: Sequence[float]) -> int:
        """Return how many storeys of these `heights` the wall rises through: all, unless its table says fewer."""
        return self.wall.storeys or (self.wall.height and _floor_at(self.wall.height, heights)) or len(heights)

    def faults(self, heights: Sequence[float], lines: int) -> Iterator[str]:
        """Yield what keeps the wall from standing in storeys of these `heights`, in a frame of so many `lines`."""
        wall, storeys = self.wall, self.storeys_in(heights)
        if self.line and self.line > lines:
            yield f"line: the frame has only {lines} column lines"
        if storeys > len(heights):
            yield f"wall: it has {storeys} storeys, and the building has {len(heights)}"
            return
        if wall.height and _floor_at(wall.height, heights) != storeys:
            yield "wall: its height is not that of the floor at its top; correct or remove its height and storeys"
        floors = [_floor_at(part.level, heights) for part in self.parts]
        for part, (below, own) in zip(self.parts[1:], pairwise(floors), strict=True):
            if not own or own == below or own >= storeys:
                yield f"wall: the level of {part.name} must be that of a floor between the part below and the top"
                return
        for key in ("dead", "live"):
            if (count := len(getattr(self, key))) not in (0, 1, storeys):
                yield f"{key}: has {count} values for {storeys} storeys of wall; give one for all, or one for each"
        for n, height in enumerate(heights[:storeys], 1):
            if any(opening.height >= height for opening in self.part_in(n, heights).openings):
                yield f"wall: an opening is as high as storey {n}; describe the two walls beside it"

    def part_in(self, storey: int, heights: Sequence[float]) -> StructuralWall:
        """Return the table of one `storey`, counted from 1, among storeys of these `heights`."""
        return [part for part in self.parts if (_floor_at(part.level, heights) or 0) < storey][-1]


def _floor_at(level: float, heights: Sequence[float]) -> int | None:
    """Return the number of the floor at a `level`, which is 0 for the base, or None if it is between floors."""
    floors = enumerate(accumulate(heights, initial=0.0))
    return next((n for n, own in floors if abs(level - own) <= _SNAPS_TO_A_FLOOR * min(heights)), None)


class WallStorey(NamedTuple):
    """One storey of one of a frame's walls, in N and mm.

    Attributes:
        entry: its wall's place in `frame.walls`, from 1.
        label: its wall's name in the frame.
        storey: its storey, from 1.
        table: the table that gives its section.
        copies: how many there are in the building.
        line: its column line, if it is at one.
        dead: the dead load that it takes at its top.
        live: the live load, likewise.
    """

    entry: int
    label: str
    storey: int
    table: StructuralWall
    copies: int
    line: int | None
    dead: float
    live: float

    @property
    def name(self) -> str:
        return f"{self.label}-{self.storey}"

    @property
    def faces(self) -> tuple[float, float]:
        """The distances from its centroid to end 1, which is at the left, and to end 2."""
        centroid = self.table.section.shape.centroid
        return centroid, self.table.length - centroid


def labels_of(walls: Sequence[FrameWall]) -> list[str]:
    """Return the walls' names. Where a table serves more than once, a letter tells its walls apart."""
    names = [entry.parts[0].name or "W" for entry in walls]
    return [name + chr(ord("a") + names[:n].count(name)) * (names.count(name) > 1) for n, name in enumerate(names)]


def own_weight(wall: StructuralWall, height: float) -> float:
    """Return the weight of one storey of a wall, less its openings."""
    holes = len(wall.plan.webs) * wall.thickness * sum(opening.length * opening.height for opening in wall.openings)
    return FORCE(UNIT_WEIGHT * (wall.plan.solid_section.A_g * height - holes))


def wall_storeys(walls: Sequence[FrameWall], frames: int, heights: Sequence[float]) -> list[WallStorey]:
    """Return each storey of each of the `walls` of a building that has so many `frames` and these storey `heights`."""
    found = []
    for number, (entry, label) in enumerate(zip(walls, labels_of(walls), strict=True), 1):
        count = frames if entry.line else entry.count
        for n, height in enumerate(heights[: entry.storeys_in(heights)]):
            table = entry.part_in(n + 1, heights)
            dead = entry.dead[n % len(entry.dead)] if entry.dead else own_weight(table, height)
            live = entry.live[n % len(entry.live)] if entry.live else 0.0
            found.append(WallStorey(number, label, n + 1, table, count, entry.line, dead, live))
    return found


def wall_positions(bays: Sequence[float], walls: Sequence[WallStorey]) -> dict[int, float]:
    """Return the x of each wall's centroid, by its entry. Those beside the `bays` are drawn at their right."""
    lines = list(accumulate(map(float, bays), initial=0.0))
    positions = {wall.entry: lines[wall.line - 1] for wall in walls if wall.line}
    edge = max([lines[-1], *(positions[wall.entry] + wall.faces[1] for wall in walls if wall.line)])
    for entry in dict.fromkeys(wall.entry for wall in walls if not wall.line):
        left, right = map(max, zip(*(wall.faces for wall in walls if wall.entry == entry), strict=True))
        positions[entry] = edge + 1.1 * min(bays) + left  # with room for the names of the last columns
        edge = positions[entry] + right
    return positions

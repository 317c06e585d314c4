"""Doubts about a building's frame."""

from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.frame_walls import own_weight
from codecheck.model.frames import Frame, of_storey
from codecheck.model.materials import UNIT_WEIGHT
from codecheck.response.floors import Floor, floors_of
from codecheck.units import FORCE, LENGTH, LINE_LOAD

from .hoops import about_hoops
from .joints import about_a_hook
from .members import about_transfer
from .usual import LONGEST_BEAM, doubt


def about_frame(building: Building, frame: Frame) -> Iterator[Doubt]:
    yield from _about_the_loads(building, frame)
    yield from _about_the_walls(building, frame)
    if max(frame.bays) > LONGEST_BEAM * min(beam.depth for beam in frame.beams):
        yield doubt("frame.bays", "{} is very long for the beams' depth.", max(frame.bays))
    if building.plan and sum(frame.bays) > 1.05 * building.plan[0]:
        yield doubt("frame.bays", "Together they are {}, which is longer than the plan.", LENGTH(sum(frame.bays)))
    if building.plan and frame.count > 2 and building.plan[1] / (frame.count - 1) < 2000:
        yield doubt("frame.count", "There is no room for {} frames across {}.", frame.count, building.plan[1])
    for i in range(1, len(building.storeys) + 1):
        if (hoops := of_storey(frame.joint_hoops, i)) and (column := of_storey(frame.columns, i)):
            yield from about_hoops(hoops, column, "frame.joint_hoops")
    shallowest = min(frame.columns, key=lambda column: column.depth)
    yield from about_a_hook(frame.hook_projection, shallowest, "frame.hook_projection")
    if frame.transfer:
        yield from about_transfer(frame.transfer, frame.beams[0], "frame.transfer")


def _about_the_walls(building: Building, frame: Frame) -> Iterator[Doubt]:
    heights = [storey.height for storey in building.storeys]
    for wall in frame.wall_storeys(heights):
        key, own = f"frame.walls[{wall.entry}]", own_weight(wall.table, heights[wall.storey - 1])
        if not wall.line and not frame.walls[wall.entry - 1].dead:
            yield doubt(f"{key}.dead", "It is not given, so the wall carries only its own weight, and no floor.")
        elif wall.dead < 0.8 * own:
            yield doubt(f"{key}.dead", "{} is less than the wall's own weight in one storey, {}.", wall.dead, own)
        if building.plan and wall.table.length > 1.05 * building.plan[0]:
            yield doubt(f"{key}.wall", "It is {} long, which is longer than the plan.", wall.table.length)


def _about_the_loads(building: Building, frame: Frame) -> Iterator[Doubt]:
    if not frame.dead_load:
        yield doubt("frame.dead_load", "The frame has none, so its beams are taken to carry the storeys' whole weight.")
        return
    length = frame.count * sum(frame.bays)
    for i, (storey, floor) in enumerate(
        zip(building.storeys, floors_of(building, frame, spread=False), strict=True), 1
    ):
        beam = of_storey(frame.beams, i)
        assert beam is not None
        own = LINE_LOAD(UNIT_WEIGHT * beam.width * beam.depth)
        if floor.too_light:
            dead = floor.dead_line * length + frame.count * floor.on_walls[0]
            live = floor.live_line * length + frame.count * floor.on_walls[1]
            key = "weight" if storey.weight else "dead" if dead > (storey.dead or 0) else "live"
            text = "The line loads put {} on this storey's beams, which is more. Check both, and frame.count."
            if frame.walls:
                text = "This storey's beams and walls carry {}, which is more. Check their loads and their counts."
            yield doubt(f"storeys[{i}].{key}", text, FORCE({"weight": dead + live, "dead": dead, "live": live}[key]))
        elif floor.dead_line < 0.8 * own:
            text = "{} is less than the beams' own weight, {}."
            yield doubt("frame.dead_load", text, LINE_LOAD(floor.dead_line), own)
        else:
            yield from _about_the_shares(floor)


def _about_the_shares(floor: Floor) -> Iterator[Doubt]:
    """A floor brings its dead and its live load to the same beams, so they carry a like share of each."""
    text = "With {}, the beams carry a far smaller share of the storey's {} load than of its {} load."
    dead, live = floor.dead - floor.on_walls[0], floor.live - floor.on_walls[1]
    if 0 < floor.live_line * floor.dead < 0.15 * floor.dead_line * live:
        yield doubt("frame.live_load", text, LINE_LOAD(floor.live_line), "live", "dead")
    # A seismic weight does not tell how much live load there is.
    elif not floor.storey.weight and floor.dead_line * floor.live < 0.15 * floor.live_line * dead:
        yield doubt("frame.dead_load", text, LINE_LOAD(floor.dead_line), "dead", "live")

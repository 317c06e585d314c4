"""A wall in plan: its panels and boundary zones, and the one section that they make.

Depths run along the wall from end 1, and x runs across it.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Literal, NamedTuple

from codecheck.units import LENGTH, UnitSystem

from .sections import Section
from .wall_parts import Curtains, WallFlange
from .wall_sections import Box, Row, as_rows, spread, wall_section

if TYPE_CHECKING:
    from .walls import StructuralWall

_USUAL_COVER = 40.0  # mm; it only places the curtains, and the checks of cover ask for the real one


class Panel(NamedTuple):
    """A panel is one straight web or flange. It runs along the depth, unless it lies `across`."""

    key: str
    box: Box
    across: bool
    vertical: Curtains | None
    horizontal: Curtains | Literal[False] | None

    @property
    def thickness(self) -> float:
        return self.box.depth if self.across else self.box.width

    @property
    def length(self) -> float:
        return self.box.width if self.across else self.box.depth


class Zone(NamedTuple):
    """A zone is a boundary zone in its place. Its section's top face is at the free end of its panel."""

    key: str
    box: Box
    section: Section
    rows: list[Row]


class WallPlan:
    """The plan holds a wall's `webs`, its `flanges` at each end, its `zones` and the `holes` of its openings."""

    def __init__(self, wall: "StructuralWall") -> None:
        self.wall = wall
        t, length = wall.thickness, wall.length
        offset = (wall.flanges[0].width - t) / 2 if wall.box and wall.flanges[0] else 0.0
        centres = (-offset, offset) if wall.box else (0.0,)
        self.webs = [
            Panel("", Box(x - t / 2, 0, x + t / 2, length), False, wall.vertical, wall.horizontal) for x in centres
        ]
        self.flanges = [self._flange(flange, end) if flange else None for end, flange in enumerate(wall.flanges)]
        self.zones = [
            self._zone_of_web(zone, end, x) for end, zone in enumerate(wall.boundaries) if zone for x in centres
        ]
        for flange, panel in zip(wall.flanges, self.flanges, strict=True):
            if flange and panel and flange.boundary:
                self.zones += (_zone_at_tip(flange.boundary, panel, right) for right in self.free_tips(flange))
        self.holes = [
            web.box._replace(top=opening.start, bottom=opening.start + opening.length)
            for opening in wall.openings
            for web in self.webs
        ]

    def _key(self, part: str, end: int) -> str:
        return key if getattr(self.wall, key := f"{part}_{end + 1}") else part

    def _at_end(self, end: int, left: float, right: float, depth: float) -> Box:
        length = self.wall.length
        return Box(left, length - depth, right, length) if end else Box(left, 0, right, depth)

    def _flange(self, flange: WallFlange, end: int) -> Panel:
        wall = self.wall
        left = {"both": -flange.width / 2, "right": -wall.thickness / 2, "left": wall.thickness / 2 - flange.width}
        box = self._at_end(end, left[flange.side], left[flange.side] + flange.width, flange.thickness)
        bars = flange.vertical or wall.vertical, flange.horizontal or wall.horizontal
        return Panel(self._key("flange", end), box, True, *bars)

    def _zone_of_web(self, zone: Section, end: int, x: float) -> Zone:
        box = self._at_end(end, x - zone.width / 2, x + zone.width / 2, zone.depth)
        length = self.wall.length
        rows = as_rows(zone, lambda across, depth: (x + across, length - depth if end else depth))
        return Zone(self._key("boundary", end), box, zone, rows)

    def free_tips(self, flange: WallFlange) -> tuple[bool, ...]:
        """Return the ends of a flange that meet no web: false for the left one, and true for the right."""
        return () if self.wall.box else {"both": (False, True), "left": (False,), "right": (True,)}[flange.side]

    @property
    def panels(self) -> list[Panel]:
        """The flanges and the webs. A flange's bars fill the corner where the two meet."""
        return [*filter(None, self.flanges), *self.webs]

    @property
    def _parts(self) -> list[Panel | Zone]:
        return [*self.panels, *self.zones]

    def faults(self, shown: UnitSystem) -> Iterator[str]:
        """Yield what keeps the parts from making one wall, with sizes in the units that are `shown`."""
        wall = self.wall
        for flange, panel in zip(wall.flanges, self.flanges, strict=True):
            if flange and panel and flange.width <= len(self.webs) * wall.thickness:
                yield f"{panel.key}.width: it must be more than the web's thickness, which it includes"
            if flange and panel and flange.boundary and wall.box:
                yield f"{panel.key}.boundary: a box has no free tips; the wall's own boundary is at its corners"
        first, last = self.clear_web
        if first >= last:
            key = max((part.box.depth, part.key) for part in self._parts if part.key)[1]
            yield (
                f"{key}: the ends take up {shown(LENGTH(wall.length + first - last))} of a wall that is "
                f"{shown(LENGTH(wall.length))} long, and leave no web; check the lengths"
            )
            return
        for n, zone in enumerate(self.zones):
            if any(zone.box.overlaps(other.box) for other in self.zones[:n]):
                yield f"{zone.key}: it overlaps another boundary zone; shorten one"
            if zone.section.width < self._panel_of(zone).thickness - 1e-6:
                yield f"{zone.key}: it is thinner than its wall; a boundary zone takes up the whole thickness"
        for n, hole in enumerate(self.holes[:: len(self.webs)]):
            if hole.top <= max(first - 1e-6, 0) or hole.bottom >= min(last + 1e-6, wall.length):
                yield (
                    f"openings[{n + 1}]: it runs from {shown(LENGTH(hole.top))} to {shown(LENGTH(hole.bottom))}, and "
                    f"must lie within the web, between {shown(LENGTH(first))} and {shown(LENGTH(last))} from end 1"
                )
        for panel in self.panels:
            across = [bars.curtains * (bars.d_b or 0) for bars in (panel.vertical, panel.horizontal) if bars]
            if 2 * (wall.cover or 0) + sum(across) >= panel.thickness:
                yield f"{panel.key or 'thickness'}: the cover and the bars do not fit in it; check their units"

    def _panel_of(self, zone: Zone) -> Panel:
        owner = zone.key.rpartition(".")[0]
        return next(panel for panel in self.panels if panel.key == owner and panel.box.overlaps(zone.box))

    @property
    def clear_web(self) -> tuple[float, float]:
        """The depths between which the web is free of boundary zones and flanges."""
        first, last = (
            max(zone.depth if zone else 0, flange.thickness if flange else 0)
            for zone, flange in zip(self.wall.boundaries, self.wall.flanges, strict=True)
        )
        return first, self.wall.length - last

    def bars_of(self, panel: Panel, taken: Sequence[Box] = ()) -> list[Row]:
        """Return a panel's vertical bars, without those in the boxes that are `taken`."""
        if not panel.vertical:
            return []
        outside = (panel.horizontal.d_b or 0) if panel.horizontal else 0
        inset = min((self.wall.cover or _USUAL_COVER) + outside + (panel.vertical.d_b or 0) / 2, panel.thickness / 2)
        return spread(panel.vertical, panel.box, panel.across, inset, taken)

    @cached_property
    def section(self) -> Section:
        """The section through the openings. It has no bars at all if the web's are not given."""
        return self._section(self.holes)

    @cached_property
    def solid_section(self) -> Section:
        """The section above or below the openings."""
        return self._section([]) if self.holes else self.section

    def _section(self, holes: list[Box]) -> Section:
        wall = self.wall
        columns = [*self.zones, *(_inner_column(*each) for each in wall.inner_columns)]
        rows, taken = [row for zone in columns for row in zone.rows], [*holes, *(zone.box for zone in columns)]
        for panel in self.panels:
            rows += self.bars_of(panel, taken)
            taken.append(panel.box)
        # A zone of weaker concrete is where the wall crushes.
        concretes = [wall.concrete, *(zone.section.concrete for zone in self.zones)]
        concrete, strongest = (pick(concretes, key=attrgetter("fc")) for pick in (min, max))
        solids = [*(panel.box for panel in self.panels), *(zone.box for zone in columns)]
        section = wall_section(wall.name, concrete, wall.cover, solids, holes, rows if wall.vertical else [])
        return section.changed(strongest=strongest, zones=tuple((zone.box, zone.section) for zone in self.zones))


def _inner_column(place: float, column: Section) -> Zone:
    top = place - column.depth / 2
    box = Box(-column.width / 2, top, column.width / 2, top + column.depth)
    return Zone("", box, column, as_rows(column, lambda across, depth: (across, top + depth)))


def _zone_at_tip(zone: Section, flange: Panel, right: bool) -> Zone:
    tip, inward = (flange.box.right, -1) if right else (flange.box.left, 1)
    # A zone that is thicker than its flange stands out on the inner face, as the outer one is the end of the wall.
    top = 0 if flange.box.top == 0 else flange.box.bottom - zone.width
    near, far = sorted((tip, tip + inward * zone.depth))
    rows = as_rows(zone, lambda across, depth: (tip + inward * depth, top + zone.width / 2 + across))
    return Zone(f"{flange.key}.boundary", Box(near, top, far, top + zone.width), zone, rows)

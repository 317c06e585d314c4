"""Structural walls: where they are checked, and what they offer to a checker."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, TypeAlias

from codecheck.calc import need
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent
from codecheck.model import Section
from codecheck.model.wall_sections import WallSection
from codecheck.model.walls import StructuralWall
from codecheck.units import AREA, LENGTH, NUMBER, STRESS, Kind

from .action_sets import ActionSource
from .columns import Columns, is_loaded_across
from .elements import Every, Place
from .many import Many
from .member import Members
from .sections import Sections
from .stations import Stations
from .wall_parts import Ends, WebBars
from .wall_planes import Plane, along_the_flanges, along_the_web

_PLACES = {"end 1": "bottom", "end 2": "top", "midspan": "mid-height"}


def _shear_reverses(wall: StructuralWall) -> bool:
    cases = wall.loads.cases.values() if wall.loads else ()
    return any(len(V) == 2 and V[0] * V[1] < 0 for case in cases for V in (case.shear, case.shear_y))


def _bars_in_line(plane: Plane) -> float | Absent:
    if plane.vertical is None:
        return Absent("vertical")
    zones = [end.zone for end in plane.ends if end.zone]
    spread = plane.vertical.area_per_length * (sum(plane.piers) - sum(zone.depth for zone in zones))
    return plane.webs * (spread + sum(zone.A_st for zone in zones))


def _thinnest_trimming_bar(wall: StructuralWall) -> float | Absent:
    return need(min(opening.bar_diameter or 0 for opening in wall.openings) or None, "openings.bars")


def _with_its_strongest_concrete(section: Section) -> Section:
    assert isinstance(section, WallSection)
    return section if section.strongest is section.concrete else section.changed(concrete=section.strongest)


class Walls(Members[Any]):
    """A group of walls, each seen along its web or, `across` that, along its flanges.

    Flexure takes the whole section and both moments, so it needs only the first of these.
    """

    kind = "wall"
    length_key = "storey_height"
    plane = "web"
    carries_axial_load = True
    models: Many[StructuralWall]

    @staticmethod
    def actions_on(element: StructuralWall) -> ActionSource:
        return Columns.actions_on(element.as_column)

    @staticmethod
    def places_on(element: StructuralWall) -> Sequence[Place]:
        places = Columns.places_on(element.as_column)
        if not _shear_reverses(element):  # the floors change a wall's shear, but its moment then peaks at an end
            places = [place for place in places if not (place.lacks and place.region == "span")]
        return [place._replace(name=_PLACES.get(place.name, place.name)) for place in places]

    @staticmethod
    def length_of(element: StructuralWall) -> None:
        return None

    @staticmethod
    def works_across(element: StructuralWall) -> bool:
        return any(element.flanges)

    @property
    def is_seismic(self) -> bool:
        return True

    @cached_property
    def planes(self) -> Many[Plane]:
        return self.models.kept(along_the_flanges if self.across else along_the_web)

    def _of_model(self, kind: Kind, key: str) -> Input:
        return self.models.quantity(kind, lambda wall: need(getattr(wall, key), key))

    def _of_plane(self, kind: Kind, read: Callable[[Plane], float | Absent]) -> Input:
        return self.planes.quantity(kind, read)

    # In plan

    @cached_property
    def fc(self) -> Input:
        """The strength of the concrete; that of a boundary zone, if it is less."""
        return self._of_plane(STRESS, lambda plane: plane.section.concrete.fc)

    @cached_property
    def l_w(self) -> Input:
        """The whole length in this direction."""
        return self._of_plane(LENGTH, lambda plane: plane.length)

    @cached_property
    def t_w(self) -> Input:
        """The thickness of one web."""
        return self._of_plane(LENGTH, lambda plane: plane.thickness)

    @cached_property
    def webs(self) -> Input:
        """The number of like webs that share the shear."""
        return self._of_plane(NUMBER, lambda plane: plane.webs)

    @cached_property
    def t_webs(self) -> Input:
        """The thickness of all those webs together."""
        return self._of_plane(LENGTH, lambda plane: plane.webs * plane.thickness)

    @cached_property
    def l_net(self) -> Input:
        """The length of one web, less its openings."""
        return self._of_plane(LENGTH, lambda plane: sum(plane.piers))

    @cached_property
    def A_cv(self) -> Input:
        """The area of the webs over the whole length, less their openings."""
        return self._of_plane(AREA, lambda plane: plane.webs * plane.thickness * sum(plane.piers))

    @cached_property
    def has_openings(self) -> bool:
        return self.planes.same(lambda plane: len(plane.piers) > 1)

    @cached_property
    def trimming_bar(self) -> Input:
        """The diameter of the thinnest bars round the openings, of which the wall must have some."""
        return self.models.quantity(LENGTH, _thinnest_trimming_bar)

    @cached_property
    def has_flanges(self) -> bool:
        """Whether it has flanges. Without them, `V_y` is shear through the web's thickness."""
        return self.models.same(self.works_across)

    @cached_property
    def is_loaded(self) -> bool:
        """Whether its actions are checked in this direction. Flanges with none along them are only flanges."""
        return not self.across or self.models.same(lambda wall: is_loaded_across(wall.as_column))

    @cached_property
    def cover(self) -> Input:
        return self._of_model(LENGTH, "cover")

    @cached_property
    def vertical(self) -> WebBars:
        return WebBars("vertical", self.planes.optional(lambda plane: plane.vertical), False, self.t_w)

    @cached_property
    def horizontal(self) -> WebBars:
        none = self.planes.same(lambda plane: plane.horizontal is False)
        return WebBars("horizontal", self.planes.optional(lambda plane: plane.horizontal or None), none, self.t_w)

    @cached_property
    def edges(self) -> tuple[Ends, Ends]:
        """The end that a positive moment compresses, and the other one."""
        names = ("right side", "left side") if self.across else ("end 1", "end 2")
        return Ends(names[0], self.planes, True), Ends(names[1], self.planes, False)

    @cached_property
    def A_vf(self) -> Input:
        """The area of the vertical bars that cross a joint in line with the shear. Those in flanges are left out."""
        return self._of_plane(AREA, _bars_in_line) if self.has_flanges else self.section.A_st

    @cached_property
    def at_its_strongest(self) -> Sections:
        """The section with the strongest of the wall's concretes throughout, for capacity design."""
        return Sections.like(self.section.kept(_with_its_strongest_concrete))

    # Up the height

    @cached_property
    def h_w(self) -> Input:
        """The height of the whole wall above its base."""
        return self._of_model(LENGTH, "height")

    @cached_property
    def h_u(self) -> Input:
        """The height between the floors that hold this part."""
        return self._of_model(LENGTH, "storey_height")

    @cached_property
    def storeys(self) -> Input:
        return self._of_model(NUMBER, "storeys")

    @cached_property
    def displacement(self) -> Input:
        """The design displacement of the top. It is given only along the web."""
        return Input.lacking("displacement", LENGTH.dim) if self.across else self._of_model(LENGTH, "displacement")

    @cached_property
    def level(self) -> Input:
        """The height of this part's bottom above the wall's base."""
        return self._of_model(LENGTH, "level")

    @cached_property
    def is_base(self) -> bool:
        """Whether this is the lowest part of its wall."""
        return self.models.same(lambda wall: wall.below is None)

    @cached_property
    def base(self) -> "Walls":
        """The lowest part of each wall. It is seen along its flanges only if it has some, as this part does."""
        if self.is_base:
            return self
        bases = self.models.each(lambda wall: wall.base)
        return Walls.of(bases, self.across and bases.same(self.works_across))


WallStations: TypeAlias = Stations[Walls]
WALLS = Every(Walls)
WALLS_BOTH_WAYS = Every(Walls, both_ways=True)

"""The Law, and what it needs to know about a building and its members."""

from collections.abc import Sequence
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from code_clauses._japan.snow import SnowOptions
from codecheck.calc import Code
from codecheck.model import Beam, Building, Column, Directed, Element, Factor, Several, Share
from codecheck.model.base import as_text
from codecheck.model.fields import Usual, reads
from codecheck.model.walls import StructuralWall
from codecheck.units import NUMBER

from .site import Site

Rank = Literal["A", "B", "C", "D"]
_GivenRank = Annotated[Rank, BeforeValidator(lambda rank: str(rank).strip().upper().lstrip("FW"))]
Route = Literal["ultimate-strength", "prestressed", "1", "2-1", "2-2"]
_GivenRoute = Annotated[
    Route, BeforeValidator(lambda route: "ultimate-strength" if route in (3, "3") else as_text(route))
]
_ROUTES = 'The design route: "ultimate-strength" (or 3), "prestressed", 1, "2-1" or "2-2".'
Formula = Literal["mean", "minimum"]
Prestressing = Literal["pretensioned", "post-tensioned", "partial"]


class BuildingOptions(Site):
    Ds: Annotated[Directed[Several[Factor]] | None, Usual("0.25", "1")] = Field(
        default=None, description="The structural characteristic factor, by storey."
    )
    frame_rank: Directed[Several[_GivenRank]] | None = Field(
        default=None, description="The rank of the beams and columns as a group, by storey."
    )
    wall_rank: Directed[Several[_GivenRank]] | None = Field(
        default=None, description="The rank of the walls as a group, by storey."
    )
    wall_share: Directed[Several[Share]] | None = Field(
        default=None, description="The walls' share of the storey's strength, by storey."
    )
    ductility: Annotated[Directed[Several[Factor]] | None, Usual("1", "8")] = Field(
        default=None, description="The allowable ductility, by storey, from which Ds is worked out."
    )
    bearing_walls: bool = Field(default=False, description="True for a building of bearing walls, with no frame.")
    steel_share: Share = Field(default=0.0, description="The share of the height that is steel or timber.")
    Fs_version: Literal["1981", "current"] = Field(
        default="current",
        description="The form of the factor for a soft storey. That of 1981 has a cap at 1.5, and warns where the "
        "cap matters.",
    )
    relaxed_drift: bool = Field(
        default=False,
        description="True if non-structural parts will not be badly damaged, which allows a drift of 1/120 in "
        "place of 1/200.",
    )
    route: _GivenRoute = Field(default="ultimate-strength", description=_ROUTES)
    C_o: Annotated[float, reads(NUMBER, "0.2", "1")] = Field(
        default=0.2, description="The standard shear coefficient of the first phase."
    )
    importance: Annotated[float, reads(NUMBER, "1", "2")] = Field(
        default=1.0,
        description="The factor on the required strength or wall area, such as 1.25 or 1.5 for a public building.",
    )


class RankOptions(SnowOptions):
    rank: _GivenRank | None = Field(
        default=None,
        description='The rank of the member, such as "A", "FA" or "WA", in place of the one worked out. '
        "Only a member that is given rank D may fail in shear.",
    )
    route: _GivenRoute | None = Field(
        default=None,
        description=f"{_ROUTES} By default it is the building's. With no building, the member is ranked, and none of "
        "the detailing rules is waived.",
    )


class WallOptions(RankOptions):
    n: Annotated[float, reads(NUMBER, "1.5", "10"), AfterValidator(lambda n: max(n, 2.0))] = Field(
        default=2.0, description="The factor on the earthquake's shear on routes 1 and 2, if it exceeds 2."
    )
    shear_formula: Formula = Field(
        default="mean", description="The form of Hirosawa's shear strength. The Notification gives the mean."
    )
    bearing_walls: bool = Field(
        default=False,
        description="True in a building of bearing walls, with no frame, which has stricter limits on the rank. "
        "Its building can say so too.",
    )
    one_storey: bool = Field(
        default=False,
        description="True in a building of one storey, which allows a wider spacing of bars. It has no effect if "
        "the wall's `storeys`, or a building that lists the wall, has more.",
    )


class MemberOptions(RankOptions):
    Fes: Factor | None = Field(
        default=None,
        description="The shape factor of the member's storey, for the prestressed route. A frame supplies it, and "
        "gives a beam the greater of the storeys above and below.",
    )
    n: Annotated[float, reads(NUMBER, "1.5", "10")] | None = Field(
        default=None,
        description="The factor on the earthquake's shear on routes 1 and 2, if it exceeds the route's. That is "
        "1.5 on route 1, and 2 on route 2.",
    )
    prestressing: Prestressing | None = Field(
        default=None,
        description='How a member with tendons is prestressed. "partial" is post-tensioned, with ordinary bars '
        'that share the load. It sets the least Fc. By default it is "post-tensioned".',
    )


CODE = Code(
    "bsl-1981",
    "BSL 1981",
    tables={"building": BuildingOptions, "beam": MemberOptions, "column": MemberOptions, "wall": WallOptions},
)


@cache
def _changed(options: RankOptions, **changes: Any) -> RankOptions:
    return options.changed(**changes)


def _of_a_wall(wall: StructuralWall, buildings: Sequence[Building]) -> dict[str, bool]:
    listed = any(
        entry.wall and entry.wall.name == wall.name
        for one in buildings
        for storey in one.storeys
        for entry in storey.walls
    )
    found = {"one_storey": all(len(building.storeys) == 1 for building in buildings)} if listed else {}
    if any(building.table(BuildingOptions).bearing_walls for building in buildings):
        found["bearing_walls"] = True
    return found


def _as_its_building_says(element: Element, buildings: Sequence[Building]) -> Element:
    """Return a member on its building's route, unless it has its own or may be in buildings whose routes differ."""
    if not isinstance(element, Beam | Column | StructuralWall):
        return element
    options = element.table(WallOptions if isinstance(element, StructuralWall) else MemberOptions)
    changes: dict[str, Any] = _of_a_wall(element, buildings) if isinstance(element, StructuralWall) else {}
    routes = {building.table(BuildingOptions).route for building in buildings}
    if not options.route and len(routes) == 1:
        changes["route"] = routes.pop()
    return element.changed(codes={**element.codes, CODE.id: _changed(options, **changes)}) if changes else element


CODE.in_buildings = _as_its_building_says
CODE.force_factors = {
    "zone and spectrum": ["Z", "Rt"],
    "importance": ["importance"],
    "ductility and system": ["Ds"],
    "irregularity": ["Fes"],
}

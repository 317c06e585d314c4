"""How a frame is modelled under the Law, and what its members take from the analysis."""

from collections.abc import Callable
from functools import cache

from code_clauses._japan.strength import at_material_strength, uncracked
from codecheck.calc import Result, Symbol
from codecheck.members.building import building_views
from codecheck.members.frame_rules import FrameRules
from codecheck.members.space_rules import SpaceRules
from codecheck.members.wall_rules import WallRules
from codecheck.model import Beam, Building, Column

from ._code import CODE, BuildingOptions, MemberOptions
from .storeys import Storeys
from .wall_methods import shear_of_a_hinge


def _with_shape_factor(building: Building) -> Callable[[Beam | Column], Beam | Column]:
    """Return a function that gives Fes to a member with none. A beam takes the greater of the storeys that it parts."""
    site, views = building.table(BuildingOptions), building_views(building)
    views = views if building.structure else views[:1]  # a plane frame lies along X

    @cache
    def of_storey(way: int, i: int) -> float | None:
        storeys = Storeys(views[way], site, CODE.id, limited=True, steel_share=site.steel_share, C_o=site.C_o)
        Fes = storeys.shape(i, site.Fs_version)[0]
        if isinstance(Fes, Result):
            return float(Fes.symbol.value) if Fes.status == "value" else None
        return float(Fes.value if isinstance(Fes, Symbol) else Fes)

    def complete(member: Beam | Column) -> Beam | Column:
        options, own = member.table(MemberOptions), int(member.storey)
        if options.Fes or (options.route or site.route) != "prestressed":
            return member
        beside = (own, own + 1) if isinstance(member, Beam) else (own,)
        found = [of_storey(way, i) for way, view in enumerate(views) for i in beside if i in view.numbers]
        if None in found:
            return member
        return member.changed(codes={**member.codes, CODE.id: options.changed(Fes=max(filter(None, found)))})

    return complete


CODE.stiffness = uncracked
# The Law moves no mass, and takes each direction alone. Fes answers for twist.
CODE.space_rules = SpaceRules(accidental=0.0, concurrent=lambda _: 0.0)
CODE.wall_rules = WallRules(shear_strength=shear_of_a_hinge)
CODE.frame_rules = FrameRules(
    at_material_strength,
    drift_limit=1 / 100,
    mechanism_drift=1 / 50,
    takes_period=False,
    remark="Bars below SD490 take 1.1 times their grade, as JIS bars may; for others give overstrength = 1.",
    for_members=_with_shape_factor,
    uncracked=True,
    walls_across=False,
    asks_for_strength=lambda building: building.table(BuildingOptions).route not in ("1", "2-1", "2-2"),
)

"""How both editions check a wall's distributed bars, its proportions and its slenderness."""

from collections.abc import Iterator
from typing import Any

from codecheck.calc import Result, Symbol, decided, factor, given, holds, maximum, minimum, not_checked, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed
from codecheck.members.flexure import Flexure
from codecheck.members.hoops import HoopSets
from codecheck.members.many import known
from codecheck.members.wall_panels import Bowed, at_least, thinnest_panel
from codecheck.members.walls import Walls, WallStations
from codecheck.model.walls import StructuralWall
from codecheck.units import FORCE, LENGTH

from .checks import unless_it_passes
from .printing import Printing
from .wall_rules import WallRules
from .wall_shear import concrete_share

_NO_HORIZONTAL_BARS = "The wall has no horizontal bars."
_THIN = "A thinner wall needs an analysis that shows its strength and stability."
_WIDE = "The flange is wider than may count in flexure. Give its effective width."
_SMALLER_FLANGE = "The flanges differ in thickness or bars. Check the least steel of the smaller one by hand."
_SLENDER = "The wall is too slender out of its plane for the methods here; it needs a second-order analysis."
_OPENINGS = (
    "The net section and the shear above the openings are checked. Check by hand the flexure of the piers and strips "
    "beside them, the confinement of their edges, and any pier that needs a column's detailing."
)


def distributed_bars(rules: WallRules, at: WallStations, special_is_never_light: bool = False) -> Iterator[Result]:
    """Yield the checks of the least steel, its spacing and its curtains. A shear that is not known is taken as high."""
    wall, special = at.element, rules.is_special(at.element)
    vertical, horizontal, metric = wall.vertical, wall.horizontal, rules.options(wall).metric
    V_u = abs(at.V) if wall.is_loaded else given("V_u", 0, FORCE, "design shear")
    phi, V_c = factor("phi", rules.phi, "strength reduction factor", rules.provision), concrete_share(rules, at)
    light = holds(V_u <= phi * V_c / 2)
    if special:
        printed = Printing(metric)
        light = light and holds(V_u <= printed(1, 0.083) * printed.root(wall.fc) * wall.A_cv)
    for_steel = maximum(V_u / phi - V_c, 0) / (minimum(horizontal.fy, "400 MPa") * rules.shear_depth * wall.A_cv)
    rho_req = step("rho_req", for_steel, "ratio of horizontal steel that the shear needs", rules.provision)
    sizes: dict[str, Any] = {"l_w": wall.l_w, "t_w": wall.t_w, "metric": metric}
    yield rules.wall_vertical_steel(
        **sizes,
        h_w=wall.h_w,
        rho_v=vertical.rho,
        rho_h=horizontal.rho,
        rho_req=rho_req if known(rho_req) else None,
        d_b=vertical.d_b,
        fy=vertical.fy,
        light=light and not (special and special_is_never_light),
        special=special,
    )
    if horizontal.none:
        yield decided(rules.wall_horizontal_steel, False, _NO_HORIZONTAL_BARS)
    else:
        yield rules.wall_horizontal_steel(
            t_w=wall.t_w,
            s=horizontal.s,
            A_v=horizontal.A_s,
            d_b=horizontal.d_b,
            fyh=horizontal.fy,
            light=light,
            metric=metric,
        )
    for bars in (vertical,) if horizontal.none else (vertical, horizontal):
        spacing = rules.wall_bar_spacing(**sizes, s=bars.s, vertical=bars is vertical, for_shear=not light)
        curtains = rules.wall_curtains(
            **sizes, fc=wall.fc, h_w=wall.h_w, A_cv=wall.A_cv, V_u=V_u, curtains=bars.curtains, special=special
        )
        yield from (result.at(case=f"{bars.key} bars") for result in (spacing, curtains))


def _overhang(wall: StructuralWall) -> float:
    def of_one(width: float, side: str) -> float:
        return (width - len(wall.plan.webs) * wall.thickness) / (2 if side == "both" else 1)

    return max(of_one(flange.width, flange.side) for flange in wall.flanges if flange)


def _has_unlike_flanges(wall: StructuralWall) -> bool:
    first, second = (panel and (panel.thickness, panel.vertical, panel.horizontal) for panel in wall.plan.flanges)
    return bool(first and second and first != second)


def proportions(rules: WallRules, wall: Walls) -> Iterator[Result]:
    """Yield the checks that need no actions."""
    t_w, metric = wall.models.quantity(LENGTH, thinnest_panel), rules.options(wall).metric
    yield unless_it_passes(rules.wall_thickness(h_u=wall.h_u, t_w=t_w, metric=metric), _THIN)
    if wall.has_flanges:
        above = Input.of(wall.h_w - wall.level) if wall.h_w.given else wall.h_w
        yield unless_it_passes(rules.flange_width(b_o=wall.models.quantity(LENGTH, _overhang), h_a=above), _WIDE)
    elif holds(wall.l_w <= 2.5 * wall.t_w):
        yield not_checked(rules.short_wall, "The wall is at most 2.5 thicknesses long; check it as a column.")
    if wall.models.same(_has_unlike_flanges):
        yield not_checked(rules.wall_vertical_steel, _SMALLER_FLANGE).at("across")
    if wall.has_openings:
        yield rules.trimming_bars(d_b=wall.trimming_bar)
        yield not_checked(rules.openings, _OPENINGS)


def ties(rules: WallRules, wall: Walls) -> Iterator[Result]:
    """Yield the checks of vertical bars that are so heavy that they need ties."""
    if holds(wall.vertical.rho > 0.01):
        yield not_checked(rules.web_ties, "The web has more than 1 % of steel. Tie its bars if they are compressed.")
    for end in wall.edges:
        if wall.across and end.flange is not None:
            continue  # a zone at a corner is checked along the web
        if (zone := end.zone) is not None and holds(wall.section.A_st > 0.01 * wall.section.A_g):
            hoops = HoopSets.of(zone)
            result = rules.column_ties(s=hoops.widest_spacing, b=zone.b, h=zone.h, d_b=zone.smallest_bar, d_h=hoops.d_h)
            yield result.at(case=end.name)


def slenderness(rules: WallRules, at: WallStations, flexure: Flexure) -> Iterator[Result]:
    """Yield the simplified method where it applies and suffices, and otherwise flexure under a magnified moment."""
    wall, options = at.element, rules.options(at.element)
    if holds(at.P <= 0):
        return
    t_w = wall.models.quantity(LENGTH, thinnest_panel)
    simple = rules.wall_slenderness(fc=wall.fc, A_g=at.section.A_g, t_w=t_w, h_u=wall.h_u, k=options.wall_k, P_u=at.P)
    if wall.has_flanges or agreed(simple.status == "not-checked"):
        yield unless_it_passes(simple, _SLENDER)
        return
    if agreed(simple.passes) and not holds(abs(at.M_y) > at.P * t_w / 6):
        yield simple
        return

    def magnifier(some: WallStations) -> Result:
        own = some.element
        return rules.wall_magnifier(
            fc=own.fc, l_w=own.l_net, t_w=own.t_w, h_u=own.h_u, k=options.wall_k, P_u=some.P, metric=options.metric
        )

    def magnified(some: WallStations) -> Symbol:
        t = given("t_w", some.element.t_w, LENGTH, "thickness of the web")
        least = some.P * (Printing(options.metric)("0.6 in", "15 mm") + 0.03 * t)
        M_2 = at_least(some.M_y, least)
        return step("M_c", magnifier(some).symbol * M_2, "magnified moment across the wall", rules.provision)

    bowing = magnifier(at)
    yield unless_it_passes(bowing, _SLENDER)
    if agreed(bowing.passes):
        yield from (result.at(case="with slenderness") for result in flexure.results(Bowed(at, magnified)))

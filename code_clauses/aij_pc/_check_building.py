"""Applies the proposal's seismic load to a building."""

import math
from collections.abc import Iterator
from typing import Any

from code_clauses.aij_1990.materials import THEORY
from code_clauses.bsl_1981.storey_walls import StoreyWalls, questioned
from code_clauses.bsl_1981.storeys import Storeys
from codecheck.calc import Result, Symbol, need, not_checked
from codecheck.members.building import BuildingView, building_views
from codecheck.members.elements import AxialRange
from codecheck.members.strength import greatest_column_strength, least_strength
from codecheck.members.walls import Walls
from codecheck.model import Building
from codecheck.units import FORCE

from . import seismic
from ._code import CODE, BuildingOptions


def _results(view: BuildingView) -> tuple[Result, Result, list[Result]]:
    """The coefficient, the base shear and the storey shears."""
    options = view.building.table(BuildingOptions)
    storeys = Storeys(view, options, CODE.id, limited=False)

    def coefficient(i: int) -> Any:
        if options.system is None:
            return need(None, f"{CODE.id}.system")
        return seismic.seismic_coefficient(
            Z=storeys.Z,
            Rt=storeys.Rt,
            Fes=storeys.shape(i)[0],
            system=options.system,
            construction=view.building.construction,
        )

    C = [coefficient(i) for i in view.numbers]
    shears = [
        seismic.storey_shear(C=C[i - 1], Ai=storeys.Ai[i - 1], W_i=storeys.carried[i - 1], V_n=view.known_strength(i))
        for i in view.numbers
    ]
    first = C[0] if options.system else not_checked(seismic.seismic_coefficient, f"Give {CODE.id}.system.")
    return first, seismic.base_shear(C=C[0], W=storeys.W, V_n=view.known_strength(1)), shears


@CODE.loads
def storey_shears(building: Building, direction: str) -> list[float]:
    return [result.symbol.value for result in _results(BuildingView(building, direction))[2]]


@CODE.checks("building")
def check_building(building: Building) -> Iterator[Result]:
    for view in building_views(building):
        coefficient, base, shears = _results(view)
        yield from (coefficient.at(view.location()), base.at(view.location()))
        yield from (shear.at(view.location(i)) for i, shear in enumerate(shears, 1))
        if building.table(BuildingOptions).system == "DWF":
            yield from (result.at(view.location()) for result in _wall_shares(view, base))


def _least_moment(wall: Walls, loads: AxialRange) -> Symbol:
    return least_strength(wall.section, THEORY, loads)


def _greatest_moment(wall: Walls, loads: AxialRange) -> Symbol:
    return greatest_column_strength(wall.section, THEORY, loads, "nominal")


def _wall_shares(view: BuildingView, base: Result) -> Iterator[Result]:
    """Yield the share of the first storey's walls at their least strength, and at their greatest if that differs."""
    walls = StoreyWalls(view, strengths=(_least_moment, _greatest_moment))
    found = [(walls.strength(wall, min), walls.strength(wall, max)) for wall in walls.of_storey(1)]
    low, high = (sum(pair[n].value for pair in found) for n in (0, 1))
    if not low > 0:
        key = "storeys[1].walls (with their strength, or a table that gives it)"
        yield seismic.wall_share(Q_w=need(None, key), Q_1=base)
        return
    doubts = [doubt for figure, _ in found for doubt in figure.doubts]
    for case, Q_w in [("", low)] if math.isclose(low, high) else [("least strength", low), ("greatest strength", high)]:
        yield questioned(seismic.wall_share(Q_w=FORCE(Q_w), Q_1=base), doubts).at(case=case)

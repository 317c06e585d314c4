"""Applies the conditions of routes 1 and 2, which take the place of the storeys' ultimate strength."""

import math
from collections.abc import Iterator
from typing import Any, Literal

from codecheck.calc import Result, need
from codecheck.members.building import BuildingView
from codecheck.model import along
from codecheck.units import AREA, LENGTH

from . import routes
from ._code import BuildingOptions
from .storey_walls import StoreyWalls, questioned
from .storeys import Storeys


def frame_width(view: BuildingView) -> float | None:
    """Return the width along the load: that of the frame if there is one, or else that of the plan."""
    frame = view.building.frame
    return LENGTH(sum(frame.bays)) if frame and view.axis == "X" else view.plan_sides[0]


def wall_area(storeys: Storeys, options: BuildingOptions, route: Literal["1", "2-1", "2-2"], i: int) -> Result:
    """Return the check of one storey's walls and columns. The weakest concrete in them sets the factor for all."""
    view, storey = storeys.view, storeys.view.storey(i)
    walls = StoreyWalls(view).of_storey(i)
    areas = [StoreyWalls.area(wall) for wall in walls]
    # A column's area serves both directions, and a frame lists its columns along X only.
    columns = [column.section for column in view.pick(storey.columns) or along(storey.columns, "X") or ()]
    strengths = [wall.fc for wall in walls if wall.fc] + [section.concrete.fc for section in columns]
    key, whole = f"storeys[{i}].columns (or walls with their area and concrete)", sum(area.value for area in areas)
    A_w: Any = AREA(whole) if strengths and all(wall.fc for wall in walls) and not math.isnan(whole) else None
    result = routes.wall_area(
        fc=need(min(strengths, default=None), key),
        A_w=need(A_w, key),
        A_c=AREA(sum(section.A_g for section in columns)),
        Z=storeys.Z,
        W_i=storeys.carried[i - 1],
        Ai=storeys.Ai[i - 1],
        route=route,
        importance=options.importance,
    )
    return questioned(result, [doubt for area in areas for doubt in area.doubts])


def regularity(storeys: Storeys, i: int) -> Iterator[Result]:
    """Yield route 2's limits on one storey's stiffness and eccentricity ratios, after any that were worked out."""
    Rs, Re = storeys.ratios(i)
    yield from (ratio for ratio in (Rs, Re) if isinstance(ratio, Result))
    yield routes.least_stiffness_ratio(Rs=Rs)
    yield routes.greatest_eccentricity_ratio(Re=Re)

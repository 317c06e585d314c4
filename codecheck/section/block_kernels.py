"""The stress block of `stress_block` for a polygon with many bars, such as a wall.

A thin wall's neutral axis swings through nearly a right angle under a small moment across it. So the search for that
axis is made on the section as if it were stretched to be square, where the axis stays near the load.
"""

import math
from typing import Any

import numpy as np

from codecheck.units import Array

from .compiled import compiled, inner, summing
from .interaction import ACROSS_TOLERANCE, WIDEST_TURN
from .stack import AREA, DEPTH, DIAMETER, MODULUS, YIELD, X
from .stress_block import LEAST_SHARE, LOAD_TOLERANCE

_MOST_ITERATIONS = 200
_SLACK = 0.01  # on the load at a trial angle, as a share of what is left across the moment: too little to flip its sign
_EXACT = (0.0, 0.0)


@inner
def _concrete(corners: Any, cos: float, sin: float, cut: float) -> tuple[float, float, float, float]:
    """Return the area above the level `cut`, its width there, and its first moments along and across that level."""
    area = width = about_y = about_x = 0.0
    last = len(corners) - 1
    x_1, y_1 = corners[last, 0] * cos + corners[last, 1] * sin, corners[last, 1] * cos - corners[last, 0] * sin
    for n in range(len(corners)):
        x_2, y_2 = corners[n, 0] * cos + corners[n, 1] * sin, corners[n, 1] * cos - corners[n, 0] * sin
        first, second = min(y_1, cut), min(y_2, cut)
        if first != second:
            slope = (x_2 - x_1) / (y_2 - y_1)
            a, b = x_1 + slope * (first - y_1), x_1 + slope * (second - y_1)
            area += (a + b) * (second - first) / 2
            about_y += (second - first) * (a * (2 * first + second) + b * (first + 2 * second)) / 6
            about_x += (second - first) * (a * a + a * b + b * b) / 6
            width += b if y_2 >= cut else -a if y_1 >= cut else 0.0
        x_1, y_1 = x_2, y_2
    return area, width, about_y, about_x


@summing
def _steel(bars: Any, block: Any, cos: float, sin: float, top: float, c: float) -> tuple[float, float, float, float]:
    """Return the bars' share of `_forces`. The loop only picks between values, so it can take several bars at once."""
    beta, curvature, displaced = block[1], block[2] / c, block[3]
    load = stiffness = entering = M = M_y = 0.0
    for n in range(bars.shape[1]):
        area, E, fy, per_diameter = bars[AREA, n], bars[MODULUS, n], bars[YIELD, n], 1 / bars[DIAMETER, n]
        depth = bars[DEPTH, n] * cos - bars[X, n] * sin - top
        elastic, inside = E * curvature * (depth - c), (beta * c - depth) * per_diameter + 0.5
        force = area * (min(max(elastic, -fy), fy) + displaced * min(max(inside, 0.0), 1.0))
        stiffness += area * E * depth if abs(elastic) < fy else 0.0
        entering += area * per_diameter if abs(inside - 0.5) < 0.5 else 0.0
        load, M, M_y = load - force, M + force * bars[DEPTH, n], M_y - force * bars[X, n]
    return load, stiffness * curvature / c - entering * displaced * beta, M, M_y


@inner
def _forces(
    corners: Any, bars: Any, block: Any, cos: float, sin: float, top: float, c: float
) -> tuple[float, float, float, float]:
    """Return the axial load at the depth `c`, its rate of change with `c`, and the moments about the section's axes."""
    stress, beta = block[0], block[1]
    area, width, about_y, about_x = _concrete(corners, cos, sin, top + beta * c)
    load, rate, M, M_y = _steel(bars, block, cos, sin, top, c)
    M, M_y = M - stress * (about_y * cos + about_x * sin), M_y + stress * (about_x * cos - about_y * sin)
    return load + stress * area, rate + stress * beta * width, M, M_y


@inner
def _extent(corners: Any, cos: float, sin: float) -> tuple[float, float]:
    """Return the level of the compression face, and the section's depth from it."""
    top, bottom = math.inf, -math.inf
    for n in range(len(corners)):
        y = corners[n, 1] * cos - corners[n, 0] * sin
        top, bottom = min(top, y), max(bottom, y)
    return top, bottom - top


@inner
def _balanced(
    corners: Any, bars: Any, block: Any, cos: float, sin: float, load: float, span: float, share: float, across: Any
) -> tuple[float, float, float]:
    """Return the share c / (c + h) that carries `load`, and the two moments. Newton's method starts from `share`.

    `across` has the factor on each moment in a sum that a search must bring to zero. While that sum is large, the
    angle is only a trial, and the load need not balance closely.
    """
    top, h = _extent(corners, cos, sin)
    low, high = LEAST_SHARE, 1 - LEAST_SHARE
    for iteration in range(1, _MOST_ITERATIONS):
        c = h * share / (1 - share)
        found, rate, M, M_y = _forces(corners, bars, block, cos, sin, top, c)
        if abs(found - load) <= LOAD_TOLERANCE * span + _SLACK * abs(M * across[0] + M_y * across[1]):
            return share, M, M_y
        low, high = (share, high) if found < load else (low, share)
        c += (load - found) / rate
        share = c / (c + h)
        if not (low < share < high and iteration % 8):  # a bisection now and then keeps it from circling
            share = (low + high) / 2
    return math.nan, math.nan, math.nan


@inner
def _search(
    corners: Any, bars: Any, block: Any, direction: float, load: float, span: float
) -> tuple[float, float, float]:
    """Return the moment in `direction`, the share and the angle at which there is no moment across it.

    `span` is the range from pure tension to the squash load. The moment is NaN if there is no such angle, and the share
    is NaN too if the search did not converge.
    """
    W, H = _extent(corners, 0.0, 1.0)[1], _extent(corners, 1.0, 0.0)[1]
    square = math.atan2(math.sin(direction) / W, math.cos(direction) / H)
    factors = -math.sin(square) / H, math.cos(square) / W
    a = b = fa = fb = share_at_b = 0.0
    turn, share, is_bracketed = 0.0, 0.2, False
    for iteration in range(_MOST_ITERATIONS):
        cos, sin = math.cos(square + turn) / H, math.sin(square + turn) / W
        size = math.sqrt(cos * cos + sin * sin)
        share, M, M_y = _balanced(corners, bars, block, cos / size, sin / size, load, span, share, factors)
        across = M * factors[0] + M_y * factors[1]
        if not abs(across) > ACROSS_TOLERANCE * span / 10:
            return M * math.cos(direction) + M_y * math.sin(direction), share, math.atan2(sin, cos)
        if iteration and across * fb < 0:
            a, fa, is_bracketed = b, fb, True
        elif is_bracketed:
            fa *= 1 - across / fb if across / fb < 1 else 0.5  # as in `find_root`
        slope = (share - share_at_b) / (turn - b) if iteration else 0.0
        b, fb, share_at_b = turn, across, share
        if is_bracketed:
            turn = (a * fb - b * fa) / (fb - fa) if iteration % 8 else (a + b) / 2
        elif abs(turn) < WIDEST_TURN:
            turn = -math.copysign(min(3 * abs(turn) + 0.2, WIDEST_TURN), across)
        else:
            cos, sin = math.cos(direction), math.sin(direction)
            return math.nan, _balanced(corners, bars, block, cos, sin, load, span, share, _EXACT)[0], direction
        if (
            LEAST_SHARE < share + slope * (turn - b) < 1 - LEAST_SHARE
        ):  # the next depth starts in line with the last two
            share += slope * (turn - b)
    return math.nan, math.nan, direction


@compiled
def bend(corners: Array, given: Array, block: Array, varied: Array, rows: Array, inclined: bool) -> Array:
    """Return the fields of `Solution` for one section, with a column for each of `rows`.

    Args:
        corners: the x and depth of each corner from the centroid, clockwise.
        given: a column of `Outline.steel` for each bar.
        block: its stress, beta, the crushing strain, and the stress that steel displaces.
        varied: for each bar, 1 if its area is scaled, and otherwise 0.
        rows: the axial load, the direction of the moment, and the scale.
        inclined: false to keep the neutral axis square to the direction.
    """
    found, bars = np.empty((7, len(rows))), given.copy()
    top, h = _extent(corners, 1.0, 0.0)
    scale = least = most = math.nan
    for row in range(len(rows)):
        if rows[row, 2] != scale:
            scale = rows[row, 2]
            for n in range(len(varied)):
                bars[AREA, n] = given[AREA, n] * (1 + varied[n] * (scale - 1))
            least = _forces(corners, bars, block, 1.0, 0.0, top, h * LEAST_SHARE / (1 - LEAST_SHARE))[0]
            most = _forces(corners, bars, block, 1.0, 0.0, top, h * (1 - LEAST_SHARE) / LEAST_SHARE)[0]
        # At the very limits there is no neutral axis to find, and they move a little as it turns.
        margin = 1e4 * LOAD_TOLERANCE * (most - least)
        load = min(max(rows[row, 0], least + margin), most - margin)
        angle = rows[row, 1]
        if inclined:
            moment, share, angle = _search(corners, bars, block, angle, load, most - least)
        else:
            cos, sin = math.cos(angle), math.sin(angle)
            share, M, M_y = _balanced(corners, bars, block, cos, sin, load, most - least, 0.2, _EXACT)
            moment = M * cos + M_y * sin
        cos, sin = math.cos(angle), math.sin(angle)
        face, depth = _extent(corners, cos, sin)
        d_t = eps_y = 0.0
        for n in range(len(varied)):
            own = bars[DEPTH, n] * cos - bars[X, n] * sin - face
            if own > d_t + 1e-6:
                d_t, eps_y = own, bars[YIELD, n] / bars[MODULUS, n]
        found[0, row], found[1, row], found[2, row] = moment, depth * share / (1 - share), angle
        found[3, row], found[4, row], found[5, row], found[6, row] = d_t, eps_y, least, most
    return found

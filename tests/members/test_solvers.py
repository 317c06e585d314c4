"""The array solver, the scalar solver and a grid of fibres agree on an L-shaped column."""

import math

import numpy as np
import pytest

import codecheck
from codecheck.members.building import falls_short
from codecheck.members.space_rules import SpaceRules
from codecheck.section.bending import Bendable, Rows
from codecheck.section.stress_block import Block, Strengths
from tests.properties.plain import CIRCLE, COLUMN_SECTION, L_SHAPE, TENDON
from tests.properties.projects import outcomes, tables_of

BLOCK = Block(0.85, 0.85, deduct_displaced=False)
# The L is 600 mm each way with arms 300 mm thick, so its centroid is 250 mm from the two outer faces.
_X, _Y = (grid.ravel() for grid in np.meshgrid(*[np.arange(2.5, 600, 5)] * 2))
FIBRES = np.array([_X, _Y])[:, (_X < 300) | (_Y < 300)] - 250
CORNERS = np.array(L_SHAPE["outline"]).T - 250
BARS = np.array([(x, layer["depth"]) for layer in L_SHAPE["bars"] for x in layer["x"]]).T - 250
# Thinning each fibre's edge to a ramp leaves an error of the order of (5 mm / depth of the block)².
GRID_ERROR = 1e-3


def bisect(function, low, high):
    """Return the root of a rising function."""
    for _ in range(26):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return middle


def grid_moments(load, angle, beta, displaced):
    """Return the moments that compress the top and the right, with the neutral axis at `angle`."""
    towards = np.array([math.sin(angle), -math.cos(angle)])
    face = (towards @ CORNERS).max()
    fibre_depths, bar_depths = face - towards @ FIBRES, face - towards @ BARS

    def forces(c):
        concrete = 0.85 * 30 * 25 * np.clip((beta * c - fibre_depths) / 5 + 0.5, 0, 1)
        inside = np.clip((beta * c - bar_depths) / 24 + 0.5, 0, 1)
        return concrete, math.pi * 144 * (np.clip(600 * (1 - bar_depths / c), -420, 420) - displaced * inside)

    concrete, bars = forces(bisect(lambda c: sum(part.sum() for part in forces(c)) - load, 1, 3000))
    right, down = FIBRES @ concrete + BARS @ bars
    return -down, right


def grid_strength(load, direction, beta=0.85, displaced=0.0):
    """Return the strength in `direction`, with the neutral axis turned until no moment acts across it."""

    def across(angle):
        top, right = grid_moments(load, angle, beta, displaced)
        return right * math.cos(direction) - top * math.sin(direction)

    return math.hypot(*grid_moments(load, bisect(across, direction - 1.2, direction + 1.2), beta, displaced))


def bendable(section):
    project = codecheck.load(tables_of("column", dict(it=dict(section=section))))
    return Bendable(project.defined["column"]["it"].section, BLOCK, Strengths())


def both_solvers(sections, index, loads, directions, inclined):
    """Return the solution of all the rows together, which uses arrays, and that of each row alone, which does not."""
    rows = Rows([bendable(section) for section in sections], np.array(index), np.array(directions), inclined)
    loads = np.array(loads, float)
    alone = [rows.take(np.array([n])).solve(loads[[n]]) for n in range(len(loads))]
    return np.array(rows.solve(loads)), np.concatenate(alone, axis=1)


def test_both_solvers_balance_an_l_shaped_column_as_a_grid_of_fibres_does():
    loads = [0, 0, -600e3, 1500e3, 1500e3, 3000e3, 4500e3, 800e3]
    directions = [0, math.pi, 0.4, 0, math.pi / 2, -2.2, math.pi, math.pi / 4]
    together, alone = both_solvers([L_SHAPE], [0] * 8, loads, directions, inclined=True)
    expected = list(map(grid_strength, loads, directions))
    assert together[0] == pytest.approx(expected, rel=GRID_ERROR)
    assert alone[0] == pytest.approx(expected, rel=GRID_ERROR)


def test_a_check_gives_an_l_shaped_column_its_balanced_strength_and_not_that_of_a_level_axis():
    # ACI 318-19, table 22.2.2.4.3, in psi. On the measured basis phi is one.
    beta = 0.85 - 0.05 * (30 / 0.006894757 - 4000) / 1000
    column = dict(section=L_SHAPE, combinations=[dict(axial_load=2000, moment=100)])
    found = outcomes("column", column, ["aci318-19"], basis="measured")["aci318-19", "flexure", None].capacity
    assert found == pytest.approx(grid_strength(2000e3, 0, beta, displaced=25.5), rel=GRID_ERROR)
    assert found < 0.97 * grid_moments(2000e3, 0, beta, displaced=25.5)[0]


@pytest.mark.parametrize("inclined", [False, True])
def test_unlike_sections_in_one_stack_are_solved_as_they_are_alone(inclined):
    sections = [L_SHAPE, CIRCLE, COLUMN_SECTION, COLUMN_SECTION | dict(tendons=[TENDON])]
    random = np.random.default_rng(1)
    directions = random.uniform(-3, 3, 24) if inclined else random.choice([0, math.pi], 24)
    together, alone = both_solvers(sections, [0, 1, 2, 3] * 6, random.uniform(-5e5, 4e6, 24), directions, inclined)
    assert np.isfinite(alone).all()
    assert together == pytest.approx(alone, rel=1e-6, abs=1e-9)


def test_a_code_with_no_rules_for_a_whole_building_takes_the_american_shares():
    rules = SpaceRules()
    assert (rules.accidental, rules.concurrent(None)) == (0.05, 0.3)


def test_a_given_figure_may_fall_short_by_one_per_cent():
    assert [falls_short(figure, of=1000) for figure in (990.5, 989.5)] == [False, True]

"""The flexural strength of many rows, each with its own section, axial load and direction of moment.

A few rows go one at a time through `BlockSolver`, whose states a derivation prints. Many go together through `Stack`,
which takes the same steps on arrays. A wall has too many bars for either to turn its neutral axis quickly, so a
compiled kernel does that.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from codecheck.calc.grouping import Index, Mask, distinct_rows
from codecheck.model import Section
from codecheck.model.wall_sections import WallSection
from codecheck.units import Array, SolverError

from .interaction import ACROSS_TOLERANCE, WIDEST_TURN, along_load, interaction_points, is_mirrored
from .roots import find_roots
from .stack import AREA, DEPTH, LAYER, MODULUS, YIELD, Outline, Stack
from .stress_block import LOAD_TOLERANCE, Block, BlockSolver, Strengths, steel_places

_FEW = 6  # below this many rows, arrays cost more than they save
_AT_ONCE = 4000  # more rows than this no longer fit the processor's cache
_WORTH_COMPILING = 24  # rows of walls with a level neutral axis
_WORTH_LOADING = 4000  # rows of columns under two moments, which repay the second that Numba takes to load
_SAMPLES = 64


@dataclass(frozen=True)
class Bendable:
    """A section with one code's stress block and strengths. `varied` lists the layers that a trial may scale."""

    section: Section
    block: Block
    strengths: Strengths
    varied: tuple[int, ...] = ()

    @cached_property
    def sagging(self) -> BlockSolver:
        return BlockSolver.of(self.section, self.block, True, self.strengths)

    @cached_property
    def hogging(self) -> BlockSolver:
        return BlockSolver.of(self.section, self.block, False, self.strengths)

    @cached_property
    def by_layer(self) -> Outline:
        return Outline.of(self.section, self.block, self.strengths, each_bar=False)

    @cached_property
    def by_bar(self) -> Outline:
        return Outline.of(self.section, self.block, self.strengths, each_bar=True)

    @cached_property
    def for_the_kernel(self) -> tuple[Array, Array, Array, Array]:
        """The corners, the bars, the block and the varied bars, as `block_kernels.bend` takes them."""
        outline = self.by_bar
        bars = np.fromiter(chain.from_iterable(outline.steel), float).reshape(len(outline.steel), -1).T.copy()
        varied = np.isin(bars[LAYER], self.varied).astype(float)
        return np.array(outline.corners, float), bars, np.array(outline.numbers), varied

    def level(self, sagging: bool) -> BlockSolver:
        """Return the solver whose neutral axis is level."""
        return self.sagging if sagging else self.hogging

    def scaled(self, scale: float) -> "Bendable":
        return replace(self, strengths=replace(self.strengths, area_factors=dict.fromkeys(self.varied, scale)))


class Solution(NamedTuple):
    """Each row at its strength. A load beyond the section's range is taken at the end of that range."""

    moment: Array  # along the direction; NaN if no neutral axis leaves the moment in it
    c: Array
    angle: Array  # of the neutral axis
    d_t: Array  # depth of the deepest steel
    eps_y: Array  # its yield strain, or zero if it is a tendon
    least: Array  # the axial load in pure tension
    most: Array  # the squash load

    def beyond(self, loads: Array) -> Mask:
        """Return the rows whose load the section cannot carry, whatever the moment."""
        slack = 1e3 * LOAD_TOLERANCE * (self.most - self.least)
        return (loads < self.least - slack) | (loads > self.most + slack)


@dataclass(frozen=True)
class Rows:
    """Sections that are bent: `sections[index]`, each in its `direction`.

    A direction of 0 compresses the top, and a right angle the side of positive x. If the rows are `inclined`, the
    neutral axis turns until the section balances about both axes; otherwise it stays level.
    """

    sections: Sequence[Bendable]
    index: Index
    direction: Array
    inclined: bool = False
    scale: Array | None = None  # on the area of each section's varied layers
    taken_from: int = 0  # how many rows there were before `take`, so that a search keeps to one solver as it narrows

    @property
    def _are_walls(self) -> bool:
        return all(isinstance(each.section, WallSection) for each in self.sections)

    @cached_property
    def _are_plain(self) -> bool:
        """Whether the sections are rectangles with bars alone, which the kernel for walls takes too."""
        return all(each.section.is_rectangle and not each.section.tendons for each in self.sections)

    def take(self, rows: Index) -> "Rows":
        scale = None if self.scale is None else self.scale[rows]
        taken_from = self.taken_from or len(self.index)
        return Rows(self.sections, self.index[rows], self.direction[rows], self.inclined, scale, taken_from)

    def stack(self, angle: Array | None = None) -> Stack:
        """Return the rows with their neutral axes at `angle`, or square to their directions."""
        used, index = np.unique(self.index, return_inverse=True)
        sections = [self.sections[n] for n in used]
        outlines = [section.by_bar if self.inclined else section.by_layer for section in sections]
        stack = Stack.of(outlines, index, self.direction if angle is None else angle)
        if self.scale is not None:
            varied = np.zeros((len(sections), int(stack.steel[LAYER].max()) + 1), bool)
            for n, section in enumerate(sections):
                varied[n, list(section.varied)] = True
            stack.steel[AREA] *= np.where(varied[index, stack.steel[LAYER].astype(int)], self.scale, 1.0)
        return stack

    def solve(self, loads: Array) -> Solution:
        """Return the strengths under `loads`, which are positive in compression."""
        count, whole = len(loads), self.taken_from or len(loads)
        if self.inclined and (self._are_walls or (whole > _WORTH_LOADING and self._are_plain)):
            return self._compiled(loads)
        is_compiled = whole > _WORTH_COMPILING and self._are_walls
        if count < _FEW and not is_compiled:
            return Solution(*np.array([self._one(n, float(loads[n])) for n in range(count)]).T)
        # Many rows are alike: a beam's stations share their axial load, and a wall's storeys share their base.
        scales = [] if self.scale is None else [self.scale]
        distinct, index = distinct_rows(loads, self.direction, self.index, *scales)
        if is_compiled:
            found = np.array(self.take(distinct)._compiled(loads[distinct]))
        else:
            parts = np.array_split(distinct, math.ceil(len(distinct) / _AT_ONCE))
            found = np.concatenate([self.take(part)._many(loads[part]) for part in parts], axis=1)
        return Solution(*found.take(index, axis=1))

    def _compiled(self, loads: Array) -> Solution:
        from .block_kernels import bend  # it loads Numba, which a few beams and columns never need

        rows = np.column_stack([loads, self.direction, np.ones(len(loads)) if self.scale is None else self.scale])
        found, order = np.empty((len(Solution._fields), len(loads))), np.argsort(self.index, kind="stable")
        for own in np.split(order, np.flatnonzero(np.diff(self.index[order])) + 1):
            corners, bars, block, varied = self.sections[self.index[own[0]]].for_the_kernel
            found[:, own] = bend(corners, bars, block, varied, rows[own], self.inclined)
        solution = Solution(*found)
        if np.isnan(solution.c).any():
            raise SolverError("the solution did not converge")
        return solution

    def _one(self, row: int, load: float) -> tuple[float, ...]:
        bendable, direction = self.sections[self.index[row]], float(self.direction[row])
        if self.scale is not None:
            bendable = bendable.scaled(float(self.scale[row]))
        section, solver = bendable.section, bendable.level(math.cos(direction) > 0)
        limits = solver.tension_limit, solver.squash_load
        load = min(max(load, limits[0]), limits[1])
        layers = list(range(len(solver.steel)))
        if self.inclined:
            try:
                moment, angle, state = along_load(section, bendable.block, load, direction, bendable.strengths)
            except SolverError:
                moment, angle = math.nan, direction
                state = BlockSolver.inclined(section, bendable.block, angle, bendable.strengths).at_load(load)
            layers = [n for n, places in enumerate(steel_places(section)) for _ in places]
        else:
            state = solver.at_load(load)
            moment, angle = state.moment, direction
        depths = [round(bar.depth, 6) for bar in state.steel]
        deepest = depths.index(max(depths))
        steel = solver.steel[layers[deepest]]
        eps_y = steel.fy / steel.E if layers[deepest] < len(section.layers) else 0.0
        return moment, state.c, angle, state.steel[deepest].depth, eps_y, *limits

    def _many(self, loads: Array) -> Array:
        stack = self.stack()
        limits = stack.limits()
        c, angle = stack.under(loads, limits), self.direction
        moment, across = stack.moments(c)
        if self.inclined:
            balanced = self._balancing_angles(loads, limits, across)
            angle = np.where(np.isnan(balanced), self.direction, balanced)
            stack = self.stack(angle)
            c = stack.under(loads, limits)
            main, lateral = stack.moments(c)
            moment = main * np.cos(balanced - self.direction) - lateral * np.sin(balanced - self.direction)
        deepest = stack.deepest()
        is_bar = deepest[LAYER] < np.array([len(each.section.layers) for each in self.sections])[self.index]
        eps_y = np.where(is_bar, deepest[YIELD] / deepest[MODULUS], 0.0)
        return np.array([moment, c, angle, deepest[DEPTH], eps_y, *limits])

    def _balancing_angles(self, loads: Array, limits: tuple[Array, Array], first: Array) -> Array:
        """Take the steps of `along_load`. `first` is the moment across the load before the neutral axis turns."""

        def across(rows: Index, angle: Array) -> Array:
            stack, turn = self.take(rows).stack(angle), angle - self.direction[rows]
            main, lateral = stack.moments(stack.under(loads[rows], (limits[0][rows], limits[1][rows])))
            moment: Array = main * np.sin(turn) + lateral * np.cos(turn)
            return moment

        sizes = np.array([each.section.concrete.fc * each.section.A_g**1.5 for each in self.sections])
        tolerance = ACROSS_TOLERANCE * sizes[self.index]
        far = self.direction - np.copysign(WIDEST_TURN, first)
        at_far = np.where(abs(first) <= tolerance, np.inf, across(np.arange(len(loads)), far))
        with np.errstate(invalid="ignore"):
            return find_roots(across, self.direction, far, tolerance, (first, at_far))

    def balanced_loads(self) -> Array:
        """Return the axial load at which the deepest steel just yields as the concrete crushes; NaN if it cannot."""
        stack = self.stack()
        return stack.axial_load(stack.at_yield(stack.deepest()))

    def peak_between(self, least: Array, most: Array) -> tuple[Array, Array]:
        """Return the load strictly between `least` and `most` that gives the greatest level moment, and that moment.

        The moment is −∞ where the range holds none of the points tried: an even spread of neutral axes, and those at
        which each layer yields, where the curve has its corners. All the rows must share one direction.
        """
        if not self._are_walls:
            return self._sampled_peak(least, most)
        # A wall has many layers to try, and is seldom loaded past its peak. The curve bulges outwards.
        below_the_top = self.solve(most - 1e-3 * (most - least)).moment
        past = np.flatnonzero(~(self.solve(most).moment > below_the_top))
        loads, moments = most.copy(), np.full(len(most), -np.inf)
        if len(past):
            loads[past], moments[past] = self.take(past)._sampled_peak(least[past], most[past])
        return loads, moments

    def _sampled_peak(self, least: Array, most: Array) -> tuple[Array, Array]:
        used, first, index = np.unique(self.index, return_index=True, return_inverse=True)
        stack = self.take(first).stack()
        spread = stack.neutral_axis(np.linspace(0.02, 0.8, _SAMPLES)[:, None])
        corners = stack.at_yield(stack.steel)
        depths = np.concatenate([spread, np.where(corners > 0, corners, spread[0])])
        tried = self.take(np.tile(first, len(depths))).stack()
        loads = tried.axial_load(depths.ravel()).reshape(-1, len(used))[:, index]
        moments = tried.moments(depths.ravel())[0].reshape(-1, len(used))[:, index]
        moments[(loads <= least) | (loads >= most)] = -np.inf
        best, rows = moments.argmax(axis=0), np.arange(len(index))
        return loads[best, rows], moments[best, rows]


def interaction_curve(bendable: Bendable, sagging: bool, points: int) -> tuple[Array, Array]:
    """Return axial loads and moments from pure tension to the squash load, with no moment about the other axis.

    A section that is not the same on both sides cannot reach those two loads without such a moment, and stops short.
    """
    solver = bendable.level(sagging)
    if is_mirrored(bendable.section):
        return interaction_points(solver, points)

    def moments_at(loads: Array) -> Array:
        direction = np.full(len(loads), 0.0 if sagging else math.pi)
        return Rows([bendable], np.zeros(len(loads), np.intp), direction, inclined=True).solve(loads).moment

    tried = np.linspace(solver.tension_limit, solver.squash_load, 201)
    possible = tried[~np.isnan(moments_at(tried))]
    if len(possible) < 2:
        raise SolverError("the section cannot be bent in this plane without a moment about its other axis")
    loads = np.linspace(possible[0], possible[-1], points)
    return loads, moments_at(loads)

"""A frame's sections as hinges: the springs at a member's ends, and the strength along a beam's span."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from codecheck.model import Section
from codecheck.model.frames import Frame, of_storey
from codecheck.model.precast import Precast
from codecheck.section.bending import Bendable
from codecheck.section.curvature import HysteresisParameters, MomentCurvature, moment_curvature
from codecheck.section.dry_joint import Point
from codecheck.section.precast import points_of
from codecheck.section.stress_block import AxialLoadError
from codecheck.units import FORCE, Array, InputError

from .hysteresis import Hysteresis
from .layout import Part
from .span_kernels import DIVISIONS, SPAN
from .springs import ELASTIC, SPRING
from .structure_kernels import AXIAL_POINTS

# Springs this stiff leave the rest of a member with a positive flexibility, which keeps its iteration convex.
_SPRING_OVER_BENDING = 8.0
_ROUNDING = 0.01  # a given strength may exceed that of the section by this share, with no warning


class Interaction(NamedTuple):
    """A column's axial `loads` from tension to crushing, and its `strengths` there: a sagging row and a hogging row."""

    loads: Array
    strengths: Array


class Hinges(NamedTuple):
    """How one member yields.

    Attributes:
        springs: the `SPRING` records at its two ends.
        length: the length over which each of those hinges is taken to have one curvature.
        span: a beam's `SPAN` record.
        interaction: the table from which a column's strength follows its axial load, unless the strength is given.
    """

    springs: Any
    length: float
    span: Any = None
    interaction: Interaction | None = None

    @property
    def collapses(self) -> bool:
        """Whether the line load alone, with no help from hardening, makes a mechanism of the beam."""
        if self.span is None:
            return False
        # The beam is symmetric, so equal end moments serve it best.
        count = self.span["count"]
        hogging_needed = -self.span["upper"][:count].min()
        hogging_available = min(self.springs["f_y"][0, 0], -self.span["lower"][:count].max())
        return bool(hogging_needed > hogging_available)


def spring_stiffness(part: Part) -> float:
    """Return the elastic stiffness of the spring at each end of `part`.

    Where it can be, it is that of the hinge's own length, so that the spring's loops are those of the curvature.
    """
    usual = _SPRING_OVER_BENDING * part.EI / part.length
    return max(usual, part.EI / part.hinge_length) if part.hinge_length else usual


def _spring_length(part: Part) -> float:
    """Return the length of `part` that is as flexible as one of its end springs."""
    return part.EI / spring_stiffness(part)


def _shaped_springs(part: Part, shape: Hysteresis, strength: float) -> Any:
    """Return end springs whose moment against the hinge's curvature has this `shape`."""
    k = spring_stiffness(part)
    pair = shape._spring(k, strength).repeat(2)
    if part.hinge_length:
        # A hinge that is longer than the spring adds inelastic rotation in proportion.
        longer = part.hinge_length / _spring_length(part)
        pair["x_y"] = strength / k + longer * (pair["x_y"] - strength / k)
        pair["k_2"] /= shape.hardening + longer * (1 - shape.hardening)
    return pair


def elastic_hinges(part: Part) -> Hinges:
    """Return hinges for `part` that never yield."""
    pair = np.zeros(2, SPRING)
    pair["kind"] = ELASTIC
    pair["k"] = spring_stiffness(part)
    return Hinges(pair, _spring_length(part))


class HingeMaker:
    """Works out the hinges of the members of `frame`, and solves each section only once."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._curves = cache(_curves)
        self._interaction = cache(lambda section: _interaction(section, self._strength_at))
        self._joint_points = points_of(frame.precast) if frame.precast else []

    def hinges(self, part: Part, line_load: float) -> Hinges | None:
        """Return the hinges of a member, or None if its strength is not known.

        Args:
            part: the member.
            line_load: the gravity load along it, if it is a beam.
        """
        frame, length = self._frame, self._length(part)
        given = of_storey(frame.beam_strength if part.is_beam else frame.column_strength, part.storey)
        if not given and not part.section.has_steel:
            return None
        if part.is_beam:
            springs = self._beam_springs(part, given)
            return Hinges(springs, length, span=self._span(part, given, line_load, float(springs["k_2"][0])))
        shape = Hysteresis("bilinear", hardening=frame.hardening)
        if given:
            return Hinges(_shaped_springs(part, shape, given), length)
        table = self._interaction(part.section)
        return Hinges(_shaped_springs(part, shape, table.strengths.max()), length, interaction=table)

    def wall_hinges(self, part: Part, axial_load: float) -> Hinges | None:
        """Return the hinges of one storey of a wall, or None if its bars are not given.

        Args:
            part: the storey.
            axial_load: the gravity load on one such wall.
        """
        if not part.wall or not part.section.has_steel or part.wall.table.horizontal is None:
            return None
        loads, strengths = (array.copy() for array in self._interaction(part.section))
        # A wall's load stays at or near that of gravity, so the table is made exact there.
        if loads[0] < axial_load < loads[-1]:
            nearest = 1 + abs(loads[1:-1] - axial_load).argmin()
            exact = [self._strength_at(part.section, axial_load, sagging) for sagging in (True, False)]
            loads[nearest], strengths[:, nearest] = axial_load, np.maximum(exact, _least_strength(part.section))
        table = Interaction(part.copies * loads, part.copies * strengths)
        shape = Hysteresis("bilinear", hardening=self._frame.hardening)
        return Hinges(_shaped_springs(part, shape, table.strengths.max()), self._length(part), interaction=table)

    def _length(self, part: Part) -> float:
        frame = self._frame
        if part.is_beam and frame.precast:  # a joint has no length, so its rotation stands for its curvature
            return _spring_length(part)
        from_section = part.is_beam and not frame.beam_strength
        return part.hinge_length or (part.section.depth if from_section else _spring_length(part))

    def exceeds_section(self, part: Part, axial_load: float) -> bool:
        """Say whether a member is given more strength than its section has in the weaker sense.

        Args:
            part: the member.
            axial_load: its gravity load, if it is a column.
        """
        given = of_storey(self._frame.beam_strength if part.is_beam else self._frame.column_strength, part.storey)
        if not given or part.wall or not part.section.has_steel:
            return False
        if part.is_beam:
            own = self._strengths(part.section).min()
        else:
            own = min(self._strength_at(part.section, axial_load, sagging) for sagging in part.section.senses)
        return bool(own < (1 - _ROUNDING) * given)

    def _beam_springs(self, part: Part, given: float | None) -> Any:
        frame, k = self._frame, spring_stiffness(part)
        if frame.precast:
            return precast_springs(frame.precast, self._joint_points, frame.hysteresis, k)
        if given:
            return _shaped_springs(part, _given_shape(frame, part.section), given)
        senses = [curve.hysteresis for curve in self._curves(part.section)]
        return _section_springs(part, frame, senses, self._length(part))

    def _span(self, part: Part, given: float | None, line_load: float, end_hardening: float) -> Any:
        # The spring at each end stands for the yielding next to it.
        margin = min(part.section.depth / part.length, 1 / 8)
        steps = np.arange(1, DIVISIONS)
        places = steps[np.minimum(steps, DIVISIONS - steps) >= margin * DIVISIONS - 1e-9] / DIVISIONS
        sagging, hogging = self._strengths_along(part, given, places)
        simply_supported = line_load * part.length**2 * places * (1 - places) / 2
        span = np.zeros(1, SPAN)[0]
        span["count"] = len(places)
        span["places"][: len(places)] = places
        span["upper"][: len(places)] = sagging - simply_supported
        span["lower"][: len(places)] = -hogging - simply_supported
        # Each of these hinges is one division long.
        end_length = part.hinge_length or part.section.depth
        span["hardening"] = max(end_hardening, 0.0) * end_length / (part.length / DIVISIONS)
        return span

    def _strengths_along(self, part: Part, given: float | None, places: Array) -> Array:
        """Return a row of the sagging strengths at these shares of the span, and a row of the hogging strengths.

        The bars change from the end section's to the midspan section's at the cut-offs, where the weaker
        counts. The tendons are draped in a parabola between the two sections.
        """
        section, midspan = part.section, of_storey(self._frame.midspans, part.storey)
        at_ends = np.full((2, 1), given) if given else self._strengths(section)
        if midspan is None or not midspan.has_steel:
            return np.repeat(at_ends, len(places), axis=1)
        from_drape = np.zeros((2, 1))
        if not given and section.tendons and midspan.tendons and section.depth == midspan.depth:
            from_drape = self._strengths(section.changed(tendons=midspan.tendons)) - at_ends
        from_bars = self._strengths(midspan) - at_ends - from_drape
        outer = at_ends + from_drape * 4 * places * (1 - places)
        inner = outer + from_bars
        cutoffs = self._frame.cutoffs
        beyond = np.round(np.minimum(places, 1 - places) - [[cutoffs.bottom], [cutoffs.top]], 9)
        strengths = np.select([beyond > 0, beyond < 0], [inner, outer], np.minimum(inner, outer))
        return np.asarray(np.maximum(strengths, _least_strength(section)))

    def _strengths(self, section: Section) -> Array:
        """Return the section's sagging and hogging strengths, as a column."""
        return np.array([[_strength(curve)] for curve in self._curves(section)])

    def _strength_at(self, section: Section, load: float, sagging: bool) -> float:
        """Return a column's strength at an axial load, which is zero if it cannot carry that load."""
        try:
            return _strength(moment_curvature(section, FORCE(load), layers=50, sagging=sagging))
        except AxialLoadError:
            return 0.0


class PlasticHingeMaker(HingeMaker):
    """Works out hinges that are elastic-plastic, at the strength of the stress block that `bendable` gives.

    A precast joint keeps its own curve, which does not harden either.
    """

    def __init__(self, frame: Frame, bendable: Callable[[Section], Bendable]) -> None:
        super().__init__(frame.changed(hardening=0.0))
        self._bendable = cache(bendable)

    def _beam_springs(self, part: Part, given: float | None) -> Any:
        if self._frame.precast:
            return super()._beam_springs(part, given)
        k = spring_stiffness(part)
        sagging, hogging = (given, given) if given else self._strengths(part.section)[:, 0]
        pair = Hysteresis("bilinear", hardening=0.0)._spring(k, 1.0).repeat(2)
        # An anticlockwise moment is hogging at the left end, and sagging at the right.
        pair["f_cr"] = pair["f_y"] = (hogging, sagging), (sagging, hogging)
        pair["x_y"] = pair["f_y"] / k
        return pair

    def _strengths(self, section: Section) -> Array:
        least = _least_strength(section)
        return np.array([[max(self._strength_at(section, 0.0, sagging), least)] for sagging in (True, False)])

    def _strength_at(self, section: Section, load: float, sagging: bool) -> float:
        solver = self._bendable(section).level(sagging)
        return solver.at_load(load).moment if solver.tension_limit < load < solver.squash_load else 0.0


def _given_shape(frame: Frame, beam: Section) -> Hysteresis:
    """Return the loops of a `beam` whose strength the `frame` gives."""
    keys = {"alpha": 0.0 if beam.tendons else 1.0, "hardening": frame.hardening}
    if frame.beam_hinges:
        keys |= {key: value for key, value in frame.beam_hinges if value is not None}
    return Hysteresis(frame.hysteresis, **keys)


def _curves(section: Section) -> tuple[MomentCurvature, MomentCurvature]:
    return moment_curvature(section, sagging=True), moment_curvature(section, sagging=False)


def _strength(curve: MomentCurvature) -> float:
    """Return the greatest moment before the cover spalls."""
    return float(curve._to_spalling.moment.max())


def _least_strength(section: Section) -> float:
    """Return a strength too small to matter, for a hinge that would otherwise have none."""
    return 1e-4 * section.concrete.fc * section.A_g * section.depth


def precast_springs(joint: Precast, points: list[Point], hysteresis: str, k: float) -> Any:
    """Return the springs for a precast joint at each end of a beam.

    They have three lines: rigid to the moment at a tenth of the peak's rotation, on to the peak, and then level.

    Args:
        joint: the joint, whose tendons must be symmetric.
        points: its moments and rotations.
        hysteresis: the name of the hysteresis model.
        k: the springs' elastic stiffness.
    """
    if joint.slip:
        mirrored = (joint.slip.compression_tendon_area, joint.h - (joint.slip.compression_tendon_depth or 0))
    else:
        mirrored = (joint.tendon_area, joint.h - joint.tendon_depth)
    if not np.allclose((mirrored[0] or 0, mirrored[1]), (joint.tendon_area, joint.tendon_depth), rtol=1e-3):
        raise InputError(f"frame.precast: a hinge bends both ways, so {joint.name}'s tendons must be symmetric")
    peak = max(points)
    opened = max(point.moment for point in points if point.rotation <= peak.rotation / 10) or points[1].moment
    pair = Hysteresis(hysteresis, 0.0)._spring(k, peak.moment).repeat(2)
    if hysteresis != "bilinear" and opened < peak.moment:
        pair["f_cr"] = opened
        pair["x_y"] = peak.moment / k + peak.rotation
    pair["k_2"] = 0
    return pair


def _section_springs(part: Part, frame: Frame, senses: list[HysteresisParameters], length: float) -> Any:
    """Return a beam's end springs from its sagging and hogging curves, for hinges of this `length`."""
    k, is_bilinear = spring_stiffness(part), frame.hysteresis == "bilinear"
    alpha = float(np.mean([curve.alpha for curve in senses]))
    pair = _shaped_springs(part, Hysteresis(frame.hysteresis, alpha, hardening=frame.hardening * is_bilinear), 1.0)
    for sense, curve in enumerate(senses):
        M_u = curve._M_u
        M_cr = M_u / curve.gamma_1f
        yield_curvature = (M_cr + (M_u - M_cr) / curve.gamma_1) / curve._k_e
        turn = 0.0 if is_bilinear else length * max(yield_curvature - M_u / part.EI, 0)
        # An anticlockwise moment is hogging at the left end, and sagging at the right.
        for end, side in ((0, 1 - sense), (1, sense)):
            pair["f_cr"][end, side] = M_cr if turn else M_u
            pair["f_y"][end, side] = M_u
            pair["x_y"][end, side] = M_u / k + turn
    if not is_bilinear:
        pair["k_2"] = senses[0].k_2 * senses[0]._k_e / length
    return pair


def _interaction(section: Section, strength: Callable[[Section, float, bool], float]) -> Interaction:
    pull = sum(x.area * x.steel.fy for x in section.layers) + sum(t.area * t.steel.fpy for t in section.tendons)
    crushing = section.concrete.fc * section.A_g
    loads = np.r_[-pull, -pull / 2, np.array([0, 0.1, 0.2, 0.35, 0.5, 0.75]) * crushing, crushing + pull]
    assert len(loads) == AXIAL_POINTS
    strengths = [[strength(section, load, sagging) for load in loads.tolist()] for sagging in (True, False)]
    return Interaction(loads, np.maximum(strengths, _least_strength(section)))

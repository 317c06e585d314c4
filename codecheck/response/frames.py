"""A building's regular frame as Giberson members with rigid ends: elastic lengths with a hinge at each end."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.calc.doubts import Doubt
from codecheck.members.wall_rules import WallRules
from codecheck.model import Building, Project, Section
from codecheck.model.frames import of_storey as of_storey  # release 0.2.0 offered it here
from codecheck.section.bending import Bendable
from codecheck.units import FORCE, GRAVITY, MOMENT, Array, InputError, Quantity, SolverError, quantity, values

from .floors import contradictions, floors_of
from .frame_statics import (
    GRAVITY_CASES,
    GravityCase,
    Loading,
    Static as Static,
    prestress_loading,
    static_response,
    weight_loading,
)
from .hinges import HingeMaker, Hinges, PlasticHingeMaker, elastic_hinges, spring_stiffness
from .keys_for_studies import keys_for_studies
from .layout import Layout, Part
from .matrices import rigid_end_transform
from .span_kernels import SPAN
from .structure_kernels import MEMBER
from .structures import Analysis, Structure
from .walls import large_openings, made_walls

_EXCESS_STRENGTH = (
    "frame.{}_strength is more than the section's own strength. The frame's strength counts on it, but capacity design "
    "of the members and joints rests on the sections. Put all the steel in the section, and leave the key out."
)


class PlaneFrame(Structure):
    """One of a building's frames, ready to be analysed. `frame` makes it.

    Args:
        building: a building that has a frame.
        spread_weight: whether the beams carry the storeys' whole dead or live load where the frame gives no line load
            for it, as they do in a check. Otherwise that load goes straight to the columns.
        stiffness: gives a member's share of its gross stiffness, in place of the frame's own.
        plastic: gives a section's stress block. With it, the hinges are elastic-plastic at that block's strength.
        yields: false for a frame that is only analysed elastically, whose hinges need not be worked out.
        wall_rules: a code's rules for the walls' shear strength, in place of the general one.
        rigid_floors: whether each floor sways as one. By default it does if there are walls.

    Attributes:
        description: the frame as the project gives it.
        layout: its grid and its members.
        floors: the gravity loads at each floor.
        live_share: the share of the storeys' live load that is in its mass.
        walls: each storey of each wall with its place in the building, by its index among the members.
    """

    def __init__(
        self,
        building: Building,
        *,
        spread_weight: bool = False,
        stiffness: Callable[[Part], float] | None = None,
        plastic: Callable[[Section], Bendable] | None = None,
        yields: bool = True,
        wall_rules: WallRules | None = None,
        rigid_floors: bool | None = None,
    ) -> None:
        if building.frame is None:
            raise InputError(f"building {building.name} has no frame; add one")
        heights = np.array([storey.height for storey in building.storeys])
        self.description = building.frame
        self.layout = Layout(building.frame, heights, stiffness, rigid_floors)
        self.floors = floors_of(building, building.frame, spread=spread_weight)
        self.live_share = building.live_share()
        self.walls = made_walls(building.name, self.layout.parts)
        self._building = building

        parts, sways = self.layout.parts, self.layout.sways
        loadings = [self._loading(case) for case in GRAVITY_CASES]
        line_loads = np.sum([loading.line_loads for loading in loadings], axis=0)
        self._plastic = plastic
        maker = self._hinge_maker()
        loaded = zip(parts, line_loads.tolist(), strict=True)
        hinges = [self._hinges(maker, part, load) if yields else None for part, load in loaded]
        self._obstacle = _obstacle_to_yielding(parts, hinges)
        hinges_or_elastic = [own or elastic_hinges(part) for part, own in zip(parts, hinges, strict=True)]

        members, spans = np.zeros(len(parts), MEMBER), np.zeros(len(parts), SPAN)
        for n, (part, own) in enumerate(zip(parts, hinges_or_elastic, strict=True)):
            members[n] = self._member(part, own)
            if own.span is not None:
                spans[n] = own.span
        members["v_0"] = np.sum([loading.deformations for loading in loadings], axis=0)
        mass = np.zeros(self.layout.dofs.max() + 1)
        mass[sways] = self._masses(self.live_share)
        super().__init__(
            members,
            laws=np.concatenate([own.springs for own in hinges_or_elastic]),
            floors=sways,
            heights=heights,
            mass=mass,
            gravity=np.sum([loading.nodal for loading in loadings], axis=0),
            p_delta=building.frame.p_delta,
            spans=spans,
            weights=np.outer([floor.dead + floor.live for floor in self.floors], self.layout.sway_shares),
        )
        if self.walls and not self._obstacle:
            self._shear_limits = self._limits_of_shear(wall_rules or WallRules())

    def _hinges(self, maker: HingeMaker, part: Part, line_load: float) -> Hinges | None:
        if part.wall:
            return maker.wall_hinges(part, self.load_on(part, self.live_share))
        return maker.hinges(part, line_load)

    def _limits_of_shear(self, rules: WallRules) -> Array:
        """Return, for each member, its shear strength times its length. Only a wall's is finite."""
        triangle = self.under_forces(self.seismic_weights(self.live_share) * self.layout.levels[1:], p_delta=False)
        limits = np.full(len(self.layout.parts), np.inf)
        for n, wall in self.walls.items():
            part = self.layout.parts[n]
            shear_span = abs(triangle.moments[n]).max() / max(abs(triangle.shears[n, 0]), 1.0)
            strength = rules.shear_strength(wall, self.load_on(part, self.live_share), float(shear_span))
            limits[n] = part.copies * max(strength, 1.0) * part.length
        return limits

    def _name_of(self, member: int) -> str:
        return self.members[member]

    def _hinge_maker(self) -> HingeMaker:
        return PlasticHingeMaker(self.description, self._plastic) if self._plastic else HingeMaker(self.description)

    @property
    def members(self) -> list[str]:
        """The members' names, in the order of an analysis's hinges."""
        return [part.name for part in self.layout.parts]

    @property
    def warnings(self) -> list[str]:
        """The ways in which the storeys' weights and the line loads disagreed, and what was done about each."""
        return list(contradictions(self.floors, self.description))

    @cached_property
    def doubts(self) -> list[Doubt]:
        """A doubt about each key that gives the members a strength or a behaviour that their sections do not."""
        maker = self._hinge_maker()
        kinds = {
            "beam" if part.is_beam else "column"
            for part in self.layout.parts
            if maker.exceeds_section(part, self.load_on(part, self.live_share))
        }
        excesses = [Doubt(f"frame.{kind}_strength", _EXCESS_STRENGTH.format(kind)) for kind in sorted(kinds)]
        openings = dict.fromkeys(large_openings(self.layout.parts))
        return [*excesses, *keys_for_studies(self.description), *openings]

    @property
    def yield_rotations(self) -> Array:
        """Each hinge's length times its yield curvature: by member, by end, and then anticlockwise and clockwise.

        A column's is that with no axial load. It raises `SolverError` if the frame cannot yield.
        """
        if self._obstacle:
            raise SolverError(self._obstacle)
        strengths, rotations = (self._laws[key].reshape(-1, 2, 2).copy() for key in ("f_y", "x_y"))
        for n, member in enumerate(self._members):
            if member["varies"]:
                sagging, hogging = (np.interp(0.0, member["loads"], row) for row in member["strengths"])
                strengths[n] = (hogging, sagging), (sagging, hogging)
                rotations[n] = strengths[n] / self._laws["k"][2 * n]
        return np.asarray(rotations + self._members["f_hinge"][:, None, None] * strengths)

    @cached_property
    def buckles(self) -> bool:
        """Whether P-delta leaves the elastic frame with no stiffness against sway."""
        try:
            self._stiffness(p_delta=True)
        except SolverError:
            return True
        return False

    def load_on(self, column: Part, live_share: float | None) -> float:
        """Return the weight that a `column` or one wall carries by its tributary length, with this `live_share`."""
        share = 1.0 if live_share is None else live_share
        walls = (part.wall for part in self.layout.parts if part.line == column.line and part.storey >= column.storey)
        own = sum(wall.dead + share * wall.live for wall in walls if wall) if column.wall else 0.0
        if column.line > len(self.layout.lines):
            return own
        carried = [(floor.dead_carried + floor.live_carried) / (floor.dead + floor.live) for floor in self.floors]
        above = (self.seismic_weights(live_share) * carried)[column.storey - 1 :]
        return own + float(above.sum() * self.layout.shares[column.line - 1])

    def seismic_weights(self, live_share: float | None) -> Array:
        """Return this frame's weight at each floor, in N, with this `live_share` of the live load; None is all."""
        return np.array([floor.storey.seismic_weight(live_share) / self.description.count for floor in self.floors])

    def first_order_period(self, live_share: float | None) -> float:
        """Return the longest period in seconds, without P-delta, for the weights with this `live_share`."""
        return float(self._modes_with(self._masses(live_share), p_delta=False, count=1).periods[0])

    def weaker_pushover(self, forces: Array | None = None, drift: float | None = None) -> Analysis:
        """Push the frame to its drift limit in each sense, and return the weaker run or one that did not converge.

        Args:
            forces: the force at each floor, in N. Without them, the pattern is that of `pushover`.
            drift: the storey drift ratio at which to stop, in place of the frame's own limit.
        """
        forward, back = self._both_ways(forces, drift or self.description.drift_limit)
        for run in (forward, back):
            if run.status == "not-converged":
                return run
        # Round-off must not choose the sense in which a symmetric frame is shown.
        weaker = back if back.curve.peak < (1 - 1e-6) * forward.curve.peak else forward
        # A brittle failure in the stronger sense must not go unnamed.
        return replace(weaker, shear_failure=weaker.shear_failure or forward.shear_failure or back.shear_failure)

    def at_mechanism(self, forces: Array, drift: float) -> tuple[Array, Array, Array]:
        """Return the members' compression, sway shear and greater end moment at the end of a pushover.

        Each has a column for each sense. No wall fails in shear here, so these are the actions that it must withstand
        for the mechanism to form. It raises `SolverError` if either pushover gives no answer.

        Args:
            forces: the force at each floor, in N.
            drift: the storey drift ratio at which the mechanism is taken to have formed.
        """
        ductile = copy(self)
        ductile._shear_limits = Structure._shear_limits
        runs = ductile._both_ways(forces, drift)
        if reasons := [run.reason for run in runs if run.status == "not-converged"]:
            raise SolverError(reasons[0])
        compression, first, second = np.array([run.last_actions for run in runs]).T / self._copies
        shears = abs(first + second) / [[part.length] for part in self.layout.parts]
        return compression, shears, np.where(abs(first) >= abs(second), -first, second)

    @property
    def _copies(self) -> Array:
        """A column of how many members each part stands for, which turns its actions into those of one."""
        return np.array([[part.copies] for part in self.layout.parts])

    def breaks_under(self, shears: Array) -> NDArray[np.bool_]:
        """Return whether each member would fail in shear under its row of `shears`. Only a wall can."""
        lengths = np.array([[part.length] for part in self.layout.parts])
        limits = self._shear_limits if len(self._shear_limits) else np.inf
        return np.asarray((shears * self._copies * lengths).max(axis=1) >= limits)

    def _both_ways(self, forces: Array | None, drift: float) -> list[Analysis]:
        pattern = None if forces is None else [FORCE(force) for force in forces]
        return [self.pushover(pattern, drift=drift, reverse=reverse) for reverse in (False, True)]

    def end_moments(self, forces: Any) -> Quantity:
        """Return the elastic moments under horizontal forces alone, from which the hinges can be sized.

        There is a row for each of `members`, of the size of the moment at its left or lower hinge, and at the other.

        Args:
            forces: the force at each floor of this one frame, such as `["100 kN", "200 kN"]`.
        """
        moments = self.under_forces(values("forces", forces, FORCE)).moments
        return quantity(np.abs(moments[:, ::2]), MOMENT.dim)

    def under_gravity(self, case: GravityCase) -> Static:
        """Return the elastic response to one `case`: "D", "L", or "prestress" for its secondary actions."""
        if case == "prestress" and self.layout.rigid_floors and any(p.section.tendons for p in self.layout.parts):
            # A rigid floor would keep the beams from shortening.
            shares = {part.name: part.stiffness for part in self.layout.parts}
            free = PlaneFrame(self._building, stiffness=lambda p: shares[p.name], yields=False, rigid_floors=False)
            return free.under_gravity(case)
        return self._static(self._loading(case), p_delta=not self.buckles)

    def under_live_load_on(self, loaded: NDArray[np.bool_]) -> Static:
        """Return the elastic response to the live load on some of the beams.

        Args:
            loaded: a row for each floor, which says for each bay whether it is loaded.
        """
        return self._static(self._loading("L", loaded), p_delta=not self.buckles)

    def under_forces(self, forces: Array, *, p_delta: bool = True) -> Static:
        """Return the elastic response to horizontal forces. It raises `SolverError` if the frame buckles.

        Args:
            forces: the force at each floor, in N.
            p_delta: false for the first-order response, even if the frame has P-delta.
        """
        if p_delta and self.buckles:
            raise SolverError("the structure buckles under its own weight")
        count = len(self.layout.parts)
        return self._static(Loading(self._lateral(forces), np.zeros((count, 3)), np.zeros(count)), p_delta)

    def _masses(self, live_share: float | None) -> Array:
        return np.outer(self.seismic_weights(live_share) / GRAVITY, self.layout.sway_shares)

    def _member(self, part: Part, hinges: Hinges) -> Any:
        """Return the `MEMBER` record for the elastic length between the part's end springs."""
        member = np.zeros(1, MEMBER)[0]
        member["dofs"] = np.concatenate([self.layout.dofs[node] for node in part.nodes])
        member["T"] = rigid_end_transform(part)
        member["axial"] = part.EA / part.length
        # The springs' elastic flexibility is taken out, so that the whole member is as stiff as a plain beam.
        member["f_own"] = part.length / (3 * part.EI) - 1 / spring_stiffness(part) + part.shear_flexibility
        member["f_far"] = -part.length / (6 * part.EI) + part.shear_flexibility
        member["f_hinge"] = hinges.length / part.EI - 1 / spring_stiffness(part)
        if hinges.interaction:
            member["varies"] = 1
            member["loads"] = hinges.interaction.loads
            member["strengths"] = hinges.interaction.strengths
        return member

    def _pushed(self, pattern: Array, step: float, limit: float) -> Any:
        if self._obstacle:
            raise SolverError(self._obstacle)
        return super()._pushed(pattern, step, limit)

    def _loading(self, case: GravityCase, loaded: NDArray[np.bool_] | None = None) -> Loading:
        if case == "prestress":
            return prestress_loading(self.layout, self.description)
        return weight_loading(self.layout, self.floors, case, loaded)

    def _static(self, loading: Loading, p_delta: bool) -> Static:
        return static_response(
            self.layout, self._members["dofs"], self._members["T"], self._stiffness(p_delta).displacements, loading
        )


def _obstacle_to_yielding(parts: list[Part], hinges: list[Hinges | None]) -> str:
    """Return why the frame can have no pushover or time history, or nothing if it can."""
    for part, own in zip(parts, hinges, strict=True):
        if own is None and part.wall:
            return f"the strength of wall {part.name} is not known; give its vertical and horizontal bars"
        if own is None:
            return "a member's strength is not known; give its bars, or the frame's beam_strength and column_strength"
        if own.collapses:
            return f"beam {part.name} collapses under its dead and live load alone"
    return ""


def frame(project: Project, name: str) -> PlaneFrame:
    """Make a building's frame ready for modal, pushover and time history analysis.

    Args:
        project: the project, from `load`.
        name: the name of one of its buildings that has a frame.
    """
    return PlaneFrame(building_named(project, name))


def building_named(project: Project, name: str) -> Building:
    """Return the building of this `name` in the `project`, or raise `InputError`."""
    if name not in project.defined["building"]:
        raise InputError(f"there is no building named {name!r}")
    building: Building = project.defined["building"][name]
    return building

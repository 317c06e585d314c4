"""Loads a frame with a code's forces, and gives its building the stiffness, period and strength that follow."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from codecheck.calc.doubts import Doubt
from codecheck.members.building import LEEWAY, falls_short
from codecheck.model import Beam, Building, Column, Directed, Element, Project, along
from codecheck.model.base import listed
from codecheck.model.frames import CRACKED_BEAM, CRACKED_COLUMN
from codecheck.model.walls import StructuralWall
from codecheck.response.faces import at_the_faces, clear_parts
from codecheck.response.frame_statics import GRAVITY_CASES, Static
from codecheck.response.frames import PlaneFrame
from codecheck.response.patterns import live_load_patterns
from codecheck.units import FORCE, LINE_LOAD, TIME, Array, InputError

from .codes import find_code
from .frame_elements import FrameCases, FrameElements
from .frame_strength import ABOVE_THE_PUSHOVER, FrameStrength
from .frame_twist import FrameTwist
from .frame_walls import about_the_stiffness, with_walls


class LoadedFrame:
    """One model of a frame, under the forces of the code named `loading`, or under gravity alone if that is empty."""

    def __init__(
        self,
        project: Project,
        building: Building,
        model: PlaneFrame,
        strength: FrameStrength,
        twist: FrameTwist,
        loading: str,
    ) -> None:
        self._model = model
        self._strength = strength
        self._twist = twist
        self._frame = model.description
        self._project = project
        self._clear = clear_parts(model)
        assumed = (_modelling(model), twist.modelling, strength.modelling, _kept_as_given(building))
        self._building = building.changed(modelling=" ".join(filter(None, assumed)), doubts=tuple(strength.doubts))
        self._loading = loading
        self._gravity: dict[str, Static] = {case: model.under_gravity(case) for case in GRAVITY_CASES}
        if self._gravity["L"].axial.any():
            patterns = live_load_patterns(len(model.floors), len(self._frame.bays))
            self._gravity |= {name: model.under_live_load_on(loaded) for name, loaded in patterns.items()}

    def elements(self) -> list[tuple[str, Element]]:
        """Return the kind and the element for the building, and then for each of its members and joints."""
        loading = self._loading
        live_share = self._building.live_share(loading or None)
        # P-delta lengthens the period, which would lower the code's forces.
        period = TIME(self._model.first_order_period(live_share))
        periods, rules = self._along_x(self._building.period, period), self._strength.rules
        building = self._building if rules and not rules.takes_period else self._building.changed(period=periods)
        triangle = self._model.seismic_weights(live_share) * self._model.layout.levels[1:]
        forces = self._forces(loading, self._with_stiffnesses(building, triangle)) if loading else None
        cases = dict(self._gravity)
        if forces is not None and not self._model.buckles:
            cases["E"] = self._model.under_forces(self._twist.factor * forces)
        cases = {name: at_the_faces(static, self._model.layout.parts, self._clear) for name, static in cases.items()}
        pattern = triangle if forces is None else forces
        # A longer period raises the joints' dynamic magnification, so a short one that is typed is not used for it.
        longest = max(along(periods, "X") or period, period)
        maker = FrameElements(self._project, self._building, self._model, self._clear, self._strength)
        members = list(maker.under(FrameCases(cases, live_share, {}), longest, pattern))
        doubts = [*self._unlike_stiffnesses(pattern), *self._uncracked_members()]
        if loading and building is not self._building and (own := along(periods, "X") or 0) > LEEWAY * period:
            doubts.append(Doubt("period", f"period is {own / period:.2f} times that which the frame's analysis gives."))
        building = _doubting(self._with_stiffnesses(building, pattern), doubts)
        if rules and rules.for_members:
            complete = rules.for_members(building)
            members = [(kind, complete(one) if isinstance(one, Beam | Column) else one) for kind, one in members]
        building = self._with_members(building, members)
        if loading:
            building = _doubting(self._with_strengths(building, pattern), self._strength.shear_failures)
        if walls := [wall for _, wall in members if isinstance(wall, StructuralWall)]:
            building = with_walls(building, self._model, walls, self._strength, pattern)
        return [("building", building), *members]

    def _uncracked_members(self) -> Iterator[Doubt]:
        """Yield a doubt for each typed stiffness that is well above a cracked one, unless the code expects that."""
        rules, frame = self._strength.rules, self._frame
        if not self._loading or (rules and rules.uncracked):
            return
        yield from about_the_stiffness(frame)
        for key, sections, cracked in (
            ("beam_stiffness", frame.beams, CRACKED_BEAM),
            ("column_stiffness", frame.columns, CRACKED_COLUMN),
        ):
            if max(listed(getattr(frame, key))) > LEEWAY * cracked and not any(section.tendons for section in sections):
                text = (
                    f"It is well above the {cracked:g} of a cracked member, which shortens the period and the drifts."
                )
                yield Doubt(f"frame.{key}", text)

    def _forces(self, loading: str, building: Building) -> Array | None:
        """Return the code's force on each floor of one frame, or None if the code lacks some input."""
        find_shears = find_code(loading).storey_shears
        if not find_shears:
            raise InputError(f"frame.loading: {loading} sets no earthquake forces")
        shears = find_shears(building, building.directions[0])
        if not shears or np.isnan(shears).any():
            return None
        return -np.diff(shears, append=0) / self._frame.count

    def _along_x(self, given: Directed[Any] | None, value: Any) -> Directed[Any]:
        """Return `given`, with `value` along X if it has none."""
        return Directed.model_construct(
            X=along(given, "X") or value, Y=along(given, "Y"), differs=len(self._building.directions) == 2
        )

    def _stiffnesses(self, forces: Array, p_delta: bool) -> Sequence[float | None]:
        """Return each storey's shear over its drift under `forces`, for all the frames together."""
        if p_delta and self._model.buckles:
            return [None] * len(forces)
        drifts = np.diff(self._model.under_forces(forces, p_delta=p_delta).floors, prepend=0)
        return [LINE_LOAD(k) for k in self._frame.count * _storey_shears(forces) / drifts]

    def _with_stiffnesses(self, building: Building, forces: Array) -> Building:
        first_order = self._stiffnesses(forces, p_delta=False)
        second_order = self._stiffnesses(forces, p_delta=True) if self._frame.p_delta else first_order
        storeys = tuple(
            storey.changed(
                stiffness=self._along_x(storey.stiffness, second),
                first_order_stiffness=None if along(storey.stiffness, "X") else first,
            )
            for storey, first, second in zip(building.storeys, first_order, second_order, strict=True)
        )
        return building.changed(storeys=storeys)

    def _unlike_stiffnesses(self, forces: Array) -> Iterator[Doubt]:
        """Yield a doubt for each storey whose typed stiffness differs from the frame's under these `forces`.

        Too much stiffness hides drift, and too little can hide a soft storey elsewhere or lengthen the period.
        """
        given = [along(storey.stiffness, "X") for storey in self._building.storeys]
        found = self._stiffnesses(forces, self._frame.p_delta) if any(given) else ()
        for i, (own, analysed) in enumerate(zip(given, found, strict=False), 1):
            if own and analysed and falls_short(min(own, analysed), max(own, analysed)):
                key = f"storeys[{i}].stiffness"
                yield Doubt(key, f"{key} is {own / analysed:.2f} times that which the frame's analysis gives.")

    def _with_strengths(self, building: Building, forces: Array) -> Building:
        """Give each storey its shear at the pushover's peak. If there is no peak, the frame's own result says why."""
        if (pushover := self._strength.pushover(forces)) is None:
            return building
        peak = pushover.factor * max(map(abs, pushover.shear))
        strengths = self._frame.count * peak * _storey_shears(forces) / forces.sum()
        storeys = tuple(
            storey.changed(strength=self._along_x(storey.strength, FORCE(strength) if strength else None))
            for storey, strength in zip(building.storeys, strengths, strict=True)
        )
        doubts = (
            Doubt(f"storeys[{i}].strength", ABOVE_THE_PUSHOVER.format(i, own / pushed))
            for i, (storey, pushed) in enumerate(zip(building.storeys, strengths, strict=True), 1)
            if (own := along(storey.strength, "X")) and pushed and falls_short(pushed, own)
        )
        return _doubting(building.changed(storeys=storeys, pushover=pushover), doubts)

    def _with_members(self, building: Building, members: list[tuple[str, Element]]) -> Building:
        def in_storey(kind: type[Beam] | type[Column], number: int) -> tuple[Element, ...]:
            own = tuple(member for _, member in members if isinstance(member, kind) and member.storey == str(number))
            return own * self._frame.count

        storeys = tuple(
            storey.changed(
                columns=self._along_x(storey.columns, in_storey(Column, number)),
                beams=self._along_x(storey.beams, in_storey(Beam, number)),
            )
            for number, storey in enumerate(building.storeys, 1)
        )
        return building.changed(storeys=storeys)


def _modelling(model: PlaneFrame) -> str:
    """Return what the analysis assumes about stiffness, in words."""

    def shares(kind: str) -> str:
        own = sorted({f"{part.stiffness:.2f}" for part in model.layout.parts if part.kind == kind}) or [
            "have been replaced by walls"
        ]
        return own[0] if len(own) == 1 else f"{own[0]} to {own[-1]}"

    joints = "rigid" if model.description.rigid_ends else "as flexible as the members"
    beams, columns = shares("beam"), shares("column")
    text = (
        f"The frame's beams have {beams} of their gross stiffness and its columns {columns}. Its joints are {joints}."
    )
    walls = (
        f" Its walls have {shares('wall')}, in flexure and in shear, and stand on fixed bases. Its floors are rigid."
    )
    return text + walls if model.walls else text


def _kept_as_given(building: Building) -> str:
    """Return what the storeys give in place of the analysis, in words."""
    keys = [key for key in ("stiffness", "strength") if any(along(getattr(s, key), "X") for s in building.storeys)]
    return f"A storey's own {' and '.join(keys)} is used in place of the frame's, where it is given." if keys else ""


def _doubting(building: Building, doubts: Iterable[Doubt]) -> Building:
    return building.changed(doubts=(*building.doubts, *doubts))


def _storey_shears(forces: Array) -> Array:
    return np.cumsum(forces[::-1])[::-1]

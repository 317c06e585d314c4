"""Turns an analysed frame into the beams, columns, walls and joints that are checked."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from codecheck.model import Beam, Building, Column, Element, Joint, Loads, Project
from codecheck.model.actions import EVERY_KEY, LoadCase
from codecheck.model.frames import of_storey
from codecheck.model.walls import StructuralWall
from codecheck.response.frames import PlaneFrame, Static
from codecheck.response.layout import Part
from codecheck.units import FORCE, LENGTH, MOMENT, Array

from .frame_strength import FrameStrength

_ENDS = [0, 2]
_ENDS_AND_MIDDLE = [0, 1, 2]


def _without_round_off(actions: Any) -> Any:
    """Set tiny `actions` to zero. One that symmetry makes zero leaves the solver as a millionth of a newton or so."""
    return np.where(abs(actions) < 1e-3, 0.0, actions)


class FrameElements:
    """Makes the elements of one `model` of a `building`'s frame. `clear` holds its members from face to face."""

    def __init__(
        self, project: Project, building: Building, model: PlaneFrame, clear: Sequence[Part], strength: FrameStrength
    ) -> None:
        self._tables = project._tables
        self._building = building
        self._model = model
        self._frame = model.description
        self._clear = clear
        self._strength = strength

    def under(self, cases: "FrameCases", period: float | None, forces: Array) -> Iterator[tuple[str, Element]]:
        """Yield each beam and each storey of a wall, and each column after the joint at its top.

        Args:
            cases: the frame's response to each load case.
            period: the period that sets the joints' dynamic magnification.
            forces: the force at each floor, whose pattern is pushed to find the actions at the mechanism.
        """
        walls: dict[int, StructuralWall] = {}
        joints: dict[tuple[int, int], Joint] = {}
        layout, at_mechanism = self._model.layout, self._strength.mechanism_keys(forces)
        for n, part in enumerate(self._clear):
            if part.is_beam:
                # The checks find a beam's shear from its section, which knows nothing of a strength that is given.
                shears = at_mechanism[n].get("mechanism_shear", ()) if self._frame.beam_strength else ()
                beam = Beam.model_construct(
                    **self._identity("beam", part.name, part.storey),
                    section=part.section,
                    midspan_section=of_storey(self._frame.midspans, part.storey),
                    cutoffs=self._frame.cutoffs,
                    loads=cases.loads(n, _ENDS_AND_MIDDLE),
                    clear_span=LENGTH(part.length),
                    transfer=self._frame.transfer,
                    mechanism_shear=shears,
                )
                yield "beam", beam
                continue
            if part.wall:
                walls[part.wall.entry] = self._model.walls[n].changed(
                    below=walls.get(part.wall.entry),
                    loads=cases.loads(n, _ENDS),
                    displacement=self._displacement(self._model.walls[n], cases),
                    **at_mechanism[n],
                )
                yield "wall", walls[part.wall.entry]
                continue
            bottom, top = part.nodes
            joints[top] = self._joint(n, cases, period)
            meeting = (layout.parts[m] for node in part.nodes for m in layout.meeting[node])
            column = Column.model_construct(
                **self._identity("column", part.name, part.storey),
                section=part.section,
                loads=cases.loads(n, _ENDS),
                clear_height=LENGTH(part.length),
                joints=tuple(joints[node] for node in (bottom, top) if node in joints),
                girders=tuple(f"{self._building.name}/{other.name}" for other in meeting if other.is_beam),
                **at_mechanism[n],
            )
            yield "joint", joints[top]
            yield "column", column

    def _displacement(self, wall: StructuralWall, cases: "FrameCases") -> float | None:
        """Return the code's design displacement of a wall's top, or that of the wall's table if it is more."""
        find_factor = self._strength.wall_rules.displacement_factor
        if not (find_factor and wall.storeys and "E" in cases.statics and (factor := find_factor(self._building, "X"))):
            return wall.displacement
        return LENGTH(max(factor * cases.statics["E"].floors[wall.storeys - 1], wall.displacement or 0))

    def _joint(self, below: int, cases: "FrameCases", period: float | None) -> Joint:
        """Return the joint at the top of the column whose index is `below`."""
        frame, layout = self._frame, self._model.layout
        column = self._clear[below]
        meeting = layout.meeting[column.nodes[1]]
        in_beams = [n for n in meeting if self._clear[n].is_beam]
        beams = [self._clear[n] for n in in_beams]
        above = next((n for n in meeting if n != below and not self._clear[n].is_beam), None)
        heights = np.diff(layout.levels)[column.storey - 1 : column.storey + 1]
        return Joint.model_construct(
            **self._identity("joint", f"J{column.storey}-{column.line}", column.storey),
            column=column.section,
            column_above=None if above is None else self._clear[above].section,
            beams=tuple(beam.section for beam in beams),
            shear_span=tuple(LENGTH(beam.length / 2) for beam in beams),
            column_height=LENGTH(heights.mean()),
            roof=above is None,
            hinges=frame.roof_hinges if above is None else "beam",
            loads=None if above is None else cases.axial_loads(above),
            loads_below=cases.axial_loads(below),
            beam_loads=tuple(cases.end_shears(n, column.nodes[1] == self._clear[n].nodes[0]) for n in in_beams),
            column_shares=cases.column_shares(self._clear, below, above),
            concrete=of_storey(frame.joint_concrete, column.storey),
            hoops=of_storey(frame.joint_hoops, column.storey),
            hoopless=bool(frame.joint_hoops) and of_storey(frame.joint_hoops, column.storey) is None,
            hook_projection=frame.hook_projection if len(beams) == 1 else None,
            tendon_anchorage=frame.tendon_anchorage,
            storeys=len(self._building.storeys),
            period=period,
        )

    def _identity(self, kind: str, name: str, storey: int) -> dict[str, Any]:
        """Return the fields that every element of the frame has."""
        return {
            "name": f"{self._building.name}/{name}",
            "made_by": self._building.name,
            "storey": str(storey),
            "codes": self._tables.get(kind, {}),
        }


class FrameCases(NamedTuple):
    """The frame's response to each load case, and the share of the live load that is in its seismic weight.

    `made` starts empty, and keeps the columns' axial loads once they have been worked out.
    """

    statics: Mapping[str, Static]
    live_share: float | None
    made: dict[int, Loads]

    def axial_loads(self, n: int) -> Loads:
        """Return the axial loads of column `n`, which the joints at its two ends share."""
        if n not in self.made:
            self.made[n] = self.loads(n, [])
        return self.made[n]

    def loads(self, n: int, stations: list[int]) -> Loads:
        """Return the actions of member `n` at `stations`, in each case that has any load."""
        used: dict[str, Any] = {
            name: LoadCase.model_construct(
                EVERY_KEY,
                axial_load=(FORCE(_without_round_off(static.axial[n])),),
                moment=tuple(map(MOMENT, _without_round_off(static.moments[n, stations]))),
                shear=tuple(map(FORCE, _without_round_off(static.shears[n, stations]))),
                **self._facts(name),
            )
            for name, static in self.statics.items()
            if static.floors.any() or static.axial.any()
        }
        return Loads.model_construct(**used)

    def end_shears(self, n: int, at_end_1: bool) -> Loads:
        """Return the dead and live shears that beam `n` puts on the column at one of its ends, downwards positive."""
        shears = {name: self.statics[name].shears[n] for name in ("D", "L")}
        cases: dict[str, Any] = {
            name: LoadCase.model_construct(shear=(V[0] if at_end_1 else -V[2],), **self._facts(name))
            for name, V in shears.items()
        }
        return Loads.model_construct(**cases)

    def _facts(self, name: str) -> dict[str, Any]:
        """Return the keys of the load case `name` other than its actions. Any case of no standard name is a pattern."""
        if name not in Loads.model_fields:
            return {"type": "live", "pattern": True}
        return {"live_share": self.live_share} if name == "L" and self.live_share is not None else {}

    def column_shares(self, parts: Sequence[Part], below: int, above: int | None) -> tuple[float, float] | None:
        """Return the share of the beams' earthquake moment that each of two columns takes at the joint's centre."""
        if above is None or "E" not in self.statics:
            return None
        moments, shears = self.statics["E"].moments, self.statics["E"].shears
        at_top = moments[below, 2] + shears[below, 2] * parts[below].offsets[1]
        at_bottom = moments[above, 0] - shears[above, 0] * parts[above].offsets[0]
        beams = at_top - at_bottom
        return (abs(at_top / beams), abs(at_bottom / beams)) if beams else None

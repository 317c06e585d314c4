"""The axial load that a frame's columns carry when all the beams above them hinge."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, TypeVar, cast

import numpy as np

from codecheck.calc import Result
from codecheck.calc.checkers import Store
from codecheck.members.beams_above import hinging_shears, loads_from_shears
from codecheck.members.columns import Columns
from codecheck.members.joints import Joints
from codecheck.members.sections import Sections
from codecheck.members.strength import Bent
from codecheck.members.theory import Theory
from codecheck.model import Building, Column, Element, Joint, Loads, Section
from codecheck.model.actions import LoadCase
from codecheck.model.frames import Frame, of_storey
from codecheck.model.sways import BeamsOver
from codecheck.units import FORCE, Array

from .options import AxialLoadOptions

E = TypeVar("E", bound=Element)

CASE = "Eo"
_PLACE = re.compile(r"[CJ](\d+)-(\d+)")  # a frame names its columns and joints by storey and grid line
_WORKED_OUT = (
    f"Case {CASE} is the earthquake with the axial load from the overstrength of the beams above: the sum over those "
    "floors of each beam's two overstrength moments over its clear span, which the 2006 edition reduces by 1.5 % for "
    "each floor, to no less than 70 % (unconfirmed)."
)
_AS_GIVEN = (
    "The axial load is taken as given, but capacity design needs that from the overstrength of the beams above. "
    "If it includes that, set overstrength_axial_load = true."
)


@dataclass(frozen=True, eq=False)
class BeamsAbove:
    """How one edition adds up the shears of the beams above a column.

    Args:
        theory: how the beams' overstrength is found.
        reduction: gives the factor on the sum, from the number of floors in it.
    """

    theory: Theory
    reduction: Callable[[int], float]

    def loading(self, element: E, buildings: Sequence[Building]) -> E:
        """Return a frame's column or joint with one more earthquake case, and any other element as it is."""
        if not isinstance(element, Column | Joint):
            return element
        if element.beams_over:
            return cast(E, self._in_a_whole_building(element))
        building = next((one for one in buildings if one.frame and one.made(element)), None)
        if building is None or not (place := _PLACE.fullmatch(element.name.rpartition("/")[2])):
            return element
        storey, line = map(int, place.groups())
        here = self._with_case(element.loads, building, storey + isinstance(element, Joint), line)
        if isinstance(element, Joint):
            return element.changed(loads=here, loads_below=self._with_case(element.loads_below, building, storey, line))
        return element.changed(loads=here, joints=tuple(self.loading(joint, buildings) for joint in element.joints))

    def _in_a_whole_building(self, element: Any) -> Any:
        over = element.beams_over
        if isinstance(element, Joint):
            if (key := (self, id(element))) not in over.memo:  # two columns share it
                below, above = self._with_cases(element.loads_below, over), self._with_cases(element.loads, over.above)
                over.memo[key] = element, element.changed(loads=above, loads_below=below)
            return over.memo[key][1]
        joints = tuple(map(self._in_a_whole_building, element.joints))
        return element.changed(loads=self._with_cases(element.loads, over), joints=joints)

    def _with_cases(self, loads: Loads | None, over: BeamsOver | None) -> Loads | None:
        """Add a case for each direction, with its greatest moments. The beams of both directions hinge together."""
        if loads is None or over is None:
            return loads
        load = self.reduction(over.floors) * float(abs(self._summed(over)).max(axis=1).sum())
        strongest = {case.direction: case for case in sorted(loads.of_type("E").values(), key=_bending)}
        if math.isnan(load) or not strongest:
            return loads
        return loads.changed(
            **{
                CASE + (direction or "").lower(): case.changed(
                    axial_load=(FORCE(math.copysign(load, case.axial_load[0])),), concurrent=0.0
                )
                for direction, case in strongest.items()
            }
        )

    def _summed(self, over: BeamsOver) -> Array:
        """Return the compression from all the beams over a column, for each direction and each sense of sway."""
        if (self, over) not in over.memo:
            found = self._summed(over.above).copy() if over.above else np.zeros((2, 2))
            for beam, sway in product(over.here, (0, 1)):
                sags = (beam.side > 0) == bool(sway)
                moments = self._hinge(beam.near, sags, over) + (
                    self._hinge(beam.far, not sags, over) if beam.far else 0
                )
                found[int(beam.across), sway] += moments / beam.span * (-1 if sags else 1)
            over.memo[self, over] = found
        return np.asarray(over.memo[self, over])

    def _hinge(self, beam: Section, sagging: bool, over: BeamsOver) -> float:
        if (key := (self, id(beam), sagging)) not in over.memo:
            over.memo[key] = Bent(Sections.of([beam], Store()), self.theory, sagging, "code").moment().value
        return float(over.memo[key])

    def _with_case(self, loads: Loads | None, building: Building, storey: int, line: int) -> Loads | None:
        if loads is None or loads.E is None or building.frame is None:
            return loads
        shears = self._shears(building.frame, [one.height for one in building.storeys])[storey - 1 :]
        # The forces of case E act to the right. A joint at the roof has no floors above it.
        load = self.reduction(len(shears)) * float(loads_from_shears(shears)[0, line - 1]) if len(shears) else 0.0
        if math.isnan(load):
            return loads
        case = loads.E.changed(axial_load=(FORCE(load),), type="earthquake", concurrent=0.0)
        return loads.changed(**{CASE: case})

    def _shears(self, frame: Frame, heights: list[float]) -> Array:
        """Return, for each floor, the shear from hinges in each bay."""
        store = Store()
        hinges = {key: self._both_hinges(beam, store) for key, beam in {id(one): one for one in frame.beams}.items()}
        by_storey = [hinges[id(of_storey(frame.beams, storey))] for storey in range(1, len(heights) + 1)]
        return hinging_shears(frame, by_storey, frame.wall_storeys(heights))

    def _both_hinges(self, beam: Section, store: Store) -> float:
        section = Sections.of([beam], store)
        return sum(float(Bent(section, self.theory, sagging, "code").moment().value) for sagging in (True, False))


def _bending(case: LoadCase) -> float:
    return sum(map(abs, case.moment + case.moment_y))


def _has_the_case(element: Column | Joint) -> bool:
    loads = (element.loads_below or element.loads) if isinstance(element, Joint) else element.loads
    return loads is not None and not {CASE, f"{CASE}x", f"{CASE}y"}.isdisjoint(loads.model_extra or ())


def noting_its_axial_load(result: Result, element: Columns | Joints, options: AxialLoadOptions) -> Result:
    """Return a result of capacity design, saying whether its axial load comes from the beams' overstrength."""
    if element.read(_has_the_case).same(bool):
        return result.noting(_WORKED_OUT, "assumption")
    return result if options.overstrength_axial_load else result.noting(_AS_GIVEN, "warning")

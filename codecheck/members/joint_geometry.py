"""A group of joints seen from one direction: their members, their sizes and their concrete."""

from collections.abc import Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, Literal

import numpy as np

from codecheck.calc import Expr, Symbol, assuming, given, maximum, minimum, sqrt
from codecheck.calc.absences import NOT_SOLID
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed_label
from codecheck.calc.sheet import Absent
from codecheck.model import Concrete, Joint, Section
from codecheck.model.joints import Framing
from codecheck.units import LENGTH, STRESS

from .elements import Elements, Place
from .many import Many
from .sections import Sections, bars_key, steel_depths


def _core_height(beams: tuple[Section, ...]) -> float | Absent:
    depths = steel_depths(*beams)
    return max(depths) - min(depths) if len(depths) > 1 else Absent(f"top and bottom {bars_key(beams[0])}")


class JointGeometry(Elements[Joint]):
    """The column has its depth along the beams. A solid circular one stands in as the square of equal area."""

    kind = "joint"

    @staticmethod
    def places_on(element: Joint) -> Sequence[Place]:
        return [Place("", element.column, "joint")]

    @staticmethod
    def works_across(element: Joint) -> bool:
        return element.two_way is not None

    @property
    def location(self) -> str | None:
        return "Y" if self.across else "X" if self.two_way else None

    def key(self, name: str) -> str:
        """Return the key that gives `name` for this direction."""
        return f"two_way.{name}" if self.across else name

    @cached_property
    def two_way(self) -> bool:
        return self.read(self.works_across).same(bool)

    @cached_property
    def roof(self) -> bool:
        return self.values_of("roof").same(bool)

    @property
    def interior(self) -> bool:
        return len(self.beams) == 2

    @cached_property
    def framing(self) -> Many[Framing]:
        """How the beams of this direction meet the column."""
        return self._framing(self.across)

    def framing_value(self, key: str) -> Many[Any]:
        """Return each joint's value of one `key` of its framing in this direction."""
        return self.framing.each(attrgetter(key)) if self.across else self.values_of(key)

    def _framing(self, across: bool) -> Many[Framing]:
        return self._of_batch(("framing", across), lambda joint: (joint.two_way or Framing()) if across else joint)

    def _beams(self, across: bool) -> list[Sections]:
        def own(joint: Joint) -> tuple[Section, ...]:
            return joint.transverse_beams if across else joint.beams

        def beam(n: int) -> Sections:
            # A joint with fewer beams is in another group, so any section may fill its row.
            return self._sections(f"beam {n} {across}", lambda joint: (*own(joint), joint.column, joint.column)[n])

        return [beam(n) for n in range(self._of_batch(("beams", across), lambda joint: len(own(joint))).same(int))]

    @cached_property
    def beams(self) -> list[Sections]:
        return self._beams(self.across)

    @cached_property
    def transverse_beams(self) -> list[Sections]:
        return self._beams(not self.across)

    @cached_property
    def beam_pairs(self) -> Many[tuple[Section, ...]]:
        """Each row's beams together."""
        first, last = self.beams[0], self.beams[-1]
        _, rows, index = np.unique(first.index * len(last.items) + last.index, return_index=True, return_inverse=True)
        pairs = zip(*([beam.items[n] for n in beam.index[rows].tolist()] for beam in self.beams), strict=True)
        return Many(list(pairs), index, first.store)

    def _seen(self, column: Sections) -> Sections:
        return column.turned if self.across else column

    @cached_property
    def column(self) -> Sections:
        return self._seen(self._sections("column", lambda joint: joint.column))

    @cached_property
    def own_concrete(self) -> Many[Concrete] | None:
        """The concrete that the joint is said to be cast in, if any."""
        return self.read(_own_concrete).optional(lambda concrete: concrete)

    @cached_property
    def fc(self) -> Input:
        """The strength of the joint's own concrete, or else of the column's."""
        own = self.own_concrete
        return self.column.fc if own is None else own.quantity(STRESS, lambda concrete: concrete.fc)

    def _side(self, name: str, side: Input) -> Input | Symbol:
        if self.column.is_hollow:
            return Input.lacking(NOT_SOLID, LENGTH.dim)
        if not self.column.is_round:
            return side
        square = given(name, sqrt(self.column.A_g).value, LENGTH, "side of the equivalent square")
        return assuming(square, "The circular column is taken as the square of equal area.")

    @cached_property
    def b_c(self) -> Input | Symbol:
        return self._side("b_c", self.column.b)

    @cached_property
    def h_c(self) -> Input | Symbol:
        return self._side("h_c", self.column.h)

    @cached_property
    def b_w(self) -> Input:
        """The width of the narrower beam."""
        if any(beam.is_hollow for beam in self.beams):
            return Input.lacking(NOT_SOLID, LENGTH.dim)
        return Input(minimum(*(beam.b for beam in self.beams)).value, LENGTH.dim)

    @cached_property
    def h_b(self) -> Input:
        """The depth of the deeper beam."""
        return Input(maximum(*(beam.h for beam in self.beams)).value, LENGTH.dim)

    @cached_property
    def e(self) -> Input:
        return self.framing_value("eccentricity").quantity(LENGTH, float)

    @cached_property
    def core_height(self) -> Symbol:
        height = self.beam_pairs.quantity(LENGTH, _core_height)
        return given("j_b", height, LENGTH, "distance between the beam's top and bottom steel")

    def covered_faces(self, share: float, of: Literal["sides", "area", "width"] = "sides") -> tuple[int, int]:
        """Return how many faces, in line with the beams and across them, are covered by a beam.

        Args:
            share: how much of a face the beam must cover.
            of: whether that is a share of both of the face's sides, of its area, or of its width alone.
        """
        depth = maximum(*(beam.h for beam in (*self.beams, *self.transverse_beams)))

        def count(beams: list[Sections], face: Expr, framing: Many[Framing]) -> int:
            e = framing.quantity(LENGTH, lambda one: one.eccentricity)
            covered = np.zeros(len(self.owners), np.intp)
            for beam in (beam for beam in beams if not beam.is_hollow):
                overlap = minimum(face / 2, e + beam.b / 2) - maximum(-face / 2, e - beam.b / 2)
                wide, deep = overlap / face, beam.h / depth
                covered += ({"sides": minimum(wide, deep), "area": wide * deep, "width": wide}[of] >= share).value
            return agreed_label(covered)

        across = (
            count(self.transverse_beams, self.column.h, self._framing(not self.across)) if self.transverse_beams else 0
        )
        return count(self.beams, self.column.breadth, self.framing), across


def _own_concrete(joint: Joint) -> Concrete | None:
    return joint.concrete

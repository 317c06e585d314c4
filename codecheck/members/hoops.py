"""The transverse steel of a group of rows, as clause arguments that name whatever is missing."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from codecheck.calc import Expr, Result, Symbol, assuming, decided, given, need, not_checked, sqrt, step
from codecheck.calc.absences import NEEDS_HOOPS, NO_HOOPS
from codecheck.calc.expression import Input
from codecheck.calc.layout import STRAIGHT_LEGS
from codecheck.calc.sheet import Absent, doubting, missing
from codecheck.model import Hoops, Section
from codecheck.units import AREA, LENGTH, NUMBER, STRESS, Kind

from .legs import HeldBars, held_bars, is_counted, most_bars_on_a_face, with_inner_bars
from .many import Many
from .sections import Sections, bars_key, sized_bars_key

OTHER_SHAPES = "The clause covers rectangular and circular columns only."
_LEAST_GAP = "20 mm"  # for a bar to pass between two legs
_TOO_FEW_BARS = (
    "More legs are counted than there are bars on a face for them to hold. Check hoops.legs, and hoops.cross_legs, "
    "which is as many unless it is given."
)
FaceName: TypeAlias = Literal["top", "bottom", "left", "right"]
TOP_AND_BOTTOM: tuple[FaceName, ...] = ("top", "bottom")
EVERY_FACE: tuple[FaceName, ...] = ("top", "bottom", "left", "right")


class Restrained(NamedTuple):
    """The bars that the busiest leg of one face keeps from buckling."""

    A_b: Input
    fy: Input


@dataclass(frozen=True)
class HoopSets:
    """The hoops round each row's `section`; `hoops` is None if there are `none`, or they were not given.

    Legs run along the section's depth. A result that needs the sizes of hoops of which there are none fails.
    """

    hoops: Many[Hoops] | None
    section: Sections
    assumption: str = ""
    none: bool = False

    @classmethod
    def of(cls, section: Sections) -> "HoopSets":
        """Return the sections' own hoops."""
        return cls(section.optional(lambda one: one.hoops), section, none=section.is_hoopless)

    @property
    def _key(self) -> str:
        return NO_HOOPS if self.none else "hoops"

    def unchecked(self, rule: Callable[..., Result], reason: str) -> Result:
        """Return the result of a `rule` that demands hoops, and cannot be worked for `reason`. With none, it fails."""
        return decided(rule, False, NEEDS_HOOPS) if self.none else not_checked(rule, reason)

    def _quantity(self, kind: Kind, read: Callable[[Hoops], float | Absent]) -> Input:
        return Input.lacking(self._key, kind.dim) if self.hoops is None else self.hoops.quantity(kind, read)

    @cached_property
    def fyh(self) -> Input:
        return self._quantity(STRESS, lambda hoops: hoops.steel.fy)

    @cached_property
    def s(self) -> Input:
        """The spacing; that in the end regions, if it differs elsewhere."""
        return self._quantity(LENGTH, lambda hoops: hoops.spacing)

    @cached_property
    def d_h(self) -> Input:
        return self._quantity(LENGTH, lambda hoops: hoops.d_h)

    @cached_property
    def leg_area(self) -> Input:
        return self._quantity(AREA, lambda hoops: hoops.area)

    @cached_property
    def length(self) -> Input:
        """The length of the end regions."""
        return self._quantity(LENGTH, lambda hoops: need(hoops.length, "hoops.length"))

    @cached_property
    def spacing_elsewhere(self) -> Input:
        return self._quantity(LENGTH, lambda hoops: need(hoops.spacing_elsewhere, "hoops.spacing_elsewhere"))

    @cached_property
    def vary(self) -> bool:
        """Whether the hoops change along the member."""
        return self.hoops is not None and self.hoops.same(lambda hoops: bool(hoops.spacing_elsewhere or hoops.length))

    @cached_property
    def widest_spacing(self) -> Input | Symbol:
        if self.vary and not self.spacing_elsewhere.given:
            s = given("s", self.s, LENGTH, "hoop spacing")
            return doubting(s, "With no hoops.spacing_elsewhere, this holds only for the end regions.")
        return self._quantity(LENGTH, lambda hoops: max(hoops.spacing, hoops.spacing_elsewhere or 0))

    @cached_property
    def turned(self) -> "HoopSets":
        """The same hoops, seen from the section's other direction."""
        return HoopSets(self.hoops and self.hoops.kept(Hoops.turned), self.section.turned, self.assumption, self.none)

    def both_ways(self) -> list[tuple[str, "HoopSets"]]:
        """Return a rectangle's hoops as they stand and, if that differs, turned; each with the name of its legs."""
        square = self.section.same(lambda section: section.width == section.depth)
        if square and (self.hoops is None or self.hoops.same(lambda hoops: hoops.legs == hoops.legs_across)):
            return [("", self)]
        return [("legs along the depth", self), ("legs across the depth", self.turned)]

    def area(self, name: str = "A_sh") -> Symbol:
        """Return the area of one set's legs along the depth. Each diamond adds the component of its inclined legs."""
        if self.hoops is None:
            return missing(self._key, AREA.dim, name, "area of one set of legs")
        if self.section.is_hollow:
            area = self._area_of(given("n_legs", 2, NUMBER, "legs that a diameter cuts"), name)
            return assuming(area, "A hollow circle has two legs, as no other can cross its hole.")
        straight = self._quantity(NUMBER, lambda hoops: hoops.legs)
        legs: Expr = straight
        meaning = "legs that a diameter cuts" if self.is_spiral or self.section.is_round else STRAIGHT_LEGS
        if diamonds := self.hoops.same(lambda hoops: hoops.diamonds):
            cover = self.section.quantity(LENGTH, lambda section: section.cover or 0)
            width, depth = (side - 2 * cover - self.d_h for side in (self.section.b, self.section.h))
            legs = straight + 2 * diamonds * depth / sqrt(width**2 + depth**2)
            meaning = "legs in one set, with diamonds"
        crowded = (straight > 2) & (straight * (self.d_h + _LEAST_GAP) > self.section.b)
        count = given("n_legs", legs.value, NUMBER, meaning)
        doubting(count, "There is no room for so many legs across the width; check hoops.legs.", when=crowded)
        if self.hoops.same(lambda hoops: hoops.legs > 2):
            doubting(
                count, _TOO_FEW_BARS, when=straight > self.section.kept(most_bars_on_a_face).quantity(NUMBER, float)
            )
        return self._area_of(count, name)

    def round_area(self, name: str = "A_sh") -> Symbol:
        """Return the area of the two legs that a diameter cuts from a spiral or a round hoop."""
        if self.hoops is None or self.hoops.same(lambda hoops: (hoops.legs, hoops.diamonds) == (2, 0)):
            return self.area(name)
        area = self._area_of(given("n_legs", 2, NUMBER, "legs that a diameter cuts"), name)
        return assuming(area, "A spiral or a round hoop has two legs; the other legs given are not counted.")

    def _area_of(self, legs: Symbol, name: str) -> Symbol:
        size = self.hoops.items[0].size if self.hoops else ""  # it is printed only for one row
        one_leg = given("A_leg", self.leg_area, AREA, f"area of one leg {size}".strip())
        area = step(name, legs * one_leg, "area of one set of legs")
        return assuming(area, self.assumption) if self.assumption else area

    @cached_property
    def A_v(self) -> Symbol:
        """The area of one set's legs that carry shear."""
        return self.round_area("A_v") if self.is_spiral else self.area("A_v")

    @cached_property
    def is_spiral(self) -> bool:
        return self.hoops is not None and self.hoops.same(lambda hoops: hoops.spiral)

    def _layout(self, with_diamonds: bool = True) -> tuple[int, int, float]:
        def layout(hoops: Hoops) -> tuple[int, int, float]:
            more = hoops.diamonds if with_diamonds else 0
            return hoops.legs + more, hoops.legs_across + more, float(hoops.d_h)

        return (2, 2, 0.0) if self.hoops is None else self.hoops.same(layout)

    def _held(self, with_diamonds: bool = True) -> Many[HeldBars]:
        return self.section.kept(held_bars, *self._layout(with_diamonds))

    def _gap(self, read: Callable[[HeldBars], float], kind: Kind = LENGTH) -> Input:
        if self.hoops is None:
            return Input.lacking(self._key, kind.dim)
        if key := self.section.cover.missing or self.section.same(_uncounted):
            return Input.lacking(key, kind.dim)
        return self._held().quantity(kind, read)

    def bar_gap(self, faces: tuple[FaceName, ...]) -> Input:
        """Return the greatest distance between held bars on any of `faces`."""
        return self._gap(lambda held: max(getattr(held, face).bar_gap for face in faces))

    def leg_gap(self, faces: tuple[FaceName, ...]) -> Input:
        """Return the greatest distance between legs on any of `faces`."""
        return self._gap(lambda held: max(getattr(held, face).leg_gap for face in faces))

    def free_gap(self, faces: tuple[FaceName, ...]) -> Input:
        """Return the greatest clear distance from a free bar to a held one beside it, on any of `faces`."""
        return self._gap(lambda held: max(getattr(held, face).free_gap for face in faces))

    def run(self, faces: tuple[FaceName, ...]) -> Input:
        """Return the most bar spacings from one held bar to the next, on any of `faces`."""
        return self._gap(lambda held: max(getattr(held, face).run for face in faces), NUMBER)

    @cached_property
    def held_count(self) -> Expr:
        """The number of bars round the perimeter that the straight legs hold. Diamonds are left out, which is safe."""
        if self.hoops is None or self.section.same(_uncounted):
            return self._quantity(NUMBER, lambda hoops: 2 * (hoops.legs + hoops.legs_across) - 4)
        return self._held(with_diamonds=False).quantity(NUMBER, lambda held: held.round_the_perimeter)

    def restrained(self, face: FaceName, reach: float = 0.0, *, all_round: bool = False) -> Restrained:
        """Return the area and strength of the bars that the busiest leg of `face` restrains.

        Args:
            face: the face whose bars would buckle outwards.
            reach: how far inside the hoop, in mm, the centre of a bar behind the face may be and still count.
            all_round: true if every face is checked, so that a bar on another face need not count on this one.
        """
        if key := self.section.same(lambda section: "" if section.web_layers else bars_key(section)):
            return Restrained(Input.lacking(key, AREA.dim), Input.lacking(key, STRESS.dim))
        loaded = self.section.kept(with_inner_bars, *self._layout(), reach, all_round)
        held = loaded.each(lambda faces: getattr(faces, face))
        return Restrained(held.quantity(AREA, lambda one: one.busiest), held.quantity(STRESS, lambda one: one.fy))

    def where_they_change(self, hinge_length: Result) -> Result:
        """Return a check of the hinge's length, which is only a figure if the hoops are the same all along."""
        if self.hoops is None or self.vary:
            return hinge_length
        return hinge_length.without_capacity().noting("The hoops are the same over the whole length.")


def _uncounted(section: Section) -> str:
    """Return the key to give if the places of a section's bars are not known."""
    return "" if is_counted(section) else sized_bars_key(section)


class Web(NamedTuple):
    """What resists shear at one place along a member: the section, and its hoops at the spacing `s` there."""

    section: Sections
    hoops: HoopSets
    s: Input | Symbol
    d: Input
    A_s: Input

    @property
    def fc(self) -> Input:
        return self.section.fc

    @property
    def b_w(self) -> Input:
        return self.section.b

    @property
    def A_v(self) -> Symbol:
        return self.hoops.A_v

    @property
    def fyh(self) -> Input:
        return self.hoops.fyh

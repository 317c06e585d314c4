"""What beams and columns both offer to a checker, which therefore never asks which of the two it has."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeAlias, TypeVar

from codecheck.calc import Expr, Provision, Result, Symbol, given, need
from codecheck.calc.expression import Input
from codecheck.calc.sheet import doubting
from codecheck.model import Beam, Column, Section
from codecheck.units import FORCE, LENGTH, MOMENT

from .action_sets import BETWEEN, END_1, MOMENT_Y, GivenSet
from .combinations import Combinations
from .elements import Elements, Place
from .hoops import HoopSets, Web
from .rows import sets_of
from .sections import Sections, negligible_size
from .span_rows import placed_rows, with_lengths_under_end_hoops
from .stations import Stations
from .theory import Level, Theory

if TYPE_CHECKING:
    from .joints import Joints

B = TypeVar("B", bound=Beam | Column)
Magnifier: TypeAlias = "Callable[[Joints], Expr | float]"  # on the moments that the beams of a joint deliver


class CapacityShear(NamedTuple):
    """The shear to design for, and the part of it that the earthquake causes."""

    total: Symbol
    earthquake: Symbol


class Zone(NamedTuple):
    """A length of a member that has its own section and hoop spacing."""

    name: str
    hinge: bool
    web: Web


def joined(*names: str) -> str:
    """Return the parts of a case's name as one."""
    return ", ".join(filter(None, names))


def given_sets(member: Beam | Column, moments: Sequence[tuple[float | None, float | None]]) -> list[GivenSet]:
    """Return a member's `combinations`, or else each of its axial loads with each pair of `moments` about its axes."""
    if member.combinations:
        if isinstance(member, Beam):
            sets = with_lengths_under_end_hoops(member, sets_of(placed_rows(member), member.length))
        else:
            sets = sets_of(member.combinations, member.length)
        return sorted(sets, key=_whatever_their_order)
    loads = dict.fromkeys(member.axial_load or (None,))
    names = ("least axial load", "greatest axial load") if len(loads) == 2 else ("",)
    return [
        GivenSet(name, (P, M, M_y, member.shear, member.shear_y, member.torsion))
        for name, P in zip(names, loads, strict=True)
        for M, M_y in moments
    ]


def peak_of_the_other_moment(member: Beam | Column, section: Section) -> list[Place]:
    """Return the place at which `moment_y` turns, if it may do so."""
    if not (member.loads and any(len(case.moment_y) == 3 for case in member.loads.cases.values())):
        return []
    return [Place("peak of moment_y", section, "span", peak_within=(0.0, 1.0), peak_of=MOMENT_Y)]


def _whatever_their_order(one: GivenSet) -> tuple[Any, ...]:
    """The first of two equal results governs, so the order in which they were typed must not be kept."""
    return one.label, one.acts_at, [(value is None, value or 0) for value in one.values]


def has_action(member: Beam | Column, action: str) -> bool:
    """Say whether a member is given more than a negligible amount of one action, such as "torsion"."""
    if member.loads:
        values = [value for case in member.loads.cases.values() for value in getattr(case, action)]
    else:
        values = [getattr(one, action, None) for one in member.combinations or (member,)]
    kind = FORCE if action.startswith("shear") else MOMENT
    return any(values) and max(abs(value or 0) for value in values) > negligible_size(member.section, kind.dim)


def _range_of_axial_load(member: Beam | Column) -> tuple[float, ...]:
    return member.axial_load if member.axial_load and member.axial_load[0] < member.axial_load[1] else ()


def lacking_shear(member: Beam | Column) -> list[Place]:
    """Return a place for each load case whose moment varies, and so has a shear, but which gives none."""
    cases = member.loads.cases if member.loads else {}
    least = negligible_size(member.section, MOMENT.dim)
    return [
        Place("", member.section, "end", senses=(), lacks=f"loads.{name}.{shear}")
        for moment, shear in (("moment", "shear"), ("moment_y", "shear_y"))
        if any(getattr(case, shear) for case in cases.values())
        for name, case in cases.items()
        if not getattr(case, shear) and (moments := getattr(case, moment)) and max(moments) - min(moments) > least
    ]


class Members(Elements[B]):
    """A group of beams, or of columns."""

    length_key: ClassVar[str]
    plane: ClassVar[str] = "frame"  # that in which `moment` acts
    carries_axial_load: ClassVar[bool]  # whether an axial load that is left out is missing, and not zero

    @staticmethod
    def length_of(element: B) -> float | None:
        return element.length

    @property
    def hinges(self) -> bool:
        """Whether hinges are expected at its ends."""
        return self.models.same(lambda member: member.hinges)

    @property
    def is_seismic(self) -> bool:
        """Whether it is part of the frame that resists the earthquake, and so needs capacity design."""
        raise NotImplementedError

    @cached_property
    def section(self) -> Sections:
        """The section; that at end 1, if the ends differ."""
        section = self._sections("section", lambda member: member.section)
        return section.turned if self.across else section

    @property
    def ends(self) -> list[tuple[str, Sections]]:
        """The section at each end with its name, or one with no name if the ends are alike."""
        return [("", self.section)]

    @cached_property
    def overstrength(self) -> Level:
        return self.models.same(lambda member: member.overstrength)

    @cached_property
    def clear_length(self) -> Symbol:
        key = self.length_key
        length = self.models.quantity(LENGTH, lambda member: need(member.length, key))
        l_n = given("l_n", length, LENGTH, key.replace("_", " "))
        stub = f"{key} is less than the depth. Check its unit, or give the whole length if this is part of a member."
        return doubting(l_n, stub, when=l_n < self.section.h)

    @cached_property
    def least_of_a_given_range(self) -> Input | None:
        """The least axial load, if it was given as one end of a range that acts with the same moments throughout."""
        ranges = self.read(_range_of_axial_load)
        return ranges.quantity(FORCE, lambda ends: ends[0]) if ranges.same(bool) else None

    def has_loads(self, letter: str) -> bool:
        """Say whether it is given load cases, with one of the type whose letter is `letter`."""
        return self._of_batch(("loads", letter), lambda one: bool(one.loads and one.loads.of_type(letter))).same(bool)

    def name_of_sense(self, sagging: bool) -> str:
        return ""

    def as_axial_load(self, P: Symbol) -> Symbol | None:
        """Return `P` as a clause takes it: None where a beam has none."""
        if self.carries_axial_load or (P.given and not self.section.is_negligible(P)):
            return P
        return None

    def web(self, hoops: HoopSets, s: Input | Symbol | None = None) -> Web:
        """Return what resists shear where `hoops` have the spacing `s`; by default, their widest."""
        d, A_s = hoops.section.shear_steel(to_outermost=self.carries_axial_load)
        return Web(hoops.section, hoops, hoops.widest_spacing if s is None else s, d, A_s)

    def zones(self, hinging: bool = True) -> Iterator[Zone]:
        """Yield each length that needs a check of its own. Those at the ends are hinges if the member is `hinging`."""
        for end, section in self.ends:
            hoops = HoopSets.of(section)
            yield Zone(joined("hinge region" if hinging else "", end), hinging, self.web(hoops, hoops.s))
            if hoops.vary:
                name = f"away from {end}" if end else "away from the ends"
                yield Zone(name, False, self.web(hoops, hoops.spacing_elsewhere))

    def hinge_lengths(self, clause: Callable[..., Result], theory: Theory, rule: Combinations) -> Iterator[Result]:
        """Yield a `clause` of `h`, `l_o` and `x_h` on the length of close hoops, for each place that may hinge."""
        for end, section in self.ends:
            hoops = HoopSets.of(section)
            yield hoops.where_they_change(clause(h=section.h, l_o=hoops.length)).at(case=end)

    def with_less_gravity(self, shear: CapacityShear, rule: Combinations) -> CapacityShear | None:
        """Return the greatest capacity-design shear of which the earthquake causes half, if `shear` is not that."""
        return None

    def capacity_shear(
        self,
        theory: Theory,
        rule: Combinations,
        magnifier: "Magnifier | None",
        provision: Provision | None = None,
        level: Level | None = None,
    ) -> CapacityShear:
        """Return the shear that hinges at the member's ends cause.

        Args:
            theory: how their strength is found.
            rule: the combinations that give the axial load and the gravity shear.
            magnifier: for a column, the factor on what its joints' beams deliver; None if they are not to limit it.
            provision: the clause that lays the method down.
            level: the strength to take in place of the member's own overstrength.
        """
        raise NotImplementedError


AnyMembers: TypeAlias = Members[Any]
MemberStations: TypeAlias = Stations[AnyMembers]


def needs_shear_check(at: MemberStations, *, required: bool) -> bool:
    """Say whether a station has a check of its analysed shear.

    One with no shear has none if capacity design covers it, which `required` denies. That needs its axial load.
    """
    if not at.places.same(lambda place: place.takes_shear):
        return False
    if at.places.same(lambda place: bool(place.lacks)):
        return True
    if not at.V.given and at.places.same(lambda place: bool(place.takes & BETWEEN) and not place.takes & END_1):
        return False  # the stations themselves ask for it
    return at.V.given or required or (at.element.carries_axial_load and not at.P.given)

"""Columns: where they are checked, and the shear that their own hinges or their beams can deliver."""

from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter

from codecheck.calc import Provision, Symbol, assuming, given, holds, maximum, minimum, step, total
from codecheck.model import Column, Joint
from codecheck.units import FORCE, LENGTH, MOMENT

from .action_sets import SHEAR_X, SHEAR_Y, ActionSource
from .combinations import Combinations
from .elements import Every, Place
from .joint_loads import ABOVE, BELOW
from .joints import Joints, storey_of
from .many import greatest, known, least
from .member import CapacityShear, Magnifier, Members, given_sets, has_action, lacking_shear, peak_of_the_other_moment
from .sections import negligible_size
from .strength import greatest_column_strength, least_strength
from .theory import Level, Theory


def is_loaded_across(column: Column) -> bool:
    two_way = any(joint.two_way for joint in column.joints)
    return two_way or has_action(column, "shear_y") or has_action(column, "moment_y")


def _joints_of(column: Column, across: bool) -> list[Joint]:
    return [joint for joint in column.joints if joint.two_way or not across]


def _loaded_between_its_ends(column: Column) -> str:
    """Return the key to give, if a case's two shears show a load along the column that its end moments do not."""
    least = negligible_size(column.section, FORCE.dim)
    for name, case in column.loads.cases.items() if column.loads else ():
        for key, moments, shears in (("moment", case.moment, case.shear), ("moment_y", case.moment_y, case.shear_y)):
            if len(shears) == 2 and moments and abs(shears[0] - shears[1]) > least:
                largest = max(map(abs, shears))
                slope = abs(moments[-1] - moments[0]) / (column.length or 10 * column.section.depth)
                if abs(shears[0] - shears[1]) > 0.1 * largest and largest > 1.25 * slope:
                    return f"loads.{name}.{key} at both ends and midspan"
    return ""


def _side_of(column: Column, joint: Joint) -> str:
    """Say whether a column is below or above a joint, if its storey or its section tells."""
    if column.storey and column.storey == joint.storey:
        return BELOW
    if (storey := storey_of(joint)) and column.storey == str(storey + 1):
        return ABOVE
    if joint.column_above in (None, joint.column):
        return ""
    return BELOW if column.section is joint.column else ABOVE if column.section is joint.column_above else ""


class Columns(Members[Column]):
    """A group of columns."""

    kind = "column"
    length_key = "clear_height"
    carries_axial_load = True

    @staticmethod
    def actions_on(element: Column) -> ActionSource:
        if element.loads:
            return element.loads
        # A moment that is given as one figure may act in either sense, which matters unless the section is symmetric.
        moments: list[float | None] = [*element.moment] or [None]
        if len(element.section.senses) == 2 or element.moment_y:
            moments += [-M for M in element.moment if M]
        others = [element.moment_y, -element.moment_y] if element.moment_y else [element.moment_y]
        return given_sets(element, [(M, M_y) for M in moments for M_y in others])

    @staticmethod
    def places_on(element: Column) -> Sequence[Place]:
        names = element.loads.stations if element.loads else ("",)
        places = [
            Place(name, element.section, "span" if name == "midspan" else "end", n / max(len(names) - 1, 1))
            for n, name in enumerate(names)
        ]
        if len(names) == 3:
            places.append(Place("peak", element.section, "span", peak_within=(0.0, 1.0)))
        if len(names) == 2 and (lacks := _loaded_between_its_ends(element)):
            places.append(Place("midspan", element.section, "span", 0.5, takes_shear=False, lacks=lacks))
        if len(names) > 1:
            places += peak_of_the_other_moment(element, element.section) + lacking_shear(element)
        return places

    @staticmethod
    def works_across(element: Column) -> bool:
        return is_loaded_across(element) and bool(element.section.is_rectangle or element.section.diameter)

    @property
    def is_seismic(self) -> bool:
        return True

    @cached_property
    def joints(self) -> list[Joints]:
        """The joints at its ends whose beams work in this direction."""
        own = self.models.each(lambda column: _joints_of(column, self.across))
        return [Joints.of(own.each(itemgetter(n)), self.across) for n in range(own.same(len))]

    def capacity_shear(
        self,
        theory: Theory,
        rule: Combinations,
        magnifier: "Magnifier | None",
        provision: Provision | None = None,
        level: Level | None = None,
    ) -> CapacityShear:
        M_o = greatest_column_strength(self.section, theory, self.axial_range(rule), level or self.overstrength)
        V = self.shear_at(M_o, theory, rule, magnifier, level)
        return CapacityShear(V, V)

    def shear_at(
        self, M_o: Symbol, theory: Theory, rule: Combinations, magnifier: "Magnifier | None", level: Level | None = None
    ) -> Symbol:
        """Return the shear of `capacity_shear`, for hinges whose strength is `M_o`."""
        V = step("V_o", 2 * M_o / self.clear_length, "shear from hinges at both ends")
        if magnifier is not None and self.joints:
            V = self._limited_by_beams(V, M_o, theory, rule, magnifier, level)
        if level is None:
            V_a = self.largest(rule, SHEAR_Y if self.across else SHEAR_X, with_earthquake=True)
            if V_a is not None and holds(abs(V_a) > V):
                V = step("V_d", maximum(V, abs(V_a)), "design shear, not below that from the analysis")
        return V

    def moments_from_beams(
        self, theory: Theory, rule: Combinations, magnifier: Magnifier, level: Level | None
    ) -> list[Symbol] | str:
        """Return the moment that each joint's beams put into the column, or the name of a joint that lacks data."""
        ends = []
        for n, joint in enumerate(self.joints, 1):
            beams = greatest(joint.beam_moments(theory, rule, level or joint.overstrength).values())
            side = self.models.same(lambda column: _side_of(column, _joints_of(column, self.across)[n - 1]))  # noqa: B023
            share = joint.column_share(beams, side)
            delivered = step("M_j", magnifier(joint) * share, "")
            if joint.models.same(lambda one: one.column_above not in (None, one.column)):
                # What the other column is too weak to take comes to this one.
                others = (least_strength(c.section, theory, c.loads) for c in joint.columns(rule) if c.name != side)
                delivered = step("M_j", maximum(delivered, beams - least(others) / joint.clear_share), "")
            if not known(delivered):
                return joint.models.same(lambda one: one.name)
            # The joint's own report derives this moment; repeating that here would bury the column's steps.
            about = f"moment that the beams of joint {joint.models.items[0].name} deliver, magnified"
            ends.append(given(f"M_j{n}", delivered.value, MOMENT, about))
            ends[-1].remarks = share.remarks
        return ends

    def _limited_by_beams(
        self, own: Symbol, M_o: Symbol, theory: Theory, rule: Combinations, magnifier: Magnifier, level: Level | None
    ) -> Symbol:
        """Return the shear from the column's `own` hinges or, if less, that which the beams at its joints deliver."""
        ends = self.moments_from_beams(theory, rule, magnifier, level)
        if isinstance(ends, str):
            return assuming(own, f"Joint {ends} lacks data, so the beams are not taken to limit the column's shear.")
        depths = total(joint.h_b / 2 for joint in self.joints).value
        arm = self.clear_length + given("l_j", depths, LENGTH, "distance from the column's ends to the joints' centres")
        from_beams = step(
            "V_b", (ends[0] + (ends[1] if len(ends) == 2 else M_o)) / arm, "shear that the beams can deliver"
        )
        return step("V_e", minimum(own, from_beams), "design shear from capacity design")


COLUMNS = Every(Columns)
COLUMNS_BOTH_WAYS = Every(Columns, both_ways=True)

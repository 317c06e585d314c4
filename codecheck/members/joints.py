"""The forces on a group of joints when their beams hinge."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

from codecheck.calc import Expr, Symbol, assuming, given, holds, maximum, need, questioning, rules, step, total
from codecheck.calc.checkers import Store
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent, doubting, missing
from codecheck.model import Joint
from codecheck.model.joints import Framing
from codecheck.units import FORCE, LENGTH, NUMBER, TIME

from .beam_force import beam_force
from .combinations import Combinations
from .elements import Every
from .joint_loads import ABOVE, BELOW, JointLoads
from .joint_steel import JointSteel
from .many import greatest, known
from .strength import Bent
from .theory import Level, Theory
from .worked_strength import subscripted

EQUAL_SHARES = "The columns above and below share the beams' moment equally. If they do not, give column_shares."
_TAGS = {1: ("",), 2: ("L", "R")}


class Sway(NamedTuple):
    """One direction of sway, with whether each beam sags."""

    name: str
    sagging: tuple[bool, ...]


def storey_of(joint: Joint) -> int | None:
    """Return the number of the storey below a joint, if its `storey` is one."""
    return int(joint.storey) if joint.storey.isdecimal() and int(joint.storey) else None


def _gravity_shears(framing: Framing, gravity: Combinations, store: Store) -> list[tuple[float, float]]:
    """Return the least and the greatest factored shear that each beam puts on a joint."""
    ranges = []
    for loads in framing.beam_loads:
        cases = loads.cases
        layout = tuple((name, case.live_share) for name, case in cases.items())
        rows = store.once(gravity, layout, partial(gravity.applied_to, loads)).values()
        shears = [sum(factor * cases[name].shear[0] for name, factor in row.items()) for row in rows] or [0.0]
        ranges.append((min(shears), max(shears)))
    return ranges


class Joints(JointSteel, JointLoads):
    """A group of joints, seen in the plane of their beams or, if they are two-way, across it."""

    @cached_property
    def overstrength(self) -> Level:
        level: Level = self.values_of("overstrength").same(lambda level: level)
        return level

    @cached_property
    def hinges(self) -> str:
        """Where the hinges form: "beam", "relocated" or "column"."""
        return self.values_of("hinges").same(str)

    @cached_property
    def period(self) -> Input:
        return self.values_of("period").quantity(TIME, lambda period: need(period, "period"))

    @cached_property
    def storey(self) -> Input:
        """The number of the storey below the joint."""
        return self.read(storey_of).quantity(NUMBER, lambda storey: need(storey, "storey"))

    @cached_property
    def storeys(self) -> Input:
        return self.values_of("storeys").quantity(NUMBER, lambda storeys: need(storeys, "storeys"))

    @property
    def sways(self) -> list[Sway]:
        if self.interior:
            return [Sway("sway to the right", (False, True)), Sway("sway to the left", (True, False))]
        return [Sway("beam hogging", (False,)), Sway("beam sagging", (True,))]

    @cached_property
    def column_height(self) -> Symbol:
        height = self.values_of("column_height").quantity(LENGTH, lambda height: need(height, "column_height"))
        if self.roof:
            return given("l_c", height, LENGTH, "twice the distance down to the column's point of contraflexure")
        return given("l_c", height, LENGTH, "height between the column's points of contraflexure")

    @cached_property
    def clear_share(self) -> Expr:
        """A column's moment at the beam's face over that at the joint's centre."""
        return 1 - given("h_b", self.h_b, LENGTH, "beam depth") / self.column_height

    @cached_property
    def _h_c(self) -> Symbol:
        if self.column.is_hollow:
            return given("h_c", self.column.h, LENGTH, "column diameter")
        return self.h_c if isinstance(self.h_c, Symbol) else given("h_c", self.h_c, LENGTH, "column depth")

    @cached_property
    def _to_centre(self) -> list[Expr]:
        absent, growths = Absent(self.key("shear_span")), []
        for end, tag in zip((0, -1), _TAGS[len(self.beams)], strict=False):

            def span_of(spans: Sequence[float] | None, end: int = end) -> float | Absent:
                return spans[end] if spans else absent

            meaning = "column face to the beam's point of contraflexure"
            span = given(
                subscripted("l_s", tag), self.framing_value("shear_span").quantity(LENGTH, span_of), LENGTH, meaning
            )
            doubting(span, "shear_span is less than the beam's depth; check its unit.", when=span < self.h_b)
            growths.append(1 + self._h_c / (2 * span))
        return growths

    def at_centre(self, moments: Sequence[Expr]) -> Expr:
        """Return the sum of the beams' face moments, each carried along its own gradient to the column's centre."""
        return total([moment * growth for moment, growth in zip(moments, self._to_centre, strict=True)])

    def bent_beams(self, theory: Theory, sway: Sway, level: Level) -> list[Bent]:
        """Return the beams, each bent as `sway` bends it."""
        beams = zip(self.beams, sway.sagging, _TAGS[len(self.beams)], strict=True)
        return self._once((theory, sway, level), lambda: [Bent(b, theory, sags, level, tag) for b, sags, tag in beams])

    def beam_moments(self, theory: Theory, rule: Combinations, level: Level) -> dict[str, Symbol]:
        """Return, for each sway, the sum of the beams' strengths at the column's centre."""
        moments = {}
        for sway in self.sways:
            at_centre = self.at_centre([bent.moment() for bent in self.bent_beams(theory, sway, level)])
            if self.framing_value("beam_loads").same(bool):
                at_centre += self._net_gravity_shear(rule, sway) * self._h_c / 2
            moments[sway.name] = step("sumM_b", at_centre, "the beams' moments at the column's centre")
        return moments

    def _net_gravity_shear(self, rule: Combinations, sway: Sway) -> Symbol:
        """A frame's `shear_span` is that of the earthquake alone. Gravity adds to hogging, and eases sagging."""

        def net(ranges: list[tuple[float, float]]) -> float:
            return sum(-least if sags else most for (least, most), sags in zip(ranges, sway.sagging, strict=True))

        ranges = self.framing.kept(_gravity_shears, rule.with_earthquake(0), self.batch.store)
        meaning = "gravity shear of the hogging beam, less that of the sagging beam"
        return given("V_g", ranges.numbers(net), FORCE, meaning)

    def column_share(self, beams: Symbol, column: str = "") -> Symbol:
        """Return the part of the `beams`' moment that the `column` of this name takes; by default, the greater part."""
        if self.roof:
            return step("M_col", beams, "moment that the one column takes")
        if not self.framing_value("column_shares").same(bool):
            return assuming(step("M_col", beams / 2, "moment that each column takes"), EQUAL_SHARES)
        places = {BELOW: slice(1), ABOVE: slice(1, 2)}.get(column, slice(2))
        share = self.framing.quantity(NUMBER, lambda one: max((one.column_shares or ())[places]))
        k_c = given(
            "k_c",
            share,
            NUMBER,
            "the column's share of the beams' moment at the joint's centre, under the earthquake alone",
        )
        return step("M_col", maximum(k_c, 0.5) * beams, "moment that the column takes")

    @cached_property
    def given_shear(self) -> Input:
        """The size of the joint shear that the user gave, if any."""
        return self.framing_value("shear").quantity(FORCE, lambda V: _NO_SHEAR if V is None else abs(V))

    def shears(self, theory: Theory) -> dict[str, Symbol]:
        """Return the horizontal joint shear for each sway, or the one that was given."""
        if self.given_shear.given:
            return {"": self._once((theory, "given"), lambda: self._as_given(theory))}
        return self._once(theory, lambda: {sway.name: self._shear(theory, sway) for sway in self.sways})

    def _as_given(self, theory: Theory) -> Symbol:
        """A shear from an elastic analysis is less than what hinges deliver. That measured in a test may be too."""
        V_jh = given("V_jh", self.given_shear, FORCE, "horizontal joint shear, as given")
        if not rules().factors or self.hinges != "beam":
            return V_jh
        doubt = "The joint's shear is given as less than that from its beams' overstrength. Leave it out to use that."
        return questioning(
            V_jh,
            "two_way.shear" if self.across else "shear",
            doubt,
            when=V_jh < 0.99 * greatest(self._shear(theory, sway) for sway in self.sways),
        )

    def shear(self, theory: Theory) -> Symbol:
        """Return the greater of the joint shears."""
        return greatest(self.shears(theory).values())

    def _shear(self, theory: Theory, sway: Sway) -> Symbol:
        beams = self.bent_beams(theory, sway, self.overstrength)
        moments = [bent.moment() for bent in beams]
        if lacking := [moment.missing for moment in moments if moment.missing]:
            return missing(f"{self.key('shear')} (or {lacking[0]})", FORCE.dim, "V_jh", "horizontal joint shear")
        V_b = beam_force(beams)
        if self.roof:
            whole = step("V_jh", V_b, "horizontal joint shear; no column above relieves it")
            whole.beside = tuple(moments)  # their working shows where the forces come from
            return whole
        V_jh = V_b - step("V_col", self.at_centre(moments) / self.column_height, "column shear")
        return step("V_jh", maximum(V_jh, 0) if holds(V_jh < 0) else V_jh, "horizontal joint shear")

    def share_of_two_way(self, theory: Theory) -> Symbol | float:
        """Return this direction's share of the two joint shears."""
        if not self.two_way:
            return 1
        own, other = self.shear(theory), Joints(self.batch, self.owners, not self.across).shear(theory)
        meaning = "joint shear in the other direction"
        across = given("V_jz", other.value, FORCE, meaning) if known(other) else step("V_jz", other, meaning)
        return step(
            "C_j", 1 if holds(own <= 0) else own / (own + across), "this direction's share of the two joint shears"
        )


_NO_SHEAR = Absent("shear")
JOINTS = Every(Joints, both_ways=True)

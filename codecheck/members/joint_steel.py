"""The steel in a group of joints: their hoops, and the bars and tendons that enter them."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from codecheck.calc import Symbol, assuming, given, holds, minimum, need, rules, step
from codecheck.calc.absences import NO_HOOPS, NOT_SOLID
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent, doubting, missing
from codecheck.model import Section, Steel
from codecheck.model.joints import stopped_layers
from codecheck.model.sections import Layer
from codecheck.units import FORCE, LENGTH, NUMBER, STRESS

from .hoops import HoopSets
from .joint_bars import vertical_steel
from .joint_geometry import JointGeometry
from .sections import sized_bars_key
from .theory import Theory, overstrength_of


class BeamBar(NamedTuple):
    """One size and grade of the bars that enter the joint, as clause arguments."""

    name: str
    d_b: float | Absent
    fy: float | Absent
    steel: Steel | None

    def upper_bound(self, theory: Theory) -> Symbol | float | Absent:
        """Return its yield strength at overstrength."""
        if self.steel is None:
            return self.fy
        fy = given("fy", self.steel.fy, STRESS, "yield strength of the bars")
        upper = overstrength_of(self.steel, theory) * fy if rules().factors else fy
        return step("sigma_yu", upper, "upper-bound yield strength")


class Legs(NamedTuple):
    """The hoops' legs that run one way, with the column's sides across and along them."""

    name: str
    b_c: Input | Symbol
    h_c: Input | Symbol
    hoops: HoopSets


def in_middle_third(depth: float, beam: Section) -> bool:
    return abs(depth - beam.depth / 2) <= beam.depth / 6 * (1 + 1e-9)


def _bars_of(beam: Section) -> tuple[BeamBar, ...]:
    key = sized_bars_key(beam)
    if not beam.web_layers and not beam.tendons:
        return (BeamBar("", Absent(key), Absent(key), None),)
    return tuple(_bar_of(beam, layer) for layer in beam.web_layers)


def _bar_of(beam: Section, layer: Layer) -> BeamBar:
    name = " ".join(filter(None, (layer.label.rpartition("-")[2], layer.steel.name)))
    return BeamBar(name, need(layer.diameter, sized_bars_key(beam)), layer.steel.fy, layer.steel)


def _kind_of(bar: BeamBar) -> tuple[object, ...]:
    return bar.name, getattr(bar.d_b, "key", bar.d_b), id(bar.steel)


def _mid_third_prestress(beam: Section) -> float:
    return sum(tendon.force for tendon in beam.tendons if in_middle_third(tendon.depth, beam))


class JointSteel(JointGeometry):
    """This is a group of joints with the steel that is in them."""

    @cached_property
    def hoops(self) -> HoopSets:
        given_hoops, column = (
            self.models.optional(lambda joint: joint.hoops),
            self._sections("column", lambda j: j.column),
        )
        hoops = HoopSets(
            given_hoops, column, none=given_hoops is None and self.models.same(lambda joint: joint.hoopless)
        )
        return hoops.turned if self.across else hoops

    @cached_property
    def hoop_sets(self) -> Symbol:
        meaning, hoops = "sets of hoops in the joint", self.hoops.hoops
        if hoops is None:
            return missing(NO_HOOPS if self.hoops.none else "hoops", NUMBER.dim, "n_sets", meaning)
        sets = hoops.quantity(NUMBER, lambda one: need(one.sets, "hoops.sets"))
        if not self.core_height.given:
            return given("n_sets", sets, NUMBER, meaning)
        spacings = Input(np.floor((self.core_height / self.hoops.s).value + 1e-9), NUMBER.dim)
        if sets.given and not (self._is_the_shallower and holds(sets > spacings)):
            if not holds(sets > spacings + 2):
                return given("n_sets", sets, NUMBER, meaning)
            most = given("n_sets", Input.of(spacings + 1), NUMBER, meaning)
            return doubting(
                most, "hoops.sets is more than fit between the beam's bars; only those that fit are counted."
            )
        whole = given("n_sets", spacings, NUMBER, meaning)
        return assuming(whole, "The joint holds one set of hoops for each whole spacing between the beam's bars.")

    @property
    def _is_the_shallower(self) -> bool:
        """Whether the beams of the other direction are deeper, so that only some of the sets lie within these."""
        if not self.two_way:
            return False
        return holds(self.core_height < 0.9 * JointGeometry(self.batch, self.owners, not self.across).core_height)

    def area_of(self, hoops: HoopSets) -> Symbol:
        """Return the area of all the joint's legs that run along the depth of `hoops`."""
        return step("A_jh", self.hoop_sets * hoops.area(), "area of all the hoop legs in the joint")

    @cached_property
    def hoop_area(self) -> Symbol:
        return self.area_of(self.hoops)

    @cached_property
    def legs(self) -> list[Legs]:
        """For checks of confinement: the legs along the beams and, unless they are alike or another view's, across."""
        if self.two_way or len(self.hoops.both_ways()) == 1:
            return [Legs("", self.b_c, self.h_c, self.hoops)]
        return [
            Legs("legs along the beams", self.b_c, self.h_c, self.hoops),
            Legs("legs across the beams", self.h_c, self.b_c, self.hoops.turned),
        ]

    @cached_property
    def beam_bars(self) -> list[BeamBar]:
        """Each size and grade of the bars that enter the joint."""
        bars: dict[object, BeamBar] = {}
        for beam in self.beams:
            own = beam.kept(_bars_of)
            own.same(lambda listed: tuple(dict.fromkeys(map(_kind_of, listed))))
            bars |= {_kind_of(bar): bar for bar in own.items[0]}
        return list(bars.values())

    @cached_property
    def ends_bars(self) -> bool:
        """Whether any bars end in the joint: those of its one beam, or those below the soffit of a shallower beam."""
        return not self.interior or self.beam_pairs.same(lambda beams: bool(stopped_layers(beams)))

    @cached_property
    def hooked_bars(self) -> list[BeamBar]:
        """Each size and grade of the bars that end in the joint."""
        if not self.interior:
            return self.beam_bars
        own = self.beam_pairs.each(lambda beams: [_bar_of(beam, layer) for beam, layer in stopped_layers(beams)])
        own.same(lambda bars: frozenset(map(_kind_of, bars)))
        return list({_kind_of(bar): bar for bar in own.items[0]}.values())

    @cached_property
    def has_a_stub(self) -> bool:
        return self.framing_value("anchorage").same(str) == "stub"

    @cached_property
    def no_hooks(self) -> str:
        """Why an exterior joint has no hooked bars in its core; empty if it has some."""
        if self.has_a_stub:
            return "The bars are anchored in a stub beyond the core, where their anchorage is not checked."
        return "" if self.interior or self.beams[0].kept(_bars_of).same(bool) else "No bars enter the joint."

    @cached_property
    def hook(self) -> Input:
        """The projection of the hooked bars into the joint."""
        if self.column.is_hollow:
            return Input.lacking(NOT_SOLID, LENGTH.dim)
        key = self.key("hook_projection")
        return self.framing_value("hook_projection").quantity(LENGTH, lambda length: need(length, key))

    @property
    def anchored_depth(self) -> Input | Symbol:
        """The depth over which the beam's steel loads the joint: the hooks' projection, or else the whole column."""
        return self.hook if not self.interior and (self.hook.given or not self.no_hooks) else self.h_c

    @cached_property
    def vertical_steel(self) -> tuple[Input | Symbol, Input]:
        """The area and yield strength of the column's bars between its outermost layers."""
        return vertical_steel(self.column, self.b_w, self.e)

    @cached_property
    def mid_third_prestress(self) -> Input:
        """The force of the tendons in the middle third. Of two unlike beams, the lesser is what passes through."""
        return Input(minimum(*(beam.quantity(FORCE, _mid_third_prestress) for beam in self.beams)).value, FORCE.dim)

"""Beam-column joints."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from codecheck.units import LENGTH, InputError

from .actions import ACTIONS, Loads
from .base import Element, Model
from .fields import Coordinate, Count, Force, ForceRange, Length, NotAKey, Period, Ratio, Several, Text
from .materials import ConcreteRef
from .no_hoops import Hoopless, HoopsOrFalse, note_no_hoops
from .sections import Layer, Section, SectionRef
from .written import Written

BARE_FLANGE = "A flange gives no bars, so the slab adds nothing to the hinges' strength. Give flange.bars."


def has_a_bare_flange(*beams: Section | None) -> bool:
    """Say whether any of these beams' sections has a flange whose bars are not given, even as an empty list."""
    return any(beam and beam.flange and "bars" not in beam.flange.model_fields_set for beam in beams)


def stopped_layers(beams: tuple[Section, ...]) -> list[tuple[Section, Layer]]:
    """Return each layer, with its beam, that lies below the soffit of the other of two `beams` and so cannot run on."""
    soffit = min(beam.depth for beam in beams)
    return [(beam, layer) for beam in beams for layer in beam.web_layers if layer.depth > soffit]


class Framing(Model):
    """These keys say how the beams of one direction meet the column."""

    shear_span: Annotated[Several[Length], Field(min_length=1, max_length=2)] | None = Field(
        default=None,
        description="The distance from the column's face to the point of contraflexure, for both beams or for each.",
    )
    shear: Force | None = Field(
        default=None,
        description="The horizontal joint shear, in place of the one worked out from the beams with `column_height` "
        "and `shear_span`.",
    )
    eccentricity: Coordinate = Field(
        default=LENGTH(0), description="The offset of the beam's axis from the column's centre."
    )
    hook_projection: Length | None = Field(
        default=None,
        description="The horizontal projection of the hooked bars that end in an exterior joint, or below the soffit "
        "of a shallower beam.",
    )
    hook_radius: Length | None = Field(default=None, description="The inside radius of a hook's bend.")
    column_shares: Annotated[Several[Ratio], Field(min_length=2, max_length=2)] | None = Field(
        default=None,
        description="The shares of the beams' moment that the columns take in the elastic analysis, as [below, "
        "above]. Each is taken as at least a half, which is also the default.",
    )
    anchorage: Literal["core", "stub"] = Field(
        default="core", description="Whether the beam's bars end in the joint's core, or in a stub beyond it."
    )
    beam_loads: NotAKey = Field(
        default=None, description="The load cases of each beam at the column's face. Only an analysis sets them."
    )

    def faults(self, column: Section, beams: tuple[Section, ...]) -> list[str]:
        """Return a message for each key that does not fit the members.

        Args:
            column: the column's section, seen in this direction.
            beams: the sections of the beams in this direction.
        """
        faults = []
        if len(self.shear_span or ()) > len(beams):
            faults.append("shear_span: there are more values than beams")
        if abs(self.eccentricity) >= column.width / 2:
            faults.append("eccentricity: the beam's axis lies outside the column; measure it from the column's centre")
        if self.hook_projection and len(beams) > 1 and not stopped_layers(beams):
            faults.append("hook_projection: the bars of an interior joint pass through it; remove the key")
        elif self.hook_projection and self.hook_projection > column.depth:
            faults.append(
                'hook_projection: it is longer than the column is deep; for bars in a stub set anchorage = "stub"'
            )
        if self.anchorage == "stub" and len(beams) > 1:
            faults.append("anchorage: only an exterior joint has a stub")
        return faults


def _false_as_none(value: Any) -> Any:
    return None if value is False else {} if value is True else value


class Joint(Framing, Element):
    """A joint is where beams meet a column. One beam makes it exterior and two interior. The beams' tops are level."""

    column: SectionRef = Field(description="The column's section.")
    beams: Annotated[Several[SectionRef], Field(min_length=1, max_length=2)] = Field(
        description="The sections of the one or two beams in the plane of the frame."
    )
    column_above: SectionRef | None = Field(default=None, description="The section of the column above, if it differs.")
    concrete: ConcreteRef | None = Field(
        default=None, description="The concrete that the joint is cast in, if the column's and the beams' differ."
    )
    column_height: Length | None = Field(
        default=None,
        description="The height between the column's points of contraflexure. At a roof it is twice the distance from "
        "the joint down to that point.",
    )
    roof: bool = Field(default=False, description="True if there is no column above.")
    axial_load: ForceRange | None = Field(
        default=None,
        description="The design axial load in the column above: one value, or [least, greatest]. If it is left out at "
        "a roof, it is zero.",
    )
    axial_load_below: ForceRange | None = Field(
        default=None, description="The design axial load in the column below: one value, or [least, greatest]."
    )
    loads: Loads | None = Field(
        default=None, description="The unfactored load cases of the column above, in place of axial_load."
    )
    loads_below: NotAKey = Field(
        default=None, description="The load cases of the column below. Only a frame's analysis sets them."
    )
    beams_over: NotAKey = Field(
        default=None, description="The beams over the column below. Only a whole building's analysis sets them."
    )
    hoops: HoopsOrFalse | None = Field(default=None, description="The hoops within the joint, or false if it has none.")
    hoopless: Hoopless = Field(default=False, description="True if hoops was given as false. It is then None.")
    transverse_beams: Annotated[Several[SectionRef], Field(max_length=2)] = Field(
        default=(), description="The sections of the beams across the plane of the frame."
    )
    two_way: Annotated[Framing | None, BeforeValidator(_false_as_none), Written(bool | Framing)] = Field(
        default=None,
        description="True to check direction Y too, or a table that says how the transverse beams meet the column. "
        "False says that they resist no earthquake.",
    )
    tendon_anchorage: Literal["core", "outside"] | None = Field(
        default=None, description="Whether the tendons are anchored in the joint's core or outside it."
    )
    hinges: Literal["beam", "relocated", "column"] = Field(
        default="beam",
        description="Where hinges form: in the beams at the column's face, relocated along the beams, or in the "
        "column.",
    )
    overstrength: Literal["code", "fibre"] = Field(
        default="code",
        description="Whether the beams' overstrength comes from the code or from the fibre section's peak.",
    )
    storey: Text = Field(default="", description="The storey below the joint.")
    made_by: NotAKey = Field(default="", description="The name of the building whose analysis made the joint.")
    storeys: Count | None = Field(default=None, description="The number of storeys in the building.")
    period: Period | None = Field(default=None, description="The building's period, for dynamic magnification.")

    @property
    def unused(self) -> tuple[str, ...]:
        """A warning for actions that a joint does not take, and for each default that may be on the unsafe side."""
        found: tuple[str, ...] = ()
        cases = self.loads.cases.values() if self.loads else ()
        if any(getattr(case, action) for case in cases for action in ACTIONS if action != "axial_load"):
            found += ("A joint takes only axial_load from its loads; check the other actions in a column.",)
        if self.transverse_beams and "two_way" not in self.model_fields_set:
            found += ("The transverse beams are taken to resist no earthquake. Give two_way, or two_way = false.",)
        if has_a_bare_flange(*self.beams):
            found += (BARE_FLANGE,)
        if not self.concrete and any(beam.concrete.fc < 0.95 * self.column.concrete.fc for beam in self.beams):
            found += (
                "The joint may be cast in the beams' concrete, which is weaker than the column's; give concrete.",
            )
        return found

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        note_no_hoops(self)
        if not (self.column.is_rectangle or self.column.diameter):
            raise InputError("column: a joint's column must be rectangular or circular")
        faults = self.faults(self.column, self.beams)
        if self.two_way and not self.transverse_beams:
            faults.append("two_way: give transverse_beams too")
        elif self.two_way:
            faults += [f"two_way.{fault}" for fault in self.two_way.faults(self.column.turned, self.transverse_beams)]
        beam_depth = max(self.beams[0].depth, self.beams[-1].depth)
        if self.column_height and self.column_height <= beam_depth:
            faults.append("column_height: it is no more than the beam's depth; check its unit")
        if self.roof and self.column_above:
            faults.append("column_above: a roof joint has none")
        if self.roof and (self.column_shares or (self.two_way and self.two_way.column_shares)):
            faults.append("column_shares: the one column of a roof joint takes the whole moment")
        if self.loads and self.axial_load:
            faults.append("give either axial_load or loads, not both")
        if self.hoops and self.hoops.sets and (self.hoops.sets - 1) * self.hoops.spacing >= beam_depth:
            faults.append("hoops.sets: at this spacing they do not fit within the beam's depth")
        if faults:
            raise InputError(*faults)
        return self

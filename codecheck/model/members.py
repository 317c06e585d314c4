"""Beams and columns."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from codecheck.units import NUMBER, InputError

from .actions import ACTIONS, Combination, Loads
from .base import Element, Model
from .fields import Factor, Force, ForceRange, Length, Moment, NotAKey, Ratio, Several, Stress, Text, reads, refers_to
from .joints import BARE_FLANGE, Joint, has_a_bare_flange
from .sections import Section, SectionRef

QUARTER = 0.25  # of the span: where a beam's sections change, unless it says otherwise
_ShareOfSpan = Annotated[float, reads(NUMBER, "0", "0.5")]
_GIVEN_ACTIONS = ("axial_load", "moment", "moment_y", "shear", "shear_y", "torsion", "gravity_shear")


class AtMechanism(NamedTuple):
    """A member's actions in one plane at the collapse mechanism, each with a value for each sway."""

    mechanism_axial_load: tuple[float, ...] = ()
    mechanism_shear: tuple[float, ...] = ()


class Loaded(Element):
    """This is the base of beams, columns and walls.

    Their actions are given in one of three ways: as design actions, as unfactored `loads`, or as `combinations`.
    """

    axial_load: ForceRange | None = Field(
        default=None, description="The design axial load: one value, or [least, greatest]. Compression is positive."
    )
    moment: Several[Moment] = Field(
        default=(),
        description="One or more design moments in the plane of the frame. Sagging is positive. In a beam, the "
        "secondary moment in `loads.prestress`, or from a frame, is added to it.",
    )
    shear: Force | None = Field(default=None, description="The design shear along the section's depth.")
    shear_y: Force | None = Field(
        default=None, description="The design shear at right angles to `shear`, along the section's width."
    )
    torsion: Moment | None = Field(default=None, description="The design moment about the member's axis.")
    loads: Loads | None = Field(
        default=None, description="The unfactored load cases, which each code combines by its own rules."
    )
    combinations: Several[Combination] = Field(default=(), description="Sets of factored actions that act together.")
    overstrength: Literal["code", "fibre"] = Field(
        default="code", description="Whether the overstrength comes from the code or from the fibre section's peak."
    )
    curvature_ductility: Factor | None = Field(
        default=None,
        description="The curvature ductility that the member must reach. It asks for a check by the fibre section.",
    )
    storey: Text = Field(default="", description="The storey that the member is in.")
    made_by: NotAKey = Field(default="", description="The name of the building whose analysis made the member.")
    mechanism_shear: Several[Force] = Field(
        default=(),
        description="The earthquake's shear at the collapse mechanism, in the plane of the frame: one value for each "
        "sense of sway.",
    )
    mechanism_across: NotAKey = Field(
        default=AtMechanism(), description="Its actions in its other plane, which a whole building's pushover sets."
    )

    @property
    def requests(self) -> tuple[str, ...]:
        """The keys of this member that ask for a check of their own."""
        return ("curvature_ductility",) if self.curvature_ductility else ()

    @property
    def unused(self) -> tuple[str, ...]:
        """A warning for each action that some rows of `combinations` give and others leave out."""
        rows, ends = self.combinations, [row for row in self.combinations if not row.midspan]
        partly = [key for key in ACTIONS if len({getattr(row, key) is None for row in ends}) > 1]
        # A midspan row need not give a shear, but these run on along the span.
        for key in ("moment_y", "torsion") if len(ends) < len(rows) else ():
            if (
                key not in partly
                and any(getattr(row, key) for row in ends)
                and any(getattr(row, key) is None for row in rows)
            ):
                partly.append(key)
        return tuple(f"Some combinations give no {key}, though others do. Write 0 if that is meant." for key in partly)

    @model_validator(mode="after")
    def _one_source_of_actions(self) -> Self:
        if not self.loads and not self.combinations:
            return self
        given = [key for key in _GIVEN_ACTIONS if getattr(self, key, None) not in (None, ())]
        if self.loads and (given or self.combinations):
            raise InputError(f"give either loads or {(given or ['combinations'])[0]}, not both")
        if self.combinations and (others := [key for key in given if key != "gravity_shear"]):
            raise InputError(f"give either combinations or {others[0]}, not both")
        return self


class Member(Loaded):
    """A member is a beam or a column."""

    section: SectionRef = Field(
        description="The cross-section; for a beam, the one at the ends. It is needed unless the member gives a "
        "section's keys itself."
    )


class Transfer(Model):
    """A transfer is the state of a prestressed beam when its tendons are stressed."""

    fci: Stress = Field(description="The concrete's strength at transfer.")
    moment: Annotated[Several[Moment], Field(min_length=1, max_length=3)] = Field(
        description="The moment of the loads at transfer: one value, two for the ends, or three with midspan between "
        "them. The secondary moment in loads.prestress, or from a frame, is added to it."
    )
    force_ratio: Annotated[float, reads(NUMBER, "1", "2")] = Field(
        description="The ratio of the tendons' force at transfer to their effective force."
    )


class Cutoffs(Model):
    """The cut-offs are where a beam's bars change from those of an end section to those of the midspan section."""

    top: _ShareOfSpan = Field(
        default=QUARTER, description="The share of the clear span, from each face, at which the top bars change."
    )
    bottom: _ShareOfSpan = Field(
        default=QUARTER, description="The share of the clear span, from each face, at which the bottom bars change."
    )


AT_THE_QUARTERS = Cutoffs.model_construct()
_BENT_BUT_NOT_HINGING = (
    "The earthquake bends this beam, yet hinges = false leaves out capacity design and the detailing of hinges. "
    "That is safe only if the beam stays elastic when the building yields."
)


class Beam(Member):
    """A beam has one section throughout, unless it gives others for end 2 or for midspan."""

    end_2_section: SectionRef | None = Field(
        default=None, description="The section at end 2, if it differs from `section`."
    )
    midspan_section: SectionRef | None = Field(
        default=None,
        description="The section at midspan, if it differs from `section`. If it has no hoops, it takes those of the "
        "ends.",
    )
    cutoffs: Cutoffs = Field(default=AT_THE_QUARTERS, description="Where the bars change, if the sections differ.")
    clear_span: Length | None = Field(default=None, description="The span between the faces of the supports.")
    hinges: bool = Field(default=True, description="False if the beam is not part of the ductile mechanism.")
    gravity_shear: Force | None = Field(
        default=None, description="The shear from gravity loads, which is added to the shear from hinging."
    )
    service_moment: Annotated[Several[Moment], Field(max_length=3)] = Field(
        default=(),
        description="The moment in service: one value, two for the ends, or three with midspan between them.",
    )
    transfer: Transfer | None = Field(default=None, description="The state when the tendons are stressed.")
    tendon_slope: Ratio = Field(
        default=0.0,
        description="The slope of the tendons at the ends, as rise over run, from which a code may count their upward "
        "force against shear.",
    )

    @property
    def length(self) -> float | None:
        """The clear span."""
        return self.clear_span

    @property
    def unused(self) -> tuple[str, ...]:
        """A warning for each key that is given, and that no check of this beam can use."""
        found = super().unused
        if self.gravity_shear and not self.hinges:
            found += ("gravity_shear is only added to the shear from hinges, and this beam has none; give shear.",)
        if not self.hinges and self.loads and any(any(case.moment) for case in self.loads.of_type("E").values()):
            found += (_BENT_BUT_NOT_HINGING,)
        if self.hinges and has_a_bare_flange(self.section, self.end_2_section):
            found += (BARE_FLANGE,)
        if self.service_moment or self.transfer:
            sections = (self.section, self.end_2_section, self.midspan_section)
            if not any(section and section.tendons for section in sections):
                found += ("service_moment and transfer are used only for a beam with tendons.",)
        return found

    def section_at(self, midspan: bool) -> Section:
        """Return the section at midspan or at the ends.

        Args:
            midspan: true for midspan, and false for the ends.
        """
        return self.midspan_section if midspan and self.midspan_section else self.section


class Column(Member):
    """A column has one section over its whole height."""

    clear_height: Length | None = Field(default=None, description="The height between the faces of the beams.")
    moment_y: Moment | None = Field(default=None, description="The design moment about the section's other axis.")
    protected: bool = Field(default=False, description="True if capacity design keeps the column from hinging.")
    joints: Annotated[Several[Annotated[Joint, refers_to("joint")]], Field(max_length=2)] = Field(
        default=(),
        description="The joints at its ends, whose beams then limit its shear. A joint is checked with its own column "
        "section and axial load, so a column that disagrees with its joints is doubted.",
    )
    mechanism_axial_load: Several[Force] = Field(
        default=(),
        description="The axial load at the collapse mechanism: one value for each sense of sway. Compression is "
        "positive.",
    )
    girders: Several[Text] | None = Field(
        default=None,
        description="The names of the beams that frame into its ends, among those that the building's storeys list. "
        "By default, every beam of the floors above and below it does.",
    )
    beams_over: NotAKey = Field(
        default=None, description="The beams whose hinges load it. Only a whole building's analysis sets them."
    )

    @model_validator(mode="after")
    def _plain_shape(self) -> Self:
        if any(row.at is not None for row in self.combinations):
            raise InputError("combinations: only a beam's rows take at")
        if self.section.flange:
            raise InputError("section: a column cannot have a flange; use an outline for other shapes")
        return self

    @model_validator(mode="after")
    def _one_shear_for_each_sway(self) -> Self:
        if self.mechanism_axial_load and len(self.mechanism_shear) not in (0, 1, len(self.mechanism_axial_load)):
            raise InputError("mechanism_shear: give one value, or one for each value of mechanism_axial_load")
        return self

    @property
    def length(self) -> float | None:
        """The clear height."""
        return self.clear_height

    @property
    def hinges(self) -> bool:
        """True unless the column is protected from hinging."""
        return not self.protected

"""A regular plane frame, and the records that shake it."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self, TypeVar

from pydantic import Field, model_validator

from codecheck.units import ACCELERATION, MOMENT, NUMBER, VELOCITY, InputError

from .base import listed
from .fields import Count, Factor, Length, LineLoad, Model, Period, Several, Share, Text, one_or_several, reads
from .frame_walls import FrameWall, WallStorey, labels_of, wall_storeys
from .materials import ConcreteRef
from .members import AT_THE_QUARTERS, Cutoffs, Transfer
from .no_hoops import HoopsInAList
from .precast import PrecastRef
from .sections import SectionRef

T = TypeVar("T")
BY_STOREY = (
    "beams",
    "columns",
    "midspans",
    "dead_load",
    "live_load",
    "joint_hoops",
    "joint_concrete",
    "beam_strength",
    "column_strength",
    "beam_stiffness",
    "column_stiffness",
)
_Strength = Annotated[float, reads(MOMENT.positive)]
_BeamStiffness = Annotated[float | tuple[float, ...], one_or_several(NUMBER, "0.05", "3")]
_ColumnStiffness = Annotated[float | tuple[float, ...], one_or_several(NUMBER, "0.05", "1.5")]
CRACKED_BEAM, CRACKED_COLUMN, CRACKED_WALL = 0.5, 0.8, 0.35  # shares of the gross stiffness
USUAL_DRIFT_LIMIT = 0.02
DriftLimit = Annotated[float, reads(NUMBER, "0.001", "0.08")]


def of_storey(listed: Sequence[T] | None, storey: int) -> T | None:
    """Return one storey's value, or None if there are no values.

    Args:
        listed: a value for each storey from the bottom up, or one value for all.
        storey: the storey's number, from 1.
    """
    return listed[(storey - 1) % len(listed)] if listed else None


class Motion(Model):
    """A ground motion shakes a frame. It comes from a `file`, or is `synthetic`."""

    file: Text = Field(default="", description="The path of a record, relative to the project file.")
    synthetic: Text = Field(
        default="", description="The identifier of a code, to whose elastic spectrum a random motion is matched."
    )
    seed: Count = Field(default=1, description="The seed of a synthetic motion. The same seed gives the same motion.")
    component: Text = Field(
        default="", description="The name or number of the file's component; the first if left out."
    )
    unit: Text = Field(
        default="", description="The unit of acceleration. It wins over the header of a file of columns."
    )
    step: Period | None = Field(
        default=None, description="The time between samples. It wins over the times in a file of columns."
    )
    scale: Factor | None = Field(
        default=None, description="A factor on the accelerations. Give at most one of this and the two peaks."
    )
    peak_acceleration: Annotated[float, reads(ACCELERATION.positive)] | None = Field(
        default=None, description="The peak ground acceleration to which the motion is scaled."
    )
    peak_velocity: Annotated[float, reads(VELOCITY.positive)] | None = Field(
        default=None, description="The peak ground velocity to which the motion is scaled."
    )

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if bool(self.file) == bool(self.synthetic):
            raise InputError("give either file, or synthetic with a code's identifier")
        return self


class BeamHinges(Model):
    """These keys shape the loops at the ends of beams whose strength is given."""

    alpha: Share | None = Field(
        default=None,
        description="The share of the hinge's strength that the bars give, as against the tendons. By default it is 0 "
        "in a beam with tendons, and otherwise 1.",
    )
    cracking: Annotated[float, reads(NUMBER, "0.05", "1")] = Field(
        default=0.5, description="The cracking moment over the yield moment."
    )
    stiffness_ratio: Annotated[float, reads(NUMBER, "1", "20")] = Field(
        default=2.0, description="The hinge's elastic stiffness over its secant stiffness at yield."
    )
    hardening: Annotated[float, reads(NUMBER, "-0.02", "0.5")] | None = Field(
        default=None, description="The stiffness after yield over the elastic stiffness, in place of the frame's."
    )


class Frame(Model):
    """A frame is regular and plane, lies along X, and has fixed bases."""

    bays: Annotated[Several[Length], Field(min_length=1, max_length=30)] = Field(
        description="The spans between column centres, from the left."
    )
    beams: Annotated[Several[SectionRef], Field(min_length=1)] = Field(
        description="The beams' section at their ends, by storey."
    )
    columns: Annotated[Several[SectionRef], Field(min_length=1)] = Field(description="The columns' section, by storey.")
    midspans: Several[SectionRef] = Field(
        default=(), description="The beams' section at midspan, by storey, if it differs from that at their ends."
    )
    cutoffs: Cutoffs = Field(
        default=AT_THE_QUARTERS, description="Where the beams' bars change to those of `midspans`."
    )
    count: Count = Field(
        default=1, description="How many frames like this one share the building's weight and earthquake forces."
    )
    walls: Annotated[Several[FrameWall], Field(max_length=20)] = Field(
        default=(), description="The walls along X that share the earthquake with the frames."
    )
    same_along_y: bool = Field(
        default=False,
        description="True if the building is the same along Y, which is not analysed. It clears the warning that only "
        "one direction was checked, and does nothing for a building that gives values for both.",
    )
    dead_load: Several[LineLoad] = Field(
        default=(),
        description="The dead line load on one frame's beams, with their own weight, by storey. It is part of the "
        'storey\'s load, and is not added to it. Write "0 kN/m" for beams that carry none.',
    )
    live_load: Several[LineLoad] = Field(
        default=(),
        description="The whole live line load on one frame's beams, by storey. It too is part of the storey's load.",
    )
    column_share: Share | None = Field(
        default=None,
        description="Of the storeys' load that is not on the frames' beams, the share that the frames' columns carry. "
        "It is 1 if no other columns stand in the plan, and near 0 for a perimeter frame. By default they carry all, "
        "with a warning if the beams have less than two thirds of the load.",
    )
    two_way: bool | None = Field(
        default=None,
        description="Whether the columns are also part of frames along Y that resist the earthquake. True gives a "
        "`not-checked` result, as the analysis is plane. If it is left out, the joints and columns are taken as "
        "one-way, with a warning.",
    )
    rigid_ends: bool = Field(
        default=True,
        description="Whether the members are rigid inside the joints. They are checked from face to face either way.",
    )
    beam_stiffness: _BeamStiffness = Field(
        default=CRACKED_BEAM,
        description="The share of their gross stiffness that the beams are given, by storey. It may exceed 1 to allow "
        "for a slab that their section leaves out. By default it is the loading code's own, or else 0.5. A check "
        "doubts one that differs by storey.",
    )
    column_stiffness: _ColumnStiffness = Field(
        default=CRACKED_COLUMN,
        description="The share of their gross stiffness that the columns are given, by storey. By default it is the "
        "loading code's own, or else 0.8. A check doubts one that differs by storey.",
    )
    wall_stiffness: Annotated[float, reads(NUMBER, "0.05", "1")] = Field(
        default=CRACKED_WALL,
        description="The share of their gross stiffness that the walls are given. By default it is the loading code's "
        "own, or else 0.35.",
    )
    p_delta: bool = Field(
        default=False, description="True to include P-delta in the members' actions, the drifts and the strength."
    )
    precast: PrecastRef | None = Field(
        default=None, description="A precast joint that is the hinge at both ends of every beam."
    )
    hysteresis: Literal["nishiyama", "pinched", "thompson-park", "bilinear"] = Field(
        default="nishiyama", description="The hysteresis model of the hinges at the beams' ends."
    )
    beam_strength: Several[_Strength] = Field(
        default=(),
        description="The beams' yield moment in both senses, by storey, in place of that of the `beams` section.",
    )
    column_strength: Several[_Strength] = Field(
        default=(),
        description="The columns' yield moment at any axial load, by storey, in place of that of their section.",
    )
    beam_hinges: BeamHinges | None = Field(
        default=None,
        description="The shape of the loops of the hinges that have `beam_strength`. It is meant for studies, so a "
        "check doubts it.",
    )
    hinge_length_ratio: Annotated[float, reads(NUMBER, "0.25", "3")] | None = Field(
        default=None,
        description="The ratio of every hinge's length to the depth of its member. It is meant for studies, so a "
        "check doubts it.",
    )
    hardening: Share = Field(
        default=0.01,
        description="A hinge's stiffness after yield over its elastic stiffness, where its section's curve does not "
        "set it.",
    )
    damping: Annotated[float, reads(NUMBER, "0", "0.3")] = Field(
        default=0.05, description="The share of critical damping in the first two modes."
    )
    drift_limit: DriftLimit = Field(
        default=USUAL_DRIFT_LIMIT,
        description="The storey drift ratio at which the pushover stops, and that the records must not exceed. If it "
        "is left out, a code may take the storeys' strength at a limit of its own.",
    )
    records: Several[Motion] = Field(default=(), description="The ground motions that shake the frame.")
    loading: Text = Field(
        default="", description="The identifier of the code whose earthquake forces serve the codes that set none."
    )
    joint_hoops: Several[HoopsInAList] = Field(
        default=(),
        description="The hoops in the joints, by storey, or false where there are none.",
    )
    joint_concrete: Several[ConcreteRef] = Field(
        default=(), description="What the joints are cast in, by storey, if the beams' and columns' concretes differ."
    )
    roof_hinges: Literal["beam", "column"] = Field(
        default="beam", description="Whether the beams or the columns are designed to hinge at the roof's joints."
    )
    hook_projection: Length | None = Field(
        default=None, description="How far the beams' hooked bars reach into an exterior column."
    )
    tendon_anchorage: Literal["core", "outside"] | None = Field(
        default=None, description="Whether the tendons are anchored in the joint's core or outside it."
    )
    transfer: Transfer | None = Field(
        default=None, description="The state of the beams when their tendons are stressed."
    )

    def faults(self, heights: list[float]) -> list[str]:
        """Return what is wrong with the frame in a building whose storeys have these `heights`."""
        faults = [
            f"frame.{key}: has {count} values for {len(heights)} storeys; give one for all, or one for each"
            for key in BY_STOREY
            if (count := len(listed(getattr(self, key)))) not in (0, 1, len(heights))
        ]
        if min(self.bays) <= 1.5 * max(c.depth for c in self.columns) or min(heights) <= 1.5 * max(
            b.depth for b in self.beams
        ):
            faults.append("frame: the members are too deep for the bays or the storeys; check the units")
        if not all(column.is_rectangle or column.diameter for column in self.columns):
            faults.append("frame.columns: they must be rectangular or circular")
        if self.beam_hinges and (self.precast or not self.beam_strength):
            faults.append("frame.beam_hinges: it shapes hinges of a given strength; give beam_strength, and no precast")
        elif self.beam_hinges and self.hysteresis == "bilinear" and self.beam_hinges.model_fields_set - {"hardening"}:
            faults.append("frame.beam_hinges: bilinear hinges take only hardening; choose another hysteresis")
        return faults or list(self._faults_of_walls(heights)) or list(self._crowded_bays(heights))

    def wall_storeys(self, heights: Sequence[float]) -> list[WallStorey]:
        """Return each storey of each wall, in a building whose storeys have these `heights`."""
        return wall_storeys(self.walls, self.count, heights)

    def faces(self, storey: int, walls: Sequence[WallStorey]) -> list[tuple[float, float]]:
        """Return, for each column line, the distances to the left and right faces of what stands there.

        Args:
            storey: the storey's number, from 1.
            walls: the frame's `wall_storeys`.
        """
        column = self.columns[(storey - 1) % len(self.columns)]
        at_lines = {wall.line: wall.faces for wall in walls if wall.storey == storey}
        return [at_lines.get(line, (column.depth / 2,) * 2) for line in range(1, len(self.bays) + 2)]

    def clear_spans(self, storey: int, walls: Sequence[WallStorey]) -> list[float]:
        """Return the length of each beam between the faces of its columns or walls.

        Args:
            storey: the storey's number, from 1.
            walls: the frame's `wall_storeys`.
        """
        faces = self.faces(storey, walls)
        return [bay - (faces[n][1] + faces[n + 1][0]) for n, bay in enumerate(self.bays)]

    def _faults_of_walls(self, heights: list[float]) -> Iterator[str]:
        labels = labels_of(self.walls)
        for n, (entry, label) in enumerate(zip(self.walls, labels, strict=True)):
            key = f"frame.walls[{n + 1}]"
            yield from (f"{key}.{fault}" for fault in entry.faults(heights, len(self.bays) + 1))
            if entry.line and entry.line in [other.line for other in self.walls[:n]]:
                yield f"{key}.line: another wall stands there"
            if re.fullmatch(r"[BCJ]\d+", label) or label in labels[:n]:
                yield f"{key}.wall: {label}-1 would also be the name of another member; rename the wall"

    def _crowded_bays(self, heights: list[float]) -> Iterator[str]:
        walls = self.wall_storeys(heights)
        for storey in sorted({wall.storey for wall in walls if wall.line}):
            if min(self.clear_spans(storey, walls)) < self.beams[(storey - 1) % len(self.beams)].depth:
                yield "frame.bays: a wall leaves a beam less span than depth; measure each bay to the wall's centroid"

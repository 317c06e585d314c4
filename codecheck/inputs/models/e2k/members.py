"""Reads the beams and the columns."""

import math
from collections import Counter

import numpy as np

from codecheck.model.structures import Line, Node, Profile, Six, Vector
from codecheck.units import Array

from .points import TOLERANCE, Points, is_near, place
from .properties import Properties, frame_factors
from .records import Record
from .reinforcement import section_names

_ACTIONS = ("P", "V2", "V3", "T", "M2", "M3")
RELEASES = tuple(action + end for action in _ACTIONS for end in "IJ")
_PINNED = "TI M2I M2J M3I M3J"
_CENTROID = 10
_UPRIGHT = 1e-3  # the sine of the greatest lean at which ETABS takes a member as vertical


class Members:
    """These are the model's members, each whole as it was drawn.

    Attributes:
        lines: those that are modelled, by label and storey.
        counts: the numbers of "columns" and "beams", modelled or not.
        unjoined: the names of those that ETABS is told not to join to what lies on them.
    """

    def __init__(self, points: Points, properties: Properties) -> None:
        self._points, self._properties, self._records = points, properties, points.records
        self._sections: dict[str, tuple[Profile, tuple[str, str, str]] | str] = {}
        self.lines: dict[tuple[str, ...], Line] = {}
        self.counts = Counter({"columns": 0, "beams": 0})
        self.unjoined: set[str] = set()
        for member in self._records.all("LINEASSIGN"):
            self._read(member)

    def _read(self, member: Record) -> None:
        drawn = self._records.drawn("LINE", member)
        if len(drawn.words) < 4:
            raise drawn.fault("give its kind, its two points and the number of storeys that it spans")
        kind, first, second, storeys = drawn.words[:4]
        kind, name = kind.lower(), member.text("SECTION")
        ends = self._points.locate(first, member, storeys), self._points.locate(second, member)
        if not name and kind != "line":
            self._leave_out(member, "members whose section is not given")
            return
        if name.upper() in ("", "NONE"):
            self._records.leave_out("null lines, which have no section", "nothing", member.title)
            return
        if kind not in ("beam", "column"):
            self._leave_out(member, "braces" if kind == "brace" else "lines that are neither beams nor columns")
            return
        self.counts[f"{kind}s"] += 1
        section = self._records.named("FRAMESECTION", name, member)
        if name not in self._sections:
            self._sections[name] = self._section(section)
        found = self._sections[name]
        if isinstance(found, str):
            self._leave_out(member, found.format(f"{kind}s"))
            return
        if len(drawn.words) > 4:
            self._leave_out(member, f"curved {kind}s")
            return
        if is_near(place(ends[0]), place(ends[1])) or (kind == "column" and ends[1].z - ends[0].z <= TOLERANCE):
            raise member.fault("its ends are at one place, or it is a column that does not rise")
        if kind == "beam" and is_near(place(ends[0])[:2], place(ends[1])[:2]):
            raise member.fault("it is upright; draw it as a column")
        self.lines[member.names] = self._line(member, section, kind == "column", ends, *found)

    def _leave_out(self, member: Record, what: str) -> None:
        member.asked.update(member.values)
        self._records.leave_out(what, "stiffness", member.title)

    def _section(self, section: Record) -> tuple[Profile, tuple[str, str, str]] | str:
        profile = self._properties.profile(section)
        if isinstance(profile, str):
            section.asked.update(section.values)
            return profile
        return profile, section_names(self._properties, section, profile)

    def _line(
        self,
        member: Record,
        section: Record,
        is_column: bool,
        ends: tuple[Node, Node],
        profile: Profile,
        names: tuple[str, str, str],
    ) -> Line:
        unit, angle = self._records.length, math.radians(member.number("ANG", default=0))
        start, end = map(place, ends)
        if is_column and math.dist(start[:2], end[:2]) > _UPRIGHT * math.dist(start, end):
            # ETABS measures a leaning column's angle from the upward direction, and not from X.
            _, second, third = local_axes(start, end, is_column, 0.0)
            angle += math.atan2(third[2], second[2])
        faces = member.size("LENGTHOFFI") * unit, member.size("LENGTHOFFJ") * unit
        if sum(faces) >= math.dist(start, end):
            raise member.fault("its end offsets are longer than it is")
        if member.word("AUTOMESH", "MESH") in ("NO", "NONE"):
            self.unjoined.add(member.title)
        return Line(
            name=member.title,
            kind="column" if is_column else "beam",
            storey=self._points.storey_at(max(ends[0].z, ends[1].z)),
            nodes=(self._points.add(ends[0]), self._points.add(ends[1])),
            profile=profile,
            sections=names,
            angle=angle,
            factors=frame_factors(section, member),
            end_offsets=faces if member.text("LENGTHOFFI", "LENGTHOFFJ") else None,
            rigid_share=member.size("RIGIDZONE", most=1),
            released=_released(member),
            shift=self._shift(member, profile, local_axes(start, end, is_column, angle)),
            label=member.names[0],
        )

    def _shift(self, member: Record, profile: Profile, axes: Array) -> Vector:
        """Return how far the cardinal point and the joint offsets move a member's axis from its nodes."""
        cardinal = round(member.size("CARDINALPT", _CENTROID, most=11))
        shift = np.zeros(3)
        if (
            1 <= cardinal <= 9
        ):  # in rows from the bottom, each from the left, which is taken as the side of positive axis 3
            row, column = divmod(cardinal - 1, 3)
            across = (column - 1) * (-1 if member.says_yes("MIRROR2") else 1)
            up = (1 - row) * (-1 if member.says_yes("MIRROR3") else 1)
            shift += up * profile.depth / 2 * axes[1] + across * profile.width / 2 * axes[2]
        offsets = [[member.number(f"OFFSET{axis}{end}", default=0) for axis in "XYZ"] for end in "IJ"]
        first, second = np.array(offsets) * self._records.length
        if not is_near(tuple(first), tuple(second)):
            self._records.leave_out("members whose two ends are offset differently", "stiffness", member.title)
        shift += (first + second) / 2 @ (axes if member.word("OFFSETSYS") == "LOCAL" else np.eye(3))
        if shift.any() and member.says_yes("TRANSFORMSTIFFNESSFOROFFSETS"):
            self._records.leave_out("offsets that change a member's stiffness", "stiffness", member.title)
        x, y, z = shift.round(6).tolist()
        return x, y, z


def local_axes(start: Vector, end: Vector, is_column: bool, angle: float) -> Array:
    """Return axes 1, 2 and 3 of a `Line`, as rows."""
    x, y, z = (np.subtract(end, start) / math.dist(start, end)).tolist()
    # Axis 2 is what is left of X, or of Z, across the member.
    second = np.array((1 - x * x, -x * y, -x * z) if is_column else (-z * x, -z * y, 1 - z * z))
    third = np.array((0.0, z, -y) if is_column else (y, -x, 0.0))
    second, third = second / math.hypot(*second), third / math.hypot(*third)
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([(x, y, z), cos * second + sin * third, cos * third - sin * second])


def _released(member: Record) -> tuple[Six, Six]:
    named = set(member.text("RELEASE").upper().replace("PINNED", _PINNED).split())
    if not named <= set(RELEASES):
        raise member.fault('RELEASE must be "PINNED", or a list such as "M2I M3I"', "RELEASE")

    def at(end: str) -> Six:
        p, v2, v3, t, m2, m3 = (action + end in named for action in _ACTIONS)
        return p, v2, v3, t, m2, m3

    return at("I"), at("J")

"""One joint seen from one direction, for a checker or a drawing that takes one joint at a time.

`joints.Joints` does the work, on a group of one.
"""

from dataclasses import dataclass, field
from typing import Any

from codecheck.calc import Expr, Result, Rules, Symbol, rules
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent
from codecheck.model import Hoops, Joint, Section
from codecheck.model.joints import Framing
from codecheck.units import Measure

from .joint_steel import BeamBar
from .joints import Joints, Sway, storey_of
from .theory import Level, Theory
from .worked_strength import Strength

__all__ = ["JointView", "views"]


def _plain(value: Input | Symbol) -> Any:
    """Return one row's quantity as a float that knows its dimension, unless it has a name and remarks to keep."""
    if isinstance(value, Symbol):
        return value
    return Absent(value.missing) if value.missing else Measure(value.value, value.dim)


@dataclass(frozen=True)
class JointView:
    """A joint whose column has its depth along the beams. A circular column stands in as the square of equal area."""

    joint: Joint
    location: str | None
    column: Section
    beams: tuple[Section, ...]
    transverse: tuple[Section, ...]
    framing: Framing
    hoops: Hoops | None
    _groups: dict[Rules, Joints] = field(default_factory=dict, repr=False, compare=False)

    @property
    def _group(self) -> Joints:
        if rules() not in self._groups:
            self._groups[rules()] = Joints.alone(self.joint, across=self.location == "Y")
        return self._groups[rules()]

    def key(self, name: str) -> str:
        """Return the key that gives `name` for this direction."""
        return self._group.key(name)

    @property
    def interior(self) -> bool:
        """Whether beams frame into both sides."""
        return len(self.beams) == 2

    @property
    def columns(self) -> list[Section]:
        """The column below and, if it is given, the one above."""
        above = self._group.models.only().column_above
        return [self.column] if above is None else [self.column, above.turned if self._group.across else above]

    @property
    def storey(self) -> int | None:
        """The number of the storey below the joint."""
        return storey_of(self.joint)

    @property
    def sways(self) -> list[Sway]:
        """The two directions of sway."""
        return self._group.sways

    @property
    def sides(self) -> dict[str, Any]:
        """The column's `b_c` and `h_c`, as clause arguments."""
        return {"b_c": _plain(self._group.b_c), "h_c": _plain(self._group.h_c)}

    @property
    def geometry(self) -> dict[str, Any]:
        """What every code's joint shear clause takes. The narrower beam gives the width."""
        fc = (self.joint.concrete or self.column.concrete).fc
        return {"fc": fc, **self.sides, "b_w": _plain(self._group.b_w), "e": _plain(self._group.e)}

    @property
    def h_b(self) -> float:
        """The depth of the deeper beam."""
        return max(beam.depth for beam in self.beams)

    @property
    def core_height(self) -> Symbol:
        """The distance between the beams' top and bottom steel."""
        return self._group.core_height

    @property
    def hoop_sets(self) -> Symbol:
        """The number of sets of hoops in the joint."""
        return self._group.hoop_sets

    @property
    def hoop_area(self) -> Symbol:
        """The area of all the legs that run along the beams."""
        return self._group.hoop_area

    @property
    def leg_directions(self) -> list[tuple[str, dict[str, Any], Hoops | None, Section]]:
        """For each way that legs run: its name, the column's sides, the hoops and the column, seen from that way."""
        return [
            (
                name,
                {"b_c": _plain(b_c), "h_c": _plain(h_c)},
                own.hoops.only() if own.hoops else None,
                own.section.only(),
            )
            for name, b_c, h_c, own in self._group.legs
        ]

    @property
    def hoop_directions(self) -> list[tuple[str, dict[str, Any], Symbol]]:
        """For each way that legs run: its name, the column's sides, and the area of all the sets."""
        return [
            (name, {"b_c": _plain(b_c), "h_c": _plain(h_c)}, self._group.area_of(hoops))
            for name, b_c, h_c, hoops in self._group.legs
        ]

    @property
    def beam_bars(self) -> list[BeamBar]:
        """Each size and grade of the bars that enter the joint."""
        return self._group.beam_bars

    @property
    def no_hooks(self) -> str:
        """Why an exterior joint has no hooked bars in its core; empty if it has some."""
        return self._group.no_hooks

    @property
    def hook(self) -> Any:
        """The projection of the hooked bars, as a clause argument."""
        return _plain(self._group.hook)

    @property
    def anchored_depth(self) -> Any:
        """The depth over which the beam's steel loads the joint: the hooks' projection, or else the whole column."""
        return _plain(self._group.anchored_depth)

    @property
    def vertical_steel(self) -> dict[str, Any]:
        """`A_jv` and `fy` of the column's bars between its outermost layers."""
        return dict(zip(("A_jv", "fy"), map(_plain, self._group.vertical_steel), strict=True))

    @property
    def mid_third_prestress(self) -> Any:
        """The force of the tendons in the middle third that passes through the joint."""
        return _plain(self._group.mid_third_prestress)

    @property
    def column_height(self) -> Symbol:
        """The height between the column's points of contraflexure."""
        return self._group.column_height

    @property
    def clear_share(self) -> Expr:
        """A column's moment at the beam's face over that at the joint's centre."""
        return self._group.clear_share

    def covered_faces(self, share: float) -> tuple[int, int]:
        """Return how many faces, in line with the beams and across them, have `share` of both sides covered."""
        return self._group.covered_faces(share)

    def beam_strengths(self, theory: Theory, sway: Sway, level: Level) -> list[Any]:
        """Return each beam's strength under `theory` at `level`, bent as `sway` bends it. Each has its `moment`."""
        return [
            bent.written_out() if bent.section.has_steel else Strength(bent.moment(), *[None] * 4)  # type: ignore[arg-type]
            for bent in self._group.bent_beams(theory, sway, level)
        ]

    def at_centre(self, moments: list[Any]) -> Expr:
        """Return the sum of the beams' `moments` at their faces, each carried to the column's centre."""
        return self._group.at_centre(moments)

    def shears(self, theory: Theory) -> dict[str, Symbol]:
        """Return the joint shear under `theory` for each sway, the larger first; or the shear that was given."""
        return dict(sorted(self._group.shears(theory).items(), key=lambda item: -item[1].value))

    def shear(self, theory: Theory) -> Symbol:
        """Return the greater of the joint shears under `theory`."""
        return self._group.shear(theory)

    def share_of_two_way(self, theory: Theory) -> Any:
        """Return this direction's share of the two joint shears under `theory`."""
        return self._group.share_of_two_way(theory)

    def against_shears(self, strength: Result, theory: Theory) -> list[Result]:
        """Return a joint's `strength`, worked with no `V_jh`, against its shear under `theory` for each sway."""
        return [strength.with_demand(V_jh).at(case=sway) for sway, V_jh in self.shears(theory).items()]


def views(joint: Joint) -> list[JointView]:
    """Return `joint` as it is seen in the plane of its beams and, if it is two-way, across them."""
    if not joint.two_way:
        return [JointView(joint, None, joint.column, joint.beams, joint.transverse_beams, joint, joint.hoops)]
    turned = joint.hoops and joint.hoops.turned()
    return [
        JointView(joint, "X", joint.column, joint.beams, joint.transverse_beams, joint, joint.hoops),
        JointView(joint, "Y", joint.column.turned, joint.transverse_beams, joint.beams, joint.two_way, turned),
    ]

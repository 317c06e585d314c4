"""What the analysis of a whole building tells the checks of its storeys and its columns, in N and mm."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from .sections import Section


class Drift(NamedTuple):
    """A drift at one place in plan, as a multiple of the storey's shear over its first-order stiffness.

    Attributes:
        direct: that with each floor's force at its centre of mass.
        accidental: what is added if each force is moved aside by the whole width of its floor.
    """

    direct: float
    accidental: float

    def at(self, share: float) -> float:
        """Return the drift when the forces are moved aside by this `share` of the width."""
        return self.direct + share * self.accidental


class Sway(NamedTuple):
    """How one storey sways and twists under forces along one direction, without P-delta.

    Attributes:
        stiffness: its shear over its drift, when the floors are kept from twisting.
        torsional: its stiffness in twist about its centre of rigidity, or 0 if the model cannot twist.
        eccentricity: the distance across the load from that centre to the centre of the weight that it carries.
        lines: the drift of each line of columns and walls, in order across the plan.
        at_the_mass: the drift at the centre of mass.
        gravity: the whole dead and live load that it carries.
        by_spectrum: its drift under a response spectrum over that under the static forces, or 1 if that is more.
    """

    stiffness: float
    torsional: float
    eccentricity: float
    lines: tuple[Drift, ...]
    at_the_mass: Drift
    gravity: float
    by_spectrum: float = 1.0


class HingingBeam(NamedTuple):
    """A beam whose hinges load a column.

    Attributes:
        across: true if it lies across the column's depth.
        side: 1 or -1, for the two sides of the column.
        near, far: its section at the column, and at its other end if that hinges too.
        span: its clear span.
    """

    across: bool
    side: int
    near: Section
    far: Section | None
    span: float


@dataclass(frozen=True, eq=False)
class BeamsOver:
    """The beams at the top of a column, with those over the column that stands on it.

    Attributes:
        here: the beams at its top.
        above: the same for the column above.
        floors: the number of floors from its top up.
        memo: where a code keeps what it works out. All the columns of a building share one.
    """

    here: tuple[HingingBeam, ...]
    above: "BeamsOver | None"
    floors: int
    memo: dict[Any, Any]

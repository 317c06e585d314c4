"""Names the elements of a whole building, says where each one is, and keeps what cannot be checked about it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from codecheck.model import Building, Project, Section
from codecheck.units import Array

from .exports import exported_members
from .framing import IN_LINE, Framing, Run

_STANDS_ON_A_BEAM = (
    "It stands on a beam, and not on a column or a wall. Check that joint, and the beam's overstrength, by hand."
)
_TIES_A_COLUMN = (
    "A column changes its lean at its end. A rigid floor takes that thrust in the analysis, so check the beam for it "
    "by hand."
)
_SLIGHT_LEAN = 0.02  # the thrust, as a share of the column's load, that needs no check of its own
_ANOTHER_SECTION = "The export gives it section {}, but it is checked with the model's, {}. Map the one to the other."


class Whereabouts(NamedTuple):
    """Where an element is in its structure: its lines or its panels, or the node of a joint."""

    lines: tuple[int, ...] = ()
    panels: tuple[int, ...] = ()
    node: int | None = None


def can_turn(section: Section) -> bool:
    """Say whether a column's section can be seen from its other direction."""
    return section.is_rectangle or bool(section.diameter)


def nearest_axis(direction: Array) -> str:
    """Return "X" or "Y", whichever a `direction` is nearer to."""
    return "X" if abs(direction[0]) >= abs(direction[1]) - 1e-9 else "Y"


class Layout:
    """The elements of a `building`, which are the same for every code.

    Args:
        building: the building.
        framing: its whole beams and columns.
        project: the project, which gives the codes' tables for each kind of element.

    Attributes:
        sections: all of the project's sections.
        names: the name of each run.
        places: where each element is, by its name.
        exported: the export's member for each run whose forces an export gives.
        gaps: what cannot be checked about each element, by its name.
    """

    def __init__(self, building: Building, framing: Framing, project: Project) -> None:
        assert building.whole
        self.building, self.keys, self.framing, self.geometry = building, building.whole, framing, framing.geometry
        self._tables, self.sections = project._tables, project.sections
        self.places: dict[str, Whereabouts] = {}
        self.gaps: dict[str, list[str]] = defaultdict(list)
        self.names: dict[Run, str] = {}
        for run in (*framing.columns, *framing.beams):
            place = Whereabouts(lines=tuple(line for line, _ in run.pieces))
            self.names[run] = self.named(framing.lines[run.first].name, place, run.gaps)
        self.exported = exported_members(project, framing)
        for run, member in self.exported.items():
            if member.section.name != (own := self.section(run).name):
                self.gaps[self.names[run]].append(_ANOTHER_SECTION.format(member.section.name, own))
        for run in framing.columns:
            foot = run.nodes[0]
            if not (foot in framing.under or foot in framing.on_walls or framing.mesh.held[foot, 2]):
                self.gaps[self.names[run]].append(_STANDS_ON_A_BEAM)
        for run in dict.fromkeys(self._ties()):
            self.gaps[self.names[run]].append(_TIES_A_COLUMN)

    def _ties(self) -> Iterator[Run]:
        """Yield each beam that holds a node at which a column's lean changes."""
        points, kinks = self.geometry.points, defaultdict[int, Array](lambda: np.zeros(2))
        for run in self.framing.columns:
            x, y, z = points[run.nodes[1]] - points[run.nodes[0]]
            for node, sign in zip(run.nodes, (1, -1), strict=True):
                kinks[node] = kinks[node] + sign * np.array([x, y]) / abs(z)
        for node, kink in kinks.items():
            is_held = self.framing.mesh.held[node, :2].all()
            for beam, _ in () if is_held or not kink.any() else self.framing.beams_at.get(node, ()):
                along = (points[beam.nodes[1]] - points[beam.nodes[0]])[:2]
                if abs(kink @ along) > _SLIGHT_LEAN * np.hypot(*along):
                    yield beam

    def named(self, name: str, place: Whereabouts, gaps: Sequence[str] = ()) -> str:
        """Return the full name of a new element. One that is taken is given a mark."""
        full = f"{self.building.name}/{name}"
        while full in self.places:
            full += "'"
        self.places[full] = place
        if gaps:
            self.gaps[full] += gaps
        return full

    def name_of_joint(self, below: Run) -> str:
        """Return a name for the joint at the top of a column: J2-A1 for C2-A1, or else J and the column's name."""
        name = re.sub(r"^C(?=\d)|^", "J", self.framing.lines[below.first].name, count=1)
        return self.named(name, Whereabouts(node=below.nodes[1]))

    def identity(self, kind: str, name: str, storey: int) -> dict[str, Any]:
        """Return the fields that every element has."""
        return {"name": name, "made_by": self.building.name, "storey": str(storey), "codes": self._tables.get(kind, {})}

    def storey(self, run: Run) -> int:
        """Return the number of the storey that a run is in. That of a column is the one at its top."""
        return self.framing.lines[run.at_end(1)[0]].storey

    def section(self, run: Run, end: int = 0) -> Section:
        """Return the section at one `end` of a run."""
        line, own = run.at_end(end)
        return self.building.sections[self.framing.lines[line].sections[2 * own]]

    def depthwise(self, column: Run, is_turned: bool) -> Array:
        """Return the direction of a column's depth, or that of its width if it `is_turned`."""
        return np.asarray(self.geometry.axes[column.first, 2 if is_turned else 1])

    def is_turned_to(self, column: Run, direction: Array) -> bool | None:
        """Say whether a column must be turned for its depth to lie along a `direction`; None if neither side does."""
        along, across = abs(self.geometry.axes[column.first, 1:] @ direction)
        return None if max(along, across) < IN_LINE and not self.section(column).diameter else bool(across > along)

"""Reads the walls, the floors and the openings."""

import math
from itertools import pairwise

from codecheck.model.materials import LIGHTEST_UNIT_WEIGHT
from codecheck.model.structures import Deck, Factors, Node, Panel

from .points import TOLERANCE, Points, is_near, place
from .properties import Properties, shell_factor
from .records import Affects, Record

_THICKNESSES = "SLABTHICKNESS", "WALLTHICKNESS", "TM"
_SHELL_FACTORS = ("F11", "F22", "F12", "M11", "M22", "M12", "V13", "V23", "M", "W")


class Areas:
    """These are the model's walls and floors.

    Attributes:
        panels: the walls that are modelled, cut at each floor.
        decks: the floors and their openings, by label and storey.
        walls: the number of walls, modelled or not.
        plates: the names of the decks that have stiffness in bending in the model.
    """

    def __init__(self, points: Points, properties: Properties) -> None:
        self._points, self._properties, self._records = points, properties, points.records
        self.panels: list[Panel] = []
        self.decks: dict[tuple[str, ...], Deck] = {}
        self.walls = 0
        self.plates: set[str] = set()
        for area in self._records.all("AREAASSIGN"):
            self._read(area)

    def _read(self, area: Record) -> None:
        corners = self._corners(area)
        name, is_opening = area.text("SECTION"), area.says_yes("OPENING")
        has_section = name.upper() not in ("", "NONE") and not is_opening
        shell = self._records.named("SHELLPROP", name, area) if has_section else None
        heights = [corner.z for corner in corners]
        if max(heights) - min(heights) <= TOLERANCE:
            if not name and not is_opening:
                self._records.leave_out("the weight of floors whose section is not given", "load", area.title)
            self._deck(area, shell, corners)
        elif is_opening:
            self._leave_out(area, "openings drawn in walls or ramps")
        elif not shell:
            self._leave_out(area, "upright or sloping areas with no section", "nothing")
        elif self._records.drawn("AREA", area).words[0].upper() == "PANEL":
            self.walls += 1
            self._panel(area, shell, corners)
        else:
            self._leave_out(area, "ramps and sloping floors")

    def _leave_out(self, area: Record, what: str, affects: Affects = "stiffness") -> None:
        area.asked.update(area.values)
        self._records.leave_out(what, affects, area.title)

    def _corners(self, area: Record) -> list[Node]:
        drawn = self._records.drawn("AREA", area)
        count = round(drawn.as_number(drawn.words[1], "the number of corners")) if len(drawn.words) > 1 else 0
        labels, storeys = drawn.words[2 : 2 + count], drawn.words[2 + count :]
        if count < 3 or len(labels) != count or len(storeys) not in (0, count):
            raise drawn.fault("give its kind, the number of its corners, their points, and a storey for each")
        return [
            self._points.locate(label, area, down) for label, down in zip(labels, storeys or "0" * count, strict=True)
        ]

    def _panel(self, area: Record, shell: Record, corners: list[Node]) -> None:
        ordered = _upright_rectangle(corners)
        if not ordered:
            self._leave_out(area, "walls that slope or are not rectangles")
            return
        if not shell.text("WALLTHICKNESS", "SLABTHICKNESS", "TM") or self._properties.kind_of(shell) != "CONCRETE":
            self._leave_out(area, "walls that are layered or are not of concrete")
            return
        thickness = shell.positive("WALLTHICKNESS", "SLABTHICKNESS", "TM") * self._records.length
        factor = {name: shell_factor(shell, area, name) for name in _SHELL_FACTORS}
        is_spandrel = bool(_label(area, "SPANDREL")) and not _label(area, "PIER")
        # Axis 1 of a wall is level and axis 2 is upright, so F22 bends a pier and F11 a spandrel.
        along = factor["F11" if is_spandrel else "F22"]
        if area.number("ANG", default=0) % 180 and factor["F11"] != factor["F22"]:
            self._records.leave_out("turned axes of walls", "stiffness", area.title)
        if shell.word("MODELINGTYPE", "TYPE") == "MEMBRANE":
            self._records.remark(f"Walls of section {shell.title} are membranes, and are given bending out of plane.")
        factors = Factors(
            axial=along,
            major=along,
            minor=factor["M11" if is_spandrel else "M22"],
            torsion=factor["M12"],
            shear=factor["F12"],
            shear_y=factor["V13" if is_spandrel else "V23"],
            weight=factor["W"],
            mass=factor["M"],
        )
        material, wall = self._properties.concrete(shell), self._properties.wall(shell, thickness)
        rows = self._rows(area, ordered, is_spandrel)
        for number, (bottom, top) in enumerate(pairwise(rows), 1):
            panel = Panel(
                name=f"{area.title}, part {number}" if len(rows) > 2 else area.title,
                storey=max(self._points.storey_at(self._points.place(top[0])[2]), 1),
                nodes=(bottom[0], bottom[1], top[1], top[0]),
                thickness=thickness,
                material=material,
                wall=wall,
                factors=factors,
                pier=_label(area, "PIER"),
                is_spandrel=is_spandrel,
            )
            self.panels.append(panel)

    def _rows(self, area: Record, corners: list[Node], is_spandrel: bool) -> list[list[int]]:
        """Return the nodes at both ends of a wall: at its bottom, at each floor that it passes, and at its top."""
        passed = [] if is_spandrel else self._points.levels_between(corners[0].z, corners[3].z)
        inner = [[Node(f"{area.names[0]} at {name}", end.x, end.y, z) for end in corners[:2]] for name, z in passed]
        return [list(map(self._points.add, row)) for row in (corners[:2], *inner, [corners[3], corners[2]])]

    def _deck(self, area: Record, shell: Record | None, corners: list[Node]) -> None:
        weight, share, span, angle = 0.0, 1.0, None, math.radians(area.number("ANG", default=0))
        if shell:
            factor = {name: shell_factor(shell, area, name) for name in _SHELL_FACTORS}
            weight = self._weight(area, shell) * factor["W"]
            is_solid = shell.word("PROPTYPE") != "DECK" and shell.text(*_THICKNESSES)
            share = factor["W"] * (
                min(self._properties.unit_weight(shell) / LIGHTEST_UNIT_WEIGHT, 1) if is_solid else 1
            )
            if factor["M"] != factor["W"]:
                self._records.leave_out("floors whose mass is not that of their weight", "load", area.title)
            is_ribbed_deck = shell.word("PROPTYPE") == "DECK"
            if is_ribbed_deck or shell.says_yes("ONEWAYLOADDIST") or shell.says_yes("ONEWAY"):
                span = angle
            if not is_ribbed_deck and shell.word("MODELINGTYPE", "TYPE") != "MEMBRANE":
                self.plates.add(area.title)
        if not self._points.is_at_level(corners[0].z):
            self._records.leave_out("floors that are not at a storey's level", "stiffness", area.title)
        nodes = tuple(dict.fromkeys(map(self._points.add, corners)))
        if len(nodes) < 3:
            raise area.fault("it has fewer than three separate corners")
        storey = self._points.storey_at(corners[0].z)
        self.decks[area.names] = Deck(area.title, storey, nodes, weight, span, area.says_yes("OPENING"), share)

    def _weight(self, area: Record, shell: Record) -> float:
        """Return a floor's own weight on a unit of area."""
        records = self._records
        if shell.word("PROPTYPE") == "DECK":
            sheet = shell.number("DECKUNITWEIGHT", "WEIGHT", default=0) * records.stress
            if shell.word("DECKTYPE") == "UNFILLED":
                return sheet
            depth = shell.positive("DECKSLABDEPTH", "SLABDEPTH")
            if shell.word("DECKTYPE") != "FILLED":
                sheet = 0.0
            else:
                widths = sum(shell.number(f"DECKRIBWIDTH{face}", "RIBWIDTH") for face in ("TOP", "BOTTOM"))
                ribs = shell.number("DECKRIBDEPTH", "RIBDEPTH") * widths / 2
                depth += ribs / shell.positive("DECKRIBSPACING", "RIBSPACING")
            return sheet + depth * records.length * self._properties.unit_weight(shell)
        if shell.word("SLABTYPE") in ("RIBBED", "WAFFLE") or not shell.text(*_THICKNESSES):
            records.leave_out("the ribs or layers of floors", "load", area.title)
        if not shell.text(*_THICKNESSES):
            return 0.0
        return shell.positive(*_THICKNESSES) * records.length * self._properties.unit_weight(shell)


def _label(area: Record, key: str) -> str:
    return "" if area.word(key) == "NONE" else area.text(key)


def _upright_rectangle(corners: list[Node]) -> list[Node] | None:
    """Return the corners in the order of a panel's, if they make an upright rectangle."""
    if len(corners) != 4:
        return None
    for turn in range(4):
        a, b, c, d = corners[turn:] + corners[:turn]
        is_level = is_near((a.z, c.z), (b.z, d.z)) and c.z - b.z > TOLERANCE
        if is_level and is_near((a.x, a.y, b.x, b.y), (d.x, d.y, c.x, c.y)) and not is_near(place(a), place(b)):
            return [a, b, c, d]
    return None

"""Makes the tables and the profiles of the columns' and beams' sections."""

import re
from typing import Any, NamedTuple

import numpy as np

from codecheck.model.profiles import circle, rectangle
from codecheck.model.structures import Material, Profile

from .cages import Cage
from .document import Item, by_id
from .notes import UNKNOWN, Notes, mm

_PLACES = {True: ("BASE", "CENTER", "TOP"), False: ("START", "CENTER", "END")}  # for a column, and for a beam


class Cut(NamedTuple):
    """A cut is a member's section at one place, with the name of its table."""

    name: str
    width: float
    depth: float
    is_circle: bool = False


def table_name(section: Item) -> str:
    """Return a section's name with its floor, as in "2G1" or "Z2-G1". The same mark recurs on each floor."""
    floor, name = section.text("floor"), section.text("name") or f"section {section.text('id')}"
    return f"{floor}{'' if re.fullmatch(r'[0-9]*|R', floor) else '-'}{name}"


class Sections:
    """These are the sections of the file whose `root` is given. Each gets its tables when a member first uses it."""

    def __init__(self, root: Item, notes: Notes) -> None:
        self._notes = notes
        self._items = {True: by_id(root.all("seccolumnrc")), False: by_id(root.all("secbeamrc"))}
        self._defaults = {
            is_column: [item for item in root.all(f"{word}rcrebarpositionapply") if item.flag("set_default")]
            for is_column, word in ((True, "column"), (False, "beam"))
        }
        self._made: dict[tuple[Item, str], dict[str, tuple[Cut, ...]]] = {}  # then by concrete

    def item(self, member: Item, is_column: bool) -> Item:
        """Return the section that a member names."""
        if (section := self._items[is_column].get(member.text("id_section"))) is None:
            member.refuse(f"has the section {member.text('id_section')!r}, which is no concrete section of the file")
        return section

    def cuts(self, section: Item, concrete: str, is_at_base: bool) -> tuple[Cut, ...]:
        """Return a section at its start, its middle and its end, in one `concrete`.

        Members at the base have tables of their own, because the doubts about them do not bear on those above.
        """
        name = table_name(section) + "-foundation" * (is_at_base and not section.flag("isfoundation"))
        made = self._made.setdefault((section, name), {})
        if concrete not in made:
            made[concrete] = self._make(section, f"{name}-{concrete}" if made else name, concrete)
        return made[concrete]

    def _make(self, section: Item, name: str, concrete: str) -> tuple[Cut, ...]:
        is_column = section.tag == "seccolumnrc"
        shapes, steels = _shapes(section, is_column), self._steels(section, is_column)
        alike = [
            (shape, {key: value for key, value in steel.values.items() if key != "pos"})
            for shape, steel in zip(shapes, steels, strict=True)
        ]
        if alike[0] == alike[1] == alike[2]:
            return (self._cut(section, name, concrete, shapes[0], steels[0]),) * 3
        places = ("base", "middle", "top") if is_column else ("start", "middle", "end")
        return tuple(
            self._cut(section, f"{name}-{place}", concrete, shape, steel)
            for place, shape, steel in zip(places, shapes, steels, strict=True)
        )

    def _steels(self, section: Item, is_column: bool) -> list[Item]:
        """Return all the attributes that apply at the start, the middle and the end."""
        arrangements = [item for item in section.children if item.tag.startswith("secbararrangement")]
        shared = (*arrangements, section, *self._defaults[is_column])
        given = [item for each in arrangements for item in each.children if not item.tag.endswith("xreinforced")]
        by_place = {item.word("pos").replace("BOTTOM", "BASE"): item.over(*shared) for item in given}
        if len(by_place) < len(given):
            self._notes.leave_out("earlier bars for a place that is given twice", "stiffness", section.text("name"))
        if set(by_place) <= {""}:
            return [by_place.get("") or section.over(*shared)] * 3
        start, middle, end = (by_place.get(place) for place in _PLACES[is_column])
        if not start or not end:
            section.refuse(f"needs bars at both {' and '.join(_PLACES[is_column][::2])}")
        if not middle:
            self._notes.remark("Where the file gives bars only at a member's ends, its middle has the lesser of each.")
        return [start, middle or _lesser(start, end), end]

    def _cut(self, section: Item, wanted: str, concrete: str, shape: Cut, steel: Item) -> Cut:
        notes, is_column = self._notes, section.tag == "seccolumnrc"
        name = notes.unique("tables", wanted)
        cage, table = Cage(notes, name, steel, is_column), dict[str, Any](concrete=concrete)
        if shape.is_circle:
            table |= {"diameter": mm(shape.depth)} | cage.circle(shape.depth)
        else:
            table |= {"b": mm(shape.width), "h": mm(shape.depth)}
            table |= (cage.rectangle if is_column else cage.beam)(shape.width, shape.depth)
        notes.tables["section"][name] = table
        if concrete == UNKNOWN:
            notes.lack(name, "concrete")
        if steel.count("n_axial"):
            notes.doubt("section", name, "bars", "The model file has bars in the core, and they are left out.")
        if any(item.tag.endswith("xreinforced") for item in section.inside()):
            notes.doubt("section", name, "bars", "The model file has diagonal bars, and they are left out.")
        return shape._replace(name=name)


def _shapes(section: Item, is_column: bool) -> list[Cut]:
    """Return the concrete at the start, the middle and the end."""
    figures = [item for each in section.children if each.tag.startswith("secfigure") for item in each.children]
    if not figures:
        section.refuse("has no shape")
    first = figures[0]
    if is_column and first.tag.endswith("circle"):
        return [Cut("", first.size("d"), first.size("d"), True)] * 3
    if is_column:
        return [Cut("", first.size("width_y"), first.size("width_x"))] * 3
    if first.tag.endswith("straight"):
        return [Cut("", first.size("width"), first.size("depth"))] * 3
    found = {item.word("pos"): Cut("", item.size("width"), item.size("depth")) for item in figures if item.text("pos")}
    for place in ("start", "center", "end"):  # version 1 has them all in one element
        if first.text(f"depth_{place}"):
            found[place.upper()] = Cut("", first.size(f"width_{place}"), first.size(f"depth_{place}"))
    start, middle, end = (found.get(place, found.get("CENTER")) for place in _PLACES[False])
    if not start or not end:
        section.refuse("needs a shape at its centre, or at both its ends")
    return [start, middle or Cut("", (start.width + end.width) / 2, (start.depth + end.depth) / 2), end]


def _lesser(start: Item, end: Item) -> Item:
    """Return the steel that both ends have at least: the fewer, smaller and weaker bars, at the wider spacing."""

    def figure(text: str) -> float:
        found = re.search(r"\d+", text)
        return float(found[0]) if found else 0.0

    values = dict(start.values)
    for key in start.values.keys() | end.values.keys():
        if key.startswith(("n_", "d_", "strength_", "pitch_")):
            values[key] = (max if key.startswith("pitch_") else min)(start.text(key), end.text(key), key=figure)
    values["n_main_total"] = ""  # it belongs to one end, where it is checked
    return Item(start.where, start.tag, {key: value for key, value in values.items() if value})


def profile_of(cuts: tuple[Cut, ...], material: Material, haunches: tuple[float, float]) -> Profile:
    """Return the profile of a member. `haunches` are the shares of its length over which each end's size changes.

    A beam that changes has its mean area, and the second moment of an even beam that is as stiff in a sway.
    """
    middle = cuts[1]
    if middle.is_circle:
        return circle(material, middle.depth)
    profile = rectangle(material, middle.width, middle.depth)
    if not varies(cuts):
        return profile
    shares = (np.arange(200) + 0.5) / 200
    places = [0.0, min(haunches[0] or 0.5, 0.5), 1 - min(haunches[1] or 0.5, 0.5), 1.0]
    widths = np.interp(shares, places, [cuts[n].width for n in (0, 1, 1, 2)])
    depths = np.interp(shares, places, [cuts[n].depth for n in (0, 1, 1, 2)])
    flexibility = np.average(12 / (widths * depths**3), weights=(1 - 2 * shares) ** 2)
    return profile._replace(area=float((widths * depths).mean()), major=float(1 / flexibility))


def varies(cuts: tuple[Cut, ...]) -> bool:
    """Say whether a member's size changes along it."""
    return len({(cut.width, cut.depth) for cut in cuts}) > 1

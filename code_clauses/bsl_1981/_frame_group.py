"""Ranks the columns and beams of a storey as a group, in one direction."""

import math
from collections import Counter
from typing import NamedTuple

from codecheck.calc import Result
from codecheck.calc.doubts import Doubt
from codecheck.members.beams import Beams
from codecheck.members.building import BuildingView
from codecheck.members.columns import Columns
from codecheck.model import Beam, Column, Section, along
from codecheck.units import InputError

from . import ranks
from ._check_members import ranks_of
from ._code import CODE, BuildingOptions, Rank
from .storey_walls import StoreyWalls

_LETTERS: tuple[Rank, ...] = ("A", "B", "C", "D")


class Group(NamedTuple):
    """A group's rank and strength, with the reason for that rank or for its lack of one, and its members' warnings."""

    rank: Rank | None
    strength: float
    reason: str = ""
    warnings: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()


class Member(NamedTuple):
    """A member's rank as a number, and its lateral strength."""

    name: str
    rank: float
    strength: float


def group_of(members: list[Member]) -> Group:
    """Return the rank that these members have together."""
    sound = sum(member.strength for member in members if member.rank < 4)
    A, C = (sum(member.strength for member in members if member.rank == wanted) / (sound or 1) for wanted in (1, 3))
    brittle = [member.name for member in members if member.rank == 4]
    found = ranks.group_rank(gamma_A=A, gamma_C=min(C, 1 - A), brittle=bool(brittle))
    B = max(1 - A - C, 0) if sound else 0
    ranked = ", ".join(
        f"{name} ({letter})" for name, letter in dict.fromkeys((m.name, _LETTERS[int(m.rank) - 1]) for m in members[:4])
    )
    reason = f"{A:.0%} of the strength has rank A, {B:.0%} rank B and {C:.0%} rank C, from {ranked}"
    reason += " and others" if len(members) > 4 else ""
    return Group(
        _LETTERS[int(found.symbol.value) - 1],
        sum(member.strength for member in members),
        f"{reason}, and {brittle[0]} has rank D" if brittle else reason,
    )


class _Worst(NamedTuple):
    """A member's worst rank over the sways, and its greatest shear."""

    result: Result
    shear: float

    @property
    def is_known(self) -> bool:
        return self.result.status == "value" and not math.isnan(self.shear)


def _is_the_same_turned(section: Section) -> bool:
    def seen(one: Section) -> object:
        areas: Counter[int] = Counter()
        for layer in one.layers:
            areas[round(layer.depth)] += round(layer.area)
        return one.depth, areas, one.hoops and one.hoops.legs

    return not _can_turn(section) or bool(section.diameter) or seen(section) == seen(section.turned)


def _can_turn(section: Section) -> bool:
    return section.is_rectangle or bool(section.diameter)


class FrameGroups:
    """The groups of a building's storeys. A member that several storeys or frames list is ranked only once."""

    def __init__(self, view: BuildingView) -> None:
        self._view = view
        self.walls = StoreyWalls(view, view.building.table(BuildingOptions).bearing_walls)
        self._ranked: dict[tuple[int, bool], _Worst] = {}
        storeys = view.building.storeys
        self._beam_names = {beam.name for storey in storeys for way in "XY" for beam in along(storey.beams, way) or ()}

    def of_storey(self, i: int) -> list[Group]:
        """Return the storey's group. A building with one direction has another if its columns differ across it."""
        view, listed = self._view, self._view.storey(i).columns
        columns = view.pick(listed) or ()
        if view.building.structure and not columns and any(along(listed, way) for way in "XY"):
            return [self._beside_walls(i)]
        # A whole building lists every beam that hinges, so a storey with none has none.
        if not columns or not (view.pick(view.storey(i).beams) or view.building.structure):
            return [Group(None, math.nan, f"Give {CODE.id}.Ds (or frame_rank, or the storeys' columns and beams).")]
        if view.axis == "Y" and listed and not listed.differs:
            if not all(_can_turn(column.section) for column in columns):
                return [Group(None, math.nan, "An outline is ranked along X only. Give columns.X and columns.Y.")]
            return [self._group(i, columns, across=True)]
        alike = view.name or view.building.frame or all(_is_the_same_turned(column.section) for column in columns)
        return [self._group(i, columns, across) for across in ((False,) if alike else (False, True))]

    def _beside_walls(self, i: int) -> Group:
        """Return the group of a storey whose columns all belong to walls. It has the rank of its worst beam."""
        floors = (self._view.pick(self._view.storey(floor).beams) or () for floor in (i - 1, i) if floor)
        ranked = {beam.name: self._worst(beam) for floor in floors for beam in floor}
        if unknown := [name for name, one in ranked.items() if not one.is_known]:
            return Group(None, math.nan, f"{unknown[0]} cannot be ranked.")
        rank = max((int(one.result.symbol.value) for one in ranked.values()), default=1)
        return Group(_LETTERS[rank - 1], 0.0, "all of its columns belong to walls, so only its beams are ranked")

    def _worst(self, member: Beam | Column, across: bool = False) -> _Worst:
        across = across and _can_turn(member.section)
        if (id(member), across) not in self._ranked:
            found = ranks_of(Beams.alone(member) if isinstance(member, Beam) else Columns.alone(member, across))
            results = [ranked.result for ranked in found]
            worst = max(results, key=lambda result: result.symbol.value if result.status == "value" else math.inf)
            shears = [ranked.shear.value for ranked in found]
            self._ranked[id(member), across] = _Worst(worst, math.nan if math.isnan(sum(shears)) else max(shears))
        return self._ranked[id(member), across]

    def _joined_to(self, column: Column, beams: list[Beam]) -> list[Beam]:
        """Return those of the `beams` above and below a storey that frame into one of its columns."""
        if unknown := [name for name in column.girders or () if name not in self._beam_names]:
            raise InputError(f"column.{column.name}.girders: no storey lists a beam named {unknown[0]!r}")
        own = [beam for beam in beams if beam.name in (column.girders or ())]
        # Names that are all for another direction or storey say nothing about this one.
        return own if own or column.girders == () else beams

    def _group(self, i: int, columns: tuple[Column, ...], across: bool) -> Group:
        view = self._view
        floors = (view.pick(view.storey(floor).beams) or () for floor in (i - 1, i) if floor)
        beams = list({id(beam): beam for floor in floors for beam in floor}.values())
        hinging = {beam.name: self._worst(beam) for beam in beams if beam.hinges}
        ranked = {column.name: self._worst(column, across) for column in columns}
        for name, one in (ranked | hinging).items():
            if not one.is_known:
                reason = "Its shear at the mechanism is not known." if one.result.status == "value" else ""
                return Group(None, math.nan, f"{name} cannot be ranked. {reason or ' '.join(one.result.notes)}")
        joined = [{beam.name for beam in self._joined_to(column, beams)} for column in columns]
        unclaimed = hinging.keys() - set[str]().union(*joined)
        members = []
        for column, names in zip(columns, joined, strict=True):
            own = {column.name: ranked[column.name]} | {n: one for n, one in hinging.items() if n in names | unclaimed}
            name = max(own, key=lambda name: own[name].result.symbol.value)
            members.append(Member(name, own[name].result.symbol.value, ranked[column.name].shear))
        warnings = dict.fromkeys(text for one in (ranked | hinging).values() for text in one.result.warnings)
        group = group_of(members)._replace(warnings=tuple(warnings))
        return group._replace(reason=f"{group.reason}, with the columns turned") if across else group

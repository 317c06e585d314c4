"""The walls that a storey lists: what their own tables give, and doubts about the keys that replace it."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from code_clauses._japan.walls import clear_length, is_a_shear_wall, web_thickness
from codecheck.calc import Result, phrase
from codecheck.calc.doubts import Doubt
from codecheck.calc.presentation import all_of
from codecheck.members.building import BuildingView, falls_short
from codecheck.members.walls import Walls
from codecheck.model.buildings import Wall
from codecheck.units import AREA, FORCE, STRESS

from . import ranks
from ._mechanism import is_from_a_frame
from .wall_methods import FlexuralStrength, RankedWall, ranked, ultimate_moment

_RANK_KEYS = ("brittle", "shear_stress", "concrete")
_SHORTEST = 450.0  # mm; practice counts no shorter wall, as recalled


class ListedWall(NamedTuple):
    """One entry of a storey's walls, with its `key` in the building's table and its own `table` if it names one."""

    key: str
    entry: Wall
    table: Walls | None

    @property
    def name(self) -> str:
        return (self.entry.wall and self.entry.wall.name) or "a wall"

    @property
    def fc(self) -> float | None:
        if self.entry.concrete:
            return self.entry.concrete.fc
        return STRESS(self.table.fc.value) if self.table else None

    def doubt(self, key: str, what: str, derived: float) -> Doubt:
        return Doubt(f"{self.key}.{key}", phrase("{} is {} the {} of wall {}.", key, what, derived, self.name))


class Figure(NamedTuple):
    """A figure of one wall, which is NaN if it is not known, and the doubts about the keys that gave it."""

    value: float
    doubts: tuple[Doubt, ...] = ()


def questioned(result: Result, doubts: Iterable[Doubt]) -> Result:
    """Return `result`, which makes its building wait for the user to confirm each of the `doubts`."""
    for doubt in doubts:
        result = result.questioning(doubt.key, doubt.text)
    return result


class StoreyWalls:
    """The walls of a building along one direction. One that several storeys list is worked out only once.

    Args:
        view: the building.
        bearing_walls: true if it has no frame.
        strengths: each gives a bound on a wall's flexural strength, where its shear at the mechanism is not given.
    """

    def __init__(
        self,
        view: BuildingView,
        bearing_walls: bool = False,
        strengths: Sequence[FlexuralStrength] = (ultimate_moment,),
    ) -> None:
        self._view, self._bearing_walls, self._strengths = view, bearing_walls, strengths
        self._tables: dict[tuple[int, bool, float | None], Walls] = {}
        self._sways: dict[Walls, list[RankedWall]] = {}

    def of_storey(self, i: int) -> list[ListedWall]:
        storey = self._view.storey(i)
        return [
            ListedWall(f"storeys[{i}].walls[{n}]", entry, self._table(entry, storey.height))
            for n, entry in enumerate(storey.walls, 1)
            if entry.direction == self._view.axis
        ]

    def _table(self, entry: Wall, height: float) -> Walls | None:
        if (wall := entry.wall) is None:
            return None
        # Openings weaken a lower storey more.
        h_u = height if wall.openings and height < (wall.storey_height or math.inf) else None
        key = (id(wall), entry.across, h_u)
        if key not in self._tables:
            self._tables[key] = Walls.alone(wall.changed(storey_height=h_u) if h_u else wall, entry.across)
        return self._tables[key]

    def _ranked(self, table: Walls) -> list[RankedWall]:
        if table not in self._sways:
            self._sways[table] = [one for M in self._strengths for one in ranked(table, self._bearing_walls, M)]
        return self._sways[table]

    @staticmethod
    def area(wall: ListedWall) -> Figure:
        """Return the area of the web, less its columns and openings. One with large openings is no shear wall."""
        table, own = wall.table, wall.entry.area
        if table is None:
            return Figure(own or math.nan)
        length = clear_length(table).value - (table.l_w.value - table.l_net.value)
        area = AREA(web_thickness(table).value * length if is_a_shear_wall(table) and length >= _SHORTEST else 0)
        doubts = [wall.doubt("area", "more than", area)] if own and falls_short(area, own) else []
        if wall.fc and falls_short(table.fc.value, wall.fc):
            doubts.append(wall.doubt("concrete", "stronger than", STRESS(table.fc.value)))
        return Figure(own or area, tuple(doubts))

    def strength(self, wall: ListedWall, pick: Callable[[list[float]], float] = max) -> Figure:
        """Return the lateral strength, in the sway that `pick` chooses. One that is given must lie among the sways'."""
        own = wall.entry.strength
        found = [one.strength.value for one in self._ranked(wall.table)] if wall.table else [math.nan]
        if math.isnan(sum(found)) or (own and self._is_from_the_frame(wall)):
            return Figure(own or math.nan)
        if own is None:
            return Figure(pick(found))
        if falls_short(own, min(found)):
            return Figure(own, (wall.doubt("strength", "less than", FORCE(min(found))),))
        return Figure(
            own, (wall.doubt("strength", "more than", FORCE(max(found))),) if falls_short(max(found), own) else ()
        )

    def _is_from_the_frame(self, wall: ListedWall) -> bool:
        return bool(wall.entry.wall and self._view.building.made(wall.entry.wall) and is_from_a_frame(wall.entry.wall))

    def worst_rank(self, wall: ListedWall) -> Result | None:
        """Return the worst rank that the wall's own table gives, or one that is not checked."""
        results = [one.rank for one in self._ranked(wall.table)] if wall.table else []
        return max(results, key=lambda one: one.symbol.value if one.status == "value" else math.inf, default=None)

    def rank(self, wall: ListedWall) -> Figure:
        """Return the rank as a number, with the entry's own keys in place of what they replace."""
        entry, worst = wall.entry, self.worst_rank(wall)
        derived = worst.symbol.value if worst and worst.status == "value" else math.nan
        keys = [key for key in _RANK_KEYS if key in entry.model_fields_set]
        if "brittle" in keys and not entry.brittle and self._is_from_the_frame(wall):
            keys.remove("brittle")  # the pushover says whether it fails, and not whether it has its margin
        if worst and not keys:
            return Figure(derived)
        tau_u, brittle = entry.shear_stress, entry.brittle
        if wall.table and (tau_u is None or "brittle" not in keys):
            sways = self._ranked(wall.table)
            if any(one.check.status == "not-checked" for one in sways):
                return Figure(4 if brittle else math.nan)
            tau_u = STRESS(max(one.tau_u.value for one in sways)) if tau_u is None else tau_u
            brittle = brittle if "brittle" in keys else any(one.check.status == "fail" for one in sways)
        if tau_u is None or wall.fc is None:
            return Figure(math.nan)
        rank = ranks.wall_rank(fc=wall.fc, tau_u=tau_u, brittle=brittle, bearing_walls=self._bearing_walls).symbol.value
        if rank < derived:
            text = f"With {' and '.join(keys)}, the rank is better than the W{'ABCD'[int(derived) - 1]} of {wall.name}."
            return Figure(rank, (Doubt(f"{wall.key}.{keys[0]}", text),))
        return Figure(rank)

    def why_unknown(self, wall: ListedWall) -> str:
        """Return what to give for a wall whose rank or strength is not known."""
        if wall.table is None:
            return "Give each wall's strength, shear_stress and concrete."
        found = (result for one in self._ranked(wall.table) for result in (one.check, one.rank))
        result = next(result for result in found if result.status == "not-checked")
        reason = f"Give its {all_of(result.missing)}." if result.missing else " ".join(result.notes)
        return f"Wall {wall.name} is not known at the mechanism. {reason}"

"""A whole building under the forces of one code, as the building, members, joints and walls to check."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from codecheck.calc.doubts import Doubt
from codecheck.members.building import LEEWAY
from codecheck.model import Beam, Building, Column, Element, along
from codecheck.model.buildings import Wall
from codecheck.model.walls import StructuralWall
from codecheck.space.analysis import Analysis
from codecheck.space.rigidities import Stiffness
from codecheck.units import LENGTH, Array

from ..codes import find_code
from ..earthquake_codes import wall_rules_of
from .actions import SMALL_ACTIONS, Cases, along_runs, small_sizes, without_round_off
from .earthquake import Case, Earthquake
from .framing import Run
from .joints import Crossings, LoadedJoints
from .layout import Layout, nearest_axis
from .mass import about_the_mass_source
from .mechanism import Mechanism
from .members import Members
from .stiffness import in_words, stiffer_than_the_codes, summed, uncracked_parts
from .storeys import Storeys, directed
from .strength import Strength
from .walls import Pier, Piers

_GRAVITY = {"D": "dead", "L": "live", "S": "snow", "prestress": "prestress"}
_TOO_FEW_MODES = "The modes that can be found hold less than 90 % of the mass, so the spectrum's actions may be low."


class LoadedStructure:
    """One analysis of a building, under the forces of the code named `loading`, or of none if that is empty.

    Attributes:
        analysis: the analysis, with the code's stiffnesses.
        storeys: its periods, weights and widths.
        earthquake: its earthquake forces, and the responses to them.
        strength: its pushovers, if it `is_pushed` and the code has rules for them.
        cases: every load case, by name.
        building: the building, with what the analysis gives its storeys.
        elements: the kind and the element for each of its members, joints and walls.
    """

    def __init__(
        self,
        layout: Layout,
        crossings: Crossings,
        piers: Piers,
        like: Analysis,
        stiffness: Stiffness,
        loading: str,
        is_pushed: bool,
    ) -> None:
        self._layout, self._crossings, self._piers, self.loading = layout, crossings, piers, loading
        self.stiffness, given = stiffness, layout.building
        self._rules = find_code(loading).frame_rules if loading else None
        self._live_share = given.live_share(loading or None)
        keys: dict[str, Any] = {"live_share": 1.0 if self._live_share is None else self._live_share, "like": like}
        self.analysis = Analysis(like.structure, stiffness, **keys)
        first_order = Analysis(like.structure, stiffness, False, **keys) if self.analysis.p_delta else self.analysis
        self.storeys = storeys = Storeys(self.analysis, first_order)

        building = storeys.weighed(given)
        self._takes_period = not self._rules or self._rules.takes_period
        # Some codes' periods and forces depend on whether there are walls, so those are listed first.
        building = self._with_walls(storeys.with_periods(building) if self._takes_period else building, {})
        self.earthquake = Earthquake(building, storeys, loading)
        if loading and not self.earthquake.is_the_codes and storeys.weights.any():
            # Some codes' forces depend on the storeys' stiffness and twist.
            swaying = storeys.swaying(building, dict.fromkeys(storeys.axes, storeys.triangle), {})
            self.earthquake = Earthquake(swaying, storeys, loading)
        self.cases = {**dict(self._cases_of_the_model()), **self.earthquake.cases}
        self._made = Cases({name: case.facts for name, case in self.cases.items()})
        forces = {axis: self.earthquake.forces.get(axis, storeys.triangle) for axis in storeys.axes}
        self.strength: Strength | None = None
        if is_pushed and self._rules and self._rules.asks_for_strength(given) and self.earthquake.is_the_codes:
            rules = self._rules, wall_rules_of(loading)
            self.strength = Strength(layout, piers, self.analysis, stiffness, self.earthquake.forces, *rules)
        failure, pushover = (self.strength.failure, self.strength.modelling) if self.strength else ("", "")
        assumed = failure, in_words(self.analysis, stiffness), self.earthquake.modelling, SMALL_ACTIONS, pushover
        self.building = storeys.swaying(building, forces, self.earthquake.drift_gains).changed(
            modelling=" ".join(filter(None, assumed)),
            doubts=tuple(self._doubts()),
        )
        short = about_the_mass_source(self.building, storeys, loading, layout.keys.key)
        self.building = self.building.changed(doubts=(*self.building.doubts, *short))
        if self.strength:
            self.building = self.strength.given_to(self.building)
        if not self.earthquake.spectra:
            key = layout.keys.key
            self.building = self.building.changed(**{key: layout.keys.model_copy(update={"method": "static"})})
        self.elements = self._elements()

    @property
    def has_earthquake(self) -> bool:
        """Whether the members have earthquake actions in every direction in which the model can move."""
        return bool(self.earthquake.forces) and len(self.earthquake.forces) == len(self.storeys.axes)

    def _cases_of_the_model(self) -> Iterator[tuple[str, Case]]:
        analysis = self.analysis
        for name, load_type in _GRAVITY.items():
            if pattern := summed(analysis, load_type):
                facts = {"live_share": self._live_share} if name == "L" and self._live_share is not None else {}
                yield name, Case(facts, analysis.static(pattern))
        spans = analysis.geometry.span_numbers
        if (live := summed(analysis, "live")) and (spans >= 0).any():
            # A chequerboard gives the most sagging, and pairs of spans the most hogging.
            loaded = {f"L(chequer {n + 1})": spans % 2 == n for n in range(2)}
            loaded |= {f"L(pairs {n + 1})": spans % 3 != n for n in range(3)}
            for name, beams in loaded.items():
                yield name, Case({"type": "live", "pattern": True}, analysis.static(live, beams & (spans >= 0)))
        for name, pattern in analysis.structure.patterns.items():
            if pattern.type == "wind" and pattern.loads:
                yield f"W({name})", Case({"type": "wind", "concurrent": 0.0}, analysis.static(pattern))

    def _doubts(self) -> Iterator[Doubt]:
        given = self._layout.building
        for axis, period in self.storeys.periods.items() if self.loading else ():
            if (own := along(given.period, axis) or 0) > LEEWAY * period and self._takes_period:
                yield Doubt("period", f"period is {own / period:.2f} times that which the analysis gives along {axis}.")
        if self.earthquake.forces and not (self._rules and self._rules.uncracked):
            softer = stiffer_than_the_codes(given, self.storeys.first_order, self.stiffness, self.earthquake.forces)
            yield from list(uncracked_parts(given)) or softer
        if self.earthquake.lacks_mass:
            yield Doubt(f"{self._layout.keys.key}.method", _TOO_FEW_MODES)

    def _stacked(self, parts: str) -> Array:
        """Return the actions of the "lines" or the "panels", by part, case, station and action."""
        signed = [
            getattr(response, parts) if sizes is None else np.copysign(getattr(sizes, parts), getattr(response, parts))
            for _, response, sizes, _ in self.cases.values()
        ]
        empty = np.zeros((len(getattr(self.analysis.structure, parts)), 0, 3 if parts == "lines" else 2, 6))
        return np.stack(signed, axis=1) if signed else empty

    @cached_property
    def _signs(self) -> Array:
        """The factor on each action of each case, at any station."""
        return np.reshape(
            [np.ones(6) if case.signs is None else case.signs for case in self.cases.values()], (-1, 1, 6)
        )

    @cached_property
    def _mechanism(self) -> Mechanism | None:
        """The members' actions at the mechanism, if the code asks for them and the pushover has an answer."""
        is_wanted = self._rules and self._rules.mechanism_drift
        return Mechanism(self._layout, self.strength) if is_wanted and self.strength and self.strength.sways else None

    def _of_runs(self, lines: Array) -> dict[Run, Array]:
        framing = self._layout.framing
        runs = [*framing.columns, *framing.beams]
        return dict(zip(runs, without_round_off(along_runs(framing, runs, lines)), strict=True))

    def _elements(self) -> list[tuple[str, Element]]:
        layout, framing, of_runs = self._layout, self._layout.framing, self._of_runs(self._stacked("lines"))
        actions = {run: own * self._signs for run, own in of_runs.items()}
        static = {axis: self._of_runs(one.direct.lines[:, None]) for axis, one in self.earthquake.pushed.items()}

        def swaying(run: Run, direction: Array) -> Array | None:
            return static[axis][run][0] if (axis := nearest_axis(direction)) in static else None

        # A longer period raises the joints' dynamic magnification, so a short one that is typed is not used for it.
        periods = [max(own, along(layout.building.period, axis) or own) for axis, own in self.storeys.periods.items()]
        joints = LoadedJoints(layout, self._crossings, self._made, actions, swaying, max(periods, default=None))
        members = Members(layout, self._crossings, self._made, actions, joints, self._mechanism)
        beams = {run: members.beam(run) for run in framing.beams}
        columns = {run: members.column(run, members.is_turned(run)) for run in framing.columns}
        panels = self._stacked("panels")
        walls = self._walls(panels, of_runs)
        if self._rules and self._rules.for_members:
            complete: Any = self._rules.for_members(self.building)
            beams = {run: (kind, complete(beam) if kind == "beam" else beam) for run, (kind, beam) in beams.items()}
            columns = {run: complete(column) for run, column in columns.items()}
        self.building = self._with_walls(self.building, walls)
        if self._rules and self._rules.mechanism_drift:
            self.building = self._with_members(members, beams, columns)
        found: list[tuple[str, Element]] = [*beams.values(), *self._spandrels(panels)]
        for run, column in columns.items():
            found += (*members.joint_over(run), ("column", column))
        return [*found, *(("wall", wall) for wall in walls.values())]

    def _walls(self, panels: Array, of_runs: dict[Run, Array]) -> dict[Pier, StructuralWall]:
        walls: dict[Pier, StructuralWall] = {}
        for pier in self._piers.all:
            actions = without_round_off(self._piers.actions(pier, panels, of_runs)) * self._signs
            walls[pier] = pier.wall.changed(
                below=pier.below and walls[pier.below],
                loads=self._made.loads(actions, small_sizes(pier.wall.section, is_plane=True)),
                displacement=self._displacement(pier),
                **(self._mechanism.of_pier(pier) if self._mechanism else {}),
            )
        return walls

    def _spandrels(self, panels: Array) -> Iterator[tuple[str, Element]]:
        for n, beam in self._piers.spandrels.items():
            first, last = panels[n].transpose(1, 0, 2)
            middle = (first + last) / 2
            middle[:, 1:3] += (first - last)[:, 3:5] * (beam.clear_span or 0) / 8  # the load is taken as uniform
            actions = without_round_off(np.stack([first, middle, last], axis=1)) * self._signs
            yield (
                "coupling_beam",
                beam.changed(loads=self._made.loads(actions, small_sizes(beam.section, is_plane=True))),
            )

    def _displacement(self, pier: Pier) -> float | None:
        """Return the code's design displacement of a wall's top, or that of the wall's table if it is more."""
        find_factor, axis, own = (
            wall_rules_of(self.loading).displacement_factor,
            nearest_axis(pier.direction),
            pier.wall,
        )
        if not (find_factor and self.earthquake.is_the_codes and axis in self.earthquake.forces):
            return own.displacement
        if (key := (axis, pier.base)) not in self._displacements:
            corners = self.analysis.geometry.corners
            foot, head = corners[pier.base.panels[0][0], 0], corners[self._piers.top_of(pier).panels[0][0], 3]
            moved = [own for way in self.earthquake.forces for own in self.earthquake.displacements(way)]
            elastic = max(abs(float((nodes[head, :3] - nodes[foot, :3]) @ pier.direction)) for nodes in moved)
            self._displacements[key] = (find_factor(self.building, axis) or 0) * elastic
        return LENGTH(max(found, own.displacement or 0)) if (found := self._displacements[key]) else own.displacement

    @cached_property
    def _displacements(self) -> dict[tuple[str, Pier], float]:
        return {}

    def _with_walls(self, building: Building, walls: dict[Pier, StructuralWall]) -> Building:
        """List in each storey its piers, as they are in `walls` or else with no actions."""
        levels, storeys = [level.z for level in self.analysis.structure.levels], []
        for n, storey in enumerate(building.storeys):
            piers = self._piers.between(*levels[n : n + 2])
            pushed = self.strength.keys_of_walls(n, storey, piers) if walls and self.strength else {}
            entries = (
                Wall.model_construct(
                    direction=nearest_axis(pier.direction), wall=walls.get(pier, pier.wall), **pushed.get(pier, {})
                )
                for pier in piers
            )
            storeys.append(storey.changed(walls=tuple(entries)))
        return building.changed(storeys=tuple(storeys))

    def _with_members(
        self, members: Members, beams: dict[Run, tuple[str, Beam]], columns: dict[Run, Column]
    ) -> Building:
        """List each storey's beams and columns by direction. A wall's own columns count with it along its length."""
        layout = self._layout
        in_walls = {(run, nearest_axis(pier.direction)) for pier in self._piers.all for run in pier.columns}
        listed: dict[tuple[str, int, str], list[Any]] = {}
        for run, (kind, beam) in beams.items():
            if kind == "beam" and beam.hinges:
                listed.setdefault(("beams", layout.storey(run), members.axis_of(run)), []).append(beam)
        for axis in self.storeys.axes:
            for run, column in columns.items():
                if (run, axis) not in in_walls:
                    turn = members.is_turned(run, axis)
                    seen = (
                        column
                        if turn == members.is_turned(run)
                        else members.column(run, turn).changed(codes=column.codes)
                    )
                    listed.setdefault(("columns", layout.storey(run), axis), []).append(seen)
        storeys = tuple(
            storey.changed(
                **{
                    key: directed({axis: tuple(listed.get((key, n, axis), ())) for axis in self.storeys.axes})
                    for key in ("beams", "columns")
                }
            )
            for n, storey in enumerate(self.building.storeys, 1)
        )
        return self.building.changed(storeys=storeys)

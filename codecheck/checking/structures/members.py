"""Makes a whole building's beams, columns and joints, under one set of load cases."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from codecheck.members.action_sets import MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y
from codecheck.model import Beam, Column, Element
from codecheck.model.base import constructed
from codecheck.model.coupling_beams import CouplingBeam
from codecheck.units import FORCE, LENGTH, Array

from . import exports
from .actions import Cases, small_sizes, turned
from .framing import IN_LINE, Run
from .joints import Crossings, LoadedJoints
from .layout import Layout, can_turn, nearest_axis
from .mechanism import Mechanism

_TO_THE_MECHANISM = 5.0  # from a base shear coefficient of 0.2 to the elastic one of 1
_MOMENTS, _SHEARS = slice(MOMENT_X, MOMENT_Y + 1), slice(SHEAR_X, SHEAR_Y + 1)


def couples_walls(layout: Layout, run: Run) -> bool:
    """Say whether a beam hinges between two walls, in the plane of both."""
    framing, directions = layout.framing, layout.geometry.panel_directions

    def is_in_line(end: int) -> bool:
        panels = framing.on_walls.get(run.nodes[end], ())
        return any(abs(directions[n] @ framing.outwards(run, end)) > IN_LINE for n in panels)

    has_a_column = any(node in framing.under for node in run.nodes)
    return all(run.hinges) and is_in_line(0) and is_in_line(1) and not has_a_column and bool(layout.section(run).b)


class Members:
    """The beams and columns of a `layout`, with each run's `actions` in the load `cases`, and their `joints`.

    They take their actions at the `mechanism`, if there is one.
    """

    def __init__(
        self,
        layout: Layout,
        crossings: Crossings,
        cases: Cases,
        actions: Mapping[Run, Array],
        joints: LoadedJoints,
        mechanism: Mechanism | None,
    ) -> None:
        self._layout, self._crossings, self._cases, self._actions = layout, crossings, cases, actions
        self._joints, self._mechanism = joints, mechanism
        self._small = cache(lambda name, is_plane: small_sizes(layout.building.sections[name], is_plane=is_plane))

    def beam(self, run: Run) -> tuple[str, Beam]:
        """Return the kind and the element of one beam."""
        layout, names = self._layout, self._layout.framing.sections(run)
        first, middle, last = (layout.building.sections[name] for name in names)
        kind, model = ("coupling_beam", CouplingBeam) if couples_walls(layout, run) else ("beam", Beam)
        fields = dict(
            **layout.identity(kind, layout.names[run], layout.storey(run)),
            section=first,
            end_2_section=None if last is first else last,
            midspan_section=None if middle is first is last else middle,
            cutoffs=layout.keys.cutoffs,
            loads=self._cases.loads(self._actions[run], np.min([self._small(name, True) for name in names], axis=0)),
            clear_span=LENGTH(layout.framing.clear_length(run)),
            hinges=any(run.hinges),
            mechanism_shear=() if any(run.hinges) else self._shear_without_hinges(run, names[0]),
        )
        beam = constructed(model, fields)
        if isinstance(given := layout.exported.get(run), Beam):
            shear = exports.gravity_shear(self._actions[run], self._cases.names, layout.framing.clear_length(run))
            return kind, beam.changed(**exports.keys_from(given), gravity_shear=given.gravity_shear or shear)
        return kind, beam

    def is_turned(self, run: Run, axis: str | None = None) -> bool:
        """Say whether a column is turned: to lie along an `axis`, or else along X unless its beams all cross that."""
        layout = self._layout
        if not can_turn(layout.section(run)):
            return False
        turn = nearest_axis(layout.depthwise(run, False)) != (axis or "X")
        arms = self._crossings.of[run].arms
        return not turn if axis is None and arms[not turn] and not arms[turn] else turn

    def column(self, run: Run, is_turned: bool) -> Column:
        """Return one column, with its depth or its width in the plane of its frame."""
        layout, framing, section = self._layout, self._layout.framing, self._layout.section(run)
        direction, actions = self._direction(run, is_turned), self._at_each_planes_faces(run)
        # Nothing loads most columns between their ends, and two stations then say all.
        ends = actions if _is_loaded_along_it(actions) else actions[:, ::2]
        under = framing.under.get(run.nodes[0])
        joints = (self._joints.along(below, direction) for below in (under, run) if below)
        girders = (beam for node in run.nodes for beam, end in framing.beams_at.get(node, ()) if beam.hinges[end])
        fields = dict(
            **layout.identity("column", layout.names[run], layout.storey(run)),
            section=section.turned if is_turned else section,
            loads=self._cases.loads(
                turned(ends) if is_turned else ends, self._small(framing.lines[run.first].sections[0], False)
            ),
            clear_height=LENGTH(framing.clear_length(run)),
            joints=tuple(filter(None, joints)),
            girders=tuple(layout.names[beam] for beam in girders if self.axis_of(beam) == nearest_axis(direction)),
            beams_over=self._crossings.beams_over[run],
            **(self._mechanism.of_column(run, is_turned) if self._mechanism else {}),
        )
        column, given = constructed(Column, fields), layout.exported.get(run)
        return column.changed(**exports.keys_from(given, is_turned=is_turned)) if given else column

    def joint_over(self, run: Run) -> Iterator[tuple[str, Element]]:
        """Yield the joint at the top of a column, if it has one. One that cannot be described has only its name."""
        crossing, layout = self._crossings.of[run], self._layout
        if crossing.name and crossing.faults:
            yield "odd_joint", Element.model_construct(name=crossing.name)
        elif crossing.name:
            joint = self._joints.along(run, self._direction(run, self.is_turned(run)))
            assert joint
            gaps = layout.gaps
            for gap in self._joints.heavy_cantilevers(run):
                gaps[crossing.name] += [gap] * (gap not in gaps[crossing.name])
            yield "joint", joint

    def axis_of(self, beam: Run) -> str:
        """Return the direction that a beam is nearer to."""
        return nearest_axis(self._layout.framing.outwards(beam, 0))

    def _shear_without_hinges(self, run: Run, section: str) -> tuple[float, ...]:
        """Return the earthquake's shear at the mechanism: the pushover's, or a bound if the beam is hardly bent."""
        shears = self._actions[run][self._cases.is_earthquake, :, SHEAR_X]
        first_phase = abs(shears).max(initial=0)
        if self._mechanism:
            return (FORCE(max(self._mechanism.shear_in(run), first_phase)),)
        bound = _TO_THE_MECHANISM * first_phase
        return (FORCE(bound),) if shears.size and bound < self._small(section, True)[SHEAR_Y] else ()

    def _at_each_planes_faces(self, column: Run) -> Array:
        """Return a column's actions, with each moment at the face of the beams that lie in its own plane."""
        actions = self._actions[column].copy()
        below, above = (self._layout.geometry.beyond_faces[column.at_end(end)] for end in (0, 1))
        actions[:, ::2, _MOMENTS] += np.array([-below, above]) * actions[:, ::2, _SHEARS]
        return actions

    def _direction(self, run: Run, is_turned: bool) -> Array:
        return self._crossings.of[run].direction(is_turned)


def _is_loaded_along_it(actions: Array) -> bool:
    shears = actions[..., _SHEARS]
    return bool(abs(shears[:, 0] - shears[:, 2]).max(initial=0) > 0.01 * abs(shears).max() + 1)

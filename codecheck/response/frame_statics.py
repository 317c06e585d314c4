"""The gravity and prestress loads on a plane frame, and the elastic actions that any loading causes."""

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.model.frames import Frame, of_storey
from codecheck.units import Array

from .floors import Floor
from .layout import Layout, Part
from .matrices import basic_stiffness

GravityCase = Literal["D", "L", "prestress"]
GRAVITY_CASES: tuple[GravityCase, ...] = ("D", "L", "prestress")


class Static(NamedTuple):
    """The result of a linear analysis, in N and mm.

    Attributes:
        floors: each floor's mean horizontal displacement.
        axial: each member's axial load, with compression positive.
        moments: a row for each member, of the sagging moments at its first end, its middle and its second end.
        shears: the shears at the same places.
    """

    floors: Array
    axial: Array
    moments: Array
    shears: Array


class Loading(NamedTuple):
    """The loads on the nodes, and for each member its deformations at no end forces and its line load."""

    nodal: Array
    deformations: Array
    line_loads: Array


def _unloaded(layout: Layout) -> Loading:
    count = len(layout.parts)
    return Loading(np.zeros(layout.dofs.max() + 1), np.zeros((count, 3)), np.zeros(count))


def _beams(layout: Layout) -> list[tuple[int, Part]]:
    return [(n, part) for n, part in enumerate(layout.parts) if part.is_beam]


def weight_loading(
    layout: Layout, floors: Sequence[Floor], case: Literal["D", "L"], loaded: NDArray[np.bool_] | None
) -> Loading:
    """Return the dead or the live load. `loaded` says for each floor which bays carry it; None is all of them."""
    loading, dofs = _unloaded(layout), layout.dofs
    wholes = [floor.dead_carried if case == "D" else floor.live_carried for floor in floors]
    bays = np.diff(layout.lines)
    loaded = np.ones((len(wholes), len(bays)), bool) if loaded is None else loaded
    halves = np.outer(wholes, bays / bays.sum() / 2) * loaded
    loading.nodal[dofs[1:, : len(bays), 1]] -= halves
    loading.nodal[dofs[1:, 1 : len(bays) + 1, 1]] -= halves
    for part in layout.parts:
        if part.wall:
            own = part.wall.dead if case == "D" else part.wall.live
            loading.nodal[dofs[part.nodes[1]][1]] -= part.copies * own
    for n, beam in _beams(layout):
        if not loaded[beam.storey - 1, beam.line - 1]:
            continue
        floor = floors[beam.storey - 1]
        w = floor.dead_line if case == "D" else floor.live_line
        loading.line_loads[n] = w
        end_rotation = w * beam.length**3 / (24 * beam.EI)
        loading.deformations[n] = 0, -end_rotation, end_rotation
        # The span's reaction and the load on the rigid end both act at a distance from the node.
        for node, offset, sign in zip(beam.nodes, beam.offsets, (-1, 1), strict=True):
            loading.nodal[dofs[node][2]] += sign * w * offset * (beam.length + offset) / 2
            # The end with the longer arm has more than half of the bay's load.
            loading.nodal[dofs[node][1]] -= sign * w * (beam.offsets[1] - beam.offsets[0]) / 2
    return loading


def prestress_loading(layout: Layout, frame: Frame) -> Loading:
    """Return the deformations that the tendons would give the beams, if nothing held their ends."""
    loading = _unloaded(layout)
    for n, beam in _beams(layout):
        loading.deformations[n] = _camber_and_shortening(beam, frame)
    return loading


def _camber_and_shortening(beam: Part, frame: Frame) -> tuple[float, float, float]:
    """Return the stretch and end rotations of the beam if it were free. Imposing them leaves secondary actions."""
    section = beam.section
    midspan = of_storey(frame.midspans, beam.storey) or section
    shortening = section.prestress * beam.length / (section.concrete.modulus * section.A_g)
    rotation = (section.prestress_moment / 6 + midspan.prestress_moment / 3) * beam.length / beam.EI
    return -shortening, rotation, -rotation


def static_response(
    layout: Layout, dofs: Any, transforms: Array, solve: Callable[[Array], Array], loading: Loading
) -> Static:
    """Return the elastic response to a `loading`.

    Args:
        layout: the frame's grid and members.
        dofs: the six degrees of freedom of each member's nodes.
        transforms: each member's matrix from those to its stretch and its two end rotations.
        solve: gives the displacements under a load on each degree of freedom.
        loading: the loads.
    """
    stiffnesses = np.array([basic_stiffness(part) for part in layout.parts])
    # One more entry, at index -1, stands for the fixed degrees of freedom.
    load = np.r_[loading.nodal, 0.0]
    np.add.at(load, dofs, np.einsum("mij,mik,mk->mj", transforms, stiffnesses, loading.deformations))
    moved = np.r_[solve(load[:-1]), 0.0]
    deformations = np.einsum("mij,mj->mi", transforms, moved[dofs]) - loading.deformations
    tension, first, second = np.einsum("mik,mk->im", stiffnesses, deformations) / [
        [part.copies for part in layout.parts]
    ]
    lengths = np.array([part.length for part in layout.parts])
    shear, carried = (first + second) / lengths, loading.line_loads * lengths
    return Static(
        floors=moved[layout.sways].mean(axis=1),
        axial=-tension,
        moments=np.c_[-first, (second - first) / 2 + carried * lengths / 8, second],
        shears=np.c_[shear + carried / 2, shear, shear - carried / 2],
    )

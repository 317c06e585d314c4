"""Each storey's centre of rigidity and its stiffness, from the shears of its columns and walls."""

import numpy as np

from codecheck.units import Array

from .equations import Equations
from .faults import NEAR
from .floors import Floors
from .mesh import Role
from .responses import Rigidity
from .sticks import Sticks


def rigidity_under(pushes: dict[int, Array], sticks: Sticks, floors: Floors, equations: Equations) -> Rigidity:
    """Return the rigidity under `pushes`, which are loads on the nodes' freedoms for each direction in plan."""
    mesh, levels = sticks.mesh, floors.levels
    torques = floors.means[2::3].T.toarray()
    twisted = equations.solve(torques)
    upright = np.flatnonzero(np.isin(mesh.roles, (Role.COLUMN, Role.WALL)))
    ends = mesh.points[mesh.ends[upright]]
    middles = (levels[1:, None] + levels[:-1, None]) / 2
    bottoms, tops = np.sort(ends[:, :, 2]).T
    is_founded = mesh.held[mesh.ends[upright, ends[:, :, 2].argmin(axis=1)], :2].any(axis=1)
    # On a slope, a short column may be founded above the middle of its storey.
    crosses = (bottoms <= middles) & (middles < tops)
    crosses |= is_founded & (middles < bottoms) & (bottoms < levels[1:, None] - NEAR)
    centres, lateral, torsional = floors.masses.centres.copy(), np.zeros((len(middles), 2)), np.zeros(len(middles))
    for way, loads in pushes.items():
        pushed = equations.solve(loads[:, None])
        pushed -= twisted @ np.linalg.lstsq(torques.T @ twisted, torques.T @ pushed, rcond=1e-13)[0]  # no twist is left
        on_tops = sticks.end_forces(pushed)[upright, 6:9, 0] * np.sign(np.diff(ends[:, :, 2]))
        shears = crosses * (on_tops * mesh.axes[upright, :, way]).sum(axis=1)
        drifts = floors.centre_drifts((floors.motions @ pushed).reshape(-1, 3))[:, way] * np.diff(levels)
        totals, across = shears.sum(axis=1), ends[:, :, 1 - way].mean(axis=1)
        is_pushed = (totals != 0) & (drifts != 0)
        centres[is_pushed, 1 - way] = shears[is_pushed] @ across / totals[is_pushed]
        stiffness = shears[is_pushed] / drifts[is_pushed, None]
        lateral[is_pushed, way] = stiffness.sum(axis=1)
        torsional[is_pushed] += (stiffness * (across - centres[is_pushed, 1 - way, None]) ** 2).sum(axis=1)
    return Rigidity(centres, lateral, torsional)

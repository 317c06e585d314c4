"""The rigidities of the sticks' sections."""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from codecheck.model.profiles import rectangle
from codecheck.model.structures import Factors, Line, Panel, Profile
from codecheck.units import Array, InputError

from .mesh import Mesh, Role

Stiffness: TypeAlias = Callable[[Line | Panel], Factors]
GROSS = Factors()
_RIGID = 1000.0  # an arm over a piece of its wall as deep as the wall is long or high
_LEAST_SHARE = 0.05  # of its stiffness, that openings leave to a wall


def rigidities(mesh: Mesh, stiffness: Stiffness | None, at_most: Stiffness | None = None) -> Array:
    """Return each stick's EA, major EI, minor EI, GJ, and GA along axes 2 and 3. A GA of 0 means no shear strain."""
    geometry, structure = mesh.geometry, mesh.geometry.structure
    parts: list[Line | Panel] = [*structure.lines, *structure.panels]
    shares = np.array([(part.factors or (stiffness(part) if stiffness else GROSS))[:6] for part in parts], float)
    for part in np.flatnonzero(~(np.isfinite(shares) & (shares >= 0)).all(axis=1))[:1]:
        raise InputError(f"{mesh.part_name(part)} has a stiffness factor that is negative or is not a number")
    if at_most:
        shares = np.minimum(shares, [at_most(part)[:6] for part in parts])

    gross = [_of(line.profile) for line in structure.lines]
    arms = np.zeros((len(parts), 6))
    sizes = zip(structure.panels, geometry.panel_lengths.tolist(), geometry.panel_heights.tolist(), strict=True)
    for n, (panel, length, height) in enumerate(sizes, len(structure.lines)):
        gross.append(_of(rectangle(panel.material, panel.thickness, height if panel.is_spandrel else length)))
        arms[n] = _arm(panel, length, height, shares[n])
        shares[n] *= _left_by_openings(panel, length, height)
        if not panel.is_spandrel:
            shares[n, 3] /= 2  # as in any grillage, half of a plate's twisting stiffness runs each way
    is_arm = np.isin(mesh.roles, (Role.TOP_ARM, Role.ARM))
    return np.where(is_arm[:, None], arms[mesh.parts], (np.array(gross) * shares)[mesh.parts])


def opening_ratio(panel: Panel, length: float, height: float) -> float:
    """Return the square root of the share of a panel that is open."""
    return float(np.sqrt(sum(wide * high for _, _, wide, high in panel.openings) / (length * height)))


@lru_cache(maxsize=256)
def _of(profile: Profile) -> tuple[float, ...]:
    E = profile.material.E
    G = E / (2 + 2 * profile.material.poisson)
    bending = E * profile.area, E * profile.major, E * profile.minor
    return *bending, G * profile.torsion, G * profile.shear_area, G * profile.shear_area_y


def _arm(panel: Panel, length: float, height: float, shares: Array) -> Array:
    """An arm is rigid in its wall's plane. Out of that plane it is the half of the wall that is next to it."""
    block = np.array(_of(rectangle(panel.material, panel.thickness, max(length, height))))
    whole = np.array(_of(rectangle(panel.material, panel.thickness, height)))
    return np.asarray(_RIGID * block * [1, 1, 0, 0, 1, 0] + shares * whole * [0, 0, 1 / 2, 1 / 4, 0, 1 / 2])


def _left_by_openings(panel: Panel, length: float, height: float) -> Array:
    """Return the share of each rigidity that a panel's openings leave.

    In shear it is 1 - 1.25 times the opening ratio, as in the AIJ's standard for reinforced concrete. Otherwise the
    net sections act in series.
    """
    if not panel.openings:
        return np.ones(6)
    shear = 1 - 1.25 * opening_ratio(panel, length, height)
    openings = np.array(panel.openings) / [length, height, length, height]
    starts, sizes = openings[:, :2], openings[:, 2:]
    if panel.is_spandrel:
        starts, sizes = starts[:, ::-1], sizes[:, ::-1]
    across, up = (np.unique(np.clip(np.r_[0, starts[:, n], (starts + sizes)[:, n], 1], 0, 1)) for n in (0, 1))
    widths, middles = np.diff(across), (across[1:] + across[:-1]) / 2
    flexibility = np.zeros(2)
    for low, high in pairwise(up):
        within = np.c_[middles, np.full_like(middles, (low + high) / 2)][:, None] - starts
        solid = widths * ~((within > 0) & (within < sizes)).all(axis=2).any(axis=1)
        area = max(solid.sum(), _LEAST_SHARE)
        inertia = solid @ (widths**2 + 12 * (middles - solid @ middles / area) ** 2)
        flexibility += (high - low) / np.maximum([area, inertia], _LEAST_SHARE)
    axial, major = 1 / flexibility
    return np.maximum([axial, major, axial, axial, shear, axial], _LEAST_SHARE)

"""What the mechanism of a whole building does to its members, and how it is described."""

from collections import Counter
from typing import Any

import numpy as np

from codecheck.members.action_sets import MOMENT_X, SHEAR_X, SHEAR_Y
from codecheck.model.members import AtMechanism
from codecheck.space.mesh import Role
from codecheck.space.pushover import Point
from codecheck.units import FORCE, MOMENT, Array

from .actions import along_runs
from .framing import Run
from .layout import Layout, nearest_axis
from .strength import Strength
from .walls import Pier

_KINDS = {Role.BEAM: "beam", Role.SPANDREL: "beam", Role.COLUMN: "column", Role.WALL: "wall"}


class Mechanism:
    """The actions of a `layout`'s members at the end of the pushes of its `strength`, as those members' keys."""

    def __init__(self, layout: Layout, strength: Strength) -> None:
        self._layout, self._strength = layout, strength
        framing, ends = layout.framing, [sway.mechanism.response for own in strength.sways.values() for sway in own]
        runs = [*framing.columns, *framing.beams]
        lines = np.stack([one.lines for one in (*ends, strength.under_gravity)], axis=1)
        self._of_runs = dict(zip(runs, along_runs(framing, runs, lines), strict=True))

    def of_column(self, run: Run, is_turned: bool) -> dict[str, Any]:
        """Return the keys of a column. Each of its two planes takes the pushes along the direction that is nearer."""
        in_plane, across = (self._in_plane(run, turn) for turn in (is_turned, not is_turned))
        return in_plane._asdict() | {"mechanism_across": across}

    def shear_in(self, beam: Run) -> float:
        """Return the most that any push adds to the shear in a `beam`."""
        *pushed, gravity = self._of_runs[beam][..., SHEAR_X]
        return float(abs(np.subtract(pushed, gravity)).max())

    def of_pier(self, pier: Pier) -> dict[str, Any]:
        """Return the keys of one storey of a wall."""
        sways = self._strength.sways.get(nearest_axis(pier.direction), [])
        actions = [self._strength.on_piers(sway.mechanism.response)[pier] for sway in sways]
        moments = tuple(MOMENT(max(own[:, MOMENT_X].tolist(), key=abs)) for own in actions)
        return _keys(actions, SHEAR_X)._asdict() | {"mechanism_moment": moments}

    def _in_plane(self, run: Run, is_turned: bool) -> AtMechanism:
        axes, axis = list(self._strength.sways), nearest_axis(self._layout.depthwise(run, is_turned))
        pushes = self._of_runs[run][2 * axes.index(axis) :][:2] if axis in axes else []
        return _keys(list(pushes), SHEAR_Y if is_turned else SHEAR_X)


def _keys(pushes: list[Array], shear: int) -> AtMechanism:
    """Return a member's mean axial load and greatest shear in each push, from its actions by station."""
    return AtMechanism(
        tuple(FORCE(own[:, 0].mean()) for own in pushes), tuple(FORCE(abs(own[:, shear]).max()) for own in pushes)
    )


def in_words(strength: Strength, point: Point) -> str:
    """Return which members have yielded at a `point`, and any storey that sways on its columns alone."""
    mesh, storeys = strength.analysis.mesh, strength.analysis.geometry.storeys.tolist()
    own = np.flatnonzero(np.isin(mesh.roles, list(_KINDS)))
    kinds = {int(mesh.parts[stick]): _KINDS[mesh.roles[stick]] for stick in own}
    hinges = np.bincount(mesh.parts, point.hinges.sum(axis=1), len(storeys))
    yielded = Counter(kind for part, kind in kinds.items() if hinges[part])
    counts = [f"{yielded[kind]:,} of {count:,} {kind}s" for kind, count in Counter(kinds.values()).items()]
    uprights = [(storeys[part], hinges[part] >= 2) for part, kind in kinds.items() if kind != "beam"]
    soft = sorted({storey for storey, _ in uprights} - {storey for storey, is_hinged in uprights if not is_hinged})
    sways = "".join(
        f" Storey {storey} sways alone, with hinges at both ends of all that carries it." for storey in soft
    )
    return f"These have yielded: {', '.join(counts)}.{sways}"

"""The equations of equilibrium: which freedoms are independent, and the factors of their stiffness."""

from collections import defaultdict

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import SuperLU, splu

from codecheck.units import Array, SolverError

from .faults import NEAR
from .geometry import Mask
from .indices import with_short_indices
from .layers import Layers, in_layers
from .mesh import IN_PLAN, Mesh

_WAYS = ("move along X", "move along Y", "move up and down", "turn about X", "turn about Y", "turn about Z")
_SINGULAR = 1e-14  # the least stiffness of any shape, where each freedom's own is 1


class Freedoms:
    """The independent freedoms of a mesh, after its restraints and diaphragms.

    Attributes:
        ties: takes the independent freedoms to those of the nodes, at six to a node.
        supported: for each node's six freedoms, whether a support holds it, directly or through its diaphragm.
        groups: for each independent freedom, a number that it shares only with the others of its diaphragm.
    """

    def __init__(self, mesh: Mesh) -> None:
        held = mesh.held | ~np.array(mesh.geometry.structure.active)
        diaphragms = defaultdict(list)
        for node, name in enumerate(mesh.diaphragms):
            if name:
                diaphragms[name].append(node)
        self.supported: Mask = held.copy()
        is_own, blocks, tied = ~held, [], []
        for members in diaphragms.values():
            nodes = np.array(members)[:, None]
            is_own[nodes, IN_PLAN] = False
            blocks.append(_rigid_motions(mesh.points[members], held[nodes, IN_PLAN].ravel()))
            tied.append((6 * nodes + IN_PLAN).ravel())
            self.supported[nodes, IN_PLAN] |= held[nodes, IN_PLAN].any(axis=0)
        own = np.flatnonzero(is_own)
        ties = sparse.block_diag([sparse.identity(len(own)), *map(sparse.coo_array, blocks)], format="coo")
        rows = np.concatenate([own, *tied])[ties.row]
        self.ties = sparse.csc_array((ties.data, (rows, ties.col)), shape=(held.size, ties.shape[1]))
        widths = [1] * len(own) + [block.shape[1] for block in blocks]
        self.groups = np.repeat(np.arange(len(widths)), widths)


def _rigid_motions(points: Array, held: Mask) -> Array:
    """Return as columns the motions in plan, of these points as one body, that the `held` freedoms allow."""
    x, y = (points[:, :2] - points[:, :2].mean(axis=0)).T
    motions = np.tile(np.eye(3), (len(points), 1, 1))
    motions[:, 0, 2], motions[:, 1, 2] = -y, x
    rows = motions.reshape(-1, 3)
    if held.any():
        rows = rows @ linalg.null_space(np.linalg.qr(rows[held], mode="r"), rcond=1e-12)
        rows[held] = 0.0
    return rows


class Equations:
    """The factors of a `stiffness` of the nodes' freedoms, less any `softening` by P-delta.

    The rotation of a node between pins is left out until it is loaded, and so is a node that no stick meets.

    Attributes:
        kept: which of the independent freedoms are in the equations.
        ties: takes the equations' unknowns to the freedoms of the nodes.
        matrix: the stiffness of the nodes' freedoms, after the softening.
    """

    def __init__(
        self, mesh: Mesh, freedoms: Freedoms, stiffness: sparse.csr_array, softening: sparse.csr_array | None = None
    ) -> None:
        self._mesh = mesh
        self.matrix = stiffness if softening is None else stiffness - softening
        own = (freedoms.ties.T @ stiffness @ freedoms.ties).diagonal()
        self.kept: Mask = own > 0
        if not self.kept.any():
            raise SolverError("the structure cannot move: every node is held")
        self._loose = freedoms.ties[:, np.flatnonzero(~self.kept)]
        slides = abs(self._loose).sum(axis=1).reshape(-1, 6) * [1, 1, 1, 0, 0, 0]
        slides[np.setdiff1d(np.arange(len(slides)), mesh.ends)] = 0
        if slides.any():
            raise self._mechanism(slides)
        self.ties = sparse.csc_array(freedoms.ties[:, np.flatnonzero(self.kept)] @ sparse.diags(own[self.kept] ** -0.5))
        reduced = sparse.csc_array(self.ties.T @ self.matrix @ self.ties)
        heights = mesh.points[self.ties.indices[self.ties.indptr[:-1]] // 6, 2]  # of each unknown's first node
        self._lowest = np.flatnonzero(heights < heights.min() + NEAR)
        self._factors = self.factorised(reduced)
        if softening is None:
            self._refuse_mechanism(reduced)
        else:
            self._refuse_buckling()

    def factorised(self, stiffness: sparse.csc_array) -> Layers | SuperLU:
        """Return the factors of any `stiffness` of these equations' unknowns."""
        return in_layers(stiffness, self._lowest) or _factorised(stiffness)

    def solve(self, loads: Array) -> Array:
        """Return the movements of the nodes' freedoms under each column of `loads`."""
        self.refuse_loose(loads)
        return np.asarray(self.ties @ self.unknowns(self.ties.T @ loads))

    def unknowns(self, loads: Array) -> Array:
        """Return the equations' unknowns under each column of `loads` on them."""
        return np.asarray(self._factors.solve(loads))

    def refuse_loose(self, loads: Array) -> None:
        """Raise a `SolverError` if any column of `loads` acts on a freedom that nothing stiffens."""
        is_lost = (np.abs(self._loose.T @ loads) > 1e-9 * np.abs(loads).max(axis=0)).any(axis=1)
        for loose in np.flatnonzero(is_lost)[:1]:
            motion = self._motion(self._loose[:, [loose]].toarray())
            raise SolverError(f"a node is loose, and has a load or a mass: {motion} with nothing to stop it")

    def _refuse_mechanism(self, reduced: sparse.csc_array) -> None:
        shape = np.random.default_rng(0).standard_normal(reduced.shape[0])
        for _ in range(2):  # inverse iteration, towards the softest shape
            shape = self.unknowns(shape)
            shape /= np.linalg.norm(shape)
        if not shape @ (reduced @ shape) > _SINGULAR:
            raise self._mechanism(self.ties @ shape)

    def _mechanism(self, shape: Array) -> SolverError:
        return SolverError(
            f"the structure is a mechanism: {self._motion(shape)} with nothing to stop it. "
            "Look at the supports, the releases and the members that should meet there"
        )

    def _refuse_buckling(self) -> None:
        if isinstance(self._factors, Layers):  # only a positive definite matrix has such factors
            return
        # The factors have as many negative pivots as there are buckling loads below the gravity load.
        is_negative = self._factors.U.diagonal()[self._factors.perm_c] <= 0
        if is_negative.any():
            shape = self.ties @ self.unknowns(is_negative.astype(float))
            raise SolverError(
                f"the structure buckles under its gravity load, with P-delta: {self._motion(shape)}. "
                "Stiffen it there, or look for a slip in the loads"
            )

    def _motion(self, shape: Array) -> str:
        """Return the words for the greatest movement in a `shape`. A rotation counts as its movement 100 mm away."""
        sizes = np.abs(shape.reshape(-1, 6)) * [1, 1, 1, 100, 100, 100]
        node, way = divmod(int(sizes.argmax()), 6)
        return f"{self._mesh.named(node)} can {_WAYS[way]}"


def _factorised(matrix: sparse.csc_array) -> SuperLU:
    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}}
    try:
        return splu(with_short_indices(matrix), **symmetric)
    except RuntimeError:  # it is exactly singular, and is stiffened just enough for its mechanism to be found
        return splu(with_short_indices(matrix + _SINGULAR * sparse.identity(matrix.shape[0])), **symmetric)

"""The loads of a pattern, as forces at points of the sticks and at the nodes."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from codecheck.model.structures import DeckLoad, LineLoad, NodeLoad, Pattern, PointLoad
from codecheck.units import Array, InputError

from .decks import Shares, deck_shares, wall_shares
from .geometry import Indices, Mask, Z
from .mesh import Mesh

# Three Gauss points stand exactly for a load that varies evenly, in a stick's end forces and at any point beyond it.
_POINTS, _WEIGHTS = (1 + np.sqrt(0.6) * np.array([-1, 0, 1])) / 2, np.array([5, 8, 5]) / 18


class Loading(NamedTuple):
    """A loading is a set of forces, in X, Y and Z.

    Attributes:
        sticks, places, forces: for each force on a stick, the stick, how far along it the force is, and the force.
        nodal: the three forces and three moments on each node.
        total: the sum of the loads as the model gives them, before any was shared out.
    """

    sticks: Indices
    places: Array
    forces: Array
    nodal: Array
    total: Array

    def only(self, chosen: Mask) -> "Loading":
        """Return the forces on the `chosen` sticks."""
        on = chosen[self.sticks]
        return Loading(self.sticks[on], self.places[on], self.forces[on], 0 * self.nodal, self.forces[on].sum(axis=0))


class _Spots(NamedTuple):
    """Shares of some sources of load, all at points."""

    sources: Indices
    sticks: Indices
    places: Array
    shares: Array
    totals: Array


class Loads:
    """Turns the patterns of a mesh's structure into loadings."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.structure = mesh, mesh.geometry.structure
        self._named: dict[str, Loading] = {}

    @cached_property
    def decks(self) -> Shares:
        """How each deck's area is shared out."""
        return deck_shares(self.mesh)

    def named(self, name: str) -> Loading:
        """Return the loading of one of the structure's patterns."""
        if name not in self.structure.patterns:
            known = ", ".join(self.structure.patterns) or "none"
            raise InputError(f"{self.structure.source} has no load case {name}; it has {known}")
        if name not in self._named:
            self._named[name] = self.of(self.structure.patterns[name])
        return self._named[name]

    def factored(self, factors: Mapping[str, float]) -> Loading:
        """Return the sum of some of the structure's patterns, with these `factors` by their names."""
        parts = [(factor, self.named(name)) for name, factor in factors.items()]
        scaled = (x._replace(forces=k * x.forces, nodal=k * x.nodal, total=k * x.total) for k, x in parts)
        return _joined([self.of(Pattern(None)), *scaled])

    def of(self, pattern: Pattern, *, as_mass: bool = False) -> Loading:
        """Return the loading of a pattern. The parts' own weight takes their factors for mass if it is `as_mass`."""
        nodal = self._no_loads()
        pressures = pattern.self_weight * np.array([deck.weight for deck in self.structure.decks], float)
        spread, points = [], []
        for load in pattern.loads:
            match load:
                case LineLoad():
                    spread.append((load.line, *load.shares, *load.sizes, *load.towards))
                case PointLoad():
                    points.append((load.line, load.share, load.size, *load.towards))
                case DeckLoad():
                    pressures[load.deck] += load.pressure
                case NodeLoad():
                    nodal[load.node] += (*load.force, *load.moment)
        none = np.zeros(0, np.intp), np.zeros(0), np.zeros((0, 3))
        loadings = [Loading(*none, nodal, nodal[:, :3].sum(axis=0))]
        if spread:
            table = np.array(spread, float)
            lines = table[:, 0].astype(np.intp)
            reach = table[:, 1:3] * self._lengths[lines, None]
            loadings.append(self._on_parts(lines, reach, table[:, 3:5], table[:, 5:]))
        if points:
            loadings.append(self._at_points(np.array(points, float)))
        if pressures.any():
            loadings.append(self._shared(self._deck_spots, pressures))
        if pattern.self_weight:
            loadings += self._own_weight(pattern.self_weight, as_mass)
        return _joined(loadings)

    def weights_at_nodes(self, loading: Loading) -> Array:
        """Return the downward load at each node, when each stick passes its load to its two ends by the lever rule."""
        share = loading.places / self.mesh.lengths[loading.sticks]
        upwards = loading.nodal[:, 2].copy()
        for nodes, shares in zip(self.mesh.ends.T, (1 - share, share), strict=True):
            upwards += np.bincount(nodes[loading.sticks], shares * loading.forces[:, 2], len(upwards))
        return -upwards

    @cached_property
    def _lengths(self) -> Array:
        """Each part's length along its sticks."""
        return np.asarray(np.diff(np.r_[0.0, np.cumsum(self.mesh.lengths)][self.mesh.first]))

    def _own_weight(self, multiple: float, as_mass: bool) -> list[Loading]:
        geometry, lines, panels = self.mesh.geometry, self.structure.lines, self.structure.panels
        given = [part.factors for parts in (lines, panels) for part in parts]
        factors = multiple * np.array([1.0 if own is None else own.mass if as_mass else own.weight for own in given])
        open_areas = [sum(wide * high for _, _, wide, high in panel.openings) for panel in panels]
        panel_weights = np.maximum(geometry.panel_lengths * geometry.panel_heights - open_areas, 0)
        panel_weights *= factors[len(lines) :] * [panel.thickness * panel.material.unit_weight for panel in panels]
        per_length = np.r_[
            factors[: len(lines)] * [line.profile.area * line.profile.material.unit_weight for line in lines],
            panel_weights / np.maximum(self._lengths[len(lines) :], 1e-9),
        ]
        reach = np.c_[np.zeros(len(given)), self._lengths]
        reach[: len(lines)] += geometry.is_beam[:, None] * geometry.faces * [1, -1]  # a joint is part of its column
        parts = np.flatnonzero(self._lengths)
        sizes, down = np.c_[per_length, per_length][parts], np.tile(-Z, (len(parts), 1))
        walls = self._shared(self._as_spots(wall_shares(self.mesh)), panel_weights)
        return [self._on_parts(parts, reach[parts], sizes, down), walls]

    def _sticks_of(self, parts: Indices) -> tuple[Indices, Indices]:
        """Return every pair of a place in `parts` and a stick of that part."""
        counts = np.diff(self.mesh.first)[parts]
        load = np.repeat(np.arange(len(parts)), counts)
        return load, self.mesh.first[parts[load]] + np.arange(len(load)) - (np.cumsum(counts) - counts)[load]

    def _on_parts(self, parts: Indices, reach: Array, sizes: Array, towards: Array) -> Loading:
        load, sticks = self._sticks_of(parts)
        row, places, forces = self._gauss_points(sticks, reach[load] - self.mesh.starts[sticks, None], sizes[load])
        total = (sizes.mean(axis=1) * (reach[:, 1] - reach[:, 0])) @ towards
        return Loading(sticks[row], places, forces[:, None] * towards[load[row]], self._no_loads(), total)

    def _gauss_points(self, sticks: Indices, reach: Array, sizes: Array) -> tuple[Indices, Array, Array]:
        """Return point forces for loads that vary evenly along sticks: for each, its load, its place and its size.

        A load is cut at its stick's ends, rigid ends and stations.
        """
        mesh = self.mesh
        lengths, parts = mesh.lengths[sticks], mesh.parts[sticks]
        stations = mesh.places[parts] * (mesh.stations[parts] == sticks[:, None])
        cuts = np.sort(np.c_[0 * lengths, mesh.rigid[sticks, 0], stations, lengths - mesh.rigid[sticks, 1], lengths])
        cuts = np.clip(cuts, reach[:, :1], reach[:, 1:])
        load, piece = np.nonzero(np.diff(cuts) > 1e-7)
        widths = np.diff(cuts)[load, piece, None]
        places = cuts[load, piece, None] + widths * _POINTS
        slopes = np.diff(sizes[load]) / np.diff(reach[load])
        forces = (sizes[load, :1] + slopes * (places - reach[load, :1])) * widths * _WEIGHTS
        return np.repeat(load, 3), places.ravel(), forces.ravel()

    def _at_points(self, table: Array) -> Loading:
        mesh, lines = self.mesh, table[:, 0].astype(np.intp)
        reached = np.r_[0.0, np.cumsum(mesh.lengths)]
        along = reached[mesh.first[lines]] + np.clip(table[:, 1], 0, 1) * self._lengths[lines]
        sticks = np.clip(np.searchsorted(reached, along) - 1, mesh.first[lines], mesh.first[lines + 1] - 1)
        forces = table[:, 2:3] * table[:, 3:]
        return Loading(sticks, along - reached[sticks], forces, self._no_loads(), forces.sum(axis=0))

    @cached_property
    def _deck_spots(self) -> _Spots:
        return self._as_spots(self.decks)

    def _as_spots(self, shares: Shares) -> _Spots:
        sources, sticks = np.vstack([shares.strips[:, :2], shares.spots[:, :2]]).astype(np.intp).T
        count = len(shares.strips)
        strip, places, sizes = self._gauss_points(sticks[:count], shares.strips[:, 2:4], shares.strips[:, 4:])
        rows = np.r_[strip, count : len(sticks)]
        places, sizes = np.r_[places, shares.spots[:, 2]], np.r_[sizes, shares.spots[:, 3]]
        return _Spots(sources[rows], sticks[rows], places, sizes, shares.totals)

    def _shared(self, spots: _Spots, sizes: Array) -> Loading:
        """Return the loading when each source of the `spots` has one of these `sizes`."""
        forces = np.zeros((len(spots.sticks), 3))
        forces[:, 2] = -sizes[spots.sources] * spots.shares
        return Loading(spots.sticks, spots.places, forces, self._no_loads(), sizes @ spots.totals * -Z)

    def _no_loads(self) -> Array:
        return np.zeros((len(self.mesh.points), 6))


def _joined(loadings: Sequence[Loading]) -> Loading:
    sticks, places, forces, nodal, total = zip(*loadings, strict=True)
    return Loading(
        np.concatenate(sticks), np.concatenate(places), np.vstack(forces), np.sum(nodal, 0), np.sum(total, 0)
    )

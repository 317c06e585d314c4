"""The pushover of a whole building with walls, against OpenSees with fibre hinges."""

import math
import os
import time
from dataclasses import replace
from itertools import product

import numpy as np

import codecheck
from codecheck.checking.plan import Plan as Run

from .space import IRREGULAR
from .space_models import BEAM, COLUMN, CRACKED, DEAD, HEIGHT, LIVE, LIVE_SHARE, THICKNESS
from .space_opensees import OpenSeesBuilding, step
from .timing import figure

FC, FY, INSET = 30.0, 420.0, 65.0
REFERENCE = 1e7  # N; a small pattern of load would be lost in the stiff members' round-off
COLUMN_BAR, BEAM_BAR, WALL_BAR = (math.pi * d**2 / 4 for d in (25, 20, 12))
TOP_BARS, BOTTOM_BARS, SPACING = 5, 4, 200.0
# The shares of stiffness under ASCE 7-16: in torsion, across the plane, in the plane, and in shear in the plane.
SHARES = {"beam": (0.1, 0.35, 0.35, 1.0), "column": (0.1, 0.7, 0.7, 1.0), "wall": (0.1, 0.1, 0.35, 0.35)}


def our_strength(plan):
    """The pushovers that a check under ASCE 7-16 makes."""
    materials = {"concrete": "C", "cover": "40 mm", "steel": "S"}
    hoops = {"size": "D12", "legs": 4, "spacing": "100 mm", "steel": "S"}

    def section(size, rows):
        bars = [{"size": bar, "depth": f"{depth} mm", "steel": "S"} for bar, depth in rows]
        return {
            "b": f"{size[0]} mm",
            "h": f"{size[1]} mm",
            "concrete": "C",
            "cover": "40 mm",
            "bars": bars,
            "hoops": hoops,
        }

    depths = np.linspace(INSET, COLUMN[1] - INSET, 4)
    curtains = {"curtains": 2, "steel": materials.pop("steel")}
    site = {"S_DS": 1, "S_D1": 0.6, "S_1": 0.5, "risk_category": "II", "system": "special-wall"}
    grid = {"bays_x": "6 m", "bays_y": "6 m", "columns": "C", "beams": "G", "walls": [{"wall": "W", "at": "A1-A2"}]}
    grid |= {"slab": "150 mm", "dead_load": "0 kPa", "live_load": "0 kPa"}
    storeys = [{"height": f"{HEIGHT} mm"}] * plan.storeys
    wall = {"vertical": {"size": "D12@200", **curtains}, "horizontal": {"size": "D20@100", **curtains}}
    project = codecheck.load(
        {
            "format": 1,
            "project": {"bar_catalogue": "metric"},
            "concrete": {"C": {"fc": f"{FC} MPa"}},
            "steel": {"S": {"fy": f"{FY} MPa"}},
            "section": {
                "C": section(COLUMN, zip(("4-D25", "2-D25", "2-D25", "4-D25"), depths, strict=True)),
                "G": section(BEAM, [(f"{TOP_BARS}-D20", INSET), (f"{BOTTOM_BARS}-D20", BEAM[1] - INSET)]),
            },
            "wall": {"W": {"thickness": f"{THICKNESS} mm", **materials, **wall}},
            "building": {"B": {"storeys": storeys, "grid": grid, "asce7-16": site | {"live_share": LIVE_SHARE}}},
        }
    )
    drawn, names = plan.structure(), {"beam": ("G",) * 3, "column": ("C",) * 3}
    lines = tuple(replace(line, sections=names[line.kind]) for line in drawn.lines)
    structure = replace(drawn, lines=lines, panels=tuple(replace(panel, wall="W") for panel in drawn.panels))
    building = project.defined["building"]["B"].model_copy(update={"structure": structure})
    project = replace(project, defined={**project.defined, "building": {"B": building}})
    return Run.of(project, ["asce7-16"]).structures["B"].loaded[0].strength


class HingedBuilding(OpenSeesBuilding):
    """The building with a hinge of no length at each face. A column's or a wall's has stiff, plastic fibres."""

    def __init__(self, ops, plan):
        self.sections = {}
        super().__init__(ops, plan)

    def column(self, point, k):
        self.kind = "column"
        super().column(point, k)

    def beam(self, side, k):
        self.kind = "beam"
        super().beam(side, k)

    def wall(self, side, k):
        self.kind = "wall"
        super().wall(side, k)

    def chain(self, first, second, cuts, properties, third, loads, joints=(0.0, 0.0)):
        along = np.subtract(self.ops.nodeCoord(second), self.ops.nodeCoord(first))
        twist, minor, major, shear = SHARES[self.kind]
        usual = CRACKED[self.kind]
        properties = np.multiply(properties, [1, 1, 1, twist, minor / usual, major / usual, shear, 1]).tolist()
        self.length, self.faces = np.linalg.norm(along), None
        if self.kind != "wall" or along[2]:  # an arm stays elastic
            start = np.array(self.ops.nodeCoord(first))
            self.faces = [start + along / self.length * x for x in (joints[0], self.length - joints[1])]
        return super().chain(first, second, cuts[::4] if len(cuts) > 2 else cuts, properties, third, loads, joints)

    def element(self, first, second, properties, third, weight=0.0, width=0.0):
        points = [np.array(self.ops.nodeCoord(node)) for node in (first, second)]
        ends, along = [first, second], points[1] - points[0]
        for end in (0, 1) if self.faces else ():
            if np.allclose(points[end], self.faces[end]):
                inner = self.new_node(points[end])
                pair = (inner, second) if end else (first, inner)
                axes = *along.tolist(), *np.cross(third, along).tolist()
                self.ops.element(
                    "zeroLengthSection", next(self.tags), *pair, self.hinge(properties[2]), "-orient", *axes
                )
                ends[end] = inner
        return super().element(*ends, properties, third, weight, width)

    def material(self, *keys):
        self.ops.uniaxialMaterial(keys[0], tag := next(self.tags), *keys[1:])
        return tag

    def hinge(self, area):
        """A section whose strains are a hinge's movements. Its fibres are as stiff as 10 to 25 mm of real ones."""
        if (key := (self.kind, area)) in self.sections:
            return self.sections[key]
        ops, stiff, rigid = self.ops, self.material("Elastic", 1e9), self.material("Elastic", 1e14)
        tag = self.sections[key] = next(self.tags)
        if self.kind == "beam":
            sagging, hogging = (beam_strength(*bars) for bars in ((BOTTOM_BARS, TOP_BARS), (TOP_BARS, BOTTOM_BARS)))
            spring = self.material("ElasticPP", 2e13, sagging / 2e13, -hogging / 2e13)
            spring = self.material("Parallel", spring, self.material("Elastic", 1e7))
            ops.section("Aggregator", tag, stiff, "P", spring, "Mz", rigid, "My", stiff, "Vy", stiff, "Vz", rigid, "T")
            return tag
        concrete = self.material(
            "ElasticMultiLinear",
            "-strain",
            -1e3,
            -0.85 * FC / 2500,
            0.0,
            1e3,
            "-stress",
            -0.851 * FC,
            -0.85 * FC,
            0.0,
            1e-3,
        )
        steel = self.material("Steel01", FY, 2e4, 1e-6)
        width, depth = COLUMN if self.kind == "column" else (THICKNESS, area / THICKNESS)
        ops.section("Fiber", fibres := next(self.tags), "-GJ", 1e14)
        ops.patch(
            "rect",
            concrete,
            *((20, 16) if self.kind == "column" else (60, 6)),
            -depth / 2,
            -width / 2,
            depth / 2,
            width / 2,
        )
        for y, z, size in bars_of(self.kind, width, depth):
            ops.fiber(y, z, size, steel)
        ops.section("Aggregator", tag, stiff, "Vy", stiff, "Vz", "-section", fibres)
        return tag


def bars_of(kind, width, depth):
    if kind == "column":
        ys, zs = (np.linspace(INSET - side / 2, side / 2 - INSET, 4).tolist() for side in (depth, width))
        return [(y, z, COLUMN_BAR) for y, z in product(ys, zs) if y in ys[::3] or z in zs[::3]]
    ys = (np.arange(SPACING / 2, depth, SPACING) - depth / 2).tolist()
    return [(y, z, WALL_BAR) for y in ys for z in (66 - width / 2, width / 2 - 66)]


def beam_strength(pulled, pushed):
    """The strength of a doubly reinforced beam by Whitney's block, with the other face's bars elastic."""
    T, spring, block = pulled * BEAM_BAR * FY, pushed * BEAM_BAR * 600, 0.85 * 0.85 * FC * BEAM[0]
    c = max(np.roots([block, spring - T, -spring * INSET]))
    d = BEAM[1] - INSET
    return float(block * c * (d - 0.85 * c / 2) + spring * (c - INSET) / c * (d - INSET))


def their_shears(ops, plan, forces, way, roofs):
    """The base shear at each of the `roofs`' movements, under floor `forces` along X (0) or Y (1)."""
    model = HingedBuilding(ops, plan)
    model.load(range(1, 10), 1.0, DEAD + LIVE_SHARE * LIVE)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("Mumps")
    ops.test("NormDispIncr", 1e-2, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.25)
    ops.analysis("Static")
    for _ in range(4):
        step(ops)
    ops.loadConst("-time", 0.0)
    ops.timeSeries("Linear", tag := next(model.tags))
    ops.pattern("Plain", tag, tag)
    for centre, force in zip(model.centres, (REFERENCE * forces / abs(forces.sum())).tolist(), strict=True):
        ops.load(centre, *(force * np.eye(6)[way]).tolist())
    roof, sense, curve = model.centres[-1], float(np.sign(forces.sum())), [(0.0, 0.0)]
    start, size = ops.nodeDisp(roof, way + 1), 2.0
    while curve[-1][0] < max(roofs):
        ops.integrator("DisplacementControl", roof, way + 1, sense * size)
        if ops.analyze(1) == 0:
            curve.append((sense * (ops.nodeDisp(roof, way + 1) - start), REFERENCE * ops.getTime()))
            size = min(2 * size, 8.0)
        elif (size := size / 4) < 1e-3:
            raise RuntimeError("OpenSees did not converge")
    return np.interp(roofs, *np.transpose(curve))


def run():
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    for plan, pushes in ((IRREGULAR, [("X", 0), ("Y", 1)]), (replace(IRREGULAR, p_delta=True), [("X", 1), ("Y", 0)])):
        started = time.process_time()
        strength = our_strength(plan)
        ours = (time.process_time() - started) / 4
        for axis, n in pushes:
            sway, started = strength.sways[axis][n], time.process_time()
            roofs, shears = np.transpose([(point.roof, point.shear) for point in sway.points[1:]])
            theirs = their_shears(ops, plan, sway.sense * strength.forces[axis], "XY".index(axis), roofs)
            figure(
                f"Pushover of the irregular building along {'+-'[n]}{axis}{', with P-delta' * plan.p_delta}",
                f"peak {shears.max() / theirs.max() - 1:+.1%} and curve within {abs(shears / theirs - 1).max():.1%} of "
                f"OpenSees's {theirs.max() / 1e3:.0f} kN, {(time.process_time() - started) / ours:.0f} times faster",
            )

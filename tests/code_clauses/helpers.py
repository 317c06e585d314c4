"""Plain numbers in and out of clauses, a small frame, and a stress block solved apart from the toolkit's."""

import inspect
import itertools
import math

import pytest

import codecheck
from codecheck.units import AREA, FORCE, LENGTH, LINE_LOAD, MODULUS, MOMENT, STRESS, TIME

_DIMENSIONS = [kind.dim for kind in (LENGTH, AREA, MODULUS, FORCE, MOMENT, STRESS, LINE_LOAD, TIME)]
SI = dict(zip(_DIMENSIONS, ("mm", "mm^2", "mm^3", "N", "N*mm", "MPa", "N/mm", "s"), strict=True))
US = dict(zip(_DIMENSIONS, ("in", "in^2", "in^3", "lbf", "lbf*in", "psi", "lbf/in", "s"), strict=True))
PSI = 4.4482216152605 / 25.4**2  # in MPa
KGF = 0.0980665  # 1 kgf/cm² in MPa


def near(expected, rel=1e-6):
    return pytest.approx(expected, rel=rel, abs=1e-9)


def number(quantity, units=SI):
    unit = next((u for u in units.values() if quantity.is_compatible_with(u)), "")
    return float(quantity.to(unit).magnitude)


def work(clause, arguments, units=SI):
    """Call a clause with plain numbers in N, mm and s, or in lb and inches."""
    parameters = inspect.signature(inspect.unwrap(clause), eval_str=True).parameters

    def with_unit(name, x):
        kinds = getattr(parameters[name].annotation, "__metadata__", ()) if name in parameters else ()
        unit = units.get(kinds[0].dim) if kinds and isinstance(x, int | float) else None
        return codecheck.Q(x, unit) if unit else x

    return clause(**{name: with_unit(name, x) for name, x in arguments.items()})


def rows(side, clause, shared, *cases):
    """Test cases for one clause: each is the arguments that differ, and the figure expected.

    `side` is "demand", "capacity" or the name of a step.
    """
    return [
        pytest.param(clause, shared | own, side, expected, id=f"{clause.__name__}-{side}-{n}")
        for n, (own, expected) in enumerate(cases)
    ]


def demands(clause, shared, *cases):
    return rows("demand", clause, shared, *cases)


def capacities(clause, shared, *cases):
    return rows("capacity", clause, shared, *cases)


def steps(clause, name, shared, *cases):
    return rows(name, clause, shared, *cases)


def figure(clause, arguments, side, units=SI):
    """Work one row of a table, and return its demand, its capacity or a named step as a plain number."""
    result = work(clause, arguments, units)
    return number(getattr(result, side) if side in ("demand", "capacity") else result.values[side], units)


def table(*groups):
    return pytest.mark.parametrize(("clause", "arguments", "side", "expected"), [row for g in groups for row in g])


def demand(result):
    return number(result.demand)


def capacity(result):
    return number(result.capacity)


def both(result):
    return demand(result), capacity(result)


def area(diameter, count=1):
    return count * math.pi * diameter**2 / 4


def bars(layers, steel):
    return [dict(size=f"{n}-D{d_b}", depth=f"{depth} mm", steel=steel) for depth, n, d_b in layers]


def hoops(size, legs, spacing, steel="G275", **more):
    return dict(size=f"R{size}", legs=legs, spacing=f"{spacing} mm", steel=steel, **more)


def kN(*values):
    return [f"{x} kN" for x in values]


def kNm(*values):
    return [f"{x} kNm" for x in values]


def tendon(depth, size=400, force=400, **more):
    return dict(area=f"{size} mm2", depth=f"{depth} mm", steel="strand", force=f"{force} kN", **more)


# Each layer is its depth, its number of bars and their diameter.
BEAM_BARS = ((62, 5, 24), (638, 4, 24))
COLUMN_BARS = ((64, 4, 24), (221, 2, 24), (379, 2, 24), (536, 4, 24))
BEAM_HOOPS = hoops(10, 3, 110, length="1400 mm", spacing_elsewhere="180 mm")
COLUMN_HOOPS = hoops(12, 4, 90, "G380", length="950 mm", spacing_elsewhere="140 mm")
_PLAIN = dict(concrete="C30", cover="40 mm")
SECTIONS = dict(
    beam=dict(_PLAIN, b="400 mm", h="700 mm", bars=bars(BEAM_BARS, "G275"), hoops=BEAM_HOOPS),
    column=dict(_PLAIN, b="600 mm", h="600 mm", bars=bars(COLUMN_BARS, "G380"), hoops=COLUMN_HOOPS),
    circle=dict(
        _PLAIN, diameter="600 mm", ring=dict(size="8-D24", steel="G380"), hoops=hoops(12, 2, 60, "G380", spiral=True)
    ),
)
# The ring's radius is 300 - 40 - 12 - 12.
RING_BARS = tuple((300 - 236 * math.cos(k * math.pi / 4), 1 if k in (0, 4) else 2, 24) for k in range(5))
SLAB = dict(width="1400 mm", thickness="150 mm", bars=[dict(size="D10", spacing="200 mm", depth="35 mm", steel="G275")])
# The same steel in a flange narrow enough for hogging to govern the joint.
NARROW_SLAB = dict(SLAB, width="600 mm", bars=[SLAB["bars"][0] | dict(spacing="40 mm")])
DEFAULTS = dict(
    joint=dict(
        column="column",
        beams=["beam", "beam"],
        column_height="3.6 m",
        shear_span="3.2 m",
        axial_load=kN(1300, 2100),
        hoops=hoops(16, 4, 95, sets=6),
        storey=1,
        storeys=4,
        period="1 s",
    ),
    beam=dict(section="beam", clear_span="6.4 m"),
    column=dict(section="column", clear_height="2.9 m"),
    building={},
)
EXTERIOR = dict(beams=["beam"], hook_projection="480 mm")


def _without_none(entries):
    return {key: value for key, value in entries.items() if value is not None}


def element(kind, **changes):
    return _without_none(DEFAULTS[kind] | changes)


def project_of(code, *, sections=None, basis="design", **others):
    """Return a project's tables, with the materials and sections above.

    `sections` holds changes to those sections, or new ones based on the beam. A value of None removes a key.
    """
    changed = {name: _without_none(SECTIONS.get(name, SECTIONS["beam"]) | x) for name, x in (sections or {}).items()}
    return dict(
        format=1,
        project=dict(codes=[code], bar_catalogue="nz", basis=basis),
        concrete=dict(C30=dict(fc="30 MPa")),
        steel={f"G{fy}": dict(fy=f"{fy} MPa") for fy in (275, 380, 500)},
        prestressing_steel=dict(strand=dict(fpy="1600 MPa", fpu="1860 MPa"), flat=dict(fpy="1200 MPa")),
        section=SECTIONS | changed,
        **others,
    )


def _with_one(code, kind, *, options=None, sections=None, others=None, basis="design", **changes):
    tables = project_of(code, sections=sections, basis=basis, **(others or {}))
    tables[kind] = tables.get(kind, {}) | {"it": element(kind, **changes, **{code: options})}
    return codecheck.load(tables)


def building_on(code, **site):
    """Return the model of a building of one storey, with this table for a loading code."""
    return _with_one(code, "building", options=site, storeys=storeys(1000)).defined["building"]["it"]


def section_of(fc=30, **changes):
    """Return the model of the beam's section, with some of its keys changed."""
    section = codecheck.load(project_of("aci318-19", sections=dict(beam=changes))).sections["beam"]
    return section.changed(concrete=section.concrete.changed(fc=float(fc)))


def says(results, words):
    """Say whether any note or warning of these results has these words."""
    return any(words in note for result in results for note in result.notes)


def first_with(results, name):
    """Return the steps and inputs of the first result that has one called `name`."""
    return next(result.values for result in results if name in result.values)


def checked(code, kind, **keys):
    """Check one element under one code, and return a function from topic and location to the governing result."""
    checks = codecheck.check(_with_one(code, kind, **keys))

    def find(topic=None, location=None):
        return checks.find("it", topic, code, location) if topic else [r for r in checks if r.element == "it"]

    return find


def segment(depth, diameter):
    """The area of a circle above `depth`, and its first moment about the top."""
    r = diameter / 2
    angle = math.acos(1 - min(max(depth, 0), diameter) / r)
    size = r**2 * (angle - math.sin(angle) * math.cos(angle))
    return size, size * r - 2 / 3 * (r * math.sin(angle)) ** 3


def moment(layers, fy, b, h, P=0.0, beta=0.85, pull=()):
    """Strength about mid-depth at f'c = 30 MPa, by bisection. `b` is None for a circle.

    `pull` lists the depth and force of each tendon whose stress is fixed.
    """
    low, high = 1e-6, 3 * h
    for _ in range(60):
        c = (low + high) / 2
        a = min(beta * c, h)
        size, first = (b * a, b * a**2 / 2) if b else segment(a, h)
        forces = [(first / size, 25.5 * size), *((depth, -force) for depth, force in pull)]
        for depth, n, d_b in layers:
            stress = min(max(600 * (c - depth) / c, -fy), fy)
            forces.append((depth, area(d_b, n) * stress - 25.5 * n * segment(a - depth + d_b / 2, d_b)[0]))
        low, high = (c, high) if sum(force for _, force in forces) < P else (low, c)
    return sum(force * (h / 2 - depth) for depth, force in forces)


def upside_down(layers, h=700):
    return [(h - depth, n, d_b) for depth, n, d_b in layers]


def beam_moments(overstrength=1.0, beta=0.85):
    """The beam's sagging and hogging strengths."""
    return [moment(x, 275 * overstrength, 400, 700, beta=beta) for x in (BEAM_BARS, upside_down(BEAM_BARS))]


def column_moment(P, overstrength=1.0, beta=0.85):
    return moment(COLUMN_BARS, 380 * overstrength, 600, 600, P, beta)


def at_centre(face_moment):
    """A beam's moment carried from the face of the 600 mm column to its centre, on a shear span of 3.2 m."""
    return face_moment * 3500 / 3200


def interior_shear(overstrength, beta=0.85):
    """Nishiyama (1993): the top and bottom bars' forces, less the column's shear."""
    return area(24, 9) * 275 * overstrength - at_centre(sum(beam_moments(overstrength, beta))) / 3600


def exterior_shear(overstrength, beta=0.85):
    return area(24, 5) * 275 * overstrength - at_centre(beam_moments(overstrength, beta)[1]) / 3600


def truss_and_arch(b, h, j_t, l_n, q, nu, cot, q_out=None, cot_out=None, fc=30):
    """AIJ 1990, chapter 6, with the hoop stress pw σwy, the effectiveness and the truss's slope already chosen."""
    beta = (1 + (cot_out or cot) ** 2) * (q_out or q) / (nu * fc)
    return b * j_t * q * cot + (math.hypot(l_n / h, 1) - l_n / h) * (1 - beta) * b * h * nu * fc / 2


def design_moment(code, options=None, **moments):
    """The size of the moment, in kNm, that governs a symmetric beam under load cases with these moments."""
    loads = {case: dict(moment=f"{M} kNm") for case, M in moments.items()}
    symmetric = dict(bars=bars(((62, 4, 24), (638, 4, 24)), "G275"))
    return demand(checked(code, "beam", loads=loads, sections=dict(beam=symmetric), options=options)("flexure")) / 1e6


def assert_combinations(code, sums, options=None):
    """Check a beam under many loads against `sums`, which lists each combination's sum. U is from prestress.

    Every combination must govern under some of the loads, so that none can be wrong or missing unseen.
    """
    lateral = [(0, 0), *(pair for x in (300, -300, 3000, -3000) for pair in ((x, 1), (1, x)))]
    governed = set()
    for (L, U), S, (E, W) in itertools.product(((-60, 5), (10, -400), (400, 5)), (-7, 900), lateral):
        present, absent = (sums(D=100, L=live, S=S, E=E, W=W, U=U) for live in (L, 0))
        sizes = [max(abs(x), abs(y)) for x, y in zip(present, absent, strict=True)]
        found = design_moment(code, options, D=100, L=L, S=S, E=E, W=W, prestress=U)
        assert found == near(max(sizes)), (L, S, E, W)
        governed |= {n for n, size in enumerate(sizes) if size == max(sizes)}
    assert governed == set(range(len(sizes)))


def storeys(*weights, **each):
    """Storeys 4 m high. Each of `each` is a list by storey."""
    return [
        _without_none(dict(height="4 m", weight=f"{w} kN") | {key: values[i] for key, values in each.items()})
        for i, w in enumerate(weights)
    ]


def line(direction, position, stiffness):
    return dict(direction=direction, position=f"{position} m", stiffness=f"{stiffness} kN/mm")


# The centre of rigidity is at x = 12 m and y = 2.5 m, and KR = 300·2.5² + 100·7.5² + 200·12² + 300·8² = 55 500.
PLAN = dict(
    frames=[line("X", 0, 300), line("X", 10, 100), line("Y", 0, 200), line("Y", 20, 300)], mass_centre=["10 m", "5 m"]
)

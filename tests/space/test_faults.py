"""Mechanisms, loose nodes, slips and sizes past the limits."""

import math
from dataclasses import replace

import pytest

from benchmarks.space import IRREGULAR
from codecheck.model.structures import NONE_OF_SIX, Factors, Level, LineLoad, MassSource, NodeLoad, Pattern
from codecheck.space.analysis import Analysis
from codecheck.units import InputError, SolverError
from tests.space.sketches import H, Sketch, box

PIN = (False, False, False, False, True, True)
OWN_WEIGHT = Pattern("dead", 1.0)


def table(**keys):
    sketch = Sketch(**keys)
    sketch.table(box(6000, 4000))
    return sketch


@pytest.mark.parametrize("storey", [5, 6])
def test_a_storey_of_pinned_columns_is_named_though_gravity_does_not_move_it(storey):
    whole = replace(IRREGULAR, walls=()).structure()
    lines = [replace(n, released=(PIN, PIN)) if (n.kind, n.storey) == ("column", storey) else n for n in whole.lines]
    with pytest.raises(SolverError, match=r"mechanism: node .* Z = (18|21.6) m\) can move along"):
        Analysis(replace(whole, lines=tuple(lines))).static("D")


def test_a_building_with_no_supports_is_a_mechanism():
    whole = IRREGULAR.structure()
    with pytest.raises(SolverError, match="mechanism"):
        Analysis(replace(whole, nodes=tuple(node._replace(held=NONE_OF_SIX) for node in whole.nodes))).modes()


@pytest.mark.parametrize(("start", "keys"), [((9000, 500, H), {}), ((6000, 0, H), {"released": (PIN, NONE_OF_SIX)})])
def test_a_beam_that_floats_or_swings_is_named(start, keys):
    sketch = table()
    sketch.line(start, (12000, 700, H), **keys)
    with pytest.raises(SolverError, match=r"of beam B8 \(X = (9|12) m"):
        sketch.analysis().static(OWN_WEIGHT)


def test_releases_that_drop_a_load_are_named():
    sketch, slides = table(), (False, True, False, False, False, False)
    sketch.line((0, 0, H), (6000, 4000, H), released=(slides, slides))
    with pytest.raises(SolverError, match="beam B8 is a mechanism"):
        sketch.analysis().static(OWN_WEIGHT)


def test_a_load_or_a_mass_on_a_loose_node_is_named():
    sketch = table()
    node, words = sketch.node((3000, 2000, H)), r"loose.* node N8 \(X = 3 m, Y = 2 m, Z = 3 m\)"
    with pytest.raises(SolverError, match=words):
        sketch.analysis().static(Pattern("dead", loads=(NodeLoad(node, (0, 0, -1)),)))
    with pytest.raises(SolverError, match=words):
        sketch.analysis(mass=MassSource(1.0, {}, ((node, 1e3),))).modes()


def twin(sketch):
    sketch.line((6000, 1, H), (8000, 1, H))
    sketch.line((8000, 1, 0), (8000, 1, H))


def under_a_spandrel(sketch):
    sketch.wall((0, 0), (6000, 0), 2000, H, is_spandrel=True)
    sketch.line((3000, 0, 0), (3000, 0, 2000))


@pytest.mark.parametrize(
    ("key", "slip", "words"),
    [
        ("hanging", lambda s: s.line((3000, 0, 1000), (3000, 0, H)), "column C8 at X = 3 m, Y = 0 m, Z = 1 m"),
        ("gaps", lambda s: s.line((3000, 0, H), (3000, 3950, H)), "50 mm from beam B6"),
        ("copies", lambda s: s.line((0, 0, 0), (0, 0, H)), "column C0 and column C8"),
        ("copies", lambda s: [s.wall((0, 0), (6000, 0)) for _ in range(2)], "wall W0 and wall W1"),
        ("twins", twin, "X = 6 m, Y = 0.001 m"),
        ("crossings", lambda s: [s.line((0, y, H), (6000, 4000 - y, H)) for y in (0, 4000)], "B8 and beam B9 at X = 3"),
        ("spandrels", under_a_spandrel, "wall W0 and node N"),
        ("openings", lambda s: s.wall((0, 0), (6000, 0), openings=((1000, 0, 1500, 2000),)), "wall W0"),
        ("floors", lambda s: s.deck(box(1000, 1000, 9000)), "floor F0"),
    ],
)
def test_a_slip_is_doubted(key, slip, words):
    sketch = table()
    assert not sketch.analysis().doubts
    slip(sketch)
    (doubt,) = sketch.analysis().doubts
    assert doubt.key == f"model.{key}" and words in doubt.text


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        (lambda s: s.line((0, 0, H), (1, 0, H)), "B8, at X = 0 m, Y = 0 m, Z = 3 m, has no length"),
        (lambda s: s.node((0, math.nan, 0)), "not a number"),
        (lambda s: s.line((0, 0, H), (0, 900, H), rigid_share=2), "rigid share"),
        (lambda s: s.line((0, 0, H), (0, -900, H), factors=Factors(major=-1)), "B8 has a stiffness factor"),
        (lambda s: s.wall((0, 0), (0, 0)), "no length or no height"),
        (lambda s: s.deck([(0, 0), (6000, 4000), (6000, 0), (0, 4000)], weight=1), "edges cross"),
        (lambda s: s.deck(box(6000, 4000), z=1500, weight=1), "no beam, wall or column under it"),
    ],
)
def test_a_part_that_cannot_be_is_refused(slip, words):
    sketch = table()
    slip(sketch)
    with pytest.raises(InputError, match=words):
        sketch.analysis().static(OWN_WEIGHT)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"levels": tuple(Level(str(n), n) for n in range(202))}, "201 storeys, and the most .* is 200"),
        ({"lines": table().structure().lines * 6251}, "50,008 members, walls and floors"),
        ({"lines": ()}, "no beam, column or wall"),
        ({"patterns": {"D": Pattern("dead", loads=(LineLoad(4, (1, 1), (0.5, 1.5)),))}}, "between the ends of B4"),
        ({"mass": MassSource(0.0, {"SDL": 1.0})}, "load case SDL"),
    ],
)
def test_a_structure_is_refused_at_once(changes, words):
    with pytest.raises(InputError, match=words):
        Analysis(replace(table().structure(), **changes))


@pytest.mark.parametrize("is_spandrel", [False, True])
def test_a_lintel_is_doubted_unless_it_is_a_spandrel(is_spandrel):
    sketch = Sketch(rigid_floors=True)
    sketch.wall((0, 0), (2000, 0))
    sketch.wall((5000, 0), (7000, 0))
    sketch.wall((2000, 0), (5000, 0), bottom=2400.0, is_spandrel=is_spandrel)
    assert ("model.lintels" in [doubt.key for doubt in sketch.analysis().doubts]) != is_spandrel

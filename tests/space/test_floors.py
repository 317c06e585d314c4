"""Masses, modes, the spectrum, centres of rigidity and P-delta, on buildings small enough to work by hand."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import linalg

from benchmarks.space import IRREGULAR, TALL, analysed
from codecheck.model.structures import ALL_SIX, Factors, LineLoad, MassSource, NodeLoad, Pattern
from codecheck.space import layers
from codecheck.space.analysis import Analysis
from codecheck.units import GRAVITY, InputError, SolverError
from tests.space.sketches import COLUMN, MOMENT, SHEAR, E, G, H, Sketch, box

W = 2e5
KX, KY = (1 / (H**3 / (3 * E * I) + H / (G * COLUMN.shear_area)) for I in (COLUMN.major, COLUMN.minor))
KT = G * COLUMN.torsion / H


def posts(corners, **keys):
    """Cantilever columns, each with a weight on top."""
    sketch = Sketch(**keys)
    for corner in corners:
        sketch.line((*corner, 0), (*corner, H))
    return sketch, MassSource(0.0, {}, tuple((line.nodes[1], W) for line in sketch.lines))


def period(stiffness, weight=W):
    return 2 * np.pi * np.sqrt(weight / GRAVITY / stiffness)


def test_the_mass_is_the_dead_load_and_a_share_of_the_live_unless_the_model_has_a_source():
    sketch = Sketch(rigid_floors=True)
    beams = sketch.table(box(6000, 4000))
    patterns = {
        "D": Pattern("dead", loads=(LineLoad(beams[0], (10, 10)),)),
        "L": Pattern("live", loads=(LineLoad(beams[2], (20, 20)),)),
        "S": Pattern("snow", loads=(LineLoad(beams[1], (5, 5)),)),
    }
    masses = Analysis(sketch.structure(patterns=patterns), live_share=0.25).masses
    assert [*masses.weights, *masses.centres[0]] == pytest.approx([90e3, 3000, 4000 / 3])
    own = Analysis(sketch.structure(patterns=patterns, mass=MassSource(0.0, {"S": 2.0})), live_share=0.25).masses
    assert [*own.weights, *own.centres[0], *own.gyration] == pytest.approx([40e3, 6000, 2000, 2000])


def test_an_eccentric_floor_against_its_three_equations():
    corners = np.array([(0, 0), (8000, 0), (8000, 5000), (0, 5000)])
    sketch, mass = posts(map(tuple, corners.tolist()), rigid_floors=True)
    weights = W * np.array([1, 1, 1.4, 1.2])
    at_nodes = tuple(zip((node for node, _ in mass.at_nodes), weights, strict=True))
    analysis = sketch.analysis(mass=mass._replace(at_nodes=at_nodes))
    x, y = (corners - weights @ corners / weights.sum()).T
    along_x, along_y = np.c_[1 + 0 * x, 0 * x, -y], np.c_[0 * x, 1 + 0 * x, x]
    K = KX * along_x.T @ along_x + KY * along_y.T @ along_y + np.diag([0, 0, 4 * KT])
    M = np.diag([weights.sum(), weights.sum(), weights @ (x**2 + y**2)]) / GRAVITY
    squares, shapes = linalg.eigh(K, M)
    factors, omega = shapes.T @ M[:, 0], np.sqrt(squares)
    assert analysis.modes().periods == pytest.approx(2 * np.pi / omega)
    assert analysis.modes().shares[:, 0] == pytest.approx(factors**2 / M[0, 0])

    # The correlations are found by integrating the modes' responses to white noise.
    frequencies = np.linspace(0, 40 * omega.max(), 400_000)[:, None]
    transfer = 1 / (squares - frequencies**2 + 0.1j * omega * frequencies)
    products = (transfer.T @ transfer.conj()).real
    correlation = products / np.sqrt(np.outer(products.diagonal(), products.diagonal()))
    moved = along_x @ (shapes * factors * 500 * omega / (2 * np.pi) / squares)
    peaks, total = (np.sqrt(((each @ correlation) * each).sum(axis=-1)) for each in (moved, moved.sum(axis=0)))
    found = analysis.spectrum(lambda periods: 500 / periods, 0)
    assert found.drifts.lines[:, 0] == pytest.approx(peaks / H, 1e-4)
    assert found.peaks.lines[:, 0, MOMENT] == pytest.approx(KX * peaks * H, 1e-4)
    assert found.shears[0, 0] == pytest.approx(KX * total, 1e-4)
    assert found.of(lambda response: response.lines[:, 0, SHEAR].sum()) == pytest.approx(KX * total, 1e-4)
    assert [found.share, found.drifts.worst[0, 0]] == pytest.approx([1, peaks.max() / H], 1e-4)


def test_the_centre_of_rigidity_is_the_centre_of_the_columns_stiffness():
    sketch, mass = posts([(0, 0), (6000, 0), (6000, 3000)], rigid_floors=True)
    found = sketch.analysis(mass=mass).rigidity()
    assert [*found.centres[0], *found.lateral[0]] == pytest.approx([4000, 1000, 3 * KX, 3 * KY])
    assert found.torsional == pytest.approx([KX * 6e6 + KY * 24e6])


def test_a_short_column_on_a_slope_counts_in_its_storey():
    sketch, mass = posts([(0, 0), (6000, 0), (6000, 3000)], rigid_floors=True)
    foot = sketch.lines[0].nodes[0]
    sketch.nodes[foot] = sketch.nodes[foot]._replace(z=0.6 * H)
    short = 1 / ((0.4 * H) ** 3 / (3 * E * COLUMN.minor) + 0.4 * H / (G * COLUMN.shear_area))
    found = sketch.analysis(mass=mass).rigidity()
    assert (found.centres[0, 0], found.lateral[0, 1]) == pytest.approx((12000 * KY / (2 * KY + short), 2 * KY + short))


def test_a_storey_with_two_diaphragms_and_a_column_in_neither():
    sketch, mass = posts([(0, 0), (0, 4000), (9000, 0), (9000, 4000), (20000, 0)])
    for line, name in zip(sketch.lines, "AABB", strict=False):
        sketch.nodes[line.nodes[1]] = sketch.nodes[line.nodes[1]]._replace(diaphragm=name)
    analysis = sketch.analysis(mass=mass)
    twist = period(KX + KT / 2000**2)
    assert analysis.modes().periods == pytest.approx([period(KY)] * 3 + [period(KX)] * 3 + [twist] * 2)
    assert analysis.modes().shares[[0, 3], :2] == pytest.approx(np.array([[0, 1], [1, 0]]))
    assert analysis.under_floor_forces([[5e4, 0, 0]]).lines[:, 0, SHEAR] == pytest.approx([-1e4] * 5)


def test_a_plane_frame_refuses_forces_across_its_plane():
    sketch, mass = posts([(0, 0), (6000, 0)], rigid_floors=True)
    analysis = sketch.analysis(mass=mass, active=(True, False, True, False, True, False))
    assert analysis.modes().periods == pytest.approx([period(KX)])
    with pytest.raises(InputError, match="only along X"):
        analysis.under_floor_forces([[0, 1, 0]])


def test_a_diaphragm_that_is_held_at_one_node_turns_about_it():
    sketch, mass = posts([(0, 0), (6000, 0)], rigid_floors=True)
    sketch.node((0, 0, H), held=(True, True, False, False, False, False))
    analysis = sketch.analysis(mass=mass)
    assert analysis.modes().periods == pytest.approx([period(KY + 2 * KT / 6000**2)])
    assert analysis.under_floor_forces([[1, 2, 0]]).reactions == pytest.approx([-1, -2, 0])


def test_a_column_drifts_over_its_whole_storey_and_through_a_level_with_no_floor():
    sketch = Sketch(3)
    for bottom, top in ((0, 1000), (1000, H), (H, 3 * H)):
        sketch.line((0, 0, bottom), (0, 0, top))
    analysis = sketch.analysis()
    found = analysis.static(Pattern(None, loads=(NodeLoad(3, (1e4, 0, 0)),)))
    low, high = found.nodes[2, 0] / H, (found.nodes[3, 0] - found.nodes[2, 0]) / (2 * H)
    drifts = analysis.drifts(found)
    assert drifts.lines[:, 0] == pytest.approx([low, low, high])
    assert drifts.worst[:, 0] == pytest.approx([low, high, high])
    assert drifts.centres[:, 0] == pytest.approx([low, high, high])


def test_gravity_takes_its_load_over_the_height_from_the_stiffness_until_it_buckles():
    sketch, _ = posts([(0, 0)])

    def under(load):
        return sketch.analysis(patterns={"D": Pattern("dead", loads=(NodeLoad(1, (0, 0, -load)),))}, p_delta=True)

    found = under(0.9 * KY * H).under_floor_forces([[0, 1e3, 0]])
    assert found.floors[0, 1] == pytest.approx(1e3 / (0.1 * KY))
    assert found.reactions == pytest.approx([0, -1e3, 0])
    with pytest.raises(SolverError, match=r"buckles .* node N1 of column C0 \(X = 0 m, Y = 0 m, Z = 3 m\) .* along Y"):
        under(1.01 * KY * H).modes()


def test_the_gravity_that_acts_through_the_drifts_may_be_factored():
    sketch, _ = posts([(0, 0)])
    patterns = {name: Pattern(name, loads=(NodeLoad(1, (0, 0, -W)),)) for name in ("dead", "live")}
    structure = sketch.structure(patterns=patterns)
    usual = Analysis(structure, p_delta=True, live_share=0.25)
    factored = Analysis(structure, p_delta=True, gravity={"dead": 1.2, "live": 0.5}, like=usual)
    for analysis, load in ((usual, 1.25 * W), (factored, 1.7 * W)):
        assert analysis.under_floor_forces([[1e3, 0, 0]]).floors[0, 0] == pytest.approx(1e3 / (KX - load / H))


def test_equal_periods_are_parted_into_x_and_y_when_few_modes_are_sought_of_many():
    square = replace(TALL, xs=(0, 6000), ys=(0, 6000), storeys=40).structure()
    profile = COLUMN._replace(width=COLUMN.depth, minor=COLUMN.major)
    lines = tuple(replace(line, profile=profile) if line.kind == "column" else line for line in square.lines)
    analysis = Analysis(replace(square, lines=lines))
    few, every = analysis.modes(8), analysis.modes(120)
    assert few.periods == pytest.approx(every.periods[:8])
    assert few.shares == pytest.approx(every.shares[:8], abs=1e-6)
    assert few.shares[0, 0] == pytest.approx(few.shares[1, 1]) and few.shares[0, 1] < 1e-9
    assert every.shares.sum(axis=0) == pytest.approx([1, 1, 1])


def test_more_modes_are_taken_until_they_hold_the_mass():
    sketch = Sketch()
    for n in range(20):
        sketch.line((1000 * n, 0, 0), (1000 * n, 0, H), factors=Factors(major=1 + n, minor=1 + n))
    modes = sketch.analysis(mass=MassSource(1.0, {})).modes()
    assert modes.shares.sum(axis=0)[:2].min() >= 0.9


def test_the_two_factorisations_agree(monkeypatch):
    in_layers = analysed(IRREGULAR).static("D")
    monkeypatch.setattr(layers, "_WIDEST", 0)
    assert analysed(IRREGULAR).static("D").nodes == pytest.approx(in_layers.nodes, abs=1e-8)


def test_a_structure_with_no_mass_has_no_modes():
    sketch, _ = posts([(0, 0)])
    sketch.node((5, 5000, 0), held=ALL_SIX)
    with pytest.raises(InputError, match="no mass"):
        sketch.analysis().modes()


def test_mass_between_the_levels_does_not_change_a_floors_displacement():
    sketch, corners = Sketch(rigid_floors=True, height=6000.0), [(0, 0), (5000, 0), (5000, 4000), (0, 4000)]
    sketch.table(corners, 3000.0)
    sketch.table(corners, 6000.0)
    heavy = MassSource(1.0, {}, ((sketch.node((0, 0, 3000.0)), 1e5),))
    analysis = sketch.analysis(mass=heavy)
    pushed = analysis.under_floor_forces([[1e5, 0, 0]])
    corner = pushed.nodes[sketch.node((0, 0, 6000.0))]
    x, y = analysis.masses.centres[0]
    assert pushed.floors[0] == pytest.approx([corner[0] - y * corner[5], corner[1] + x * corner[5], corner[5]])

import json
import math

import numpy as np
import pytest

import codecheck
from benchmarks import sections
from codecheck import Block
from codecheck.cli import main
from codecheck.section.bending import Bendable, Rows
from codecheck.section.stress_block import Strengths

COLUMN, BLOCK, STEEL = sections.column({}, {}), Block(0.85, 0.85), 12 * sections.AREA


def strength(load, **options):
    return codecheck.section_strength(COLUMN, load, block=BLOCK, **options).moment.to("kN*m").magnitude


def test_the_curve_runs_from_pure_tension_to_the_squash_load_with_no_gap():
    curve = codecheck.interaction(COLUMN, block=BLOCK)
    loads = curve.axial_load.to("N").magnitude
    assert loads[[0, -1]] == pytest.approx([-420 * STEEL, 0.85 * 30 * (500**2 - STEEL) + 420 * STEEL])
    assert curve.moment.magnitude[[0, -1]] == pytest.approx([0, 0], abs=1e-3)
    assert 0 < np.diff(loads).min() <= np.diff(loads).max() < 0.06 * np.ptp(loads)
    assert strength(curve.axial_load[12]) == pytest.approx(curve.moment.magnitude[12])


def test_the_design_curve_has_the_codes_factors_and_cap():
    curve = codecheck.interaction(COLUMN, code="aci318-89")
    nominal, design = curve.axial_load.magnitude, curve.design_axial_load.magnitude
    assert design[0] == pytest.approx(0.9 * nominal[0], rel=1e-5)  # ACI 318-89, 9.3.2
    assert design[-1] == pytest.approx(0.8 * 0.7 * nominal[-1], rel=1e-5)  # 10.3.5
    assert curve.design_moment.magnitude[17] == pytest.approx(0.7 * curve.moment.magnitude[17], rel=1e-5)


def test_biaxial_strength_has_the_sections_symmetries():
    assert [strength("1500 kN", direction=angle) for angle in (0, 90, 180)] == pytest.approx(
        [strength("1500 kN")] * 3, rel=1e-4
    )
    assert strength("1500 kN", direction=25) == pytest.approx(strength("1500 kN", direction=-65), rel=1e-4)


def test_biaxial_strength_against_a_grid_of_fibres():
    x, y = np.meshgrid(*[np.linspace(-249.75, 249.75, 1000)] * 2)
    bars, angle, c = np.array(sections.BARS), math.radians(30), 330.0

    def depth(x, y):
        return 250 * (math.sin(angle) + math.cos(angle)) - x * math.sin(angle) - y * math.cos(angle)

    concrete = 0.25 * 0.85 * 30 * (depth(x, y) < 0.85 * c)
    steel = sections.AREA * np.clip(600 * (1 - depth(*bars.T) / c), -420, 420)
    M, M_y = (concrete * y).sum() + steel @ bars[:, 1], (concrete * x).sum() + steel @ bars[:, 0]
    found = codecheck.section_strength(
        COLUMN,
        f"{concrete.sum() + steel.sum():.1f} N",
        block=Block(0.85, 0.85, deduct_displaced=False),
        direction=math.degrees(math.atan2(M_y, M)),
    )
    assert found.moment.to("N*mm").magnitude == pytest.approx(math.hypot(M, M_y), rel=1e-3)
    assert found.neutral_axis.to("mm").magnitude == pytest.approx(c, rel=2e-3)


def test_an_axial_load_beyond_capacity_is_an_error():
    with pytest.raises(codecheck.SolverError, match="beyond the section's range"):
        strength("20 MN")


def test_the_section_command(tmp_path, capsys):
    with pytest.raises(SystemExit) as stopped:
        main(
            [
                "section",
                "examples/comparison.toml",
                "column",
                "--axial-load",
                "2000 kN",
                "--json",
                "-o",
                str(tmp_path / "s.html"),
            ]
        )
    found = json.loads(capsys.readouterr().out)
    section = codecheck.load("examples/comparison.toml").sections["column"]
    assert stopped.value.code == 0
    expected = codecheck.section_strength(section, "2000 kN", code="aci318-89").moment.magnitude
    assert found["interaction"]["aci318-89"]["sagging"]["strength"] == {
        "value": pytest.approx(expected),
        "unit": "kN*m",
    }
    assert (tmp_path / "s.html").read_text().count("<svg") == 7  # the section, and six charts


def test_the_steels_stresses_follow_the_plane_of_strain(joint_project):
    found = codecheck.section_strength(joint_project().sections["column"], code="aci318-89", neutral_axis="250 mm")
    assert found.steel_stresses.m_as("MPa") == pytest.approx([-380, 600 * 50 / 250, 380])


@pytest.mark.parametrize("solver", [codecheck.moment_curvature, codecheck.interaction, codecheck.section_strength])
def test_a_name_is_not_a_section(solver):
    with pytest.raises(codecheck.InputError, match="is not a section"):
        solver("column", **({} if solver is codecheck.moment_curvature else {"code": "aci318-89"}))


def test_a_block_refuses_a_strain_that_was_given_as_a_percentage():
    with pytest.raises(codecheck.InputError, match="eps_cu"):
        Block(0.85, 0.85, eps_cu=0.1)


def test_a_bar_on_the_edge_of_the_block_displaces_half_of_its_concrete():
    section, block = sections.column({}, {}), Block(0.85, 0.85)
    c = 60 / 0.85
    steel = sum(n * sections.AREA * max(600 * (1 - depth / c), -420) for depth, n in sections.ROWS)
    load = 25.5 * (500 * 60 - sections.ROWS[0][1] * sections.AREA / 2) + steel
    stack = Rows([Bendable(section, block, Strengths())], np.zeros(1, int), np.zeros(1), False).stack()
    assert stack.axial_load(np.array([c])) == pytest.approx(load)

"""The shape of a moment diagram between three stations."""

import numpy as np
import pytest

from code_clauses.aij_rc.methods import COMBINATIONS
from codecheck.members.action_sets import MOMENT_X, SHEAR_X
from codecheck.members.actions import ActionSources, ActionTable
from codecheck.members.diagrams import Diagram, Shape, _kinks
from codecheck.model import Loads
from codecheck.model.actions import LoadCase


@pytest.mark.parametrize(("misfit", "share"), [(0.004, None), (0.0325, 0.5), (0.08, 1.0)])
def test_a_kink_grows_in_as_the_shears_leave_a_parabolas_slopes(misfit, share):
    # A parabola that rises by 1 has end slopes of 4. Slopes of V miss those by 4 - V, of a whole load of 2 V.
    V = 4 / (1 + 2 * misfit)
    kinks = _kinks((0, 1, 0), (V, 0, -V), 1.0)
    assert (kinks and kinks[-1]) == (share and pytest.approx(share))


# A simple span of 1 m with 4 kN at its quarter point has reactions of 3 and 1 kN.
POINT_LOAD = LoadCase(moment=["0 kNm", "0.5 kNm", "0 kNm"], shear=["3 kN", "-1 kN", "-1 kN"])


@pytest.mark.parametrize(("x", "greatest", "least"), [(0.4, 0.6, 0.4), (0.52, 0.48, 0.48), (0.75, 0.25, 0.25)])
def test_a_point_load_bounds_the_moment_from_above_and_the_chord_from_below(x, greatest, least):
    shape = Shape.of(POINT_LOAD, 1000)
    assert [shape.at(MOMENT_X, x, sign) / 1e6 for sign in (1, -1)] == pytest.approx([greatest, least])


def test_a_kink_stays_in_its_own_half():
    # The middle moment is a little more than a load at midspan could give under these shears.
    left, right, _ = _kinks((0, 1.02, 0), (2, 0, -2), 1.0)
    assert (*left, *right) == pytest.approx((0.5, 1.02, 0.5, 1.02), abs=1e-5)


def test_the_peak_of_a_uniform_load():
    case = LoadCase(moment=["0 kNm", "50 kNm", "-100 kNm"])  # 400 x (1 − x) − 100 x
    assert Diagram([(1, Shape.of(case, 1000))]).peak(MOMENT_X) == pytest.approx(0.375)


def test_many_uneven_combinations_have_the_diagrams_that_each_has_alone():
    # On 6 m: 90 kN down at 2 m with hogging ends, and 60 kN up at 4.5 m on a simple span.
    dead = dict(moment=["-80 kNm", "30 kNm", "-40 kNm"], shear=["66.667 kN", "-23.333 kN", "-23.333 kN"])
    live = dict(moment=["0 kNm", "-45 kNm", "0 kNm"], shear=["-15 kN", "-15 kN", "45 kN"])
    sway = dict(moment=["30 kNm", "0 kNm", "-30 kNm"], shear=["-10 kN"] * 3)
    loads = [Loads(D=dead, L=live, E=sway), Loads(D=live, E=sway)]
    table = ActionTable(ActionSources(loads, [6000.0] * 2), [COMBINATIONS[False]] * 2)
    assert table.is_uneven.all()
    x = np.linspace(0, 1, 21)
    for row in range(len(table.owners)):
        alone = table.diagram(row)
        assert table.peaks(MOMENT_X)[row] == pytest.approx(alone.peak(MOMENT_X), nan_ok=True)
        for action, sign in ((MOMENT_X, 1), (MOMENT_X, -1), (SHEAR_X, 1)):
            assert table.at(np.full(len(x), row), action, x, sign) == pytest.approx(alone.at(action, x, sign), abs=1e-3)

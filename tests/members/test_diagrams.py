"""The shape of a moment diagram between three stations."""

import pytest

from codecheck.members.diagrams import _kinks


@pytest.mark.parametrize(("misfit", "share"), [(0.004, None), (0.0325, 0.5), (0.08, 1.0)])
def test_a_kink_grows_in_as_the_shears_leave_a_parabolas_slopes(misfit, share):
    # A parabola that rises by 1 has end slopes of 4. Slopes of V miss those by 4 - V, of a whole load of 2 V.
    V = 4 / (1 + 2 * misfit)
    kinks = _kinks((0, 1, 0), (V, 0, -V), 1.0)
    assert (kinks and kinks[-1]) == (share and pytest.approx(share))

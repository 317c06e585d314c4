"""Two rows at one place may hide a lost row, or show a joint inside what was taken as one member."""

import pytest

from tests.code_clauses.helpers import checked


def doubts(kind, rows, **keys):
    results = checked("aci318-19", kind, combinations=rows, **keys)()
    return " ".join(note for result in results if result.topic == "input" for note in result.notes)


def row(name, M, V, **place):
    return dict(name=name, moment=f"{M} kNm", shear=f"{V} kN") | place


OTHER = [row("U2", -170, 160, end=1), row("U2", 86, 0, midspan=True), row("U2", -170, -160, end=2)]
MIDDLE, LAST = row("U1", 64, 115, midspan=True), row("U1", 256, 5, end=2)


@pytest.mark.parametrize(
    ("first", "is_doubted"),
    [(row("U1", -480, 225, end=1), False), (row("U1", -480, 225, end=2), True), (MIDDLE, True), (LAST, True)],
)
def test_a_row_in_place_of_an_ends(first, is_doubted):
    assert ("none for end 1" in doubts("beam", [first, MIDDLE, LAST, *OTHER], clear_span="6.4 m")) == is_doubted


@pytest.mark.parametrize(("after", "is_doubted"), [(200, True), (-190, False)])
def test_a_beam_that_runs_over_a_column(after, is_doubted):
    stations = ((0, 200), (0.5, -200), (0.5, after), (1, after - 400))
    rows = [row("E", M, -100, at=at) for at, M in stations]
    rows += [row("G", -53, V, at=at) for at, V in ((0, 80), (0.5, -80), (0.5, 80), (1, -80))]
    assert ("as at a joint" in doubts("beam", rows, clear_span="8 m")) == is_doubted


@pytest.mark.parametrize(("shear", "is_doubted"), [(200, False), (362, True)])
def test_an_earthquake_with_one_moment_obeys_statics(shear, is_doubted):
    loads = dict(D=dict(axial_load="900 kN"), E=dict(moment="300 kNm", shear=f"{shear} kN"))
    assert ("loads.E.moment" in doubts("column", None, loads=loads, clear_height="2.9 m")) == is_doubted


@pytest.mark.parametrize(("options", "warns"), [(dict(term="short"), True), (dict(long_term=["U2"]), False)])
def test_actions_that_are_all_short_term_are_warned_of(options, warns):
    flexure = checked("aij-rc", "beam", combinations=OTHER, options=options)("flexure")
    assert any("no long-term stress" in text for text in flexure.warnings) == warns

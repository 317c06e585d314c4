from codecheck.report.filters import _matching


def test_an_exact_name_is_tried_before_a_pattern():
    assert _matching(["b[1]"], ["B1", "B[1]"], "element") == [1]
    assert _matching(["B[12]"], ["B1", "B[1]", "B2"], "element") == [0, 2]

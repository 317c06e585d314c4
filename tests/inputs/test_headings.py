"""A heading that is repeated, or that says something else than the key it is mapped to, is never read in silence."""

import pytest

import codecheck
from tests.plausibility.test_proportions import BASE, WALL, doubts

COLUMN = dict(section="K", clear_height="3 m", moment="400 kNm", shear="250 kN")
BEAM = dict(section="V", clear_span="6 m")


@pytest.fixture
def read(tmp_path):
    def doubts_in(kind, headings, cells, defaults):
        """Return the doubts about a schedule of one row, whose `headings` are pairs of a text and its key."""
        path = tmp_path / "schedule.csv"
        path.write_text(f"name,{','.join(text for text, _ in headings)}\nX,{cells}\n", encoding="utf-8")
        schedule = dict(file=str(path), headings=dict(headings), defaults=defaults)
        return doubts(codecheck.check(codecheck.load(BASE | dict(schedules={kind: schedule}))))

    return doubts_in


@pytest.mark.parametrize(
    "heading",
    ["Dead load", "Live", "DL+LL", "P_DL", "Gk", "Nk", "Axial SLS", "Pwind", "Pser", "P_D", "N G+Q", "長期軸力"],
)
@pytest.mark.parametrize("key", ["axial_load", "shear_y"])
def test_an_unfactored_load_that_is_mapped_to_a_design_action(read, heading, key):
    assert "factors: " in read("column", [(f"{heading} (kN)", key)], "150", COLUMN)


@pytest.mark.parametrize("heading", ["Pu", "N", "1.2DL+1.6LL", "1.4 Dead", "Factored dead + live", "DL+EQ", "All"])
def test_a_combination_is_a_design_action(read, heading):
    assert not read("column", [(f"{heading} (kN)", "axial_load")], "1500", COLUMN)


@pytest.mark.parametrize(
    ("kind", "texts", "keys", "cells", "defaults"),
    [
        ("beam", ("Width (mm)", "Depth (mm)"), ("b", "h"), "500,600", BEAM),
        ("beam", ("Top bars", "Btm bars"), ("top", "bottom"), "4-D25,3-D25", BEAM),
        ("beam", ("上端筋", "下端筋"), ("end_1.top", "end_1.bottom"), "4-D25,3-D25", BEAM),
        ("column", ("Axial (kN)", "Shear (kN)"), ("axial_load", "shear"), "300,250", COLUMN),
        ("column", ("Pu (kN)", "Vu (kN)"), ("axial_load", "shear"), "300,250", COLUMN),
        ("wall", ("Vert.", "Horiz."), ("vertical", "horizontal"), "D16@200 EF,D12@200 EF", WALL),
        (
            "column",
            ("Dead (kN)", "Live (kN)"),
            ("loads.D.axial_load", "loads.L.axial_load"),
            "900,400",
            dict(section="K", clear_height="3 m"),
        ),
    ],
)
def test_headings_that_are_mapped_the_wrong_way_round(read, kind, texts, keys, cells, defaults):
    assert not read(kind, list(zip(texts, keys, strict=True)), cells, defaults)
    assert "headings: " in read(kind, list(zip(texts, keys[::-1], strict=True)), cells, defaults)


@pytest.mark.parametrize(("heading", "is_doubted"), [("Tension", True), ("Uplift", True), ("P, tension -ve", False)])
def test_tension_that_is_mapped_to_an_axial_load(read, heading, is_doubted):
    text = f"{heading.replace(',', '')} (kN)"
    assert ("read as compression" in read("column", [(text, "axial_load")], "900", COLUMN)) == is_doubted


@pytest.mark.parametrize(("ends", "is_doubted"), [("1122", False), ("2211", False), ("1221", True)])
def test_one_end_that_is_mapped_to_both(read, ends, is_doubted):
    texts = [(f"{side} {face}", face) for side in ("Left", "Right") for face in ("top", "bottom")]
    headings = [(text, f"end_{end}.{face}") for (text, face), end in zip(texts, ends, strict=True)]
    assert ("end_1 and end_2" in read("beam", headings, "4-D25,3-D25,3-D25,3-D25", BEAM)) == is_doubted


@pytest.mark.parametrize(("units", "is_doubted"), [("tf-m", True), ("kN-m", False), ("", False)])
def test_a_column_of_units_that_is_not_read(read, units, is_doubted):
    headings = [("Mu", "moment [kNm]"), ("Units", "")]
    assert ("units: " in read("column", headings, f"400,{units}", COLUMN)) == is_doubted


def test_a_heading_may_have_brackets_before_those_of_its_unit(tmp_path):
    (tmp_path / "c.csv").write_text("name,ULS\n,Mu (max) (kNm)\nX,500\n")
    schedule = dict(file=str(tmp_path / "c.csv"), headings={"ULS / Mu (max)": "moment"}, defaults=COLUMN)
    assert codecheck.load(BASE | dict(schedules=dict(column=schedule))).defined["column"]["X"].moment == (500e6,)


def test_a_schedule_with_one_heading_twice_is_refused(read):
    with pytest.raises(codecheck.InputError, match="an earlier column has the same key"):
        read("column", [("M3 (kNm)", "moment")] * 2, "1000,400", COLUMN)


@pytest.mark.parametrize(
    ("unit", "moment", "is_doubted"), [("kN-m", 400, True), ("N-m", 1000, True), ("kN-m", 1000, False)]
)
def test_an_export_with_one_heading_twice(tmp_path, unit, moment, is_doubted):
    lines = [
        "TABLE:  Element Forces - Columns",
        "Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3,M3",
        f",,,,m,kN,kN,kN,kN-m,kN-m,kN-m,{unit}",
        *(f"L1,C1,U1,Combination,{1.5 - 1.5 * k},-1500,667,0,0,0,{1000 * k},{moment * k}" for k in (1, 0, -1)),
        "TABLE:  Frame Assignments - Section Properties",
        "Story,Label,Section Property",
        "L1,C1,K",
    ]
    (path := tmp_path / "export.csv").write_text("\n".join(lines))
    found = doubts(codecheck.check(codecheck.load(BASE | dict(etabs=dict(file=str(path))))))
    assert ("etabs.headings: " in found) is is_doubted

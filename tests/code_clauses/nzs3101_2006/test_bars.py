"""Which bars the rules of both editions reach. Expected values are worked here by hand, in N, mm and MPa."""

from math import sqrt

import pytest

from code_clauses import nzs3101_1982 as old, nzs3101_2006 as nzs
from code_clauses._new_zealand.bars import pitch_round_the_ring
from tests.code_clauses.helpers import (
    COLUMN_BARS,
    area,
    bars,
    both,
    capacities,
    capacity,
    checked,
    demand,
    demands,
    figure,
    hoops,
    kNm,
    moment,
    near,
    section_of,
    table,
)

OLD, NEW = EDITIONS = ("nzs3101-1982", "nzs3101-2006")
each_edition = pytest.mark.parametrize("code", EDITIONS)
LEGS = dict(fc=25, b_w=1200, s_w=300, V_s=0)  # √f'c bw d / 3 is 2000 d


def beam(code, layers, section=None, steel="G500", **keys):
    return checked(code, "beam", sections=dict(beam=dict(bars=bars(layers, steel)) | (section or {})), **keys)


def topics(find):
    return {result.topic for result in find()}


@table(
    capacities(nzs.compression_ties, dict(s=100, b_w=400, h=700),
        (dict(d_b=20), 320), (dict(d_b=32), 400), (dict(d_b=32, h=350), 350)),
    demands(nzs.column_bar_mix, dict(d_b=20), (dict(d_b_max=24), 16)),
    capacities(nzs.shear_leg_spacing, LEGS,
        (dict(d=1000, V_s=1.9e6), 500), (dict(d=1400), 600), (dict(d=1000, V_s=2.1e6), 250),
        (dict(d=600, V_s=2e6), 200), (dict(d=300, V_s=2e6), 150)),
    demands(old.minimum_shear_steel, dict(b_w=400, fyh=500, s=150), ({}, 21000 / 415), (dict(caps=False), 42)),
    demands(old.joint_hoops, dict(V_jh=830e3, V_ch=0, fyh=500), ({}, 2000), (dict(caps=False), 1660)),
    demands(old.column_ties, dict(A_b=800, fy=380, fyh=785), ({}, 38)),
    demands(old.beam_ties, dict(A_b=800, fy=380, fyh=785, s=150), ({}, 57)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("code", "share"), [(OLD, 140 / 1600), (NEW, 140 / (96 * 25))])
@pytest.mark.parametrize(("depth", "count"), [(113, 2), (125, 2), (127, 1), (587, 2), (573, 1)])
def test_a_leg_restrains_a_second_layer_within_75_mm_of_the_stirrup(code, share, depth, count):
    find = beam(code, [(63, 3, 25), (depth, 2, 25), (637, 3, 25)], dict(hoops=hoops(10, 3, 140)))
    assert demand(find("anti-buckling")) == near(area(25, count) * 500 / 275 * share)


@pytest.mark.parametrize(("code", "share"), [(OLD, 1 / 16), (NEW, 90 / (96 * 24))])
@pytest.mark.parametrize(("depth", "x", "count"), [(115, 236 / 3, 2), (221, 186, 2), (221, 100, 1)])
def test_a_columns_leg_restrains_an_inner_bar_behind_any_face(code, share, depth, x, count):
    inner = dict(size="1-D24", depth=f"{depth} mm", steel="G380", x=[f"{x} mm"])
    column = dict(bars=[*bars(COLUMN_BARS, "G380"), inner], hoops=hoops(12, 4, 90, "G380"))
    find = checked(code, "column", sections=dict(column=column), axial_load="1000 kN")
    assert demand(find("anti-buckling")) == near(area(24, count) * share)


@pytest.mark.parametrize(("code", "phi"), [(OLD, 0.9), (NEW, 0.85)])
@pytest.mark.parametrize("sign", [1, -1])
def test_compression_bars_need_ties_once_flexure_relies_on_them(code, phi, sign):
    alone = phi * moment([(630, 4, 32)], 500, 400, 700) / 1e6
    layers = [(350 - 290 * sign, 4, 16), (350 + 280 * sign, 4, 32)]

    def under(M):
        return beam(code, layers, dict(hoops=hoops(12, 4, 300)), hinges=False, moment=f"{sign * M} kNm")

    assert "anti-buckling" not in topics(under(0.99 * alone))
    find = under(1.01 * alone)
    assert (find("flexure").status, find("anti-buckling").status) == ("pass", "fail")
    assert both(find("anti-buckling")) == near((300, 16 * 16))


@each_edition
def test_top_bars_below_the_neutral_axis_need_no_ties(code):
    find = beam(code, [(62, 2, 12), (638, 2, 16)], hinges=False, moment="500 kNm")
    assert "anti-buckling" not in topics(find)


def test_compression_bars_need_ties_if_the_limit_on_tension_steel_relies_on_them():
    # The concrete balances 0.85 x 30 x 400 x 0.85 x 0.75 x 630 x 600 / 1100 / 500 = 4469 mm², and there are 4825.
    find = beam(NEW, [(60, 4, 16), (630, 6, 32)], dict(hoops=hoops(12, 4, 300)), hinges=False, moment="100 kNm")
    assert (find("maximum-steel").status, find("anti-buckling").status) == ("pass", "fail")


def test_stirrups_of_1982_count_at_no_more_than_415_mpa():
    section = dict(hoops=hoops(10, 2, 150, "G500"))
    result = beam(OLD, [(62, 5, 20), (638, 5, 20)], section, hinges=False, shear="425 kN")("member-shear")
    V_c = (0.07 * 400 * 638 + 10 * area(20, 5)) * sqrt(30)
    assert capacity(result) == near(0.85 * (V_c + area(10, 2) * 415 * 638 / 150))  # 392 kN
    assert result.status == "fail"


def test_a_wide_beam_that_needs_stirrups_needs_legs_across_its_width():
    def under(shear):
        section = dict(b="1200 mm", h="500 mm", hoops=hoops(16, 2, 150))
        return beam(NEW, [(66, 10, 20), (434, 10, 20)], section, hinges=False, shear=shear)

    assert both(under("520 kN")("leg-spacing")) == near((1200 - 80 - 16, 434 / 2))
    assert "leg-spacing" not in topics(under("100 kN"))


@each_edition
@pytest.mark.parametrize(("corner", "side", "status"), [(32, 16, "fail"), (32, 20, "fail"), (24, 16, "pass")])
def test_the_smallest_bar_on_a_face_is_two_thirds_of_the_largest(code, corner, side, status):
    column = dict(bars=bars([(72, 4, corner), (224, 2, side), (376, 2, side), (528, 4, corner)], "G380"))
    result = checked(code, "column", sections=dict(column=column), axial_load="1000 kN")("bar-size")
    assert (both(result), result.status) == (near((2 * corner / 3, side)), status)


def cases(**moments):
    return dict(loads={name: dict(moment=kNm(*values)) for name, values in moments.items()})


@each_edition
@pytest.mark.parametrize(
    ("light_top", "actions", "status"),
    [
        (True, dict(moment="300 kNm"), "pass"),
        (True, cases(D=(0, 200, 0)), "pass"),
        (True, cases(D=(-20, 200, 0)), "fail"),
        (True, cases(D=(0, 200, 0), E=(20, 0, 20)), "fail"),
        (True, dict(moment=kNm(300, -20)), "fail"),
        (True, dict(moment="30 kNm", axial_load="-300 kN"), "fail"),
        (True, dict(moment="300 kNm", hinges=True), "fail"),
        (True, {}, "fail"),
        (False, cases(D=(-200, -50, 0)), "pass"),
        (False, cases(D=(-200, -5, 0)), "fail"),  # it sags beyond midspan
        (False, dict(moment="-200 kNm"), "fail"),  # its span is not known
    ],
)
def test_least_steel_spares_only_a_face_that_is_never_in_tension(code, light_top, actions, status):
    layers = [(60, 2, 16), (637, 5, 25)] if light_top else [(63, 5, 25), (640, 2, 16)]
    assert beam(code, layers, steel="G275", **dict(hinges=False) | actions)("minimum-steel").status == status


@pytest.mark.parametrize(("topic", "clause"), [("minimum-steel", "9.3.8.2"), ("maximum-steel", "9.3.8.1")])
def test_a_beam_without_hinges_cites_the_ordinary_clauses(topic, clause):
    result = checked(NEW, "beam", hinges=False, moment="100 kNm")(topic)
    assert result.clause.startswith(clause)
    assert {step.provision.number for step in result.steps if step.name.startswith("A_s_m")} == {clause}


@pytest.mark.parametrize(("share", "gap"), [(0.79, 200 * 2**0.5), (0.81, 200 * (1 + 0.81**2 - 0.81 * 2**0.5) ** 0.5)])
def test_bars_within_a_fifth_of_the_outermost_radius_count_round_a_ring(share, gap):
    # The fifth is the product's own. Four bars are 200 mm from the centre, and four lie between them, further in.
    r = share * 200 / 2**0.5
    rows = [(-200, [0]), (-r, [-r, r]), (0, [-200, 200]), (r, [-r, r]), (200, [0])]
    layers = [
        dict(size=f"{len(xs)}-D20", depth=f"{300 + y} mm", x=[f"{x} mm" for x in xs], steel="G275") for y, xs in rows
    ]
    assert pitch_round_the_ring(section_of(b=None, h=None, diameter="600 mm", bars=layers)) == pytest.approx(gap)

"""Each place along a beam is checked with the section and the actions that are there."""

import math
from itertools import pairwise

import pytest

import codecheck
from codecheck.members.beam_places import places_on_beam, section_at
from codecheck.members.columns import Columns
from codecheck.members.hoop_zones import hoop_zones
from codecheck.members.sections import main_bars
from codecheck.members.span_gaps import at_unreached_cutoffs
from codecheck.members.span_rows import placed_rows
from tests.code_clauses.helpers import PSI, first_with, moment
from tests.properties.plain import HOOPS, TENDON, layer, rectangle
from tests.properties.projects import STRAND, check_all, tables_of

ACI = "aci318-89"  # 1.4D, with phi = 0.9 in flexure and 0.85 in shear
BETA = 0.85 - 0.05 * (30 / PSI - 4000) / 1000


def section(top=4, bottom=4, **more):
    return rectangle(400, 700, layer(f"{top}-D24", 65), layer(f"{bottom}-D24", 635), **more)


def strength(compressed, stretched):
    return 0.9 * moment([(65, compressed, 24), (635, stretched, 24)], 420, 400, 700, beta=BETA)


def shear_strength(legs, spacing):
    """ACI 318-89, equations 11-3 and 11-17, with the hoops' strength held to 60 000 psi by 11.5.2."""
    concrete = 2 * math.sqrt(30 * PSI) * 400 * 635
    return 0.85 * (concrete + legs * math.pi * 36 * 60_000 * PSI * 635 / spacing)


def governing(topic, **beam):
    results = check_all("beam", dict(it=dict(section=section(), clear_span=6000, hinges=False) | beam), [ACI])
    return next(result for result in results if result.topic == topic)


def near(*numbers):
    # The helper's bars displace concrete as circles, and the toolkit's as strips.
    return pytest.approx(numbers, rel=1e-3)


def test_flexure_is_checked_at_the_moments_peak_between_the_stations():
    # M = 400 x (1 − x) − 100 x takes these three values. Its peak is 56.25 kNm, at x = 0.375.
    result = governing("flexure", section=section(5, 2), loads=dict(D=dict(moment=[0, 50, -100])))
    assert result.measures[0] == pytest.approx(1.4 * 56.25e6)
    assert result.measures == near(1.4 * 56.25e6, strength(5, 2))
    assert "peak at 0.38" in result.case


def test_a_peak_in_an_end_quarter_is_checked_with_the_section_of_that_end():
    # M = 100 + 160 x − 400 x² peaks at 116 kNm, at x = 0.2.
    loads = dict(D=dict(moment=[100, 80, -140]))
    result = governing("flexure", section=section(5, 2), midspan_section=section(5, 5), loads=loads)
    assert result.measures == near(1.4 * 116e6, strength(5, 2))


def test_moments_at_the_ends_alone_leave_the_span_unchecked():
    result = governing("flexure", loads=dict(D=dict(moment=[-50, -50])))
    assert (result.status, result.missing) == ("not-checked", ["loads.D.moment at both ends and midspan"])


@pytest.mark.parametrize(("moments", "top"), [([-200, 0, -50], 5), ([-50, 0, -200], 2)])
def test_each_end_has_its_own_section(moments, top):
    result = governing("flexure", section=section(5), end_2_section=section(2), loads=dict(D=dict(moment=moments)))
    assert result.measures == near(1.4 * 200e6, strength(4, top))


@pytest.mark.parametrize(("place", "top"), [(dict(end=1), 5), (dict(end=2), 3), ({}, 3), (dict(midspan=True), 2)])
def test_a_combination_acts_where_it_says_and_otherwise_at_both_ends(place, top):
    sections = dict(section=section(5), end_2_section=section(3), midspan_section=section(2))
    other_end = [dict(name="other", end=3 - place["end"], moment=-1, shear=1)] if "end" in place else []
    other_end += [dict(name="other", moment=-1, shear=1)] if "midspan" in place else []
    result = governing("flexure", **sections, combinations=[dict(moment=-150, shear=150) | place, *other_end])
    assert result.measures == near(150e6, strength(4, top))


def test_the_midspan_hoops_take_the_shear_at_the_quarter_span():
    middle = section(hoops=HOOPS | dict(legs=2, spacing=300))
    result = governing("member-shear", midspan_section=middle, loads=dict(D=dict(shear=[400, 0, -300])))
    assert result.measures == pytest.approx((1.4 * 200e3, shear_strength(2, 300)))


def test_a_midspan_section_with_no_hoops_takes_the_wider_spacing_of_the_ends_and_says_so():
    ends = section(hoops=HOOPS | dict(length=1400, spacing_elsewhere=250))
    combinations = [dict(shear=200, midspan=True), dict(name="ends", shear=1)]
    result = governing("member-shear", section=ends, midspan_section=section(hoops=None), combinations=combinations)
    assert result.measures == pytest.approx((200e3, shear_strength(4, 250)))
    assert any("those of the ends continue" in note for note in result.notes)


def test_unlike_ends_hinge_in_the_sway_that_gives_the_greater_shear():
    # End 2 sags on five bars while end 1 hogs on five, at 1.25 fy.
    ends = dict(section=section(5, 2), end_2_section=section(2, 5))
    hinge = moment([(65, 2, 24), (635, 5, 24)], 1.25 * 420, 400, 700, beta=BETA)
    result = governing("member-shear", **ends, hinges=True, gravity_shear=80)
    assert result.measures[:1] == near(2 * hinge / 6000 + 80e3)


def test_a_peak_near_the_middle_is_checked_and_the_middle_itself_assumes_nothing():
    beside = governing("flexure", loads=dict(D=dict(moment=[0, 300, 100])))  # 1000 x (1.1 − x)
    assert beside.measures[0] == pytest.approx(1.4 * 302.5e6)
    middle = governing("flexure", loads=dict(D=dict(moment=[0, 300, 0])))
    assert [any("uniform" in note for note in result.notes) for result in (beside, middle)] == [True, False]
    assert not any("of the length" in symbol.meaning for symbol in middle.working.symbols())


def modelled(kind="beam", **keys):
    length = dict(clear_span=6000) if kind == "beam" else dict(clear_height=3000)
    return codecheck.load(tables_of(kind, dict(it=dict(section=section()) | length | keys))).defined[kind]["it"]


def end_rows(shear):
    """Return the rows of two ends, between which the moment has a slope of 100 kN."""
    return [dict(name="U", end=end, moment=M, shear=shear) for end, M in ((1, -300), (2, 300))]


def rows_at(*places):
    return [dict(name="U", at=at, moment=10, shear=10) for at in places]


@pytest.mark.parametrize(
    "keys",
    [
        dict(combinations=[dict(moment=100, midspan=True), *end_rows(200)]),
        dict(combinations=rows_at(0, 1), clear_span=None),
        dict(midspan_section=section(), moment=[100]),
        dict(loads=dict(D=dict(moment=[-50, -50]))),
        dict(loads=dict(D=dict(moment=[-50, 25, -50]))),
    ],
)
def test_every_place_that_stands_for_the_middle_is_half_way_along(keys):
    places = [place for place in places_on_beam(modelled(**keys)) if place.region == "span" and not place.peak_within]
    assert {place.x for place in places if place.name in ("", "midspan", "peak")} == {0.5}


@pytest.mark.parametrize(
    ("enough", "lacking", "key"),
    [
        # These margins are the product's own: 5 % on the slope, 13 % of the span, and 25 % on a uniform load's shear.
        (dict(combinations=end_rows(104)), dict(combinations=end_rows(106)), "a midspan row of U"),
        (*(dict(combinations=rows_at(0.5, at), clear_span=None) for at in (0.629, 0.631)), "clear_span"),
        (
            *(dict(loads=dict(D=dict(moment=[0, 150, 0], shear=V))) for V in (124, 126)),
            "loads.D.shear at both ends and midspan",
        ),
    ],
)
def test_a_beam_asks_for_more_once_its_actions_leave_room_for_a_peak(enough, lacking, key):
    assert [key in {place.lacks for place in places_on_beam(modelled(**keys))} for keys in (enough, lacking)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(("shears", "lacking"), [([126, 113], [0.5]), ([126, 114], []), ([124, 100], [])])
def test_a_column_asks_for_its_middle_if_its_shears_show_a_load_there(shears, lacking):
    # The product's own margins: the shears differ by a tenth, and the greater is a quarter above the slope of 100 kN.
    column = modelled("column", loads=dict(D=dict(axial_load=500, moment=[-150, 150], shear=shears)))
    assert [place.x for place in Columns.places_on(column) if place.lacks and place.name == "midspan"] == lacking


@pytest.mark.parametrize(
    ("kind", "keys", "edges"),
    [
        ("column", {}, [0, 0.5, 1]),
        ("beam", {}, [0, 0.5, 1]),
        ("beam", dict(midspan_section=section()), [0, 0.25, 0.5, 0.75, 1]),
        ("beam", dict(midspan_section=section(hoops=None)), [0, 0.25, 0.5, 0.75, 1]),
        ("beam", dict(section=section(hoops=HOOPS | dict(length=4000)), midspan_section=section()), [0, 0.5, 1]),
    ],
)
def test_the_zones_of_hoops_cover_a_member_once(kind, keys, edges):
    assert [(zone.start, zone.stop) for zone in hoop_zones(modelled(kind, **keys))] == list(pairwise(edges))


def test_a_row_belongs_to_the_nearer_end():
    # The hoops of end 2 reach the middle, so they take this row's shear. Those of end 1 stop at the quarter.
    ends = dict(end_2_section=section(hoops=HOOPS | dict(length=3000)), midspan_section=section())
    rows = placed_rows(modelled(**ends, combinations=rows_at(0.52)))
    assert [row.end for row in rows if row.at == 0.52 and row.shear] == [2]


def test_a_moment_peaks_between_two_rows_where_their_shear_is_zero():
    # Under 100 kN/m the shear of 200 kN is spent after 2 m, with a moment of 200 kNm.
    rows = [dict(name="U", at=0, moment=0, shear=200), dict(name="U", at=0.5, moment=150, shear=-100)]
    peak = max(placed_rows(modelled(combinations=rows)), key=lambda row: row.moment)
    assert (peak.at, peak.moment) == pytest.approx((1 / 3, 200e6))


def test_a_lone_midspan_row_reaches_the_cutoffs_as_a_simple_span():
    beam = modelled(midspan_section=section(), combinations=[dict(moment=100, midspan=True)])
    rows = at_unreached_cutoffs(beam, beam.combinations)
    assert [(row.at, row.moment) for row in rows] == [(0.25, pytest.approx(75e6)), (0.75, pytest.approx(75e6))]


@pytest.mark.parametrize(("area", "depth"), [(407, 500 - 200 * 0.08**2), (409, 500)])
def test_a_tendon_is_draped_towards_the_nearer_end_if_its_area_is_within_two_per_cent(area, depth):
    ends = {
        key: section(tendons=[TENDON | dict(depth=at, area=area)])
        for key, at in (("section", 100), ("end_2_section", 300))
    }
    beam = modelled(**ends, midspan_section=section(tendons=[TENDON]))
    assert section_at(beam, beam.midspan_section, 0.54).tendons[0].depth == pytest.approx(depth)


@pytest.mark.parametrize(("gap", "layers"), [(120, 2), (121, 1)])
def test_bars_more_than_120_mm_inside_the_last_layer_are_side_bars(gap, layers):
    beam = modelled(section=rectangle(400, 700, layer("2-D24", 635 - gap), layer("4-D24", 635)))
    assert len(main_bars(beam.section, sagging=True)) == layers


def test_a_bonded_tendon_slackens_by_the_crushing_strain_at_the_squash_load():
    column = dict(
        section=section(tendons=[TENDON | dict(depth=350, steel=STRAND | dict(Ep="200 GPa"))]), axial_load=500
    )
    result = next(result for result in check_all("column", dict(it=column), [ACI]) if result.topic == "axial-load")
    assert result.values["P_p"].m_as("N") == pytest.approx(400 * (1000 - 0.003 * 200e3))


def test_hinges_take_away_the_relief_that_a_gravity_end_moment_gives():
    # The moment at end 2 lowers the shear at end 1 by 30 kNm / 6 m, so a simple span has 105 kN there.
    loads = dict(D=dict(moment=[0, 100, -30], shear=[100, 20, -60]), E=dict(moment=[100, 0, -100], shear=33))
    results = check_all("beam", dict(it=dict(section=section(), clear_span=6000, loads=loads)), ["nzs3101-1982"])
    assert first_with(results, "V_g0")["V_g0"].m_as("kN") == pytest.approx(105)


@pytest.mark.parametrize(("overstrength", "doubted"), [(1.0, False), (1.05, True)])
def test_an_overstrength_from_the_fibres_is_doubted_below_that_of_the_code(overstrength, doubted):
    # Bars that do not harden give the fibres the stress block's moment, to within about one per cent.
    steel = dict(fy=420, law="elastic-plastic", hardening=0, overstrength=overstrength)
    plain = rectangle(400, 700, layer("4-D24", 65, steel=steel), layer("4-D24", 635, steel=steel))
    result = governing("member-shear", section=plain, hinges=True, gravity_shear=50, overstrength="fibre")
    assert any("fibre section gives less" in warning for warning in result.warnings) == doubted

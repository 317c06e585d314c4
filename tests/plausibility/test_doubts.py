"""Each slip is made in a sound example, and must raise the doubt that names its key."""

import pickle
import tomllib

import pytest

import codecheck
from benchmarks.slips import EXAMPLES

LAYER = '{ size = "4-D24", depth = "638 mm", steel = "G275" },'
TENDON = '{ area = "296 mm2", depth = "400 mm", steel = "strand", force = "330 kN" },'
DEAD = 'loads.D = { moment = ["-85 kNm", "45 kNm", "-85 kNm"], shear = ["80 kN", "0 kN", "-80 kN"] }'
COLUMN = 'axial_load = ["1300 kN", "2100 kN"]\nmoment = "420 kNm"'
EARTHQUAKE = 'loads.E = { moment = ["150 kNm", "0 kNm", "-150 kNm"], shear = "-47 kN" }'
LAW = "Re = 0.05 }"
# The example, what is right, what is typed, and the place that the doubt names.


def with_slab_bars(*sizes):
    layers = ", ".join(f'{{ size = "{size}", depth = "45 mm", steel = "G275" }}' for size in sizes)
    return f'b = "400 mm"\nflange = {{ width = "1400 mm", thickness = "150 mm", bars = [{layers}] }}'


SLIPS = [
    ("then-and-now", '"30 MPa"', '"300 MPa"', "concrete.C30.fc"),
    ("comparison", '"30 MPa"', '"30 MPa", Ec = "90 GPa"', "concrete.C30.Ec"),
    ("comparison", '"275 MPa"', '"2750 MPa"', "steel.G275.fy"),
    ("comparison", LAYER, LAYER * 2, "section.beam.bars"),
    ("comparison", "5-D24", "12-D24", "section.beam.bars"),
    ("comparison", '"638 mm"', '"675 mm"', "section.beam.bars"),
    ("comparison", '"638 mm"', '"638 mm", x = ["-180 mm", "-40 mm", "40 mm", "138 mm"]', "section.beam.bars"),
    ("comparison", '"638 mm"', '"638 mm", x = ["-138 mm", "0 mm", "10 mm", "138 mm"]', "section.beam.bars"),
    ("comparison", '"40 mm"', '"4 mm"', "section.beam.cover"),
    ("comparison", '"400 mm"', '"4000 mm"', "section.beam.b"),
    ("comparison", '"R10"', '"R32"', "section.beam.hoops.size"),
    ("comparison", '"110 mm"', '"11 mm"', "section.beam.hoops.spacing"),
    ("comparison", "legs = 3", "legs = 30", "section.beam.hoops.legs"),
    ("comparison", "legs = 3", "legs = 3, diamonds = 10", "section.beam.hoops.diamonds"),
    ("comparison", 'b = "400 mm"', with_slab_bars("D12@300", "D12@300"), "section.beam.flange.bars[2]"),
    ("comparison", 'b = "400 mm"', with_slab_bars("D12@30 mm"), "section.beam.flange.bars[1].spacing"),
    ("comparison", 'b = "400 mm"', with_slab_bars("D12@3000"), "section.beam.flange.bars[1].spacing"),
    ("comparison", 'b = "400 mm"', with_slab_bars("D40@300"), "section.beam.flange.bars[1]"),
    ("comparison", "mu = 10", "mu = 100", "joint.J1.aij-1990.mu"),
    ("flat-slab", '"0.25 %"', '"2.5 %"', "punching.B2.rho_p"),
    ("flat-slab", '"0.25 %"', '"0.025 %"', "punching.B2.fcp"),
    ("flat-slab", 'fcp = "2 MPa"', 'fcp = "2 MPa"\nV_p = "400 kN"', "punching.B2.V_p"),
    ("comparison", '"1400 mm"', '"14000 mm"', "beam.B1.section.hoops.length"),
    ("joints", TENDON, TENDON * 2, "section.girder.tendons"),
    ("joints", '"330 kN"', '"33 kN"', "section.girder.tendons"),
    ("joints", '"140 mm"', '"14 mm"', "section.girder.tendons"),
    ("comparison", '"6.4 m"', '"64 m"', "beam.B1.clear_span"),
    ("comparison", "legs = 4, spacing", "legs = 8, spacing", "section.column.hoops.legs"),
    ("comparison", LAW, 'Re = 0.05, T = "2.8 s" }', "building.office.bsl-1981.T"),
    ("comparison", EARTHQUAKE, EARTHQUAKE.replace("kN", "N"), "beam.B1.loads.E"),
    ("comparison", '"2.9 m"', '"1.4 m"', "column.C1.clear_height"),
    ("comparison", '"2.9 m"', '"0.29 m"', "column.C1.clear_height"),
    ("comparison", '"-85 kNm", "45 kNm", "-85 kNm"', '"85 kNm", "-45 kNm", "85 kNm"', "beam.B1.loads.D.moment"),
    ("comparison", '"80 kN", "0 kN", "-80 kN"', '"8 kN", "0 kN", "-8 kN"', "beam.B1.loads.D.shear"),
    ("comparison", '"28 kN", "0 kN", "-28 kN"', '"-28 kN", "0 kN", "28 kN"', "beam.B1.loads.L.shear"),
    ("comparison", '"-47 kN"', '"-4.7 kN"', "beam.B1.loads.E.shear"),
    ("comparison", '"-150 kNm"', '"150 kNm"', "beam.B1.loads.E.moment"),
    ("comparison", COLUMN, 'axial_load = "-1300 kN"', "column.C1.axial_load"),
    ("comparison", COLUMN, 'axial_load = "1300 N"', "column.C1.axial_load"),
    ("comparison", COLUMN, 'loads.D.axial_load = "-900 kN"', "column.C1.loads.D.axial_load"),
    ("comparison", COLUMN, 'combinations = [{ axial_load = "-900 kN" }]', "column.C1.combinations.axial_load"),
    ("comparison", COLUMN, 'axial_load = "5000 N"', "column.C1.axial_load"),
    ("comparison", COLUMN, 'axial_load = ["900 kN", "5.000 kN"]', "column.C1.axial_load"),
    ("comparison", COLUMN, 'loads = { D.axial_load = "2 MN", L.axial_load = "1 kN" }', "column.C1.loads.L.axial_load"),
    ("comparison", '"420 kNm"', '"420 Nm"', "column.C1.moment"),
    ("joints", '["900 kN", "2400 kN"]', '["-900 kN", "-2400 kN"]', "joint.exterior.axial_load"),
    ("joints", '"2400 kN"', '"24000 kN"', "joint.exterior.axial_load"),
    ("joints", '"5 m"', '"50 m"', "joint.exterior.shear_span"),
    ("joints", '"650 mm"', '"750 mm"', "joint.exterior.hook_projection"),
    ("joints", "roof = true", "", "joint.roof.roof"),
    ("joints", '"650 mm"', '"650 mm"\nroof = true', "joint.exterior.roof"),
    ("joints", '"650 mm"', '"650 mm"\naxial_load_below = ["1000 kN", "270 kN"]', "joint.exterior.axial_load_below"),
    ("joints", '"650 mm"', '"650 mm"\naxial_load_below = ["1000 kN", "12000 kN"]', "joint.exterior.axial_load_below"),
    ("frame", 'hook_projection = "', 'hook_projection = "3', "building.frame.frame.hook_projection"),
    ("joints", '"0.5 s"', '"5 s"', "joint.exterior.period"),
    ("joints", '"650 mm"', '"650 mm"\nshear = "100 kN"', "joint.exterior.shear"),
    ("flat-slab", '"0.5 %"', '"5 %"', "punching.B2.rho"),
    ("flat-slab", '"600 kN"', '"600 N"', "punching.B2.shear"),
    ("flat-slab", '"393 mm2"', '"39300 mm2"', "slab.L1.bottom_x"),
    ("precast", '"80 kNm"', '"80 Nm"', "precast.unbonded.moment"),
    ("comparison", '"1500 kN"', '"150 kN"', "building.office.storeys[4].weight"),
    ("comparison", '"3.6 m", weight = "1500', '"0.36 m", weight = "1500', "building.office.storeys[4].height"),
    ("comparison", '"130 kN/mm"', '"1300 kN/mm"', "building.office.storeys[1].stiffness"),
    ("comparison", '"2300 kN"', '"23000 kN"', "building.office.storeys[1].strength"),
    ("comparison", '"1600 kN"', '"16000 kN"', "building.office.storeys[3].strength"),
    ("comparison", '"0.7 s"\nplan', '"1.5 s"\nplan', "building.office.period"),
    ("comparison", "Z = 1.0, soil = 1, Re", "Z = 0.1, soil = 1, Re", "building.office.bsl-1981.Z"),
    ("comparison", LAW, "Re = 0.05, Ds = 0.25 }", "building.office.bsl-1981.Ds"),
    ("comparison", LAW, "Re = 0.3, Fes = 1 }", "building.office.bsl-1981.Fes"),
    ("comparison", LAW, 'Re = 0.05, drifts = "1 mm" }', "building.office.bsl-1981.drifts"),
    ("comparison", 'risk = "normal"', 'risk = "normal", C = 0.06', "building.office.nzs4203-1984.C"),
    ("then-and-now", "mu = 4", "mu = 40", "building.office.nzs1170-2004.mu"),
    ("then-and-now", "rho = 1.0", "rho = 1.0, C_d = 3", "building.office.asce7-16.C_d"),
    ("then-and-now", "S_D1 = 0.4", "S_D1 = 0.04", "building.office.asce7-16.S_D1"),
    ("frame", 'construction = "prestressed"', 'storey_names = ["Roof", "3F", "2F", "1F"]', "building.frame.storeys"),
    ("frame", 'construction = "prestressed"', 'construction = "reinforced"', "building.frame.construction"),
    ("frame", 'dead_load = "38 kN/m"', "", "building.frame.frame.dead_load"),
    ("frame", '"38 kN/m"', '"0 kN/m"', "building.frame.frame.dead_load"),
    ("frame", '"38 kN/m"', '"380 kN/m"', "building.frame.storeys[1].dead"),
    ("frame", "p_delta = true", 'beam_strength = "9000 kNm"', "building.frame.frame.beam_strength"),
    ("frame", 'construction = "prestressed"', 'period = "1.5 s"', "building.frame.period"),
]


def project(example, *changes):
    text = (EXAMPLES / f"{example}.toml").read_text(encoding="utf-8").replace("\nrecords =", "\n# records =")
    for right, typed in changes:
        assert right in text
        text = text.replace(right, typed)
    return tomllib.loads(text)


def doubts(tables, codes=None):
    """Return the places that the doubts name, by element."""
    found = {}
    for result in codecheck.check(codecheck.load(tables), codes):
        if result.topic == "input":
            assert result.status == "not-checked"
            found.setdefault(result.element, set()).update(note.partition(": ")[0] for note in result.notes)
    return found


def places(tables, codes=None):
    return set().union(*doubts(tables, codes).values())


@pytest.mark.parametrize("example", sorted(path.stem for path in EXAMPLES.glob("*.toml")))
def test_an_example_raises_no_doubt(example, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    assert doubts(project(example)) == {}


@pytest.mark.parametrize(("example", "right", "typed", "place"), SLIPS, ids=[slip[3] for slip in SLIPS])
def test_a_slip_is_doubted_until_it_is_confirmed(example, right, typed, place):
    tables = project(example, (right, typed))
    codes = ["nzs4203-1984"] if example == "frame" else None  # each code's analysis takes time
    assert place in places(tables, codes)
    kind, name, key = place.split(".", 2)
    tables[kind][name]["confirm"] = [key]
    assert place not in places(tables, codes)


def test_storeys_from_the_top_down_are_doubted():
    tables = project("then-and-now")
    tables["building"]["office"]["storeys"].reverse()
    assert "building.office.storeys" in places(tables)


@pytest.mark.parametrize(
    ("moments", "doubted"), [((-350, 200, -350), False), ((350, 200, 350), True), ((-330, -400, -420), True)]
)
def test_rows_with_the_wrong_sign_are_doubted(moments, doubted):
    tables = project("comparison")
    places_along = ({"end": 1}, {"midspan": True}, {"end": 2})
    rows = [place | {"moment": f"{M} kNm"} for place, M in zip(places_along, moments, strict=True)]
    tables["beam"]["B1"] = {"section": "beam", "combinations": rows}
    assert ("beam.B1.combinations.moment" in places(tables, ["aci318-89"])) == doubted


def test_a_gravity_shear_far_below_that_of_the_rows_is_doubted():
    tables = project("comparison")
    rows = [{"name": "U", "end": 1, "shear": "250 kN"}, {"name": "U", "midspan": True, "shear": "80 kN"}]
    tables["beam"]["B1"] = {"section": "beam", "combinations": rows, "gravity_shear": "50 kN"}
    assert "beam.B1.gravity_shear" in places(tables, ["aci318-89"])


@pytest.mark.parametrize(
    ("right", "typed", "words"),
    [
        ("two_way = false", "", "resist no earthquake"),
        ('bars = [{ size = "D10", spacing = "200 mm", depth = "35 mm", steel = "SD295" }]', "", "flange.bars"),
        ('"700 mm"\nconcrete = "C35"', '"700 mm"\nconcrete.fc = "24 MPa"', "weaker"),
    ],
)
def test_a_joints_default_on_the_unsafe_side_warns(right, typed, words):
    def warnings(*changes):
        checks = codecheck.check(codecheck.load(project("joints", *changes)))
        return " ".join(checks.find("interior", "joint-shear", "nzs3101-1982").warnings)

    assert words not in warnings()
    assert words in warnings((right, typed))


def test_a_bore_in_the_wrong_unit_is_doubted():
    tables = project("comparison")
    tables["section"]["pile"] = {"diameter": "1 m", "bore": "0.6 mm", "concrete": "C30"}
    tables["column"]["C1"] = {"section": "pile"}
    assert "section.pile.bore" in places(tables, ["aci318-89"])


def test_a_service_moment_below_that_of_the_loads_is_doubted():
    given = f'{DEAD}\nservice_moment = ["-115 kNm", "40 kNm", "-115 kNm"]'
    assert places(project("comparison", (DEAD, given))) >= {"beam.B1.service_moment"}


def test_a_members_earthquake_below_its_buildings_is_doubted():
    tables = project("then-and-now", (DEAD, f"{DEAD}\naci318-19.S_DS = 0.5"))
    assert doubts(tables, ["aci318-19"]).keys() == {"B1"}


def test_a_doubt_about_a_section_reaches_every_element_that_rests_on_it():
    assert doubts(project("comparison", (LAYER, LAYER * 2))).keys() == {"B1", "J1", "C1"}


def test_the_table_of_a_code_that_is_not_run_is_not_doubted():
    assert doubts(project("then-and-now", ("mu = 4", "mu = 40")), ["ubc-1991"]) == {}


@pytest.mark.parametrize(
    ("right", "typed"),
    [
        ("Ds = 0.25", 'Ds = 0.25, confirm = ["Ds"]'),
        ("[building.office]", '[building.office]\nconfirm = "ds"'),
        ("[project]", '[project]\nconfirm = ["bsl-1981.Ds"]'),
    ],
)
def test_confirm_may_stand_in_any_table_around_the_key(right, typed):
    assert doubts(project("comparison", (LAW, "Re = 0.05, Ds = 0.25 }"), (right, typed))) == {}


def test_confirming_one_storey_leaves_the_others_in_doubt():
    tables = project("comparison", ('"3.6 m", weight', '"1.6 m", weight'))
    tables["building"]["office"]["storeys"][0]["confirm"] = ["height"]
    found = places(tables, ["ubc-1991"])
    assert "building.office.storeys[1].height" not in found
    assert "building.office.storeys[2].height" in found


def test_like_does_not_copy_what_was_confirmed():
    tables = project("joints", ('"5 m"', '"50 m"\nconfirm = ["shear_span"]'))
    assert doubts(tables).keys() == {"roof"}


def test_the_report_prints_what_was_confirmed(tmp_path):
    tables = project("joints", ('"0.5 s"', '"5 s"'), ("[project]", '[project]\nconfirm = ["period"]'))
    report = codecheck.write_report(codecheck.check(codecheck.load(tables)), tmp_path / "a.html", detail="summary")
    assert "Confirmed: joint.exterior.period: 5 s does not go with 3 storeys." in report.read_text(encoding="utf-8")


def test_a_doubt_from_a_checker_survives_a_pickle():
    checks = codecheck.check(codecheck.load(project("comparison", (LAW, "Re = 0.05, Ds = 0.25 }"))))
    copied = pickle.loads(pickle.dumps(checks)).find("office", "input")
    assert copied.working.remarks == checks.find("office", "input").remarks


def test_a_doubt_quotes_the_projects_units(tmp_path):
    tables = project("joints", ('"5 m"', '"50 ft"'), ("[project]", '[project]\nunits = "us"'))
    report = codecheck.write_report(codecheck.check(codecheck.load(tables)), tmp_path / "a.html", detail="summary")
    assert "600 in is 19 times" in report.read_text(encoding="utf-8")

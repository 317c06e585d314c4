"""Reading ETABS' model text. The expected values are worked out from models/bay.e2k."""

import math
from pathlib import Path

import pytest

from codecheck import InputError
from codecheck.inputs.models import read_model
from codecheck.model.structures import Factors, LineLoad, NodeLoad, PointLoad
from codecheck.space.analysis import Analysis

BAY = (Path(__file__).parent / "models" / "bay.e2k").read_text(encoding="utf-8")
SECONDARY = """POINT "5" 3 0\nPOINT "6" 3 4\nLINE "B4" BEAM "5" "6" 0\nLINEASSIGN "B4" "Roof" SECTION "Beam"\n"""
UPPER = {'  STORY "Roof"': '  STORY "Top" HEIGHT 3\n  STORY "Roof"'}


@pytest.fixture
def read(tmp_path):
    def read(extra="", edits=None, encoding="utf-8", name="bay.e2k"):
        text = BAY.replace("  PROJECTINFO", f"{extra}\n  PROJECTINFO")
        for old, new in (edits or {}).items():
            assert old in text
            text = text.replace(old, new)
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_model(tmp_path / name)

    return read


def by_name(parts):
    return {part.name: part for part in parts}


def test_members_keep_what_is_assigned_to_them(read):
    structure = read(name="bay.$ET").structure
    c1, c2, b1, b2, _ = structure.lines
    assert structure.levels == (("Base", 1000), ("Roof", 4000))
    assert (c1.angle, c1.profile.depth, c1.profile.width, c1.label) == (math.pi / 2, 600, 400, "C1")
    assert c1.profile.material == ("C30", pytest.approx(26000), 0.2, pytest.approx(25e-6), 1)
    assert c2.factors == Factors(major=0.35, minor=0.7)
    assert (b1.end_offsets, b1.rigid_share, b1.shift) == ((200, 300), 0.5, (0, 0, -250))
    assert (b2.end_offsets, b2.rigid_share) == (None, 0)
    assert b2.released == ((0, 0, 0, 0, 0, 1), (0, 0, 0, 0, 1, 0))
    assert structure.nodes[c2.nodes[0]].held == (1, 1, 1, 0, 0, 0)
    assert {(node.z, node.diaphragm) for node in structure.nodes} == {(1000, ""), (4000, "D1 at Roof")}
    (wall,) = structure.panels
    assert (wall.thickness, wall.pier, wall.factors) == (250, "P1", Factors(axial=0.5, major=0.5))
    assert structure.mass == (0, {"Dead": 1, "Live": 0.3}, ())
    assert structure.unmodelled == ()


def test_the_reactions_are_those_of_the_loads(read):
    analysis = Analysis(read().structure)
    beams = (6 - 0.2 - 0.3) + (4 - 0.2 - 0.125) + (4 - 0.3 - 0.125)  # they weigh only between their faces
    volume = 2 * 3 * 0.24 + beams * 0.15 + 6 * 3 * 0.25 + 24 * 0.2
    assert analysis.static("Dead").reactions[2] == pytest.approx(25e3 * volume)
    assert analysis.static("Live").reactions == pytest.approx([-3e3, 0, (6 * 3 + 7 + 2.5 * 24 + 5) * 1e3], abs=1e-3)


def test_loads_keep_their_places_and_directions(read):
    extra = """SHELLUNIFORMLOADSET "Office" LOADPAT "Dead" VALUE 1.5
    AREALOAD "F1" "Roof" TYPE "UNIFLOADSET" "Office"
    LINELOAD "C1" "Roof" TYPE "UNIFF" DIR "2" LC "Dead" FVAL 4"""
    structure = read(extra).structure
    spread, point, _, nodal = structure.patterns["Live"].loads
    assert (spread, point) == (LineLoad(2, (2, 10), (0.25, 0.75)), PointLoad(3, -7000, 0.25, (0, 0, 1)))
    assert nodal == NodeLoad(structure.lines[1].nodes[1], (3e3, 0, -5e3), (0, 4e6, 0))
    turned, floor = structure.patterns["Dead"].loads
    assert turned.towards == pytest.approx((0, 1, 0))
    assert floor.pressure == pytest.approx(1.5e-3)


def test_a_girder_is_joined_to_the_beam_that_it_carries(read):
    structure = read(SECONDARY).structure
    lines = by_name(structure.lines)
    first, second = lines["B1 at Roof, part 1"], lines["B1 at Roof, part 2"]
    assert first.nodes[1] == second.nodes[0] == lines["B4 at Roof"].nodes[0]
    assert (first.end_offsets, second.end_offsets) == ((200, 0), (0, 300))
    assert structure.patterns["Live"].loads[:2] == (LineLoad(2, (2, 6), (0.5, 1)), LineLoad(3, (6, 10), (0, 0.5)))
    assert structure.counts["beams"] == 4


def test_beams_that_cross_are_joined_and_keep_only_their_own_releases(read):
    across = 'POINT "7" 0 2\nPOINT "8" 6 2\nLINE "B5" BEAM "7" "8" 0\nLINEASSIGN "B5" "Roof" SECTION "Beam"'
    lines = by_name(read(f'{SECONDARY}{across} RELEASE "PINNED"').structure.lines)
    assert lines["B4 at Roof, part 1"].nodes[1] == lines["B5 at Roof, part 1"].nodes[1]
    assert lines["B5 at Roof, part 1"].released == ((0, 0, 0, 1, 1, 1), (0,) * 6)


def test_a_wall_and_a_column_of_two_storeys_are_cut_at_the_floor(read):
    extra = """POINT "5" 3 2\nLINE "C3" COLUMN "5" "5" 2\nLINEASSIGN "C3" "Top" SECTION "Col"
    AREA "W2" PANEL 4 "1" "4" "4" "1" 2 2 0 0\nAREAASSIGN "W2" "Top" SECTION "Wall" """
    structure = read(extra, UPPER).structure
    lower, upper = (line for line in structure.lines if line.label == "C3")
    assert (lower.storey, upper.storey, structure.nodes[lower.nodes[1]].diaphragm) == (1, 2, "D1 at Roof")
    assert [panel.storey for panel in structure.panels] == [1, 1, 2]


def test_a_leaning_column_has_its_depth_in_its_upright_plane(read):
    structure = read('POINT "5" 6 -4', {'COLUMN  "2"  "2"': 'COLUMN "5" "2"'}).structure
    assert Analysis(structure).geometry.axes[1, 1] == pytest.approx([0, -0.6, 0.8])


def test_checked_bars_are_placed_inside_the_ties(read):
    imported = read()
    column = imported.tables["section"]["Col"]
    assert [(bars["depth"], bars["count"]) for bars in column["bars"]] == [
        ("60 mm", 3),
        ("220 mm", 2),
        ("380 mm", 2),
        ("540 mm", 3),
    ]
    assert column["bars"][0]["x"] == ["-140 mm", "0 mm", "140 mm"]
    assert (column["cover"], column["hoops"]["legs"], column["hoops"]["cross_legs"]) == ("40 mm", 3, 4)
    assert imported.lacking == {"Beam": ("bars", "hoops", "cover"), "Wall": ("vertical", "horizontal", "cover")}


@pytest.mark.parametrize(
    ("edits", "lacking"),
    [
        ({'"CHECK"': '"DESIGN"'}, ("bars", "hoops", "cover")),
        ({"SPACING 0.1 NUMCONFINEBARS3 4": "SPACING 0.15 NUMCONFINEBARS3 3"}, ("hoops", "cover")),
        ({"R-4-3": "C-8"}, ("bars", "hoops", "cover")),
    ],
)
def test_placeholders_are_lacking(read, edits, lacking):
    imported = read(edits=edits)
    assert imported.lacking["Col"] == lacking
    assert imported.tables["section"]["Col"].keys().isdisjoint(lacking)


def test_a_round_column_has_a_ring(read):
    column = read(edits={'Rectangular"  D 0.6 B 0.4': 'Circle" D 0.6', "R-4-3": "C-8"}).tables["section"]["Col"]
    assert (column["diameter"], column["ring"]["area"], column["ring"]["count"]) == ("600 mm", "2512 mm2", 8)


def test_a_beams_steel_holds_only_at_the_end_that_has_it(read):
    imported = read(edits={"ATI 0 ABI 0 ATJ 0": "ATI 0.0012 ABI 0.0008 ATJ 0.001"})
    assert imported.structure.lines[2].sections == ("Beam end 1", "Beam", "Beam")
    bars = imported.tables["section"]["Beam end 1"]["bars"]
    assert [(layer["area"], layer["depth"]) for layer in bars] == [("1200 mm2", "60 mm"), ("800 mm2", "450 mm")]


def test_a_model_with_no_cracking_leaves_it_to_the_codes(read):
    structure = read(edits={"I2MOD 0.7 I3MOD 0.7": "", "PROPMODI33 0.5": "", "F22MOD 0.5": ""}).structure
    assert {part.factors for part in (*structure.lines, *structure.panels)} == {None}


ON_SLAB = 'POINT "5" 3 2\nLINE "C3" COLUMN "5" "5" 1\nLINEASSIGN "C3" "{}" SECTION "Col"'


@pytest.mark.parametrize(
    ("extra", "edits", "what", "affects"),
    [
        ('LINEASSIGN "B3" "Roof" SECTION "Steel"', {}, "steel beams", "stiffness"),
        ('LINE "D1" BRACE "1" "2" 1\nLINEASSIGN "D1" "Roof" SECTION "Col"', {}, "braces", "stiffness"),
        ("", {'SECTION "Col"  ANG': "ANG"}, "section is not given", "stiffness"),
        ('POINTASSIGN "2" "Base" SPRINGPROP "Soil"', {}, "springs", "stiffness"),
        ('LINEASSIGN "B3" "Roof" LINKPROP "Damper"', {}, "links", "stiffness"),
        ('POINTASSIGN "2" "Roof" MASSUXUY 5', {}, "added masses", "load"),
        ('LINEASSIGN "B3" "Roof" NOVELTY 2', {}, "unknown key NOVELTY", "stiffness"),
        ('NOVELTY "Ann Other"', {}, "unknown keyword NOVELTY", "stiffness"),
        ("", {'"3"  "4"  0  0  0  0': '"3" "4" 1 1 0 0'}, "ramps", "stiffness"),
        ("", {'4  "4"  "3"  "3"  "4"  1  1  0  0': '3 "4" "3" "3" 1 1 0'}, "not rectangles", "stiffness"),
        ("", {'"3"  "3"  "4"  1  1': '"3" "2" "1" 1 1'}, "walls that slope", "stiffness"),
        ("", {"TYPE RIGID": "TYPE SEMIRIGID"}, "semi-rigid", "stiffness"),
        ("", {'DIAPH "D1"': ""}, "no rigid diaphragm", "stiffness"),
        ('POINTASSIGN "2" "Roof" DIAPH "DISCONNECTED"', {}, "no rigid diaphragm", "stiffness"),
        (ON_SLAB.format("Top"), UPPER, "transfer slab", "stiffness"),
        (ON_SLAB.format("Roof"), {}, "flat slab", "stiffness"),
        (f'{SECONDARY}LINEASSIGN "B1" "Roof" AUTOMESH "NO"', {}, "does not join", "stiffness"),
        ('MATERIAL "C30" LIGHTWEIGHT "Yes"', {}, "lightweight", "stiffness"),
        ('LINELOAD "B1" "Roof" TYPE "TEMP" LC "Dead" T 20', {}, "temperature", "load"),
        ('LINELOAD "B1" "Roof" TYPE "UNIFM" DIR "1" LC "Dead" FVAL 2', {}, "moments", "load"),
        ('AREALOAD "W1" "Roof" TYPE "UNIFF" DIR "3" LC "Dead" FVAL 2', {}, "loads on walls", "load"),
        ('POINT "5" 3 2\nPOINTLOAD "5" "Roof" TYPE "FORCE" LC "Dead" FZ -2', {}, "on no beam", "load"),
        ('WIND "Live" "ASCE 7-16" SPEED 100', {}, "wind", "load"),
    ],
)
def test_what_is_not_modelled_is_listed(read, extra, edits, what, affects):
    listed = read(extra, edits).structure.unmodelled
    assert [(each.number, each.affects) for each in listed if what in each.what] == [(1, affects)]
    assert "Ann" not in repr(listed)


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({"HEIGHT 3": "HEIGHT 3,5"}, "line 6: STORY Roof: HEIGHT must be a number"),
        ({"HEIGHT 3": "HEIGHT 0"}, "line 6: .* more than zero"),
        ({"FC 30000": "FC nan"}, "line 11: MATERIAL C30: FC must be a number"),
        ({"FC 30000": "FC"}, "line 11: .* a key or its value is missing"),
        ({'"KN"': '"STONE"'}, "line 4: UNITS: give a force"),
        ({'"Col"  ANG': '"Column" ANG'}, "line 40: .* FRAMESECTION 'Column' is not defined"),
        ({'"B3"  "Roof"': '"B3" "Attic"'}, "line 44: .* its storey is not defined"),
        ({'"1"  "1"  1': '"1" "1" 2'}, "line 40: .* below the base"),
        ({'POINT "4"  0 4': 'POINT "4" 0 4\nPOINT "4" 0 5'}, "line 29: .* defined twice"),
        ({"RDEND 0.75": "RDEND 4.5"}, "line 49: .* RDEND must be from 0 to 1"),
        ({"COVER 0.04": "COVER 0.4"}, "line 20: .* inside the section"),
        ({'TITLE1  "Ann Other"': 'TITLE1 "Ann\nOTHER"'}, "line 5: a quotation mark is not closed"),
        ({'TITLE1  "Ann Other"': "Ann Other"}, "line 5: is not a record"),
        ({'  STORY "Base"': "".join(f'STORY "{n}" HEIGHT 3\n' for n in range(200)) + 'STORY "Base"'}, "200 storeys"),
    ],
)
def test_a_fault_is_named_with_its_line(read, edits, message):
    with pytest.raises(InputError, match=message) as raised:
        read(edits=edits)
    assert "Ann" not in str(raised.value)


def test_too_many_parts_are_refused_before_the_rest_is_read(read):
    with pytest.raises(InputError, match="limit of 50,000"):
        read("".join(f'LINEASSIGN "{n}" "Roof"\n' for n in range(50_000)) + "no record")


def test_a_file_that_is_cut_short_anywhere_is_refused(tmp_path):
    for end in range(20, BAY.rindex("  END\n"), 37):
        (tmp_path / "cut.e2k").write_text(BAY[:end], encoding="utf-8")
        with pytest.raises(InputError, match=r"line \d+: .*cut short"):
            read_model(tmp_path / "cut.e2k")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_names_survive_their_encoding_and_people_are_left_out(read, encoding):
    imported = read(edits={'"Roof"': '"屋上"', "\n": "\r\n"}, encoding=encoding)
    assert imported.structure.levels[1].name == "屋上"
    assert "Ann" not in repr(imported)


def test_other_files_are_refused(tmp_path):
    with pytest.raises(InputError, match="is not a model that can be read"):
        read_model(tmp_path / "tower.edb")
    with pytest.raises(InputError, match="cannot be read"):
        read_model(tmp_path / "tower.e2k")

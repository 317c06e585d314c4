"""Each test changes a few words of our own small file. Expected figures are worked by hand from JIS bar sizes."""

import math
import re
from pathlib import Path

import pytest

import codecheck
from codecheck.inputs.models import read_model
from codecheck.plausibility import doubts_about
from codecheck.space.analysis import Analysis
from codecheck.units import InputError

MODEL = Path("examples/two-storeys.stb").read_text(encoding="utf-8")
COLUMN_BARS = re.search("<StbSecBarColumn_RC_RectSame[^>]*>", MODEL)[0]
COLUMN_COVER = re.search(' depth_cover_start_X[^>]*"', MODEL)[0]
GIRDER_SHAPE = '<StbSecBeam_RC_Straight width="400" depth="700"/>'
COLUMN, GIRDER, WALL = '<StbColumn id="1"', '<StbGirder id="15"', '<StbWall id="41"'
INSET = 40 + 12.7 + 25.4 / 2  # to the centre of a column's bar


def with_keys(tag, **keys):
    return tag, tag + "".join(f' {key}="{value}"' for key, value in keys.items())


def among_members(text):
    return "</StbMembers>", text + "</StbMembers>"


@pytest.fixture
def write(tmp_path):
    def write(*changes, encoding="utf-8"):
        text = MODEL
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "office.stb").write_bytes(text.encode(encoding))
        return tmp_path / "office.stb"

    return write


@pytest.fixture
def read(write):
    return lambda *changes, **options: read_model(write(*changes, **options))


@pytest.fixture
def load(write):
    def load(*changes, **tables):
        model = dict(file=str(write(*changes)), dead_load="1 kPa", live_load="2 kPa")
        return codecheck.load(dict(format=1, project=dict(codes="aij-rc"), building=dict(B=dict(model=model))) | tables)

    return load


def part(imported, name):
    structure = imported.structure
    return next(each for each in (*structure.lines, *structure.panels, *structure.decks) if each.name == name)


def bars_of(section):
    return sorted((round(layer.depth, 1), round(x, 1)) for layer in section.layers for x in layer.xs)


def doubted(project, kind, name):
    own = doubts_about(kind, project.defined[kind][name])
    return {doubt.key for doubt in (*project.doubts_from_reading(kind, name), *own)}


def left_out(imported):
    return {each.what: (each.number, each.affects) for each in imported.structure.unmodelled}


def test_the_weight_is_that_of_the_concrete_and_reaches_the_supports(read):
    imported = read()
    analysis = Analysis(imported.structure)
    columns, girders = 4 * 0.7 * 0.6 * 7.5, (2 * 5.3 + 2 * 4.4) * (2 * 0.4 * 0.7 + 0.45 * 1.2)
    volume = columns + girders + 2 * 30 * 0.15 + 2 * 5 * 7.5 * 0.18
    assert analysis.static("self weight").reactions[2] == pytest.approx(24e3 * volume)
    assert (analysis.doubts, imported.lacking, imported.doubts) == ([], {}, {})
    assert len({node.diaphragm for node in imported.structure.nodes if node.z}) == 2


def test_a_column_is_deep_along_x_and_clear_from_the_floor_to_the_soffit(read, load):
    geometry = Analysis(read().structure).geometry
    assert (geometry.axes[0, 1].tolist(), geometry.clear_lengths[0]) == ([1, 0, 0], 4000 - 700)
    section = load().sections["C1"]
    assert (section.b, section.h, len(bars_of(section)), section.layers[0].steel.fy) == (600, 700, 12, 345)
    assert bars_of(section)[0] == pytest.approx((INSET, INSET - 300))
    assert section.hoops.steel.fy == 295  # by the bar's size


@pytest.mark.parametrize("offset", [250, -250])
def test_a_columns_offset_moves_the_face_of_its_beam(read, offset):
    def clear_span(*changes):
        structure = read(*changes).structure
        return Analysis(structure).geometry.clear_lengths[[line.name for line in structure.lines].index("2G1-15")]

    moved = with_keys(COLUMN, offset_bottom_X=offset, offset_top_X=offset)
    assert clear_span(moved) == pytest.approx(clear_span() - offset)


@pytest.mark.parametrize(("offset", "is_listed"), [(-450, True), (450, False), (-20, False)])
def test_a_slab_that_reaches_beyond_its_nodes_is_listed(read, offset, is_listed):
    corner = f'<StbSlabOffset id_node="5" offset_X="{offset}" offset_Y="{offset}" offset_Z="0"/>'
    imported = read(("</StbSlab>", f"<StbSlabOffsetList>{corner}</StbSlabOffsetList></StbSlab>"))
    assert any("beyond their nodes" in one.what for one in imported.structure.unmodelled) == is_listed


def test_lengths_of_end_bars_are_not_passed_over(read):
    imported = read(("<StbSecBarArrangementBeam_RC ", '<StbSecBarArrangementBeam_RC length_bar_start="600" '))
    assert "after 600 mm" in str(imported.doubts)


def test_rotation_offsets_pins_and_added_concrete(read):
    keys = dict(rotate=90, offset_bottom_X=100, offset_top_X=100, condition_top="PIN", thickness_add_end_X=70)
    imported = read(
        with_keys(COLUMN, **keys), with_keys(GIRDER, offset_start_X=350, offset_start_Y=-80, offset_end_Y=-80)
    )
    column = part(imported, "1C1-1")
    assert Analysis(imported.structure).geometry.axes[0, 1] == pytest.approx([0, 1, 0])
    assert (column.shift, column.released[1][3:], any(column.released[0])) == ((100, 0, 0), (False, True, True), False)
    assert column.profile.material[-2:] == pytest.approx((1.1 * 24e-6, 1.1))
    assert part(imported, "2G1-15").shift == (0, -80, -350)


def test_unlike_counts_lie_on_the_faces_that_x_crosses_and_are_doubted(load):
    counts = 'N_main_X_1st="4" N_main_Y_1st="4" N_main_total="12"'
    project = load((counts, 'N_main_X_1st="5" N_main_Y_1st="3" N_main_total="12"'))
    assert [len(layer.xs) for layer in project.sections["C1"].layers] == [5, 2, 5]
    assert doubted(project, "section", "C1") == {"bars"}


def test_second_layers_lie_beside_the_corners(load):
    project = load(('N_main_total="12"', 'N_main_X_2nd="2" N_main_Y_2nd="2" N_main_total="20" interval="40"'))
    bars, step = bars_of(project.sections["C1"]), 25.4 + 40
    assert len(bars) == 20
    assert {(round(INSET + step, 1), round(INSET - 300, 1)), (round(INSET, 1), round(INSET + step - 300, 1))} < {*bars}
    assert not doubted(project, "section", "C1")


@pytest.mark.parametrize(
    "change",
    [
        ('N_main_total="12"', 'N_main_total="16"'),
        ('N_main_total="12"', 'N_axial="4"'),
        ('N_main_total="12"', 'kind_corner="DIR_X"'),
        (COLUMN_BARS, COLUMN_BARS + '<StbSecBarColumnXReinforced N_main_X="2"/>'),
    ],
)
def test_bars_that_cannot_be_placed_are_doubted(load, change):
    assert doubted(load(change), "section", "C1") == {"bars"}


def test_the_middle_of_a_column_has_the_lesser_of_its_base_and_its_top(load):
    base = COLUMN_BARS.replace("RectSame", 'RectNotSame pos="BASE"')
    top = base.replace("BASE", "TOP").replace("D25", "D22").replace('"100"', '"150"')
    sections = load((COLUMN_BARS, base + top)).sections
    found = [
        (sections[f"C1-{place}"].A_st, sections[f"C1-{place}"].hoops.spacing) for place in ("base", "middle", "top")
    ]
    assert found == [pytest.approx(each) for each in ((12 * 506.7, 100), (12 * 387.1, 150), (12 * 387.1, 150))]


def test_a_circle(load):
    bars = '<StbSecBarColumn_RC_CircleSame D_main="D25" N_main="12" D_band="D13" pitch_band="80" isSpiral="true"/>'
    project = load((COLUMN_BARS, bars), ('Rect width_X="700" width_Y="600"', 'Circle D="700"'))
    section = project.sections["C1"]
    assert (section.diameter, len(bars_of(section)), section.hoops.spiral) == (700, 12, True)
    assert section.layers[0].depth == pytest.approx(INSET)
    assert not doubted(project, "section", "C1")


def test_a_girder_has_three_sections_which_an_inner_start_reverses(read, load):
    sections = load().sections
    rows = [[len(layer.xs) for layer in sections[name].layers] for name in part(read(), "2G1-15").sections]
    assert rows == [[4, 2, 3], [3, 4], [4, 3]]
    turned = read(with_keys(GIRDER, section_io_start="IN", section_io_end="OUT"))
    assert part(turned, "2G1-15").sections == ("G1-end", "G1-middle", "G1-start")


def test_centres_and_unlike_covers_place_each_face(load):
    project = load(('depth_cover_top="40" depth_cover_bottom="40"', 'center_top="90" depth_cover_bottom="50"'))
    section = project.sections["G1-middle"]
    assert [layer.depth for layer in section.layers] == pytest.approx([90, 700 - 50 - 12.7 - 11.1])
    assert not doubted(project, "section", "G1-middle")


def test_bars_of_a_second_size_share_their_layer(load):
    section = load(('pos="CENTER"', 'pos="CENTER" D_2nd_main="D25" N_2nd_main_bottom_1st="1"')).sections["G1-middle"]
    assert section.A_st == pytest.approx(7 * 387.1 + 506.7)


def test_a_haunched_girder_is_stiffer_and_is_doubted(read):
    shapes = (("START", 900), ("CENTER", 700), ("END", 900))
    haunch = "".join(f'<StbSecBeam_RC_Haunch pos="{pos}" width="400" depth="{depth}"/>' for pos, depth in shapes)
    imported = read((GIRDER_SHAPE, haunch), with_keys(GIRDER, haunch_start=1500, haunch_end=1500))
    girder = part(imported, "2G1-15")
    assert [imported.tables["section"][name]["h"] for name in girder.sections] == ["900 mm", "700 mm", "900 mm"]
    assert girder.profile.area == pytest.approx(400 * 750)
    # With u from the middle, the depth is 0.5 + 0.4 u m past u = 0.5, and 3 u² / depth³ integrates in closed form.
    haunches = 3 / 0.4**3 * (math.log(9 / 7) + (1 / 0.9 - 1 / 0.7) - 0.125 * (1 / 0.81 - 1 / 0.49))
    assert girder.profile.major == pytest.approx(400e9 / 12 / (0.125 / 0.7**3 + haunches), rel=1e-3)
    assert imported.doubts["section", "G1-middle"][0].key == "haunch"


def test_the_most_specific_concrete_wins(read):
    imported = read(
        with_keys(COLUMN, strength_concrete="FC36"),
        with_keys('<StbSecBeam_RC id="3"', strength_concrete="Fc30"),
        with_keys('name="RFL"', strength_concrete="Fc21"),
    )
    found = [part(imported, name).profile.material.concrete for name in ("1C1-1", "FG1-11", "RG1-19", "2C1-5", "1C1-2")]
    assert found == ["Fc36", "Fc30", "Fc21", "Fc21", "Fc24"]
    for line in imported.structure.lines:
        assert imported.tables["section"][line.sections[1]]["concrete"] == line.profile.material.concrete


@pytest.mark.parametrize(
    ("change", "lacks", "table", "given"),
    [
        ((COLUMN_COVER, ""), "cover", ("section", "C1"), dict(cover="50 mm")),
        (('direction_X="4"', 'direction_X="0"'), "hoops.legs", ("section", "C1"), dict(hoops=dict(legs=4))),
        (("Fc24", "FC0"), "concrete", ("concrete", "unknown"), dict(fc="30 MPa")),
        (('D="D25" strength="SD345"', 'D="D25"'), "steel", ("steel", "unknown"), dict(fy="345 MPa")),
    ],
)
def test_what_stands_in_for_a_gap_is_doubted_until_it_is_given(read, load, change, lacks, table, given):
    assert read(change).lacking["C1"] == (lacks,)
    assert doubted(load(change), *table)
    assert not doubted(load(change, **{table[0]: {table[1]: given}}), *table)


def test_a_member_with_a_stand_in_or_no_stirrups_does_not_pass(load):
    changes = (
        (COLUMN_COVER, ""),
        (' depth_cover_outside="40" depth_cover_inside="40"', ""),
        (' pitch_stirrup="150"', ""),
    )
    results = list(codecheck.check(load(*changes)))
    assert {"B/1C1-1", "B/EW18-41"} <= {each.element for each in results if each.topic == "input"}
    assert {each.status for each in results if each.element == "B/2G1-15" and "shear" in each.topic} == {"not-checked"}


def test_the_projects_cover_moves_the_bars_and_its_concrete_the_stiffness(load):
    given = dict(section=dict(C1=dict(cover="50 mm")), concrete=dict(unknown=dict(fc="36 MPa")))
    project = load((COLUMN_COVER, ""), ("Fc24", "FC0"), **given)
    assert project.sections["C1"].layers[0].depth == pytest.approx(INSET + 10)
    assert pytest.approx(4700 * 6) == project.defined["building"]["B"].structure.lines[0].profile.material.E


@pytest.mark.parametrize(
    ("change", "lacks"),
    [
        (('pitch_band="100"', 'pitch_band="0"'), ("hoops",)),
        (('D_band="D13"', 'D_band="KH13"'), ("hoops",)),
        (('N_main_X_1st="4"', 'N_main_X_1st="40"'), ("bars",)),
        ((COLUMN_BARS, ""), ("bars", "hoops")),
    ],
)
def test_steel_that_is_missing_or_impossible_is_not_invented(read, load, change, lacks):
    section = load(change).sections["C1"]
    assert read(change).lacking["C1"] == lacks
    assert (bool(section.layers), bool(section.hoops)) == ("bars" not in lacks, "hoops" not in lacks)


@pytest.mark.parametrize(
    ("order", "opening"),
    [("1 4 8 5", (1000, 500, 1200, 900)), ("4 1 5 8", (1000, 500, 1200, 900)), ("5 8 4 1", (2800, 2600, 1200, 900))],
)
def test_an_opening_is_measured_from_the_walls_first_node(read, order, opening):
    listed = f'{order}</StbNodeIdOrder><StbOpenIdList><StbOpenId id="9"/></StbOpenIdList>'
    opens = '<StbOpens><StbOpen id="9" position_X="1000" position_Y="500" length_X="1200" length_Y="900"/></StbOpens>'
    assert part(read(("1 4 8 5</StbNodeIdOrder>", listed), among_members(opens)), "EW18-41").openings == (opening,)


def test_slits_make_a_wall_a_load(read):
    parted = read(with_keys(WALL, slit_left=30, slit_right=30, slit_bottom=25))
    assert (part(parted, "EW18-41").is_structural, list(left_out(parted))) == (False, ["footings"])
    assert (1, "stiffness") in left_out(read(with_keys(WALL, slit_left=30))).values()


def test_a_walls_bars_of_two_sizes_take_their_mean(read):
    vertical = read(('"VERTICAL" D="D13"', '"VERTICAL" strength="SD295A" D="D10D13"')).tables["wall"]["EW18"][
        "vertical"
    ]
    assert (vertical["area"], vertical["curtains"]) == (f"{(71.33 + 126.7) / 2:g} mm2", 2)


def test_supports_are_pinned_on_foundation_girders_and_otherwise_fixed(read):
    assert read().structure.nodes[0].held == (True, True, True, False, False, True)
    without = [(girder, "") for girder in re.findall('<StbGirder[^>]*"FG1"[^>]*>', MODEL)]
    assert all(read(*without).structure.nodes[0].held)
    assert read(("<StbFooting ", "<StbPile ")).doubts["section", "FG1"][0].key == "foundation"


def test_small_beams_with_nodes_of_their_own_are_joined(read):
    places = [(21, 0), (22, 2500), (23, 2500), (24, 5000)]
    nodes = "".join(f'<StbNode id="{n}" X="3000" Y="{y}" Z="4000"/>' for n, y in places)
    beams = "".join(f'<StbBeam id="{n}" id_node_start="{n}" id_node_end="{n + 1}" id_section="2"/>' for n in (21, 23))
    imported = read(("</StbNodes>", nodes + "</StbNodes>"), among_members(f"<StbBeams>{beams}</StbBeams>"))
    assert part(imported, "beam-21").nodes[1] == part(imported, "beam-23").nodes[0]
    assert not Analysis(imported.structure).doubts


def test_what_is_not_modelled_is_counted(read):
    imported = read(
        ('id_node_top="9" id_section="1" kind_structure="RC"', 'id_node_top="9" id_section="1" kind_structure="SRC"'),
        ("6 7 11 10", "6 7 11"),
        among_members(
            '<StbBraces><StbBrace id="1"/><StbBrace id="2"/></StbBraces><StbDampers><StbDamper/></StbDampers>'
        ),
        among_members('<StbParapets><StbParapet id_node_start="9" id_node_end="10"/></StbParapets>'),
    )
    assert left_out(imported) == {
        "SRC columns": (1, "stiffness"),
        "walls that are not upright rectangles": (1, "stiffness"),
        "braces": (2, "stiffness"),
        "damper members": (1, "stiffness"),
        "parapets": (1, "load"),
        "footings": (4, "nothing"),
    }
    assert imported.structure.counts == dict(storeys=2, columns=8, beams=12, walls=4)


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("Shift_JIS", "cp932"),
        ("Shift_JIS", "utf-8"),
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-16"),
        ("EUC-JP", "euc_jp"),
        ("GBK", "gbk"),
    ],
)
def test_encodings(read, declared, encoding):
    assert read(("UTF-8", declared), ("RFL", "屋上"), encoding=encoding).structure.levels[2].name == "屋上"


def test_version_1_gives_the_same_building(read):
    wall = (
        '<StbNodeid_List><StbNodeid id="1"/><StbNodeid id="4"/><StbNodeid id="8"/><StbNodeid id="5"/></StbNodeid_List>'
    )
    older = read(
        ("2.0.2", "1.3.00"),
        ("<StbNodeIdOrder>1 4 8 5</StbNodeIdOrder>", wall),
        ("id_node_", "idNode_"),
        ('StbSecColumn_RC_Rect width_X="700" width_Y', 'StbSecRect DX="700" DY'),
        ('D_main="D25" N_main_X', "N_main_X"),
        with_keys('name="C1"', D_reinforcement_main="D25", strength_concrete="FC0"),
        ("N_band_direction", "count_band_dir"),
        (" N_", " count_"),
        (" strength=", " SD="),
    )
    assert older == read()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("<ST_BRIDGE ", '<!DOCTYPE a [<!ENTITY b "c">]><ST_BRIDGE '), "has a DOCTYPE"),
        ((MODEL[3000:], ""), "ends before its last element"),
        (("</StbNodes>", ""), "is not well-formed XML"),
        (("ST_BRIDGE", "Model"), "not an ST-Bridge file"),
        (("2.0.2", "2.1.0"), "export the model as version 2.0 or 1.3"),
        (('X="6000"', 'X="nan"'), "line 13: StbNode has x = 'nan'"),
        (('id_node_top="5"', 'id_node_top="99"'), "is on the node '99'"),
        (('id_section="2"', 'id_section="99"'), "has the section '99'"),
        (('<StbNode id="2"', '<StbNode id="1"'), "which another has too"),
        (('width="400"', 'width="0"'), "must be more than zero"),
        (('height="7500"', 'height="4000"'), "same height"),
        (('N_stirrup="2"', 'N_stirrup="2.5"'), "must be a whole number"),
        (("<StbStories>", "<StbStories>" + "<StbStory />" * 199), "201 storeys, and the limit is 200"),
        (("<StbColumns>", "<StbColumns>" + "<StbColumn />" * 50_000), "and the limit is 50,000"),
        (("<StbModel>", "<a>" * 40), "inside more than 30"),
    ],
    ids=range(15),
)
def test_a_bad_file_is_refused(read, change, message):
    with pytest.raises(InputError, match=message):
        read(change)


def test_the_greater_of_two_offsets_serves_both_ends(read):
    imported = read(with_keys(GIRDER, offset_start_Y=-200, offset_end_Y=150))
    assert part(imported, "2G1-15").shift[1] == -200

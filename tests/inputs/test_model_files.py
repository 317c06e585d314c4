import pickle
import re
from pathlib import Path

import pytest

import codecheck
from codecheck.plausibility import doubts_about
from codecheck.space.analysis import Analysis

MODEL = Path("examples/two-storeys.e2k").read_text()
BARS = dict(cover="40 mm", steel="G420", top="4-#6", bottom="3-#6", hoops="#3@100")
UNLOADED = re.sub(r" *AREALOAD.*\n", "", MODEL)


@pytest.fixture
def load(tmp_path):
    def load(text=MODEL, model=None, building=None, **tables):
        (tmp_path / "office.e2k").write_text(text)
        own = dict(model=dict(file=str(tmp_path / "office.e2k")) | (model or {})) | (building or {})
        return codecheck.load(dict(format=1, project=dict(codes="aci318-19"), building=dict(B=own)) | tables)

    return load


def office(project):
    return project.defined["building"]["B"]


def test_the_file_gives_the_storeys_and_the_project_only_the_bars(load):
    project = pickle.loads(pickle.dumps(load(section={"B400x600": BARS})))
    made = office(project)
    assert ([storey.height for storey in made.storeys], made.storey_names) == ([4000, 3600], ("L1", "Roof"))
    assert made.plan == (12_000, 6000)
    beam = made.sections["B400x600"]
    assert (beam.b, beam.h, beam.concrete.fc, [len(layer.xs) for layer in beam.layers]) == (400, 600, 30, [4, 3])
    assert not made.sections["C600"].layers  # its bars are placeholders
    assert not project.doubts_from_reading("section", "B400x600")


@pytest.mark.parametrize(
    ("tables", "table", "key"),
    [
        (dict(section={"B400x600": dict(h="700 mm")}), ("section", "B400x600"), "h"),
        (dict(concrete={"C30": dict(fc="40 MPa")}), ("concrete", "C30"), "fc"),
        (
            dict(concrete={"C50": dict(fc="50 MPa")}, section={"C600": dict(concrete="c50")}),
            ("section", "C600"),
            "concrete.fc",
        ),
        (dict(building=dict(storeys=[dict(height="4 m"), dict(height="3 m")])), ("building", "B"), "storeys[2].height"),
    ],
)
def test_what_contradicts_the_file_is_doubted(load, tables, table, key):
    assert [doubt.key for doubt in load(**tables).doubts_from_reading(*table)] == [key]


def test_a_decimal_comma_in_the_project_does_not_change_the_files_numbers(load):
    text = MODEL.replace("D 0.6 B 0.4", "D 0.612345 B 0.4")
    project = load(text, section={"B400x600": dict(cover="4,5 cm")})
    assert project.sections["B400x600"].h == pytest.approx(612.345)


def test_the_file_counts_in_the_digest_and_is_never_overwritten(load, tmp_path):
    assert load().digest != load(MODEL.replace("FVAL 3", "FVAL 4")).digest
    assert str((tmp_path / "office.e2k").resolve()) in load()._draft.files


def test_floor_loads_are_added_to_the_loads_and_the_mass(load):
    bare, loaded = (
        office(load(UNLOADED, keys)).structure for keys in ({}, dict(dead_load="2 kPa", live_load=["3 kPa", "0 kPa"]))
    )
    analysis = Analysis(loaded)
    assert analysis.masses.weights - Analysis(bare).masses.weights == pytest.approx([72 * 2000] * 2)
    assert abs(analysis.static("model.live_load").reactions[2]) == pytest.approx(72 * 3000)


def doubted(project):
    """The keys of the building that keep one of its columns from passing."""
    notes = [
        note for one in codecheck.check(project) if one.topic == "input" and "/C1" in one.element for note in one.notes
    ]
    return set(re.findall(r"building\.B\.([\w.]+):", " ".join(notes)))


def test_no_member_passes_until_each_floor_load_is_given(load):
    assert doubted(load(UNLOADED)) == {"model.dead_load", "model.live_load"}
    assert doubted(load(UNLOADED, dict(dead_load="0 kPa"))) == {"model.live_load"}


def test_a_pattern_of_no_type_is_doubted_until_it_is_given_one(load):
    text = MODEL.replace('"Live" TYPE "Live"', '"Live" TYPE "Other"')
    assert "model.patterns" in doubted(load(text))
    assert not doubted(load(text, dict(patterns=dict(Live="live"))))


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        (dict(model=dict(file="absent.e2k")), "building.B.model.file: absent.e2k"),
        (dict(model=dict(patterns=dict(Lvie="live"))), "model.patterns.Lvie: the file has no such load pattern"),
        (dict(model=dict(live_load=["1 kPa"] * 3)), "model.live_load: has 3 values for 2 storeys"),
        (dict(building=dict(storeys=[dict(height="4 m")])), "there are 1, and the model file has 2"),
        (
            dict(text=re.sub(r' *AREA(ASSIGN|LOAD) "F1" "Roof".*\n', "", MODEL), model=dict(dead_load="1 kPa")),
            "no floor at Roof",
        ),
    ],
)
def test_faults_are_named(load, keys, fault):
    with pytest.raises(codecheck.InputError, match=fault):
        load(**keys)


@pytest.mark.parametrize(
    ("assigned", "span", "height", "doubts"),
    [
        ("", 5400, 3700, []),
        ("LENGTHOFFI 0 LENGTHOFFJ 0", 5400, 3700, []),
        ("CARDINALPT 8", 5400, 3400, []),
        ("LENGTHOFFI 0.9 LENGTHOFFJ 0.9", 5400, 3700, ["model.rigid_ends"]),
    ],
)
def test_clear_lengths_come_from_the_real_faces_whatever_the_end_offsets(load, assigned, span, height, doubts):
    text = MODEL.replace('"B400x600" RIGIDZONE', f'"B400x600" {assigned} RIGIDZONE')
    analysis = Analysis(office(load(text)).structure)
    lengths = {line.name: x for line, x in zip(analysis.structure.lines, analysis.geometry.clear_lengths, strict=True)}
    assert (lengths["B1 at L1"], lengths["C2 at L1"]) == pytest.approx((span, height))
    assert [doubt.key for doubt in analysis.doubts] == doubts


@pytest.mark.parametrize(
    ("right", "typed", "keys"),
    [
        ("SLABTHICKNESS 0.15", "SLABTHICKNESS 0.015", ["model.slabs"]),
        ('"L1" SECTION "S150"', '"L1" SECTION "None"', ["model.slabs"]),
        ('AREALOAD "F1" "L1" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 3', "", ["model.live_load"]),
        ('AREALOAD "F1" "Roof" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 1', "", []),
    ],
)
def test_a_floor_that_has_lost_its_weight_or_its_load_is_doubted(load, right, typed, keys):
    assert [doubt.key for doubt in doubts_about("building", office(load(MODEL.replace(right, typed))))] == keys


def test_a_floor_keeps_the_factor_on_its_weight(load):
    decks = office(load(MODEL.replace("SLABTHICKNESS 0.15", "SLABTHICKNESS 0.15 WMOD 0.01 MMOD 0.01"))).structure.decks
    assert {deck.weight_share for deck in decks} == {0.01}


@pytest.mark.parametrize(
    ("right", "typed", "said"),
    [
        ("SLABTHICKNESS 0.15", 'SLABTHICKNESS 0.15\n  SHELLPROP "S150" SLABTHICKNESS 0.05', "given twice"),
        ('"L1" SECTION "S150"', '"L1"', "section is not given"),
    ],
)
def test_a_value_that_is_given_twice_or_not_at_all_is_listed(load, right, typed, said):
    (left_out,) = set(office(load(MODEL.replace(right, typed))).structure.unmodelled) - set(
        office(load()).structure.unmodelled
    )
    assert said in left_out.what and left_out.affects != "nothing"

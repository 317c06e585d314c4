"""Values that would be read in the wrong unit or column. Each right value fails, so its misreading must not pass."""

import pytest
import xlsxwriter

import codecheck
from codecheck import InputError
from tests.inputs.test_etabs_doubts import BEAMS, PROJECT, SOUND, doubts, forces, load as load
from tests.inputs.test_office_schedules import doubted, from_csv

# The beam's three 20 mm bars carry about 0.9 × 942 mm² × 400 MPa × 620 mm = 210 kNm in sagging.
PLAIN = dict(defaults=dict(section="A", hinges=False))


def verdicts(project):
    """Return the topics in which a project fails, with `input` if it is in doubt."""
    results = codecheck.check(project)
    return {r.topic for r in results if r.status == "fail" or r.topic == "input"} & {"flexure", "input"}


def mapped(tmp_path, heading, key, cell=40):
    return from_csv(tmp_path, f'name,"{heading}"\nB,{cell}\n', headings={heading: key}, **PLAIN)


@pytest.mark.parametrize(
    ("heading", "unit", "cell"),
    [
        *(
            (heading, "tfm", 40)
            for heading in ("M (tfm) max", "M (tf-m; max)", "M/tfm", "M (t.m)", "M (ton-m)", "M (t)")
        ),
        *((heading, "kip-ft", 190) for heading in ("M_kip_ft", "Mu kip ft", "Mu-kip-ft", "kip-ft at midspan")),
        ("M (トン・m)", "tfm", 40),
        ("M (klb-ft)", "kip-ft", 190),
    ],
)
def test_a_unit_anywhere_in_a_mapped_heading(tmp_path, heading, unit, cell):
    assert verdicts(mapped(tmp_path, heading, f"moment [{unit}]", cell)) == {"flexure"}
    assert verdicts(mapped(tmp_path, heading, "moment [kNm]", cell)) == {"input"}


@pytest.mark.parametrize(
    "heading",
    [
        "M (10 kNm)",
        "M (x10 kNm)",
        "M x10 (kNm)",
        "M/10 (kNm)",
        "M (kNm) ×10",
        "M (10¹ kNm)",
        "M [10kNm]",
        "M (10 x kNm)",
    ],
)
def test_a_multiplier_in_a_mapped_heading(tmp_path, heading):
    assert verdicts(mapped(tmp_path, "M", "moment [kNm]", 400)) == {"flexure"}
    assert verdicts(mapped(tmp_path, heading, "moment [kNm]")) == {"input"}


@pytest.mark.parametrize(
    ("heading", "key"),
    [
        *((heading, "axial_load [kN]") for heading in ("N", "T", "N max", "P_n", "N (kN) max", "P (L10)", "Pu EX10")),
        *((heading, "moment [kip-ft]") for heading in ("Mn", "M (0.1L)", "Mx 10", "M (kip-ft) top", "M at 10 ft")),
        *((heading, "cover [mm]") for heading in ("Cover in beam", "Cover in mm to links", "c (10)", "Cover (min)")),
    ],
)
def test_symbols_and_words_are_not_units(tmp_path, heading, key):
    assert doubted(mapped(tmp_path, heading, key)) == []


@pytest.mark.parametrize(
    ("group", "keys"),
    [("Moments (tfm)", ["units"]), ("Moments x10", ["units"]), ("Service loads", ["factors"]), ("Moments (kNm)", [])],
)
def test_the_heading_of_a_group(tmp_path, group, keys):
    text = f"Mark,{group}\n,M\nB,40\n"
    assert doubted(from_csv(tmp_path, text, headings={"Mark": "name", "M": "moment [kNm]"}, **PLAIN)) == keys


@pytest.mark.parametrize(
    ("cell", "topics"),
    [
        ("[40 tfm; -5 tfm]", {"flexure"}),
        ("[40; -5 tfm]", {"input"}),
        ("40; -5 tfm", {"input"}),
        ("-5 tfm+40", {"input"}),
        ("[40; -5 kN-m]", set()),
        ("[4e1; -5]", set()),
    ],
)
def test_a_unit_on_part_of_a_list(tmp_path, cell, topics):
    assert verdicts(from_csv(tmp_path, f"name,moment [kNm]\nB,{cell}\n", **PLAIN)) == topics


@pytest.mark.parametrize("last", ["notes", "#own", "Remarks"])
@pytest.mark.parametrize("rows", ["B,{},\nB2,90,", "B,{}\nB2,90", "B,{},"])
def test_a_comma_that_moves_a_rows_cells(tmp_path, last, rows):
    def read(cell):
        text = f"name,moment [kNm],{last}\n{rows.format(cell)}\n"
        return from_csv(tmp_path, text, headings={last: ""} if last == "Remarks" else {}, **PLAIN)

    assert verdicts(read("1200")) == {"flexure"}
    assert (doubted(read("1,200")), doubted(read("1,200"), name="B2")) == (["rows"], [])


@pytest.mark.parametrize(
    "rows", ["B,90,101\nB2,90,", "B,90,Grid A\nB2,90", "B,90,,\nB2,90,,", "B,90,7\nB2,90,8\nB3,90"]
)
def test_rows_of_other_lengths_that_are_sound(tmp_path, rows):
    assert doubted(from_csv(tmp_path, f"name,moment [kNm],notes\n{rows}\n", **PLAIN)) == []


@pytest.mark.parametrize(("heading", "end"), [("", ""), (",Location", ",")])
def test_a_comma_that_moves_the_cells_of_an_export(load, heading, end):
    def read(moment):
        headings, units, *rows = forces()
        rows[0] = rows[0].replace("-120", moment)
        return load({BEAMS: [headings + heading, units, *(row + end for row in rows)]})

    assert "flexure" in verdicts(read("-1200"))
    assert "rows" not in doubts(read("-1200"))
    assert "A cell too many" in doubts(read("-1,200"))["rows"]


def test_an_export_whose_every_row_has_a_cell_too_many(load):
    assert "A cell too many" in doubts(load({BEAMS: forces(actions="0,-90,0,0,0,-1,200")}))["rows"]


@pytest.mark.parametrize(("code", "keys"), [('0" tf-m"', ["units"]), ('0" kNm"', []), ("0.00", [])])
def test_a_number_format_in_an_export(tmp_path, code, keys):
    with xlsxwriter.Workbook(tmp_path / "e.xlsx", dict(strings_to_numbers=True)) as book:
        for title, rows in SOUND.items():
            sheet = book.add_worksheet()
            for number, row in enumerate([f"TABLE:  {title}", *rows]):
                sheet.write_row(number, 0, row.split(","))
        book.worksheets()[0].write("L4", -120, book.add_format(dict(num_format=code)))
    assert list(doubts(codecheck.load(PROJECT | dict(etabs=dict(file=str(tmp_path / "e.xlsx")))))) == keys


def test_the_hint_about_totals_is_given_once(tmp_path):
    defaults = dict(concrete="C", cover="40 mm", steel="S")
    with pytest.raises(InputError) as raised:
        from_csv(tmp_path, "name,b x h [mm],top,moment [kNm]\nB,400x700,4-T20,5\nTotal,,,5\n", defaults=defaults)
    assert str(raised.value).count("if this is a row of totals") == 1

import html
import json
import re

import numpy as np
import pytest

from code_clauses import aci318_89, nzs3101_1982
from codecheck.calc import Result
from codecheck.calc.clause import clause_of
from codecheck.checking.codes import code_ids, find_code
from codecheck.report import clause_charts
from codecheck.report.rows import Row
from codecheck.units import SI, STRESS
from codecheck.web.forms import Form, as_typed

NZ = "/clause/nzs3101-1982/joint_shear"
JOINT = dict(fc="25 MPa", b_c="600 mm", h_c="600 mm", b_w="400 mm", V_jh="2000 kN")
# The inputs for which the example of their kind is not a sensible value.
SENSIBLE = dict(
    cover="40 mm", d_h="12 mm", d_b="20 mm", edge="60 mm", e="20 mm", A_g="90000 mm2", mu="3", l_dh="600 mm"
)
SENSIBLE |= dict.fromkeys(("rho", "rho_e", "rho_1", "rho_2", "rho_p", "p_j"), "0.01")
SENSIBLE |= dict(n_l="12", l_c="3 m", subsoil="rigid")


def text_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def headline(page):
    return text_of(re.search(r'<p class="headline.*?</p>', page, re.DOTALL)[0])


def by_code(page):
    return {code: text_of(item) for code, item in re.findall(r'data-code="(.*?)">(.*?)</li>', page, re.DOTALL)}


@pytest.fixture
def ask(client):
    return lambda path=NZ, **changes: client.get(path, query_string=JOINT | changes).text


@pytest.mark.parametrize("code", code_ids())
def test_every_clause_has_a_form_that_gives_the_result_of_its_function(client, code):
    for name, clause in find_code(code).clauses.items():
        typed, arguments = {}, {}
        for key, parameter in clause.parameters.items():
            if parameter.kind:
                text = SENSIBLE.get(key, parameter.kind.example)
                arguments[key] = [text, text] if parameter.is_list else text
                typed[key] = f"{text} + {text}" if parameter.is_list else text
            else:
                arguments[key] = SENSIBLE.get(key, parameter.choices[-1])
                typed[key] = as_typed(arguments[key])
        page = client.get(f"/clause/{code}/{name}", query_string=typed).text
        inputs = re.findall(r'<(?:input|select) name="(.*?)"', page)
        assert inputs[: len(typed)] == list(typed) and len(inputs) == len(set(inputs)), name
        row = Row(clause.function(**arguments), SI)
        assert headline(page).startswith(row.result.status.replace("-", " ")), name
        assert all(part in headline(page) for part in (row.ratio, row.demand, row.capacity)), name
        assert 'class="derivation"' in page, name
        if row.demand and any(one.kind and not one.is_list for one in clause.parameters.values()):
            assert "<svg" in page or "No plot" in page, name


def test_the_search_finds_what_the_command_does(client, cli):
    listed = json.loads(cli("clauses", "ACI", "joint", "shear", "--json").out)["clauses"]
    found = re.findall(r'href="/clause/(.*?)/(.*?)"', client.get("/clauses?words=ACI+joint+shear").text)
    assert found == [(one["code"], one["name"]) for one in listed] != []
    assert "No clause matches" in client.get("/clauses?words=zzz").text


def test_a_link_from_an_earlier_run_is_found_by_the_search(client):
    page = client.get("/clauses", query_string={"words": f"http://127.0.0.1:1/0ld{NZ}?fc=25+MPa#answer"}).text
    assert re.findall(r'href="(/clause/.*?)"', page) == [f"{NZ}?fc=25+MPa"]


def test_each_code_is_worked_on_the_same_inputs_and_one_governs(ask):
    # By hand: 1.5 √25 × 600 × 600 = 2700 kN.
    codes = by_code(ask())
    assert "0.74 pass" in codes["nzs3101-1982"] and "2000 kN against 2700 kN" in codes["nzs3101-1982"]
    assert f"{aci318_89.joint_shear(**JOINT).utilisation:.2f} fail" in codes["aci318-89"]
    ratios = {code: float(re.search(r"(\d\.\d\d) (pass|fail)", text)[1]) for code, text in codes.items()}
    assert [code for code, text in codes.items() if "governs" in text] == [max(ratios, key=ratios.get)]


def test_an_input_that_only_other_codes_take_reaches_them(ask):
    confined = aci318_89.joint_shear(**JOINT, confined="four faces")
    assert f"{confined.utilisation:.2f} pass" in by_code(ask(**{"aci318-89.confined": "four faces"}))["aci318-89"]


def test_a_code_that_lacks_an_input_is_not_checked(client):
    page = client.get("/clause/aij-1999/joint_hoops?b_c=600mm&j_b=500mm&A_jh=2000mm2").text
    assert re.search("not checked .* Give fc(,| and) fyh", by_code(page)["aci318-89"])


def test_no_default_stands_in_for_a_given_input_that_another_code_defines_differently(ask):
    today = "/clause/aci318-19/joint_shear"
    assert re.search("not checked .* Give this code's own confined", by_code(ask(today, confined="false"))["aci318-89"])
    assert " fail " in by_code(ask(today, confined="false", **{"aci318-89.confined": "no"}))["aci318-89"]


@pytest.mark.parametrize("name", ["R", "Z"])
def test_a_factor_is_never_carried_to_another_code_by_its_letter(name):
    form = Form(find_code("nzs1170-2004").clauses["seismic_coefficient"], {name: "1.3"}, ())
    namesakes = [call for call in form.others if name in call.fields]
    assert form.own.texts == {name: "1.3"}
    assert namesakes and all(call.texts == {} for call in namesakes)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (dict(fc="25"), "Correct fc"),
        (dict(fc=""), "Give fc"),
        (dict(V_jh=""), "Give V_jh"),
        (dict(V_jh="nan kN"), "Correct V_jh"),
        (dict(e="2 m"), "outside the column"),
        (dict(Vjh="9000 kN"), "'Vjh' in the link is not an input"),
        (dict(basis="lenient"), "neither"),
        (dict(caps="perhaps"), "neither"),
        ({"show-in": "cubits"}, "not one of"),
    ],
)
def test_bad_or_missing_input_is_never_a_pass(ask, changes, said):
    page = ask(**changes)
    assert headline(page).startswith("not checked") and said in headline(page)
    assert "verdict pass" not in page


def test_a_refusal_is_shown_at_the_input_that_it_blames(ask):
    assert re.findall(r'data-fault-of="(.*?)"', ask(e="2 m")) == ["e"]


def test_warnings_unconfirmed_marks_and_the_basis_are_shown(ask):
    [warning] = nzs3101_1982.joint_shear(**JOINT | dict(fc="120 MPa")).warnings
    assert f"Warning. {warning}" in by_code(ask("/clause/aci318-89/joint_shear", fc="120 MPa"))["nzs3101-1982"]
    assert f"{headline(page := ask(fc='120 MPa'))} Warning. {warning}" in text_of(page)
    assert "†" in headline(ask("/clause/nzs3101-2006/joint_shear")) and "†" not in headline(ask())
    measured = ask("/clause/aci318-89/joint_shear", basis="measured")
    assert "Not the design basis" in measured and "Not the design basis" not in ask()
    assert Row(aci318_89.joint_shear(**JOINT, basis="measured"), SI).capacity in headline(measured)
    assert "449.6 kip" in headline(ask(**{"show-in": "us"}))  # 2000 kN / 4.448


def test_the_plot_is_against_the_input_and_range_that_are_chosen(ask):
    page = ask(**{"plot-against": "h_c", "plot-from": "1 m", "plot-to": "3 m"})
    assert ">h_c (mm)<" in page and ">3000<" in page and "No plot" not in page
    assert "Give both ends" in ask(**{"plot-against": "e"})
    assert "From: &#39;1 kN&#39; is a force" in ask(**{"plot-from": "1 kN"})
    assert "outside the column" in ask(**{"plot-against": "e", "plot-from": "0 m", "plot-to": "1 m"})


def test_the_plotted_capacity_is_the_clauses_own(monkeypatch):
    def work(**changes) -> Result:
        return nzs3101_1982.joint_shear(**JOINT | changes)

    monkeypatch.setattr(clause_charts, "chart_figure", lambda chart, _: chart)
    plotted = clause_charts.Plotted(clause_of(nzs3101_1982.joint_shear).info, work)
    [chart] = clause_charts.clause_plots([plotted], "fc", (STRESS(20), STRESS(50)), 25, SI).figures
    capacity, demand, given = chart.series
    assert capacity.y == pytest.approx(1.5 * np.sqrt(capacity.x) * 600 * 600)
    assert set(demand.y) == {2e6} and (given.x, given.y) == (25, pytest.approx(2.7e6))


def test_what_is_typed_stays_text(client, ask):
    markup = '"><b id=x>{{7*7}}'
    keys = ("fc", "roof", "basis", "plot-against", "plot-to", markup)
    pages = [ask(**{key: markup}) for key in keys]
    pages += [client.get(path).text for path in (f"/clauses?words={markup}", f"/clause/{markup}/x")]
    assert all("<b id=x>" not in page and "{{7*7}}" in page for page in pages)

"""What one code's inputs may and may not do to the verdict of another."""

import html
import re

import pytest

from codecheck.checking.codes import all_clauses, find_clause
from codecheck.web.forms import Form

JOINT = dict(fc="30 MPa", b_c="500 mm", h_c="500 mm", b_w="400 mm", V_jh="1000 kN")
BEAM = dict(fc="30 MPa", b_w="400 mm", d="600 mm", A_v="157 mm2", fyh="400 MPa", s="150 mm", V_u="345 kN")
ACI_JOINT, AIJ_JOINT = "/clause/aci318-19/joint_shear", "/clause/aij-1999/joint_shear"


def rows_of(page):
    return dict(re.findall(r'data-code="(.*?)">(.*?)</li>', html.unescape(page), re.DOTALL))


def verdicts(page):
    return {code: re.search('class="verdict (.*?)"', row)[1] for code, row in rows_of(page).items()}


@pytest.fixture
def get(client):
    return lambda path, inputs=None: client.get(path, query_string=inputs).text


def test_one_codes_concrete_shear_does_not_pass_another(get):
    path, given = "/clause/aci318-19/member_shear", BEAM | dict(V_c="218 kN")
    assert "Give this code's own V_c" in rows_of(get(path, given))["nzs3101-2006"]
    # By hand: 0.75 (161 + 157 × 400 × 600 / 150 / 1000) = 309 kN, which is less than 345 kN.
    found = verdicts(get(path, given | {"nzs3101-2006.V_c": "161 kN"}))
    assert (found["aci318-19"], found["nzs3101-2006"]) == ("pass", "fail")


def test_no_figure_that_a_code_works_out_is_shared_by_any_clause():
    fields = (one for clause in all_clauses() for one in Form(clause, {}, ()).own.fields.values())
    shared = {one.parameter.name for one in fields if len(one.codes) > 1}
    worked_out = "V_c V_s V_n V_a V_max V_flex V_col M_n M_b M_col M_face M_hog M_sag M_same P_p Q_e Q_u W W_i c"
    assert shared.isdisjoint(f"{worked_out} phi phi_ow omega rho_req delta delta_u live_share".split())
    assert shared >= {"fc", "fy", "fpu", "b_w", "V_u", "M_u", "V_jh"}


def test_a_default_choice_gives_no_pass_once_an_input_that_the_code_cannot_take_is_changed(get):
    plain = get(ACI_JOINT, JOINT | dict(roof="false", e="0 m", metric="true"))
    assert verdicts(plain)["aij-1999"] == "pass" and "shape = exterior" in rows_of(plain)["aij-1999"]
    roof = JOINT | dict(roof="true")
    assert "does not take roof, so choose its own shape" in rows_of(get(ACI_JOINT, roof))["aij-1999"]
    assert verdicts(get(ACI_JOINT, roof | dict(shape="knee")))["aij-1999"] == "fail"
    assert verdicts(get(ACI_JOINT, roof | dict(shape="exterior", transverse_beams="false")))["aij-1999"] == "pass"
    assert verdicts(get(AIJ_JOINT, JOINT))["aci318-19"] == "pass"
    assert verdicts(get(AIJ_JOINT, JOINT | dict(shape="knee")))["aci318-19"] == "not-checked"


def test_each_codes_link_opens_a_page_with_the_same_verdicts(get):
    page = get(ACI_JOINT, JOINT | dict(roof="true", V_jh="1100 kN"))
    assert verdicts(page)["aci318-19"] == "fail"
    for row in rows_of(page).values():
        assert verdicts(get(re.search('href="(.*?)"', row)[1])) == verdicts(page)


def test_every_link_of_every_clause_gives_each_code_the_same_clause_and_inputs():
    def inputs(form):
        return {call.clause: call.texts for call in (form.own, *form.others)}

    for clause in all_clauses():
        empty = Form(clause, {}, ())
        form = Form(clause, {one.key: one.key for one in (*empty.own.fields.values(), *empty.extra)}, ())
        for call in form.others:
            opened = Form(call.clause, form.asked_of(call.clause), ())
            assert inputs(opened) == inputs(form) and not opened.faults


def test_the_clauses_that_a_link_names_stay_in_the_form_and_must_exist(get):
    path = "/clause/aij-1990/member_shear"
    assert 'name="other-clauses" value="aci318-19/wall_shear"' in get(path, {"other-clauses": "aci318-19/wall_shear"})
    assert "not a clause on this topic" in get(path, {"other-clauses": "aci318-19/joint_shear"})


def test_a_hint_suits_its_field():
    fields = Form(find_clause("aci318-19", "wall_shear"), {}, ()).own.fields
    hints = [fields[name].hint for name in ("fyh", "rho_h", "t_w")]
    assert hints == ["such as 400 MPa", "such as 0.0025", "a length"]


def test_a_link_that_repeats_a_key_is_refused_even_when_it_is_pasted(client, get):
    link = f"{ACI_JOINT}?fc=30MPa&fc=20MPa"
    assert client.get(link).status_code == 400 and "more than once" in get(link)
    assert link in html.unescape(get("/clauses", {"words": link}))


def test_an_unknown_key_is_explained_once(get):
    page = get(ACI_JOINT, JOINT | dict(Vjh="1 kN"))
    assert page.count("is not an input") == 1 and set(verdicts(page).values()) == {"not-checked"}


def test_a_plot_never_drops_a_sign_without_saying_so(get):
    against = JOINT | {"plot-against": "V_jh"}
    assert "From: only the size of V_jh matters" in get(ACI_JOINT, against | {"plot-from": "-500 kN"})
    assert "plotted as positive" in get(ACI_JOINT, against | dict(V_jh="-1000 kN"))
    assert "plotted as positive" not in get(ACI_JOINT, against)


def test_a_code_that_cannot_take_an_overturning_moment_does_not_pass_without_it(get):
    given = dict(fc="30 MPa", fy="400 MPa", A_g="250000 mm2", A_st="4000 mm2", P_u="2000 kN", z="4 m")
    for M_u, text in (("15000 kNm", "does not take M_u"), ("0 kNm", "verdict pass")):
        assert text in rows_of(get("/clause/aci318-89/boundary_axial_load", given | dict(M_u=M_u)))["aci318-19"]


def test_axial_tension_needs_the_other_codes_own_concrete_shear(get):
    given = dict(fc="30 MPa", b_w="400 mm", d="600 mm", A_v="157 mm2", s="150 mm", fyh="400 MPa", V_u="380 kN")
    given |= dict(A_s="2000 mm2", shear_span="1.5 m", sigma_0="-4 MPa")
    assert "does not take sigma_0" in rows_of(get("/clause/bsl-1981/ultimate_shear", given))["aci318-89"]

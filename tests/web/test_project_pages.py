import html
import os
import re
import shutil
import threading

import pytest

import codecheck
from codecheck.web import project_pages, watch
from codecheck.web.faults import placed
from codecheck.web.routes import application

HOLDS = {'"nzs3101-1982", "aci318-89", "aij-1990"': '"nzs3101-1982"'}
SHEAR = "/project/result?element=J1&code=nzs3101-1982&topic=joint-shear"


@pytest.fixture
def opened(eventually):
    """Opens a project, and gives a call that returns any page once the check is done."""

    def open_project(path):
        client = application(path).test_client()

        def settled(address="/project"):
            eventually(lambda: client.get("/project/state").text.startswith("checked"))
            return html.unescape(client.get(address).text)

        settled.client = client
        return settled

    return open_project


def test_the_page_says_all_that_check_does_and_every_derivation_opens(opened, joint_file, cli):
    path = joint_file({'"30 MPa"': '"45 MPa"', '"1500 kN"': '"2900 kN"'})
    get, checks = opened(path), codecheck.check(codecheck.load(path))
    page, printed = get(), cli("check", path).out.splitlines()
    assert re.findall('<tr><td><span class="verdict (.*?)"', page) == [result.status for result in checks]
    assert page.count("</a> †") == sum(" †" in line for line in printed) > 0
    explanations = [line.strip() for line in printed if line.startswith("    ")]
    assert {text.split()[0] for text in explanations} >= {"Would", "Give"}
    warnings = {text for result in checks for text in result.warnings}
    assert warnings and all(text in page for text in (*explanations, *warnings))
    assert f"{len(checks.left)} requirements are left" in page
    links = re.findall('href="(/project/result.*?)"', page)
    for link, result in zip(links, checks, strict=True):
        assert re.findall('class="headline (.*?)"', get(link)) == [result.status]


def test_the_list_is_filtered_and_paged_but_the_verdict_is_the_whole_projects(opened, joint_file, monkeypatch):
    monkeypatch.setattr(project_pages, "_ON_A_PAGE", 4)
    path = joint_file({'"1500 kN"': '"2900 kN"'})
    get, checks = opened(path), codecheck.check(codecheck.load(path))
    passes = sum((result.status, result.code) == ("pass", "nzs3101-1982") for result in checks)
    page = get("/project?status=pass&words=j1+NZS")
    assert f"of {passes}, worst first" in page and "headline fail" in page
    assert "Results 5 to 8" in get("/project?page=2") and f"to {len(checks)} of" in get("/project?page=999")
    assert "no such result" in get(SHEAR.replace("J1", "J2"))


def test_no_verdict_or_report_is_given_while_a_check_runs_nor_after_a_save_during_it(opened, joint_file, monkeypatch):
    get = opened(joint_file(HOLDS))
    assert "1500 kN" in get()
    reached, resume = threading.Event(), threading.Event()

    def held_check(project):
        reached.set()
        resume.wait(60)
        return codecheck.check(project)

    monkeypatch.setattr(watch, "check", held_check)
    joint_file(HOLDS | {"1500 kN": "1600 kN"})
    for address in ("/project", SHEAR):
        page = get.client.get(address).text
        assert "Checking the project" in page and 'class="verdict' not in page
    assert get.client.get("/project/report.pdf").status_code == 409
    assert reached.wait(60)
    joint_file(HOLDS | {"1500 kN": "9000 kN"})
    resume.set()
    assert "9000 kN" in get() and "1600 kN" not in get()


def test_a_save_is_noticed_even_if_the_drive_gives_it_the_same_time(opened, joint_file, monkeypatch):
    path = joint_file(HOLDS)
    first, stat = path.stat(), type(path).stat
    monkeypatch.setattr(type(path), "stat", lambda self, **more: first if self == path else stat(self, **more))
    monkeypatch.setattr(watch, "_COARSEST_CLOCK", 600)
    get = opened(path)
    assert "1500 kN" in get()
    joint_file(HOLDS | {"1500 kN": "9500 kN"})
    assert "9500 kN" in get()


def test_a_schedule_is_watched_even_before_it_exists(opened, joint_file, tmp_path):
    get = opened(joint_file(HOLDS, '[schedules]\njoint = "more.csv"'))
    assert "more.csv: cannot be read" in get() and "verdict pass" not in get()
    for shear in ("1234 kN", "4321 kN"):
        (tmp_path / "more.csv").write_text(f"name,like,shear\nJ2,J1,{shear}\n")
        assert shear in get()
    os.remove(tmp_path / "more.csv")
    assert "cannot be read" in get() and "verdict pass" not in get()
    assert "has errors" in get("/project/report.pdf")


def test_a_model_file_is_watched(opened, checkout, tmp_path):
    model = tmp_path / "frame.e2k"
    model.write_text("not a model")
    (tmp_path / "p.toml").write_text(
        'format = 1\n[project]\ntitle = "T"\ncodes = ["aci318-19"]\n[building.B]\nmodel = { file = "frame.e2k" }\n'
    )
    get = opened(tmp_path / "p.toml")
    assert "frame.e2k" in get() and "Results 1 to" not in get()
    shutil.copy(checkout / "examples/two-storeys.e2k", model)
    assert "Results 1 to" in get()


def test_a_report_is_withheld_if_the_project_changes_while_it_is_written(opened, joint_file, monkeypatch):
    def write_slowly(checks, path):
        joint_file(HOLDS | {"1500 kN": "9000 kN"})
        path.write_bytes(b"%PDF")
        return path

    monkeypatch.setattr(project_pages, "write_report", write_slowly)
    assert "changed while" in opened(joint_file(HOLDS))("/project/report.pdf")


def test_a_fault_of_the_program_replaces_the_results(opened, joint_file, monkeypatch, caplog):
    monkeypatch.setattr(watch, "check", lambda _: 1 / 0)
    assert "could not be checked" in opened(joint_file())() and "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ('"1500 kN"', '"1500 kM"', 'shear = "1500 kM"'),
        ('"30 MPa"', '"30"', 'C30 = { fc = "30" }'),
        ('"1500 kN"', "1500 kN", "shear = 1500 kN"),
        ('b = "400 mm"', "", "[section.beam]"),
        ('"5-D20"', '"many"', "bars = ["),
    ],
)
def test_an_error_is_shown_with_its_line(joint_file, old, new, line):
    path = joint_file({old: new})
    with pytest.raises(codecheck.InputError) as raised:
        codecheck.load(path)
    assert placed(list(raised.value.faults), str(path), path.read_bytes())[0].line == line


def test_a_derivation_shows_the_doubts_and_warnings_about_its_element(opened, joint_file):
    assert 'id="doubts"' not in opened(joint_file())(SHEAR)
    path = joint_file({'"1500 kN"': '"1500 N"', '"30 MPa"': '"45 MPa"'})
    checks, page = codecheck.check(codecheck.load(path)), opened(path)(SHEAR)
    doubts = [text for result in checks if result.topic == "input" for text in result.notes]
    warnings = [text for result in checks if result.element == "J1" for text in result.warnings]
    assert doubts and warnings and all(text in page.replace("\u00a0", " ") for text in (*doubts, *warnings))
    assert page.index('id="doubts"') < page.index('class="headline')

import http.server
import re
import sys
import threading
import warnings
from html.parser import HTMLParser

import pdfplumber
import pytest

import codecheck
from codecheck import InputError, ReportWarning

MM = 72 / 25.4
MARKUP = "<b id=x>&amp;{{7*7}}</b><script>window.ran=1</script>"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


def text_of(path):
    with pdfplumber.open(path) as pdf:
        return "\n".join(page.extract_text() for page in pdf.pages)


@pytest.fixture(scope="module")
def checks(joint_project):
    job = f'title = "Ōtaki <i>frame</i>"\njob = "J-77"\ndesigned = "A. Rātā"\nnotes = "{"w" * 300}"'
    return codecheck.check(joint_project({'title = "Test frame"': job}), ["aci318-89", "aij-1990"])


@pytest.fixture(scope="module", params=[("A4", 210, 297), ("Letter", 215.9, 279.4)], ids=lambda paper: paper[0])
def printed(request, checks, tmp_path_factory):
    paper, *size = request.param
    with pdfplumber.open(codecheck.write_report(checks, tmp_path_factory.mktemp("pdf") / "r.pdf", paper=paper)) as pdf:
        yield pdf, [page.extract_text() for page in pdf.pages], size


def test_the_first_page_has_the_job_and_the_worst_result_first(printed):
    _, (first, *_), _ = printed
    for words in ("Ōtaki <i>frame</i>", "J-77", "A. Rātā"):
        assert words in first
    assert re.search("designed.*checked", first, re.IGNORECASE)
    assert re.search(r"1500 kN +1296 kN +1\.16", next(line for line in first.splitlines() if line.startswith("J1")))


def test_the_working_holds_the_numbers(printed, checks):
    working = " ".join(" ".join(printed[1][1:]).split())
    for code in ("aci318-89", "aij-1990"):
        for step in checks.find("J1", "joint-shear", code).steps:
            assert step.result in working, step
    assert "Would pass" in working


def test_every_page_is_numbered_and_names_its_source(printed, checks):
    _, texts, _ = printed
    for n, text in enumerate(texts, 1):
        assert f"Page {n} of {len(texts)}" in text
        assert checks.project.digest[:16] in text
        assert codecheck.__version__ in text


def test_bookmarks_lead_to_each_part(printed):
    titles = {title for _, title, *_ in printed[0].doc.get_outlines()}
    assert {"1 Conclusion", "Materials and sections", "Joint J1", "ACI 318-89: J1"} <= titles


def test_nothing_lies_outside_the_margins(printed):
    pdf, _, (width, height) = printed
    for page in pdf.pages:
        assert (page.width / MM, page.height / MM) == pytest.approx((width, height), abs=0.1)
        for mark in (*page.chars, *page.lines, *page.curves):
            assert 19 < mark["x0"] / MM <= mark["x1"] / MM < width - 14, (page, mark.get("text"))
            assert 6 < mark["top"] / MM <= mark["bottom"] / MM < height - 6, (page, mark.get("text"))


def test_japanese_prints_or_the_font_is_named(joint_project, tmp_path):
    found = codecheck.check(joint_project({"Test frame": "柱梁接合部"}), "nzs4203-1984")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        text = text_of(codecheck.write_report(found, tmp_path / "r.pdf", detail="summary"))
    assert "柱梁接合部" in text or any("Noto Sans CJK" in str(warning.message) for warning in caught)


def test_a_letter_that_no_font_has_is_reported(joint_project, tmp_path):
    (tmp_path / "report.html").write_text("<p>{{ job.title }}</p>")
    found = codecheck.check(joint_project({"Test frame": "\U0010fffd"}), "nzs4203-1984")
    with pytest.warns(ReportWarning, match="install Noto"):
        codecheck.write_report(found, tmp_path / "r.pdf", templates=tmp_path)


@pytest.fixture
def server():
    """The address of a loopback server, and the paths that were asked of it."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as listening:
        threading.Thread(target=listening.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{listening.server_port}", asked
        listening.shutdown()


@pytest.mark.parametrize("escaped", [True, False], ids=["built-in template", "template that forgets to escape"])
def test_the_renderer_fetches_nothing_that_a_project_names(joint_tables, tmp_path, server, escaped):
    address, asked = server
    local = tmp_path / "local.css"
    local.write_text("p::after { content: 'stylesheet-loaded' }")
    tables = joint_tables()
    tables["project"]["notes"] = (
        f'<img src="{address}/a.png"><link rel="stylesheet" href="{address}/b.css">'
        f'<link rel="stylesheet" href="{local.as_uri()}"><link rel="attachment" href="{local.as_uri()}"><p>end</p>'
    )
    (tmp_path / "report.html").write_text("{{ job.notes | safe }}")
    found = codecheck.check(codecheck.load(tables), "nzs4203-1984")
    path = codecheck.write_report(found, tmp_path / "r.pdf", detail="summary", templates=None if escaped else tmp_path)
    assert asked == []
    assert "stylesheet-loaded" not in text_of(path)
    assert ("<img" in text_of(path)) == escaped
    with pdfplumber.open(path) as pdf:
        assert "EmbeddedFiles" not in str(pdf.doc.catalog)


@pytest.mark.parametrize("kind", ["report", "comparison", "sweep"])
def test_names_stay_text_in_one_self_contained_file(joint_project, tmp_path, kind):
    edits = {"Test frame": MARKUP, "[joint.J1]": f'[joint."{MARKUP}"]\nnotes = "{MARKUP}"'}
    edits |= {"C30 =": f'"{MARKUP}" =', '"C30"': f'"{MARKUP}"', "G275 =": f'"{MARKUP}" =', '"G275"': f'"{MARKUP}"'}
    project = joint_project(edits | {"section.beam": f'section."{MARKUP}"', '["beam"]': f'["{MARKUP}"]'})
    path = tmp_path / "r.html"
    if kind == "report":
        codecheck.write_report(codecheck.check(project), path, detail="full")
    elif kind == "comparison":
        codecheck.write_comparison(codecheck.compare(project), path)
    else:
        swept = codecheck.sweep(project, f"concrete.{MARKUP}.fc", "20MPa:40MPa:2", topics="joint-shear")
        codecheck.write_comparison(swept, path)
    page = Page(path)
    assert MARKUP in page.text
    assert "<script>window.ran" not in path.read_text(encoding="utf-8")
    anchors = {f"#{attributes.get('id')}" for _, attributes in page.tags}
    assert "#x" not in anchors
    for _, attributes in page.tags:
        for link in filter(None, map(attributes.get, ("src", "href", "xlink:href"))):
            assert link in anchors or link.startswith("data:")


def test_detail_and_units_change_what_is_shown(checks, tmp_path):
    def shown(**options):
        return Page(codecheck.write_report(checks, tmp_path / "r.html", **options)).text

    assert len(shown(detail="summary")) < len(shown(detail="governing")) <= len(shown(detail="full"))
    assert "291.4 kip" in shown(units="us")
    assert "132.2 tf" in shown(units="kgf")


@pytest.mark.parametrize("options", [dict(detail="all"), dict(paper="A3"), dict(units="cgs"), dict(templates="absent")])
def test_a_bad_option_writes_nothing(checks, tmp_path, options):
    with pytest.raises(InputError, match=next(iter(options.values()))):
        codecheck.write_report(checks, tmp_path / "r.html", **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.filterwarnings("default")
def test_without_pango_the_command_says_how_to_get_it_and_writes_html(cli, joint_file, tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library libpango-1.0-0')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr("codecheck.report.rendering.find_browser", lambda: None)
    status, out, err = cli("report", joint_file(), "-o", tmp_path / "r.pdf")
    assert (status, (tmp_path / "r.pdf").exists(), "r.html" in out, "advice" in out) == (0, False, True, False)
    assert all(words in err for words in ("apt install", "brew install", "Windows"))
    assert "1296 kN" in Page(tmp_path / "r.html").text


def test_the_results_sort_and_filter_in_a_browser(browser, joint_project, tmp_path):
    extra = '[joint.J10]\nlike = "J1"\nshear = "90 kN"\n[joint.J2]\nlike = "J1"\nshear = "12000 kN"'
    found = codecheck.check(joint_project({"Test frame": MARKUP}, extra))
    browser.get(codecheck.write_report(found, tmp_path / "r.html", detail="summary").as_uri())
    headers = browser.find_elements("css selector", "#all-results th")
    titles = [header.get_attribute("textContent") for header in headers]

    def column(title):
        script = """return [...document.querySelectorAll('#all-results tbody tr')]
            .filter(row => row.offsetParent).map(row => row.cells[arguments[0]].textContent.trim())"""
        return browser.execute_script(script, titles.index(title))

    assert browser.execute_script("return window.ran") is None
    assert len(column("Element")) == len(found)
    for descending in (False, True):
        headers[titles.index("Ratio")].click()
        ratios = [float(text.replace("∞", "inf")) for text in column("Ratio") if text]
        assert ratios == sorted(ratios, reverse=descending)
    headers[titles.index("Element")].click()
    assert list(dict.fromkeys(column("Element"))) == ["J1", "J2", "J10"]

    browser.find_element("id", "search").send_keys("j2 ACI 318-89")
    assert len(column("Code")) == sum((r.element, r.code) == ("J2", "aci318-89") for r in found)
    browser.find_element("xpath", "//select[@id='status']/option[.='fail']").click()
    failed = sum((r.element, r.code, r.status) == ("J2", "aci318-89", "fail") for r in found)
    assert column("Verdict") == ["fail"] * failed != []
    assert browser.find_element("id", "shown").text == f"{failed} of {len(found)}"


def test_a_long_name_stays_on_one_line_of_its_schedule(joint_project, tmp_path):
    name = "two-storeys/J12 at Penthouse"
    project = joint_project(extra=f'[joint."{name}"]\nlike = "J1"\n')
    with pdfplumber.open(codecheck.write_report(codecheck.check(project), tmp_path / "a.pdf", detail="summary")) as pdf:
        assert any(re.search(f"^{name} column", page.extract_text(), re.MULTILINE) for page in pdf.pages)

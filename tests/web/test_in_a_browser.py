"""Uses the worksheet as a person would, in Chromium."""

import base64
import io
from urllib.parse import urlencode

import pdfplumber
import pytest

ENTER, TAB, BACKSPACE = "\ue007", "\ue004", "\ue003"
JOINT = dict(fc="25 MPa", b_c="600 mm", h_c="600 mm", b_w="400 mm", V_jh="2000 kN")
WORKED = f"clause/nzs3101-1982/joint_shear?{urlencode(JOINT)}"  # by hand: 1.5 √25 × 600 × 600 = 2700 kN
MARKUP = "<img id=x src=x onerror=window.ran=1>"
# The reply to the next question is held back until `release` is called, whether or not the page has given it up.
HOLD_A_REPLY = """
const real = window.fetch;
window.fetch = async (address, options) => {
  if (!options.headers) return real(address, options);
  window.fetch = real;
  const reply = await real(address, { headers: options.headers });
  const text = await reply.text();
  await new Promise((resolve) => (window.release = resolve));
  return { headers: reply.headers, text: async () => text };
};"""


class Page:
    def __init__(self, browser, address, eventually):
        self.browser, self.address, self.eventually = browser, address, eventually

    def open(self, path):
        self.browser.get(self.address + path)

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def text(self, selector):
        """The words that can be seen."""
        script = "return document.querySelector(arguments[0])?.innerText ?? ''"
        return " ".join(self.browser.execute_script(script, selector).split())

    def shows(self, words, selector=".headline"):
        return self.eventually(lambda: words in self.text(f"#answer:not([aria-busy]) {selector}"))

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def retype(self, name, text):
        field = self.find(f"[name='{name}']")
        field.send_keys(BACKSPACE * len(field.get_property("value")), text)


@pytest.fixture(scope="module")
def project(tmp_path_factory, checkout):
    """The starter project, and a call that saves it with one change."""
    path = tmp_path_factory.mktemp("worksheet") / "joint.toml"
    text = (checkout / "codecheck/cli/starters/joint.toml").read_text(encoding="utf-8")

    def save(old="", new=""):
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        return path

    return save


@pytest.fixture(scope="module")
def running(serving, project):
    with serving(project()) as running:
        yield running


@pytest.fixture
def page(browser, running, eventually):
    browser.set_window_size(1400, 900)
    yield Page(browser, running.address, eventually)
    # A script's error, a missing file, or a breach of the content security policy would be here.
    assert [entry["message"] for entry in browser.get_log("browser")] == []


def test_a_clause_is_found_worked_compared_and_restored_by_keyboard(page):
    page.open("clauses")
    page.eventually(lambda: page.browser.switch_to.active_element.get_attribute("name") == "words")
    page.press("nzs3101-1982 joint_shear", ENTER)
    page.shows("Give fc, b_c, h_c and b_w.")
    while page.browser.switch_to.active_element.get_attribute("name") != "fc":
        page.press(TAB)
    page.press(TAB.join(JOINT.values()))
    page.shows("PASS Ratio 0.74 2000 kN against 2700 kN")
    assert "600 mm × 600 mm" in page.text(".steps") and "fc (MPa)" in page.find(".plots svg").text
    assert "FAIL" in page.text("[data-code='aci318-89']")

    page.retype("V_jh", "2970 kN")
    page.shows("FAIL Ratio 1.10")
    page.find("[name='plot-against']").send_keys("h_c")
    page.shows("against h_c", ".plots")
    link, shown = page.browser.current_url, page.text("#answer")
    page.find("[data-code='aci318-89'] a").send_keys(ENTER)
    page.shows("2970 kN against")
    page.eventually(lambda: "ACI 318-89" in page.text(".kicker"))
    page.browser.get(link)
    assert page.text("#answer") == shown and page.find("[name='V_jh']").get_property("value") == "2970 kN"


def test_a_bad_unit_is_explained_beside_its_field_and_removes_every_verdict(page):
    page.open(WORKED)
    page.retype("fc", "25 kN")
    page.eventually(lambda: "is a force; give a stress" in page.text("#fault-fc"))
    assert page.find("[name='fc']").get_attribute("aria-invalid") == "true"
    assert "not checked" in page.text(".headline") and "PASS" not in page.text("main")
    page.retype("fc", "25 MPa")
    page.shows("PASS")
    assert page.text("#fault-fc") == ""


def test_a_late_answer_never_replaces_a_newer_one_and_the_old_verdict_is_void_meanwhile(page):
    page.open(WORKED)
    page.browser.execute_script(HOLD_A_REPLY)
    page.find("[name='V_jh']").send_keys(" ")
    page.eventually(lambda: page.browser.execute_script("return Boolean(window.release)"))
    assert "PASS" not in page.text("main")
    page.retype("V_jh", "5400 kN")
    page.shows("FAIL Ratio 2.00")
    page.browser.execute_async_script("release(); setTimeout(arguments[0], 100)")
    assert "FAIL Ratio 2.00" in page.text(".headline")


def test_saving_the_project_changes_the_verdict_and_an_error_replaces_it(page, project):
    project()
    page.open("")
    page.shows("PASS")
    project("sets = 5", "sets = 1")
    page.shows("FAIL")
    page.find("a[href*='nzs3101-1982'][href*='joint-hoops']").click()
    page.shows("Would pass", ".outcome")
    project('"480 mm"', '"480 mn2"')
    page.shows('hook_projection = "480 mn2"', ".faults")
    assert "FAIL" not in page.text("main") and "PASS" not in page.text("main")
    project()
    page.shows("PASS")


def test_the_pdf_is_downloaded_and_a_title_stays_text(page, project, tmp_path):
    project("Beam-column joint", MARKUP)
    page.open("")
    page.shows(MARKUP)
    assert page.browser.execute_script("return window.ran ?? document.getElementById('x')") is None
    page.browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    page.find("#report").send_keys(ENTER)
    page.eventually((tmp_path / "joint.pdf").exists)
    with pdfplumber.open(tmp_path / "joint.pdf") as pdf:
        assert MARKUP in pdf.pages[0].extract_text()


def test_a_worked_clause_prints_with_its_inputs_and_without_the_form(page):
    page.open(WORKED)
    with pdfplumber.open(io.BytesIO(base64.b64decode(page.browser.print_page()))) as pdf:
        text = pdf.pages[0].extract_text()
    assert all(words in text for words in ("fc = 25 MPa", "2000 kN against 2700 kN", "ACI 318-89"))
    assert "Copy link" not in text and "Basis and units" not in text


def test_a_narrow_window_needs_no_sideways_scrolling(page):
    narrow = {"width": 340, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    page.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", narrow)
    for path in (WORKED, "clauses?words=joint", "", "project/result?element=J1&code=aci318-89&topic=joint-shear"):
        page.open(path)
        assert page.browser.execute_script("return document.documentElement.scrollWidth") <= 340, path
    page.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_ctrl_c_exits_cleanly_and_the_page_drops_its_verdict(browser, serving, eventually):
    with serving() as running:
        page = Page(browser, running.address, eventually)
        page.open(WORKED)
        page.shows("PASS")
        status, out, err = running.press_ctrl_c()
    assert (status, out, len(err.splitlines())) == (0, "", 1)
    page.shows("not answering", ".stop")
    assert "PASS" not in page.text("main") and "2700" not in page.text("main")
    browser.get("about:blank")
    browser.get_log("browser")  # the refused connections are no other test's fault

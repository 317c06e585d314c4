import os
import sys
import tomllib
from pathlib import Path

import pdfplumber
import pytest

import codecheck
from codecheck.report import rendering

STARTER = tomllib.loads(Path("codecheck/cli/starters/joint.toml").read_text())
MM = 72 / 25.4


def checks(**job):
    return codecheck.check(codecheck.load(STARTER | {"project": STARTER["project"] | job}))


@pytest.mark.parametrize(("paper", "width", "code"), [("A4", 210, "nzs3101-1982"), ("Letter", 215.9, "aij-1990")])
def test_the_pdf_holds_the_numbers_inside_its_margins(tmp_path, paper, width, code):
    found = checks(codes=[code], title="Ōtaki <img src='x'>")
    with pdfplumber.open(codecheck.write_report(found, tmp_path / "r.pdf", paper=paper)) as pdf:
        texts = [page.extract_text() for page in pdf.pages]
        assert pdf.pages[0].width == pytest.approx(width * MM, abs=0.1)
        assert "1 Conclusion" in [title for _, title, *_ in pdf.doc.get_outlines()]
        for page in pdf.pages:
            assert all(20 * MM - 2 <= c["x0"] <= c["x1"] <= page.width - 15 * MM + 2 for c in page.chars)
    assert "Ōtaki <img src='x'>" in texts[0]
    assert f"{found.find('J1', 'joint-shear').capacity.magnitude:.0f} kN" in texts[0]
    assert all(
        f"Page {n} of {len(texts)}" in text and found.project.digest[:16] in text for n, text in enumerate(texts, 1)
    )


def test_the_renderer_reads_no_file_and_names_a_missing_font(tmp_path):
    (tmp_path / "extra.css").write_text("p::after { content: 'fetched' }")
    with pytest.warns(codecheck.ReportWarning, match="Noto Sans CJK"):
        pdf = rendering._through_weasyprint(
            f"<link rel=stylesheet href='{(tmp_path / 'extra.css').as_uri()}'><p>text \U0010fffd</p>"
        )
    (tmp_path / "r.pdf").write_bytes(pdf)
    with pdfplumber.open(tmp_path / "r.pdf") as opened:
        assert "fetched" not in opened.pages[0].extract_text()


def test_without_pango_or_a_browser_the_html_is_written(tmp_path, monkeypatch):
    monkeypatch.setattr(rendering, "find_browser", lambda: None)
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.warns(codecheck.ReportWarning, match="brew install pango"):
        assert codecheck.write_report(checks(), tmp_path / "r.pdf") == tmp_path / "r.html"


def test_a_failed_write_leaves_the_old_report(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "r.html").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(codecheck.InputError, match="No space"):
        codecheck.write_report(checks(), tmp_path / "r.html")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]

"""Remakes the pictures of the README and the tutorial. Run `python -m docs.write_pictures` from the top folder."""

import contextlib
import shutil
import tempfile
from pathlib import Path

import pdfplumber
from PIL import Image

from tests.walkthrough import follow, run_plain_commands

DOCS = Path(__file__).resolve().parent
MARGIN = 6  # points


def place(page, words):
    (found,) = page.search(words, regex=False)
    return found


def page_with(file, words):
    return next(page for page in pdfplumber.open(file).pages if page.search(words, regex=False))


def save(page, name, left, top, right, bottom, dots_per_inch=120):
    box = (left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN)
    # Drawn at its final size, a picture loses thin rules and the stems of some letters.
    large = page.crop(box).to_image(resolution=4 * dots_per_inch, antialias=True).original
    large.reduce(4).quantize(256, Image.Quantize.FASTOCTREE).save(DOCS / name, optimize=True)


def write_pictures():
    """Cut each picture from a PDF in the current folder, between words that are printed round it."""
    page = pdfplumber.open("building.pdf").pages[0]
    save(page, "report-page.png", 45, 30, page.width - 35, place(page, "Elevation of line")["bottom"] + MARGIN, 90)

    page = page_with("joint.pdf", "21.6.2 Hoops in the joint")
    heading = place(page, "21.6.2 Hoops in the joint")
    verdict = next(found for found in page.search("PASS") if found["top"] > heading["top"])
    save(page, "pictures/calculation.png", heading["x0"], heading["top"], page.width - 42, verdict["bottom"])

    page = pdfplumber.open("sweep.pdf").pages[0]
    caption = place(page, "J1: joint-shear")
    top = place(page, "plotted.")["bottom"] + 2 * MARGIN
    save(page, "pictures/sweep.png", caption["x0"], top, page.width / 2, caption["top"] - MARGIN)

    page = pdfplumber.open("project.pdf").pages[0]
    caption, top = place(page, "Elevation of line"), place(page, "Detailing and other limits")["top"]
    save(page, "pictures/elevation.png", caption["x0"] + 2, top, page.width - 42, caption["bottom"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(DOCS.parent / "examples", "examples")
        follow((DOCS / "tutorial.md").read_text(encoding="utf-8"))
        run_plain_commands("codecheck report examples/building.toml -o building.pdf")
        write_pictures()

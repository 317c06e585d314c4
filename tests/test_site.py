"""How the manual's pages are readied for Sphinx. `make docs` builds the site itself, and fails on any warning."""

import runpy

import pytest

PAGES = {
    "README.md": "# Project\n[Manual](docs/README.md)\n",
    "examples/joint.toml": "format = 1  # [not a link](nowhere.md)\n",
    "docs/README.md": "# Manual\n## Learn\n| [First job](guides/job.md) | See [more](more.md) |\n## Other\n",
    "docs/more.md": "# More\n",
    "docs/picture.png": "PNG",
    "docs/guides/job.md": "[a](../../examples) [b](../../README.md#project) [c](../README.md) ![d](../picture.png) "
    "[e](#here) [f](https://example.org) `x[0](y)`",
}


@pytest.fixture
def readied(checkout, tmp_path):
    def write(changes):
        for name, text in (PAGES | changes).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        site = tmp_path / "site"
        runpy.run_path(checkout / "docs/build_site.py")["Source"](tmp_path, site).write()
        return {path.relative_to(site).as_posix(): path.read_text() for path in site.rglob("*") if path.is_file()}

    return write


def test_a_link_out_of_the_manual_leads_to_a_page_that_shows_its_target(readied):
    pages = readied({})
    assert pages["guides/job.md"] == (
        "[a](../files/examples.md) [b](../files/README.md#project) [c](../index.md) ![d](../picture.png) "
        "[e](#here) [f](https://example.org) `x[0](y)`"
    )
    assert "[Manual](../index.md)" in pages["files/README.md"]
    assert "(examples/joint.toml.md)" in pages["files/examples.md"]
    assert PAGES["examples/joint.toml"] in pages["files/examples/joint.toml.md"]
    assert pages["picture.png"] == "PNG"


def test_the_index_gives_the_navigation(readied):
    assert ":caption: Learn\n\nFirst job <guides/job.md>\n```" in readied({})["index.md"]


def test_a_broken_link_stops_the_build(readied):
    with pytest.raises(SystemExit, match=r"more\.md: the link to \.\./examples/gone\.toml is broken"):
        readied({"docs/more.md": "[gone](../examples/gone.toml)"})

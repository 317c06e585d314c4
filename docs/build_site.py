"""Builds the manual as a site that needs no network. Run it with `make docs`, and open build/manual/index.html.

The pages are written to be read as Markdown in the repository. This script copies them for Sphinx, takes the navigation
from the tables in docs/README.md, and gives a page to each file or folder outside docs that they link to.
"""

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

from codecheck import __version__

REPOSITORY = Path(__file__).resolve().parent.parent
SETTINGS = f"""
from pygments.lexers import TextLexer

project = "codecheck"
html_title = "codecheck {__version__}"
extensions = ["myst_parser"]
myst_heading_anchors = 4  # the same as GitHub's
smartquotes = False  # a quantity that is copied from a page needs plain quotes
highlight_language = "none"
html_theme = "furo"
html_static_path = ["_static"]
html_css_files = ["site.css"]
html_copy_source = html_show_copyright = html_use_index = False
html_show_search_summary = False  # a browser lets no local page fetch another

def setup(app):
    app.add_lexer("csv", TextLexer)
"""
# Code comes first, so that what looks like a link inside it is passed over.
LINK = re.compile(r"^ *```.*?^ *```|`[^`\n]*`|\]\((?!\w+:)(?P<path>[^)#\s]+)(?P<anchor>#[^)\s]*)?\)", re.M | re.S)
FROM_OUTSIDE = re.compile(
    r"""<(?:script|link|img|iframe)\b[^>]*(?:src|href)=["']?(?:https?:)?//|(?:url\(|@import )["']?(?:https?:)?//"""
)
LANGUAGES = {".py": "python", ".toml": "toml", ".ipynb": "json", ".stb": "xml", ".css": "css"}
KEPT_AS_THEY_ARE = (".png", ".svg", ".jpg", ".pdf", ".xlsx")


class Source:
    """This writes what Sphinx reads into `folder`, from the docs of a `repository`."""

    def __init__(self, repository, folder):
        self.repository, self.docs, self.folder = repository, repository / "docs", folder
        self.index = self.docs / "README.md"
        self.files = sorted(self.docs.rglob("*.md"))

    def write(self):
        for file in self.files:  # the list grows as links are followed
            copy = self.folder / self.place_of(file)
            copy.parent.mkdir(parents=True, exist_ok=True)
            if file.suffix in KEPT_AS_THEY_ARE:
                shutil.copyfile(file, copy)
            else:
                copy.write_text(self.page(file), encoding="utf-8")

    def place_of(self, file):
        """Return the path in the site of a file or folder of the repository."""
        if file == self.index:
            return Path("index.md")
        place = (
            file.relative_to(self.docs) if self.docs in file.parents else "files" / file.relative_to(self.repository)
        )
        return place if file.suffix in (".md", *KEPT_AS_THEY_ARE) else place.with_name(f"{place.name}.md")

    def page(self, file):
        text = file.read_text(encoding="utf-8") if file.suffix == ".md" else self.showing(file)
        text = LINK.sub(lambda link: self.relinked(link, file), text)
        if file.suffix != ".md" or self.docs not in file.parents:
            return f"---\norphan: true\n---\n{text}"  # only links lead to it
        if file == self.index:
            groups = re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", text, re.MULTILINE)
            return text + "".join(navigation(group, caption) for caption, group in groups)
        return text + navigation(text) if file.name == "README.md" else text

    def showing(self, file):
        """Return a page that lists a folder, or that shows a file of text."""
        heading = f"# `{file.relative_to(self.repository).as_posix()}`\n\n"
        if file.is_dir():
            names = sorted(inner.name for inner in file.iterdir() if not inner.name.startswith((".", "__")))
            return heading + "".join(f"- [`{name}`]({file.name}/{name})\n" for name in names)
        text = file.read_text(encoding="utf-8", errors="replace")
        return f"{heading}````{LANGUAGES.get(file.suffix, '')}\n{text}\n````\n"

    def relinked(self, link, page):
        """Return a link of a `page` as it must be in the site, and see that its target is copied."""
        if not link["path"]:
            return link[0]
        target = Path(os.path.normpath(page.parent / link["path"]))
        if not target.exists() or self.repository not in target.parents:
            raise SystemExit(f"{page.relative_to(self.repository)}: the link to {link['path']} is broken")
        if target not in self.files:
            self.files.append(target)
        path = Path(os.path.relpath(self.place_of(target), self.place_of(page).parent))
        return f"]({path.as_posix()}{link['anchor'] or ''})"


def navigation(text, caption=""):
    """Return a part of the side bar, with the page that opens each row of the tables in `text`."""
    rows = re.findall(r"^\| \[(.*?)\]\((?!\.\./|files/)([^)#]*\.md)\)", text, re.MULTILINE)
    options = [":hidden:", *([f":caption: {caption}"] if caption else [])]
    return "\n".join(["", "```{toctree}", *options, "", *(f"{title} <{page}>" for title, page in rows), "```", ""])


def build(site):
    """Build the site in the folder `site`. A warning fails it, and a page that is missing from the index gives one."""
    from sphinx.cmd.build import build_main

    with tempfile.TemporaryDirectory() as temporary:
        source = Path(temporary, "source")
        Source(REPOSITORY, source).write()
        (source / "conf.py").write_text(SETTINGS, encoding="utf-8")
        (source / "_static").mkdir()
        shutil.copy(REPOSITORY / "docs/site.css", source / "_static")
        if (site / "searchindex.js").exists():  # an earlier build, which may hold pages that have gone
            shutil.rmtree(site)
        strictly = ["--quiet", "--nitpicky", "--fail-on-warning", "--doctree-dir", f"{temporary}/doctrees"]
        if build_main([*strictly, str(source), str(site)]):
            raise SystemExit("The manual has faults, which are listed above.")
    for file in (*site.rglob("*.html"), *site.rglob("*.css")):
        if found := FROM_OUTSIDE.search(file.read_text(encoding="utf-8")):
            raise SystemExit(f"{file} loads something from the network: {found[0]}")
    print(f"Wrote {site / 'index.html'}")


if __name__ == "__main__":
    build(Path(sys.argv[1]))

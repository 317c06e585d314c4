"""Follows a page of the manual as its reader would, in the current folder.

What a page holds            What is done
```console                   Each `$ codecheck` command is run, and must print the lines under it
```sh, or `codecheck ...`    The command is run, and must succeed
```python                    It is run, and must print the ```text block that comes straight after it, if one does
```toml                      It is saved if its first line is `# NAME.toml`; otherwise it must be part of a project here
```diff                      It is applied to the one project here that has its old lines
A table of Sheet, Row, Cells Its cells are typed into project.xlsx

In output, a line of `...` stands for any lines, and `...` at the end of a line for the rest of it. The widths of
columns are not compared.
"""

import contextlib
import difflib
import io
import re
import shlex
from pathlib import Path

import openpyxl

from codecheck.cli import main

_STEP = re.compile(
    r"^```(?P<language>\w+)\n(?P<block>.*?)^```\n(?:\n```text\n(?P<printed>.*?)^```\n)?"
    r"|`(?P<inline>codecheck [a-z][^`\n]*)`"
    r"|^\| Sheet \| Row \| Cells \|\n[-|]+\n(?P<cells>(?:\|[^\n]*\n)+)",
    re.MULTILINE | re.DOTALL,
)


def follow(page):
    """Take every step of the text of a `page` in turn, and return how many there were."""
    steps = list(_STEP.finditer(page))
    for step in steps:
        if step["inline"]:
            run_plain_commands(step["inline"])
        elif step["cells"]:
            fill(_workbook_rows(step["cells"]))
        elif step["language"] == "python":
            _run_python(step["block"], step["printed"])
        elif step["language"] != "bat":
            _BLOCKS[step["language"]](step["block"])
    return len(steps)


def assert_shown(shown, printed):
    """Fail unless the output that a page has `shown` is what was `printed`."""
    rest, skipping = _lines(printed), False
    for line in _lines(shown):
        if line == "...":
            skipping = True
            continue
        candidates = rest if skipping else rest[:1]
        found = next((n for n, real in enumerate(candidates) if _reads_as(line, real)), None)
        assert found is not None, f"the page shows {line!r}; the nearest is {difflib.get_close_matches(line, rest, 1)}"
        rest, skipping = rest[found + 1 :], False
    assert skipping or not rest, f"the page leaves out {rest[0]!r}"


def _lines(text):
    return [re.sub(r"--+", "--", " ".join(line.split())) for line in text.splitlines() if line.strip()]


def _reads_as(shown, real):
    return real.startswith(shown.removesuffix("...")) if shown.endswith("...") else shown == real


def _run(command):
    """Return a command's exit status, and all that it would show in a terminal."""
    program, *arguments = shlex.split(command, comments=True)
    assert program == "codecheck", command
    screen, status = io.StringIO(), 0
    with contextlib.redirect_stdout(screen), contextlib.redirect_stderr(screen):
        try:
            main(arguments)
        except SystemExit as stopped:
            status = stopped.code or 0
    return status, screen.getvalue()


def run_plain_commands(text):
    """Run each line that starts with codecheck, except `serve`, which never ends."""
    for command in re.findall(r"^codecheck (?!serve).*", text, re.MULTILINE):
        status, printed = _run(command)
        assert status == 0, f"{command}: {printed}"


def _run_session(block):
    for part in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, _, shown = part.partition("\n")
        assert_shown(shown, _run(command)[1])


def _run_python(block, shown):
    with contextlib.redirect_stdout(io.StringIO()) as screen:
        exec(block, {})
    assert_shown(shown or "...", screen.getvalue())


def _projects_with(lines):
    return [path for path in Path().glob("*.toml") if lines in path.read_text(encoding="utf-8")]


def _save_or_find(block):
    if name := re.match(r"# (\S+\.toml)\n", block):
        Path(name[1]).write_text(block, encoding="utf-8")
    assert _projects_with(block), f"no project holds these lines:\n{block}"


def _apply(diff):
    lines = diff.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != other) for other in "+-")
    (path,) = _projects_with(old)
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{path} has these lines more than once:\n{old}"
    path.write_text(text.replace(old, new), encoding="utf-8")


_BLOCKS = {"console": _run_session, "sh": run_plain_commands, "toml": _save_or_find, "diff": _apply}


def _workbook_rows(table):
    for line in table.splitlines():
        sheet, row, cells = (cell.strip() for cell in line.strip("|").split("|"))
        yield sheet, row.strip("`") if "`" in row else None, dict(re.findall(r"([\w.]+) `([^`]+)`", cells))


def fill(rows):
    """Fill in project.xlsx. Each of `rows` is a sheet, the name of a row or None for all, and its cells by key."""
    book = openpyxl.load_workbook("project.xlsx")
    for title, name, cells in rows:
        headings = [cell.value.partition(" [")[0] for cell in book[title][1]]
        for key, value in cells.items():
            column = (headings if key in headings else [own.partition(".")[2] for own in headings]).index(key)
            for row in book[title].iter_rows(min_row=2):
                if name in (None, row[0].value):
                    row[column].value = value
    book.save("project.xlsx")

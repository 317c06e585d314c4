"""Splits a ground motion in columns into its header, its headings and its rows."""

import re
from itertools import islice
from typing import NamedTuple

from codecheck.units import Array, InputError
from codecheck.units.numbers import normalise

from .record_channels import Caution
from .record_doubts import LONGEST_STEP
from .record_headers import Header, read_header
from .record_headings import Heading, read_headings
from .record_numbers import Layout, filled_lines, layout_of, line_number
from .record_times import runs_one_way
from .record_units import NUMBER

SPECTRUM = "it holds a spectrum, and not a record of acceleration against time; give the record itself"
_FORMATS = "PEER AT2, K-NET, JMA, GeoNet, CSMIP V2, ESM, or columns of numbers"
_MOST_HEADER_LINES, _HEADER_WIDTH = 2000, 1000
_NO_VALUE = r"nan|-?inf|n/a|null|#\S*[!?]|#n/a"
# A label whose value is on the next line, and would otherwise be read as the first sample.
_LABEL = re.compile(r"\W*(?:scal\w+(?:[ _]?factor)?|multiplier|pga|peak)\b[^\d]*", re.I)


class Table(NamedTuple):
    """The rows of a file's `text`, which begin at `start`, with what stands above them."""

    text: str
    start: int
    rows: Array
    header: Header
    headings: list[Heading]
    cautions: tuple[Caution, ...]


def _quoted(text: str, place: int, line: str) -> str:
    return f"line {line_number(text, place)}, {normalise(line)[:30]!r},"


def _is_damaged_row(line: str, layout: Layout, width: int) -> bool:
    """Say whether a `line` above the rows looks like a row that is no longer all numbers."""
    cells = [cell.replace(",", ".") for cell in layout.cells(line) if cell]
    if re.search("[:=]", line) or not width <= len(cells) <= width + 1:
        return False
    if any(re.fullmatch(_NO_VALUE, cell, re.I) for cell in cells):
        return True
    # One cell may have gained a word or a mark, but a year or a component's number belongs to a title.
    like_samples = sum(bool(re.fullmatch(r"\W?[-+]?(?:\d*\.\d+\S*|0)", cell)) for cell in cells)
    return bool(re.fullmatch(NUMBER, cells[0]) and len(cells) == width) or like_samples >= max(len(cells) - 1, 1)


def _headings(lines: list[str], filled: list[int], first_rises: bool) -> list[Heading]:
    """Return the columns' headings. A remark or two may follow them, if they are plainly headings."""
    last = read_headings(lines, filled, first_rises)
    for skipped in () if any(heading.role for heading in last) else (1, 2, 3):
        found = read_headings(lines[:-skipped], filled, first_rises)
        if all(one.role and one.unit for one in found) or (len(found) > 1 and found[0].role in ("time", "sample")):
            return found
    return last


def _why_no_rows(text: str, lines: list[tuple[int, str]], layout: Layout) -> str:
    """Return why none of a file's first `lines` is a row of numbers."""
    if "spectra" in text[:50_000].lower():
        return SPECTRUM
    rows = [(place, line) for place, line in lines if re.search(r"\d", line)]
    if len(rows) < 3:
        return f"it has no rows of samples, and is in no known format: {_FORMATS}"
    place, line = rows[len(rows) // 2]
    cell = next((cell for cell in layout.cells(line) if cell and not layout.row(cell)), line)
    return (
        f"no line is all numbers: in {_quoted(text, place, line)} {cell[:30]!r} is not one. Delete any column of text "
        f"or dates, and put units in the headings. The known formats are {_FORMATS}"
    )


def _gaps(text: str, start: int, rows: int) -> tuple[Caution, ...]:
    """Warn of empty lines among the `rows` of a single column, which has no times to show that a sample is lost."""
    gap = re.compile(r'\n[ \t,;"]*\n(?=[ \t"]*[-+.\d])').search(text, start)
    if not gap or text.count("\n", start) >= 2 * rows - 2:
        return ()
    number = line_number(text, gap.start()) + 1
    return (Caution(f"Its line {number} is empty, and is skipped; mend it if a sample is missing."),)


def _count_and_step(numbers: list[float], count: int) -> float | None:
    """Return the step, if two `numbers` are that and the `count` of the samples below them, in either order."""
    step = min(numbers)
    return step if max(numbers) == count >= 20 and 0 < step <= LONGEST_STEP else None


def read_table(text: str) -> Table:
    """Return the table in a file's `text`. It begins at the first line that is all numbers."""
    layout, above, lines = layout_of(text), list[tuple[int, str]](), filled_lines(text)
    for start, line in islice(lines, _MOST_HEADER_LINES):
        if (first := layout.row(line)) and len(first) == 1 and first[0] and above and _LABEL.fullmatch(above[-1][1]):
            above[-1] = above[-1][0], f"{above[-1][1].strip(' :=')} = {first[0]}"
            continue
        if first:
            break
        above.append((start, line[:_HEADER_WIDTH]))
    else:
        raise InputError(_why_no_rows(text, above, layout))
    following = list(islice(lines, 8))
    if len(following) < 2:
        raise InputError("it has fewer than three rows of numbers; put each sample on a line of its own")
    second, widths = layout.row(following[0][1]), [len(layout.row(line) or ()) for _, line in following]
    width = max(filter(None, widths), key=widths.count, default=len(first))
    # Some programs begin with a line that gives the count and the step.
    if len(first) == 2 and width == 1 and first[0] < 1:
        first.reverse()
    has_count = len(first) == 2 and first[0] >= 2 and first[0].is_integer() and first[1] > 0
    if has_count := bool(has_count and second and (width != 2 or (first[1] < 1 and second[0] < first[0]))):
        start, line = following[0]
    header = read_header([normalise(line) for _, line in above])
    cautions: tuple[Caution, ...] = ()
    while above and not has_count and _is_damaged_row(above[-1][1], layout, width):
        if read_header([above[-1][1]]).step:
            break
        where = _quoted(text, *above.pop())
        cautions = (Caution(f"Its {where} is taken as a heading; mend it if it is a sample.", "file"),)
    if has_count:
        header = header._replace(samples=int(first[0])).with_step(first[1])
    try:
        rows = layout.table(text, start, width)
    except InputError:
        if re.search(r"spectr(a|um)\b", text[:start], re.I) and "period" in text[:50_000].lower():
            raise InputError(SPECTRUM) from None
        raise
    if width == 1 and not has_count and first[0] == len(rows) - 1 >= 20:
        rows, start = rows[1:], following[0][0]  # the first line gives the count alone
    elif width == 1 and not has_count and (step := _count_and_step(rows[:2, 0].tolist(), len(rows) - 2)):
        rows, start, header = rows[2:], following[1][0], header.with_step(step)
    if width == 1:
        cautions += _gaps(text, start, len(rows))
    filled = [n for n, cell in enumerate(layout.cells(line)) if cell]
    headings = _headings([line for _, line in above], filled, runs_one_way(rows[:, 0]))
    return Table(text, start, rows, header, headings, (*header.cautions, *cautions))

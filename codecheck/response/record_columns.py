"""Tells which columns of a table are times and which are accelerations, with their step and their units."""

import math
import re

from codecheck.units import Array, InputError

from .record_channels import Caution, Channel, UnusableRecord, counted, is_vertical
from .record_headers import ACCELERATION_WORD, Header, titled_as
from .record_headings import Heading
from .record_numbers import filled_lines, layout_of, line_of_row
from .record_tables import SPECTRUM, Table, read_table
from .record_times import counts_samples, even_step, runs_one_way, worst_gap
from .record_units import acceleration_factor, seconds_in

_MOST_UNNAMED = 3  # more columns than this are likelier to be one series that runs along the lines
_FEWEST_ROWS = 30  # fewer do not show how the columns run
_NEARER = 0.8  # in smooth motion, neighbours differ by half as much as samples that are two apart
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def _roles(table: Table) -> list[str]:
    """Return what each column holds. Leading columns with no heading to say so are told by how they run."""
    is_signed = table.rows.min() < 0  # as no spectrum is, whatever a heading suggests
    roles = ["" if heading.role == "spectrum" and is_signed else heading.role for heading in table.headings]
    for n, column in enumerate(table.rows.T[: min(2, len(roles) - 1)]):
        is_unnamed = not roles[n] and set(roles[:n]) <= {"sample"} and runs_one_way(column)
        has_no_unit = roles[n] == "time" and not table.headings[n].unit and not table.header.time_unit
        if (is_unnamed or has_no_unit) and counts_samples(column):
            roles[n] = "sample"
        elif "time" not in roles and (is_unnamed or (roles[n] == "sample" and (column % 1).any())):
            roles[n] = "time"
    return roles


def _why_uneven(table: Table, column: Array, what: str) -> InputError:
    row, gap, usual = worst_gap(column)
    if usual < 0:
        return InputError(f"its {what} run backwards; sort the rows from first to last")
    if table.rows[:, -1].min() >= 0 and len(column) > 5 and what == "times":
        return InputError(f"its steps are uneven and no value is negative, so it seems that {SPECTRUM}")
    where = f"at line {line_of_row(table.text, table.start, row)} the step is {gap:.6g}, and elsewhere {usual:.6g}"
    return UnusableRecord(f"its {what} are uneven: {where}; mend a lost or repeated row, or resample the record")


def _two_units(heading: Heading, key: str) -> tuple[Caution, ...]:
    """Return a doubt about `key` if a column's `heading` gives two units that disagree."""
    if not heading.other_unit:
        return ()
    return (Caution(f"A column is headed both {heading.unit} and {heading.other_unit}; {heading.unit} is used.", key),)


def _step(table: Table, roles: list[str]) -> tuple[float | None, tuple[Caution, ...]]:
    """Return the step in seconds, if the file gives it, and any doubts about it."""
    stated = table.header.step
    if "time" not in roles:
        numbers = table.rows[:, roles.index("sample")] if "sample" in roles else None
        if numbers is not None and (numbers[1:] - numbers[:-1] != 1).any():
            raise _why_uneven(table, numbers, "sample numbers")
        return stated, ()
    times, heading = table.rows[:, roles.index("time")], table.headings[roles.index("time")]
    size, cautions = seconds_in(heading.unit) or table.header.time_unit, list(_two_units(heading, "step"))
    mean = float(times[-1] - times[0]) / (len(times) - 1)
    if size and 1e-3 < size < 1 and math.isclose(mean, size, rel_tol=0.01):
        size = 1.0  # "time (0.01 s)" gives the step of times that are in seconds
    is_as_stated = bool(stated and math.isclose(mean, 1000 * stated, rel_tol=0.01))
    if not size:
        size = 1e-3 if is_as_stated or 1 < mean <= 100 else None
        if heading.unit:
            text = f"Its times are in {heading.unit!r}, which is taken to mean {'milliseconds' if size else 'seconds'}."
            cautions.append(Caution(text, "step"))
        elif size and not is_as_stated:
            text = f"Its times are {mean:g} apart with no unit, and are taken as milliseconds."
            cautions.append(Caution(text, "step"))
    step = even_step(times * size if size else times)
    if step is None and size and size > 1 and (in_minutes := even_step(times)):
        step = in_minutes * size  # they were rounded as minutes
    if step is None:
        raise _why_uneven(table, times, "times")
    if stated and not math.isclose(step, stated, rel_tol=0.01):
        text = f"Its header gives a step of {stated:g} s, but its times are {step:g} s apart; the times are used."
        cautions.append(Caution(text, "step"))
    return step, tuple(cautions)


def _unit(header: Header, heading: Heading) -> tuple[str | None, str, tuple[Caution, ...]]:
    """Return a column's unit, or else why a likely one was not taken, and any doubt about it."""
    if acceleration_factor(heading.unit):
        return heading.unit, "", _two_units(heading, "unit") or header.against(heading.unit)
    if heading.unit:
        return None, f"{heading.unit!r} in the column's heading is no known unit of acceleration", ()
    if header.units:
        return header.units[0], "", header.against(header.units[0])
    if header.mentioned:
        return None, f"the header mentions {header.mentioned[0]}, but not as the unit of the samples", ()
    return None, "", ()


def _refuse_thousands(table: Table, n: int) -> None:
    """Raise if column `n` holds whole numbers like 987 beside others like 1,234, whose mark was taken as decimal."""
    column = table.rows[:, n]
    if ((column > -1) & (column < 1) & (column != 0)).any() or (is_whole := column.round() == column).all():
        return
    if not column[is_whole].any():
        return
    layout, grouped, keeps_zeros, has_bare = layout_of(table.text), "", False, False
    for _, line in filled_lines(table.text, table.start):
        cell = "".join([cell for cell in layout.cells(line) if cell][n : n + 1])
        if _GROUPED.fullmatch(cell):
            grouped, keeps_zeros = grouped or cell, keeps_zeros or cell.endswith("0")
        elif re.fullmatch(r"[-+]?\d+", cell):
            has_bare = has_bare or bool(cell.strip("-+0"))
        else:
            return
    # Among true decimals, as in "23.097, 25, 23.097", the whole numbers are of the same size as the rest, and a
    # program that writes 25 for 25.000 never writes 23.090.
    if grouped and has_bare and (keeps_zeros or abs(column[is_whole]).max() > 2 * abs(column[~is_whole]).max()):
        raise UnusableRecord(
            f"its samples are whole numbers but for those like {grouped!r}, whose mark seems to separate thousands; "
            "save the file with no such separators, or with the same number of decimals in every sample"
        )


def _counted(column: Array, count: int | None) -> tuple[Array, tuple[Caution, ...]]:
    """Do as `counted` does. The count is made out from free text, so too few samples do not stop a project."""
    try:
        return counted(column, count) if count else (column, ())
    except InputError as error:
        raise UnusableRecord(str(error)) from None


def _against_title(header: Header, heading: Heading) -> tuple[Caution, ...]:
    """Doubt a column that is headed only by its direction, as "NS", under a title of velocity or displacement."""
    if not header.instead or acceleration_factor(heading.unit) or re.search(ACCELERATION_WORD, heading.name, re.I):
        return ()
    return (titled_as(header.instead),)


def _runs_along_the_lines(columns: list[Array]) -> bool:
    """Say whether `columns` are one motion: each sample is nearer the next on its line than the one below it."""
    if len(columns) < 2 or len(columns[0]) < _FEWEST_ROWS:
        return False
    following = [*(column[:-1] for column in columns[1:]), columns[0][1:]]
    along = max(abs(after - column[:-1]).mean() for column, after in zip(columns, following, strict=True))
    return bool(along < _NEARER * min(abs(column[1:] - column[:-1]).mean() for column in columns))


def _about_the_layout(table: Table, motions: list[int]) -> tuple[Caution, ...]:
    """Doubt columns that are not the components of one record, side by side."""
    columns = table.rows.T
    for n in range(motions[0] + 1, len(columns) - 1):
        is_own = not (counts_samples(columns[n]) or (columns[n] == columns[0]).all())
        if is_own and len(table.rows) >= _FEWEST_ROWS and even_step(columns[n]):
            text = f"Its column {n + 1} holds other times, which are not used; give each record a file of its own."
            return (Caution(text, "file"),)
    if _runs_along_the_lines([columns[n] for n in motions if not table.headings[n].name]):
        text = "Its samples seem to run along the lines, but are read in columns; put each on a line of its own."
        return (Caution(text, "file"),)
    return ()


def read_columns(text: str) -> list[Channel]:
    """Return a channel for each column of `text` that holds neither times nor sample numbers."""
    table = read_table(text)
    roles, header = _roles(table), table.header
    motions = [n for n, role in enumerate(roles) if role not in ("time", "sample")]
    if not motions:
        raise UnusableRecord("it has times or sample numbers, but no column of acceleration")
    is_titled = re.search(r"spectr(a|um)|espectro|スペクトル", text[: table.start], re.I)
    if "spectrum" in roles or (is_titled and table.rows.min() >= 0):
        raise UnusableRecord(SPECTRUM)
    if len(motions) > _MOST_UNNAMED and not any(heading.name for heading in table.headings):
        raise InputError(
            f"it has {len(roles)} numbers on a line and no headings; name the columns or, if the samples run along "
            "the lines, put each on a line of its own"
        )
    step, about_step = _step(table, roles)
    about_file = (*table.cautions, *_about_the_layout(table, motions))
    no_step = "its first column counts the samples" if "sample" in roles else header.no_step
    # Each column that has a unit of its own may differ from the rest without contradicting the header.
    if len({heading.unit for heading in table.headings if acceleration_factor(heading.unit)}) > 1:
        header = header._replace(units=[])
    channels, labelled = [], re.findall(r"(?:component|direction) ?[:=] ?(\S+)", text[: table.start], re.I)
    if not re.search(r"horizontal|\b[ns]-?[ns]\b|\b[ew]-?[ew]\b|水平", title := text[: table.start], re.I):
        labelled += re.findall(r"\b(?:vertical|u-?d)\b|上下", title, re.I)
    for n in motions:
        heading, column = table.headings[n], table.rows[:, n]
        _refuse_thousands(table, n)
        values, about_count = _counted(column, header.samples)
        unit, no_unit, about_unit = _unit(header, heading)
        instead = roles[n] if roles[n] != "acceleration" else ""
        if not roles[n]:
            instead = f"{heading.name!r}" if "acceleration" in roles and heading.unit else header.instead
        cautions = (*about_file, *about_count, *about_step, *about_unit, *_against_title(header, heading))
        name = heading.name if len(motions) > 1 else next(filter(is_vertical, (heading.name, *labelled)), "")
        channels.append(Channel(name, values, step, unit, cautions, False, no_unit, no_step, instead, header.claims))
    # A column that is headed as acceleration comes before one that might be anything.
    order = sorted(range(len(motions)), key=lambda n: (bool(channels[n].instead), not roles[motions[n]]))
    return [channels[n] for n in order]

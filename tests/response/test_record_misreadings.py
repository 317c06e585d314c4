"""Files that could be read as a weaker or a shorter motion than they hold."""

import numpy as np
import pytest

import codecheck
from codecheck.response.record_channels import UnusableRecord
from codecheck.units import InputError
from tests.response.test_record_contradictions import HEAD, WAVE, assert_warns, column, read as read


@pytest.mark.parametrize("mark", ",.")
@pytest.mark.parametrize("has_times", [False, True])
def test_thousands_separators_are_not_taken_as_decimal_marks(read, mark, has_times):
    cells = [f"{10 * value:,.0f}".replace(",", mark) for value in WAVE]
    rows = [f"{20 * n};{cell}" for n, cell in enumerate(cells)] if has_times else cells
    with pytest.raises(UnusableRecord, match="separate thousands"):
        read("Units: mm/s2\ndt = 0.02\n" + "\n".join(rows))


def test_thousands_separators_in_large_samples(read):
    with pytest.raises(UnusableRecord, match="separate thousands"):
        read("Units: µg\ndt = 0.02\n" + "512\n-797,050\n650,125\n" * 9)


@pytest.mark.parametrize("cells", ["0 1.234 -2.345", "1 0.125 -2.345", "1 1.25 -2.345", "1.000 1.234 -2.345"])
def test_three_decimals_are_still_read(read, cells):
    record = read("Units: m/s2\ndt = 0.02\n" + "\n".join(cells.split() * 9))
    assert record.peak_acceleration.m_as("m/s**2") == pytest.approx(2.345)


@pytest.mark.parametrize(
    "label",
    [
        "Number of data: {}",
        "No. of values = {}",
        "Data points: {}",
        "nsamples={}",
        "{} points",
        "N = {}",
        "Count: {:,}",
        "Data length: {}",
        "N = 400\nNPTS = {}",
    ],
)
def test_a_count_by_any_name(read, label):
    assert read(f"{label.format(200)}\n{HEAD}{column()}").warnings == []
    with pytest.raises(UnusableRecord, match="gives 1560 points, and 200 follow"):
        read(f"{label.format(1560)}\n{HEAD}{column()}")


@pytest.mark.parametrize(
    "line",
    [
        "Samples: 500 per second",
        "Original number of points: 800",
        "Number of channels: 3",
        "No data = 9999",
        "NODATA: 9999",
        "N = 4",
        "Time steps: 20 ms",
    ],
)
def test_other_numbers_are_no_count(read, line):
    assert read(f"{line}\n{HEAD}{column()}").warnings == []


def test_a_record_that_ends_in_strong_shaking(read):
    steady = np.tile(WAVE, 5)
    whole = steady * np.sin(np.linspace(0, np.pi, len(steady)))
    assert_warns(read(HEAD + column(whole[:600])), "still shaking strongly")
    assert [read(HEAD + column(wave)).warnings for wave in (whole, steady)] == [[], []]


def timed(headings):
    return f"{headings}\n" + "".join(f"{n * 0.02:.2f},{value:g}\n" for n, value in enumerate(WAVE))


@pytest.mark.parametrize(
    "heading",
    [
        "acc x 0.1 (gal)",
        "acc (gal) x 2",
        "0.1*acc (gal)",
        "100 x acc (gal)",
        "a×5 (gal)",
        "acc (gal, x0.1)",
        "0.1 acc (gal)",
        "acc times 10 (gal)",
    ],
)
def test_a_factor_in_a_heading_makes_its_unit_unknown(read, heading):
    with pytest.raises(UnusableRecord, match="no known unit"):
        read(timed(f"time (s),{heading}"))


def test_a_title_of_velocity_above_a_direction(read):
    assert_warns(read(timed("Velocity time history\ntime,NS"), unit="gal"), "speaks of velocity")
    assert read(timed("Velocity pulse\ntime,X1 (gal)")).warnings == []


def test_a_short_last_line_is_put_down_to_its_causes(tmp_path):
    path = tmp_path / "wrapped.txt"
    path.write_text("0.01 0.02 -0.01 0.03 -0.02\n" * 40 + "0.01 0.02\n", encoding="utf-8")
    with pytest.raises(InputError, match="cut short, or one component runs across the lines"):
        codecheck.read_record(path, unit="g", step=0.02)

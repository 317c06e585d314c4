"""Records that have lost a part, or are laid out so that only a part is read. Each is made from one made-up motion."""

import numpy as np
import pytest

from tests.response.test_record_contradictions import HEAD, WAVE, assert_warns, column, read as read
from tests.response.test_record_uses import doubts, shaken as shaken

# In gal. It lasts 30 s at 0.02 s, is strongest at 6 s, and has periods of 0.7, 0.31 and 0.17 s.
TIMES = np.arange(1500) * 0.02
MOTION = 100 * (TIMES / 6 * np.exp(1 - TIMES / 6)) ** 2 * sum(np.sin(2 * np.pi * TIMES / T) for T in (0.7, 0.31, 0.17))


def side_by_side(*columns):
    return "".join(",".join(f"{value:.6g}" for value in row) + "\n" for row in zip(*columns, strict=True))


def peer(values, step=0.02, unit="G"):
    title = f"PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 0\nACCELERATION TIME SERIES IN UNITS OF {unit}\n"
    return f"{title}NPTS= {len(values)}, DT= {step} SEC\n{column(values)}"


@pytest.mark.parametrize("values", [MOTION, np.pad(MOTION, 500), MOTION.round(), WAVE, np.pad(WAVE, 500)])
def test_a_whole_motion_or_a_test_wave_raises_nothing(read, values):
    assert read(HEAD + column(values)).warnings == []


@pytest.mark.parametrize(
    ("values", "words"),
    [
        *((MOTION[:count], "lasts only") for count in (40, 100, 249)),
        (np.pad(MOTION[:100], (0, 1400)), "lasts only"),
        (np.pad(MOTION[:400], (0, 1100)), "ends at 7.98 s while still shaking"),
        (MOTION[400:], "starts while already shaking"),
        (MOTION.clip(-150, 150), "clipped"),
    ],
)
def test_a_part_is_lost(read, values, words):
    assert_warns(read(HEAD + column(values)), words)
    assert_warns(read(peer(values / 981)), words)


def test_a_step_with_a_zero_too_many(read):
    assert "a zero too many" in read(peer(MOTION / 981, step=0.002)).warnings[-1]
    finely = np.interp(np.arange(0, 30, 0.002), TIMES, MOTION / 981)
    assert read(peer(finely, step=0.002)).warnings == []


@pytest.mark.parametrize("width", [2, 3])
def test_samples_that_run_along_the_lines(read, width):
    assert_warns(read(HEAD + side_by_side(*MOTION.reshape(-1, width).T), component=1), "run along the lines")


@pytest.mark.parametrize("other", [MOTION, 0.9 * MOTION, -MOTION, MOTION[::-1]])
def test_components_do_not(read, other):
    assert read(HEAD + side_by_side(MOTION, other), component=1).warnings == []


@pytest.mark.parametrize("headings", ["", "t (s),A (gal),t (s),B (gal)\n"])
def test_two_records_with_times_of_their_own(read, headings):
    text = f"Units: gal\n{headings}"
    assert_warns(read(text + side_by_side(TIMES, MOTION, 2 * TIMES, MOTION), component=1), "holds other times")
    assert read(text + side_by_side(TIMES, MOTION, TIMES, MOTION), component=1).warnings == []


def test_a_scaled_unit_of_time_is_quoted(read):
    record = read("time (10 ms),acc (gal)\n" + side_by_side(100 * TIMES, MOTION))
    assert "'10 ms'" in record.warnings[0]


@pytest.mark.parametrize(
    ("text", "key"),
    [(peer(MOTION[:200] / 981), "file"), (peer(MOTION / 981, unit="CM/S/S"), "unit")],
    ids=["cut", "gal"],
)
def test_a_frame_does_not_pass_on_them(shaken, tmp_path, text, key):
    project = shaken()
    (tmp_path / "other.csv").write_text(text)
    assert f"records[2].{key}" in doubts(project)[0]


def test_a_name_that_two_components_have(read):
    text = "t (s),NS (gal),NS (gal)\n" + side_by_side(TIMES, MOTION / 5, np.roll(MOTION, 40))
    assert_warns(read(text, component="NS"), "several components named NS")
    assert read(text, component=2).warnings == []

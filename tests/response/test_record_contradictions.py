"""Headers that say more than one thing, and numbers that are no samples. Each file holds one made-up wave."""

import warnings

import numpy as np
import pytest

from codecheck import InputError, read_record
from codecheck.response.record_channels import is_vertical

WAVE = np.round(245 * np.sin(np.arange(200) * np.pi / 8), 2)  # in gal: 0.2498 g, and 3.98 s long at 0.02 s
HEAD = "Units: gal\ndt = 0.02\n"


def column(values=WAVE):
    return "".join(f"{value:g}\n" for value in values)


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        (tmp_path / "r").write_text(text, encoding="utf-8")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return read_record(tmp_path / "r", **options)

    return read_text


def assert_warns(record, words):
    assert [words in text for text in record.warnings] == [True]


@pytest.mark.parametrize(
    "head",
    [
        "Original sampling rate: 200 Hz, resampled to 50 Hz",
        "Original dt = 0.005\nResampled at 0.02 s",
        "Decimated from 200 Hz to 50 Hz",
        "Analysis time step = 0.005\nRecord interval 0.02 s",
        "dt = 0.005 s (original), dt = 0.02 s",
        "dt = 0.02 s (original dt = 0.005 s)",
        "dt = 0.02\nSampling rate: 50 Hz",
        "200\n0.02",
        "0.02\n200",
        "0.02 200",
        "NPTS DT\n200 0.02",
        "dt (ms), NPTS\n20, 200",
        *(
            f"{title}\ndt = 0.02"
            for title in (
                *("SF 1971", "SF = 1.0", "Full scale = 2 g", "PGA = 0.25 g", "PGA 0.2 g", "PGA = 2,45 m/s2"),
                *("Peak acceleration (in/s2): -96.5 at 0.08 s", "PGA = 0.25", "Original PGA = 0.5 g", "Max 30 cm/s"),
                *("Time of peak acceleration: 0.08", "Duration: 4 s", "Duration (ms) = 3980", "Record length: 200"),
                *("Significant duration: 2.5 s", "Duration (5-95%): 2.5 s"),
            )
        ),
    ],
)
def test_a_header_that_agrees_with_itself_is_read_quietly(read, head):
    record = read(f"Units: gal\n{head}\n{column()}")
    assert record.acceleration.to("cm/s^2").magnitude == pytest.approx(WAVE)
    assert (record.time_step.magnitude, record.warnings) == (pytest.approx(0.02), [])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        *((line, "both 0.02 s and 0.01 s") for line in ("Time step: 0.01", "Sampling rate: 100 Hz")),
        ("Resampled to 100 Hz", "both 0.01 s and 0.02 s"),
        ("200 0.01", "both 0.01 s and 0.02 s"),
        ("NPTS= 200, DT= .01", "both 0.01 s and 0.02 s"),
        *(
            (line, "scale factor of 10,")
            for line in ("SF = 10", "Values are to be multiplied by 10", "倍率: 10", "Gain: 10", "Divide values by 10")
        ),
        ("PGA = 24500 gal", "peak of 24500 gal, but its samples reach 0.2498 g"),
        ("Peak acceleration in g = 0.5", "peak of 0.5 g"),
        ("Max. Acc. (gal) 490", "peak of 490 gal"),
        ("最大加速度: 490", "peak of 490,"),
        ("PGA = 0.5 g\nNPTS= 200, DT= .02", "peak of 0.5 g"),
        ("Duration = 7.96 s", "duration of 7.96 s, but 200 points at 0.02 s last 3.98 s"),
        ("Record length: 2 sec.", "duration of 2 sec"),
        ("PGA = 2.5", "peak of 2.5,"),
        ("PGA,2.5,g", "peak of 2.5 g"),
        ("Amax = -0.75 at 2.18 s", "peak of 0.75,"),
        ("Sensitivity: 4 gal/count", "multiplier in '4 gal/count'"),
        ("Length: 40 s", "duration of 40 s"),
        ("Samples per second: 200", "steps of both 0.02 s and 0.005 s"),
        ("Kobe, 200 sps", "steps of both 0.02 s and 0.005 s"),
        ("200 points at 0.01 s", "steps of both 0.02 s and 0.01 s"),
        ("Decimated by 4", "may be that from before"),
        ("Decimation factor 2", "may be that from before"),
        ("Converted to m/s2", "gives both"),
        ("Units: gal -> m/s2", "gives both"),
        ("PGA/g = 2.4", "peak of 2.4 g"),
        ("Step 0.02 -> 0.04", "may be that from before"),
        ("Time step 2/200 s", "steps of both 0.02 s and 0.01 s"),
        ("Peak value = -0.96 at 2.02 sec", "peak of 0.96"),
        ("Scaled by 1/4", "scale factor of 0.25"),
    ],
)
def test_a_header_that_contradicts_what_is_read_is_doubted(read, line, words):
    assert_warns(read(f"{HEAD}{line}\n{column()}"), words)


def test_an_original_step_alone_is_not_taken(read):
    with pytest.raises(InputError, match=r"--step.*0\.005 s is that of an original"):
        read(f"Units: gal\nOriginal dt = 0.005\n{column()}")


def test_the_unit_of_a_peak_is_not_that_of_the_samples(read):
    record = read(f"Units: cm/s2 (PGA), m/s2 (data)\ndt = 0.02\n{column(WAVE / 100)}")
    assert (record.peak_acceleration.to("cm/s^2").magnitude, record.warnings) == (pytest.approx(245), [])


def test_a_stated_peak_may_be_that_of_another_component(read):
    rows = "".join(f"{value:g},{value / 2:g}\n" for value in WAVE)
    assert read(f"{HEAD}PGA = 245 gal\nNS,EW\n{rows}", component="EW").warnings == []


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ([1940, *WAVE], "sample 1, 1940,"),
        ([1940, 300, *WAVE / 10, *WAVE * 5], "sample 1, 1940,"),
        ([*WAVE, -999], "sample 201, -999,"),
        ([*WAVE, *[-999] * 20, *WAVE], "sample 201, -999,"),
        ([*WAVE / 10, -999, *WAVE / 10, *WAVE * 5], "sample 201, -999,"),
    ],
)
def test_a_lone_spike_is_doubted(read, values, words):
    assert_warns(read(HEAD + column(values)), words)


@pytest.mark.parametrize(("copies", "words"), [(0, "fewer samples"), (1, ""), (2, "more samples")])
def test_a_corrected_geonet_file_must_have_all_its_lines(read, copies, words):
    head = (
        "Corrected accelerogram\nSite X\nNumber of points 200\ndata at 0.020 sec intervals\nComponent N\n" + "-\n" * 21
    )
    lines = ["".join(f"{value:8.1f}" for value in row) + "\n" for row in WAVE.reshape(-1, 10)] * 3
    record = read(head + "".join(lines[:5] + lines[5:6] * copies + lines[6:]))
    assert [words in text for text in record.warnings] == ([True] if words else [])


def peer(about):
    return (
        f"PEER STRONG MOTION DATABASE RECORD\nKOBE, KJM, 000\n{about}\nNPTS= 200, DT= .02 SEC\n{column(WAVE / 980.665)}"
    )


@pytest.mark.parametrize(
    "rest",
    [
        ". FILTER POINTS: HP=0.1 Hz LP=40.0 Hz",
        ",  PGA=   .24983 G, PGV=  12.1 CM/SEC, PGD= 2.1 CM",
        ". PGA= 0.250 G",
        " (FILTERED: YES)",
        "'s. Source: USGS",
    ],
)
def test_an_older_peer_header_goes_on_after_its_unit(read, rest):
    record = read(peer(f"ACCELERATION TIME HISTORY IN UNITS OF G{rest}"))
    assert (record.peak_acceleration.m_as("cm/s^2"), record.warnings) == (pytest.approx(245, rel=1e-5), [])


def test_an_older_peer_file_of_velocity_is_refused(read):
    with pytest.raises(InputError, match="holds velocity"):
        read(peer("VELOCITY TIME HISTORY IN UNITS OF CM/SEC,  PGA= .24983 G, PGV= 12.1 CM/SEC"))


@pytest.mark.parametrize("unit", ["Units of gal,", "Units gal,", "Units (gal)", "Units (g or gal): gal,"])
def test_a_unit_before_another_label(read, unit):
    assert read(f"{unit} dt = 0.02\n{column()}").peak_acceleration.m_as("cm/s^2") == pytest.approx(245)


@pytest.mark.parametrize(
    "step", ["1/50", "1 / 50 s", "1/50 Hz", "2.0 x 10^-2 s", "2×10⁻² s", "2*10**(-2)", "2,0x10-2", "0.02 / 50 Hz"]
)
def test_a_step_as_a_fraction_or_with_a_power_of_ten(read, step):
    record = read(f"Units: gal\ndt = {step}\n{column()}")
    assert (record.time_step.m_as("s"), record.warnings) == (pytest.approx(0.02), [])


@pytest.mark.parametrize(
    "line", ["Amplitude scaling 3.0", "Amplitude scale = 3", "MCE factor: 3.0", "Scale 3", "Scale factor: 1/981"]
)
def test_other_words_for_a_scale_factor(read, line):
    assert_warns(read(f"{line}\n{HEAD}{column()}"), "scale factor of")


@pytest.mark.parametrize(
    "title", ["Kobe 1995 NS (0.83g)", "Kobe [818 gal]", "Kobe (NS, 8.18 m/s2)", "Kobe NS 0.834g", "Scaled to 0.83 g"]
)
def test_a_peak_in_a_title_that_the_samples_contradict(read, title):
    assert_warns(read(f"{title}\n{HEAD}{column()}"), "gives a peak of")


@pytest.mark.parametrize(
    "title",
    [
        "Kobe (0.25g)",
        "Kobe, original (0.83g)",
        "Station (2G)",
        "Gravity (9.81 m/s2)",
        "FBA-23 (0.5 g)",
        "Intensity scale 7",
        "Damping factor: 0.05",
    ],
)
def test_a_title_that_claims_no_other_peak_or_scale(read, title):
    assert read(f"{title}\n{HEAD}{column()}").warnings == []


@pytest.mark.parametrize(
    ("head", "words"),
    [
        ("time (s),acc (cm/s2)\n(s),(m/s2)", "both cm/s2 and m/s2"),
        ("time_s,acc_g\ns,gal", "both gal and g"),
        ("time (s),acc (gal)\n(ms),(gal)", "both s and ms"),
        ("time (s),acc (cm/s2)\n(sec),(gal)", ""),
    ],
)
def test_a_heading_against_its_row_of_units(read, head, words):
    record = read(head + "\n" + "".join(f"{0.02 * n:g},{value:g}\n" for n, value in enumerate(WAVE)))
    assert [words in text for text in record.warnings] == [True] * bool(words)


@pytest.mark.parametrize(
    "line",
    [
        "Data are in units of 10 gal",
        "Unit: 100gal",
        "Values in tenths of gal",
        "Acceleration in gal (values x 0.1)",
        "Data × 10^-3",
        "Values / 100",
        "Units: gal (1/10 scale)",
        "Recorded in cm/s2 x 10",
    ],
)
def test_a_multiplier_in_a_header_is_not_dropped(read, line):
    assert_warns(read(f"{line}\n{HEAD}{column()}"), "not applied")


@pytest.mark.parametrize("line", ["200 samples x 0.02", "Acc X 090", "Units: 1 gal", "Values x 1.0", "Data x 0.02 s"])
def test_other_numbers_in_a_header_are_no_multipliers(read, line):
    assert read(f"{line}\n{HEAD}{column()}").warnings == []


@pytest.mark.parametrize("heading", ["ug (cm/s2)", "Ug [gal]", "a_g (cm/s2)"])
def test_a_symbol_for_the_ground_is_no_unit(read, heading):
    record = read(f"dt = 0.02\n{heading}\n{column()}")
    assert (record.peak_acceleration.to("cm/s**2").magnitude, record.warnings) == (pytest.approx(245), [])


def test_a_peak_in_a_small_table_above_the_samples(read):
    assert_warns(read(f"Event,PGA (g),Mw\nKobe,0.83,6.9\n{HEAD}{column()}"), "peak of 0.83 g")


def test_a_fraction_of_g_declares_the_unit(read):
    assert_warns(read(f"Acceleration as a fraction of g\ndt = 0.02\nacc (gal)\n{column()}"), "gives both g and gal")


@pytest.mark.parametrize(
    ("head", "expected"), [("UD(gal)", True), ("Component: UP\nacc (gal)", True), ("Upland\nNS (gal)", False)]
)
def test_a_lone_vertical_component_keeps_its_name(read, head, expected):
    assert is_vertical(read(f"dt = 0.02\n{head}\n{column()}").component) is expected


def timed(step, form=".8g"):
    return "".join(f"{n * step:{form}},{value:g}\n" for n, value in enumerate(WAVE))


@pytest.mark.parametrize(
    ("head", "step"),
    [
        *((head, 0.02 / 60) for head in ("t (min),acc (gal)", "time_min,acc_gal", "Time in minutes\nt,acc (gal)")),
        *((f"time ({unit}),acc (gal)", 2) for unit in ("1/100 s", "0.01 s", "cs", "s/100")),
        ("Time in hundredths of a second\nt,acc (gal)", 2),
        ("t,acc\n1/100 s,gal", 2),
        *((f"{line}\nt,acc (gal)", 0.02) for line in ("Sampling time: 0.01 s", "Record time (min): 2")),
        ("dt = 0.02 min = -245\nt,acc (gal)", 0.02),
    ],
)
def test_times_in_minutes_or_hundredths_are_converted(read, head, step):
    record = read(f"{head}\n{timed(step)}")
    assert (record.time_step.m_as("s"), record.warnings) == (pytest.approx(0.02), [])


@pytest.mark.parametrize(
    "text",
    [f"t (0.01 s),acc (gal)\n{timed(0.01)}", f"Units: gal\ndt = 0.01\nacc (0.01 s)\n{column()}"],
    ids=["t", "acc"],
)
def test_a_step_in_a_heading_is_no_unit(read, text):
    record = read(text)
    assert (record.time_step.m_as("s"), record.warnings) == (pytest.approx(0.01), [])


def test_minutes_may_be_rounded(read):
    record = read(f"t (min),acc (gal)\n{timed(0.02 / 60, '.5f')}")
    assert record.time_step.m_as("s") == pytest.approx(0.02, rel=1e-4)


def test_an_unknown_unit_of_time_has_one_warning(read):
    assert_warns(read(f"time (ticks/2),acc (gal)\n{timed(20)}"), "taken to mean milliseconds")


@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("Normalised to 0.1 g", "a peak of 0.1 g"),
        ("Normalized to 1 g", "a peak of 1 g"),
        ("Normalised to 0.25 g", ""),
        ("Velocidad", "speaks of velocity"),
        ("Displacement time history", "speaks of displacement"),
        ("Velocidad de muestreo: 50", ""),
        ("Velocity is in another file", ""),
        ("Divide by 981 for g", ""),
        ("Multiply by 0.01 to get m/s2", ""),
        ("Divide by 9.81 for g", "a scale factor of 9.81"),
        ("Multiply by 981 for g", "a scale factor of 981"),
    ],
)
def test_a_title_is_held_against_the_samples(read, title, words):
    record = read(f"{title}\n{HEAD}{column()}")
    assert [words in text for text in record.warnings] == [True] * bool(words)


@pytest.mark.parametrize(
    ("head", "words"),
    [
        ("Record,Scale factor\nElCentro,2.5\n" + HEAD, "scale factor of 2.5"),
        (HEAD + "Scale factor\n2.5\n", "scale factor of 2.5"),
        (HEAD + "PGA (g)\n2.45\n", "2.45"),
    ],
)
def test_a_value_under_its_label_is_no_sample(read, head, words):
    record = read(head + column())
    assert record.points == len(WAVE)
    assert_warns(record, words)


@pytest.mark.parametrize(("title", "vertical"), [("El Centro, vertical component", True), ("NS, not vertical", False)])
def test_a_title_can_name_the_vertical_component(read, title, vertical):
    assert is_vertical(read(f"{title}\n{HEAD}{column()}").component) == vertical


@pytest.mark.parametrize("line", ["Normalised by g", "Values are fractions of gravity", "Divided by g"])
def test_samples_over_gravity_contradict_another_unit(read, line):
    assert_warns(read(f"{HEAD}{line}\n{column()}"), "gives both g and")

"""`check --status` and `--element` shorten the list, and change nothing that is said of the whole project."""

import json
from collections import Counter

import pytest

EXAMPLE = "examples/joints.toml"  # two of its checks fail


def results(cli, *flags):
    return json.loads(cli("check", EXAMPLE, "--json", *flags).out)


@pytest.mark.parametrize(
    ("flags", "wanted"),
    [
        (["--status", "FAIL"], lambda one: one["status"] == "fail"),
        (["--status", "fail", "--status", "not-*"], lambda one: one["status"] != "pass"),
        (["--element", "Roof"], lambda one: one["element"] == "roof"),
        (["--element", "??terior", "--element", "ex*"], lambda one: one["element"] != "roof"),
        (["--element", "r*", "--status", "pass"], lambda one: (one["element"], one["status"]) == ("roof", "pass")),
    ],
)
def test_only_the_results_that_match_are_listed(cli, flags, wanted):
    whole, part = results(cli, "--no-values"), results(cli, "--no-values", *flags)
    assert 0 < len(part["results"]) < len(whole["results"])
    assert part.pop("hidden") == Counter(one["status"] for one in whole["results"] if not wanted(one))
    assert part == whole | {"results": list(filter(wanted, whole["results"]))}


def test_the_listed_results_keep_their_values(cli):
    whole, part = results(cli)["results"], results(cli, "--status", "fail")["results"]
    assert part == [one for one in whole if one["status"] == "fail"]


def test_a_hidden_failure_is_still_counted_and_still_fails(cli):
    whole, part = cli("check", EXAMPLE), cli("check", EXAMPLE, "--status", "pass")
    assert whole[0] == part[0] == 1
    assert "FAIL" in whole.out
    assert "FAIL" not in part.out
    assert "Would pass" not in part.out
    assert "Hidden" not in whole.out
    hidden, *closing = part.out.splitlines()[-3:]
    assert closing == whole.out.splitlines()[-2:]
    counts = Counter(one["status"] for one in results(cli, "--no-values")["results"])
    assert hidden.startswith(
        f"Hidden: {counts.total() - counts['pass']} of {counts.total()} results ({counts['fail']} fail"
    )


def test_a_fix_and_a_reason_stay_under_their_own_result(cli, checkout, tmp_path):
    project = tmp_path / "joints.toml"
    project.write_text((checkout / EXAMPLE).read_text("utf-8").replace("hook_projection", "# "), "utf-8")

    def listed(*flags):
        lines = [" ".join(line.split()) for line in cli("check", project, *flags).out.splitlines()]
        return "\n".join(lines[4 : lines.index("", 4)])

    second_failure, unchecked = listed("--element", "exterior", "--status", "fail"), listed("--status", "not-checked")
    assert "\nWould pass with" in second_failure
    assert "\nGive hook_projection." in unchecked
    assert second_failure in listed()
    assert unchecked in listed()


def test_every_result_may_be_hidden(cli, tmp_path):
    cli("init", "-o", tmp_path / "joint.toml")
    status, out, _ = cli("check", tmp_path / "joint.toml", "--status", "fail")
    assert status == 0
    assert "Hidden: 23 of 23 results (23 pass).\n23 pass." in out
    assert json.loads(cli("check", tmp_path / "joint.toml", "--status", "fail", "--json").out)["results"] == []


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--element", "ex*", "--element", "rooof"], "'rooof' matches no element; did you mean 'roof'?"),
        (["--element", "ext"], "'*ext*' would match 'exterior'"),
        (["--status", "failed"], "'failed' matches no status; did you mean 'fail'?"),
        (["--status", "fail", "-o", "results.csv"], "-o writes every result"),
    ],
)
def test_a_choice_that_cannot_be_met_is_an_error(cli, flags, message):
    status, out, err = cli("check", EXAMPLE, *flags)
    assert (status, out) == (2, "")
    assert message in err

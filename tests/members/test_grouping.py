"""Rows are worked together until they disagree on a branch."""

import numpy as np
import pytest

from codecheck.calc.expression import Input
from codecheck.calc.grouping import (
    RefusalError,
    Split,
    agreed,
    agreed_label,
    anywhere,
    distinct_rows,
    greatest_of_each_run,
    holds,
    in_groups,
    splitting,
)
from codecheck.units import SolverError

VALUES = np.array([5.0, -1.0, 20.0, 7.0, -3.0, 30.0])
ROWS = np.arange(6)


def grouped(work, rows=ROWS):
    return {tuple(group.tolist()): outcome for group, outcome in in_groups(rows, work)}


def test_rows_that_agree_are_worked_once():
    calls = []
    assert grouped(lambda rows: calls.append(rows) or agreed(VALUES[rows] < 99)) == {(0, 1, 2, 3, 4, 5): True}
    assert len(calls) == 1


def test_each_row_takes_the_branch_that_it_would_take_alone():
    def size(rows):
        x = Input(VALUES[rows], 0)
        return "negative" if holds(x < 0) else "large" if holds(x > 10) else "small"

    assert grouped(size) == {(1, 4): "negative", (2, 5): "large", (0, 3): "small"}


def test_labels_split_many_ways_and_keep_the_order_of_the_rows():
    labels = np.array([2, 0, 2, 1, 0, 2])
    assert grouped(lambda rows: agreed_label(labels[rows]), ROWS[::-1]) == {(4, 1): 0, (3,): 1, (5, 2, 0): 2}


def test_a_condition_on_a_missing_input_holds_in_neither_sense():
    lacking = Input.lacking("fc", 0)
    assert (holds(lacking > 0), holds(lacking <= 0)) == (False, False)


def test_an_error_is_given_only_to_the_row_at_fault():
    def work(rows):
        if 4 in rows:
            raise SolverError("no answer")
        return "solved"

    by_row = {row: str(outcome) for group, outcome in grouped(work).items() for row in group}
    assert by_row == dict.fromkeys(range(6), "solved") | {4: "no answer"}


def test_a_refusal_is_given_to_the_whole_group():
    def work(rows):
        raise RefusalError("refused")

    assert list(grouped(work)) == [(0, 1, 2, 3, 4, 5)]


def test_a_mistake_in_a_checker_is_not_swallowed():
    with pytest.raises(ZeroDivisionError):
        grouped(lambda rows: 1 / 0)
    with pytest.raises(RuntimeError, match="not its own"):
        grouped(lambda rows: agreed(VALUES < 0))


def test_anywhere_splits_only_while_rows_are_being_grouped():
    negative = Input(VALUES, 0) < 0
    assert anywhere(negative)
    with splitting(True), pytest.raises(Split):
        anywhere(negative)


def test_no_rows_need_no_work():
    assert grouped(lambda rows: 1 / 0, ROWS[:0]) == {}


def test_rows_are_alike_only_if_every_column_agrees():
    loads, sections = np.array([2.0, 1.0, 2.0, 2.0, 1.0]), np.array([0, 0, 1, 0, 0])
    distinct, index = distinct_rows(loads, sections)
    assert distinct[index].tolist() == [0, 1, 2, 0, 1]


def test_the_first_of_the_greatest_is_found_in_each_run():
    sizes, is_first = np.array([1, 3, 3, -5, np.inf, np.inf, 0]), np.array([1, 0, 0, 1, 1, 0, 0], bool)
    assert greatest_of_each_run(sizes, is_first).tolist() == [1, 3, 4]

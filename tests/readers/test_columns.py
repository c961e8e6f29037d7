"""The quick ways through a printed table read what the careful one does, or leave it to that."""

import random
import re

import pytest

from calculators.errors import InputError
from calculators.readers.columns import sound_tables, storey_table, two_line_table
from calculators.readers.document import Document
from calculators.readers.files import File
from calculators.readers.numbers import numbers_in, plain_numbers
from calculators.text import Text

WHAT = Text("the table", "表")
KEYS = [(1, 1), (2, 1)]
ROWS = ["2 1 0.5 -7.25", "1 1 0.00 3"]


def printed(*lines):
    return Document(File("a.out", "\n".join([*lines, "结束", ""]).encode()))


def two_tables(rows):
    heading = ["Floor Tower Fx Fy", "(kN) (kN)"]
    return sound_tables(printed(*heading, *ROWS, "振型 2", *heading, *rows), [1, 6], KEYS, WHAT)


def test_numbers_are_those_that_python_reads():
    chance = random.Random(19)
    texts = [
        f"{chance.uniform(-1, 1) * 10 ** chance.randint(0, 18):.{chance.randint(0, 9)}f}"
        for _ in range(2000)
    ]
    assert plain_numbers(texts) == numbers_in("  ".join([*texts, ""])).tolist()
    assert plain_numbers(texts) == [float(text) for text in texts]
    assert plain_numbers(["1021.", "-.5", "+3", "007"]) == [1021, -0.5, 3, 7]


@pytest.mark.parametrize(
    "word", ["nan", "inf", "1e99", "1e-99", "9" * 31, "1_0", "1,2", "1|2", "[1]", "true", "１", "-"]
)
def test_what_is_no_usual_number_is_left_for_a_closer_look(word):
    assert plain_numbers(["1", word]) == []
    assert numbers_in(f"1 {word} ").size == 0


def test_tables_under_one_header_are_read_together_from_the_bottom_up():
    columns = two_tables(["2 1 4 5", "1 1 6 7.5"])
    assert columns["Fx"].tolist() == [[0, 0.5], [6, 4]]
    assert columns["Fy"].tolist() == [[3, -7.25], [7.5, 5]]


@pytest.mark.parametrize(
    "rows",
    [
        ["2 1 4 5"],
        ["2 1 4 5", "1 1 6 7", "", "1 1 8 9"],
        ["2 1 4 5", "2 1 6 7"],
        ["2 1 4 5 1", "1 6 7"],
        ["2 1 4 5 0", "1 1 6"],
        ["2 1 4", "5 1 1 6 7"],
    ],
)
def test_a_lost_spare_or_shifted_row_is_not_read_with_the_others(rows):
    assert two_tables(rows) == {}


def test_a_cell_that_moved_to_the_next_row_is_named():
    with pytest.raises(InputError, match=r"line 2.*3 values under 4"):
        storey_table(printed("Floor Tower Fx Fy", "2 1 4", "5 1 1 6 7"), 1, WHAT)
    header = ["Floor Tower Jmax Max-(X)", "JmaxD Max-Dx"]
    with pytest.raises(InputError, match=r"line 3.*5 values under 4"):
        two_line_table(printed(*header, "1 1 17 4.5 18", "25"), 1, WHAT)


@pytest.mark.parametrize(
    "pattern",
    [
        "结构的?总质量",
        "结构体系|质量",
        "(结构|总)质量",
        "结构[总的]质量",
        r"(?:\(甲\))?总质量",
        "总质量吨*",
        "Floor +No",
    ],
)
def test_a_pattern_finds_the_lines_that_a_plain_search_does(pattern):
    lines = [
        "结构总质量",
        "结构的总质量",
        "总质量",
        "结构体系",
        "(甲)总质量",
        " Floor No. 1",
        "1 1 2",
    ]
    expected = [n for n, line in enumerate(lines, 1) if re.search(pattern, line)]
    assert expected
    assert list(printed(*lines).find_all(pattern)) == expected

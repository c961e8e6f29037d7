import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import astuple

from calculators.engine.model.basis import Direction
from calculators.engine.model.displacements import Load, Peak
from calculators.errors import InputError
from calculators.readers.files import File, decode
from calculators.readers.model import read_model
from tests.readers import fixtures, wdisp_fixture
from tests.samples import MODELS

X, Y = Direction
both = pytest.mark.parametrize("make", [wdisp_fixture.yjk, wdisp_fixture.satwe])


def read(make, change=lambda text: text):
    """The cases, and the notices about wdisp.out, after a change to that file's text."""
    files = [File(name, data) for name, data in make().items() if name.lower() != "wdisp.out"]
    reading = read_model([*files, File("wdisp.out", change(text_of(make)).encode("gb18030"))])
    notices = [notice for notice in reading.notices if notice.file == "wdisp.out"]
    return reading.building.analysis.displacements, notices


def text_of(make):
    return next(decode(File(n, data)) for n, data in make().items() if n.lower() == "wdisp.out")


def swap(old, new):
    def change(text):
        assert old in text
        return text.replace(old, new, 1)

    return change


def line_of(make, part):
    return text_of(make).partition(part)[0].count("\n") + 1


@both
def test_every_case_is_read_by_its_heading_and_columns(make):
    cases, notices = read(make)
    assert not notices
    pairs = [(X, False), (X, True), (Y, False), (Y, True)]
    assert [(case.load, case.direction, case.eccentric) for case in cases] == [
        *((Load.EARTHQUAKE, *pair) for pair in pairs),
        (Load.WIND, X, False),
        (Load.WIND, Y, False),
        (Load.VERTICAL, None, False),
        *((Load.PRESCRIBED, *pair) for pair in pairs),
    ]
    quake, prescribed = cases[0], cases[7]
    assert quake.rigid_floors is (make is wdisp_fixture.yjk)
    third = quake.rows[2]
    assert astuple(third)[1:7] == pytest.approx((3.6, 0.0071, 0.0062, 0.0036, 0.003, 1 / 1000))
    assert third.force_induced_share == pytest.approx(0.2)
    assert [row.angle_is_bound for row in quake.rows] == [True, False, False, False]
    assert quake.peak_angle() == quake.printed_peak_angle == Peak(1 / 1000, (3, 1))
    assert quake.peak_angle(above=3) == Peak(1 / 1429, (4, 1))
    assert quake.peak_angle(above=4) is None
    assert third.drift_ratio == pytest.approx(1.2)
    assert prescribed.peak_angle().value == pytest.approx(1 / 1000)
    assert prescribed.rows[2].displacement_ratio == 1.15
    assert astuple(cases[6].vertical_rows[3]) == ((4, 1), -0.002)


def test_an_absent_file_is_listed_as_missing():
    files = [File(n, data) for n, data in fixtures.yjk().items() if n != "wdisp.out"]
    reading = read_model(files)
    assert reading.building.analysis.displacements == ()
    assert any("wdisp.out" in text.en for text in reading.missing)


def test_an_unknown_case_is_kept_and_noticed():
    cases, notices = read(wdisp_fixture.yjk, swap("X+ 偶然偏心地震作用", "土压力"))
    assert (cases[1].load, len(cases[1].rows)) == (Load.OTHER, 4)
    assert "土压力" in notices[0].text.en


def test_a_summary_cannot_overrule_the_rows():
    cases, [notice] = read(wdisp_fixture.yjk, swap("1/1000  (3层", "1/2000  (2层"))
    assert cases[0].peak_angle() == Peak(1 / 1000, (3, 1))
    assert notice.line == line_of(wdisp_fixture.yjk, "1/1000  (3层")


def test_an_overflowing_share_is_left_out_with_a_notice():
    cases, [notice] = read(wdisp_fixture.satwe, swap("20.0%", "*****%"))
    assert cases[0].rows[2].force_induced_share is None
    assert notice.line == line_of(wdisp_fixture.satwe, "20.0%")


@both
@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("7.10", "NaN", "NaN"),
        ("3.60", "****", "****"),
        ("3.60", "3_6", "3_6"),
        ("3.60", "", "damaged"),
        ("1/1000", "1/****", "****"),
        ("1/1000", "1/   0", "above 0"),
        ("1/1000", "0.001", "1/800"),
        ("3600", "3300", "different runs"),
    ],
)
def test_a_bad_value_is_named_with_its_line(make, old, new, said):
    cases, [notice] = read(make, swap(old, new))
    assert (notice.line, said in notice.text.en) == (line_of(make, old), True)
    assert "rows: 1, in 1 of 11 load cases" in notice.text.en
    whole = read(make)[0]
    [lost] = cases[0].unread
    assert cases[0].rows == tuple(row for row in whole[0].rows if row.key != lost)
    assert cases[1:] == whole[1:]


@both
@pytest.mark.parametrize(("old", "new"), [("4  1  401", "5  1  501"), ("3600", "3300")])
def test_other_storeys_than_in_wmass_are_refused(make, old, new):
    with pytest.raises(InputError, match="different runs"):
        read(make, lambda text: text.replace(old, new))


@both
@settings(max_examples=80)
@given(data=st.data())
def test_a_cut_is_never_silent_and_changes_no_row(make, data):
    text = text_of(make)
    line_ends = [match.end() for match in re.finditer("\n", text.rstrip())]
    cut = data.draw(st.integers(0, len(text.rstrip()) - 1) | st.sampled_from(line_ends))
    try:
        cases, notices = read(make, lambda text: text[:cut])
    except InputError as fault:
        assert (fault.file, bool(fault.line)) == ("wdisp.out", True)
        return
    assert notices
    cases = [case for case in cases if not case.unread]
    assert [case.rows for case in cases] == [case.rows for case in read(make)[0][: len(cases)]]


@both
@settings(max_examples=80)
@given(data=st.data(), junk=st.sampled_from(["NaN", "****", "Infinity", ""]))
def test_a_spoilt_word_is_reported_or_changes_no_row(make, data, junk):
    text = text_of(make)
    words = list(re.compile(r"\S+").finditer(text, text.index("===")))
    start, end = data.draw(st.sampled_from(words)).span()
    try:
        cases, notices = read(make, lambda text: text[:start] + junk + text[end:])
    except InputError as fault:
        assert (fault.file, bool(fault.line)) == ("wdisp.out", True)
        return
    if not notices:
        assert [[astuple(row)[:6] for row in case.rows] for case in cases] == [
            [astuple(row)[:6] for row in case.rows] for case in read(make)[0]
        ]


@pytest.mark.parametrize("model", MODELS)
def test_peaks_from_the_rows_equal_every_summary_line(model_files, model):
    files = model_files(model)
    text = next(decode(file) for file in files if file.name.lower() == "wdisp.out")
    reading = read_model(files)
    cases = reading.building.analysis.displacements
    assert len(cases) == text.count("=== 工况")
    rows = re.findall(r"(?m)^ *(?:\d+ +){2,3}-?\d+\.\d", text)
    assert sum(len(case.rows + case.vertical_rows) for case in cases) == len(rows)
    assert not [n for n in reading.notices if (n.file or "").lower() == "wdisp.out"]
    compared = 0
    for case in cases:
        assert case.load is not Load.OTHER
        for name in ("angle", "displacement_ratio", "drift_ratio"):
            if printed := getattr(case, f"printed_peak_{name}"):
                values = {row.key: getattr(row, name) or 0 for row in case.rows}
                assert max(values.values()) == values[printed.key] == printed.value
                assert name != "angle" or case.peak_angle() == printed
                compared += 1
    assert compared == text.count("塔)")


def test_special_cases_of_real_files_are_told_apart(model_files):
    def cases(model):
        return read_model(model_files(model)).building.analysis.displacements

    across = next(case for case in cases("yjk-weak-base-46") if case.cross_wind)
    assert (across.name[:2], across.load, across.direction) == ("+X", Load.WIND, Y)
    oblique = [(c.angle_deg, c.direction) for c in cases("satwe-wall-54") if c.angle_deg]
    assert oblique == [(27, None), (117, None)]
    extra = [case for case in cases("yjk-transfer-31") if case.unreduced_coupling_beams]
    assert [case.angle_deg for case in extra] == [None, None, 106.521, 60, 196.521, 150, None]
    assert extra[-1].load is Load.VERTICAL

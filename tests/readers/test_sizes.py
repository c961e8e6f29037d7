"""Refusal comes before parsing: the parsers are replaced by traps."""

import io
import random
import re
import struct
import zipfile
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.forms import ValidationError

from calculators import limits
from calculators.errors import InputError
from calculators.framework import grid
from calculators.framework.grid import GridField
from calculators.framework.inputs import read_building
from calculators.limits import MB, Size
from calculators.readers import files
from calculators.readers.files import File, decode, unpack
from calculators.readers.pier_table import read_pier_table
from calculators.readers.storey_table import STOREY_COLUMNS, is_storey_table, read_storey_table
from calculators.readers.tables import read_table, source
from calculators.readers.tables.workbook import xlsx
from calculators.text import Text
from tests.readers import fixtures
from tests.readers.workbook_fixture import workbook

HEADING = "层号,层高(m),质量(t)\n"
ROW = "1,3,900\n"
SMALL = Size(Text("a sample", "样本"), 1, lines=8, cells=30, line_bytes=20)
OVER = {
    "4 MB": lambda: HEADING + ROW * 2_500_000,
    "10,000 lines": lambda: HEADING + ROW * 10_000,
    "500,000 cells": lambda: HEADING + ("1," * 300 + "\n") * 2000,
    "20,000 bytes in a line": lambda: HEADING + "1,3,900" + "," * 20_000 + "\n",
}


def trap(*_, **__):
    pytest.fail("it was parsed")


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return File("all.zip", stream.getvalue())


def test_the_counts_agree_with_splitting_the_text():
    draw, refused = random.Random(1), 0
    for _ in range(2000):
        mark, ending = draw.choice(",;\t| "), draw.choice("\n\r")
        rows = [["7"] * draw.randint(1, 11) for _ in range(draw.randint(1, 10))]
        lines = [mark.join(row) for row in rows]
        text = ending.join(lines) + draw.choice(("", ending))
        cells = sum(map(len, rows))
        if len(lines) > 8 or max(map(len, lines)) > 20 or cells > 30 + len(lines):
            refused += 1
            with pytest.raises(InputError):
                SMALL.check(text)
        elif cells <= 30:
            SMALL.check(text)
    assert 500 < refused < 1500


def test_a_long_line_is_named_in_both_languages():
    with pytest.raises(InputError, match=r"a\.txt, line 3.*20 bytes in a line") as refusal:
        SMALL.check(b"1\r\n2\r\n" + b"3" * 21, "a.txt")
    assert "上限为 20" in refusal.value.text.zh


@pytest.mark.parametrize("limit", OVER)
def test_a_table_is_refused_unparsed_by_every_way_in(monkeypatch, limit):
    text = OVER[limit]()
    monkeypatch.setattr(source, "find_layout", trap)
    with pytest.raises(InputError, match=f"t.csv.*{limit}"):
        read_building([zipped({"t.csv": text})])
    monkeypatch.setattr(files, "_narrow", trap)
    with pytest.raises(InputError, match=limit):
        read_storey_table(File("t.csv", text.encode()))
    with pytest.raises(ValidationError, match=limit.split()[0]):
        GridField(STOREY_COLUMNS, label=Text("", "")).clean(text)


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "utf-16"])
def test_the_empty_rows_that_excel_saves_count_for_nothing(encoding):
    text = (HEADING + ROW + ",,\n" * 65_536).replace("\n", "\r\n")
    table = read_storey_table(File("t.csv", text.encode(encoding)))
    assert [storey.mass_t for storey in table.storeys] == [900]
    assert not table.notices


def test_only_a_table_may_end_in_endless_empty_rows():
    with pytest.raises(InputError, match="650,000 lines"):
        decode(File("a.txt", b"1\n" + b",\n" * 650_000), limits.RECORD)
    assert decode(File("a.out", b"1\n2" + bytes(2 * MB))) == "1\n2"


def test_a_pier_table_may_be_longer_than_others(monkeypatch):
    heading = "层号,墙肢号,墙厚(mm),墙长(mm)\n"
    rows = "".join(f"1,{n},200,2000\n" for n in range(1, 10_002))
    assert len(read_pier_table(heading + rows).piers) == 10_001
    monkeypatch.setattr(source, "find_layout", trap)
    with pytest.raises(InputError, match=r"pier table.*110,000 lines"):
        read_pier_table(heading + rows * 11)


def test_a_range_of_storeys_counts_as_so_many_lines():
    with pytest.raises(InputError, match="10,000 lines"):
        read_table(HEADING + "1-1000,3,900\n" * 11, STOREY_COLUMNS)


def test_a_result_file_is_refused_before_it_is_decoded(monkeypatch):
    characters = files._narrow
    monkeypatch.setattr(
        files, "_narrow", lambda data: trap() if len(data) > MB else characters(data)
    )
    given = [
        File(name, data + b"1\n" * (3_000_000 if name == "wmass.out" else 0))
        for name, data in fixtures.yjk().items()
    ]
    with pytest.raises(InputError, match=r"wmass.out.*150,000 lines"):
        read_building(given)


def test_a_workbook_is_recognised_by_its_head_and_refused_by_a_count(monkeypatch):
    book = workbook(楼层=[HEADING.strip().split(","), *([n, 3, 900] for n in range(1, 501))])
    parsed, text = [], xlsx._text
    monkeypatch.setattr(xlsx, "_text", lambda *given: parsed.append(1) or text(*given))
    assert is_storey_table(book)
    with pytest.raises(InputError, match="1,000 cells"):
        read_table(book, STOREY_COLUMNS, size=replace(limits.TABLE, cells=1000))
    assert len(parsed) == 300
    with pytest.raises(InputError, match="200 lines"):
        read_table(book, STOREY_COLUMNS, size=replace(limits.TABLE, lines=200))
    assert len(read_storey_table(book).storeys) == 500


def test_a_member_too_large_for_its_kind_is_not_unpacked(monkeypatch):
    archive = zipped({"a.csv": "1", "模型/WMASS.OUT": b"1" * (16 * MB + 1)})
    monkeypatch.setattr(zipfile.ZipFile, "open", trap)
    with pytest.raises(InputError, match=r"all\.zip: 模型/WMASS\.OUT.*16 MB"):
        unpack([archive])


def test_an_over_size_member_is_refused_only_by_a_reader_that_wants_it(monkeypatch):
    for ending in (".csv", ".out"):
        small = replace(files._SIZE_BY_ENDING[ending], megabytes=1)
        monkeypatch.setitem(files._SIZE_BY_ENDING, ending, small)
        monkeypatch.setattr(limits, "PIER_TABLE" if ending == ".csv" else "TEXT_FILE", small)
    junk = {"节点.csv": "a,b\n" * MB, "log.out": "a\n" * MB}
    reading = read_building([zipped({"t.csv": HEADING + ROW, **junk})])
    assert [storey.mass_t for storey in reading.building.storeys] == [900]
    assert max(len(file.data) for file in unpack([zipped(junk)])) == 64 * 1024
    for name, head in (("t.csv", HEADING), ("a.out", "位移输出文件\n"), ("wpj1.out", "")):
        with pytest.raises(InputError, match=f"{name}.*limit is 1 MB"):
            read_building([zipped({name: head + ROW * MB})])


def test_a_zip_of_too_many_files_is_not_listed(monkeypatch):
    archive = zipped(dict.fromkeys(map(str, range(10_001)), b""))
    monkeypatch.setattr(zipfile, "ZipFile", trap)
    with pytest.raises(InputError, match="5000 files"):
        unpack([archive])


def test_drawings_and_databases_are_neither_unpacked_nor_counted(monkeypatch):
    text = "层号 0.125\r\n" * 8000
    wanted = {
        "renamed.bak": text.encode("gb18030"),
        "wide.dat": text.encode("utf-16-le"),
        "wzq.out": bytes(5000) + text.encode(),  # damaged, which its reader must see
    }
    others = {"plan.dwg": random.Random(1).randbytes(MB), "a.ydb": struct.pack("<q", 70) * MB}
    monkeypatch.setattr(files, "MAX_UNPACKED_BYTES", MB)
    found = {file.name: file.data for file in unpack([zipped(wanted | others)])}
    assert found == wanted | {name: data[:16] for name, data in others.items()}


@pytest.mark.parametrize(
    ("rows", "limit"), [('{"storey":"1"},' * 20_000, "2000"), ("1," * 600_000, "500,000")], ids=len
)
def test_a_grids_json_is_refused_unparsed(monkeypatch, rows, limit):
    monkeypatch.setattr(grid.json, "loads", trap)
    with pytest.raises(ValidationError, match=limit):
        GridField(STOREY_COLUMNS, label=Text("", "")).clean(f"[{rows}{{}}]")


def test_calculate_refuses_its_file_undecoded(monkeypatch, tmp_path, capsys):
    (path := tmp_path / "in.json").write_text("[" + "1," * 600_000 + "1]")
    monkeypatch.setattr(files, "_narrow", trap)
    with pytest.raises((CommandError, SystemExit)) as refusal:
        call_command("calculate", "spectrum", str(path))
    assert "500,000" in str(refusal.value) + capsys.readouterr().err


@pytest.mark.django_db
def test_a_large_form_is_refused_unparsed_without_a_log_in(client, monkeypatch):
    monkeypatch.setattr("django.http.HttpRequest._load_post_and_files", trap)
    large = b"1" * (16 * MB + 1)
    page = client.post("/calculators/spectrum/", large, "application/x-www-form-urlencoded")
    assert page.status_code == 413
    assert re.search("超过 16 MB.*larger than 16 MB", page.content.decode(), re.DOTALL)
    answer = client.post("/grid/paste/", {"file": SimpleUploadedFile("t.csv", large)})
    assert "表单内容超过 16 MB" in answer.json()["error"]


def test_after_a_log_in_only_files_may_be_larger(admin_client):
    large = "1" * (16 * MB + 1)
    given = {
        "columns": grid._signed(STOREY_COLUMNS),
        "file": SimpleUploadedFile("t.csv", large.encode()),
    }
    assert (
        "t.csv：表格过大，上限为 4 MB" in admin_client.post("/grid/paste/", given).json()["error"]
    )
    assert admin_client.post("/grid/paste/", {"text": large}).status_code == 413

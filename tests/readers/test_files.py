import io
import zipfile

import pytest

from calculators.errors import InputError
from calculators.readers import files as module
from calculators.readers.document import Document
from calculators.readers.files import File, decode, unpack


def zipped(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def lines_of(file):
    return list(Document(file).texts_from(1))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("code", ["gb18030", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_every_encoding_and_line_end_gives_the_same_text(code, end):
    text = "场地类别: Ⅱ\n\n 1   3.600   1200.0\n"
    file = File("a", text.replace("\n", end).encode(code))
    assert decode(file) == text
    assert lines_of(file) == ["场地类别: II", "", " 1   3.600   1200.0"]


def test_half_a_character_swallows_no_digit_or_line():
    data = "工程名称".encode("gb18030")[:-1] + b"1\r\n2.5\0\0"
    assert decode(File("a", data)) == "工程名\ufffd1\n2.5"
    assert lines_of(File("a", data)) == ["工程名\ufffd1", "2.5"]


def test_only_line_ends_end_a_line():
    text = "\ufeff层\u2028高\x0c\t1\x85\r\n\0层号"
    for code in ("gb18030", "utf-8", "utf-16-le"):
        lines = lines_of(File("a", text.encode(code)))
        assert lines == ["层\u2028高\x0c 1\x85", " 层号"]


def test_zips_open_with_folders_and_gbk_names_but_without_mac_litter():
    data = zipped({"abcd/wzq.out": b"1", "__MACOSX/._x": b"", "in.zip": zipped({"b": b"2"})})
    data = data.replace(b"abcd", "主楼".encode("gbk"))
    assert unpack([File("m.zip", data)]) == [File("主楼/wzq.out", b"1"), File("b", b"2")]


def test_a_workbook_stays_whole():
    workbook = File("storeys.xlsx", zipped({"xl/workbook.xml": b""}))
    assert unpack([workbook]) == [workbook]


def test_broken_encrypted_and_oversized_zips_are_refused(monkeypatch):
    data = zipped({"a": b"0" * 2000})
    encrypted = bytearray(data)
    encrypted[data.index(b"PK\x01\x02") + 8] |= 1
    monkeypatch.setattr(module, "MAX_UNPACKED_BYTES", 1000)
    for bad, word in [(data[:-30], "damaged"), (bytes(encrypted), "password"), (data, "more than")]:
        with pytest.raises(InputError, match=f"m.zip: .*{word}"):
            unpack([File("m.zip", bad)])


def test_result_names_are_known_in_any_case_and_folder():
    assert all(File(n, b"").has_result_name for n in ["a/WMASS.OUT", "a\\wpj12.out", "wv02q.out"])
    assert not any(File(n, b"").has_result_name for n in ["wpj.out", "wmass.out.bak", "a.dwg"])


def test_a_backup_beside_a_model_does_not_stop_it():
    inner = {"old.zip": zipped({"wmass.out": b"0"}), "bad.zip": b"PK\x03\x04"}
    data = zipped({"a/wmass.out": b"1", "walls.zip": zipped({"wpj1.out": b"2"}), **inner})
    assert unpack([File("m.zip", data)]) == [File("a/wmass.out", b"1"), File("wpj1.out", b"2")]
    with pytest.raises(InputError, match=r"bad\.zip"):
        unpack([File("m.zip", zipped(inner))])

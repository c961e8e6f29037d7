"""`checkmodel --report`: one report, as a page, a Word file and a workbook."""

import hashlib
import html
import re
from io import StringIO

import docx
import pytest
from django.core.management import call_command
from python_calamine import CalamineWorkbook

SITE = ("intensity=0.10g", "site_class=II", "group=1", "period_x_s=1", "period_y_s=1")
TABLE = "Storey,Height (m),Weight (kN),Vx,Vy\n1,3,10000,254,431\n2,3,10000,207,313\n"
# By hand: shear over the weight above; GB 50011 table 5.2.5; and 1.6% over 1.27%.
FIGURES = {"1.270%": 254 / 20000, "2.155%": 431 / 20000, "1.600%": 0.016, "1.260": 320 / 254}


@pytest.fixture
def written(tmp_path):
    table = tmp_path / "storeys.csv"
    table.write_text(TABLE, newline="")

    def write(suffix, *more, language="en"):
        path = tmp_path / f"report{suffix}"
        settings = [f"--set={each}" for each in SITE]
        arguments = [*settings, *more, f"--language={language}", f"--report={path}"]
        call_command("checkmodel", str(table), *arguments, stdout=StringIO())
        return path

    return write


def page_text(path):
    shown = re.sub(r"(?s)<(script|style)\b.*?</\1>", "", path.read_text(encoding="utf-8"))
    return html.unescape(re.sub(r"<[^>]+>", "", shown))


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_page_word_and_excel_show_the_same_figures(written, language):
    page = page_text(written(".html", language=language))
    body = docx.Document(str(written(".docx", language=language))).element.body
    word = "".join(node.text or "" for node in body.iter("{*}t"))
    book = CalamineWorkbook.from_path(str(written(".xlsx", language=language)))
    rows = [row for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python()]
    cells = [cell for row in rows for cell in row]
    for printed, number in FIGURES.items():
        assert printed in page
        assert printed in word
        assert pytest.approx(number) in cells
    digest = hashlib.sha256(TABLE.encode()).hexdigest()
    assert all(digest in each for each in (page, word, cells))


def test_a_summary_says_so_and_is_shorter(written):
    full, short = page_text(written(".html")), page_text(written(".html", "--summary"))
    assert "This summary leaves out" in short
    assert "This summary leaves out" not in full
    assert "1.270%" in short
    assert len(short) < len(full)


def test_a_what_if_is_labelled_and_leaves_its_check_unchecked(shared, tmp_path):
    path, model = tmp_path / "report.html", str(shared / "models" / "yjk-core-54")
    arguments = ["--set=wind.terrain=A", "--language=en", f"--report={path}"]
    call_command("checkmodel", model, *arguments, stdout=StringIO())
    text = page_text(path)
    assert "Wind load (what-if)" in text
    assert "What-if: Wind" not in text
    assert "Run only as a what-if" in text
    assert "The codes require a supplementary time history" in text


def test_a_report_names_no_folder_and_concludes_on_the_review(shared, tmp_path):
    path, model = tmp_path / "report.html", shared / "models" / "satwe-twin-39"
    arguments = ["--summary", "--language=zh", f"--report={path}"]
    call_command("checkmodel", str(model), *arguments, stdout=StringIO())
    text = page_text(path)
    assert str(model.parent) not in text
    assert "属 B 级高度" in text  # 145.8 m, above the 130 m of class A
    assert "专项审查" in text[text.index("项满足规范要求") :]

"""A sheet as HTML, for the screen and for print."""

import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import count, groupby
from urllib.parse import quote

from latex2mathml.converter import convert

from calculators.engine.model.status import Status
from calculators.sheets import labels
from calculators.sheets.linear import plain
from calculators.sheets.model import (
    AnyBlock,
    Basis,
    Cell,
    Chart,
    Column,
    Download,
    Drawing,
    Fact,
    Facts,
    Origin,
    Paragraph,
    Sheet,
    Step,
    Table,
    Value,
    Verdict,
)
from calculators.sheets.numbers import DASH, show, value_and_limit
from calculators.sheets.plotly import figure
from calculators.sheets.svg import svg
from calculators.text import Language, Text, Words, join, say

VERDICT_HEADINGS = (
    Text("Check", "校核项"),
    Text("Value", "计算值"),
    Text("Limit", "限值"),
    Text("Utilisation", "利用率"),
    Text("Place", "位置"),
    Text("Clause", "条文"),
    Text("Verdict", "结论"),
)
CONCLUSION = Text("Conclusion", "结论")
CONTENTS = Text("Contents", "目录")
LEAST_CONTENTS = 5  # sections, for a sheet to have a contents list on screen
PROPOSAL = Text("research proposal", "研究建议")
SHORTENED = Text(
    "The first {shown} of {count} rows are shown; a copy or a print has them all.",
    "共 {count} 行，此处仅显示前 {shown} 行；复制或打印时包含全部。",
)


def render_sheet(sheet: Sheet, language: Language) -> str:
    return HtmlWriter(language).sheet(sheet)


@lru_cache(maxsize=4096)
def formula(latex: str) -> str:
    """Twice over: compat.js shows the MathML only in a browser that draws its fraction bars."""
    return (
        convert(rf"\displaystyle {latex}") + f'<span class="linear">{escape(plain(latex))}</span>'
    )


def _holds_only_words(table: Table, index: int) -> bool:
    if any(isinstance(row[index], float | int) for row in table.rows):
        return False
    cells = (row[index] for row in table.rows)
    values = [cell.value if isinstance(cell, Cell) else cell for cell in cells]
    return any(values) and all(value is None or isinstance(value, Text | str) for value in values)


def _shortened(table: Table) -> Table:
    cut = SHORTENED.format(shown=table.screen_rows, count=len(table.rows))
    note = join((cut, table.note), Text(" ", ""))
    return Table(table.title, table.columns, table.rows[: table.screen_rows], note)


def section_anchor(subject: str) -> str:
    """On screen, of the first section that has a verdict's subject as its key."""
    return f"section-{quote(subject)}"


def conclusion_heading(sheet: Sheet) -> Words:
    """Empty for a sheet of conclusions alone, whose own title heads them."""
    return CONCLUSION if sheet.verdicts or sheet.warnings or sheet.sections else ""


class HtmlWriter:
    """Numbers tables and figures as it goes, so one writer serves one document."""

    def __init__(
        self, language: Language, *, numbered: bool = True, screen: bool = False, address: str = ""
    ) -> None:
        self.address = address  # from which the links in drawings start
        self.screen = screen
        self.language = language
        self.numbered = numbered
        self.chapter_number = 0
        self.tables = 0
        self.figures = 0

    def words(self, words: Words) -> str:
        return escape(say(words, self.language))

    def chapter(self, sheet: Sheet, number: int) -> str:
        """Its sections are numbered 3.1, and its tables and figures 3-1."""
        self.chapter_number, self.tables, self.figures = number, 0, 0
        heading = self.numbered_heading("h2", str(number), sheet.title)
        return f'<section class="chapter">{heading}{self.sheet(sheet)}</section>'

    def sheet(self, sheet: Sheet) -> str:
        sections = [(each.title, self.blocks(each.blocks), each.key) for each in sheet.sections]
        if sheet.conclusions:
            items = "".join(f"<li>{self.words(line)}</li>" for line in sheet.conclusions)
            body = f'<ol class="conclusions">{items}</ol>'
            sections.append((conclusion_heading(sheet), body, ""))
        prefix = f"{self.chapter_number}." if self.chapter_number else ""
        numbers, anchors, contents, bodies = count(1), set[str](), [], []
        for position, (title, body, key) in enumerate(sections, start=1):
            anchor = section_anchor(key if key and key not in anchors else str(position))
            anchors.add(key)
            if title:
                number = f"{prefix}{next(numbers)}"
                body = self.numbered_heading("h3", number, title) + body
                contents.append(f'<a href="#{anchor}">{number} {self.words(title)}</a>')
            attribute = f' id="{anchor}"' if self.screen else ""
            bodies.append(f"<section{attribute}>{body}</section>")
        linked = anchors - {""} if self.screen else set()
        links = [
            f"#{section_anchor(v.subject)}" if v.subject in linked else "" for v in sheet.verdicts
        ]
        # A subject that has no section is found among the verdicts.
        unworked = {v.subject for v in sheet.verdicts} - anchors - {""} if self.screen else set()
        parts = [f'<div id="{section_anchor(subject)}"></div>' for subject in sorted(unworked)]
        parts += [self.verdicts(sheet.verdicts, links)] if sheet.verdicts else []
        parts += [self.paragraph(Paragraph(warning, "warning")) for warning in sheet.warnings]
        if self.screen and len(contents) >= LEAST_CONTENTS:
            label = self.words(CONTENTS)
            parts.append(
                f'<nav class="sheet-contents" aria-label="{label}">{"".join(contents)}</nav>'
            )
        return f'<article class="sheet">{"".join(parts + bodies)}</article>'

    def numbered_heading(self, tag: str, number: str, title: Words) -> str:
        anchor = f' id="part-{number}"' if self.chapter_number else ""
        return f'<{tag}{anchor}><span class="number">{number}</span> {self.words(title)}</{tag}>'

    def blocks(self, blocks: Iterable[AnyBlock]) -> str:
        parts = []
        for kind, run in groupby(blocks, type):
            html = "".join(self.block(block) for block in run)
            wrapper = "charts" if kind is Chart else "steps" if kind is Step else ""
            parts.append(f'<div class="{wrapper}">{html}</div>' if wrapper else html)
        return "".join(parts)

    def block(self, block: AnyBlock) -> str:
        match block:
            case Paragraph():
                return self.paragraph(block)
            case Facts():
                return self.facts(block.items)
            case Step():
                return self.step(block)
            case Table():
                return self.table(block)
            case Chart():
                return self.chart(block)
            case Drawing():
                return self.drawing(block)
            case Download():
                return self.download(block)

    def paragraph(self, paragraph: Paragraph) -> str:
        return f'<p class="tone-{paragraph.tone}">{self.words(paragraph.text)}</p>'

    def download(self, file: Download) -> str:
        return (
            f'<a class="download" download="{escape(file.file_name)}" '
            f'href="data:text/plain;charset=utf-8,{quote(file.text)}">{self.words(file.label)}</a>'
        )

    def quantity(self, value: Value, format: str, unit: str) -> str:
        text = show(value, format, self.language)
        return escape(text if text == DASH else f"{text} {unit}".strip())

    def origin(self, origin: Origin | None) -> str:
        return f' <span class="origin">{self.words(labels.ORIGIN[origin])}</span>' if origin else ""

    def facts(self, facts: Iterable[Fact], css: str = "facts") -> str:
        items = "".join(
            f"<div><dt>{self.words(fact.label)}</dt>"
            f"<dd>{self.quantity(fact.value, fact.format, fact.unit)}"
            f"{self.origin(fact.origin if fact.value is not None else None)}</dd></div>"
            for fact in facts
        )
        return f'<dl class="{css}">{items}</dl>'

    def step(self, step: Step) -> str:
        # A piece each, since MathML does not break lines and a long formula would be clipped.
        pieces = [formula(p) for p in (step.symbol, step.formula, step.substitution) if p]
        pieces.append(f"<strong>{self.quantity(step.value, step.format, step.unit)}</strong>")
        equation = " ".join(
            f'<span class="piece">{"= " if index else ""}{piece}</span>'
            for index, piece in enumerate(pieces)
        )
        return (
            f'<div class="step"><div class="step-label">{self.words(step.label)}</div>'
            f'<div class="step-clause">{self.words(step.clause)}</div>'
            f'<div class="equation">{equation}</div></div>'
        )

    def caption(self, pattern: Text, number: int, title: Words) -> str:
        label = f"{self.chapter_number}-{number}" if self.chapter_number else number
        return self.words(pattern.format(n=label, title=title) if self.numbered else title)

    def table(self, table: Table) -> str:
        self.tables += 1
        more = self.more_rows(table) if self.screen else ""
        if more:
            table = _shortened(table)
        caption = self.caption(
            Text("Table {n}. {title}", "表 {n}　{title}"), self.tables, table.title
        )
        left = [_holds_only_words(table, index) for index in range(len(table.columns))]
        head = "".join(map(self.heading, table.columns, left))
        rows = "".join(
            f"<tr>{''.join(map(self.cell, row, table.columns, left))}</tr>" for row in table.rows
        )
        said = labels.note_of(table)
        note = self.paragraph(Paragraph(said, "note")) if said else ""
        return (
            f'<div class="table-block"><div class="caption">{caption}</div>'
            f'<div class="table-scroll"><table class="data"{more}><thead><tr>{head}</tr></thead>'
            f"<tbody>{rows}</tbody></table></div>{note}</div>"
        )

    def more_rows(self, table: Table) -> str:
        """The rows that the screen leaves out, so that a copy has them all."""
        if table.screen_rows is None or len(table.rows) <= table.screen_rows:
            return ""
        rest = [
            list(map(self.shown, row, table.columns)) for row in table.rows[table.screen_rows :]
        ]
        return f' data-more-rows="{escape(json.dumps(rest, separators=(",", ":")))}"'

    def shown(self, content: Value | Cell, column: Column) -> str:
        if isinstance(content, Cell):
            return show(content.value, content.format or column.format, self.language)
        return show(content, column.format, self.language)

    def heading(self, column: Column, left: bool) -> str:
        unit = f' <span class="unit">({escape(column.unit)})</span>' if column.unit else ""
        attribute = ' class="left"' if left else ""
        return f"<th{attribute}>{self.words(column.heading)}{unit}</th>"

    def cell(self, content: Value | Cell, column: Column, left: bool) -> str:
        if isinstance(content, float | int) and not left:  # nearly all of a long table
            return f"<td>{escape(show(content, column.format))}</td>"
        cell = content if isinstance(content, Cell) else Cell(content)
        classes = ["words"] if isinstance(cell.value, Text | str) else []
        classes += ["left"] if left else []
        classes += [f"mark-{cell.mark}"] if cell.mark else []
        attribute = f' class="{" ".join(classes)}"' if classes else ""
        return f"<td{attribute}>{escape(self.shown(cell, column))}</td>"

    def figure_caption(self, title: Words) -> str:
        self.figures += 1
        return self.caption(Text("Figure {n}. {title}", "图 {n}　{title}"), self.figures, title)

    def drawing(self, drawing: Drawing) -> str:
        return (
            f'<figure class="drawing">{svg(drawing, self.language, self.address)}'
            f"<figcaption>{self.figure_caption(drawing.title)}</figcaption></figure>"
        )

    def chart(self, chart: Chart) -> str:
        caption = self.figure_caption(chart.title)
        data = json.dumps(figure(chart, self.language), ensure_ascii=False, separators=(",", ":"))
        return (
            f'<figure class="{"wide" if chart.wide else "half"}">'
            f'<div class="chart" role="img" aria-label="{self.words(chart.title)}" '
            f'data-figure="{escape(data)}"></div><figcaption>{caption}</figcaption></figure>'
        )

    def badge(self, judged: Verdict | Sheet | Status) -> str:
        status = judged if isinstance(judged, Status) else judged.status
        return f'<span class="status status-{status}">{self.words(labels.status_of(judged))}</span>'

    def verdicts(self, verdicts: Sequence[Verdict], links: Sequence[str] = ()) -> str:
        head = "".join(f"<th>{self.words(heading)}</th>" for heading in VERDICT_HEADINGS)
        rows = "".join(
            self.verdict(verdict, links[index] if links else "")
            for index, verdict in enumerate(verdicts)
        )
        return f'<table class="verdicts"><thead><tr>{head}</tr></thead>{rows}</table>'

    def verdict(self, verdict: Verdict, link: str) -> str:
        title = self.words(verdict.title)
        if link:
            title = f'<a href="{escape(link)}">{title}</a>'
        if verdict.basis is Basis.PROPOSAL:
            title += f' <span class="origin">{self.words(PROPOSAL)}</span>'
        if verdict.origin is not Origin.RECOMPUTED and verdict.value is not None:
            title += self.origin(verdict.origin)
        value, limit = value_and_limit(verdict)
        sign = "" if verdict.limit is None else "≥ " if verdict.bound == "min" else "≤ "
        cells = (
            title,
            self.quantity(value, "", verdict.unit),
            sign + self.quantity(limit, "", verdict.unit),
            show(verdict.utilisation, ".3f"),
            self.words(verdict.place),
            self.words(verdict.clause),
            self.badge(verdict),
        )
        row = "".join(f"<td>{cell}</td>" for cell in cells)
        note = self.words(verdict.note)
        note = f'<tr class="note"><td colspan="{len(cells)}">{note}</td></tr>' if note else ""
        return f'<tbody class="verdict-{verdict.status}"><tr>{row}</tr>{note}</tbody>'

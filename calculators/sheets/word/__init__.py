"""A report as a Word document, with native headings, captions, equations, charts and drawings."""

from functools import partial

from calculators.sheets.model import Sheet
from calculators.sheets.report.model import Report
from calculators.sheets.word import front, markup, styles
from calculators.sheets.word.body import BodyWriter
from calculators.sheets.word.package import Package
from calculators.sheets.word.paging import Pager
from calculators.sheets.word.template import Template, refusing_damage
from calculators.text import Language, Text, say

_COVER_LOGO, _HEADER_LOGO = (3400, 1100), (1300, 340)  # twips


def document(report: Report, language: Language) -> bytes:
    package = Package()
    template = Template(report.word_template) if report.word_template else None
    text_size = template.text_size if template else front.TEXT_SIZE
    room = text_size[0]
    looks = styles.styles(language, room)
    if template:
        looks = template.lend_to(package, looks, len(report.chapters))
    else:
        package.add("styles", looks)
        package.add("numbering", styles.numbering(len(report.chapters)))
        package.add("theme", styles.theme())
    package.add("font_table", styles.fonts())
    package.add("settings", styles.settings())
    links = _running(package, template, report, language, room)
    section = template.section(links) if template else front.section(links)
    cover = _cover(package, template, report, language)
    writer = BodyWriter(language, package, room)
    chapters = list(map(writer.chapter, report.chapters))

    pager = Pager(looks, text_size)
    _, pages = pager.pages(*chapters)
    before = cover.count("<w:sectPr") + cover.count('<w:br w:type="page"')
    before += pager.pages(front.contents(writer.headings, pages, language, room))[0]
    pages = {bookmark: before + page for bookmark, page in pages.items()}
    contents = front.contents(writer.headings, pages, language, room)

    gap = markup.paragraph("", "Gap", layout=section)
    body = "".join(["<w:body>", cover, contents, gap, *chapters, section, "</w:body>"])
    package.fill(package.main, markup.part("w:document", body))
    return package.save(f"{report.project} {say(report.title, language)}".strip(), report.office)


def check_template(data: bytes) -> None:
    """Raises InputError unless a report can be written on it. Reports keep it for good."""
    trial = Report(title="", word_template=data, chapters=[Sheet(title=Text("1", "1"))])
    with refusing_damage():
        document(trial, "zh")


def _running(
    package: Package, template: Template | None, report: Report, language: Language, room: int
) -> str:
    """Links to a header and a footer, where the template has none."""
    links = ""
    if not (template and template.has("header")):
        header, link = package.add("header")
        logo = package.picture(header, report.logo, _HEADER_LOGO, report.office)
        package.fill(header, front.header(report, language, logo, room))
        links += f'<w:headerReference w:type="default" r:id="{link}"/>'
    if not (template and template.has("footer")):
        _, link = package.add("footer", front.footer(language))
        links += f'<w:footerReference w:type="default" r:id="{link}"/>'
    return links


def _cover(package: Package, template: Template | None, report: Report, language: Language) -> str:
    """The report's own cover follows an office's that leaves out the signatures or the stamp."""
    cover = ""
    if template:
        places = template.places()
        words, tables = front.template_values(report, language)
        cover = template.fill(
            package, words, tables, partial(front.number_and_stamp, report, language)
        )
        if front.suffices(places, report):
            return cover
    logo = package.picture(package.main, report.logo, _COVER_LOGO, report.office)
    end = markup.paragraph("", "Gap", layout=front.section(""))
    return cover + front.cover(report, language, logo) + end

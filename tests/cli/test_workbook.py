"""`table` on .xlsx workbooks."""
import zipfile

import pytest

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STYLES = ('<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/>'
          '<numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>'
          '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>'
          '<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>')
STRINGS = ("\ufeff<sst><si><t>year</t></si><si><r><t>Ly</t></r><r><t>nx</t></r>"
           "<rPh><t>hare</t></rPh></si><si><t>hare</t></si></sst>")
HEADER = '<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>'


def row(*values, style=0):
    """Text is inline, and `style` is that of the first cell."""
    cells = (f'<c t="inlineStr"><is><t>{value}</t></is></c>' if isinstance(value, str)
             else f'<c s="{0 if i else style}"><v>{value}</v></c>'
             for i, value in enumerate(values))
    return f"<row>{''.join(cells)}</row>"


def pack(cli, parts):
    with zipfile.ZipFile(cli.folder / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        for path, text in parts.items():
            archive.writestr(path, text)
    return "t.xlsx"


def workbook(cli, properties="", **sheets):
    targets = {"sharedStrings": ["sharedStrings.xml"], "styles": ["styles.xml"],
               "worksheet": [f"/xl/worksheets/{name}.xml" for name in sheets]}
    relations = "".join(f'<Relationship Id="{path}" Type="{RELATIONS}/{kind}" Target="{path}"/>'
                        for kind, paths in targets.items() for path in paths)
    listing = "".join(f'<x:sheet name="{name}" r:id="{path}"/>'
                      for name, path in zip(sheets, targets["worksheet"]))
    return pack(cli, {
        "xl/_rels/workbook.xml.rels": f"<Relationships>{relations}</Relationships>",
        "xl/workbook.xml": f"<x:workbook><x:workbookPr {properties}/>{listing}</x:workbook>",
        "xl/styles.xml": STYLES, "xl/sharedStrings.xml": STRINGS,
        **{f"xl/worksheets/{name}.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
           for name, rows in sheets.items()}})


def test_strings_and_numbers(cli):
    name = workbook(cli, Data=HEADER + row(1900, 1.234, 30) + row("1901", 2.345, "47,2"))
    assert cli.csv("table", name)[1] == [[1900, 30, 1.234], [1901, 47.2, 2.345]]
    assert cli.csv("table", name, "--decimal", "comma")[1][0] == [1900, 30, 1.234]


def test_sparse_cells_errors_and_formulas(cli):
    name = workbook(cli, Data=HEADER + (
        '<row r="5"><c r="A5"><v>1900</v></c><c r="C5"><f>5*6</f><v>30</v></c></row>'
        '<row r="9"><c><v>1901</v></c><c t="e"><v>#N/A</v></c><c><f>A9</f><v/></c></row>'
        '<row r="10"><c><v>1902</v></c><c><v>9.8</v></c><c r="XFD10" s="1"/></row>'))
    assert cli.csv("table", name)[1] == [[1900, 30, None], [1901, None, None], [1902, None, 9.8]]
    assert "never calculated” (line 9)" in cli("table", name).stderr


@pytest.mark.parametrize("properties, style, first", [
    ("", 1, 43831), ("", 2, 43831), ('date1904="1"', 1, 42369)])
def test_dates(cli, properties, style, first):
    rows = row(first, 4, 30, style=style) + row(first + 366, 6, 47, style=style)
    name = workbook(cli, properties, Data=HEADER + rows)
    assert cli.csv("table", name)[1] == [[2020, 30, 4], [2021, 47, 6]]


def test_words_in_a_format_make_no_date(cli):
    name = workbook(cli, Data=HEADER + row(12, 4, 30, style=3))
    assert cli.csv("table", name)[1] == [[12, 30, 4]]


def test_the_sheet_with_the_counts_is_found_or_chosen(cli):
    name = workbook(cli, About=row("Notes") + row(1, 2, 3), North=HEADER + row(1900, 4, 30),
                    South=HEADER + row(1900, 5, 60))
    assert "“North”, number 2 of 3" in cli("table", name).stderr
    assert cli.csv("table", name, "--sheet", "south")[1] == [[1900, 60, 5]]
    assert cli.csv("table", name, "--sheet", "3")[1] == [[1900, 60, 5]]
    assert "“About”, “North”, “South”" in cli.error("table", name, "--sheet", "East")


def test_huge_inflation_is_refused(cli):
    assert "inflates" in cli.error("table", workbook(cli, Data=HEADER + "<row/>" * 5_000_000))


def test_damage_is_named(cli):
    assert "damaged" in cli.error("table", workbook(cli, Data=HEADER + "<row>"))
    assert "damaged" in cli.error("table", workbook(cli, Data=HEADER.replace(">2<", ">7<")))
    path = cli.folder / workbook(cli, Data=HEADER + row(1900, 4, 30))
    path.write_bytes(path.read_bytes()[:400])
    assert "damaged" in cli.error("table", path)


def test_other_formats_are_named(cli):
    assert ".ods" in cli.error("table", pack(cli, {"content.xml": "<a/>"}))
    (cli.folder / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504))
    assert "(.xls)" in cli.error("table", "old.xls")

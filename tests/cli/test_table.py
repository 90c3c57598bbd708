"""`table` on text as people save it."""
import pytest

CLEAN = "year,hare,lynx\n1900,30,4\n1901,47.2,6.1\n1902,70.2,9.8\n"
ROWS = [[1900, 30, 4], [1901, 47.2, 6.1], [1902, 70.2, 9.8]]
BODY = CLEAN.partition("\n")[2]
SWAPPED = "1900,4,30\n1901,6.1,47.2\n1902,9.8,70.2\n"
LONG = ("year,species,count\n1900,lynx,4\n1901,lynx,6.1\n1902,lynx,9.8\n"
        "1900,hare,30\n1901,Hare,47.2\n1902,hares.,70.2\n")


def save(cli, content):
    (cli.folder / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return "t.csv"


def read(cli, content, *options):
    """The rows, and the notes."""
    done = cli("table", save(cli, content), *options)
    header, *lines = done.stdout.split()
    assert header == "time,hare,lynx"
    rows = [[float(cell) if cell else None for cell in line.split(",")] for line in lines]
    return rows, done.stderr


SILENT = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "padded with tabs": "year\t\thare\tlynx\n1900\t30\t\t4\n1901\t47.2\t6.1\n1902\t70.2\t9.8\n",
    "spaces": CLEAN.replace(",", "   "),
    "spaces and decimal commas": CLEAN.replace(",", " ").replace(".", ","),
    "spaces in names": "Year  Canada lynx  Snowshoe hare\n" + SWAPPED.replace(",", " "),
    "single spaces in names": "Year Canada lynx Snowshoe hare\n" + SWAPPED.replace(",", " "),
    "names run together": "year,lynxpelts,harepelts\n" + SWAPPED,
    "remark after a row": CLEAN.replace("6.1", "6.1  # a cold winter"),
    "spaces before units": "year lynx (per km2) hare (per km2)\n" + SWAPPED.replace(",", " "),
    "quotes": '"year","hare","lynx"\n"1900","30","4"\n1901,"47,2","6,1"\n1902,"70,2","9,8"',
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "markdown": "```\n| year | lynx | hare |\n|---|--:|--:|\n"
                + "".join(f"|{row.replace(',', '|')}|\n" for row in SWAPPED.split()) + "```\n",
    "utf-8 mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "mac line ends": CLEAN.replace("\n", "\r"),
    "empty rows": "\n\n" + CLEAN.replace("\n", "\n,,\n  \n"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "header in a comment": "# year lynx hare\n" + SWAPPED,
    "header after a mark and a tab": "#\tyear\tlynx\thare\n" + SWAPPED.replace(",", "\t"),
    "other names": "JAHR,Wölfe,mooseCount\n" + SWAPPED,
    "exponents": "year,hare,lynx\n1.9e3,3E+01,4.\n1901,472e-1,+6.1\n1902,７０.２,9.8\n",
}


@pytest.mark.parametrize("content", SILENT.values(), ids=SILENT)
def test_ordinary_forms_need_no_note(cli, content):
    assert read(cli, content) == (ROWS, "")


NOTED = {
    "unmarked utf-16": (CLEAN.encode("utf-16-be"), "UTF-16BE"),
    "western code page": (("année,renard,lièvre\n" + SWAPPED).encode("cp1252"), "WINDOWS-1252"),
    "cyrillic code page": (("год,рысь,заяц\n" + SWAPPED).encode("cp1251"), "WINDOWS-1251"),
    "polish code page": (("rok,ryś,zając\n" + SWAPPED).encode("cp1250"), "WINDOWS-1250"),
    "japanese code page": (("年,キツネ,ウサギ\n" + SWAPPED).encode("cp932"), "was read as"),
    "sentence over spaces": ("Lynx and hare\n" + BODY.replace(",", " "), "no header"),
    "title with numbers": ("Table 1,1900,1902\n\nt,A,B\n" + BODY, "(line 1)"),
    "merged times": ("year,species,n\n1900,hare,30\n,lynx,4\n1901,hare,47.2\n,lynx,6.1\n"
                     "1902,hare,70.2\n,lynx,9.8\n", "row above (lines 3, 5, 7)"),
    "comments": ('# a 5" trap, set\n% twice\n' + CLEAN, "lines 1–2"),
    "comment among the data": (CLEAN.replace("1901", "# 1900.5,1,2\n1901"), "line 3"),
    "banner": ('"Lynx" and hare\nYears,1900,1902\nExported,2024-01-31\n\n' + CLEAN, "lines 1–3"),
    "title and no header": ("Source,Hudson Bay\n" + BODY, "no header"),
    "comment and no header": ("# lynx and hare\n" + BODY, "no header"),
    "units below": ("year,lynx,hare\nyr,thousands,thousands\n" + SWAPPED, "Line 2 was read as"),
    "units above": ("(yr),(pelts),(pelts)\nyear,lynx,hare\n" + SWAPPED, "Line 1 was read as"),
    "group names": (",Counts,Counts\nyear,lynx,hare\n" + SWAPPED, "ine 1"),
    "no header": (BODY, "column 2 the prey and column 3 the predator"),
    "numbered header": (",0,1,2\n0,1900,30,4\n1,1901,47.2,6.1\n2,1902,70.2,9.8\n", "line 1"),
    "unknown names": ("aasta,jänes,kakk\n" + BODY, "Assumed that “kakk” is the predator"),
    "symbols": ("t,P,N\n" + SWAPPED, "Assumed that “N” is the prey"),
    "row names": (",year,lynx,hare\n0,1900,4,30\n1,1901,6.1,47.2\n2,1902,9.8,70.2\n", "column 1"),
    "row names from R": ('"year" "lynx" "hare"\n"1" 1900 4 30\n"2" 1901 6.1 47.2\n'
                         '"3" 1902 9.8 70.2\n', "one name short"),
    "extra columns": ('hare notes,hare_se,lynx,year,hare\n"a,\nb",1,4,1900,30\nc,1,6.1,1901,47.2\n'
                      ",1,9.8,1902,70.2\n", "Not used: “hare notes”, “hare_se”"),
    "totals": (CLEAN + "Total,147.4,19.9\nSource: ledgers\n", "“Total” (line 5)"),
    "total of the years": ("site,year,hare,lynx\n" + "".join(f"A,{row}\n" for row in BODY.split())
                           + "Total,5703,147.4,19.9\n", "“Total” (line 5)"),
    "repeated header": (CLEAN.replace("1902", "year,hare,lynx\n1902"), "line 4"),
    "long form": (LONG, "long form"),
    "sideways": ("Year,1900,1901,1902\nLynx,4,6.1,9.8\nHare,30,47.2,70.2\n", "runs across"),
    "newest first": ("year,hare,lynx\n" + "\n".join(BODY.split()[::-1]), "backwards"),
    "a step back": ("year,hare,lynx\n1900,30,4\n1902,70.2,9.8\n1901,47.2,6.1\n", "back (line 4)"),
    "seasons": (CLEAN.replace("1900", "1900-01").replace("1901,", "1901-02,")
                .replace("1902,", "1902-03,"), "season"),
    "yearly dates": ("date,hare,lynx\n" + "".join(f"{r[:4]}-01-01{r[4:]}\n" for r in BODY.split()),
                     "calendar years"),
    "mixed marks": (CLEAN.replace(",", ";").replace("47.2", "47,2"), "“47,2” is 47.2"),
}


@pytest.mark.parametrize("content, note", NOTED.values(), ids=NOTED)
def test_guesses_are_said(cli, content, note):
    rows, notes = read(cli, content)
    assert rows == ROWS
    assert note in notes


@pytest.mark.parametrize("separator, first, second", [
    (",", '"1,234.5"', '"30,000"'), (";", "1.234,5", "30.000"), (";", "1\u00a0234,5", "30 000"),
    ("\t", "1'234.5", "30'000")])
def test_thousands(cli, separator, first, second):
    lines = [["year", "hare", "lynx"], ["1900", first, second], ["1901", second, second]]
    rows, _ = read(cli, "\n".join(map(separator.join, lines)))
    assert rows == [[1900, 1234.5, 30000], [1901, 30000, 30000]]


def test_ambiguous_numbers_take_an_option(cli):
    content = "year;hare;lynx\n1900;1.234;2.500\n"
    message = cli.error("table", save(cli, content))
    assert "Line 2: “1.234”" in message and "--decimal comma" in message
    assert read(cli, content, "--decimal", "point")[0] == [[1900, 1.234, 2.5]]
    assert read(cli, content, "--decimal", "comma")[0] == [[1900, 1234, 2500]]
    assert read(cli, content.replace(";", ",")) == ([[1900, 1.234, 2.5]], "")
    assert "--decimal" in cli.error("table", "t.csv", "--decimal", "dot", status=2)


def times(cli, cells, *options, heading="date"):
    content = f"{heading};hare;lynx\n" + "".join(f"{cell};1;2\n" for cell in cells)
    return [row[0] for row in read(cli, content, *options)[0]]


@pytest.mark.parametrize("cells", [
    ("2024-02-28", "2024-03-01"), ("28/02/2024", "01/03/2024"), ("2/28/24", "3/1/24"),
    ("01.02.2024", "03.02.2024"), ("28 Feb 2024", "1 mars 2024"), ("Feb 28, 2024", "1-Mar-24"),
    ("20240228", "20240301"), ("45350", "45352")], ids=lambda cells: cells[0])
def test_dates_become_days(cli, cells):
    assert times(cli, cells) == [0, 2]


def test_other_scales_of_time(cli):
    assert times(cli, ["2020-01", "2020-04", "2021-07"]) == [2020, 2020.25, 2021.5]
    assert times(cli, ["2020-Q1", "2020-Q2"]) == [2020, 2020.25]
    assert times(cli, ["2020;Jan", "2020;Apr"], heading="year;month") == [2020, 2020.25]
    assert times(cli, ["2019-01-01", "2024-07-02"]) == [2019, 2024.5]
    assert times(cli, ["2024-03-01T23:00:00Z", "2024-03-02T01:30:00+01:00"]) == [0, 1.5]
    assert times(cli, ["2024-03-01;9:00 AM", "2024-03-01;1:00 PM"], heading="date;time") == [0, 4]


def test_ambiguous_dates_take_an_option(cli):
    cells = ["01/02/2024", "01/03/2024"]
    assert times(cli, cells, "--dates", "month-first") == [0, 1]
    assert times(cli, cells, "--dates", "day-first") == pytest.approx([2024.083333, 2024.166667])
    message = cli.error("table", "t.csv")
    assert "Line 2" in message and "01/02/2024" in message and "--dates day-first" in message


def test_what_is_no_count_is_named_and_missing(cli):
    rows, notes = read(cli, "day,hare,lynx\n0,,NA\n0.5,0,-3\n2,about 9,1\n7,#DIV/0!,inf\n9,1,2\n")
    assert rows == [[0, None, None], [0.5, 0, None], [2, None, 1], [7, None, None], [9, 1, 2]]
    for note in "-3 (line 3)", "“about 9” (line 4)", "“inf” (line 5)", "(lines 2, 5)":
        assert note in notes


@pytest.mark.parametrize("content", [
    "year hare lynx\n1900 30 4\n1901  6.1\n1902 70.2 \n1903 1 2\n1904 1 2\n",
    "year   hare   lynx\n1900     30      4\n1901           6.1\n1902   70.2\n"
    "1903      1      2\n1904      1      2\n"])
def test_spaces_that_show_the_empty_cell(cli, content):
    assert read(cli, content)[0][1:3] == [[1901, None, 6.1], [1902, 70.2, None]]


def test_one_species(cli):
    rows, notes = read(cli, "year,temperature,lynx\n1900,-5,4\n1901,3,6\n")
    assert rows == [[1900, None, 4], [1901, None, 6]]
    assert "no counts of prey" in notes


def test_columns_by_name_or_number(cli):
    content = "when,a (pelts),b,Été\n1900,4,0,30\n1901,6.1,1,47.2\n1902,9.8,0,70.2\n"
    assert "--columns" in cli.error("table", save(cli, content))
    assert read(cli, content, "--columns", "WHEN,été,a")[0] == ROWS
    assert read(cli, content, "--columns", "1,4,2")[0] == ROWS
    assert read(cli, content, "--columns", "1,-,2")[0][0] == [1900, None, 4]
    assert "no column “9”" in cli.error("table", "t.csv", "--columns", "1,2,9")
    assert "Only one role" in cli.error("table", "t.csv", "--columns", "1,2,2")
    assert read(cli, LONG, "--columns", "year,species,count")[0] == ROWS
    assert read(cli, LONG, "--columns", "year,lynx,hare")[0][0] == [1900, 4, 30]


REFUSED = {
    "empty": ("", "empty"),
    "header only": ("year,hare,lynx\n", "no data"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
    "web page": ("<html><table></table></html>", "web page"),
    "bare decimal comma": (CLEAN.replace("47.2", "47,2"), "Line 3 has 4 cells"),
    "bare decimal commas": ("year,hare,lynx\n1900,30,5,4\n1901,47,2,6\n", "Line 2 has 4 cells"),
    "number split into a note": ("year,hare,lynx,note\n1900,3,4,a\n1901,1,234,6,b\n", "Line 3"),
    "names out of line": ("Year grey wolf red deer\n1900 4 30\n", "line 1 do not line up"),
    "percentages": ("year,hare\n1900,30%\n1901,40%\n", "“30%” on line 2"),
    "gap among spaces": (CLEAN.replace(",47.2", "").replace(",", " "), "Line 3 has 2 cells"),
    "mistyped time": (CLEAN.replace("1901", "19O1"), "Line 3: “19O1”"),
    "no such day": ("date,hare,lynx\n2023-02-28,1,2\n2023-02-29,1,2\n", "Line 3: “2023-02-29”"),
    "two tables": (CLEAN + "\nyear,lynx,hare\n" + SWAPPED, "line 6"),
    "too wide": (CLEAN + "1," * 1100, "1024 columns"),
}


@pytest.mark.parametrize("content, cause", REFUSED.values(), ids=REFUSED)
def test_refusals_name_the_cause(cli, content, cause):
    assert cause in cli.error("table", save(cli, content))


def test_more_than_a_million_rows_are_refused(cli):
    message = cli.error("table", save(cli, "t,hare\n" + "1,2\n" * 1_000_001))
    assert "million rows" in message and "line 1000002" in message


def test_other_sources(cli):
    assert cli.csv("table", "-", input=CLEAN)[1] == ROWS
    assert cli.csv("table", "hudson-bay-1900-1920")[1][:3] == ROWS
    assert "absent.csv" in cli.error("table", "absent.csv")
    assert "Name a file" in cli.error("table", status=2)

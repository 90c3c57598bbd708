"""Each reader's first inputs, made from the project's own examples and samples."""
import struct
import sys
import tempfile
import zipfile
import zlib
from pathlib import Path
from types import SimpleNamespace

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
sys.path.insert(0, str(ROOT / "tests/cli"))

TABLES = [
    "Année;Lièvres (milliers);Lynx\r\n1900;30,5;4\r\n1901;1 047,2;NA\r\n1902;;9,8\r\n",
    '# Counts\ndate\t"hare"\tlynx\n13/01/2020\t"1,200"\t4\n14/02/2020\t<5\t6\nTotal\t7\t8\n',
    "year,species,count\n1900,hare,30\n1900,lynx,4\n1901,hare,47\n1901,lynx,6\n",
    "sep=|\nwhen|prey|predator\n2020-01-31T12:00:00Z|3e2|4\n1 March 2020|5|6\n",
    "year 1900 1901 1902\nhare 30 47 70\nlynx 4 6 9\n",
    "season,hare,lynx\n1900-01,30,4\n1901/02,47,6\n",
]
EQUATIONS = [
    "par a=1,b=2\nnumber c=3\n!d=a*b\nf(x,y)=if(x>y)then(x^2)else(-y)\nq=f(u,v)\nwiener w\n"
    "u'=q-delay(u,b)+w\ndv/dt=heav(t-1)*max(u,c)-\\\nsin(v)/d\naux s=u+v\nu(0)=1\ninit v=2\n"
    "@ total=5,dt=.1,meth=euler,t0=3,xp=u,yp=v\ndone\n",
    "p r=3.7\nx(t+1)=r*x*(1-x)\ni x=.2\n@ meth=discrete\n",
]


def read(*patterns: str) -> list[bytes]:
    return [path.read_bytes() for pattern in patterns for path in sorted(ROOT.glob(pattern))]


def workbook() -> tuple[bytes, bytes]:
    """One workbook, zipped and as readers/workbook.c takes it."""
    import test_workbook as sample
    with tempfile.TemporaryDirectory() as name:
        rows = sample.HEADER + sample.row(43831, 4, 30, style=2) + sample.row(44197, "6", 4.5)
        sparse = '<row r="5"><c r="C5" t="e"><f>1/0</f><v>#N/A</v></c></row>'
        path = Path(name) / sample.workbook(SimpleNamespace(folder=Path(name)), 'date1904="0"',
                                            Data=rows + sparse, About=sample.row("Notes"))
        with zipfile.ZipFile(path) as archive:
            return path.read_bytes(), b"\f".join(
                part.encode() + b"\f" + archive.read(part) for part in archive.namelist())


def figures() -> list[bytes]:
    """The smallest images that hold a scenario, in each kind of text chunk."""
    text = read("resources/examples/hunting-ban.lynxhare")[0]
    chunks = [(b"tEXt", text), (b"zTXt", b"\0" + zlib.compress(text)),
              (b"iTXt", b"\0\0en\0\0" + text), (b"iTXt", b"\1\0\0\0" + zlib.compress(text))]
    return [b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I4s", len(body), name) + body + bytes(4)
        for name, body in [(kind, b"LynxHare scenario\0" + data), (b"IEND", b"")])
        for kind, data in chunks]


def seeds(reader: str) -> list[bytes]:
    return {
        "scenario": lambda: read("tests/samples/*.lynxhare", "resources/examples/*.lynxhare"),
        "equations": lambda: read("resources/examples/*.ode") + [*map(str.encode, EQUATIONS)],
        "table": lambda: [*read("data/pelts/*1920.csv"), *map(str.encode, TABLES), workbook()[0],
                          TABLES[0].encode("cp1252"), TABLES[1].encode("utf-16")],
        "workbook": lambda: [workbook()[1]],
        "png": lambda: read("tests/samples/*.png") + figures(),
    }[reader]()


def readers() -> list[str]:
    return sorted(path.stem for path in HERE.glob("readers/*.c"))


def plant(reader: str, folder: Path) -> list[Path]:
    """Writes a reader's seeds and kept findings into `folder`."""
    inputs = {f"seed-{i}": seed for i, seed in enumerate(seeds(reader))}
    inputs |= {path.name: path.read_bytes() for path in HERE.glob(f"findings/{reader}/*")}
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in inputs.items():
        (folder / name).write_bytes(data)
    return [folder / name for name in inputs]

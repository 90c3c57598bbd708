"""An .ode file means what it means to XPPAUT, which writes its results in single precision."""
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("xppaut"), reason="needs xppaut")

FORMULAS = """
    -a^2 2^3^2 2**3*2 a/b*2 a-b-c a/b/c -a+b -a*b^2 a+b<4 5>2*3 2*3>5 2^3>2 3>2^3 -1<0 3>2>1
    1|0&0 1+1&0 0&1+1 1&1*2 1|1+2 2+1|1 2<3&3<4 a==2 a<=2 a>=b not(0)+1 not(a)<1 not(1)*0
    heav(0) heav(c) sign(0) sign(c) mod(-1,3) mod(5,-3) mod(-5,-3) flr(-1.5) abs(c) 0/0
    if(0)then(1)else(2)+3 if(c)then(a)else(b)^2 if(a>b)then(1)else(if(c<0)then(2)else(3))
    log(10) ln(10) log10(a) exp(c) sqrt(a) sin(a)^2 cos(pi) tan(a) asin(.3) acos(.3) atan(a)
    atan2(a,c) sinh(a) cosh(a) tanh(a) erf(a) erfc(a) lgamma(4.5) besselj(1,a) bessely(0,a)
    max(a,-b) min(a,c) 1.e1 1E-2+.5
""".split()

FILES = {
    "keywords as names": """# p and d are both
        p p=2 d=0.5,Half=1/2
        num n=3
        dX/dt = -d*x + P*sin(t) + late(y)
        y' = -q*y + half
        late(u) = u/(n + u^2)
        !q = 2*d
        i x=1
        y(0)=2
        @ total=5, dt=0.005, nout=100
        d""",
    "fixed quantities and CRLF": "x'=eaten-x\r\nfood=1+cos(t)\r\neaten=food*\\\r\n2/(1+x)\r\n"
                                 "aux twice=2*eaten\r\n@ t0=3,total=5,dt=.005,nout=100\r\ndone",
    "lorenz": "x'=10*(y-x)\ny'=x*(28-z)-y\nz'=x*y-8/3*z\ninit x=-7,y=1,z=20\n"
              "@ total=3,dt=0.001,nout=500",
    "function of t": "s(t)=sin(t)^2\nx'=s(2*t)-x\n@ total=5,dt=.005,nout=100",
    "euler": "x'=y\ny'=-x\ninit x=1\n@ meth=euler,dt=0.1,nout=5,total=10",
    "map": "x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x+t/1000\n@ total=15",
    "discrete method": "par r=2.2\nn'=n*exp(r*(1-n))\ninit n=0.1\n@ meth=discrete,total=30",
    "delay from nothing": "n'=0.9*n*(1-delay(n,2.3))\ninit n=0.5\n"
                          "@ delay=3,total=8,dt=0.0001,nout=5000",
    "delay from a formula": "par a=2\nx'=-delay(x,1)\nx(0)=1+a*t\n"
                            "@ delay=2,t0=5,total=4,dt=0.00005,nout=10000",
    "delay": "n'=0.9*n*(1-delay(n,2.3))\nn(0)=0.5\n@ delay=3,total=12,dt=0.0005,nout=1000",
}


def compare(cli, text, tolerance):
    lines = (line.lstrip(" ") for line in text.split("\n"))
    (cli.folder / "model.ode").write_bytes("\n".join(lines).encode() + b"\n")
    subprocess.run(["xppaut", "-silent", "model.ode"], cwd=cli.folder, check=True,
                   stdin=subprocess.DEVNULL, capture_output=True)
    output = (cli.folder / "output.dat").read_text().splitlines()
    expected = [[float(cell) for cell in line.split()] for line in output]
    header, rows = cli.csv("simulate", "model.ode", "--every", expected[1][0] - expected[0][0])
    assert len(expected) == pytest.approx(len(rows), abs=1)
    for row, wanted in zip(rows, expected):
        assert dict(zip(header, row, strict=True)) == pytest.approx(
            dict(zip(header, wanted, strict=True)), rel=tolerance, abs=tolerance)


@pytest.mark.parametrize("first", range(0, len(FORMULAS), 25))
def test_formulas(cli, first):
    lines = [f"aux f{first + i}={text}" for i, text in enumerate(FORMULAS[first:first + 25])]
    compare(cli, "\n".join(["par a=2,b=3,c=-2", "x'=1", *lines, "@ total=1,dt=1"]), 1e-6)


@pytest.mark.parametrize("name", FILES)
def test_runs(cli, name):
    compare(cli, FILES[name], 1e-3 if "delay" in name else 1e-6)


@pytest.mark.parametrize("name", ["climate", "coyotes"])
def test_gallery_examples_run_there_too(cli, name):
    compare(cli, (cli.source / "resources/examples" / f"{name}.ode").read_text(), 1e-4)

"""Runs LynxHare and its peers side by side, and prints medians and ratios as a Markdown table.

Usage: benchmark.py BUILD_FOLDER [PART]...
"""
import json
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np

import peers

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1]).resolve()
CLI = BUILD / "lynxhare-cli"
os.environ["LH_BUILD_DIR"] = str(BUILD)
sys.path.append(str(HERE.parent / "gui"))
warnings.simplefilter("ignore")  # odeint grumbles at the search's wilder guesses.


def ours(*words):
    return json.loads(subprocess.check_output([BUILD / "tests" / "benchmark-engine", *words]))


def timed(work):
    began = time.perf_counter()
    answer = work()
    return time.perf_counter() - began, answer


def median_seconds(work, rounds):
    return statistics.median(timed(work)[0] for _ in range(rounds))


def duration(seconds):
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def factor(ratio):
    return f"{ratio:.3g}×" if ratio < 100 else f"{ratio:,.0f}×"


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def race(work, mine, peer, theirs, aim):
    row(work, duration(mine), f"{peer}: {duration(theirs)}", factor(theirs / mine) + " as fast",
        aim)


def race_on_all_cores(work, mine, peer, theirs, aim):
    """The peer has one core, so the ratio of processor times is given too."""
    row(work, duration(mine["seconds"]), f"{peer}: {duration(theirs)}",
        "{} as fast, {} a core".format(*(factor(theirs / mine[clock])
                                         for clock in ("seconds", "processor"))), aim)


def solver():
    tolerance = peers.loosest_tolerance(1e-7)
    mine = ours("run", "logistic-holling")
    errors = (peers.error(np.reshape(mine["answer"], (-1, 2))), peers.error(peers.run(tolerance)))
    race("Default run, 1,001 outputs (errors {:.0e} and {:.0e})".format(*errors), mine["seconds"],
         "`odeint`", median_seconds(lambda: peers.run(tolerance), 200), "20×")


def typed():
    """Processor time of each built-in model as text: its default run, and one of 4,000 years."""
    models = "lotka-volterra logistic holling logistic-holling rosenzweig-macarthur discrete"
    for case in (*models.split(), "logistic-holling K=12000",
                 "logistic-holling method=euler step=0.01",
                 "logistic-holling method=euler-sequential step=0.01"):
        model, *settings = case.split()
        built_in, as_text = np.transpose(
            [[ours("solve", form + model, *settings, *length)["processor"]
              for form in ("", "typed:")] for length in ([], ["duration=4000"])])
        row(f"Typed `{case}`: the default run, and a long one", ", ".join(map(duration, as_text)),
            "built in: " + ", ".join(map(duration, built_in)),
            "{:.2f}× and {:.2f}× the time".format(*as_text / built_in), "3×")


def slider():
    tolerance, kept = peers.loosest_tolerance(1e-7), peers.Plots()
    mine, alphas = ours("step", "logistic-holling")["seconds"], iter(np.linspace(0.8, 0.6, 60))
    work = "One slider step to pixels, 1600×900"
    race(work, mine, "matplotlib, kept figure",
         median_seconds(lambda: kept.step(tolerance, next(alphas)), 30), "6×")
    race(work, mine, "matplotlib, rebuilt",
         median_seconds(lambda: peers.Plots().step(tolerance, next(alphas)), 30), "15×")


def command(*words, folder):
    """XPPAUT writes its table to a file, so ours goes to one too."""
    with open(Path(folder) / "printed.txt", "w") as output:
        subprocess.run(words, cwd=folder, stdout=output, stderr=subprocess.DEVNULL, check=True)


def process():
    with tempfile.TemporaryDirectory() as folder:
        runs = [(timed(lambda: command(CLI, "simulate", "--every", "0.04", folder=folder))[0],
                 timed(lambda: command("xppaut", "-silent", HERE / "default.ode",
                                       folder=folder))[0]) for _ in range(100)]
        error = peers.error(np.loadtxt(Path(folder) / "output.dat")[:, 1:])
    mine, theirs = np.median(runs, axis=0)
    race("`lynxhare-cli simulate`, whole process", mine, f"`xppaut -silent` (error {error:.0e})",
         theirs, "1×")


def fit():
    table = subprocess.check_output([CLI, "table", "hudson-bay-1845-1935"], text=True,
                                    stderr=subprocess.DEVNULL)
    pelts = np.loadtxt(table.splitlines()[1:], delimiter=",")
    mine = ours("fit", "rosenzweig-macarthur")
    seconds, found = timed(lambda: peers.fit(pelts))
    scores = peers.sse(mine["answer"], pelts), peers.sse(found, pelts)
    race_on_all_cores("1845–1935 global fit (SSE {:.1f} and {:.1f})".format(*scores), mine,
                      "`differential_evolution`, `least_squares`", seconds, "30×")


def period_map():
    mine = ours("map", "logistic-holling")
    size, cells = mine["answer"][0], np.reshape(mine["answer"][1:], (-1, 3))
    seconds, _ = timed(lambda: [peers.period(*cell[:2]) for cell in cells])
    race_on_all_cores(f"{size}×{size} period map", mine, f"`odeint`, from {len(cells)} cells",
                      seconds * size ** 2 / len(cells), "200×")


def cost(*words):
    """The median seconds, and the peak bytes, of a command."""
    def once():
        report = subprocess.run(["/usr/bin/time", "-f", "%M", CLI, *words], text=True, check=True,
                                stdout=subprocess.DEVNULL, stderr=subprocess.PIPE).stderr
        return 1024 * int(report.split()[-1])
    return np.median([timed(once) for _ in range(11)], axis=0)


def growth(work, small, large):
    row(work, f"{duration(large[0])}, {large[1] / 1e6:.0f} MB",
        f"a tenth: {duration(small[0])}, {small[1] / 1e6:.0f} MB",
        "{:.3g}× the time, {:.3g}× the memory".format(*large / small), "12×")


def scaling():
    growth("Lotka–Volterra for 100,000 years",
           *(cost("analyse", "--model", "lotka-volterra", "--set", f"duration={years}")
             for years in (10000, 100000)))
    with tempfile.TemporaryDirectory() as folder:
        tables = [Path(folder) / f"{rows}.csv" for rows in (100000, 1000000)]
        for table in tables:
            times = np.arange(int(table.stem))
            np.savetxt(table, np.c_[times, 50 + 40 * np.sin(times), 20 + 9 * np.cos(times)],
                       "%.7g", ",", header="year,hare,lynx", comments="")
        growth("A table of a million rows", *(cost("table", table) for table in tables))


def start():
    import windows

    def memory(kind, **environment):
        with windows.launch(kind, **environment) as app:
            time.sleep(windows.REST_SECONDS)
            return windows.resident_bytes(app)

    def in_turn(measure, rounds):
        return np.median([(measure("probed"), measure("bare"), measure("bare", LH_TITLE_BAR="1"))
                          for _ in range(rounds)], axis=0)

    mine, *others = zip(in_turn(windows.first_frame, 51), in_turn(memory, 3))
    yardsticks = list(zip(("bare window", "… with a title bar"), others, ("1.5×", "")))
    for name, (seconds, _), aim in yardsticks:
        row("First frame", duration(mine[0]), f"{name}: {duration(seconds)}",
            f"{mine[0] / seconds:.2f}× the time", aim)
    for name, (_, size), aim in yardsticks:
        row("Resident memory", f"{mine[1] / 1e6:.0f} MB", f"{name}: {size / 1e6:.0f} MB",
            f"{mine[1] / size:.2f}× as much", aim)
    with windows.launch("probed") as app:
        time.sleep(windows.REST_SECONDS)
        row("Idle window", f"{windows.idle_share(app):.2%} of a core", "", "", "0")


def drag():
    import windows

    def report(work, app, *how):
        rate, wait = windows.drag(app, *how)
        row(work, f"{rate:.0f} pictures/s, {duration(wait)}",
            f"bare window: {bare_rate:.0f}, {duration(bare_wait)}",
            f"{rate / bare_rate:.0%}, {wait * bare_rate:.1f} frames", "90%, 2 frames")

    with windows.launch("bare") as app:
        bare_rate, bare_wait = windows.drag(app)
    with windows.launch("probed") as app:
        report("A drag at 1920×1080", app)
    with windows.launch("probed") as app:
        report("… that moves the other sliders' bands", app, None, "β")
    with windows.launch("probed") as app:
        report("… while fits are computing", app, lambda: app.process.send_signal(signal.SIGUSR1))
    with windows.launch("probed") as app:
        app.activate("page", "tipping-points")
        app.activate("tipping-view", "map")
        app.settle()
        report("… that keeps the map computing", app, None, "β")
    for work, model in ("", "logistic-holling"), ("of Lotka–Volterra ", "lotka-volterra"):
        with windows.launch("probed", "--model", model, "--set", "duration=10000") as app:
            report(f"… {work}for 10,000 years", app)


PARTS = {part.__name__: part
         for part in (solver, typed, slider, process, fit, period_map, scaling, start, drag)}

if __name__ == "__main__":
    if not set(sys.argv[2:]) <= set(PARTS):
        sys.exit("The parts are: " + ", ".join(PARTS))
    row("Work", "LynxHare", "Peer", "Ratio", "Aim")
    row(*["---"] * 5)
    from desktop import Desktop
    with Desktop(1920, 1080):
        for name in sys.argv[2:] or PARTS:
            PARTS[name]()

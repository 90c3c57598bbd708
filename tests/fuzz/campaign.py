"""Runs libFuzzer on each reader. The corpus grows from run to run, in the build folder."""
import argparse
import os
import subprocess
import sys
from pathlib import Path

import seeds


def fuzz(build: Path, reader: str, seconds: int) -> bool:
    corpus, log = build / "corpus" / reader, build / f"{reader}.log"
    seeds.plant(reader, corpus)
    with open(log, "w") as output:
        done = subprocess.run(
            [build / "tests" / f"fuzz-{reader}", corpus, f"-max_total_time={seconds}",
             "-max_len=8192", "-timeout=120", "-print_funcs=0", f"-dict={seeds.HERE}/words.dict",
             f"-artifact_prefix={build}/{reader}-"],
            env={**os.environ, "G_SLICE": "always-malloc"}, stdout=output, stderr=output,
            check=False)
    lines = log.read_text(errors="replace").splitlines()
    if done.returncode == 0:
        print(f"{reader}: {lines[-1]}", flush=True)
    else:
        print(*lines[-40:], f"{reader}: failed; see {log}. Once it is mended, keep the input in "
              f"tests/fuzz/findings/{reader}/.", sep="\n", flush=True)
    return done.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run fuzz")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("seconds", type=int, nargs="?", default=60)
    parser.add_argument("readers", nargs="*", default=seeds.readers())
    arguments = parser.parse_args()
    if arguments.seconds < 1 or not set(arguments.readers) <= set(seeds.readers()):
        parser.error(f"give a second or more, and any of: {', '.join(seeds.readers())}")
    passed = [fuzz(arguments.build, reader, arguments.seconds) for reader in arguments.readers]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())

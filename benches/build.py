"""Whole runs of the program, as ratios within one run of this script. Unix only.

Usage: python3 benches/build.py [floor] [member] [scale] [huge]
`member` needs `pip install efficalc`. `huge` builds 9,000 profiles without their sheets, and runs only when named.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
Z90 = ROOT / "catalogs" / "z90.csv"
MEMBER = ["check", "--section", "HE 450 B", "--steel", "S355", "--Lcx", "9m", "--Lcy", "4.5m", "--Lb", "4.5m",
          "--set", "loads.G.compression=850kN", "--set", "loads.Q.Mx=150kNm"]

EFFICALC = """
import sys
from efficalc import Calculation, Input, sqrt
from efficalc.report_builder import ReportBuilder

def calculation() -> None:
    modulus, length = Input("E", 200000, "MPa"), Input("L", 4500, "mm")
    last = length
    for step in range(int(sys.argv[1]) - 2):
        last = Calculation(f"x_{{{step}}}", 0.877 * sqrt(modulus / last) + length, "mm", "A step", "8.4")

ReportBuilder(calculation).save_report(".", "member")
"""


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def measure(command: list[str], folder: Path, variables: dict[str, str] | None = None) -> Cost:
    start = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    child = subprocess.Popen(command, cwd=folder, env=os.environ | (variables or {}), **quiet)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 1024)


def executable(*target: str) -> str:
    command = ["cargo", "build", "--release", "--message-format", "json", *target]
    lines = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    built = [json.loads(line) for line in lines]
    return next(it["executable"] for it in built if it.get("executable") and it["target"]["name"] == target[-1])


def floor(program: str, folder: Path) -> None:
    build, kept = [program, "build", str(Z90), "--steel", "S235"], {"CETVEL_KEEP_TYPST": str(folder / "kept")}
    alone = [executable("--bench", "typst_alone")]
    measure(build, folder, kept)
    rounds = [(measure(build, folder), measure(alone, folder, kept)) for _ in range(3)]
    ours, theirs = (min(costs) for costs in zip(*rounds))
    print(f"90 profiles: {ours.cpu:.1f} s of CPU, Typst alone {theirs.cpu:.1f} s, ratio {ours.cpu / theirs.cpu:.2f}")
    print(f"             {ours.wall:.1f} s of wall time, {ours.wall / ours.cpu:.2f} of CPU time")


def member(program: str, folder: Path) -> None:
    printed = subprocess.run([program, *MEMBER, "--json"], check=True, stdout=subprocess.PIPE).stdout
    steps = len(json.loads(printed)["checks"][0]["steps"])
    commands = [[program, *MEMBER], [sys.executable, "-c", EFFICALC, str(steps)]]
    rounds = [[measure(command, folder).wall for command in commands] for _ in range(10)]
    ours, theirs = (min(walls) for walls in zip(*rounds))
    print(f"one member, {steps} steps: {1e3 * ours:.0f} ms, efficalc {1e3 * theirs:.0f} ms, ratio {theirs / ours:.1f}")


def catalog(times: int, folder: Path) -> Path:
    """The 90 profiles again and again, each time a little deeper, so that no two pages are alike."""
    path = folder / f"z{90 * times}.csv"
    with Z90.open(encoding="utf-8") as source, path.open("w", newline="") as target:
        rows, writer = list(csv.DictReader(source)), csv.writer(target)
        writer.writerow(["name", "H", "B", "C", "t", "R"])
        for turn in range(times):
            for row in rows:
                sizes = [f"{float(row['H']) + turn / 10:g}", row["B"], row["C"], row["t"]]
                writer.writerow(["Z " + "x".join(sizes), *sizes, row["R"]])
    return path


def scale(program: str, folder: Path, times: int, sheets: str) -> None:
    build = [program, "build", "--steel", "S235", "--sheets", sheets]
    small, large = (measure([*build, str(catalog(count, folder))], folder) for count in (1, times))
    print(f"{90 * times} profiles: {large.wall:.0f} s, {large.wall / small.wall:.1f} times those of 90; "
          f"{large.megabytes:.0f} MB against {small.megabytes:.0f} MB")


def main() -> None:
    program = executable("--bin", "cetvel")
    benches = {
        "floor": floor,
        "member": member,
        "scale": lambda program, folder: scale(program, folder, 10, "all"),
        "huge": lambda program, folder: scale(program, folder, 100, "none"),
    }
    for name in sys.argv[1:] or ["floor", "member", "scale"]:
        with tempfile.TemporaryDirectory() as folder:
            benches[name](program, Path(folder))


if __name__ == "__main__":
    main()

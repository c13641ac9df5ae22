"""Measures gearcheck's speed as ratios within one run. docs/speed.md has the method and figures.

Run it on Linux with the Python that has gearcheck[sweep] installed. The last two rows need the
peer: pip install --no-deps python-gearbox
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np
import yaml

import gearcheck

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "conveyor-reducer.yaml"
GEARCHECK = [sys.executable, "-m", "gearcheck"]
IMPORTS = [sys.executable, "-c", "import pint, networkx, jsonschema, yaml"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def cost(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=tempfile.gettempdir())
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{command} did not give a verdict")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def medians(commands: dict[str, list[str]], rounds: int) -> dict[str, Cost]:
    """The commands take turns, so that a busy spell slows them all alike."""
    runs = [{name: cost(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Cost(*map(statistics.median, zip(*(run[name] for run in runs), strict=True)))
        for name in commands
    }


def write_designs(folder: Path, count: int) -> str:
    """Each differs in load, size and hardness; some fail."""
    draw, design = random.Random(count), yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    stage = design["stages"]["main"]
    folder.mkdir()
    for number in range(count):
        design["drive"] |= {
            "power": f"{draw.uniform(2, 12):.2f} kW",
            "speed": f"{draw.randint(900, 2900)} rpm",
        }
        design["materials"]["aisi1045"]["hardness"] = f"{draw.randint(220, 300)} HB"
        stage["face_width"] = f"{draw.randint(26, 47)} mm"
        stage["pinion"]["teeth"], stage["gear"]["teeth"] = (
            draw.randint(22, 30),
            draw.randint(50, 110),
        )
        (folder / f"{number:05}.yaml").write_text(yaml.safe_dump(design, sort_keys=False))
    return str(folder)


def per_second(work: Callable[[], int]) -> float:
    def once() -> float:
        start = time.perf_counter()
        return work() / (time.perf_counter() - start)

    return statistics.median(once() for _ in range(3))


def sweep(method: str, grid: dict[str, np.ndarray]) -> int:
    """Counts a point once its verdict and its four safety factors are in flat arrays."""
    result = gearcheck.sweep(EXAMPLE, grid, method=method)
    factors = [result[f"main.{m}.{s}"] for m in ("pinion", "gear") for s in ("SF", "SH")]
    if not all(np.isfinite(factor).all() for factor in factors):
        sys.exit(f"the {method} sweep left points unrated")
    return len(result["verdict"])


def peer(pairs: list[object]) -> int:
    """Its AGMA bending and pitting. Building its gears is not timed against it."""
    from gearbox.standards.agma import Bending, Pitting

    for pair in pairs:
        Bending(pair).calculate()
        Pitting(pair).calculate()
    return len(pairs)


def peer_pairs() -> list[object]:
    from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

    tool, steel = Tool(1, 1.25, 0.38, 0, 0.25, 0, 10000), Material(900, 260, 320, "V")
    shaft = {"shaft_diameter": 30, "schema": 3, "l": 100, "s": 0, "backlash": 0.017}
    pairs = []
    for number in range(3000):
        teeth = (22 + number % 10, 50 + number % 61)
        gears = [
            Gear(tool, steel, z, 0, 42, 42, m=3, sr=20, precision_grade=8, **shaft) for z in teeth
        ]
        output = 1450 * teeth[0] / teeth[1]
        pairs.append(Transmition(Lubricant(220), 1450, output, 2, 7.5, 20000, gears, 1.25, 1, 1))
    return pairs


def row(work: str, measured: str, ratio: float, target: str) -> None:
    print(f"| {work} | {measured} | {ratio:.2f} × | {target} |", flush=True)


def commands(scratch: Path) -> None:
    thousand, many = (write_designs(scratch / str(count), count) for count in (1000, 10_000))
    check = [*GEARCHECK, "check"]
    found = medians(
        {
            "imports": IMPORTS,
            "one": [*check, str(EXAMPLE)],
            "help": [*GEARCHECK, "--help"],
            "thousand": [*check, thousand],
        },
        rounds=7,
    )
    imports, one, help_, thousand_cost = (found[name].seconds for name in found)
    row("Importing the four libraries", f"{imports:.2f} s", 1, "")
    row("`check`, one design", f"{one:.2f} s", one / imports, "at most 1.4 × the imports")
    row("`--help`", f"{help_:.2f} s", help_ / imports, "at most 0.3 × the imports")
    row("1,000 designs", f"{thousand_cost:.2f} s", thousand_cost / one, "at most 5 × one design")
    seconds, megabytes = cost([*check, many])
    measured = f"{seconds:.1f} s, {megabytes:.0f} MB"
    row("10,000 designs", measured, seconds / thousand_cost, "at most 11 × 1,000; under 300 MB")
    peaks = []
    for count in (100, 1000):
        vary = ["--vary", f"main.face_width=20:60:{count}", "--vary", "drive.power=1:20:1000"]
        peaks.append(
            cost([*GEARCHECK, "sweep", str(EXAMPLE), *vary, "-o", str(scratch / "grid.csv")])
        )
    measured = f"{peaks[1].seconds:.1f} s, {peaks[1].megabytes:.0f} MB"
    ratio = peaks[1].megabytes / peaks[0].megabytes
    row("`sweep` to CSV, a million points", measured, ratio, "the memory of 100,000 points")


def sweeps() -> None:
    pairs = peer_pairs()
    theirs = per_second(lambda: peer(pairs))
    row("python-gearbox", f"{theirs:,.0f} ratings/s", 1, "")
    sizes = {
        "main.module": np.linspace(2.5, 6, 50),
        "main.face_width": np.linspace(20, 100, 100),
        "drive.speed": np.linspace(500, 3000, 100),
    }
    teeth = {
        "main.pinion.teeth": np.arange(20, 70),
        "main.gear.teeth": np.arange(70, 170),
        "main.pinion.profile_shift": np.linspace(0, 0.5, 100),
    }
    for method, grid, target in (("agma-shigley", sizes, 50), ("agma-2001-d04", teeth, 15)):
        ours = per_second(lambda method=method, grid=grid: sweep(method, grid))
        work = f"`sweep()`, 500,000 by `{method}`"
        row(work, f"{ours:,.0f} ratings/s", ours / theirs, f"at least {target} × the peer")


if __name__ == "__main__":
    print("| Work | Measured | Ratio | Target |\n| --- | --- | --- | --- |")
    if "--sweeps" not in sys.argv:
        with tempfile.TemporaryDirectory() as folder:
            commands(Path(folder))
    if not find_spec("gearbox"):
        sys.exit("the sweep rows need the peer: pip install --no-deps python-gearbox")
    sweeps()

"""Measures beamcheck beside release 0.1 and its peers, each as a whole process. Linux or macOS.

usage: python benchmarks/run.py [--python312 PATH] [--folder DIR] [--rounds N] [--only WORD]

Each program is installed into an environment of its own under the folder. They take turns, so that
a slow spell of the machine falls on all of them; the median is reported.
"""

import argparse
import io
import json
import os
import platform
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import workloads as w

HERE = Path(__file__).resolve().parent
FIRST_RELEASE = "3220c3c"
CODES = ("is456", "aci318-19")
# A run of less than this is repeated within each round, since it is the noisiest.
SHORT, REPEATS = 6.0, 3

Command = list[str | Path]

# Each is the time of one run over that of another.
RATIOS = {
    "IS spans: rate over 0.1's": ("0.1: 1,000 spans, is456", "1,000 spans, is456"),
    "ACI spans: rate over 0.1's": ("0.1: 1,000 spans, aci318-19", "1,000 spans, aci318-19"),
    "ACI spans: rate over pycba's": ("pycba: 1,000 spans", "1,000 spans, aci318-19"),
    "floor with mends, over 0.1 without": ("floor, mends", "0.1: floor"),
    "tower: rate over 0.1's": ("0.1: tower", "tower"),
    "given: rate over structural-lib's": ("structural-lib: 10,000 given", "10,000 given, is456"),
    "one beam, over structural-lib's": ("1 given", "structural-lib: 1 given"),
    "ten times the beams": ("10,000 spans", "1,000 spans, aci318-19"),
    "ten times the spans in a beam": ("10 lines of 90", "10 lines of 9"),
}


def environment(folder: Path, python: str, requirement: str) -> Path:
    if not folder.exists():
        subprocess.run([python, "-m", "venv", folder], check=True)
    subprocess.run([folder / "bin/python", "-m", "pip", "install", "-qq", requirement], check=True)
    return folder / "bin"


def first_release(folder: Path) -> Path:
    command = ["git", "archive", FIRST_RELEASE]
    archive = subprocess.run(command, cwd=HERE.parent, check=True, capture_output=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "source-0.1", filter="data")
    return environment(folder / "0.1", sys.executable, str(folder / "source-0.1")) / "beamcheck"


def write_inputs() -> None:
    for code in CODES:
        w.write_beams(Path(f"spans-{code}.json"), code, w.loaded_spans(1000))
        w.write_design(Path(f"given-{code}.json"), code, w.beams(10_000))
    w.write_beams(Path("many-spans.json"), "aci318-19", w.loaded_spans(10_000))
    w.write_beams(Path("floor.json"), "aci318-19", w.loaded_spans(50))
    for spans in (9, 90):
        w.write_beams(Path(f"lines-{spans}.json"), "aci318-19", w.lines(10, spans))
    w.write_tower(Path("tower.json"), Path("tower.csv"))
    w.write_design(Path("one.json"), "is456", w.beams(1))
    for count in (1, 1000, 10_000):
        Path(f"list-{count}.json").write_text(json.dumps(w.beams(count)), "utf-8")
    w.write_design(Path("bare.json"), "aci318-19", w.beams(5000), forces=False)
    w.write_forces(Path("rows.csv"), w.beams(5000))


def commands(folder: Path, python312: str) -> dict[str, Command]:
    ours = environment(folder / "beamcheck", sys.executable, str(HERE.parent)) / "beamcheck"
    old = first_release(folder)
    write_inputs()
    beside_the_old = {
        **{f"1,000 spans, {code}": f"check spans-{code}.json --no-mends" for code in CODES},
        "floor": "check floor.json --no-mends",
        "floor, mends": "check floor.json",
        "tower": "suggest tower.json --forces tower.csv -o suggested.json",
        "1 given": "check one.json",
        **{f"10,000 given, {code}": f"check given-{code}.json" for code in CODES},
        "10,000 given to JSON": "check given-is456.json -o report.json",
    }
    alone = {
        "10,000 spans": "check many-spans.json --no-mends",
        **{f"10 lines of {n}": f"check lines-{n}.json --no-mends" for n in (9, 90)},
        "10,000 given to CSV": "check given-is456.json -o report.csv",
        "10,000 given to a workbook": "check given-is456.json -o report.xlsx",
        "1,000,000 rows": "check bare.json --forces rows.csv",
    }
    found: dict[str, Command] = {}
    for name, words in (beside_the_old | alone).items():
        found[name] = [ours, *words.split(), "--jobs", "1"]
        if name in beside_the_old:
            found[f"0.1: {name}"] = [old, *words.split()]
    for name in ("10,000 spans", "tower"):
        found[f"{name}, all cores"] = found[name][:-2]
    found["1 given, no cache"] = ["env", "BEAMCHECK_CACHE=", *found["1 given"]]
    for peer, python, requirement, runs in (
        ("structural-lib", sys.executable, "structural-lib-is456==0.25.0", (1, 10_000)),
        ("mento", python312, "mento==1.6.1", (1, 1000)),
    ):
        program = environment(folder / peer, python, requirement) / "python"
        script = HERE / f"peer_{peer.replace('-', '_')}.py"
        found |= {f"{peer}: {n:,} given": [program, script, f"list-{n}.json"] for n in runs}
    program = environment(folder / "pycba", sys.executable, "pycba==1.0.2") / "python"
    found["pycba: 1,000 spans"] = [program, HERE / "peer_pycba.py", "spans-aci318-19.json"]
    return found


def measure(command: Command) -> tuple[float, float]:
    """Returns seconds, and the peak memory of the largest process in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    # Some of the beams fail or are incomplete; from any other program such a status is a crash.
    if os.waitstatus_to_exitcode(status) not in ((0, 1, 3) if "check" in command else (0,)):
        sys.exit(f"failed: {command}")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--python312", default="python3.12")
    default_folder = Path(tempfile.gettempdir(), "beamcheck-bench")
    parser.add_argument("--folder", type=Path, default=default_folder)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", default="", help="runs whose name holds this")
    args = parser.parse_args()
    folder = args.folder.resolve()
    folder.mkdir(exist_ok=True)
    os.chdir(folder)
    os.environ |= {"BEAMCHECK_CACHE": str(folder / "cache"), "OMP_NUM_THREADS": "1"}
    # A child's peak memory starts at its parent's, so the inputs are made in another process.
    with ProcessPoolExecutor(1) as pool:
        programs = pool.submit(commands, folder, args.python312).result()
    runs: dict[str, list[tuple[float, float]]] = {n: [] for n in programs if args.only in n}
    for _ in range(args.rounds):
        for repeat in range(REPEATS):
            for name, own in runs.items():
                if repeat == 0 or min(own)[0] < SHORT:
                    own.append(measure(programs[name]))
    print(f"{platform.platform()}, Python {platform.python_version()}, {os.cpu_count()} cores")
    t = {name: statistics.median(seconds for seconds, _ in own) for name, own in runs.items()}
    for name, own in runs.items():
        low, high, memory = min(own)[0], max(own)[0], max(megabytes for _, megabytes in own)
        print(f"{name:<36} {t[name]:7.2f} s ({low:.2f} to {high:.2f}) {memory:6.0f} MB")
    for label, (one, other) in RATIOS.items():
        if one in t and other in t:
            print(f"{label:<36} {t[one] / t[other]:7.2f}")


if __name__ == "__main__":
    main()

"""Compares this checkout's full JSON reports with those of an earlier commit.

usage: python scripts/compare.py [--only NAME] [--verdicts] COMMIT [CASES.yaml ...]

The designs are that commit's examples, its worked cases, seeded beams, and the beams of any files
of cases that are named. The commit's reports are kept in build/compare/. A field that only the
newer report has is no difference; nor are the version and the digest of a ruleset.
"""

import argparse
import copy
import io
import json
import math
import os
import random
import runpy
import shutil
import subprocess
import sys
import tarfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parent.parent
SHOWN = 25
# The arguments of `beamcheck check` for each run.
RUNS = {
    "examples": ["examples", "--mends"],
    "schedule": ["examples/schedule/schedule.csv", "--forces", "examples/schedule/forces.csv"],
    "office": ["seeded.json", "--ruleset", "examples/office/office.yaml", "--max-ratio", "0.9"],
    "cases": ["cases.json"],
    "seeded": ["seeded.json"],
    "lacking": ["lacking.json"],
    "lines": ["lines.json"],
    "building": ["building.json"],
    "mends": ["few.json", "--mends"],
}
REMOVABLE = ("cover", "exposure", "concrete", "steel", "bottom", "top", "stirrups", "loads")
REMOVABLE += ("forces", "span.support", "span.support_width", "span.before", "section.hf")


def export(commit: str, folder: Path) -> None:
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")


def without_an_input(beam: dict[str, Any], rng: random.Random) -> dict[str, Any]:
    less = copy.deepcopy(beam)
    part, _, key = rng.choice(REMOVABLE).rpartition(".")
    (less[part] if part else less).pop(key, None)
    return less


def building() -> list[dict[str, Any]]:
    """Returns the benchmark's spans, whose sections repeat."""
    workloads = runpy.run_path(str(ROOT / "benchmarks/workloads.py"))
    return [
        beam | workloads["materials"](code) | {"id": f"{code} {n}", "code": code, "units": "SI"}
        for code in ("is456", "aci318-19")
        for n, beam in enumerate(workloads["loaded_spans"](150))
    ]


def write_designs(source: Path, folder: Path, case_files: list[Path]) -> None:
    shutil.copytree(source / "examples", folder / "examples")
    script = (
        "import json, sys; from all_cases import all_cases;"
        " json.dump([case.keys.beam for case in all_cases()], sys.stdout)"
    )
    cases = json.loads(python(source, folder, "-c", script))
    cases += [case["beam"] for file in case_files for case in yaml.safe_load(file.read_bytes())]
    random_beams = runpy.run_path(str(source / "tests/random_beams.py"))["random_beams"]
    sys.path.insert(0, str(ROOT / "tests"))
    from random_lines import random_lines

    rng = random.Random(1)
    designs = {
        "cases": [beam | {"id": f"case {n}"} for n, beam in enumerate(cases)],
        "seeded": random_beams(11, 500),
        "lacking": [without_an_input(beam, rng) for beam in random_beams(12, 300)],
        "lines": random_lines(14, 150),
        "building": building(),
        "few": random_beams(13, 12),
    }
    for name, beams in designs.items():
        (folder / f"{name}.json").write_text(json.dumps({"beams": beams}, indent=1), "utf-8")


def python(source: Path, folder: Path, *arguments: str) -> bytes:
    """Returns what Python prints, with the package of this source tree."""
    paths = os.pathsep.join((str(source), str(source / "tests")))
    run = subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": paths},
        capture_output=True,
    )
    if not run.stdout:
        sys.exit(run.stderr.decode())
    return run.stdout


def report(source: Path, folder: Path, run: str) -> bytes:
    flags = ["--no-config", "--format", "json"]
    return python(source, folder, "-m", "checker", "check", *RUNS[run], *flags)


def differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(old, dict) and isinstance(new, dict):
        if path[-1:] in (("values",), ("basis",)) and old.keys() != new.keys():
            yield path, f"{old} is now {new}"
            return
        for key in old.keys() - {"version", "sha256"}:
            yield from differences(old[key], new.get(key), (*path, key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for before, now in zip(old, new, strict=True):
            name = before.get("id") or before.get("rule") if isinstance(before, dict) else None
            yield from differences(before, now, (*path, name) if name else path)
    elif path[-1:] == ("assumptions",) and set(old) != set(new):
        yield path, f"without {sorted(set(old) - set(new))}, with {sorted(set(new) - set(old))}"
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12):
            yield path, f"{old} is now {new}"
    elif old != new:
        yield path, f"{str(old)[:400]} is now {str(new)[:400]}"


def statuses(whole: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Returns each beam's verdict, and the statuses of each rule that it does not pass."""
    found: dict[str, dict[str, Any]] = {}
    for beam in whole["beams"]:
        own = found[f"{beam['file']} {beam['id']}"] = {"verdict": beam["verdict"]}
        for check in beam["checks"]:
            if check["status"] in ("fail", "not_checked"):
                own[check["rule"]] = min(check["status"], own.get(check["rule"], "pass"))
    return found


def status_differences(old: Any, new: Any) -> Iterator[tuple[tuple[str, ...], str]]:
    after = statuses(new)
    for name, before in statuses(old).items():
        now = after.get(name, {})
        for key in {**before, **now}:
            if before.get(key) != now.get(key):
                yield (name, key), f"{before.get(key, 'pass')} is now {now.get(key, 'pass')}"


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--only", action="append", choices=RUNS)
    parser.add_argument("--verdicts", action="store_true", help="compare statuses alone")
    parser.add_argument("commit")
    parser.add_argument("cases", nargs="*", type=Path)
    args = parser.parse_args()
    kept = ROOT / "build" / "compare" / args.commit
    source, designs = kept / "source", kept / "designs"
    if not (designs / "few.json").exists():
        shutil.rmtree(kept, ignore_errors=True)
        export(args.commit, source)
        write_designs(source, designs, args.cases)
    total = 0
    for run in args.only or RUNS:
        stored = kept / f"{run}.report"
        if not stored.exists():
            stored.write_bytes(report(source, designs, run))
        old, new = json.loads(stored.read_bytes()), json.loads(report(ROOT, designs, run))
        found = list(status_differences(old, new) if args.verdicts else differences(old, new, ()))
        total += len(found)
        print(f"{run}: {len(old['beams']):,} beams, {len(found):,} differences", flush=True)
        for path, text in found[:SHOWN]:
            print(f"  {' / '.join(path)}: {text}")
        if len(found) > SHOWN:
            print("  by field:", dict(Counter(path[-1] for path, _ in found).most_common(SHOWN)))
    return 1 if total else 0


if __name__ == "__main__":
    sys.exit(main())

"""Measures the PDF of a floor under loads: pages, time and peak memory.

usage: python benchmarks/audit.py [BEAMS ...]
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader
from workloads import loaded_spans, write_beams

_MEASURED = """
import resource, sys
from checker.cli import main
try:
    main(sys.argv[1:])
finally:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024)
"""


def measure(count: int, folder: Path) -> str:
    design, pdf = folder / "floor.json", folder / "floor.pdf"
    write_beams(design, "aci318-19", loaded_spans(count))
    start, command = time.monotonic(), [sys.executable, "-c", _MEASURED, "check", design, "-o", pdf]
    command += ["--jobs", "1"]
    *_, tally, memory = subprocess.run(command, capture_output=True, text=True).stdout.splitlines()
    seconds, size = time.monotonic() - start, pdf.stat().st_size / 1e6
    return (
        f"{tally}: {len(PdfReader(pdf).pages)} pages, {size:.1f} MB; {seconds:.0f} s in {memory} MB"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for count in sys.argv[1:] or ("50", "1000"):
            print(measure(int(count), Path(name)), flush=True)

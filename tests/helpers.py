"""Beams and short cuts that many tests use."""

import copy
import csv
import json
import subprocess
import sys
from pathlib import Path

import xlsxwriter
import yaml
from click.testing import CliRunner

import checker
from checker.cli import main

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"

SCHEDULE_DEFAULTS = """code: is456
concrete: M25
steel: Fe500
cover: 30
exposure: moderate
span: {support: continuous, support_width: 300}
"""

ACI = {
    "id": "B1",
    "code": "aci318-19",
    "units": "SI",
    "section": {"b": 300, "h": 600},
    "span": {"clear": 6000, "support": "simple", "support_width": 400},
    "concrete": {"fc": 30},
    "steel": {"fy": 420},
    "cover": 40,
    "exposure": "interior",
    "bottom": "3-20",
    "top": "2-12",
    "stirrups": "10@200",
    "forces": [{"Mu": 150, "Vu": 100}],
}
IS = ACI | {
    "code": "is456",
    "concrete": {"fck": 25},
    "steel": {"fy": 415},
    "exposure": "mild",
}
EN = ACI | {"code": "en1992", "concrete": "C30/37", "steel": "B500B", "exposure": "XC1"}


def beam(base=ACI, **keys):
    """None takes a key out, and `loads` takes the place of the forces."""
    found = copy.deepcopy(base) | ({"forces": None} if "loads" in keys else {}) | keys
    return {key: value for key, value in found.items() if value is not None}


def report_of(*beams, **options):
    return checker.check({"beams": list(beams)}, **options)


def result(base=ACI, **keys):
    report = report_of(beam(base, **keys))
    assert not report.errors, report.errors
    return report.beams[0]


def failing(found):
    return sorted({check.rule for check in found.checks if check.status == "fail"})


def write(path, *beams, **heading):
    text = yaml.safe_dump(heading | {"beams": list(beams)}, sort_keys=False, allow_unicode=True)
    Path(path).write_text(text, "utf-8")
    return str(path)


def cli(*arguments):
    """In this process. A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def said(run):
    """The output without its line breaks."""
    return " ".join(run.output.split())


def process(*arguments, **options):
    command = [sys.executable, "-m", "checker", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, timeout=120, **options)


def files(contents):
    """Writes each text; a mapping is a workbook, with the CSV text of each sheet."""
    for name, content in contents.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, dict):
            with xlsxwriter.Workbook(name, {"strings_to_numbers": True}) as book:
                for title, text in content.items():
                    sheet = book.add_worksheet(title)
                    for number, row in enumerate(csv.reader(text.splitlines())):
                        sheet.write_row(number, 0, row)
        else:
            Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def checked(*arguments):
    """The JSON report of `beamcheck check`."""
    return json.loads(cli("check", *arguments, "--format", "json").stdout)


def check_of(span, rule):
    order = ["not_applicable", "pass", "warning", "waived", "not_checked", "fail"]
    own = [check for check in span["checks"] if check["rule"] == rule]
    return max(own, key=lambda check: (order.index(check["status"]), check["ratio"] or 0))


def outcomes(report):
    assert report["beams"] and not report["errors"], report["errors"]
    return [
        [
            (check["rule"], check["status"], round(check["ratio"] or 0, 4))
            for check in span["checks"]
        ]
        for span in report["beams"]
    ]


def converted(*arguments):
    """Each beam as `beamcheck convert` writes it, with the file's defaults."""
    design = yaml.safe_load(cli("convert", *arguments).stdout)
    return [design.get("defaults", {}) | one for one in design["beams"]]


def read_schedule(text, *options):
    """The JSON report of a CSV schedule, under the defaults in d.yaml."""
    files({"s.csv": text})
    return checked("s.csv", "--defaults", "d.yaml", *options)

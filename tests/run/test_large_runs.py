"""Large runs: several processes, reports written as they go, and progress."""

import contextlib
import csv
import io
import json
import os
import re
import signal
import subprocess
import sys
import tracemalloc
from pathlib import Path

import pytest
from helpers import IS, beam, cli, write
from python_calamine import CalamineWorkbook
from random_beams import random_beams
from random_lines import random_lines

import checker
from checker.report.formats import render
from checker.run import shelf, workers
from checker.run.runner import run
from checker.run.settings import Settings

posix = pytest.mark.skipif(os.name == "nt", reason="terminals, signals and pipes of POSIX")


def many(count, **keys):
    listed = [
        beam(id=f"B{n}", forces=[{"Mu": 130 + n % 30, "Vu": 100}], **keys) for n in range(count)
    ]
    Path("many.json").write_text(json.dumps({"beams": listed}))
    return "many.json"


@pytest.fixture
def pools(monkeypatch):
    """Makes any work worth a process, and lists the size of each pool that is started."""
    started, pooled = [], workers._pooled
    monkeypatch.setattr(workers, "WORK_PER_PROCESS", 1e-6)
    monkeypatch.setattr(workers, "_SAMPLE", 0.0)
    monkeypatch.setattr(workers, "_CHUNK", 0.02)
    monkeypatch.setattr(
        workers, "_pooled", lambda *given: started.append(given[2]) or pooled(*given)
    )
    return started


def test_a_small_run_starts_no_process(monkeypatch):
    monkeypatch.setattr(workers, "_pooled", None)
    assert cli("check", many(5), "--jobs", 2).exit_code == 0


def test_every_core_is_used_with_the_same_output(pools, monkeypatch):
    monkeypatch.setattr("checker.run.flags.cores", lambda: 2)
    command = "check", write("in.yaml", *random_beams(31, 10)), "--format", "json", "--mends"
    alone = cli(*command, "--jobs", 1).output
    assert pools == []
    assert cli(*command).output == alone
    assert pools == [2, 2]  # for the checks, and for the mends


def test_suggest_writes_the_same_in_several_processes(pools):
    file = many(6, bottom=None, top=None, stirrups=None)
    assert cli("suggest", file, "--jobs", 2).output == cli("suggest", file, "--jobs", 1).output
    assert pools[0] == 2


def test_where_no_process_can_start_the_run_goes_on(pools, monkeypatch):
    def refuse(*_):
        raise PermissionError("no semaphores here")

    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", refuse)
    assert "20 beams: 20 pass" in cli("check", many(20), "--jobs", 2).output
    assert pools == [2]


def test_a_script_that_calls_the_command_is_not_run_again():
    Path("gate.py").write_text(
        "from checker.cli import main\nfrom checker.run import workers\n"
        "workers.WORK_PER_PROCESS, workers._SAMPLE = 1e-6, 0\n"
        f"print('started')\nmain(['check', {many(20)!r}, '--jobs', '2'])\n"
    )
    done = subprocess.run([sys.executable, "gate.py"], capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout.count("started")) == (0, 1)


class Deadly:
    """Ends the worker that unpickles it."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_hides_no_other_result(pools):
    listed = [beam(id=f"B{n}") for n in range(150)]
    listed[70]["notes"] = Deadly()
    report = run([{"beams": listed}], Settings(jobs=2, every_check=False))
    assert (report.exit_status, len(report.beams), report.beams[70].verdict) == (2, 150, "invalid")
    assert "a worker process died" in report.errors[0].message
    assert report.beams[0].verdict == report.beams[-1].verdict == "pass"


def test_reports_written_as_they_go_hold_all_that_the_whole_report_holds(monkeypatch):
    monkeypatch.setattr(shelf, "_IN_MEMORY", 1000)
    waiver = {"rule": "shear.max_spacing", "reason": "agreed", "approved_by": "QA", "ratio": 1.14}
    odd = [beam(IS, id="waived", stirrups="10@340", waivers=[waiver]), beam(id="bad", cover="x")]
    beams = [*random_beams(32, 50), *odd, *random_lines(32, 3), *random_beams(33, 50)]
    Path("in.json").write_text(json.dumps({"beams": beams}, indent=1))
    cli("check", "in.json", "-o", "r.json", "-o", "r.csv", "-o", "r.xlsx")
    whole = checker.check("in.json")
    assert whole.beam("waived").check("shear.max_spacing").status == "waived"
    assert Path("r.json").read_text("utf-8") == checker.to_json(whole)
    assert [len(b["checks"]) for b in json.loads(Path("r.json").read_bytes())["beams"]] == [
        len(one.checks) for one in whole.beams
    ]
    table = render("csv", whole).decode()
    assert Path("r.csv").read_text("utf-8-sig") == table
    sheet = CalamineWorkbook.from_path("r.xlsx").get_sheet_by_name("Checks").to_python()
    assert [row[5] for row in sheet] == [row[5] for row in csv.reader(io.StringIO(table))]


def test_a_beam_that_is_written_takes_little_memory(monkeypatch):
    monkeypatch.setattr(shelf, "_IN_MEMORY", 1000)

    def peak(count):
        tracemalloc.start()
        cli("check", many(count), "-o", "r.json", "--jobs", 1)
        with contextlib.ExitStack() as stack:
            stack.callback(tracemalloc.stop)
            return tracemalloc.get_traced_memory()[1]

    cli("check", many(101), "-o", "r.json", "--jobs", 1)
    # 300 MB for 10,000 beams allows 30 kB each. All the checks of one take over 40.
    assert (peak(210) - peak(110)) / 100 < 15_000


@pytest.mark.parametrize("count", [1, 101])
def test_text_that_looks_like_a_workbooks_markup_stays_text(count):
    name = "<r><t>B</r>"
    write("in.yaml", beam(id=name, bottom="3-16"), *(beam(id=n) for n in range(count)))
    cli("check", "in.yaml", "-o", "r.xlsx", "-o", "r.comments.xlsx")
    for file in ("r.xlsx", "r.comments.xlsx"):
        rows = CalamineWorkbook.from_path(file).get_sheet_by_index(0).to_python()
        assert name in [str(cell).strip() for row in rows for cell in row]


def at_a_terminal(*arguments):
    """Returns what it shows where everything counts as slow, without colours."""
    import pty

    script = "from checker.cli import main, progress; progress.PATIENCE = 0; main()"
    ours, theirs = pty.openpty()
    command, shown = [sys.executable, "-c", script, *arguments], b""
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100"}
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        with contextlib.suppress(OSError):
            while block := os.read(ours, 65536):
                shown += block
    os.close(ours)
    return re.sub(r"\x1b\[[\d;?]*[a-zA-Z]", "", shown.decode())


@posix
def test_at_a_terminal_the_verdicts_come_before_slow_mends():
    shown = at_a_terminal("check", many(20, bottom="3-16"))
    verdicts, _, mends = shown.partition("\nMends")
    assert "20 beams: 20 fail" in verdicts and "mend:" not in verdicts
    assert mends.count("mend: ") == 20
    assert re.search(r"(Checking|Looking for mends): \d+ of 20 beams", shown)
    assert mends.rstrip().endswith("20 beams: 20 fail")


def test_in_a_pipe_each_mend_stands_by_its_failure(monkeypatch):
    monkeypatch.setattr("checker.cli.progress.PATIENCE", 0)
    output = cli("check", many(3, bottom="3-16")).output
    assert (output.count("mend: "), output.count("3 beams: 3 fail")) == (3, 1)


@posix
@pytest.mark.parametrize(("ending", "status"), [("pipe", 141), ("interrupt", 130)])
def test_a_closed_pipe_and_ctrl_c_end_cleanly(ending, status):
    command = [sys.executable, "-m", "checker", "check", many(60), "--format", "json"]
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=restore
    ) as run:
        run.stdout.read(10)  # It is now held up by the full pipe.
        if ending == "pipe":
            run.stdout.close()
        else:
            run.send_signal(signal.SIGINT)
            run.stdout.read()
        assert b"Traceback" not in run.stderr.read()
    assert run.returncode == status

"""Writes the reports of a check, each to its file or to standard output."""

import codecs
import contextlib
import sys
import threading
from collections.abc import Iterator
from functools import partial
from itertools import chain

from checker.cli import console, progress
from checker.design.problems import InputError, Problem
from checker.faults import own_fault
from checker.report import text
from checker.report.formats import FORMATS, blocks, render
from checker.results import Report
from checker.run.progress import counted
from checker.run.runner import Watch
from checker.run.shelf import Shelf

STDOUT = "-"


class Reports:
    def __init__(self, targets: list[tuple[str, str]], verbose: bool, shelf: Shelf) -> None:
        self.targets = targets
        self.verbose = verbose
        full = [FORMATS[name] for name, _ in targets if FORMATS[name].every_check]
        as_they_go = full and not verbose and all(form.streams for form in full)
        self.shelf = shelf if as_they_go else None
        self._shown_early: Report | None = None

    @contextlib.contextmanager
    def watching(self) -> Iterator[Watch]:
        """Someone at a terminal gets the verdicts first, should the mends prove slow."""
        timers = []

        def show(report: Report) -> None:
            console.say(text.render(report, console.terminal(), self.verbose))
            self._shown_early = report

        def soon(report: Report) -> None:
            timers.append(threading.Timer(progress.PATIENCE, show, [report]))
            timers[-1].start()

        waited_for = ("text", STDOUT) in self.targets and sys.stdout.isatty()
        try:
            yield Watch(progress.show, soon if waited_for else None, self.shelf)
        finally:
            for timer in timers:
                timer.cancel()
                timer.join()

    def write(self, report: Report) -> None:
        """Writes every one that it can, and then raises for the others."""
        unwritten: list[Problem] = []
        for name, file in self.targets:
            try:
                progress.show(f"Writing the {name} report")
                self._write(report, name, file)
            except InputError as error:
                unwritten += error.problems
            except BrokenPipeError:
                raise
            except Exception as error:
                message = own_fault(error, f"writing the {name} report")
                unwritten.append(Problem(None, None, None, message))
        if unwritten:
            raise InputError(*unwritten)

    def _write(self, report: Report, name: str, file: str) -> None:
        if file != STDOUT:
            console.write_file(file, self._content(report, name, True))
        elif name != "text":
            console.emit(self._content(report, name, False))
            if report.errors and name != "github":
                console.complain(report.errors)
        elif self._shown_early:
            console.say(text.late_mends(self._shown_early, report, console.terminal()))
        else:
            console.say(text.render(report, console.terminal(), self.verbose))

    def _content(self, report: Report, name: str, to_a_file: bool) -> console.Content:
        if name == "text":
            return text.render(report, None, self.verbose)
        if name == "pdf":
            from checker.report import pdf

            return pdf.render(report, partial(progress.show, "Typesetting"))
        if not FORMATS[name].streams:
            return render(name, report)
        whole = report.beams if self.shelf is None else self.shelf.whole(report.beams)
        beams = counted(whole, len(report.beams), f"Writing the {name} report", progress.show)
        # The mark tells a spreadsheet that the file is UTF-8.
        mark = [codecs.BOM_UTF8] if name == "csv" and to_a_file else []
        return chain(mark, blocks(name, report, beams))

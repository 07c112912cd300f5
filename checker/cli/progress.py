"""A line on the terminal that says what a long command is doing."""

import contextlib
import sys
import threading
import time
from collections.abc import Iterator
from typing import Any

PATIENCE = 1.0  # seconds without output, after which the line appears
_TICK = 0.1


class _Line:
    """A thread draws it, so that it also moves while one long step says nothing."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.stage = "Reading", 0, 0
        self.quiet_since = time.monotonic()
        self.bar: Any = None

    def keep_drawn(self, finished: threading.Event) -> None:
        while not finished.wait(_TICK):
            with self.lock:
                if time.monotonic() - self.quiet_since > PATIENCE:
                    self.draw()

    def draw(self) -> None:
        if self.bar is None:
            self.bar = _new_bar()
        doing, done, total = self.stage
        [task] = self.bar.tasks
        task.description = f"{doing}: {done:,} of {total:,} beams" if total else doing
        task.completed, task.total = done, total or None
        self.bar.refresh()

    def erase(self) -> None:
        if self.bar is not None:
            self.bar.stop()
        self.bar, self.quiet_since = None, time.monotonic()


def _new_bar() -> Any:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn

    columns = SpinnerColumn("line"), TextColumn("{task.description}", markup=False), BarColumn()
    bar = Progress(
        *columns,
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("")
    bar.start()
    return bar


_LINE = _Line()


def show(doing: str, done: int = 0, total: int = 0) -> None:
    """Says what the command is doing now, and to how many beams."""
    _LINE.stage = doing, done, total


@contextlib.contextmanager
def shown() -> Iterator[None]:
    """Shows the line while a command runs, if there is a terminal for it."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    finished = threading.Event()
    drawing = threading.Thread(target=_LINE.keep_drawn, args=[finished], daemon=True)
    _LINE.erase()
    drawing.start()
    try:
        yield
    finally:
        finished.set()
        drawing.join()
        _LINE.erase()


@contextlib.contextmanager
def hidden() -> Iterator[None]:
    """Keeps the line off the terminal while something else is written."""
    with _LINE.lock:
        _LINE.erase()
        try:
            yield
        finally:
            _LINE.erase()

"""Checks entries in this process, or spread over several."""

import gc
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from checker.readers.entries import Entry
from checker.run.beams import Checked, check_entry, invalid, request_of
from checker.run.settings import Settings

# Below this much work a process costs more to start than it saves. A force row counts for less.
SMALL_RUN = 2000
ROWS_PER_BEAM = 30
_CHUNK = 64


@contextmanager
def collected_by_hand() -> Iterator[None]:
    """The collector would walk all kept results again and again, which makes a run superlinear."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def check_chunk(entries: Sequence[Entry], settings: Settings) -> list[Checked]:
    with collected_by_hand():
        request = request_of(settings)
        checked = []
        for entry in entries:
            checked.append(check_entry(entry, settings, request))
            # A beam's places refer to each other, so only the collector frees them. Doing so at
            # once lets the next beam reuse memory that is still in the processor's cache.
            gc.collect(0)
    return checked


def check_entries(
    entries: Sequence[Entry], settings: Settings, progress: Callable[[int, int], None] | None = None
) -> list[Checked]:
    rows = sum(len(own.rows) for entry in entries for own in entry.tables.values())
    work = len(entries) + rows // ROWS_PER_BEAM
    size = max(1, _CHUNK * len(entries) // max(work, 1))
    chunks = [entries[i : i + size] for i in range(0, len(entries), size)]
    spread = settings.jobs > 1 and work >= SMALL_RUN
    checked: list[Checked] = []
    with collected_by_hand():
        for done in (
            _spread(chunks, settings) if spread else (check_chunk(c, settings) for c in chunks)
        ):
            checked += done
            if progress:
                progress(len(checked), len(entries))
    return checked


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _spread(chunks: list[Sequence[Entry]], settings: Settings) -> Iterator[list[Checked]]:
    """A worker that dies takes the pool with it. The next chunk is then tried alone, so that only
    the one at fault is lost."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    # Spawn on every system, so that what is tested here is what runs on Windows and macOS.
    context, done, alone = multiprocessing.get_context("spawn"), 0, False
    while done < len(chunks):
        waiting = chunks[done : done + 1 if alone else None]
        workers = min(settings.jobs, len(waiting), 61)  # Windows allows no more
        pool = ProcessPoolExecutor(workers, context, _leave_interrupts_to_parent)
        try:
            for future in [pool.submit(check_chunk, chunk, settings) for chunk in waiting]:
                yield future.result()
                done += 1
            alone = False
        except BrokenProcessPool:
            if alone:
                message = "a worker process died while it held this beam; try again with --jobs 1"
                yield [invalid(entry, entry.problem((), message)) for entry in chunks[done]]
                done += 1
            alone = not alone
        finally:
            pool.shutdown(cancel_futures=True)

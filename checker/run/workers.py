"""Works through a list in this process, or spread over several where that pays."""

import gc
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from types import ModuleType
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

# A process takes about half a second to start, so each must have this many seconds of work.
WORK_PER_PROCESS = 1.0
_SAMPLE, _CHUNK = 0.25, 0.1  # seconds
_MOST_PROCESSES = 61  # Windows allows no more


def cores() -> int:
    """Returns how many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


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


def _in_turn(work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    with collected_by_hand():
        for item in items:
            yield work(item)
            # A beam's places refer to each other, so only the collector frees them. Doing so at
            # once lets the next beam use memory that is still in the processor's cache.
            gc.collect(0)


def _chunk(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    return list(_in_turn(work, items))


def each(
    work: Callable[[T], R], items: Sequence[T], jobs: int, lost: Callable[[T, str], R]
) -> Iterator[R]:
    """Yields the result of each item, in order. `lost` makes one whose process has died."""
    start = 0.0
    for done, result in enumerate(_in_turn(work, items), 1):
        yield result
        # The first item loads its ruleset, and so says nothing of the others.
        start = start or time.perf_counter()
        if jobs > 1 and done > 1 and (spent := time.perf_counter() - start) > _SAMPLE:
            pace, rest = spent / (done - 1), len(items) - done
            processes = min(jobs, rest, int(pace * rest / WORK_PER_PROCESS), _MOST_PROCESSES)
            if processes > 1:
                size = max(1, int(_CHUNK / pace))
                chunks = [items[i : i + size] for i in range(done, len(items), size)]
                with collected_by_hand():
                    yield from _spread(work, deque(chunks), processes, lost)
                return


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent deals with it.
    gc.set_threshold(200_000)


@contextmanager
def _without_main() -> Iterator[None]:
    """A new process would run the calling script again, and needs nothing from it."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _pooled(work: Callable[[T], R], chunks: list[Sequence[T]], processes: int) -> Iterator[list[R]]:
    import multiprocessing
    from concurrent.futures import Future, ProcessPoolExecutor

    # Spawn on every system, so that what is tested here is what runs on Windows and macOS.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)
    running: deque[Future[list[R]]] = deque()
    try:
        for chunk in chunks:
            with _without_main():
                running.append(pool.submit(_chunk, work, chunk))
            if len(running) > 8 * processes:  # Results that wait their turn take memory.
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _spread(
    work: Callable[[T], R], chunks: deque[Sequence[T]], processes: int, lost: Callable[[T, str], R]
) -> Iterator[R]:
    """A worker that dies takes the pool with it. The next chunk is then tried alone, so that only
    the one at fault is lost."""
    from concurrent.futures.process import BrokenProcessPool

    alone = False
    while chunks:
        try:
            for results in _pooled(work, [chunks[0]] if alone else list(chunks), processes):
                chunks.popleft()
                yield from results
            alone = False
        except BrokenProcessPool:
            if alone:
                why = "a worker process died while it held this beam; try again with --jobs 1"
                yield from (lost(item, why) for item in chunks.popleft())
            alone = not alone
        except (OSError, NotImplementedError):  # This system lets us start no process.
            while chunks:
                yield from _in_turn(work, chunks.popleft())

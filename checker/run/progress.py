"""How a long run says where it is."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

# Told what is being done, to how many beams so far, and to how many in all.
Progress = Callable[[str, int, int], None]


def counted(items: Iterable[T], total: int, doing: str, progress: Progress | None) -> Iterator[T]:
    if progress:
        progress(doing, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        if progress:
            progress(doing, done, total)

"""Files that a caller hands over in memory. While they are held, no name leads to the disk."""

import contextlib
from collections.abc import Iterator, Mapping
from contextvars import ContextVar

_HELD: ContextVar[Mapping[str, bytes] | None] = ContextVar("held", default=None)


def held() -> Mapping[str, bytes] | None:
    """Returns each file by its name, or None where files come from the disk."""
    return _HELD.get()


@contextlib.contextmanager
def holding(files: Mapping[str, bytes] | None) -> Iterator[None]:
    """With None, the disk is open again, for the files that beamcheck itself ships."""
    token = _HELD.set(files)
    try:
        yield
    finally:
        _HELD.reset(token)

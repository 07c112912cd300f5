"""Checks the entries of a run."""

from collections.abc import Sequence

from checker.checking.check_beam import Request
from checker.readers.entries import Entry
from checker.run.beams import Checked, check_entry, invalid, request_of
from checker.run.progress import Progress, counted
from checker.run.settings import Settings
from checker.run.shelf import Shelf, packed
from checker.run.workers import each

# An entry's results, and the checks that each of them leaves on the shelf.
Packed = tuple[Checked, Sequence[bytes]]


class _Checker:
    """All that another process needs. An engine cannot be sent to it, so it makes its own."""

    def __init__(self, settings: Settings, shelving: bool) -> None:
        self.settings, self.shelving = settings, shelving
        self.request: Request = request_of(settings)

    def __reduce__(self) -> tuple[object, ...]:
        return _Checker, (self.settings, self.shelving)

    def __call__(self, entry: Entry) -> Packed:
        return self.packed(check_entry(entry, self.settings, self.request))

    def lost(self, entry: Entry, why: str) -> Packed:
        return self.packed(invalid(entry, entry.problem((), why)))

    def packed(self, checked: Checked) -> Packed:
        if not self.shelving:
            return checked, ()
        results, others = zip(*map(packed, checked.results), strict=True)
        return checked._replace(results=results), others


def check_entries(
    entries: Sequence[Entry], settings: Settings, progress: Progress | None, shelf: Shelf | None
) -> list[Checked]:
    checker, checked = _Checker(settings, shelf is not None), []
    results = each(checker, entries, settings.jobs, checker.lost)
    for one, others in counted(results, len(entries), "Checking", progress):
        checked.append(one)
        if shelf is not None:
            shelf.put(others)
    return checked

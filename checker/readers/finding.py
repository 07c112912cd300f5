"""From the paths that a user gives to files. Each is either read, or named as passed over."""

import glob
import os
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from checker.design.problems import Problem
from checker.readers.inputs import Inputs, ReadOptions, name_of

_OF_TOOLS = ("node_modules", "__pycache__", "site-packages")
_LOCK_FILES = ("._", "~$", ".~lock.")


class Found(NamedTuple):
    file: str
    named: bool  # by itself, so that it must be a design


def is_pattern(path: str) -> bool:
    return any(mark in path for mark in "*?[") and not os.path.lexists(path)


def _excluded(path: str, options: ReadOptions) -> bool:
    if not options.exclude:
        return False
    try:
        relative = Path(os.path.relpath(path, Path(options.config or ".").parent))
    except ValueError:  # on another drive
        return False
    names = [name.as_posix() for name in (relative, *relative.parents[:-1])]
    return any(
        fnmatchcase(name, pattern.rstrip("/")) or fnmatchcase(name.rpartition("/")[2], pattern)
        for pattern in options.exclude
        for name in names
    )


class Finder:
    def __init__(self, options: ReadOptions, inputs: Inputs) -> None:
        self.options = options
        self.inputs = inputs
        others = (*options.outputs, *options.forces, options.defaults, options.config)
        self._others = [path for path in others if path]
        self.seen: set[str] = set()

    @cached_property
    def used_otherwise(self) -> set[str]:
        return set(map(os.path.realpath, self._others))

    def files(self, source: str, skip_others: bool) -> Iterator[Found]:
        if not is_pattern(source):
            yield from self._within(source, not skip_others, True)
            return
        matches = sorted(glob.glob(source, recursive=True, include_hidden=True))
        if not matches:
            self.inputs.errors.append(Problem(name_of(source), None, None, "no file matches this"))
        for path in matches:
            yield from self._within(path, False, False)

    def _within(self, path: str, named: bool, given: bool) -> Iterator[Found]:
        real, base = os.path.realpath(path), os.path.basename(path)
        if real in self.seen or (real in self.used_otherwise and not named):
            return
        if not os.path.isdir(path):
            self.seen.add(real)
            if not named and (base.startswith(_LOCK_FILES) or _excluded(path, self.options)):
                self.inputs.skipped.append(name_of(path))
            else:
                yield Found(name_of(path), named)
        elif not given and (
            base.startswith(".") or base in _OF_TOOLS or _excluded(path, self.options)
        ):
            self.inputs.skipped.append(f"{name_of(path)}/")
        else:
            self.seen.add(real)
            for inner in self._listing(path):
                yield from self._within(inner, False, False)

    def _listing(self, folder: str) -> list[str]:
        """Returns its files, and then its folders."""
        try:
            paths = [os.path.join(folder, name) for name in sorted(os.listdir(folder))]
        except OSError as error:
            message = f"cannot read the folder: {error.strerror}"
            self.inputs.errors.append(Problem(name_of(folder), None, None, message))
            return []
        return sorted(paths, key=os.path.isdir)


def lies_among(file: str, sources: list[str]) -> bool:
    """Returns whether a search of these folders and patterns would come upon the file."""
    real = Path(os.path.realpath(file))
    for source in sources:
        paths = glob.glob(source, recursive=True) if is_pattern(source) else [source]
        if any(real.is_relative_to(os.path.realpath(path)) for path in paths):
            return True
    return False

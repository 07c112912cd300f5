"""A published ruleset, kept on disk once it has been parsed and checked.

That is a third of the time that a small run takes. An entry is used only if it is whole, is this
user's own, and was made from the very same rulesets and engine.
"""

import contextlib
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable
from pathlib import Path
from types import MappingProxyType
from typing import Any

import pydantic

from checker.rules.catalog import FOLDER
from checker.rules.ruleset import Ruleset

_PACKAGE = Path(__file__).parent.parent
_ENGINE = ("design", "readers", "rules", "checking", "checking/facts", "checking/places")
_DIGEST = 32  # bytes


def _sources() -> bytes:
    """Returns a digest of all that a ruleset is made from."""
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode())
    folders = [_PACKAGE / name for name in _ENGINE] + [FOLDER, *sorted(FOLDER.iterdir())]
    for folder in filter(os.path.isdir, folders):
        for name in sorted(os.listdir(folder)):
            if name.endswith((".py", ".yaml")) and not name.endswith(".cases.yaml"):
                with open(os.path.join(folder, name), "rb") as file:
                    digest.update(file.read())
    return digest.digest()


def _frozen(entries: dict[Any, Any]) -> MappingProxyType[Any, Any]:
    return MappingProxyType(entries)


def _pickled(ruleset: Ruleset) -> bytes:
    out = io.BytesIO()
    pickler = pickle.Pickler(out)
    pickler.dispatch_table = {MappingProxyType: lambda entries: (_frozen, (dict(entries),))}
    pickler.dump(ruleset)
    return out.getvalue()


def _read(path: Path, sources: bytes) -> Ruleset | None:
    with contextlib.suppress(OSError), path.open("rb") as file:
        own = not hasattr(os, "getuid") or os.fstat(file.fileno()).st_uid == os.getuid()
        digest, body = file.read(_DIGEST), file.read()
        if own and digest == hashlib.sha256(sources + body).digest():
            ruleset: Ruleset = pickle.loads(body)
            return ruleset
    return None


def _write(path: Path, sources: bytes, ruleset: Ruleset) -> None:
    temporary = path.with_suffix(f".{os.getpid()}")
    with contextlib.suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        try:
            with temporary.open("xb") as file:
                body = _pickled(ruleset)
                file.write(hashlib.sha256(sources + body).digest() + body)
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)


def cached(name: str, make: Callable[[], Ruleset]) -> Ruleset:
    """Returns what `make` does. Only the folder that `BEAMCHECK_CACHE` names is used, if any."""
    folder = os.environ.get("BEAMCHECK_CACHE")
    if not folder:
        return make()
    # A ruleset knows the paths of its files, so each installation has entries of its own.
    installation = hashlib.sha256(os.fsencode(FOLDER.resolve())).hexdigest()[:12]
    path, sources = Path(folder, f"{name}-{installation}.ruleset"), _sources()
    if (ruleset := _read(path, sources)) is None:
        _write(path, sources, ruleset := make())
    return ruleset

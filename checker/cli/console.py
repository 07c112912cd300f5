"""Writing to the terminal and to files."""

import codecs
import contextlib
import os
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

import click

from checker.cli import progress
from checker.design.problems import Problem, refusal
from checker.readers.sniffing import is_comment_sheet
from checker.report.phrases import inert, recurring
from checker.report.text import Terminal

# A whole file, or its blocks as they are made.
Content = str | bytes | Iterable[bytes]

_PLAIN = {"≤": "<=", "≥": ">=", "·": "*", "×": "x", "√": "sqrt ", "′": "'", "°": " deg", "ℓ": "l"}
_PLAIN |= {"−": "-", "≠": "!=", "∛": "cbrt ", "λ": "lambda", "ε": "eps"}


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    """For a console that is not UTF-8."""
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    name = unicodedata.name(letter, "")
    plain = (
        _PLAIN.get(letter)
        or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    )
    if not plain and name.startswith("GREEK"):
        plain = name.split()[-1].lower()
    return plain or letter.encode("unicode_escape").decode(), error.start + 1


codecs.register_error("spelt_out", _spelt_out)


def terminal() -> Terminal:
    if not sys.stdout.isatty():
        return Terminal()
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return Terminal(min(120, max(60, shutil.get_terminal_size().columns)), colour)


def say(text: str | Iterable[str], err: bool = False) -> None:
    """Text for a person, in whatever encoding the console has."""
    text = inert(text if isinstance(text, str) else "\n".join(text) + "\n")
    stream = sys.stderr if err else sys.stdout
    encoding = getattr(stream, "encoding", None) or "utf-8"
    with _writing(stream):
        click.echo(text.encode(encoding, "spelt_out").decode(encoding), nl=False, err=err)


def _blocks(content: Content) -> Iterable[bytes]:
    if isinstance(content, str):
        return [content.encode("utf-8", "backslashreplace")]
    return [content] if isinstance(content, bytes) else content


def emit(content: Content) -> None:
    """A file format on standard output: always UTF-8."""
    for block in _blocks(content):
        with _writing(sys.stdout):
            stream, data = sys.stdout.buffer, memoryview(block)
            while data:  # A pipe that closes takes only part, and says so on the next write.
                data = data[stream.write(data) :]
            stream.flush()


@contextlib.contextmanager
def _writing(stream: TextIO | None) -> Iterator[None]:
    try:
        with progress.hidden() if stream and stream.isatty() else contextlib.nullcontext():
            yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise refusal(f"cannot write the output: {error.strerror}") from None


def complain(problems: Iterable[Problem]) -> None:
    say(
        [Terminal().wrap(f"error: {problem}", 0, 2) for problem in recurring(list(problems))],
        err=True,
    )


def refuse_overwrite(output: str, inputs: Iterable[str | None]) -> None:
    if os.path.exists(output):
        for name in inputs:
            if name and os.path.exists(name) and os.path.samefile(name, output):
                raise refusal("this is an input, and is never written over", output)


def keep_replies(output: str) -> None:
    if is_comment_sheet(output):
        from checker.readers.comments import read_comments
        from checker.report.comments import is_written_in

        comments, others = read_comments(output)
        if others or is_written_in(comments):
            advice = "`beamcheck diff` carries them into a new sheet"
            raise refusal(f"this comment sheet holds replies, so it is kept; {advice}", output)


def vet_design_output(output: str, inputs: Iterable[str | None]) -> None:
    refuse_overwrite(output, inputs)
    if not output.lower().endswith((".yaml", ".yml", ".json")):
        raise refusal("name a file that ends in .yaml or .json", output)


def write_file(name: str, content: Content) -> None:
    """Written under another name and then renamed, so that a failure leaves the old file whole."""
    path = Path(os.path.realpath(name))
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        device = os.path.exists(name) and not os.path.isfile(name)  # or a pipe
        with open(name if device else temporary, "wb") as file:
            file.writelines(_blocks(content))
        if device:
            return
        if path.exists():
            shutil.copymode(path, temporary)
        os.replace(temporary, path)
    except OSError as error:
        raise refusal(f"cannot write the file: {error.strerror}", name) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()

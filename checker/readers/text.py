"""The one place where a file's bytes become text."""

import codecs
import os
import re
import stat
from pathlib import Path, PurePath

from checker.design import limits
from checker.design.problems import refusal
from checker.readers.held import held

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Signs that stand alone in Western text, and words that hold a letter from outside ASCII.
_SIGNS = "Øø°º²³×±µ·–—‘’“”…€£©®§½¼¾•«»\u00a0àé"
_FOREIGN_WORD = re.compile(r"[A-Za-z]*[^\x00-\x7f][^\x00-@\[-`{-\x7f]*")
_YAML_COMMENT = re.compile(r"(?:^|(?<=\s))#.*", re.MULTILINE)
_OTHER_PAGES = "such as cp1251 (Cyrillic), gbk or big5 (Chinese), cp932 or cp949 (Korean)"


def read_bytes(path: str | os.PathLike[str], most: int = limits.FILE_BYTES) -> bytes:
    name, files = os.fspath(path), held()
    too_large = f"the file is above the limit of {most / 1e6:g} MB; split it"
    if files is not None:
        raw = files.get(PurePath(name).name)
        if raw is None or len(raw) > most:
            raise refusal("this file is needed too; add it" if raw is None else too_large, name)
        return raw
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise refusal("this is not an ordinary file", name)
        if status.st_size > most:
            raise refusal(too_large, name)
        return Path(path).read_bytes()
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", name) from None


def _western(word: str) -> bool:
    high = [letter for letter in word if not letter.isascii()]
    if all(letter in _SIGNS for letter in high):
        return len(high) == 1 or "\u00a0" in high or len(word) > len(high) + 1
    letters = [letter for letter in high if letter not in _SIGNS]
    return all(map(str.isalpha, letters)) and len(word) - len(high) >= max(2, len(letters))


def _refuse_other_pages(raw: bytes, file: str) -> None:
    """Any bytes can be read as Western text. Those of another code page make no Western words."""
    text = raw.decode("cp1252", "replace")
    if file.lower().endswith((".yaml", ".yml")):
        text = _YAML_COMMENT.sub("", text)
    for match in _FOREIGN_WORD.finditer(text):
        if not _western(match[0]):
            message = (
                f"the encoding is not recognised; save as UTF-8, or give --encoding, {_OTHER_PAGES}"
            )
            raise refusal(message, file, text.count("\n", 0, match.start()) + 1)


def encoding_of(raw: bytes, file: str, stated: str | None = None) -> str:
    """Returns what the file marks, or UTF-8 if it is that; else the stated page, or the Western."""
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if raw.isascii():
        return "utf-8"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        if stated is None and b"\0" not in raw:
            _refuse_other_pages(raw, file)
        return stated or "cp1252"
    return "utf-8"


def vet_encoding(name: str) -> None:
    try:
        b"a".decode(name, "ignore")
    except (LookupError, ValueError):
        raise refusal(f"no such encoding; name one {_OTHER_PAGES}", field="--encoding") from None


def decode(raw: bytes, file: str, encoding: str | None = None) -> str:
    """Returns the text with plain line ends."""
    try:
        text = raw.decode(encoding_of(raw, file, encoding))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise refusal("the encoding is not recognised; save as UTF-8", file, line) from None
    if "\0" in text:
        raise refusal("this is not a text file", file)
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text

"""A request, as it must be written."""

import base64
import binascii
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, ValidationError

from checker.design.fields import Model
from checker.design.problems import InputError, Problem, field_name, refusal
from checker.design.validation import faults

Json = dict[str, Any]
Role = Literal["design", "forces", "ruleset", "defaults", "settings"]


def _plain_name(name: str) -> str:
    if name.strip(". ") == "" or any(mark in name for mark in "/\\\0"):
        raise ValueError("give a file's name without any folder")
    return name


class File(Model):
    """Its content is text, bytes in base64, or a design's keys."""

    name: Annotated[str, Field(max_length=255), AfterValidator(_plain_name)]
    text: str | None = None
    base64: str | None = None
    data: Json | None = None
    role: Role | None = None  # without one, its content tells

    def raw(self) -> bytes:
        if sum(part is not None for part in (self.text, self.base64, self.data)) != 1:
            raise refusal("give one of text, base64 and data", self.name)
        try:
            return base64.b64decode(self.base64 or "", validate=True) or (self.text or "").encode()
        except (binascii.Error, ValueError):
            raise refusal("this is neither base64 nor Unicode text", self.name) from None


class Options(Model):
    """The flags of the command line."""

    code: str | None = None
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    max_ratio: float | None = None
    allow_incomplete: bool | None = None
    columns: dict[str, str] = Field(default_factory=dict)
    combinations: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()
    encoding: str | None = None
    bars: str | None = None
    stirrups: str | None = None
    omit_stirrups: bool | None = None
    curtail: bool | None = None


class Request(Model):
    action: str
    files: Annotated[tuple[File, ...], Field(max_length=100)] = ()
    options: Options = Options.model_construct()
    beam: str | None = None  # the id of a beam or of a span
    rule: str | None = None
    check: Annotated[int, Field(ge=0)] | None = None  # its index among its span's
    every_check: bool = True
    resize: bool = False
    format: str = "html"
    date: str | None = None
    design: Json | None = None
    origins: tuple[int | None, ...] | None = None
    units: Literal["SI", "US"] | None = None


def read_request(data: object) -> Request:
    try:
        return Request.model_validate(data)
    except ValidationError as error:
        problems = (
            Problem(None, None, field_name(("request", *path)), why)
            for path, why, _ in faults(error, Request)
        )
        raise InputError(*problems) from None


def as_file(name: str, content: str | bytes) -> Json:
    if isinstance(content, str):
        return {"name": name, "text": content}
    return {"name": name, "base64": base64.b64encode(content).decode()}

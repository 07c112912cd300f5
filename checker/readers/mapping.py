"""A design that a program gives as a mapping."""

from collections.abc import Mapping
from numbers import Number
from typing import Any

from checker.design import limits

_PLAIN = (str, float, int, bool, type(None))


class NamedMapping(dict[str, Any]):
    """A design that stands for the file of this name."""

    name = ""


def plain_data(data: Any, depth: int = 0) -> Any:
    """Returns it in dicts, lists and Python's own numbers, whatever it was built of."""
    if type(data) in _PLAIN or depth > limits.NESTING:
        return data
    if isinstance(data, Mapping):
        return {plain_data(key): plain_data(value, depth + 1) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [plain_data(item, depth + 1) for item in data]
    if hasattr(data, "tolist"):  # numpy's numbers, words and arrays
        return plain_data(data.tolist(), depth + 1)
    return float(data) if isinstance(data, Number) and hasattr(data, "__float__") else data

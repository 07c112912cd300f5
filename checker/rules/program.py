"""A ruleset ready to run. Each function is compiled when it is first needed."""

import ast
import hashlib
import linecache
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from operator import attrgetter
from typing import Any, TypeVar

from checker.rules.catalog import short_path
from checker.rules.compiler import Slots, Writer
from checker.rules.ruleset import Quantity, Rule, Ruleset
from checker.rules.runtime import RUNTIME
from checker.rules.vocabulary import Fact, Slotted, SlottedBeam, Undecided, Vocabulary
from checker.rules.written import position_of

Compiled = Callable[..., Any]
K = TypeVar("K")


class OnDemand(dict[K, Compiled]):
    """Functions, each compiled when it is first looked up."""

    def __init__(self, define: Callable[[K], Compiled]) -> None:
        self.define = define

    def __missing__(self, key: K) -> Compiled:
        self[key] = self.define(key)
        return self[key]


class Program:
    def __init__(self, ruleset: Ruleset, vocabulary: Vocabulary) -> None:
        self.ruleset = ruleset
        self.vocabulary = vocabulary = vocabulary.with_terms(ruleset.terms, ruleset.system)
        self._slots = slots = Slots(ruleset, vocabulary)
        # Each quantity and fact. A quantity with the name of an input is that input's default.
        self.named: Mapping[str, Quantity | Fact] = slots.named
        self.blank: Mapping[str, list[object]] = {k: [None] * n for k, n in slots.sizes.items()}
        self._stated = attrgetter(*(str(fact.attribute) for fact in slots.stated))
        # Of each rule, the function that `Writer.fast_pass` describes.
        self.fast_passes = OnDemand[Rule](lambda rule: self._define(self.source(rule)))
        # Of each name and of each part of an expression, a function of a place.
        self.values = OnDemand[str | ast.expr](self._define_value)
        self._fillers = OnDemand[str](self._define_filler)
        tables = ruleset.tables
        self._globals: dict[str, object] = {
            **RUNTIME,
            "tables": tables,
            "value_of": self.value,
            "along": self._along,
            **{f"fact_{name}": fact.get for name, fact in vocabulary.facts.items()},
            **{f"mechanics_{name}": one.call for name, one in vocabulary.functions.items()},
            **{f"table_{name}": lru_cache(256)(table.read) for name, table in tables.items()},
            **{f"q_{name}": partial(self.call, name) for name in self.named},
        }

    def first_slots(self, beam: object) -> list[object]:
        """Returns a beam's slots, with the values that its design states."""
        stated = self._stated(beam)
        return [*stated, *self.blank["beam"][len(stated) :]]

    def source(self, subject: Rule | str) -> str:
        """Returns the Python of a rule, a quantity or a fact, headed by where it was written."""
        if isinstance(subject, Rule):
            text, lines = subject.id, Writer(self._slots).fast_pass(subject)
        else:
            quantity = self.ruleset.quantities.get(subject)
            text = quantity.formula.options[0].value.text if quantity else subject
            lines = Writer(self._slots, quantity.parameters if quantity else ()).filler(subject)
        file, line = position_of(text)
        if file:
            lines[0] += f"  # {short_path(file)!a}, line {line}"
        return "\n".join(lines) + "\n"

    def _define(self, source: str) -> Compiled:
        # Under a name of its own in linecache, so that a traceback shows its lines.
        digest = hashlib.sha256(source.encode()).hexdigest()[:8]
        file = f"<{self.ruleset.id} compiled {digest}>"
        linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
        defined: dict[str, Compiled] = {}
        exec(compile(source, file, "exec"), self._globals, defined)
        [function] = defined.values()
        return function

    def _define_value(self, subject: str | ast.expr, parameters: Iterable[str] = ()) -> Compiled:
        writer = Writer(self._slots, parameters)
        value = writer.name(subject) if isinstance(subject, str) else writer.expression(subject)
        return self._define("\n".join(writer.function("evaluate", "", [f"return {value}"])) + "\n")

    def _define_filler(self, name: str) -> Compiled:
        function = self._globals[f"q_{name}"] = self._define(self.source(name))
        return function

    def call(self, name: str, place: Slotted, *arguments: object) -> object:
        """Returns a name's value at a place of its own kind, from its arguments if it has any."""
        return self._fillers[name](place, *arguments)

    def value(self, name: str, place: Slotted) -> object:
        """Returns a name's value at a place of its kind, or at any place within that."""
        return self.values[name](place)

    def number(self, name: str, place: Slotted) -> float:
        """Returns the value of a name that the type check found to be a number."""
        number: float = self.values[name](place)
        return number

    def number_if_known(self, name: str, place: Slotted) -> float | None:
        try:
            return self.number(name, place)
        except Undecided:
            return None

    def evaluate(
        self, node: ast.expr, place: Slotted, bound: Mapping[str, object] | None = None
    ) -> Any:
        """Returns the value of any part of one of the ruleset's expressions."""
        if not bound:
            return self.values[node](place)
        if node not in self.values:
            self.values[node] = self._define_value(node, bound)
        return self.values[node](place, *bound.values())

    def _along(self, name: str, beam: SlottedBeam) -> list[object]:
        place_kind = self.named[name].place_kind
        if values := [self.value(name, place) for place in beam.places[place_kind]]:
            return values
        raise Undecided(f"{name} has no value: {self.vocabulary.place_kinds[place_kind].nowhere}")

"""The account of a rule or a quantity, from the top down, as text."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from checker.explain.lookup import Subject
from checker.report.text import Terminal
from checker.rules.catalog import short_path
from checker.rules.expression import Expression, names_in
from checker.rules.program import Program
from checker.rules.ruleset import Comparison, Formula, LoadRules, Quantity, Rule
from checker.rules.tables import Table, heading_text
from checker.rules.vocabulary import Fact
from checker.rules.written import position_of

Lines = list[str]

_SCREEN = 40
_MODES = {
    "least": "the least of",
    "greatest": "the greatest of",
    "cases": "the first that applies of",
}


def account(program: Program, subjects: Sequence[Subject], out: Terminal, in_full: bool) -> Lines:
    """Returns about a screen of text, or with `in_full` all that lies behind the subjects."""
    writer = _Writer(program, out)
    lines: Lines = []
    shown: list[Subject] = []
    for subject in subjects:
        block = _single(writer.subject(subject))
        if shown and not in_full and len(lines) + len(block) > _SCREEN - 6:
            break
        lines += ["", *block] if shown else block
        shown.append(subject)
    if others := subjects[len(shown) :]:
        names = ", ".join(_name(one) for one in others)
        return [
            *lines,
            "",
            out.wrap(f"Also: {names}", 0, 2),
            "Explain any by name; --all shows them all.",
        ]
    behind, left_out = writer.behind(shown, None if in_full else _SCREEN - 3 - len(lines))
    if behind:
        lines += ["  where", *behind]
    if left_out:
        text = f"Explain by name: {', '.join(left_out)}. --all shows every quantity behind these."
        lines.append(out.wrap(text, 2))
    return lines


def _single(lines: Lines) -> Lines:
    """Returns wrapped text as single lines, so that they can be counted."""
    return "\n".join(lines).split("\n")


def _name(subject: Subject) -> str:
    if isinstance(subject, LoadRules):
        return "loads"
    return subject.id if isinstance(subject, Rule) else subject.name


def _uses(subject: Subject) -> Iterable[Expression]:
    """Its limit first, since that is what a reader came for."""
    if isinstance(subject, Rule):
        return (*subject.comparison.expressions(), *subject.expressions())
    return subject.formula.expressions() if isinstance(subject, Quantity) else ()


def _cited(text: str, clause: str) -> str:
    return f"{text}  [{clause}]" if clause else text


def _if_broken(test: Expression) -> str:
    return "If broken" if str(test).lower() == "true" else f"If broken where {test}"


def _written_at(texts: Iterable[str]) -> str:
    """Returns the file and line of the first text, and of the first in each other file."""
    lines: dict[str, int | None] = {}
    for file, line in map(position_of, texts):
        if file:
            lines.setdefault(short_path(file), line)
    return ", ".join(f"{file}:{line}" for file, line in lines.items())


class _Writer:
    def __init__(self, program: Program, out: Terminal) -> None:
        self.program = program
        self.ruleset = program.ruleset
        self.out = out

    def subject(self, subject: Subject) -> Lines:
        out = self.out
        if isinstance(subject, LoadRules):
            return list(self._loads(subject))
        heading = f"{_name(subject)}  {subject.title}"
        if isinstance(subject, Fact):
            source = f"the design's {subject.key}" if subject.key else "the design"
            lines = [
                out.wrap(heading, 0, 2, "strong"),
                out.wrap(f"From {source}, for each {subject.place_kind}.", 2),
            ]
            return (
                [*lines, out.wrap(f"One of: {', '.join(subject.words)}.", 2)]
                if subject.words
                else lines
            )
        texts = [_name(subject), *(expression.text for expression in _uses(subject))]
        texts += subject.written if isinstance(subject, Table) else ()
        source = f"{self.ruleset.name} {subject.clause}".strip()
        lines = [
            out.wrap(heading, 0, 2, "strong"),
            out.wrap(f"{source}  {_written_at(texts)}", 0, 2, "faint"),
        ]
        if _name(subject) in self.ruleset.office.touched:
            lines.append(out.wrap("Office: added or changed", 2))
        elif (annex := self.ruleset.annex) and any(
            one.partition(" ")[0] == _name(subject) for one in annex.parameters
        ):
            lines.append(out.wrap(f"Set by {annex.name}", 2))
        if isinstance(subject, Table):
            return [*lines, *self._table(subject, 2)]
        if isinstance(subject, Rule):
            return [*lines, *self._rule(subject)]
        lines += self._formula(self._lead(subject), subject.formula, 2)
        return [*lines, out.wrap(f"Note: {subject.caveat}", 2, 2)] if subject.caveat else lines

    def _loads(self, loads: LoadRules) -> Iterator[str]:
        def terms(factors: Mapping[str, float | str], joint: str) -> str:
            return joint.join(
                f"{f if isinstance(f, str) else f'{f:g}'} {k}" for k, f in factors.items()
            )

        yield self.out.paint("loads  Load combinations", "strong")
        yield self.out.paint(f"{self.ruleset.name} {loads.clause}", "faint")
        if "loads" in self.ruleset.office.touched:
            yield "  Office: changed"
        for one in loads.combinations:
            text = terms(one.factors, " + ") + (
                f" + ({terms(one.one_of, ' or ')})" if one.one_of else ""
            )
            text += f"  if {one.when}" if one.when else ""
            yield self.out.wrap(
                f"{text}  when there is {' or '.join(one.needs)}" if one.needs else text, 2, 4
            )
        yield self.out.wrap(f"In both senses: {', '.join(sorted(loads.reversible))}.", 2)
        yield self.out.wrap(f"Patterned: {', '.join(sorted(loads.patterned))}.", 2)

    def _lead(self, quantity: Quantity) -> str:
        name, fact = quantity.name, self.program.vocabulary.facts.get(quantity.name)
        if fact:
            return f"without {fact.key}, {name} is"
        return (
            f"{name}({', '.join(quantity.parameters)}) is" if quantity.parameters else f"{name} is"
        )

    def _rule(self, rule: Rule) -> Iterator[str]:
        def say(text: str) -> str:
            return self.out.wrap(text, 2, 4)

        if rule.office:
            yield say(f"Office: {self.ruleset.differences[rule.id]}")
        tests = "; ".join(str(condition.test) for condition in rule.conditions)
        each = "For the beam" if rule.place_kind == "beam" else f"At each {rule.place_kind}"
        yield say(f"{each}, where {tests}:" if tests else f"{each}:")
        yield from self._comparison(rule.comparison, 2)
        for other in rule.alternatives:
            when = f" where {other.when}" if other.when else ""
            yield say(_cited(f'It also passes by "{other.name}"{when}:', other.clause))
            yield from self._comparison(other, 4)
        for doubt in rule.doubts:
            missing = f" It asks for {doubt.missing}." if doubt.missing else ""
            yield say(f"{_if_broken(doubt.test)}, it is not checked: {doubt.reason}.{missing}")
        if rule.advisory:
            yield say(f"{_if_broken(rule.advisory)}, it is only a warning.")
        if rule.caveat:
            yield say(f"Note: {rule.caveat}")

    def _comparison(self, comparison: Comparison, indent: int) -> Lines:
        if comparison.limit is None:
            return [self.out.wrap(f"it requires {comparison.value}", indent, 4)]
        relation = "at most" if comparison.relation == "<=" else "at least"
        return self._formula(f"{comparison.value} is {relation}", comparison.limit, indent)

    def _formula(self, lead: str, formula: Formula, indent: int) -> Lines:
        wrap, [first, *others] = self.out.wrap, formula.options
        if not others and not first.when:
            clause = "" if formula.mode == "plain" else first.clause
            lines = [wrap(_cited(f"{lead} {first.value}", clause), indent, 4)]
            return (
                [*lines, wrap(f"assumes: {first.assumes}", indent + 4, 2)]
                if first.assumes
                else lines
            )
        lines = [wrap(f"{lead} {_MODES[formula.mode]}", indent, 4)]
        for option in formula.options:
            text = str(option.value)
            if option.name != option.value.text:
                text = f"{option.name}: {text}"
            if option.when:
                text += f"  when {option.when}"
            lines.append(wrap(_cited(text, option.clause), indent + 2, 4))
            if option.assumes:
                lines.append(wrap(f"assumes: {option.assumes}", indent + 6, 2))
        return lines

    def _table(self, table: Table, indent: int) -> Iterator[str]:
        width = max(len(heading_text(key)) for key in table.rows.keys)
        if table.columns:
            yield " " * (indent + width) + "".join(
                f"{heading_text(key):>8}" for key in table.columns.keys
            )
        for key, cells in zip(table.rows.keys, table.cells, strict=True):
            yield f"{'':{indent}}{heading_text(key):<{width}}" + "".join(f"{x:>8g}" for x in cells)

    def _term(self, subject: Quantity | Table) -> Lines:
        """One quantity or table under `where`."""
        texts = subject.written if isinstance(subject, Table) else [e.text for e in _uses(subject)]
        at = ", ".join(place.rpartition("/")[2] for place in _written_at(texts).split(", "))
        heading = self.out.wrap(
            f"{_cited(f'{subject.name}: {subject.title}', subject.clause)}  {at}", 4, 6
        )
        if isinstance(subject, Table):
            return [heading, *self._table(subject, 6)]
        lead = "=" if self._lead(subject) == f"{subject.name} is" else self._lead(subject)
        return [heading, *self._formula(lead, subject.formula, 6)]

    def behind(self, subjects: Sequence[Subject], room: int | None) -> tuple[Lines, list[str]]:
        """Returns the terms that these use, the nearest first, and the names that had no room."""
        ruleset, facts = self.ruleset, self.program.vocabulary.facts
        seen, queue = {_name(subject) for subject in subjects}, list(subjects)
        lines: Lines = []
        left_out: list[str] = []
        given: list[Fact] = []
        for subject in queue:
            own = subject.parameters if isinstance(subject, Quantity) else ()
            for name in (name for one in _uses(subject) for name in names_in(one.tree)):
                term = ruleset.quantities.get(name) or ruleset.tables.get(name)
                if name in seen or name in own:
                    continue
                seen.add(name)
                if term is None:
                    given += [facts[name]] if name in facts else []
                    continue
                block = _single(self._term(term))
                if room is None or len(lines) + len(block) + len(self._given(given, False)) <= room:
                    lines += block
                    queue.append(term)
                else:
                    left_out.append(name)
        return [*lines, *self._given(given, room is None)], left_out

    def _given(self, facts: Sequence[Fact], in_full: bool) -> Lines:
        if not facts:
            return []
        if in_full:
            return [
                "  from the design",
                *(self.out.wrap(f"{f.name}: {f.title}", 4, 4) for f in facts),
            ]
        return self.out.wrap(f"from the design: {', '.join(f.name for f in facts)}", 4, 2).split(
            "\n"
        )

"""Writes Python source for a ruleset. No text of the ruleset enters it but as a name or a literal.

Each place has a list `known` with a slot for each name of its kind. A name is read from its slot,
and calculated only if the slot is empty, so nothing is worked out twice or without need.
"""

import ast
from collections.abc import Iterable, Sequence

from checker.design.units import KINDS
from checker.rules.expression import called, compared, constant, name_of
from checker.rules.ruleset import Formula, Option, Quantity, Rule, Ruleset
from checker.rules.vocabulary import MATHS, TRUTHS, UNIT_NAMES, Fact, Vocabulary, unit_value

# Equality passes, and only this much float noise is forgiven.
NOISE = 1e-9

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_RELATIONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}


class Slots:
    """Each name that has a value at a place, and where the place keeps it."""

    def __init__(self, ruleset: Ruleset, vocabulary: Vocabulary) -> None:
        self.ruleset = ruleset
        self.vocabulary = vocabulary
        facts = vocabulary.facts
        self.named: dict[str, Quantity | Fact] = {**facts, **ruleset.quantities}
        # A beam's first slots are those that its design fills at once.
        self.stated = [
            fact for fact in facts.values() if fact.place_kind == "beam" and fact.attribute
        ]
        self.sizes = dict.fromkeys(vocabulary.place_kinds, 0)
        self.index: dict[str, int] = {}
        for name in dict.fromkeys((*(fact.name for fact in self.stated), *self.named)):
            place_kind = self.named[name].place_kind
            self.index[name] = self.sizes[place_kind]
            self.sizes[place_kind] += 1


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


class Writer:
    """The source of one function."""

    def __init__(self, slots: Slots, parameters: Iterable[str] = ()) -> None:
        self.slots = slots
        self.ruleset = slots.ruleset
        self.vocabulary = slots.vocabulary
        self.parameters = {name: f"arg_{name}" for name in parameters}
        self.place_kinds: set[str] = set()
        self.temporaries = 0

    def function(self, name: str, place_kind: str, body: Sequence[str]) -> list[str]:
        """A function of one place of this kind, or of any place within it."""
        return [
            f"def {name}({', '.join(('place', *self.parameters.values()))}):",
            *_indented(self._places(place_kind)),
            "    try:",
            *_indented(_indented(body)),
            "    except ARITHMETIC as error:",
            "        blame_formula(error)",
            "        raise",
        ]

    def _places(self, own: str) -> list[str]:
        return [
            f"{kind} = {'place' if kind == own else f'place.{kind}'}; k_{kind} = {kind}.known"
            for kind in sorted(self.place_kinds)
        ]

    def _temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def _place(self, place_kind: str) -> str:
        self.place_kinds.add(place_kind)
        return place_kind

    def _short_form(self, name: str) -> ast.expr | None:
        """A quantity that is a number or another name is written in place."""
        quantity = self.ruleset.quantities.get(name)
        if not quantity or quantity.formula.mode != "plain" or name in self.vocabulary.facts:
            return None
        [option] = quantity.formula.options
        tree = option.value.tree
        short = isinstance(tree, ast.Name | ast.Constant) or constant(tree) is not None
        return (
            tree if short and not option.assumes and name_of(tree) not in self.parameters else None
        )

    def name(self, name: str) -> str:
        if name in self.parameters:
            return self.parameters[name]
        if name in TRUTHS:
            return repr(TRUTHS[name])
        if name in self.ruleset.tables:
            return f"tables[{str(name)!r}]"
        if name in UNIT_NAMES:
            return repr(unit_value(name, self.ruleset.system))
        if short := self._short_form(name):
            return self.expression(short)
        named, fact = self.slots.named[name], self.vocabulary.facts.get(name)
        place = self._place(named.place_kind)
        slot, fill = f"k_{place}[{self.slots.index[name]}]", f"q_{name}({place})"
        if fact and fact.attribute and place != "beam":
            slot = f"{place}.{fact.attribute}"
        if named.kind == "flag" or (fact and fact.attribute):
            return f"({slot} if {slot} is not None else {fill})"
        # A zero is worked out again, which costs less than a second test of every other value.
        return f"({slot} or {fill})"

    def expression(self, node: ast.expr) -> str:
        write = self.expression
        match node:
            case ast.Constant():
                return repr(node.value)
            case ast.Name():
                return self.name(node.id)
            case ast.UnaryOp():
                return f"({'not ' if isinstance(node.op, ast.Not) else '-'}{write(node.operand)})"
            case ast.BoolOp():
                word = " and " if isinstance(node.op, ast.And) else " or "
                return f"({word.join(map(write, node.values))})"
            case ast.BinOp(op=ast.Pow()):
                # math.pow refuses a negative base, where ** would give a complex number.
                return f"power({write(node.left)}, {constant(node.right)!r})"
            case ast.BinOp():
                return f"({write(node.left)} {_SIGNS[type(node.op)]} {write(node.right)})"
            case ast.IfExp():
                return f"({write(node.body)} if {write(node.test)} else {write(node.orelse)})"
            case ast.Compare():
                return self._comparison(node)
            case ast.Call():
                return self._call(called(node), node.args)
        raise AssertionError("the parser lets nothing else through")

    def _comparison(self, node: ast.Compare) -> str:
        left, others = self.expression(node.left), [self.expression(n) for n in compared(node)]
        if isinstance(node.ops[0], ast.In | ast.NotIn):
            word = "not " if isinstance(node.ops[0], ast.NotIn) else ""
            return f"({word}among({', '.join((left, *others))}))"
        tests = []
        for op, right, tree in zip(node.ops, others, node.comparators, strict=True):
            relation = _RELATIONS[type(op)]
            if isinstance(tree, ast.Constant) and not (tree.value and type(tree.value) is float):
                tests.append(f"{left} {relation} {right}")
            elif isinstance(op, ast.Eq | ast.NotEq):
                tests.append(f"{'not ' if isinstance(op, ast.NotEq) else ''}among({left}, {right})")
            else:
                t, slack = self._temporary(), NOISE if isinstance(op, ast.LtE | ast.Gt) else -NOISE
                tests.append(f"{left} - ({t} := {right}) {relation} {slack} * abs({t})")
            left = right
        return f"({' and '.join(tests)})"

    def _extreme(self, least: bool, terms: Sequence[str]) -> str:
        """Faster than min and max, and unlike them it lets no NaN go unnoticed."""
        if len(terms) == 1:
            return terms[0]
        half = len(terms) // 2
        left, right = self._extreme(least, terms[:half]), self._extreme(least, terms[half:])
        a, b, (keep, swap) = self._temporary(), self._temporary(), "<>" if least else "><"
        return (
            f"({a} if ({a} := {left}) {keep}= ({b} := {right}) else {b} if {a} {swap} {b} else nan)"
        )

    def _call(self, name: str, args: list[ast.expr]) -> str:
        first = name_of(args[0]) if args else ""
        if name == "given":
            return self._given(first)
        if name == "at":
            return f"value_of({name_of(args[1])!r}, {self.expression(args[0])})"
        if name in ("largest", "smallest"):
            pick = "max" if name == "largest" else "min"
            return f"{pick}(along({first!r}, {self._place('beam')}))"
        if name == "root":
            low, high = map(self.expression, args[1:])
            place = self._place(self.slots.named[first].place_kind)
            return f"root(partial(q_{first}, {place}), {low}, {high})"
        terms = [self.expression(argument) for argument in args]
        if name in ("min", "max"):
            return self._extreme(name == "min", terms)
        if name in MATHS or name == "unknown":
            target = name
        elif name in self.ruleset.tables:
            target = f"table_{name}"
        elif function := self.vocabulary.functions.get(name):
            target = f"mechanics_{name}"
            if function.place_kind:
                terms.insert(0, self._place(function.place_kind))
        else:
            target = f"q_{name}"
            terms.insert(0, self._place(self.slots.named[name].place_kind))
        return f"{target}({', '.join(terms)})"

    def _given(self, name: str) -> str:
        fact = self.slots.named.get(name)
        if isinstance(fact, Fact) and fact.key and fact.place_kind == "beam":
            return f"(fact_{name}({self._place('beam')}) is not None)"
        return f"given(lambda: {self.name(name)})"

    def _value(self, option: Option) -> str:
        value = self.expression(option.value.tree)
        if option.assumes:
            return f"assuming({self._place('beam')}, {option.assumes!r}, {value})"
        return value

    def _assignment(self, target: str, formula: Formula) -> list[str]:
        """Statements that give the formula's value to a variable, with a line for each option."""
        if formula.mode in ("least", "greatest"):
            return self._competing(target, formula)
        lines: list[str] = []
        for option in formula.options:
            assign = f"{target} = {self._value(option)}"
            if option.when is None:
                return [*lines, f"else: {assign}" if lines else assign]
            lines.append(f"{'elif' if lines else 'if'} {self.expression(option.when.tree)}:")
            lines.append(f"    {assign}")
        return [*lines, "else: unknown('none of its cases applies')"]

    def _competing(self, target: str, formula: Formula) -> list[str]:
        idle = "inf" if formula.mode == "least" else "-inf"
        names, lines = [], []
        for option in formula.options:
            names.append(self._temporary() if len(formula.options) > 1 else target)
            lines.append(f"{names[-1]} = {self._value(option)}")
            if option.when:
                lines[-1] += f" if {self.expression(option.when.tree)} else {idle}"
        if len(names) > 1:
            lines.append(f"{target} = {self._extreme(formula.mode == 'least', names)}")
        return lines

    def filler(self, name: str) -> list[str]:
        """Calculates a quantity or fetches a fact, and keeps it."""
        quantity, fact = self.ruleset.quantities.get(name), self.vocabulary.facts.get(name)
        body = self._assignment("v", quantity.formula) if quantity else []
        if quantity and quantity.kind in KINDS:
            body.append(f"if v - v: unknown({f'{name} has no finite value'!r})")
        if fact:
            body.append(
                f"place.defaults[{str(name)!r}] = v" if quantity else f"raise lacking({fact.key!r})"
            )
            body = [f"v = fact_{name}(place)", "if v is None:", *_indented(body)]
        if not self.parameters:
            body.append(f"place.known[{self.slots.index[name]}] = v")
        return self.function(f"q_{name}", self.slots.named[name].place_kind, [*body, "return v"])

    def fast_pass(self, rule: Rule) -> list[str]:
        """Runs over a rule's places, for the worst plain pass and those that need a full check.

        Where the rule applies nowhere, it returns the index of the furthest condition that was
        not met. It decides nothing else: the full check meets any error again, and says what it is.
        """
        general, local = [], []
        for index, condition in enumerate(rule.conditions):
            unmet = f"if not {self.expression(condition.test.tree)}:"
            if condition.whole_beam:
                general.append(f"{unmet} return {index}")
            else:
                local.append(f"{unmet} unmet = {index} if unmet < {index} else unmet; continue")
        compare = self._plain_pass(rule)
        if not self.vocabulary.place_kinds[rule.place_kind].own_names:
            self.place_kinds.discard("beam")
        loop = [
            *self._places(rule.place_kind),
            "try:",
            *_indented([*local, *compare]),
            "except Exception: pass",
            "unclear.append(place)",
        ]
        guard = [
            "try:",
            *_indented(general),
            f"except Exception: return -1.0, None, beam.places[{rule.place_kind!r}]",
        ]
        body = [
            "k_beam = beam.known",
            *(guard if general else []),
            "most = -1.0; worst = None; unclear = []; unmet = -1",
            f"for place in beam.places[{rule.place_kind!r}]:",
            *_indented(loop),
            "return (most, worst, unclear) if unclear or worst is not None else unmet",
        ]
        return [f"def rule_{rule.id.replace('.', '_')}(beam):", *_indented(body)]

    def _plain_pass(self, rule: Rule) -> list[str]:
        comparison = rule.comparison
        value = self.expression(comparison.value.tree)
        # Estimated rows come last. They may raise a doubt, but a given row is the result.
        passed = ["if place.estimated and worst and not worst.estimated: continue"]
        passed = passed if rule.place_kind == "row" else []
        if comparison.limit is None:
            passed += ["if worst is None: worst = place", "continue"]
            return [f"if {value}:", *_indented(passed)]
        low, high = ("value", "limit") if comparison.relation == "<=" else ("limit", "value")
        passed += [
            f"ratio = {low} / {high} if {high} else 0.0",
            "if ratio > most: most = ratio; worst = place",
            "continue",
        ]
        return [
            f"value = {value}",
            *self._assignment("limit", comparison.limit),
            f"if 0 <= {low} <= {high} < inf:",
            *_indented(passed),
        ]

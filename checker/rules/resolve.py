"""From an edition's files, and an office's over them, to the ruleset for one system of units."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import TypeVar

from checker.design.consistency import CodeTerms
from checker.design.declared import DeclaredInput
from checker.design.problems import refusal
from checker.design.units import System
from checker.rules import schema
from checker.rules.annex import annex_of
from checker.rules.catalog import editions
from checker.rules.expression import Expression
from checker.rules.inheritance import RulesFile, files_of, overlaid, present, published
from checker.rules.linking import type_checked
from checker.rules.office import Overlay, own_names, refuse_unknown_rules, with_own_names
from checker.rules.ruleset import (
    Annex,
    CoefficientRules,
    Comparison,
    Condition,
    Formula,
    Gap,
    LoadRules,
    Mode,
    Office,
    Option,
    Quantity,
    Rule,
    Ruleset,
)
from checker.rules.schema import RulesetFile
from checker.rules.tables import read_table
from checker.rules.vocabulary import Vocabulary
from checker.rules.words import with_plain_words, without_blind_rules
from checker.rules.written import error_at, position_of, written

T = TypeVar("T")


def resolve(
    code: str, system: System, vocabulary: Vocabulary, overlays: Sequence[Overlay] = ()
) -> Ruleset:
    """Returns the ruleset with its types checked. Overlays for other codes are passed over."""
    given = {one.file: one for o in overlays if o.code == code for one in o.chain}.values()
    annexes = [one for one in given if one.keys.annex]
    files = [one for one in given if not one.keys.annex]
    base, annex = published(code), _built_in_annex(code)
    for one in annexes:
        annex = annex_of(one, base)
        base = overlaid(base, one.keys)

    def without_office() -> Ruleset:
        return type_checked(_ruleset(code, system, base, annexes, annex), vocabulary)

    if not files:
        return without_office()
    whole, changes = base, [one.keys for one in files]
    taken = (*present(base.quantities), *present(base.tables), *vocabulary.names)
    if names := own_names(code, changes, taken):
        changes = [with_own_names(keys, names) for keys in changes]
    for keys in changes:
        refuse_unknown_rules(whole, keys)
        whole = overlaid(whole, keys)
    ruleset = _marked(_ruleset(code, system, whole, annexes + files, annex), base, files, changes)
    ruleset = with_plain_words(ruleset, vocabulary.with_terms(ruleset.terms, system))
    ruleset = without_blind_rules(type_checked(ruleset, vocabulary))
    return replace(ruleset, without_office=without_office()) if annexes else ruleset


def _built_in_annex(code: str) -> Annex | None:
    own = files_of(code)[-1]
    return annex_of(own, published(own.keys.extends or ""), True) if own.keys.annex else None


def _needed(part: T | None, key: str) -> T:
    if part is None:
        raise refusal("a ruleset cannot go without this", field=key)
    return part


def _load_rules(loads: schema.Loads) -> LoadRules:
    strength, service = (
        _needed(loads.combinations, "loads.combinations"),
        _needed(loads.service, "loads.service"),
    )
    named_service, overturning = loads.named_service or {}, loads.overturning or ()
    every = [*strength, *overturning, *(one for own in named_service.values() for one in own)]
    factors = [service.steady, service.variable, service.heaviest_of, loads.gravity]
    factors += [part for one in every for part in (one.factors, one.one_of, one.favourable)]
    pairs = [pair for part in factors for pair in (part or {}).items()]
    return LoadRules(
        loads.clause or "",
        strength,
        overturning,
        frozenset(loads.reversible or ()),
        frozenset(loads.patterned or ()),
        frozenset(loads.may_be_absent or ()),
        service,
        MappingProxyType(named_service),
        loads.gravity or {},
        loads.caveat or "",
        frozenset((case, factor) for case, factor in pairs if isinstance(factor, str)),
        frozenset(one.when for one in every if one.when),
    )


def _declared(entry: schema.Input) -> DeclaredInput:
    kind = "text" if entry.words else "flag" if entry.flag else entry.unit
    return DeclaredInput(entry.title, kind, entry.words, (entry.least or 0.0, entry.most or 0.0))


def _ruleset(
    code: str, system: System, whole: RulesetFile, added: list[RulesFile], annex: Annex | None
) -> Ruleset:
    name, design = editions()[code].name(system), _needed(whole.design, "design")
    name += f" with {annex.name}" if annex and annex.file else ""
    coefficients = whole.coefficients or schema.Coefficients()
    units: schema.PerSystem = "si" if system == "SI" else "us"
    texts = (system, *(one.text for one in (*files_of(code), *added)))
    return Ruleset(
        id=code,
        name=name,
        system=system,
        digest=hashlib.sha256("\0".join(texts).encode()).hexdigest(),
        terms=CodeTerms(
            code,
            name,
            _needed(design.strength, "design.strength"),
            design.exposures,
            design.exposure_classes,
            design.service_forces,
            design.inch_bars,
            _needed(design.layer_gap, "design.layer_gap")[units],
            _needed(design.specimen, "design.specimen"),
            MappingProxyType({k: _declared(v) for k, v in present(whole.inputs).items()}),
        ),
        tables=MappingProxyType(
            {k: read_table(k, v, system) for k, v in present(whole.tables).items()}
        ),
        quantities=MappingProxyType(
            {k: _quantity(k, v, system) for k, v in present(whole.quantities).items()}
        ),
        rules=MappingProxyType({k: _rule(k, v, system) for k, v in present(whole.rules).items()}),
        symbols=MappingProxyType(present(whole.symbols)),
        minor_steps=frozenset(whole.minor_steps or ()),
        loads=_load_rules(_needed(whole.loads, "loads")),
        coefficients=CoefficientRules(
            coefficients.title or "",
            coefficients.clause or "",
            MappingProxyType({str(k): v for k, v in present(coefficients.conditions).items()}),
        ),
        given_rows=_needed(whole.given_rows, "given_rows"),
        search=_needed(whole.search, "search"),
        stated=MappingProxyType(present(whole.stated)),
        chart=whole.chart,
        section_diagram=whole.section_diagram,
        starter=MappingProxyType(_needed(design.starter, "design.starter")[units]),
        checked_against=whole.checked_against or "",
        notes=whole.notes or (),
        undecided=tuple(
            Gap(topic, gap.clause or "", gap.reason or "")
            for topic, gap in present(whole.undecided).items()
        ),
        office=Office(),
        annex=annex,
    )


def _marked(
    ruleset: Ruleset, base: RulesetFile, files: list[RulesFile], changes: list[RulesetFile]
) -> Ruleset:
    """Returns the ruleset with each rule that an office names marked as added or changed."""
    rules, touched = dict(ruleset.rules), set[str]()
    for keys in changes:
        touched.update(keys.quantities or (), keys.tables or ())
        touched.update(keys.model_fields_set & {"loads", "coefficients", "given_rows"})
        for id, entry in present(keys.rules).items():
            rule = replace(
                rules[id],
                office="changed" if id in present(base.rules) else "added",
                office_entry=id,
            )
            if "or_" not in entry.model_fields_set:
                limits = rule.office_limits.union(entry.at_most or entry.at_least or ())
                rule = replace(rule, office_limits=limits)
            rules[id] = replace(rule, office="switched off") if rule.switched_off else rule
    names = tuple(one.keys.name or one.file for one in files)
    office = Office(names, tuple(one.file for one in files), frozenset(touched))
    return replace(ruleset, rules=MappingProxyType(rules), office=office)


def _for_system(entry: schema.Formula, system: System) -> Expression | None:
    return (entry.si if system == "SI" else entry.us) or entry.formula


def _formula(
    owner: str, mode: Mode, body: Mapping[str, schema.Formula | None], system: System, where: str
) -> Formula:
    options = []
    for name, entry in present(body).items():
        if not (entry.formula or entry.si or entry.us):
            raise error_at(name, where, "give a formula, or one each as si and us")
        if value := _for_system(entry, system):
            when = entry.when if isinstance(entry, schema.Option) else None
            options.append(Option(str(name), value, when, entry.clause or "", entry.assumes or ""))
    if not options:
        lack = (
            f"there is no formula for {system} units" if present(body) else "nothing is left here"
        )
        raise error_at(owner, where, lack)
    return Formula(mode, tuple(options))


def _quantity(name: str, entry: schema.Quantity, system: System) -> Quantity:
    bodies: dict[Mode, Mapping[str, schema.Formula | None] | None] = {
        "plain": {name: entry} if _for_system(entry, system) else None,
        "least": entry.least,
        "greatest": entry.greatest,
        "cases": entry.cases,
    }
    mode, body = next(iter(present(bodies).items()), ("plain", {name: entry}))
    return Quantity(
        name,
        entry.title or "",
        entry.clause or "",
        _formula(name, mode, body, system, f"quantities.{name}"),
        MappingProxyType({str(key): kind for key, kind in (entry.of or {}).items()}),
        entry.empirical,
        entry.caveat or "",
        entry.unit or "",
    )


def _comparison(
    name: str, entry: schema.Comparison, system: System, where: str, main: Comparison | None = None
) -> Comparison:
    if sum(part is not None for part in (entry.at_most, entry.at_least, entry.require)) != 1:
        raise error_at(name, where, "give exactly one of at_most, at_least and require")
    when = entry.when if isinstance(entry, schema.Alternative) else None
    clause = entry.clause or (main.clause if main else "")
    if entry.require:
        return Comparison(str(name), clause, entry.require, None, when, "flag")
    value = entry.value or (main.value if main else None)
    if value is None:
        raise error_at(name, where, "give the value that is compared with the limit")
    if entry.at_most is not None:
        limit = _formula(name, "least", entry.at_most, system, f"{where}.at_most")
    else:
        limit = _formula(name, "greatest", entry.at_least or {}, system, f"{where}.at_least")
    kind = entry.unit or (main.kind if main and value is main.value else "")
    return Comparison(str(name), clause, value, limit, when, kind)


def _labelled(shown: str) -> tuple[str, str]:
    """`n=n_w` shows the quantity n_w as n."""
    label, _, name = shown.partition("=")
    return str(label), written(name or label, *position_of(shown))


def _rule(id: str, entry: schema.Rule, system: System) -> Rule:
    where = f"rules.{id}"
    main = _comparison(id, entry, system, where)
    return Rule(
        id=id,
        title=entry.title or "",
        clause=entry.clause or "",
        conditions=tuple(
            Condition(test, reason or f"it applies only where {test.text}")
            for test, reason in (entry.when or {}).items()
        ),
        comparison=main,
        alternatives=tuple(
            _comparison(name, other, system, f"{where}.or", main)
            for name, other in present(entry.or_).items()
        ),
        doubts=tuple(
            Condition(test, doubt.reason, doubt.missing or "")
            for test, doubt in present(entry.doubt).items()
        ),
        advisory=entry.advisory,
        explanation=entry.explanation or "",
        values=MappingProxyType(dict(map(_labelled, entry.values or ()))),
        field=entry.field or "",
        utilisation=entry.utilisation,
        caveat=entry.caveat or "",
        switched_off=entry.switched_off or "",
        place_kind=entry.per or "beam",
        confirm=entry.confirm or "",
    )

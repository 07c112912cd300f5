"""The form of a ruleset file, and its only parser. `docs/rulesets.md` explains each key."""

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationError, WrapValidator, model_validator

from checker.design.fields import (
    NUMBER_OR_TEXT,
    Accepts,
    Model,
    one_of,
    optional,
    read_text,
    required,
)
from checker.design.loads import LOAD_CASES
from checker.design.problems import InputError, quoted
from checker.design.units import KINDS
from checker.design.validation import faults
from checker.readers.document import Document
from checker.rules.expression import Expression, parse_tree
from checker.rules.written import located


def _kept_text(value: object, _: object = None) -> str:
    """Returns the text itself, which knows its file and line."""
    text = read_text(value)
    return value if isinstance(value, str) and value.isascii() else text


def _expression(value: object, _: object) -> Expression:
    text = value if isinstance(value, str) and value.strip() else read_text(value)
    return Expression(text, parse_tree(text))


def _matching(pattern: str, example: str) -> Accepts:
    matches = re.compile(pattern).fullmatch

    def read(value: object, _: object) -> str:
        if not isinstance(value, str) or not matches(value):
            raise ValueError(f"{quoted(value)} is not {example}")
        return value

    return Accepts(read, {"type": "string", "pattern": f"^{pattern}$"})


def _short(key: str, model: Any) -> BeforeValidator:
    """A lone value stands for a mapping with this one key."""
    return BeforeValidator(
        lambda value: value if isinstance(value, dict) else {key: value},
        json_schema_input_type=model | Expr,
    )


Expr = Annotated[Expression, Accepts(_expression, {"type": ["string", "number", "boolean"]})]
Words = Annotated[str, Accepts(lambda value, _: read_text(value), NUMBER_OR_TEXT)]
Key = Annotated[str, Accepts(_kept_text, NUMBER_OR_TEXT)]
Unit = Annotated[str, one_of(*KINDS)]
Case = Annotated[str, one_of(*LOAD_CASES)]
Number = Annotated[float, Field(allow_inf_nan=False)]
Name = Annotated[str, _matching("[A-Za-z][A-Za-z0-9_]*", "a name such as Vc or tau_c")]
Shown = Annotated[str, _matching("[A-Za-z0-9_]+(=[A-Za-z0-9_]+)?", "a name, or label=name")]
RuleId = Annotated[str, _matching(r"[a-z][a-z0-9_]*(\.[a-z0-9_]+)+", "an id such as office.width")]
Between = Literal["interpolate", "lower", "higher"]
PerSystem = Literal["si", "us"]


class Formula(Model):
    formula: Expr | None = optional("The expression, for both systems of units.")
    si: Expr | None = optional("The expression in SI units.")
    us: Expr | None = optional("The expression in US units.")
    clause: Words | None = optional("The clause that gives it.")
    assumes: Words | None = optional("A sentence that is listed with each beam that uses it.")


class Option(Formula):
    when: Expr | None = optional("The condition under which it counts.")


Options = dict[Key, Annotated[Option, _short("formula", Option)] | None]


class Quantity(Formula):
    title: Words | None = optional("What it is, in an engineer's words.")
    unit: Unit | None = optional("Its kind of unit.")
    of: dict[Name, Unit] | None = optional("Its arguments, each with its kind of unit.")
    least: Options | None = optional("Named formulas, of which the least holds.")
    greatest: Options | None = optional("Named formulas, of which the greatest holds.")
    cases: Options | None = optional("Named formulas, of which the first that applies holds.")
    empirical: bool = optional("Its dimensions are not tested.", False)
    caveat: Words | None = optional("What is unconfirmed about it.")
    replaces: bool = optional("It redefines the code's quantity of this name.", False)
    national: bool = optional("A national annex may give it another value.", False)
    within: tuple[Number, Number] | None = optional("The least and the most that an annex may set.")

    @model_validator(mode="after")
    def _one_body(self) -> "Quantity":
        bodies = (self.formula or self.si or self.us, self.least, self.greatest, self.cases)
        if sum(body is not None for body in bodies) > 1:
            raise ValueError("give only one of a formula, least, greatest and cases")
        return self


Cells = Annotated[
    tuple[Number, ...],
    BeforeValidator(
        lambda value: value if isinstance(value, list) else [value],
        json_schema_input_type=list[Number] | Number,
    ),
]
Rows = dict[Key, Cells | None]


class Table(Model):
    title: Words | None = optional("What it gives, in an engineer's words.")
    clause: Words | None = optional("Its number in the code.")
    unit: Unit | None = optional("The kind of unit of its cells.")
    columns: tuple[Number, ...] | None = optional("The value at the head of each column.")
    rows: Rows | None = optional("The cells of each row, for both systems of units.")
    si: Rows | None = optional("The rows in SI units.")
    us: Rows | None = optional("The rows in US units.")
    between_rows: Between | None = optional("How to read between rows.")
    between_columns: Between | None = optional("How to read between columns.")
    open_ended: bool = optional("The first and the last row hold beyond the table.", False)
    replaces: bool = optional("It redefines the code's table of this name.", False)
    national: bool = optional("A national annex may give it other values.", False)


class Input(Model):
    """What a design may give under `inputs`: a word, a flag, or a number within a range."""

    title: Words = required("What it is, in an engineer's words.")
    words: tuple[Words, ...] = optional("The words that it can be.", ())
    flag: bool = optional("It is true or false.", False)
    unit: Unit = optional("The kind of unit of a number.", "number")
    least: Number | None = optional("Its least value, in N and mm.", alias="from")
    most: Number | None = optional("Its greatest value, in N and mm.", alias="to")

    @model_validator(mode="after")
    def _one_kind(self) -> "Input":
        if bool(self.words) + self.flag + (None not in (self.least, self.most)) != 1:
            raise ValueError("give one of words, flag, and from with to")
        return self


class LoneLimit(Option):
    """A limit that was written without a name. Its text is its name."""


def _limits(value: object, read: Any) -> object:
    if isinstance(value, dict):
        return read(value)
    limit = _expression(value, None)
    return {limit.text: LoneLimit.model_construct(formula=limit)}


Limits = Annotated[Options, WrapValidator(_limits, json_schema_input_type=Options | Expr)]


class Comparison(Model):
    clause: Words | None = optional("The clause that asks for it.")
    value: Expr | None = optional("What is compared with the limit.")
    at_most: Limits | None = optional("An upper limit; or named ones, of which the least holds.")
    at_least: Limits | None = optional("A lower limit; or named ones, of which the greatest holds.")
    require: Expr | None = optional("A condition, in place of a value and a limit.")
    unit: Unit | None = optional("The kind of unit of the value.")


class Alternative(Comparison):
    when: Expr | None = optional("The condition under which it may be used.")


class Doubt(Model):
    reason: Words = required("Why a broken limit does not settle the rule.")
    missing: Words | None = optional("The key of the design that would settle it.")


Test = Annotated[Expression, Accepts(_expression, {"type": "string"})]
Conditions = Annotated[
    dict[Test, Words | None],
    BeforeValidator(
        lambda value: value if isinstance(value, dict | list) else {value: None},
        json_schema_input_type=dict[str, Words | None] | Expr,
    ),
]


class Rule(Comparison):
    title: Words | None = optional("What it checks, in an engineer's words.")
    when: Conditions | None = optional("Conditions, each with the reason to give if it is not met.")
    or_: dict[Key, Alternative | None] | None = optional("Other ways to pass.", alias="or")
    doubt: dict[Test, Annotated[Doubt, _short("reason", Doubt)] | None] | None = optional(
        "Conditions under which a broken limit is not_checked."
    )
    advisory: Expr | None = optional("Where this is true, a broken limit is a warning.")
    explanation: Words | None = optional("A sentence for a failure.")
    confirm: Words | None = optional("What a warning asks of the drawing. {name} is one of values.")
    values: tuple[Shown, ...] | None = optional("Names to show in the report.")
    per: Name | None = optional("The kind of place at which it is checked.")
    field: Key | None = optional("The key of the design that a failure points at.")
    utilisation: bool = optional("It can govern a passing beam, and max_ratio applies.", False)
    caveat: Words | None = optional("What is unconfirmed about it.")
    switched_off: Words | None = optional("Why an office does not run it.")


# A number, or the name of a quantity of the beam.
Factors = dict[Case, Annotated[Number | Name, Field(union_mode="left_to_right")]]


class Combination(Model):
    factors: Factors = required("The factor of each load case.")
    one_of: Factors | None = optional("Cases that are tried each in turn.")
    favourable: Factors | None = optional("The factor of a case on each span where it helps.")
    needs: tuple[Case, ...] | None = optional("It is dropped if the beam has none of these cases.")
    when: Name | None = optional("A quantity of the beam, which must be true.")


class ServiceCombination(Model):
    steady: Factors = required("Cases that always act.")
    variable: Factors = required("Cases of which a formula may ask for a share.")
    heaviest_of: Factors = required("Variable cases, of which only the heaviest acts.")


class Loads(Model):
    clause: Words | None = optional("The clause of the combinations.")
    combinations: tuple[Combination, ...] | None = optional("The combinations for strength.")
    overturning: tuple[Combination, ...] | None = optional(
        "Further combinations, for uplift alone."
    )
    reversible: tuple[Case, ...] | None = optional("Cases that act in both senses.")
    patterned: tuple[Case, ...] | None = optional("Cases that may lie on some spans only.")
    may_be_absent: tuple[Case, ...] | None = optional("Cases that are left out where they help.")
    service: ServiceCombination | None = optional("The combination for deflection and cracks.")
    named_service: dict[Name, tuple[Combination, ...]] | None = optional(
        "Further combinations in service, by name."
    )
    gravity: Factors | None = optional("The gravity load on a beam whose ends hinge.")
    caveat: Words | None = optional("A sentence that is listed with each beam under loads.")


class Coefficients(Model):
    title: Words | None = optional("The name of the method.")
    clause: Words | None = optional("The clause that allows it.")
    conditions: dict[Key, Name] | None = optional("Each condition, and the quantity that tests it.")


class GivenRows(Model):
    """What may be read into rows of forces."""

    near_support: Number = required("Within this share of the span a row speaks for the support.")
    end_length: Number = required("A shear is wanted within this share of the span from an end.")
    point_load_reach: Number = required("Depths from a face in which a point load is looked for.")
    steep_shear: Number = required("Shear that falls this much faster there betrays one.")
    same_shear: Number = required("Two shears that differ by less than this share are the same.")


class Search(Model):
    """Rules that mends and `suggest` treat apart, each by the start of its id."""

    tension_steel: tuple[Words, ...] = required("They set the tension steel that is required.")
    compression_steel: tuple[Words, ...] = required("They call for compression steel.")
    stirrups: tuple[Words, ...] = required("They set the stirrups that are required.")
    table_bars: tuple[Words, ...] = required("They set the bars in the audit report's table.")
    table_stirrups: tuple[Words, ...] = required("They set the stirrups in that table.")
    hooks: tuple[Words, ...] = required("A hook may mend them.")
    ties: tuple[Words, ...] = required("They apply only where compression bars are relied on.")


class Gap(Model):
    clause: Words | None = optional("The clause that is not decided.")
    reason: Words | None = optional("Why it is not.")


class Stated(Model):
    rule: RuleId = required("The rule at whose worst place the figure is compared.")
    quantity: Name = required("Our name for the figure.")
    unsafe: Literal["higher", "lower"] = required("The side on which an error is unsafe.")


class Chart(Model):
    title: Words = required("Its heading.")
    curve: Name = required("The quantity of one argument that is drawn.")
    x: Name = required("A section's value along the x axis.")
    y: Name = required("A section's value along the y axis.")
    corners: tuple[Name, ...] = required("Where the curve bends.")
    to: Number = required("Where the x axis ends.")


class SectionDiagram(Model):
    """How to draw a section whose forces the code gives by formulas."""

    rules: tuple[RuleId, ...] = required("The rules whose working shows it.")
    axis: Name = required("The depth of the neutral axis.")
    strain: Name = required("The strain at the compression face.")
    peak_strain: Number = required("The strain at which the concrete's parabola turns flat.")
    concrete_force: Name = required("The concrete's force, for a depth of the axis.")
    concrete_moment: Name = required("Its moment about the tension steel, likewise.")
    compression_stress: Name = required("The stress in the compression bars, likewise.")
    tension_stress: Name = required("The stress in the tension bars.")


class DesignTerms(Model):
    strength: Literal["fc", "fck"] | None = optional("The key that gives the concrete's strength.")
    specimen: Literal["cylinder", "cube"] | None = optional("What that strength is measured on.")
    exposures: tuple[Words, ...] = optional("The words for exposure.", ())
    exposure_classes: tuple[Words, ...] = optional("The exposure classes.", ())
    service_forces: bool = optional("Forces are unfactored: M, V, T and N.", False)
    inch_bars: bool = optional("# marks an inch size. If false, it is refused.", True)
    layer_gap: dict[PerSystem, Number] | None = optional("The least default gap between layers.")
    starter: dict[PerSystem, dict[str, Words]] | None = optional("The values that init writes.")


class RulesetFile(Model):
    schema_: str | None = optional("Where an editor finds the schema.", alias="$schema")
    format: Literal[1, "1"] = optional("Version of the file format.", 1)
    name: Words | None = optional("The name that reports give an office's ruleset.")
    annex: Words | None = optional("The name of the national annex that this file is.")
    edition: Words | None = optional("The edition that this file states.")
    extends: Key | None = optional("A code, or another ruleset in the same folder.")
    include: tuple[Key, ...] | None = optional("The files of a built-in ruleset.")
    checked_against: Words | None = optional("What the rules were compared with.")
    notes: tuple[Words, ...] | None = optional("Our readings, and what is unconfirmed.")
    design: DesignTerms | None = optional("What the code expects of a design.")
    inputs: dict[Name, Input | None] | None = optional("Inputs that a design gives under inputs.")
    remove: tuple[Key, ...] | None = optional("Inherited rules to drop, by the start of the id.")
    renumber: dict[str, Words | None] | None = optional("The new number of each inherited clause.")
    symbols: dict[Name, Words | None] | None = optional("How names are printed.")
    minor_steps: tuple[Name, ...] | None = optional(
        "Quantities whose formula stands in place of their name in the working."
    )
    tables: dict[Name, Table | None] | None = optional("The tables, by name.")
    quantities: dict[Name, Annotated[Quantity, _short("formula", Quantity)] | None] | None = (
        optional("The formulas, by name.")
    )
    rules: dict[RuleId, Rule | None] | None = optional("The rules, by id.")
    loads: Loads | None = optional("The load combinations.")
    coefficients: Coefficients | None = optional("Where moment coefficients may be used.")
    given_rows: GivenRows | None = optional("What may be read into rows of forces.")
    search: Search | None = optional("Rules that mends and suggest treat apart.")
    stated: dict[str, Stated | None] | None = optional("Figures that a submitter may state.")
    chart: Chart | None = optional("A curve for the audit report.")
    section_diagram: SectionDiagram | None = optional("A section's forces, for the working.")
    undecided: dict[str, Gap | None] | None = optional("Clauses that are left to the engineer.")


def parse_ruleset(document: Document) -> RulesetFile:
    try:
        return RulesetFile.model_validate(located(document))
    except ValidationError as error:
        problems = (document.problem(path, text) for path, text, _ in faults(error, RulesetFile))
        raise InputError(*problems) from None

"""The design file. After validation every size is in the beam's base units."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, model_validator

from checker.design import limits
from checker.design.actions import ForceRow, HasLength, RequiredSteel, Span
from checker.design.anchorage import BeamAnchorage
from checker.design.fields import (
    NUMBER_OR_TEXT,
    Force,
    Model,
    Position,
    Size,
    SpanLength,
    Text,
    listed,
    measured,
    one_of,
    optional,
    read_by,
    read_text,
    remembered,
    required,
    word,
)
from checker.design.loads import Load
from checker.design.materials import Concrete, Steel
from checker.design.reinforcement import (
    BentUp,
    Lap,
    Layers,
    SideFace,
    StirrupZones,
    several,
)
from checker.design.sizes import MARKS
from checker.design.supports import SupportEntry
from checker.design.waivers import Waiver

FORMAT = 1

Thickness = Annotated[float, measured("length", 3, 300)]
Width = Annotated[float, measured("length", 50, 30_000)]
Units = Annotated[str, one_of("SI", "US")]
Calculate = Annotated[str, one_of("calculate")]
Frame = Annotated[str, one_of("ordinary", "intermediate", "special", ductile="special")]


class Section(Model):
    OTHER_KEYS = {"D": "h"}

    b: Size = required("Web width.", name="bw")
    h: Size | None = optional("Overall depth.", name="h")
    d: Size | None = optional(
        "Stated effective depth. With it the steel is lumped at that depth.", name="d_stated"
    )
    d_prime: Annotated[float, measured("length", 10, 500)] | None = optional(
        "Stated depth to the compression steel."
    )
    shape: Annotated[str, one_of("rectangular", "T", "L")] = optional(
        "Shape of the section.", "rectangular", name="shape"
    )
    hf: Annotated[float, measured("length", 25, 1500)] | None = optional(
        "Flange thickness.", name="hf"
    )
    bf: Width | None = optional("Flange width available.", name="bf_available")
    web_gap: Width | None = optional("Clear distance to the next web.", name="web_gap")
    isolated: bool = optional("The flange is not part of a slab.", False, name="isolated")

    @model_validator(mode="before")
    @classmethod
    def _overall_depth(cls, data: Any) -> Any:
        if isinstance(data, dict) and "D" in data:
            if "h" in data:
                raise ValueError("h and D are the same depth; give one (the effective depth is d)")
            return {"h" if key == "D" else key: value for key, value in data.items()}
        return data


class SectionChange(Section):
    """The keys of a span's section that differ from the beam's."""

    b: Size | None = optional("Web width.")  # type: ignore[assignment]


class Cover(Model):
    bottom: Thickness | None = optional("Clear cover at the bottom.")
    top: Thickness | None = optional("Clear cover at the top.")
    side: Thickness | None = optional("Clear cover at the sides.")


def _all_round(value: Any) -> Any:
    return value if isinstance(value, dict) else {"bottom": value, "top": value, "side": value}


class Options(Model):
    vc: Annotated[str, one_of("simple", "detailed")] | None = optional("Formula for Vc.", name="vc")
    displaced_concrete: Annotated[str, one_of("deduct", "ignore")] | None = optional(
        "Concrete that the compression bars displace.", name="displaced_concrete"
    )
    deflection: Calculate | None = optional(
        "Calculate deflection even where span over depth would do."
    )
    crack_width: Calculate | None = optional(
        "Calculate crack width even where the bar spacing would do."
    )
    analysis: Annotated[str, one_of("elastic", "coefficients")] | None = optional(
        "How a continuous beam is analysed."
    )


class Service(Model):
    """What a deflection calculation needs beyond the loads."""

    partitions: Annotated[str, one_of("none", "robust", "fragile")] | None = optional(
        "Elements carried.", name="partitions"
    )
    roof: bool | None = optional("The beam is part of a flat roof.", name="roof")
    sustained_live: Annotated[float, measured("number", 0, 1)] | None = optional(
        "Lasting share of the live load.", name="sustained_live"
    )
    loaded_at_days: Annotated[float, measured("number", 7, 10_000)] | None = optional(
        "Age at loading, in days.", name="loaded_at_days"
    )


class Seismic(Model):
    frame: Frame | None = optional("Kind of seismic frame.")
    Vg: Force | None = optional(
        "Factored gravity shear at the faces. It is needed with given forces."
    )
    column_breadth: Size | None = optional(
        "Width of the column across the beam.", name="column_breadth"
    )

    @model_validator(mode="before")
    @classmethod
    def _frame_alone(cls, data: Any) -> Any:
        if isinstance(data, str):
            return {} if word(data) == "none" else {"frame": data}
        if isinstance(data, dict) and "frame" not in data:
            raise ValueError("give the kind of frame, as in {frame: special}")
        return data


def _shared(model: type[Model]) -> Any:
    """An absent part reads as one whose keys are all absent."""
    return model.model_construct()


ForceRows = Annotated[
    tuple[ForceRow, ...], BeforeValidator(listed, json_schema_input_type=list[ForceRow] | ForceRow)
]
Loads = Annotated[tuple[Load, ...], several(Load)]
RequiredRows = Annotated[
    tuple[RequiredSteel, ...],
    BeforeValidator(listed, json_schema_input_type=list[RequiredSteel] | RequiredSteel),
]
Texts = Annotated[tuple[Text, ...], several(Text)]
Marks = Annotated[str, one_of(*MARKS)]
Laps = Annotated[tuple[Lap, ...], several(Lap)]
BentBars = Annotated[tuple[BentUp, ...], several(BentUp)]
Torsion = Annotated[str, one_of("equilibrium", "compatibility")]
NamedValues = dict[str, Annotated[Any, read_by(lambda v, s: v, NUMBER_OR_TEXT)]]


class SpanEntry(HasLength):
    """One of several spans. A key that it gives takes the place of the beam's."""

    clear: SpanLength = required("Clear span.")
    label: Text | None = optional("Label in a table of forces.")
    unique_name: Text | None = optional("Unique name in a table of forces.")
    section: SectionChange | None = optional("What differs from the beam's section.")
    bottom: Layers | None = optional("Bottom bars. The beam's bars over supports remain.")
    top: Layers | None = optional("Top bars. The beam's bars over supports remain.")
    stirrups: StirrupZones | None = optional("Stirrups.")
    bent_up: BentBars | None = optional("Bent-up bars.")
    side_bars: SideFace | None = optional("Bars on each side face.")
    laps: Laps | None = optional("Lap splices.")
    loads: Loads | None = optional("Unfactored loads.")
    forces: ForceRows | None = optional("Forces from an analysis, in place of loads.")
    required_steel: RequiredRows | None = optional("The steel that an analysis asks for.")
    open_points: Texts | None = optional("What is known to be missing.")
    unbraced: Position | None = optional("Distance between lateral restraints.")
    hung_loads: bool | None = optional("Loads act below the top.")
    torsion: Torsion | None = optional("Kind of torsion.")
    service: Service | None = optional("What a deflection calculation needs beyond the loads.")
    stated: NamedValues | None = optional("The submitter's own figures, to compare with ours.")


def _few_enough(value: Any) -> Any:
    if isinstance(value, list | tuple) and len(value) > limits.SPANS + 1:
        raise ValueError(f"a beam may have at most {limits.SPANS} spans")
    return value


class Beam(Model):
    id: Text = required("The beam's name, unique in the file.")
    code: Text | None = optional("Code and edition, such as aci318-19 or is456.")
    units: Units | None = optional("Units of bare numbers.")
    storey: Text | None = optional("Storey, to find the beam in a table of forces.")
    label: Text | None = optional("Label in a table of forces.")
    unique_name: Text | None = optional("Unique name in a table of forces.")
    notes: Text | None = optional("Free text.")
    section: Section = required("Size and shape of the section.")
    concrete: Annotated[Concrete, remembered()] = optional(
        "Strength or grade of the concrete.", _shared(Concrete)
    )
    steel: Annotated[Steel, remembered()] = optional(
        "Strength or grade of the bars.", _shared(Steel)
    )
    cover: Annotated[
        Cover, BeforeValidator(_all_round, json_schema_input_type=Cover | float | str), remembered()
    ] = optional("Clear cover to the outermost steel.", _shared(Cover))
    exposure: (
        Annotated[str, read_by(lambda v, s: word(read_text(v)), {"type": "string"}), remembered()]
        | None
    ) = optional("Exposure. Each code has its own words for it.", name="exposure")
    exposure_classes: Annotated[tuple[Text, ...], several(Text)] = optional(
        "Exposure classes, such as F1 or S2.", ()
    )
    fire: Annotated[float, measured("hours", 0.25, 4)] | None = optional(
        "Fire rating.", name="fire"
    )
    span: Span = optional("The span and its supports.", _shared(Span))
    supports: Annotated[tuple[SupportEntry, ...], BeforeValidator(_few_enough)] = optional(
        "The supports of several spans, from left to right.", ()
    )
    spans: Annotated[tuple[SpanEntry, ...], BeforeValidator(_few_enough)] = optional(
        "Several spans, from left to right, in place of span.", ()
    )
    bottom: Layers | None = optional("Bottom bars, from the face inwards.")
    top: Layers | None = optional("Top bars, from the face inwards.")
    bar_marks: Annotated[tuple[Marks, ...], several(Marks)] = optional(
        "What # and No. mean before a size: inch, metric (ASTM A615M) or mm.", ()
    )
    plus: Annotated[str, one_of("same_layer", "next_layer", "either")] | None = optional(
        "What + means between bars."
    )
    layer_gap: Annotated[float, measured("length", 0, 500)] | None = optional(
        "Clear gap between layers of bars."
    )
    stirrups: StirrupZones | None = optional(
        "Stirrups. The first entry that covers a point holds there."
    )
    bent_up: BentBars = optional("Bent-up bars. They count in shear only.", ())
    side_bars: SideFace | None = optional("Bars on each side face.")
    laps: Laps = optional("Lap splices.", ())
    anchorage: BeamAnchorage = optional(
        "How the bars end in a support that the beam does not run through.", _shared(BeamAnchorage)
    )
    forces: ForceRows = optional("Forces from an analysis, in place of loads.", ())
    loads: Loads = optional("Unfactored loads.", ())
    required_steel: RequiredRows = optional("The steel that an analysis asks for.", ())
    open_points: Texts = optional("What is known to be missing. It keeps the beam incomplete.", ())
    assumptions: Texts = optional("What was assumed in writing this beam, for the report.", ())
    self_weight: bool | None = optional(
        "Self-weight is added to the dead load, unless this is false."
    )
    redistribution: Annotated[float, measured("percent", -30, 30)] | None = optional(
        "Change of moment by redistribution. It is that at the supports, and negative for a fall.",
        name="redistribution",
    )
    torsion: Torsion | None = optional("Kind of torsion.", name="torsion")
    minor: bool = optional("A minor member, such as a lintel.", False, name="minor")
    integrity: Annotated[str, one_of("perimeter", "interior")] | None = optional(
        "The beam's part in structural integrity."
    )
    seismic: Seismic = optional("The seismic frame that the beam is part of.", _shared(Seismic))
    service: Service = optional(
        "What a deflection calculation needs beyond the loads.", _shared(Service)
    )
    options: Options = optional("Choices that the code leaves to the engineer.", _shared(Options))
    inputs: NamedValues | None = optional("Inputs that the code's ruleset declares for itself.")
    stated: NamedValues | None = optional("The submitter's own figures, to compare with ours.")
    waivers: Annotated[tuple[Waiver, ...], several(Waiver)] = optional(
        "Failures that someone with authority has accepted.", ()
    )


class Project(Model):
    name: Text | None = optional("Name of the project.")
    number: Text | None = optional("Number of the project.")
    designer: Text | None = optional("Who designed the beams.")
    reviewer: Text | None = optional("Who reviews them.")

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, data: Any) -> Any:
        return {"name": data} if isinstance(data, str) else data


class Heading(Model):
    """The keys of a design file that are not its beams."""

    schema_: str | None = optional("Where an editor finds the schema.", alias="$schema")
    format: Literal[1, "1"] = optional("Version of the file format.", 1)
    code: Text | None = optional("Code and edition, such as aci318-19 or is456.")
    units: Units | None = optional("Units of bare numbers.")
    project: Project | None = optional("Particulars for the audit report.")
    waivers: tuple[Waiver, ...] = optional("Failures that someone with authority has accepted.", ())

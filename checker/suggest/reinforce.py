"""Reinforcement for a whole beam; failing that, a larger section."""

import contextlib
from collections.abc import Iterator

from checker.checking.programs import Plan
from checker.checking.worst_cases import Finding, main_cases
from checker.design.bars import bars_text
from checker.design.model import Beam
from checker.design.reinforcement import Layer
from checker.design.sizes import Bar
from checker.layout.bars import SIDES
from checker.rules.ruleset import Rule
from checker.suggest.bars import with_bars, with_side_bars
from checker.suggest.stirrups import stirrups_of, with_stirrups
from checker.suggest.stock import Stock, layer_of
from checker.suggest.trial import Breach, Exhausted, RuleTest, Trial, first_that
from checker.suggest.variants import changed, everywhere, in_span, span_designs

ATTEMPTS = 2500
_REINFORCEMENT = ("bars", "compression_bars", "stirrups", "side_bars", *SIDES)


def _with_close_stirrups(design: Beam, stock: Stock, bar: Bar) -> Beam:
    return everywhere(design, "stirrups", (stirrups_of(bar, 4, stock.size(75, 3), stock),))


def _on_both_faces(design: Beam, layers: tuple[Layer, ...]) -> Beam:
    return everywhere(everywhere(design, "bottom", layers), "top", layers)


def _probes(
    trial: Trial, design: Beam, stock: Stock, stirrup: Bar, rules: RuleTest = bool
) -> Iterator[list[Breach]]:
    """Yields the breaches of cages from the lightest to the heaviest."""
    design = _with_close_stirrups(design, stock, stirrup)
    choices = stock.arrangements(design, stirrup.db)
    flat = [choice for choice in choices if len(choice.layers) == 1]
    picks = [*flat[:: max(1, len(flat) // 4)], *flat[-1:], *choices[:: max(1, len(choices) // 4)]]
    for choice in picks:
        if (breaches := trial.breaches(_on_both_faces(design, choice.layers), rules)) is not None:
            yield breaches


def unknown_forces(trial: Trial, design: Beam, stock: Stock) -> list[Finding]:
    """A strength rule that lacks an input whatever the bars. To choose any would be a guess."""
    layers = (layer_of(bars_text(2, stock.bars[0]), stock.system),)
    cage = _with_close_stirrups(design, stock, stock.stirrups[0])
    trial.attempts_left = 1
    beams = trial.places(_on_both_faces(cage, layers)) or ()
    # Stirrups that are given can stay as they are when the shear is unknown.
    given = all(own.stirrups is not None for own in span_designs(design))
    fields = ("bars",) if given else ("bars", "stirrups")
    plan = Plan([rule for rule in trial.plan.running if rule.utilisation and rule.field in fields])
    found = [one for beam in beams for one in main_cases(beam, plan)]
    return [one for one in found if one.outcome.missing and one.outcome.reading is None][:1]


def obstacles(trial: Trial, design: Beam, stock: Stock) -> list[Breach]:
    """What fails in every cage; or else what fails in the best of them."""
    trial.attempts_left = ATTEMPTS
    probes = list(_probes(trial, design, stock, stock.stirrups[0])) or [
        trial.breaches(design) or []
    ]
    lasting = set.intersection(*({breach.rule for breach in breaches} for breaches in probes))
    best = min(
        probes,
        key=lambda breaches: (
            len({f.rule for f in breaches}),
            sum(f.outcome.rank for f in breaches),
        ),
    )
    worst = {
        f.rule: f
        for f in sorted(best, key=lambda f: f.outcome.rank)
        if not lasting or f.rule in lasting
    }
    return list(worst.values())[::-1]


def _hopeless(trial: Trial, design: Beam, stock: Stock, stirrup: Bar) -> bool:
    """Whether a rule about something other than the reinforcement fails in every cage."""
    lasting: set[Rule] | None = None
    for breaches in _probes(
        trial, design, stock, stirrup, lambda rule: rule.field not in _REINFORCEMENT
    ):
        lasting = {one.rule for one in breaches if lasting is None or one.rule in lasting}
        if not lasting:
            return False
    return True


def _barred(trial: Trial, design: Beam, stock: Stock, stirrup: Bar) -> Beam | None:
    """Returns it with bars and side bars that pass, inside close stirrups of this size."""
    if stirrup != stock.stirrups[0] and _hopeless(trial, design, stock, stirrup):
        return None
    found = with_bars(trial, _with_close_stirrups(design, stock, stirrup), stock, stirrup.db)
    return found and with_side_bars(trial, found, stock)


def _cages(trial: Trial, design: Beam, stock: Stock, sizes: list[Bar]) -> Iterator[Beam]:
    barred: dict[Bar, Beam | None] = {}
    # Comfortable spacings first, and those of the size that the design has before all others.
    for least in (stock.size(100, 4), stock.spacings[-1]):
        for bar in sizes:
            if bar not in barred:
                # The bars that served a smaller stirrup are likely to serve this one.
                barred[bar] = _barred(trial, [design, *barred.values()][-1] or design, stock, bar)
            if (found := barred[bar]) is None:
                break  # A larger stirrup only leaves the bars less room.
            if cage := _with_zones(trial, found, design, stock, bar, least):
                yield cage


def _with_zones(
    trial: Trial, cage: Beam, given: Beam, stock: Stock, bar: Bar, least: float
) -> Beam | None:
    """A span keeps the stirrups that it was given, if they pass."""
    for index, own in enumerate(span_designs(given)):
        kept = in_span(cage, index, "stirrups", own.stirrups)
        if own.stirrups and trial.clear(kept, spans=[index]):
            cage = kept
        elif zoned := with_stirrups(trial, cage, index, stock, bar, least):
            cage = zoned
        else:
            return None
    return changed(cage, "stirrups", given.stirrups) if given.spans else cage


def reinforced(
    trial: Trial, design: Beam, stock: Stock, stirrup: Bar | None = None, attempts: int = ATTEMPTS
) -> Beam | None:
    """The design with reinforcement that passes, keeping what has no breach."""
    spans = span_designs(design)
    trial.attempts_left = attempts + (len(spans) - 1) * attempts // 4
    kept = stirrup or max((e.bar for own in spans for e in own.stirrups or ()), default=None)
    if kept and stock.stirrup_names and not stirrup and kept not in stock.stirrups:
        kept = None
    larger = [bar for bar in stock.stirrups if not kept or bar.db > kept.db]
    with contextlib.suppress(Exhausted):
        if _hopeless(trial, design, stock, stock.stirrups[0]):
            return None
        variants = [design]
        if design.anchorage.hook is None and any(own.span.support_width for own in spans):
            variants.append(changed(design, "anchorage.hook", "90"))
        for variant in variants:
            for sizes in ([kept], larger) if kept else (larger,):
                for cage in _cages(trial, variant, stock, sizes):
                    if trial.clear(cage):
                        return cage
    return None


def deepened(design: Beam, extra: float) -> Beam:
    for key in ("h", "d"):
        if depth := getattr(design.section, key):
            design = changed(design, f"section.{key}", depth + extra)
        for index, span in enumerate(design.spans):
            if span.section and (depth := getattr(span.section, key)):
                section = span.section.model_copy(update={key: depth + extra})
                design = in_span(design, index, "section", section)
    return design


def resized(
    trial: Trial, design: Beam, stock: Stock, stirrup: Bar | None = None, attempts: int = ATTEMPTS
) -> Beam | None:
    """The shallowest section that can be reinforced; a wider one only if no depth will do."""
    section, step = design.section, stock.size(25, 1)
    depth = max(own.section.h or own.section.d or 0.0 for own in span_designs(design))
    found: dict[float, Beam | None] = {}
    for widening in (0, 2, 4, 8):
        wider = changed(design, "section.b", section.b + widening * step)
        if section.bf and wider.section.b > section.bf:
            break

        def works(extra: float, base: Beam = wider) -> bool:
            found[extra] = reinforced(trial, deepened(base, extra), stock, stirrup, attempts)
            return found[extra] is not None

        # Depths grow in strides, since one far too great brings rules of its own.
        extras = [n * step - depth % step for n in range(1, int(1.5 * depth / step) + 1)]
        if widening:
            extras.insert(0, 0.0)
        start = 0
        for end in dict.fromkeys(min(n, len(extras)) for n in (2, 6, 14, 30, len(extras))):
            if (index := start + first_that(works, extras[start:end])) < end:
                return found[extras[index]]
            start = end
    return None

"""The keys that a beam states, and that neither a rule that applies nor its analysis reads."""

from collections.abc import Callable, Iterator, Sequence
from operator import attrgetter

from checker.analysis.loaded import LoadedSpan
from checker.checking.bar_ends import passes_support
from checker.checking.places.core import BeamPlace
from checker.checking.programs import Plan
from checker.checking.worst_cases import fast_pass
from checker.design.anchorage import Anchorage
from checker.design.model import Beam
from checker.design.problems import KeyPath

# Keys that only rules read, each with the names through which they do.
_BY_RULES = {
    "concrete.lambda_": ("lam",),
    "concrete.Ec": ("Ec",),
    "steel.coating": ("coating",),
    "fire": ("has_fire_rating", "fire"),
    "span.unbraced": ("unbraced",),
    "span.monolithic": ("joint",),
    "torsion": ("torsion",),
    "minor": ("minor",),
    "integrity": ("integrity",),
    "seismic.Vg": ("Vg_left",),
    "seismic.column_breadth": ("column_breadth",),
    "service.partitions": ("partitions",),
    "service.roof": ("roof",),
    "service.sustained_live": ("sustained_live",),
    "service.loaded_at_days": ("loaded_at_days",),
    "options.vc": ("vc",),
    "options.displaced_concrete": ("displaced_concrete",),
    "options.crack_width": ("crack_width_requested",),
}
_OF_ANCHORAGE = {
    "hook": "hook",
    "embedment": "embedment",
    "tail": "tail",
    "confined": "confined",
    "ties": "hook_ties",
}


def _loaded(span: BeamPlace) -> bool:
    return bool(span.design.loads)


# Keys that the analysis or the layout reads, each with when it does.
_BY_STAGES: dict[str, Callable[[BeamPlace], bool]] = {
    "self_weight": _loaded,
    "span.end": lambda span: span.design.span.support != "cantilever",
    "span.monolithic": lambda span: _loaded(span) and span.design.span.support != "simple",
    "options.analysis": lambda span: (
        isinstance(span.forces, LoadedSpan) and len(span.forces.beam.frame.spans) > 1
    ),
    "anchorage.tip": lambda span: len(span.layout.span.faces) == 1,
    "layer_gap": lambda span: any(
        bars.gaps for own in span.layout.bar_sets.values() for bars in own
    ),
}
_OPTIONAL = list(_BY_RULES | _BY_STAGES)
_stated = attrgetter(*_OPTIONAL)
_UNSTATED = _stated(Beam.model_construct())


def unread_keys(design: Beam, spans: Sequence[BeamPlace], plan: Plan) -> list[KeyPath]:
    """Returns their paths. The plan must hold every rule."""
    values = _stated(design)
    if values == _UNSTATED and not design.anchorage.model_fields_set and not design.spans:
        return []
    pairs = zip(_OPTIONAL, values, _UNSTATED, strict=True)
    stated = [key for key, value, default in pairs if value is not default]
    anchorages = list(_anchorages(design))

    def read(*names: str) -> bool:
        rules = [rule for rule in plan.running if not rule.depends_on.isdisjoint(names)]
        return any(fast_pass(span, rule) for rule in rules for span in spans)

    unread: list[KeyPath] = [
        tuple(key.removesuffix("_").split("."))
        for key in stated
        if not (key in _BY_STAGES and any(map(_BY_STAGES[key], spans)))
        if not read(*_BY_RULES.get(key, ()))
    ]
    unread += [path for path in anchorages if not read(_OF_ANCHORAGE[str(path[-1])])]
    return [*unread, *_where_no_bars_end(design, spans)]


def _anchorages(design: Beam) -> Iterator[KeyPath]:
    """Yields the path of each key that says how bars end in a support."""

    def within(part: Anchorage | None, path: KeyPath) -> Iterator[KeyPath]:
        for key in sorted(part.model_fields_set - {"tip"}) if part else ():
            value = getattr(part, key)
            if isinstance(value, Anchorage):
                yield from within(value, (*path, key))
            elif value is not None:
                yield *path, key

    yield from within(design.anchorage, ("anchorage",))
    for index, support in enumerate(design.supports):
        if support.type != "free":
            yield from within(support.anchorage, ("supports", index, "anchorage"))


def _where_no_bars_end(design: Beam, spans: Sequence[BeamPlace]) -> Iterator[KeyPath]:
    for index in range(1, len(spans)):
        beside = (spans[index - 1], spans[index - 1].layout.clear), (spans[index], 0.0)
        ending = any(
            x in run[:2] or not passes_support(span, side, x)
            for span, x in beside
            for side, runs in span.layout.runs.items()
            for run in runs
        )
        if design.supports[index].anchorage and not ending:
            yield "supports", index, "anchorage"

"""Evaluation stops at the first missing input. This finds the others, to ask for all at once."""

import ast
from functools import lru_cache

from checker.checking.places.core import Place
from checker.rules.expression import called
from checker.rules.ruleset import Comparison, Formula, Quantity
from checker.rules.vocabulary import Undecided

# Calls whose arguments are not values at this place.
_OPAQUE = ("given", "at", "largest", "smallest", "root")

Keys = tuple[str, ...]


def all_missing(comparison: Comparison, place: Place) -> tuple[str, ...]:
    """Returns each key that the comparison lacks here, on the branches that it would take."""
    found = _in_tree(comparison.value.tree, place)
    return found + _in_formula(comparison.limit, place) if comparison.limit else found


def _attempt(subject: str | ast.expr, place: Place) -> tuple[object, Keys]:
    """Returns its value; or None, and the first keys that it lacks."""
    try:
        return place.beam.program.values[subject](place), ()
    except Undecided as gap:
        return None, gap.missing


def _in_formula(body: Formula, place: Place) -> Keys:
    found: Keys = ()
    for option in body.options:
        applies, missing = _attempt(option.when.tree, place) if option.when else (True, ())
        found += missing + _in_tree(option.value.tree, place) if applies else missing
        if body.mode == "cases" and applies is not False:
            break
    return found


def _in_name(name: str, place: Place) -> Keys:
    """Many rules, at many rows, lack the same for the same reason. So it is sought once."""
    program = place.beam.program
    named = program.named.get(name)
    if named is None:
        return ()
    owner = place if named.place_kind == place.KIND else getattr(place, named.place_kind)
    known = place.beam.lacks
    if (name, owner) not in known:
        value, found = _attempt(name, owner)
        if value is None and isinstance(named, Quantity):
            found = tuple(dict.fromkeys(found + _in_formula(named.formula, owner)))
        known[name, owner] = found
    return known[name, owner]


def _in_tree(tree: ast.expr, place: Place) -> Keys:
    found: Keys = ()
    for part in _parts(tree):
        if isinstance(part, ast.Name):
            found += _in_name(part.id, place)
        elif isinstance(part, ast.IfExp):
            test, missing = _attempt(part.test, place)
            found += (
                missing if test is None else _in_tree(part.body if test else part.orelse, place)
            )
        else:
            found += _attempt(part, place)[1]
    return found


@lru_cache(maxsize=20_000)
def _parts(node: ast.AST) -> list[ast.expr]:
    """Returns the names that are always read, and the parts that choose what else is."""
    opaque = isinstance(node, ast.Call) and called(node) in _OPAQUE
    if isinstance(node, ast.expr) and (
        opaque or isinstance(node, ast.Name | ast.IfExp | ast.BoolOp)
    ):
        return [node]
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [part for child in children for part in _parts(child)]

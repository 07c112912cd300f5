"""Changes each number and comparison in rulesets/, one at a time, and runs the worked cases.

usage: python scripts/mutate.py [--jobs N] [--cases PREFIX] [FILE_PREFIX ...]

A number grows by a tenth (zero becomes one). A comparison becomes its opposite, and at_most and
at_least change places. Changes that no case notices are listed. Nothing is written to disk.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from all_cases import all_cases

from checker.checking import programs
from checker.commands.cases import Case, expected_keys, mismatches
from checker.rules import inheritance, program, schema
from checker.rules.catalog import FOLDER, find_edition
from checker.rules.written import Written, located, read_document, written
from checker.run.settings import Settings

# The share of changes that the cases must notice, and the folders that have their own.
TARGET = 0.98
TARGET_OF = {"en1992": 0.95}
SECTIONS = ("tables", "quantities", "rules", "loads")
PROSE = {"title", "clause", "caveat", "assumes", "explanation", "reason", "missing", "field"}
PROSE |= {"unit", "values", "of", "per", "needs", "reversible", "confirm", "within"}
OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}
SENSES = {"at_most": "at_least", "at_least": "at_most"}
TOKEN = re.compile(r"'[^']*'|[A-Za-z_]\w*|(\d+\.?\d*)|([<>]=?|[=!]=)")

Trail = tuple[Any, ...]


class Mutant(NamedTuple):
    file: str
    line: int
    trail: Trail
    is_key: bool
    text: str
    change: str


def changes(text: str) -> Iterator[tuple[str, str]]:
    for match in TOKEN.finditer(text):
        if match[1] or match[2]:
            new = OPPOSITE[match[2]] if match[2] else f"{float(match[1]) * 1.1 or 1:.6g}"
            before, after = text[: match.start()], text[match.end() :]
            yield before + new + after, f"{before[-30:]}[{match[0]} -> {new}]{after[:30]}"


def mutants(file: str, data: Any, trail: Trail) -> Iterator[Mutant]:
    if isinstance(data, Written):
        for text, change in changes(data):
            yield Mutant(file, data.line or 0, trail, False, text, change)
    elif isinstance(data, list):
        for index, item in enumerate(data):
            yield from mutants(file, item, (*trail, index))
    elif isinstance(data, dict):
        conditions = trail[-1] in ("when", "doubt")
        for key, value in data.items():
            here = (*trail, str(key))
            if key in SENSES and value is not None:
                yield Mutant(file, key.line, here, True, SENSES[key], f"[{key} -> {SENSES[key]}]")
            if value is not None and (conditions or (trail[0] == "tables" and len(trail) == 3)):
                for text, change in changes(key):
                    yield Mutant(file, key.line, here, True, text, change)
            if not conditions and not (key in PROSE and (len(trail) > 1 or trail[0] == "loads")):
                yield from mutants(file, value, here)


def mutated(data: Any, mutant: Mutant, trail: Trail) -> Any:
    if not trail:
        return written(mutant.text, data.file, data.line)
    step = trail[0]
    if isinstance(data, list):
        return [mutated(x, mutant, trail[1:]) if i == step else x for i, x in enumerate(data)]
    if mutant.is_key and len(trail) == 1:
        return {
            written(mutant.text, k.file, k.line) if k == step else k: v for k, v in data.items()
        }
    return {k: mutated(v, mutant, trail[1:]) if k == step else v for k, v in data.items()}


@cache
def original(file: str) -> Any:
    return located(read_document(file))


@cache
def reach(prefix: str) -> dict[tuple[str, str], dict[tuple[str, str], list[Case]]]:
    """For each (file, entry), the cases that can depend on it, by (code, units)."""
    found: dict[tuple[str, str], dict[tuple[str, str], list[Case]]] = {}
    for case in all_cases(prefix):
        beam, expect = case.keys.beam, set(expected_keys(case.keys.expect))
        edition, implied = find_edition(beam["code"])
        key = edition.id, implied or beam["units"]
        compiled = programs.program_for(*key)
        ruleset = compiled.ruleset
        rules = [r for r in ruleset.rules if r in expect or expect & {"verdict", "governing"}]
        shown = [name for rule in rules for name in ruleset.rules[rule].values.values()]
        asked = [
            "ld",
            "ld_hooked",
            "ldc",
            "hook_credit",
            "shift",
            "shear_reach",
            "shear_clear",
            "bent_share",
            "unit_weight",
        ]
        loaded = "loads" in beam or "spans" in beam
        if loaded:
            asked += [
                *compiled.vocabulary.asked,
                *ruleset.coefficients.conditions.values(),
                *ruleset.loads.switches,
                *(name for _, name in ruleset.loads.named_factors),
            ]
        names = {*rules, "loads"} if loaded else {*rules}
        named = {**ruleset.rules, **ruleset.quantities}
        names = names.union(*(named[n].depends_on for n in (*rules, *shown, *asked) if n in named))
        for one in inheritance.files_of(edition.id):
            for name in names:
                if name == "loads" or any(
                    name in (getattr(one.keys, s) or ()) for s in SECTIONS[:3]
                ):
                    found.setdefault((one.file, name), {}).setdefault(key, []).append(case)
    return found


@cache
def unchanged(file: str) -> inheritance.RulesFile:
    return inheritance.read_file(file)


def install(mutant: Mutant | None) -> None:
    def read(path: Path) -> inheritance.RulesFile:
        file = str(path.resolve())
        if mutant is None or mutant.file != file:
            return unchanged(file)
        data = mutated(original(file), mutant, mutant.trail)
        return inheritance.RulesFile(file, "", schema.RulesetFile.model_validate(data))

    inheritance.read_built_in = read  # type: ignore[assignment]
    for cached in (inheritance.published, programs.program_for, programs.plan_for):
        cached.cache_clear()


@cache
def prepare() -> None:
    # Nearly every expression is the same in every mutant.
    program.compile = cache(compile)  # type: ignore[attr-defined]


def noticed(prefix: str, mutant: Mutant) -> bool:
    prepare()
    entry = "loads" if mutant.trail[0] == "loads" else mutant.trail[1]
    install(None)
    groups = reach(prefix).get((mutant.file, entry), {})
    skipped = {"si": "US", "us": "SI"}
    idle = {skipped[step] for step in mutant.trail if step in skipped}
    install(mutant)
    for (_, system), cases in sorted(groups.items(), key=lambda group: -len(group[1])):
        if system in idle:
            continue
        for case in sorted(cases, key=lambda case: "verdict" in case.keys.expect):
            if mismatches(case, Settings()):
                return True
    return False


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--cases", default="", help="only oracle modules that start with this")
    parser.add_argument("files", nargs="*", help="such as is456/ or aci318/shear.yaml")
    args = parser.parse_args()
    if failing := [c.keys.name for c in all_cases(args.cases) if mismatches(c, Settings())]:
        sys.exit(f"these cases fail without any change: {', '.join(failing[:20])}")
    every = [
        mutant
        for path in sorted(FOLDER.resolve().rglob("*.yaml"))
        if path.relative_to(FOLDER.resolve()).as_posix().startswith(tuple(args.files) or "")
        if not path.name.endswith(".cases.yaml")
        for section in SECTIONS
        for mutant in mutants(str(path), original(str(path)).get(section), (section,))
    ]
    caught: dict[str, list[bool]] = {}
    with ProcessPoolExecutor(args.jobs) as pool:
        results = pool.map(partial(noticed, args.cases), every, chunksize=20)
        for mutant, seen in zip(every, results, strict=True):
            file = Path(mutant.file).relative_to(FOLDER.resolve())
            caught.setdefault(file.parts[0] if file.parts[0] in TARGET_OF else "", []).append(seen)
            if not seen:
                place = f"{file.as_posix()}:{mutant.line}"
                print(f"{place}: {mutant.trail[1]}: {mutant.change}", flush=True)
    missed = False
    for folder, seens in caught.items():
        share = sum(seens) / len(seens)
        print(f"{folder or 'other rules'}: {sum(seens)} of {len(seens)} noticed ({share:.1%})")
        missed |= share < TARGET_OF.get(folder, TARGET)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())

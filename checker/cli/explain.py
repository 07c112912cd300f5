"""`beamcheck explain`."""

from dataclasses import replace
from typing import Any

import click

from checker.cli import console, options
from checker.design.problems import InputError, refusal, suggestion
from checker.explain.lookup import Subject, subjects
from checker.report.account import account
from checker.report.working_text import working_lines
from checker.rules.program import Program
from checker.rules.ruleset import LoadRules, Rule
from checker.rules.tables import Table
from checker.run.beams import check_entry, program_of
from checker.run.flags import settings_of
from checker.run.runner import entries_of
from checker.run.settings import Settings


def _rules(program: Program, name: str) -> list[Rule]:
    """Returns the rules that it names; for a quantity or a table, those that use it."""
    found = subjects(program, name)
    used = {one.name for one in found if not isinstance(one, Rule | LoadRules)}
    named = [one for one in found if isinstance(one, Rule)]
    return named or [rule for rule in program.ruleset.rules.values() if used & rule.depends_on]


def _python(program: Program, subject: Subject) -> str:
    if isinstance(subject, Table | LoadRules):
        return "# This is a table, which is read and not compiled.\n"
    return program.source(subject if isinstance(subject, Rule) else subject.name)


def _working(rule: str, file: str, beam: str | None, settings: Settings) -> None:
    entries, inputs = entries_of([file], settings)
    if inputs.errors:
        raise InputError(*inputs.errors)
    chosen = [entry for entry in entries if beam in (None, entry.id)]
    chosen = chosen or [entry for entry in entries if entry.id == (beam or "").rpartition("/")[0]]
    if len(chosen) != 1:
        ids = [entry.id for entry in entries]
        hint = suggestion(beam or "", ids, list_all=len(ids) <= 30)
        raise refusal(f"name one beam of the file with --beam{hint}", file)
    program = program_of(chosen[0], settings)
    everything = replace(settings, selection=Settings().selection, working="alone")
    results, problems, _ = check_entry(chosen[0], everything)
    if problems:
        raise InputError(*problems)
    spans = [result for result in results if beam in (None, result.id, result.member)]
    if not spans:
        raise refusal(f"there is no such span{suggestion(beam, [one.id for one in results])}", file)
    for result in spans:
        checks = [check for check in result.checks if rule in (check.rule, check.clause)]
        checks = checks or [result.check(one.id) for one in _rules(program, rule)]
        for check in [check for check in checks if check.status != "not_applicable"] or checks:
            console.say(working_lines(result, check, program.ruleset.name, console.terminal()))


@click.command("explain")
@click.argument("rule")
@click.argument("file", required=False)
@click.option("--beam", metavar="ID", help="The beam or span of FILE whose working to show.")
@click.option("--all", "in_full", is_flag=True, help="Show every quantity behind it.")
@click.option("--python", is_flag=True, help="Show the Python that it is compiled to.")
@options.units_option
@options.design_options
def command(rule: str, file: str | None, beam: str | None, units: str | None, **flags: Any) -> None:
    """Show formulas (RULE --code CODE), or their working (RULE FILE --beam ID).

    RULE is a rule's id, a clause number or a quantity: shear.strength, 26.2.1 or Vc.
    """
    settings = settings_of(flags, options.config_of(flags))
    if file:
        _working(rule, file, beam, settings)
    elif code := settings.code or (settings.overlays[0].code if settings.overlays else None):
        program = options.program_named(code, units, settings.overlays)
        found = subjects(program, rule)
        if flags["python"]:
            console.say("\n".join(_python(program, subject) for subject in found))
        else:
            console.say(account(program, found, console.terminal(), flags["in_full"]))
    else:
        raise click.UsageError("give --code CODE, or a design file")

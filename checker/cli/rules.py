"""`beamcheck rules`."""

from typing import Any

import click

from checker.cli import console, options
from checker.report.rulebook import listing
from checker.rules.catalog import editions
from checker.run.flags import settings_of


@click.command("rules")
@click.argument("code", required=False)
@options.units_option
@options.ruleset_options
def command(code: str | None, units: str | None, **flags: Any) -> None:
    """List the codes; or the rules of one, and the clauses that it does not decide."""
    out = console.terminal()
    overlays = settings_of(flags, options.config_of(flags)).overlays
    if code := code or (overlays[0].code if flags["rulesets"] else None):
        console.say(listing(options.program_named(code, units, overlays), out))
        return
    for edition in editions().values():
        ruleset = options.program_named(edition.id, None, ()).ruleset
        names = ", ".join(map(edition.name, edition.systems))
        console.say(
            [out.wrap(f"{edition.id:<14} {names}: {len(ruleset.rules)} rules", 0, 15, "strong")]
        )
        console.say([out.wrap(ruleset.checked_against, 15)])
    console.say(["", "`beamcheck rules CODE` lists the rules of one, and what it does not decide."])

"""The command line: the only place that prints or exits."""

import contextlib
import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from checker.cli import progress
from checker.design.problems import InputError, Problem
from checker.faults import TRACEBACK, own_fault, wants_traceback
from checker.version import __version__

# Listed here so that --help imports none of them.
COMMANDS = {
    "check": "Check designs, and report each clause.",
    "serve": "Open beamcheck as a page in the browser.",
    "suggest": "Write a design with reinforcement that passes.",
    "inspect": "Show how a table is understood, and propose a mapping.",
    "convert": "Write a table, a workbook or STAAD's output as a design file.",
    "explain": "Show a rule, a clause or a quantity, or its working for one beam.",
    "rules": "List the codes, or the rules of one.",
    "diff": "Say what a resubmission mended and broke.",
    "verify": "Say whether a JSON report still matches its files.",
    "test": "Run worked cases against the rulesets.",
    "validate": "Find errors in designs and rulesets without checking beams.",
    "init": "Write a starter design or schedule.",
    "schema": "Print a JSON Schema.",
}
INVALID, INTERRUPTED, PIPE_CLOSED = 2, 130, 141


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"checker.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def main(self, *args: Any, **keys: Any) -> Any:
        # Neither a search for plugins nor a collection while modules load earns its start-up time.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "true")
        os.environ.setdefault("BEAMCHECK_CACHE", _cache_folder())
        gc.set_threshold(200_000)
        try:
            # On Windows click would take `--combination ULS*` for files. We expand paths ourselves.
            return super().main(*args, windows_expand_args=False, **keys)
        finally:
            gc.freeze()  # nor one as the process ends

    def invoke(self, ctx: click.Context) -> None:
        # Click would end all but the first with status 1, which here means that a beam fails.
        try:
            with progress.shown():
                super().invoke(ctx)
        except InputError as error:
            from checker.cli.console import complain

            complain(error.problems)
            ctx.exit(INVALID)
        except KeyboardInterrupt:
            click.echo("interrupted", err=True)
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            with contextlib.suppress(OSError, ValueError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(PIPE_CLOSED)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            _report_own_fault(error)
            ctx.exit(INVALID)


def _cache_folder() -> str:
    home = os.path.expanduser("~/Library/Caches" if sys.platform == "darwin" else "~/.cache")
    base = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME") or home
    return os.path.join(base, "beamcheck") if os.path.isabs(base) else ""


def _report_own_fault(error: Exception) -> None:
    if wants_traceback():
        import traceback

        traceback.print_exception(error)
    else:
        from checker.cli.console import complain

        complain([Problem(None, None, None, own_fault(error, "running this command"))])


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="beamcheck", message="%(prog)s %(version)s")
@click.option("--traceback", is_flag=True, help="At a fault in beamcheck, stop and show where.")
@click.pass_context
def main(ctx: click.Context, traceback: bool) -> None:
    """Check reinforced concrete beams against a design code, clause by clause."""
    if traceback and not wants_traceback():
        # In the environment, so that worker processes see it too.
        os.environ[TRACEBACK] = "1"
        ctx.call_on_close(lambda: os.environ.pop(TRACEBACK, None))

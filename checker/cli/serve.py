"""`beamcheck serve`."""

import contextlib
import threading
import webbrowser

import click

from checker.cli import console, progress
from checker.design.problems import refusal
from checker.web.server import Server

# A browser keeps its saved work for each port, so the same one is tried every time.
USUAL_PORT = 8318


def _listening(port: int | None) -> Server:
    try:
        return Server(USUAL_PORT if port is None else port)
    except OSError as error:
        if port is not None:
            raise refusal(f"cannot listen on {port}: {error.strerror}", field="--port") from None
    console.say([f"Port {USUAL_PORT} is taken. Work that was saved there shows only there."])
    return _listening(0)


@click.command("serve")
@click.option(
    "--port", type=click.IntRange(0, 65535), help=f"{USUAL_PORT} unless given; 0 for any free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(port: int | None, no_browser: bool) -> None:
    """Open beamcheck as a page in the browser. Only this machine can reach it."""
    with _listening(port) as server, progress.hidden(), contextlib.suppress(KeyboardInterrupt):
        console.say([f"beamcheck is at {server.url}  (Ctrl-C stops it)"])
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.serve_forever()

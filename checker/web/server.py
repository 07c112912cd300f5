"""Serves the page and `checker.api.answer` to a browser on this machine, and to no other."""

import contextlib
import os
import threading
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from pathlib import PurePosixPath
from socketserver import TCPServer

from checker.api import answer

LOOPBACK = "127.0.0.1"
MOST_BYTES = 64_000_000

_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
}
# The page states the rest of its policy itself, since a static site sends no headers of ours.
_HEADERS = {
    "Content-Security-Policy": "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _page() -> dict[str, tuple[str, bytes]]:
    """Returns the type and the content of each path. No other is ever opened."""
    found = {
        f"/{file.name}": (kind, file.read_bytes())
        for file in (files("checker.web") / "page").iterdir()
        if (kind := _TYPES.get(PurePosixPath(file.name).suffix))
    }
    return found | {"/": found["/index.html"]}


class Server(ThreadingHTTPServer):
    # On Windows, reuse would let a second program take the same port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, port: int) -> None:
        """Raises `OSError` if the port is taken. With 0, the system picks one."""
        super().__init__((LOOPBACK, port), _Handler)
        self.page = _page()
        self.engine = threading.Lock()  # Its caches are made for one thread.
        own = self.server_address[1]
        self.url = f"http://{LOOPBACK}:{own}/"
        self.hosts = {name + (f":{own}" if own != 80 else "") for name in (LOOPBACK, "localhost")}

    def server_bind(self) -> None:
        TCPServer.server_bind(self)  # without asking DNS for this machine's name


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 30
    server_version, sys_version = "beamcheck", ""

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # A browser may stop waiting.
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Keeps the terminal quiet."""

    def _send(self, status: HTTPStatus, body: bytes, kind: str = "text/plain") -> None:
        self.send_response(status)
        for name, value in (_HEADERS | {"Content-Type": kind, "Content-Length": len(body)}).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def _is_ours(self) -> bool:
        """Another site's name for this address, or its script, must not reach the engine."""
        hosts, origins = self.headers.get_all("Host", []), self.headers.get_all("Origin", [])
        if (
            len(hosts) == 1
            and hosts[0] in self.server.hosts
            and origins in ([], [f"http://{hosts[0]}"])
        ):
            return True
        self._send(HTTPStatus.FORBIDDEN, b"Only the page on this machine may ask.")
        return False

    def do_GET(self) -> None:
        if self._is_ours():
            if found := self.server.page.get(self.path.partition("?")[0]):
                self._send(HTTPStatus.OK, found[1], found[0])
            else:
                self._send(HTTPStatus.NOT_FOUND, b"There is no such page.")

    def do_POST(self) -> None:
        if not self._is_ours():
            return
        length = self.headers.get("Content-Length", "")
        if self.path != "/api":
            self._send(HTTPStatus.NOT_FOUND, b"Requests go to /api.")
        elif self.headers.get_content_type() != "application/json":
            self._send(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, b"Send application/json.")
        elif not (length.isascii() and length.isdigit()):
            self._send(HTTPStatus.LENGTH_REQUIRED, b"Send Content-Length.")
        elif len(length) > 12 or int(length) > MOST_BYTES:
            limit = f"A request may hold {MOST_BYTES / 1e6:g} MB."
            self._send(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, limit.encode())
        else:
            request = self.rfile.read(int(length))
            with self.server.engine:
                found = answer(request)
            self._send(HTTPStatus.OK, found.encode(), "application/json")

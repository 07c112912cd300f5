"""What `beamcheck serve` answers, and what it refuses."""

import json
import re
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from helpers import cli

from checker.web.server import MOST_BYTES

JSON = {"Content-Type": "application/json"}
ABOUT = '{"action": "about"}'


def sent(url, method, path, body=None, headers=None):
    connection = HTTPConnection(urlsplit(url).netloc, timeout=30)
    try:
        connection.request(method, path, body, headers or {})
        response = connection.getresponse()
        return response.status, response.read()
    finally:
        connection.close()


def test_it_listens_on_loopback_and_answers_its_own_page(server):
    assert server.socket.getsockname()[0] == "127.0.0.1"
    assert b"Content-Security-Policy" in sent(server.url, "GET", "/")[1]
    status, body = sent(server.url, "POST", "/api", ABOUT, JSON | {"Origin": server.url[:-1]})
    assert status == 200 and json.loads(body)["ok"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "other.example:{port}"},
        {"Host": "127.0.0.1.other.example:{port}"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    headers = {key: text.format(port=server.server_address[1]) for key, text in headers.items()}
    assert sent(server.url, "GET", "/", None, headers)[0] == 403
    assert sent(server.url, "POST", "/api", None, JSON | headers)[0] == 403


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        (JSON | {"Content-Length": str(MOST_BYTES + 1)}, 413),
        (JSON | {"Content-Length": "-1"}, 411),
        ({"Content-Type": "text/plain"}, 415),
    ],
)
def test_a_request_must_be_json_of_a_stated_and_limited_size(server, headers, status):
    assert sent(server.url, "POST", "/api", None, headers)[0] == status


@pytest.mark.parametrize("path", ["/../server.py", "/%2e%2e/server.py", "/types.d.ts", "/api"])
def test_only_the_page_is_served(server, path):
    assert sent(server.url, "GET", path)[0] == 404


def test_a_port_that_is_taken_is_a_clear_error(server):
    run = cli("serve", "--port", str(server.server_address[1]), "--no-browser")
    assert run.exit_code == 2 and "cannot listen on" in run.output


def test_the_command_prints_its_address_and_serves_it():
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://\S+", process.stdout.readline())[0]
            assert sent(url, "GET", "/main.js")[0] == 200
        finally:
            process.terminate()

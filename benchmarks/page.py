"""Measures the page in headless Chromium: the result of an edit, and the static site's start.

usage: python benchmarks/page.py
"""

import json
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright
from workloads import loaded_spans

ROOT = Path(__file__).resolve().parent.parent
EDITS, VISITS = 20, 3

# From the keystroke to the frame that shows its result, in ms.
EDIT = """async (depth) => {
  const [field, pane] = ["form-section.h", "results"].map((id) => document.getElementById(id));
  const start = performance.now();
  field.value = depth;
  field.dispatchEvent(new Event("input"));
  await new Promise((done) => {
    const watch = new MutationObserver(() => pane.ariaBusy === "false" && done(watch.disconnect()));
    watch.observe(pane, { attributes: true });
  });
  await Promise.all([...pane.querySelectorAll("img")].map((picture) => picture.decode()));
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


def say(name: str, seconds: list[float]) -> None:
    print(
        f"{name:<40} {statistics.median(seconds):6.2f} s ({min(seconds):.2f} to {max(seconds):.2f})"
    )


def edits(page: Page, name: str) -> None:
    page.get_by_role("button", name="aci318-continuous").click()
    page.wait_for_selector('#results[aria-busy="false"]')
    times = [page.evaluate(EDIT, str(24 + n / 10)) / 1000 for n in range(EDITS)]
    page.wait_for_selector("#beam:not([inert]) img")  # An error would have been quick.
    say(f"{name}: an edit of three spans", times)


def many_beams(page: Page, name: str) -> None:
    design = {"code": "aci318-19", "units": "SI", "beams": loaded_spans(1000)}
    file = {"name": "a.json", "mimeType": "application/json", "buffer": json.dumps(design).encode()}
    start = time.perf_counter()
    page.set_input_files("#files", file)
    page.wait_for_selector('#tally:text-matches("^1000 beams: (?!.*being)")', timeout=600_000)
    say(f"{name}: 1,000 spans opened and checked", [time.perf_counter() - start])


def served(browser: Browser) -> None:
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            page = browser.new_page()
            page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
            edits(page, "served")
            many_beams(page, "served")
        finally:
            server.terminate()


def static(browser: Browser, folder: str) -> None:
    subprocess.run([sys.executable, ROOT / "scripts/build_site.py", folder], check=True)
    host = ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder))
    threading.Thread(target=host.serve_forever, daemon=True).start()
    visits: dict[str, list[float]] = {"first": [], "next": []}
    for _ in range(VISITS):
        page = browser.new_page()  # with a store of its own
        for times in visits.values():
            start = time.perf_counter()
            page.goto(f"http://127.0.0.1:{host.server_address[1]}/")
            page.wait_for_selector("#start", timeout=120_000)
            times.append(time.perf_counter() - start)
    for name, times in visits.items():
        say(f"static: {name} visit", times)
    edits(page, "static")
    many_beams(page, "static")


if __name__ == "__main__":
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        served(chromium)
        static(chromium, scratch)

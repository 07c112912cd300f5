"""The page in headless Chromium, served and as a static site."""

import contextlib
import json
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from helpers import EXAMPLES, IS, ROOT, beam, checked, cli
from playwright.sync_api import expect

expect.set_options(timeout=60_000)

# 26.5.1.5 allows stirrups at 300 mm at most, so B2 fails by 400/300.
SCHEDULE = """\
Beam,Size,Concrete,Steel,Cover,Span,Support,Support width,Reo btm,Top,Links,Dead,Live
B1,300x550,M25,Fe500,30,5000,simple,450,4-16,2-12,10@200,10,6
B2,300x550,M25,Fe500,30,5000,simple,450,4-16,2-12,10@400,10,6
"""
HOSTILE = '<img src="x" onerror="alert(1)"></svg><script>alert(1)</script>'
DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@contextlib.contextmanager
def visiting(browser, url):
    """Yields the page, and then asserts that it was quiet and asked no other host."""
    context, complaints = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.on("console", lambda message: complaints.append(message.text))
    context.on("weberror", lambda error: complaints.append(str(error.error)))
    context.on("dialog", lambda dialog: (complaints.append("dialog"), dialog.dismiss()))
    own = (url, "data:", f"blob:{url[:16]}")
    context.on("request", lambda r: r.url.startswith(own) or complaints.append(r.url))
    page = context.new_page()
    page.set_default_timeout(60_000)
    page.goto(url)
    expect(page.locator("#start")).to_be_visible()
    yield page
    expect(page.locator("#trouble")).to_be_hidden()
    context.close()
    assert complaints == []


@pytest.fixture
def page(browser, server):
    with visiting(browser, server.url) as own:
        yield own


def drop(page, name, content):
    page.evaluate(DROP, [name, content if isinstance(content, str) else json.dumps(content)])


def field(page, name):
    return page.locator(f'[id="form-{name}"]')


def shows(page, words):
    expect(page.locator('#results[aria-busy="false"] #verdict')).to_contain_text(words)


def downloaded(page, label):
    page.click("#download")
    with page.expect_download() as download:
        page.locator("#downloads").get_by_text(label).click()
    download.value.save_as(download.value.suggested_filename)
    return Path(download.value.suggested_filename)


def from_a_failing_schedule_to_a_passing_design(page):
    drop(page, "floor.csv", SCHEDULE)
    expect(page.locator("tr.wanting")).to_contain_text("Reo btm")
    expect(page.locator("#import-open")).to_be_disabled()
    page.get_by_label("Meaning of Reo btm").select_option("bottom")
    page.select_option("#import-form-code", "is456")
    page.select_option("select#import-form-exposure", "moderate")
    page.click("#import-open")
    shows(page, "B2 ✕ fail 1.33")
    expect(page.locator("#tally")).to_have_text("2 beams: 1 fail, 1 pass")
    assert cli("check", downloaded(page, "Design")).exit_code == 1
    page.get_by_role("button", name="Apply: 10@300").click()
    shows(page, "B2 ✓ pass")
    assert cli("check", downloaded(page, "Design")).exit_code == 0
    assert "Stirrup spacing" in downloaded(page, "Audit report, HTML").read_text("utf-8")
    assert downloaded(page, "Comment sheet").read_bytes().startswith(b"PK")


def test_the_served_page_mends_a_schedule_and_keeps_its_mapping(page):
    from_a_failing_schedule_to_a_passing_design(page)
    page.click("#undo")
    shows(page, "B2 ✕ fail")
    drop(page, "next.csv", SCHEDULE)
    expect(page.get_by_label("Meaning of Reo btm")).to_have_value("bottom")
    with page.expect_download() as download:
        page.click("#import-save")
    download.value.save_as("beamcheck.toml")
    Path("next.csv").write_text(SCHEDULE, "utf-8")
    assert checked("next.csv", "--code", "is456")["beams"][1]["verdict"] == "fail"


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


def test_the_static_site_does_the_same_and_then_works_offline(browser):
    subprocess.run([sys.executable, ROOT / "scripts/build_site.py", "pages/beamcheck"], check=True)
    handler = partial(Quiet, directory=Path("pages").resolve())
    host = ThreadingHTTPServer(("127.0.0.1", 0), handler)
    threading.Thread(target=host.serve_forever, daemon=True).start()
    with visiting(browser, f"http://127.0.0.1:{host.server_address[1]}/beamcheck/") as page:
        from_a_failing_schedule_to_a_passing_design(page)
        host.shutdown()
        host.server_close()
        page.reload()
        shows(page, "B2 ✓ pass")
        field(page, "stirrups[0].spacing").fill("450")
        shows(page, "B2 ✕ fail 1.50")


def test_an_example_is_edited_kept_through_a_reload_and_saved_with_its_comments(page):
    page.get_by_role("button", name="is456-floor").click()
    shows(page, "B5 ✕ fail")
    expect(page.locator("#rows b")).to_have_text(["B5", "B4", "B6", "B1", "B2", "B3", "C1"])
    page.locator("#beams").press("ArrowDown")
    shows(page, "B4 ✕ fail 1.13")
    page.locator(".findings summary").first.click()
    expect(page.locator(".working")).to_contain_text("340")
    field(page, "stirrups[0].bars").fill("8@")
    shows(page, "B4 ! invalid")
    expect(field(page, "stirrups[0].bars")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#form .Stirrups .fault")).to_be_visible()
    field(page, "stirrups[0].bars").press_sequentially("250")
    shows(page, "B4 ✓ pass")
    page.reload()
    shows(page, "B4 ✓ pass")
    before = (EXAMPLES / "is456-floor.yaml").read_text("utf-8")
    assert downloaded(page, "Design").read_text("utf-8") == before.replace("8@340", "8@250")


def test_a_missing_input_is_a_link_to_its_field(page):
    page.get_by_role("button", name="is456-floor").click()
    shows(page, "B5")
    page.locator("#rows").get_by_text("B6").click()
    page.locator(".needs").get_by_text("support width").click()
    expect(field(page, "span.support_width")).to_be_focused()
    page.keyboard.type("600")
    shows(page, "B6 ✓ pass")


def test_a_new_beam_gets_a_second_span_and_suggested_bars(page):
    page.select_option("#new-code", label="IS 456:2000 (SI)")
    page.click("#new")
    shows(page, "B1 ✓ pass")
    page.get_by_role("button", name="Add a span").click()
    for index in range(3):
        field(page, f"supports[{index}].type").select_option("wall")
    shows(page, "B1 ✕ fail")  # 2-12 over the middle support
    page.click("#suggest")
    shows(page, "B1 ✓ pass")
    assert [span["verdict"] for span in checked(downloaded(page, "Design"))["beams"]] == [
        "pass"
    ] * 2
    page.keyboard.press("Control+z")
    shows(page, "B1 ✕ fail")


def test_shared_values_rulesets_and_ids_reach_every_beam(page):
    shared = {key: value for key, value in beam(IS).items() if key != "id"}
    drop(page, "a.json", {"defaults": shared, "beams": [{"id": "B1"}, {"id": "B2"}]})
    expect(page.locator("#tally")).to_have_text("2 beams: 2 pass")
    page.click("#shared")
    field(page, "defaults.cover").fill("10")
    expect(page.locator("#tally")).to_have_text("2 beams: 2 fail")
    page.click("#undo")
    expect(page.locator("#tally")).to_have_text("2 beams: 2 pass")
    rule = "office.b: {clause: M1, title: Width, value: bw, at_least: 900 * mm}"
    drop(page, "office.yaml", f"extends: is456\nname: Office\nrules:\n  {rule}\n")
    expect(page.locator("#tally")).to_have_text("2 beams: 2 fail")
    page.get_by_label("Stop using office.yaml").click()
    page.locator("#rows").get_by_text("B2").click()
    field(page, "id").fill("B1")
    expect(page.locator("#tally")).to_have_text("2 beams: 1 invalid, 1 pass")


def test_a_thousand_beams_are_filtered_and_sorted_with_few_rows_on_the_page(page):
    beams = [beam(IS, id=f"B{n}", stirrups="10@340" if n == 777 else "10@150") for n in range(1000)]
    drop(page, "many.json", {"beams": beams})
    expect(page.locator("#tally")).to_have_text("1000 beams: 1 fail, 999 pass")
    shows(page, "B777 ✕ fail")
    assert page.locator("#rows > div").count() < 40
    page.get_by_label("Sort by Beam").click()
    page.locator("#beams").press("End")
    shows(page, "B999")
    page.fill("#search", "26.5.1.5 b7")
    expect(page.locator("#rows b")).to_have_text(["B777"])


def test_a_long_storey_does_not_hide_the_label(page):
    drop(page, "roof.json", {"beams": [beam(IS, id="Top of Facade/B21", storey="Top of Facade")]})
    shows(page, "Top of Facade/B21")
    expect(page.locator("#rows b")).to_have_text(["B21"])
    expect(page.locator("#rows small")).to_contain_text("Top of Facade")


def test_text_stays_text(page):
    drop(page, "a.json", {"beams": [beam(IS, id=HOSTILE, notes=HOSTILE)]})
    shows(page, HOSTILE)
    expect(page.locator("#rows b")).to_have_text(HOSTILE)
    assert page.locator('img[src="x"], body script').count() == 0


def test_a_file_that_cannot_be_read_loses_nothing(page):
    drop(page, "a.json", {"beams": [beam(IS)]})
    shows(page, "pass")
    drop(page, "bad.yaml", "beams:\n  - id: [B1\n")
    expect(page.locator("#trouble")).to_contain_text("bad.yaml:")
    shows(page, "pass")
    page.get_by_role("button", name="Close").click()


def test_a_second_tab_follows_the_first_and_a_reload_keeps_the_design_before(page):
    drop(page, "a.json", {"beams": [beam(IS)]})
    shows(page, "pass")
    other = page.context.new_page()
    other.goto(page.url)
    shows(other, "pass")
    field(page, "section.h").fill("777")
    expect(field(other, "section.h")).to_have_value("777")
    drop(page, "b.json", {"beams": [beam(IS, id="B9")]})
    shows(page, "B9")
    page.reload()
    page.click("#undo")
    expect(field(page, "section.h")).to_have_value("777")


def test_bars_follow_their_supports_when_a_span_is_removed(page):
    page.get_by_role("button", name="is456-continuous").click()
    page.get_by_label("Remove spans 2").click()
    for index, support in ((1, "1"), (2, "2"), (3, "3")):
        expect(field(page, f"top[{index}].over")).to_have_value(support)
    expect(field(page, "top[3].bars")).to_have_value("1-16")


def test_the_form_offers_the_inputs_that_a_code_declares(page):
    page.select_option("#new-code", label="EN 1992-1-1:2004 (SI)")
    page.click("#new")
    shows(page, "B1 ✓ pass")
    page.get_by_label("More keys of the beam").select_option("inputs")
    page.get_by_label("More keys of inputs").select_option("cast_against")
    field(page, "inputs.cast_against").select_option("soil")
    shows(page, "B1 ✕ fail")
    page.get_by_role("button", name="Apply: cover 75").click()
    shows(page, "B1 ✓ pass")

"""The audit report: HTML in a browser, the PDF, stated figures and verify."""

import json
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from helpers import ACI, EXAMPLES, IS, beam, cli, result, said, write

from checker.illustrations import Term
from checker.report.notation import Plain, as_runs
from checker.run.runner import run
from checker.run.settings import Settings

FLOOR = EXAMPLES / "is456-floor.yaml"
HOSTILE = '</noscript><script>alert(1)</script> #panic("x") $a$ *b* \\ "]'


def opened(browser, name, **options):
    page, complaints = browser.new_page(**options), []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("dialog", lambda dialog: (complaints.append("dialog"), dialog.dismiss()))
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or complaints.append(r.url))
    page.goto(Path(name).resolve().as_uri())
    return page, complaints


def listed(page):
    return page.locator("#schedule tbody tr:visible td:first-child").all_inner_texts()


def test_the_page_filters_searches_sorts_and_links(browser):
    cli("check", FLOOR, "-o", "r.html")
    page, complaints = opened(browser, "r.html")
    assert listed(page)[:2] == ["B5", "B4"]
    page.select_option("#status", "fail")
    assert listed(page) == ["B5", "B4"]
    assert page.locator(".beam:visible").count() == 2
    page.select_option("#status", "")
    page.fill("#search", "c1")
    assert listed(page) == ["C1"]
    page.fill("#search", "26.5.1.5")
    assert page.locator("#b4 .check:visible").count() == 1
    page.fill("#search", "")
    page.click("#schedule th:first-child")
    assert listed(page) == ["B1", "B2", "B3", "B4", "B5", "B6", "C1"]
    page.click("#schedule >> text=Stirrup spacing")
    target = page.locator(".check:target")
    assert "340 mm > 300 mm" in target.inner_text() and "8@300 or closer" in target.inner_text()
    assert target.locator(".formula").first.is_visible()
    assert complaints == []


@pytest.mark.parametrize("scripts", [True, False])
def test_a_large_report_opens_a_beam_with_and_without_scripts(browser, scripts):
    beams = [beam(id=f"B{n}") for n in range(45)] + [
        beam(IS, id=HOSTILE, notes=HOSTILE, stirrups="10@340")
    ]
    cli("check", write("a.yaml", *beams, project=HOSTILE), "-o", "r.html")
    page, complaints = opened(browser, "r.html", java_script_enabled=scripts)
    page.click("#schedule >> text=Stirrup spacing")
    page.locator("#b46 svg").first.wait_for()
    assert page.locator("#b46 h2").inner_text() == page.locator("h1").inner_text() == HOSTILE
    assert page.locator("#b46 .pairs").inner_text().count(HOSTILE) == 1
    assert complaints == []


def test_the_pdf_holds_the_report_and_users_text_stays_text():
    from pypdf import PdfReader

    forces = [{"Mu": 50, "Vu": 50, "combination": HOSTILE}]
    file = write("a.yaml", beam(IS, id=HOSTILE, stirrups="10@340", forces=forces), beam(cover=-1))
    assert cli("check", file, "-o", "r.pdf", "--reviewer", "Checking office").exit_code == 2
    pages = [" ".join(page.extract_text().split()) for page in PdfReader("r.pdf").pages]
    for text in (
        "Checking office",
        "IS 456:2000",
        "26.5.1.5",
        "Sign-off",
        '#panic("x")',
        "above zero",
    ):
        assert text in pages[0]
    assert "340 mm > 300 mm" in " ".join(pages)
    assert "SHA-256" in pages[-1]


def test_without_typst_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    found = cli("check", FLOOR, "-o", "r.pdf")
    assert (found.exit_code, ".[pdf]" in found.output, Path("r.pdf").exists()) == (2, True, False)


def test_the_same_inputs_give_the_same_bytes(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    file, endings = write("a.yaml", ACI), ("html", "pdf", "json", "xlsx")
    for name in "12":
        cli("check", file, *(x for end in endings for x in ("-o", f"{name}.{end}")))
    assert all(Path(f"1.{end}").read_bytes() == Path(f"2.{end}").read_bytes() for end in endings)
    assert "1970-01-02" in Path("1.html").read_text("utf-8")


def test_drawings_are_well_formed():
    cli("check", EXAMPLES / "aci318-floor.yaml", "-o", "r.html")
    page = Path("r.html").read_text("utf-8")
    for element in set(re.findall(r"<svg.*?</svg>", page)):
        ElementTree.fromstring(element)
    assert "φ against strain" in page and "FAILS" in page
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


def test_the_failing_length_is_where_the_moment_passes_the_strength():
    one = beam(
        span={"clear": 6000, "support": "simple"},
        self_weight=False,
        loads=[{"case": "factored", "w": 50}],
    )
    [found] = run([{"beams": [one]}], Settings(working="all")).beams
    half = (9 - found.check("flexure.strength").limit / 25) ** 0.5 * 1000
    assert found.drawing.envelopes[0].failing == [pytest.approx((3000 - half, 3000 + half), abs=5)]


def test_brackets_follow_the_tree():
    a, b, c = (Term("symbol", letter) for letter in "abc")
    difference, product = Term("-", "", (b, c)), Term("*", "", (b, c))
    assert Plain().write(Term("-", "", (a, difference))) == "a − (b − c)"
    assert Plain().write(Term("/", "", (a, product))) == "a/(b c)"
    assert (
        Plain().write(Term("**", "", (Term("number", "3", (), "mm"), Term("number", "2"))))
        == "(3 mm)²"
    )
    assert as_runs([Term("symbol", "V", (), "c"), "\x02"]) == [
        ("V", "i"),
        ("c", "sub"),
        ("\\x02", ""),
    ]


def test_stated_figures_are_compared():
    # Vc = 0.17 √30 × 300 × 540 = 150.8 kN
    found = result(stated={"Vu": 90, "Vc": "140 kN", "d": 541, "φMn": 250})
    assert {s.name: s.status for s in found.stated} == {
        "Vu": "unsafe_side",
        "Vc": "safe_side",
        "d": "agrees",
        "phiMn": "unsafe_side",
    }
    assert found.verdict == "pass"
    assert "Vu is stated as 485.3 kN; we find 465.3 kN" in said(
        cli("check", EXAMPLES / "course-mistakes.yaml")
    )


def test_verify_notices_a_changed_file_and_a_changed_report(monkeypatch):
    write("a.yaml", beam(IS, stirrups="10@340"))
    cli(
        "check",
        "a.yaml",
        "-o",
        "r.json",
        "--ignore",
        "cover",
        "--ruleset",
        EXAMPLES / "office/office.yaml",
    )
    honest = Path("r.json").read_text("utf-8")
    assert cli("verify", "r.json").exit_code == 0
    forged = json.loads(honest)
    next(c for c in forged["beams"][0]["checks"] if c["status"] == "fail")["status"] = "pass"
    Path("forged.json").write_text(json.dumps(forged))
    assert "shear.max_spacing status was pass, and is now fail" in said(
        cli("verify", "forged.json")
    )
    Path("a.yaml").write_text(Path("a.yaml").read_text() + "# edited\n")
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    found = cli("verify", "../r.json")
    assert (found.exit_code, "a.yaml has changed" in found.output) == (1, True)
    assert cli("verify", "../a.yaml").exit_code == 2


def test_verify_notices_a_design_added_to_the_folder():
    write("a.yaml", ACI)
    cli("check", ".", "-o", "r.json")
    assert cli("verify", "r.json").exit_code == 0
    write("b.yaml", beam(id="new"))
    assert "new is only in the files" in cli("verify", "r.json").output

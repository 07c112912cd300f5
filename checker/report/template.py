"""What `init` writes: a starter design, or a template schedule as a workbook or as CSV."""

import csv
import io
from importlib.resources import files
from string import Template

from checker.rules.ruleset import Ruleset

_LENGTH, _SPAN, _STRESS, _LOAD = ("mm", "in"), ("m", "ft"), ("MPa", "psi"), ("kN/m", "kip/ft")
_NONE = ("", "")
# Heading, units, an example in SI and in US units, and what the column holds.
_COLUMNS = (
    (
        "id",
        _NONE,
        "B1",
        "B1",
        "The beam's name. With a storey column, it may repeat on each storey.",
    ),
    ("storey", _NONE, "L1", "L1", "Optional. With the id, it finds the beam in a --forces table."),
    ("code", _NONE, "", "", "The code and its edition; `beamcheck rules` lists them."),
    ("units", _NONE, "SI", "US", "SI or US."),
    ("b", _LENGTH, 300, 12, "Web width."),
    ("h", _LENGTH, 600, 24, "Overall depth."),
    ("fc", _STRESS, 30, 4000, "Concrete strength, as the code measures it; or a grade."),
    ("fy", _STRESS, 415, 60000, "Yield strength of the bars."),
    ("cover", _LENGTH, 40, 1.5, "Clear cover to the stirrup."),
    ("exposure", _NONE, "interior", "interior", "As the code names it."),
    ("span", _SPAN, 5.5, 18, "Clear span."),
    ("support", _NONE, "simple", "simple", "simple, cantilever, one_end_continuous or continuous."),
    ("support width", _LENGTH, 450, 16, "Length of a support along the beam."),
    *(
        (f"{name} {place}", _NONE, si, us, about)
        for name, si, us, about in (
            (
                "bottom",
                "4T20",
                "3#8",
                "Bars. + joins sizes in a layer, and / starts the next layer.",
            ),
            ("top", "2T12", "2#4", "Bars. Write none where there are none."),
        )
        for place in ("left", "mid", "right")
    ),
    ("stirrups left", _NONE, "10@150", "#3@6", "Size and spacing; 4L-10@150 has four legs."),
    ("stirrups mid", _NONE, "10@250", "#3@10", "As on the left."),
    ("stirrups right", _NONE, "10@150", "#3@6", "As on the left."),
    ("end zone", _SPAN, 1.4, 4.5, "How far the left and the right reinforcement reach."),
    ("dead", _LOAD, 7, 0.7, "Unfactored, without self-weight. Leave empty when using --forces."),
    ("live", _LOAD, 5, 0.5, "Unfactored."),
)


def design(ruleset: Ruleset) -> str:
    """Returns the YAML of a beam that passes, in the ruleset's own words."""
    text = files("checker.report").joinpath("templates", f"starter-{ruleset.system}.yaml")
    others = [word for word in ruleset.terms.exposures if word != ruleset.starter["exposure"]]
    keys = {**ruleset.starter, "code": ruleset.id, "exposures": ", ".join(others)}
    return Template(text.read_text("utf-8")).substitute(keys)


def schedule(ruleset: Ruleset, workbook: bool) -> str | bytes:
    us = ruleset.system == "US"
    names = [ruleset.terms.strength if name == "fc" else name for name, *_ in _COLUMNS]
    units = [pair[us] for _, pair, *_ in _COLUMNS]
    headings = [
        f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=True)
    ]
    own = {"code": ruleset.id, "exposure": ruleset.starter["exposure"]}
    example = [own.get(column[0], column[3 if us else 2]) for column in _COLUMNS]
    if not workbook:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows((headings, example))
        return text.getvalue()
    import xlsxwriter

    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        sheet, guide = book.add_worksheet("Beams"), book.add_worksheet("Help")
        bold = book.add_format({"bold": True, "bottom": 1})
        # As text, so that a spreadsheet does not take 3-12 for a date.
        as_text = book.add_format({"num_format": "@"})
        for index, (heading, value) in enumerate(zip(headings, example, strict=True)):
            style = as_text if isinstance(value, str) else None
            sheet.set_column(index, index, max(10, len(heading) + 2), style)
            sheet.write(0, index, heading, bold)
            sheet.write(1, index, value, style)
            guide.write_row(index, 0, (heading, _COLUMNS[index][4]))
        sheet.freeze_panes(1, 1)
        guide.set_column(0, 0, 20)
        guide.set_column(1, 1, 80)
    return out.getvalue()

// One beam's result: its verdict, what is wrong, its pictures, and every clause.

import { badge, button, fill, grid, h } from "./dom.js";
import { picture, working } from "./working.js";

/** @import { Answer, Check, Span, Step } from "./types.js" */
/**
 * What the results can ask for.
 * @typedef {object} Hooks
 * @property {(key: string, span: number) => HTMLElement | string} link to a field of the form
 * @property {(span: Span, check: Check) => Promise<Step[]>} working
 */

const ABOVE_THE_PICTURES = 3;

/** The clauses and notes that are open, so that they stay open through an edit. */
const opened = new Set();
let pickedSpan = 0;

export function closeAll() {
  opened.clear();
  pickedSpan = 0;
}

/** @param {string} key @param {HTMLElement} summary @param {() => Promise<HTMLElement> | HTMLElement} content */
function disclosure(key, summary, content) {
  const body = h("div");
  const details = h("details", { open: opened.has(key) }, summary, body);
  summary.id = `open-${key}`;
  details.ontoggle = async () => {
    if (details.open) opened.add(key);
    else opened.delete(key);
    if (details.open && !body.firstChild) fill(body, await content());
  };
  return details;
}

/** @param {Span[]} spans @param {number} number of the span @param {Check} check @param {Hooks} hooks */
function clause(spans, number, check, hooks) {
  const span = /** @type {Span} */ (spans[number]);
  const isFinding = check.status !== "pass";
  const where = [isFinding && spans.length > 1 && `Span ${number + 1}`, check.place];
  const notes = [
    where.filter(Boolean).join(": "),
    ...check.notes,
    check.confirm,
    check.caveat,
    check.office,
  ];
  const said = h(
    "p",
    { className: "faint" },
    notes
      .filter(Boolean)
      .map((note) => note.replace(/\.$/, ""))
      .join(". "),
  );
  const summary = h(
    "summary",
    { title: check.rule },
    badge(check.status, check.word),
    h("span", {}, h("span", { className: "faint" }, check.clause), " ", check.title),
    h("span", {}, check.comparison),
    h("span", { className: "ratio" }, check.ratio),
  );
  const nth = span.checks.filter(
    (other) => other.rule === check.rule && other.index < check.index,
  ).length;
  const details = disclosure(`${number}-${check.rule}-${nth}`, summary, async () =>
    h("div", {}, !isFinding && said, working(await hooks.working(span, check))),
  );
  const field = check.status === "fail" && check.key && hooks.link(check.key, number);
  const mend = h("output", { ariaLive: "off" }, "Looking for a mend…");
  Object.assign(mend.dataset, { span: span.id, check: check.index });
  const remedy = h("p", { className: "remedy" }, mend, field);
  return h(
    "div",
    { className: "clause" },
    details,
    isFinding && said,
    check.status === "fail" && remedy,
  );
}

/** @param {Span[]} spans @param {Hooks} hooks */
function missingInputs(spans, hooks) {
  const links = new Map();
  spans.forEach((span, number) => {
    for (const key of span.checks.flatMap((check) => check.missing)) {
      const link = hooks.link(key, number);
      links.set(typeof link === "string" ? link : link.textContent, link);
    }
  });
  const separated = [...links.values()].flatMap((link) => [link, " "]);
  return (
    links.size > 0 &&
    h("p", { className: "needs" }, badge("incomplete", "Needs"), " ", ...separated)
  );
}

/** @param {Span} span */
function steelTable({ steel }) {
  const rows = steel.map(({ name, unit, cells }) => [
    `${name}, ${unit}`,
    ...cells.map((cell) =>
      cell
        ? h(
            "span",
            {},
            h(cell.short ? "b" : "span", {}, cell.text),
            " ",
            h("small", {}, cell.force),
          )
        : "–",
    ),
  ]);
  return rows.length > 0 && grid(["Required ≤ provided", "Left", "Middle", "Right"], rows);
}

/** A rule that only lacks an input is named once, by that input. @param {Check} check */
const isFinding = (check) => check.status !== "pass" && !check.missing.length;

/** @param {Span[]} spans @param {Hooks} hooks */
function spanPart(spans, hooks) {
  const element = h("div");
  const draw = () => {
    const number = Math.min(pickedSpan, spans.length - 1);
    const span = spans[number];
    if (!span) return;
    const tabs = spans.map((one, index) => {
      const tab = button(`Span ${index + 1} `, () => ((pickedSpan = index), draw()), {
        id: `span-${index}`,
      });
      tab.ariaPressed = String(index === number);
      tab.append(badge(one.verdict, one.ratio_text));
      return tab;
    });
    const notes = { Assumed: span.assumptions, Defaults: span.defaults, Forces: span.analysis };
    const stated = ["Figure", "Clause", "Stated", "Calculated", "Difference", "Finding"];
    fill(
      element,
      tabs.length > 1 && h("p", { className: "tabs" }, ...tabs),
      h("div", { className: "sections" }, ...span.sections.map(picture)),
      steelTable(span),
      ...Object.entries(notes).map(
        ([name, text]) => text && h("p", {}, h("b", {}, `${name}. `), text),
      ),
      span.stated.length > 0 && grid(stated, span.stated),
      h("h3", {}, span.checks.some(isFinding) ? "Other clauses" : "Clauses"),
      ...span.checks
        .filter((check) => !isFinding(check))
        .map((check) => clause(spans, number, check, hooks)),
      disclosure("inputs", h("summary", {}, "The inputs, as they are read"), () =>
        grid(["Input", "Value"], span.inputs),
      ),
      disclosure("idle", h("summary", {}, "Rules that do not apply"), () =>
        grid(["Because", "Clauses"], span.idle),
      ),
    );
  };
  draw();
  return element;
}

/** @param {Answer<"drawings">} answer @param {Hooks} hooks */
export function beamParts({ spans, pictures }, hooks) {
  const findings = spans.flatMap((span, number) =>
    span.checks.filter(isFinding).map((check) => ({ number, check })),
  );
  const weight = (/** @type {Check} */ check) =>
    check.status === "fail" ? Number(check.ratio) || 1e9 : 0;
  findings.sort((a, b) => weight(b.check) - weight(a.check));
  const clauses = findings.map(({ number, check }) => clause(spans, number, check, hooks));
  const others = clauses.slice(ABOVE_THE_PICTURES);
  return [
    missingInputs(spans, hooks),
    h("div", { className: "findings" }, ...clauses.slice(0, ABOVE_THE_PICTURES)),
    others.length > 0 &&
      h("p", { className: "faint" }, `${others.length} more below the pictures.`),
    h("div", { className: "pictures" }, ...pictures.map(picture)),
    h("div", { className: "findings" }, ...others),
    spanPart(spans, hooks),
  ];
}

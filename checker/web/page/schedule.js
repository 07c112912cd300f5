// The table of beams. Only the rows in sight are on the page.

import { badge, button, fill, h, option, part, the } from "./dom.js";
import { ask, oneAtATime, problemsOf } from "./engine.js";
import { context, faultsAmongBeams, filesFor, idOf, select, work } from "./work.js";

/** @import { Problem, Row } from "./types.js" */
/** @typedef {{index: number, id: string, row: Row | undefined}} Line */

const ROW_HEIGHT = 42; // as in page.css
const BATCH = 20; // small, since an edit waits for the batch before it
const WORST_FIRST = ["invalid", "fail", "incomplete", "pass"];

/** Each beam's row, for as long as the context holds. @type {Map<unknown, Row>} */
let rows = new Map();
let rowsContext = "";
/** @type {Line[]} */
let shown = [];
let sort = { by: "Verdict", direction: 1 };
let followWorst = false;

const list = part("beams");
const search = the("search", HTMLInputElement);
const verdicts = the("verdicts", HTMLSelectElement);
const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {Line} line */
const rank = ({ row }) => (row ? WORST_FIRST.indexOf(row.verdict) : WORST_FIRST.length);
/** @param {Line} a @param {Line} b */
const byRatio = (a, b) => (b.row?.ratio ?? -1) - (a.row?.ratio ?? -1);

/** @type {Record<string, (a: Line, b: Line) => number>} */
const ORDERS = {
  Beam: (a, b) =>
    collator.compare(a.row?.storey ?? "", b.row?.storey ?? "") || collator.compare(a.id, b.id),
  Verdict: (a, b) => rank(a) - rank(b) || byRatio(a, b),
  Ratio: byRatio,
};

/** @param {string} id @param {Problem[]} faults @returns {Row} */
export function invalidRow(id, faults) {
  const governing = [faults[0]?.field, faults[0]?.message].filter(Boolean).join(": ");
  return {
    id,
    storey: "",
    verdict: "invalid",
    ratio: null,
    ratio_text: "-",
    governing,
    lacks: "",
    clauses: [],
  };
}

/** Returns every beam in the file's order. One that is not yet checked has no row. */
export function lines() {
  const [faults, now] = [faultsAmongBeams(), context()];
  if (now !== rowsContext) [rows, rowsContext] = [new Map(), now];
  return work().design.beams.map((beam, index) => {
    const [id, own] = [idOf(beam), faults[index] ?? []];
    return { index, id, row: own.length ? invalidRow(id, own) : rows.get(beam) };
  });
}

/** @param {Line} line */
function isWanted({ id, row }) {
  const text = [id, row?.storey, row?.governing, ...(row?.clauses ?? [])].join(" ").toLowerCase();
  const words = search.value.toLowerCase().split(/\s+/);
  return (
    (!verdicts.value || row?.verdict === verdicts.value) &&
    words.every((word) => text.includes(word))
  );
}

/** @param {Line} line @param {number} place */
function lineElement({ index, id, row }, place) {
  const reason = (row?.verdict === "incomplete" && row.lacks) || row?.governing;
  // The storey stands below, and a long one would push the label out of sight.
  const label =
    row?.storey && id.startsWith(`${row.storey}/`) ? id.slice(row.storey.length + 1) : id;
  const element = h(
    "div",
    { id: `beam-${index}`, role: "option", ariaSelected: String(index === work().selected) },
    h("b", { title: id }, label || "(no id)"),
    row ? badge(row.verdict) : h("span", { className: "faint" }, "checking"),
    h("span", { className: "ratio" }, row?.ratio_text),
    h("small", {}, [row?.storey, reason].filter(Boolean).join(" · ")),
  );
  Object.assign(element, { ariaPosInSet: String(place + 1), ariaSetSize: String(shown.length) });
  element.style.top = `${place * ROW_HEIGHT}px`;
  // The rows are drawn anew as results arrive, and a click would be lost between two of them.
  element.onpointerdown = () => pick(index);
  return element;
}

function drawRows() {
  const first = Math.max(Math.floor(list.scrollTop / ROW_HEIGHT) - 5, 0);
  const visible = shown.slice(first, first + Math.ceil(innerHeight / ROW_HEIGHT) + 10);
  part("rows").style.height = `${shown.length * ROW_HEIGHT}px`;
  fill(part("rows"), ...visible.map((line, offset) => lineElement(line, first + offset)));
  list.setAttribute("aria-activedescendant", `beam-${work().selected}`);
}

function draw() {
  const all = lines();
  shown = all.filter(isWanted).sort((a, b) => sort.direction * (ORDERS[sort.by]?.(a, b) ?? 0));
  const counts = [...WORST_FIRST, undefined].map((verdict) => {
    const count = all.filter(({ row }) => row?.verdict === verdict).length;
    return count ? `${count} ${verdict ?? "being checked"}` : "";
  });
  const total = `${all.length} ${all.length === 1 ? "beam" : "beams"}`;
  const filtered = shown.length < all.length ? `; ${shown.length} shown` : "";
  part("tally").textContent = `${total}: ${counts.filter(Boolean).join(", ")}${filtered}`;
  part("shared").ariaPressed = String(work().selected < 0);
  const sorts = Object.keys(ORDERS).map((by) => {
    const arrow = by === sort.by ? (sort.direction > 0 ? " ▾" : " ▴") : "";
    return button(by + arrow, () => sortBy(by), { id: `sort-${by}`, ariaLabel: `Sort by ${by}` });
  });
  if (part("sorts").textContent !== sorts.map((one) => one.textContent).join(""))
    fill(part("sorts"), ...sorts);
  drawRows();
}

/** @param {string} by */
function sortBy(by) {
  sort = { by, direction: by === sort.by ? -sort.direction : 1 };
  draw();
}

/** @param {number} index */
function pick(index) {
  followWorst = false;
  select(index);
}

/** @param {KeyboardEvent} event */
function move(event) {
  const place = shown.findIndex((line) => line.index === work().selected);
  const page = Math.floor(list.clientHeight / ROW_HEIGHT);
  /** @type {Record<string, number>} */
  const steps = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: Infinity,
    Home: -Infinity,
  };
  const step = steps[event.key];
  if (!step) return;
  event.preventDefault();
  const next = Math.min(Math.max(place + step, 0), shown.length - 1);
  const top = next * ROW_HEIGHT;
  list.scrollTop = Math.max(Math.min(list.scrollTop, top), top + ROW_HEIGHT - list.clientHeight);
  if (shown[next]) pick(shown[next].index);
}

const checkTheRest = oneAtATime(async () => {
  for (;;) {
    const { design, selected } = work();
    const waiting = lines().filter(({ row, index }) => !row && index !== selected);
    const beams = waiting.slice(0, BATCH).map(({ index }) => design.beams[index]);
    if (!beams.length) return;
    const [into, request] = [rows, { files: filesFor(beams), every_check: false }];
    const answer = await ask("check", request).catch((error) => ({
      rows: [],
      errors: problemsOf(error),
    }));
    beams.forEach((beam, index) => {
      const row = answer.rows.length === beams.length ? answer.rows[index] : undefined;
      const own = answer.errors.filter((error) => (error.beam ?? idOf(beam)) === idOf(beam));
      into.set(beam, row && row.verdict !== "invalid" ? row : invalidRow(idOf(beam), own));
    });
    draw();
    goToTheWorst();
  }
});

function goToTheWorst() {
  if (!followWorst || lines().some(({ row }) => !row)) return;
  followWorst = false;
  const untouched =
    !part("editor").contains(document.activeElement) &&
    !part("results").contains(document.activeElement);
  if (untouched && shown[0] && shown[0].index !== work().selected) select(shown[0].index);
}

/** Takes the row of the picked beam, which the results have. @param {unknown} beam @param {Row} row */
export function noteRow(beam, row) {
  rows.set(beam, row);
  draw();
  goToTheWorst();
}

/** @param {boolean} isNew */
export function showSchedule(isNew) {
  if (isNew) {
    [search.value, verdicts.value, list.scrollTop] = ["", "", 0];
    followWorst = true;
  }
  draw();
  return checkTheRest();
}

verdicts.append(option("", "All"), ...WORST_FIRST.map((verdict) => option(verdict)));
search.oninput = verdicts.oninput = draw;
list.onscroll = drawRows;
list.onkeydown = move;
part("shared").onclick = () => pick(-1);

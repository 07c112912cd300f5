// Keeps the results of the picked beam in step with its form.

import { beamParts, closeAll } from "./clauses.js";
import { badge, button, fill, h, part, problemText, say } from "./dom.js";
import { editor } from "./editor.js";
import { ask, oneAtATime, problemsOf } from "./engine.js";
import { fieldFor, keysOf, nameOf, pathOf } from "./keys.js";
import { invalidRow, noteRow } from "./schedule.js";
import { suggestions } from "./suggesting.js";
import {
  changeBeams,
  context,
  faultsAmongBeams,
  filesFor,
  idOf,
  subjectKey,
  work,
} from "./work.js";

/** @import { Answer, HeldFile, Problem } from "./types.js" */
/** @import { Hooks } from "./clauses.js" */

// The search for mends holds the engine, so it waits for a pause in the typing.
const PAUSE_MS = 800;

const pane = part("results");
let revision = 0;
let pause = 0;
let shownFor = "";

/** Returns a link to a field, by the name that the engine gives it. @param {string} key */
function link(key, span = 0) {
  const { design, selected } = work();
  const [root, beam] = [
    fieldFor("Beam"),
    { ...keysOf(design.defaults), ...keysOf(design.beams[selected]) },
  ];
  const ofTheSpan = pathOf(root, key.replace(/^span\./, `spans[${span}].`));
  const path = beam.spans && ofTheSpan.length > 2 ? ofTheSpan : pathOf(root, key);
  if (!path.length) return key;
  const words = nameOf(path).replace(/\[(\d+)\]/g, (_, index) => ` ${Number(index) + 1}`);
  return button(
    words.replaceAll("_", " ").replaceAll(".", " › "),
    () => editor.reveal(nameOf(path)),
    { className: "link", title: "Go to this input" },
  );
}

/** @param {Problem} problem */
function faultLine(problem) {
  const field = problem.field && link(problem.field.replace(/^defaults\./, ""));
  const text = field instanceof Node ? [field, `: ${problem.message}`] : [problemText(problem)];
  return h("p", { className: "fault" }, ...text);
}

/** @param {Problem} notice */
const noticeLine = (notice) => h("p", { className: "notice" }, problemText(notice));

/** One at a time and from the top, so that an edit never waits for all. @param {HeldFile[]} files */
async function offerMends(files) {
  const [asked, { selected }] = [revision, work()];
  await new Promise((resolve) => setTimeout(resolve, pause));
  for (const slot of pane.querySelectorAll("output")) {
    if (asked !== revision) return;
    const request = { files, beam: slot.dataset.span, check: Number(slot.dataset.check) };
    const [mend] = (await ask("mends", request)).mends;
    const apply = () => {
      if (asked !== revision) return;
      changeBeams(new Map([[selected, mend?.beam]]));
      say(`Applied: ${mend?.words}. Undo takes it back.`);
    };
    const words = mend ? `Mend: ${mend.words}` : "No mend is found.";
    fill(slot, mend?.beam ? button(`Apply: ${mend.words}`, apply, { className: "mend" }) : words);
  }
}

/** @param {HeldFile[]} files @returns {Hooks} */
function hooksFor(files) {
  return {
    link,
    async working(span, check) {
      const { working } = await ask("working", { files, rule: check.rule });
      return working.find((one) => one.span === span.id && one.index === check.index)?.rows ?? [];
    },
  };
}

/** @param {unknown} beam @param {Problem[]} errors @returns {Answer<"drawings">} */
function nothingDrawn(beam, errors) {
  const row = invalidRow(idOf(beam), errors);
  return { row, errors, code: "", units: null, pictures: [], spans: [], notices: [], provisos: [] };
}

/** @param {Answer<"drawings">} answer */
function drawShared({ errors, provisos }) {
  editor.mark(errors.flatMap((error) => [error, { ...error, field: `defaults.${error.field}` }]));
  fill(
    pane,
    h("h2", {}, work().file.name),
    h(
      "p",
      {},
      "A shared value holds for each beam that does not give its own. A beam's form shows it in grey.",
    ),
    ...errors.map((error) => h("p", { className: "fault" }, problemText(error))),
    ...provisos.map((text) => h("p", { className: "notice" }, text)),
    ...work().notices.map(noticeLine),
  );
}

/** @param {Answer<"drawings">} answer @param {HeldFile[]} files */
function drawBeam(answer, files) {
  const { row, code, errors, provisos, notices, spans } = answer;
  editor.mark(
    errors.map((error) => ({ ...error, field: error.field?.replace(/^defaults\./, "") ?? null })),
  );
  const ofReading = work().notices.filter((notice) => (notice.beam ?? row.id) === row.id);
  const verdict = h(
    "h2",
    { id: "verdict" },
    row.id,
    " ",
    badge(row.verdict),
    " ",
    row.ratio !== null && row.ratio_text,
  );
  const governing = h(
    "p",
    { className: "faint" },
    [spans.length && row.governing, code].filter(Boolean).join(" · "),
  );
  // Half a number is an error too, and the pictures should not flicker while it is typed.
  const old = shownFor === subjectKey() && document.getElementById("beam");
  const body =
    !spans.length && old ? old : h("div", { id: "beam" }, ...beamParts(answer, hooksFor(files)));
  body.inert = !spans.length;
  fill(
    pane,
    h(
      "div",
      { className: "head" },
      h("div", {}, verdict, governing),
      spans.length > 0 && suggestions.buttons(),
    ),
    suggestions.outcome(),
    ...errors.map(faultLine),
    ...provisos.map((text) => h("p", { className: "notice" }, text)),
    ...[...ofReading, ...notices.filter((notice) => notice.beam === row.id)].map(noticeLine),
    body,
  );
}

const refresh = oneAtATime(async () => {
  const { design, selected } = work();
  const [asked, before, index] = [revision, context(), Math.max(selected, 0)];
  const [beam, faults] = [design.beams[index], faultsAmongBeams()[index] ?? []];
  const files = filesFor([beam]);
  const answer = faults.length
    ? nothingDrawn(beam, faults)
    : await ask("drawings", { files }).catch((error) => nothingDrawn(beam, problemsOf(error)));
  const row = answer.row.verdict === "invalid" ? invalidRow(idOf(beam), answer.errors) : answer.row;
  if (before === context() && !faults.length) noteRow(beam, row);
  if (asked !== revision) return;
  if (answer.units) editor.element.dataset.units = answer.units;
  if (subjectKey() !== shownFor) closeAll();
  if (selected < 0) drawShared(answer);
  else drawBeam(answer, files);
  if (subjectKey() !== shownFor) pane.scrollTop = 0;
  [shownFor, pane.ariaBusy] = [subjectKey(), "false"];
  if (selected >= 0 && row.verdict === "fail") void offerMends(files);
});

/** @param {boolean} typed */
export function showResults(typed) {
  revision += 1;
  pause = typed ? PAUSE_MS : PAUSE_MS / 4;
  pane.ariaBusy = "true";
  return refresh();
}

// From dropped files to an open design. A table is shown first, with what its columns mean.

import { fill, h, option, part, problemText, say, showScreen, the } from "./dom.js";
import { followCode } from "./editor.js";
import { ask, oneAtATime, problemsOf } from "./engine.js";
import { download } from "./files.js";
import { Form } from "./form.js";
import { fieldFor } from "./keys.js";
import { keep, kept } from "./storage.js";
import { change, isOpen, openDesign, work, written } from "./work.js";

/** @import { Column, HeldFile, Import, Problem, Sheet } from "./types.js" */

const MOST_FAULTS = 8;
const DEFAULTS = "shared values.json";
const OPTIONS = {
  combinations: ["Load combinations", "All factored ones; or patterns, as ULS*; ENV"],
  sheets: ["Sheets", "All that are understood; or their names"],
  encoding: ["Text encoding", "Found by itself; or one such as cp1252"],
};

/** @type {Import} */
let job = { files: [], extras: [], columns: {}, defaults: {}, options: {}, asForces: false };
/** @type {[string, string][]} */
let meanings = [];
/** Rulesets that were dropped before any design. @type {HeldFile[]} */
let waitingExtras = [];

export const extrasInForce = () => (isOpen() ? work().extras : waitingExtras);

/** @param {[string, string][]} known */
export function learnMeanings(known) {
  meanings = known;
}

/** @param {Partial<Import>} changes */
function update(changes) {
  job = { ...job, ...changes };
  keep("import", job);
  the("import-open", HTMLButtonElement).disabled = true;
  void inspect();
}

const form = new Form(
  part("import-form"),
  () => ({ field: fieldFor("Defaults"), own: job.defaults, shared: undefined }),
  (defaults, typedInto) => {
    update({ defaults });
    if (!typedInto) form.draw();
  },
);

async function request() {
  const list = (/** @type {string} */ key) =>
    (job.options[key] ?? "")
      .split(";")
      .map((one) => one.trim())
      .filter(Boolean);
  const [combinations, sheets, encoding] = [
    list("combinations"),
    list("sheets"),
    list("encoding")[0],
  ];
  const options = { columns: job.columns, combinations, sheets, encoding };
  /** @type {HeldFile[]} */
  const files = job.asForces
    ? [
        { ...(await written()), role: "design" },
        ...job.files.map((file) => ({ ...file, role: /** @type {const} */ ("forces") })),
      ]
    : [...job.files];
  if (Object.keys(job.defaults).length && !job.asForces) {
    files.push({ name: DEFAULTS, text: JSON.stringify(job.defaults), role: "defaults" });
  }
  return { files, options };
}

/** @param {Column} column @param {string} id */
function meaningCell({ heading, meaning, unit, proposal }, id) {
  const [, picked = "", given = ""] =
    /^(.*?)(?: \((.*)\))?$/.exec(job.columns[heading] ?? "") ?? [];
  const words = (/** @type {string} */ key) => meanings.find(([own]) => own === key)?.[1] ?? key;
  const select = h(
    "select",
    { id, ariaLabel: `Meaning of ${heading}` },
    option("", picked ? "As beamcheck reads it" : meaning ? words(meaning) : "Choose a meaning"),
    option("ignore", "Ignore this column"),
    proposal && option(proposal, `Perhaps: ${words(proposal)}`),
    ...meanings.map(([key, label]) => option(key, label)),
  );
  select.value = picked;
  const placeholder = unit || "unit";
  const units = h("input", {
    id: `${id}-unit`,
    value: given,
    placeholder,
    ariaLabel: `Unit of ${heading}`,
  });
  select.onchange = units.onchange = () => {
    const own = units.value.trim();
    const key = select.value || (own && meaning);
    const columns = {
      ...job.columns,
      [heading]: own && key !== "ignore" ? `${key} (${own})` : String(key),
    };
    if (!key) delete columns[heading];
    update({ columns });
  };
  return [select, units];
}

/** @param {Sheet} sheet @param {number} number */
function sheetTable({ file, name, kind, columns }, number) {
  const title = h("h3", {}, `${[file, name].filter(Boolean).join(" › ")}: ${kind}`);
  // An analysis program's headings are fixed, and cannot be mapped.
  if (!kind.startsWith("a schedule")) {
    const read = columns
      .filter(({ meaning }) => meaning)
      .map(({ heading, unit }) => (unit ? `${heading} (${unit})` : heading));
    return h("div", {}, title, read.length > 0 && h("p", {}, `Read: ${read.join(", ")}`));
  }
  const rows = columns.map((column) => {
    const unknown = !column.meaning && !job.columns[column.heading];
    const cells = [
      h("th", {}, h("small", {}, column.letter), " ", column.heading),
      h("td", {}, unknown && h("b", { className: "unknown" }, "? unknown")),
      ...meaningCell(column, `column-${number}-${column.letter}`).map((control) =>
        h("td", {}, control),
      ),
      ...column.cells.map((cell) => h("td", { className: "cell", title: cell }, cell)),
    ];
    return h("tr", { className: unknown ? "wanting" : "" }, ...cells);
  });
  const heading = ["Column", "", "Meaning", "Unit"].map((text) => h("th", {}, text));
  const head = h("thead", {}, h("tr", {}, ...heading, h("th", { colSpan: 9 }, "First rows")));
  return h("div", {}, title, rows.length > 0 && h("table", {}, head, h("tbody", {}, ...rows)));
}

/** Returns each message once. @param {Problem[]} problems */
function distinct(problems) {
  const once = new Map(
    problems.toReversed().map((problem) => [`${problem.field} ${problem.message}`, problem]),
  );
  return [...once.values()].reverse();
}

const inspect = oneAtATime(async () => {
  const [asked, { files, options }] = [job, await request()];
  say("Reading…");
  const refused = (/** @type {unknown} */ error) => ({
    errors: problemsOf(error),
    notices: [],
    sheets: null,
    count: 0,
  });
  const found = await ask("inspect", { files: [...files, ...job.extras], options }).catch(refused);
  if (await followCode(form, job.defaults, job.extras)) form.draw();
  if (asked !== job) return;
  say("");
  if (found.sheets) fill(part("sheets"), ...found.sheets.map(sheetTable));
  const isOfTheForm = (/** @type {Problem} */ one) =>
    /^(code|units)$/.test(one.field ?? "") || one.file === DEFAULTS;
  const errors = distinct(found.errors).filter((one) => job.asForces || !isOfTheForm(one));
  form.mark(distinct(found.errors).filter(isOfTheForm));
  const line = (/** @type {string} */ className) => (/** @type {Problem} */ one) =>
    h("p", { className }, problemText(one));
  fill(
    part("import-faults"),
    ...errors.slice(0, MOST_FAULTS).map(line("fault")),
    errors.length > MOST_FAULTS && h("p", {}, `And ${errors.length - MOST_FAULTS} more.`),
    ...distinct(found.notices).slice(0, MOST_FAULTS).map(line("notice")),
  );
  const open = the("import-open", HTMLButtonElement);
  const blocks = (/** @type {Problem} */ one) =>
    !one.beam || job.asForces || (isOfTheForm(one) && !job.defaults[one.field ?? ""]);
  open.disabled = !found.count || found.errors.some(blocks);
  open.textContent = `Open ${found.count} ${found.count === 1 ? "beam" : "beams"}`;
});

function drawOptions() {
  const fields = Object.entries(OPTIONS).map(([key, [label, placeholder = ""]]) => {
    const input = h("input", { value: job.options[key] ?? "", placeholder });
    input.onchange = () => update({ options: { ...job.options, [key]: input.value } });
    return h("label", { className: "field wide" }, h("span", {}, label), input);
  });
  const box = h("input", { type: "checkbox", checked: job.asForces });
  box.onchange = () => {
    part("import-form").hidden = box.checked;
    update({ asForces: box.checked });
  };
  part("import-form").hidden = job.asForces;
  const asForces =
    isOpen() &&
    h(
      "label",
      { className: "wide" },
      box,
      ` These are the forces of ${work().file.name}, in place of any that its beams have`,
    );
  fill(
    part("import-options"),
    asForces,
    h(
      "details",
      { className: "wide" },
      h("summary", {}, "Combinations, sheets and encoding"),
      ...fields,
    ),
  );
}

/** @param {Import} next */
export function showImport(next) {
  fill(part("sheets"));
  update(next);
  form.draw();
  drawOptions();
  showScreen("import");
}

/** @param {HeldFile[]} dropped */
export async function openFiles(dropped) {
  say("Reading…");
  const older = extrasInForce().filter((old) => !dropped.some(({ name }) => name === old.name));
  const found = await ask("inspect", { files: [...dropped, ...older] });
  const withRole = (/** @type {string[]} */ ...roles) =>
    dropped.filter(({ name }) => roles.includes(found.roles[name] ?? ""));
  const extras = [...older, ...withRole("ruleset", "settings")];
  const files = withRole("design", "forces");
  say("");
  if (!files.length && withRole("defaults").length)
    throw new Error("Drop a file of defaults together with its table.");
  if (!files.length && isOpen())
    return change({ ...work(), extras, notices: [...work().notices, ...found.notices] });
  if (!files.length) {
    waitingExtras = extras;
    return say(
      `${extras.map(({ name }) => name).join(", ")} will hold for the design that you open next.`,
    );
  }
  if (files.every(({ name }) => /\.(ya?ml|json)$/i.test(name))) {
    return openDesign([...files, ...withRole("defaults")], extras);
  }
  const saved = (await kept("mappings")) ?? {};
  const unknown = found.sheets
    .flatMap((sheet) => sheet.columns)
    .filter((column) => !column.meaning);
  const columns = Object.fromEntries(
    Object.entries(saved).filter(([key]) => unknown.some(({ heading }) => heading === key)),
  );
  const asForces = isOpen() && files.length === 1 && found.beams.every((beam) => !beam.section);
  showImport({ files, extras, columns, defaults: found.defaults, options: {}, asForces });
}

async function keepMapping() {
  keep("mappings", { ...(await kept("mappings")), ...job.columns });
}

part("import-open").onclick = async () => {
  say("Reading…");
  const { files, options } = await request();
  await openDesign(files, job.extras, options);
  await keepMapping();
  keep("import", undefined);
  say("");
};
part("import-save").onclick = async () => {
  await keepMapping();
  const entries = Object.entries(job.columns).map((pair) =>
    pair.map((text) => JSON.stringify(text)).join(" = "),
  );
  download({ name: "beamcheck.toml", text: ["[columns]", ...entries, ""].join("\n") });
};
part("import-cancel").onclick = () => {
  keep("import", undefined);
  showScreen(isOpen() ? "work" : "start");
};

// Starts the page, and joins its parts.

import { button, fill, h, option, part, say, showScreen, the } from "./dom.js";
import { showEditor } from "./editor.js";
import { ask } from "./engine.js";
import { downloadDesign, downloadReport, held } from "./files.js";
import { extrasInForce, learnMeanings, openFiles, showImport } from "./importing.js";
import { learn } from "./keys.js";
import { showResults } from "./results.js";
import { showSchedule } from "./schedule.js";
import { kept, openStorage } from "./storage.js";
import { canRedo, canUndo, change, copyBeam, isOpen, onChange, openDesign } from "./work.js";
import { redo, removeBeam, resume, undo, work } from "./work.js";

/** @import { Answers, HeldFile } from "./types.js" */

const MOST_LINES = 12;

/** @param {unknown} error */
function showTrouble(error) {
  const lines = (error instanceof Error ? error.message : String(error)).split("\n");
  const close = button("Close", () => (part("trouble").hidden = true));
  const more = lines.length > MOST_LINES && h("p", {}, `And ${lines.length - MOST_LINES} more.`);
  fill(
    part("trouble"),
    h("div", {}, ...lines.slice(0, MOST_LINES).map((line) => h("p", {}, line)), more),
    close,
  );
  part("trouble").hidden = false;
  say("");
}

/** @type {HeldFile | undefined} */
let shownFile;

/** @param {boolean} typed */
function showWork(typed) {
  const { file, extras, design, selected } = work();
  const chips = extras.map((extra) => {
    const drop = () => change({ ...work(), extras: extras.filter((one) => one !== extra) });
    return button(`${extra.name} ×`, drop, {
      ariaLabel: `Stop using ${extra.name}`,
      className: "chip",
    });
  });
  fill(part("extras"), ...chips);
  part("file-name").textContent = file.name;
  part("trouble").hidden = true;
  document.title = `${file.name} · beamcheck`;
  const usable = {
    undo: canUndo(),
    redo: canRedo(),
    copy: selected >= 0,
    remove: selected >= 0 && design.beams.length > 1,
  };
  for (const [id, is] of Object.entries(usable)) the(id, HTMLButtonElement).disabled = !is;
  showScreen("work");
  void showResults(typed);
  void showEditor(typed);
  void showSchedule(file !== shownFile);
  shownFile = file;
}

function showStart() {
  part("back").hidden = !isOpen();
  showScreen("start");
}

/** @param {Answers["about"]} about */
function drawStart({ version, codes, examples }) {
  const picker = the("new-code", HTMLSelectElement);
  picker.append(
    ...codes.map(({ name, units }, index) => option(String(index), `${name} (${units})`)),
  );
  part("new").onclick = async () => {
    const code = codes[Number(picker.value)];
    const { file } = await ask("starter", { options: { code: code?.id }, units: code?.units });
    await openDesign([file], extrasInForce());
  };
  const cards = examples.map(({ name, text, about }) =>
    h(
      "button",
      { onclick: () => openDesign([{ name, text }], extrasInForce()) },
      h("b", {}, name.replace(/\.yaml$/, "")),
      h("span", {}, about),
    ),
  );
  fill(part("examples"), ...cards);
  part("version").textContent = version;
}

/** @param {boolean} pdf */
function drawDownloads(pdf) {
  const menu = part("downloads");
  menu.onclick = () => menu.hidePopover();
  fill(
    menu,
    button("Design", downloadDesign),
    pdf && button("Audit report, PDF", () => downloadReport("pdf")),
    button(pdf ? "Audit report, HTML" : "Audit report, HTML (print it for a PDF)", () =>
      downloadReport("html"),
    ),
    button("Comment sheet", () => downloadReport("comments")),
    button("Workbook of all checks", () => downloadReport("xlsx")),
    button("Results as JSON", () => downloadReport("json")),
  );
}

/** @param {FileList | null | undefined} files */
async function take(files) {
  part("trouble").hidden = true;
  if (files?.length) await openFiles(await Promise.all([...files].map(held)));
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || part("work").hidden) return;
  if (event.target === part("search")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

function connect() {
  const chooser = the("files", HTMLInputElement);
  const choose = () => chooser.click();
  const back = () => showScreen("work");
  const actions = {
    undo,
    redo,
    home: showStart,
    back,
    open: choose,
    drop: choose,
    copy: copyBeam,
    remove: removeBeam,
  };
  for (const [id, action] of Object.entries(actions)) part(id).onclick = action;
  chooser.onchange = () => take(chooser.files).finally(() => (chooser.value = ""));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    void take(event.dataTransfer?.files);
  });
  addEventListener("keydown", shortcut);
  addEventListener("focusout", () => (part("help").textContent = ""));
  onChange(showWork);
}

async function start() {
  const [about] = await Promise.all([ask("about"), openStorage()]);
  learn(about);
  learnMeanings(about.meanings);
  drawStart(about);
  drawDownloads(about.pdf);
  connect();
  const [lastWork, lastImport] = [await kept("work"), await kept("import")];
  if (lastWork) {
    shownFile = lastWork.file;
    resume(lastWork, await kept("before"));
  } else showStart();
  if (lastImport) showImport(lastImport);
}

// Whatever fails, by a refusal or by a fault, is said on the page.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  showTrouble(event.reason);
});
void start();

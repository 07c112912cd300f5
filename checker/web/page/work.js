// The open design: each change to it, undo, and what the engine is sent.

import { ask } from "./engine.js";
import { keysOf, listed } from "./keys.js";
import { keep } from "./storage.js";

/** @import { HeldFile, Keys, Problem, Work } from "./types.js" */

const MOST_UNDONE = 200;

/** @type {Work | undefined} */
let current;
/** @type {Work[]} */
const past = [];
/** @type {Work[]} */
const future = [];
/** @type {((typed: boolean) => void)[]} */
const listeners = [];
let lastField = "";
// All tabs share one store, so each follows the others and none can overwrite newer work.
const otherTabs = new BroadcastChannel("beamcheck");

otherTabs.onmessage = ({ data }) => {
  if (current) past.push(current);
  show(data, "", false);
};

export const isOpen = () => current !== undefined;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export function work() {
  if (!current) throw new Error("No design is open.");
  return current;
}

/** @param {(typed: boolean) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Work} next */
function show(next, field = "", isOwn = true) {
  if (isOwn) keep("work", next);
  if (isOwn && (next.design !== current?.design || next.extras !== current.extras))
    otherTabs.postMessage(next);
  current = next;
  lastField = field;
  for (const listener of listeners) listener(field !== "");
}

/** What is typed into one field is undone at once. @param {Work} next */
export function change(next, field = "") {
  if (current && (!field || field !== lastField)) past.push(current);
  if (past.length > MOST_UNDONE) past.shift();
  future.length = 0;
  show(next, field);
}

/** Brings back what a reload interrupted. @param {Work} last @param {Work | undefined} before */
export function resume(last, before) {
  if (before) past.push(before);
  show(last, "", false);
}

/** @param {Work[]} from @param {Work[]} to */
function travel(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push(work());
  show(next);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** @param {number} selected */
export const select = (selected) => show({ ...work(), selected });

/** @param {Map<number, unknown>} edited each beam by its index */
export function changeBeams(edited, field = "") {
  const old = work();
  const beams = old.design.beams.map((beam, index) => edited.get(index) ?? beam);
  change({ ...old, design: { ...old.design, beams } }, field);
}

/** Returns a text that changes when another beam, or another file, is in the form. */
export function subjectKey() {
  const { file, origins, selected } = work();
  return `${file.name} ${file.text?.length} ${origins.length} ${selected}`;
}

/** @param {unknown} beam */
export const idOf = (beam) => String(keysOf(beam).id ?? "").trim();

export function copyBeam() {
  const { design, origins, selected } = work();
  const [beam, taken] = [design.beams[selected], new Set(design.beams.map(idOf))];
  let number = 2;
  while (taken.has(`${idOf(beam)}-${number}`)) number += 1;
  const beams = [...design.beams, { ...keysOf(beam), id: `${idOf(beam)}-${number}` }];
  change({
    ...work(),
    origins: [...origins, null],
    design: { ...design, beams },
    selected: beams.length - 1,
  });
}

export function removeBeam() {
  const { design, origins, selected } = work();
  const [beams, others] = [design.beams.toSpliced(selected, 1), origins.toSpliced(selected, 1)];
  change({
    ...work(),
    origins: others,
    design: { ...design, beams },
    selected: Math.max(selected - 1, 0),
  });
}

/** Returns the files of a request about these beams alone. @param {unknown[]} beams */
export function filesFor(beams) {
  const { design, habits, extras, file } = work();
  const defaults = { ...habits, ...keysOf(design.defaults) };
  return [{ name: file.name, data: { ...design, defaults, beams } }, ...extras];
}

/** Returns a text that changes whenever something does that all the beams depend on. */
export const context = () => JSON.stringify(filesFor([]));

/** Returns, for each beam, what a request about it alone cannot find. */
export function faultsAmongBeams() {
  const { design } = work();
  const spansOf = (/** @type {unknown} */ beam) =>
    listed(keysOf(beam).spans).map((_, n) => `${idOf(beam)}/${n + 1}`);
  const taken = new Set(design.beams.flatMap(spansOf));
  return design.beams.map(idOf).map((id) => {
    /** @type {Problem} */
    const twice = {
      file: null,
      line: null,
      beam: id,
      field: "id",
      message: "another beam or span has this id",
    };
    const found = taken.has(id) ? [twice] : [];
    taken.add(id);
    return found;
  });
}

/** Returns the design as a file, with the comments of the one that was opened. */
export async function written() {
  const { file, design, origins } = work();
  return (await ask("write", { files: [{ ...file, role: "design" }], design, origins })).file;
}

/** @param {HeldFile[]} files @param {HeldFile[]} extras @param {Keys} options */
export async function openDesign(files, extras, options = {}) {
  const request = { files: [...files, ...extras], options };
  const { file, design, habits, notices } = await ask("read", request);
  const origins = design.beams.map((_, index) => index);
  keep("before", current);
  change({ file, design, origins, habits, notices, extras, selected: 0 });
}

// The form of the beam that is picked, or of what the beams share.

import { part } from "./dom.js";
import { ask, problemsOf } from "./engine.js";
import { Form } from "./form.js";
import { fieldFor, keysOf } from "./keys.js";
import { change, changeBeams, subjectKey, work } from "./work.js";

/** @import { Keys } from "./types.js" */

function subject() {
  const { design, selected } = work();
  if (selected < 0) return { field: fieldFor("Design"), own: design, shared: undefined };
  return { field: fieldFor("Beam"), own: design.beams[selected], shared: design.defaults };
}

export const editor = new Form(part("form"), subject, (keys, field) => {
  const { design, selected } = work();
  if (selected < 0) change({ ...work(), design: { ...keys, beams: design.beams } }, field);
  else changeBeams(new Map([[selected, keys]]), field);
});

/** @type {Map<string, Record<string, string[]>>} */
const wordsByCode = new Map();

/**
 * Gives a form the units and the words that go with these keys. Returns whether the words changed.
 * @param {Form} form
 * @param {Keys} keys
 */
export async function followCode(form, keys) {
  const code = String(keys.code ?? "");
  if (keys.units) form.element.dataset.units = String(keys.units).toUpperCase();
  if (code && !wordsByCode.has(code)) {
    const starter = await ask("starter", { options: { code } }).catch((error) => void problemsOf(error));
    wordsByCode.set(code, starter?.words ?? {});
  }
  const [before, words] = [form.words, wordsByCode.get(code)];
  form.words = words ?? before;
  return form.words !== before;
}

let drawnFor = "";

/** @param {boolean} typed */
export async function showEditor(typed) {
  const { design, selected } = work();
  if (subjectKey() !== drawnFor) {
    editor.revealed.clear();
    delete editor.element.dataset.units;
  }
  drawnFor = subjectKey();
  if (!typed) editor.draw();
  const keys = { ...design, ...keysOf(design.defaults), ...keysOf(design.beams[selected]) };
  if (await followCode(editor, keys)) editor.draw();
}

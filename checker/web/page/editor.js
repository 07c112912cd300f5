// The form of the beam that is picked, or of what the beams share.

import { part } from "./dom.js";
import { ask, problemsOf } from "./engine.js";
import { Form } from "./form.js";
import { fieldFor, keysOf, learnInputs } from "./keys.js";
import { change, changeBeams, subjectKey, work } from "./work.js";

/** @import { Answer, HeldFile, Keys } from "./types.js" */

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

/** @type {Map<string, Answer<"starter"> | undefined>} */
const starters = new Map();

/**
 * Gives a form the units and the words that go with these keys. Returns whether the words changed.
 * @param {Form} form
 * @param {Keys} keys
 * @param {HeldFile[]} files any rulesets
 */
export async function followCode(form, keys, files) {
  const [code, before] = [String(keys.code ?? ""), form.words];
  const key = JSON.stringify([code, files]);
  if (keys.units) form.element.dataset.units = String(keys.units).toUpperCase();
  if (code && !starters.has(key)) {
    starters.set(
      key,
      await ask("starter", { files, options: { code } }).catch((error) => void problemsOf(error)),
    );
  }
  const starter = starters.get(key);
  if (starter) learnInputs(starter.inputs);
  form.words = starter?.words ?? before;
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
  if (await followCode(editor, keys, work().extras)) editor.draw();
}

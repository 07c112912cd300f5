// `suggest`, for the picked beam or for all that do not pass. Either is one step to undo.

import { button, fill, h, part, say, the } from "./dom.js";
import { ask } from "./engine.js";
import { lines } from "./schedule.js";
import { changeBeams, filesFor, work } from "./work.js";

/** @import { Design } from "./types.js" */

/** What the last search said, while the design and the pick are as it left them. */
let last = { design: /** @type {Design | null} */ (null), selected: 0, words: [""] };
let searching = false;

/** @param {unknown} beam @param {boolean} resize */
async function suggestFor(beam, resize) {
  const { suggestions, errors } = await ask("suggest", { files: filesFor([beam]), resize });
  const [one] = suggestions;
  const obstacles = [...(one?.obstacles ?? []), ...errors.map((error) => error.message)];
  return { beam: one?.changes.length ? one.beam : null, changes: one?.changes ?? [], obstacles };
}

function outcome() {
  const holds = last.design === work().design && last.selected === work().selected;
  const paragraphs = holds ? last.words.map((text) => h("p", {}, text)) : [];
  return h("div", { id: "suggested", className: "notice", hidden: !holds }, ...paragraphs);
}

/** @param {boolean} resize */
async function suggestOne(resize) {
  const { design, selected } = work();
  say("Searching for reinforcement…");
  const { beam, changes, obstacles } = await suggestFor(design.beams[selected], resize);
  if (work().design !== design)
    return say("The design changed during the search, so nothing is applied.");
  say(beam ? "Applied. Undo takes it back." : "");
  if (beam) changeBeams(new Map([[selected, beam]]));
  const idle = obstacles.length ? "Nothing is changed." : "Nothing needs to change.";
  const words = [
    beam ? `Changed: ${changes.join("; ")}` : idle,
    ...obstacles.map((text) => `In the way: ${text}`),
  ];
  last = { design: work().design, selected, words };
  if (!beam) document.getElementById("suggested")?.replaceWith(outcome());
}

function buttons() {
  return h(
    "p",
    { className: "actions" },
    button("Suggest bars", () => suggestOne(false), {
      id: "suggest",
      title: "The lightest bars and stirrups that pass",
    }),
    button("Suggest size too", () => suggestOne(true), {
      id: "resize",
      title: "May also enlarge the section",
    }),
  );
}

async function suggestAll() {
  const [{ design }, edited] = [work(), new Map()];
  const wanting = lines().filter(
    ({ row }) => row?.verdict !== "pass" && row?.verdict !== "invalid",
  );
  for (const [done, { index }] of wanting.entries()) {
    say(`Searching: beam ${done + 1} of ${wanting.length}`);
    const { beam } = await suggestFor(design.beams[index], false);
    if (work().design !== design)
      return say("The design changed during the search, so nothing is applied.");
    if (beam) edited.set(index, beam);
    if (!searching) break;
  }
  if (edited.size) changeBeams(edited);
  say(`Changed ${edited.size} of the ${wanting.length} that did not pass.`);
}

the("suggest-all", HTMLButtonElement).onclick = async () => {
  searching = !searching;
  if (!searching) return;
  fill(part("suggest-all"), "Stop");
  try {
    await suggestAll();
  } finally {
    searching = false;
    fill(part("suggest-all"), "Suggest for all");
  }
};

export const suggestions = { buttons, outcome };

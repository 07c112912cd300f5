// Files in from the user's disk, and out to it.

import { h, say } from "./dom.js";
import { Refusal, ask } from "./engine.js";
import { work, written } from "./work.js";

/** @import { HeldFile } from "./types.js" */

/** @param {File} file @returns {Promise<HeldFile>} */
export function held(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, base64: String(reader.result).split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Is it a folder?`));
    reader.readAsDataURL(file);
  });
}

/** @param {HeldFile} file */
export function download({ name, text, base64 }) {
  const content = text ?? Uint8Array.from(atob(base64 ?? ""), (byte) => byte.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  say(`Downloaded ${name}`);
}

export async function downloadDesign() {
  download(await written());
}

/** The report is of the very file that `downloadDesign` gives. @param {string} format */
export async function downloadReport(format) {
  say("Writing the report…");
  const files = [{ ...(await written()), role: "design" }, ...work().extras];
  const { file, errors } = await ask("report", { files, format });
  download(file);
  if (errors.length) throw new Refusal(errors);
}

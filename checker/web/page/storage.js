// What outlives a reload. It stays in this browser.

import { say } from "./dom.js";

/** @import { Import, Work } from "./types.js" */
/** @typedef {{work: Work, before: Work, import: Import, mappings: Record<string, string>}} Kept */

/** @template Result @param {IDBRequest<Result>} request @returns {Promise<Result>} */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {IDBDatabase | undefined} */
let database;

export async function openStorage() {
  try {
    const request = indexedDB.open("beamcheck", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("kept");
    database = await resultOf(request);
  } catch {
    cannotKeep();
  }
}

function cannotKeep() {
  say("This browser does not keep your work. Download the design before you leave.");
}

/** @template {keyof Kept} Key @param {Key} key @param {Kept[Key] | undefined} value */
export function keep(key, value) {
  if (!database) return cannotKeep();
  const transaction = database.transaction("kept", "readwrite");
  transaction.onabort = cannotKeep;
  transaction.objectStore("kept").put(value, key);
  transaction.commit();
}

/** @template {keyof Kept} Key @param {Key} key @returns {Promise<Kept[Key] | undefined>} */
export async function kept(key) {
  return database && resultOf(database.transaction("kept").objectStore("kept").get(key));
}

// A design's keys in the forms that a file may give them, and one value set among them.

/** @import { Answers, Field, Keys, Path } from "./types.js" */

/** @type {Answers["about"]["models"]} */
const models = {};

/** The key that a word alone stands for. @type {Record<string, string>} */
const SHORTHAND = {
  Concrete: "grade",
  Steel: "grade",
  Layer: "bars",
  Stirrups: "bars",
  SideBars: "bars",
  Support: "type",
  Seismic: "frame",
};
const PROSE = ["assumptions", "open_points"];

/** @param {string | null} model @returns {Field} */
export function fieldFor(model, title = "") {
  return { title, help: title, units: null, words: [], model, list: false, sets: "" };
}

/** @param {Answers["about"]} about */
export function learn(about) {
  const { Beam, Heading } = about.models;
  const codes = [...new Set(about.codes.map((code) => code.id))];
  for (const fields of [Beam, Heading]) if (fields?.code) fields.code.words = codes;
  if (Beam?.inputs) Beam.inputs.model = "Inputs";
  const without = (/** @type {typeof Beam} */ fields, /** @type {string[]} */ keys) =>
    Object.fromEntries(Object.entries(fields ?? {}).filter(([key]) => !keys.includes(key)));
  const Shared = without(Beam, ["id", "label", "unique_name"]);
  const defaults = fieldFor("Shared", "What the beams share");
  const Design = { ...without(Heading, ["$schema", "format"]), defaults };
  Object.assign(models, about.models, { Shared, Defaults: Shared, Design });
}

/** Takes the inputs that the code in hand declares. @param {Record<string, Field>} fields */
export function learnInputs(fields) {
  models.Inputs = fields;
}

/** @param {Field} field */
export const fieldsOf = (field) => models[field.model ?? ""] ?? {};

/** @param {Field} field @param {string} key */
export function fieldIn(field, key) {
  const fields = fieldsOf(field);
  return (Object.hasOwn(fields, key) && fields[key]) || fieldFor(null, key);
}

/** @param {unknown} value @returns {value is Keys} */
export const isKeys = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {unknown} value @returns {Keys} */
export const keysOf = (value) => (isKeys(value) ? value : {});

/** @param {unknown} value @returns {unknown[]} */
export function listed(value) {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** Returns whether the value can be shown key by key. @param {Field} field @param {unknown} value */
export function hasKeys(field, value) {
  const word = (field.model ?? "") in SHORTHAND && !Array.isArray(value);
  return field.model !== null && (value === undefined || value === null || isKeys(value) || word);
}

/** @param {Field} field @param {unknown} value @returns {Keys} */
export function spread(field, value) {
  const key = SHORTHAND[field.model ?? ""];
  return key && value !== undefined && value !== null && !isKeys(value)
    ? { [key]: value }
    : keysOf(value);
}

/** @param {Field} field @param {Keys} keys */
function gathered(field, keys) {
  const [first, ...others] = Object.keys(keys);
  if (first === undefined) return undefined;
  return !others.length && first === SHORTHAND[field.model ?? ""] ? keys[first] : keys;
}

/** A list is inherited whole, or not at all. @param {unknown} own @param {unknown} shared */
export const itemsOf = (own, shared) => listed(own === undefined ? shared : own);

/**
 * Returns `own` with the value at the path. `undefined` takes a key away.
 * @param {Field} field
 * @param {unknown} own
 * @param {unknown} shared what the defaults give in the same place
 * @param {Path} path
 * @param {unknown} value
 * @returns {unknown}
 */
export function withValue(field, own, shared, path, value) {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  if (typeof step === "number") {
    const items = [...itemsOf(own, shared)];
    items[step] = withValue({ ...field, list: false }, items[step], undefined, rest, value) ?? {};
    // A mapping that stands alone is merged with the defaults' own, so each keeps its form.
    const alone = !Array.isArray(own) && items.length === 1 && isKeys(own) === isKeys(items[0]);
    return alone ? items[0] : items;
  }
  const keys = { ...spread(field, own) };
  keys[step] = withValue(
    fieldIn(field, step),
    keys[step],
    spread(field, shared)[step],
    rest,
    value,
  );
  if (keys[step] === undefined) delete keys[step];
  return gathered(field, keys);
}

/** @param {unknown} value @returns {string} */
export function textOf(value) {
  if (value === undefined || value === null) return "";
  const plain = listed(value).every((item) => typeof item !== "object");
  return plain ? listed(value).join("; ") : JSON.stringify(value);
}

/** @param {Field} field @param {string} typed @returns {unknown} */
export function valueOf(field, typed) {
  const text = typed.trim();
  if (/^[[{]/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      return text; // The engine says what is wrong with it.
    }
  }
  const parts = field.list ? text.split(PROSE.includes(field.sets) ? ";" : /;|,\s/) : [text];
  const values = parts
    .map((one) => one.trim())
    .filter(Boolean)
    .map((one) => {
      if (field.words.includes("true") && /^(true|false)$/.test(one)) return one === "true";
      return Number.isFinite(Number(one)) && String(Number(one)) === one ? Number(one) : one;
    });
  return values.length > 1 ? values : values[0];
}

/** Returns the path as the engine names a field. @param {Path} path */
export function nameOf(path) {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);
}

/**
 * Returns as much of the name as leads to a field, with an index in each list.
 * @param {Field} root
 * @param {string} name
 */
export function pathOf(root, name) {
  /** @type {Path} */
  const path = [];
  let field = root;
  for (const [, key = "", index] of name.matchAll(/([^.[\]\s]+)(?:\[(\d+)\])?/g)) {
    if (!Object.hasOwn(fieldsOf(field), key)) break;
    field = fieldIn(field, key);
    path.push(key, ...(field.list && field.model ? [Number(index ?? 0)] : []));
  }
  return path;
}

/**
 * Returns a face's bars once a support is gone: without those over it, and the others renumbered.
 * @param {unknown[]} bars
 * @param {number} gone
 */
export function withoutSupport(bars, gone) {
  return bars.flatMap((entry) => {
    const numbers = listed(keysOf(entry).over);
    if (!numbers.length || numbers.some((one) => typeof one !== "number")) return [entry];
    const over = numbers
      .map(Number)
      .filter((one) => one !== gone)
      .map((one) => (one > gone ? one - 1 : one));
    return over.length ? [{ ...keysOf(entry), over: over.length > 1 ? over : over[0] }] : [];
  });
}

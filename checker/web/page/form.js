// A form for any part of a design, made from the schema's keys.

import { button, fill, h, option, part } from "./dom.js";
import { fieldIn, fieldsOf, hasKeys, isKeys, itemsOf, nameOf, pathOf, spread } from "./keys.js";
import { keysOf, textOf, valueOf, withValue, withoutSupport } from "./keys.js";

/** @import { Field, Keys, Path, Problem } from "./types.js" */

/**
 * The keys that show even while empty. Of `a|b`, a shows only if neither is given.
 * @type {Record<string, string>}
 */
const USUAL = {
  Beam: "id section concrete steel cover exposure|exposure_classes span|spans bottom top stirrups loads|forces|spans",
  Design: "code units project defaults",
  Shared: "concrete steel cover exposure|exposure_classes",
  Defaults: "code units concrete steel cover exposure|exposure_classes span",
  Project: "name number designer reviewer",
  Section: "b h|D",
  Concrete: "grade|fc|fck",
  Steel: "grade|fy",
  Cover: "bottom top side",
  Span: "clear|centres|length support support_width",
  SpanEntry: "clear|centres|length",
  Support: "type width",
  Column: "b height",
  Layer: "bars|area",
  Stirrups: "bars|bar",
  SideBars: "bars",
  BentUp: "bars angle from to",
  Lap: "face from length",
  Load: "case w|P|q|M|T|t|end_moments",
  ForceRow: "at Mu|M Vu|V",
  Seismic: "frame",
  Waiver: "rule ratio reason approved_by",
};
const MOST_ITEMS = 40; // An analysis can give a beam thousands of rows.
const LONGEST_LABEL = 16;
const FIRST_KEYS = ["id", "case", "bars", "bar", "area", "type"];

/** @param {string} key @param {Field} field */
function labelOf(key, field) {
  const words = key.replaceAll("_", " ");
  const [isSymbol, title] = [
    key.length <= 2 && !/^(id|to|at)$/.test(key),
    field.title.toLowerCase(),
  ];
  if (/[A-Z]/.test(key)) return words;
  if (title && title.length <= LONGEST_LABEL && (isSymbol || title.startsWith(key)))
    return field.title;
  return isSymbol ? key : words.replace(/^./, (first) => first.toUpperCase());
}

export class Form {
  /** Words that depend on the code, by key. @type {Record<string, string[]>} */
  words = {};
  /** The names of fields that show although they are empty. @type {Set<string>} */
  revealed = new Set();

  /**
   * @param {HTMLElement} element
   * @param {() => {field: Field, own: unknown, shared: unknown}} subject
   * @param {(keys: Keys, typedInto: string) => void} onChange
   */
  constructor(element, subject, onChange) {
    this.element = element;
    this.subject = subject;
    this.onChange = onChange;
  }

  draw() {
    const { field, own, shared } = this.subject();
    fill(this.element, ...this.#keys(field, own, shared, []));
  }

  /** Shows the field that the engine names, and puts the cursor there. @param {string} name */
  reveal(name) {
    const path = pathOf(this.subject().field, name);
    path.forEach((_, depth) => this.revealed.add(nameOf(path.slice(0, depth + 1))));
    const faults = this.#faults;
    this.draw();
    this.mark(faults);
    const box = this.#boxOf(nameOf(path));
    box?.scrollIntoView({ block: "center" });
    /** @type {HTMLElement | null | undefined} */ (box?.querySelector("input, select"))?.focus();
  }

  /** @type {Problem[]} */
  #faults = [];

  /** Puts each message at its field. @param {Problem[]} faults */
  mark(faults) {
    this.#faults = faults;
    for (const old of this.element.querySelectorAll(".fault")) old.remove();
    for (const old of this.element.querySelectorAll("[aria-invalid]")) old.ariaInvalid = null;
    faults.forEach((fault, index) => {
      const box = this.#boxOf(fault.field ?? "");
      const id = `${this.element.id}-fault-${index}`;
      box?.after(h("p", { className: "fault", id }, fault.message));
      const control = box?.querySelector("input, select");
      control?.setAttribute("aria-invalid", "true");
      control?.setAttribute("aria-errormessage", id);
    });
  }

  /** Returns the deepest field or group on the way to this name. @param {string} name */
  #boxOf(name) {
    const plain = (/** @type {string} */ text) =>
      `${text.replaceAll("[0]", "").replaceAll("[", ".[")}.`;
    const boxes = /** @type {HTMLElement[]} */ ([...this.element.querySelectorAll("[data-name]")]);
    const depth = (/** @type {HTMLElement} */ box) => plain(box.dataset.name ?? "").length;
    const onTheWay = boxes.filter((box) => plain(name).startsWith(plain(box.dataset.name ?? "")));
    return onTheWay.sort((a, b) => depth(a) - depth(b)).at(-1);
  }

  /** @param {[Path, unknown][]} edits */
  #set(edits, typedInto = "") {
    const { field, own, shared } = this.subject();
    const keys = edits.reduce(
      (old, [path, value]) => withValue(field, old, shared, path, value),
      own,
    );
    this.onChange(keysOf(keys), typedInto);
  }

  /** @param {Field} field @param {Keys} given @param {Path} path */
  #shownKeys(field, given, path) {
    const known = Object.keys(fieldsOf(field));
    const choices = (USUAL[field.model ?? ""] ?? known.slice(0, 3).join(" ")).split(" ");
    const shown = new Set([
      ...Object.keys(given).filter((key) => path.length || key !== "beams"),
      ...known.filter((key) => this.revealed.has(nameOf([...path, key]))),
    ]);
    for (const [first = "", ...others] of choices.map((choice) => choice.split("|"))) {
      if (!others.some((key) => shown.has(key))) shown.add(first);
    }
    const order = [...FIRST_KEYS, ...known];
    const rank = (/** @type {string} */ key) => (order.includes(key) ? order.indexOf(key) : -1);
    return [...shown].sort((a, b) => rank(a) - rank(b));
  }

  /**
   * @param {Field} field @param {unknown} own @param {unknown} shared @param {Path} path
   * @returns {HTMLElement[]}
   */
  #keys(field, own, shared, path) {
    const [mine, inherited] = [spread(field, own), spread(field, shared)];
    const shown = this.#shownKeys(field, { ...inherited, ...mine }, path);
    const parts = shown.map((key) => {
      const [inner, at] = [fieldIn(field, key), [...path, key]];
      const value = mine[key] === undefined ? inherited[key] : mine[key];
      if (inner.model && inner.list) return this.#list(inner, mine[key], inherited[key], at);
      const whole =
        !hasKeys(inner, value) || (inner.model === "Cover" && this.#isOneCover(value, at));
      if (whole) return this.#control(inner, mine[key], inherited[key], at);
      const keys = this.#keys(inner, mine[key], mine[key] === null ? null : inherited[key], at);
      return this.#group(inner, at, h("div", { className: "keys" }, ...keys));
    });
    const others = Object.entries(fieldsOf(field)).filter(([key]) => !shown.includes(key));
    const more = others.length ? [this.#more(others, path)] : [];
    const fields = parts.filter((one) => !(one instanceof HTMLFieldSetElement));
    const groups = h(
      "div",
      { className: "groups" },
      ...parts.filter((one) => !fields.includes(one)),
    );
    return path.length ? [...fields, ...more, groups] : [...fields, groups, ...more];
  }

  /** @param {unknown} value @param {Path} path */
  #isOneCover(value, path) {
    return (
      !isKeys(value) && ![...this.revealed].some((name) => name.startsWith(`${nameOf(path)}.`))
    );
  }

  /** @param {[string, Field][]} fields @param {Path} path */
  #more(fields, path) {
    const name = nameOf(path);
    const select = h(
      "select",
      {
        id: `${this.element.id}-more-${name}`,
        className: "more",
        ariaLabel: `More keys of ${name || "the beam"}`,
      },
      option("", path.length ? "+" : "+ Another input"),
      ...fields.map(([key, field]) => option(key, `${key}: ${field.title}`)),
    );
    select.title = "Add an input";
    // Arrow keys change a closed list at once, so they open it.
    select.onkeydown = (event) => {
      if (!event.key.startsWith("Arrow") || !("showPicker" in select)) return;
      event.preventDefault();
      select.showPicker();
    };
    select.onchange = () => this.reveal(nameOf([...path, select.value]));
    return select;
  }

  /** @param {Field} field @param {Path} path @param {HTMLElement[]} children */
  #group(field, path, ...children) {
    const key = String(path.at(-1));
    const legend = h("legend", { title: field.help }, labelOf(key, field));
    const group = h("fieldset", { className: field.model ?? "" }, legend, ...children);
    group.dataset.name = nameOf(path);
    const { field: root, own } = this.subject();
    if (field.model === "Span" && root.model === "Beam" && !keysOf(own).spans) {
      group.append(
        button("Add a span", () => this.#continue(), { className: "add", id: "form-add-spans" }),
      );
    }
    return group;
  }

  /** Turns one span into two. The kinds of support are for the engineer to say. */
  #continue() {
    const { own, shared } = this.subject();
    const {
      clear,
      centres,
      length,
      support_width: width,
    } = { ...keysOf(keysOf(shared).span), ...keysOf(keysOf(own).span) };
    const [span, support] = JSON.parse(JSON.stringify([{ clear, centres, length }, { width }]));
    this.revealed.clear();
    this.#set([
      [["span"], undefined],
      [["supports"], [support, support, support]],
      [["spans"], [span, span]],
    ]);
  }

  /** @param {Field} field @param {unknown} own @param {unknown} shared @param {Path} path */
  #list(field, own, shared, path) {
    const [name, one, given] = [nameOf(path), { ...field, list: false }, itemsOf(own, shared)];
    const items = given.length || !this.revealed.has(name) ? given : [undefined];
    const merged = isKeys(own) && !Array.isArray(shared) ? shared : undefined;
    /** @param {(old: unknown[], index: number) => unknown[]} edit @param {number} index */
    const resize = (edit, index) => {
      const now = this.subject();
      const at = (/** @type {unknown} */ root) =>
        path.reduce(
          (value, step) =>
            typeof step === "number" ? itemsOf(value, undefined)[step] : keysOf(value)[step],
          root,
        );
      const next = edit(itemsOf(at(now.own), shared), index);
      /** @type {[Path, unknown][]} */
      const edits = [[path, next.length ? next : shared === undefined ? undefined : null]];
      // Each span has a support to its right.
      const supports = itemsOf(keysOf(now.own).supports, keysOf(now.shared).supports);
      if (name === "spans" && supports.length)
        edits.push([["supports"], edit(supports, index + 1)]);
      for (const face of name === "spans" && next.length < given.length ? ["top", "bottom"] : []) {
        const bars = itemsOf(keysOf(now.own)[face], keysOf(now.shared)[face]);
        if (bars.some((entry) => keysOf(entry).over))
          edits.push([[face], withoutSupport(bars, index + 2)]);
      }
      for (const old of this.revealed) if (old.startsWith(name)) this.revealed.delete(old);
      this.#set(edits);
    };
    const most = this.revealed.has(name) ? items.length : MOST_ITEMS;
    const rows = items.slice(0, most).map((item, index) => {
      const at = [...path, index];
      const keys = hasKeys(one, item)
        ? this.#keys(one, item, merged, at)
        : [this.#control(one, item, undefined, at)];
      const remove = button("×", () => resize((old, i) => old.toSpliced(i, 1), index), {
        className: "remove",
      });
      Object.assign(remove, {
        ariaLabel: `Remove ${name} ${index + 1}`,
        title: "Remove",
        id: `${this.element.id}-remove-${nameOf(at)}`,
      });
      const number = h("span", { className: "number" }, String(index + 1));
      const row = h(
        "div",
        { className: "item" },
        number,
        h("div", { className: "keys" }, ...keys),
        remove,
      );
      row.dataset.name = nameOf(at);
      return row;
    });
    const add = button("Add", () => {
      resize((old) => [...old, {}], 0);
      this.reveal(nameOf([...path, itemsOf(own, shared).length]));
    });
    Object.assign(add, {
      className: "add",
      ariaLabel: `Add to ${name}`,
      id: `${this.element.id}-add-${name}`,
    });
    const group = this.#group(field, path, ...rows, add);
    if (items.length > most)
      group.append(button(`Show all ${items.length}`, () => this.reveal(name)));
    group.classList.toggle("inherited", own === undefined);
    return group;
  }

  /** @param {Field} field @param {unknown} own @param {unknown} shared @param {Path} path */
  #control(field, own, shared, path) {
    const [name, key, text] = [nameOf(path), String(path.at(-1)), textOf(own)];
    const id = `${this.element.id}-${name}`;
    const words = field.words.length ? field.words : (this.words[key] ?? []);
    const inherited = own === null ? "" : textOf(shared);
    const control =
      words.length && !field.list
        ? h(
            "select",
            {},
            option("", inherited),
            ...[...new Set([...words, text])].filter(Boolean).map((word) => option(word)),
          )
        : h("input", { placeholder: inherited, spellcheck: false, autocomplete: "off" });
    Object.assign(control, { id, value: text });
    control.setAttribute("aria-describedby", "help");
    control.oninput = () => {
      this.revealed.add(name);
      control.closest(".inherited")?.classList.remove("inherited");
      this.#set([[path, valueOf(field, control.value)]], id);
    };
    control.onfocus = () => {
      const choices = field.list && words.length ? ` Any of: ${words.join(", ")}.` : "";
      part("help").textContent = `${key}: ${field.help}${choices}`;
    };
    const units = key === "grade" ? {} : (field.units ?? fieldsOf(field).side?.units ?? {});
    const unit = Object.entries(units).map(
      ([system, text]) => text && h("span", { className: `unit ${system}` }, text),
    );
    const label = h("span", {}, labelOf(key, field), ...unit);
    const box = h(
      "label",
      { className: `field key-${key.replace(/\W/g, "")}`, title: field.help },
      label,
      control,
    );
    box.dataset.name = name;
    return box;
  }
}

// Pictures, and the working of a clause.

import { grid, h } from "./dom.js";

/** @import { Picture, Step } from "./types.js" */

/** As an image, a drawing can run no script and fetch nothing. @param {Picture} drawing */
export function picture({ title, svg }) {
  const [width, height] = ["width", "height"].map((key) =>
    Number(svg.match(`${key}="([\\d.]+)"`)?.[1]),
  );
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return h("img", { alt: title, width: width ?? 0, height: height ?? 0, decoding: "sync", src });
}

/** @param {Step["runs"]} runs */
function formula(runs) {
  const styles = /** @type {const} */ (["i", "b", "sub", "sup", "small"]);
  return runs.map(([words, style]) => {
    const tag = styles.find((one) => one === style);
    return tag ? h(tag, {}, words) : words;
  });
}

/** @param {Step} step */
function stepRow({ heading, title, runs, note, clause, table: [names, ...rows], picture: svg }) {
  if (heading) return h("tr", {}, h("th", { colSpan: 3 }, ...formula(runs)));
  const extras = [
    note && h("small", {}, ` ${note}`),
    svg && picture({ title, svg }),
    names && grid(names, rows),
  ];
  const cell = h("td", { className: "formula" }, ...formula(runs), ...extras);
  return h("tr", {}, h("th", {}, title), cell, h("td", { className: "faint" }, clause));
}

/** @param {Step[]} steps */
export function working(steps) {
  if (!steps.length) return h("p", { className: "faint" }, "There is no calculation to show.");
  return h("table", { className: "working" }, ...steps.map(stepRow));
}

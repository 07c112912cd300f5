// Runs a Python script under Pyodide, with the packages where the site's worker will have them.
// usage: node warm_up.mjs PYODIDE PACKAGES SCRIPT

import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";

const [runtime, root, script = ""] = argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${runtime}/pyodide.mjs`).href);
const python = await loadPyodide({ env: { BEAMCHECK_CACHE: "/packages/cache" } });
python.mountNodeFS("/packages", root);
python.runPython(readFileSync(script, "utf8"));

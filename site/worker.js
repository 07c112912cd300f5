// Runs the engine in the browser, off the page's own thread. Answers keep the order of requests.

import { loadPyodide } from "./pyodide/pyodide.mjs";

async function start() {
  postMessage({ step: "Starting Python", share: 0.62 });
  const archive = fetch("packages.zip").then((response) => response.arrayBuffer());
  const python = await loadPyodide({ env: { BEAMCHECK_CACHE: "/packages/cache" } });
  postMessage({ step: "Loading the engine", share: 0.8 });
  python.unpackArchive(await archive, "zip", { extractDir: "/packages" });
  const answer = python.runPython(
    "import sys; sys.path.insert(0, '/packages'); from checker import answer; answer",
  );
  postMessage({ step: "Reading the codes", share: 0.92 });
  return /** @type {(request: string) => string} */ (answer);
}

const engine = start();

onmessage = async ({ data }) => {
  try {
    postMessage({ answer: (await engine)(data) });
  } catch (error) {
    postMessage({ fault: String(error) });
  }
};

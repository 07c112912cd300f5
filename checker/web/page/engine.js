// The one way to the engine: `beamcheck serve` on this machine, or a worker in this page.

import { part, problemText, say, the } from "./dom.js";

/** @import { Answer, Answers, Keys, Problem } from "./types.js" */

export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems.map(problemText).join("\n"));
    this.problems = problems;
  }
}

/** @param {string} body */
async function askServer(body) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body };
  const response = await fetch("api", request).catch(() => {
    throw new Error("beamcheck does not answer. Run `beamcheck serve` again: your work is kept.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

/** @param {string} step @param {number} share */
function progress(step, share) {
  part("step").textContent = step;
  the("progress", HTMLProgressElement).value = share;
}

/** Resolves once the site is stored for use offline, or is known not to be. */
async function stored() {
  const workers = navigator.serviceWorker;
  workers.onmessage = ({ data }) => {
    progress(`Fetching the engine, once: ${Math.round(100 * data)} %`, 0.6 * data);
  };
  const registration = await workers.register("offline.js");
  const { active, installing, waiting } = registration;
  if (active) {
    const announce = () => say("A newer release is here. Close this page and open it again.");
    if (waiting ?? installing) announce();
    registration.onupdatefound = announce;
  } else if (installing) {
    await new Promise((resolve) => {
      installing.onstatechange = () => /activated|redundant/.test(installing.state) && resolve(0);
    });
  }
}

/** @returns {Promise<(body: string) => Promise<string>>} */
async function startWorker() {
  await stored().catch(() => say("This browser will not keep the page for use offline."));
  const worker = new Worker("worker.js", { type: "module" });
  /** @type {{resolve: (text: string) => void, reject: (error: Error) => void}[]} */
  const waiting = [];
  /** @type {Error | undefined} */
  let broken;
  /** @param {string} why */
  const stop = (why) => {
    broken = new Error(`The engine has stopped. Reload the page: your work is kept. (${why})`);
    for (const one of waiting.splice(0)) one.reject(broken);
  };
  worker.onerror = (event) => stop(event.message || "it could not be fetched");
  worker.onmessage = ({ data }) => {
    if (data.step) progress(data.step, data.share);
    else if (data.fault) stop(data.fault);
    else waiting.shift()?.resolve(data.answer);
  };
  return (body) =>
    new Promise((resolve, reject) => {
      if (broken) return reject(broken);
      waiting.push({ resolve, reject });
      worker.postMessage(body);
    });
}

const sender = document.documentElement.dataset.engine === "worker" ? startWorker() : askServer;

/** Returns a message without its advice for the command line. @param {string} message */
function forThePage(message) {
  return message
    .replace(/[;.]? Map it with --column.*/is, "")
    .replace("with --defaults", "in the form")
    .replace("a schedule and --forces", "a schedule together with this file");
}

/**
 * Throws a Refusal where the request as a whole is refused.
 * @template {keyof Answers} Action
 * @param {Action} action
 * @param {Keys} request
 * @returns {Promise<Answer<Action>>}
 */
export async function ask(action, request = {}) {
  const send = await sender;
  const answer = JSON.parse(await send(JSON.stringify({ action, ...request })));
  for (const problem of [...answer.errors, ...(answer.notices ?? [])])
    problem.message = forThePage(problem.message);
  if (!answer.ok) throw new Refusal(answer.errors);
  return answer;
}

/** Returns what a Refusal holds, and throws any other error again. @param {unknown} error */
export function problemsOf(error) {
  if (error instanceof Refusal) return error.problems;
  throw error;
}

/**
 * Returns a function that runs the task: never twice at once, and once more if called meanwhile.
 * @param {() => Promise<void>} task
 */
export function oneAtATime(task) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}

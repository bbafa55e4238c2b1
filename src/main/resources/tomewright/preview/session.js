// What the two pages of the editor share: talking to the server, the live view, and guarding unsaved work.
import { problemItem } from "./problems.js";

/** @typedef {import("./problems.js").Problem} Problem */
/** @typedef {{ path: string, text: string, problems: Problem[], html: string, address: string | null }} Trial */

const PAUSE = 120;

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/** @returns {Promise<{ token: string, kinds: import("./form.js").Form[] }>} */
export async function openSession() {
  return (await fetch("session", { cache: "no-store" })).json();
}

/** @type {string | undefined} */
let token;

/**
 * A preview that was started again has a new token, which is fetched so that no typing is stranded.
 * @param {string} action
 * @param {object} request
 * @returns {Promise<any>}
 */
export async function ask(action, request, again = true) {
  let response;
  try {
    token ??= (await openSession()).token;
    response = await fetch(action, {
      method: "POST",
      headers: { "X-Tomewright-Token": token },
      body: JSON.stringify(request),
    });
  } catch {
    throw new Refusal(0, "The preview is not running. Start it again; what you typed is still here.");
  }
  if (response.ok) return response.json();
  token = undefined;
  if (response.status === 403 && again) return ask(action, request, false);
  throw new Refusal(response.status, await response.text());
}

/** @param {string} selector */
export function part(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/** @param {unknown} news words, or a failure */
export function say(news) {
  part("[role=status]").textContent = news instanceof Error ? news.message : String(news);
}

/**
 * Gives a function to call at each keystroke. One trial runs at a time, and the last always has the latest text.
 * @template {{ problems: Problem[], html: string }} Outcome
 * @param {() => Promise<Outcome>} attempt
 * @param {(trial: Outcome) => void} shown
 * @param {(problem: Problem) => Node | string} place
 */
export function liveView(attempt, shown, place) {
  let timer = 0;
  let running = Promise.resolve();
  let waiting = false;

  async function run() {
    waiting = false;
    const trial = await attempt();
    part(".tomewright-problems").replaceChildren(
      ...trial.problems.map((problem) => problemItem(problem, place(problem))),
    );
    // An entry with an error is not shown at all, so its last sound look stays, dimmed.
    part(".view").inert = !trial.html;
    if (trial.html) part(".view").innerHTML = trial.html;
    shown(trial);
  }

  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!waiting) running = running.then(run).catch(say);
      waiting = true;
    }, PAUSE);
  };
}

/**
 * @param {() => unknown} save
 * @param {() => boolean} isUnsaved
 */
export function offerSaving(save, isUnsaved) {
  part(".primary").addEventListener("click", save);
  addEventListener("keydown", (event) => {
    if (event.key.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
}

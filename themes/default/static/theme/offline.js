// Asks the service worker to keep this page, or the whole site, for use without a connection.
import { scripts, urlOf } from "./context.js";
import { preferences } from "./preferences.js";

/** @typedef {{ state: "idle" | "saving" | "saved" | "failed", done: number, total: number, megabytes: number }} Saving */

export const canWorkOffline = "serviceWorker" in navigator;

const BATCH = 60;

/** The worker keeps this last, so a cache that has it has the whole site. */
const FILES = "theme/files.json";

/** @type {Saving} */
let saving = { state: "idle", done: 0, total: 0, megabytes: 0 };
/** @type {(saving: Saving) => void} */
let listener = () => {};

/** @param {(saving: Saving) => void} next */
export function watchSaving(next) {
  listener = next;
  listener(saving);
}

/** A reader who saved the whole site gets each new deployment saved again. */
export async function keepPage() {
  const loaded = navigator.serviceWorker.controller
    ? []
    : [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
  await navigator.serviceWorker.register(urlOf("sw.js"));
  await keep(loaded, true);
  await keep(scripts.map(urlOf), false);
  if (!preferences.value.offline) return;
  if (await caches.match(urlOf(FILES))) report({ state: "saved" });
  else await saveSite();
}

export async function saveSite() {
  if (saving.state === "saving") return;
  preferences.change({ offline: true });
  try {
    /** @type {{ version: string, bytes: number, files: string[] }} */
    const { version, bytes, files } = await (await fetch(urlOf(FILES), { cache: "no-store" })).json();
    report({ state: "saving", done: 0, total: files.length, megabytes: Math.ceil(bytes / 1e6) });
    for (let from = 0; from < files.length; from += BATCH) {
      if ((await keep(files.slice(from, from + BATCH).map(urlOf), false)) !== version)
        throw new Error("deployed again");
      report({ done: from + BATCH });
    }
    await keep([urlOf(FILES)], false);
    report({ state: "saved" });
    navigator.storage?.persist?.();
  } catch {
    report({ state: "failed" });
  }
}

/** @param {Partial<Saving>} changes */
function report(changes) {
  saving = { ...saving, ...changes };
  listener(saving);
}

/**
 * Resolves with the version of the site that the files were kept under.
 * @param {string[]} urls
 * @param {boolean} justLoaded whether the browser's own copies will do
 * @returns {Promise<string>}
 */
async function keep(urls, justLoaded) {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.version));
    active?.postMessage({ urls, justLoaded }, [port2]);
  });
}

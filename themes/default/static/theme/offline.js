// Asks the service worker to keep this page, or the whole site, for use without a connection.
import { otherRoots, scripts, top, urlOf } from "./context.js";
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
/** @type {Promise<ServiceWorkerRegistration> | undefined} */
let starting;

/** @param {(saving: Saving) => void} next */
export function watchSaving(next) {
  listener = next;
  listener(saving);
}

/** A reader who saved the whole site gets each new deployment saved again. */
export async function keepPage() {
  const loaded =
    navigator.serviceWorker.controller?.scriptURL === workerUrl()
      ? []
      : [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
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

/** Each language has a worker of its own, whose address tells it what it shares with the others and what is theirs. */
function workerUrl() {
  const url = new URL(urlOf("sw.js"));
  if (top.href !== urlOf("")) url.searchParams.set("top", top.pathname);
  for (const folder of otherRoots) url.searchParams.append("skip", folder);
  return url.href;
}

/** `serviceWorker.ready` will not do: on a first visit to another language, it gives the main language's worker. */
async function startWorker() {
  const registration = await navigator.serviceWorker.register(workerUrl());
  const coming = registration.installing ?? registration.waiting;
  while (coming && !["activated", "redundant"].includes(coming.state))
    await new Promise((resolve) => coming.addEventListener("statechange", resolve, { once: true }));
  return registration;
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
  starting ??= startWorker().catch((failure) => {
    starting = undefined;
    throw failure;
  });
  const { active } = await starting;
  if (!active) throw new Error("the worker did not start");
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.version));
    active.postMessage({ urls, justLoaded }, [port2]);
  });
}

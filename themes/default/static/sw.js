// Keeps what a reader has visited, in one cache for one deployment. Each navigation asks the host which deployment is
// current and drops any other's cache, and a file is kept only if the deployment was the same before and after its fetch.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const PREFIX = `tomewright ${ROOT} `;

// A language's pages may use files from the top of the site. The main language's scope holds the other languages too.
const given = new URL(worker.location.href).searchParams;
const TOP = new URL(given.get("top") ?? ROOT, ROOT).href;
const SKIPPED = given.getAll("skip").map((folder) => ROOT + folder);

/** On a poor connection, the cache answers after this many milliseconds. */
const PATIENCE = 1500;

/** @type {Promise<string | undefined> | undefined} */
let asking;

/** @param {string} url */
function isOurs(url) {
  return url.startsWith(TOP) && !SKIPPED.some((folder) => url.startsWith(folder));
}

/** The version that has a cache here, if one has. */
async function cachedVersion() {
  return (await caches.keys()).findLast((name) => name.startsWith(PREFIX))?.slice(PREFIX.length);
}

/** Asks the host for its version, and makes that the only one cached. Undefined if the host cannot be reached. */
function hostVersion() {
  asking ??= (async () => {
    const response = await fetch(`${ROOT}theme/version.json?worker`, { cache: "no-store" });
    const { version } = response.status === 404 ? { version: undefined } : await response.json();
    const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + version);
    await Promise.all(outdated.map((name) => caches.delete(name)));
    if (version) await caches.open(PREFIX + version);
    return version;
  })()
    .catch(() => undefined)
    .finally(() => {
      asking = undefined;
    });
  return asking;
}

/**
 * A list is one file whatever its filters, and a folder is its index.
 * @param {string} url
 */
function keyOf(url) {
  return url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
}

/**
 * Resolves with whether the files were kept.
 * @param {string | undefined} version the one that was current before they were fetched
 * @param {[string, Response][]} files
 */
async function store(version, files) {
  await asking;
  if (!version || version !== (await hostVersion())) return false;
  const cache = await caches.open(PREFIX + version);
  // A response that came through a redirect may not answer a navigation, but a copy of it may.
  await Promise.all(files.map(([url, response]) => cache.put(keyOf(url), new Response(response.body, response))));
  return true;
}

/** @param {FetchEvent} event */
async function answer(event) {
  const { request } = event;
  if (request.mode === "navigate") {
    const asked = hostVersion();
    event.waitUntil(asked);
    await Promise.race([asked, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
  }
  const version = await cachedVersion();
  const cached = await caches.match(keyOf(request.url), { cacheName: PREFIX + version });
  if (cached) return cached;
  const response = await fetch(request, { cache: "no-cache" });
  if (response.status === 200) event.waitUntil(store(version, [[request.url, response.clone()]]).catch(() => {}));
  return response;
}

/** @param {{ urls: string[], justLoaded: boolean }} request */
async function keep({ urls, justLoaded }) {
  const version = (await cachedVersion()) ?? (await hostVersion());
  if (!version) throw new Error("the host names no version");
  const fetched = await Promise.all(
    urls.filter(isOurs).map(async (url) => {
      if (await caches.match(keyOf(url), { cacheName: PREFIX + version })) return [];
      const response = await fetch(url, { cache: justLoaded ? "force-cache" : "no-cache" });
      if (response.status >= 500) throw new Error(`${url}: ${response.status}`);
      // A body that is left unread would hold on to its connection while the others wait for one.
      const copy = new Response(await response.blob(), response);
      return response.ok ? [/** @type {[string, Response]} */ ([url, copy])] : [];
    }),
  );
  const files = fetched.flat();
  if (files.length && !(await store(version, files))) throw new Error("the site was deployed again");
  return { version };
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { method, url, cache, headers } = event.request;
  if (method === "GET" && isOurs(url) && cache !== "no-store" && !headers.has("range"))
    event.respondWith(answer(event));
});

worker.addEventListener("message", (event) => {
  const outcome = keep(event.data).catch((failure) => ({ error: String(failure) }));
  event.waitUntil(outcome.then((reply) => event.ports[0].postMessage(reply)));
});

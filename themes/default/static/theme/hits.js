// How a search hit and a failed search look, in the search box and on the results page alike.
import { kinds, sources, t, urlOf } from "./context.js";
import { h } from "./dom.js";

/** @typedef {import("../search/search.js").Hit} Hit */

/**
 * @param {Hit} hit
 * @param {Record<string, string | number>} [attributes]
 */
export function hitLink(hit, attributes = {}) {
  const kind = kinds.find(({ id }) => id === hit.kind)?.shortName ?? t("search.page");
  const source = sources.find(({ id }) => id === hit.source)?.shortName;
  const others = hit.others.length ? t("search.others", { count: hit.others.length }) : "";
  const [path, anchor] = hit.url.split("#");
  const href = urlOf(path) + (anchor ? `#${anchor}` : "");
  return h(
    "a",
    { class: "hit", href, ...attributes },
    h("b", {}, hit.name),
    " ",
    h("small", {}, [kind, hit.summary, [source, others].filter(Boolean).join(" ")].filter(Boolean).join(" · ")),
    " ",
    h("span", { class: "snippet" }, highlighted(hit)),
  );
}

/** @param {Hit} hit */
function highlighted({ snippet, marks }) {
  let from = 0;
  const parts = marks.flatMap(([start, end]) => {
    const before = snippet.slice(from, start);
    from = end;
    return [before, h("mark", {}, snippet.slice(start, end))];
  });
  return [...parts, snippet.slice(from)];
}

/**
 * What to say of a list of hits.
 * @param {Hit[]} hits
 * @param {string} query
 */
export function outcome(hits, query) {
  return hits.length ? t("search.count", { count: hits.length }) : t("search.none", { query });
}

/** @param {() => unknown} retry */
export function failure(retry) {
  return [t("search.failed"), " ", h("button", { type: "button", onclick: retry }, t("search.retry"))];
}

/** @type {Promise<typeof import("../search/search.js")> | undefined} */
let loading;
let attempts = 0;

/** The search module. Browsers remember an import that failed, so each new attempt has an address of its own. */
export function engine() {
  loading ??= import(`../search/search.js${attempts++ ? `?attempt=${attempts}` : ""}`).catch((cause) => {
    loading = undefined;
    throw cause;
  });
  return loading;
}

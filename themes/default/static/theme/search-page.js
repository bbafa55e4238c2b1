// The page of all results. Its query and filters are in its address, so it can be shared.
import { kinds, sources, t } from "./context.js";
import { fill, h } from "./dom.js";
import { engine, failure, hitLink, outcome } from "./hits.js";
import { preferences } from "./preferences.js";

const STEP = 20;

/** @param {HTMLElement} container */
export function showSearchPage(container) {
  const state = new URLSearchParams(location.search);
  const status = h("p", { class: "count", role: "status" });
  const list = h("ol", { class: "hits" });
  const more = h(
    "button",
    { type: "button", hidden: true, onclick: () => update(list.children.length + STEP) },
    t("search.more"),
  );
  let latest = 0;

  /**
   * @param {string} name
   * @param {{ id: string, name: string }[]} options
   */
  const choice = (name, options) =>
    options.length > 1 &&
    h(
      "label",
      {},
      `${t(`search.${name}`)} `,
      h(
        "select",
        { name },
        [{ id: "", name: t("search.any") }, ...options].map((each) =>
          h("option", { value: each.id, selected: each.id === state.get(name) }, each.name),
        ),
      ),
    );

  /** @param {number} limit */
  async function update(limit) {
    const { q: query = "", ...filters } = Object.fromEntries(state);
    const turn = ++latest;
    const hits = await engine()
      .then(({ search }) =>
        search(query, {
          limit,
          filters: { kind: filters.kind, source: filters.source ?? { not: preferences.value.hiddenSources } },
        }),
      )
      .catch(() => undefined);
    if (turn !== latest) return;
    fill(
      list,
      hits?.map((hit) => h("li", {}, hitLink(hit))),
    );
    fill(status, hits ? query.trim() && outcome(hits, query) : failure(() => update(limit)));
    more.hidden = hits?.length !== limit;
  }

  /** @param {{ target: HTMLInputElement }} event */
  function change({ target }) {
    if (target.value) state.set(target.name, target.value);
    else state.delete(target.name);
    history.replaceState(null, "", `?${state}`);
    update(STEP);
  }

  const form = h(
    "form",
    { class: "toolbar", oninput: change, onsubmit: (/** @type {Event} */ event) => event.preventDefault() },
    h("input", {
      type: "search",
      name: "q",
      value: state.get("q") ?? "",
      "aria-label": t("search.query"),
      autocomplete: "off",
    }),
    choice("kind", [...kinds, { id: "page", name: t("search.pages") }]),
    choice("source", sources),
  );
  preferences.watch(() => update(STEP));
  fill(container, form, status, list, more);
  update(STEP);
}

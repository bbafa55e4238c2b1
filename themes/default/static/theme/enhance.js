// Brings entries and prose to life, whether they came with the page or were fetched later.
import { t } from "./context.js";
import { all, h, icon } from "./dom.js";
import { preferences } from "./preferences.js";
import { isSaved, savedLists } from "./saved/lists.js";

let tabsMade = 0;

/**
 * @template {HTMLElement} Scope
 * @param {Scope} scope
 */
export function enhance(scope) {
  for (const spell of all(".kind-spell:has([data-field=higher_levels] .roll)", scope))
    import("./dice/slots.js").then(({ offerSlots }) => offerSlots(spell));
  for (const roll of all(".roll", scope)) Object.assign(roll, { role: "button", tabIndex: 0 });
  for (const entry of all(".entry", scope)) {
    addStar(entry);
    addTabs(all(":scope > [data-tab]", entry));
  }
  markStars(scope);
  return applyPreferences(scope);
}

/**
 * @template {HTMLElement} Scope
 * @param {Scope} scope
 */
export function applyPreferences(scope) {
  const { metric, hiddenSources } = preferences.value;
  for (const each of all("[data-source]", scope)) each.hidden = hiddenSources.includes(each.dataset.source ?? "");
  for (const listing of all(".listing:has([data-source])", scope))
    listing.hidden = !listing.querySelector("tbody tr:not([hidden])");
  if (metric || document.documentElement.dataset.units) {
    document.documentElement.dataset.units = metric ? "metric" : "written";
    import("./metric.js").then(({ showUnits }) => showUnits(scope, preferences.value.metric));
  }
  return scope;
}

/** @param {HTMLElement} entry */
function addStar(entry) {
  const { address, name = "" } = entry.dataset;
  if (!address) return;
  const star = h(
    "button",
    { type: "button", class: "icon-button star", "data-address": address, "aria-label": t("saved.star", { name }) },
    icon("star"),
  );
  star.addEventListener("click", async () =>
    (await import("./saved/star.js")).chooseLists(star, { address, name, count: 1 }),
  );
  entry.querySelector(".entry-title")?.append(star);
}

/** @param {ParentNode} scope */
function markStars(scope) {
  for (const star of all(".star", scope)) star.ariaPressed = String(isSaved(star.dataset.address ?? ""));
}

savedLists.watch(() => markStars(document));

/** @param {HTMLElement[]} panels */
function addTabs(panels) {
  if (panels.length < 2) return;
  const tabs = panels.map((panel, i) => {
    const id = `_tab${tabsMade++}`;
    Object.assign(panel, { role: "tabpanel", id: `${id}-panel` }).setAttribute("aria-labelledby", id);
    return h(
      "button",
      { type: "button", role: "tab", id, "aria-controls": panel.id, onclick: () => choose(i) },
      panel.dataset.tab,
    );
  });

  /** @param {number} chosen */
  function choose(chosen) {
    tabs.forEach((tab, i) => {
      Object.assign(tab, { ariaSelected: String(i === chosen), tabIndex: i === chosen ? 0 : -1 });
      panels[i].classList.toggle("folded", i !== chosen);
    });
  }

  /** @param {KeyboardEvent} event */
  function step({ key, target }) {
    const [back, on] = tabs[0].matches(":dir(rtl)") ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    const offset = { [on]: 1, [back]: tabs.length - 1 }[key];
    const next = offset && tabs[(tabs.indexOf(/** @type {HTMLButtonElement} */ (target)) + offset) % tabs.length];
    if (next) {
      next.focus();
      next.click();
    }
  }

  // A link may lead to a heading in a panel that is not showing.
  function reveal() {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const holder = panels.findIndex((panel) => panel.contains(target));
    if (holder >= 0) {
      choose(holder);
      target?.scrollIntoView();
    }
  }

  panels[0].before(h("div", { role: "tablist", class: "tabs", onkeydown: step }, tabs));
  choose(0);
  if (panels[0].isConnected) {
    reveal();
    addEventListener("hashchange", reveal);
  }
}

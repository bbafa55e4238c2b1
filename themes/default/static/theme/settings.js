// The panel of preferences.
import { sources, t } from "./context.js";
import { fill, h } from "./dom.js";
import { canWorkOffline, saveSite, watchSaving } from "./offline.js";
import { preferences } from "./preferences.js";

/** @param {HTMLElement} panel */
export function showSettings(panel) {
  const { scheme, metric, hiddenSources } = preferences.value;
  fill(
    panel,
    group(
      "scheme",
      ["auto", "light", "dark"].map((value) =>
        toggle("radio", "scheme", t(`settings.${value}`), value === scheme, () =>
          preferences.change({ scheme: value }),
        ),
      ),
    ),
    group("units", [
      toggle("checkbox", "metric", t("settings.metric"), metric, (on) => preferences.change({ metric: on })),
    ]),
    sources.length > 0 &&
      group(
        "sources",
        sources.map(({ slug, name }) =>
          toggle("checkbox", "source", name, !hiddenSources.includes(slug), (on) => {
            const others = preferences.value.hiddenSources.filter((each) => each !== slug);
            preferences.change({ hiddenSources: on ? others : [...others, slug] });
          }),
        ),
      ),
    canWorkOffline && group("offline", offlineControls()),
  );
}

/**
 * @param {string} name
 * @param {HTMLElement[]} controls
 */
function group(name, controls) {
  return h("fieldset", { class: `choices ${name}` }, h("legend", {}, t(`settings.${name}`)), controls);
}

/**
 * @param {"radio" | "checkbox"} type
 * @param {string} name
 * @param {string} label
 * @param {boolean} checked
 * @param {(on: boolean) => void} change
 */
function toggle(type, name, label, checked, change) {
  return h("label", {}, h("input", { type, name, checked, onchange: ({ target }) => change(target.checked) }), label);
}

function offlineControls() {
  const button = h("button", { type: "button", onclick: saveSite }, t("offline.save"));
  const bar = h("progress", { hidden: true, "aria-label": t("offline.save") });
  const status = h("small", { role: "status" });
  watchSaving(({ state, done, total, megabytes }) => {
    button.disabled = state === "saving";
    bar.hidden = state !== "saving";
    Object.assign(bar, { max: total || 1, value: done });
    const words = t(`offline.${state}`, { total, megabytes });
    if (status.textContent !== words) status.textContent = words;
  });
  return [button, bar, status];
}

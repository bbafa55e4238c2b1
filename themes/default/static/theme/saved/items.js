// The entries of one list, with how many there are of each creature and the encounter that they make.
import { system, t, urlOf } from "../context.js";
import { h, icon } from "../dom.js";
import { cardOf, loadEntry } from "../entries.js";
import { encounterPanel } from "./encounter.js";
import { MOST_OF_ONE } from "./lists.js";

/** @typedef {import("./lists.js").Item} Item */

/**
 * An entry that has gone from the site stays in the list, marked: it may come back.
 * @param {Item[]} given
 * @param {(items: Item[]) => void} changed
 */
export function itemsView(given, changed) {
  let items = given.map((item) => ({ ...item }));
  const encounter = encounterPanel();
  /** @type {Map<string, number | undefined>} */
  const creatures = new Map();

  function rateEncounter() {
    const present = items.filter(({ address }) => creatures.has(address));
    // The budget is the fifth edition's, and needs XP.
    encounter.element.hidden =
      system === "none" || present.every(({ address }) => creatures.get(address) === undefined);
    encounter.show({
      xp: present.reduce((sum, { address, count }) => sum + count * (creatures.get(address) ?? 0), 0),
      unrated: present.filter(({ address }) => creatures.get(address) === undefined).length,
    });
  }

  function report() {
    changed(items);
    rateEncounter();
  }

  /** @param {Item} item */
  function line(item) {
    const link = h("a", { class: "ref", href: urlOf(item.address) }, item.name);
    const note = h("small");
    const count = h("input", {
      type: "number",
      hidden: true,
      min: 1,
      max: MOST_OF_ONE,
      value: item.count,
      "aria-label": t("saved.count", { name: item.name }),
    });
    count.addEventListener("input", () => {
      if (!count.value || !count.checkValidity()) return;
      item.count = count.valueAsNumber;
      report();
    });
    const remove = () => {
      items = items.filter((each) => each !== item);
      (element.nextElementSibling ?? element.previousElementSibling)?.querySelector("button")?.focus();
      element.remove();
      report();
    };
    const element = h(
      "li",
      {},
      h("span", {}, link, " ", note),
      count,
      h(
        "button",
        { type: "button", class: "icon-button", "aria-label": t("saved.remove", { name: item.name }), onclick: remove },
        icon("close"),
      ),
    );
    const described = loadEntry(item.address).then(
      (entry) => {
        note.textContent = entry ? summaryOf(entry) : t("saved.gone");
        item.name = entry?.name ?? item.name;
        link.textContent = item.name;
        count.hidden = entry?.kind !== "creature";
        if (!count.hidden) creatures.set(item.address, entry?.fields.challenge?.xp);
      },
      () => {
        note.textContent = t("entry.failed");
      },
    );
    return { element, described };
  }

  const lines = items.map(line);
  Promise.all(lines.map(({ described }) => described)).then(rateEncounter);
  return {
    elements: [
      lines.length
        ? h(
            "ul",
            { class: "saved-items" },
            lines.map(({ element }) => element),
          )
        : h("p", {}, t("saved.empty")),
      encounter.element,
    ],
    items: () => items,
  };
}

/** @param {import("../entries.js").Entry} entry */
function summaryOf(entry) {
  return [cardOf(entry).querySelector(".subtitle")?.textContent, entry.fields.challenge?.text]
    .filter(Boolean)
    .join(" · ");
}

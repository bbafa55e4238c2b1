// How hard a list of creatures is for a party.
import { formatNumber, t } from "../context.js";
import { fill, h } from "../dom.js";
import { savedLists } from "./lists.js";

/** @typedef {import("./lists.js").Characters} Characters */

const DIFFICULTIES = ["low", "moderate", "high"];

/** The XP that one character can face at each difficulty, for the levels 1 to 20. */
const BUDGETS = [
  [50, 75, 100],
  [100, 150, 200],
  [150, 225, 400],
  [250, 375, 500],
  [500, 750, 1100],
  [600, 1000, 1400],
  [750, 1300, 1700],
  [1000, 1700, 2100],
  [1300, 2000, 2600],
  [1600, 2300, 3100],
  [1900, 2900, 4100],
  [2200, 3700, 4700],
  [2600, 4200, 5400],
  [2900, 4900, 6200],
  [3300, 5400, 7800],
  [3800, 6100, 9800],
  [4500, 7200, 11700],
  [5000, 8700, 14200],
  [5500, 10700, 17200],
  [6400, 13200, 22000],
];

const LARGEST_GROUP = 12;

/**
 * The party's budgets, and the lowest difficulty whose budget the XP stays within.
 * @param {number} xp
 * @param {Characters[]} party
 */
function rate(xp, party) {
  const budgets = DIFFICULTIES.map((_, i) =>
    party.reduce((sum, { count, level }) => sum + count * (BUDGETS[level - 1]?.[i] ?? 0), 0),
  );
  return { budgets, difficulty: DIFFICULTIES[budgets.findIndex((budget) => xp <= budget)] ?? "beyond" };
}

/** The panel, and a way to tell it the creatures' XP and how many of them have none. */
export function encounterPanel() {
  const verdict = h("div", { role: "status" });
  const groups = h("div");
  let creatures = { xp: 0, unrated: 0 };

  function showVerdict() {
    const { budgets, difficulty } = rate(creatures.xp, savedLists.value.party);
    fill(
      verdict,
      h(
        "p",
        { class: "verdict" },
        t("encounter.xp", { xp: creatures.xp }),
        " · ",
        h("b", {}, t(`encounter.${difficulty}`)),
      ),
      h("meter", {
        value: creatures.xp,
        low: budgets[0],
        high: budgets[1],
        max: budgets[2],
        optimum: 0,
        "aria-label": t("encounter.difficulty"),
      }),
      h(
        "p",
        { class: "count" },
        budgets
          .map((xp, i) => t("encounter.budget", { difficulty: t(`encounter.${DIFFICULTIES[i]}`), xp }))
          .join(" · "),
      ),
      creatures.unrated > 0 && h("p", { class: "count" }, t("encounter.unrated", { count: creatures.unrated })),
    );
  }

  /** @param {Characters[]} party */
  function setParty(party) {
    const regrouped = party.length !== savedLists.value.party.length;
    savedLists.change({ party });
    if (regrouped) showGroups();
    showVerdict();
  }

  /**
   * @param {number} group
   * @param {keyof Characters} key
   * @param {number} most
   */
  function choice(group, key, most) {
    const onchange = (/** @type {{ target: HTMLSelectElement }} */ { target }) =>
      setParty(
        savedLists.value.party.map((each, i) => (i === group ? { ...each, [key]: Number(target.value) } : each)),
      );
    const options = Array.from({ length: most }, (_, i) =>
      h("option", { value: i + 1, selected: savedLists.value.party[group][key] === i + 1 }, formatNumber(i + 1)),
    );
    return h("label", {}, `${t(`encounter.${key}`)} `, h("select", { onchange }, options));
  }

  function showGroups() {
    const party = () => savedLists.value.party;
    fill(
      groups,
      party().map((_, group) =>
        h(
          "div",
          { class: "toolbar" },
          choice(group, "count", LARGEST_GROUP),
          choice(group, "level", BUDGETS.length),
          group === 0
            ? h(
                "button",
                { type: "button", onclick: () => setParty([...party(), { ...party()[0], count: 1 }]) },
                t("encounter.add"),
              )
            : h(
                "button",
                { type: "button", onclick: () => setParty(party().filter((_, i) => i !== group)) },
                t("encounter.remove"),
              ),
        ),
      ),
    );
  }

  showGroups();
  return {
    element: h("section", { class: "encounter", hidden: true }, h("h2", {}, t("encounter.title")), verdict, groups),
    /** @param {typeof creatures} now */
    show(now) {
      creatures = now;
      showVerdict();
    },
  };
}

// Lets a reader choose the slot that a spell is cast from, and makes its damage roll for that slot.
import { t } from "../context.js";
import { all, h } from "../dom.js";

/** @typedef {{ level: number, text: string, dice: string }} Slot */

const HIGHEST_SLOT = 9;

/** @param {HTMLElement} spell */
export function offerSlots(spell) {
  const section = all(":scope > .entry-section[data-field=higher_levels]", spell)[0];
  const rolls = all(":scope > .facts .roll, :scope > .prose p .roll", spell);
  const scaled = section && (declared(section, rolls) ?? described(section, rolls));
  if (!scaled) return;

  const { base, slots } = scaled;
  const usual = { level: 0, text: base.textContent ?? "", dice: base.dataset.dice ?? "" };
  const targets = rolls.filter((roll) => roll.dataset.dice === usual.dice);
  const select = h(
    "select",
    {
      onchange: () => {
        const { level, text, dice } = slots[select.selectedIndex - 1] ?? usual;
        for (const roll of targets) Object.assign(roll, { textContent: text }).dataset.dice = dice;
        for (const row of all("[data-slot]", section))
          row.ariaCurrent = row.dataset.slot === String(level) ? "true" : null;
      },
    },
    h("option", {}, t("dice.own_level")),
    slots.map(({ level }) => h("option", { value: level }, t("dice.slot_level", { level }))),
  );
  all(":scope > .badges", spell)[0]?.append(h("label", { class: "slot-choice" }, `${t("dice.slot")} `, select));
}

/**
 * The slots that the spell's fields give damage for.
 * @param {HTMLElement} section
 * @param {HTMLElement[]} rolls
 */
function declared(section, rolls) {
  const own = all("[data-slot] .roll", section);
  const slots = own.map((roll) => ({
    level: Number(roll.closest("[data-slot]")?.getAttribute("data-slot")),
    text: roll.textContent ?? "",
    dice: roll.dataset.dice ?? "",
  }));
  const base = own.length
    ? (rolls.find((roll) => roll.closest(".facts")) ?? rolls.find((roll) => sidesOf(roll) === sidesOf(own[0])))
    : undefined;
  return base && { base, slots };
}

/**
 * The slots that the usual sentence describes: "increases by 1d6 for each slot level above 3rd".
 * @param {HTMLElement} section
 * @param {HTMLElement[]} rolls
 */
function described(section, rolls) {
  const [, more, sides, above] = section.textContent?.match(new RegExp(t("dice.per_slot"), "i"))?.map(Number) ?? [];
  const base = rolls.find((roll) => sidesOf(roll) === sides);
  if (!base || all(".roll", section).length !== 1) return undefined;
  const slots = Array.from({ length: HIGHEST_SLOT - above }, (_, i) => {
    const grow = (/** @type {string} */ times) => String(Number(times || 1) + more * (i + 1));
    return {
      level: above + i + 1,
      text: (base.textContent ?? "").replace(/\d*(?=d\d)/i, grow),
      dice: (base.dataset.dice ?? "").replace(/(?<="d",)\d+/, grow),
    };
  });
  return slots.length ? { base, slots } : undefined;
}

/** @param {HTMLElement} roll */
function sidesOf(roll) {
  return Number(roll.dataset.dice?.match(/"d",\d+,1,(\d+)/)?.[1]);
}

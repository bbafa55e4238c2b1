// What a star does: it saves its entry at once, and offers the other lists.
import { t, urlOf } from "../context.js";
import { fill, h, placeBeside } from "../dom.js";
import { addList, currentList, isSaved, savedLists, setInList } from "./lists.js";

/**
 * @param {HTMLElement} star
 * @param {import("./lists.js").Item} item
 */
export function chooseLists(star, item) {
  const current = currentList();
  if (!current) addList({ name: t("saved.first_name"), items: [item] });
  else if (!isSaved(item.address)) setInList(current.id, item, true);

  const choices = h("fieldset", { class: "choices" });
  const showChoices = () =>
    fill(
      choices,
      h("legend", {}, t("saved.keep_in")),
      savedLists.value.lists.map(({ id, name, items }) =>
        h(
          "label",
          {},
          h("input", {
            type: "checkbox",
            checked: items.some(({ address }) => address === item.address),
            onchange: ({ target }) => setInList(id, item, target.checked),
          }),
          name,
        ),
      ),
    );
  const name = h("input", { required: true, "aria-label": t("saved.new"), placeholder: t("saved.new") });
  const create = (/** @type {Event} */ event) => {
    event.preventDefault();
    addList({ name: name.value.trim() || t("saved.new"), items: [item] });
    name.value = "";
    showChoices();
  };
  /** @type {HTMLElement} */
  const menu = h(
    "div",
    {
      class: "panel star-menu",
      popover: true,
      role: "dialog",
      "aria-label": t("saved.keep_in"),
      ontoggle: ({ newState }) => newState === "closed" && menu.remove(),
    },
    showChoices(),
    h("form", { class: "toolbar", onsubmit: create }, name, h("button", {}, t("saved.add"))),
    savedLists.kept
      ? h("a", { href: urlOf("saved.html") }, t("saved.open"))
      : h("p", { role: "alert" }, t("saved.not_kept")),
  );
  document.body.append(menu);
  menu.showPopover();
  placeBeside(menu, star);
  menu.querySelector("input")?.focus({ preventScroll: true });
}

// The page of saved lists, which also shows a list that someone shared by link.
import { t } from "../context.js";
import { fill, h } from "../dom.js";
import { itemsView } from "./items.js";
import { addList, changeList, currentList, removeList, savedLists } from "./lists.js";
import { download, linkTo, listInLink, listsInFile } from "./sharing.js";

/** @typedef {import("./lists.js").List} List */

/** @param {HTMLElement} container */
export function showSavedLists(container) {
  const status = h("p", { class: "count", role: "status" });

  function render() {
    let shared;
    fill(status, !savedLists.kept && t("saved.not_kept"));
    try {
      shared = listInLink(location.hash);
    } catch {
      fill(status, t("saved.bad_link"));
    }
    const list = currentList();
    fill(
      container,
      shared ? sharedView(shared) : [chooser(), ...(list ? ownView(list) : [h("p", {}, t("saved.none"))])],
      status,
    );
  }

  /**
   * @param {string} key
   * @param {() => unknown} onclick
   */
  const button = (key, onclick) => h("button", { type: "button", onclick }, t(key));

  /** @param {() => unknown} change */
  const andRender = (change) => () => {
    change();
    render();
  };

  /** @param {() => { name: string, items: import("./lists.js").Item[] }} list */
  const printButton = (list) => button("print.title", async () => (await import("./print.js")).showPrintView(list()));

  function chooser() {
    /** @type {HTMLInputElement} */
    const file = h("input", {
      type: "file",
      hidden: true,
      accept: ".json,application/json",
      onchange: () => file.files && importFrom(file.files[0]),
    });
    const { lists } = savedLists.value;
    return h(
      "div",
      { class: "toolbar" },
      lists.map(({ id, name }) =>
        h(
          "button",
          {
            type: "button",
            class: "chip",
            "aria-pressed": String(id === currentList()?.id),
            onclick: andRender(() => savedLists.change({ current: id })),
          },
          name,
        ),
      ),
      button(
        "saved.new",
        andRender(() => addList({ name: t("saved.new"), items: [] })),
      ),
      button("saved.import", () => file.click()),
      lists.length > 1 && button("saved.export_all", () => download(savedLists.value.lists)),
      file,
    );
  }

  /** @param {File} file */
  async function importFrom(file) {
    const lists = await listsInFile(file).catch(() => undefined);
    lists?.forEach(addList);
    render();
    fill(status, lists ? t("saved.imported", { count: lists.length }) : t("saved.bad_file", { name: file.name }));
  }

  /** @param {List} list */
  function ownView(list) {
    const now = () => savedLists.value.lists.find(({ id }) => id === list.id) ?? list;
    const rename = (/** @type {{ target: HTMLInputElement }} */ { target }) => {
      changeList(list.id, () => ({ name: target.value.trim() || list.name }));
      fill(container.querySelector(".chip[aria-pressed=true]") ?? status, now().name);
    };
    return [
      h("input", { class: "list-name", value: list.name, "aria-label": t("saved.name"), oninput: rename }),
      ...itemsView(list.items, (items) => changeList(list.id, () => ({ items }))).elements,
      h(
        "div",
        { class: "toolbar" },
        printButton(now),
        button("saved.share", () => share(now())),
        button("saved.export", () => download([now()])),
        button(
          "saved.delete",
          andRender(() => confirm(t("saved.confirm", { name: now().name })) && removeList(list.id)),
        ),
      ),
    ];
  }

  /** @param {List} list */
  async function share(list) {
    const link = h("input", {
      class: "share-link",
      readonly: true,
      value: linkTo(list),
      "aria-label": t("saved.link"),
    });
    const copied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    fill(status, t(copied ? "saved.copied" : "saved.copy"), link);
    link.select();
  }

  /** @param {List} list */
  function sharedView(list) {
    const view = itemsView(list.items, () => {});
    const now = () => ({ name: list.name, items: view.items() });
    const keep = andRender(() => {
      addList(now());
      history.replaceState(null, "", location.pathname);
    });
    return [
      h("h2", {}, list.name || t("saved.shared")),
      h("p", { class: "count" }, t("saved.shared_note")),
      ...view.elements,
      h("div", { class: "toolbar" }, button("saved.keep_copy", keep), printButton(now)),
    ];
  }

  render();
  addEventListener("hashchange", render);
  // Another tab, or a visit that the reader came back from, may have changed the lists.
  addEventListener("storage", render);
  addEventListener("pageshow", ({ persisted }) => persisted && render());
}

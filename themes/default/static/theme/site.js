// Starts what this page has a use for, and fetches the rest when a reader asks. Every page can be read without any of it.
import { around, one } from "./dom.js";
import { applyPreferences, enhance } from "./enhance.js";
import { enhanceSwitcher } from "./languages.js";
import { preferences } from "./preferences.js";
import { enhanceSearchBox } from "./search-box.js";

/**
 * @param {string} selector
 * @param {(element: HTMLElement) => unknown} start
 */
function where(selector, start) {
  const element = one(selector);
  if (element) start(element);
}

where(".search-box", enhanceSearchBox);
where("main", enhance);
where(".catalogue", async (list) => (await import("./list/page.js")).enhanceList(list));
where(".search-results", async (page) => (await import("./search-page.js")).showSearchPage(page));
where(".saved-lists", async (page) => (await import("./saved/page.js")).showSavedLists(page));
where(".toc details", (toc) => toc.toggleAttribute("open", matchMedia("(width >= 78rem)").matches));
where(".languages", enhanceSwitcher);
where(".settings", (panel) =>
  panel.addEventListener(
    "toggle",
    async () => panel.matches(":popover-open") && (await import("./settings.js")).showSettings(panel),
  ),
);

document.documentElement.dataset.scheme = preferences.value.scheme;
preferences.watch(({ scheme }) => {
  document.documentElement.dataset.scheme = scheme;
  applyPreferences(document.body);
});

/** @param {MouseEvent | KeyboardEvent} event */
async function roll(event) {
  const dice = around(event, ".roll[role=button]");
  if (!dice) return;
  event.preventDefault();
  (await import("./dice/tray.js")).rollPressed(dice, event);
}

document.addEventListener("click", roll);
document.addEventListener("keydown", (event) => (event.key === "Enter" || event.key === " ") && roll(event));

/**
 * @param {Event} event
 * @param {"preview" | "previewSoon"} how
 */
async function preview(event, how) {
  const link = around(event, "a.ref");
  if (!(link instanceof HTMLAnchorElement) || link.closest(".print-view")) return;
  if (how === "preview") event.preventDefault();
  const previews = await import("./previews.js").catch(() => undefined);
  if (previews) previews[how](link);
  else if (how === "preview") location.assign(link.href);
}

// A finger cannot hover, so its tap shows the preview, whose title leads on to the page.
let touching = false;
document.addEventListener("pointerdown", ({ pointerType }) => {
  touching = pointerType !== "mouse";
});
document.addEventListener("click", (event) => touching && event.detail > 0 && preview(event, "preview"));
document.addEventListener("pointerover", (event) => event.pointerType === "mouse" && preview(event, "previewSoon"));
document.addEventListener("focusin", (event) => around(event, "a:focus-visible") && preview(event, "previewSoon"));

if ("serviceWorker" in navigator) {
  // Where a browser forbids or cannot reach the worker, the site simply needs its connection.
  addEventListener("load", () => import("./offline.js").then(({ keepPage }) => keepPage()).catch(() => {}));
}

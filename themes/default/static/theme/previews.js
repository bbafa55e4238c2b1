// Shows the entry behind a reference on hover, focus or tap. A preview that is pinned stays, and can be dragged.
import { addressOf, t } from "./context.js";
import { all, around, h, icon, placeBeside } from "./dom.js";
import { enhance } from "./enhance.js";
import { cardAt } from "./entries.js";

const OPEN_DELAY = 250;
const CLOSE_DELAY = 300;

/** @type {{ link: HTMLAnchorElement, panel?: HTMLElement } | undefined} the one preview that is not pinned */
let current;
/** @type {WeakMap<HTMLElement, HTMLAnchorElement>} */
const links = new WeakMap();
let timer = 0;

/** @param {HTMLAnchorElement} link */
export function previewSoon(link) {
  clearTimeout(timer);
  if (current?.link !== link) timer = setTimeout(() => link.matches(":hover, :focus") && preview(link), OPEN_DELAY);
}

/** @param {HTMLAnchorElement} link */
export async function preview(link) {
  clearTimeout(timer);
  if (current?.link === link) return;
  // A reference inside a preview gets one of its own, so the first has to stay.
  if (current?.panel?.contains(link)) pin(current.panel, true);
  dismiss();
  const own = { link, panel: /** @type {HTMLElement | undefined} */ (undefined) };
  current = own;
  const card = await cardAt(addressOf(link.href));
  if (current !== own) return;

  /** @type {HTMLElement} */
  const pinButton = h(
    "button",
    {
      type: "button",
      class: "icon-button pin",
      "aria-pressed": "false",
      "aria-label": t("preview.pin"),
      onclick: () => pin(panel, pinButton.ariaPressed !== "true"),
    },
    icon("pin"),
  );
  const closeButton = h(
    "button",
    { type: "button", class: "icon-button", "aria-label": t("close"), onclick: () => close(panel, link) },
    icon("close"),
  );
  /** @type {HTMLElement} */
  const panel = h(
    "div",
    {
      class: "preview",
      role: "dialog",
      "aria-label": link.textContent ?? "",
      onkeydown: ({ key }) => key === "Escape" && close(panel, link),
    },
    h("div", { class: "preview-bar", onpointerdown: (event) => drag(event, panel) }, pinButton, closeButton),
    h("div", { class: "preview-body", tabindex: 0 }, enhance(card)),
  );
  links.set(panel, link);
  own.panel = panel;
  document.body.append(panel);
  placeBeside(panel, link);
}

/**
 * @param {HTMLElement} panel
 * @param {boolean} pinned
 */
function pin(panel, pinned) {
  for (const button of all(".pin", panel)) button.ariaPressed = String(pinned);
  if (current?.panel === panel) current = undefined;
  const link = links.get(panel);
  if (!pinned && link) {
    dismiss();
    current = { link, panel };
  }
}

function dismiss() {
  current?.panel?.remove();
  current = undefined;
}

/**
 * @param {HTMLElement} panel
 * @param {HTMLElement} link
 */
function close(panel, link) {
  if (panel.contains(document.activeElement)) link.focus({ preventScroll: true });
  if (current?.panel === panel) current = undefined;
  panel.remove();
  // Giving the link its focus back must not open the preview again.
  setTimeout(() => clearTimeout(timer));
}

/**
 * @param {PointerEvent} start
 * @param {HTMLElement} panel
 */
function drag(start, panel) {
  if (around(start, "button") || start.pointerType !== "mouse") return;
  const bar = /** @type {HTMLElement} */ (start.currentTarget);
  const { left, top } = panel.getBoundingClientRect();
  start.preventDefault();
  pin(panel, true);
  bar.setPointerCapture(start.pointerId);
  bar.onpointermove = ({ clientX, clientY }) => {
    panel.style.setProperty("--left", `${Math.max(0, Math.min(innerWidth - 60, left + clientX - start.clientX))}px`);
    panel.style.setProperty("--top", `${Math.max(0, Math.min(innerHeight - 60, top + clientY - start.clientY))}px`);
  };
  bar.onlostpointercapture = () => {
    bar.onpointermove = null;
  };
}

/** @param {Event} event */
function isOwn(event) {
  const target = /** @type {Node} */ (event.target);
  return Boolean(
    current?.link.contains(target) || current?.panel?.contains(target) || around(event, ".tray, .star-menu"),
  );
}

document.addEventListener("pointerover", (event) => {
  if (event.pointerType !== "mouse" || !current || around(event, "a.ref")) return;
  clearTimeout(timer);
  if (!isOwn(event)) timer = setTimeout(dismiss, CLOSE_DELAY);
});
document.addEventListener("pointerdown", (event) => isOwn(event) || dismiss());
document.addEventListener("focusin", (event) => isOwn(event) || dismiss());

// Tab visits the preview's two buttons and goes on from the link, so previews add little to the way through a page.
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") dismiss();
  if (event.key !== "Tab" || !current?.panel) return;
  const { link, panel } = current;
  const [first, last] = all(".preview-bar button", panel);
  if (event.target === link && !event.shiftKey) {
    event.preventDefault();
    first.focus();
  } else if (event.target === (event.shiftKey ? first : last)) {
    if (event.shiftKey) event.preventDefault();
    link.focus({ preventScroll: true });
  }
});

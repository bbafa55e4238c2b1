// The language switcher. Its links lead to the same page; this makes them keep the page's filters and place too.
import { all, around } from "./dom.js";

/** @param {HTMLElement} switcher a `details` element */
export function enhanceSwitcher(switcher) {
  const links = /** @type {HTMLAnchorElement[]} */ (all("a", switcher));
  const close = () => switcher.removeAttribute("open");

  // A list changes the address without any event, so the links catch up whenever one may be about to be used.
  for (const type of ["pointerdown", "focusin", "click"]) {
    switcher.addEventListener(type, () => {
      for (const link of links) Object.assign(link, { search: location.search, hash: location.hash });
    });
  }
  for (const type of ["pointerdown", "focusin"])
    document.addEventListener(type, (event) => around(event, ".languages") || close());
  switcher.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    close();
    switcher.querySelector("summary")?.focus();
  });
}

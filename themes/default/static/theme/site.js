// Starts what this page has a use for. Every page can be read without any of it.
import { one } from "./dom.js";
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
where(".search-results", async (page) => (await import("./search-page.js")).showSearchPage(page));

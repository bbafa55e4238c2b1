// Added to every page of the preview. It reloads the page when the project changes, shows the project's problems over
// it, and leads to the editor. It asks again and again: a connection held open by each tab would stall the seventh.
import { editorUrl, make, problemItem } from "./problems.js";

/** @typedef {{ generation: string, editable: boolean, errors: number, warnings: number, problems: import("./problems.js").Problem[] }} Status */

const INTERVAL = 150;
const SCROLL_KEY = `tomewright:scroll:${location.href}`;

const { generation, source } = Object.fromEntries(new URL(import.meta.url).searchParams);
let shown = false;

async function watch() {
  /** @type {Status | undefined} */
  const status = await fetch(`/_tomewright/status?known=${shown ? generation : ""}`, { cache: "no-store" })
    .then((response) => response.json())
    .catch(() => undefined);
  if (status && status.generation !== generation) {
    sessionStorage.setItem(SCROLL_KEY, String(scrollY));
    return location.reload();
  }
  if (status && !shown) show(status);
  setTimeout(watch, status ? INTERVAL : 10 * INTERVAL);
}

/** @param {Status} status */
function show({ editable, errors, warnings, problems }) {
  shown = true;
  const bar = make("aside", { className: "tomewright-bar", ariaLabel: "Preview" });
  if (editable && source) bar.append(make("a", { href: editorUrl(source) }, "Edit"));
  if (editable)
    bar.append(
      make("a", { href: `/_tomewright/new.html?in=${encodeURIComponent(location.pathname.split("/")[1])}` }, "New"),
    );
  if (problems.length) {
    const items = problems.map((problem) => {
      const place = `${problem.path}:${problem.line}`;
      const reachable = editable && !/^(site|themes)\/|^\(/.test(problem.path);
      return problemItem(
        problem,
        reachable ? make("a", { href: editorUrl(problem.path, problem.line) }, place) : place,
      );
    });
    const summary = [count(errors, "error"), count(warnings, "warning")].filter(Boolean).join(", ");
    const urgent = errors > 0 || problems.some(({ path }) => path === source);
    bar.append(
      make(
        "details",
        { open: urgent },
        make("summary", {}, summary),
        make("ul", { className: "tomewright-problems", tabIndex: 0 }, ...items),
      ),
    );
  }
  document.head.append(make("link", { rel: "stylesheet", href: "/_tomewright/preview.css" }));
  if (bar.childElementCount) document.body.append(bar);
}

/**
 * @param {number} number
 * @param {string} noun
 */
function count(number, noun) {
  return number ? `${number} ${noun}${number > 1 ? "s" : ""}` : "";
}

/**
 * A list grows as it is scrolled, so one try may fall short.
 * @param {number} top
 */
function restoreScroll(top, tries = 20) {
  scrollTo(scrollX, top);
  if (tries && Math.abs(scrollY - top) > 1) setTimeout(restoreScroll, 50, top, tries - 1);
}

const scrolled = sessionStorage.getItem(SCROLL_KEY);
sessionStorage.removeItem(SCROLL_KEY);
if (scrolled) restoreScroll(Number(scrolled));
watch();

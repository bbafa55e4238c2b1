// Sets entries as cards, nine to a sheet. What does not fit a card goes on on the next.
import { t } from "../context.js";
import { all, h } from "../dom.js";

const PER_SHEET = 9;

/** These are moved whole, unless one is too large for a card of its own. */
const UNBROKEN = "tr, .facts > div, .abilities, .entry-title, figure, .roll, h2, h3, h4, h5, h6";

/**
 * @param {HTMLElement} container in the document, and showing, so that it can be measured
 * @param {HTMLElement} entry which is used up
 * @param {string} name
 */
export function addCards(container, entry, name) {
  /** @type {HTMLElement[]} */
  const numbers = [];
  for (let done = false; !done; ) {
    const body = h("div", { class: "card-body aside-entry" });
    const number = h("small");
    const card = h(
      "div",
      { class: "card" },
      numbers.length > 0 && h("b", { class: "card-continued" }, t("print.continued", { name })),
      body,
      number,
    );
    const last = container.lastElementChild;
    (last && last.children.length < PER_SHEET ? last : container.appendChild(h("div", { class: "sheet" }))).append(
      card,
    );
    numbers.push(number);

    const fits = () => body.scrollHeight <= body.clientHeight;
    done = pour(entry, body, fits, UNBROKEN);
    if (!done && isBare(body)) done = pour(entry, body, fits, "img");
    if (!done && isBare(body)) done = pour(entry, body, () => true, "*");
    done ||= isBare(entry);
  }
  if (numbers.length === 1) return;
  numbers.forEach((number, i) => {
    number.textContent = `${i + 1}/${numbers.length}`;
  });
}

/**
 * Moves as much of an element's content into another as fits. Gives whether that was all of it.
 * @param {Element} from
 * @param {Element} into
 * @param {() => boolean} fits
 * @param {string} unbroken
 * @returns {boolean}
 */
function pour(from, into, fits, unbroken) {
  for (let child = from.firstChild; child; child = from.firstChild) {
    into.append(child);
    if (fits()) continue;
    from.prepend(child);
    if (child instanceof Text) pourWords(child, into, fits);
    else if (child instanceof Element && !child.matches(unbroken)) pourPart(child, into, fits, unbroken);
    // A title stays with what it heads.
    const last = into.lastElementChild;
    if (last?.matches("h3, h4, h5, h6, thead, caption, .block-name") && !last.nextSibling?.textContent?.trim())
      from.prepend(last);
    return false;
  }
  return true;
}

/**
 * @param {Element} whole
 * @param {Element} into
 * @param {() => boolean} fits
 * @param {string} unbroken
 */
function pourPart(whole, into, fits, unbroken) {
  const part = into.appendChild(/** @type {Element} */ (whole.cloneNode(false)));
  pour(whole, part, fits, unbroken);
  if (isBare(part)) {
    whole.prepend(...part.childNodes);
    part.remove();
  } else if (whole instanceof HTMLOListElement) {
    whole.start += part.children.length - Number(whole.firstElementChild?.classList.contains("continued"));
  } else if (whole instanceof HTMLTableElement) {
    whole.prepend(...all(":scope > thead", part).map((head) => head.cloneNode(true)));
  } else {
    whole.classList.add("continued");
  }
}

/**
 * @param {Text} text
 * @param {Element} into
 * @param {() => boolean} fits
 */
function pourWords(text, into, fits) {
  const words = text.data.match(/\S{1,30}\s*|\s+/gu) ?? [];
  const start = into.appendChild(new Text());
  let fitting = 0;
  for (let tooMany = words.length; tooMany - fitting > 1; ) {
    const tried = (fitting + tooMany) >> 1;
    start.data = words.slice(0, tried).join("");
    if (fits()) fitting = tried;
    else tooMany = tried;
  }
  start.data = words.slice(0, fitting).join("");
  text.data = words.slice(fitting).join("");
}

/** @param {Element} element */
function isBare(element) {
  return !element.textContent?.trim() && !element.querySelector("img");
}

// A form for a new entry, beside its live view. Saving writes a Markdown file and goes to the entry's page.
// While the paste box has text, that takes the form's place.
import { controlsFor } from "./form.js";
import { isPasting, pasteBox, recognise, savePasted, showFiles } from "./paste.js";
import { make } from "./problems.js";
import { ask, liveView, offerSaving, openSession, part, say } from "./session.js";

const { kinds } = await openSession();
const kindChoice = /** @type {HTMLSelectElement} */ (part(".editor-bar select"));
const form = part(".entry-form");

/** Each kind keeps its form, so that trying another loses nothing. */
const forms = kinds.map(({ fields }) => controlsFor(fields));
let unsaved = false;

/** @returns {Promise<import("./session.js").Trial>} */
function compose() {
  return ask("compose", { kind: kindChoice.value, fields: forms[kindChoice.selectedIndex].value() });
}

/**
 * Marks the fields that have problems. A line of the front matter belongs to the last key that began a line.
 * @param {import("./session.js").Trial} trial
 */
function markFields({ text, problems, path }) {
  const lines = text.split("\n");
  const closing = lines.indexOf("---", 1);
  const faulty = problems.map(({ line }) =>
    line > closing
      ? "text"
      : lines
          .slice(0, line)
          .findLast((each) => /^\w+:/.test(each))
          ?.split(":")[0],
  );
  for (const field of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(":scope > .field"))) {
    const box = /** @type {HTMLInputElement} */ (field.querySelector("input, select, textarea"));
    box.ariaInvalid = String(
      box.value ? faulty.includes(field.dataset.field) && field.dataset.field !== "name" : box.required,
    );
  }
  say(`It will be saved as ${path}.`);
}

const refresh = liveView(
  async () => (isPasting() ? await recognise() : await compose()),
  (outcome) => ("files" in outcome ? showFiles(outcome) : markFields(outcome)),
  ({ line }) => (isPasting() ? `line ${line}` : ""),
);

/** Creates the file, and gives the address of its page. */
async function saveForm() {
  const { path, text, problems, address } = await compose();
  if (problems.some(({ severity }) => severity === "error")) throw new Error("Mend the errors first.");
  await ask("save", { path, text, revision: "" });
  return address ?? "/";
}

async function save() {
  const button = /** @type {HTMLButtonElement} */ (part(".primary"));
  if (button.disabled) return;
  button.disabled = true;
  try {
    const next = await (isPasting() ? savePasted() : saveForm());
    unsaved = false;
    location.assign(next);
  } catch (failure) {
    say(failure);
    button.disabled = false;
  }
}

function showForm() {
  form.replaceChildren(...forms[kindChoice.selectedIndex].elements);
  if (document.activeElement !== pasteBox) form.querySelector("input")?.focus();
  if (unsaved) refresh();
}

function showPasted() {
  form.hidden = isPasting();
  kindChoice.hidden = isPasting();
  part(".paste ul").replaceChildren();
  unsaved = true;
  refresh();
}

const from = `${new URLSearchParams(location.search).get("in")}/`;
kindChoice.append(
  ...kinds.map(({ id, label, address }) => make("option", { value: id, selected: address === from }, label)),
);
kindChoice.addEventListener("change", showForm);
form.addEventListener("input", () => {
  unsaved = true;
  refresh();
});
pasteBox.addEventListener("input", showPasted);
// The box may have been filled before the kinds arrived.
if (isPasting()) showPasted();
offerSaving(save, () => unsaved);
if (kinds.length) showForm();
else say("This project has no kinds of entry yet. Define one in site/kinds/.");

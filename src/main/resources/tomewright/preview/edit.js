// Edits one source file beside its live view, with its problems marked at their lines.
import { make } from "./problems.js";
import { ask, liveView, offerSaving, part, Refusal, say } from "./session.js";

const path = new URLSearchParams(location.search).get("path") ?? "";
const source = /** @type {HTMLTextAreaElement} */ (part("textarea"));

let saved = { text: "", revision: "" };
let saving = Promise.resolve();
/** @type {import("./problems.js").Problem[]} */
let problems = [];

function showLines() {
  const lines = source.value.split("\n").map((line) => make("div", {}, line));
  for (const problem of problems.filter((each) => each.path === path))
    lines[problem.line - 1]?.classList.add(problem.severity);
  part(".lines").replaceChildren(...lines);
}

/**
 * @param {number} line
 * @param {number} [column]
 */
function goTo(line, column = 1) {
  const at = source.value.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  source.focus({ preventScroll: true });
  source.setSelectionRange(at, at);
  part(".lines").children[line - 1]?.scrollIntoView({ block: "center" });
}

const refresh = liveView(
  () => ask("try", { path, text: source.value }),
  (trial) => {
    problems = trial.problems;
    showLines();
    if (trial.address) part(".back").setAttribute("href", trial.address);
  },
  (problem) =>
    problem.path === path
      ? make(
          "a",
          { href: `#${problem.line}`, onclick: () => setTimeout(goTo, 0, problem.line, problem.column) },
          `on line ${problem.line}`,
        )
      : `in ${problem.path}:${problem.line}`,
);

/** @param {string} [revision] of the file on disk that is to be replaced */
async function save(revision = saved.revision) {
  if (source.readOnly) return;
  try {
    saved = await ask("save", { path, text: source.value, revision });
    part(".conflict").hidden = true;
    say("Saved.");
  } catch (failure) {
    say(failure);
    if (failure instanceof Refusal && failure.status === 409) showConflict(await ask("open", { path }));
  }
}

/** @param {typeof saved} onDisk */
function showConflict({ text, revision }) {
  part(".conflict pre").textContent = revision ? text : "(deleted)";
  part(".overwrite").onclick = () => save(revision);
  part(".conflict").hidden = false;
  scrollTo(0, 0);
}

source.addEventListener("input", () => {
  say("Not saved yet.");
  showLines();
  refresh();
});
offerSaving(
  () => {
    saving = saving.then(() => save()).catch(say);
  },
  () => source.value !== saved.text,
);

document.title = `Edit ${path}`;
part("h1").textContent = path;
try {
  saved = await ask("open", { path });
  Object.assign(source, { value: saved.text, readOnly: false });
  showLines();
  goTo(Number(location.hash.slice(1)) || 1);
  refresh();
} catch (failure) {
  say(failure);
}

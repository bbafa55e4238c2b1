// The box on the "New" page that takes stat blocks and spells as a book prints them.
import { editorUrl, make } from "./problems.js";
import { ask, part, say } from "./session.js";

/**
 * @typedef {object} Pasted
 * @property {{ path: string, text: string }[]} files the entries first
 * @property {import("./problems.js").Problem[]} problems
 * @property {string} html the first entry
 */

const NOTHING = "No stat block or spell was recognised. It needs its name, and its armor class or its casting time.";

export const pasteBox = /** @type {HTMLTextAreaElement} */ (part("#paste"));

export function isPasting() {
  return pasteBox.value.trim() !== "";
}

/** @returns {Promise<Pasted>} */
export function recognise() {
  return ask("paste", { text: pasteBox.value });
}

/** @param {Pasted} pasted */
export function showFiles({ files }) {
  part(".paste ul").replaceChildren(...files.map(({ path }) => make("li", {}, make("code", {}, path))));
  if (files.length > 1) say(`It will be saved as ${files.length} files; the first is shown.`);
  else say(files.length ? `It will be saved as ${files[0].path}.` : NOTHING);
}

/** Creates the files, and gives the address of the first in the editor. An empty revision overwrites nothing. */
export async function savePasted() {
  const { files } = await recognise();
  if (!files.length) throw new Error(NOTHING);
  for (const file of files) await ask("save", { ...file, revision: "" });
  return editorUrl(files[0].path);
}

// A list as a link and as a file.
import { urlOf } from "../context.js";
import { h } from "../dom.js";
import { checkedList } from "./lists.js";

/** @typedef {import("./lists.js").List} List */

const FORMAT = "tomewright-lists";
const VERSION = 1;

/**
 * The list is in the fragment, which no host sees or limits.
 * @param {List} list
 */
export function linkTo({ name, items }) {
  const entries = items.map(({ address, count }) => address.slice(0, -1) + (count > 1 ? `*${count}` : "")).join(",");
  return `${urlOf("saved.html")}#name=${encodeURIComponent(name)}&entries=${encodeURI(entries)}`;
}

/**
 * The list that a link's fragment holds, if it holds one. Throws if it is damaged.
 * @param {string} fragment
 */
export function listInLink(fragment) {
  const given = new URLSearchParams(fragment.slice(1));
  const items = given
    .get("entries")
    ?.split(",")
    .filter(Boolean)
    .map((entry) => {
      const [address, count] = entry.split("*");
      return { address: `${address}/`, count };
    });
  return items && checkedList({ name: given.get("name"), items });
}

/** @param {List[]} lists */
export function download(lists) {
  const text = JSON.stringify(
    { format: FORMAT, version: VERSION, lists: lists.map(({ name, items }) => ({ name, items })) },
    null,
    2,
  );
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  h("a", { href, download: `${lists.length === 1 ? lists[0].name : FORMAT}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Throws if the file is not one that `download` wrote.
 * @param {File} file
 * @returns {Promise<List[]>}
 */
export async function listsInFile(file) {
  const { format, version, lists } = JSON.parse(await file.text());
  if (format !== FORMAT || version !== VERSION) throw new TypeError("not a file of lists");
  return lists.map(checkedList);
}

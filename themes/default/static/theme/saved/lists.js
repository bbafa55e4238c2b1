// The reader's saved lists. docs/reading.md describes their format, which later versions must go on reading.
import { Store } from "../store.js";

/** @typedef {{ address: string, name: string, count: number }} Item */
/** @typedef {{ id: string, name: string, items: Item[] }} List */
/** @typedef {{ count: number, level: number }} Characters some members of a party, all of one level */

export const MOST_OF_ONE = 999;

export const savedLists = new Store("lists", (stored) => ({
  lists: /** @type {any[]} */ (stored.lists ?? []).map(checkedList),
  /** The id of the list that was used last, which a star adds to. */
  current: String(stored.current ?? ""),
  /** @type {Characters[]} */
  party: Array.isArray(stored.party) && stored.party.length ? stored.party : [{ count: 4, level: 1 }],
}));

/**
 * A sound list from data that may have come from anywhere. Throws if it is no list at all.
 * @param {any} data
 * @returns {List}
 */
export function checkedList({ id, name, items }) {
  /** @type {Map<string, Item>} */
  const byAddress = new Map();
  for (const { address, name: title, count } of items) {
    if (typeof address !== "string" || !/^(?:[\p{L}\p{N}\p{M}-]+\/){2,3}$/u.test(address))
      throw new TypeError(`not an entry's address: ${address}`);
    byAddress.set(address, {
      address,
      name: String(title ?? address),
      count: Math.max(1, Math.min(MOST_OF_ONE, Math.floor(Number(count)) || 1)),
    });
  }
  return { id: String(id ?? newId()), name: String(name ?? ""), items: [...byAddress.values()] };
}

/** @param {string} address */
export function isSaved(address) {
  return savedLists.value.lists.some(({ items }) => items.some((item) => item.address === address));
}

export function currentList() {
  const { lists, current } = savedLists.value;
  return lists.find(({ id }) => id === current) ?? lists.at(0);
}

/**
 * Adds a list beside the others, and makes it the current one.
 * @param {{ name: string, items: Item[] }} list
 */
export function addList({ name, items }) {
  const list = { id: newId(), name, items };
  savedLists.change({ lists: [...savedLists.value.lists, list], current: list.id });
}

/**
 * @param {string} id
 * @param {(list: List) => Partial<List>} change
 */
export function changeList(id, change) {
  savedLists.change({
    lists: savedLists.value.lists.map((list) => (list.id === id ? { ...list, ...change(list) } : list)),
    current: id,
  });
}

/**
 * @param {string} id
 * @param {Item} item
 * @param {boolean} wanted
 */
export function setInList(id, item, wanted) {
  changeList(id, ({ items }) => ({
    items: [...items.filter(({ address }) => address !== item.address), ...(wanted ? [item] : [])],
  }));
}

/** @param {string} id */
export function removeList(id) {
  savedLists.change({ lists: savedLists.value.lists.filter((list) => list.id !== id) });
}

function newId() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

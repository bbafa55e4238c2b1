// What a reader keeps in the browser. A key has its format's version and the site's path, since sites may share a host.
// A site's languages share their keys.
import { top } from "./context.js";

/** @template T */
export class Store {
  #key;
  #check;
  /** @type {Set<(value: T) => void>} */
  #listeners = new Set();

  /**
   * @param {string} name
   * @param {(stored: any) => T} check makes a sound value of what was stored, or of nothing; throws if it cannot
   */
  constructor(name, check) {
    this.#key = `tomewright:v1:${name}:${top.pathname}`;
    this.#check = check;
    this.value = this.#read();
    /** False once the browser has refused to store a change, which then lasts only as long as the page. */
    this.kept = true;
    addEventListener("storage", ({ key }) => (key === this.#key || key === null) && this.#announce(this.#read()));
    addEventListener("pageshow", ({ persisted }) => persisted && this.kept && this.#announce(this.#read()));
  }

  /** @param {Partial<T>} changes */
  change(changes) {
    const value = { ...this.value, ...changes };
    try {
      localStorage.setItem(this.#key, JSON.stringify(value));
      this.kept = true;
    } catch {
      this.kept = false;
    }
    this.#announce(value);
  }

  /**
   * Calls a listener after each change, in this tab or another.
   * @param {(value: T) => void} listener
   */
  watch(listener) {
    this.#listeners.add(listener);
  }

  /** @param {T} value */
  #announce(value) {
    this.value = value;
    for (const listener of this.#listeners) listener(value);
  }

  /** What cannot be read is set aside, so that the next change does not destroy it. */
  #read() {
    let text = null;
    try {
      text = localStorage.getItem(this.#key);
      return this.#check(JSON.parse(text ?? "{}"));
    } catch {
      if (text) this.#setAside(text);
      return this.#check({});
    }
  }

  /** @param {string} text */
  #setAside(text) {
    try {
      localStorage.setItem(`${this.#key}:damaged`, text);
    } catch {
      this.kept = false;
    }
  }
}

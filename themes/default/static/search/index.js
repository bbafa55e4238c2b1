// Loads the index, a shard at a time. docs/search.md describes its files.
import { analyserFor } from "./analysis.js";

/**
 * @typedef {object} Root
 * @property {string} language
 * @property {number} count
 * @property {Record<string, { documents: number, terms: number }>} fields
 * @property {string[]} kinds
 * @property {(string | null)[]} sources
 * @property {string[]} sourceSlugs
 * @property {string} names
 * @property {{ starts: string[], files: string[] }} terms
 * @property {{ starts: number[], files: string[] }} texts
 */
/** @typedef {{ names: string[], kinds: number[], sources: number[], aliases: Record<number, string[]> }} Catalogue */
/** @typedef {Record<string, Record<string, string>>} TermShard */

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
const KEY_LENGTH = 3;

/** One term's documents in one field, with their length norms, frequencies and positions if it is running text. */
export class Postings {
  /** @param {string} text */
  constructor(text) {
    const numbers = new Int32Array(text.length);
    let size = 0;
    for (let at = 0, shift = 0; at < text.length; at++) {
      const digit = VALUES[text.charCodeAt(at)];
      numbers[size] |= (digit & 31) << shift;
      shift = digit < 32 ? 0 : shift + 5;
      if (digit < 32) size++;
    }
    const count = numbers[0];
    this.documents = numbers.subarray(1, 1 + count);
    for (let i = 1; i < count; i++) this.documents[i] += this.documents[i - 1];
    this.norms = numbers.subarray(1 + count, 1 + 2 * count);
    this.frequencies = numbers.subarray(1 + 2 * count, 1 + 3 * count);
    this.gaps = numbers.subarray(1 + 3 * count, size);
    this.firstGap = new Int32Array(count);
    for (let i = 1; i < count; i++) this.firstGap[i] = this.firstGap[i - 1] + this.frequencies[i - 1];
  }

  /** @param {number} document */
  positionsIn(document) {
    const i = lastAtMost(this.documents, document);
    if (this.documents[i] !== document) return [];
    let position = 0;
    return Array.from(this.gaps.subarray(this.firstGap[i], this.firstGap[i] + this.frequencies[i]), (gap) => {
      position += gap;
      return position;
    });
  }
}

export class Index {
  /** @type {Map<string, Promise<any>>} */
  #shards = new Map();
  /** @type {Map<string, Postings>} */
  #postings = new Map();

  /** @param {Root} root */
  constructor(root) {
    this.root = root;
    this.analyse = analyserFor(root.language);
  }

  static async open() {
    return new Index(await load("index.json"));
  }

  /** Whether the site has been deployed again since this index was opened. */
  async isOutdated() {
    return JSON.stringify(await load("index.json")) !== JSON.stringify(this.root);
  }

  /** @returns {Promise<Catalogue>} */
  catalogue() {
    return this.#shard(this.root.names);
  }

  /**
   * The shard that has a term, and every other term that begins with the same three characters.
   * @param {string} term
   * @returns {Promise<TermShard>}
   */
  async shardOf(term) {
    const { starts, files } = this.root.terms;
    return files.length ? this.#shard(files[lastAtMost(starts, [...term].slice(0, KEY_LENGTH).join(""))]) : {};
  }

  /**
   * A term's postings, by field.
   * @param {string} term
   */
  async postings(term) {
    const shard = await this.shardOf(term);
    /** @type {Record<string, Postings | undefined>} */
    const fields = {};
    for (const [field, text] of Object.hasOwn(shard, term) ? Object.entries(shard[term]) : []) {
      const key = `${field}:${term}`;
      fields[field] = this.#postings.get(key) ?? new Postings(text);
      this.#postings.set(key, fields[field]);
    }
    return fields;
  }

  /** @param {number} document */
  async text(document) {
    const { starts, files } = this.root.texts;
    const shard = lastAtMost(starts, document);
    /** @type {string[]} */
    const [url, summary, text] = (await this.#shard(files[shard]))[document - starts[shard]];
    return { url, summary, text };
  }

  /**
   * Each shard is fetched once. One that fails is forgotten, so that the next query tries it again.
   * @param {string} name
   */
  #shard(name) {
    const loading =
      this.#shards.get(name) ??
      load(`shards/${name}.json`).catch((failure) => {
        this.#shards.delete(name);
        throw failure;
      });
    this.#shards.set(name, loading);
    return loading;
  }
}

/** @param {string} file */
async function load(file) {
  const url = new URL(file, import.meta.url);
  try {
    const response = await fetch(url, { cache: file === "index.json" ? "no-cache" : "default" });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.json();
  } catch (cause) {
    throw new Error(`A part of the search index could not be loaded: ${url}`, { cause });
  }
}

/**
 * The index of the last item of a sorted list that is not above a value, or 0.
 * @template {string | number} T
 * @param {ArrayLike<T>} sorted
 * @param {T} value
 */
function lastAtMost(sorted, value) {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

// The reader's choices for the whole site.
import { Store } from "./store.js";

export const preferences = new Store("preferences", (stored) => ({
  scheme: String(stored.scheme ?? "auto"),
  metric: stored.metric === true,
  /** Whether the whole site is to be kept for use offline. */
  offline: stored.offline === true,
  /** @type {string[]} the slugs of the sources that are switched off */
  hiddenSources: Array.isArray(stored.hiddenSources) ? stored.hiddenSources : [],
}));

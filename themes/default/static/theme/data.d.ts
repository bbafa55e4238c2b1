// The build writes data.js for each site. This is its shape.

export interface Named {
  id: string;
  slug: string;
  name: string;
  shortName: string;
  /** Its part of an entry's address. */
  folder: string;
}

declare const data: {
  language: string;
  /** The game whose rules the site has: `dnd5e` or `none`. */
  system: string;
  /** Leads from this language's root to the whole site's. */
  top: string;
  /** The folders below this language's root that are other languages'. */
  otherRoots: string[];
  strings: Record<string, string | undefined>;
  kinds: Named[];
  /** What a page may come to need, and so is kept for use offline. */
  scripts: string[];
  sources: Named[];
};
export default data;

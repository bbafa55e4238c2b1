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
  strings: Record<string, string | undefined>;
  kinds: Named[];
  scripts: string[];
  sources: Named[];
};
export default data;

import type { Collection } from '../../records/collection.js';

/** What the owner's rules need to know of every page, besides its fields. It may have to be fetched. */
export interface PageData {
  /** By page, `''` where there is none. A warning says why some are not known. */
  urls(): Promise<{ urls: string[]; warnings: string[] }>;
  /** By page, the boost that its record sets. Undefined if none sets one. */
  boosts(): Promise<number[] | undefined>;
}

export const pageDataOf = ({ pages, boosts }: Collection): PageData => ({
  urls: () => Promise.resolve({ urls: pages.map(({ url }) => url), warnings: [] }),
  boosts: () => Promise.resolve(boosts),
});

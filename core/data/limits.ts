import { SitesiftError } from '../errors.js';

/** Gives a check that refuses more than `most` of something. */
export const limitOf =
  (most: number, complaint: string) =>
  (amount: number, name: string): void => {
    if (amount > most) throw new SitesiftError('limit', `${name} ${complaint}`);
  };

export const checkSize = limitOf(2 ** 28, 'is larger than the limit of 256 MB. Index less text.');

export const checkDepth = limitOf(64, 'is nested deeper than the limit of 64 levels. Flatten it.');

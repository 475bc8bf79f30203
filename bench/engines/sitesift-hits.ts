import { sitesift } from './sitesift.js';

/** The hits alone, without the related pages. */
export const open = sitesift(false);

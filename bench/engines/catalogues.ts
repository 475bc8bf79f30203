import itemsjs from 'itemsjs';
import { openIndex } from '../../entries/core.js';

const FACETS = ['genre', 'rating', 'distributor', 'source', 'kind'];

/** Runs the same sorted, filtered and faceted query, and gives the total so the two can be compared. */
export type Browse = (genre: string, rating: string) => number | Promise<number>;

export const CATALOGUES = {
  async sitesift(films: object[]): Promise<Browse> {
    const index = await openIndex(films, { group: false });
    return async (genre, rating) => {
      const filters = { genre: [genre], rating: [rating] };
      return (await index.search({ filters, facets: FACETS, sort: 'votes:desc', limit: 20 })).total;
    };
  },

  itemsjs(films: object[]): Browse {
    const index = itemsjs(films as Record<string, string>[], {
      native_search_enabled: false,
      sortings: { votes: { field: 'votes', order: 'desc' } },
      aggregations: Object.fromEntries(
        FACETS.map((name) => [name, { title: name, conjunction: false, size: 1000 }]),
      ),
    });
    return (genre, rating) => {
      const filters = { genre: [genre], rating: [rating] };
      return index.search({ filters, sort: 'votes', per_page: 20 }).pagination.total;
    };
  },
};

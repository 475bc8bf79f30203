import { CONTENT } from '../records/collection.js';
import { STRIDE } from '../text/tokenize.js';
import type { Corpus, Postings } from './types.js';

/** The text around the first occurrence in each of the first few slots, as the site wrote it. */
export async function* excerptsOf(
  corpus: Corpus,
  { entries, from, to }: Postings,
  limit: number,
): AsyncGenerator<string> {
  for (let entry = from; entry < to && limit > 0; entry++) {
    const slot = entries.slots[entry];
    const field = slot % (1 << corpus.fieldBits);
    // An index in pieces has the text of no other field.
    if (field > CONTENT || !corpus.fields[field].store) continue;
    limit--;
    const position = entries.positions[entries.starts[entry]];
    const reader = await corpus.open(slot >> corpus.fieldBits);
    const checkpoint = Math.floor(position / STRIDE);
    yield field === CONTENT
      ? (await reader.read(checkpoint, checkpoint + 3)).text
      : reader.page.texts[field];
  }
}

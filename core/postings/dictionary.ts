import { termAt, termChars } from '../text/tokenize.js';

/** Numbers the terms as they are met, with no string made for one that was met before. */
export class Dictionary {
  readonly terms: string[] = [];
  /** Open addressing. Each cell is a hash, then its term's number plus one. */
  #cells = new Int32Array(1 << 14);

  /** The number of the term in `termChars[start..end]`; -1 if it is new and may not be added. */
  idOf(start: number, end: number, mayAdd: boolean): number {
    let hash = 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ termChars[i], 0x9e3779b1);
    hash ^= hash >>> 15;

    const cells = this.#cells;
    const mask = cells.length - 2;
    let cell = hash & mask;
    for (; cells[cell + 1] !== 0; cell = (cell + 2) & mask) {
      if (cells[cell] !== hash) continue;
      const id = cells[cell + 1] - 1;
      const term = this.terms[id];
      let i = start;
      if (term.length !== end - start) continue;
      while (i < end && term.charCodeAt(i - start) === termChars[i]) i++;
      if (i === end) return id;
    }

    if (!mayAdd) return -1;
    const count = this.terms.push(termAt(start, end));
    cells[cell] = hash;
    cells[cell + 1] = count;
    if (count * 4 > cells.length) this.#grow();
    return count - 1;
  }

  #grow(): void {
    const old = this.#cells;
    const cells = (this.#cells = new Int32Array(old.length * 4));
    const mask = cells.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let cell = old[from] & mask;
      while (cells[cell + 1] !== 0) cell = (cell + 2) & mask;
      cells[cell] = old[from];
      cells[cell + 1] = old[from + 1];
    }
  }
}

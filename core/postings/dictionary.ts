import { termChars } from '../text/tokenize.js';

/** A cell of the table: a term's hash, its number, and where it starts and ends in the pool. */
const CELL = 4;
const NEWLINE = 10;

/** Numbers the terms as they are met, in an open-addressed table, without making a string of any. */
export class Dictionary {
  size = 0;
  #cells = new Int32Array(CELL << 13);
  /** Every term, a line each. */
  #pool = new Uint16Array(1 << 16);
  #filled = 0;

  /** The number of the term in `termChars[start..end]`; -1 if it is new and may not be added. */
  idOf(start: number, end: number, mayAdd: boolean): number {
    let hash = 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ termChars[i], 0x9e3779b1);
    hash ^= hash >>> 15;

    const cells = this.#cells;
    const pool = this.#pool;
    const mask = cells.length - CELL;
    let cell = hash & mask;
    for (; cells[cell + 3] !== 0; cell = (cell + CELL) & mask) {
      const shift = cells[cell + 2] - start;
      if (cells[cell] !== hash || cells[cell + 3] !== end + shift) continue;
      let i = start;
      while (i < end && pool[i + shift] === termChars[i]) i++;
      if (i === end) return cells[cell + 1];
    }
    return mayAdd ? this.#add(cell, hash, start, end) : -1;
  }

  /** By number. */
  terms(): string[] {
    const lines = new TextDecoder('utf-16le').decode(this.#pool.subarray(0, this.#filled));
    return lines.split('\n', this.size);
  }

  #add(cell: number, hash: number, start: number, end: number): number {
    if (this.#filled + termChars.length > this.#pool.length) {
      const old = this.#pool;
      (this.#pool = new Uint16Array(old.length * 2)).set(old);
    }
    const cells = this.#cells;
    cells[cell] = hash;
    cells[cell + 1] = this.size;
    cells[cell + 2] = this.#filled;
    for (let i = start; i < end; i++) this.#pool[this.#filled++] = termChars[i];
    cells[cell + 3] = this.#filled;
    this.#pool[this.#filled++] = NEWLINE;
    if (++this.size * 2 * CELL > cells.length) this.#grow();
    return this.size - 1;
  }

  #grow(): void {
    const old = this.#cells;
    const cells = (this.#cells = new Int32Array(old.length * 4));
    const mask = cells.length - CELL;
    for (let from = 0; from < old.length; from += CELL) {
      if (old[from + 3] === 0) continue;
      let cell = old[from] & mask;
      while (cells[cell + 3] !== 0) cell = (cell + CELL) & mask;
      for (let i = 0; i < CELL; i++) cells[cell + i] = old[from + i];
    }
  }
}

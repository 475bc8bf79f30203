const CHUNK_TOKENS = 1 << 16;

/** In place of a term number, it says that the position is a slot, which the next tokens are in. */
export const NEW_SLOT = -1;

/** Pairs of a term number and a position, in reading order. Chunks spare the copying of one array. */
export class Tokens {
  readonly #full: Int32Array[] = [];
  #chunk = new Int32Array(2 * CHUNK_TOKENS);
  #filled = 0;

  push(term: number, position: number): void {
    this.#chunk[this.#filled++] = term;
    this.#chunk[this.#filled++] = position;
    if (this.#filled < this.#chunk.length) return;
    this.#full.push(this.#chunk);
    this.#chunk = new Int32Array(2 * CHUNK_TOKENS);
    this.#filled = 0;
  }

  get chunks(): Int32Array[] {
    return [...this.#full, this.#chunk.subarray(0, this.#filled)];
  }
}

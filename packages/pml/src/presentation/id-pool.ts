/** Hands out ids in a range: one above the highest in use, or at the ceiling the lowest free one. */
export class IdPool {
  readonly #min: number;
  readonly #max: number;
  readonly #used = new Set<number>();
  #next: number;

  constructor(min: number, max: number, used: Iterable<string | undefined> = []) {
    this.#min = this.#next = min;
    this.#max = max;
    for (const id of used) this.reserve(Number(id));
  }

  reserve(id: number): void {
    if (!Number.isInteger(id) || id > this.#max) return;
    this.#used.add(id);
    this.#next = Math.max(this.#next, id + 1);
  }

  take(): number {
    if (this.#next > this.#max) this.#next = this.#min;
    while (this.#used.has(this.#next)) this.#next++;
    this.#used.add(this.#next);
    return this.#next++;
  }
}

export const SLIDE_IDS: readonly [min: number, max: number] = [256, 2 ** 31 - 1];
/** Masters and layouts share this range. */
export const DESIGN_IDS: readonly [min: number, max: number] = [2 ** 31, 2 ** 32 - 1];
/** The schema allows 32 bits, but PowerPoint reads them as signed. */
export const SHAPE_IDS: readonly [min: number, max: number] = [2, 2 ** 31 - 1];

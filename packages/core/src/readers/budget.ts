/** In units of about 200 bytes, so some 30 MB. */
const LIMIT = 150_000
const MAX_READERS = 100

/** What keeping a key and its node costs. A name on a branch, or a path, costs 1. */
export const KEY_COST = 3

/**
 * How much all readers of a catalog may keep for speed. Past it they keep nothing, and find each
 * key anew among the shared entries, which gives the same text in a few times the time.
 */
export class Budget {
  #readers = 0
  /** What the roots of the admitted readers cost. They outlive changes. */
  #reserved = 0
  #spent = 0

  /** Whether one more reader may keep things. Half is left for those who are in to grow. */
  get hasRoom(): boolean {
    return this.#readers < MAX_READERS && this.#reserved + this.#spent < LIMIT / 2
  }

  admit(rootKeys: number): void {
    this.#readers++
    this.#reserved += rootKeys
  }

  /** Gives false, and takes nothing, if it is used up. */
  spend(cost: number): boolean {
    if (this.#reserved + this.#spent >= LIMIT) return false
    this.#spent += cost
    return true
  }

  /** A change of the catalog drops all that was kept below the roots. */
  refill(): void {
    this.#spent = 0
  }
}

/** A cache that forgets what has not been asked for lately, and holds at most twice its size. */
export class RecentCache<Key, Entry> {
  readonly #size: number;
  #young = new Map<Key, Entry>();
  #old = new Map<Key, Entry>();

  constructor(size: number) {
    this.#size = size;
  }

  get(key: Key, create: () => Entry): Entry {
    const known = this.#young.get(key);
    if (known !== undefined) return known;
    const entry = this.#old.get(key) ?? create();
    if (this.#young.size >= this.#size) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(key, entry);
    return entry;
  }
}

/** Keeps values up to a total weight. When it is full, what was used longest ago makes room. */
export class BoundedCache<Key, Value> {
  /** A Map keeps its order, so the first entry is the one that was used longest ago. */
  private readonly entries = new Map<Key, { readonly value: Value; readonly weight: number }>();
  private room: number;
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = this.room = capacity;
  }

  /** The value that is kept for the key, or else the one that `make` gives. */
  get(key: Key, make: () => Value, weight = 1): Value {
    if (weight > this.capacity) return make();
    let entry = this.entries.get(key);
    if (entry) {
      this.entries.delete(key);
    } else {
      entry = { value: make(), weight };
      this.room -= weight;
      this.makeRoom();
    }
    this.entries.set(key, entry);
    return entry.value;
  }

  private makeRoom(): void {
    for (const [key, { weight }] of this.entries) {
      if (this.room >= 0) return;
      this.entries.delete(key);
      this.room += weight;
    }
  }
}

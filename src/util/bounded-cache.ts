/** Keeps values up to a total weight. When it is full, what was used longest ago makes room. */
export class BoundedCache<Key, Value> {
  /** A Map keeps its order, so the first entry is the one that was used longest ago. */
  private readonly entries = new Map<Key, { readonly value: Value; readonly weight: number }>();
  private readonly capacity: number;
  private weight = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  /** A value that is heavier than the whole capacity is not kept. */
  set(key: Key, value: Value, weight = 1): void {
    this.delete(key);
    if (weight > this.capacity) return;
    this.entries.set(key, { value, weight });
    this.weight += weight;
    for (const oldest of this.entries.keys()) {
      if (this.weight <= this.capacity) break;
      this.delete(oldest);
    }
  }

  private delete(key: Key): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** As a key, a slice would keep the whole of its string alive, and this copy does not. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

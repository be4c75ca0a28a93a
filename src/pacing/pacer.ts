import { checkMemory } from '../platform/memory.ts';

/** How a caller follows the engine's work, and stops it. */
export interface Pacing {
  /** Called often, with a fraction from 0 to 1, and awaited: the place to yield to a page. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
  readonly signal?: AbortSignal;
}

/** A pacer's checkpoint, for code that knows neither its progress nor its amount of work. */
export type Checkpoint = () => void | Promise<void>;

const WORK_BETWEEN_CHECKPOINTS = 2_000;

/**
 * Brings long work to a checkpoint now and then, where the caller hears of its progress and may
 * cancel it. The engine has no clock, so a pacer counts work. A caller that must keep a page
 * responsive returns `yieldWhenDue()` from its `onProgress`.
 */
export class Pacer {
  /** How much of the work is done, from 0 to 1. The next checkpoint reports it. */
  fraction = 0;
  private readonly pacing: Pacing;
  private work = 0;

  constructor(pacing: Pacing = {}) {
    this.pacing = pacing;
  }

  /** Reports progress, and throws the signal's reason once it is aborted, or a Refusal for memory. */
  readonly checkpoint = async (fraction = this.fraction): Promise<void> => {
    const { onProgress, signal } = this.pacing;
    this.fraction = fraction;
    signal?.throwIfAborted();
    checkMemory();
    await onProgress?.(fraction);
    signal?.throwIfAborted();
  };

  /** Counts work done, in units of about one cell. When it returns true, await `checkpoint()`. */
  isDue(work = 1): boolean {
    this.work += work;
    if (this.work < WORK_BETWEEN_CHECKPOINTS) return false;
    this.work = 0;
    return true;
  }

  /** The pacer of a step that takes this work from one fraction to another. */
  step(from: number, to: number): Pacer {
    return new Pacer({ onProgress: (fraction) => this.checkpoint(from + (to - from) * fraction) });
  }

  /** `items.map`, with checkpoints. */
  async map<T, U>(items: readonly T[], each: (item: T, index: number) => U): Promise<U[]> {
    const results: U[] = [];
    for (const item of items) {
      results.push(each(item, results.length));
      if (this.isDue(4)) await this.checkpoint();
    }
    return results;
  }

  /** A stable merge sort, with checkpoints. */
  async sort<T>(items: T[], compare: (a: T, b: T) => number): Promise<T[]> {
    if (this.isDue(items.length)) await this.checkpoint();
    if (items.length <= 1_000) return items.sort(compare);
    const left = await this.sort(items.slice(0, items.length >> 1), compare);
    const right = await this.sort(items.slice(left.length), compare);
    let [l, r] = [0, 0];
    return this.map(items, () => {
      const takeLeft =
        r === right.length || (l < left.length && compare(left[l] as T, right[r] as T) <= 0);
      return (takeLeft ? left[l++] : right[r++]) as T;
    });
  }
}

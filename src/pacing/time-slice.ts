/** A browser calls a task of 50 ms long, and some steps cannot be cut short. */
const SLICE_MS = 15;
const ITEMS_BETWEEN_LOOKS = 100;

/** All work shares one clock, or steps that follow each other would add up their slices. */
let sliceStart = 0;
/** All work also shares one pause, so that files that are made side by side stay in step. */
let pause: Promise<void> | undefined;

/**
 * Await this often in long work. Once the work has had its slice of time, the page gets a turn to
 * draw and to answer. Throws the signal's reason once it is aborted.
 */
export function yieldWhenDue(signal?: AbortSignal): Promise<void> | undefined {
  signal?.throwIfAborted();
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  pause ??= nextTask().then(() => {
    sliceStart = performance.now();
    pause = undefined;
  });
  return pause.then(() => signal?.throwIfAborted());
}

/** `items.forEach`, for items so many and so quick that even reading the clock for each would tell. */
export async function forEachYielding<Item>(
  items: readonly Item[],
  work: (item: Item, index: number) => unknown,
  signal?: AbortSignal,
): Promise<void> {
  for (let index = 0; index < items.length; index++) {
    work(items[index] as Item, index);
    if (index % ITEMS_BETWEEN_LOOKS === 0) await yieldWhenDue(signal);
  }
}

/** This uses no timer, since a tab in the background gets only one a second, or one a minute. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

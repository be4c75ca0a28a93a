/** A domain allows 100 requests at once, which all its users and integrations share. */
export const REQUESTS_AT_ONCE = 5;

/**
 * Starts the work on several items at once, and yields the results in the items' order. It runs
 * only a few items ahead of the reader, so that stopping early wastes few requests. However it
 * ends, what was started has finished.
 */
export async function* sideBySide<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  try {
    for (const item of items) {
      const result = work(item);
      // A failure is thrown in its turn, and must not count as unhandled until then.
      result.catch(() => undefined);
      if (started.push(result) === REQUESTS_AT_ONCE)
        yield await (started.shift() as Promise<Result>);
    }
    for (let result; (result = started.shift());) yield await result;
  } finally {
    await Promise.allSettled(started);
  }
}

export async function mapSideBySide<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for await (const result of sideBySide(items, work)) results.push(result);
  return results;
}

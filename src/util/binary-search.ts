// Each search has a loop of its own. They run for every cell, and building one on another would
// create a closure for every call.

/**
 * The first whole number from `low` that fails the test, or `high` if all before it pass.
 * Once the test fails, it must fail for every larger number.
 */
export function firstFailing(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many leading items pass a test that, once it fails, fails for all the rest. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the numbers are below `limit`. */
export function lowerBound(sorted: ArrayLike<number>, limit: number): number {
  return countUpTo(sorted, limit, false);
}

/** How many of the numbers are not above `limit`. */
export function upperBound(sorted: ArrayLike<number>, limit: number): number {
  return countUpTo(sorted, limit, true);
}

function countUpTo(sorted: ArrayLike<number>, limit: number, inclusive: boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const number = sorted[middle] as number;
    if (number < limit || (inclusive && number === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

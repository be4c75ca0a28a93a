/**
 * Gives undefined if the browser refuses this site its storage, so callers must be able to do
 * without it.
 */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** What `remember` needs of a Map or a WeakMap. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Makes the value when it is first asked for, so that loading a module costs nothing. */
export function once<Value extends object>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** Starts the work for each key at most once, and gives every later caller the same outcome. */
export function oncePer<Input, Result>(
  keyOf: (input: Input) => unknown,
  work: (input: Input) => Promise<Result>,
): (input: Input) => Promise<Result> {
  const started = new Map<unknown, Promise<Result>>();
  return (input) => remember(started, keyOf(input), () => work(input));
}

/** Returns what the cache holds for the key, and makes and stores it if there is nothing yet. */
export function remember<Key, Value extends NonNullable<unknown> | null>(
  cache: Cache<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

/** Like `remember`, but a failure is forgotten, so that the next caller tries again. */
export function rememberUnlessFailed<Key, Result>(
  cache: Map<Key, Promise<unknown>>,
  key: Key,
  start: () => Promise<Result>,
): Promise<Result> {
  return remember(cache, key, () => {
    const started = start();
    started.catch(() => cache.delete(key));
    return started;
  }) as Promise<Result>;
}

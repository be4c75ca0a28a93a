/** Starts the work for each key at most once, and gives every later caller the same outcome. */
export function oncePer<Input, Result>(
  keyOf: (input: Input) => unknown,
  work: (input: Input) => Promise<Result>,
): (input: Input) => Promise<Result> {
  const started = new Map<unknown, Promise<Result>>();
  return (input) => {
    const key = keyOf(input);
    const result = started.get(key) ?? work(input);
    started.set(key, result);
    return result;
  };
}

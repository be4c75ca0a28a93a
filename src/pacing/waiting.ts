/** Stops waiting once cancelled. The work itself goes on: the REST client cannot be aborted. */
export function unlessCancelled<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal.reason);
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
  });
}

export async function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await unlessCancelled(new Promise((resolve) => (timer = setTimeout(resolve, ms))), signal);
  } finally {
    clearTimeout(timer);
  }
}

/** Stops waiting after `ms`. */
export async function withDeadline<T>(work: Promise<T>, ms: number, late: () => Error): Promise<T> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(late()), ms);
  try {
    return await unlessCancelled(work, deadline.signal);
  } finally {
    clearTimeout(timer);
  }
}

/** Gives the work a signal that follows this one `ms` later. */
export async function withGrace<T>(
  signal: AbortSignal | undefined,
  ms: number,
  work: (later: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  if (!signal) return work(undefined);
  const later = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const follow = (): void => void (timer = setTimeout(() => later.abort(signal.reason), ms));
  if (signal.aborted) follow();
  signal.addEventListener('abort', follow, { once: true });
  try {
    return await work(later.signal);
  } finally {
    signal.removeEventListener('abort', follow);
    clearTimeout(timer);
  }
}

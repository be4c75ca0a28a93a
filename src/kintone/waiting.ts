/** Well under the 100 ms after which a page feels stuck, since some steps can't be cut. */
const SLICE_MS = 25;

/** Awaited often by long work: lets the page draw and answer, and throws once cancelled. */
export type Checkpoint = () => Promise<void> | undefined;

/** One clock for all, or steps that follow each other would add up their slices. */
let sliceStart = 0;

export function createCheckpoint(signal: AbortSignal | undefined): Checkpoint {
  return () => {
    signal?.throwIfAborted();
    if (performance.now() - sliceStart < SLICE_MS) return undefined;
    return nextTask().then(() => {
      sliceStart = performance.now();
      signal?.throwIfAborted();
    });
  };
}

/** Not a timer: a tab in the background gets one of those a second, or one a minute. */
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

/** Stops waiting once cancelled. The work itself goes on: the REST client can't be aborted. */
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

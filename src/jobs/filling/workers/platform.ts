/** One end of the line between a worker and the thread that started it. */
export interface Port {
  post(message: unknown, moved: ArrayBuffer[]): void;
  on(listener: (message: unknown) => void): void;
}

export interface WorkerPort extends Port {
  terminate(): void;
}

/** Each thread has the engine compiled anew in the background, which keeps a second core busy. */
export const CORES_A_THREAD = 2;

/** How the page or the command-line tool starts workers. */
export interface Workers {
  /** How many threads the cores and the memory allow to make files at once. */
  readonly mostThreads: number;
  /** Whether the starting thread is one of those. A page's is not: it must stay free for the user. */
  readonly usesOwnThread: boolean;
  /** May throw, or call `onFailure` at any later time. */
  start(onFailure: () => void): WorkerPort;
}

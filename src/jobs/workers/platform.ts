/** One end of the line between a worker and the thread that started it. */
export interface Port {
  post(message: unknown): void;
  on(listener: (message: unknown) => void): void;
}

export interface WorkerPort extends Port {
  terminate(): void;
}

/** How the page or the command-line tool starts workers. */
export interface Workers {
  /** How many threads the cores and the memory allow to make files at once. */
  readonly mostThreads: number;
  /** Whether the starting thread is one of those. A page's is not: it must stay free for the user. */
  readonly usesOwnThread: boolean;
  /** May throw, or call `onFailure` at any later time. */
  start(onFailure: () => void): WorkerPort;
}

import { STAGES, withAmount } from '../messages/jobs.ts';
import type { Localized } from '../problems/cause.ts';

export interface Progress {
  readonly stage: keyof typeof STAGES;
  /** It has a fraction while a file is being made. */
  readonly done: number;
  /** It is 0 while the total is not known. */
  readonly total: number;
}

/** How a screen or the command-line tool follows a step, and stops it. */
export interface RunControl {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export function describeProgress({ stage, done, total }: Progress): Localized {
  if (total === 0) return STAGES[stage];
  const amount = total === 1 ? `${Math.floor(done * 100)}%` : `${Math.floor(done)} / ${total}`;
  return withAmount(STAGES[stage], amount);
}

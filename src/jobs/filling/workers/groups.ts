import pLimit from 'p-limit';
import { nextTask } from '../../../pacing/time-slice.ts';
import { remember } from '../../../util/once.ts';
import type { DocumentOrder } from '../contents.ts';
import { areFew } from './workload.ts';

// A small file runs much of the engine's code, and each part of it only briefly. When several are
// made side by side, each step finds its code in the processor's cache, which saves about a fifth.

/** A larger group gains little more. */
const MOST_IN_A_GROUP = 8;
/** With fewer, some threads would end long before the others. */
const LEAST_GROUPS_A_THREAD = 4;
/** A sheet may be copied for each record, so this bounds the template's sheets times the records. */
const MOST_SHEET_BYTES = 256 * 1024;

/** A file is one document, unless it lists several. */
export interface PlannedFile extends DocumentOrder {
  readonly documents?: readonly DocumentOrder[];
}

/** Returns the files' indexes in order, in groups. A file that may need much memory is alone. */
export function groupFiles(files: readonly PlannedFile[], threads: number): number[][] {
  const most = Math.min(MOST_IN_A_GROUP, files.length / (threads * LEAST_GROUPS_A_THREAD));
  const groups: number[][] = [];
  let open: number[] | undefined;
  for (const [index, file] of files.entries()) {
    const isShared = most >= 2 && isSmall(file.documents ?? [file]);
    if (isShared && open && open.length + 1 <= most) open.push(index);
    else groups.push([index]);
    open = isShared ? groups.at(-1) : undefined;
  }
  return groups;
}

function isSmall(documents: readonly DocumentOrder[]): boolean {
  let sheetBytes = 0;
  for (const { template, records } of documents) sheetBytes += template.sheetBytes * records.length;
  return sheetBytes <= MOST_SHEET_BYTES && areFew(documents.flatMap(({ records }) => records));
}

/** Runs a file's work in its turn. `group` is any number that only the files of one group have. */
export type InTurn = <Result>(work: () => Promise<Result>, group?: number) => Promise<Result>;

/** A thread makes one file at a time, or one group. A file that comes late gets a later turn. */
export function createTurns(): InTurn {
  const oneAtATime = pLimit(1);
  const waiting = new Map<number, (() => Promise<void>)[]>();

  async function startGroup(group: number): Promise<void> {
    // A worker is sent each file in a message of its own.
    await nextTask();
    const starts = waiting.get(group) ?? [];
    waiting.delete(group);
    await Promise.all(starts.map((start) => start()));
  }

  return (work, group) => {
    if (group === undefined) return oneAtATime(work);
    if (!waiting.has(group)) void oneAtATime(startGroup, group);
    return new Promise((resolve, reject) => {
      remember(waiting, group, () => []).push(() => work().then(resolve, reject));
    });
  };
}

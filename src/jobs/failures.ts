import { failedWith } from '../messages/jobs.ts';
import type { Cause } from '../problems/cause.ts';
import type { FailedRecord } from './job.ts';

/** Groups the items that share a key, directly or through other items. Their order is kept. */
export function groupBySharedKeys<T>(
  items: readonly T[],
  keysOf: (item: T) => readonly unknown[],
): T[][] {
  const parents = items.map((_, index) => index);
  const rootOf = (index: number): number => {
    let root = index;
    while (parents[root] !== root) root = parents[root] as number;
    return (parents[index] = root);
  };
  const holders = new Map<unknown, number>();
  items.forEach((item, index) => {
    for (const key of keysOf(item)) {
      if (!holders.has(key)) holders.set(key, index);
      const roots = [rootOf(index), rootOf(holders.get(key) as number)];
      parents[Math.max(...roots)] = Math.min(...roots);
    }
  });
  const groups = items.map((): T[] => []);
  items.forEach((item, index) => groups[rootOf(index)]?.push(item));
  return groups.filter((group) => group.length > 0);
}

/**
 * Leaves out the files that hold a failed record, and those that share a record with one that is
 * left out. A retry makes all of a record's files, and would otherwise issue some of them twice.
 */
export function withoutFailed<T>(
  files: readonly T[],
  failures: readonly FailedRecord[],
  idsOf: (file: T) => readonly string[],
): { kept: T[]; failed: FailedRecord[] } {
  const failed = new Map(failures.map((each) => [each.recordId, each]));
  const dropped = new Set<T>();
  for (const linked of failed.size > 0 ? groupBySharedKeys(files, idsOf) : []) {
    const ids = linked.flatMap(idsOf);
    const first = failed.get(ids.find((id) => failed.has(id)) ?? '');
    if (!first) continue;
    const cause = failedWith(first.recordId, first.cause);
    for (const recordId of ids)
      if (!failed.has(recordId)) failed.set(recordId, { recordId, cause });
    for (const file of linked) dropped.add(file);
  }
  return { kept: files.filter((file) => !dropped.has(file)), failed: [...failed.values()] };
}

/**
 * Whether every further record would fail for the same cause, and slowly, so that the run should
 * stop.
 */
export function endsTheRun({ code }: Cause): boolean {
  return ['network', 'busy', 'login-expired', 'login-refused', 'unexpected-reply'].includes(code);
}

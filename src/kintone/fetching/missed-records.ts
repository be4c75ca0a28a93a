/** Finds the records that a sorted list lacks, and asks kintone where in the list they belong. */
import { idOf, type KintoneRecord } from '../../data/records.ts';
import { inChunks } from '../../util/chunks.ts';
import { mapSideBySide } from '../connection/side-by-side.ts';
import { allOf, isAnyOf, isNoneOf } from '../query.ts';
import { fetchPage, idsOnly, PAGE_SIZE, type Search } from './search.ts';

/** With this many, five requests check the longest list that offsets can reach. */
const IDS_A_CHECK = 2100;
/** Past either of these limits, a cursor is the quicker way to get a whole list. */
const MOST_MISSED = 100;
const MOST_ROUNDS = 6;

/** Two copies of a record have the same version only if it was not edited in between. */
export function versionOf(record: KintoneRecord): string {
  return `${idOf(record)} ${String(record.$revision?.value)}`;
}

/**
 * The ids that match the search and are not among the records, or at least a page of them.
 * Each request covers a range of ids, which no edit can move a record out of.
 */
export async function findMissedIds(
  search: Search,
  records: readonly KintoneRecord[],
): Promise<string[]> {
  const known = Array.from(Float64Array.from(records.map(idOf), Number).sort(), String);
  const chunks = inChunks(known, IDS_A_CHECK);
  const conditions = chunks.map((ids, index) => {
    const [next] = chunks[index + 1] ?? [];
    const from = index > 0 ? `$id >= ${ids[0]}` : undefined;
    return allOf(search.condition, from, next && `$id < ${next}`, isNoneOf('$id', ids));
  });
  const pages = await mapSideBySide(conditions, (condition) =>
    fetchPage({ ...idsOnly(search), condition, orderBy: '' }),
  );
  return pages.flat().map(idOf);
}

/**
 * The list with the missed records in their places, or undefined if too much is changing.
 *
 * Only kintone knows how it sorts text and choices. So it is asked for the missed records together
 * with a sample of the list, and then with the records between the two that each fell between.
 */
export async function placeMissed(
  search: Search,
  records: KintoneRecord[],
  missedIds: readonly string[],
): Promise<KintoneRecord[] | undefined> {
  let placing: Placing = { records, missedIds, candidates: records };
  for (let round = 0; placing.missedIds.length > 0; round++) {
    if (round === MOST_ROUNDS || placing.missedIds.length > MOST_MISSED) return undefined;
    const sample = evenSample(placing.candidates, PAGE_SIZE - placing.missedIds.length);
    const ids = [...placing.missedIds, ...sample.map(idOf)];
    const condition = allOf(search.condition, isAnyOf('$id', ids));
    placing = narrowDown(placing.records, sample, await fetchPage({ ...search, condition }));
  }
  return placing.records;
}

interface Placing {
  readonly records: KintoneRecord[];
  /** The records that have no place yet. */
  readonly missedIds: readonly string[];
  /** The records of the list that one of them may stand next to. */
  readonly candidates: readonly KintoneRecord[];
}

/** Places each record of the reply that came between two neighbours of the list. */
function narrowDown(
  list: readonly KintoneRecord[],
  sample: readonly KintoneRecord[],
  reply: readonly KintoneRecord[],
): Placing {
  // A record of the sample that was edited or deleted meanwhile no longer marks its old place.
  const current = new Set(reply.map(versionOf));
  const outdated = new Set(sample.filter((record) => !current.has(versionOf(record))));
  const kept = list.filter((record) => !outdated.has(record));
  const indexes = new Map(kept.map((record, index) => [idOf(record), index]));

  const placedBefore = new Map<number, KintoneRecord[]>();
  const missedIds: string[] = [];
  const candidates = new Set<KintoneRecord>();
  let previous = -1;
  let between: KintoneRecord[] = [];
  function reach(next: number): void {
    if (next === previous + 1) placedBefore.set(next, between);
    else if (between.length > 0) {
      missedIds.push(...between.map(idOf));
      const from = Math.max(0, Math.min(previous, next));
      for (const record of kept.slice(from, Math.max(previous, next) + 1)) candidates.add(record);
    }
    previous = next;
    between = [];
  }
  for (const record of reply) {
    const index = indexes.get(idOf(record));
    if (index === undefined) between.push(record);
    else reach(index);
  }
  reach(kept.length);

  const records = kept.flatMap((record, index) => [...(placedBefore.get(index) ?? []), record]);
  records.push(...(placedBefore.get(kept.length) ?? []));
  return { records, missedIds, candidates: [...candidates] };
}

/** At most `size` of the items, evenly spaced, with the first and the last among them. */
function evenSample<T>(items: readonly T[], size: number): readonly T[] {
  if (items.length <= size) return items;
  const step = (items.length - 1) / (size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * step)] as T);
}

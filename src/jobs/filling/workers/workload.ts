import type { Attachment, KintoneRecord } from '../../../data/records.ts';
import type { Format } from '../../job.ts';

/** These are rough milliseconds of work. They only have to tell a short job from a long one. */
const COSTS: Readonly<Record<Format, { readonly file: number; readonly value: number }>> = {
  xlsx: { file: 3, value: 0.002 },
  pdf: { file: 15, value: 0.03 },
};
const ATTACHED_BYTES_A_MS = 50_000;
/** A worker loads the engine and compiles the template again, and pays only with this much to do. */
const LEAST_MS_A_THREAD = 500;
/** Each thread decodes two photos at a time, and a decoded photo takes 50 to 200 MB. */
const MOST_THREADS_WITH_PHOTOS = 2;
const PHOTO_BYTES = 1_000_000;
/** As a PDF, this is some 650 values, or a megabyte of attachments. */
const MOST_MS_OF_A_FORM = 20;
const SAMPLE_SIZE = 20;

export interface Workload {
  readonly format: Format;
  readonly files: number;
  readonly recordCount: number;
  /** Some or all of the records, by which the rest are judged. */
  readonly records: readonly KintoneRecord[];
}

/**
 * Says how many threads the work would keep busy, or 0 if it would be done before a worker had
 * started.
 */
export function threadsFor({ format, files, recordCount, records }: Workload): number {
  const { cost, hasPhotos } = costOfRecords(records, format);
  const ms = files * COSTS[format].file + (cost / (records.length || 1)) * recordCount;
  const most = hasPhotos ? MOST_THREADS_WITH_PHOTOS : Infinity;
  return Math.min(Math.floor(ms / LEAST_MS_A_THREAD), files, most);
}

/** Tells whether these records hold no more than a form does, in values and in attachments. */
export function areFew(records: readonly KintoneRecord[]): boolean {
  return costOfRecords(records, 'pdf').cost < MOST_MS_OF_A_FORM;
}

function costOfRecords(
  records: readonly KintoneRecord[],
  format: Format,
): { cost: number; hasPhotos: boolean } {
  const costs = COSTS[format];
  let hasPhotos = false;

  function costOf(record: KintoneRecord): number {
    let cost = 0;
    for (const field of Object.values(record)) {
      cost += costs.value + (field?.record ? costOf(field.record) : 0);
      const items = Array.isArray(field?.value) ? (field.value as unknown[]) : [];
      if (field?.type === 'REFERENCE_TABLE') cost += total(items as KintoneRecord[], costOf);
      if (field?.type === 'SUBTABLE')
        cost += total(items as { value: KintoneRecord }[], (row) => costOf(row.value));
      if (field?.type === 'FILE') cost += total(items as Attachment[], costOfAttachment);
    }
    return cost;
  }

  function costOfAttachment({ size }: Attachment): number {
    hasPhotos ||= Number(size) > PHOTO_BYTES;
    return Number(size) / ATTACHED_BYTES_A_MS || 0;
  }

  return { cost: total(records, costOf), hasPhotos };
}

/** Takes a few items from all over the list. */
export function sampleOf<Item>(items: readonly Item[]): Item[] {
  const length = Math.min(items.length, SAMPLE_SIZE);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)] as Item);
}

function total<Item>(items: readonly Item[], costOf: (item: Item) => number): number {
  const sample = sampleOf(items);
  const sum = sample.reduce((sofar, item) => sofar + costOf(item), 0);
  return (sum / (sample.length || 1)) * items.length;
}

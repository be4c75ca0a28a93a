import type { KintoneRecord } from '../data/records.ts';
import type { NamedTemplate, Part } from './fill.ts';
import type { Output } from './job.ts';

/**
 * Shares the records out among files, in the order of each file's first record. Records with
 * different templates never share one. With no records, `only` still makes a list that is empty.
 */
export function divide(
  { perRecord }: Output,
  records: readonly KintoneRecord[],
  templateOf: (record: KintoneRecord) => NamedTemplate,
  only?: NamedTemplate,
): Part[] {
  if (perRecord) return records.map((record) => ({ ...templateOf(record), records: [record] }));
  const byTemplate = new Map<NamedTemplate, KintoneRecord[]>(only && [[only, []]]);
  for (const record of records) {
    const alike = byTemplate.get(templateOf(record));
    if (alike) alike.push(record);
    else byTemplate.set(templateOf(record), [record]);
  }
  return [...byTemplate].map(([named, alike]) => ({ ...named, records: alike }));
}

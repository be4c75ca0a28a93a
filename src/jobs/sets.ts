import type { KintoneRecord, ReportData } from '../data/records.ts';
import type { NamedTemplate, Part } from './fill.ts';
import type { Output } from './job.ts';
import { byTemplate, divide } from './parts.ts';

/** One template of a set. */
export interface Member {
  readonly templateOf: (record: KintoneRecord) => NamedTemplate;
  /** Those that meet its condition. */
  readonly records: ReadonlySet<KintoneRecord>;
}

/**
 * Shares records out among the files of a set. In one PDF, each record has all its documents before
 * the next record's, and so does each group. A record that no template takes is in no file.
 */
export function divideSet(output: Output, data: ReportData, members: readonly Member[]): Part[] {
  const documentsOf = ({ records, key }: Pick<Part, 'records' | 'key'>): Part[] =>
    members.flatMap((member) => {
      const taken = records.filter((record) => member.records.has(record));
      return byTemplate(taken, member.templateOf).map((part) => ({ ...part, key }));
    });

  const records = data.records.filter((record) => members.some((each) => each.records.has(record)));
  const [first] = documentsOf({ records: records.slice(0, 1) });
  if (!first) return [];
  const shares = divide(output, { ...data, records }, () => first);
  if (output.separate || output.format !== 'pdf')
    return shares.flatMap(documentsOf).map((part) => ({ ...part, isOfSet: true }));

  return shares.map((share) => {
    const documents =
      output.perGroup === undefined
        ? share.records.flatMap((record) => documentsOf({ records: [record] }))
        : documentsOf(share);
    const digests = new Set(documents.map(({ digest, name }) => digest ?? name));
    return {
      ...(documents[0] as Part),
      records: share.records,
      digest: [...digests].join(),
      documents,
    };
  });
}

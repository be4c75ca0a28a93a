import { idOf } from '../data/records.ts';
import type { HiddenField } from '../kintone/fetching/hidden-fields.ts';
import type { Cause } from '../problems/cause.ts';
import type { Inspectable } from '../template/inspect.ts';
import { oncePer } from '../util/once.ts';
import type { Part } from './fill.ts';
import type { FileProblem } from './job.ts';
import type { Reader } from './reader.ts';

/** Tells of each of these parts which hidden fields its templates and its file name would show. */
export function createLackFinder(
  reader: Reader,
  parts: readonly Part[],
  fileNames: readonly Inspectable[],
): (part: Part) => Promise<FileProblem[]> {
  const lacksOf = oncePer(
    ({ template }: Part) => template,
    // What is hidden may be needed only by another record's template.
    async ({ template }) => {
      const alike = parts
        .flatMap((part) => part.documents ?? part)
        .flatMap((each) => (each.template === template ? each.records : []));
      return byRecord(await reader.hiddenFrom([template, ...fileNames], alike));
    },
  );
  return async (part) => {
    const lacks = new Map<string, Cause[]>();
    for (const document of part.documents ?? [part]) {
      const known = await lacksOf(document);
      for (const id of document.records.map(idOf))
        lacks.set(id, [...(lacks.get(id) ?? []), ...(known.get(id) ?? [])]);
    }
    return problemsOf(part, lacks);
  };
}

/** Why each record lacks fields, by its id. */
type Lacks = ReadonlyMap<string, readonly Cause[]>;

export function byRecord(hidden: readonly HiddenField[]): Lacks {
  const lacks = new Map<string, Cause[]>();
  for (const { recordIds, cause } of hidden)
    for (const id of recordIds) lacks.set(id, [...(lacks.get(id) ?? []), cause]);
  return lacks;
}

function problemsOf({ records }: Part, lacks: Lacks): FileProblem[] {
  const ids = records.map(idOf);
  const causes = new Set(ids.flatMap((id) => lacks.get(id) ?? []));
  return [...causes].map((cause) => ({
    ...cause,
    recordIds: ids.filter((id) => lacks.get(id)?.includes(cause)),
  }));
}

import type { Datum, RecordSchema } from '../../data/datum.ts';
import { itemAt } from '../../data/items.ts';
import { member, schemaOf } from '../../data/members.ts';
import { didYouMean } from '../../messages/common.ts';
import { CHECK_THE_CODE, isAColumn, isAFieldName, unknownField } from '../../messages/template.ts';
import type { Cause, Localized } from '../../problems/cause.ts';
import { remember } from '../../util/once.ts';
import { foldName, nearestNames } from '../../util/similar-names.ts';

/**
 * A misspelt name fails on every row, and finding what was meant is slow, so the answer is cached.
 */
const explained = new WeakMap<RecordSchema, Map<string, Cause>>();

/** Explains a name that none of those records has, and suggests what was most likely meant. */
export function whyUnknown(name: string, owners: readonly Datum[]): Cause {
  const [schema] = owners.flatMap((owner) => schemaOf(owner) ?? []);
  if (!schema) return explain(name, owners);
  const known = remember(explained, schema, () => new Map());
  return remember(known, name, () => explain(name, owners));
}

/** Whether there is anything to suggest in its place. */
export function hasLikelyMeaning(name: string, owners: readonly Datum[]): boolean {
  return whyUnknown(name, owners).advice !== CHECK_THE_CODE;
}

function explain(name: string, owners: readonly Datum[]): Cause {
  const fields = owners.flatMap(membersOf);
  return unknownField(
    name,
    asColumn(name, fields) ?? asLabel(name, fields) ?? asTypo(name, owners),
  );
}

function membersOf(owner: Datum): Datum[] {
  return [...(schemaOf(owner)?.names ?? [])].flatMap((name) => member(owner, name) ?? []);
}

function asColumn(name: string, fields: readonly Datum[]): Localized | undefined {
  const table = fields.find((field) => field.type === 'SUBTABLE' && member(itemAt(field, 0), name));
  return table?.code === undefined ? undefined : isAColumn(table.code, name);
}

function asLabel(name: string, fields: readonly Datum[]): Localized | undefined {
  const folded = foldName(name);
  const labelled = fields.find(({ property }) => foldName(property?.label ?? '') === folded);
  return labelled?.code === undefined ? undefined : isAFieldName(labelled.code);
}

function asTypo(name: string, owners: readonly Datum[]): Localized | undefined {
  const nearest = nearestNames(
    name,
    owners.flatMap((owner) => [...(schemaOf(owner)?.names ?? [])]),
  );
  return didYouMean(nearest);
}

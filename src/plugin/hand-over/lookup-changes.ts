import type { FormFields } from '../../data/records.ts';
import { fetchedAnew, totalDiffers } from '../../messages/hand-over.ts';
import type { Problem } from '../../problems/cause.ts';
import type { FormRecord } from '../kintone-api.ts';
import type { LookupMatch } from './check-lookups.ts';
import {
  describePlace,
  fieldAt,
  type FieldPlace,
  isEmptyValue,
  isSameValue,
  labelOf,
  propertyAt,
  shownText,
} from './form-fields.ts';
import type { Amounts } from './parcel.ts';

/**
 * A lookup copies today's price, which need not be the quote's. This names each copy that differs
 * from the original record's, and the totals that differ with it. A total that differs by itself is
 * not named: a button may well hand over only some rows, or other quantities.
 */
export function lookupChanges(
  form: FormFields,
  matches: readonly LookupMatch[],
  record: FormRecord,
  amounts: Amounts,
): Problem[] {
  const changes = matches.flatMap((match) => changesOf(form, match, record));
  const totals = changes.some(({ isAmount }) => isAmount)
    ? changedTotals(form, record, amounts)
    : [];
  return [...totals, ...changes.map(({ problem }) => problem)];
}

function changesOf(
  form: FormFields,
  { key }: LookupMatch,
  record: FormRecord,
): { problem: Problem; isAmount: boolean }[] {
  const { lookup } = key.property;
  const { copies, amounts = [] } = key.origin;
  const earlier = copies?.appId === lookup?.relatedApp.app ? copies?.record : undefined;
  return (lookup?.fieldMappings ?? []).flatMap(({ field: code, relatedField }) => {
    const cell: FieldPlace = { code, row: key.row };
    const now = fieldAt(record, cell);
    if (!now) return [];
    const isAmount = now.type === 'NUMBER';
    const copied = earlier?.[relatedField];
    // A price that was typed into the original record, or that overrides its list price, is found
    // by its field name.
    const before =
      (isAmount ? amountOf(amounts, propertyAt(form, cell)?.label || code) : undefined) ??
      (copied?.type === now.type ? (copied.value ?? '') : undefined);
    if (before === undefined || isSameValue(now.type, before, now.value)) return [];
    if (!isAmount && isEmptyValue(before)) return [];
    const cause = isAmount
      ? fetchedAnew(withCommas(before), withCommas(now.value))
      : fetchedAnew(shownText(before), shownText(now.value));
    return { problem: { ...cause, cell: describePlace(form, cell) }, isAmount };
  });
}

function changedTotals(form: FormFields, record: FormRecord, amounts: Amounts): Problem[] {
  return Object.entries(record).flatMap(([code, field]) => {
    const [label, now] = [labelOf(code, form), field?.value];
    const before = field?.type === 'CALC' && amountOf(amounts, label);
    if (!before || isEmptyValue(now) || isSameValue('CALC', before, now)) return [];
    return { ...totalDiffers(withCommas(before), withCommas(now)), cell: label };
  });
}

function amountOf(amounts: Amounts, label: string): string | undefined {
  const namesakes = amounts.filter((amount) => amount.label === label);
  return namesakes.length === 1 ? namesakes[0]?.value : undefined;
}

function withCommas(amount: unknown): string {
  return shownText(amount).replace(/(?<=^-?\d+)(?=(?:\d{3})+(?:\.|$))/g, ',');
}

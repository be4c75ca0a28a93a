import { Decimal } from 'decimal.js';
import type { FieldProperty, KintoneField } from '../../data/records.ts';
import { foldName } from '../../util/similar-names.ts';

const KEYS_A_REQUEST = 200;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?$/i;

/** Returns the value to search for in `target`, or undefined if no record can match it. */
export function searchKeyOf(
  field: KintoneField | undefined,
  target: FieldProperty,
): string | undefined {
  let text = typeof field?.value === 'string' ? field.value : '';
  if (field?.type === 'RECORD_NUMBER' || target.type === 'RECORD_NUMBER') {
    text = text.replace(/^[A-Z][A-Z\d]*-(?=\d+$)/i, '');
  }
  if (!holdsNumbers(target)) return text === '' ? undefined : text;
  // kintone refuses the whole query for one key that the field could not hold.
  if (!NUMBER.test(text.trim())) return undefined;
  const number = new Decimal(text.trim()).toFixed();
  return target.type === 'RECORD_NUMBER' && !/^[1-9]\d*$/.test(number) ? undefined : number;
}

function holdsNumbers({ type, format = 'NUMBER' }: FieldProperty): boolean {
  if (type === 'CALC') return format.startsWith('NUMBER');
  return type === 'NUMBER' || type === 'RECORD_NUMBER';
}

/** Gives the same text for keys that kintone might treat as equal. */
export function foldKey(key: string): string {
  return foldName(key).trim();
}

/**
 * kintone does not document whether `abc` finds `ABC`. Such keys are never asked for together,
 * so that each record of a reply belongs to one key, whichever way kintone compares.
 */
export function* batchKeys(keys: Iterable<string>): Generator<string[]> {
  const open: Map<string, string>[] = [];
  for (const key of keys) {
    const loose = foldKey(key);
    let batch = open.find((each) => !each.has(loose));
    if (!batch) open.push((batch = new Map<string, string>()));
    batch.set(loose, key);
    if (batch.size < KEYS_A_REQUEST) continue;
    yield [...batch.values()];
    batch.clear();
  }
  for (const batch of open) if (batch.size > 0) yield [...batch.values()];
}

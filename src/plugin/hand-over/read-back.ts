import { foldKey } from '../../kintone/fetching/keys.ts';
import { formUnread, lookupNotFetched, notOnForm } from '../../messages/hand-over.ts';
import { sleep } from '../../pacing/waiting.ts';
import type { Problem } from '../../problems/cause.ts';
import type { FormRecord, OpenForm } from '../kintone-api.ts';
import type { LookupMatch } from './check-lookups.ts';
import type { FilledField } from './fill-form.ts';
import { fieldAt, isSameValue, shownText } from './form-fields.ts';

// No event says that the form is drawn, or that its lookups are done, so the form is watched.
// The limits count looks at the form and not time, so that a slow machine gives kintone longer.
const LOOK_EVERY_MS = 100;
const LOOKS_FOR_FORM = 300;
const LOOKS_FOR_VALUES = 10;
/** The count starts again whenever a lookup finishes. */
const LOOKS_FOR_LOOKUP = 100;

export interface ExpectedForm {
  /** The record as the event brought it, and as it was given back. */
  readonly before: FormRecord;
  readonly given: FormRecord;
  readonly filled: readonly FilledField[];
  readonly matches: readonly LookupMatch[];
}

export interface ShownForm {
  readonly record: FormRecord;
  readonly problems: readonly Problem[];
  /** The lookups whose copies are on the form. */
  readonly fetched: readonly LookupMatch[];
}

/** Compares the form on the screen with the values that it was given. */
export async function readBack(open: OpenForm, expected: ExpectedForm): Promise<ShownForm> {
  const { given, filled, matches } = expected;
  if (filled.length === 0) return { record: given, problems: [], fetched: [] };
  const look = (): FormRecord | undefined => attempt(() => open.get()?.record);

  /**
   * Gives the items that never passed the test. One that has passed is not tested again, since the
   * user may be typing.
   */
  async function watch<Item>(
    items: readonly Item[],
    looks: number,
    holds: (item: Item, record: FormRecord) => boolean,
  ): Promise<readonly Item[]> {
    for (let left = looks; left > 0; left--) {
      const record = look();
      const pending = record ? items.filter((item) => !holds(item, record)) : items;
      if (pending.length === 0) return [];
      if (pending.length < items.length) return watch(pending, looks, holds);
      await sleep(LOOK_EVERY_MS, undefined);
    }
    return items;
  }

  await watch([open], LOOKS_FOR_FORM, () => true);
  const drawn = look();
  if (!drawn) return { record: given, problems: [formUnread()], fetched: [] };
  restoreIfDiscarded(open, drawn, expected);

  const lost = await watch(filled, LOOKS_FOR_VALUES, (cell, record) =>
    holdsValue(cell, record, given),
  );
  const started = matches.filter(({ key }) => !lost.includes(key));
  const unfetched = await watch(started, LOOKS_FOR_LOOKUP, holdsCopies);
  const record = look() ?? drawn;
  const textAt = (holder: FormRecord, cell: FilledField): string =>
    shownText(fieldAt(holder, cell)?.value);
  return {
    record,
    fetched: started.filter((match) => !unfetched.includes(match)),
    problems: [
      ...lost.map((cell) => ({
        ...notOnForm(textAt(given, cell), textAt(record, cell)),
        cell: cell.place,
      })),
      ...unfetched.map(({ key }) => ({ ...lookupNotFetched(textAt(given, key)), cell: key.place })),
    ],
  };
}

/**
 * If a later handler returns nothing, kintone drops the values of every handler, and they are set
 * again here. A form that took some of them was changed on purpose, and is left as it is.
 */
function restoreIfDiscarded(
  open: OpenForm,
  drawn: FormRecord,
  { before, given, filled }: ExpectedForm,
): void {
  const isAsBefore = (record: FormRecord, code: string): boolean =>
    isSameValue(before[code]?.type ?? '', before[code]?.value, record[code]?.value);
  const codes = new Set(filled.map(({ code, row }) => row?.table ?? code));
  const changed = [...codes].filter((code) => !isAsBefore(given, code));
  if (changed.length === 0 || !changed.every((code) => isAsBefore(drawn, code))) return;
  const values = Object.fromEntries(changed.map((code) => [code, structuredClone(given[code])]));
  attempt(() => open.set({ record: { ...drawn, ...values } }));
}

function holdsValue(cell: FilledField, record: FormRecord, given: FormRecord): boolean {
  const [value, field] = [fieldAt(given, cell)?.value, fieldAt(record, cell)];
  const { type, lookup } = cell.property;
  if (!field) return false;
  // A radio button that is given nothing shows its default, and a lookup takes its record's spelling.
  if (type === 'RADIO_BUTTON' && value === '') return true;
  if (lookup && foldKey(shownText(value)) === foldKey(shownText(field.value))) return true;
  return isSameValue(type, value, field.value);
}

function holdsCopies({ key, record: source }: LookupMatch, record: FormRecord): boolean {
  return (key.property.lookup?.fieldMappings ?? []).every(({ field: code, relatedField }) => {
    const [copy, original] = [fieldAt(record, { ...key, code }), source[relatedField]];
    // What kintone makes of a value on its way into a field of another type is not documented.
    const isPlainCopy =
      copy?.type === original?.type || (copy?.type === 'NUMBER' && original?.type === 'CALC');
    return !copy || !isPlainCopy || isSameValue(copy.type, copy.value, original?.value);
  });
}

/** An error from kintone can be ignored here, since the next look at the form shows the outcome. */
function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

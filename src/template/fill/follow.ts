import { BLANK, type Datum } from '../../data/datum.ts';
import { hasLines, holdsItems, itemAt, itemsOf } from '../../data/items.ts';
import { lookedUpRecord, looseMember, member, schemaOf } from '../../data/members.ts';
import type { NamePath } from '../../expression/value.ts';
import { noSuchMember, onlyInLoop } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { type PathSource, SUBSCRIPT } from '../command.ts';
import { holdsRecords } from './field-value.ts';
import { acceptsAnyName, goUp, lookUp, nearest } from './look-up.ts';
import type { Scope } from './scope.ts';
import { whyUnknown } from './unknown-field.ts';

const INDEX = /^[\d０-９]+$/;
const MODEL = /_p$/i;
const WORD = /^\w+$/;

/** Follows a path from its first name to the datum at its end. */
export function follow(scope: Scope, path: NamePath): Datum {
  let datum = available(lookUp(scope, path[0] ?? ''));
  for (let index = 1; index < path.length; index++) {
    const name = path[index] as string;
    datum = name === SUBSCRIPT ? itemAt(datum, subscriptOf(scope)) : step(datum, name);
  }
  return datum;
}

/** Follows a command's brackets. `rest` is the text of those that turn out to be plain text. */
export function followSource(scope: Scope, source: PathSource): { datum: Datum; rest: string } {
  let datum = follow(goUp(scope, source.up), source.path);
  for (const { step: name, rest } of source.brackets) {
    if (!isStep(datum, name, rest)) return { datum, rest };
    datum = step(datum, name);
  }
  return { datum, rest: '' };
}

function available(datum: Datum): Datum {
  if (datum.unavailable) throw new FillError(datum.unavailable);
  return datum;
}

function subscriptOf(scope: Scope): number {
  const number = nearest(scope, ({ isSubscript }) => isSubscript)?.number;
  if (number === undefined) throw new FillError(onlyInLoop(SUBSCRIPT));
  return number - 1;
}

function step(datum: Datum, name: string): Datum {
  const found = member(datum, name) ?? looseMember(datum, name);
  if (found) return available(found);
  if (INDEX.test(name)) return pick(datum, Number(name.normalize('NFKC')));
  if (holdsItems(datum)) return column(datum, name);
  if (datum.owner) return step(datum.owner, name);
  if (datum.type === 'RECORD' && MODEL.test(name)) return datum;
  if (acceptsAnyName(datum)) return { ...BLANK, parent: datum };
  if (datum.type === 'RECORD') throw new FillError(whyUnknown(name, [datum]));
  const source = lookedUpRecord(datum);
  if (source) return step(source, name);
  // Without the form, a lookup that points nowhere looks like any other empty field.
  if (MODEL.test(name) && !datum.property && !datum.value) return BLANK;
  throw new FillError(noSuchMember(name, [...(schemaOf(datum)?.names ?? [])]));
}

function pick(datum: Datum, index: number): Datum {
  const item = itemAt(datum, index);
  return index > 0 && !holdsItems(datum) && !hasLines(datum)
    ? { ...item, surplusIndex: index }
    : item;
}

/**
 * Lists one member of every item. The name is tried on a blank item first, so that it is checked in
 * an empty list too.
 */
function column(list: Datum, name: string): Datum {
  const parent = step(blankItem(list), name);
  const isColumn = list.isColumn ?? holdsRecords(list);
  return { type: 'LIST', value: itemsOf(list).map((item) => step(item, name)), parent, isColumn };
}

function blankItem(list: Datum): Datum {
  return list.type === 'LIST' ? (list.parent ?? BLANK) : itemAt(list, Infinity);
}

/** Whether a bracket after a command picks from its value, or is text as in `$(金額)（税込）`. */
function isStep(datum: Datum, name: string, written: string): boolean {
  const first = holdsItems(datum) ? itemAt(datum, 0) : datum;
  const item = first === BLANK && datum.type === 'LIST' ? blankItem(datum) : first;
  if (INDEX.test(name))
    return holdsItems(datum) || hasLines(datum) || countsAsOneItem(datum, written);
  if (item.type === 'RECORD' || item.type === 'OBJECT') return true;
  if (datum.type === 'ARRAY' || datum.type === 'BLANK') return written.startsWith('(');
  if (schemaOf(item)) return WORD.test(name.normalize('NFKC'));
  const source = lookedUpRecord(datum);
  return source !== undefined && (member(source, name) ?? looseMember(source, name)) !== undefined;
}

function countsAsOneItem({ type }: Datum, written: string): boolean {
  return (
    written.startsWith('(') &&
    /^(SINGLE_LINE_TEXT|DROP_DOWN|RADIO_BUTTON|CREATOR|MODIFIER|BLANK)$/.test(type)
  );
}

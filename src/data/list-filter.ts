import { type Datum, recordDatum, RecordSchema } from './datum.ts';
import type { FieldProperty, FormFields, KintoneField } from './records.ts';

const TOKEN = /"(?:[^"\\]|\\.)*"|[<>!]=|[=<>(),]|[^\s"=<>!(),]+/gsu;
const LOWER = '1jshparam';
const UPPER = '2jshparam';

/**
 * Each field has three names: its code, and the code with either suffix. An operator sets these.
 */
const SETS: ReadonlyMap<string, readonly string[]> = new Map([
  ['=', ['', LOWER, UPPER]],
  ['in', ['']],
  ['like', ['']],
  ['>', [LOWER]],
  ['>=', [LOWER]],
  ['<', [UPPER]],
  ['<=', [UPPER]],
]);

/**
 * Turns a view's filter into a record, as Wagby does. For a field `f`, the name `f` holds the value
 * that the filter asks for, `f1jshparam` the lower bound and `f2jshparam` the upper bound.
 */
export function filterRecord(query: string, form: FormFields | undefined): Datum {
  const types = new Map<string, string | undefined>();
  for (const [code, property] of fieldsAndColumns(form ?? {})) {
    for (const suffix of ['', LOWER, UPPER]) types.set(code + suffix, property?.type);
  }
  const values = readConditions(query);
  const fields = [...new Set([...types.keys(), ...values.keys()])].map(
    (name): [string, KintoneField] => [name, asField(values.get(name) ?? [], types.get(name))],
  );
  const record = Object.fromEntries(fields);
  return recordDatum(record, new RecordSchema(form ? [record] : []));
}

function fieldsAndColumns(form: FormFields): [string, FieldProperty | undefined][] {
  return Object.entries(form).flatMap(([code, property]) =>
    property?.type === 'SUBTABLE' ? Object.entries(property.fields ?? {}) : [[code, property]],
  );
}

function asField(values: readonly string[], type = ''): KintoneField {
  const [value = ''] = values;
  if (values.length > 1) return { type: 'CHECK_BOX', value: values };
  if (/^\d{4}-\d\d-\d\dT/.test(value)) return { type: 'DATETIME', value };
  return { type: type === 'NUMBER' ? type : 'SINGLE_LINE_TEXT', value };
}

function readConditions(query: string): Map<string, string[]> {
  const tokens = query.match(TOKEN) ?? [];
  const values = new Map<string, string[]>();
  tokens.forEach((token, index) => {
    const code = tokens[index - 1];
    if (code === undefined || code.toLowerCase() === 'not') return;
    for (const suffix of SETS.get(token.toLowerCase()) ?? []) {
      values.set(code + suffix, [
        ...(values.get(code + suffix) ?? []),
        ...operandsAt(tokens, index + 1),
      ]);
    }
  });
  return values;
}

/** One value, or a bracketed list of them. A function such as `TODAY()` is given as written. */
function operandsAt(tokens: readonly string[], start: number): string[] {
  const isList = tokens[start] === '(';
  const operands: string[] = [];
  let index = isList ? start + 1 : start;
  do {
    const token = tokens[index++] ?? '';
    const end = tokens[index] === '(' ? Math.max(index, tokens.indexOf(')', index) + 1) : index;
    const text = token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/gs, '$1') : token;
    operands.push(text + tokens.slice(index, end).join(''));
    index = end;
  } while (isList && tokens[index++] === ',');
  return operands;
}

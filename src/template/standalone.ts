import { itemAt } from '../data/items.ts';
import type { KintoneField, KintoneRecord, ReportData } from '../data/records.ts';
import { isList, isTrue, toText } from '../expression/convert.ts';
import { type Expression, namesIn, type NameUse, parseExpression } from '../expression/parse.ts';
import type { Environment, Value } from '../expression/value.ts';
import { rowsDisagree } from '../messages/template.ts';
import type { Problem } from '../problems/cause.ts';
import { FillError, ProblemLog } from '../problems/errors.ts';
import { evaluateIn } from './fill/evaluate-in.ts';
import { holdsRecords, keyDatum } from './fill/field-value.ts';
import { fillSegments, joined } from './fill/fill-text.ts';
import { follow } from './fill/follow.ts';
import { itemsIn } from './fill/groups.ts';
import { passScope, rootScope, type Scope } from './fill/scope.ts';
import type { Inspectable, TemplateOutline } from './outline.ts';
import { parseText } from './parse.ts';

/** Text with commands outside a workbook, such as a file name or a button's label. */
export interface TextTemplate extends Inspectable {
  fill(data: ReportData): { text: string; problems: readonly Problem[] };
}

export interface ExpressionContext {
  readonly row?: { readonly table: string; readonly index: number };
  readonly request?: Environment['request'];
}

/** An expression over the first record. Its methods throw a FillError. */
export interface RecordExpression extends Inspectable {
  evaluate(data: ReportData, where?: ExpressionContext): Value;
  holds(data: ReportData): boolean;
}

/** An expression that sorts records into groups, as the option `(group …)` does. */
export interface RecordGrouping extends Inspectable {
  /** Returns the groups in order of first appearance. Throws a FillError. */
  split(data: ReportData): RecordGroup[];
}

/**
 * The records of one group. Spreading this over a `ReportData` gives the data of the group's file.
 */
export interface RecordGroup {
  readonly key: KintoneField;
  readonly records: readonly KintoneRecord[];
}

export function compileText(written: string): TextTemplate {
  const text = parseText(written);
  return {
    outline: text ? [{ kind: 'text', text, place: {} }] : [],
    fill(data) {
      const log = new ProblemLog();
      const filled = text ? joined(fillSegments(text, rootScope(data), {}, log)) : written;
      return { text: filled, problems: log.problems };
    },
  };
}

/**
 * The `${ }` round the expression is optional. Bad syntax is reported by `inspect`, and again on
 * evaluation.
 */
export function compileExpression(written: string): RecordExpression {
  const { outline, expression } = read(written);
  const evaluate: RecordExpression['evaluate'] = (data, where = {}) =>
    evaluateIn(scopeFor(data, where), expression());
  return { outline, evaluate, holds: (data) => isTrue(evaluate(data)) };
}

export function compileGrouping(written: string): RecordGrouping {
  const { outline, expression } = read(written);
  return { outline, split: (data) => groupRecords(data, expression()) };
}

function read(written: string): Inspectable & { expression: () => Expression } {
  const log = new ProblemLog();
  const place = { written };
  const parse = (): Expression => parseExpression(written);
  const expression = log.attempt(place, parse);
  const outline: TemplateOutline = expression
    ? [{ kind: 'expression', expression, place }]
    : log.problems.map((problem) => ({ kind: 'problem', problem }));
  return { outline, expression: () => expression ?? parse() };
}

function groupRecords(data: ReportData, expression: Expression): RecordGroup[] {
  const root = rootScope(data);
  const groups = new Map<unknown, { key: KintoneField; records: KintoneRecord[] }>();
  itemsIn(root).forEach((item, index, { length }) => {
    const { type, value } = keyDatum(keyIn(passScope(root, item, index + 1, length), expression));
    const group = groups.get(value) ?? { key: { type, value }, records: [] };
    group.records.push(data.records[index] as KintoneRecord);
    groups.set(value, group);
  });
  return [...groups.values()];
}

/**
 * A file holds whole records, so a table's column can be the key only if all of a record's rows
 * agree.
 */
function keyIn(scope: Scope, expression: Expression): Value {
  const key = evaluateIn(scope, expression);
  const isOfRows = ({ path }: NameUse): boolean => holdsRecords(follow(scope, path.slice(0, 1)));
  if (!isList(key) || !namesIn(expression).some(isOfRows)) return key;
  const [first = null, ...others] = key.filter((each) => toText(each) !== '');
  const other = others.find((each) => toText(each) !== toText(first));
  if (other !== undefined) throw new FillError(rowsDisagree(toText(first), toText(other)));
  return first;
}

function scopeFor(data: ReportData, { row, request }: ExpressionContext): Scope {
  const root = rootScope(data, request);
  if (!row) return root;
  const table = follow(root, [row.table]);
  const count = Array.isArray(table.value) ? table.value.length : 0;
  const item = { datum: itemAt(table, row.index) };
  return passScope(root, item, row.index + 1, count);
}

import { parseA1Ref, parseStructRef, type Token, tokenize } from '@borgar/fx/xlsx';
import { BoundedCache, detached } from '../util/bounded-cache.ts';
import { LAST_COLUMN, LAST_ROW } from './address.ts';
import { offsetReference, type Reference, stringifyReference } from './reference.ts';

/**
 * A formula, without its `=`, cut at its references: `literals[0]`, `references[0]`, `literals[1]`…
 * Copies of one formula share the same `literals` array, so work on its shape is done once.
 * References to other workbooks stay inside the literals.
 */
export interface Formula {
  readonly literals: readonly string[];
  readonly references: readonly Reference[];
}

/** This is in characters. Every file of a batch has much the same formulas, names and rules. */
const MOST_REMEMBERED = 16 * 1024;
const recentFormulas = new BoundedCache<string, Formula>(MOST_REMEMBERED);

export function parseFormula(text: string): Formula {
  let formula = recentFormulas.get(text);
  if (!formula) {
    const key = detached(text);
    recentFormulas.set(key, (formula = readFormula(key)), key.length);
  }
  // Planning tells equal references apart by their identity, so each caller gets its own.
  return {
    literals: formula.literals,
    references: formula.references.map((each) => ({ ...each })),
  };
}

function readFormula(text: string): Formula {
  const literals: string[] = [];
  const references: Reference[] = [];
  let literal = '';
  const tokens = tokenize(text, { mergeRefs: true });
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const deleted = deletedReference(tokens.slice(index, index + 3));
    const reference = deleted ?? readReference(token);
    if (deleted) index += 2;
    if (reference) {
      literals.push(literal);
      references.push(reference);
    }
    literal = reference ? '' : literal + token.value;
  }
  return { literals: [...literals, literal], references };
}

export function stringifyFormula({ literals, references }: Formula): string {
  let text = literals[0] ?? '';
  references.forEach((reference, index) => {
    text += stringifyReference(reference) + (literals[index + 1] ?? '');
  });
  return text;
}

/** The formula as it reads when copied that many rows down and columns across. */
export function offsetFormula(formula: Formula, rows: number, columns: number): Formula {
  const references = formula.references.map((each) => offsetReference(each, rows, columns));
  return { literals: formula.literals, references };
}

/** `Sheet1!#REF!` still names a sheet, and must follow it when it is renamed. */
function deletedReference([context, bang, error]: Token[]): Reference | undefined {
  if (!context?.type.startsWith('context') || bang?.value !== '!' || error?.value !== '#REF!') {
    return undefined;
  }
  const parsed = parseA1Ref(`${context.value}!A1`);
  if (!parsed || parsed.workbookName) return undefined;
  return { kind: 'name', sheet: parsed.sheetName, name: error.value };
}

function readReference({ type, value }: Token): Reference | undefined {
  if (type === 'structured') return readTableReference(value);
  const parsed = type.startsWith('range') ? parseA1Ref(value) : undefined;
  if (!parsed || parsed.workbookName) return undefined;
  const [sheet, lastSheet] = parsed.sheetName ? parsed.sheetName.split(':') : [];
  if ('name' in parsed) return { kind: 'name', sheet, name: parsed.name };

  const { top, left, bottom, right, $top, $left, $bottom, $right } = parsed.range;
  const isRange = value.lastIndexOf(':') > value.lastIndexOf('!');
  return {
    kind: 'area',
    sheet,
    lastSheet,
    shape: top === null ? 'columns' : left === null ? 'rows' : isRange ? 'range' : 'cell',
    top: (top ?? 0) + 1,
    left: (left ?? 0) + 1,
    bottom: (bottom ?? LAST_ROW - 1) + 1,
    right: (right ?? LAST_COLUMN - 1) + 1,
    fixed: { top: !!$top, left: !!$left, bottom: !!$bottom, right: !!$right },
  };
}

function readTableReference(text: string): Reference | undefined {
  const parsed = parseStructRef(text);
  if (!parsed || parsed.workbookName) return undefined;
  return {
    kind: 'table',
    sheet: parsed.sheetName || undefined,
    table: parsed.table ?? '',
    specifier: text.slice(text.indexOf('[')),
  };
}

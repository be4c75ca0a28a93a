import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import type { Reference } from '../../xlsx/reference.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import type { FormulaSite } from './site.ts';
import { type ReferenceToken, type TokenRange, type Tokens, unquoted } from './tokens.ts';

/** Text for INDIRECT that must follow what it names: a whole reference, or the table or sheet that it starts with. */
export interface TypedText {
  readonly tokenRange: TokenRange;
  readonly start?: { readonly named: TablePlan | SheetOutline; readonly rest: string };
}

/** The second alternative matches other texts in the formula, so that they are passed over. */
const WHOLE_TEXT =
  /(ROWS?\(\s*|COLUMNS?\(\s*)?(?<![\w.])INDIRECT\(\s*("(?:[^"]|"")*")\s*(?:,\s*(?:TRUE|1)\s*)?\)|"(?:[^"]|"")*"/gi;

const typed = new WeakSet<Reference>();

export function callsIndirect(literal: string): boolean {
  return /INDIRECT\(/i.test(literal);
}

export function pointsAtCells({ literals, references }: Formula): boolean {
  return references.length > 0 || literals.some(callsIndirect);
}

export function isTyped(reference: Reference): boolean {
  return typed.has(reference);
}

/**
 * Replaces each `INDIRECT("C3")` with the reference that it spells, so that it follows the loops as
 * any other does. It is later written as text again, since a validation takes a table's column in
 * no other way.
 */
export function withTypedReferences(formula: Formula, site: FormulaSite): Formula {
  if (!formula.literals.some(callsIndirect)) return formula;
  const literals: string[] = [];
  const references: Reference[] = [];
  formula.literals.forEach((literal, index) => {
    let from = 0;
    for (const { 0: call, 1: counter = '', 2: text, index: at } of literal.matchAll(WHOLE_TEXT)) {
      const reference = followedReference(unquoted(text), site);
      // `ROW(INDIRECT("1:10"))` is a way to count to ten, and points at nothing.
      if (!reference || (counter && reference.kind === 'area' && reference.shape !== 'cell'))
        continue;
      typed.add(reference);
      literals.push(literal.slice(from, at) + counter);
      references.push(reference);
      from = at + call.length;
    }
    literals.push(literal.slice(from));
    references.push(...formula.references.slice(index, index + 1));
  });
  return references.length > formula.references.length ? { literals, references } : formula;
}

/** Returns undefined unless the text is one reference to this workbook's cells. */
function followedReference(text = '', { directory, sheet }: FormulaSite): Reference | undefined {
  const { literals, references } = parseFormula(text);
  const [reference] = references;
  if (!reference || literals.join('') !== '' || references.length > 1) return undefined;
  if (!directory.isFilled) return undefined;
  const table =
    reference.kind === 'area' ? '' : reference.kind === 'name' ? reference.name : reference.table;
  const isKnown =
    directory.tableNamed(table) ?? directory.sheetOf(directory.resolve(reference, sheet), sheet);
  return isKnown && reference;
}

export function findTypedText(
  examined: {
    readonly formula: Formula;
    readonly tokens: Tokens;
    readonly findings: readonly { readonly referenceToken?: ReferenceToken }[];
  },
  { directory }: FormulaSite,
): TypedText[] {
  const { formula, tokens, findings } = examined;
  const at = (start: number): TokenRange => ({ start, end: start + 1 });
  const wholes = findings.flatMap(({ referenceToken }, index) =>
    referenceToken && isTyped(formula.references[index] as Reference)
      ? { tokenRange: at(referenceToken.at) }
      : [],
  );
  const starts = tokens.flatMap((token, index) => {
    if (!callsIndirect(tokens.slice(Math.max(0, index - 2), index).join(''))) return [];
    const start = directory.isFilled ? startOf(unquoted(token) ?? '', directory) : undefined;
    return start ? { tokenRange: at(index), start } : [];
  });
  return [...wholes, ...starts];
}

function startOf(text: string, directory: Directory): TypedText['start'] {
  const [, table = '', brackets = ''] = /^([^[]+)(\[.*)$/s.exec(text) ?? [];
  const [, sheet = '', address = ''] = /^'?(.+?)'?!([^!]*)$/s.exec(text) ?? [];
  const named = directory.tableNamed(table);
  if (named) return { named, rest: brackets };
  const outline = directory.sheetNamed(sheet.replaceAll("''", "'"));
  return outline && { named: outline, rest: address };
}

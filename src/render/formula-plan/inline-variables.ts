import { parseFormula } from '../../xlsx/formula.ts';
import { LONGEST_FORMULA } from '../../xlsx/limits.ts';
import { stringifyReference } from '../../xlsx/reference.ts';
import { type ExaminedFormula, type ExaminedReference, examineFormula } from './examine.ts';
import type { FormulaSite } from './site.ts';
import type { ReferencedRows } from './spanned-loops.ts';
import { type Argument, outwards, type TokenRange, wordsOf } from './tokens.ts';

/**
 * What a reference into a loop means depends on the function round it, and a variable of LET may
 * stand in several. So where one holds such a reference, each use of it is spelt out.
 */
export function inlineVariables(
  examined: ExaminedFormula[],
  site: FormulaSite,
  isWanted: (rows: ReferencedRows) => boolean,
): ExaminedFormula[] {
  let current = examined;
  for (let text; (text = current.map((each) => withOneInlined(each, isWanted)).find(Boolean));) {
    current = examineFormula(parseFormula(text), site);
    // The formula is too long already, and each further round could double its length.
    if (text.length > LONGEST_FORMULA) break;
  }
  return current;
}

function withOneInlined(
  examined: ExaminedFormula,
  isWanted: (rows: ReferencedRows) => boolean,
): string | undefined {
  const { tokens, findings } = examined;
  for (const { use, rows } of findings) {
    const value = use?.argument;
    if (!value || !rows?.loops.length || value.call.name !== 'LET' || value.index % 2 === 0)
      continue;
    if (!isWanted(rows)) continue;
    const uses = findings.filter(
      (each) => bindingOf(each, examined)?.start === valueOf(value).start,
    );
    if (uses.length === 0) continue;
    const text = textOf(examined, valueOf(value)).trim();
    const inlined = wordsOf(tokens, valueOf(value)).length > 1 ? `(${text})` : text;
    return textOf(examined, { start: 0, end: tokens.length }, (each) =>
      uses.includes(each) ? inlined : undefined,
    );
  }
  return undefined;
}

function valueOf({ call, index }: Argument): TokenRange {
  return call.args[index] as TokenRange;
}

/**
 * Finds the argument of LET that a variable stands for. For a parameter of LAMBDA, it finds the
 * parameter itself.
 */
export function bindingOf(
  { reference, referenceToken }: ExaminedReference,
  { tokens, findings }: ExaminedFormula,
): TokenRange | undefined {
  if (reference.kind !== 'name') return undefined;
  const declares = (tokenRange: TokenRange): boolean => {
    const [word] = wordsOf(tokens, tokenRange);
    const declared = typeof word === 'number' ? findings[word]?.reference : undefined;
    return (
      declared?.kind === 'name' && declared.name.toLowerCase() === reference.name.toLowerCase()
    );
  };
  for (const { call, index } of outwards(referenceToken?.argument)) {
    const { name, args } = call;
    const parameter = name === 'LAMBDA' ? args.slice(0, -1).find(declares) : undefined;
    if (parameter) return parameter;
    if (name !== 'LET') continue;
    if (index % 2 === 0 && index < args.length - 1) return undefined;
    const at = args.findLastIndex((each, at) => at % 2 === 0 && at + 1 < index && declares(each));
    if (at >= 0) return args[at + 1];
  }
  return undefined;
}

function textOf(
  { formula, tokens, findings }: ExaminedFormula,
  { start, end }: TokenRange,
  instead?: (finding: ExaminedReference) => string | undefined,
): string {
  const write = (index: number): string =>
    instead?.(findings[index] as ExaminedReference) ??
    stringifyReference(formula.references[index] as ExaminedReference['reference']);
  return tokens
    .slice(start, end)
    .map((token) => (typeof token === 'string' ? token : write(token)))
    .join('');
}

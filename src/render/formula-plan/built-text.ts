import { columnLetters } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { Reference } from '../../xlsx/reference.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { Call, Stretch } from './call.ts';
import { readTokens, unquoted, wordsOf } from './tokens.ts';

/** In built text, a piece that can't be known without data. */
export const UNKNOWN = '\u{f0000}';
/** A row's or a column's number that is read off the finished sheet, as `ROW()-1` is, and so is right. */
export const COUNTED = '\u{f0001}';

/** Helper cells are followed no deeper than this. */
const DEEPEST = 4;

/** Works out as much as can be known, without data, of the text that a formula joins together. */
export class BuiltText {
  readonly calls: readonly Call[];
  private readonly formula: Formula;
  private readonly tokens: ReturnType<typeof readTokens>['tokens'];
  private readonly directory: Directory;
  private readonly sheet: SheetOutline | undefined;
  private readonly depth: number;

  constructor(formula: Formula, directory: Directory, sheet: SheetOutline | undefined, depth = 0) {
    ({ tokens: this.tokens, calls: this.calls } = readTokens(formula));
    this.formula = formula;
    this.directory = directory;
    this.sheet = sheet;
    this.depth = depth;
  }

  of(stretch: Stretch | undefined = { start: 0, end: this.tokens.length }): string {
    let [text, start] = ['', stretch.start];
    for (let at = start; at < stretch.end; at++) {
      const call = this.callAt(at);
      if (call) at = Math.max(at, call.end - 1);
      else if (this.tokens[at] === '&') [text, start] = [text + this.piece(start, at), at + 1];
    }
    return text + this.piece(start, stretch.end);
  }

  startsWithText(stretch: Stretch): boolean {
    return unquoted(wordsOf(this.tokens, stretch)[0])?.includes('!') ?? false;
  }

  private piece(start: number, end: number): string {
    const words = wordsOf(this.tokens, { start, end });
    const [word] = words;
    if (word === undefined) return '';
    if (words.length === 1)
      return typeof word === 'number' ? this.held(word) : (unquoted(word) ?? word);
    const calls = this.calls.filter((call) => start <= call.start && call.end <= end);
    const [first] = calls;
    if (first && wordsOf(this.tokens, first).length === words.length) {
      const args = (): string[] => first.args.map((each) => this.of(each));
      if (first.name === 'ADDRESS') return address(args());
      if (/^(CONCATENATE|CONCAT|)$/.test(first.name)) return args().join('');
    }
    const isCounted =
      calls.some((call) => this.countsSheet(call)) ||
      (!first && words.some((each) => typeof each === 'number' && this.held(each) === COUNTED));
    return isCounted ? COUNTED : UNKNOWN;
  }

  private callAt(at: number): Call | undefined {
    return this.calls.find(({ start }) => start === at);
  }

  private countsSheet({ name, args }: Call): boolean {
    if (name === 'ROW' || name === 'COLUMN') return true;
    const [searched] = /^X?MATCH$/.test(name) ? wordsOf(this.tokens, args[1]) : [];
    const area = typeof searched === 'number' ? this.meant(searched) : undefined;
    if (area?.kind !== 'area') return false;
    return area.left === area.right ? area.top === 1 : area.left === 1;
  }

  private meant(index: number): Reference {
    return this.directory.resolve(this.formula.references[index] as Reference, this.sheet);
  }

  /** What the cell of a reference holds in every output. */
  private held(index: number): string {
    const area = this.meant(index);
    const sheet = this.directory.sheetOf(area, this.sheet);
    if (area.kind !== 'area' || area.shape !== 'cell' || this.depth >= DEEPEST) return UNKNOWN;
    const cell = sheet?.sheet.rows.get(area.top)?.cells.find(({ column }) => column === area.left);
    if (cell?.formula)
      return new BuiltText(cell.formula, this.directory, sheet, this.depth + 1).of();
    return !cell || cell.value === null || sheet?.texts.has(cell) ? UNKNOWN : String(cell.value);
  }
}

function address([row = '', column = '', , style = '', sheet = '']: readonly string[]): string {
  const prefix = sheet && `'${sheet}'!`;
  if (/^(FALSE|0)$/i.test(style)) return `${prefix}R${row}C${column}`;
  return `${prefix}$${/^\d+$/.test(column) ? columnLetters(Number(column)) : column}$${row}`;
}

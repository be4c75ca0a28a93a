import { isFilled } from '../../xlsx/sheet-rows.ts';
import { parseText } from '../../template/parse.ts';
import { columnLetters, contains, parseArea } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { Reference } from '../../xlsx/reference.ts';
import type { AxisStructure } from '../layout/axis-structure.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { FormulaSite } from './site.ts';
import { type Call, readTokens, type TokenRange, unquoted, wordsOf } from './tokens.ts';
import { callsIndirect } from './typed-references.ts';

/** This character stands for a piece of text that cannot be known without data. */
const UNKNOWN = '\u{f0000}';
/**
 * This character stands for a number such as `ROW()-1`. Excel reads it off the finished sheet, so
 * it is right wherever the cell moves.
 */
const COUNTED = '\u{f0001}';

/** Helper cells are followed no deeper than this. */
const DEEPEST = 4;

/** Works out as much as can be known, without data, of the text that a formula joins together. */
class BuiltText {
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

  of(tokenRange: TokenRange | undefined = { start: 0, end: this.tokens.length }): string {
    let [text, start] = ['', tokenRange.start];
    for (let at = start; at < tokenRange.end; at++) {
      const call = this.callAt(at);
      if (call) at = Math.max(at, call.end - 1);
      else if (this.tokens[at] === '&') [text, start] = [text + this.piece(start, at), at + 1];
    }
    return text + this.piece(start, tokenRange.end);
  }

  startsWithText(tokenRange: TokenRange): boolean {
    return unquoted(wordsOf(this.tokens, tokenRange)[0])?.includes('!') ?? false;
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

  /** Gives the text that a referenced cell holds in every output, as far as that is known. */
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

const OPEN = `${UNKNOWN}|${COUNTED}`;
const A1_CORNER = new RegExp(`^\\$?([A-Z]{1,3}|${OPEN})??\\$?(\\d+|${OPEN})?$`, 'iu');
const R1C1_CORNER = new RegExp(
  `^(?:R(?:(\\d+|${OPEN})|\\[.*?\\])?)?(?:C(?:(\\d+|${OPEN})|\\[.*\\])?)?$`,
  'iu',
);

/**
 * A corner of an address. Its row and column are each digits or letters, an unknown piece, or
 * absent.
 */
interface Corner {
  readonly row?: string;
  readonly column?: string;
}

/**
 * Tells whether INDIRECT builds, from pieces, the address of a cell that a loop moves. The output
 * would need another address, and there is no telling which.
 */
export function readsMovedCell(formula: Formula, site: FormulaSite): boolean {
  if (!formula.literals.some(callsIndirect)) return false;
  const built = new BuiltText(formula, site.directory, site.sheet);
  return built.calls.some(({ name, args: [text, style], within }) => {
    if (name !== 'INDIRECT' || !text) return false;
    const [, sheetName, address = ''] = /^(?:'?(.*?)'?!)?([^!]*)$/su.exec(built.of(text)) ?? [];
    const isR1C1 = style !== undefined && /^(FALSE|0|)$/i.test(built.of(style));
    const corners = cornersOf(address, isR1C1, site);
    // `ROW(INDIRECT("1:"&n))` is a way to count to n, and points at nothing.
    if (corners.length > 1 && /^(ROW|COLUMN)S?$/.test(within?.call.name ?? '')) return false;
    const named =
      sheetName === undefined
        ? site.sheet
        : site.directory.sheetNamed(sheetName.replaceAll("''", "'"));
    // A name that starts the text is followed, but one from a cell or from ADDRESS is not.
    const isFollowed = sheetName === undefined || built.startsWithText(text);
    if (named && !isFollowed && isRenamed(named)) return true;
    const sheets = named
      ? [named]
      : sheetsChosenByName(site).filter((each) => holdsAnything(each, address));
    return sheets.some(({ structure, columns }) =>
      corners.some(({ row, column }, index) => {
        const isStart = index < corners.length - 1;
        return isMoved(row, structure, isStart) || isMoved(column, columns, isStart);
      }),
    );
  });
}

function isRenamed({ isPerRecord, name }: SheetOutline): boolean {
  return isPerRecord || parseText(name) !== undefined;
}

/** Returns no corners if the text may be a defined name. */
function cornersOf(address: string, isR1C1: boolean, { directory }: FormulaSite): Corner[] {
  const [start = ''] = address.toLowerCase().split(UNKNOWN);
  const mayBeName =
    address.includes(UNKNOWN) &&
    !/[:$]/.test(address) &&
    (start === '' ||
      (start.length > 1 &&
        directory.names.some(({ definition }) => definition.name.toLowerCase().startsWith(start))));
  const found = address.split(':').map((text) => (isR1C1 ? R1C1_CORNER : A1_CORNER).exec(text));
  if (mayBeName || !found.every((match) => match !== null)) return [];
  return found.map(([, first, second]) =>
    isR1C1 ? { row: first, column: second } : { column: first, row: second },
  );
}

/** The start of a range may be a loop's first row, which its first copy keeps. */
function isMoved(row: string | undefined, structure: AxisStructure, isStart: boolean): boolean {
  if (row === undefined || row === COUNTED) return false;
  if (row === UNKNOWN) return structure.moves;
  const number = Number(row) || (parseArea(row)?.left ?? 0);
  return (
    structure.countKept(1, number + 1) < number ||
    structure.blocksOver({ top: 1, bottom: number - Number(isStart) }).length > 0
  );
}

/** A sheet's name that comes from a cell is most likely that of a `#` sheet's copy. */
function sheetsChosenByName({
  directory: { sheets },
  sheet,
}: FormulaSite): readonly SheetOutline[] {
  const renamed = sheets.filter(isRenamed);
  return renamed.length > 0 ? renamed : sheets.filter((each) => each !== sheet);
}

/**
 * An empty cell is not a likely target. An address that points at one probably counts the output's
 * rows, or another sheet's.
 */
function holdsAnything({ sheet }: SheetOutline, address: string): boolean {
  const area = parseArea(address);
  if (!area) return true;
  return [...sheet.rows.values()].some(({ number, cells }) =>
    cells.some((cell) => contains(area, number, cell.column) && isFilled(cell)),
  );
}

import { parseText } from '../../template/parse.ts';
import { contains, parseArea } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { AxisStructure } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { BuiltText, COUNTED, UNKNOWN } from './built-text.ts';
import type { Site } from './site.ts';
import { callsIndirect } from './typed-references.ts';

const OPEN = `${UNKNOWN}|${COUNTED}`;
const A1_CORNER = new RegExp(`^\\$?([A-Z]{1,3}|${OPEN})??\\$?(\\d+|${OPEN})?$`, 'iu');
const R1C1_CORNER = new RegExp(
  `^(?:R(?:(\\d+|${OPEN})|\\[.*?\\])?)?(?:C(?:(\\d+|${OPEN})|\\[.*\\])?)?$`,
  'iu',
);

/** As typed: a number or letters, a piece that is not known, or nothing. */
interface Corner {
  readonly row?: string;
  readonly column?: string;
}

/**
 * Whether INDIRECT builds, from pieces, the address of a cell that a loop moves. Such an address
 * would have to be another in the output, and it can't be told which.
 */
export function readsMovedCell(formula: Formula, site: Site): boolean {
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

/** None for a name. */
function cornersOf(address: string, isR1C1: boolean, { directory }: Site): Corner[] {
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
function sheetsChosenByName({ directory: { sheets }, sheet }: Site): readonly SheetOutline[] {
  const renamed = sheets.filter(isRenamed);
  return renamed.length > 0 ? renamed : sheets.filter((each) => each !== sheet);
}

/** An empty cell is no target: the address then counts the output's rows, or another sheet's. */
function holdsAnything({ sheet }: SheetOutline, address: string): boolean {
  const area = parseArea(address);
  if (!area) return true;
  return [...sheet.rows.values()].some(({ number, cells }) =>
    cells.some(
      ({ column, value, formula }) => contains(area, number, column) && (value !== null || formula),
    ),
  );
}

import { measureSheet, type SheetMeasure } from '../../measure/sheet/sizes.ts';
import { needMemory } from '../../platform/memory.ts';
import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import type { CommandText } from '../../template/command.ts';
import { parseMarker, parseText } from '../../template/parse.ts';
import type { Repeat } from '../../template/repeat.ts';
import { parseSheetName } from '../../template/sheet-name.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { rowsWithCells } from '../../xlsx/row-map.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { type Cell, isFilled, type Row } from '../../xlsx/sheet-rows.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { AxisStructure } from '../layout/axis-structure.ts';
import { spreadBoxes } from './boxes.ts';
import { structureColumns, type TypedColumnLoop } from './column-loops.ts';
import { findHeadings, findLabels, type MergedLabel } from './labels.ts';
import { structureRows, type TypedRow } from './marker-rows.ts';

/** A template sheet, and what its own cells say. Formulas need the outlines of all sheets. */
export interface SheetOutline {
  readonly sheet: Sheet;
  /** This is the name in the template, including any `#`. */
  readonly name: string;
  /** Its copies are named after this, which may hold commands. */
  readonly ownName: string;
  readonly isPerRecord: boolean;
  /** For a `#` sheet, this is the loop that makes its copies. */
  readonly repeat?: Repeat;
  /** This is the structure of its rows. */
  readonly structure: AxisStructure;
  readonly columns: AxisStructure;
  readonly labels: readonly MergedLabel[];
  readonly headings: readonly MergedLabel[];
  readonly measure: SheetMeasure;
  readonly markers: ReadonlySet<Cell>;
  readonly texts: ReadonlyMap<
    Cell,
    { readonly text: CommandText; readonly place: Place; readonly row: number }
  >;
  readonly lastFilledRow: number;
  readonly lastFilledColumn: number;
  /** Blocks that something refers to, which keep a hidden row without items. Planning adds to it. */
  readonly referenced: Set<Block>;
}

const BYTES_OF_A_CELL = 200;

export function outlineSheet(
  sheet: Sheet,
  { package: parts, styles }: Workbook,
  log: ProblemLog,
): SheetOutline {
  const { name } = sheet.tab;
  const { repeat, own: ownName } = parseSheetName(name);
  const markers = new Set<Cell>();
  const columnLoops: TypedColumnLoop[] = [];
  const texts = new Map<Cell, { text: CommandText; place: Place; row: number }>();

  function read({ number, cells }: Row): TypedRow {
    const found: TypedRow['markers'][number][] = [];
    const content: Cell[] = [];
    for (const cell of cells) {
      if (!isFilled(cell)) continue;
      needMemory(BYTES_OF_A_CELL);
      if (!cell.runs) {
        content.push(cell);
        continue;
      }
      const written = String(cell.value);
      const place = { sheet: name, cell: cellAddress(number, cell.column) };
      const marker = parseMarker(written);
      const text = marker ? undefined : parseText(written);
      if (text) texts.set(cell, { text, place, row: number });
      if (marker) {
        markers.add(cell);
        const at = { ...place, written };
        if (marker.kind !== 'forcol') found.push({ marker, place: at });
        else
          columnLoops.push({ repeat: marker.repeat, place: at, row: number, column: cell.column });
      } else if (written.trim() !== '') content.push(cell);
    }
    return {
      number,
      markers: found,
      hasColumnMarker: columnLoops.at(-1)?.row === number,
      content: content.length === cells.length ? cells : content,
      texts: cells.flatMap((cell) => texts.get(cell) ?? []),
    };
  }

  const rows = rowsWithCells(sheet.rows)
    .filter(({ cells }) => cells.some(isFilled))
    .map(read);
  const tables = parts.related(sheet.tab.path, 'table').map((path) => parts.xml(path));
  const structure = structureRows(sheet, tables, rows, log);
  const columns = structureColumns(sheet, columnLoops, structure, log);
  const lastFilled = rows.findLast(
    ({ number, content }) => content.length > 0 && !structure.isDropped(number),
  );
  const measure = measureSheet(sheet, styles.normalFont);
  return {
    sheet: spreadBoxes(sheet, texts, measure),
    name,
    ownName,
    isPerRecord: repeat !== undefined,
    repeat,
    structure,
    columns,
    headings: findHeadings(sheet, columns),
    labels: findLabels(sheet, structure),
    measure,
    markers,
    texts,
    lastFilledRow: lastFilled?.number ?? 1,
    lastFilledColumn: rows.reduce(
      (last, { content }) => Math.max(last, content.at(-1)?.column ?? 1),
      1,
    ),
    referenced: new Set(),
  };
}

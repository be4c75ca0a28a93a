import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/problem-log.ts';
import { type Block, findBlocks, type MarkedRow } from '../../template/blocks.ts';
import type { CommandText } from '../../template/command.ts';
import { parseMarker } from '../../template/parse/parse-marker.ts';
import { parseText } from '../../template/parse/parse-text.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { measureSheet, type SheetMeasure } from '../../xlsx/measure.ts';
import type { Cell, Row } from '../../xlsx/sheet-rows.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Font } from '../../xlsx/styles.ts';
import { AxisStructure } from '../layout/axis-structure.ts';

/** A template sheet, and what its own cells say. Formulas need the outlines of all sheets. */
export interface SheetOutline {
  readonly sheet: Sheet;
  /** As in the template, `#` and all. */
  readonly name: string;
  readonly isPerRecord: boolean;
  readonly structure: AxisStructure;
  readonly measure: SheetMeasure;
  readonly markers: ReadonlySet<Cell>;
  readonly texts: ReadonlyMap<
    Cell,
    { readonly text: CommandText; readonly place: Place; readonly row: number }
  >;
  readonly lastFilledRow: number;
  /** Blocks that something refers to. Planning adds to it. */
  readonly referenced: Set<Block>;
}

export function outlineSheet(sheet: Sheet, normalFont: Font, log: ProblemLog): SheetOutline {
  const { name } = sheet.tab;
  const markers = new Set<Cell>();
  const texts = new Map<Cell, { text: CommandText; place: Place; row: number }>();
  let lastFilledRow = 1;

  function mark({ number, cells }: Row): MarkedRow {
    const row = { number, markers: [] as MarkedRow['markers'][number][], hasContent: false };
    for (const cell of cells) {
      if (cell.value === null && !cell.formula) continue;
      const written = cell.runs ? String(cell.value) : '';
      const place = { sheet: name, cell: cellAddress(number, cell.column) };
      const marker = parseMarker(written);
      const text = marker ? undefined : parseText(written);
      if (text) texts.set(cell, { text, place, row: number });
      if (marker) {
        markers.add(cell);
        row.markers.push({ marker, place: { ...place, written } });
      } else row.hasContent ||= !cell.runs || written.trim() !== '';
    }
    if (row.hasContent) lastFilledRow = number;
    return { ...row, texts: cells.flatMap((cell) => texts.get(cell) ?? []) };
  }

  const rows = [...sheet.rows.values()].map(mark);
  const dropped = rows.filter((row) => row.markers.length > 0 && !row.hasContent);
  return {
    sheet,
    name,
    isPerRecord: /^[#＃]/.test(name),
    structure: new AxisStructure(
      findBlocks(rows, log),
      dropped.map(({ number }) => number),
    ),
    measure: measureSheet(sheet, normalFont),
    markers,
    texts,
    lastFilledRow,
    referenced: new Set(),
  };
}

/** The name that its copies are called after, commands and all. */
export function ownName({ name, isPerRecord }: SheetOutline): string {
  return isPerRecord ? name.slice(1) : name;
}

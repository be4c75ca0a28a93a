import { ProblemLog } from '../problems/errors.ts';
import { type Block, findBlocks, type MarkedRow } from '../template/blocks.ts';
import { parseMarker } from '../template/parse.ts';
import { type Area, cellAddress } from '../xlsx/address.ts';
import type { Row } from '../xlsx/sheet-rows.ts';
import type { Lines } from './edit.ts';
import type { FormLoop } from './form.ts';

/**
 * The designer moves no cell. A form's first line becomes the loop, padded to the form's number of
 * lines, and its other lines are left out of a report. A total over all the lines then covers all
 * the copies, and in Excel the form looks as it did.
 */
export const LINE_MARKERS = {
  loop: (lines: Lines): string =>
    `$FOREACH${lines.source === undefined ? '' : `(${lines.source})`}(pad ${lineCount(lines)}, 1)`,
  spareLines: '$WHEN(false)',
  end: '$END',
  /** Shows nothing, but keeps a row that would go if it held only a marker. */
  keepRow: '$()',
};

const OWN_LOOP = /^\$FOREACH(?:\([^()]+\))?\(pad (\d+), 1\)$/;

export function lineCount({ top, bottom, rowsPerLine }: Lines): number {
  return Math.floor((bottom - top + 1) / rowsPerLine);
}

export function isInLines({ top, bottom }: Lines, row: number): boolean {
  return top <= row && row <= bottom;
}

/** Gives the same row of each line, starting with the first line. */
export function rowsLike(lines: Lines, row: number): number[] {
  const first = lines.top + ((row - lines.top) % lines.rowsPerLine);
  return Array.from({ length: lineCount(lines) }, (_, line) => first + line * lines.rowsPerLine);
}

export function ruledLoopAt(loops: readonly FormLoop[], row: number): FormLoop | undefined {
  return loops.find((loop) => loop.isRuled && isInLines(loop, row));
}

/** Lists what the loops around a row repeat for, starting with the outermost. */
export function sourcesAt(loops: readonly FormLoop[], row: number): (string | undefined)[] {
  return loops.filter((loop) => isInLines(loop, row)).map(({ source }) => source);
}

/** Says whether a cell is one of the markers that the designer put beside the lines. */
export function isOwnMarker(loops: readonly FormLoop[], row: number, value: unknown): boolean {
  if (typeof value !== 'string' || !ruledLoopAt(loops, row)) return false;
  return (
    OWN_LOOP.test(value) ||
    [LINE_MARKERS.spareLines, LINE_MARKERS.end, LINE_MARKERS.keepRow].includes(value)
  );
}

export function isMarkerText(value: unknown): boolean {
  return typeof value === 'string' && parseMarker(value) !== undefined;
}

export function findLoops(rows: Iterable<Row>): FormLoop[] {
  return loopsIn(blocksOf(rows));
}

/** Gives the address of the first marker in those rows. */
export function findMarker(
  rows: Iterable<Row>,
  within: Pick<Area, 'top' | 'bottom'>,
): string | undefined {
  const marked = [...rows].filter(({ number }) => within.top <= number && number <= within.bottom);
  return marked.flatMap((row) => markedRow(row).markers)[0]?.place.cell;
}

function blocksOf(rows: Iterable<Row>): Block {
  const marked = [...rows].map(markedRow).filter(({ markers }) => markers.length > 0);
  return findBlocks(marked, new ProblemLog());
}

function markedRow({ number, cells }: Row): MarkedRow {
  const markers = cells.flatMap(({ column, value, formula }) => {
    const marker = typeof value === 'string' && !formula ? parseMarker(value) : undefined;
    const place = { cell: cellAddress(number, column), written: String(value) };
    return marker && marker.kind !== 'forcol' ? [{ marker, place }] : [];
  });
  return { number, markers, texts: [], hasContent: false };
}

function loopsIn({ children }: Block): FormLoop[] {
  return children.flatMap((block, index) => {
    const { repeat, first, last, place } = block;
    if (repeat?.kind !== 'foreach') return loopsIn(block);
    const next = children[index + 1];
    const spare =
      next?.place.written === LINE_MARKERS.spareLines && next.first === last + 1 && next;
    const padding = OWN_LOOP.exec(place.written ?? '')?.[1];
    const isRuled = padding === '1' || (padding !== undefined && spare !== false);
    const loop: FormLoop = {
      top: first,
      bottom: isRuled && spare ? spare.last : last,
      rowsPerLine: last - first + 1,
      source: repeat.source?.kind === 'path' ? repeat.source.path.at(-1) : undefined,
      isRuled,
    };
    return [loop, ...loopsIn(block)];
  });
}

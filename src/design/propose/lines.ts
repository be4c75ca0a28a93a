import type { FormFields } from '../../data/records.ts';
import { PROPOSAL_REASONS } from '../../messages/design.ts';
import { BUILT_IN, type LoopColumn, type Proposal } from '../edit.ts';
import type { FormCell, FormSheet } from '../form.ts';
import {
  type Match,
  matchField,
  meaningsOf,
  type NamedField,
  plainName,
  valueFields,
} from './match-field.ts';
import { nearField } from './near-field.ts';
import { below, canTakeField, holdsText, isBlankCell } from './neighbours.ts';

/** The lines could repeat for this table. Without a code, it stands for the list's records. */
interface Source {
  readonly code?: string;
  readonly label: string;
  readonly columns: readonly NamedField[];
}

export interface ProposedLines {
  /** The headings and the lines together take the rows from `top` to `bottom`. */
  readonly top: number;
  readonly bottom: number;
  readonly proposals: readonly Proposal[];
}

const FEWEST_HEADINGS = 2;
/** Over a single row, fewer headings than this are taken for labels of the record's own fields. */
const FEWEST_OVER_ONE_LINE = 3;
const LINE_NUMBER = ['番号', '項番', '行', '連番'];
const TOTAL = /^(?:[小合総]*計|合計.*|消費税.*|値引き?|税[込抜].*|subtotal|total|tax)$/;

/** Finds each row of column headings that has ruled lines under it. */
export function proposeLines(
  sheet: FormSheet,
  fields: FormFields,
  isList: boolean,
): ProposedLines[] {
  const sources: Source[] = Object.entries(fields).flatMap(([code, field]) =>
    field?.fields ? { code, label: field.label ?? code, columns: valueFields(field.fields) } : [],
  );
  if (isList) sources.push({ label: '', columns: valueFields(fields) });
  const typed = sheet.cells.filter(holdsText);
  const found: ProposedLines[] = [];
  for (let row = 1; row <= sheet.area.bottom; row++) {
    const headings = typed.filter(({ area }) => area.top === row);
    const lines =
      headings.length >= FEWEST_HEADINGS &&
      linesUnder(sheet, headings, typed, sources, valueFields(fields));
    if (!lines) continue;
    found.push(lines);
    row = lines.bottom;
  }
  return found;
}

function linesUnder(
  sheet: FormSheet,
  firstRow: readonly FormCell[],
  typed: readonly FormCell[],
  sources: readonly Source[],
  own: readonly NamedField[],
): ProposedLines | undefined {
  const [source, rival] = sources
    .map((each) => ({ ...each, matched: matchColumns(firstRow, each) }))
    .sort((a, b) => b.matched.size - a.matched.size);
  if (!source || source.matched.size < FEWEST_HEADINGS) return undefined;
  if (rival?.code !== undefined && rival.matched.size === source.matched.size) return undefined;

  // A line of two rows has headings on two rows.
  const top = firstRow[0]?.area.top ?? 0;
  const secondRow = typed.filter(
    (cell) => cell.area.top === top + 1 && matchField(cell.text, source.columns),
  );
  const headings = [...firstRow, ...secondRow];
  const matched = matchColumns(headings, source);
  const first = Math.max(...[...matched.keys()].map(({ area }) => area.bottom)) + 1;
  const cellOf = ({ area }: FormCell, lineTop = first): FormCell | undefined =>
    sheet.cellAt(lineTop + area.top - top, area.left);
  const rowsPerLine = Math.max(
    ...[...matched.keys()].map((heading) => (cellOf(heading)?.area.bottom ?? first) - first + 1),
  );

  const isLine = (lineTop: number): boolean =>
    lineTop + rowsPerLine - 1 <= sheet.area.bottom &&
    !hasTotals(sheet, lineTop, first) &&
    [...matched.keys()].every((heading) => isLike(cellOf(heading, lineTop), cellOf(heading)));
  let end = first;
  while (isLine(end)) end += rowsPerLine;
  const isTaken = sheet.loops.some((loop) => loop.top < end && first <= loop.bottom);
  const mayBeOneLine =
    matched.size >= FEWEST_OVER_ONE_LINE &&
    matched.size > headings.filter(({ text }) => matchField(text, own)).length;
  if (isTaken || end - first < (mayBeOneLine ? 1 : 2) * rowsPerLine) return undefined;

  const columns: LoopColumn[] = [];
  const clears: Proposal[] = [];
  for (const heading of headings) {
    const cell = cellOf(heading);
    if (!canTakeField(cell) || cell.area.top < first) continue;
    const isNumbering = LINE_NUMBER.includes(plainName(heading.text));
    const field = matched.get(heading)?.code ?? (isNumbering ? BUILT_IN.lineNumber : undefined);
    if (field) columns.push({ cell: cell.address, field });
    else if (!isBlankCell(cell) && cell.text !== cellOf(heading, end - rowsPerLine)?.text)
      clears.push(clearSamples(sheet, cell, heading));
  }
  const names = [...matched.keys()].map(({ text }) => text.replace(/\s/g, ''));
  const loop: Proposal = {
    edit: {
      kind: 'loop',
      sheet: sheet.name,
      top: first,
      bottom: end - 1,
      rowsPerLine,
      source: source.code,
      columns,
    },
    reason: PROPOSAL_REASONS.headingsMatch(names, source.code ? source.label : undefined),
  };
  return columns.length > 0 ? { top, bottom: end - 1, proposals: [loop, ...clears] } : undefined;
}

/** A field goes to the one heading that names it best. */
function matchColumns(
  headings: readonly FormCell[],
  { columns }: Source,
): Map<FormCell, NamedField> {
  const matched = new Map<FormCell, NamedField>();
  let free = columns;
  const clues: readonly ((heading: FormCell) => Match | undefined)[] = [
    ({ text }) => matchField(text, free),
    (heading) => matchField(heading.text, free) ?? byParts(heading, free),
    ({ text }) => (LINE_NUMBER.includes(plainName(text)) ? undefined : nearField(text, free)),
  ];
  for (const clue of clues) {
    const matches = headings
      .filter((heading) => !matched.has(heading))
      .flatMap((heading) => {
        const match = clue(heading);
        return match ? { heading, ...match } : [];
      })
      .sort((a, b) => b.score - a.score);
    for (const { heading, field } of matches) {
      if (!free.includes(field)) continue;
      matched.set(heading, field);
      free = free.filter((each) => each !== field);
    }
  }
  return new Map([...matched].sort(([a], [b]) => a.area.left - b.area.left));
}

/** A heading such as 品名・規格 or 品番 / 品名 shows the item's name if it can. */
function byParts({ text }: FormCell, fields: readonly NamedField[]): Match | undefined {
  const parts = text.split(/[・･/／、]|及び/);
  const named = parts.find((part) => meaningsOf(part).includes('item')) ?? parts[0];
  return parts.length > 1 && named ? matchField(named, fields) : undefined;
}

/** Says whether a cell is ruled and merged like its counterpart in the first line. */
function isLike(cell: FormCell | undefined, first: FormCell | undefined): boolean {
  if (!cell || !first || cell.holds === 'field' || cell.holds === 'command') return false;
  const { borders, area } = cell;
  return (
    area.left === first.area.left &&
    area.right === first.area.right &&
    area.bottom - area.top === first.area.bottom - first.area.top &&
    borders.left === first.borders.left &&
    borders.right === first.borders.right &&
    (borders.bottom || borders.left || borders.right || (cell.fill !== undefined && borders.top))
  );
}

/** Says whether a row has a total's label, or a formula that sums from the first line down. */
function hasTotals(sheet: FormSheet, row: number, first: number): boolean {
  const fromFirst = new RegExp(`(?<![A-Z!])\\$?[A-Z]{1,3}${first}:`);
  return sheet.cells.some(
    (cell) =>
      cell.area.top === row &&
      (holdsText(cell)
        ? TOTAL.test(plainName(cell.text))
        : row > first &&
          fromFirst.test(cell.formula ?? '') &&
          !below(sheet, cell)?.formula?.includes(`${first}:`)),
  );
}

function clearSamples(sheet: FormSheet, cell: FormCell, { text }: FormCell): Proposal {
  return {
    edit: { kind: 'clear', sheet: sheet.name, cell: cell.address },
    reason: PROPOSAL_REASONS.columnWithoutField(text),
  };
}

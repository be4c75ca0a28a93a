import {
  addressIsText,
  arrayCrossesColumnLoop,
  arrayCrossesLoop,
  mergeCrossesColumnLoop,
  mergeCrossesLoop,
} from '../../messages/render.ts';
import { needMemory } from '../../platform/memory.ts';
import type { Cause } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import { showsStyles } from '../../template/command.ts';
import { parseText } from '../../template/parse.ts';
import {
  type Area,
  cellAddress,
  cellArea,
  columnLetters,
  contains,
  parseArea,
  stringifyArea,
} from '../../xlsx/address.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import { RowMap } from '../../xlsx/row-map.ts';
import { type Cell, MOST_REMEMBERED, type Row } from '../../xlsx/sheet-rows.ts';
import { isTextFormat, type Styles, wrapsText } from '../../xlsx/styles.ts';
import { stringifyAttributes, stringifyNodes } from '../../xml/element.ts';
import { planFormula } from '../formula-plan/plan-formula.ts';
import { AXES, structureOf, turnedArea } from '../layout/axis.ts';
import type { AxisStructure, Span } from '../layout/axis-structure.ts';
import { crossesColumnLoop } from '../outline/column-loops.ts';
import type { Directory } from '../outline/directory.ts';
import { headingAt, labelAt, type MergedLabel } from '../outline/labels.ts';
import { findMergedCommands, type MergedCommand } from '../outline/merged-commands.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import {
  type CellBox,
  type CellPlan,
  type FormulaCellPlan,
  type RowPlan,
  styled,
} from './cell-plan.ts';

/** A sheet's rows, prepared so that writing one is little more than joining strings. */
export interface SheetContent {
  /** These are the rows that stay in the output, in order, by their number in the template. */
  readonly rows: ReadonlyMap<number, RowPlan>;
  readonly merges: readonly Area[];
  readonly labels: readonly LabelPlan[];
  readonly mergedCommands: readonly MergedCommand[];
  /** The namespace prefix of its rows and cells. */
  readonly prefix: string;
  readonly columnCount: number;
}

/** A label's cells in the marker rows that disappear. They hold its content and its borders. */
interface LabelPlan {
  readonly area: MergedLabel;
  readonly topCells: readonly CellPlan[];
  readonly bottomCells: readonly CellPlan[];
}

/** A marker leaves this empty command behind in a row that stays. */
const EMPTIED = parseText('$()');
const PLACED_ANEW = { t: undefined, si: undefined, ref: undefined, r1: undefined, r2: undefined };
const BYTES_OF_A_PLAN = 200;
const TALLEST_GROWING_MERGE = 200;

export function planSheet(
  outline: SheetOutline,
  directory: Directory,
  styles: Styles,
  log: ProblemLog,
): SheetContent {
  const { sheet, structure } = outline;
  const prefix = (sheet.root.child('sheetData') ?? sheet.root).prefix;
  const merges = sheet.merges.filter((merge) => {
    const fault = faultOfMerge(outline, merge);
    if (fault) log.add(fault, { sheet: outline.name, cell: stringifyArea(merge) });
    return !fault;
  });
  const mergesByCorner = new Map(
    merges.map((merge) => [cellAddress(merge.top, merge.left), merge]),
  );
  let arrays: Area[] = [];
  const mergedRows = new Set<number>();
  const opens: string[] = [];
  const rowAttributes = new Map<Row['element'], string>();
  const emptyCells = new Map<Cell, CellPlan>();
  let above: { cells: readonly Cell[]; planned: readonly CellPlan[] } | undefined;
  let columnCount = 1;

  function boxAt(row: number, column: number): CellBox {
    const area = mergesByCorner.get(cellAddress(row, column)) ?? cellArea(row, column);
    let width = 0;
    for (let each = area.left; each <= area.right; each++)
      width += outline.measure.columnWidth(each);
    keepRowsOf(area);
    return { ...area, width };
  }

  function keepRowsOf({ top, bottom }: Area): void {
    for (let row = top; row <= Math.min(bottom, top + TALLEST_GROWING_MERGE); row++)
      mergedRows.add(row);
  }

  function arrayAt(row: number, cell: Cell): FormulaCellPlan['array'] {
    const source = cell.element?.child('f');
    const type = source?.get('t');
    if (type !== 'array' && type !== 'dataTable') return undefined;
    const { bottom, right } = parseArea(source?.get('ref')) ?? cellArea(row, cell.column);
    const area = {
      top: row,
      left: cell.column,
      bottom: Math.max(row, bottom),
      right: Math.max(cell.column, right),
    };
    // Rows come in order, so an array that ended above is of no more use.
    arrays = [...arrays.filter((each) => each.bottom >= row), area];
    const kind = type === 'dataTable' ? type : cell.element?.get('cm') ? 'dynamic' : 'fixed';
    const place = { sheet: outline.name, cell: stringifyArea(area) };
    const [hasRows, hasColumns] = AXES.map((axis) =>
      staysWhole(structureOf(outline, axis), turnedArea(area, axis)),
    );
    if (!hasRows) log.add(arrayCrossesLoop, place);
    if (!hasColumns) log.add(arrayCrossesColumnLoop, place);
    return {
      area: {
        ...area,
        bottom: hasRows ? area.bottom : row,
        right: hasColumns ? area.right : area.left,
      },
      kind,
    };
  }

  function planCell(row: number, cell: Cell): CellPlan {
    const { column, formula } = cell;
    columnCount = Math.max(columnCount, column);
    const open = (opens[column] ??= `<${prefix}c r="${columnLetters(column)}`);
    needMemory(BYTES_OF_A_PLAN);
    const text = outline.markers.has(cell) ? EMPTIED : outline.texts.get(cell)?.text;
    if (!formula && arrays.some((area) => contains(area, row, column)))
      return { kind: 'spilled', cell, open };
    if (!formula && !text) return planFixed(cell, open);

    const format = styles.format(cell.style);
    const place = outline.texts.get(cell)?.place ?? {
      sheet: outline.name,
      cell: cellAddress(row, column),
    };
    const box = boxAt(row, column);
    const owner = labelAt(outline, row, column)?.owner;
    const filling = {
      cell,
      open,
      styled: styled(cell.style),
      place,
      format,
      box,
      wraps: wrapsText(format),
      owner,
    };
    if (text) {
      const isStyled = text.pieces.some(showsStyles);
      return {
        kind: 'command',
        ...filling,
        rest: restOf(cell, prefix),
        text,
        isTextFormat: isTextFormat(format),
        isRich: isStyled || (cell.runs?.some(({ properties }) => properties) ?? false),
        wraps: isStyled || filling.wraps,
      };
    }
    const formulaAttributes = stringifyAttributes({
      ...cell.element?.child('f')?.attributes,
      ...PLACED_ANEW,
    });
    const plan = planFormula(formula ?? { literals: [], references: [] }, {
      directory,
      sheet: outline,
      column: headingAt(outline, row, column)?.right ?? column,
      row: owner && structure.isDropped(row) ? structure.ownRowOf(owner) : row,
    });
    if (plan.readsMovedCell)
      log.add(addressIsText, { ...place, written: `=${stringifyFormula(plan.formula)}` });
    return { kind: 'formula', ...filling, plan, formulaAttributes, array: arrayAt(row, cell) };
  }

  function planFixed(cell: Cell, open: string): CellPlan {
    const known = cell.value === null && emptyCells.get(cell);
    if (known) return known;
    const rest = restOf(cell, prefix);
    if (rest === undefined) return { kind: 'fixed', cell, open };
    const plan = { kind: 'fixed', cell, open, rest } as const;
    if (cell.value === null && emptyCells.size < MOST_REMEMBERED) emptyCells.set(cell, plan);
    return plan;
  }

  function planRow({ number, element, cells }: Row): RowPlan {
    // Rows that are alike share their element, and there may be a million of them.
    if (rowAttributes.size < MOST_REMEMBERED && !rowAttributes.has(element))
      rowAttributes.set(element, stringifyAttributes(element.attributes));
    const attributes = rowAttributes.get(element);
    needMemory(BYTES_OF_A_PLAN);
    // Rows of empty cells that are alike share their cells too, unless an array fills some.
    const isAsAbove =
      cells === above?.cells &&
      arrays.every(({ bottom }) => bottom < number) &&
      above.planned.every(({ kind }) => kind === 'fixed');
    if (!above || !isAsAbove)
      above = { cells, planned: cells.map((cell) => planCell(number, cell)) };
    return { number, element, attributes, cells: above.planned };
  }

  function planLabel(area: MergedLabel): LabelPlan {
    const edge = (row: number): CellPlan[] =>
      (structure.isDropped(row) ? (sheet.rows.get(row)?.cells ?? []) : [])
        .filter(({ column }) => contains(area, row, column))
        .map((cell) => {
          const isShown =
            row === area.top && cell.column === area.left && !outline.markers.has(cell);
          return planCell(
            row,
            isShown ? cell : { column: cell.column, style: cell.style, value: null },
          );
        });
    keepRowsOf(area);
    return { area, topCells: edge(area.top), bottomCells: edge(area.bottom) };
  }

  const rows: RowPlan[] = [];
  for (const row of sheet.rows.values())
    if (!structure.isDropped(row.number)) rows.push(planRow(row));
  const labels = outline.labels.filter((each) => !faultOfMerge(outline, each)).map(planLabel);
  const stored = rows.length;
  // A merged area grows through all of its rows, so each must be written, even if it holds nothing.
  for (const number of mergedRows) {
    if (!sheet.rows.has(number))
      rows.push(planRow({ number, element: sheet.root.create('row'), cells: [] }));
  }
  if (rows.length > stored) rows.sort((a, b) => a.number - b.number);
  const mergedCommands = findMergedCommands(outline, directory.tables, log);
  return { rows: new RowMap(rows), merges, labels, mergedCommands, prefix, columnCount };
}

function restOf({ style, value, element }: Cell, prefix: string): string | undefined {
  if (!element) return value === null ? `${styled(style)}/>` : undefined;
  // A shared formula whose first cell is missing would make Excel repair the file.
  const nodes = element.children().filter(({ localName }) => localName !== 'f');
  return `"${stringifyAttributes({ ...element.attributes, r: undefined })}>${stringifyNodes(nodes)}</${prefix}c>`;
}

function staysWhole(structure: AxisStructure, span: Span): boolean {
  const { top, bottom } = span;
  return (
    structure.blocksOver(span).every(({ first, last }) => first <= top && bottom <= last) &&
    structure.countKept(top, bottom + 1) > bottom - top
  );
}

function faultOfMerge(outline: SheetOutline, merge: Area): Cause | undefined {
  if (crossesLoop(outline, merge)) return mergeCrossesLoop;
  const isShown = outline.structure.countKept(merge.top, merge.bottom + 1) > 0;
  return isShown && crossesColumnLoop(outline.columns, merge) ? mergeCrossesColumnLoop : undefined;
}

/** Tells whether the merge has one end among a loop's own rows and the other outside that loop. */
function crossesLoop({ structure }: SheetOutline, merge: Area): boolean {
  return structure.loopsOver(merge).some((loop) => {
    const isInside = loop.first <= merge.top && merge.bottom <= loop.last;
    return !isInside && !structure.surrounds(merge, loop);
  });
}

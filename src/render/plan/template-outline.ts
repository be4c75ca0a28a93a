import { slotShowsNothing } from '../../messages/render.ts';
import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import type { CommandText } from '../../template/command.ts';
import { inColumns, type OutlineEntry, type TemplateOutline } from '../../template/outline.ts';
import { mistypedCommand, parseText } from '../../template/parse.ts';
import { cellAddress, columnLetters } from '../../xlsx/address.ts';
import { anchorsIn } from '../../xlsx/anchor.ts';
import type { Package } from '../../xlsx/package/package.ts';
import { rowsWithCells } from '../../xlsx/row-map.ts';
import { columnBlockOf } from '../outline/column-loops.ts';
import { takeConditions, takeFromAltText } from '../outline/drawing-conditions.ts';
import { chartsIn, drawingOwner, readCorners } from '../outline/drawing-corners.ts';
import { headerElements, headerSections } from '../outline/header-sections.ts';
import { labelAt } from '../outline/labels.ts';
import { paragraphsIn } from '../outline/paragraphs.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Every command of a sheet, wherever it is written, under the loop that it belongs to. */
export function commandsOf(outline: SheetOutline, parts: Package): TemplateOutline {
  const { sheet, structure, columns } = outline;
  // The entries are kept by their column loop, and then by their block of rows.
  const entries = new Map<Block, Map<Block, OutlineEntry[]>>();
  const add = (
    text: CommandText | undefined,
    place: Place,
    rows = structure.root,
    across = columns.root,
  ): void => {
    const byBlock = entries.get(across) ?? new Map<Block, OutlineEntry[]>();
    entries.set(across, byBlock);
    if (!byBlock.has(rows)) byBlock.set(rows, []);
    if (text) byBlock.get(rows)?.push({ kind: 'text', text, place });
  };
  const onSheet = { sheet: outline.name };

  add(parseText(outline.ownName), onSheet);
  for (const { text } of headerElements(sheet.root).flatMap(headerSections)) add(text, onSheet);
  for (const [{ column }, { text, place, row }] of outline.texts)
    add(
      text,
      place,
      labelAt(outline, row, column)?.owner ?? structure.blockAt(row),
      columnBlockOf(outline, row, column),
    );
  for (const drawing of parts.related(sheet.tab.path, 'drawing')) {
    for (const stored of anchorsIn(parts.xml(drawing))) {
      const anchor = stored.clone();
      const corners = readCorners(anchor, outline);
      const place = {
        ...onSheet,
        cell: corners && cellAddress(corners.from.row, corners.from.column),
      };
      const charts = chartsIn(anchor, drawing, parts).flatMap((chart) => [
        chart,
        ...parts.related(chart, 'chartUserShapes'),
      ]);
      const conditions = takeConditions(anchor);
      const paragraphs = [anchor, ...charts.map((path) => parts.xml(path))].flatMap(paragraphsIn);
      for (const { text } of [...conditions, ...paragraphs]) {
        add(
          text,
          place,
          corners && drawingOwner(corners, outline),
          corners && drawingOwner(corners, outline, 'columns'),
        );
      }
    }
  }
  for (const legacy of parts.related(sheet.tab.path, 'vmlDrawing')) {
    for (const control of parts
      .xml(legacy)
      .children('shape')
      .filter((each) => each.get('alt'))) {
      const [column = 1, , row = 1] = (control.child('ClientData', 'Anchor')?.text ?? '')
        .split(',')
        .map((each) => Number(each) + 1);
      const place = { ...onSheet, cell: cellAddress(row, column) };
      for (const text of takeFromAltText(control.clone()))
        add(text, place, structure.blockAt(row), columnBlockOf(outline, row, column));
    }
  }

  const nested = (block: Block, own: (block: Block) => TemplateOutline): TemplateOutline => [
    ...own(block),
    ...block.children.flatMap((child): TemplateOutline => {
      return child.repeat
        ? [{ ...child, kind: 'block', repeat: child.repeat, body: nested(child, own) }]
        : [];
    }),
  ];
  const rowsIn = (across: Block): TemplateOutline =>
    nested(structure.root, (rows) => entries.get(across)?.get(rows) ?? []);
  const body = [...nested(columns.root, rowsIn), ...mistypedCommands(outline)];
  return outline.repeat ? [{ kind: 'block', repeat: outline.repeat, place: onSheet, body }] : body;
}

function mistypedCommands({ sheet, name, markers }: SheetOutline): TemplateOutline {
  return rowsWithCells(sheet.rows).flatMap(({ number, cells }) =>
    cells.flatMap((cell): TemplateOutline => {
      const written = cell.runs && !markers.has(cell) ? String(cell.value) : '';
      const cause = mistypedCommand(written);
      return cause
        ? [
            {
              kind: 'note',
              problem: { ...cause, sheet: name, cell: cellAddress(number, cell.column), written },
            },
          ]
        : [];
    }),
  );
}

/** A slot of `$NEXT` with no command in it takes its items, and shows none of them. */
export function checkSlots(outline: TemplateOutline, log: ProblemLog): void {
  for (const entry of outline) {
    if (entry.kind !== 'block') continue;
    const { slots = [], body, place } = entry;
    const starts = slots.length > 0 ? [1, ...slots] : [];
    const unused = starts.find(
      (left, index) => !hasCommand(inColumns(body, left, slots[index] ?? Infinity)),
    );
    if (unused !== undefined) log.add(slotShowsNothing(columnLetters(unused)), place);
    checkSlots(body, log);
  }
}

function hasCommand(outline: TemplateOutline): boolean {
  return outline.some(
    (each) => each.kind === 'text' || (each.kind === 'block' && hasCommand(each.body)),
  );
}

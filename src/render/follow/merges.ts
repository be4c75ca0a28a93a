import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { type Area, cellArea, stringifyArea } from '../../xlsx/address.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import { wrapsText } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { rowAt } from '../draft/output-rows.ts';
import type { AxisMap } from '../layout/axis-map.ts';
import type { Span } from '../layout/axis-structure.ts';
import { areaOf, columnsOf } from '../layout/layout.ts';
import type { CellPlan } from '../plan/cell-plan.ts';

/**
 * A merge in a loop's body repeats, and a merge round a whole loop stretches over all its copies.
 */
export async function followMerges(sheet: SheetCopy, root: XmlElement): Promise<void> {
  const { layout, content, draft } = sheet;
  if (!layout.moves) return;
  const areas: Area[] = [];
  for (const merge of content.merges) {
    const across = copiesAlong(layout.columns, columnsOf(merge));
    for (const rows of copiesAlong(layout.rows, merge)) {
      for (const columns of across) {
        if (rows.top < rows.bottom || columns.top < columns.bottom)
          areas.push(areaOf(rows, columns));
        if (draft.pacer.isDue()) await draft.pacer.checkpoint();
      }
    }
  }
  const list = root.ensure('mergeCells', SHEET_ORDER);
  list.nodes = [];
  for (const area of overAddedRows(sheet, withRuns(sheet, areas))) {
    list.append('mergeCell', { ref: stringifyArea(area) });
    if (draft.pacer.isDue()) await draft.pacer.checkpoint();
  }
  list.set({ count: list.nodes.length });
  if (list.nodes.length === 0) root.remove(list);
}

/** A run of `$MERGE` takes the place of the merges that it joins. */
function withRuns({ mergedRuns }: SheetCopy, areas: readonly Area[]): readonly Area[] {
  if (mergedRuns.size === 0) return areas;
  const runs = new AreaIndex<Area>();
  for (const run of mergedRuns.values()) runs.add(run, run);
  return [
    ...areas.filter(({ top, left }) => runs.at(top, left).length === 0),
    ...mergedRuns.values(),
  ];
}

/** The hidden row of an empty block stands for all its rows, so two merges could both claim it. */
function copiesAlong(map: AxisMap, span: Span): Span[] {
  const isOverBlock = map.structure.blocksOver(span, map.structure.ownerOf(span)).length > 0;
  return map
    .copies(span)
    .flatMap((copy) => (isOverBlock ? (map.withoutHiddenEnds(copy) ?? []) : copy));
}

/**
 * Makes a row and those that were added for its text read as one. Merges that end in it go on to
 * the last of them, and so does each cell that wraps or has a line above or below it.
 */
function overAddedRows(sheet: SheetCopy, merges: readonly Area[]): readonly Area[] {
  const { added } = sheet.layout.rows;
  if (added.rows.length === 0) return merges;
  const extended = merges.map((merge) => ({ ...merge, bottom: added.endOf(merge.bottom) }));
  const index = new AreaIndex<Area>();
  for (const merge of extended) index.add(merge, merge);

  const { styles } = sheet.draft.plan.workbook;
  const spansDown = ({ cell }: CellPlan): boolean => {
    const format = styles.format(cell.style);
    const hasLine = (side: string): boolean =>
      (format.border?.child(side)?.get('style') ?? 'none') !== 'none';
    return wrapsText(format) || hasLine('top') || hasLine('bottom');
  };
  const tallRows = added.rows.map((row) => row - 1).filter((row) => !added.has(row));
  return extended.concat(
    tallRows.flatMap((row) =>
      (rowAt(sheet, row)?.row.cells ?? [])
        .filter((each) => spansDown(each) && index.at(row, each.cell.column).length === 0)
        .map(({ cell }) => ({ ...cellArea(row, cell.column), bottom: added.endOf(row) })),
    ),
  );
}

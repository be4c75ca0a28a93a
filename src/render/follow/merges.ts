import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { AxisMap } from '../layout/axis-map.ts';
import type { Span } from '../layout/axis-structure.ts';
import { areaOf, columnsOf } from '../layout/layout.ts';
import { overAddedRows } from './added-merges.ts';

/** A merge in a body repeats; one round a whole loop stretches over it. */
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

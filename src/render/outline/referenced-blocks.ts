import type { Block } from '../../template/blocks.ts';
import { type Area, cellArea, parseArea } from '../../xlsx/address.ts';
import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { holdsRow, isLoop } from '../layout/axis-structure.ts';
import { AXES, structureOf, turnedArea } from '../layout/axis.ts';
import type { Directory } from './directory.ts';
import type { SheetOutline } from './sheet-outline.ts';

/** Notes the blocks that must keep a row even without items, since something refers to them. */
export function markReferencedBlocks(
  directory: Directory,
  { package: parts, path }: Workbook,
): void {
  function markFormula({ references }: Formula, from?: SheetOutline, own?: Area): void {
    for (const reference of references) {
      if (reference.kind !== 'area') continue;
      for (const sheet of directory.sheetsOf(reference, from)) {
        for (const axis of AXES) {
          const { top, bottom } = turnedArea(reference, axis);
          const isOwn = (block: Block): boolean =>
            sheet === from && own !== undefined && holdsRow(block, turnedArea(own, axis).top);
          const blocks = structureOf(sheet, axis).blocksAt(top);
          mark(
            sheet,
            blocks.filter((block) => bottom <= block.last && !isOwn(block)),
          );
        }
      }
    }
  }

  /** A table or a pivot's source is not valid without a row below its header. */
  function markData(sheet: SheetOutline | undefined, firstDataRow: number): void {
    if (!sheet) return;
    const { structure } = sheet;
    const startsThere = ({ first }: Block): boolean =>
      first === firstDataRow || structure.isDropped(firstDataRow - 1);
    mark(sheet, structure.blocksAt(firstDataRow).filter(startsThere));
  }

  for (const outline of directory.sheets) {
    for (const { number, cells } of outline.sheet.rows.values()) {
      for (const { formula, column } of cells)
        if (formula) markFormula(formula, outline, cellArea(number, column));
    }
    const drawings = parts.related(outline.sheet.tab.path, 'drawing');
    for (const chart of drawings.flatMap((drawing) => parts.related(drawing, 'chart'))) {
      for (const { text } of parts.xml(chart).descendants('f'))
        markFormula(parseFormula(text), outline);
    }
  }
  for (const { formula, sheet } of directory.names) markFormula(formula, sheet);
  for (const { sheet, area, headerRows } of directory.tables)
    markData(sheet, area.top + headerRows);
  for (const cache of parts.related(path, 'pivotCacheDefinition')) {
    const source = parts.xml(cache).child('cacheSource', 'worksheetSource');
    const area = parseArea(source?.get('ref'));
    if (area) markData(directory.sheetNamed(source?.get('sheet') ?? ''), area.top + 1);
  }
}

/**
 * Of nested loops, only the outermost keeps a row, since more would lie among the items. Each
 * `$WHEN` keeps its own, so that its rows still pair up with the others of their pass.
 */
function mark({ referenced }: SheetOutline, blocks: readonly Block[]): void {
  const outermost = blocks.find(isLoop);
  for (const block of blocks) if (block === outermost || !isLoop(block)) referenced.add(block);
}

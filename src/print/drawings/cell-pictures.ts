import { notDrawn } from '../../messages/print.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { inset } from '../geometry.ts';
import { type Graphic, OPAQUE } from '../graphic.ts';
import { openPicture } from '../open-picture.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { holdsRichValue } from '../stored-cells.ts';
import { shareAbove } from '../text/block.ts';
import { type Drawing, inCell, unlessDamaged } from './drawing.ts';
import { drawGraphic } from './picture.ts';

/** This leaves the cell's borders visible. */
const MARGIN = 0.75;

/** Reads the pictures that are placed in cells, and those that IMAGE() has fetched. */
export async function readCellPictures(grid: SheetGrid): Promise<Drawing[]> {
  const drawings: Drawing[] = [];
  let reader: Promise<ReturnType<typeof pictureReader> | undefined> | undefined;
  for (const { number: row, cells } of grid.sheet.rows.values()) {
    for (const { column, element } of cells.filter(holdsRichValue)) {
      const pictureOf = await (reader ??= unlessDamaged(() => pictureReader(grid.book)));
      const graphic = await pictureOf?.(element?.number('vm') ?? 0);
      const placed = inCell(grid, row, column, (cell, canvas) => {
        if (!graphic) canvas.notice(notDrawn('cell-picture'));
        if (!graphic) return [];
        const { across, down } = grid.lookAt(row, column).alignment;
        const room = inset(cell, MARGIN, MARGIN);
        const scale = Math.min(room.width / graphic.width, room.height / graphic.height);
        const [width, height] = [graphic.width * scale, graphic.height * scale];
        const share = { left: 0, right: 1 }[across as string] ?? 0.5;
        const x = room.x + (room.width - width) * share;
        const y = room.y + (room.height - height) * shareAbove(down);
        return drawGraphic(graphic, { x, y, width, height }, OPAQUE, canvas);
      });
      drawings.push(...placed);
    }
  }
  return drawings;
}

/** A cell's `vm` leads through the metadata to a rich value, and one of its keys to a picture. */
function pictureReader(book: PrintedBook): (vm: number) => Promise<Graphic | undefined> {
  const { package: parts, path } = book.workbook;
  const pathOf = (kind: string): string => parts.related(path, kind)[0] ?? '';
  const itemsOf = (kind: string): XmlElement[] =>
    pathOf(kind) ? parts.xml(pathOf(kind)).children() : [];
  const metadata = itemsOf('sheetMetadata');
  const blocks = metadata.find(({ localName }) => localName === 'valueMetadata')?.children() ?? [];
  const future = metadata.find((each) => each.get('name') === 'XLRICHVALUE')?.children() ?? [];
  const [values, structures] = [itemsOf('rdRichValue'), itemsOf('rdRichValueStructure')];
  const [local, fetched] = [itemsOf('richValueRel'), itemsOf('rdRichValueWebImage')];
  return (vm) => {
    const block = future[blocks[vm - 1]?.child('rc')?.number('v') ?? -1];
    const value = values[block?.descendants('rvb')[0]?.number('i') ?? -1];
    const keys = structures[value?.number('s') ?? -1]?.children('k') ?? [];
    const indexAt = (key: string): number =>
      Number(value?.children('v')[keys.findIndex((each) => each.get('n') === key)]?.text);
    const own = local[indexAt('_rvRel:LocalImageIdentifier')];
    const web = fetched[indexAt('WebImageIdentifier')]?.child('blip');
    return openPicture(
      book,
      pathOf(own ? 'richValueRel' : 'rdRichValueWebImage'),
      relationshipId(own ?? web),
    );
  };
}

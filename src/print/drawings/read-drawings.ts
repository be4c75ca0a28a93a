import type { Axis } from '../../measure/sheet/axis.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { readAnchorPoint } from '../../xlsx/anchor.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { Checkpoint } from '../checkpoint.ts';
import { inset } from '../geometry.ts';
import type { Box } from '../page.ts';
import { type Grid, printedBox } from '../sheet/grid.ts';
import { chartsIn } from './charts-in.ts';
import { areaUnder, type ChartOpener, type Drawing, EMU_PER_POINT } from './drawing.ts';
import { contentsOf, drawObject, isHidden } from './objects.ts';
import type { Images } from './picture.ts';

/** The sheet's pictures, shapes and charts that print, in their order. */
export async function readDrawings(
  grid: Grid,
  openChart: ChartOpener,
  checkpoint: Checkpoint,
): Promise<Drawing[]> {
  const { book, sheet } = grid;
  const [path] = book.workbook.package.related(sheet.tab.path, 'drawing');
  if (!path) return [];
  const anchors = contentsOf(book.workbook.package.xml(path));
  const images: Images = new Map();
  const drawings: Drawing[] = [];
  for (const [order, anchor] of anchors.entries()) {
    await checkpoint(order / anchors.length);
    const object = contentsOf(anchor).find(
      ({ localName }) => !/^(from|to|pos|ext|clientData)$/.test(localName),
    );
    const prints = anchor.child('clientData')?.flag('fPrintsWithSheet', true) ?? true;
    const shown = boxOfAnchor(grid, anchor);
    if (!object || !prints || isHidden(object) || !shown || isFoldedAway(object, shown)) continue;
    const stretched = printedBox(grid, shown);
    const keepsShape = object.localName === 'pic' && anchor.localName === 'oneCellAnchor';
    const box = keepsShape ? inProportion(stretched, shown) : stretched;
    for (const blip of object.descendants('blip')) {
      images.set(blip, await book.image(path, relationshipId(blip, 'embed')));
    }
    const area = areaUnder(grid, box);
    const charts = await chartsIn(object, book, path, openChart);
    const scene = { grid, images, charts, cell: cellAddress(area.top, area.left) };
    drawings.push({
      box,
      area,
      order,
      draw: () => drawObject(object, { ...box, x: 0, y: 0 }, scene, true),
    });
  }
  return drawings;
}

/** A record's photo, seal or code is anchored with a size of its own, and must not be distorted. */
function inProportion(room: Box, { width, height }: Box): Box {
  const scale = Math.min(room.width / width, room.height / height);
  return inset(room, (room.width - width * scale) / 2, (room.height - height * scale) / 2);
}

/** On the screen. */
function boxOfAnchor({ shown: { rows, columns } }: Grid, anchor: XmlElement): Box | undefined {
  const points = (element: XmlElement | undefined, name: string): number =>
    (element?.number(name) ?? 0) / EMU_PER_POINT;
  const corner = (which: 'from' | 'to'): [number, number] | undefined => {
    const point = readAnchorPoint(anchor, which);
    return (
      point && [
        along(columns, point.column, point.columnOffset),
        along(rows, point.row, point.rowOffset),
      ]
    );
  };
  const [x, y] = corner('from') ?? [
    points(anchor.child('pos'), 'x'),
    points(anchor.child('pos'), 'y'),
  ];
  const [to, extent] = [corner('to'), anchor.child('ext')];
  if (to) return { x, y, width: Math.max(0, to[0] - x), height: Math.max(0, to[1] - y) };
  return extent && { x, y, width: points(extent, 'cx'), height: points(extent, 'cy') };
}

/** Like Excel, it keeps an offset within its cell. */
function along(axis: Axis, index: number, offset: number): number {
  return axis.start(index) + Math.min(axis.size(index), offset / EMU_PER_POINT);
}

/** An object goes with the hidden rows or columns that it lies in. A line has no depth to begin with. */
function isFoldedAway(object: XmlElement, { width, height }: Box): boolean {
  const preset = object.child('spPr', 'prstGeom')?.get('prst') ?? '';
  if (!/^line|Connector\d/.test(preset)) return width === 0 || height === 0;
  return width === 0 && height === 0;
}

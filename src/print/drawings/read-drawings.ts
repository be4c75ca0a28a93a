import type { SheetAxis } from '../../measure/sheet/axis.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { readAnchorPoint } from '../../xlsx/anchor.ts';
import { relationshipId, type Relationships } from '../../xlsx/package/relationships.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { combineTransforms, IDENTITY, inset, type Point, transformSegments } from '../geometry.ts';
import { Notices } from '../notices.ts';
import type { Box, Operation, Segment, Transform } from '../page.ts';
import { printedBox, type SheetGrid } from '../sheet/grid.ts';
import {
  areaUnder,
  type ChartDrawer,
  type Drawing,
  type Openers,
  unlessDamaged,
} from './drawing.ts';
import { contentsOf, drawObject, isHidden, openChartsIn } from './objects.ts';
import { type PicturesByBlip, readImages } from './picture.ts';
import { openSlicer } from './slicer.ts';
import { openSmartArt } from './smart-art.ts';

/** Returns the sheet's pictures, shapes and charts that print, in their order. */
export async function readDrawings(
  grid: SheetGrid,
  openers: Openers,
  pacer: Pacer,
): Promise<Drawing[]> {
  const { book, sheet } = grid;
  const [path] = book.workbook.package.related(sheet.tab.path, 'drawing');
  if (!path) return [];
  const anchors = contentsOf(book.workbook.package.xml(path));
  const drawings: Drawing[] = [];
  for (const [order, anchor] of anchors.entries()) {
    await pacer.checkpoint(order / anchors.length);
    const object = contentsOf(anchor).find(
      ({ localName }) => !/^(from|to|pos|ext|clientData)$/.test(localName),
    );
    const prints = anchor.child('clientData')?.flag('fPrintsWithSheet', true) ?? true;
    const shown = boxOfAnchor(grid, anchor);
    if (!object || !prints || isHidden(object) || !shown || isFoldedAway(object, shown)) continue;
    const stretched = printedBox(grid, shown);
    const keepsShape = object.localName === 'pic' && anchor.localName === 'oneCellAnchor';
    const box = keepsShape ? inProportion(stretched, shown) : stretched;
    const { top, left } = areaUnder(grid, box);
    const scene = {
      images: await imagesIn(object, book, path, openers),
      charts: await framesIn(object, shown, grid, path, openers),
      cell: cellAddress(top, left),
    };
    const draw = (on: SheetGrid): Operation[] =>
      drawObject(object, { ...box, x: 0, y: 0 }, { ...scene, grid: on }, true);
    const area = areaUnder(grid, hasCallout(object) ? boxWithOverhang(box, grid, draw) : box);
    const address = addressOf(object, book.workbook.package.relationships(path));
    drawings.push({ box, area, order, address, draw: () => draw(grid) });
  }
  return drawings;
}

async function imagesIn(
  object: XmlElement,
  book: PrintedBook,
  path: string,
  { openLink }: Openers,
): Promise<PicturesByBlip> {
  const images = await readImages(object, book, path);
  for (const picture of object.localName === 'pic' ? [object] : object.descendants('pic')) {
    const [[camera], blip] = [
      picture.descendants('cameraTool'),
      picture.descendants('blip').at(-1),
    ];
    if (camera && blip) images.set(blip, await openLink(camera.get('cellRange')));
  }
  return images;
}

/** Returns the charts, SmartArt and slicers in an object, by `graphicData` element. */
async function framesIn(
  object: XmlElement,
  shown: Box,
  { book, sheet }: SheetGrid,
  path: string,
  { openChart }: Openers,
): Promise<Map<XmlElement, ChartDrawer>> {
  const drawers = await openChartsIn(object, book, path, openChart);
  for (const frame of [object, ...object.descendants('graphicFrame')]) {
    const graphic = frame.child('graphic', 'graphicData');
    if (!graphic) continue;
    const [width = 0, height = 0] = ['cx', 'cy'].map(
      (side) => (frame.child('xfrm', 'ext')?.number(side) ?? 0) / EMU_PER_POINT,
    );
    const size = frame === object ? shown : { ...shown, width, height };
    const drawer = await unlessDamaged(() =>
      graphic.child('slicer')
        ? openSlicer(graphic, book, sheet.tab.path)
        : graphic.child('relIds') && openSmartArt(graphic, size, book, path),
    );
    if (drawer) drawers.set(graphic, drawer);
  }
  return drawers;
}

function hasCallout(object: XmlElement): boolean {
  return object.descendants('prstGeom').some((shape) => /callout/i.test(shape.get('prst') ?? ''));
}

/** Returns the object's own link, and not one of a shape in its group or of a word in its text. */
function addressOf(object: XmlElement, relationships: Relationships): string | undefined {
  const link = object.descendants('cNvPr')[0]?.child('hlinkClick');
  return link && relationships.get(relationshipId(link, 'id'))?.target;
}

/** A record's photo, seal or code is anchored with a size of its own, and must not be distorted. */
function inProportion(room: Box, { width, height }: Box): Box {
  const scale = Math.min(room.width / width, room.height / height);
  return inset(room, (room.width - width * scale) / 2, (room.height - height * scale) / 2);
}

/** Returns the box as it is on the screen. */
function boxOfAnchor({ shown: { rows, columns } }: SheetGrid, anchor: XmlElement): Box | undefined {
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
function along(axis: SheetAxis, index: number, offset: number): number {
  return axis.start(index) + Math.min(axis.size(index), offset / EMU_PER_POINT);
}

/**
 * An object goes with the hidden rows or columns that it lies in. A line has no depth to begin
 * with.
 */
function isFoldedAway(object: XmlElement, { width, height }: Box): boolean {
  const preset = object.child('spPr', 'prstGeom')?.get('prst') ?? '';
  if (!/^line|Connector\d/.test(preset)) return width === 0 || height === 0;
  return width === 0 && height === 0;
}

/** Widens the box to hold all the outlines that the drawing has, such as a callout's tip. */
function boxWithOverhang(
  box: Box,
  grid: SheetGrid,
  draw: (grid: SheetGrid) => readonly Operation[],
): Box {
  // The drawing may turn out to lie outside the print area, so this trial gives no notices.
  const unheard = { ...grid, book: { ...grid.book, notices: new Notices() } };
  let [left, top, right, bottom] = [0, 0, box.width, box.height];
  for (const [x, y] of pointsIn(draw(unheard), IDENTITY)) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x), Math.max(bottom, y)];
  }
  const [x, y] = [Math.max(0, box.x + left), Math.max(0, box.y + top)];
  return { x, y, width: box.x + right - x, height: box.y + bottom - y };
}

function pointsIn(operations: readonly Operation[], matrix: Transform): Point[] {
  const ends = (segments: readonly Segment[], on: Transform): Point[] =>
    transformSegments(segments, on).flatMap((each) =>
      each[0] === 'Z' ? [] : [each.slice(-2) as [number, number]],
    );
  return operations.flatMap((operation) => {
    if (operation.kind === 'path') return ends(operation.segments, matrix);
    if (operation.kind !== 'group') return [];
    const own = combineTransforms(operation.transform ?? IDENTITY, matrix);
    return operation.clip ? ends(operation.clip, own) : pointsIn(operation.operations, own);
  });
}

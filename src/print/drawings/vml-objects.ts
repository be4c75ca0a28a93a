import { notDrawn } from '../../messages/print.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import { plainText, readRuns } from '../../xlsx/rich-text.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { clipped, inset, rectangle } from '../geometry.ts';
import { type Graphic, OPAQUE } from '../graphic.ts';
import { openPicture } from '../open-picture.ts';
import type { Box, Operation } from '../page.ts';
import { printedBox, type SheetGrid } from '../sheet/grid.ts';
import { BLACK } from '../style/colour-maths.ts';
import { drawControl, drawLabel, type FormControl } from './controls.ts';
import { areaUnder, type Canvas, canvasAt, type Drawing, type Openers } from './drawing.ts';
import { drawGraphic } from './picture.ts';

/** These lie over every other drawing. */
const ON_TOP = Number.MAX_SAFE_INTEGER;
const NOTE_PAPER = 'FFFFE1';

/**
 * Reads controls, embedded objects and notes from the VML in which every version of Excel describes
 * them.
 */
export async function readVmlObjects(grid: SheetGrid, { openLink }: Openers): Promise<Drawing[]> {
  const { book, sheet } = grid;
  const parts = book.workbook.package;
  const link = parts
    .relationships(sheet.tab.path)
    .get(relationshipId(sheet.root.child('legacyDrawing')));
  if (!link || !parts.has(link.target)) return [];
  const objects = parts
    .xml(link.target)
    .descendants('shape')
    .flatMap((shape): FormControl[] => {
      const data = shape.child('ClientData');
      const box = data && boxOf(grid, data);
      return box ? [{ shape, data, box, type: data.get('ObjectType') ?? '' }] : [];
    });
  const drawings: Drawing[] = [];
  for (const object of objects.filter((each) => prints(grid, each))) {
    const { shape, data, type } = object;
    const area = areaUnder(grid, object.box);
    const box = { ...object.box, x: 0, y: 0 };
    const canvas = canvasAt(grid, {
      sheet: sheet.tab.name,
      cell: cellAddress(area.top, area.left),
    });
    let draw = (): Operation[] => drawControl(object, objects, canvas);
    if (type === 'Note') draw = () => drawNote(data, box, canvas);
    if (type === 'Pict') {
      const stored = shape.child('imagedata');
      const graphic = data.child('Camera')
        ? await openLink(data.child('FmlaPict')?.text)
        : await openPicture(
            book,
            link.target,
            relationshipId(stored, 'relid') ?? relationshipId(stored),
          );
      draw = () => drawStored(data, graphic, box, canvas);
    }
    drawings.push({ box: object.box, area, order: ON_TOP, draw });
  }
  return drawings;
}

function prints({ book, sheet }: SheetGrid, { shape, data, type }: FormControl): boolean {
  if (/visibility:\s*hidden/.test(shape.get('style') ?? '')) return false;
  if (type === 'Note') return sheet.root.child('pageSetup')?.get('cellComments') === 'asDisplayed';
  if (/false/i.test(data.child('PrintObject')?.text ?? '')) return false;
  // Since Excel 2010, a linked picture is in the sheet's drawing as well.
  const parts = book.workbook.package;
  const hasCameras = (path: string): boolean =>
    parts.xml(path).descendants('cameraTool').length > 0;
  return !(data.child('Camera') && parts.related(sheet.tab.path, 'drawing').some(hasCameras));
}

/**
 * The anchor lists column, pixels into it, row and pixels into it, for each of two corners.
 */
function boxOf(grid: SheetGrid, data: XmlElement): Box | undefined {
  const { rows, columns } = grid.shown;
  const numbers = data.child('Anchor')?.text.split(',').map(Number) ?? [];
  const [x = 0, y = 0, right = 0, bottom = 0] = [columns, rows, columns, rows].map((axis, at) => {
    const index = (numbers[at * 2] || 0) + 1;
    return (
      axis.start(index) + Math.min(axis.size(index), (numbers[at * 2 + 1] || 0) / PIXELS_PER_POINT)
    );
  });
  if (right <= x || bottom <= y) return undefined;
  return printedBox(grid, { x, y, width: right - x, height: bottom - y });
}

/** An embedded object or an ActiveX control prints as the picture that Excel keeps of it. */
function drawStored(
  data: XmlElement,
  graphic: Graphic | undefined,
  box: Box,
  canvas: Canvas,
): Operation[] {
  // If a control follows a cell, as a bar code does, its stored picture shows the template's value.
  const isOutdated = Boolean(data.child('FmlaLink')?.text.trim());
  if (graphic && !isOutdated) return drawGraphic(graphic, box, OPAQUE, canvas);
  const thing = data.child('Camera') ? 'linked-picture' : isOutdated ? 'control' : 'object';
  canvas.notice(notDrawn(thing));
  return [];
}

function drawNote(data: XmlElement, box: Box, canvas: Canvas): Operation[] {
  const { book, sheet } = canvas.grid;
  const parts = book.workbook.package;
  const [row = 0, column = 0] = ['Row', 'Column'].map((name) => Number(data.child(name)?.text) + 1);
  const text = parts
    .related(sheet.tab.path, 'comments')
    .flatMap((path) => parts.xml(path).child('commentList')?.children() ?? [])
    .find((comment) => comment.get('ref') === cellAddress(row, column))
    ?.child('text');
  const label = { text: text ? plainText(readRuns(text)) : '', down: 'top' } as const;
  const paint = { fill: { colour: NOTE_PAPER }, stroke: { colour: BLACK, width: 0.75 } };
  return [
    { kind: 'path', segments: rectangle(box), ...paint },
    clipped(box, drawLabel(label, inset(box, 2, 2), canvas)),
  ];
}

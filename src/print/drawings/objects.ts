import { notDrawn } from '../../messages/print.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { centreOf, quarterTurned, rotation } from '../geometry.ts';
import type { Box, Operation, Transform } from '../page.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { canvasAt, type ChartDrawer, type ChartOpener, DEGREE } from './drawing.ts';
import { drawPicture, inProportion, type PicturesByBlip } from './picture.ts';
import { drawShape } from './shape.ts';
import { drawShapeText } from './shape-text.ts';

interface Scene {
  readonly grid: SheetGrid;
  readonly images: PicturesByBlip;
  /** The key is the `graphicData` element. */
  readonly charts?: ReadonlyMap<XmlElement, ChartDrawer>;
  /** This cell lies under the drawing's top left corner. A chart sheet has none. */
  readonly cell?: string;
  /** The enclosing group's properties, whose fill a member may take. */
  readonly group?: XmlElement;
}

/**
 * Returns the children, with each `mc:AlternateContent` replaced by the alternative that suits us.
 */
export function contentsOf(parent: XmlElement): XmlElement[] {
  return parent.children().flatMap((child) => {
    if (child.localName !== 'AlternateContent') return child;
    const [choice, fallback] = [child.child('Choice'), child.child('Fallback')];
    // The fallback for a new kind of chart or a slicer is a box that says to upgrade Excel.
    const isFrame = choice?.descendants('graphicFrame').length;
    const chosen = !isFrame && fallback?.children().length ? fallback : choice;
    return chosen ? contentsOf(chosen) : [];
  });
}

export function isHidden(object: XmlElement): boolean {
  return identityOf(object)?.flag('hidden') ?? false;
}

function identityOf(object: XmlElement): XmlElement | undefined {
  return object.children()[0]?.child('cNvPr');
}

/**
 * If `isAnchored` is set, the box is an anchor's. Excel stores that turned for an object that lies
 * on its side.
 */
export function drawObject(
  object: XmlElement,
  given: Box,
  scene: Scene,
  isAnchored: boolean,
): Operation[] {
  const { grid, cell, images } = scene;
  const canvas = canvasAt(grid, {
    sheet: grid.sheet.tab.name,
    cell,
    written: identityOf(object)?.get('name'),
  });
  const transform = transformOf(object);
  const angle = (transform?.number('rot') ?? 0) / DEGREE;
  const onItsSide = Math.abs(Math.floor((angle + 45) / 90)) % 2 === 1;
  let box = isAnchored && onItsSide ? quarterTurned(given) : given;

  let body: Operation[] = [];
  let text: Operation[] = [];
  if (object.localName === 'grpSp') body = drawGroup(object, box, scene);
  else if (object.localName === 'pic') {
    if (isAnchored) box = inProportion(box, transform?.child('ext'));
    body = drawPicture(object, box, images, canvas);
  } else if (object.localName === 'sp' || object.localName === 'cxnSp') {
    body = drawShape(object, box, images, scene.group, canvas);
    text = drawShapeText(object, box, canvas);
  } else {
    const graphic = object.child('graphic', 'graphicData');
    const drawChart = graphic && scene.charts?.get(graphic);
    if (drawChart) body = drawChart(box, canvas);
    else canvas.notice(notDrawn(/chart/i.test(graphic?.get('uri') ?? '') ? 'chart' : 'object'));
  }

  const [x, y] = centreOf(box);
  const [across, down] = [transform?.flag('flipH') ? -1 : 1, transform?.flag('flipV') ? -1 : 1];
  const mirror: Transform = [across, 0, 0, down, x - x * across, y - y * down];
  // Text turns with its shape, but is never mirrored.
  const operations: Operation[] = [{ kind: 'group', transform: mirror, operations: body }, ...text];
  return angle === 0
    ? operations
    : [{ kind: 'group', transform: rotation(angle, x, y), operations }];
}

function transformOf(object: XmlElement): XmlElement | undefined {
  return (object.child('spPr') ?? object.child('grpSpPr') ?? object).child('xfrm');
}

/** Members are placed in coordinates of the group's own. Their lines and text keep their size. */
function drawGroup(group: XmlElement, box: Box, scene: Scene): Operation[] {
  const space = frameOf(transformOf(group), 'chOff', 'chExt');
  const [across, down] = [box.width / (space.width || 1), box.height / (space.height || 1)];
  const inside = { ...scene, group: group.child('grpSpPr') };
  return contentsOf(group)
    .filter((member) => !/^(nvGrpSpPr|grpSpPr|extLst)$/.test(member.localName) && !isHidden(member))
    .flatMap((member) => {
      const { x, y, width, height } = frameOf(transformOf(member), 'off', 'ext');
      const placed = {
        x: box.x + (x - space.x) * across,
        y: box.y + (y - space.y) * down,
        width: width * across,
        height: height * down,
      };
      return drawObject(member, placed, inside, false);
    });
}

function frameOf(transform: XmlElement | undefined, offsetName: string, extentName: string): Box {
  const [offset, extent] = [transform?.child(offsetName), transform?.child(extentName)];
  return {
    x: offset?.number('x') ?? 0,
    y: offset?.number('y') ?? 0,
    width: extent?.number('cx') ?? 0,
    height: extent?.number('cy') ?? 0,
  };
}

/**
 * Opens the charts in an object, by their `graphicData` elements. Excel 2016's new types are not
 * among them.
 */
export async function openChartsIn(
  object: XmlElement,
  book: PrintedBook,
  path: string,
  openChart: ChartOpener,
): Promise<Map<XmlElement, ChartDrawer>> {
  const charts = new Map<XmlElement, ChartDrawer>();
  for (const graphic of object.descendants('graphicData')) {
    const chart = graphic.get('uri')?.endsWith('/chart') && graphic.child('chart');
    if (chart) charts.set(graphic, await openChart(book, path, relationshipId(chart)));
  }
  return charts;
}

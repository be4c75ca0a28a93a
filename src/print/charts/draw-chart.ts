import { damagedChart, notDrawn, pivotNotRefreshed } from '../../messages/print.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { Canvas } from '../drawings/drawing.ts';
import { contentsOf, drawObject, isHidden } from '../drawings/objects.ts';
import type { PicturesByBlip } from '../drawings/picture.ts';
import { clipped, inset } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { drawCartesian } from './cartesian.ts';
import { type Chart, readChart } from './chart.ts';
import { drawFieldButtons } from './field-buttons.ts';
import { drawLegend } from './legend.ts';
import { drawBox, fillAndLineOf } from './look.ts';
import { drawPie } from './pie.ts';
import { drawRadar } from './radar.ts';
import { clamp } from './settings.ts';
import { chartTitle } from './titles.ts';
import { Undrawable } from './undrawable.ts';

/** This many points lie between the chart's edge and its contents. */
const MARGIN = 6.5;
const UNDER_THE_TITLE = 6;
/** No PDF reader draws farther out than this many points. */
const FARTHEST = 1e7;

/** Draws the chart in that part, with the shapes that were drawn in it. Throws an `Undrawable`. */
export function drawChart(
  path: string,
  box: Box,
  images: PicturesByBlip,
  canvas: Canvas,
): Operation[] {
  const chart = readChart(path, box, canvas);
  const title = chartTitle(chart);
  const taken = title && !title.overlays ? title.height + UNDER_THE_TITLE : 0;
  const buttons = drawFieldButtons(chart);
  const room = inset(buttons.rest, MARGIN, MARGIN + taken, MARGIN, MARGIN);
  const legend = drawLegend(chart, room, buttons.legend);
  const { fill, stroke } = fillAndLineOf(
    chart.space,
    { fill: { colour: chart.paper }, stroke: chart.rule },
    chart.theme,
  );
  const operations = [
    ...drawBox(box, { fill }),
    clipped(box, [
      ...drawPlots(chart, legend.rest),
      ...(title?.draw([box.x + box.width / 2, buttons.rest.y + MARGIN + title.height / 2]) ?? []),
      ...legend.operations,
      ...buttons.operations,
      ...drawUserShapes(chart, path, images),
    ]),
    ...drawBox(box, { stroke }),
  ];
  if (!operations.every(isSound)) throw new Undrawable(damagedChart);
  if (chart.space.descendants('blipFill').length > 0) canvas.notice(notDrawn('chart-part'));
  if (isStale(chart)) canvas.notice(pivotNotRefreshed());
  return operations;
}

/** A PivotChart's table may lie on a sheet that is not printed, and then gives no notice itself. */
function isStale({ space, book: { workbook } }: Chart): boolean {
  const parts = workbook.package;
  const caches = space.child('pivotSource')
    ? parts.related(workbook.path, 'pivotCacheDefinition')
    : [];
  return caches.some((path) => parts.xml(path).flag('refreshOnLoad'));
}

function drawPlots(chart: Chart, room: Box): Operation[] {
  const isRound = (kind: string): boolean => /pie|doughnut|radar/.test(kind);
  const cartesian = chart.plots.filter(({ kind }) => !isRound(kind));
  return [
    ...(cartesian.length > 0 ? drawCartesian(chart, cartesian, room) : []),
    ...chart.plots
      .filter(({ kind }) => isRound(kind))
      .flatMap((plot) => (plot.kind === 'radar' ? drawRadar : drawPie)(chart, plot, room)),
  ];
}

/** Draws the shapes that the author added. Their corners are given as shares of the chart. */
function drawUserShapes(
  { book, box, canvas }: Chart,
  path: string,
  images: PicturesByBlip,
): Operation[] {
  const parts = book.workbook.package;
  const scene = { grid: canvas.grid, images, cell: canvas.place.cell };
  const anchors = parts
    .related(path, 'chartUserShapes')
    .flatMap((each) => contentsOf(parts.xml(each)));
  return anchors.flatMap((anchor) => {
    const object = contentsOf(anchor).find(({ localName }) => !/^(from|to|ext)$/.test(localName));
    if (!object || isHidden(object)) return [];
    const share = (corner: string, name: string): number =>
      clamp(Number(anchor.child(corner, name)?.text) || 0, 0, 1);
    const extent = (name: string, stored: string, whole: number): number =>
      anchor.child('to')
        ? Math.max(0, share('to', name) - share('from', name)) * whole
        : (anchor.child('ext')?.number(stored) ?? 0) / EMU_PER_POINT;
    const frame = {
      x: box.x + share('from', 'x') * box.width,
      y: box.y + share('from', 'y') * box.height,
      width: extent('x', 'cx', box.width),
      height: extent('y', 'cy', box.height),
    };
    return drawObject(object, frame, scene, true);
  });
}

/** Values near the limits of a number overflow on the way, and would spoil the whole PDF. */
function isSound(operation: Operation): boolean {
  const isNear = (value: unknown): boolean =>
    typeof value !== 'number' || Math.abs(value) < FARTHEST;
  if (operation.kind === 'group') return operation.operations.every(isSound);
  if (operation.kind !== 'path') return Object.values(operation).every(isNear);
  return (
    isNear(operation.stroke?.width) && operation.segments.every((segment) => segment.every(isNear))
  );
}

import { type Point, polyline } from '../geometry.ts';
import type { Operation, Stroke } from '../page.ts';
import type { Chart, Plot, Series } from './chart.ts';
import { boxAbout } from './label.ts';
import { drawBox, drawStroke } from './look.ts';
import { isTraced, markerOf, surfaceOf, traceOf } from './series-look.ts';

/** The sample of a series that stands before its name, in a legend or a data table. */
export interface LegendKey {
  readonly isLine: boolean;
  draw(centre: Point, width: number, fontSize: number): Operation[];
}

/** These are in sizes of the font. */
const SQUARE = 0.55;
const LINE = 2.15;
export const KEY_GAP = 0.3;

/** If one key is a line, all the keys are as long as a line. */
export function keyWidth(keys: readonly LegendKey[], fontSize: number): number {
  return fontSize * (keys.some(({ isLine }) => isLine) ? LINE : SQUARE);
}

export function legendKeyOf(chart: Chart, plot: Plot, series: Series, point?: number): LegendKey {
  if (!isTraced(plot)) {
    return {
      isLine: false,
      draw: (centre, width, size) =>
        drawBox(
          boxAbout(centre, { width, height: size * SQUARE }),
          surfaceOf(chart, plot, series, point),
        ),
    };
  }
  const line = lineKey(traceOf(chart, plot, series, point));
  return {
    isLine: line.isLine,
    draw: (centre, width, size) => [
      ...line.draw(centre, width, size),
      ...(markerOf(chart, plot, series, point)?.draw(centre, size * 0.7) ?? []),
    ],
  };
}

export function lineKey(stroke: Stroke | undefined): LegendKey {
  return {
    isLine: stroke !== undefined,
    draw: ([x, y], width) => drawStroke(polyline([x - width / 2, y], [x + width / 2, y]), stroke),
  };
}

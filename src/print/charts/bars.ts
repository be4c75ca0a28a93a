import { paintIn } from '../drawings/paint.ts';
import { boxBetween, centreOf, type Point, polyline } from '../geometry.ts';
import type { Operation, Segment } from '../page.ts';
import { BLACK, WHITE } from '../style/colour-maths.ts';
import { barPositionOf, type Chart, type DrawnPlot, type Plot, type Series } from './chart.ts';
import { drawDataLabels, LABEL_GAP, type LabelledPoint } from './data-labels.ts';
import { beside } from './label.ts';
import { drawBox, drawStroke, type FillAndLine, lineOf } from './look.ts';
import { isOnAxis, type PlotOnAxes } from './plot-on-axes.ts';
import { surfaceOf } from './series-look.ts';
import { clamp, isOn } from './settings.ts';

export function drawBarPlot(chart: Chart, plane: PlotOnAxes): DrawnPlot {
  const { plot, base, values, floor, pointAt } = plane;
  const shown = (value: number): number => clamp(value, values.min, values.max);
  const marks: Operation[][] = [];
  const connectors: Segment[] = [];
  const labels = plot.series.flatMap((series) => {
    const { offset, width } = barPositionOf(plot, series);
    const places = base.placesOf(series);
    let before: Point | undefined;
    const bars = series.spans.flatMap((span, index): LabelledPoint | [] => {
      const place = places[index];
      if (!span || place === undefined || !isOnAxis(base, place)) return [];
      const middle = place + offset;
      const [from, to] = [shown(span.from ?? (plot.stacking ? 0 : floor)), shown(span.to)];
      const box = boxBetween(pointAt(middle - width / 2, from), pointAt(middle + width / 2, to));
      if (from !== to) marks.push(drawBox(box, finishOfBar(chart, plot, series, index)));
      if (before) connectors.push(...polyline(before, pointAt(middle - width / 2, to)));
      before = pointAt(middle + width / 2, to);

      const [foot, tip] = [pointAt(middle, from), pointAt(middle, to)];
      const rises = to >= from === values.shareOf(values.max) > 0.5 ? 1 : -1;
      const toward = (sign: number): Point =>
        base.isUpright ? [sign * rises, 0] : [0, -sign * rises];
      return {
        index,
        anchor: tip,
        locate(position = plot.stacking ? 'ctr' : 'outEnd', size) {
          if (position === 'ctr') return centreOf(box);
          if (position === 'inBase') return beside(foot, toward(1), size, LABEL_GAP);
          return beside(tip, toward(position === 'inEnd' ? -1 : 1), size, LABEL_GAP);
        },
      };
    });
    return drawDataLabels(chart, plot, series, bars, values.element);
  });
  const lines = plot.element.child('serLines');
  if (lines && plot.stacking)
    marks.push(
      drawStroke(connectors, lineOf(lines, { ...chart.rule, colour: BLACK }, chart.theme)),
    );
  return { marks: marks.flat(), labels };
}

/** "Invert if negative" leaves a bar white, unless it names a second colour. */
function finishOfBar(chart: Chart, plot: Plot, series: Series, index: number): FillAndLine {
  const finish = surfaceOf(chart, plot, series, index);
  const inverts = isOn(series.points.get(index) ?? series.element, 'invertIfNegative');
  if (!inverts || !finish.fill || (series.values[index] ?? 0) >= 0) return finish;
  const [second] = series.element.child('extLst')?.descendants('invertSolidFillFmt') ?? [];
  const fill = paintIn(second?.child('spPr', 'solidFill'), chart.theme);
  return fill
    ? { ...finish, fill }
    : { fill: { colour: WHITE }, stroke: finish.stroke ?? { ...chart.rule, colour: BLACK } };
}

import type { XmlElement } from '../../xml/element.ts';
import { polyline } from '../geometry.ts';
import type { Operation } from '../page.ts';
import { barPositionOf, type Chart, type Plot, type Series } from './chart.ts';
import { drawStroke, lineOf } from './look.ts';
import type { PlotOnAxes } from './plot-on-axes.ts';
import { isOn, numberOf, wordOf } from './settings.ts';

const HALF_A_CAP = 2.25;

/** Returns the ends of the error bars, which the value axis must include. */
export function errorReach(chart: Chart, plot: Plot): number[] {
  return plot.series.flatMap((series) =>
    series.element
      .children('errBars')
      .filter((bars) => wordOf(bars, 'errDir') !== 'x')
      .flatMap((bars) => endsOf(chart, bars, topsOf(series)).flatMap((ends) => ends ?? [])),
  );
}

export function drawErrorBars(chart: Chart, { plot, base, pointAt }: PlotOnAxes): Operation[] {
  return plot.series.flatMap((series) =>
    series.element.children('errBars').flatMap((bars) => {
      const isX = wordOf(bars, 'errDir') === 'x';
      const [places, tops] = [base.placesOf(series), topsOf(series)];
      const { offset } = barPositionOf(plot, series);
      const cap = isOn(bars, 'noEndCap') ? 0 : HALF_A_CAP;
      const [across, down] = isX === base.isUpright ? [cap, 0] : [0, cap];
      const segments = endsOf(chart, bars, isX ? places : tops).flatMap((ends, index) => {
        const [place, top] = [places[index], tops[index]];
        if (!ends || place === undefined || top === undefined) return [];
        const points = ends.map((end) => (isX ? pointAt(end, top) : pointAt(place + offset, end)));
        const caps = points
          .filter((_, at) => cap > 0 && ends[at] !== (isX ? place : top))
          .flatMap(([x, y]) => polyline([x - across, y - down], [x + across, y + down]));
        return [...polyline(...points), ...caps];
      });
      return drawStroke(
        segments,
        lineOf(bars, { ...chart.rule, colour: chart.font.colour }, chart.theme),
      );
    }),
  );
}

function topsOf({ spans }: Series): (number | undefined)[] {
  return spans.map((span) => span?.to);
}

function endsOf(
  chart: Chart,
  bars: XmlElement,
  values: readonly (number | undefined)[],
): (number[] | undefined)[] {
  const known = values.filter((value) => value !== undefined);
  const mean = known.reduce((sum, value) => sum + value, 0) / known.length;
  const deviation = Math.sqrt(
    known.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (known.length - 1 || 1),
  );
  const [type, sides, amount = 1] = [
    wordOf(bars, 'errValType'),
    wordOf(bars, 'errBarType'),
    numberOf(bars, 'val'),
  ];
  const custom = ['minus', 'plus'].map((side) => chart.read(bars.child(side)).levels[0] ?? []);
  return values.map((value, index) => {
    if (value === undefined) return undefined;
    const centre = type === 'stdDev' ? mean : value;
    return custom.map((given, side) => {
      if (sides === (side ? 'minus' : 'plus')) return centre;
      let size = amount;
      if (type === 'cust') size = Number(given[given.length === 1 ? 0 : index]?.value) || 0;
      if (type === 'percentage') size = (Math.abs(value) * amount) / 100;
      if (type === 'stdDev') size = deviation * amount;
      if (type === 'stdErr') size = deviation / Math.sqrt(known.length);
      return centre + (side ? size : -size);
    });
  });
}

import { damagedChart } from '../../messages/print.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Point } from '../geometry.ts';
import type { Box } from '../page.ts';
import { type AxisUse, categoryAxis, type ChartAxis, valueAxis } from './axis.ts';
import type { Chart, Plot } from './chart.ts';
import { dateAxis } from './date-axis.ts';
import { errorReach } from './error-bars.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';
import { trendReach } from './trendlines.ts';
import { Undrawable } from './undrawable.ts';

/** A plot on its two axes. */
export interface PlotOnAxes {
  readonly plot: Plot;
  /** The plot area, without its labels. */
  readonly box: Box;
  /** This is the axis of the categories, dates or x values. */
  readonly base: ChartAxis;
  readonly values: ChartAxis;
  /** The value that bars and areas rise from. */
  readonly floor: number;
  pointAt(place: number, value: number): Point;
}

/** Returns the elements of a plot's base axis and value axis. */
export function axesOf({ plotArea }: Chart, plot: Plot): [XmlElement, XmlElement] {
  const axes = plotArea.children().filter(({ localName }) => localName.endsWith('Ax'));
  const [base, values] = plot.element
    .children('axId')
    .map((id) => axes.find((axis) => wordOf(axis, 'axId') === id.get('val')));
  if (!base || !values || base === values) throw new Undrawable(damagedChart);
  return base.localName === 'valAx' && values.localName !== 'valAx'
    ? [values, base]
    : [base, values];
}

/** Plots that share an axis get the same `ChartAxis`. */
export function placeOnAxes(chart: Chart, plots: readonly Plot[], box: Box): PlotOnAxes[] {
  const isLying = (plot: Plot): boolean => wordOf(plot.element, 'barDir') === 'bar';
  const uses = plots.map((plot, at) => {
    const [base, values] = axesOf(chart, plot);
    const primary = plots[0] as Plot;
    const [, first] = axesOf(chart, primary);
    // Without its own value axis, a secondary plot is read against the first.
    const borrows =
      at > 0 &&
      isOn(values, 'delete') &&
      isLying(plot) === isLying(primary) &&
      !isOn(first, 'delete');
    return { plot, base, values: borrows ? first : values };
  });
  const made = new Map<XmlElement, ChartAxis>();
  const axisOf = (
    element: XmlElement,
    role: 'base' | 'values',
    make: (use: AxisUse) => ChartAxis,
  ): ChartAxis => {
    const sharing = uses.filter((use) => use[role] === element).map(({ plot }) => plot);
    const isUpright = sharing.some(isLying) === (role === 'base');
    const length = isUpright ? box.height : box.width;
    const axis = made.get(element) ?? make({ element, plots: sharing, isUpright, length });
    made.set(element, axis);
    return axis;
  };
  return uses.map(({ plot, ...elements }) => {
    const base = axisOf(elements.base, 'base', (use) => {
      if (use.element.localName === 'valAx')
        return valueAxis(chart, use, true, use.plots.flatMap(trendReach));
      const crossing = wordOf(elements.values, 'crossBetween');
      const isBetween =
        use.plots.some(({ kind }) => kind === 'bar') ||
        (crossing ? crossing === 'between' : plot.kind !== 'area');
      const dates =
        use.element.localName === 'dateAx' ? dateAxis(chart, use, isBetween) : undefined;
      return dates ?? categoryAxis(chart, use, isBetween);
    });
    const values = axisOf(elements.values, 'values', (use) =>
      valueAxis(
        chart,
        use,
        false,
        use.plots.flatMap((each) => errorReach(chart, each)),
      ),
    );
    return {
      plot,
      box,
      base,
      values,
      floor: crossingOf(base, values),
      pointAt: (place, value) => pointIn(box, base, base.shareOf(place), values.shareOf(value)),
    };
  });
}

/** Returns the point at these shares of the box, along the axis and across it. */
export function pointIn(box: Box, { isUpright }: ChartAxis, along: number, across: number): Point {
  const [x, y] = isUpright ? [across, along] : [along, across];
  return [box.x + x * box.width, box.y + (1 - y) * box.height];
}

/** Returns the value of `other` at which `axis` lies. */
export function crossingOf({ element }: ChartAxis, other: ChartAxis): number {
  const at = numberOf(element, 'crossesAt');
  const crosses = wordOf(element, 'crosses');
  if (at !== undefined) return clamp(other.placeOf(at), other.min, other.max);
  if (crosses === 'max') return other.max;
  return crosses === 'min' || other.kind !== 'value' ? other.min : clamp(0, other.min, other.max);
}

export function isOnAxis({ min, max }: ChartAxis, value: number): boolean {
  const rounding = (max - min) * 1e-9;
  return min - rounding <= value && value <= max + rounding;
}

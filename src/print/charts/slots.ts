import type { Plot, Series } from './chart.ts';
import { clamp, numberOf } from './settings.ts';

/** How far a series' bars stand from the middle of their category, and their width, in categories. */
export function slotOf(plot: Plot, series: Series): { offset: number; width: number } {
  const { element, kind, stacking } = plot;
  if (kind !== 'bar') return { offset: 0, width: 0 };
  const gap = clamp(numberOf(element, 'gapWidth') ?? 150, 0, 500) / 100;
  const overlap = clamp(numberOf(element, 'overlap') ?? (stacking ? 100 : 0), -100, 100) / 100;
  const others = plot.series.length - 1;
  const width = 1 / (1 + others * (1 - overlap) + gap);
  return { offset: (plot.series.indexOf(series) - others / 2) * (1 - overlap) * width, width };
}

import { tooManySeries } from '../../messages/render.ts';
import type { Area } from '../../xlsx/address.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import { MOST_SERIES } from '../../xlsx/limits.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import type { XmlElement } from '../../xml/element.ts';
import { viewFrom } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { spanOn } from '../formulas/place-reference.ts';
import { type Axis, structureOf, turnedArea } from '../layout/axis.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { DrawnSite } from './linked-cells.ts';

/**
 * A series is one row or one column, so it grows with a loop along it, and repeats with one
 * across it. Returns, for each such series, the place from which its formulas are read.
 */
export function repeatSeries(chart: XmlElement, site: DrawnSite): Map<XmlElement, DrawnSite> {
  const sites = new Map<XmlElement, DrawnSite>();
  const all = chart.descendants('ser');
  const numbers = all.flatMap((series) =>
    ['idx', 'order'].map((name) => series.child(name)?.number('val') ?? 0),
  );
  let [last, room] = [Math.max(0, ...numbers), MOST_SERIES - all.length];
  for (const plot of chart.child('chart', 'plotArea')?.children() ?? []) {
    plot.replaceEach('ser', (series) => {
      const [own, ...others] = sitesOf(series, site);
      if (!own || others.length === 0) return [series];
      sites.set(series, own);
      // A stock chart's series are its open, high, low and close, and it may have no others.
      if (plot.localName === 'stockChart') return [series];
      if (others.length > room) site.viewer.draft.log.add(tooManySeries, site.place);
      const copies = others.slice(0, Math.max(0, room)).map((each) => {
        const copy = copyOf(series, ++last);
        sites.set(copy, each);
        return copy;
      });
      room -= copies.length;
      return [series, ...copies];
    });
  }
  return sites;
}

function sitesOf(series: XmlElement, site: DrawnSite): DrawnSite[] {
  const { viewer } = site;
  const { directory } = viewer.draft.plan;
  const area = areaIn(series.child('val') ?? series.child('yVal'));
  const outline = area && directory.sheetOf(area, viewer.sheet?.plan);
  const axis =
    outline && repeatingAxis(area, areaIn(series.child('cat') ?? series.child('xVal')), outline);
  if (!axis) return [];
  const sheet = copySeenFrom(viewer, outline);
  const seen = spanOn(sheet, area, axis, 'all', { site: { directory, floats: true }, viewer });
  const isOwnSheet = sheet === viewer.sheet;
  const own = (isOwnSheet && viewer.at) || sheet.layout.root;
  const { row, column } = isOwnSheet ? site : {};
  const lines = axis === 'rows' ? { row: area.top, column } : { row, column: area.left };
  return sheet.layout[axis]
    .copies(turnedArea(area, axis))
    .filter(({ top }) => seen && seen.top <= top && top <= seen.bottom)
    .map(({ pass }) => ({ ...site, ...lines, viewer: viewFrom(sheet, { ...own, [axis]: pass }) }));
}

function areaIn(data: XmlElement | undefined): AreaReference | undefined {
  const [area, another] = parseFormula(data?.descendants('f')[0]?.text ?? '').references;
  return area?.kind === 'area' && !another ? area : undefined;
}

/** A series of one cell in a cross-tab runs the way that its categories do, or else downwards. */
function repeatingAxis(
  values: Area,
  categories: Area | undefined,
  sheet: SheetOutline,
): Axis | undefined {
  if (values.left < values.right) return values.top === values.bottom ? 'rows' : undefined;
  if (values.top < values.bottom) return 'columns';
  const loopsOn = (area: Area | undefined, axis: Axis): boolean =>
    !!area && structureOf(sheet, axis).loopsOver(turnedArea(area, axis)).length > 0;
  if (!loopsOn(values, 'rows') || !loopsOn(values, 'columns')) return undefined;
  return loopsOn(categories, 'columns') && !loopsOn(categories, 'rows') ? 'rows' : 'columns';
}

/** Without the original's colours, Excel gives each copy its own. */
function copyOf(series: XmlElement, number: number): XmlElement {
  const copy = series.clone();
  for (const name of ['idx', 'order']) copy.child(name)?.set({ val: number });
  for (const each of [copy, copy.child('marker')]) each?.remove(each.child('spPr'));
  copy.replaceEach('extLst', (list) => {
    list.replaceEach('ext', (extension) => (extension.child('uniqueId') ? [] : [extension]));
    return list.children().length > 0 ? [list] : [];
  });
  return copy;
}

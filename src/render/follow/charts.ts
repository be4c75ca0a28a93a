import type { Scope } from '../../template/fill/scope.ts';
import { parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { stringifyReference } from '../../xlsx/reference.ts';
import type { XmlElement } from '../../xml/element.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { pointsAtRepeatedSheet } from '../formulas/place-names.ts';
import { fillParagraphs } from '../outline/paragraphs.ts';
import { repeatSeries } from './chart-series.ts';
import {
  type DrawnSite,
  formattedText,
  type ReadCell,
  readCells,
  rewriteDrawn,
} from './linked-cells.ts';

/** These elements hold the points of a series, and not its name or a title. */
const SERIES = /^(cat|val|xVal|yVal|bubbleSize|plus|minus|datalabelsRange|numDim|strDim|fullRef)$/;

/** A chart writes this before a name that belongs to the whole workbook. */
const THIS_WORKBOOK = '[0]!';

/** Series take in every copy of their rows, and the values cached for previews are made anew. */
export function followChart(path: string, scope: Scope, site: DrawnSite): void {
  const { parts, log } = site.viewer.draft;
  const chart = parts.edit(path);
  for (const owner of [path, ...parts.related(path, 'chartUserShapes')]) {
    fillParagraphs(parts.edit(owner), scope, site.place, log);
  }
  const caches = followFormulas(chart, site, false, repeatSeries(chart, site));
  const runsAcross =
    chart.descendants('multiLvlStrCache').length > 0 && hasRowsAsSeries(chart, site);
  const pivot = chart.child('pivotSource', 'name');
  // A pivot's cells stay as they are until Excel refreshes it, and its ranges take in its totals.
  if (pivot) pivot.text = renamePivotSheet(pivot.text, site);
  else for (const { cache, cells } of caches) refresh(cache, cells, runsAcross);
}

/** Returns the caches that must be made anew, each with its cells. */
function followFormulas(
  element: XmlElement,
  site: DrawnSite,
  inSeries: boolean,
  ownSites: ReadonlyMap<XmlElement, DrawnSite>,
): { cache: XmlElement; cells: readonly ReadCell[] }[] {
  const caches = [];
  const isSeries = inSeries || SERIES.test(element.localName);
  const formula = element.child('f') ?? element.child('sqref');
  if (formula?.text) {
    const cache = element.children().find(({ localName }) => localName.endsWith('Cache'));
    const written = seenFromSheet(formula.text, site);
    // Too many copies for one formula are a problem, but the chart must still name some cells.
    const placed =
      rewriteDrawn(written, site, isSeries ? 'union' : undefined) ??
      rewriteDrawn(written, site) ??
      written;
    const keepsName = THIS_WORKBOOK + placed === formula.text;
    if (!keepsName) formula.text = placed;
    // What cannot be read shows no points, and never the template's.
    if (cache && readsTemplateData(written, site))
      caches.push({ cache, cells: readCells(placed, site) ?? [] });
  }
  for (const child of element.children())
    caches.push(...followFormulas(child, ownSites.get(child) ?? site, isSeries, ownSites));
  return caches;
}

/**
 * Rewrites a chart's reference to a name of the whole workbook as the chart's own sheet means it. A
 * later copy of a sheet has its own version of such a name, but not of the hidden names through
 * which newer charts refer to their cells.
 */
function seenFromSheet(text: string, { viewer: { draft, sheet } }: DrawnSite): string {
  const name = text.replace(THIS_WORKBOOK, '');
  const plan = draft.plan.directory.definedName(name, undefined);
  if (!plan) return text;
  if (!sheet?.index) return name;
  if (name.startsWith('_xlchart.')) return stringifyFormula(plan.formula);
  const isOwn = pointsAtRepeatedSheet(plan, draft);
  return isOwn ? stringifyReference({ kind: 'name', sheet: sheet.plan.name, name }) : name;
}

/** A workbook with nothing to fill keeps the caches that Excel wrote. */
function readsTemplateData(text: string, { viewer }: DrawnSite): boolean {
  return viewer.draft.plan.directory.isFilled && parseFormula(text).references.length > 0;
}

function refresh(cache: XmlElement, cells: readonly ReadCell[], runsAcross: boolean): void {
  const isLevelled = cache.localName === 'multiLvlStrCache';
  const levels = isLevelled ? levelsOf(cells, runsAcross) : [];
  const count = (cache.child('ptCount') ?? cache).create('ptCount', {
    val: levels[0]?.length ?? cells.length,
  });
  const content = isLevelled
    ? levels.map((level) => cache.create('lvl', {}, points(cache, level)))
    : points(cache, cells);
  cache.nodes = [...cache.children('formatCode'), count].concat(content, cache.children('extLst'));
}

/** Levels of categories lie beside one another, and the innermost, which is the last, comes first. */
function levelsOf(cells: readonly ReadCell[], runsAcross: boolean): ReadCell[][] {
  const lineOf = ({ row, column }: ReadCell): number => (runsAcross ? row : column);
  const lines = [...new Set(cells.map(lineOf))].reverse();
  return lines.map((line) => cells.filter((cell) => lineOf(cell) === line));
}

/** Whether the series of a chart are rows. It tells which way categories of several levels run. */
function hasRowsAsSeries(chart: XmlElement, site: DrawnSite): boolean {
  const written = chart.descendants('val')[0]?.child('numRef', 'f')?.text;
  const [first, second] = (written && readCells(written, site)) || [];
  return first !== undefined && first.row === second?.row;
}

function points(cache: XmlElement, cells: readonly ReadCell[]): XmlElement[] {
  const ofNumbers = cache.localName === 'numCache';
  // In an extension the cache has a prefix of its own, but its children keep the chart's.
  const like = cache.child('ptCount') ?? cache;
  return cells.flatMap((cell, idx) => {
    if (cell.value === null || (ofNumbers && typeof cell.value !== 'number')) return [];
    return like.create('pt', { idx }, [
      like.create('v', {}, [ofNumbers ? String(cell.value) : formattedText(cell)]),
    ]);
  });
}

/**
 * The text has the form `[Book.xlsx]Sheet!PivotTable1`, with no quotes whatever the sheet is
 * called.
 */
function renamePivotSheet(text: string, { viewer }: DrawnSite): string {
  return text.replace(/(?<=^|\])([^\]]+)(?=![^!]*$)/, (name: string) => {
    const sheet = viewer.draft.plan.directory.sheetNamed(name);
    return sheet ? copySeenFrom(viewer, sheet).name : name;
  });
}

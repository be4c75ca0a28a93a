import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { Book } from '../book.ts';
import type { ChartDrawer, ChartOpener } from './drawing.ts';

/** The charts in an object of that part, by `graphicData` element. Excel 2016's new types are not among them. */
export async function chartsIn(
  object: XmlElement,
  book: Book,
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

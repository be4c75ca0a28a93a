import { LAST_COLUMN } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { askedBreaks } from './asked-breaks.ts';

/** The output columns to whose right a page ends, in order, each with the template's own break if it is one. */
export function columnBreaks(sheet: SheetCopy): Map<number, XmlElement | undefined> {
  const asked = askedBreaks(sheet, 'columns').filter(({ row }) => row > 0 && row < LAST_COLUMN);
  return new Map(asked.sort((a, b) => a.row - b.row).map(({ row, element }) => [row, element]));
}

/**
 * A form that is fitted to one page's width would have all its copies squeezed into that width. This
 * is how many pages to fit it to instead; undefined if the template's setting stays.
 */
export function fittedWidth(sheet: SheetCopy): number | undefined {
  const { layout, plan } = sheet;
  const { root } = plan.sheet;
  const breaks = [...columnBreaks(sheet).keys()].slice(0, MOST_PAGE_BREAKS);
  const isFitted = root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  if (!isFitted || breaks.length <= (root.child('colBreaks')?.children().length ?? 0))
    return undefined;
  const allowed = root.child('pageSetup')?.number('fitToWidth') ?? 1;
  const lastColumn = layout.columns.bottom(plan.lastFilledColumn);
  const pages = breaks.filter((column) => column < lastColumn).length + 1;
  return allowed > 0 && allowed < pages ? pages : undefined;
}

import type { Area } from '../../xlsx/address.ts';
import type { XmlElement } from '../../xml/element.ts';
import { BLACK, tinted, WHITE } from './colour-maths.ts';
import type { Border } from './look.ts';
import {
  overlayAt,
  stripeAt,
  type StyleElement,
  type StyleElements,
  type TableParts,
} from './style-elements.ts';
import { builtInDesign, type TableStyle } from './table-styles.ts';
import type { Theme } from './theme.ts';

/** Tints of the style's accent colour, where -1 is black. */
type Design = Partial<Record<'header' | 'total' | 'body' | 'subheading' | 'rule', number>>;

const DESIGNS: Readonly<Record<string, readonly Design[]>> = {
  Light: [
    { rule: 0 },
    { rule: 0, subheading: 0.8 },
    { header: 0.8, total: 0.8, rule: 0.4 },
    { rule: 0.4 },
  ],
  Medium: [
    { header: -0.25, subheading: 0.4, rule: -0.25 },
    { header: 0, subheading: 0.8, rule: -0.25 },
    { header: -1, total: -1, body: 0.8 },
    { body: 0.8, subheading: 0.6 },
  ],
  Dark: [
    { header: -0.5, total: -0.5, body: 0.6, subheading: 0.4 },
    { header: -1, total: -1, body: 0.8, subheading: 0.6 },
    { header: -1, total: -1, body: 0, subheading: -0.25 },
    { header: -0.5, total: -0.5, body: 0, subheading: -0.25 },
  ],
};
const LEVELS = ['first', 'second', 'third'];

/** Imitates one of Excel's built-in styles. */
export function builtInPivotStyle(name: string, theme: Theme): StyleElements | undefined {
  const found = builtInDesign('PivotStyle', name, DESIGNS, theme);
  if (!found) return undefined;
  const { design, accent } = found;
  const tone = (tint: number | undefined, bold = true): StyleElement =>
    tint === undefined
      ? { text: { bold } }
      : { fill: tinted(accent, tint), text: { bold, colour: tint <= 0 ? WHITE : BLACK } };
  const rule: Border | undefined =
    design.rule === undefined ? undefined : { style: 'thin', colour: tinted(accent, design.rule) };
  return new Map<string, StyleElement>([
    ['wholeTable', tone(design.body, false)],
    ['headerRow', { ...tone(design.header), borders: { bottom: rule } }],
    ['totalRow', { ...tone(design.total), borders: { top: rule } }],
    ['firstRowSubheading', tone(design.subheading)],
    ['secondRowSubheading', tone(undefined)],
    ['firstSubtotalRow', tone(design.subheading)],
    ['secondSubtotalRow', tone(undefined)],
  ]);
}

/** `area` is where the PivotTable lies, without its filters. */
export function pivotStyle(pivot: XmlElement, area: Area, elements: StyleElements): TableStyle {
  const [info, location] = [pivot.child('pivotTableStyleInfo'), pivot.child('location')];
  const body = { ...area, top: area.top + (location?.number('firstDataRow') ?? 1) };
  const labels = { ...area, right: area.left + (location?.number('firstDataCol') ?? 1) - 1 };
  const items = pivot.child('rowItems')?.children() ?? [];
  const depth = pivot.child('rowFields')?.children().length ?? 0;
  const shows = (flag: string): boolean => info?.flag(flag) ?? false;
  const typeOf = (item: XmlElement | undefined): string => {
    const [kind, level] = [item?.get('t') ?? 'data', item?.number('r') ?? 0];
    if (kind === 'grand') return 'totalRow';
    if (kind === 'blank') return 'blankRow';
    if (kind !== 'data') return `${LEVELS[level]}SubtotalRow`;
    const isHeading = item && level + item.children('x').length < depth && shows('showRowHeaders');
    return isHeading ? `${LEVELS[level]}RowSubheading` : '';
  };
  return (row, column) => {
    const parts: TableParts = [
      ['wholeTable', area],
      shows('showColStripes') &&
        stripeAt(elements, 'Column', { ...body, left: labels.right + 1 }, column),
      shows('showRowStripes') && stripeAt(elements, 'Row', body, row),
      shows('showRowHeaders') && ['firstColumn', labels],
      shows('showColHeaders') && ['headerRow', { ...area, bottom: body.top - 1 }],
      [typeOf(items[row - body.top]), { ...area, top: row, bottom: row }],
    ];
    return overlayAt(elements, parts, row, column);
  };
}

import type { Package } from '../xlsx/package/package.ts';
import { formatCodeOf } from '../xlsx/styles.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import type { XmlElement } from '../xlsx/xml/element.ts';
import type { Content, Edges } from './edited-sheet.ts';

const STYLES_ORDER = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs'];
const BORDER_ORDER = 'start left end right top bottom diagonal vertical horizontal'.split(' ');
const XF_ORDER = ['alignment', 'protection', 'extLst'];
const FIRST_CUSTOM_FORMAT = 176;

/** The style with another number format, Wrap Text or other edges. One that the workbook lacks is added. */
export function deriveStyle(
  { path }: Workbook,
  parts: Package,
  style: number,
  { numberFormat, wraps, edges }: Content & { readonly edges?: Edges },
): number {
  const [stylesPath] = parts.related(path, 'styles');
  if (!stylesPath || (!numberFormat && !wraps && !edges)) return style;
  const root = parts.edit(stylesPath);
  const formats = root.child('cellXfs');
  const format = formats?.children()[style]?.clone();
  if (!formats || !format) return style;
  if (numberFormat) format.set({ numFmtId: idOf(root, numberFormat), applyNumberFormat: 1 });
  if (wraps && !format.child('alignment')?.flag('wrapText'))
    format.set({ applyAlignment: 1 }).ensure('alignment', XF_ORDER).set({ wrapText: 1 });
  if (edges) {
    const borders = root.ensure('borders', STYLES_ORDER);
    const own = borders.children()[format.number('borderId') ?? 0];
    const border = own?.clone() ?? borders.create('border');
    for (const [side, line] of Object.entries(edges)) {
      border.ensure(side, BORDER_ORDER);
      border.replaceEach(side, () => [line ?? border.create(side)]);
    }
    format.set({ borderId: indexIn(borders, border), applyBorder: 1 });
  }
  return indexIn(formats, format);
}

function idOf(root: XmlElement, formatCode: string): number {
  const list = root.ensure('numFmts', STYLES_ORDER);
  const known = list.children().find((each) => formatCodeOf(each) === formatCode);
  const taken = root.descendants('numFmt').map((each) => each.number('numFmtId') ?? 0);
  const numFmtId = known?.number('numFmtId') ?? Math.max(FIRST_CUSTOM_FORMAT - 1, ...taken) + 1;
  if (!known) indexIn(list, list.create('numFmt', { numFmtId, formatCode }));
  return numFmtId;
}

function indexIn(list: XmlElement, wanted: XmlElement): number {
  const all = list.children().map(String);
  const index = all.indexOf(String(wanted));
  if (index >= 0) return index;
  list.set({ count: all.length + 1 }).nodes.push(wanted);
  return all.length;
}

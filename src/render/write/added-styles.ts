import type { Moment } from '../../data/moment.ts';
import { DAY } from '../../util/time-units.ts';
import { CONTENT_TYPE } from '../../xlsx/package/content-types.ts';
import { type Attributes, XmlElement } from '../../xml/element.ts';
import type { Draft } from '../draft/draft.ts';

const STYLES_ORDER =
  'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst'.split(
    ' ',
  );
const XF_ORDER = ['alignment', 'protection', 'extLst'];
const BUILT_IN = { date: 14, time: 20, datetime: 22, duration: 46 };

/** Cell formats that the template lacks, each made once. */
export class AddedStyles {
  private readonly draft: Draft;
  private readonly made = new Map<string, number>();

  constructor(draft: Draft) {
    this.draft = draft;
  }

  /**
   * Adds a fitting date format to the style. It shrinks to fit, since a narrow column would show
   * `###`.
   */
  forMoment(style: number, { kind, ms }: Moment): number {
    const numFmtId = BUILT_IN[kind === 'time' && ms >= DAY ? 'duration' : kind];
    return this.derive(style, { numFmtId, applyNumberFormat: 1 }, { shrinkToFit: 1 });
  }

  wrapped(): number {
    return this.derive(0, {}, { wrapText: 1, vertical: 'top' });
  }

  withWrap(style: number): number {
    return this.derive(style, {}, { wrapText: 1 });
  }

  private derive(style: number, attributes: Attributes, alignment: Attributes): number {
    const key = `${style} ${attributes.numFmtId} ${alignment.vertical}`;
    const known = this.made.get(key);
    if (known !== undefined) return known;
    const formats = this.root().ensure('cellXfs', STYLES_ORDER);
    if (!formats.child('xf')) formats.append('xf');
    const all = formats.children('xf');
    const format = (all[style] ?? (all[0] as XmlElement))
      .clone()
      .set({ ...attributes, applyAlignment: 1 });
    format.ensure('alignment', XF_ORDER).set(alignment);
    formats.set({ count: all.length + 1 }).nodes.push(format);
    this.made.set(key, all.length);
    return all.length;
  }

  private root(): XmlElement {
    const { parts, plan } = this.draft;
    const { path, namespaces } = plan.workbook;
    const [existing] = parts.related(path, 'styles');
    if (existing) return parts.edit(existing);
    const root = new XmlElement('styleSheet', { xmlns: namespaces.spreadsheet });
    const font = root.append('fonts').append('font');
    font.append('sz', { val: 11 });
    font.append('name', { val: 'Calibri' });
    const fills = root.append('fills');
    for (const patternType of ['none', 'gray125'])
      fills.append('fill').append('patternFill', { patternType });
    root.append('borders').append('border');
    const stylesPath = parts.freePath('xl/styles.xml');
    parts.put(stylesPath, root, CONTENT_TYPE.styles);
    parts.relationships(path).add(`${namespaces.relationships}/styles`, stylesPath);
    return root;
  }
}

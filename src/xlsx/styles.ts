import type { XmlElement } from '../xml/element.ts';

export interface Font {
  readonly name: string;
  /** In points. */
  readonly size: number;
  readonly element?: XmlElement;
}

/** What a cell's `s` stands for. */
export interface CellFormat {
  readonly numberFormatId: number;
  /** This is undefined for a built-in format that the workbook does not spell out. */
  readonly numberFormatCode?: string;
  readonly font: Font;
  readonly fill?: XmlElement;
  readonly border?: XmlElement;
  readonly alignment?: XmlElement;
}

export interface Styles {
  /** This is undefined in the rare workbook that has no styles part. */
  readonly root?: XmlElement;
  /** Column widths are counted in the digits of this font. */
  readonly normalFont: Font;
  format(style: number): CellFormat;
}

const DEFAULT_FONT: Font = { name: 'Calibri', size: 11 };
const TEXT_FORMAT_ID = 49;

export function readStyles(root: XmlElement | undefined): Styles {
  const list = (name: string): XmlElement[] => root?.child(name)?.children() ?? [];
  const codes = new Map(
    list('numFmts').map((each) => [each.number('numFmtId'), formatCodeOf(each)]),
  );
  const fonts = list('fonts').map(readFont);
  const [fills, borders] = [list('fills'), list('borders')];
  const formats = list('cellXfs').map((xf): CellFormat => {
    const numberFormatId = xf.number('numFmtId') ?? 0;
    return {
      numberFormatId,
      numberFormatCode: codes.get(numberFormatId),
      font: fonts[xf.number('fontId') ?? 0] ?? DEFAULT_FONT,
      fill: fills[xf.number('fillId') ?? 0],
      border: borders[xf.number('borderId') ?? 0],
      alignment: xf.child('alignment'),
    };
  });
  const normal = list('cellStyles').find((each) => each.number('builtinId') === 0);
  const normalXf = list('cellStyleXfs')[normal?.number('xfId') ?? 0];
  const normalFont = fonts[normalXf?.number('fontId') ?? 0] ?? DEFAULT_FONT;
  const plain: CellFormat = formats[0] ?? { numberFormatId: 0, font: normalFont };
  return { root, normalFont, format: (style) => formats[style] ?? plain };
}

/** Excel keeps a code that older versions cannot read, such as one with 元年, in a second attribute. */
export function formatCodeOf(numFmt: XmlElement): string | undefined {
  const newer = Object.keys(numFmt.attributes).find((name) => name.endsWith(':formatCode16'));
  return numFmt.get(newer ?? 'formatCode');
}

function readFont(element: XmlElement): Font {
  return {
    name: element.child('name')?.get('val') ?? DEFAULT_FONT.name,
    size: element.child('sz')?.number('val') ?? DEFAULT_FONT.size,
    element,
  };
}

export function isGeneral({ numberFormatId, numberFormatCode }: CellFormat): boolean {
  return numberFormatCode === undefined
    ? numberFormatId === 0
    : /^(General|G\/標準)$/i.test(numberFormatCode);
}

/** Tells whether the format is `@`, or is for text alone, such as `@" 御中"`. */
export function isTextFormat({ numberFormatId, numberFormatCode }: CellFormat): boolean {
  return numberFormatCode === undefined
    ? numberFormatId === TEXT_FORMAT_ID
    : /^[^;]*@[^;]*$/.test(numberFormatCode.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ''));
}

export function wrapsText({ alignment }: CellFormat): boolean {
  const spreads = (axis: string): boolean =>
    /^(justify|distributed)$/.test(alignment?.get(axis) ?? '');
  return alignment?.flag('wrapText') || spreads('horizontal') || spreads('vertical');
}

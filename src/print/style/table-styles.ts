import type { CalcTable } from '../../calc/workbook.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Colour } from '../page.ts';
import { BLACK, tinted, WHITE } from './colour-maths.ts';
import type { Border, Overlay } from './look.ts';
import { overlayAt, stripeAt, type StyleElements, type TableParts } from './style-elements.ts';
import type { Theme } from './theme.ts';

/** Tints are of the style's accent colour. */
interface Design {
  readonly filledHeader?: true;
  readonly whiteText?: true;
  readonly body?: number;
  readonly stripe?: number;
  /** The tint of the rules between rows, and of those between columns. */
  readonly across?: number;
  readonly down?: number;
}

/** Excel's built-in styles come in families of seven: black, then the six accents. */
const DESIGNS: Readonly<Record<string, readonly Design[]>> = {
  Light: [{ stripe: 0.8 }, { filledHeader: true, across: 0 }, { stripe: 0.8, across: 0, down: 0 }],
  Medium: [
    { filledHeader: true, stripe: 0.8, across: 0.4 },
    { filledHeader: true, body: 0.8, stripe: 0.6, across: 1, down: 1 },
    { filledHeader: true, stripe: 0.85 },
    { body: 0.8, stripe: 0.6, across: 0.4, down: 0.4 },
  ],
  Dark: [
    { filledHeader: true, whiteText: true, body: 0, stripe: -0.25 },
    { filledHeader: true, body: 0.8, stripe: 0.6 },
  ],
};
const FAMILY_SIZE = 7;

export type TableStyle = (row: number, column: number) => Overlay;

/** Returns the family and the colour that a name such as `TableStyleMedium2` stands for. */
export function builtInDesign<Family>(
  prefix: string,
  name: string,
  designs: Readonly<Record<string, readonly Family[]>>,
  theme: Theme,
): { design: Family; accent: Colour } | undefined {
  const [, weight = '', number] =
    new RegExp(`^${prefix}(Light|Medium|Dark)(\\d+)$`).exec(name) ?? [];
  const index = Number(number) - 1;
  const design = designs[weight]?.[Math.floor(index / FAMILY_SIZE)];
  const accent = theme.schemeColour(`accent${index % FAMILY_SIZE}`) ?? BLACK;
  return design && { design, accent };
}

export function customTableStyle(
  { area, headerRows, totalsRows }: CalcTable,
  info: XmlElement,
  elements: StyleElements,
): TableStyle {
  const body = { ...area, top: area.top + headerRows, bottom: area.bottom - totalsRows };
  const [header, total] = [
    { ...area, bottom: body.top - 1 },
    { ...area, top: body.bottom + 1 },
  ];
  const [first, last] = [{ right: area.left }, { left: area.right }];
  const [hasFirst, hasLast] = [info.flag('showFirstColumn'), info.flag('showLastColumn')];
  return (row, column) => {
    const parts: TableParts = [
      ['wholeTable', area],
      info.flag('showColumnStripes') && stripeAt(elements, 'Column', body, column),
      info.flag('showRowStripes') && stripeAt(elements, 'Row', body, row),
      hasLast && ['lastColumn', { ...area, ...last }],
      hasFirst && ['firstColumn', { ...area, ...first }],
      ['headerRow', header],
      ['totalRow', total],
      hasFirst && ['firstHeaderCell', { ...header, ...first }],
      hasLast && ['lastHeaderCell', { ...header, ...last }],
      hasFirst && ['firstTotalCell', { ...total, ...first }],
      hasLast && ['lastTotalCell', { ...total, ...last }],
    ];
    return overlayAt(elements, parts, row, column);
  };
}

/** Imitates a built-in style. Returns undefined for any other. */
export function tableStyle(
  table: CalcTable,
  info: XmlElement,
  theme: Theme,
): TableStyle | undefined {
  const found = builtInDesign('TableStyle', info.get('name') ?? '', DESIGNS, theme);
  if (!found) return undefined;
  const { design, accent } = found;
  const tone = (tint?: number): string | undefined =>
    tint === undefined ? undefined : tinted(accent, tint);
  const rule = (tint?: number, style = 'thin'): Border | undefined =>
    tint === undefined ? undefined : { style, colour: tinted(accent, tint) };
  const { top, left, bottom, right } = table.area;

  return (row, column) => {
    const isHeader = row < top + table.headerRows;
    const isTotal = row > bottom - table.totalsRows;
    const striped =
      (info.flag('showRowStripes') && (row - top - table.headerRows) % 2 === 0) ||
      (info.flag('showColumnStripes') && (column - left) % 2 === 0);
    const stressed =
      (info.flag('showFirstColumn') && column === left) ||
      (info.flag('showLastColumn') && column === right);
    const onAccent = isHeader && design.filledHeader;
    const stripe = striped && !isHeader && !isTotal ? design.stripe : undefined;
    const side = (isOuter: boolean): Border | undefined =>
      rule(design.down ?? (isOuter ? design.across : undefined));
    return {
      text: {
        bold: isHeader || isTotal || stressed,
        colour: onAccent || design.whiteText ? WHITE : BLACK,
      },
      fill: onAccent ? accent : tone(stripe ?? design.body),
      borders: {
        top: isTotal ? rule(0, 'double') : rule(design.across ?? (row === top ? 0 : undefined)),
        bottom: rule(design.across ?? (isHeader || row === bottom ? 0 : undefined)),
        left: side(column === left),
        right: side(column === right),
      },
    };
  };
}

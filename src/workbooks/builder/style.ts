import type ExcelJS from 'exceljs';

/** Describes the look of a cell. Colours are written as `RRGGBB`. */
export interface Style {
  readonly size?: number;
  readonly bold?: boolean;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly vertical?: 'top' | 'middle' | 'bottom';
  readonly indent?: number;
  /** Long text either gets more lines or smaller letters. */
  readonly fit?: 'wrap' | 'shrink';
  readonly format?: string;
  /**
   * This format is for numbers that are not whole, since no one format shows both 1,200 and 1.5 as
   * they are.
   */
  readonly fractionFormat?: string;
  readonly border?: 'box' | 'under' | 'rule';
}

/** This is the Normal font of a new workbook in Japanese Excel. Column widths count its digits. */
export const NORMAL_FONT = { name: '游ゴシック', size: 11, family: 3, charset: 128 } as const;

export const INK = '1F3A5F';
export const TINT = 'E9EEF5';
export const GREY = '66707A';
const LINE = 'A9B4C2';

export const TITLE: Style = { size: 18, bold: true, colour: INK, border: 'rule', fit: 'shrink' };
export const SECTION: Style = { size: 11, bold: true, colour: INK, vertical: 'bottom' };
export const SMALL_PRINT: Style = { size: 9, colour: GREY };
export const BOX: Style = { border: 'box', fit: 'wrap' };
export const CENTRED: Style = { ...BOX, align: 'center' };
export const LABEL: Style = { ...BOX, fill: TINT, colour: INK, bold: true };
export const HEADING: Style = { ...CENTRED, fill: INK, colour: 'FFFFFF', bold: true };
export const MARKER: Style = { size: 9, colour: 'B45309' };

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour}` });
const thin: ExcelJS.Border = { style: 'thin', color: argb(LINE) };
const BORDERS: Record<NonNullable<Style['border']>, Partial<ExcelJS.Borders>> = {
  box: { top: thin, right: thin, bottom: thin, left: thin },
  under: { bottom: thin },
  rule: { bottom: { style: 'medium', color: argb(INK) } },
};

export function toExcelStyle(style: Style): Partial<ExcelJS.Style> {
  return {
    font: {
      ...NORMAL_FONT,
      size: style.size ?? 10,
      bold: style.bold,
      color: argb(style.colour ?? '000000'),
    },
    alignment: {
      horizontal: style.align ?? (style.indent ? 'left' : undefined),
      vertical: style.vertical ?? 'middle',
      indent: style.indent,
      wrapText: style.fit === 'wrap',
      shrinkToFit: style.fit === 'shrink',
    },
    numFmt: style.format,
    border: style.border && BORDERS[style.border],
    fill: style.fill ? { type: 'pattern', pattern: 'solid', fgColor: argb(style.fill) } : undefined,
  };
}

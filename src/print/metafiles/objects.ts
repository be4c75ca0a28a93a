import type { Colour } from '../page.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import type { RecordFields } from './record.ts';

/** Holds the selected pen, brush and font. A null pen or brush draws nothing. */
export interface SelectedObjects {
  pen: Pen | null;
  brush: Colour | null;
  font: LogicalFont;
}

export interface Pen {
  readonly colour: Colour;
  /** 0 is the thinnest line that the device draws. */
  readonly width: number;
  /** These are in widths of the line. */
  readonly dashes?: readonly number[];
  readonly isRound: boolean;
}

export interface LogicalFont {
  readonly name: string;
  /** A negative height is that of the em, and a positive one that of the whole line. */
  readonly height: number;
  /** These go anticlockwise. */
  readonly degrees: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** Text that is not in Unicode has this encoding. */
  readonly encoding: string;
}

const DASHES = [undefined, [4, 2], [1, 1], [4, 2, 1, 2], [4, 2, 1, 2, 1, 2]];
const NO_PEN = 5;
const END_CAP = 0xf00;
const [NO_BRUSH, HATCHED] = [1, 2];
const ENCODINGS: Readonly<Record<number, string>> = {
  128: 'shift_jis',
  129: 'euc-kr',
  134: 'gbk',
  136: 'big5',
};

export const FIRST_TOOLS: SelectedObjects = {
  pen: { colour: BLACK, width: 0, isRound: true },
  brush: WHITE,
  font: { name: 'Arial', height: -12, degrees: 0, encoding: 'windows-1252' },
};

/** Windows has these objects ready, by their number. The higher numbers are its own fonts. */
export const STOCK_TOOLS: readonly Partial<SelectedObjects>[] = [
  ...[WHITE, 'C0C0C0', '808080', '404040', BLACK, null].map((brush) => ({ brush })),
  ...[WHITE, BLACK].map((colour) => penOf(0, 0, colour)),
  { pen: null },
];

export function penOf(style: number, width: number, colour: Colour): Partial<SelectedObjects> {
  const pen = { colour, width, dashes: DASHES[style & 15], isRound: !(style & END_CAP) };
  return { pen: (style & 15) === NO_PEN ? null : pen };
}

/** Hatching gives an even tone, as a cell's pattern does. */
export function brushOf(style: number, colour: Colour): Partial<SelectedObjects> {
  return {
    brush: style === NO_BRUSH ? null : style === HATCHED ? mix(WHITE, colour, 0.25) : colour,
  };
}

/** Reads a LOGFONT. An EMF's has long numbers and a name in Unicode. */
export function readLogicalFont(fields: RecordFields, isWide: boolean): Partial<SelectedObjects> {
  const [height = 0, , tenths = 0, , weight = 0] = fields.list(
    5,
    isWide ? fields.long : fields.short,
  );
  const [italic, underline, strike, charset = 0] = fields.take(8);
  const written = fields.bytes.subarray(fields.at, fields.at + (isWide ? 64 : 32));
  // If a font takes the system's character set, only its name shows that the system was Japanese.
  const isJapanese = !isWide && charset === 1 && (written[0] ?? 0) > 0x7f;
  const encoding = ENCODINGS[isJapanese ? 128 : charset] ?? 'windows-1252';
  const [name = ''] = new TextDecoder(isWide ? 'utf-16le' : encoding).decode(written).split('\0');
  const marks = { bold: weight >= 600, italic: !!italic, underline: !!underline, strike: !!strike };
  return { font: { name, height: height || -12, degrees: tenths / 10, encoding, ...marks } };
}

import { viewOf } from '../../util/bytes.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import type { XmlElement } from '../../xml/element.ts';
import { POINTS_PER_INCH } from '../fonts/devices.ts';

const MM = POINTS_PER_INCH / 25.4;

const millimetres = (width: number, height: number): PaperSize => [width * MM, height * MM];
const inches = (width: number, height: number): PaperSize => [
  width * POINTS_PER_INCH,
  height * POINTS_PER_INCH,
];

export type PaperSize = readonly [width: number, height: number];

export const A4 = millimetres(210, 297);
export const LETTER = inches(8.5, 11);

/** The key is Windows' number for the paper. B sizes are Japan's, which are larger than ISO's. */
const PAPERS: Readonly<Record<number, PaperSize>> = {
  1: LETTER,
  2: LETTER,
  3: inches(11, 17),
  4: inches(17, 11),
  5: inches(8.5, 14),
  6: inches(5.5, 8.5),
  7: inches(7.25, 10.5),
  8: millimetres(297, 420),
  9: A4,
  10: A4,
  11: millimetres(148, 210),
  12: millimetres(257, 364),
  13: millimetres(182, 257),
  14: inches(8.5, 13),
  17: inches(11, 17),
  20: inches(4.125, 9.5),
  27: millimetres(110, 220),
  28: millimetres(162, 229),
  30: millimetres(229, 324),
  31: millimetres(114, 162),
  34: millimetres(176, 250),
  42: millimetres(250, 353),
  // はがき, A2, 往復はがき, A6, and the envelopes 角2, 角3, 長3, 長4
  43: millimetres(100, 148),
  66: millimetres(420, 594),
  69: millimetres(200, 148),
  70: millimetres(105, 148),
  71: millimetres(240, 332),
  72: millimetres(216, 277),
  73: millimetres(120, 235),
  74: millimetres(90, 205),
  82: millimetres(148, 200),
  88: millimetres(128, 182),
  // 洋4
  91: millimetres(105, 235),
};

const UNITS: Readonly<Record<string, number>> = {
  mm: MM,
  cm: 10 * MM,
  in: POINTS_PER_INCH,
  pt: 1,
  px: 0.75,
};

/** Reads a length such as `210mm` or `8.5in`, and returns it in points. */
export function readLength(text: string | undefined): number | undefined {
  const [, number, unit = ''] = /^\s*([\d.]+)\s*([a-z]+)/.exec(text ?? '') ?? [];
  return Number(number) * (UNITS[unit] ?? NaN) || undefined;
}

/** Some drivers number papers in their own way, but still give them these names. */
const NAMED: readonly (readonly [RegExp, PaperSize | undefined])[] = [
  [/\bISO\b.*B4|B4.*\bISO\b/i, PAPERS[42]],
  [/\bISO\b.*B5|B5.*\bISO\b/i, PAPERS[34]],
  [/\bA2\b/i, PAPERS[66]],
  [/\bA3\b/i, PAPERS[8]],
  [/\bA5\b/i, PAPERS[11]],
  [/\bA6\b/i, PAPERS[70]],
  [/\bB4\b/i, PAPERS[12]],
  [/\bB5\b/i, PAPERS[13]],
  [/\bB6\b/i, PAPERS[88]],
];
/** These are millimetres. A size outside this range is taken as not given. */
const [SHORTEST_SIDE, LONGEST_SIDE] = [10, 3276];

/** The smallest comes first. */
export const LIKELY_PAPERS = { A4, B4: PAPERS[12] as PaperSize, A3: PAPERS[8] as PaperSize };

/**
 * Excel leaves the paper out when it is Letter, and other programs when they do not care. So a
 * sheet that names none gets its printer's, or else `unnamed`. Returns undefined if the size is
 * unknown.
 */
export function paperOf(
  setup: XmlElement | undefined,
  printer: PrinterPaper | undefined,
  unnamed: PaperSize,
): PaperSize | undefined {
  const [width, height] = [
    readLength(setup?.get('paperWidth')),
    readLength(setup?.get('paperHeight')),
  ];
  if (width && height) return [width, height];
  const code = setup?.number('paperSize');
  if (!code) return (printer && (PAPERS[printer.code] ?? printersOwn(printer))) ?? unnamed;
  return PAPERS[code] ?? (printer?.code === code ? printersOwn(printer) : undefined);
}

function printersOwn({ width, height, isSizeSet, name }: PrinterPaper): PaperSize | undefined {
  const size = millimetres(width, height);
  const isReal = [width, height].every((side) => SHORTEST_SIDE <= side && side <= LONGEST_SIDE);
  // A4 and Letter have numbers of their own. Under another number, their size is only left over
  // from the default.
  const isLeftOver = [A4, LETTER].some((usual) =>
    usual.every((side, at) => Math.abs(side - (size[at] as number)) < MM),
  );
  if (isReal && (isSizeSet || !isLeftOver)) return size;
  return NAMED.find(([pattern]) => pattern.test(name))?.[1];
}

/** These are the offsets of the fields in Windows' DEVMODEW structure. */
const AT = { size: 68, fields: 72, paper: 78, length: 80, width: 82, form: 102, formEnd: 166 };
const SETS_LENGTH_AND_WIDTH = 0x4 | 0x8;
/** The structure is 212 bytes in its oldest Unicode form, and 220 today. */
const SIZES = [212, 220];

/** Holds what the printer's driver noted about the paper when the sheet was last set up. */
interface PrinterPaper {
  readonly code: number;
  /** The size is in millimetres. */
  readonly width: number;
  readonly height: number;
  /**
   * It is set if the driver marks the size as valid. Many fill it in without the mark, and some
   * leave an old size.
   */
  readonly isSizeSet: boolean;
  readonly name: string;
}

/** Returns undefined if the sheet has no printer's settings, or they are not Windows'. */
export function printerPaperOf(workbook: Workbook, { tab, root }: Sheet): PrinterPaper | undefined {
  const parts = workbook.package;
  const link = parts.relationships(tab.path).get(relationshipId(root.child('pageSetup')));
  return link && parts.has(link.target) ? readPrinterPaper(parts.bytes(link.target)) : undefined;
}

function readPrinterPaper(bytes: Uint8Array): PrinterPaper | undefined {
  if (bytes.length < AT.formEnd) return undefined;
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  if (!SIZES.includes(short(AT.size))) return undefined;
  let name = '';
  for (let at = AT.form; at < AT.formEnd && short(at) !== 0; at += 2)
    name += String.fromCharCode(short(at));
  return {
    code: short(AT.paper),
    width: short(AT.width) / 10,
    height: short(AT.length) / 10,
    isSizeSet: (short(AT.fields) & SETS_LENGTH_AND_WIDTH) === SETS_LENGTH_AND_WIDTH,
    name,
  };
}

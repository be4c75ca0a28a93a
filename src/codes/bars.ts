import {
  code128,
  code39,
  drawingCanvas,
  type DrawingContext,
  ean13,
  rationalizedCodabar,
} from '@bwip-js/browser';
import {
  badCharacter,
  type BarCodeName,
  nothingToEncode,
  tooLongForBars,
  wrongCheckDigit,
  wrongDigitCount,
} from '../messages/codes.ts';
import { FillError } from '../problems/errors.ts';
import { toHalfWidthAscii } from '../util/character-width.ts';
import type { Bitmap } from './bitmap.ts';

/**
 * The narrowest bar is this many pixels wide, so that it stays sharp when a cell enlarges the
 * picture.
 */
const BAR_PIXELS = 4;
/** EAN-13 asks for the widest quiet zone: 11 modules. */
const QUIET_ZONE = 11;
const HEIGHT_MM = 15;
const CAPTION_BENEATH = { textxalign: 'center', textyoffset: -2 } as const;

const SYMBOLOGIES = {
  code128: { encode: code128, contentOf: code128Content, caption: CAPTION_BENEATH },
  code39: { encode: code39, contentOf: code39Content, caption: CAPTION_BENEATH },
  nw7: { encode: rationalizedCodabar, contentOf: nw7Content, caption: CAPTION_BENEATH },
  // Its digits stand between the guard bars.
  ean13: { encode: ean13, contentOf: ean13Content, caption: {} },
};

export type BarSymbology = keyof typeof SYMBOLOGIES;

export function drawBarCode(symbology: BarSymbology, text: string): Bitmap {
  const { encode, contentOf, caption } = SYMBOLOGIES[symbology];
  const options = {
    bcid: symbology,
    text: contentOf(text),
    scale: BAR_PIXELS,
    height: HEIGHT_MM,
    paddingwidth: QUIET_ZONE,
    paddingheight: 2,
    includetext: true,
    ...caption,
  };
  return drawInMemory((drawing) => encode(options, drawing));
}

/** More would be too wide for a scanner. */
const MOST_BAR_CHARACTERS = 80;

function code128Content(text: string): string {
  return checked('Code 128', halfWidth(text), /[^ -~]/u);
}

/** Bar code fonts need a `*` at each end, so values often have them already. */
function code39Content(text: string): string {
  return checked('Code 39', halfWidth(text).replace(/^\*(.*)\*$/, '$1'), /[^\dA-Z \-.$/+%]/u);
}

/** A value without its own start and stop letters gets A for both. */
function nw7Content(text: string): string {
  const value = halfWidth(text);
  const [, start = 'A', body = value, stop = 'A'] = /^([A-D])(.*)([A-D])$/i.exec(value) ?? [];
  return (start + checked('NW-7', body, /[^\d\-$:/.+]/u) + stop).toUpperCase();
}

function ean13Content(text: string): string {
  const typed = halfWidth(text).replace(/[ -]/g, '');
  const digits = checked('EAN-13', typed, /\D/u);
  if (digits.length !== 12 && digits.length !== 13) {
    throw new FillError(wrongDigitCount(digits.length));
  }
  const body = digits.slice(0, 12);
  const sum = Array.from(body, Number).reduce(
    (total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3),
    0,
  );
  const check = (10 - (sum % 10)) % 10;
  if (!(body + check).startsWith(digits)) throw new FillError(wrongCheckDigit(digits, check));
  return body + check;
}

function halfWidth(text: string): string {
  return toHalfWidthAscii(text).replaceAll('　', ' ').replace(/[−‐]/g, '-').trim();
}

function checked(name: BarCodeName, text: string, forbidden: RegExp): string {
  if (text === '') throw new FillError(nothingToEncode(name));
  const [character] = forbidden.exec(text) ?? [];
  if (character !== undefined) throw new FillError(badCharacter(name, character));
  if (text.length > MOST_BAR_CHARACTERS) {
    throw new FillError(tooLongForBars(name, text.length, MOST_BAR_CHARACTERS));
  }
  return text;
}

/** Lets bwip-js draw into memory. Its rasteriser needs only the pixels of a canvas. */
function drawInMemory(draw: (drawing: DrawingContext<unknown>) => void): Bitmap {
  let pixels = new Uint8ClampedArray(0);
  const ignore = (): void => undefined;
  const context = {
    setTransform: ignore,
    clearRect: ignore,
    putImageData: ignore,
    getImageData(_x: number, _y: number, width: number, height: number) {
      pixels = new Uint8ClampedArray(width * height * 4);
      return { data: pixels };
    },
  };
  const surface = { width: 0, height: 0, getContext: () => context };
  draw(drawingCanvas(surface as unknown as Parameters<typeof drawingCanvas>[0]));
  const { width, height } = surface;
  // It draws black on clear, so opacity alone says where the ink is.
  return { width, height, isBlack: (x, y) => (pixels[(y * width + x) * 4 + 3] ?? 0) >= 128 };
}

import type { Language } from '../../problems/cause.ts';
import { remember } from '../../util/once.ts';
import type { Typeface } from '../fonts/typeface.ts';
import type { Image, Samples } from '../pictures/image.ts';
import { embeddedFont, japaneseFont, latinFont, type PdfFont } from './fonts.ts';
import { type PdfFile, pdfNumber, type Ref } from './pdf-file.ts';

const COLOUR_SPACES: Readonly<Record<number, string>> = { 1: 'Gray', 3: 'RGB', 4: 'CMYK' };
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

/** The fonts, pictures and transparencies that pages name. Each is stored once. */
export class Resources {
  private readonly fonts = new Map<Typeface, { name: string; font: PdfFont }>();
  private readonly images = new Map<Image, string>();
  private readonly firstOf = new WeakMap<Image, Image>();
  private readonly blendings = new Map<string, string>();

  /** This is the language of the text so far. A screen reader picks its voice by it. */
  language: Language = 'en';

  /** Returns the font's name, and the text's codes in it. */
  text(typeface: Typeface, text: string): { name: string; codes: string } {
    if (this.language === 'en' && JAPANESE.test(text)) this.language = 'ja';
    const { name, font } = this.font(typeface);
    return { name, codes: font.encode(text) };
  }

  private font(typeface: Typeface): { name: string; font: PdfFont } {
    return remember(this.fonts, typeface, () => ({
      name: `/F${this.fonts.size}`,
      font: createFont(typeface),
    }));
  }

  image(image: Image): string {
    // The documents of a set may each have their own copy of the company's seal.
    const first =
      this.firstOf.get(image) ??
      [...this.images.keys()].find(({ file }) => isSame(file, image.file)) ??
      image;
    this.firstOf.set(image, first);
    return nameIn(this.images, first, '/I');
  }

  blending(fill: number, stroke: number, multiplied: boolean): string {
    const entries = `/ca ${pdfNumber(fill)}/CA ${pdfNumber(stroke)}`;
    return nameIn(this.blendings, multiplied ? `${entries}/BM/Multiply` : entries, '/G');
  }

  write(file: PdfFile, ref: Ref): void {
    let fonts = '';
    for (const { name, font } of this.fonts.values()) fonts += `${name} ${font.write(file)}`;
    const images = [...this.images].map(([image, name]) => `${name} ${writeImage(file, image)}`);
    const blendings = [...this.blendings].map(([entries, name]) => `${name}<<${entries}>>`);
    file.add(
      `<</Font<<${fonts}>>/XObject<<${images.join('')}>>/ExtGState<<${blendings.join('')}>>>>`,
      ref,
    );
  }
}

function createFont(typeface: Typeface): PdfFont {
  if (typeface.kind === 'embedded') return embeddedFont(typeface);
  return typeface.kind === 'latin' ? latinFont(typeface) : japaneseFont(typeface);
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length > 0 && a.length === b.length && a.every((byte, index) => byte === b[index]);
}

function nameIn<Key>(names: Map<Key, string>, key: Key, prefix: string): string {
  return remember(names, key, () => prefix + names.size);
}

function writeImage(file: PdfFile, { width, height, samples, alpha }: Image): Ref {
  const write = ({ encoding, channels, bits, inverted, data }: Samples, mask?: Ref): Ref => {
    const rows = `/DecodeParms<</Predictor 15/Colors ${channels}/BitsPerComponent ${bits}/Columns ${width}>>`;
    return file.addEncodedStream(
      `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}/BitsPerComponent ${bits}` +
        `/ColorSpace/Device${COLOUR_SPACES[channels] ?? 'Gray'}` +
        `/Filter/${encoding === 'jpeg' ? 'DCTDecode' : 'FlateDecode'}` +
        (encoding === 'png-rows' ? rows : '') +
        (inverted ? '/Decode[1 0 1 0 1 0 1 0]' : '') +
        (mask ? `/SMask ${mask}` : ''),
      data,
    );
  };
  return write(
    samples,
    alpha && write({ encoding: 'deflated', channels: 1, bits: 8, data: alpha }),
  );
}

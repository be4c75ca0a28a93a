import { windowsCode } from '../../measure/fonts/character-widths.ts';
import { splitCharacters } from '../../measure/text/characters.ts';
import { CID_WIDTHS } from '../fonts/standard-fonts.ts';
import {
  type EmbeddedTypeface,
  type JapaneseTypeface,
  type LatinTypeface,
  readingFont,
} from '../fonts/typeface.ts';
import { hex, type PdfFile, pdfNumber, type Ref, utf16Hex } from './pdf-file.ts';

export interface PdfFont {
  /** Returns the text's codes, in hexadecimal. */
  encode(text: string): string;
  /** It is called last, when all of the text is known. */
  write(file: PdfFile): Ref;
}

export function latinFont({ name }: LatinTypeface): PdfFont {
  return {
    encode(text) {
      let codes = '';
      for (const character of text) codes += hex(windowsCode(character), 2);
      return codes;
    },
    write: (file) =>
      file.add(`<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`),
  };
}

/**
 * A reader puts a gothic or mincho font of its own in the place of these. Under Adobe's Heisei
 * names, Chrome and Edge on Windows would pick a proportional font, and space its kana unevenly.
 */
export function japaneseFont({ serif, beyondBasicPlane }: JapaneseTypeface): PdfFont {
  const name = serif ? 'MS-Mincho' : 'MS-Gothic';
  const used = new Set<string>();
  return {
    encode(text) {
      for (const character of text) used.add(character);
      return utf16Hex(text);
    },
    write(file) {
      const descriptor = file.add(
        `<</Type/FontDescriptor/FontName/${name}/Flags ${serif ? 6 : 4}` +
          `/FontFamily(${serif ? 'serif' : 'sans-serif'})` +
          '/FontBBox[-125 -260 1010 925]/ItalicAngle 0/Ascent 880/Descent -120/CapHeight 730/StemV 80>>',
      );
      const glyphs = file.add(
        `<</Type/Font/Subtype/CIDFontType2/BaseFont/${name}/FontDescriptor ${descriptor}` +
          '/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 6>>' +
          `/DW 1000/W[${CID_WIDTHS.flat().join(' ')}]>>`,
      );
      // Several characters share a CID, so without this ～ would be copied as 〜.
      const codes = new Map([...used].map((character) => [utf16Hex(character), character]));
      const toUnicode = beyondBasicPlane
        ? ''
        : `/ToUnicode ${file.addStream('', toUnicodeMap(codes))}`;
      return file.add(
        `<</Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/UniJIS-UTF16-H` +
          `/DescendantFonts[${glyphs}]${toUnicode}>>`,
      );
    },
  };
}

const MOST_IN_A_BLOCK = 100;

/** Returns the map from two-byte codes back to characters, which search and copying use. */
function toUnicodeMap(characters: ReadonlyMap<string, string>): string {
  const pairs = [...characters].map(([code, text]) => `<${code}> <${utf16Hex(text)}>`);
  const blocks: string[] = [];
  for (let at = 0; at < pairs.length; at += MOST_IN_A_BLOCK) {
    const block = pairs.slice(at, at + MOST_IN_A_BLOCK);
    blocks.push(`${block.length} beginbfchar\n${block.join('\n')}\nendbfchar`);
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Only the glyphs that are used go into the file. A glyph's code is its place among them. */
export function embeddedFont(typeface: EmbeddedTypeface): PdfFont {
  const { font } = typeface;
  // fontkit looks this up in its tables at each use.
  const { unitsPerEm } = font;
  const subset = typeface.createSubset();
  const thousandths = (units: number): number => pdfNumber((units * 1000) / unitsPerEm);
  const codes = new Map<string, string>();
  const characters = new Map<string, string>();
  const widths = [0];

  function codeOf(character: string): string {
    const glyph = typeface.glyphOf(character);
    const place = subset.includeGlyph(glyph?.id ?? 0);
    const code = hex(place, 4);
    widths[place] = thousandths(glyph?.advanceWidth ?? 0);
    if (!characters.has(code)) characters.set(code, character);
    codes.set(character, code);
    return code;
  }

  return {
    encode(text) {
      let encoded = '';
      for (const character of splitCharacters(text))
        encoded += codes.get(character) ?? codeOf(character);
      return encoded;
    },
    write(file) {
      const name = `${subsetTag([...codes.keys()])}+${typeface.name.replace(/[^\w-]/g, '')}`;
      const program = readingFont(() => subset.encode());
      const isCff = typeface.outlines === 'cff';
      const programEntry = isCff
        ? `/FontFile3 ${file.addStream('/Subtype/CIDFontType0C', program)}`
        : `/FontFile2 ${file.addStream(`/Length1 ${program.length}`, program)}`;
      const { minX, minY, maxX, maxY } = font.bbox;
      const descriptor = file.add(
        `<</Type/FontDescriptor/FontName/${name}/Flags 4${programEntry}` +
          `/FontBBox[${[minX, minY, maxX, maxY].map(thousandths).join(' ')}]` +
          '/ItalicAngle 0/Ascent 880/Descent -120/CapHeight 730/StemV 80>>',
      );
      const glyphs = file.add(
        `<</Type/Font/Subtype${isCff ? '/CIDFontType0' : '/CIDFontType2/CIDToGIDMap/Identity'}` +
          `/BaseFont/${name}/FontDescriptor ${descriptor}/W[0[${widths.join(' ')}]]` +
          '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>',
      );
      const toUnicode = file.addStream('', toUnicodeMap(characters));
      return file.add(
        `<</Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H` +
          `/DescendantFonts[${glyphs}]/ToUnicode ${toUnicode}>>`,
      );
    },
  };
}

/**
 * Returns six capitals that differ between subsets. Otherwise a program that merges PDFs would mix
 * them up.
 */
function subsetTag(characters: readonly string[]): string {
  let hash = 0;
  for (const character of characters.join('')) {
    hash = (hash * 31 + (character.codePointAt(0) ?? 0)) % 26 ** 6;
  }
  return [...hash.toString(26).padStart(6, '0')]
    .map((digit) => String.fromCharCode(65 + parseInt(digit, 26)))
    .join('');
}

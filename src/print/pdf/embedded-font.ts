import { splitCharacters } from '../../measure/text/characters.ts';
import { type EmbeddedTypeface, readingFont } from '../fonts/typeface.ts';
import { type PdfFont, toUnicodeMap } from './fonts.ts';
import { hex, pdfNumber } from './pdf-file.ts';

/** Only the glyphs that are used go into the file. A glyph's code is its place among them. */
export function embeddedFont(typeface: EmbeddedTypeface): PdfFont {
  const { font } = typeface;
  const subset = typeface.createSubset();
  const thousandths = (units: number): number => pdfNumber((units * 1000) / font.unitsPerEm);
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

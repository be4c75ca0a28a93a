import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit/core';
import { openFont } from '../../src/print/fonts/open-font.ts';
import { SHIPPED_FACES } from '../../src/print/fonts/shipped-faces.ts';

const fileOf = (face: keyof typeof SHIPPED_FACES) =>
  readFileSync(require.resolve(SHIPPED_FACES[face]));

async function subsetOf(file: Uint8Array, text: string) {
  const typeface = await openFont(file);
  const glyphs = [...text].map((character) => typeface.glyphOf(character)!);
  const subset = typeface.createSubset();
  const places = glyphs.map(({ id }) => subset.includeGlyph(id));
  return { glyphs, places, program: Buffer.from(subset.encode()) };
}

// The accented letters and ½ are composite glyphs, and a space has no outline.
test.each([
  ['sans', 'Aé Åñ½Ǻe'],
  ['serif-bold', 'ü¾ Zİ'],
  ['gothic', '請求書 ガパ①Aｱ𠮟請'],
  ['symbols', '✓☎'],
] as const)('a subset of %s has the outlines and widths of %s', async (face, text) => {
  const { glyphs, places, program } = await subsetOf(fileOf(face), text);
  const read = create(program) as Font;
  const shapeOf = ({ path, advanceWidth }: (typeof glyphs)[number]) => [path.toSVG(), advanceWidth];
  expect(places.map((place) => shapeOf(read.getGlyph(place)!))).toEqual(glyphs.map(shapeOf));
  expect(read.numGlyphs).toBeLessThan(text.length * 3);
});

test('a subset has a sorted directory, its hinting, and the checksum of a sound font', async () => {
  const { program } = await subsetOf(fileOf('gothic'), '見本');
  const tags = Array.from({ length: program.readUInt16BE(4) }, (_, index) =>
    program.toString('latin1', 12 + index * 16, 16 + index * 16),
  );
  expect(tags.join()).toBe('cvt ,fpgm,glyf,head,hhea,hmtx,loca,maxp,prep');
  let sum = 0;
  for (let at = 0; at < program.length; at += 4) sum = (sum + program.readUInt32BE(at)) >>> 0;
  expect(sum).toBe(0xb1b0afba);
});

test('a font whose glyphs lie outside their table is refused as damaged', async () => {
  const file = fileOf('sans');
  const loca = file.readUInt32BE(file.indexOf('loca') + 8);
  file.fill(0xff, loca, loca + 4);
  await expect(openFont(file)).rejects.toMatchObject({ cause: { code: 'damaged-font' } });
});

import fc from 'fast-check';
import { characterWidth } from '../../src/measure/fonts/character-widths.ts';
import { digitWidth, familyNamed, lineHeight } from '../../src/measure/fonts/families.ts';
import { widthOf } from '../../src/measure/text/characters.ts';
import { lineHeights, measureText } from '../../src/measure/text/measure-text.ts';
import { wrap } from '../../src/measure/text/wrap.ts';
import { createTypesetter } from '../../src/print/text/glyphs.ts';
import { breakLines } from '../../src/print/text/lines.ts';
import { XmlElement } from '../../src/xlsx/xml/element.ts';

const GOTHIC = { name: 'ＭＳ ゴシック', size: 10 };

test.each([
  ['ＭＳ Ｐゴシック', 8, 13.5],
  ['游ゴシック', 8, 18.75],
  ['メイリオ', 9, 18.75],
  ['Calibri', 7, 15],
])('11 pt %s has digits of %d px and lines of %d pt', (name, digit, line) => {
  expect([digitWidth({ name, size: 11 }), lineHeight({ name, size: 11 })]).toEqual([digit, line]);
});

test.each([
  ['ＭＳ ゴシック', 'i', 0.5],
  ['ＭＳ ゴシック', 'ｱ', 0.5],
  ['ＭＳ ゴシック', '×', 1],
  ['ＭＳ ゴシック', '𠮷', 1],
  ['ＭＳ Ｐゴシック', '（', 0.5],
  ['Arial', 'i', 0.222],
  ['Arial', '×', 0.584],
])('in %s, %s is %d em wide', (name, character, ems) => {
  expect(characterWidth(character, familyNamed(name), false)).toBeCloseTo(ems, 3);
});

test.each([
  ['あいうえおかき', ['あいうえお', 'かき']],
  ['あいうえお。か', ['あいうえ', 'お。か']],
  ['あいうえ「お」', ['あいうえ', '「お」']],
  ['one two three', ['one two', 'three']],
  ['abcdefghijkl', ['abcdefghij', 'kl']],
  ['あ\r\n\nい', ['あ', '', 'い']],
])('%j wraps at five ems as %j', (text, expected) => {
  const characters = measureText(text, GOTHIC);
  const lines = wrap(characters, 50).map(({ start, end }) => characters.slice(start, end));
  expect(lines.map((line) => line.map(({ written }) => written).join(''))).toEqual(expected);
});

test('a line is as high as its largest run', () => {
  const properties = new XmlElement('rPr');
  properties.nodes.push(properties.create('sz', { val: 20 }));
  const runs = [{ text: '小\n小' }, { text: '大', properties }, { text: '\n' }];
  expect(lineHeights(measureText(runs, GOTHIC), 100)).toEqual([12, 24.75, 12]);
});

test('the PDF draws the very lines that were measured', () => {
  const typeset = createTypesetter(undefined);
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'あア漢、「」ｱ×Wi1 -\n'), maxLength: 80 }),
      fc.constantFrom('游ゴシック', 'ＭＳ Ｐ明朝', 'Meiryo UI', 'Calibri'),
      fc.integer({ min: 20, max: 200 }),
      (text, name, width) => {
        const characters = measureText(text, { name, size: 11 });
        const glyphs = typeset([{ text, style: { font: name, size: 11, colour: '000000' } }]);
        expect(widthOf(glyphs)).toBeCloseTo(widthOf(characters), 2);
        const drawn = breakLines([{ glyphs, align: 'left' }], width);
        expect(drawn.map(({ height }) => height)).toEqual(lineHeights(characters, width));
      },
    ),
    { seed: 12, numRuns: 200 },
  );
});

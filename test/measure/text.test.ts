import fc from 'fast-check';
import { characterWidth } from '../../src/measure/fonts/character-widths.ts';
import { digitWidth, lineHeight } from '../../src/measure/fonts/devices.ts';
import { familyNamed } from '../../src/measure/fonts/families.ts';
import { textWidthOf } from '../../src/measure/text/characters.ts';
import { lineHeights, measureText, wrappedHeight } from '../../src/measure/text/measure-text.ts';
import { wrap } from '../../src/measure/text/wrap.ts';
import type { TextOperation } from '../../src/print/page.ts';
import { drawGlyphs, FULL_SIZE } from '../../src/print/text/draw-line.ts';
import { createTypesetter } from '../../src/print/text/glyphs.ts';
import { breakLines } from '../../src/print/text/lines.ts';
import { XmlElement } from '../../src/xml/element.ts';

const GOTHIC = { name: 'ＭＳ ゴシック', size: 10 };

test.each([
  ['ＭＳ Ｐゴシック', 8, 13.5],
  ['游ゴシック', 8, 18.75],
  ['メイリオ', 9, 18.75],
  ['Meiryo UI', 9, 15.75],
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
  ['ＭＳ Ｐゴシック', 'く', 0.59],
  ['MS PGothic', 'W', 0.742],
  ['ＭＳ Ｐゴシック', 'ｮ', 0.438],
  ['ＭＳ Ｐゴシック', '～', 1],
  ['ＭＳ Ｐ明朝', 'ト', 0.59],
  ['ＭＳ Ｐ明朝', '８', 0.621],
  ['游ゴシック', 'M', 0.919],
  ['游ゴシック', '¥', 0.571],
  ['游ゴシック', 'く', 1],
  ['游明朝', 'D', 0.833],
  ['メイリオ', 'm', 0.959],
  ['メイリオ', 'リ', 1],
  ['Meiryo UI', 'リ', 0.586],
  ['Meiryo UI', '（', 1],
  ['Calibri', ' ', 0.226],
  ['Calibri', 'Ж', 0.548],
  ['Times New Roman', 'W', 0.944],
  ['Aptos', '0', 0.534],
  ['Arial', 'i', 0.222],
  ['Arial', '×', 0.584],
])('in %s, %s is %d em wide', (name, character, ems) => {
  expect(characterWidth(character, familyNamed(name), false)).toBeCloseTo(ems, 3);
});

test.each([
  ['游ゴシック', '0', 0.573],
  ['Calibri', 'A', 0.606],
  ['Arial', 'i', 0.278],
  ['メイリオ', 'M', 0.906],
  ['メイリオ', '漢', 1],
  ['ＭＳ Ｐゴシック', 'W', 0.742],
])('in bold %s, %s is %d em wide', (name, character, ems) => {
  expect(characterWidth(character, familyNamed(name), true)).toBeCloseTo(ems, 3);
});

test('a face that is bold by its name is measured and drawn bold', () => {
  const style = { font: '游ゴシック Bold', size: 10, colour: '000000' };
  const [digit] = createTypesetter(undefined)([{ text: '0', style }]);
  expect([digit!.width, digit!.style.bold]).toEqual([expect.closeTo(5.73), true]);
});

test('every word is drawn within a quarter em of its place in the named font', () => {
  const typeset = createTypesetter(undefined);
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('WWW', 'mill', 'Total', '1,200', 'ABC-12', 'of'), { minLength: 1 }),
      fc.constantFrom('Calibri', 'ＭＳ Ｐゴシック', 'メイリオ'),
      (words, font) => {
        const glyphs = typeset([{ text: words.join(' '), style: { font, size: 10, colour: '' } }]);
        const drawn = drawGlyphs(glyphs, 0, 0, FULL_SIZE) as TextOperation[];
        expect(drawn.map(({ text }) => text).join('')).toBe(words.join(' '));
        let at = 0;
        for (const { text, x, stretch, width } of drawn) {
          const own = glyphs.slice(at, (at += text.length));
          expect(own.reduce((sum, { advance }) => sum + advance * 10 * stretch, 0)).toBeCloseTo(
            width,
          );
          let left = x;
          own.forEach(({ advance }, index) => {
            const before = glyphs.slice(0, at - text.length + index);
            if (before.at(-1)?.written === ' ')
              expect(Math.abs(left - textWidthOf(before))).toBeLessThanOrEqual(2.5);
            left += advance * 10 * stretch;
          });
        }
      },
    ),
    { seed: 3, numRuns: 100 },
  );
});

test('the stored height of wrapped text holds it in print too', () => {
  const normal = { name: 'ＭＳ Ｐゴシック', size: 11 };
  const format = { numberFormatId: 0, font: { name: 'メイリオ', size: 11 } };
  // 160 pixels print as 110.4 points, which hold 9 characters. A line prints 17.52 points high.
  const height = wrappedHeight('漢'.repeat(90), format, 160, normal);
  expect(height * (12.24 / 13.5)).toBeGreaterThanOrEqual(10 * 17.52);
  expect(height).toBeLessThan(200);
});

test.each([
  ['あいうえおかき', ['あいうえお', 'かき']],
  ['あいうえお。か', ['あいうえ', 'お。か']],
  ['あいうえネット', ['あいうえ', 'ネット']],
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
  expect(lineHeights(measureText(runs, GOTHIC), 100)).toEqual([12, 24, 12]);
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
        expect(textWidthOf(glyphs)).toBeCloseTo(textWidthOf(characters), 2);
        const drawn = breakLines([{ glyphs, align: 'left' }], width);
        expect(drawn).toHaveLength(lineHeights(characters, width).length);
        wrap(characters, width).forEach(({ start, end }, at) =>
          expect(drawn[at]!.glyphs).toHaveLength(end - start),
        );
      },
    ),
    { seed: 12, numRuns: 200 },
  );
});

import { halfWidthForms, toHalfWidthAscii, widen } from '../../src/util/character-width.ts';
import { readKanjiNumber } from '../../src/util/kanji-numerals.ts';

test.each([
  ['七', '7'],
  ['十', '10'],
  ['二十三', '23'],
  ['二百三', '203'],
  ['二〇三', '203'],
  ['千十一', '1011'],
])('%s is read as %s', (kanji, digits) => expect(readKanjiNumber(kanji)).toBe(digits));

test('a voicing mark joins its kana where there is such a character', () => {
  expect(widen('ｶﾞﾊﾟｱﾞ A1')).toBe('ガパア゛　Ａ１');
  expect(widen('"A"', { '"': '”' })).toBe('”Ａ”');
});

test('the half-width forms undo widening', () => {
  // ASCII, half-width kana, and the kana that take a voicing mark.
  expect(halfWidthForms().size).toBe(95 + 63 + 26);
  for (const [wide, narrow] of halfWidthForms()) expect(widen(narrow)).toBe(wide);
});

test('narrowing ASCII leaves kana and spaces alone', () => {
  expect(toHalfWidthAscii('＄（カ　Ａ～）')).toBe('$(カ　A~)');
});

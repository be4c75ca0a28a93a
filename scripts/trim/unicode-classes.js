// Stands in for re2js's longer `\p{…}` tables, which a browser's own regular expressions hold too.

/** Surrogates are listed apart, since a high one before a low one would read as a pair. */
const SPANS = [
  [0, 0xd7ff],
  [0xd800, 0xdbff],
  [0xdc00, 0xdfff],
  [0xe000, 0xffff],
  [0x10000, 0x10ffff],
];
const AT_A_TIME = 0x1000;

/** The code points of a character class, as re2js keeps them: first, last and stride. */
export function rangesOf(characterClass) {
  const run = new RegExp(`[${characterClass}]+`, 'gu');
  const ranges = [];
  for (const [first, last] of SPANS) {
    const width = first > 0xffff ? 2 : 1;
    for (let start = first; start <= last; start += AT_A_TIME) {
      const codes = [];
      for (let code = start; code <= last && codes.length < AT_A_TIME; code++) codes.push(code);
      for (const { index, 0: found } of String.fromCodePoint(...codes).matchAll(run)) {
        const [from, to] = [start + index / width, start + (index + found.length) / width - 1];
        if (ranges.at(-2) === from - 1) ranges[ranges.length - 2] = to;
        else ranges.push(from, to, 1);
      }
    }
  }
  return Uint32Array.from(ranges);
}

import { readFileSync } from 'node:fs';
import { FUNCTION_NAMES } from '../../src/calc/compiler/compile.ts';

/** How a file spells `@` and `#`; nobody types these. */
const SPELLINGS = ['SINGLE', 'ANCHORARRAY'];

test.each(['docs/formulas.md', 'docs/formulas.ja.md'])('%s lists exactly the functions', (path) => {
  const table = readFileSync(path, 'utf8').split('\n## ').at(-1)!;
  const listed = table.match(/\b[A-Z][A-Z\d.]*(?=[, ]|$)/gm)!;
  expect([...listed, ...SPELLINGS].sort()).toEqual([...FUNCTION_NAMES].sort());
});

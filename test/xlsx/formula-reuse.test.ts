import { parseFormula, stringifyFormula } from '../../src/xlsx/formula.ts';

test('a formula that is read again is equal, and has references of its own', () => {
  const text = "SUM('見本 1'!$A$1:B2)*税率";
  const [first, second] = [parseFormula(text), parseFormula(text)];
  expect(second).toEqual(first);
  expect(stringifyFormula(second)).toBe(text);
  expect(second.references.map((each) => first.references.includes(each))).toEqual([false, false]);
});

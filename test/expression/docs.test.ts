import { readFileSync } from 'node:fs';
import { toText } from '../../src/expression/convert.ts';
import { decimal } from '../../src/expression/decimal.ts';
import { evaluateExpression } from '../../src/expression/evaluate.ts';
import { parseExpression } from '../../src/expression/parse.ts';
import { functionNames } from '../../src/expression/syntax/calls.ts';
import { at, environmentWith } from './support.ts';

/** The record that the pages describe at their top. */
const environment = environmentWith(
  {
    氏名: '見本 花子',
    数量: decimal(3),
    単価: decimal(1200),
    値引: null,
    日付: at('2026-04-05'),
    日時: at('2026-04-05 15:31'),
    地域: ['青森', '秋田'],
    '明細.金額': [3000, 800, 700].map((amount) => decimal(amount)),
  },
  {
    now: at('2026-05-01 09:00'),
    request: { defaultKey: '', get: (key) => new URLSearchParams('?id=12').get(key) },
  },
);

/** The rows of the four-column tables, without their headings. */
function examplesIn(page: string) {
  return readFileSync(page, 'utf8')
    .split('\n')
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
    .filter((cells) => cells.length === 4 && cells[0].includes('`'))
    .map((cells) => cells.map((cell) => cell.trim().slice(1, -1).replaceAll('\\|', '|')))
    .map(([subject, , example, result]) => ({ subject, example, result }));
}

describe.each(['docs/functions.md', 'docs/functions.ja.md'])('%s', (page) => {
  const examples = examplesIn(page);

  test.each(examples)('$example', ({ example, result }) => {
    expect(toText(evaluateExpression(parseExpression(example), environment))).toBe(result);
  });

  test('lists every function once, with an example that calls it', () => {
    const listed = examples.flatMap(({ subject, example }) => {
      const name = /^(\w+)\(/.exec(subject)?.[1];
      return name && example.includes(`${name}(`) ? [name] : [];
    });
    expect(listed.sort()).toEqual(functionNames().sort());
  });
});

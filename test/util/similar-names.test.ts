import { didYouMean } from '../../src/messages/common.ts';
import { inspect } from '../../src/template/inspect.ts';
import { compileExpression } from '../../src/template/standalone.ts';
import { nearestNames } from '../../src/util/similar-names.ts';

test.each([
  ['単化', ['単位', '数量', '単価', '単位'], ['単位', '単価']],
  ['totl', ['tool1', 'total', 'title'], ['total']],
  ['ＴＯＴＡＬ', ['totals', 'total'], ['total']],
  ['住所', ['単位', '単価'], []],
])('%s among %j is nearest to %j', (typed, known, nearest) => {
  expect(nearestNames(typed, known)).toEqual(nearest);
});

test('every equally near field code is suggested, in both languages', async () => {
  const form = { 単位: { type: 'NUMBER' }, 単価: { type: 'NUMBER' }, 単品: { type: 'NUMBER' } };
  const { problems } = await inspect([compileExpression('単化')], form, async () => undefined);
  expect(problems[0]!.advice).toEqual({
    ja: '「単位」か「単価」か「単品」ではありませんか？',
    en: 'Did you mean 単位, 単価 or 単品?',
  });
  expect(didYouMean([])).toBeUndefined();
});

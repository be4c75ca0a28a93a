import { namesakeMappings } from '../../../src/plugin/settings-screen/hand-over/namesakes.ts';

const form = (labels: Record<string, string>, type = 'SINGLE_LINE_TEXT') =>
  Object.fromEntries(Object.entries(labels).map(([code, label]) => [code, { type, label }]));
const pairs = (...args: Parameters<typeof namesakeMappings>) =>
  namesakeMappings(...args).map(({ target, source }: any) => `${target}=${source.field}`);

test('fields match by label, whatever their codes', () => {
  expect(pairs(form({ name: '顧客名' }), form({ client: '顧客名' }), [])).toEqual(['client=name']);
});

test("kintone's made-up codes match nothing", () => {
  expect(pairs(form({ 文字列__1行_: '住所' }), form({ 文字列__1行_: '電話' }), [])).toEqual([]);
});

test('of fields that share a label, only the one with the same code matches', () => {
  const sources = form({ a: '備考', b: '備考' });
  expect(pairs(sources, form({ b: '備考', c: '備考' }), [])).toEqual(['b=b']);
});

test('a calculated target, and one that is mapped already, are left alone', () => {
  const targets = { ...form({ a: 'A' }), ...form({ b: 'B' }, 'CALC') };
  const mapped = [{ target: 'a', source: { kind: 'expression', expression: '1' } } as const];
  expect(pairs(form({ a: 'A', b: 'B' }), targets, mapped)).toEqual([]);
});

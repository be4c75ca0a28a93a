import { mkdirSync } from 'node:fs';
import { readDataFile } from '../../src/cli/data-file/data-file.ts';
import { causeOf } from '../kintone/support.ts';
import { at, number, put, text } from './support.ts';

const RECORD = { 名: text('𠮷田') };
const JSON_TEXT = JSON.stringify({ record: RECORD }, null, 2).replaceAll('\n', '\r\n');
const utf16 = (content: string) => Buffer.from(content, 'utf16le');
const dataOf = async (content: object | string, zone?: string) =>
  (await readDataFile(put('d.json', content), zone)).data;

test.each([
  ['UTF-8 with a mark', `\ufeff${JSON_TEXT}`],
  ['UTF-16LE', utf16(`\ufeff${JSON_TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${JSON_TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(JSON_TEXT)],
  ['UTF-16BE without a mark', utf16(JSON_TEXT).swap16()],
])('%s reads the same', async (_, content) => {
  expect((await dataOf(content)).records).toEqual([RECORD]);
});

test('no fields and no records are fine, and so is what else kintone returns', async () => {
  expect((await dataOf({ record: {} })).records).toEqual([{}]);
  expect((await dataOf({ records: [], totalCount: null, next: false, note: 'x' })).records).toEqual(
    [],
  );
  const record = { 新: { type: 'SOME_NEW_TYPE', value: 'x' } };
  const properties = { 新: { type: 'SOME_NEW_TYPE' } };
  expect(await dataOf({ record, fields: { properties, revision: '1' } })).toMatchObject({
    records: [record],
    fields: properties,
  });
});

test.each(['number', ' NUMBER ', 'ＮＵＭＢＥＲ'])('the type %j is NUMBER', async (type) => {
  expect((await dataOf({ record: { a: { type, value: '1' } } })).records).toEqual([
    { a: number('1') },
  ]);
});

test('numbers typed without quotes are read as kintone would give them', async () => {
  const { records } = await dataOf({
    record: { a: number(1200), b: number(-0.5), c: { type: 'CHECK_BOX', value: [1] } },
  });
  expect(Object.values(records[0]!).map((field) => field?.value)).toEqual(['1200', '-0.5', ['1']]);
});

test.each([
  ['2026-04-05T06:31:00Z', undefined, '2026-04-05T06:31:00.000Z'],
  ['2026-04-05T15:31:00.250+09:00', 'UTC', '2026-04-05T06:31:00.250Z'],
  ['2026-04-05T15:31', undefined, '2026-04-05T06:31:00.000Z'],
  ['2026/4/5', undefined, '2026-04-04T15:00:00.000Z'],
  ['2026-03-08 03:30', 'America/New_York', '2026-03-08T07:30:00.000Z'],
])('now %s in %s', async (now, zone, instant) => {
  expect((await dataOf({ record: {}, now }, zone)).now.toISOString()).toBe(instant);
});

test.each<[object | string, string]>([
  [' \n', 'The file is empty.'],
  ['{\n  "record": {},\n}', 'line 3, column 1'],
  ['{\r\n "record": {“a”: 1}}', 'line 2, column 13 (“a”: 1}})'],
  ['{"record": {', 'the end of the file'],
  [Buffer.from('{\n"record": {"\x96\xbc": {}}}', 'latin1'), 'Line 2 is not UTF-8'],
  [[RECORD], 'either {"record": …} or {"records": […]}'],
  [{ record: {}, records: [] }, 'either'],
  [{ record: {}, Now: '' }, '"Now" is not known'],
  [{ records: {} }, 'records must be an array […], but is an object'],
  [{ records: [RECORD, null] }, 'records[1] must be an object'],
  [
    { record: { 名: '山田' } },
    'record.名 must be an object {"type": …, "value": …}, but is "山田"',
  ],
  [{ record: { 名: { value: 'x' } } }, 'record.名.type must be a field type'],
  [{ record: { 名: { type: 'NUMBR', value: '1' } } }, 'In record.名, "NUMBR" is not known'],
  [{ record: { 数: { type: 'INTEGER', value: '1' } } }, 'record.数.type must be a field type'],
  [{ record: { 名: { type: 'NUMBER', Value: '1' } } }, '"Value" is not known'],
  [
    '{"record": {"n": {"type": "NUMBER", "value": 12345678901234567890}}}',
    'record.n.value must be text in quotes',
  ],
  [
    { record: { 表: { type: 'SUBTABLE', value: [{ value: { a: text(['x']) } }] } } },
    'record.表.value[0].value.a.value must be text',
  ],
  [
    { record: { 表: { type: 'SUBTABLE', value: [{ a: text('x') }] } } },
    'record.表.value[0].value must be an object',
  ],
  [{ record: { 客: { ...text('x'), record: [] } } }, 'record.客.record must be an object'],
  [{ record: {}, fields: { a: {} } }, 'fields.a.type must be'],
  [{ record: {}, now: '2026-02-30' }, 'now must be a time'],
  [{ record: {}, files: { k: {} } }, 'files.k must be text'],
  [
    `{"record": ${'{"a": {"type": "LINK", "record": '.repeat(5000)}{}${'}}'.repeat(5000)}}`,
    'nested at most 50 deep',
  ],
])('case %# is refused with its place', async (content, words) => {
  const { reason } = await causeOf(dataOf(content));
  expect(reason.en).toContain(words);
  expect(reason.ja.startsWith(`${at('d.json')}: `)).toBe(true);
});

test("a file's path is absolute, or relative to the data file, in either system's spelling", async () => {
  mkdirSync(at('sub'));
  const files = { a: put('sub/a.png', 'A'), b: 'sub/a.png', c: 'sub\\a.png', d: 'gone.png' };
  const { loadFile } = await readDataFile(put('d.json', { record: {}, files }));
  const load = (fileKey: string) =>
    loadFile({ fileKey, name: 'a.png', contentType: '', size: '' }).then(
      String,
      (error) => `${error.name} ${error.cause.code}`,
    );
  expect(await Promise.all(['a', 'b', 'c', 'd', 'constructor'].map(load))).toEqual([
    'A',
    'A',
    'A',
    'FillError cannot-read',
    'FillError file-not-listed',
  ]);
});

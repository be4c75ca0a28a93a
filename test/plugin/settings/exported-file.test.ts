import { readFileSync } from 'node:fs';
import { exportSettings, importSettings } from '../../../src/plugin/settings/exported-file.ts';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';

const settings = completeSettings({
  reportButtons: [{ id: 'a', label: '𠮷田商店の請求書', template: { kind: 'own', field: '様式' } }],
});
const json = exportSettings(settings);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const read = (content: string | Buffer) => importSettings(new Blob([content as BlobPart]));

test.each([
  ['as exported', json],
  ['with a byte-order mark', `\ufeff${json}`],
  ['with CRLF', json.replaceAll('\n', '\r\n')],
  ['in UTF-16 LE', utf16(`\ufeff${json}`)],
  ['in UTF-16 BE', utf16(`\ufeff${json}`).swap16()],
  ['in UTF-16 LE without a mark', utf16(json)],
  ['in UTF-16 BE without a mark', utf16(json).swap16()],
])('a file reads the same %s', async (_how, content) => {
  expect(await read(content)).toEqual({ ok: true, settings });
});

test.each([
  ['Shift_JIS', Buffer.from('{"version":1,"timeZone":"\x90\xbf\x8b\x81"}', 'latin1'), 'as UTF-8'],
  ['a template', readFileSync('examples/invoice.xlsx'), 'This is an Excel workbook.'],
  ['an .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'This is an Excel or other Office file.'],
  ['a large zip', Buffer.from('PK\x03\x04'.padEnd(5_000_001)), 'This is a zip file.'],
  ['a PDF', '%PDF-1.7', 'This is a PDF.'],
  ['a picture', readFileSync('examples/pictures/seal.png'), 'This is a picture.'],
  ['an empty file', '', 'not JSON'],
  ["another program's JSON", '{"name":"x"}', 'may not belong to this plugin'],
  ['a newer format', '{"version":7}', 'newer release'],
  ['a huge file', Buffer.alloc(5_000_001), 'larger than 5 MB'],
])('%s is refused with its cause', async (_what, content, words) => {
  expect(await read(content)).toMatchObject({
    ok: false,
    cause: { reason: { en: expect.stringContaining(words) } },
  });
});

import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { compileTemplate } from '../../src/index.ts';
import { completeSettings } from '../../src/plugin/settings/parse.ts';
import { writeSettings } from '../../src/plugin/settings/plugin-config.ts';
import { describeInBrowser, visit } from '../support/browser.ts';

async function partsOf(bytes: Uint8Array) {
  const parts = (await JSZip.loadAsync(bytes)).file(/^xl\/(media|worksheets)\//);
  return Object.fromEntries(
    await Promise.all(parts.map(async (part) => [part.name, await part.async('base64')])),
  );
}

describeInBrowser('the minified script', () => {
  test('fills codes, expressions and formulas to the same bytes as the source does', async () => {
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet('Sheet1').addRows([
      ['$QR(key)', '$BARCODE(key)'],
      ['${price * 1.1}', { formula: 'TEXT(A2,"#,##0")' }],
      // The script takes re2js's longer tables of characters from the browser.
      ...['L', 'Lu', 'N', 'P', 'So', 'Common', 'Han'].map((name) => [
        `\${MATCHRE("\\p{${name}}+", "Aé請求𠮷書１２、。㊤😀 ア")}`,
      ]),
    ]);
    const data = new Uint8Array(await workbook.xlsx.writeBuffer());
    const record = {
      key: { type: 'SINGLE_LINE_TEXT', value: 'AB-123' },
      price: { type: 'NUMBER', value: '1200' },
    };
    const reportButtons = [
      { id: 'a', label: 'Make', template: { kind: 'own', field: 'files' } as const },
    ];
    const app = {
      id: 1,
      properties: {
        key: { type: 'SINGLE_LINE_TEXT' },
        price: { type: 'NUMBER' },
        files: { type: 'FILE' },
      },
      records: [{ ...record, files: { value: [{ name: 'codes.xlsx', data }] } }],
      pluginConfig: writeSettings(completeSettings({ reportButtons })),
    };
    const { page, open, download } = await visit({ apps: [app] });
    await open.detail(1, 1);
    const { bytes } = await download(() => page.getByRole('button', { name: 'Make' }).click());

    const report = await (
      await compileTemplate(data)
    ).render({ records: [record], now: new Date() });
    const expected = await partsOf(report.bytes);
    expect(Object.keys(expected).filter((name) => name.includes('media'))).toHaveLength(2);
    expect(report.problems).toEqual([]);
    expect(await partsOf(bytes)).toEqual(expected);
  });
});

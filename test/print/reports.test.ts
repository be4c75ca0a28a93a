import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileTemplate } from '../../src/index.ts';
import { describeWith, runProgram } from '../support/programs.ts';
import { POPPLER, poppler } from './support/read-pdf.ts';
import {
  describePdf,
  NOW,
  print,
  printFile,
  put,
  solid,
  workbook,
  x,
  y,
} from './support/workbooks.ts';

const example = (name: string) => readFileSync(join(__dirname, '../../examples', name));

async function fillAndPrint(template: Uint8Array, record: object, file?: Uint8Array) {
  const data = { records: [record as never], now: NOW };
  const report = await (
    await compileTemplate(template)
  ).render(data, { loadFile: async () => file! });
  expect(report.problems).toEqual([]);
  return printFile(report.bytes);
}

describePdf('the examples', () => {
  test.each([
    ['invoice', 1, ['株式会社見本製作所 御中', '¥401,876', '2026年4月30日'], []],
    ['delivery-note', 3, ['防災用ビスケット', '1,243,955'], []],
    ['photo-report', 3, ['写真台帳', '3 / 3'], []],
    ['address-labels', 1, ['〒000-0005', '合同会社ダミー企画'], []],
    ['customer-sheets', 6, ['合同会社ダミー企画', '6 / 6'], []],
    ['sales-cross-tab', 2, ['総合計', '917,150'], []],
    ['attendance', 1, ['2026年4月', '延べ85人', '658.5時間'], []],
    ['sales-list', 2, ['総合計 917,150'], []],
  ])('%s has %d pages', async (name, pageCount, onLastPage, codes) => {
    const { pages, printout } = await printExample(name);
    expect([pages.length, printout.notices.map(({ code }) => code)]).toEqual([pageCount, codes]);
    for (const text of onLastPage) expect(pages.at(-1)!.text).toContain(text);
  });
});

async function printExample(name: string) {
  const {
    record,
    records = [record],
    now,
    files,
    ...rest
  } = JSON.parse(example(`${name}.json`).toString());
  const template = await compileTemplate(example(`${name}.xlsx`));
  const report = await template.render(
    { ...rest, records, now: new Date(now) },
    { loadFile: async ({ fileKey }) => example(files[fileKey]) },
  );
  return printFile(report.bytes);
}

describePdf('filled cells', () => {
  test('a row that grew for its text shows all of it', async () => {
    const value =
      'お支払いは月末までに、下記の口座へお願いします。Invoice No. INV-2026-041 (WORKDESK)\n'.repeat(
        3,
      );
    const fonts = ['ＭＳ Ｐゴシック', 'ＭＳ 明朝', '游ゴシック', 'メイリオ', 'Calibri', 'Arial'];
    const template = await workbook((sheet) =>
      fonts.forEach((name, at) => {
        put(sheet, `A${at + 1}`, '$(備考)', {
          font: { name, size: 9 + at / 2 },
          alignment: { wrapText: true, indent: at % 2 },
        });
        sheet.mergeCells(`A${at + 1}:B${at + 1}`);
      }),
    );
    const { pages, notices } = await fillAndPrint(template, {
      備考: { type: 'MULTI_LINE_TEXT', value },
    });
    const shown = pages.map(({ text }) => text).join('');
    expect([shown.replace(/\s/g, ''), notices]).toEqual([
      value.replace(/\s/g, '').repeat(fonts.length),
      [],
    ]);
  });

  test('a photo taken on its side stands upright in its cell', async () => {
    const halves = await print((sheet) => {
      put(sheet, 'A1', null, { fill: solid({ argb: 'FF000000' }) });
      put(sheet, 'B1', null, { fill: solid({ argb: 'FF808080' }) });
      sheet.getRow(1).height = 100;
    });
    const jpeg = poppler(
      'pdftoppm',
      '-jpeg -r 72 -x 72 -y 72 -W 168 -H 84 -'.split(' '),
      halves.pdf,
    );
    // Orientation 6: to be turned a quarter clockwise, which brings the left half to the top.
    const exif = Buffer.from(
      'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
      'hex',
    );
    const photo = Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
    const template = await workbook((sheet) => {
      put(sheet, 'A1', '$EXTIMG(写真)');
      sheet.getRow(1).height = 100;
    });
    const value = [{ fileKey: 'k', name: 'a.jpg', contentType: 'image/jpeg', size: '1' }];
    const { page } = await fillAndPrint(template, { 写真: { type: 'FILE', value } }, photo);
    const tones = [
      [42, 10],
      [42, 90],
      [8, 50],
    ].map(([across, down]) => page.colourAt(x(1) + across!, y(1) + down!));
    expect(tones).toEqual(['000000', '808080', 'FFFFFF']);
  });
});

describeWith([...POPPLER, 'zbarimg'], 'codes', () => {
  test('scan from the printed page', async () => {
    const template = await workbook((sheet) => {
      sheet.addRows([['$QR(番号)'], [], ['$BARCODE,code128(番号)']]);
      sheet.getColumn(1).width = 40;
      for (const row of [1, 3]) sheet.getRow(row).height = 70;
    });
    const { pdf } = await fillAndPrint(template, {
      番号: { type: 'SINGLE_LINE_TEXT', value: 'INV-041' },
    });
    const scanned = runProgram(
      'zbarimg',
      ['-q', 'png:-'],
      poppler('pdftoppm', ['-png', '-r', '150', '-'], pdf),
    );
    expect(scanned.trim().split('\n').sort()).toEqual(['CODE-128:INV-041', 'QR-Code:INV-041']);
  });

  test('the labels print 86.4 by 42.3 mm apart', async () => {
    const { page } = await printExample('address-labels');
    const [first, last] = [page.word('〒000-0001'), page.word('〒000-0005')];
    const millimetres = (points: number) => (points * 25.4) / 72;
    expect(millimetres(page.word('〒000-0002').left - first.left)).toBeCloseTo(86.4, 1);
    expect(millimetres(last.top - first.top) / 2).toBeCloseTo(42.3, 1);
  });
});

import { spawnSync } from 'node:child_process';
import ExcelJS from 'exceljs';
import { calculate } from '../../demo/domain/calculate.ts';
import { createDomain } from '../../demo/domain/seed.ts';
import { exampleDomain } from '../../demo/example-domain.ts';
import { APP_IDS } from '../../examples/apps/app.ts';
import { exampleHandOver, exampleReports } from '../../examples/buttons.ts';
import { APP_IDS } from '../../examples/index.ts';
import { filesIn, withHelpers } from '../e2e/run/office.ts';
import { describeInBrowser, visit } from '../support/browser.ts';
import { programPath } from '../support/programs.ts';

test("the mock kintone's formulas give the values that the example records hold", async () => {
  const { apps } = createDomain(await exampleDomain());
  expect.hasAssertions();
  for (const { live, records } of apps.values()) {
    for (const record of records.values()) {
      const copy = JSON.parse(JSON.stringify(record));
      calculate(live.properties, copy);
      expect(copy).toEqual(record);
    }
  }
});

describeInBrowser(
  'the demo',
  () => {
    test.each(exampleReports.filter(({ groupBy }) => !groupBy))(
      '$label gives a workbook at once',
      async ({ app, label, place, fileName }) => {
        const { page, open, download, kintone } = await visit(await exampleDomain());
        await (place === 'detail' ? open.detail(app, 1) : open.list(app));
        const { name, bytes } = await download(async () => {
          await page.getByRole('button', { name: label }).click();
          if (place === 'list')
            await page.getByRole('dialog').getByRole('button', { name: '出力' }).click();
        });
        expect(name).toMatch(new RegExp(`^${fileName.split('$')[0]}[^$]+\\.xlsx$`));

        const workbook = await new ExcelJS.Workbook().xlsx.load(bytes as any);
        const text = JSON.stringify(
          workbook.worksheets.map((sheet) => [sheet.name, sheet.getSheetValues()]),
        );
        const { 顧客名, 氏名, 件名 } = kintone.record(app, 1);
        expect(text).toContain((顧客名 ?? 氏名 ?? 件名).value);
        expect(text).not.toMatch(/\$(\(|\{|FOR)/);
      },
    );

    test.each(exampleReports.filter(({ saveTo }) => saveTo))(
      'the PDF button beside $label previews and saves',
      async ({ app, saveTo }) => {
        const { page, open, download, kintone } = await visit(await exampleDomain());
        await open.detail(app, 1);
        await page.getByRole('button', { name: 'PDFを確認して保存' }).click();
        const { name, bytes } = await download(() =>
          page.getByRole('button', { name: '保存してダウンロード' }).click(),
        );
        await page
          .getByTestId(`field-${saveTo}`)
          .or(page.getByRole('dialog'))
          .getByText(name)
          .first()
          .waitFor();
        expect(String(bytes.subarray(0, 5))).toBe('%PDF-');
        expect(kintone.files(app, 1, saveTo!)).toMatchObject([
          { name, size: String(bytes.length) },
        ]);
      },
    );

    test("closing invoices come as workbooks, and go to the customers' records as PDFs", async () => {
      const seen = withHelpers(await visit(await exampleDomain()));
      const { open, press, answer, said, download, kintone } = seen;
      await open.list(APP_IDS.deliveries);
      await press('合計請求書を出力');
      await answer('出力する');
      const files = await filesIn((await download(() => answer('3個のファイルを作成'))).bytes);
      const name = '合計請求書_202604_C001_株式会社見本製作所';
      const { worksheets } = await new ExcelJS.Workbook().xlsx.load(files[`${name}.xlsx`] as any);
      expect(worksheets.map((sheet) => sheet.name)).toEqual(['株式会社見本製作所']);
      expect(JSON.stringify(worksheets[0]!.getSheetValues())).toContain('"result":74183');

      await press('合計請求書のPDFを顧客に保存');
      for (const next of ['出力する', '3個のファイルを作成', 'レコードに保存']) await answer(next);
      await said('3件のレコードにファイルを保存しました');
      expect(kintone.files(APP_IDS.customers, 1, '帳票')).toMatchObject([{ name: `${name}.pdf` }]);
    });

    test('approving a record attaches its stamped PDF with no press', async () => {
      const { page, open, kintone } = await visit(await exampleDomain());
      kintone.domain.now = () => new Date('2026-04-22T16:00:00Z');
      await open.detail(APP_IDS.approvals, 2);
      await page.getByRole('button', { name: '承認する' }).click();
      await page.getByText('を自動で作成し、ファイルを保存しました。').waitFor();
      await page.getByTestId('field-帳票').getByText('稟議書_RG-2026-015.pdf').waitFor();
      const [pdf, ...more] = kintone.files(APP_IDS.approvals, 2, '帳票');
      expect(more).toEqual([]);
      const text = String(
        spawnSync(programPath('pdftotext')!, ['-raw', '-', '-'], { input: pdf!.data }).stdout,
      );
      expect(text.replace(/\s/g, '')).toContain(
        '承認2026.04.23見本太郎承認2026.04.21架空花子例示次郎',
      );
    });

    test('a quote becomes an invoice with the same lines', async () => {
      const { app, targetApp, label } = exampleHandOver;
      const { page, open, shown, kintone } = await visit(await exampleDomain());
      await open.detail(app, 1);
      await shown(() => page.getByRole('button', { name: label }).click());
      await shown(() => page.getByTestId('save').click());

      const quote = kintone.record(app, 1);
      const invoice = kintone.record(targetApp, kintone.app(targetApp).lastRecordId);
      const lines = (record: any) => record.明細.value.map((row: any) => row.value);
      expect(lines(invoice)).toEqual(lines(quote));
      expect(invoice).toMatchObject({
        見積番号: { value: quote.見積番号.value },
        顧客名: quote.顧客名,
        小計: quote.小計,
      });
    });
  },
  ['pdftotext'],
);

import { APP_IDS } from './apps/app.ts';
import { type ExampleReport, REPORTS } from './reports.ts';

/** The report buttons of the demo. Each template is a record of the templates app. */
export const exampleReports = REPORTS.map((report: ExampleReport, index) => {
  const { name, title, app, place, fileName, groupBy, madeAt } = report;
  return {
    app,
    label: `${title}を出力`,
    place,
    template: {
      app: APP_IDS.templates,
      record: String(index + 1),
      field: 'テンプレート',
      name: `${name}.xlsx`,
    },
    fileName,
    groupBy,
    madeAt,
    saveTo: place === 'detail' ? '帳票' : undefined,
  };
});

const sameCodes = (...codes: string[]): Record<string, string> =>
  Object.fromEntries(codes.map((code) => [code, code]));

/** A quote becomes an invoice. Keys are the invoice's fields; values are expressions on the quote. */
export const exampleHandOver = {
  app: APP_IDS.quotes,
  targetApp: APP_IDS.invoices,
  label: '請求書を作成',
  fields: {
    ...sameCodes('見積番号', '顧客コード', '件名', '担当者', '備考'),
    請求番号: '"INV" & MID(見積番号, 2, 20)',
    請求日: 'TODAY()',
    支払期限: 'EOMONTH(TODAY(), 1)',
  },
  tables: [{ source: '明細', target: '明細', columns: sameCodes('品番', '数量') }],
};

import { APP_IDS } from './apps/app.ts';

export interface ExampleReport {
  /** The template is `NAME.xlsx`, and its sample data `NAME.json`. */
  readonly name: string;
  readonly title: string;
  readonly app: string;
  readonly place: 'detail' | 'list';
  readonly fileName: string;
  /** The status on reaching which its PDF is saved with no press. */
  readonly madeAt?: string;
  /** A lookup. Each of its values gets a file, which can be saved to the record that it names. */
  readonly groupBy?: string;
}

export const REPORTS = [
  {
    name: 'invoice',
    title: '請求書',
    app: APP_IDS.invoices,
    place: 'detail',
    fileName: '請求書_$(請求番号)_$(顧客名)',
  },
  {
    name: 'photo-report',
    title: '作業報告書',
    app: APP_IDS.siteReports,
    place: 'detail',
    fileName: '作業報告書_$(報告番号)',
  },
  {
    name: 'customer-sheets',
    title: '顧客台帳',
    app: APP_IDS.customers,
    place: 'list',
    fileName: '顧客台帳_${TEXT(TODAY(), "yyyyMMdd")}',
  },
  {
    name: 'delivery-note',
    title: '納品書',
    app: APP_IDS.deliveries,
    place: 'detail',
    fileName: '納品書_$(納品番号)',
  },
  {
    name: 'sales-list',
    title: '売上集計表',
    app: APP_IDS.sales,
    place: 'list',
    fileName: '売上集計表_${TEXT(TODAY(), "yyyyMMdd")}',
  },
  {
    name: 'address-labels',
    title: '宛名ラベル',
    app: APP_IDS.customers,
    place: 'list',
    fileName: '宛名ラベル_${TEXT(TODAY(), "yyyyMMdd")}',
  },
  {
    name: 'closing-invoice',
    title: '合計請求書',
    app: APP_IDS.deliveries,
    place: 'list',
    fileName: '合計請求書_${TEXT(MAX(納品日), "yyyyMM")}_$($key)_$(顧客名)',
    groupBy: '顧客コード',
  },
  {
    name: 'sales-cross-tab',
    title: '売上クロス集計表',
    app: APP_IDS.sales,
    place: 'list',
    fileName: '売上クロス集計表_${TEXT(TODAY(), "yyyyMMdd")}',
  },
  {
    name: 'attendance',
    title: '月間勤務表',
    app: APP_IDS.attendance,
    place: 'list',
    fileName: '月間勤務表_${TEXT(日付, "yyyyMM")}',
  },
  {
    name: 'approval-form',
    title: '稟議書',
    app: APP_IDS.approvals,
    place: 'detail',
    fileName: '稟議書_$(稟議番号)',
    madeAt: '承認済み',
  },
] as const satisfies readonly ExampleReport[];

import { APP_IDS, type AppDefinition, type Values } from './app.ts';
import { date, text, users } from './fields.ts';
import { action, state } from './process.ts';
import { trade, tradeRows } from './trade.ts';

const issued = (serial: string, 請求日: string, 支払期限: string): Values => ({
  請求番号: `INV-2026-${serial}`,
  請求日,
  支払期限,
  ステータス: '発行済み',
});

const COLUMNS = ['請求番号', '請求日', '顧客名', '件名', '小計', 'ステータス'];

export const invoices: AppDefinition = {
  id: APP_IDS.invoices,
  name: '請求書',
  description: '請求を管理し、適格請求書を出力します。',
  rows: [
    [
      text('請求番号', { unique: true }),
      date('請求日', { defaultNowValue: true }),
      date('支払期限'),
      text('見積番号'),
      users('担当者'),
    ],
    ...tradeRows,
  ],
  views: [
    { name: '請求一覧', fields: COLUMNS, sort: '請求番号 desc' },
    {
      name: '4月の請求',
      fields: COLUMNS,
      filterCond: '請求日 >= "2026-04-01" and 請求日 <= "2026-04-30"',
      sort: '請求番号 asc',
    },
  ],
  process: {
    enable: true,
    states: {
      作成中: state('作成中', 0),
      確認中: state('確認中', 1, '担当者'),
      発行済み: state('発行済み', 2),
    },
    actions: [
      action('確認を依頼する', '作成中', '確認中', '小計 >= 1'),
      action('差し戻す', '確認中', '作成中'),
      action('発行する', '確認中', '発行済み'),
    ],
  },
  values: [
    {
      ...issued('041', '2026-04-30', '2026-05-29'),
      ...trade('C001', '4月分 オフィス家具・消耗品', {
        ...{ P101: 4, P102: 4, P201: 4, P301: 10, P305: 3 },
        ...{ P401: 5, P402: 7, P403: 2 },
      }),
      備考: '恐れ入りますが、振込手数料は貴社にてご負担ください。\nデスクとチェアは4月17日に設置を完了しております。',
    },
    {
      ...issued('042', '2026-04-30', '2026-05-29'),
      ...trade('C002', '4月分 消耗品', { P301: 20, P311: 30, P314: 5, P405: 4 }),
    },
    {
      ...issued('043', '2026-04-30', '2026-05-29'),
      ...trade('C004', '受付まわりの機器', { P207: 1, P208: 2 }),
      ステータス: '作成中',
    },
    {
      ...issued('031', '2026-03-31', '2026-04-30'),
      ...trade('C001', '3月分 消耗品', { P301: 12, P316: 6, P401: 4 }),
    },
    {
      ...issued('032', '2026-03-31', '2026-04-30'),
      ...trade('C003', '図面保管用の書庫', { P104: 3, P313: 40 }),
    },
    {
      ...issued('021', '2026-02-27', '2026-03-31'),
      ...trade('C001', '2月分 消耗品', { P301: 8, P317: 5, P403: 3 }),
    },
  ],
};

import { APP_IDS, type AppDefinition } from './app.ts';
import { date, text, users } from './fields.ts';
import { productValues } from './products.ts';
import { trade, tradeRows } from './trade.ts';

const everyProduct = Object.fromEntries(
  productValues.map(({ 品番, 単価 }, index) => [
    品番,
    単価 > 5000 ? 2 + (index % 3) * 2 : 5 + (index % 4) * 5,
  ]),
);

export const deliveries: AppDefinition = {
  id: APP_IDS.deliveries,
  name: '納品書',
  description: '納品を管理します。明細が多いときは、納品書が複数ページになります。',
  rows: [
    [
      text('納品番号', { required: true, unique: true }),
      date('納品日', { defaultNowValue: true }),
      users('担当者'),
    ],
    ...tradeRows,
  ],
  views: [
    {
      name: '納品一覧',
      fields: ['納品番号', '納品日', '顧客名', '件名', '小計'],
      sort: '納品日 desc',
    },
  ],
  values: [
    {
      納品番号: 'D-2026-118',
      納品日: '2026-04-24',
      ...trade('C002', '港町支店 開設備品一式', everyProduct),
    },
    {
      納品番号: 'D-2026-119',
      納品日: '2026-04-27',
      ...trade('C004', '受付まわりの機器', { P207: 1, P208: 2 }),
    },
    {
      納品番号: 'D-2026-104',
      納品日: '2026-04-07',
      ...trade('C001', '4月上旬 消耗品', { P301: 6, P305: 3, P402: 7 }),
    },
    {
      納品番号: 'D-2026-111',
      納品日: '2026-04-16',
      ...trade('C001', '会議室の備品', { P105: 1, P205: 4 }),
    },
    {
      納品番号: 'D-2026-121',
      納品日: '2026-04-28',
      ...trade('C001', '4月下旬 消耗品', { P301: 4, P402: 5 }),
    },
  ],
};

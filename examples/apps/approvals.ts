import { APP_IDS, type AppDefinition } from './app.ts';
import * as field from './fields.ts';
import { type ExampleUser, hanako, jiro, mention, taro } from './people.ts';
import { action, state } from './process.ts';

export const KINDS = ['購入', '契約', 'その他'];

const PEOPLE = { 申請者: [mention(jiro)], 課長: [mention(hanako)], 部長: [mention(taro)] };

const change = (status: string, changedAt: string, ...assignees: ExampleUser[]) => ({
  changedAt: `${changedAt}:00Z`,
  status,
  assignees: assignees.map(mention),
});

export const approvals: AppDefinition = {
  id: APP_IDS.approvals,
  name: '稟議書',
  description: '購入や契約の承認を、課長と部長から受けます。',
  rows: [
    [
      field.text('稟議番号', { required: true, unique: true }),
      field.date('起案日', { defaultNowValue: true }),
      field.dropDown('区分', KINDS),
      field.yen('金額'),
    ],
    [field.text('件名', { required: true }), field.text('相手先')],
    [field.users('申請者'), field.users('課長'), field.users('部長')],
    [field.textArea('内容')],
    [field.files('帳票')],
  ],
  views: [
    {
      name: '稟議一覧',
      fields: ['稟議番号', '起案日', '件名', '金額', 'ステータス'],
      sort: '稟議番号 desc',
    },
  ],
  process: {
    enable: true,
    states: {
      起案中: state('起案中', 0),
      課長確認中: state('課長確認中', 1, '課長'),
      部長確認中: state('部長確認中', 2, '部長'),
      承認済み: state('承認済み', 3),
    },
    actions: [
      action('申請する', '起案中', '課長確認中'),
      action('承認する', '課長確認中', '部長確認中'),
      action('差し戻す', '課長確認中', '起案中'),
      action('承認する', '部長確認中', '承認済み'),
      action('差し戻す', '部長確認中', '起案中'),
    ],
  },
  values: [
    {
      ...PEOPLE,
      稟議番号: 'RG-2026-014',
      起案日: '2026-04-06',
      区分: '購入',
      金額: 486000,
      件名: '倉庫用ハンディターミナルの購入',
      相手先: '架空電機株式会社',
      内容:
        '入出庫の検品を紙の伝票からバーコードの読み取りに切り替えるため、ハンディターミナルを6台購入したく、承認をお願いいたします。\n' +
        '検品にかかる時間を、1日あたり約2時間減らせる見込みです。3社から見積を取り、最も安い会社を選びました。',
      ステータス: '承認済み',
      $history: [
        change('承認済み', '2026-04-10T07:20'),
        change('部長確認中', '2026-04-09T01:05', taro),
        change('課長確認中', '2026-04-08T05:40', hanako),
        change('起案中', '2026-04-07T02:15'),
        change('課長確認中', '2026-04-06T00:30', hanako),
      ],
    },
    {
      ...PEOPLE,
      稟議番号: 'RG-2026-015',
      起案日: '2026-04-20',
      区分: '契約',
      金額: 264000,
      件名: '複合機の保守契約の更新',
      相手先: '見本事務機株式会社',
      内容: '5月末で満了する複合機2台の保守契約を、同じ条件で1年間更新したく、承認をお願いいたします。',
      ステータス: '部長確認中',
      作業者: [mention(taro)],
      $history: [
        change('部長確認中', '2026-04-21T04:10', taro),
        change('課長確認中', '2026-04-20T01:45', hanako),
      ],
    },
  ],
};

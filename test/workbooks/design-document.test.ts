import { setMaxListeners } from 'node:events';
import { loadExampleApps } from '../../examples/index.ts';
import { connect } from '../../src/kintone/connection/connection.ts';
import { createDesignTemplate } from '../../src/workbooks/design-document/default-template.ts';
import { createDesignDocument } from '../../src/workbooks/design-document/design-document.ts';
import { type MockKintone, startMockKintone } from '../support/mock-kintone.ts';
import { validationErrors } from '../support/validator.ts';
import { fields, layout, otherForm } from './every-field.ts';
import { after, markdownTables, NOW, open, rowsOf, unquote, workbookOf } from './reading.ts';

const openFields = Object.fromEntries(Object.entries(fields).filter(([code]) => code !== 'closed'));
const upload = { fileKey: 'k', name: 'desktop.js', contentType: 'text/javascript', size: '2048' };
const manyChoices = Array.from({ length: 100 }, (_, index) => `選択肢${index}`);

const holder = (type: string, code: string, more: object) => ({
  entity: { type, code },
  includeSubs: false,
  ...more,
});
const optionsOf = (...labels: string[]) =>
  Object.fromEntries(labels.map((label, index) => [label, { label, index: `${index}` }]));
const GUARDED = {
  id: 23,
  name: '給与',
  properties: {
    pay: { type: 'NUMBER', label: '支給額' },
    owner: { type: 'USER_SELECT', label: '本人' },
    kind: {
      type: 'CHECK_BOX',
      options: optionsOf('A / B', 'C, D', '5"'),
      defaultValue: ['A / B', 'C, D'],
    },
    note: { type: 'RICH_TEXT', defaultValue: '<div><b>至急</b> &amp; 親展</div><div>以上</div>' },
    tag: { type: 'MULTI_LINE_TEXT', defaultValue: '<b>a, b</b>' },
  },
  rights: {
    record: [
      {
        filterCond: 'pay > 0',
        entities: [
          holder('FIELD_ENTITY', 'owner', { viewable: true, editable: false, deletable: false }),
          holder('GROUP', 'everyone', { viewable: false, editable: false, deletable: false }),
        ],
      },
      {
        filterCond: '',
        entities: [holder('USER', 'clerk', { viewable: true, editable: true, deletable: false })],
      },
    ],
    field: [
      {
        code: 'pay',
        entities: [
          holder('ORGANIZATION', 'general', { accessibility: 'WRITE', includeSubs: true }),
          holder('GROUP', 'accounting', { accessibility: 'READ' }),
          holder('GROUP', 'everyone', { accessibility: 'NONE' }),
        ],
      },
    ],
  },
};

const APPS = [
  GUARDED,
  {
    id: 20,
    name: '案件 $(x)/[A]',
    description: '<div>案件を<b>管理</b>する</div>',
    properties: {
      ...openFields,
      history: {
        ...fields.history,
        referenceTable: { ...fields.history.referenceTable, relatedApp: { app: '21', code: '' } },
      },
    },
    layout: layout.slice(0, -1),
    views: {
      月表示: { type: 'CALENDAR', date: 'date', title: 'text' },
      独自: { type: 'CUSTOM', html: '<div></div>', pager: true, device: 'ANY' },
    },
    customize: {
      scope: 'ADMIN',
      desktop: { js: [{ type: 'FILE', file: upload }], css: [] },
      mobile: { js: [], css: [{ type: 'URL', url: 'https://example.com/m.css' }] },
    },
    apiTokens: { token: ['view' as const] },
  },
  { id: 21, name: '過去の案件', properties: otherForm },
  {
    id: 22,
    name: '大きなアプリ',
    properties: {
      ...Object.fromEntries(Array.from({ length: 480 }, (_, i) => [`f${i}`, { type: 'NUMBER' }])),
      pick: {
        type: 'DROP_DOWN',
        options: Object.fromEntries(
          manyChoices.map((label, i) => [label, { label, index: `${i}` }]),
        ),
      },
    },
  },
];

const REPORT = {
  label: '印刷',
  places: '詳細',
  template: 'a.xlsx',
  fileName: '$(顧客名)',
  output: 'PDF',
  audience: '全員',
  condition: '小計 > 0',
};

const FIXED = { field: '電話', kind: '固定値', value: '03-1234-5678' };
const HAND_OVER = {
  label: '請求へ',
  places: '詳細',
  targetApp: '請求書 (ID: 4)',
  audience: '全員',
  condition: '',
  values: [FIXED, { field: '番号', kind: '式', value: '$(顧客名)' }],
};
const ownSettings = (awaitsUpdate = false) =>
  new Map([
    ['4', { reports: [REPORT], handOvers: [HAND_OVER], initialValues: [FIXED], awaitsUpdate }],
  ]);

let kintone: MockKintone;
beforeEach(async () => {
  kintone = await startMockKintone({ apps: [...(await loadExampleApps()), ...APPS] });
});
afterEach(() => kintone.close());

async function design(appIds: string[], { auth = kintone.auth(), ...more }: any = {}) {
  const connection = connect({ baseUrl: kintone.url, auth, retryDelayMs: 1 });
  const user = { code: 'admin', name: '見本 管理者' };
  const options = { connection, appIds, language: 'ja', now: NOW, user, ...more };
  const { bytes, problems } = await createDesignDocument(options);
  expect(problems).toEqual([]);
  const { worksheets } = await open(bytes);
  const rows = (start: string) => rowsOf(worksheets.find(({ name }) => name.startsWith(start)));
  return { bytes, rows, names: worksheets.map(({ name }) => name) };
}

const withoutNumbers = (rows: unknown[][]) => rows.map((row) => row.slice(1));
const ADMINS_ONLY =
  'カスタマイズ、プラグイン、アプリのアクセス権、レコードのアクセス権、フィールドのアクセス権';
const DENIED = '権限がないため、この設定は読み取れませんでした。';

test('has front pages, and five sheets for each app', async () => {
  const { names, rows, bytes } = await design(['4', '1', '4']);
  expect(names).toEqual([
    ...['表紙', '変更履歴', 'システム情報', 'アプリ一覧'],
    ...['項目', '一覧', '配置', '設定', '権限'].flatMap((kind) => [
      `${kind}_請求書`,
      `${kind}_顧客マスタ`,
    ]),
  ]);
  expect(rows('表紙').flat()).toEqual([
    ...['アプリ設計書', '請求書', 'ほか1アプリ'],
    ...['作成日', '2026-04-30 10:00', '作成者', '見本 管理者', '承認者'],
  ]);
  expect(after(rows('システム情報'), 'kintoneのURL')).toEqual([[kintone.url]]);
  expect(after(rows('アプリ一覧'), 1)).toEqual([
    ['4', '請求書', '請求を管理し、適格請求書を出力します。', 30, '2026-04-01 09:00'],
  ]);
  expect(validationErrors(bytes)).toEqual([]);
});

test("describes an invoice's lookups, table, views, process and reports", async () => {
  const { rows } = await design(['4', '1'], { ownSettings: ownSettings() });
  expect(withoutNumbers(rows('項目_請求書'))).toEqual(
    expect.arrayContaining([
      [
        ...['品番', '品番', 'ルックアップ', '明細'],
        '参照先: 商品マスタ (ID 2)\nキー: 品番\n' +
          'コピー: 品名 → 品名, 単位 → 単位, 単価 → 単価, 税率 → 税率\nソート: 品番 asc',
      ],
      ['数量', '数量', '数値', '明細', '1', '最小0\n桁区切り'],
      ['顧客名', '顧客名', '文字列（1行）', 'ルックアップ「顧客コード」からコピー'],
      ['小計（税抜）', '小計', '計算', '桁区切り\n単位「¥」（前に付ける）', '計算式: SUM(金額)'],
    ]),
  );
  expect(withoutNumbers(rows('一覧_請求書'))).toContainEqual([
    ...['4月の請求', '表形式', '請求番号, 請求日, 顧客名, 件名, 小計（税抜）, ステータス'],
    ...['請求日 >= "2026-04-01" and 請求日 <= "2026-04-30"', '請求番号 asc'],
  ]);
  expect(rows('設定_請求書')).toEqual(
    expect.arrayContaining([
      [2, '確認中', '次の中から作業者を選ぶ', 'フィールド: 担当者'],
      [1, '確認を依頼する', '作成中', '確認中', '小計 >= 1', '作業者'],
      [1, ...Object.values(REPORT)],
      [1, '請求へ', '詳細', '請求書 (ID: 4)', '全員'],
      [1, '請求へ', '電話', '固定値', '03-1234-5678'],
      ['番号', '式', '$(顧客名)'],
      [1, '電話', '固定値', '03-1234-5678'],
    ]),
  );
  expect(rows('設定_顧客マスタ').flat()).toEqual(
    expect.arrayContaining([
      'プロセス管理は無効です。',
      expect.stringMatching(/^この設定は、ここからは読み取れません/),
    ]),
  );
});

test('describes every type of field, view and file, in English too', async () => {
  const { rows, names } = await design(['20'], { language: 'en' });
  expect(names[4]).toBe('Fields_案件 $(x)__A_');
  expect(rows('Fields')[0]).toEqual(['Fields: 案件 $(x)/[A]']);
  expect(withoutNumbers(rows('Fields'))).toEqual(
    expect.arrayContaining([
      ['L-text', 'text', 'Text', 'Yes', 'Yes', 'Length 20 or less'],
      ['L-date', 'date', 'Date', 'When the record is added'],
      ['L-drop', 'drop', 'Drop-down', 'Choices: 松 / 10 / 2'],
      ['L-due', 'due', 'Date', 'L-lines'],
      [
        ...['L-history', 'history', 'Related records'],
        'App: 過去の案件 (ID 21)\nCondition: text = title\nShows: title, day\n' +
          'Filter: day >= "2026-01-01"\nSort: day desc',
      ],
    ]),
  );
  expect([...rows('Views'), ...rows('Layout')]).toEqual(
    expect.arrayContaining([
      [1, '月表示', 'Calendar', 'Date: L-date\nTitle: L-text'],
      [2, '独自', 'Custom', 'Desktop and mobile\nWith paging'],
      [1, 1, '太枠内を入力', 'Label', 300],
      [2, 'slot', 'Blank space', 100, 40],
      [5, 'L-folded', 1, 'L-clock', 'clock', 'Time', 193],
      [8, 'L-lines', 1, 'L-due', 'due', 'Date', 193],
    ]),
  );
  expect(rows('Settings')).toEqual(
    expect.arrayContaining([
      ['Description', '案件を管理する'],
      [1, 'JavaScript (Desktop)', 'desktop.js', 2048, 'Administrators only'],
      [2, 'CSS (Mobile)', 'https://example.com/m.css', 'Administrators only'],
    ]),
  );
});

test('says beside the buttons and initial values when they may not be live', async () => {
  const caveats = async (awaitsUpdate: boolean) =>
    (await design(['4'], { ownSettings: ownSettings(awaitsUpdate) }))
      .rows('設定')
      .flat()
      .filter((text) => String(text).includes('運用中の設定とは異なる場合があります'));
  expect(await caveats(true)).toHaveLength(3);
  expect(await caveats(false)).toEqual([]);
});

test('lists the permissions for the app, its records and its fields, in their order', async () => {
  const { rows } = await design(['23', '21']);
  const withoutHeadings = (name: string) =>
    rows(name)
      .slice(2)
      .filter(([first]) => first !== 'No.');
  expect(withoutHeadings('権限_給与')).toEqual([
    ['アプリのアクセス権'],
    [1, 'アプリ作成者', ...'○○○○○○○'],
    [2, 'グループ: everyone', ...'○○○○×××'],
    ['レコードのアクセス権'],
    [1, 'pay > 0', 'フィールド: 本人', ...'○××'],
    ['グループ: everyone', ...'×××'],
    [2, 'すべてのレコード', 'ユーザー: clerk', ...'○○×'],
    ['フィールドのアクセス権'],
    [1, '支給額 (pay)', '組織: general（下位組織を含む）', ...'○○'],
    ['グループ: accounting', ...'○×'],
    ['グループ: everyone', ...'××'],
  ]);
  expect(withoutHeadings('権限_過去').slice(-4).flat()).toEqual([
    ...['レコードのアクセス権', 'ありません。', 'フィールドのアクセス権', 'ありません。'],
  ]);
});

test('keeps choices apart that hold the separator, and shows only rich text without its tags', async () => {
  const rows = withoutNumbers((await design(['23'])).rows('項目'));
  expect(after(rows, 'kind')[0]!.slice(-2)).toEqual([
    'A / B\nC, D',
    '選択肢: "A / B" / "C, D" / "5"""',
  ]);
  expect(after(rows, 'note')[0]!.at(-1)).toBe('至急 & 親展\n以上');
  expect(after(rows, 'tag')[0]!.at(-1)).toBe('<b>a, b</b>');
});

test('has no cap on fields, and gives a long list of choices its own row', async () => {
  const rows = (await design(['22'])).rows('項目');
  const codes = rows.map((row) => row[2]).filter((code) => /^f\d+$/.test(String(code)));
  expect(codes).toEqual(Array.from({ length: 480 }, (_, index) => `f${index}`));
  expect(rows).toContainEqual([`選択肢: ${manyChoices.join(' / ')}`]);
});

describe('what the user may not read', () => {
  test('is marked, and the rest is made', async () => {
    kintone.deny(21, { user: 'clerk', app: ['view', 'add', 'admin'] });
    const { rows } = await design(['20', '21'], { auth: kintone.auth('clerk') });
    expect(after(rows('アプリ一覧'), 1)[0]!.at(-1)).toBe(ADMINS_ONLY);
    expect(
      rows('設定_案件')
        .flat()
        .filter((text) => text === DENIED),
    ).toHaveLength(2);
    expect(withoutNumbers(rows('項目_案件'))).toContainEqual([
      ...['L-history', 'history', '関連レコード一覧'],
      '参照先のアプリの権限がないため、設定を読み取れません。',
    ]);
    expect(
      rows('権限_案件')
        .flat()
        .filter((text) => text === DENIED),
    ).toHaveLength(3);
    expect(rows('項目_アプリ21').at(-1)).toEqual([DENIED]);
  });

  test('is marked for an API token too', async () => {
    const { rows } = await design(['20'], { auth: { apiToken: 'token' } });
    expect(after(rows('アプリ一覧'), 1)[0]!.at(-1)).toBe(ADMINS_ONLY);
  });
});

describe('is refused', () => {
  const refusal = (code: string) => ({ name: 'Refusal', cause: { code } });

  test('without an app, or with one that does not exist', async () => {
    await expect(design([])).rejects.toMatchObject(refusal('no-apps'));
    await expect(design(['1', '99'])).rejects.toMatchObject(refusal('app-not-found'));
  });

  test('when nothing at all can be read', async () => {
    const auth = { username: 'admin', password: 'wrong' };
    await expect(design(['1'], { auth })).rejects.toMatchObject(refusal('login-refused'));
  });

  test('when the network drops a part, which is no lack of rights', async () => {
    kintone.inject('GET app/views', 'drop', { times: Infinity });
    await expect(design(['1'])).rejects.toMatchObject(refusal('network'));
  });

  test('once cancelled', async () => {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const options = { signal: controller.signal, onProgress: () => controller.abort('stop') };
    await expect(design(['1', '3'], options)).rejects.toBe('stop');
    expect(kintone.requests('GET app/views')).toHaveLength(1);
  });
});

describe('the layout', () => {
  test.each(['ja', 'en'] as const)(
    'in %s is valid, and can be changed and passed back',
    async (language) => {
      const template = await createDesignTemplate(language);
      expect(validationErrors(template)).toEqual([]);
      const book = await open(template);
      book.worksheets[0]!.getCell('A1').value = '社外秘 $(appId)';
      const { rows, names } = await design(['3'], { template: await book.xlsx.writeBuffer() });
      expect(rows(names[0]!)[0]).toEqual(['社外秘 3']);
      expect(names).toHaveLength(9);
    },
  );

  describe.each(['docs/design-document.md', 'docs/design-document.ja.md'])(
    'as %s tells it',
    (path) => {
      const [, , values, lists, examples] = markdownTables(path);
      const codesIn = (text: string) => [...text.matchAll(/`(\w+)`/g)].map(([, code]) => code!);

      test('has the examples', async () => {
        const body = ['$(code)', ...examples!.map(([written]) => unquote(written!))];
        const template = await workbookOf([['$FOREACH(fields)'], body, ['$END']]);
        const rows = (await design(['4'], { template })).rows('Sheet1');
        expect(after(rows, '件名')).toEqual([['60', '文字列（1行） (60)', 'WHITE']]);
        expect(after(rows, '品番')).toEqual([['ルックアップ', '2', 'WHITE']]);
        const withoutLookups = (await design(['21'], { template })).rows('Sheet1');
        expect(after(withoutLookups, 'day')).toEqual([['日付', 'WHITE']]);
      });

      test('has the fields, and the lists with their members', async () => {
        const names = values!.flatMap(([first]) => codesIn(first!));
        const commandOf = (name: string) =>
          /notes|kintone/.test(name) ? `$FOREACH(${name})(0..0)` : `$(${name})`;
        const loops = lists!.map(([list, , added]) => {
          const isList = (name: string) => /^(items|entities|values)$/.test(name);
          const members = codesIn(added!).filter((name) => !isList(name));
          const inner = codesIn(added!)
            .filter(isList)
            .map((name) => `$FOREACH(${name})(0..0)`);
          const body = [unquote(list!), ...members.map((name) => `$(${name})`)];
          return [
            `$FOREACH(${unquote(list!)})`,
            ...inner,
            ...body,
            ...inner.map(() => '$END'),
            '$END',
          ];
        });
        const plain = names
          .map(commandOf)
          .map((command) => (command.startsWith('$F') ? [command, '$END'] : [command]));
        const template = await workbookOf([['$FOREACH'], ...plain, ...loops, ['$END']]);
        const { rows } = await design(['4', '20', '23'], {
          template,
          ownSettings: ownSettings(),
        });
        expect(names).toHaveLength(14);
        expect(rows('Sheet1').flat()).toEqual(
          expect.arrayContaining(lists!.map(([list]) => unquote(list!))),
        );
      });
    },
  );
});

import JSZip from 'jszip';
import { describeInBrowser } from '../../support/browser.ts';
import { company, QUOTES, sheetsOf, storedFile } from './fixture.ts';
import { openSettings } from './screen.ts';

const FIRST = [
  ['見本商事', 1200],
  ['ねじ', 3],
  ['ばね', 4],
];
const SECOND = [
  ['Example Ltd', 50],
  ['Bolt', 1],
];

describeInBrowser('from the settings screen to a filled form', () => {
  test('a button that downloads and saves gives the right values on a record and on a list', async () => {
    const { unfoldLists, press, type, pick, tick, sees, page, shown, kintone, open, download } =
      await openSettings(await company(), { language: 'ja' });
    await press('ボタンを追加');
    await unfoldLists();
    await type('ボタン名', '見積書');
    await pick('アプリ', 'Templates');
    await pick('レコード', '1: Quote');
    await sees('「quote.xlsx」に問題は見つかりませんでした。');
    await type('ファイル名', '見積_$(customer)');
    await tick('添付ファイルフィールドに保存');
    await pick('保存先のフィールド', 'Reports');
    await tick('置き換える');
    await tick('レコードごとにファイルを作る');
    await press('保存');
    await shown(() => press('アプリの設定へ'));
    await page.getByTestId('update-app').click();
    await page.waitForURL(`**/k/${QUOTES}/`);

    await open.detail(QUOTES, 1);
    const file = await download(() => press('見積書'));
    await sees('レコードに保存しました');
    expect(file.name).toBe('見積_見本商事.xlsx');
    expect(await sheetsOf(file.bytes)).toEqual({ Form: FIRST });
    const [memo, attached] = kintone.files(QUOTES, 1, 'reports');
    expect([memo!.name, attached!.name]).toEqual(['memo.txt', '見積_見本商事.xlsx']);
    expect(await sheetsOf(attached!.data)).toEqual({ Form: FIRST });

    await open.list(QUOTES, { view: 'Open' });
    await press('見積書');
    const zip = await JSZip.loadAsync((await download(() => press('出力する'))).bytes);
    await sees('2件のレコードにファイルを保存しました');
    expect(Object.keys(zip.files)).toEqual(['見積_見本商事.xlsx', '見積_Example Ltd.xlsx']);
    expect(await sheetsOf(await zip.file('見積_Example Ltd.xlsx')!.async('uint8array'))).toEqual({
      Form: SECOND,
    });
    expect(await sheetsOf(kintone.files(QUOTES, 2, 'reports')[0]!.data)).toEqual({ Form: SECOND });
    expect(kintone.files(QUOTES, 1, 'reports').map(({ name }) => name)).toEqual([
      'memo.txt',
      '見積_見本商事.xlsx',
    ]);
  });

  test('the defaults need only an app and a record, and the keyboard alone will do', async () => {
    const { page, role, sees, saved, press, kintone, open, download } = await openSettings(
      await company(),
    );
    const { keyboard } = page;
    const tabTo = async (target: ReturnType<typeof role>) => {
      await target.and(page.locator(':not(:disabled)')).waitFor();
      for (let presses = 0; presses < 40; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return;
        await keyboard.press('Tab');
      }
      throw new Error('Tab does not reach it');
    };
    const choose = async (name: string, typed: string) => {
      await tabTo(role('combobox', `${name} *`));
      await keyboard.type(typed);
      await page.getByRole('listbox').getByRole('option').waitFor();
      await keyboard.press('ArrowDown');
      await keyboard.press('Enter');
    };

    await tabTo(role('button', 'Add a button'));
    await keyboard.press('Enter');
    await page.locator('input:focus').waitFor();
    await tabTo(page.getByText('Pick a file that is in kintone'));
    await keyboard.press('Enter');
    await choose('App', 'templ');
    await choose('Record', 'quote');
    await tabTo(role('button', 'Save'));
    await keyboard.press('Enter');
    await sees('The settings are saved');
    expect(saved().reportButtons).toMatchObject([
      { label: 'Create report', template: storedFile(1, 'quote.xlsx') },
    ]);

    kintone.updateApp(QUOTES);
    await open.list(QUOTES, { view: 'Open' });
    await press('Create report');
    const { name, bytes } = await download(() => press('Create'));
    expect(name).toBe('quote.xlsx');
    expect(await sheetsOf(bytes)).toEqual({ Form: [...FIRST, ...SECOND] });
  });

  test('an app in a guest space can pick a template from outside it', async () => {
    const { unfoldLists, press, pick, save, open, download } = await openSettings(
      await company(undefined, { guestSpaceId: 7 }),
    );
    await press('Add a button');
    await unfoldLists();
    await pick('App', 'Templates');
    await pick('Record', '1: Quote');
    await save();
    await open.detail(QUOTES, 2);
    expect(await sheetsOf((await download(() => press('Create report'))).bytes)).toEqual({
      Form: SECOND,
    });
  });
});

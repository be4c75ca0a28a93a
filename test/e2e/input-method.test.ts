import type { Locator } from 'playwright-core';
import { describeInBrowser } from '../support/browser.ts';
import { office, ORDERS, rowsIn } from './run/office.ts';
import { company, quoteButton, storedFile, TEMPLATES, values } from './settings/fixture.ts';
import { openSettings } from './settings/screen.ts';

/** The key code that a browser reports for any key that the input method has taken. */
const TAKEN = 229;

/** Types into a box as a Japanese input method does. Each step settles once the page has had it. */
async function inputMethodIn(box: Locator) {
  const page = box.page();
  const cdp = await page.context().newCDPSession(page);
  await box.click();
  await box.selectText();

  const compose = (text: string) =>
    cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  async function stroke(key: string, effect: () => Promise<unknown>) {
    await cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: TAKEN,
    });
    await effect();
    await cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }
  return {
    async type(reading: string) {
      for (let length = 1; length <= reading.length; length++)
        await stroke('Process', () => compose(reading.slice(0, length)));
    },
    convert: (candidate: string) => stroke('ArrowDown', () => compose(candidate)),
    confirm: (text: string) => stroke('Enter', () => cdp.send('Input.insertText', { text })),
    /** Escape turns a candidate back into its reading, and a reading into nothing. */
    backTo: (reading: string) => stroke('Escape', () => compose(reading)),
    /** Safari ends the composition first, and only then reports the key that ended it. */
    async endThenReport(key: string, text: string) {
      await (text ? cdp.send('Input.insertText', { text }) : compose(''));
      await stroke(key, async () => undefined);
    },
  };
}

async function japaneseSettings() {
  const seed = await company({ reportButtons: [quoteButton] });
  const { records } = seed.apps.find(({ id }) => id === TEMPLATES)!;
  Object.assign(records![1]!, values({ title: '統計' }));
  Object.assign(records![4]!, values({ title: '時計' }));
  const seen = await openSettings(seed, { language: 'ja' });
  // A list that gets its choices rewrites its box, and is enabled only then.
  await seen.labelled('combobox', 'レコード').and(seen.page.locator(':enabled')).waitFor();
  return {
    ...seen,
    async savedButton() {
      await seen.press('保存');
      await seen.sees('設定を保存しました');
      return seen.saved().reportButtons[0]!;
    },
  };
}

describeInBrowser('typing through an input method', () => {
  test('a text box keeps what is confirmed, once, and nothing that is given up', async () => {
    const { labelled, savedButton } = await japaneseSettings();
    const ime = await inputMethodIn(labelled('textbox', 'ボタン名'));
    await ime.type('みつもり');
    await ime.convert('見積');
    await ime.confirm('見積');
    await ime.type('しょ');
    await ime.convert('所');
    await ime.backTo('しょ');
    await ime.convert('書');
    await ime.confirm('書');
    await ime.type('あ');
    await ime.backTo('');
    expect((await savedButton()).label).toBe('見積書');
  });

  test('a searchable list leaves the arrows, Enter and Escape to it until it is done', async () => {
    const { page, labelled, sees, savedButton } = await japaneseSettings();
    const box = labelled('combobox', 'レコード');
    const options = page.getByRole('listbox').getByRole('option');
    const ime = await inputMethodIn(box);
    await ime.type('とけい');
    await ime.convert('統計');
    await options.filter({ hasText: '統計' }).waitFor();
    await ime.backTo('とけい');
    expect(await box.inputValue()).toBe('とけい');

    await ime.convert('時計');
    await options.filter({ hasText: '時計' }).waitFor();
    await ime.convert('時計');
    await ime.confirm('時計');
    expect([await box.inputValue(), await options.count()]).toEqual(['時計', 1]);
    await ime.type('あ');
    await ime.endThenReport('Escape', '');
    expect([await box.inputValue(), await options.count()]).toEqual(['時計', 1]);

    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await sees('「clock.xlsx」に問題は見つかりませんでした。');
    expect((await savedButton()).template).toEqual(storedFile(5, 'clock.xlsx'));
  });

  test("a list's dialog searches, and neither starts on Enter nor closes on Escape", async () => {
    const { open, press, dialog, said, answer, download, downloads } = await office({
      language: 'ja',
    });
    await open.list(ORDERS, { view: 'cheapest' });
    await press();
    await dialog.getByRole('radio', { name: 'レコードを選ぶ' }).check();
    await dialog.getByRole('checkbox', { name: /Birch/ }).check();

    const box = dialog.getByRole('searchbox');
    const ime = await inputMethodIn(box);
    await ime.type('あおば');
    await said('該当2件 / 選択1件');
    await ime.backTo('');
    await said('該当4件 / 選択1件');
    await ime.type('あ');
    await ime.endThenReport('Escape', '');
    await said('該当4件 / 選択1件');
    await ime.type('みどりかわ');
    await said('該当0件');
    await ime.convert('緑川');
    await ime.confirm('緑川');
    await said('該当1件');
    expect(await box.inputValue()).toBe('緑川');

    await dialog.getByRole('checkbox', { name: '検索結果をすべて選択' }).check();
    const { bytes } = await download(() => answer('出力する'));
    expect(await rowsIn(bytes)).toEqual([
      ['Birch & Co', 100],
      ['緑川工業', 200],
    ]);
    expect(downloads).toHaveLength(1);
  });
});

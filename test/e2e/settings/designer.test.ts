import type { Page } from 'playwright-core';
import { exampleDomain } from '../../../demo/example-domain.ts';
import { APP_IDS } from '../../../examples/index.ts';
import { blankInvoice } from '../../../examples/templates/blank-invoice.ts';
import { readOutput } from '../../render/support.ts';
import { describeInBrowser, visit } from '../../support/browser.ts';
import { runProgram } from '../../support/programs.ts';
import { company, quoteButton, TEMPLATES, workbook } from './fixture.ts';
import { controlsIn, openSettings } from './screen.ts';

function designerOn(page: Page) {
  const root = page.locator('.sashikomi-designer');
  const heading = async (axis: string, index: number) =>
    (await root.locator(`.sashikomi-designer-${axis} [data-index="${index}"]`).boundingBox())!;
  const marks = (kind: string) => root.locator(`[data-kind="${kind}"]`);
  return {
    ...controlsIn(root),
    root,
    marks,
    /** Waits until the sheet has that many marks, and gives their text. */
    async marked(kind: string, count: number) {
      await marks(kind).nth(count).waitFor({ state: 'detached' });
      if (count > 0)
        await marks(kind)
          .nth(count - 1)
          .waitFor({ state: 'attached' });
      return marks(kind).allTextContents();
    },
    async middleOf(row: number, column: number) {
      const [down, across] = [await heading('rows', row), await heading('columns', column)];
      return [across.x + across.width / 2, down.y + down.height / 2] as const;
    },
    async keys(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

describeInBrowser(
  'the designer',
  () => {
    test('a blank invoice form becomes a button with a correct PDF, and nothing is typed', async () => {
      const seed = await exampleDomain();
      const apps = seed.apps!.map((app) => ({ ...app, pluginConfig: undefined }));
      const { page, open, kintone, download } = await visit({ ...seed, apps }, { language: 'ja' });
      const screen = controlsIn(page);
      const designer = designerOn(page);
      await open.settings(APP_IDS.invoices);
      const buffer = Buffer.from(await blankInvoice());
      await page
        .locator('.sashikomi-drop input[type=file]')
        .first()
        .setInputFiles({ name: '請求書.xlsx', mimeType: '', buffer });
      await screen.press('ここに保管する');

      // One proposal is corrected and one is declined.
      await designer.role('combobox', 'C7').selectOption({ label: '部署' });
      await designer.role('checkbox', 'F3').uncheck();
      await designer.press('6件を反映');
      expect(await designer.marked('field', 9)).toEqual([
        '顧客名　御中',
        '請求日',
        '部署',
        '支払期限',
        '連番',
        '品名',
        '数量',
        '単価',
        '備考',
      ]);

      await designer.role('option', '請求番号').hover();
      await page.mouse.down();
      await page.mouse.move(...(await designer.middleOf(3, 6)), { steps: 4 });
      await page.mouse.up();
      await designer.marked('field', 10);
      await page.mouse.click(...(await designer.middleOf(4, 6)));
      await designer.sees('令和8年2月27日');
      await designer.role('radio', '和暦').click();

      // The line's prices have commas already, so that is the choice that is ticked.
      await page.mouse.click(...(await designer.middleOf(13, 5)));
      expect(await designer.role('radio', '桁区切り').isChecked()).toBe(true);
      expect(await designer.root.locator('.sashikomi-designer-example').allTextContents()).toEqual([
        '3,200',
        '¥3,200',
        '3,200円',
      ]);

      await designer.role('switch', '結果を表示').check();
      // The button embeds fonts from the start, so the letters are outlines with names.
      for (const name of [/令和/, /INV-2026-021/, /45,375/])
        await designer.root.getByRole('img', { name }).first().waitFor();
      await screen.press('テンプレートを保存');
      await designer.root.waitFor({ state: 'detached' });
      await screen.tick('PDF');
      await screen.press('保存');
      await screen.press('設定を続ける');
      kintone.updateApp(APP_IDS.invoices);

      await open.detail(APP_IDS.invoices, 2);
      const { bytes } = await download(() => page.getByTestId('slot').getByRole('button').click());
      const text = runProgram('pdftotext', ['-layout', '-', '-'], bytes).replace(/[ 　]+/g, ' ');
      const invoice = kintone.record(APP_IDS.invoices, 2);
      const commas = (amount: number | string) => Number(amount).toLocaleString('en');
      const subtotal = Number(invoice.小計.value);
      const total = subtotal + Math.floor(subtotal / 10);
      const lines = invoice.明細.value.map(({ value: line }: any, index: number) =>
        [
          index + 1,
          line.品名.value,
          ...[line.数量, line.単価, line.金額].map(({ value }) => commas(value)),
        ].join(''),
      );
      expect(lines).toHaveLength(4);
      for (const wanted of [
        `${invoice.顧客名.value}御中`,
        '請求番号INV-2026-042',
        '請求日令和8年4月30日',
        'お支払期限2026年5月29日',
        `ご請求金額¥${commas(total)}`,
        ...lines,
        `小計${commas(subtotal)}`,
        `合計${commas(total)}`,
      ]) {
        expect(text.replaceAll(' ', '')).toContain(wanted.replace(/\s/g, ''));
      }
      expect(text).not.toMatch(/\$|○○|記入例/);

      // Once saved, the fonts come from kintone.
      await open.settings(APP_IDS.invoices);
      await screen.press('画面で編集');
      await designer.role('switch', '結果を表示').check();
      await designer.root.getByRole('img', { name: /令和/ }).first().waitFor();
    });

    test('it all works by keyboard, marks problems, undoes, and loses nothing when saving fails', async () => {
      const seed = await company({ reportButtons: [quoteButton] });
      const form = await workbook(['To: someone', '${total * 2}'], ['Bolt', 'x'], ['Nut'], ['End']);
      (seed.apps![2]!.records![0] as any).file.value[0].data = form;
      const { page, press, sees, dialog, kintone } = await openSettings(seed);
      const { keys, marked, role } = designerOn(page);
      const pick = async (label: string) => {
        await page.keyboard.type(label);
        await keys('Enter');
      };
      await press('Edit on screen');
      expect(await marked('command', 1)).toEqual(['${total * 2}']);

      await pick('cust');
      expect(await marked('field', 1)).toEqual(['To: Customer']);
      await sees('To: Example Ltd 様');
      await keys('Space', 'ArrowDown');
      await page.locator('[data-kind=field]', { hasText: '様' }).waitFor();
      await keys('Escape');

      await keys('ArrowDown');
      await pick('item');
      await sees('"Item" belongs in the form\'s lines.');
      await keys('Shift+ArrowDown', 'Enter', 'Enter');
      await sees('2 problems');
      await marked('problem', 2);
      await pick('item');
      await marked('problem', 1);
      await keys('ArrowRight', 'Delete');
      await marked('problem', 0);
      await keys('Control+z');
      await marked('problem', 1);

      await press('Save the template');
      await sees('reports may come out wrong');
      await press('Keep editing');
      await dialog.press('Cancel');
      await sees('Your changes to the template are not saved.');
      await press('Keep editing');
      await role('button', 'Redo').click();
      await marked('problem', 0);

      kintone.inject('POST file', 'expired-login', { times: Infinity });
      await press('Save the template');
      await page.locator('.sashikomi-designer-failure [role=alert]').waitFor();
      kintone.clearFaults();
      await press('Save the template');
      await sees('The template is changed');
      const stored = kintone.files(TEMPLATES, 1, 'file').find(({ name }) => name === 'quote.xlsx')!;
      const { cells } = (await readOutput(stored.data)).sheets[0]!;
      expect(cells).toMatchObject({
        A1: 'To: $(customer) 様',
        A2: '$(item)',
        D2: '$FOREACH(lines)(pad 2, 1)',
      });
      expect([cells.B2, cells.A3]).toEqual([undefined, undefined]);

      await press('Edit on screen');
      expect(await marked('field', 2)).toEqual(['To: Customer 様', 'Item']);
      expect(await marked('tag', 1)).toEqual(['Lines × 2']);
      expect(await marked('command', 1)).toEqual(['${total * 2}']);
    });
  },
  ['pdftotext'],
);

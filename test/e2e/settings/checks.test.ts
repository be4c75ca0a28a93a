import { describeInBrowser } from '../../support/browser.ts';
import {
  company,
  quoteButton,
  QUOTES,
  storedFile,
  TEMPLATES,
  values,
  valuesIn,
  workbook,
} from './fixture.ts';
import { controlsIn, openSettings } from './screen.ts';

const abroad = { id: 'a', label: 'Abroad', template: storedFile(1, 'abroad.xlsx') };

describeInBrowser('checking and saving the settings', () => {
  test('broken buttons are marked on opening, named on saving, and cleared as they are mended', async () => {
    const screen = await openSettings(
      await company({
        reportButtons: [
          { ...quoteButton, condition: 'region == "Hom"', fileName: '$(custmer)' },
          abroad,
        ],
      }),
    );
    const { page, kintone, open, sees, type, press, dialog, faultsListed } = screen;
    const marks = () => page.locator('.sashikomi-menu li > span').allInnerTexts();
    await page.setViewportSize({ width: 1280, height: 800 });
    kintone.deleteFile(TEMPLATES, 1, 'file', 'abroad.xlsx');
    await open.settings(QUOTES);
    await sees('2 more things need to be checked.');
    expect(await faultsListed()).toEqual([
      expect.stringMatching(/"Quote" › File name .*customer/),
      expect.stringMatching(/"Quote" › Record condition .*Did you mean Home/),
      expect.stringMatching(/"Abroad" › Template Cannot read the template "abroad.xlsx"/),
    ]);
    expect(await marks()).toEqual(['Fix', 'Check']);
    const footer = (await page.locator('.sashikomi-footer').boundingBox())!;
    expect([footer.y > 400, footer.y + footer.height <= 801]).toEqual([true, true]);

    // The box keeps the focus: typing alone clears its error.
    await type('File name', '$(customer)');
    await sees('2 things need to be checked.');
    await type('Record condition', 'region == "Home"');
    await sees('1 thing needs to be checked.');
    expect(await marks()).toEqual(['', 'Check']);
    expect(await page.locator('[aria-invalid=true]').count()).toBe(0);

    await press('Abroad');
    await sees('There is 1 problem in "abroad.xlsx".');
    expect(await page.locator('#sashikomi-settings').innerText()).not.toContain('administrator');

    kintone.deleteField(QUOTES, 'total');
    await press('Save');
    await dialog.sees('2 things need to be checked.');
    await dialog.sees('$(total)');
    await dialog.press('Keep editing');
    kintone.updateApp(QUOTES);

    await open.detail(QUOTES, 1);
    await press('Abroad');
    await sees('Cannot read the template "abroad.xlsx"');
    await sees('Ask the app administrator');

    await open.settings(QUOTES);
    await press('Abroad');
    await sees('There is 1 problem in "abroad.xlsx".');
    const file = await Promise.all(
      ['quote.xlsx', 'abroad.xlsx'].map(async (name) => ({ name, data: await workbook([name]) })),
    );
    kintone.editRecord(TEMPLATES, 1, values({ file }));
    await press('Refresh the lists');
    await sees('Every button was checked, and no problems were found.');
    await page.getByText('1 problem in').waitFor({ state: 'detached' });
    expect(await marks()).toEqual(['', '']);
  });

  test('a template that was replaced under a new name is used only after a word', async () => {
    const seed = await company({ reportButtons: [quoteButton, abroad] });
    const { page, kintone, open, sees, press, download } = await openSettings(seed);
    const file = await Promise.all(
      ['new.xlsx', 'abroad.xlsx'].map(async (name) => ({ name, data: await workbook([name]) })),
    );
    kintone.editRecord(TEMPLATES, 1, values({ file }));
    await open.settings(QUOTES);
    await sees('If that is the right one, pick it under File.');
    expect(await page.getByText('No problems were found').count()).toBe(0);

    await open.detail(QUOTES, 1);
    await press('Quote');
    await sees('The template "quote.xlsx" is gone, so "new.xlsx" in the same field is used.');
    const { bytes } = await download(() => press(/^Continue/));
    expect(await valuesIn(bytes)).toEqual(['new.xlsx']);
  });

  test('a save in another tab or browser is overwritten only when asked', async () => {
    const screen = await openSettings(await company({ reportButtons: [quoteButton] }));
    const { page, context, kintone, type, press, sees, save, saved } = screen;
    await sees('Every button was checked');
    const otherTab = await context.newPage();
    await otherTab.goto(page.url());
    const other = controlsIn(otherTab);
    await other.type('Label', 'Theirs');
    await other.press('Save');
    await other.sees('The settings are saved');
    await otherTab.close();

    await type('Label', 'Mine');
    await press('Save');
    await sees('saved in another tab');
    expect(saved().reportButtons[0]!.label).toBe('Theirs');
    await press('Overwrite with this screen');
    await press('Keep editing');
    expect(saved().reportButtons[0]!.label).toBe('Mine');
    await type('Label', 'Mine again');
    expect((await save()).reportButtons[0]!.label).toBe('Mine again');

    // A save in another browser leaves no trace but the revision.
    kintone.inject('GET app/settings', () => kintone.app(QUOTES).preview.revision++, {
      times: Infinity,
    });
    await type('Label', 'Late');
    await press('Save');
    await sees("The app's settings were changed after you opened this screen.");
    expect(saved().reportButtons[0]!.label).toBe('Mine again');
  });

  test('a save that fails, or is not confirmed, says so beside Save', async () => {
    const { page, kintone, press, type, sees, saved } = await openSettings(
      await company({ reportButtons: [quoteButton] }),
    );
    const footer = controlsIn(page.locator('.sashikomi-footer'));
    await type('Label', 'Changed');
    kintone.inject('GET app/views', 'expired-login');
    await press('Save');
    await footer.sees('The settings are not saved. Your kintone login has expired.');
    expect(saved().reportButtons[0]!.label).toBe('Quote');

    await page.clock.install();
    await page.evaluate('kintone.plugin.app.setConfig = (_, saved) => (window.answer = saved); 0');
    await press('Save');
    await page.waitForFunction('window.answer');
    await page.clock.fastForward(60_000);
    await footer.sees('kintone has not answered');
    await type('Label', 'Changed again');
    await page.evaluate('answer()');
    await sees('The settings are saved');
    await footer.sees('What you changed after pressing Save is not saved yet.');
  });
});

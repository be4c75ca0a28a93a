import { describeInBrowser } from '../../support/browser.ts';
import { company, INVOICES, quoteButton, QUOTES, TEMPLATES, values, workbook } from './fixture.ts';
import { openSettings } from './screen.ts';

const oneButton = () => company({ reportButtons: [quoteButton] });

describeInBrowser('the settings screen when kintone fails', () => {
  test('a busy kintone is waited for', async () => {
    const { kintone, open, optionsOf } = await openSettings(await oneButton());
    await optionsOf('Record');
    kintone.inject('GET app/views', 'too-many-requests');
    kintone.inject('GET apps', 'maintenance');
    await open.settings(QUOTES);
    expect(await optionsOf('App')).toEqual([
      'Quotes (ID: 1)',
      'Invoices (ID: 2)',
      'Templates (ID: 3)',
    ]);
  });

  test('a dropped network at the start is explained, and can be tried again', async () => {
    const { kintone, open, sees, press, role, buttonLabels } = await openSettings(
      await oneButton(),
    );
    kintone.inject('GET app/views', 'drop', { times: Infinity });
    await open.settings(QUOTES);
    await sees('kintone cannot be reached');
    expect(await role('button', 'Save').count()).toBe(0);
    kintone.clearFaults();
    await press('Try again');
    await role('button', 'Save').waitFor();
    expect(await buttonLabels()).toEqual(['Quote']);
  });

  test.each([
    ['deleted', (kintone: any) => kintone.deleteApp(TEMPLATES), 'cannot find app 3'],
    [
      'closed to this administrator',
      (kintone: any) => kintone.deny(TEMPLATES, { app: ['view', 'add', 'admin'] }),
      'no permission to view app 3',
    ],
  ])(
    'a template app that is %s is reported, and its setting is kept',
    async (_how, change, words) => {
      const { kintone, open, sees, save } = await openSettings(await oneButton());
      change(kintone);
      await open.settings(QUOTES);
      await sees(words);
      expect((await save()).reportButtons[0]!.template).toEqual(quoteButton.template);
    },
  );

  test('the check reports a deleted template, and an expired login', async () => {
    const { kintone, press, sees } = await openSettings(await oneButton());
    kintone.deleteRecord(TEMPLATES, 1);
    await press('Check template');
    expect(await sees('Cannot read the template')).toContain('may have been deleted');
    kintone.expireLogins();
    await press('Check template');
    await sees('Your kintone login has expired.');
  });

  test('a slow reply for an app that is no longer chosen changes nothing', async () => {
    const { kintone, page, open, pick, optionsOf, save } = await openSettings(await oneButton());
    await optionsOf('Record');
    kintone.addRecord(INVOICES, {});
    kintone.addRecord(INVOICES, values({ scan: [{ name: 'new.xlsx', data: await workbook([]) }] }));
    const held = kintone.hold('GET records');
    await open.settings(QUOTES);
    await held.reached;
    await pick('App', 'Invoices');
    await pick('Record', 'new.xlsx');
    await Promise.all([page.waitForResponse(/records\.json/), held.release()]);
    expect(await optionsOf('Record')).toEqual(['2: [new.xlsx]']);
    expect((await save()).reportButtons[0]!.template).toMatchObject({ appId: '2', recordId: '2' });
  });

  test('Save that is pressed twice while kintone is slow is announced once', async () => {
    const { page, press } = await openSettings(await oneButton());
    await page.evaluate(
      'answers = []; kintone.plugin.app.setConfig = (_, saved) => answers.push(saved); 0',
    );
    for (const count of [1, 2]) {
      await press('Save');
      await page.waitForFunction(`answers.length === ${count}`);
    }
    await page.evaluate('answers.forEach((saved) => saved())');
    expect(await page.locator('dialog').count()).toBe(1);
  });

  test('a list of groups that fails is explained, and can be tried again', async () => {
    const { kintone, page, tick, sees, press, optionsOf } = await openSettings(await oneButton());
    kintone.inject('GET groups', 'too-many-requests');
    await page.getByText('Limit it to some users or records').click();
    await tick('Chosen users, groups and departments');
    await sees('Cannot list the users, groups and departments');
    await press('Try again');
    expect(await optionsOf('Groups')).toContain('経理担当 (accounting)');
  });

  test('a target app that is gone is reported, and its mappings are kept', async () => {
    const fields = [{ target: 'client', source: { kind: 'field', field: 'customer' } } as const];
    const handOverButtons = [{ id: 'h', label: 'Invoice', targetAppId: String(INVOICES), fields }];
    const { kintone, open, tab, sees, save } = await openSettings(
      await company({ handOverButtons }),
    );
    kintone.deleteApp(INVOICES);
    await open.settings(QUOTES);
    await tab('Hand-over buttons');
    await sees('cannot find app 2');
    expect((await save()).handOverButtons).toMatchObject(handOverButtons);
  });

  test('names from kintone stay text', async () => {
    const markup = '<img src=x onerror="throw 1">';
    const properties = { evil: { type: 'FILE', label: markup } };
    const seed = await company(
      { reportButtons: [{ ...quoteButton, label: markup, views: ['1001'] }] },
      { name: markup, properties, views: { [markup]: {} }, records: [] },
    );
    const { kintone, page, open, pick, press, dialog, tab, sees, buttonLabels } =
      await openSettings(seed);
    kintone.addRecord(
      QUOTES,
      values({ evil: [{ name: `${markup}.xlsx`, data: await workbook([`$(${markup})`]) }] }),
    );
    await open.settings(QUOTES);
    await pick('App', markup);
    await pick('Record', markup);
    await sees(`in "${markup}.xlsx".`);
    expect(await buttonLabels()).toEqual([markup]);
    await press('Remove');
    await dialog.sees(markup);
    await dialog.press('Cancel');
    await tab('Making templates');
    await sees(markup);
    expect(await page.locator('#sashikomi-settings img').count()).toBe(0);
  });
});

import { describeInBrowser } from '../../support/browser.ts';
import { config, DEVICES, MARKUP, office, ORDERS } from './office.ts';

const only = (kind: string, code: string) => ({
  label: code,
  audience: { [kind]: [{ code, name: code }] },
});

describeInBrowser('buttons', () => {
  describe.each(DEVICES)('on %s', (_, mobile) => {
    test.each([true, false])(
      'show once however often an event fires, with no request (slots kept: %s)',
      async (slotsAreKept) => {
        const { open, page, shown, labels, kintone } = await office({
          mobile,
          quirks: { slotsAreKept },
          buttons: [{}, { label: 'For $(customer)', list: false, condition: 'amount > 0' }],
        });
        await open.detail(ORDERS, 1);
        expect(await labels()).toEqual(['Report', 'For アオバ商事']);
        await shown(() => page.getByTestId('next').click());
        expect(await labels()).toEqual(['Report', 'For Birch & Co']);
        await shown(() => page.getByTestId('edit').click());
        expect(await page.getByRole('button', { name: 'Report' }).count()).toBe(0);
        await shown(() => page.getByTestId('cancel').click());
        expect(await labels()).toEqual(['Report', 'For Birch & Co']);

        await open.list(ORDERS, { size: 2 });
        await shown(() => page.getByTestId('next').click());
        expect(await labels()).toEqual(['Report']);
        expect(kintone.requests()).toEqual([]);
      },
    );

    test('keep to their screens, views and devices', async () => {
      const { open, labels, kintone } = await office({ mobile });
      const views = [kintone.app(ORDERS).live.views.calendar!.id];
      const buttons = [
        { label: 'detail', list: false },
        { label: 'list', detail: false },
        { label: 'calendar', detail: false, views },
        { label: 'desktop', mobile: false },
      ];
      kintone.setConfig(ORDERS, config(buttons));
      const here = mobile ? [] : ['desktop'];
      await open.detail(ORDERS, 1);
      expect(await labels()).toEqual(['detail', ...here]);
      await open.list(ORDERS, { view: 'cheapest' });
      expect(await labels()).toEqual(['list', ...here]);
      await open.list(ORDERS, { view: 'calendar' });
      expect(await labels()).toEqual(['list', 'calendar', ...here]);
    });

    test('say so when the settings can not be read', async () => {
      const { open, press, said, kintone } = await office({ mobile });
      kintone.setConfig(ORDERS, { version: '99' });
      await open.list(ORDERS);
      await press('Sashikomi: buttons cannot be shown');
      expect(await said('newer release')).toContain('update the plugin');
      await open.create(ORDERS);
      expect(await said('newer release')).toContain('could not be filled in');
    });
  });

  test('show to their users, groups and departments', async () => {
    const { open, labels, logIn, kintone } = await office({
      buttons: [
        only('users', 'admin'),
        only('groups', 'accounting'),
        only('organizations', 'sales-east'),
        only('organizations', 'general'),
        { label: 'nobody', audience: {} },
      ],
    });
    await open.detail(ORDERS, 1);
    expect(await labels()).toEqual(['admin', 'general']);
    await logIn('clerk');
    await open.list(ORDERS);
    expect(await labels()).toEqual(['accounting', 'sales-east']);
    expect(kintone.requests()).toEqual([]);
  });

  test('warn when a group can not be checked', async () => {
    const { open, page, shown, labels } = await office({
      buttons: [{}, only('groups', 'Administrators')],
    });
    await page.route('**/desktop.js*', async (route) => {
      const response = await route.fetch();
      const refusal = 'kintone.user.getGroups = () => Promise.reject(new Error("limit"));';
      await route.fulfill({ response, body: refusal + (await response.text()) });
    });
    await open.detail(ORDERS, 1);
    expect(await labels()).toEqual(['Report', 'Sashikomi: buttons cannot be shown']);
    await page.evaluate('kintone.user.getGroups = async () => [{ code: "Administrators" }]');
    await shown(() => page.getByTestId('next').click());
    expect(await labels()).toEqual(['Report', 'Administrators']);
  });

  test('follow their condition, and leave to the click what the page can not judge', async () => {
    const { open, labels, press, said, answer, kintone } = await office({
      buttons: [
        { label: 'large', condition: 'amount >= 300' },
        { label: 'faulty', condition: 'amuont > 0' },
        { label: 'related', condition: 'SUM(same.amount) > 0' },
      ],
    });
    await open.detail(ORDERS, 1);
    expect(await labels()).toEqual(['large', 'faulty', 'related']);
    await open.detail(ORDERS, 2);
    expect(await labels()).toEqual(['faulty', 'related']);
    expect(kintone.requests()).toEqual([]);

    await press('faulty');
    expect(await said('amuont')).toContain('amount');
    await answer('Close');
    await press('related');
    await said('condition');
  });

  test("keep a record's markup as text, and a label that cannot be filled as typed", async () => {
    const unfillable = ['$(gone)', '$(day)', 'Total ${SUM(same.amount)}'];
    const { open, labels, page } = await office({
      records: [{ customer: MARKUP }],
      buttons: ['$(customer)', ...unfillable].map((label) => ({ label })),
    });
    await open.detail(ORDERS, 1);
    expect(await labels()).toEqual([MARKUP, ...unfillable]);
    expect(await page.getByTestId('slot').locator('img').count()).toBe(0);
  });

  test("a page load evaluates neither the dialogs' framework nor the REST client", async () => {
    const { open, page, labels, press, download } = await office();
    await page.coverage.startJSCoverage();
    await open.detail(ORDERS, 1);
    await labels();
    const scripts = await page.coverage.stopJSCoverage();
    const { functions } = scripts.find(({ url }) => url.includes('desktop.js'))!;
    // The REST client alone runs several hundred functions as it loads.
    expect(functions.filter(({ ranges }) => ranges[0]!.count > 0).length).toBeLessThan(200);
    expect(await page.evaluate('"litElementVersions" in window')).toBe(false);
    await download(press);
    expect(await page.evaluate('"litElementVersions" in window')).toBe(true);
  });
});

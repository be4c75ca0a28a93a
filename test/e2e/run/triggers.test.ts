import type { Page } from 'playwright-core';
import { describeInBrowser } from '../../support/browser.ts';
import { DEVICES, office, ORDERS, rowsIn, SAVE, stored, workbook } from './office.ts';

const ON_APPROVAL = { statuses: ['Approved'] };
const SAVED = 'ran by itself, and the file is saved';
const OWED = 'The automatic report "Report" is not finished.';

/** Orders that go from Draft through Review to Approved, and a report of them that has no button. */
async function approvals(trigger: object, { button = {}, ...setup }: Record<string, any> = {}) {
  const files = { 'one.xlsx': await workbook([['$($id)', '$(customer)', '$(status)']]) };
  const report = { ...SAVE, template: stored('one.xlsx'), detail: false, list: false, trigger };
  const seen = await office({
    files,
    buttons: [{ ...report, ...button }],
    properties: { status: { type: 'STATUS', enabled: true } },
    records: [
      { customer: 'Birch', status: 'Review' },
      { customer: 'Alder', status: 'Draft' },
    ],
    ...setup,
  });
  const { page, kintone, shown } = seen;
  const names = ['Draft', 'Review', 'Approved'];
  kintone.app(ORDERS).live.processManagement = {
    enable: true,
    states: Object.fromEntries(names.map((name, index) => [name, { name, index: String(index) }])),
    actions: [
      { name: 'Submit', from: 'Draft', to: 'Review' },
      { name: 'Approve', from: 'Review', to: 'Approved' },
    ],
  };
  const click = (name: string, on: Page = page) =>
    on.getByRole('button', { name, exact: true }).click();
  return {
    ...seen,
    click,
    sees: (text: string, on: Page = page) => on.getByText(text).first().waitFor(),
    reload: () => shown(() => page.reload()),
    reports: (id = 1) =>
      Promise.all(
        kintone.files(ORDERS, id, 'files').map(async ({ data }) => (await rowsIn(data))[0]),
      ),
    /** Waits until the plugin has nothing noted, so that no report can follow. */
    settled: (on: Page = page) =>
      on.waitForFunction(
        () => !Object.keys(localStorage).some((key) => key.startsWith('sashikomi.trigger')),
      ),
    async approve() {
      await seen.open.detail(ORDERS, 1);
      await click('Approve');
    },
  };
}

const APPROVED = [['1', 'Birch', 'Approved']];

describeInBrowser('triggers', () => {
  test.each(DEVICES)(
    'creating, editing and approving make one report each: %s',
    async (_, mobile) => {
      const { page, open, click, sees, reports, reload, settled, shown, kintone } = await approvals(
        { create: true, edit: true, ...ON_APPROVAL },
        { mobile },
      );
      const customer = page.getByTestId('field-customer');
      await open.create(ORDERS);
      await customer.fill('Cedar');
      await click('Save');
      await sees(SAVED);
      expect(await reports(3)).toEqual([['3', 'Cedar', 'Draft']]);

      await reload();
      await shown(() => click('Edit'));
      await customer.fill('Elm');
      await click('Save');
      await sees(SAVED);
      await reload();
      await shown(() => click('Submit'));
      await settled();
      await click('Approve');
      await sees(SAVED);

      await page.goBack();
      await page.goForward();
      await open.detail(ORDERS, 3);
      await settled();
      expect((await reports(3)).map((row) => row!.slice(1).join())).toEqual([
        'Cedar,Draft',
        'Elm,Draft',
        'Elm,Approved',
      ]);
      expect(kintone.requests('POST file')).toHaveLength(3);
    },
  );

  test('an edit in a list fires too', async () => {
    const { page, open, sees, reports } = await approvals({ edit: true });
    await open.list(ORDERS);
    await page.getByTestId('edit-row').last().click();
    await page.getByTestId('field-customer').fill('Fir');
    await page.getByTestId('save-row').click();
    await sees(SAVED);
    expect(await reports()).toEqual([['1', 'Fir', 'Review']]);
  });

  test.each([
    ['outside the audience', { audience: { users: [{ code: 'clerk', name: '' }] } }],
    ['against the condition', { condition: 'customer == "Alder"' }],
    ['against a condition on related records', { condition: 'COUNT(same) > 5' }],
  ])('nothing is made %s', async (_, button) => {
    const { open, shown, click, settled, kintone, dialog } = await approvals(ON_APPROVAL, {
      button,
    });
    await open.detail(ORDERS, 1);
    await shown(() => click('Approve'));
    await settled();
    expect([kintone.requests('POST file'), await dialog.count()]).toEqual([[], 0]);
  });

  test('an action that kintone refuses makes nothing', async () => {
    const { page, open, click, reload, settled, kintone } = await approvals(ON_APPROVAL);
    await open.detail(ORDERS, 1);
    kintone.editRecord(ORDERS, 1, { amount: { value: 1 } });
    await click('Approve');
    await page.getByTestId('page-error').waitFor();
    await reload();
    await settled();
    expect([kintone.record(ORDERS, 1).status.value, kintone.requests('POST file')]).toEqual([
      'Review',
      [],
    ]);
  });

  test("another script's change to an action is kept, and is in a report that downloads", async () => {
    const button = { download: true, saveTo: undefined };
    const { page, approve, download, settled } = await approvals(ON_APPROVAL, { button });
    const script = `kintone.events.on('app.record.detail.process.proceed', (event) => {
      event.record.customer.value = 'Oak';
      return event;
    });`;
    await page.route('**/mock/page.js', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()) + script });
    });
    expect(await rowsIn((await download(approve)).bytes)).toEqual([['1', 'Oak', 'Approved']]);
    await settled();
  });

  test("a status is known by its name in the user's language", async () => {
    const { page, approve, sees, reports } = await approvals({ statuses: ['承認済み'] });
    const states = { 承認済み: { name: '承認済み', index: '2' } };
    await page.route(/app\/status\.json.*lang=default/, (route) =>
      route.fulfill({ json: { states } }),
    );
    await approve();
    await sees(SAVED);
    expect(await reports()).toEqual(APPROVED);
  });

  test.each([
    ['PUT record', 'stale-revision'],
    ['PUT record', 'lost-reply'],
    ['PUT record', 'applied-then-503'],
    ['PUT record', 'resent'],
    ['GET records', 'maintenance'],
  ] as const)('%s meets %s, and the report is attached once', async (request, fault) => {
    const { kintone, approve, sees, reports } = await approvals(ON_APPROVAL);
    kintone.inject(request, fault);
    await approve();
    await sees(SAVED);
    expect(await reports()).toEqual(APPROVED);
  });

  describe('with marks', () => {
    const counting = () =>
      approvals(ON_APPROVAL, {
        properties: { status: { type: 'STATUS', enabled: true }, count: { type: 'NUMBER' } },
        button: {
          marks: [{ field: 'count', source: { kind: 'expression', expression: 'count + 1' } }],
        },
      });

    test('a conflict, a 503 and a lost reply count once', async () => {
      const { kintone, approve, sees, reports } = await counting();
      for (const fault of ['stale-revision', 'maintenance', 'lost-reply'] as const)
        kintone.inject('PUT record', fault);
      await approve();
      await sees(SAVED);
      expect([await reports(), kintone.record(ORDERS, 1).count.value]).toEqual([APPROVED, '1']);
    });

    test('an update that counted before its tab was closed is not made again', async () => {
      const { page, context, kintone, approve, sees, click, reports } = await counting();
      kintone.inject('PUT record', 'applied-then-hang');
      await approve();
      while (kintone.record(ORDERS, 1).count.value !== '1') await page.waitForTimeout(20);
      const other = await context.newPage();
      await other.goto(page.url());
      await page.close();
      await other.waitForFunction(async () => (await navigator.locks.query()).held?.length === 0);
      await click('Make it now', other);
      await sees('Set "count".', other);
      expect([await reports(), kintone.record(ORDERS, 1).count.value]).toEqual([APPROVED, '1']);
    });
  });

  test.each(['hang', 'applied-then-hang'] as const)(
    'a tab that is closed during a %s leaves a notice, from which the report is attached once',
    async (fault) => {
      const { page, context, kintone, approve, sees, click, reports, settled } =
        await approvals(ON_APPROVAL);
      kintone.inject('PUT record', fault);
      const sent = page.waitForRequest(
        (each) => each.method() === 'PUT' && each.url().includes('/record.json'),
      );
      await approve();
      await sent;
      const other = await context.newPage();
      await other.goto(page.url());
      await click('Make it now', other);
      await sees('Another tab is making this report.', other);

      await page.close();
      await other.waitForFunction(async () => (await navigator.locks.query()).held?.length === 0);
      await other.goto(`/k/${ORDERS}/`);
      await sees('is not finished on these records', other);
      await other.getByTestId('lower-slot').getByRole('link', { name: '1' }).click();
      await sees(OWED, other);
      await click('Make it now', other);
      await sees('Saved', other);
      await settled(other);
      expect(await reports()).toEqual(APPROVED);
    },
  );

  test.each(DEVICES)(
    'a failure leaves the approval, and stays on its record: %s',
    async (_, mobile) => {
      const { page, kintone, approve, said, answer, sees, click, reload, reports, settled } =
        await approvals(ON_APPROVAL, { mobile });
      kintone.deny(ORDERS, { editRecords: ['1'] });
      await approve();
      await said('permission');
      await answer('Close');
      await sees(OWED);
      expect(kintone.record(ORDERS, 1).status.value).toBe('Approved');

      kintone.app(ORDERS).denials.length = 0;
      await reload();
      await sees(OWED);
      expect(await page.getByTestId('slot').innerText()).toContain('permission');
      expect(await reports()).toEqual([]);
      await click('Make it now');
      await said('Saved');
      await settled();
      expect(await reports()).toEqual(APPROVED);
    },
  );

  test("the report's own button clears a pending report, and so does Dismiss", async () => {
    const { page, kintone, open, approve, answer, press, said, sees, click, settled, reports } =
      await approvals({ edit: true, ...ON_APPROVAL }, { button: { detail: true } });
    async function cancelled(act: () => Promise<void>) {
      const { reached, release } = kintone.hold('GET file');
      await act();
      await reached;
      await answer('Cancel');
      release();
      await sees(OWED);
    }
    await cancelled(approve);
    await press();
    await said('Saved');
    await settled();

    await open.detail(ORDERS, 2);
    await click('Edit');
    await cancelled(() => click('Save'));
    await click('Dismiss');
    await settled();
    await page.getByText(OWED).waitFor({ state: 'detached' });
    expect([await reports(1), await reports(2)]).toEqual([APPROVED, []]);
  });
});

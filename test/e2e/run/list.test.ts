import { describeInBrowser } from '../../support/browser.ts';
import { DEVICES, filesIn, MARKUP, office, ORDERS, rowsIn, SAVE, stored } from './office.ts';

const EACH = { listOutput: 'per-record' };

async function onList(setup: object, view: object = {}) {
  const seen = await office(setup);
  const { open, press, dialog, download, answer } = seen;
  await open.list(ORDERS, { view: 'cheapest', ...view });
  await press();
  return {
    ...seen,
    choose: (name: RegExp) => dialog.getByRole('radio', { name }).check(),
    async amounts() {
      const { bytes } = await download(() => answer('Create'));
      return (await rowsIn(bytes)).map(([, amount]) => amount);
    },
  };
}

const many = (length: number) =>
  Array.from({ length }, (_, index) => ({ customer: `c${index + 1}`, amount: length - index }));

describeInBrowser('a button on a list', () => {
  describe.each(DEVICES)('on %s', (_, mobile) => {
    test("takes this page, in the view's order", async () => {
      const { said, amounts } = await onList({ mobile }, { size: 3 });
      await said('The records on this page (3)');
      expect(await amounts()).toEqual([100, 200, 300]);
    });

    test("takes all that match the user's own filter and order, with their count", async () => {
      const view = { size: 1, query: 'amount > 100', sort: 'day desc' };
      const { choose, amounts } = await onList({ mobile }, view);
      await choose(/All records that match the filter \(3\)/);
      expect(await amounts()).toEqual([200, 300, 400]);
    });

    test("takes ticked records in the view's order, whatever the search hides", async () => {
      const { choose, dialog, amounts, said } = await onList({ mobile }, { size: 1 });
      await choose(/Pick/);
      const search = dialog.getByRole('searchbox');
      await search.fill('あおば');
      expect(await dialog.getByRole('button', { name: 'Create' }).isDisabled()).toBe(true);
      await dialog.getByRole('checkbox', { name: 'Tick all that are found' }).check();
      await search.fill('BIRCH');
      await dialog.getByRole('cell', { name: 'Birch & Co', exact: true }).click();
      await said('1 found, 3 ticked');
      expect(await amounts()).toEqual([100, 300, 400]);
    });

    test('Escape empties the search before it closes the dialog, and the ticks stay', async () => {
      const { choose, dialog, said, page } = await onList({ mobile });
      await choose(/Pick/);
      await dialog.getByRole('checkbox', { name: /Birch/ }).check();
      await dialog.getByRole('searchbox').fill('緑川');
      await said('1 found, 1 ticked');
      await page.keyboard.press('Escape');
      await said('4 found, 1 ticked');
      await page.keyboard.press('Escape');
      await dialog.waitFor({ state: 'detached' });
    });

    test("takes a calendar's month, day by day", async () => {
      const { amounts } = await onList({ mobile }, { view: 'calendar', date: '2026-04' });
      expect(await amounts()).toEqual([100, 400, 300]);
    });

    test('starts from all the records in a custom view without pages', async () => {
      const { dialog, amounts } = await onList({ mobile }, { view: 'custom' });
      expect(await dialog.getByRole('radio', { name: /this page/ }).isDisabled()).toBe(true);
      expect(await amounts()).toEqual([400, 300, 200, 100]);
    });

    test('zips a file for each record, and names those that the condition leaves out', async () => {
      const buttons = [{ ...EACH, condition: 'amount < 300' }];
      const { download, answer, said } = await onList({ mobile, buttons });
      const { name, bytes } = await download(() => answer('Create'));
      const files = await filesIn(bytes);
      expect([name, ...Object.keys(files)]).toEqual([
        'Report.zip',
        'Birch & Co.xlsx',
        '緑川工業.xlsx',
      ]);
      expect(await rowsIn(files['緑川工業.xlsx']!)).toEqual([['緑川工業', 200]]);
      expect(await said('Left out 2 records')).toContain('Records: 1 4');
    });

    test('links to more records than kintone builds addresses for', async () => {
      const buttons = [{ ...EACH, ...SAVE, condition: 'amount > 27' }];
      const { answer, said, dialog } = await onList(
        { mobile, buttons, records: many(54) },
        { size: 100 },
      );
      await answer('Create');
      await said('Left out 27 records');
      const links = await dialog
        .getByRole('link')
        .evaluateAll((all: any[]) => all.map((a) => [a.text, /record=(\d+)/.exec(a.href)![1]]));
      expect(links).toHaveLength(54);
      expect(links.filter(([text, id]) => text !== id)).toEqual([]);
    });

    test('saves to each record, says which failed, and retries only those', async () => {
      const seen = await onList({ mobile, buttons: [{ ...EACH, ...SAVE }] });
      const { answer, said, kintone, download, fileNames, dialog } = seen;
      kintone.deny(ORDERS, { editRecords: ['3'] });
      await answer('Create');
      expect(await said('Saved a file to 3 records')).toMatch(
        /Records: 2 1 4[^]*no permission[^]*Record: 3/,
      );
      expect(await dialog.getByRole('link', { name: '3' }).getAttribute('href')).toMatch(
        /record=3/,
      );
      expect((await download(() => answer('Download the rest'))).name).toBe('緑川工業.xlsx');

      kintone.app(ORDERS).denials.length = 0;
      await answer('Retry the rest');
      expect(await said('Saved a file to 4 records')).not.toContain('permission');
      expect([1, 2, 3, 4].map((id) => fileNames(id).length)).toEqual([2, 1, 1, 1]);
      expect(await rowsIn(kintone.files(ORDERS, 3, 'files')[0]!.data)).toEqual([['緑川工業', 200]]);
    });

    test('retries the records for which no file could be made', async () => {
      const choices = ['アオバ商事', '緑川工業', 'あおば食品'].map((value) => ({
        value,
        template: stored('list.xlsx'),
      }));
      const template = { kind: 'by-value', field: 'customer', choices };
      const { answer, said, download, kintone } = await onList({
        mobile,
        buttons: [{ ...EACH, template }],
      });
      await answer('Create');
      const first = await download(() => answer('Continue anyway'));
      expect(Object.keys(await filesIn(first.bytes))).toHaveLength(3);
      expect(await said('Nothing could be made for 1 record')).toContain('Record: 2');

      kintone.editRecord(ORDERS, 2, { customer: { value: '緑川工業' } });
      const second = await download(() => answer('Retry the rest'));
      expect(await rowsIn(second.bytes)).toEqual([['緑川工業', 100]]);
      expect(await said('Downloaded "緑川工業.xlsx"')).not.toContain('Nothing could');
    });

    test('shows markup as text in the picker', async () => {
      const { choose, dialog } = await onList({ mobile, records: [{ customer: MARKUP }] });
      await choose(/Pick/);
      await dialog.getByRole('searchbox').fill('onerror="');
      expect(await dialog.getByRole('cell').allTextContents()).toEqual(['', '1', MARKUP, '']);
    });
  });

  test('one workbook for all is downloaded, even by a button that saves', async () => {
    const { amounts, kintone } = await onList({ buttons: [SAVE] });
    expect(await amounts()).toHaveLength(4);
    expect(kintone.requests('PUT record')).toEqual([]);
  });

  test('a double click on Create starts one run, and does not hit its Cancel', async () => {
    const { dialog, download, kintone, page } = await onList({});
    kintone.inject('GET file', { delayMs: 300 });
    await download(() => dialog.getByRole('button', { name: 'Create' }).dblclick({ delay: 50 }));
    await page.getByText('Downloaded').waitFor();
    expect(kintone.requests('GET file')).toHaveLength(1);
  });

  test('Cancel in a bulk save keeps what is saved, and the rest can follow', async () => {
    const { answer, said, kintone, fileNames } = await onList({
      buttons: [{ ...EACH, ...SAVE }],
      records: many(9),
    });
    const counts = () => many(9).map((_, index) => fileNames(index + 1).length);
    const held = kintone.hold('PUT record');
    kintone.inject('POST file', () => new Promise(() => undefined), { skip: 1, times: 2 });
    await answer('Create');
    await held.reached;
    await answer('Cancel');
    held.release();
    expect(await said('Saved a file to 1 record.')).toContain('8 records did not finish');
    expect(counts().filter(Boolean)).toEqual([1]);

    kintone.clearFaults();
    await answer('Retry the rest');
    await said('Saved a file to 9 records');
    expect(counts()).toEqual(Array(9).fill(1));
  });

  test('goes past 10,000 records, and releases its cursors even when cancelled', async () => {
    const seen = await onList({ records: many(10_050) }, { size: 20 });
    const { choose, answer, press, dialog, kintone, amounts, said } = seen;
    await choose(/All records that match the filter \(10,050\)/);
    const held = kintone.hold('GET records/cursor', { skip: 2 });
    await answer('Create');
    await held.reached;
    await said('1000 / 10050');
    const released = kintone.hold('DELETE records/cursor');
    await answer('Cancel');
    held.release();
    await released.reached;
    released.release();

    await press();
    await choose(/Pick/);
    await said('10,050 found');
    await dialog.getByRole('button', { name: 'Show more' }).click();
    expect(await dialog.getByRole('row').count()).toBe(201);
    await dialog.getByRole('searchbox').fill('c1 10050');
    await said('2 found');

    await choose(/All records/);
    expect(await amounts()).toEqual(many(10_050).map((_, index) => index + 1));
    expect(kintone.domain.cursors.size).toBe(0);
  });

  test('the picker says why it could not load, and loads on a second try', async () => {
    const { choose, said, answer, kintone } = await onList({});
    kintone.inject('GET app/form/fields', 'expired-login');
    await choose(/Pick/);
    await said('login has expired');
    await answer('Try again');
    await said('4 found');
  });

  test('a filter that kintone can not give leaves only this page', async () => {
    const { page, answer, press, said, dialog, amounts } = await onList({}, { size: 2 });
    await answer('Cancel');
    await page.evaluate('void (kintone.app.getQuery = () => { throw new Error("deleted"); })');
    await press();
    await said('filter cannot be read');
    expect(await dialog.getByRole('radio').count()).toBe(1);
    expect(await amounts()).toEqual([100, 200]);
  });

  test('a list with no record can not be started', async () => {
    const { said, dialog } = await onList({}, { query: 'amount > 999' });
    await said('match the filter (0)');
    expect(await dialog.getByRole('button', { name: 'Create' }).isDisabled()).toBe(true);
  });

  test('works by keyboard', async () => {
    const { page, dialog, download, said } = await onList({});
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await dialog.locator('input:checked:focus').waitFor();
    await keys('ArrowDown', 'ArrowDown');
    await said('4 found');
    await keys('Tab', 'B', 'Tab', 'Tab', 'Space', 'Tab', 'Tab');
    expect(await rowsIn((await download(() => keys('Enter'))).bytes)).toEqual([
      ['Birch & Co', 100],
    ]);
  });
});

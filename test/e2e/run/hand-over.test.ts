import { describeInBrowser, visit } from '../../support/browser.ts';
import { builtPlugin } from '../../support/built-plugin.ts';
import { config, DEVICES, MARKUP, values, withHelpers } from './office.ts';

const [QUOTES, INVOICES, PRODUCTS] = [1, 2, 3];
const text = { type: 'SINGLE_LINE_TEXT' };
const field = (target: string, code = target) => ({
  target,
  source: { kind: 'field', field: code },
});
const fixed = (value: string) => ({ kind: 'fixed', value });
const expression = (target: string, source: string) => ({
  target,
  source: { kind: 'expression', expression: source },
});
const product = (fieldMappings: object[]) => ({
  ...text,
  lookup: { relatedApp: { app: `${PRODUCTS}` }, relatedKeyField: 'code', fieldMappings },
});

/** The plugin, and after it another's handler for new records. */
async function followedBy(handler: string) {
  const plugin = await builtPlugin();
  const script = `kintone.events.on(['app.record.create.show', 'mobile.app.record.create.show'], ${handler})`;
  const [desktop, mobile] = [plugin.manifest.desktop, plugin.manifest.mobile].map((files) => ({
    ...files,
    js: [...files!.js!, 'other.js'],
  }));
  return {
    ...plugin,
    manifest: { ...plugin.manifest, desktop, mobile },
    files: new Map([...plugin.files, ['other.js', Buffer.from(script)]]),
  };
}

async function desk(mobile: boolean, options: any = {}) {
  const { button, initialValues, title, guestSpaceId, plugin } = options;
  const handOver = {
    id: 'h',
    label: 'Bill',
    targetAppId: `${INVOICES}`,
    fields: [field('title'), expression('total', 'SUM(lines.count) * 10')],
    tables: [{ source: 'lines', target: 'rows', columns: [field('item'), field('count')] }],
    ...button,
  };
  const lines = [values({ item: 'P1', count: 2 }), values({ item: 'P2', count: 3 })];
  const quotes = {
    id: QUOTES,
    properties: {
      title: text,
      lines: { type: 'SUBTABLE', fields: { item: product([]), count: { type: 'NUMBER' } } },
    },
    records: [values({ title: title ?? 'Confidential', lines: lines.map((value) => ({ value })) })],
    actions: [
      {
        id: '5',
        name: 'Copy',
        destApp: { app: `${INVOICES}` },
        mappings: [{ srcField: 'title', destField: 'title' }],
      },
    ],
    pluginConfig: config([], { handOverButtons: [handOver] }),
  };
  const columns = {
    item: product([{ field: 'name', relatedField: 'name' }]),
    name: text,
    count: { type: 'NUMBER' },
    memo: text,
  };
  const invoices = {
    id: INVOICES,
    properties: {
      title: text,
      note: text,
      owner: { type: 'USER_SELECT' },
      total: { type: 'NUMBER', label: 'Total' },
      rows: { type: 'SUBTABLE', fields: columns },
    },
    pluginConfig: initialValues ? config([], { initialValues }) : {},
  };
  const products = {
    id: PRODUCTS,
    properties: { code: { ...text, unique: true }, name: text },
    records: [values({ code: 'P1', name: 'Desk' }), values({ code: 'P2', name: 'Chair' })],
  };
  const apps = [quotes, invoices, products].map((app) => ({ ...app, guestSpaceId }));
  const seen = withHelpers(await visit({ apps }, { mobile, language: 'en', plugin }));
  await seen.open.detail(QUOTES, 1);
  return {
    ...seen,
    handOver: () => seen.shown(() => seen.press('Bill')),
    inputs: (code: string) =>
      seen.page.getByTestId(`field-${code}`).evaluateAll((all: any[]) => all.map((e) => e.value)),
  };
}

describeInBrowser('a hand-over', () => {
  describe.each(DEVICES)('on %s', (_, mobile) => {
    test.each([undefined, 7])(
      'fills the other form and its lookups, and saves nothing by itself (guest space: %s)',
      async (guestSpaceId) => {
        const title = `${MARKUP}" or $id > "0`;
        const { handOver, page, shown, inputs, kintone } = await desk(mobile, {
          title,
          guestSpaceId,
        });
        await handOver();
        await page.getByText('Filled in from the other record').waitFor();
        expect(new URL(page.url()).search).toMatch(/^\?sashikomi=\d+$/);
        expect(await inputs('name')).toEqual(['Desk', 'Chair']);
        expect(await page.evaluate('sessionStorage.length')).toBe(0);
        expect(kintone.app(INVOICES).records.size).toBe(0);

        await shown(() => page.getByTestId('save').click());
        const row = (name: string, count: string) => ({ value: values({ name, count }) });
        expect(kintone.record(INVOICES, 1)).toMatchObject(
          values({ title, total: '50', rows: [row('Desk', '2'), row('Chair', '3')] }),
        );
      },
    );

    test('is used once, and says so after a reload', async () => {
      const { handOver, page, shown, inputs, said } = await desk(mobile);
      await handOver();
      expect(await inputs('title')).toEqual(['Confidential']);
      await shown(() => page.reload());
      expect(await said('can be used once')).not.toContain('Some values');
      expect(await inputs('title')).toEqual(['']);
    });

    test('reports a misfit as text, and fills the rest', async () => {
      const button = { fields: [field('title'), field('total', 'title')] };
      const { handOver, inputs, said, dialog, answer } = await desk(mobile, {
        button,
        title: MARKUP,
      });
      await handOver();
      expect(await said('is not a number')).toContain(`Total\n"${MARKUP}"`);
      expect(await dialog.locator('img').count()).toBe(0);
      await answer('Close');
      expect([await inputs('title'), await inputs('total')]).toEqual([[MARKUP], ['']]);
    });

    test('says which fields and columns the user may not edit, and fills the rest', async () => {
      const { handOver, inputs, said, kintone } = await desk(mobile);
      kintone.deny(INVOICES, { editFields: ['total', 'count'] });
      await handOver();
      expect(await said('may not edit')).toMatch(
        /Total\nYou may not edit[^]*rows count\nYou may not edit/,
      );
      expect(await Promise.all(['title', 'total', 'item'].map(inputs))).toEqual([
        ['Confidential'],
        [''],
        ['P1', 'P2'],
      ]);
    });

    test("fills the form although a later handler's silence discards the values", async () => {
      const plugin = await followedBy(
        'async () => { await new Promise((done) => setTimeout(done, 300)); }',
      );
      const { handOver, page, inputs } = await desk(mobile, { plugin });
      await handOver();
      await page.getByText('Filled in from the other record').waitFor();
      expect([await inputs('title'), await inputs('name')]).toEqual([
        ['Confidential'],
        ['Desk', 'Chair'],
      ]);
    });

    test('feeds initial values, as the URL does', async () => {
      const initialValues = [
        { field: 'note', source: expression('', '"Re: " & REQUEST("title")').source },
      ];
      const { handOver, open, inputs } = await desk(mobile, { initialValues });
      await handOver();
      expect(await inputs('note')).toEqual(['Re: Confidential']);
      await open.create(INVOICES, { params: { title: MARKUP } });
      expect([await inputs('note'), await inputs('title')]).toEqual([[`Re: ${MARKUP}`], ['']]);
    });
  });

  test('names all that did not arrive, in the place of "Filled in"', async () => {
    const fields = [
      field('title'),
      field('note', 'title'),
      { target: 'owner', source: fixed('clerk, nobody') },
      expression('total', 'SUM(lines.count)'),
    ];
    const plugin = await followedBy(
      '(event) => { event.record.note.value = "theirs"; return event; }',
    );
    const { handOver, page, said, inputs, kintone, open } = await desk(false, {
      plugin,
      button: { fields },
    });
    kintone.addRecord(PRODUCTS, values({ code: 'P1-01', name: 'Desk, large' }));
    kintone.deny(QUOTES, { viewFields: ['count'] });
    await open.detail(QUOTES, 1);
    await handOver();
    const words = await said('Some values could not be filled in');
    expect(words).toMatch(/total\n.*count/i);
    expect(words).toContain('owner\n"nobody" is not known');
    expect(words).toContain('rows #1 item\n"P1" is found in several records');
    expect(words).toContain('note\nThis should be "Confidential", but on the form it is "theirs".');
    expect(await Promise.all(['total', 'owner', 'name'].map(inputs))).toEqual([
      [''],
      ['clerk'],
      ['', 'Chair'],
    ]);
    expect(await page.getByText('Filled in from').count()).toBe(0);
  });

  test('stays on the record if the target app is closed to new records, or gone', async () => {
    const { press, page, said, answer, kintone } = await desk(false);
    kintone.deny(INVOICES, { app: ['add'] });
    await press('Bill');
    await said('no permission to add records to the target app');
    await answer('Close');
    kintone.deleteApp(INVOICES);
    await press('Bill');
    await said('may have been deleted');
    expect([page.url(), await page.evaluate('sessionStorage.length')]).toEqual([
      expect.stringContaining(`/k/${QUOTES}/show`),
      0,
    ]);
  });

  test("initial values fill only what kintone's own Action has left blank", async () => {
    const initialValues = ['title', 'note'].map((code) => ({ field: code, source: fixed('0012') }));
    const { page, shown, inputs } = await desk(false, { initialValues });
    await shown(() => page.getByTestId('action').click());
    expect([await inputs('title'), await inputs('note')]).toEqual([['Confidential'], ['0012']]);
  });

  test('after Back and Forward, the form shows what Save stores', async () => {
    const { handOver, page, shown, inputs, said, answer, kintone } = await desk(false);
    await handOver();
    await page.getByText('Filled in from the other record').waitFor();
    await page.getByTestId('field-note').fill('typed');
    await shown(() => page.goBack());
    await shown(() => page.goForward());
    await said('can be used once');
    await answer('Close');
    const [title, note] = [await inputs('title'), await inputs('note')];
    await shown(() => page.getByTestId('save').click());
    expect(kintone.record(INVOICES, 1)).toMatchObject(values({ title: title[0], note: note[0] }));
  });

  describe('to an app that lacks the plugin', () => {
    async function stranded() {
      const seen = await desk(false);
      seen.kintone.app(INVOICES).live.pluginConfig = null;
      await seen.handOver();
      seen.kintone.setConfig(INVOICES, {});
      return seen;
    }

    test('is not for a form that is opened in the usual way, nor for another user', async () => {
      const { page, open, inputs, logIn, said } = await stranded();
      const url = page.url();
      await open.create(INVOICES);
      expect(await inputs('title')).toEqual(['']);
      await logIn('english');
      await open.path(url);
      await said('no values to fill in');
      expect(await inputs('title')).toEqual(['']);
    });

    test('expires', async () => {
      const { page, shown, inputs, said } = await stranded();
      await page.clock.setFixedTime(Date.now() + 5.1 * 60_000);
      await shown(() => page.reload());
      await said('within 5 minutes');
      expect(await inputs('title')).toEqual(['']);
      expect(await page.evaluate('sessionStorage.length')).toBe(0);
    });
  });

  test("reaches a lookup's source from a row, and works again after going back", async () => {
    const columns = [field('item'), expression('memo', 'item.name & " x" & count')];
    const button = { tables: [{ source: 'lines', target: 'rows', columns }] };
    const { handOver, inputs, page, shown } = await desk(false, { button });
    await handOver();
    await shown(() => page.goBack());
    await handOver();
    expect(await inputs('memo')).toEqual(['Desk x2', 'Chair x3']);
  });

  test('from the test environment, warns before it opens the live app', async () => {
    const { open, press, said, answer, shown, inputs } = await desk(false);
    await open.detail(QUOTES, 1, { test: true });
    await press('Bill');
    await said('adds a real record');
    await shown(() => answer('Open it'));
    expect(await inputs('title')).toEqual(['Confidential']);
  });

  test('stays on the record and says why, when storage is refused', async () => {
    const { press, page, said } = await desk(false);
    await page.evaluate('void (Storage.prototype.setItem = () => { throw new Error("full"); })');
    await press('Bill');
    await said("won't hold the values");
    expect(page.url()).toContain(`/k/${QUOTES}/show`);
  });
});

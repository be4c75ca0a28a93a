import { describeInBrowser, visit, type VisitOptions } from '../support/browser.ts';
import type { DomainSeed } from '../support/mock-kintone.ts';
import { customers, orders } from './fixture.ts';
import { probe } from './probe.ts';

const start = (options: VisitOptions = {}, seed: Partial<DomainSeed> = {}) =>
  visit({ apps: [orders, customers], ...seed }, { plugin: probe(), ...options });

const SLOTS = `[
  kintone.app.getHeaderMenuSpaceElement(), kintone.app.getHeaderSpaceElement(),
  kintone.app.record.getHeaderMenuSpaceElement(), kintone.mobile.app.getHeaderSpaceElement(),
].map(Boolean)`;

describeInBrowser("the mock kintone's pages", () => {
  test('a list fires its event again on paging, sorting and filtering, with no REST request', async () => {
    const { page, open, shown, kintone } = await start();
    await open.list(1, { size: 2 });
    await shown(() => page.getByTestId('next').click());
    expect(await page.evaluate('kintone.app.getQuery()')).toBe('limit 2 offset 2');
    await shown(() => page.getByTestId('sort-price').click());
    await page.getByTestId('filter').fill('price > 5');
    await shown(() => page.getByTestId('filter').press('Enter'));

    expect(
      await page.evaluate('seen.map((e) => e.records.map((r) => r.$id.value).join())'),
    ).toEqual(['3,2', '1', '3,1', '1,2']);
    expect(
      await page.evaluate('[kintone.app.getQueryCondition(), kintone.app.getQuery()]'),
    ).toEqual(['price > 5', 'price > 5 order by price asc limit 2 offset 0']);
    expect(await page.evaluate('kintone.app.getView()')).toMatchObject({
      name: 'list',
      filterCond: '',
    });
    expect(kintone.requests()).toEqual([]);
  });

  test('a category narrows the list, but not its query', async () => {
    const records = [['a'], ['b'], ['a', 'b']].map((value) => ({ kind: { value } }));
    const apps = [{ id: 1, properties: { kind: { type: 'CATEGORY', enabled: true } }, records }];
    const { page, open, shown } = await start({}, { apps });
    await open.list(1);
    await shown(() => page.getByTestId('category').selectOption('a'));
    expect(
      await page.evaluate('seen.map((e) => e.records.map((r) => r.$id.value).join())'),
    ).toEqual(['3,2,1', '3,1']);
    expect(await page.evaluate('kintone.app.getQuery()')).toBe('limit 20 offset 0');
  });

  test('a calendar gives its records by day, and a custom view without paging gives none', async () => {
    const { page, open, shown } = await start();
    await open.list(1, { view: 'calendar', date: '2026-04' });
    await shown(() => page.getByTestId('previous').click());
    expect(await page.evaluate('seen')).toMatchObject([
      { viewType: 'calendar', date: '2026-04', offset: null, records: { '2026-04-25': [{}] } },
      { date: '2026-03', records: { '2026-03-31': [{}] } },
    ]);
    await open.list(1, { view: 'custom' });
    expect(await page.evaluate('seen')).toMatchObject([{ viewType: 'custom', records: [] }]);
    expect(await page.locator('#mine').count()).toBe(1);
  });

  test.each([true, false])(
    'a record fires again on next and after editing; slotsAreKept %s',
    async (slotsAreKept) => {
      const plugin = probe(
        `kintone.events.on('app.record.detail.show', () => kintone.app.record.getHeaderMenuSpaceElement().append('x'))`,
      );
      const { page, open, shown, kintone } = await start({ plugin }, { quirks: { slotsAreKept } });
      await open.detail(1, 1);
      await shown(() => page.getByTestId('next').click());
      await shown(() => page.getByTestId('edit').click());
      await page.getByTestId('field-price').fill('7');
      await shown(() => page.getByTestId('save').click());

      expect(await page.evaluate('seen.map((e) => [e.type.split(".")[2], e.recordId])')).toEqual([
        ['detail', 1],
        ['detail', 2],
        ['edit', 2],
        ['detail', 2],
      ]);
      expect(kintone.record(1, 2).price.value).toBe('7');
      expect(await page.getByTestId('slot').textContent()).toBe(slotsAreKept ? 'xxx' : 'x');
    },
  );

  test('a record shows its text as text, and its attachments', async () => {
    const { page, open, download, kintone } = await start();
    const markup = '</script><img src=x onerror="throw 1">';
    kintone.editRecord(1, 1, { title: { value: markup } });
    await open.detail(1, 1);
    expect(await page.getByTestId('field-title').textContent()).toBe(markup);
    const { name, bytes } = await download(() =>
      page.getByRole('link', { name: '見本.txt' }).click(),
    );
    expect([name, String(bytes)]).toEqual(['見本.txt', 'old']);
    expect(await page.getByText('実際のkintoneではありません').isVisible()).toBe(true);
  });

  test('each slot is null on the screens that lack it', async () => {
    const desktop = await start();
    await desktop.open.list(1);
    expect(await desktop.page.evaluate(SLOTS)).toEqual([true, true, false, false]);
    await desktop.open.detail(1, 1);
    expect(await desktop.page.evaluate(SLOTS)).toEqual([false, false, true, false]);
    await desktop.open.create(1);
    expect(await desktop.page.evaluate(SLOTS)).toEqual([false, false, true, false]);

    const { page, open } = await start({ mobile: true });
    await open.create(1);
    expect(await page.evaluate(SLOTS)).toEqual([false, false, false, true]);
    await open.detail(1, 1);
    expect(await page.evaluate(SLOTS)).toEqual([false, false, false, true]);
    expect(
      await page.evaluate('[seen[0].type, kintone.app.getId(), kintone.mobile.app.getId()]'),
    ).toEqual(['mobile.app.record.detail.show', null, 1]);
  });

  test('a guest space has its own addresses, and hides most groups', async () => {
    const { page, open, kintone } = await start(
      { user: 'clerk', language: 'en' },
      { apps: [{ ...orders, guestSpaceId: 7 }] },
    );
    await open.list(1);
    expect(
      await page.evaluate(`kintone.api(kintone.api.url('/k/v1/app', true), 'GET', { id: 1 })`),
    ).toMatchObject({ appId: '1' });
    expect(
      await page.evaluate(`kintone.api('/k/v1/app', 'GET', { id: 1 }).catch((e) => e.code)`),
    ).toBe('GAIA_IL23');
    expect(await page.evaluate(`kintone.buildPageUrl('APP_CREATE_MOBILE', { appId: 1 })`)).toBe(
      `${kintone.url}/k/guest/7/m/1/edit`,
    );
    expect(await page.evaluate('kintone.user.getGroups()')).toMatchObject([{ code: 'everyone' }]);
    expect(await page.evaluate('kintone.getLoginUser()')).toMatchObject({
      code: 'clerk',
      language: 'en',
    });
  });

  test('settings reach the test environment when saved, and users when the app is updated', async () => {
    const { page, open, shown } = await start();
    const read = () =>
      page.evaluate(
        'Promise.all([kintone.plugin.app.getConfig(pluginId), kintone.app.isTestEnvironment()])',
      );
    await open.settings(1);
    expect(await page.locator('#probe').count()).toBe(1);
    expect(await page.evaluate('kintone.plugin.app.getConfig(kintone.$PLUGIN_ID)')).toBeNull();
    await shown(() => page.evaluate(`kintone.plugin.app.setConfig({ a: '1' })`));
    await open.list(1);
    expect(await read()).toEqual([{}, false]);
    await open.list(1, { test: true });
    expect(await read()).toEqual([{ a: '1' }, true]);
    await open.path('/k/admin/app/flow?app=1');
    await shown(() => page.getByTestId('update-app').click());
    expect(await read()).toEqual([{ a: '1' }, false]);
  });

  test("setConfig keeps kintone's limits, and the settings are for administrators", async () => {
    const { page, open, logIn } = await start();
    const save = (config: string) => page.evaluate(`kintone.plugin.app.setConfig(${config})`);
    await open.settings(1);
    await expect(save(`{ 設定: '' }`)).rejects.toThrow('ASCII');
    await expect(save(`{ a: 1 }`)).rejects.toThrow('not a string');
    await expect(save(`{ a: 'x'.repeat(65536) }`)).rejects.toThrow('65,535');
    await expect(save(`{ a: 'あ'.repeat(50000), b: 'あ'.repeat(50000) }`)).rejects.toThrow(
      '256 KB',
    );
    await expect(page.evaluate('kintone.user.getGroups()')).rejects.toThrow('not on the');
    const address = `kintone.buildPageUrl('APP_INDEX', { appId: '1' })`;
    await expect(page.evaluate(address)).rejects.toThrow('not on the');
    await open.list(1);
    await page.evaluate(`Promise.all(Array.from({ length: 50 }, () => ${address}))`);
    await expect(page.evaluate(address)).rejects.toThrow('too many');
    await expect(save('{}')).rejects.toThrow('settings screen only');
    await logIn('clerk');
    await expect(open.settings(1)).rejects.toThrow('CB_NO02');
  });

  test('an expired login fails requests', async () => {
    const { page, open, kintone } = await start();
    await open.list(1);
    kintone.expireLogins();
    expect(
      await page.evaluate(`kintone.api('/k/v1/app', 'GET', { id: 1 }).catch((e) => e.code)`),
    ).toBe('CB_AU01');
  });

  test('a lost reply reaches the script as a failure, and the browser does not send again', async () => {
    const { page, open, kintone } = await start();
    await open.list(1);
    kintone.inject('PUT record', 'lost-reply');
    await expect(
      page.evaluate(`kintone.api('/k/v1/record', 'PUT', { app: 1, id: 1 })`),
    ).rejects.toThrow('Failed to fetch');
    expect(kintone.record(1, 1).$revision.value).toBe('2');
  });

  test("the harness notices a script's error, and a request to another server", async () => {
    const other = await start();
    const { open, faults } = await start({
      plugin: probe(`new Image().src = '${other.kintone.url}/x'; throw new Error('broken');`),
    });
    await open.list(1);
    expect(faults.splice(0).sort()).toEqual([
      expect.stringContaining('broken'),
      `Request to ${other.kintone.url}/x`,
    ]);
  });
});

describeInBrowser("the mock kintone's new-record form", () => {
  const filling = (script: string) =>
    probe(`kintone.events.on(['app.record.create.show', 'mobile.app.record.create.show'], async (event) => {
      const { record } = event;
      ${script};
      return event;
    });`);

  test.each([false, true])(
    'takes values, rows and lookups from a handler, and saves; mobile %s',
    async (mobile) => {
      const plugin = filling(`
      record.title.value = 'new';
      record.price.value = '50';
      record.company.value = 'ignored';
      Object.assign(record.customer, { value: 'C1', lookup: true });
      record.lines.value.push(structuredClone(record.lines.value[0]));
      record.lines.value.forEach((row, at) => (row.value.count.value = String(at + 1)))`);
      const { page, open, shown, kintone } = await start({ plugin, mobile });
      await open.create(1);
      expect(await page.getByTestId('field-company').inputValue()).toBe('架空商事');
      expect(await page.getByTestId('field-tax').inputValue()).toBe('15');
      expect(kintone.app(1).records.size).toBe(3);

      await shown(() => page.getByTestId('save').click());
      expect(kintone.record(1, 4)).toMatchObject({
        title: { value: 'new' },
        company: { value: '架空商事' },
        lines: { value: [{}, {}] },
      });
    },
  );

  test('does not save a lookup that was not fetched', async () => {
    const { page, open } = await start({
      plugin: filling(`record.title.value = 'a'; record.customer.value = 'C1'`),
    });
    await open.create(1);
    await page.getByTestId('save').click();
    expect(await page.getByTestId('page-error').textContent()).toContain('「取得」');
  });

  test.each([
    [`record.state.value = 'gone'`, `['state'].value`],
    [`record.day.value = '2026/04/25'`, `['day'].value`],
    [`record.owner.value = ''`, `['owner'].value`],
    [`delete record.lines.value[0].value.amount`, `['lines'].value[0].value['amount'].type`],
  ])('calls it an error when a handler does %s', async (script, path) => {
    const { open, faults } = await start({ plugin: filling(script) });
    await open.create(1);
    expect(faults.splice(0)).toEqual([expect.stringContaining(`event.record${path} is invalid`)]);
  });
});

import { describeInBrowser } from '../../support/browser.ts';
import { company, INVOICES, QUOTES } from './fixture.ts';
import { openSettings } from './screen.ts';

describeInBrowser('setting up hand-overs', () => {
  test('namesakes are matched, expressions added, and the button fills the other form', async () => {
    const { page, tab, press, type, pick, sees, valueOf, optionsOf, save, open, shown } =
      await openSettings(await company());
    await tab('Hand-over buttons');
    await press('Add a button');
    await sees('Add this plugin to the target app too');
    await type('Label', 'Invoice $(customer)');
    // What was matched for a wrong pick must not stay behind.
    await pick('Target app', 'Quotes');
    await sees('5 fields or tables were matched.');
    await pick('Target app', 'Invoices');
    await sees('2 fields or tables were matched.');
    expect(await valueOf('Target field 1')).toBe('Customer (client)');

    await press('Add a field');
    expect(await optionsOf('Target field 2')).toEqual(['Customer (client)', 'Subject (subject)']);
    await pick('Target field 2', 'Subject');
    await pick('Value to set 2', 'An expression');
    await type('Expression 2', '"Total " & total');
    await press('Add a column');
    await pick('Target column 3', 'Spare');
    await pick('Value to set 3', 'An expression');
    await type('Expression 3', 'count * 10');
    await press('Remove target column 2');
    await save();

    await open.detail(QUOTES, 1);
    await shown(() => press('Invoice 見本商事'));
    const filled = (code: string) =>
      page
        .getByTestId(`field-${code}`)
        .evaluateAll((inputs: any[]) => inputs.map(({ value }) => value));
    expect(page.url()).toContain(`/k/${INVOICES}/edit`);
    expect(await Promise.all(['client', 'subject', 'item', 'count', 'spare'].map(filled))).toEqual([
      ['見本商事'],
      ['Total 1200'],
      ['ねじ', 'ばね'],
      ['', ''],
      ['30', '40'],
    ]);
  });

  test('an expression that looks like a telephone number is warned of, and becomes a fixed value', async () => {
    const handOverButtons = [{ id: 'h', label: 'Invoice', targetAppId: String(INVOICES) }];
    const { page, tab, press, type, pick, sees, valueOf, save, open, shown } = await openSettings(
      await company({ handOverButtons }),
    );
    await tab('Hand-over buttons');
    await press('Add a field');
    await pick('Target field 1', 'Subject');
    await pick('Value to set 1', 'An expression');
    await type('Expression 1', '03-1234-5678');
    await page.keyboard.press('Tab');
    await sees('will not be what you typed');
    await press('Make it a fixed value');
    expect([await valueOf('Value to set 1'), await valueOf('Fixed value 1')]).toEqual([
      'A fixed value',
      '03-1234-5678',
    ]);
    await save();

    await open.detail(QUOTES, 1);
    await shown(() => press('Invoice'));
    expect(await page.getByTestId('field-subject').inputValue()).toBe('03-1234-5678');
  });

  test('a table that is added by hand gets its columns matched', async () => {
    const handOverButtons = [{ id: 'h', label: 'Invoice', targetAppId: String(INVOICES) }];
    const { tab, press, pick, save } = await openSettings(await company({ handOverButtons }));
    await tab('Hand-over buttons');
    await press('Add a table');
    await pick('Target table', 'Lines');
    await pick("This app's table", 'Lines');
    expect((await save()).handOverButtons[0]).toMatchObject({
      fields: [],
      tables: [
        { target: 'rows', source: 'lines', columns: [{ target: 'item' }, { target: 'count' }] },
      ],
    });
  });

  test('another target app keeps the mappings, and Save names those that no longer fit', async () => {
    const fields = [{ target: 'client', source: { kind: 'field', field: 'customer' } } as const];
    const handOverButtons = [{ id: 'h', label: 'Invoice', targetAppId: String(INVOICES), fields }];
    const { tab, press, pick, sees, faultsListed } = await openSettings(
      await company({ handOverButtons }),
    );
    await tab('Hand-over buttons');
    await pick('Target app', 'Templates');
    await press('Save');
    await sees('Correct this setting');
    expect(await faultsListed()).toEqual([
      expect.stringContaining('"Invoice" › Fields to hand over › row 1 The field "client"'),
    ]);
  });

  test("an initial value reads the address's parameter", async () => {
    const { page, tab, press, type, pick, save, open } = await openSettings(await company());
    await tab('Initial values');
    await press('Add an initial value');
    await pick('Field 1', 'Total');
    await press('Add an initial value');
    await pick('Field 2', 'Customer');
    await type('Expression 2', 'REQUEST("who") & " 御中"');
    await save();

    await open.create(QUOTES, { params: { total: '75', who: '見本工業' } });
    expect(await page.getByTestId('field-total').inputValue()).toBe('75');
    expect(await page.getByTestId('field-customer').inputValue()).toBe('見本工業 御中');
  });
});

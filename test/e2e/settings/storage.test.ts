import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSettings } from '../../../src/plugin/settings/parse.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { company, INVOICES, quoteButton, QUOTES, storedFile } from './fixture.ts';
import { openSettings } from './screen.ts';

type Screen = Awaited<ReturnType<typeof openSettings>>;

const field = (code: string) => ({ kind: 'field', field: code }) as const;

const EVERY_OPTION = {
  reportButtons: [
    {
      ...quoteButton,
      mobile: false,
      views: ['1002'],
      audience: { users: [{ code: 'left', name: 'No longer here' }] },
      condition: 'total > 0',
      template: {
        kind: 'by-value' as const,
        field: 'region',
        choices: [{ value: 'Abroad', template: storedFile(1, 'abroad.xlsx') }],
        otherwise: storedFile(99, 'deleted.xlsx'),
      },
      format: 'ask' as const,
      saveTo: { field: 'reports', mode: 'replace' as const },
    },
  ],
  handOverButtons: [
    {
      id: 'h',
      label: 'Invoice',
      targetAppId: String(INVOICES),
      fields: [
        { target: 'subject', source: { kind: 'expression' as const, expression: 'TODAY()' } },
      ],
      tables: [
        { target: 'rows', source: 'lines', columns: [{ target: 'spare', source: field('total') }] },
      ],
    },
  ],
  initialValues: [{ field: 'total', source: { kind: 'fixed' as const, value: '1' } }],
  timeZone: 'GMT+1:00',
  pdfFont: storedFile(4, 'broken.ttf'),
  designTemplate: storedFile(5, 'clock.xlsx'),
};

async function importFile({ page, press }: Screen, content: string | Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import settings')]);
  await chooser.setFiles({
    name: 'settings.json',
    mimeType: 'application/json',
    buffer: Buffer.from(content),
  });
}

describeInBrowser('storing, exporting and importing settings', () => {
  test('opening and saving changes nothing', async () => {
    const { page, saved, save, kintone } = await openSettings(await company(EVERY_OPTION));
    const before = saved();
    kintone.setConfig(QUOTES, {});
    await page.waitForLoadState('networkidle');
    expect(await save()).toEqual(before);
  });

  test('an export, saved again in UTF-16, is imported whole and stored only on Save', async () => {
    const first = await openSettings(await company(EVERY_OPTION));
    const { name, bytes } = await first.download(() => first.press('Export settings'));
    expect(name).toBe('sashikomi-Quotes.json');

    const second = await openSettings(await company());
    await importFile(
      second,
      Buffer.from(`\ufeff${bytes.toString().replaceAll('\n', '\r\n')}`, 'utf16le'),
    );
    await second.dialog.press('Replace');
    await second.sees('imported, but not saved yet');
    expect(second.kintone.savedConfig(QUOTES)).toEqual({});
    expect(await second.save()).toEqual(first.saved());
  });

  test("another app's settings open whole, with what does not fit this app pointed out", async () => {
    const sample = readFileSync(join(__dirname, '../../plugin/settings/samples/version-1.json'));
    const screen = await openSettings(await company());
    await importFile(screen, sample);
    await screen.dialog.press('Replace');
    await screen.sees('imported, but not saved yet');
    expect(await screen.faultsListed()).toContainEqual(expect.stringContaining('The field "帳票"'));
    const { bytes } = await screen.download(() => screen.press('Export settings'));
    expect(parseSettings(sample.toString())).toEqual({
      ok: true,
      settings: JSON.parse(bytes.toString()),
    });
  });

  test('a file that is damaged or newer is refused, and the screen keeps its settings', async () => {
    const screen = await openSettings(await company({ reportButtons: [quoteButton] }));
    await importFile(screen, '{"version":1,"reportButtons":[{"id":"a"}]}');
    await screen.sees('"reportButtons.0.label" is missing.');
    await importFile(screen, '{"version":99}');
    await screen.sees('newer release');
    expect(await screen.buttonLabels()).toEqual(['Quote']);
  });

  test('an export that could not be imported again is not made', async () => {
    const { press, sees, faultsListed } = await openSettings(await company());
    await press('Add a button');
    await press('Export settings');
    await sees('Correct this setting');
    expect(await faultsListed()).toEqual([
      expect.stringContaining('Template Drop in an Excel file'),
    ]);
  });

  test("large settings are split to fit, and those past kintone's limit are refused", async () => {
    const users = (count: number) =>
      Array.from({ length: count }, (_, index) => ({
        code: `u${index}`,
        name: '見本'.repeat(100),
      }));
    const fileWith = (count: number) =>
      JSON.stringify({
        version: 1,
        reportButtons: [quoteButton, { ...quoteButton, audience: { users: users(count) } }],
      });
    const screen = await openSettings(await company());
    await importFile(screen, fileWith(380));
    await screen.dialog.press('Replace');
    const stored = await screen.save();
    expect(stored.reportButtons[1]!.audience!.users).toEqual(users(380));

    await importFile(screen, fileWith(420));
    await screen.dialog.press('Replace');
    await screen.press('Save');
    await screen.sees('kintone stores at most 256 KB');
    expect(screen.saved()).toEqual(stored);
  });

  test.each([
    ['newer', { version: '99', parts: '1', part1: '{"version":99}' }, 'newer release'],
    ['damaged', { version: '1', parts: '1', part1: '{"version":1,"repo' }, 'cut short'],
  ])(
    '%s settings are reported and can be kept, but not overwritten',
    async (_kind, pluginConfig, words) => {
      const { sees, role, press, download, kintone } = await openSettings(
        await company(undefined, { pluginConfig }),
      );
      await sees(words);
      expect(await role('button', 'Save').count()).toBe(0);
      expect((await download(() => press('Download what is stored'))).bytes.toString()).toBe(
        pluginConfig.part1,
      );
      expect(kintone.savedConfig(QUOTES)).toEqual(pluginConfig);
    },
  );

  test('leaving with unsaved changes asks first, as does Cancel, which stores nothing', async () => {
    const { page, press, type, labelled, saved, shown, dialog, valueOf } = await openSettings(
      await company({ reportButtons: [quoteButton] }),
    );
    const asked: string[] = [];
    page.on('dialog', (prompt) => (asked.push(prompt.type()), prompt.dismiss()));
    await labelled('textbox', 'Label').click();
    await type('Label', 'Changed');
    await Promise.all([
      page.waitForEvent('dialog'),
      page.evaluate('setTimeout(() => location.reload())'),
    ]);
    await press('Cancel');
    await dialog.press('Keep editing');
    expect(await valueOf('Label')).toBe('Changed');
    await press('Cancel');
    await shown(() => dialog.press('Discard'));
    expect(asked).toEqual(['beforeunload']);
    expect(page.url()).toMatch(/\/k\/admin\/app\/1\/plugin\/$/);
    expect(saved().reportButtons[0]!.label).toBe('Quote');
  });
});

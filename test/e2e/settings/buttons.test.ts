import { describeInBrowser } from '../../support/browser.ts';
import { company, quoteButton, QUOTES } from './fixture.ts';
import { openSettings } from './screen.ts';

const oneButton = (changes = {}) => company({ reportButtons: [{ ...quoteButton, ...changes }] });

describeInBrowser('setting up report buttons', () => {
  test('buttons are duplicated, moved and removed, and show in that order', async () => {
    const { press, type, tick, dialog, buttonLabels, save, open, buttonsOnPage } =
      await openSettings(await oneButton());
    await press('Duplicate');
    expect(await buttonLabels()).toEqual(['Quote', 'Quote (copy)']);
    await type('Label', 'PDF');
    await tick('PDF');
    await tick('Show a preview first');
    await press('Move up');
    await press('Move up');
    await press('Duplicate');
    await press('Move down');
    expect(await buttonLabels()).toEqual(['PDF', 'Quote', 'PDF (copy)']);

    await press('Remove');
    await dialog.press('Cancel');
    expect(await buttonLabels()).toHaveLength(3);
    await press('Remove');
    await dialog.press('Remove');

    const { reportButtons } = await save();
    expect(reportButtons).toMatchObject([
      { label: 'PDF', format: 'pdf', preview: true },
      { id: 'q', label: 'Quote', format: 'xlsx', preview: false },
    ]);
    expect(reportButtons[0]!.id).not.toBe('q');
    await open.detail(QUOTES, 1);
    expect(await buttonsOnPage()).toEqual(['PDF', 'Quote']);
  });

  test('a trigger is set up without a button, and leaves no trace when it is taken off', async () => {
    const seed: any = await oneButton();
    const state = (name: string, index: string) => ({ name, index });
    const states = { Draft: state('Draft', '0'), Approved: state('Approved', '1') };
    seed.apps[0].processManagement = { enable: true, states, actions: [] };
    const { page, tick, save } = await openSettings(seed);
    await page.getByRole('heading', { name: 'Run it automatically' }).click();
    const ticks = ['When a record is created', 'Approved', 'Record', 'List'];
    for (const each of ticks) await tick(each);
    expect((await save()).reportButtons).toMatchObject([
      {
        detail: false,
        list: false,
        trigger: { create: true, edit: false, statuses: ['Approved'] },
      },
    ]);
    for (const each of ticks) await tick(each);
    expect((await save()).reportButtons[0]).not.toHaveProperty('trigger');
  });

  test('removing the last button leads back to the start', async () => {
    const { press, dialog, sees, save } = await openSettings(await oneButton());
    await press('Remove');
    await dialog.press('Remove');
    await sees('Drop in your Excel form');
    expect((await save()).reportButtons).toEqual([]);
  });

  test('screens and views decide where it shows', async () => {
    const { tick, save, open, buttonsOnPage } = await openSettings(await oneButton());
    await tick('Record');
    await tick('On mobile too');
    await tick('Only some');
    await tick('Closed');
    expect((await save()).reportButtons).toMatchObject([
      { detail: false, list: true, mobile: false },
    ]);

    await open.list(QUOTES, { view: 'Closed' });
    expect(await buttonsOnPage()).toEqual(['Quote']);
    await open.list(QUOTES, { view: 'Open' });
    expect(await buttonsOnPage()).toEqual([]);
    await open.detail(QUOTES, 1);
    expect(await buttonsOnPage()).toEqual([]);
  });

  test('the audience and the condition decide who sees it, and on which records', async () => {
    const { page, tick, pick, press, type, sees, save, open, logIn, buttonsOnPage } =
      await openSettings(await oneButton());
    await page.getByText('Limit it to some users or records').click();
    await sees('It is not access control');
    await tick('Chosen users, groups and departments');
    await pick('Users', 'Sample User');
    await pick('Groups', '経理担当');
    await pick('Groups', '経理担当');
    await pick('Departments', '総務部');
    await press('Remove 総務部 (general)');
    await type('Record condition', 'total > 100');
    expect((await save()).reportButtons[0]!.audience).toEqual({
      users: [{ code: 'english', name: 'Sample User' }],
      groups: [{ code: 'accounting', name: '経理担当' }],
      organizations: [],
    });

    const shownTo = async (user: string, recordId: number) => {
      await logIn(user);
      await open.detail(QUOTES, recordId);
      return buttonsOnPage();
    };
    expect(await shownTo('clerk', 1)).toEqual(['Quote']);
    expect(await shownTo('clerk', 2)).toEqual([]);
    expect(await shownTo('admin', 1)).toEqual([]);
  });

  test('Save stores nothing while a setting is wrong, names each one, and leads to it', async () => {
    const faulty = { ...quoteButton, id: 'f', label: 'Other', condition: 'totl > 0' };
    const screen = await openSettings(await company({ reportButtons: [quoteButton, faulty] }));
    const { page, press, type, tick, tab, sees, labelled, faultsListed, saved, save } = screen;
    const before = saved();
    await tick('Download');
    await tab('Hand-over buttons');
    await press('Add a button');
    await press('Save');
    await sees('Correct these 3 settings before saving.');
    expect(await faultsListed()).toEqual([
      'Report buttons › "Quote" › Destination Tick at least one.',
      expect.stringMatching(/^Report buttons › "Other" › Record condition .*totl.*total/),
      'Hand-over buttons › "Hand over" › Target app Choose one.',
    ]);
    expect(saved()).toEqual(before);

    await tick('Download');
    await press(/Record condition$/);
    await labelled('textbox', 'Record condition')
      .and(page.locator(':focus[aria-invalid=true]'))
      .waitFor();
    await type('Record condition', 'total > 0');
    await press(/Target app$/);
    await screen.pick('Target app', 'Invoices');
    await page.getByText('before saving').waitFor({ state: 'detached' });
    expect((await save()).reportButtons[1]!.condition).toBe('total > 0');
  });

  test('a mistyped command is pointed out on leaving its box, before any Save', async () => {
    const { page, type, sees, faultsListed } = await openSettings(await oneButton());
    await type('File name', '$(custmer)');
    await page.keyboard.press('Tab');
    expect(await sees(/custmer/)).toContain('customer');
    expect(await faultsListed()).toEqual([]);
  });

  test('a field that was deleted from the form stays in view, and is reported', async () => {
    const { press, sees, valueOf } = await openSettings(
      await oneButton({ saveTo: { field: 'gone', mode: 'add' } }),
    );
    expect(await valueOf('Field to save to')).toBe('gone (not found)');
    await press('Save');
    expect(await sees('The field "gone"')).toContain('is not on the form');
  });

  test('a field that is not live yet can be chosen', async () => {
    const { kintone, open, tick, optionsOf } = await openSettings(await oneButton());
    kintone.app(QUOTES).preview.properties.fresh = { type: 'FILE', code: 'fresh', label: 'Fresh' };
    await open.settings(QUOTES);
    await tick('Save to an attachment field');
    expect(await optionsOf('Field to save to')).toEqual([
      'Reports (reports)',
      'Own form (form)',
      'Fresh (fresh)',
    ]);
  });
});

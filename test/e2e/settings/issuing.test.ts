import { describeInBrowser } from '../../support/browser.ts';
import { company, quoteButton } from './fixture.ts';
import { openSettings } from './screen.ts';

describeInBrowser('the settings of marks and sets', () => {
  test('are entered, checked and stored', async () => {
    const { page, press, pick, type, tick, sees, save } = await openSettings(
      await company({ reportButtons: [quoteButton] }),
    );
    for (const title of ['Set fields afterwards', 'Webhooks', 'Make other documents with it'])
      await page.locator('summary').getByText(title).click();
    await press('Add a field to set');
    await pick('Field to set 1', /Total/);
    await type('Expression 1', 'totl + 1');
    await tick('100 at a time (fires no webhooks)');
    await press('Add a template');
    await type('Condition for template 2', 'total > 0');
    await press('Save');
    await sees('totl');
    await sees('Make other documents with it › Template 2');

    await type('Expression 1', 'total + 1');
    const set = page.locator('[data-setting="q/set"]');
    if (!(await set.locator('details[open]').count())) await set.locator('summary').click();
    await page.locator('[data-setting="q/set/0/record"]').getByRole('combobox').click();
    await page
      .getByRole('listbox')
      .getByRole('option', { name: /quote\.xlsx/ })
      .click();
    await press('Check template');
    await page.getByText('No problems were found in "quote.xlsx".').nth(1).waitFor();
    expect((await save()).reportButtons[0]).toMatchObject({
      marks: [{ field: 'total', source: { kind: 'expression', expression: 'total + 1' } }],
      updates: 'bulk',
      set: {
        others: [{ template: quoteButton.template, condition: 'total > 0' }],
        separate: false,
      },
    });
  });
});

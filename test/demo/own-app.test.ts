import { describeInBrowser, visit } from '../support/browser.ts';

describeInBrowser('trying an app of your own', () => {
  test('an app is created and given fields, and a record takes files and is edited', async () => {
    const { page, open, shown, kintone } = await visit({ apps: [] }, { language: 'en' });
    const press = (testId: string) => shown(() => page.getByTestId(testId).first().click());
    const addField = async (name: string, type: string, table = '') => {
      await page.getByLabel('Field name').fill(name);
      await page.getByLabel('Type').selectOption({ label: type });
      await page.getByLabel('Table (optional)').fill(table);
      await press('add-field');
    };
    const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
    await open.path('/');
    await page.getByLabel('Name of a new app').fill('Orders');
    await press('create-app');
    await addField('Scan (PDF)', 'Attachment');
    await addField('Item', 'Text', 'Lines');
    await addField('Count', 'Number', 'Lines');
    await press('update-app');

    await open.create(1);
    await page.getByLabel('Scan (PDF)').setInputFiles([file('一.txt'), file('two.txt')]);
    await page.getByLabel('Count').fill('3');
    await press('save');
    await press('edit');
    await page.getByTestId('remove-file').last().click();
    await page.getByLabel('Scan (PDF)').setInputFiles(file('three.txt'));
    await page.getByLabel('Item').fill('Bolt');
    await press('save');

    const files = kintone.files(1, 1, 'Scan__PDF_');
    expect(files.map(({ data }) => Buffer.from(data).toString())).toEqual(['一.txt', 'three.txt']);
    expect(kintone.record(1, 1).Lines.value).toMatchObject([
      { value: { Item: { value: 'Bolt' }, Count: { value: '3' } } },
    ]);
  });
});

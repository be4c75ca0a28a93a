import { describeInBrowser } from '../../support/browser.ts';
import { DEVICES, office, ORDERS, rowsIn, stored, workbook } from './office.ts';

const CHANGES = Array.from({ length: 200 }, (_, index) => ({
  changedAt: new Date(Date.UTC(2026, 3, 1, 0, 200 - index)).toISOString(),
  status: `step ${200 - index}`,
  assignees: [],
}));

async function withHistory(mobile: boolean) {
  const files = {
    'history.xlsx': await workbook([['$FOREACH($history)'], ['$(status)'], ['$END']]),
  };
  const buttons = [{ template: stored('history.xlsx') }, { label: 'Plain' }];
  const seen = await office({ mobile, files, buttons });
  const app = seen.kintone.app(ORDERS);
  app.live.processManagement = { enable: true, states: {}, actions: [] };
  for (const field of Object.values(app.live.properties))
    if (field.type.startsWith('STATUS')) field.enabled = true;
  app.histories.set('1', CHANGES);
  const asked: string[] = [];
  seen.page.on(
    'request',
    (each) => each.url().includes('record/history') && asked.push(each.url()),
  );
  return { ...seen, asked };
}

describeInBrowser('the status history', () => {
  test.each(DEVICES)('is read whole on a record, and only if asked for: %s', async (_, mobile) => {
    const { open, press, download, asked } = await withHistory(mobile);
    await open.detail(ORDERS, 1);
    await download(() => press('Plain'));
    expect(asked).toEqual([]);
    await open.detail(ORDERS, 1);
    const { bytes } = await download(press);
    expect((await rowsIn(bytes)).flat()).toEqual(CHANGES.map(({ status }) => status).reverse());
  });

  test('is a problem on a list', async () => {
    const { open, press, answer, said } = await withHistory(false);
    await open.list(ORDERS, { query: '$id = 1' });
    await press();
    await answer('Create');
    expect(await said('status history')).toContain(
      "Make the report from that record's details screen",
    );
  });
});

import { exampleReports } from '../../examples/buttons.ts';
import { loadExampleApps } from '../../examples/index.ts';
import { readDataFile } from '../../src/cli/data-file/data-file.ts';
import { makeFiles } from '../../src/jobs/make.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { start } from '../kintone/support.ts';
import { readWorkbook } from './support.ts';

const contentOf = async (bytes: Uint8Array) =>
  (await readWorkbook(bytes)).worksheets.map((sheet) => [
    sheet.name,
    sheet.getSheetValues(),
    sheet.getImages().length,
  ]);

test.each(exampleReports)(
  '$template.name is the same from the fields that are fetched as from whole records',
  async ({ app, place, template: { app: appId, record: recordId, field, name } }) => {
    const { kintone, open } = await start({ apps: await loadExampleApps() });
    const { data, loadFile } = await readDataFile(`examples/${name.replace('.xlsx', '.json')}`);
    const template = await compileWorkbook(kintone.files(appId, recordId, field)[0]!.data);
    const whole = await template.render(data, { loadFile });

    // Only a record's own screen has its history, so it is handed in as the plugin does.
    const statusHistory = async () => data.records[0]!.$history!.value as any;
    const onRecord = open({ statusHistory });
    const { files, problems } = await makeFiles(onRecord, {
      appId: app,
      selection: place === 'detail' ? { ids: ['1'] } : { query: 'order by $id asc' },
      template: { kind: 'attachment', appId, recordId, field },
      now: data.now,
      user: data.user,
    });
    expect([...problems, ...files[0]!.problems]).toEqual([]);
    expect(await contentOf(files[0]!.bytes)).toEqual(await contentOf(whole.bytes));
  },
);

import JSZip from 'jszip';
import { readWorkbook, rowsOf, startOffice, workbook } from '../jobs/support.ts';
import { fields, times, until } from '../kintone/support.ts';
import { at, list, put, read, sashikomi } from './support.ts';

const FROM = '--template-from 8/1/雛形/請求書.xlsx';

async function office(count = 3, more = {}) {
  const { kintone } = await startOffice(count, more);
  const env = {
    KINTONE_BASE_URL: kintone.url,
    KINTONE_USERNAME: 'admin',
    KINTONE_PASSWORD: 'admin',
  };
  const run = (line: string, args: string[] = [], host = {}) =>
    sashikomi([...line.split(' '), ...args], { env, ...host });
  const savedNames = () =>
    times(count, (id) =>
      kintone
        .files(1, id, '帳票')
        .map(({ name }) => name)
        .join(),
    );
  return { kintone, run, savedNames };
}

test('a query into one workbook, with its filter and the login name', async () => {
  const { run } = await office();
  const template = put(
    't.xlsx',
    await workbook(['${username}', '${a_cp.金額1jshparam}'], ['$FOREACH'], ['$(金額)'], ['$END']),
  );
  const args = [template, '--query', '金額 >= 200 order by 金額 asc', '-o', at('out.xlsx')];
  expect(await run('render --app 1', args)).toMatchObject({ status: 0, stderr: '' });
  expect((await rowsOf(read('out.xlsx'))).map((row) => row.join())).toEqual([
    'admin,200',
    '200',
    '300',
  ]);
});

test.each([
  ['render', `${FROM} --app 1 --id 1`],
  ['check', `${FROM} --app 1`],
  ['design-doc', '--app 1 3'],
])('%s sends a wrong password once, and so does not lock the account', async (command, flags) => {
  const { kintone, run } = await office();
  const output = command === 'check' ? [] : ['-o', at('out.xlsx')];
  expect((await run(`${command} ${flags} --password wrong`, output)).status).not.toBe(0);
  expect(kintone.requests().map(({ status }) => status)).toEqual([401]);
});

test('a file per record from an attached template, with API tokens given as flags', async () => {
  const { kintone } = await office();
  const line = `render ${FROM} --app 1 --id 3,1 --per-record --base-url ${kintone.url} --api-token invoices --api-token templates -o`;
  expect((await sashikomi([...line.split(' '), at('out')])).status).toBe(0);
  expect(list('out')).toEqual(['請求書_1.xlsx', '請求書_3.xlsx']);
  expect(await rowsOf(read('out/請求書_3.xlsx'))).toEqual([['請求', '見本1', 300]]);
});

test("saves back in a guest space, and a second run replaces the first one's files", async () => {
  const { run, savedNames } = await office(2, { guestSpaceId: 5 });
  for (let round = 0; round < 2; round++) {
    const line = `render ${FROM} --app 1 --guest-space-id 5 --save-to 帳票 --replace --file-name $(顧客) --query`;
    expect(await run(line, [''])).toMatchObject({ status: 0, stderr: '2 of 2 records done.\n' });
    expect(savedNames()).toEqual(['見本1.xlsx', '見本0.xlsx']);
  }
});

test("writes and saves one record, from the record's own template", async () => {
  const { kintone, run, savedNames } = await office(1);
  kintone.editRecord(
    1,
    1,
    fields({ 帳票: [{ name: 'own.xlsx', data: await workbook(['$(備考)']) }] }),
  );
  expect(
    (await run('render --template-field 帳票 --app 1 --id 1 --save-to 帳票 -o', [at('out.xlsx')]))
      .status,
  ).toBe(0);
  expect([savedNames(), await rowsOf(read('out.xlsx'))]).toEqual([
    ['own.xlsx,out.xlsx'],
    [['備考1']],
  ]);
});

test('says which records failed, and how to retry them', async () => {
  const { kintone, run, savedNames } = await office();
  kintone.deny(1, { editRecords: ['2'] });
  const { status, stderr } = await run(`render ${FROM} --app 1 --id 1 2 3 --save-to 帳票`);
  expect([status, ...stderr.split('\n')]).toEqual([
    1,
    expect.stringMatching(/^Record 2: You have no permission to edit record 2/),
    '2 of 3 records done.',
    'To retry the rest: --id 2',
    '',
  ]);
  expect(savedNames()).toEqual(['請求書_1.xlsx', '', '請求書_3.xlsx']);
  expect((await run(`render ${FROM} --app 1 --id 2 --save-to 帳票`)).status).toBe(2);
});

test('its own advice, followed after a save that was not confirmed, attaches nothing twice', async () => {
  const { kintone, run, savedNames } = await office();
  const command = `render ${FROM} --app 1 --save-to 帳票 --format pdf`;
  const ofSecond = (verb: string) => (request: any) =>
    request.method === verb && `${request.params.id}` === '2';
  kintone.deny(1, { editRecords: ['3'] });
  kintone.inject(ofSecond('PUT'), () => kintone.inject(ofSecond('GET'), 'expired-login'));
  const first = await run(`${command} --id 2 3`);
  expect([first.status, first.stderr]).toEqual([
    1,
    expect.stringMatching(/Record 2: It is not known[^]*0 of 2 records done, 1 not known\./),
  ]);

  kintone.app(1).denials.length = 0;
  const [, advice] = /To retry the rest: (--id 3 --unconfirmed \S+)\n$/.exec(first.stderr)!;
  expect(await run(`${command} ${advice}`)).toMatchObject({
    status: 0,
    stderr: '2 of 2 records done.\n',
  });
  expect(savedNames()).toEqual(['', '請求書_2.pdf', '請求書_3.pdf']);
  expect((await run(`${command} ${advice!.replace('--id 3 ', '')} --query`, [''])).status).toBe(2);
});

test('a field that the account may not view is named, with status 1', async () => {
  const { kintone, run } = await office();
  kintone.deny(1, { viewFields: ['金額'] });
  expect(await run(`render ${FROM} --app 1 --id 1 -o`, [at('out.xlsx')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('金額'),
  });
});

test.each([
  ['請求書_v2.xlsx', 0, /^Note: .*"請求書_v2.xlsx" in the same field is used/],
  ['見積書.xlsx', 1, /^The template .*"見積書.xlsx" in the same field is used/],
])('%s, standing in for the named template, gives status %i', async (name, status, said) => {
  const { kintone, run } = await office();
  kintone.editRecord(8, 1, fields({ 雛形: [{ name, data: await workbook(['$(金額)']) }] }));
  expect(await run(`render ${FROM} --app 1 --id 1 -o`, [at('out.xlsx')])).toMatchObject({
    status,
    stderr: expect.stringMatching(said),
  });
  expect(await rowsOf(read('out.xlsx'))).toEqual([[100]]);
});

describe('the advice to retry a run that also writes files', () => {
  async function retried(output: string, fileName: string) {
    const { kintone, run } = await office();
    const template = put('t.xlsx', await workbook(['$(金額)']));
    const command = `render --app 1 --per-record --save-to 帳票 --file-name ${fileName}`;
    kintone.deny(1, { editRecords: ['3'] });
    const { stderr } = await run(command, [template, '-o', at(output), '--id', '1,2,3']);
    kintone.app(1).denials.length = 0;
    const [, advice, path] = /To retry the rest: (--id 3(?: -o ['"]?(.*?)['"]?)?)\n$/.exec(stderr)!;
    const flags = ['-o', at(output), '--id', '3', ...(path ? ['-o', path] : [])];
    expect((await run(command, [template, ...flags])).status).toBe(0);
    return advice;
  }
  const namesIn = async (zip: string) => Object.keys((await JSZip.loadAsync(read(zip))).files);

  test('keeps the zip', async () => {
    expect(await retried('all of them.zip', '$(金額)')).toMatch(/ -o (['"]).*-retry\.zip\1$/);
    expect(await namesIn('all of them.zip')).toEqual(['100.xlsx', '200.xlsx', '300.xlsx']);
    expect(await namesIn('all of them-retry.zip')).toEqual(['300.xlsx']);
  });

  test("keeps another record's file of the same name", async () => {
    await retried('out', 'same');
    expect(await rowsOf(read('out/same.xlsx'))).toEqual([[100]]);
    expect(await rowsOf(read('out/retry/same.xlsx'))).toEqual([[300]]);
  });

  test('stays in a folder where each file has a name of its own', async () => {
    expect(await retried('out', '$(金額)')).toBe('--id 3');
  });
});

test.each([
  ['record', '$(金額)', 999],
  ['template', '$(金額)円', 100],
])(
  'a retry after the %s changed saves the new file, and tells of the old',
  async (_, cell, sum) => {
    const { kintone, run } = await office(1);
    const template = put('t.xlsx', await workbook(['$(金額)']));
    const command = 'render --app 1 --save-to 帳票';
    kintone.inject('PUT record', () => kintone.inject('GET record', 'expired-login'));
    const [, advice] = /To retry the rest: (.*)/.exec(
      (await run(command, [template, '--id', '1'])).stderr,
    )!;
    kintone.editRecord(1, 1, fields({ 金額: `${sum}` }));
    if (cell !== '$(金額)') put('t.xlsx', await workbook([cell]));

    expect(await run(`${command} ${advice}`, [template])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^A new file was added to record 1, .* remove the earlier file/,
      ),
    });
    const shown = await Promise.all(kintone.files(1, 1, '帳票').map(({ data }) => rowsOf(data)));
    expect(shown.flat(2)).toEqual([100, sum === 100 ? '100円' : sum]);
  },
);

describe('--per-group', () => {
  async function closing() {
    const seen = await office(4);
    const rows = [['$($key)', '${SUM(金額)}']];
    const template = put('t.xlsx', await workbook(...rows));
    const render = (flags: string) =>
      seen.run('render', [
        template,
        '--app',
        '1',
        '--query',
        'order by $id asc',
        ...flags.split(' '),
      ]);
    return { ...seen, template, render };
  }

  test("its advice makes the whole group's file again, and saves it only where it is lacking", async () => {
    const { kintone, render, savedNames } = await closing();
    kintone.deny(1, { editRecords: ['3'] });
    const flags = '--per-group 顧客 --save-to 帳票 --file-name $($key)_${SUM(金額)}';
    expect(await render(flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/3 of 4 records done.\nTo retry the rest: --only 3\n$/),
    });
    kintone.app(1).denials.length = 0;
    expect(await render(`${flags} --only 3`)).toMatchObject({
      status: 0,
      stderr: '1 of 1 records done.\n',
    });
    expect(savedNames()).toEqual(times(4, (id) => (id % 2 ? '見本1_400.xlsx' : '見本0_600.xlsx')));
    expect(await rowsOf(kintone.files(1, 3, '帳票')[0]!.data)).toEqual([['見本1', 400]]);
  });

  test("an unconfirmed save to a lookup's record is not made twice", async () => {
    const { kintone, render } = await closing();
    const ofFirst = (verb: string) => (request: any) =>
      request.method === verb && `${request.params.app}/${request.params.id}` === '3/1';
    kintone.inject(ofFirst('PUT'), () => kintone.inject(ofFirst('GET'), 'expired-login'));
    const flags = '--per-group 顧客 --save-to 印 --save-via 顧客';
    const [, advice] = /rest: (--only \S+ --unconfirmed \S+)\n$/.exec(
      (await render(flags)).stderr,
    )!;
    expect((await render(`${flags} ${advice}`)).status).toBe(0);
    expect([1, 2].map((id) => kintone.files(3, id, '印').map(({ name }) => name))).toEqual([
      ['印.png', 't_見本0.xlsx'],
      ['印.png', 't_見本1.xlsx'],
    ]);
  });

  test('one file for all is saved only with --combined', async () => {
    const { render, savedNames } = await closing();
    put('t.xlsx', await workbook(['${SUM(金額)}']));
    expect((await render(`--save-to 帳票 -o ${at('all.xlsx')}`)).stderr).toContain('--combined');
    expect((await render('--save-to 帳票 --combined --per-group 顧客')).status).toBe(2);
    expect((await render('--save-to 帳票 --combined')).status).toBe(0);
    expect(savedNames()).toEqual(times(4, () => 't.xlsx'));
  });

  test('lets check accept $key', async () => {
    const { run, template } = await closing();
    expect((await run('check', [template, '--app', '1'])).status).toBe(1);
    expect((await run('check', [template, '--app', '1', '--per-group', '顧客'])).status).toBe(0);
  });
});

test('with no record to make a file of, there is nothing to do', async () => {
  const { run } = await office();
  const { status, stderr } = await run(`render ${FROM} --app 1 --per-record -o`, [
    at('out'),
    '--query',
    '金額 < 0',
  ]);
  expect([status, stderr, list()]).toEqual([0, 'There are no records to output.\n', []]);
});

test.each([
  [['--id', '1', '-p', 'wrong'], 'refused the login'],
  [['--id', '9'], 'record 9 of app 1'],
  [['--query', '金額 >'], 'does not accept the filter'],
])('%j is refused', async (args, words) => {
  const { run } = await office();
  expect(await run(`render ${FROM} --app 1 -o`, [at('out.xlsx'), ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
  expect(list()).toEqual([]);
});

test('an interrupt releases the cursor and writes nothing', async () => {
  const { kintone, run } = await office(1100);
  const stop = new AbortController();
  kintone.inject('GET records/cursor', () => stop.abort());
  const result = await run(`render ${FROM} --app 1 -o`, [at('out.xlsx'), '--query', 'limit 1050'], {
    signal: stop.signal,
  });
  expect([result.status, result.stderr, list()]).toEqual([130, 'Cancelled.\n', []]);
  await until(() => kintone.domain.cursors.size === 0);
});

test('on a terminal, progress is shown and then cleared', async () => {
  const { run } = await office();
  const { stderr } = await run(`render ${FROM} --app 1 --id 1 -o`, [at('out.xlsx')], {
    isTTY: true,
  });
  const drawn = stderr.split('\r\x1b[K');
  expect([drawn[1], drawn.at(-1)]).toEqual(['Reading the template', '']);
});

test("check uses the app's form, and refuses a template that is gone", async () => {
  const { kintone, run } = await office();
  expect((await run(`check ${FROM} --app 1`)).status).toBe(0);
  kintone.deleteField(1, '金額');
  expect(await run(`check ${FROM} --app 1`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Sheet1!C1 $(金額)'),
  });
  kintone.deleteRecord(8, 1);
  expect((await run(`check ${FROM} --app 1`)).status).toBe(2);
});

test('design-doc writes the fields of several apps, in the usual layout or a given one', async () => {
  const { run } = await office();
  expect(await run('design-doc --app 1 3 -o', [at('out.xlsx')])).toMatchObject({
    status: 0,
    stderr: '',
  });
  const cells = (await readWorkbook(read('out.xlsx'))).worksheets.flatMap((sheet) =>
    sheet.getSheetValues().flat(),
  );
  expect(cells).toEqual(expect.arrayContaining(['金額', '印']));

  const layout = put('layout.xlsx', await workbook(['$($gusuku.meta.loginuser.code)']));
  await run('design-doc', [layout, '--app', '1', '-o', at('out.xlsx')]);
  expect(await rowsOf(read('out.xlsx'))).toEqual([['admin']]);
});

import { startIssuing } from '../jobs/marking.ts';
import { at, list, sashikomi } from './support.ts';

const FROM = '--template-from 8/1/雛形/請求書.xlsx --app 1';
const SET = '--set 発行日=TODAY() --set 回数＝回数+1';
const UNISSUED = ['--query', '発行日 = ""'];

async function office() {
  const started = await startIssuing();
  const env = {
    KINTONE_BASE_URL: started.kintone.url,
    KINTONE_USERNAME: 'admin',
    KINTONE_PASSWORD: 'admin',
  };
  const run = (line: string, ...args: string[]) =>
    sashikomi(['render', ...line.split(' '), ...args], { env });
  return { ...started, run };
}

test('a nightly run issues the unissued once', async () => {
  const { kintone, run, valuesOf, fileCounts } = await office();
  const line = `${FROM} ${SET} --save-to 帳票 --updates bulk`;
  expect(await run(line, ...UNISSUED)).toMatchObject({
    status: 0,
    stderr: '3 of 3 records done.\n',
  });
  expect((await run(line, ...UNISSUED)).status).toBe(0);
  expect([valuesOf('回数'), fileCounts(), kintone.webhooks()]).toEqual([
    ['1', '1', '1'],
    [1, 1, 1],
    [],
  ]);
});

test('a file that is only written marks its records too', async () => {
  const { run, valuesOf, fileCounts } = await office();
  expect((await run(`${FROM} ${SET} --id 1,3 -o`, at('all.xlsx'))).status).toBe(0);
  expect([list(), valuesOf('回数').map(Number), fileCounts()]).toEqual([
    ['all.xlsx'],
    [1, 0, 1],
    [0, 0, 0],
  ]);
});

test.each([
  ['--save-to 帳票', 1],
  ['--per-record', 0],
])(
  'the advised retry counts nothing twice, though the template shows the count: %s',
  async (flags, files) => {
    const { kintone, run, valuesOf, fileCounts } = await office();
    kintone.inject('PUT record', 'lost-reply');
    const isAfterUpdate = ({ api, method }: any) =>
      method === 'GET' && api === 'record' && kintone.requests('PUT record').length > 0;
    kintone.inject(isAfterUpdate, 'expired-login', { times: Infinity });
    const line = `${FROM} ${SET} ${flags}`;
    const first = await run(`${line} --id 1 -o`, at(files ? 'one.xlsx' : 'out'));
    kintone.clearFaults();
    const advice = /To retry the rest: (--unconfirmed \S+)/.exec(first.stderr)![1];
    const second = await run(`${line} ${advice} -o`, at(files ? 'one.xlsx' : 'out'));
    expect([first.status, second.status]).toEqual([1, 0]);
    expect([valuesOf('回数')[0], fileCounts()[0]]).toEqual(['1', files]);
  },
);

test('a field that kintone skips is a problem, and no retry is advised', async () => {
  const { kintone, run, fileCounts } = await office();
  kintone.inject('PUT record', () => kintone.deny(1, { editFields: ['回数'] }));
  const { status, stderr } = await run(`${FROM} ${SET} --id 1 --save-to 帳票`);
  expect([status, fileCounts()[0], stderr.includes('To retry')]).toEqual([1, 1, false]);
  expect(stderr).toContain('left the field "回数" as it was');
});

test.each([
  ['--save-to 帳票 --set 回数', 'CODE=EXPRESSION'],
  ['--save-to 帳票 --set 回数=1 --set 回数=2', 'names "回数" twice'],
  ['--updates bulk -o x.xlsx', '--updates needs --save-to'],
])('%s is refused', async (flags, words) => {
  const { status, stderr } = await sashikomi(`render ${FROM} --id 1 ${flags}`.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});

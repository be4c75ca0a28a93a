import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleDomain } from '../../demo/example-domain.ts';
import { startIssuing } from '../jobs/marking.ts';
import { fields } from '../kintone/support.ts';
import { startMockKintone } from '../support/mock-kintone.ts';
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

describe.each([
  ['--per-record --save-to 帳票', 1],
  ['--per-record', 0],
])('the advised retry after a colleague has edited the record: %s', (flags, files) => {
  async function retryAfter(fault: 'lost-reply' | 'drop', edit: Record<string, string>) {
    const { kintone, run, valuesOf, fileCounts } = await office();
    kintone.inject('PUT record', fault);
    const isAfterUpdate = ({ method }: any) =>
      method === 'GET' && kintone.requests('PUT record').length > 0;
    kintone.inject(isAfterUpdate, 'expired-login', { times: Infinity });
    const attempt = (which: string) =>
      run(`${FROM} ${SET} ${flags} --file-name $(金額) ${which} -o`, at('out'));
    const advice = /--unconfirmed \S+/.exec((await attempt('--id 1')).stderr)![0];
    kintone.clearFaults();
    kintone.editRecord(1, 1, fields(edit));
    const { status, stderr } = await attempt(advice);
    return { status, stderr, issued: [valuesOf('回数')[0], fileCounts()[0]] };
  }

  test.each(['lost-reply', 'drop'] as const)('issues it once after a %s', async (fault) => {
    expect(await retryAfter(fault, { 金額: '999' })).toMatchObject({
      status: 0,
      issued: ['1', files],
    });
  });

  test('does not count on from a count that has changed', async () => {
    const { status, stderr, issued } = await retryAfter('lost-reply', { 回数: '2' });
    // Only a file can show that the update arrived.
    expect([status, issued]).toEqual([files ? 0 : 1, ['2', files]]);
    expect(stderr.includes('Somebody else may have issued it.')).toBe(!files);
  });
});

test('paced updates meet faults, and each record is issued and heard of once', async () => {
  const { kintone, run, valuesOf, fileCounts } = await office();
  for (const fault of ['lost-reply', 'maintenance', 'stale-revision'] as const)
    kintone.inject('PUT record', fault);
  const { status } = await run(`${FROM} ${SET} --save-to 帳票 --updates paced`, ...UNISSUED);
  expect([status, valuesOf('回数'), fileCounts(), kintone.webhooks().length]).toEqual([
    0,
    ['1', '1', '1'],
    [1, 1, 1],
    3,
  ]);
});

test("the guides' command catches up in the demo, once it has the date field", async () => {
  const [words, inJapanese] = ['triggers.md', 'triggers.ja.md'].map((name) => {
    const guide = readFileSync(join(__dirname, '../../docs', name), 'utf8');
    const line = /^sashikomi ([^`]+)/m.exec(guide)![1]!;
    return [...line.matchAll(/'([^']*)'|[^\s\\]+/g)].map(([word, quoted]) => quoted ?? word);
  });
  expect(inJapanese).toEqual(words);
  const demo = await exampleDomain();
  const apps = demo.apps.map((app) =>
    String(app.id) === '4'
      ? { ...app, properties: { ...app.properties, 発行日: { type: 'DATE' } } }
      : app,
  );
  const kintone = await startMockKintone({ ...demo, apps });
  try {
    const env = {
      KINTONE_BASE_URL: kintone.url,
      KINTONE_USERNAME: 'taro',
      KINTONE_PASSWORD: 'taro',
    };
    expect((await sashikomi(words!, { env })).stderr).toBe('5 of 5 records done.\n');
    expect((await sashikomi(words!, { env })).status).toBe(0);
    expect(kintone.requests('POST file')).toHaveLength(5);
  } finally {
    await kintone.close();
  }
});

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

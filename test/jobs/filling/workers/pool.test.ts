import { buildSync } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sharpCodec } from '../../../../src/cli/picture-codec.ts';
import { shippedFonts } from '../../../../src/cli/shipped-fonts.ts';
import { nodeWorkers } from '../../../../src/cli/workers.ts';
import { dropProblemSheets, fillFiles } from '../../../../src/jobs/filling/fill.ts';
import type { Workers } from '../../../../src/jobs/filling/workers/platform.ts';
import { makeFiles } from '../../../../src/jobs/make.ts';
import { ASK_ABOUT_PERMISSIONS } from '../../../../src/messages/common.ts';
import { cause } from '../../../../src/problems/cause.ts';
import { FillError, Refusal } from '../../../../src/problems/errors.ts';
import { compileWorkbook } from '../../../../src/render/template.ts';
import { fields, start, TEXT, times } from '../../../kintone/support.ts';
import { ROOT } from '../../../support/built-plugin.ts';
import { photo } from '../../../support/photos.ts';
import { given, job, PICTURE, rowsOf, workbook } from '../../support.ts';

// These are real threads. Their script lies in the project, so that it finds the packages.
mkdirSync(join(ROOT, 'dist'), { recursive: true });
const folder = mkdtempSync(join(ROOT, 'dist/worker-'));
const script = join(folder, 'worker-main.js');
beforeAll(() => {
  const entryPoints = [join(ROOT, 'src/cli/worker-main.ts')];
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' } as const;
  buildSync({ ...options, entryPoints, outdir: folder, splitting: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Workers as a page has them, with a count of what they did. `meddle` sees each one's messages. */
function watched(meddle?: (message: any, kill: () => void) => void, path = script) {
  const real = nodeWorkers(pathToFileURL(path));
  const seen = { started: 0, alive: new Set(), made: 0, sent: [] as any[] };
  const workers: Workers = {
    mostThreads: 2,
    usesOwnThread: false,
    start(onFailure) {
      const port = real.start(onFailure);
      seen.started++;
      seen.alive.add(port);
      return {
        post: (message, moved) => (seen.sent.push(message), port.post(message, moved)),
        on: (listener) =>
          port.on((message: any) => {
            if (message.r?.value?.documents) seen.made++;
            listener(message);
            meddle?.(message, port.terminate);
          }),
        terminate: () => (seen.alive.delete(port), port.terminate()),
      };
    },
  };
  return { workers, seen };
}

/** Each record claims an attachment so large that a few of them are worth two workers. */
async function invoices(count: number, more: object = {}) {
  const bytes = await workbook(['$(name)', '$(missing)', '=1+2'], ['$IMG(seal)']);
  const named = { name: 'invoice.xlsx', bytes, template: await compileWorkbook(bytes) };
  const plans = times(count, (id) => {
    const file = { fileKey: `${id}`, name: 'a.png', contentType: 'image/png', size: '60000000' };
    const record = {
      name: { ...TEXT, value: `見本${id}` },
      seal: { type: 'FILE', value: [file] },
    };
    return { ...named, records: [record] };
  });
  return {
    plans,
    perRecord: true,
    data: { now: new Date('2026-04-05T06:31:00Z') },
    loadFile: async () => PICTURE as Uint8Array,
    idOf: (record: any) => record.seal.value[0].fileKey,
    ...more,
  };
}

/** All that a caller can see, with none of the prototypes that differ from thread to thread. */
const plain = (filled: object) =>
  JSON.parse(
    JSON.stringify(filled, function (this: any, key, value) {
      if (ArrayBuffer.isView(this[key])) return Buffer.from(this[key] as any).toString('base64');
      return String(value) === '[object Map]' ? [...value] : value;
    }),
  );

test.each(['xlsx', 'pdf'])('workers make the same %s files, in the same order', async (format) => {
  const large = await (await photo(1600, 1200)).jpeg().toBuffer();
  const filling = await invoices(18, {
    format,
    shippedFonts,
    pictures: { codec: sharpCodec },
    loadFile: async ({ fileKey }: any) => (fileKey === '2' ? large : PICTURE),
  });
  const { workers, seen } = watched();
  const done: number[] = [];
  const onProgress = (progress: any) => done.push(progress.done);
  const filled = await fillFiles({ ...filling, workers }, { onProgress });

  expect(seen).toMatchObject({ started: 2, made: 18, alive: new Set() });
  expect(plain(filled)).toEqual(plain(await fillFiles(filling)));
  expect(filled.files[1]!.workbook.length).toBeLessThan(large.length);
  expect(filled.files[0]!.problems.map(({ cell }) => cell)).toEqual(['B1']);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(done.at(-1)).toBe(18);
});

test('files that are made side by side are those that are made alone', async () => {
  const filling = await invoices(72, { format: 'pdf', shippedFonts });
  for (const { records } of filling.plans) records[0]!.seal.value[0]!.size = '100';
  const alone = [];
  for (const plan of filling.plans)
    alone.push(...(await fillFiles({ ...filling, plans: [plan] })).files);
  expect(plain((await fillFiles(filling)).files)).toEqual(plain(alone));

  const { workers, seen } = watched();
  expect(plain((await fillFiles({ ...filling, workers })).files)).toEqual(plain(alone));
  const groups = seen.sent.filter(({ m }) => m === 'make').map(({ a: [, , group] }) => group);
  expect([seen.made, new Set(groups).size]).toEqual([72, 9]);

  const onOwnThread = { ...workers, mostThreads: 1, usesOwnThread: true };
  const { files } = await fillFiles({ ...filling, workers: onOwnThread });
  expect(plain(files)).toEqual(plain(alone));
});

test('one invoice starts no worker', async () => {
  const { workers, seen } = watched();
  const filling = await invoices(1, { format: 'pdf', workers });
  filling.plans[0]!.records[0]!.seal.value[0]!.size = `${PICTURE.length}`;
  expect((await fillFiles(filling)).files).toHaveLength(1);
  expect(seen.started).toBe(0);
});

test('a file is made again in a worker without its sheet of problems', async () => {
  const { workers, seen } = watched();
  const filling = await invoices(1);
  const { files } = await fillFiles({ ...filling, workers });
  const expected = await fillFiles({ ...filling, problemSheet: false });
  expect(plain(await dropProblemSheets(files))).toEqual(plain(expected.files));
  expect(seen.made).toBe(2);
});

test('one large file is deflated by the thread that waits for it, and comes back whole', async () => {
  const large = await (await photo(3000, 2000)).jpeg({ quality: 100 }).toBuffer();
  const { workers, seen } = watched();
  const filling = await invoices(1, { loadFile: async () => large });
  const { files } = await fillFiles({ ...filling, workers });
  expect(seen.sent.some(({ r }) => r?.crc !== undefined)).toBe(true);
  expect(files[0]!.bytes.length).toBeGreaterThan(1_000_000);
  expect(Buffer.compare(files[0]!.bytes, (await fillFiles(filling)).files[0]!.bytes)).toBe(0);
  expect(seen.made).toBe(1);
});

test('problems and refusals keep their kind and their advice to the administrator', async () => {
  const why = (code: string) => cause(code, { ja: code, en: code }, ASK_ABOUT_PERMISSIONS);
  const loadFile = async ({ fileKey }: any) => {
    if (fileKey === '1') throw new Refusal(why('refused'));
    throw new FillError(why('left-blank'));
  };
  const { workers, seen } = watched();
  const { files, failed } = await fillFiles(await invoices(2, { workers, loadFile }));
  expect(failed).toEqual([{ recordId: '1', cause: why('refused') }]);
  expect(files[0]!.problems).toContainEqual(expect.objectContaining(why('left-blank')));
  expect(seen.made).toBe(1);
  await expect(fillFiles(await invoices(1, { workers, loadFile }))).rejects.toBeInstanceOf(Refusal);
});

test('any other error reaches the caller as it was thrown', async () => {
  const fault = new (class Fault extends Error {})();
  const { workers, seen } = watched();
  const filling = await invoices(3, { workers, loadFile: () => Promise.reject(fault) });
  await expect(fillFiles(filling)).rejects.toBe(fault);
  expect(seen).toMatchObject({ started: 2, alive: new Set() });
});

describe("the caller's own thread makes the same files", () => {
  async function expectSameFiles(workers: Workers, meanwhile?: () => Promise<void>) {
    const filling = await invoices(4);
    const [filled] = await Promise.all([fillFiles({ ...filling, workers }), meanwhile?.()]);
    expect(filled.files).toHaveLength(4);
    expect(plain(filled)).toEqual(plain(await fillFiles(filling)));
  }

  test('where starting a worker throws, and that is tried only once', async () => {
    const start = jest.fn(() => {
      throw new Error('forbidden');
    });
    const workers = { ...watched().workers, start };
    await expectSameFiles(workers);
    await expectSameFiles(workers);
    expect(start).toHaveBeenCalledTimes(1);
  });

  test("where a worker's script cannot be loaded", async () => {
    const { workers, seen } = watched(undefined, join(folder, 'absent.js'));
    await expectSameFiles(workers);
    await expectSameFiles(workers);
    expect(seen).toMatchObject({ started: 2, made: 0 });
  });

  test('where a worker never answers', async () => {
    const terminate = jest.fn();
    const workers = { ...watched().workers, start: () => ({ post() {}, on() {}, terminate }) };
    const interval = jest.spyOn(globalThis, 'setInterval');
    await expectSameFiles(workers, async () => {
      while (interval.mock.calls.length < 2) await new Promise(setImmediate);
      for (const [tick] of interval.mock.calls) times(10, () => tick());
    });
    interval.mockRestore();
    expect(terminate).toHaveBeenCalled();
  });

  test('where each worker dies in the middle of a file', async () => {
    const { workers, seen } = watched((message, kill) => message.m === 'template' && kill());
    await expectSameFiles(workers);
    expect(seen).toMatchObject({ started: 2, made: 0 });
  });

  test('where it works beside the workers', async () => {
    const { workers, seen } = watched();
    await expectSameFiles({ ...workers, usesOwnThread: true });
    expect(seen).toMatchObject({ started: 1, alive: new Set() });
  });
});

test('Cancel ends the workers, without waiting for their files', async () => {
  const stop = new AbortController();
  const { workers, seen } = watched();
  const loadFile = () => (stop.abort('cancelled'), new Promise(() => {}));
  const filling = await invoices(4, { workers, loadFile });
  await expect(fillFiles(filling, { signal: stop.signal })).rejects.toBe('cancelled');
  expect(seen).toMatchObject({ started: 2, made: 0, alive: new Set() });
});

describe('a long list', () => {
  const COUNT = 1200;
  async function list() {
    const codes = times(20, (number) => `f${number}`);
    const properties = Object.fromEntries(codes.map((code) => [code, TEXT]));
    const records = times(COUNT, (id) => fields({ f1: `row ${id}` }));
    const { connection } = await start({ apps: [{ id: 1, properties, records }] });
    const template = await given(
      ['$FOREACH'],
      codes.map((code) => `$(${code})`),
      ['$END'],
    );
    return { connection, asked: job({ template, format: 'pdf' }) };
  }
  const recordsIn = (sent: any[]) =>
    sent.filter(({ m }) => m === 'addRecords').flatMap(({ a }) => JSON.parse(a[0].json)).length;

  test('goes to its worker while it is fetched, and is not sent again', async () => {
    const { connection, asked } = await list();
    const { workers, seen } = watched();
    let sentAhead: number | undefined;
    const onProgress = ({ stage }: any) => {
      if (stage === 'files') sentAhead ??= recordsIn(seen.sent);
    };
    const { files } = await makeFiles(connection, { ...asked, workers }, { onProgress });
    expect(sentAhead).toBeGreaterThanOrEqual(500);
    // The fetch may bring a few records twice.
    expect(recordsIn(seen.sent)).toBeLessThan(COUNT + 500);
    expect(seen).toMatchObject({ started: 1, made: 1, alive: new Set() });
    const rows = await rowsOf(files[0]!.workbook);
    expect(rows.map(([first]) => first)).toEqual(times(COUNT, (id) => `row ${id}`));
  });

  test('leaves no worker behind if it is cancelled while it is fetched', async () => {
    const { connection, asked } = await list();
    const { workers, seen } = watched();
    const stop = new AbortController();
    const onProgress = () => seen.started > 0 && stop.abort('cancelled');
    const control = { signal: stop.signal, onProgress };
    await expect(makeFiles(connection, { ...asked, workers }, control)).rejects.toBe('cancelled');
    expect(seen).toMatchObject({ started: 1, alive: new Set() });
  });
});

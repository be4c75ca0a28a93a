import JSZip from 'jszip';
import { saveFiles, type SaveOutcome } from '../../../src/jobs/delivery/save.ts';
import { bundleFiles, zipFiles } from '../../../src/jobs/delivery/zip.ts';
import { convertToPdf } from '../../../src/jobs/filling/pdf.ts';
import { makeFiles } from '../../../src/jobs/make.ts';
import { causeOf, fields, times } from '../../kintone/support.ts';
import { describeWith, runProgram } from '../../support/programs.ts';
import { job, rowsOf, startOffice, stored, workbook } from '../support.ts';

const TARGET = { appId: '1', field: '帳票', mode: 'add' } as const;
const failures = ({ failed }: SaveOutcome) =>
  failed.map(({ file, cause }) => `${file.recordIds} ${cause.code}`);

async function made(count: number, more = {}) {
  const office = await startOffice(count);
  const { files } = await makeFiles(
    office.connection,
    job({ perRecord: true, fileName: '$(顧客)', ...more }),
  );
  const savedNames = () =>
    times(count, (id) =>
      office.kintone
        .files(1, id, '帳票')
        .map(({ name }) => name)
        .join(),
    );
  return { ...office, files, savedNames };
}

describe('a download', () => {
  test('of several files is a zip with a name for each', async () => {
    const { files } = await made(3);
    const { name, bytes } = await bundleFiles(files, '請求/一括');
    expect(name).toBe('請求_一括.zip');
    const zip = await JSZip.loadAsync(bytes, { checkCRC32: true });
    expect(Object.keys(zip.files)).toEqual(['見本1.xlsx', '見本0.xlsx', '見本1 (2).xlsx']);
    expect(await rowsOf(await zip.file('見本1 (2).xlsx')!.async('uint8array'))).toEqual([
      ['請求', '見本1', 300],
    ]);
  });

  test('holds many long names, also when it gives way after every piece', async () => {
    const files = times(120, (size) => ({
      name: `${'請'.repeat(66)}.pdf`,
      bytes: new Uint8Array(size * 200).fill(size),
    }));
    let time = 1e9;
    const clock = jest.spyOn(performance, 'now').mockImplementation(() => (time += 30));
    try {
      const zip = await JSZip.loadAsync(await zipFiles(files), { checkCRC32: true });
      const contents = await Promise.all(
        Object.values(zip.files).map((file) => file.async('nodebuffer')),
      );
      expect(contents.map((bytes, index) => bytes.equals(files[index]!.bytes))).toEqual(
        times(120, () => true),
      );

      const stop = new AbortController();
      await expect(
        zipFiles(files, { signal: stop.signal, onProgress: () => stop.abort('stop') }),
      ).rejects.toBe('stop');
    } finally {
      clock.mockRestore();
    }
  });

  test('of one is the file itself', async () => {
    const { files } = await made(1);
    expect(await bundleFiles(files, 'zip')).toMatchObject({
      name: '見本1.xlsx',
      bytes: files[0]!.bytes,
    });
  });

  test('of more than a zip can hold is refused', async () => {
    const { files } = await made(1);
    expect(
      (
        await causeOf(
          bundleFiles(
            times(65_536, () => files[0]!),
            'zip',
          ),
        )
      ).code,
    ).toBe('zip-too-large');
  });
});

describe('saving', () => {
  test('puts each file on its own record, and goes on past one that fails', async () => {
    const { kintone, connection, files, savedNames } = await made(4);
    expect(kintone.requests(({ method }) => method !== 'GET')).toEqual([]);
    kintone.deny(1, { editRecords: ['2'] });
    const outcome = await saveFiles(connection, files, TARGET);
    expect([outcome.saved.length, failures(outcome)]).toEqual([3, ['2 no-permission']]);
    expect(savedNames()).toEqual(['見本1.xlsx', '', '見本1.xlsx', '見本0.xlsx']);
    expect(await rowsOf(kintone.files(1, 3, '帳票')[0]!.data)).toEqual([['請求', '見本1', 300]]);
  });

  test.each(['drop', 'maintenance', 'expired-login'] as const)(
    'stops at a lasting %s, and a retry saves each file once',
    async (fault) => {
      const { kintone, connection, files, savedNames } = await made(20);
      kintone.inject('*', fault, { skip: 22, times: Infinity });
      const first = await saveFiles(connection, files, TARGET);
      expect(first.saved.length).toBeGreaterThan(0);
      const rest = [...first.failed, ...first.unknown].map(({ file }) => file);
      expect(first.saved.length + rest.length).toBe(20);
      expect(kintone.requests(({ params }) => params.id === '20')).toEqual([]);

      kintone.clearFaults();
      const second = await saveFiles(connection, rest, TARGET);
      expect(second.failed).toEqual([]);
      expect(savedNames()).toEqual(files.map(({ name }) => name));
    },
  );

  test('says after a cancel exactly which records have their file', async () => {
    const { kintone, connection, files, savedNames } = await made(12);
    const stop = new AbortController();
    kintone.inject('PUT record', () => stop.abort(), { skip: 4 });
    const { saved, failed } = await saveFiles(connection, files, TARGET, { signal: stop.signal });
    expect(savedNames()).toEqual(files.map((file) => (saved.includes(file) ? file.name : '')));
    expect(new Set(failed.map(({ cause }) => cause.code))).toEqual(new Set(['cancelled']));
  });

  test('has no record for a workbook of several', async () => {
    const { connection, files } = await made(2, { perRecord: false });
    expect(failures(await saveFiles(connection, files, TARGET))).toEqual(['1,2 no-one-record']);
  });

  test.each([
    { kind: 'own', field: '帳票' },
    { ...stored('雛形.xlsx'), appId: '1', field: '帳票' },
  ] as const)('never puts a report in the place of its template ($kind)', async (template) => {
    const { kintone, connection } = await startOffice(1);
    kintone.editRecord(
      1,
      1,
      fields({ 帳票: [{ name: '雛形.xlsx', data: await workbook(['$(金額)']) }] }),
    );
    const { files } = await makeFiles(connection, job({ template, fileName: '雛形' }));
    const outcome = await saveFiles(connection, files, { ...TARGET, mode: 'replace' });
    expect(failures(outcome)).toEqual(['1 would-replace-template']);
  });
});

describeWith('pdftotext', 'a PDF', () => {
  const textOf = (bytes: Uint8Array) => runProgram('pdftotext', ['-', '-'], bytes);

  test('is made at once, or from a workbook that the user has seen', async () => {
    const direct = (await made(2, { format: 'pdf' })).files;
    const converted = await convertToPdf((await made(2)).files, undefined);
    for (const files of [direct, converted]) {
      expect(files).toMatchObject([
        { name: '見本1.pdf', format: 'pdf' },
        { name: '見本0.pdf', notices: [] },
      ]);
      expect(textOf(files[1]!.bytes)).toMatch(/見本0\s+200/);
      expect(await rowsOf(files[1]!.workbook)).toEqual([['請求', '見本0', 200]]);
    }
  });
});

test('a font that is gone is named, and is not sought for a workbook', async () => {
  const { connection } = await startOffice(1);
  const font = stored('明朝.ttf');
  expect((await makeFiles(connection, job({ font }))).files).toHaveLength(1);
  expect((await causeOf(makeFiles(connection, job({ font, format: 'pdf' })))).reason.ja).toContain(
    'フォント「明朝.ttf」',
  );
});

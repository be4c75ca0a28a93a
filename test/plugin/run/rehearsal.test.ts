import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { compileWorkbook } from '../../../src/render/template.ts';
import { makeContents } from '../../../src/jobs/filling/contents.ts';
import { isLightTemplate } from '../../../src/jobs/templates/loader.ts';

const INVOICE = new Uint8Array(readFileSync(`${__dirname}/../../../examples/invoice.xlsx`));

test('only a workbook with little XML is compiled ahead, however small its file is', () => {
  const swollen = zipSync({
    ...unzipSync(INVOICE),
    'xl/worksheets/sheet9.xml': new Uint8Array(1e6),
  });
  expect(swollen.length).toBeLessThan(100_000);
  expect([INVOICE, swollen, INVOICE.slice(0, 500)].map(isLightTemplate)).toEqual([
    true,
    false,
    false,
  ]);
});

test.each(['xlsx', 'pdf'] as const)(
  'a rehearsal as %s leaves no trace, wherever it is stopped',
  async (format) => {
    const settings = { format, data: { now: new Date(0) }, loadFile: undefined };
    const make = async (template: any, number: string, onProgress = () => undefined) => {
      const records = [{ 請求番号: { type: 'SINGLE_LINE_TEXT', value: number } }];
      const order = { name: 'a', documents: [{ template, records }], knownProblems: [] };
      const { documents, pdf } = await makeContents(order, settings, { onProgress });
      return Buffer.from(pdf?.bytes ?? (documents[0]!.workbook as Uint8Array));
    };
    const expected = await make(await compileWorkbook(INVOICE), 'INV-2');
    let stops = 0;
    for (let wasStopped = true; wasStopped; stops = 2 * stops + 1) {
      const template = await compileWorkbook(INVOICE);
      let left = stops;
      const stop = () => {
        if (left-- <= 0) throw new Error('Pressed');
        return undefined;
      };
      const rehearsed = await make(template, 'INV-1', stop).catch(() => undefined);
      expect(rehearsed).not.toEqual(expected);
      expect((await make(template, 'INV-2')).equals(expected)).toBe(true);
      wasStopped = !rehearsed;
    }
    expect(stops).toBeGreaterThan(1);
  },
);

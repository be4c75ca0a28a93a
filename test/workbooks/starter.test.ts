import fc from 'fast-check';
import { formatValue } from '../../src/calc/format/format-value.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { commandFor, literal, numberFormatsOf } from '../../src/workbooks/starter/field-cells.ts';
import { intoBands } from '../../src/workbooks/starter/record-sheet.ts';
import { createStarterTemplate } from '../../src/workbooks/starter/starter-template.ts';
import { wordingFor } from '../../src/workbooks/wording.ts';
import { readOutput } from '../render/support.ts';
import { validationErrors } from '../support/validator.ts';
import { fields, layout, otherForm, record } from './every-field.ts';
import { after, fill, open, rowsOf, workbookOf } from './reading.ts';

const loadForm = async () => otherForm;
const starter = (more: object = {}) =>
  createStarterTemplate({ appName: '案件', fields, layout, language: 'ja', loadForm, ...more });
const data = { records: [record], fields };

describe('the starter for a record', () => {
  test("shows every field that has a value, in the form's order", async () => {
    const book = await open(await fill(await starter(), data));
    expect(book.worksheets.map(({ name }) => name)).toEqual(['レコード7']);
    expect(rowsOf(book.worksheets[0]).filter((row) => row.length > 0)).toEqual([
      ['案件'],
      ['出力日: 2026/04/30'],
      ['L-date', '2026-04-05', 'L-text', '00123'],
      ['L-price', 1234.5, 'L-rate', 8],
      ['L-sum', 2469, 'L-spent', '1899-12-31 01:01'],
      ['L-area', '1行目\n2行目'],
      ['L-rich', '太字'],
      ['L-web', 'https://example.com/'],
      ['L-folded'],
      ['L-clock', '1899-12-30 15:31', 'L-moment', '2026-04-05 15:31'],
      ['L-radio', '甲', 'L-drop', '松'],
      ['L-checks', '赤,青', 'L-multi', '西'],
      ['L-users', '見本 太郎, 架空 花子', 'L-departments', '営業部'],
      ['L-groups', '経理担当'],
      ['L-lines'],
      ['No.', 'L-due', 'L-item', 'L-count', 'L-seen'],
      ['L-remark', 'L-owners', 'L-shots'],
      [1, '2026-05-01', 'デスク', 1200, '2026-05-01 09:30'],
      ['組み立て済み', '見本 太郎, 架空 花子', 'desks.jpg'],
      ['desks.jpg'],
      ['L-files', 'after.jpg,a.pdf'],
      ['after.jpg'],
      ['L-history'],
      ['No.', 'L-title', 'L-day'],
      [1, '前回の案件', '2026-03-31'],
      ['L-number', 'APP-7', 'L-status', '処理中'],
      ['L-assignee', '見本 太郎', 'L-createdBy', '見本 太郎'],
      ['L-createdAt', '2026-04-01 09:00', 'L-updatedBy', '架空 花子'],
      ['L-updatedAt', '2026-04-02 09:00'],
    ]);
    expect(book.worksheets[0]!.getImages()).toHaveLength(2);
  });

  test("never leaves a table's title alone at the foot of a page", async () => {
    const template = await starter();
    const titles: unknown[] = [];
    for (let lines = 20; lines < 34; lines++) {
      const area = { type: 'MULTI_LINE_TEXT', value: '行\n'.repeat(lines).trim() };
      const bytes = await fill(template, { fields, records: [{ ...record, area }] });
      const rows = rowsOf((await open(bytes)).worksheets[0]);
      const { sheet } = (await readOutput(bytes)).sheets[0]!;
      const [firstBreak] = sheet.attributes('brk', 'id').map(Number);
      const title = rows.findIndex(([first]) => first === 'L-lines');
      const firstItem = rows.findIndex(([first]) => first === 1);
      expect(firstBreak! <= title || firstBreak! > firstItem).toBe(true);
      titles.push(rows[firstBreak!]![0]);
    }
    expect(titles).toContain('L-lines');
  });

  test('needs no layout and no other form', async () => {
    const template = await starter({ layout: undefined, loadForm: undefined, language: 'en' });
    const rows = rowsOf((await open(await fill(template, data))).getWorksheet('Record 7'));
    expect(rows[1]).toEqual(['Printed on 2026-04-30']);
    expect(after(rows, 'L-text')).toEqual([['00123', 'L-price', 1234.5]]);
    expect(rows).toContainEqual(['No.', 'title', 'day']);
  });

  test("gives a table's text columns the share of the width that they have on the form", async () => {
    const text = { type: 'SINGLE_LINE_TEXT' };
    const sized = (code: string, width: string) => ({ ...text, code, size: { width } });
    const template = await starter({
      fields: { lines: { type: 'SUBTABLE', fields: { unit: text, item: text } } },
      layout: [
        { type: 'SUBTABLE', code: 'lines', fields: [sized('item', '300'), sized('unit', '80')] },
      ],
    });
    const headings = (await open(template)).worksheets[0]!.getRow(5).values as string[];
    const spanOf = (label: string) => headings.filter((each) => each === label).length;
    expect([spanOf('item'), spanOf('unit')]).toEqual([21, 5]);
  });

  test('keeps a name or a label that looks like a command as text', async () => {
    const labelled = { text: { ...fields.text, label: '$END' } };
    const template = await starter({ appName: 'US$(text) ${1+1}', fields: labelled });
    const rows = rowsOf((await open(await fill(template, data))).worksheets[0]);
    expect([rows[0], rows[2]]).toEqual([['US$(text) ${1+1}'], ['$END', '00123']]);
  });
});

test("the starter for a list has a row for each record, and a sheet for each table's rows", async () => {
  const second = { ...record, $id: { type: '__ID__', value: '8' } };
  const bytes = await fill(await starter({ kind: 'list' }), { records: [record, second], fields });
  const [list, lines, history, details] = (await open(bytes)).worksheets.map((sheet) =>
    rowsOf(sheet).slice(2),
  );
  expect(list!.map((row) => row.slice(1, 4))).toEqual([
    ['L-date', 'L-text', 'L-price'],
    ['2026-04-05', '00123', 1234.5],
    ['2026-04-05', '00123', 1234.5],
  ]);
  expect(lines!.map((row) => `${row[0]} ${row[2]}`)).toEqual(['ID L-item', '7 デスク', '8 デスク']);
  expect(history![1]!.slice(1)).toEqual(['前回の案件', '2026-03-31']);
  expect(details![1]!.slice(1, 3)).toEqual(['APP-7', '見本 太郎']);
});

test.each(['record', 'list'])('a %s starter passes the check and the validator', async (kind) => {
  const template = await starter({ kind });
  const { problems, notes } = await inspect([await compileWorkbook(template)], fields, loadForm);
  expect([...problems, ...notes]).toEqual([]);
  expect(validationErrors(template)).toEqual([]);
  expect(validationErrors(await fill(template, data))).toEqual([]);
});

describe('the command to copy', () => {
  test.each([
    ['text', '$(text)'],
    ['moment', '$DATE(moment)'],
    ['sum', '$(sum)'],
    ['spent', '$DATE(spent)'],
    ['createdBy', '$(createdBy)(name)'],
    ['files', '$IMG(files)(0)'],
    ['history', '$FOREACH(history)\n$(title)\t$DATE(day)\n$END'],
    ['folded', undefined],
    ['closed', undefined],
    ['category', undefined],
  ])('of %s is %j', (code, command) => {
    expect(commandFor(code, fields[code], otherForm)).toBe(command);
  });

  test('fills without a problem when pasted, for every type', async () => {
    const commands = Object.keys(fields).flatMap((code) => commandFor(code, fields[code]) ?? []);
    const pasted = commands.flatMap((block) => block.split('\n')).map((line) => line.split('\t'));
    const rows = rowsOf((await open(await fill(await workbookOf(pasted), data))).worksheets[0]);
    expect(rows).toHaveLength(commands.length);
    expect(rows.flat().join()).not.toContain('$');
  });

  test.each(['担当・営業', '＄担当', '担当＿１', 'true', 'SUM', 'a_p', 'username', 'name'])(
    'works for people in a field coded %s',
    async (code) => {
      const template = await workbookOf([[commandFor(code, fields.users)!]]);
      const bytes = await fill(template, { records: [{ [code]: (record as any).users }] });
      expect(rowsOf((await open(bytes)).worksheets[0])).toEqual([['見本 太郎, 架空 花子']]);
    },
  );
});

test('any label comes out as it went in, inside a loop too', async () => {
  const piece = fc.constantFrom(...'$＄(（)）{}"“”\\ a単', '$END', '$IMG', '$(text)', '＄ＤＡＴＥ');
  const label = fc.string({ unit: piece, minLength: 1, maxLength: 6 });
  const labels = fc.sample(label, { seed: 1, numRuns: 400 }).filter((text) => text.trim());
  const rows = [['$FOREACH(area)(0..0)'], ...labels.map((text) => [literal(text)]), ['$END']];
  const bytes = await fill(await workbookOf(rows), data);
  expect(rowsOf((await open(bytes)).worksheets[0]).flat()).toEqual(labels);
});

test.each([
  [{ digit: true, unit: '円', unitPosition: 'AFTER' }, 1234, '1,234円'],
  [{ digit: true, unit: '円', unitPosition: 'AFTER' }, 1234.5, '1,234.5円'],
  [{}, 4901234567894, '4901234567894'],
  [{ displayScale: '2', unit: '%', unitPosition: 'AFTER' }, 8, '8.00%'],
  [{ displayScale: '0', unit: '$', unitPosition: 'BEFORE' }, 7.6, '$8'],
  [{ unit: '"d;', unitPosition: 'AFTER' }, 24, '24"d;'],
])('a number set up as %j shows %d as %s', (settings, value, shown) => {
  const formats = numberFormatsOf({ type: 'NUMBER', ...settings }, wordingFor('ja'));
  const format = (Number.isInteger(value) ? undefined : formats.fractionFormat) ?? formats.format;
  expect(formatValue(value, format!, 1900).text).toBe(shown);
});

test("a table's columns keep their order, get their width, and fill every line", () => {
  const widths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 40 });
  const holds = (wanted: number[]) => {
    const bands = intoBands(wanted, (width) => width, 26);
    expect(bands.flat().map(({ item }) => item)).toEqual(wanted);
    expect(bands.flat().filter(({ item, columns }) => columns < item)).toEqual([]);
    for (const band of bands) expect(band.reduce((sum, slot) => sum + slot.columns, 0)).toBe(26);
  };
  fc.assert(fc.property(widths, holds), { seed: 1 });
});

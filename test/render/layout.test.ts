import { Pacer } from '../../src/pacing/pacer.ts';
import { ProblemLog } from '../../src/problems/errors.ts';
import { layOut } from '../../src/render/expand/lay-out.ts';
import { AxisStructure } from '../../src/render/layout/axis-structure.ts';
import { rootScope } from '../../src/template/fill/scope.ts';
import { parseMarker } from '../../src/template/parse.ts';
import { LAST_COLUMN, LAST_ROW, parseArea, stringifyArea } from '../../src/xlsx/address.ts';
import { record } from '../support/records.ts';

/** Rows 2 and 3 come twice, and columns B and C as often as asked. */
function layoutWith(columnPasses: number) {
  const axis = (list: string, last: number) => {
    const repeat: any = parseMarker(`$FOREACH(${list})`);
    const block = { repeat, place: {}, first: 2, last: 3, children: [] };
    return new AxisStructure({ place: {}, first: 1, last, children: [block] }, []);
  };
  const sheet: any = {
    name: 'S',
    structure: axis('down', LAST_ROW),
    columns: axis('across', LAST_COLUMN),
    lastFilledRow: 4,
    referenced: new Set(),
  };
  const records = [record({ down: [{}, {}], across: Array(columnPasses).fill({}) })];
  const scope = rootScope({ records, now: new Date(0) });
  return layOut(sheet, scope, new ProblemLog(), new Pacer());
}

const area = (text: string) => parseArea(text)!;

test.each([
  ['A1', 'A1'],
  ['D4', 'H6'],
  ['B2:C3', 'B2:G5'],
  ['4:4', 'A6:XFD6'],
  ['D:D', 'H1:H1048576'],
])('%s is placed at %s', async (from, to) => {
  expect(stringifyArea((await layoutWith(3)).place(area(from))!)).toBe(to);
});

test('a cell in both loops has a copy for each pair of passes, and each knows its source', async () => {
  const layout = await layoutWith(3);
  const copies = layout.copies(area('C2'));
  expect(copies.map((each) => stringifyArea(each.area)).join(' ')).toBe('C2 E2 G2 C4 E4 G4');
  for (const { area: copy, at } of copies) {
    const source = layout.source(copy.top, copy.left)!;
    expect([source.row, source.column]).toEqual([2, 3]);
    expect(source.at.rows).toBe(at.rows);
    expect(source.at.columns).toBe(at.columns);
    expect(layout.place(area('C2'), at)).toEqual(copy);
  }
});

test('a cover leaves out what lies between the copies', async () => {
  const covered = (await layoutWith(2)).cover(area('B2:B3'));
  expect(covered.map(stringifyArea)).toEqual(['B2:B5', 'D2:D5']);
});

test('columns with no pass are gone, and too many are refused', async () => {
  expect((await layoutWith(0)).place(area('B1:C9'))).toBeUndefined();
  await expect(layoutWith(8_192)).rejects.toMatchObject({ cause: { code: 'too-many-columns' } });
});

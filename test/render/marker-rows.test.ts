import { validationErrors } from '../support/validator.ts';
import { type CellSpec, type PartSpec, STYLE } from './build-template.ts';
import { comments, table, TABLE_PARTS } from './parts.ts';
import { EMPTY_ORDER, fill, ORDER, SECOND_ORDER } from './support.ts';

describe("a table's calculated column", () => {
  const fillTable = (formulas: CellSpec[], declared?: string) => {
    const part = table('A1:C4', ['品', '数', '倍']);
    const xml = part.xml.replace(
      'name="倍"/>',
      `name="倍"><calculatedColumnFormula>${declared}</calculatedColumnFormula></tableColumn>`,
    );
    return fill({
      rows: [
        ['品', '数', '倍'],
        ['$FOREACH(明細)', null, formulas[0]!],
        ['$(品)', '$(数)', formulas[1]!],
        ['$END', null, formulas[2]!],
      ],
      after: TABLE_PARTS,
      parts: [declared ? { ...part, xml } : part],
    });
  };
  const STRUCTURED = 'Lines[[#This Row],[数]]*2';
  const asArray = (row: number) => ({ xml: `<f t="array" ref="C${row}">B${row}*2</f>` });

  test.each<[string, CellSpec[], string?]>([
    ['with structured references', Array(3).fill(`=${STRUCTURED}`), STRUCTURED],
    ['with addresses', ['=B2*2', '=B3*2', '=B4*2'], 'B2*2'],
    ['as array formulas', [2, 3, 4].map(asArray), 'B2*2'],
    ['that the table does not declare', ['=B2*2', '=B3*2', '=B4*2'], undefined],
  ])('%s does not keep the marker rows', async (_, formulas, declared) => {
    const { rows, problems, sheet } = await fillTable(formulas, declared);
    expect(problems).toEqual([]);
    expect(rows.slice(1)).toEqual([
      ['机', 1, 2],
      ['棚', 2, 4],
      ['箱', 4, 8],
    ]);
    expect(sheet.linked('table')[0]!.attributes('table', 'ref')).toEqual(['A1:C4']);
  });

  test("is no excuse to drop a formula of the author's own", async () => {
    const { rows } = await fillTable(['=B2*2', '=B3*2', '=C3+1'], 'B2*2');
    expect(rows.slice(1, 3)).toEqual([
      ['机', 1, 2],
      [null, null, 3],
    ]);
  });
});

describe('a merge that takes in both marker rows', () => {
  async function fillMerged(
    rows: CellSpec[][],
    ref: string,
    records: object = ORDER,
    parts?: PartSpec[],
  ) {
    const after = `<mergeCells><mergeCell ref="${ref}"/></mergeCells>`;
    const output = await fill({ rows, after, parts }, records);
    expect(output.problems).toEqual([]);
    return { ...output, merges: output.sheet.attributes('mergeCell', 'ref') };
  }
  const beside = (label: CellSpec): CellSpec[][] => [
    [label, '$FOREACH(明細)'],
    [null, '$(数)'],
    [null, '$END'],
  ];

  test.each([
    ['明細', '明細'],
    ['$(客) 様', '架空商事 様'],
    ['=SUM(B2)', 7],
  ])('stretches, and shows %s once', async (label, shown) => {
    const { rows, merges, bytes } = await fillMerged(beside(label), 'A1:A3');
    expect(rows).toEqual([
      [shown, 1],
      [null, 2],
      [null, 4],
    ]);
    expect(merges).toEqual(['A1:A3']);
    expect(validationErrors(bytes)).toEqual([]);
  });

  test('repeats with an outer loop, where formulas in the body read it', async () => {
    const { rows, merges } = await fillMerged(
      [['$FOREACH'], ['$(客)', '$FOREACH(明細)'], [null, '=$A$2&A2'], [null, '$END'], ['$END']],
      'A2:A4',
      [SECOND_ORDER, EMPTY_ORDER, ORDER],
    );
    expect(rows).toEqual([
      ['見本工業', '見本工業見本工業'],
      ['架空商事', '架空商事架空商事'],
      [null, '架空商事架空商事'],
      [null, '架空商事架空商事'],
    ]);
    expect(merges).toHaveLength(1);
  });

  test('with no items, shows in the rows that it has below the loop', async () => {
    const { rows } = await fillMerged(
      [...beside('明細'), [null, '=SUM(B2)']],
      'A1:A4',
      EMPTY_ORDER,
    );
    expect(rows).toEqual([['明細', 0]]);
  });

  test('keeps the borders of its first and last rows, and its note', async () => {
    const rows = beside({ value: '明細', style: STYLE.wrap });
    rows[2]![0] = { value: '', style: STYLE.date };
    const { sheet } = await fillMerged(rows, 'A1:A3', ORDER, [comments('A1')]);
    const styles = sheet.all('c').filter(({ attribs }) => attribs.r!.startsWith('A'));
    expect(styles.map(({ attribs }) => `${attribs.r} ${attribs.s}`)).toEqual(['A1 2', 'A3 3']);
    expect(sheet.linked('comments')[0]!.attributes('comment', 'ref')).toEqual(['A1']);
  });

  test.each<[string, CellSpec[][]]>([
    ['it is all that the loop holds', [['$(品)', '$FOREACH(明細)'], [], [null, '$END']]],
    [
      'the $END row is part of the body',
      [['$(品)', '$FOREACH(明細)'], [], [null, '$END', '$(数)']],
    ],
  ])('repeats where %s', async (_, template) => {
    const { rows } = await fillMerged(template, 'A1:A3');
    expect(rows.flatMap(([name]) => name ?? [])).toEqual(['机', '棚', '箱']);
  });
});

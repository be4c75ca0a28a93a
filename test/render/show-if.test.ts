import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { validationErrors } from '../support/validator.ts';
import { buildTemplate, type PartSpec, type SheetSpec } from './build-template.ts';
import { anchor, chart, checkBox, controls, drawing, frame, shape, vml } from './parts.ts';
import { bookOf, fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

const withAlt = (xml: string, alt: string) =>
  xml.replace('<xdr:cNvPr ', `<xdr:cNvPr descr="${alt.replaceAll('"', '&quot;')}" `);

const PICTURE =
  '<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="7" name="Seal"/><xdr:cNvPicPr/></xdr:nvPicPr><xdr:blipFill><a:blip r:embed="rId1"/></xdr:blipFill><xdr:spPr/></xdr:pic>';
const IMAGE: PartSpec = {
  kind: 'image',
  path: 'xl/media/seal.png',
  contentType: 'image/png',
  xml: '',
};

const group = (...members: string[]) =>
  `<xdr:grpSp><xdr:nvGrpSpPr><xdr:cNvPr id="20" name="Group"/><xdr:cNvGrpSpPr/></xdr:nvGrpSpPr><xdr:grpSpPr/>${members.join('')}</xdr:grpSp>`;

const sheetWith = (anchors: string[], parts?: PartSpec[], rows = LINES): SheetSpec => ({
  rows,
  after: '<drawing r:id="rId1"/>',
  parts: [drawing(anchors, parts)],
});

async function drawn(anchors: string[], parts?: PartSpec[], rows = LINES) {
  const filled = await fill(sheetWith(anchors, parts, rows));
  return { ...filled, drawing: filled.sheet.linked('drawing')[0]! };
}

test('a shape stays only if it holds, and keeps the rest of its text', async () => {
  const { drawing, problems } = await drawn([
    anchor(1, 2, shape(['＄SHOW', 'IF（客 == “架空商事”）済', ' $(客)'])),
    anchor(1, 2, shape(['$SHOWIF(客 == "別")未'], { id: 3 })),
    anchor(1, 2, withAlt(shape(['両方$SHOWIF(1 > 2)'], { id: 4 }), '$SHOWIF(2 > 1)')),
  ]);
  expect(drawing.texts('p')).toEqual(['済 架空商事']);
  expect(problems).toEqual([]);
});

test('a line that held only the condition is taken out', async () => {
  const lines = shape(['$SHOWIF(2 > 1)', '</a:p><a:p>', '承認済']);
  expect((await drawn([anchor(1, 2, lines)])).drawing.texts('p')).toEqual(['承認済']);
});

test('in a loop each copy is judged by its item, and padding has none', async () => {
  const rows = LINES.with(1, ['$FOREACH(明細)(pad 5)']);
  const { drawing, bytes } = await drawn(
    [anchor(3, 4, shape(['$SHOWIF(数 != 2)$(品)']))],
    [],
    rows,
  );
  expect(drawing.texts('p')).toEqual(['机', '箱']);
  expect(drawing.texts('row')).toEqual(['1', '2', '3', '4']);
  expect(validationErrors(bytes)).toEqual([]);
});

test('a picture that is not shown is not left in the file, unless another sheet shows it', async () => {
  const seal = sheetWith(
    [anchor(1, 2, withAlt(PICTURE, '社印 $SHOWIF(客 == "架空商事")'))],
    [IMAGE],
  );
  const book = { sheets: { '#$(客)': seal } };
  const both = await fill(book, [SECOND_ORDER, ORDER, SECOND_ORDER]);
  const drawings = both.sheets.map(({ sheet }) => sheet.linked('drawing')[0]!);
  expect(drawings.map((each) => each.attributes('cNvPr', 'descr'))).toEqual([[], ['社印'], []]);
  expect(drawings.map((each) => each.linked('image').length)).toEqual([0, 1, 0]);
  const none = await fill(book, [SECOND_ORDER, SECOND_ORDER]);
  expect(none.paths.filter((path) => path.includes('media'))).toEqual([]);
  expect(validationErrors(none.bytes)).toEqual([]);
});

test('a chart goes with its parts', async () => {
  const parts = [chart('$(品)', 'S!$A$3', 'S!$B$3')];
  const { drawing, paths } = await drawn(
    [anchor(3, 4, withAlt(frame(), '$SHOWIF(数 == 2)'))],
    parts,
  );
  expect(drawing.linked('chart').map((each) => each.texts('t'))).toEqual([['棚']]);
  expect(paths.filter((path) => /charts\/[^/]+$/.test(path))).toHaveLength(1);
});

test('a member leaves its group, an emptied group goes, and a connector lets go', async () => {
  const connector =
    '<xdr:cxnSp><xdr:nvCxnSpPr><xdr:cNvPr id="9" name="Line"/><xdr:cNvCxnSpPr><a:stCxn id="2" idx="0"/><a:endCxn id="3" idx="0"/></xdr:cNvCxnSpPr></xdr:nvCxnSpPr><xdr:spPr/></xdr:cxnSp>';
  const { drawing } = await drawn([
    anchor(1, 2, group(shape(['a']), shape(['$SHOWIF(1 > 2)b'], { id: 3 }))),
    anchor(1, 2, group(shape(['$SHOWIF(1 > 2)c'], { id: 4 }))),
    anchor(1, 2, withAlt(group(shape(['d'], { id: 5 })), '$SHOWIF(1 > 2)')),
    anchor(1, 2, connector),
  ]);
  expect(drawing.texts('p')).toEqual(['a']);
  expect(drawing.all('twoCellAnchor')).toHaveLength(2);
  expect([drawing.all('stCxn').length, drawing.all('endCxn').length]).toEqual([1, 0]);
});

test('a form control goes from all the places that describe it', async () => {
  const legacy = vml(checkBox(3, '$D$3'));
  legacy.xml = legacy.xml.replace('<v:shape ', '<v:shape alt="$SHOWIF(数 == 4)" ');
  const spec = {
    rows: LINES,
    after: `<legacyDrawing r:id="rId1"/>${controls(3, 'rId2')}`,
    parts: [legacy, { kind: 'ctrlProp', xml: '<formControlPr objectType="CheckBox"/>' }],
  };
  const { sheet, problems } = await fill(spec);
  expect(sheet.all('control')).toHaveLength(1);
  expect(sheet.linked('vmlDrawing')[0]!.texts('FmlaLink')).toEqual(['$D$4']);
  expect(sheet.linked('vmlDrawing')[0]!.xml).not.toContain('SHOWIF');
  expect(problems).toEqual([]);
});

test.each([
  ['$SHOWIF(顧客 == "")', 'F1 unknown-field'],
  ['$SHOWIF(客 ==', 'F1 unclosed'],
])('%s hides its drawing, with a problem', async (alt, problem) => {
  const { drawing, problems } = await drawn([anchor(1, 2, withAlt(shape(['済']), alt))]);
  expect([drawing.all('sp').length, problems]).toEqual([0, [problem]]);
});

test('in a cell it is a problem', async () => {
  expect((await fill([['$SHOWIF(客 != "")']])).problems).toEqual(['A1 showif-outside-drawing']);
});

test('the check follows each condition under its loop', async () => {
  const spec = sheetWith(
    [
      anchor(1, 2, withAlt(shape(['済']), '$SHOWIF(状態 == "済")')),
      anchor(3, 4, shape(['$SHOWIF(税 > 0)'], { id: 3 })),
      anchor(1, 2, shape(['$SHOWIF(税 > 0)'], { id: 4 })),
    ],
    [],
    [['x'], ['$FOREACH(明細)'], ['y'], ['$END']],
  );
  const template = await compileWorkbook(await buildTemplate(bookOf(spec)));
  const form = {
    状態: { type: 'STATUS' },
    明細: { type: 'SUBTABLE', fields: { 税: { type: 'NUMBER' } } },
  };
  const { needs, problems } = await inspect([template], form, async () => undefined);
  expect([[...needs.fields], [...needs.columns]]).toEqual([['状態', '明細'], ['税']]);
  expect(problems.map(({ cell, code }) => `${cell} ${code}`)).toEqual(['F1 unknown-field']);
});

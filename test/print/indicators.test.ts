import { dataBar, iconSet } from '../../src/print/conditional/bars-and-icons.ts';
import { iconsOf } from '../../src/print/indicators/icon-sets.ts';
import { readHex, withHue } from '../../src/print/style/colour-maths.ts';
import type { Theme } from '../../src/print/style/theme.ts';
import { parseXml } from '../../src/xml/parse-xml.ts';
import { describePdf, print, put, SHEET, x, y } from './support/workbooks.ts';

const [RED, BLUE, WHITE] = ['FF0000', '0000FF', 'FFFFFF'];
const xml = (text: string) => parseXml(Buffer.from(text), 'test.xml');
const theme = { colour: (element) => readHex(element?.get('rgb')) } as Theme;

describe("a data bar's foot and end", () => {
  const ends = (newer: string | undefined, points: number[], value: number) => {
    const twin =
      newer === undefined ? undefined : xml(`<dataBar minLength="0" maxLength="100" ${newer}/>`);
    const { from, to } = dataBar(xml('<dataBar/>'), twin, points, theme)(value).bar!;
    return [from, to].map((share) => Number(share.toFixed(3)));
  };

  test.each<[string, string | undefined, number[], number, number[]]>([
    ["Excel 2007's shortest", undefined, [10, 50], 10, [0, 0.1]],
    ["Excel 2007's longest", undefined, [10, 50], 99, [0, 0.9]],
    ['in proportion', '', [0, 200], 50, [0, 0.25]],
    ['a gain among losses', '', [-25, 75], 50, [0.25, 0.75]],
    ['a loss among gains', '', [-25, 75], -25, [0.25, 0]],
    ['losses alone', '', [-40, 0], -10, [1, 0.75]],
    ['an axis in the middle', 'axisPosition="middle"', [-25, 100], -25, [0.5, 0.375]],
    ['no axis', 'axisPosition="none"', [-25, 75], 0, [0, 0.25]],
    ['from the right', 'direction="rightToLeft"', [0, 200], 50, [1, 0.75]],
    ['nothing but zeros', '', [0, 0], 0, [0, 0]],
  ])('%s', (_, newer, points, value, wanted) => {
    expect(ends(newer, points, value)).toEqual(wanted);
  });
});

test.each([
  ['', '<cfvo/><cfvo/><cfvo/>', [0, 1, 1, 2]],
  ['', '<cfvo/><cfvo gte="0"/><cfvo/>', [0, 0, 1, 2]],
  ['reverse="1"', '<cfvo/><cfvo/><cfvo/>', [2, 1, 1, 0]],
  [
    '',
    '<cfIcon iconSet="NoIcons"/><cfIcon iconSet="3Flags" iconId="2"/><cfIcon iconSet="3Flags" iconId="0"/><cfvo/><cfvo/><cfvo/>',
    [3, 2, 2, 0],
  ],
])('the icon of each value: %s %s', (attributes, children, wanted) => {
  const pick = iconSet(
    xml(`<iconSet iconSet="3Flags" ${attributes}>${children}</iconSet>`),
    [0, 10, 20],
  )!;
  expect([-5, 10, 19, 20].map((value) => pick(value).icon)).toEqual(
    wanted.map((index) => iconsOf('3Flags')![index]),
  );
});

test("each of Excel's twenty sets has as many different icons as its name says", () => {
  const names =
    `3Arrows 3ArrowsGray 3Flags 3TrafficLights1 3TrafficLights2 3Signs 3Symbols 3Symbols2
    3Stars 3Triangles 4Arrows 4ArrowsGray 4RedToBlack 4Rating 4TrafficLights 5Arrows 5ArrowsGray
    5Rating 5Quarters 5Boxes`.split(/\s+/);
  const counts = names.map(
    (name) => new Set(iconsOf(name)?.map((icon) => JSON.stringify(icon))).size,
  );
  expect(counts).toEqual(names.map((name) => Number(name[0])));
});

test("a colour's hue turns, and its saturation changes", () => {
  expect([
    withHue(RED, 120, 0),
    withHue(RED, -120, 0),
    withHue(RED, 0, -1),
    withHue('4472C4', 0, 0),
  ]).toEqual(['00FF00', BLUE, '808080', '4472C4']);
});

describePdf('in cells', () => {
  const printed = (values: (number | null)[], rules: string, extension: string) =>
    print((sheet) => values.forEach((value, at) => put(sheet, `A${at + 1}`, value)), {
      [SHEET]: (sheet) =>
        sheet
          .replace('<pageMargins', `${rules}$&`)
          .replace('</worksheet>', `<extLst><ext>${extension}</ext></extLst>$&`),
    });
  const within = (column: number, share: number) => x(column) + (x(column + 1) - x(column)) * share;

  test('a data bar takes its settings from its twin, and may hide the value', async () => {
    const { page, notices } = await printed(
      [-10, 30],
      `<conditionalFormatting sqref="A1:A2"><cfRule type="dataBar" priority="1"><dataBar showValue="0"><cfvo type="min"/><cfvo type="max"/><color rgb="FF${BLUE}"/></dataBar><extLst><ext><x14:id>{1}</x14:id></ext></extLst></cfRule></conditionalFormatting>`,
      `<x14:conditionalFormatting><x14:cfRule type="dataBar" id="{1}"><x14:dataBar gradient="0"><x14:cfvo type="autoMin"/><x14:cfvo type="autoMax"/><x14:negativeFillColor rgb="FF${RED}"/></x14:dataBar></x14:cfRule><xm:sqref>A1:A2</xm:sqref></x14:conditionalFormatting>`,
    );
    const rows = [1, 2].map((row) =>
      [0.1, 0.4, 0.9].map((share) => page.colourAt(within(1, share), y(row) + 10)),
    );
    expect([rows, page.text, notices]).toEqual([
      [
        [RED, WHITE, WHITE],
        [WHITE, BLUE, BLUE],
      ],
      '',
      [],
    ]);
  });

  test('icons stand at the left, by shares of the range', async () => {
    const points = [0, 33, 67].map((share) => `<cfvo type="percent" val="${share}"/>`).join('');
    const { page } = await printed(
      [100, 150, 200, null],
      `<conditionalFormatting sqref="A1:A4"><cfRule type="iconSet" priority="1"><iconSet>${points}</iconSet></cfRule></conditionalFormatting>`,
      '',
    );
    expect([2, 3, 4, 5].map((row) => page.colourAt(x(1) + 7, y(row) - 6))).toEqual([
      'D65532',
      'EAC282',
      '68A490',
      WHITE,
    ]);
  });

  const sparkline = (attributes: string, values: (number | null)[]) =>
    printed(
      values,
      '',
      `<x14:sparklineGroup ${attributes}><x14:colorSeries rgb="FF${BLUE}"/><x14:colorNegative rgb="FF${RED}"/><x14:colorHigh rgb="FF${RED}"/><x14:sparklines><x14:sparkline><xm:f>帳票!A1:A3</xm:f><xm:sqref>B1</xm:sqref></x14:sparkline></x14:sparklines></x14:sparklineGroup>`,
    );

  /** The colours at the top, the middle and the foot of each of the three points. */
  test.each<[string, (number | null)[], string]>([
    ['type="column" high="1"', [0, 10, 6], '... rrr .bb'],
    ['type="column" rightToLeft="1"', [0, 10, 6], '.bb bbb ...'],
    [
      'type="column" minAxisType="custom" manualMin="0" maxAxisType="custom" manualMax="100"',
      [20, 60, 100],
      '..b .bb bbb',
    ],
    ['type="stacked" negative="1"', [5, -90, 0], 'b?. .?r ...'],
    ['lineWeight="4"', [0, 5, 10], '..b .b. b..'],
    ['lineWeight="4" displayEmptyCellsAs="gap"', [0, null, 10], '??? ... ???'],
    ['lineWeight="4" displayEmptyCellsAs="span"', [0, null, 10], '..b .b. b..'],
  ])('a sparkline: %s', async (attributes, values, wanted) => {
    const { page, notices } = await sparkline(attributes, values);
    const letters: Record<string, string> = { [RED]: 'r', [BLUE]: 'b', [WHITE]: '_' };
    const seen = [0.183, 0.5, 0.817].map((share) =>
      [y(1) + 3, (y(1) + y(2)) / 2, y(2) - 3]
        .map((top) => letters[page.colourAt(within(2, share), top)!])
        .join(''),
    );
    expect(seen.join(' ')).toMatch(
      new RegExp(`^${wanted.replaceAll('.', '_').replaceAll('?', '.')}$`),
    );
    expect(notices).toEqual([]);
  });
});

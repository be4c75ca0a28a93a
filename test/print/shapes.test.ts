import fc from 'fast-check';
import { shapeOutlineOf } from '../../src/print/shapes/outline.ts';
import { PRESET_SHAPES } from '../../src/print/shapes/presets.ts';
import { parseXml } from '../../src/xml/parse-xml.ts';
import { anchor, drawing, shape } from './support/drawings.ts';
import { describePdf, print, put, x, y } from './support/workbooks.ts';

const BOX = { x: 10, y: 20, width: 200, height: 100 };

const outline = (geometry: string, box = BOX) =>
  shapeOutlineOf(parseXml(new TextEncoder().encode(`<spPr>${geometry}</spPr>`), 'shape'), box);
const preset = (name: string, adjustments = '') =>
  `<prstGeom prst="${name}"><avLst>${adjustments}</avLst></prstGeom>`;
const corners = (geometry: string) =>
  outline(geometry)!.paths[0]!.segments.flatMap((segment) =>
    segment[0] === 'Z' ? [] : [(segment.slice(-2) as number[]).map((each) => Math.round(each))],
  );

test.each([BOX, { ...BOX, width: 30 }, { ...BOX, height: 0 }])(
  'every preset has an outline in %j',
  (box) => {
    const names = [...PRESET_SHAPES.keys()];
    expect(names).toHaveLength(187);
    expect(names.filter((name) => !outline(preset(name), box)?.paths.length)).toEqual([]);
  },
);

test("a callout's tip goes where its handle was dragged", () => {
  const handles = '<gd name="adj1" fmla="val 100000"/><gd name="adj2" fmla="val -25000"/>';
  expect(corners(preset('wedgeRectCallout', handles))).toContainEqual([310, 45]);
});

test("an arc's angles are those seen from the centre of its ellipse", () => {
  const [start, end] = corners(preset('pie', '<gd name="adj2" fmla="val 2700000"/>'));
  // On a line at 45 degrees from the centre, at 110, 70.
  expect([start, end]).toEqual([
    [210, 70],
    [155, 115],
  ]);
});

test('text keeps to the part of the shape that the standard gives it', () => {
  expect(outline(preset('flowChartDecision'))!.text).toEqual({
    x: 60,
    y: 45,
    width: 100,
    height: 50,
  });
});

test('a freeform may use guides, quadratic curves and its own coordinates', () => {
  const path =
    '<moveTo><pt x="0" y="half"/></moveTo><quadBezTo><pt x="3" y="0"/><pt x="6" y="half"/></quadBezTo>';
  const geometry = `<custGeom><gdLst><gd name="half" fmla="*/ 6 1 2"/></gdLst><pathLst><path w="6" h="6">${path}</path></pathLst></custGeom>`;
  expect(corners(geometry)).toEqual([
    [10, 70],
    [210, 70],
  ]);
  expect(outline(geometry.replace('"half" fmla', '"other" fmla'))).toBeUndefined();
});

test('a damaged geometry gives an outline of real numbers, or none', () => {
  const word = fc.constantFrom(
    '0',
    '-1',
    '1e308',
    '21600000',
    'w',
    'hd0',
    'g',
    'NaN',
    '',
    'a,b',
    '|',
  );
  const operator = fc.constantFrom('val', '*/', 'tan', 'sqrt', 'pin', 'constructor', '');
  fc.assert(
    fc.property(
      operator,
      fc.array(word, { minLength: 9, maxLength: 9 }),
      fc.constantFrom(...PRESET_SHAPES.keys()),
      (op, [a, b, c, d, e, f, g, h, i], name) => {
        const guide = (called: string) => `<gd name="${called}" fmla="${op} ${a} ${b} ${c}"/>`;
        const steps = `<moveTo><pt x="${d}" y="g"/></moveTo><arcTo wR="${e}" hR="${f}" stAng="${g}" swAng="${h}"/>`;
        const custom = `<custGeom><gdLst>${guide('g')}</gdLst><pathLst><path w="${i}">${steps}</path></pathLst></custGeom>`;
        for (const geometry of [custom, preset(name, guide('adj') + guide('adj1'))]) {
          const paths = outline(geometry)?.paths ?? [];
          const numbers = paths.flatMap(({ segments }) =>
            segments.flatMap((each) => each.slice(1)),
          );
          expect(numbers.every(Number.isFinite)).toBe(true);
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

describePdf('gradients', () => {
  const redness = (colour: string) => parseInt(colour.slice(0, 2), 16) / 255;
  const about = (shares: number[]) => shares.map((share) => expect.closeTo(share, 1));

  test("a shape's runs along its angle", async () => {
    const stops =
      '<a:gs pos="100000"><a:srgbClr val="0000FF"/></a:gs><a:gs pos="0"><a:srgbClr val="FF0000"/></a:gs>';
    const fill = `<a:gradFill><a:gsLst>${stops}</a:gsLst><a:lin ang="5400000"/></a:gradFill>`;
    const { page } = await print(
      (sheet) => put(sheet, 'A1', 1),
      drawing([anchor(shape('rect', fill))]),
    );
    expect([3, 4, 5].map((row) => redness(page.colourAt(x(3), y(row))))).toEqual(
      about([0.75, 0.5, 0.25]),
    );
  });

  test("a cell's spreads from its centre", async () => {
    const stops = ['FFFF0000', 'FF0000FF'].map((argb, position) => ({ position, color: { argb } }));
    const fill = {
      type: 'gradient',
      gradient: 'path',
      center: { left: 0.5, top: 0.5 },
      stops,
    } as const;
    const { page } = await print((sheet) => {
      put(sheet, 'A1', null, { fill });
      sheet.mergeCells('A1:D8');
    });
    expect([2, 3, 4].map((column) => redness(page.colourAt(x(column), y(5))))).toEqual(
      about([0.5, 1, 0.5]),
    );
  });
});

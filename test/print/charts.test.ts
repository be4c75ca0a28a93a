import fc from 'fast-check';
import JSZip from 'jszip';
import { compileTemplate } from '../../src/index.ts';
import { Pacer } from '../../src/pacing/pacer.ts';
import { openBook } from '../../src/print/book.ts';
import { drawChart } from '../../src/print/charts/draw-chart.ts';
import { Undrawable } from '../../src/print/charts/undrawable.ts';
import { canvasAt } from '../../src/print/drawings/drawing.ts';
import { createGrid } from '../../src/print/sheet/grid.ts';
import { parseXml } from '../../src/xml/parse-xml.ts';
import {
  axes,
  BLUE,
  CHART,
  chartSpace,
  chartWorkbook,
  FRAME,
  GREEN,
  plot,
  printChart,
  RED,
  series,
  set,
  tag,
  title,
} from './support/charts.ts';
import { fill, relationships, shape, textBody } from './support/drawings.ts';
import { NOW } from './support/workbooks.ts';

const SALES = [
  [null, '東', '西'],
  ['机', 2, 6],
  ['棚', 10, 10],
  ['本', 4, 1],
];
const both = (more = '') => series('B', 3, more) + series('C', 3, more);
const columns = (inside = both(), values = '') =>
  plot('bar', set({ barDir: 'col' }) + inside) + axes({ values });
const labels = (settings: Record<string, string | number>, more = '') =>
  tag('dLbls', more, set(settings));
const NO_MARKER = tag('marker', set({ symbol: 'none' }));
const XY: [string, string] = ['xVal', 'yVal'];
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 3));
/** As shares of the first. */
const ratios = (values: number[]) => values.map((value) => value / values[0]!);
const numbers = (words: string[]) => words.filter((word) => /^-?[\d,.]+%?$/.test(word));

describe('columns and bars', () => {
  test('stand side by side in the theme’s colours, as tall as the axis says', async () => {
    const chart = await printChart(SALES, chartSpace(columns(), title('売上') + '<legend/>'));
    expect(chart.notices).toEqual([]);
    expect(chart.words).toEqual([
      '0',
      '2',
      '4',
      '6',
      '8',
      '10',
      '12',
      '机',
      '棚',
      '本',
      '売上',
      '東',
      '西',
    ]);
    const [east, west] = [chart.filled(BLUE).slice(0, 3), chart.filled(RED).slice(0, 3)];
    const unit = (chart.word('0').y - chart.word('10').y) / 10;
    expect([...east, ...west].map(({ height }) => height / unit)).toEqual(
      close([2, 10, 4, 6, 10, 1]),
    );
    expect(west[0]!.left).toBeCloseTo(east[0]!.right);
    expect((east[1]!.left - west[0]!.right) / east[0]!.width).toBeCloseTo(1.5);
  });

  test('bars run from the bottom up, or down on a reversed axis', async () => {
    const bars = (base: string) =>
      printChart(
        SALES,
        chartSpace(plot('bar', set({ barDir: 'bar' }) + series('B', 3)) + axes({ base })),
      );
    const [usual, reversed] = [
      await bars(''),
      await bars(tag('scaling', set({ orientation: 'maxMin' }))),
    ];
    expect(ratios(usual.filled(BLUE).map(({ width }) => width))).toEqual(close([1, 5, 2]));
    expect(usual.word('机').y).toBeGreaterThan(usual.word('本').y);
    expect(reversed.word('机').y).toBeLessThan(reversed.word('本').y);
    expect(reversed.word('12').y).toBeLessThan(reversed.word('机').y);
  });

  test('stack, with negative values below the axis', async () => {
    const rows = [SALES[0]!, ['机', 2, 6], ['棚', 10, -5], ['本', 4, 1]];
    const chart = await printChart(
      rows,
      chartSpace(columns(set({ grouping: 'stacked' }) + both())),
    );
    const [east, west] = [chart.filled(BLUE), chart.filled(RED)];
    expect([west[0]!.bottom, west[0]!.left, west[1]!.top]).toEqual(
      close([east[0]!.top, east[0]!.left, east[1]!.bottom]),
    );
    expect(numbers(chart.words)[0]).toBe('-6');
  });

  test('fill 100%, and are labelled with their own values', async () => {
    const chart = await printChart(
      SALES,
      chartSpace(columns(set({ grouping: 'percentStacked' }) + both(labels({ showVal: 1 })))),
    );
    expect(ratios(chart.filled(BLUE).map(({ height }) => height))).toEqual(close([1, 2, 3.2]));
    expect(numbers(chart.words).slice(-7)).toEqual(['100%', '2', '10', '4', '6', '10', '1']);
  });
});

describe('axes', () => {
  test('a line on a second axis has its own scale and format, on the right', async () => {
    const rows = [SALES[0]!, ['机', 2000, 0.5], ['棚', 9000, 0.25], ['本', 4000, 0.64]];
    const second = axes({ first: 3, base: set({ delete: 1 }), values: set({ crosses: 'max' }) });
    const xml = chartSpace(
      columns(series('B', 3)) + plot('line', series('C', 3, NO_MARKER), 3) + second,
    );
    const chart = await printChart(rows, xml, (data) => {
      data.getColumn('B').numFmt = '#,##0';
      data.getColumn('C').numFmt = '0%';
    });
    const [bars, [line]] = [chart.filled(BLUE), chart.stroked(RED)];
    expect(chart.word('10,000').y).toBeCloseTo(chart.word('70%').y);
    expect(chart.word('70%').x).toBeGreaterThan(bars[2]!.right);
    expect(ratios(line!.points.map(([, y]) => bars[0]!.bottom - y!))).toEqual(
      close([1, 0.5, 1.28]),
    );
    expect(line!.points.map(([x]) => x)).toEqual(
      close(bars.map(({ left, width }) => left + width / 2)),
    );
  });

  test('display units divide the labels, and are named', async () => {
    const units = tag('dispUnits', set({ builtInUnit: 'tenThousands' }), '<dispUnitsLbl/>');
    const { words } = await printChart(
      [SALES[0]!, ['机', 50_000]],
      chartSpace(columns(series('B', 1), units)),
    );
    expect(words).toEqual(['0', '1', '2', '3', '4', '5', '6', '万', '机']);
  });

  test('a log axis spaces powers evenly', async () => {
    const rows = [SALES[0]!, ['机', 10], ['棚', 100], ['本', 1000]];
    const chart = await printChart(
      rows,
      chartSpace(columns(series('B', 3), tag('scaling', set({ logBase: 10 })))),
    );
    expect(ratios(chart.filled(BLUE).map(({ height }) => height))).toEqual(close([1, 2, 3]));
  });

  test('dates take their place in time, in order', async () => {
    const rows = [
      SALES[0]!,
      ...[4, 1, 2].map((month) => [new Date(Date.UTC(2026, month - 1)), month]),
    ];
    const base = '<numFmt formatCode="yyyy/m" sourceLinked="0"/>';
    const chart = await printChart(
      rows,
      chartSpace(plot('line', series('B', 3, NO_MARKER)) + axes({ kind: 'dateAx', base })),
    );
    expect(chart.words.slice(-4)).toEqual(['2026/1', '2026/2', '2026/3', '2026/4']);
    const [a, b, c] = chart.stroked(BLUE)[0]!.points.map(([x]) => x!);
    expect((c! - b!) / (b! - a!)).toBeCloseTo(2);
  });

  test('crowded categories are thinned out, and long ones end in an ellipsis', async () => {
    const rows = Array.from({ length: 201 }, (_, at) => [`品${'名'.repeat(40)}`, at]);
    const { words } = await printChart(rows, chartSpace(columns(series('B', 200))));
    const names = words.join('').match(/品名+…/g)!;
    expect(names.length).toBeGreaterThan(15);
    expect(names.length).toBeLessThan(35);
  });

  test('categories of two levels name each group once', async () => {
    const rows = [[], ['上期', '春', 1], [null, '夏', 2], ['下期', '秋', 3]];
    const xml = chartSpace(columns(series('C', 3).replace('$A$4', '$B$4')));
    expect((await printChart(rows, xml)).words.slice(-5)).toEqual([
      '春',
      '夏',
      '秋',
      '上期',
      '下期',
    ]);
  });

  test('slanted labels stay within the chart, whatever their length', async () => {
    for (let length = 4; length <= 9; length++) {
      const rows = [SALES[0]!, ...[1, 2, 3, 4, 5].map((value) => ['品'.repeat(length), value])];
      const chart = await printChart(
        rows,
        chartSpace(plot('area', series('B', 5)) + axes(), '<legend/>'),
      );
      const label = chart.word('品'.repeat(length));
      const depth = chart.filled('FFFFFF')[0]!.bottom - chart.filled(BLUE)[0]!.bottom;
      const isSlanted = label.width > chart.filled(BLUE)[0]!.width / 4;
      expect(depth).toBeGreaterThan(isSlanted ? label.width * Math.SQRT1_2 : label.size);
    }
  });

  test('a manual layout fixes the plot area', async () => {
    const inner = set({
      layoutTarget: 'inner',
      xMode: 'edge',
      yMode: 'edge',
      x: 0.25,
      y: 0.1,
      w: 0.5,
      h: 0.6,
    });
    const chart = await printChart(
      SALES,
      chartSpace(
        tag('layout', tag('manualLayout', inner)) + columns() + tag('spPr', fill('EEEEEE')),
      ),
    );
    const [[whole], [area]] = [chart.filled('FFFFFF'), chart.filled('EEEEEE')];
    expect([
      area!.left / whole!.width,
      area!.right / whole!.width,
      area!.bottom / whole!.height,
    ]).toEqual(close([0.25, 0.75, 0.7]));
  });
});

describe('other types', () => {
  test.each([
    ['gap', null, 'MLML'],
    ['span', null, 'MLLL'],
    ['zero', null, 'MLLLL'],
    ['gap', { error: '#N/A' }, 'MLLL'],
    ['gap', '未定', 'MLLLL'],
  ])('with blanks as %s, a line through %j is %s', async (dispBlanksAs, value, expected) => {
    const rows = [SALES[0]!, ...[1, 2, value, 4, 5].map((each) => ['日', each])];
    const chart = await printChart(
      rows,
      chartSpace(plot('line', series('B', 5, NO_MARKER)) + axes(), set({ dispBlanksAs })),
    );
    expect(
      chart
        .stroked(BLUE)[0]!
        .segments.map(([kind]) => kind)
        .join(''),
    ).toBe(expected);
  });

  test('a stacked area lies on the one before it', async () => {
    const chart = await printChart(
      SALES,
      chartSpace(plot('area', set({ grouping: 'stacked' }) + both()) + axes()),
    );
    const [[east], [west]] = [chart.filled(BLUE), chart.filled(RED)];
    expect(west!.points.slice(3).reverse()).toEqual(east!.points.slice(0, 3));
    expect(ratios(west!.points.slice(0, 3).map(([, y]) => east!.bottom - y!))).toEqual(
      close([1, 2.5, 0.625]),
    );
  });

  test.each(['pie', 'pie3D', 'doughnut'])(
    'a %s goes clockwise from the top, with shares and a legend',
    async (kind) => {
      const rows = [SALES[0]!, ['机', 1], ['棚', 1], ['本', 2]];
      const chart = await printChart(
        rows,
        chartSpace(tag(`${kind}Chart`, series('B', 3, labels({ showPercent: 1 }))), '<legend/>'),
      );
      expect(chart.words).toEqual(['25%', '25%', '50%', '机', '棚', '本']);
      const [first, second, half] = [BLUE, RED, GREEN].map((colour) => chart.filled(colour)[0]!);
      expect([first!.left, first!.top, first!.bottom, second!.bottom]).toEqual(
        close([half!.right, half!.top, second!.top, half!.bottom]),
      );
    },
  );

  test('the labels of thin slices clear one another', async () => {
    const rows = [SALES[0]!, ['大', 97], ['中', 2], ['小', 1]];
    const { word } = await printChart(
      rows,
      chartSpace(tag('pieChart', series('B', 3, labels({ showPercent: 1 })))),
    );
    const [a, b] = [word('2%'), word('1%')];
    expect(Math.abs(a.x - b.x) > a.width || Math.abs(a.y - b.y) > a.size).toBe(true);
  });

  test('a legend without room for every entry gives a notice', async () => {
    const rows = Array.from({ length: 101 }, (_, at) => [`とても長い商品の名前${at}`, at]);
    const { notices } = await printChart(
      rows,
      chartSpace(tag('pieChart', series('B', 100)), '<legend/>'),
    );
    expect(notices).toEqual(['chart-legend-cut']);
  });

  test('a scatter chart places markers by x, with a trendline through them', async () => {
    const rows = [SALES[0]!, [1, 2], [2, 4], [5, 10]];
    const trendline = tag(
      'trendline',
      tag('spPr', tag('a:ln', fill('123456'))),
      set({ trendlineType: 'linear' }),
    );
    const chart = await printChart(
      rows,
      chartSpace(plot('scatter', series('B', 3, trendline, XY)) + axes({ kind: 'valAx' })),
    );
    const [a, b, c] = chart
      .filled(BLUE)
      .map(({ left, top, width }) => [left + width / 2, top + width / 2]);
    expect((c![0]! - b![0]!) / (b![0]! - a![0]!)).toBeCloseTo(3);
    const { points } = chart.stroked('123456')[0]!;
    expect([points[0], points.at(-1)]).toEqual([close(a!), close(c!)]);
  });

  test('a bubble’s area is its size', async () => {
    const sizes = tag('bubbleSize', tag('numRef', tag('f', 'data!$C$2:$C$3')));
    const chart = await printChart(
      [SALES[0]!, [1, 2, 1], [2, 4, 9]],
      chartSpace(plot('bubble', series('B', 2, sizes, XY)) + axes({ kind: 'valAx' })),
    );
    expect(ratios(chart.filled(BLUE).map(({ width }) => width))).toEqual(close([1, 3]));
  });

  test('error bars reach both ways, and the axis takes them in', async () => {
    const bars = tag('errBars', set({ errValType: 'percentage', val: 50 }));
    const chart = await printChart(
      [SALES[0]!, ['机', 10]],
      chartSpace(columns(series('B', 1, bars))),
    );
    const [[bar], [error]] = [chart.filled(BLUE), chart.stroked('000000')];
    expect([error!.top, error!.bottom].map((y) => (bar!.bottom - y) / bar!.height)).toEqual(
      close([1.5, 0.5]),
    );
    expect(numbers(chart.words).at(-1)).toBe('16');
  });

  test('a stock chart joins each day’s values, and darkens a fall', async () => {
    const chart = await printChart(
      SALES,
      chartSpace(plot('stock', `${both(NO_MARKER)}<upDownBars/>`) + axes()),
    );
    const [[fall], rise] = [chart.filled('3F3F3F'), chart.filled('FFFFFF')[1]];
    expect(fall!.height / rise!.height).toBeCloseTo(3 / 4);
  });

  test('a radar has a spoke for each category', async () => {
    const rows = [SALES[0]!, ['北', 1], ['右', 2], ['南', 3], ['左', 4]];
    const chart = await printChart(
      rows,
      chartSpace(plot('radar', set({ radarStyle: 'filled' }) + series('B', 4)) + axes()),
    );
    const [top, right, bottom, left] = chart.filled(BLUE)[0]!.points;
    const [x, y] = [top![0]!, right![1]!];
    expect(ratios([y - top![1]!, right![0]! - x, bottom![1]! - y, x - left![0]!])).toEqual(
      close([1, 2, 3, 4]),
    );
  });

  test('a data table lists the values under their categories', async () => {
    const { words } = await printChart(SALES, chartSpace(columns() + '<dTable/>'));
    expect(words.slice(7)).toEqual(['机', '棚', '本', '東', '2', '10', '4', '西', '6', '10', '1']);
  });

  test('a point may have its own colour and label, or none', async () => {
    const typed = tag(
      'tx',
      tag(
        'rich',
        '<a:p><a:r><a:t>最高</a:t></a:r><a:fld type="VALUE"><a:t>[値]</a:t></a:fld></a:p>',
      ),
    );
    const own = tag('dLbl', set({ idx: 0, delete: 1 })) + tag('dLbl', set({ idx: 1 }), typed);
    const more =
      tag('dPt', set({ idx: 1 }), tag('spPr', fill('FF00FF'))) +
      labels({ showVal: 1 }, `${own}<numFmt formatCode="0.0"/>`);
    const chart = await printChart(SALES, chartSpace(columns(series('B', 3, more))));
    expect([chart.filled(BLUE).length, chart.filled('FF00FF').length]).toEqual([2, 1]);
    expect(chart.words.slice(-3)).toEqual(['本', '最高10.0', '4.0']);
  });
});

describe('the values', () => {
  const cached = (formula: string) =>
    chartSpace(
      columns(
        tag(
          'ser',
          labels({ showVal: 1 }),
          tag(
            'val',
            tag(
              'numRef',
              tag('f', formula),
              tag('numCache', set({ ptCount: 1 }), '<pt idx="0"><v>77</v></pt>'),
            ),
          ),
        ),
      ),
    );

  test.each([
    ['data!$B$3', ['10']],
    ['(data!$B$2,data!$B$4)', ['2', '4']],
    ['[0]!西', ['6', '10', '1']],
    ['data!$C:$C', ['0', '6', '10', '1']],
    ['[1]Other!$B$3', ['77']],
  ])('of %s are %j', async (formula, expected) => {
    const { words } = await printChart(SALES, cached(formula), (_, book) =>
      book.definedNames.add('data!$C$2:$C$4', '西'),
    );
    expect(words.slice(-expected.length)).toEqual(expected);
  });

  test('a filled report’s PivotChart shows what it stored, without its totals, and says so', async () => {
    const xml = cached('data!$B$2:$B$4').replace(
      '<chart>',
      '<pivotSource><name>[a.xlsx]data!集計</name></pivotSource>$&',
    );
    const template = await chartWorkbook([...SALES, ['$(客)']], xml);
    const record = { 客: { type: 'SINGLE_LINE_TEXT', value: '見本商事' } };
    const report = await (await compileTemplate(template)).render({ records: [record], now: NOW });
    const filled = await (await JSZip.loadAsync(report.bytes)).file(CHART)!.async('string');
    const chart = await printChart(SALES, filled, undefined, {
      'xl/_rels/workbook.xml.rels': (rels) =>
        rels.replace(
          '</Relationships>',
          relationships([['cache', 'pivotCacheDefinition', 'cache.xml']]).replace(/^<.*?>/, ''),
        ),
      'xl/cache.xml': '<pivotCacheDefinition refreshOnLoad="1"/>',
    });
    expect([chart.filled(BLUE).length, chart.words.at(-1), chart.notices]).toEqual([
      1,
      '77',
      ['pivot-not-refreshed'],
    ]);
  });

  describe('a PivotChart’s field buttons', () => {
    const ZONES = { dropZoneFilter: 1, dropZoneCategories: 1, dropZoneData: 1, dropZoneSeries: 1 };
    const NAMES = ['年度', '売上計', '品目', '支店'];
    const printPivot = (plots: string, zones: Record<string, number>, source = 'data!集計') =>
      printChart(
        SALES,
        chartSpace(plots, tag('legend'))
          .replace('<chart>', `<pivotSource><name>[a.xlsx]${source}</name></pivotSource>$&`)
          .replace(
            '</chartSpace>',
            `${tag('extLst', tag('ext', tag('pivotOptions', set(zones))))}$&`,
          ),
        undefined,
        {
          'xl/worksheets/_rels/sheet2.xml.rels': relationships([
            ['t', 'pivotTable', '../table.xml'],
          ]),
          'xl/table.xml': `<t name="集計"><pivotFields><f/><f name="支店"/></pivotFields><rowFields><field x="0"/></rowFields>
            <colFields><field x="1"/></colFields><pageFields><pageField fld="2"/></pageFields><dataFields><dataField name="売上計" fld="3"/></dataFields></t>`,
          'xl/_rels/table.xml.rels': relationships([['c', 'pivotCacheDefinition', 'cache.xml']]),
          'xl/cache.xml':
            '<c><cacheFields><f name="品目"/><f name="店"/><f name="年度"/><f name="売上"/></cacheFields></c>',
        },
      );
    const columns = plot('bar', series('B', 3)) + axes();
    const SHOWN = { ...ZONES, dropZonesVisible: 1 };

    test('stand above the plot, under it and over the legend', async () => {
      const { word, filled } = await printPivot(columns, SHOWN);
      const [filter, values, rows, legend] = NAMES.map(word);
      const [bar] = filled(BLUE);
      expect([values!.y - filter!.y, rows!.x - filter!.x]).toEqual([
        expect.closeTo(19.5),
        expect.closeTo(0),
      ]);
      expect(bar!.top).toBeGreaterThan(values!.y);
      expect(bar!.bottom).toBeLessThan(rows!.y - 20);
      expect(legend!.y).toBeLessThan(filled(BLUE).at(-1)!.top);
      expect(legend!.x).toBeGreaterThan(filled(BLUE).at(-2)!.right);
    });

    test.each([
      ['all hidden', columns, ZONES, undefined, []],
      [
        'one kind hidden',
        columns,
        { ...SHOWN, dropZoneData: 0 },
        undefined,
        ['年度', '品目', '支店'],
      ],
      ['a table that is gone', columns, SHOWN, 'data!別', []],
      ['a pie', plot('pie', series('B', 3)), SHOWN, undefined, ['年度', '売上計', '品目']],
    ])('%s', async (_, plots, zones, source, expected) => {
      const { words, notices } = await printPivot(plots, zones, source);
      expect([NAMES.filter((name) => words.includes(name)), notices]).toEqual([expected, []]);
    });
  });

  test('hidden rows and columns are left out, unless the chart shows them', async () => {
    const hide = (data) => (data.getRow(3).hidden = data.getColumn('C').hidden = true);
    const xml = chartSpace(columns(), '<legend/>');
    const names = async (chart: string) =>
      (await printChart(SALES, chart, hide)).words
        .filter((word) => /[机棚本東西]/.test(word))
        .join('');
    expect(await names(xml)).toBe('机本東');
    expect(await names(xml.replace('plotVisOnly val="1"', 'plotVisOnly val="0"'))).toBe(
      '机棚本東西',
    );
  });

  test('a formula without a result gives a notice', async () => {
    const { notices } = await printChart(
      [SALES[0]!, ['机', { formula: 'WEBSERVICE(A1)' }]],
      chartSpace(columns()),
    );
    expect(notices).toEqual(['chart-value-unknown']);
  });
});

test('shapes drawn in a chart lie over it', async () => {
  const corners = '<from><x>0.5</x><y>0</y></from><to><x>1</x><y>0.25</y></to>';
  const chart = await printChart(SALES, chartSpace(columns()), undefined, {
    'xl/charts/_rels/chart1.xml.rels': relationships([
      ['shapes', 'chartUserShapes', '../drawings/drawing2.xml'],
    ]),
    'xl/drawings/drawing2.xml': tag(
      'userShapes',
      tag('relSizeAnchor', corners, shape('rect', fill('FFFF00'), { rest: textBody('単位') })),
    ),
  });
  expect(chart.words.at(-1)).toBe('単位');
  expect(chart.filled('FFFF00')[0]!.left).toBeCloseTo(chart.filled('FFFFFF')[0]!.width / 2);
});

test('a chart sheet fills a landscape page, with its footer', async () => {
  const chart = await printChart(SALES, chartSpace(columns()), undefined, {
    'xl/workbook.xml': (xml) =>
      xml.replace('</sheets>', '<sheet name="図" sheetId="9" r:id="chart"/>$&'),
    'xl/_rels/workbook.xml.rels': (xml) =>
      xml.replace(
        '</Relationships>',
        relationships([['chart', 'chartsheet', 'chartsheets/sheet1.xml']]).replace(/^<.*?>/, ''),
      ),
    'xl/chartsheets/sheet1.xml': tag(
      'chartsheet',
      tag('headerFooter', tag('oddFooter', '&amp;P/&amp;N')),
    ),
    'xl/chartsheets/_rels/sheet1.xml.rels': relationships([
      ['part', 'drawing', '../drawings/drawing2.xml'],
    ]),
    'xl/drawings/drawing2.xml': `<wsDr xmlns:r="r">${tag('absoluteAnchor', '<pos x="0" y="0"/><ext cx="9000000" cy="6000000"/>', FRAME)}</wsDr>`,
    'xl/drawings/_rels/drawing2.xml.rels': relationships([
      ['chart', 'chart', '../charts/chart1.xml'],
    ]),
  });
  const page = chart.printout.pages[1]!;
  expect([page.sheet, Math.round(page.width), chart.notices, chart.words[0]]).toEqual([
    '図',
    842,
    [],
    '2/2',
  ]);
  expect(chart.filled('FFFFFF')[0]!.width).toBeCloseTo(page.width - 2 * 0.7 * 72);
});

describe('what cannot be drawn', () => {
  const literal = (count: number, ...values: number[]) =>
    columns(
      tag(
        'ser',
        tag(
          'val',
          tag(
            'numLit',
            set({ ptCount: count }),
            ...values.map((value, at) => `<pt idx="${at}"><v>${value}</v></pt>`),
          ),
        ),
      ),
    );

  test.each([
    ['a surface', chartSpace(plot('surface', both()) + axes()), 'chart-not-drawn'],
    ['a chart without axes', chartSpace(plot('bar', both())), 'chart-damaged'],
    ['a part that is cut short', chartSpace(columns()).slice(0, 400), 'chart-damaged'],
    ['values that overflow', chartSpace(literal(2, 1.7e308, -1.7e308)), 'chart-damaged'],
    ['a billion points', chartSpace(literal(1e9)), 'chart-too-large'],
    ['a huge range', chartSpace(columns(series('B', 900_000))), 'chart-too-large'],
  ])('%s gives a notice, and no more', async (_, xml, code) => {
    const { printout, words } = await printChart(SALES, xml);
    expect([printout.notices, words]).toEqual([
      [expect.objectContaining({ code, sheet: '帳票', cell: 'A1' })],
      [],
    ]);
  });

  test('a chart with any settings missing or absurd is drawn or refused, and never fails', async () => {
    const extras =
      labels({ showVal: 1, showPercent: 1, dLblPos: 'bestFit' }, tag('dLbl', set({ idx: 1 }))) +
      tag(
        'trendline',
        set({ trendlineType: 'poly', order: 2, period: 2, forward: 1, intercept: 0 }),
      ) +
      tag('errBars', set({ errValType: 'stdDev', val: 1 })) +
      tag('marker', set({ size: 5 })) +
      set({ smooth: 1, explosion: 5 });
    const settings = set({
      grouping: 'stacked',
      gapWidth: 50,
      overlap: 0,
      holeSize: 50,
      firstSliceAng: 9,
    });
    const axis =
      tag('scaling', set({ min: 1, max: 20, logBase: 10 })) +
      set({
        majorUnit: 2,
        minorUnit: 1,
        crossesAt: 2,
        tickLblSkip: 1,
        tickMarkSkip: 1,
        lblOffset: 100,
      }) +
      `<majorGridlines/><txPr><a:bodyPr rot="60000"/><a:p><a:pPr><a:defRPr sz="900"/></a:pPr></a:p></txPr>${title('軸')}`;
    const layout = tag('layout', tag('manualLayout', set({ x: 0.1, y: 0.1, w: 0.7, h: 0.7 })));
    const kinds = fc.constantFrom(
      'bar',
      'line',
      'area',
      'pie',
      'doughnut',
      'scatter',
      'bubble',
      'radar',
      'stock',
    );
    const junk = fc.constantFrom(
      undefined,
      undefined,
      '',
      '0',
      '-1',
      '0.5',
      '1e-300',
      '1e300',
      '4294967295',
      'NaN',
      'constructor',
    );
    const rows = [SALES[0]!, [46_000, 2, -6], [46_031, null, 0], [46_400, 4, 1]];
    const book = await openBook(
      await chartWorkbook(rows, chartSpace('')),
      { now: NOW },
      new Pacer(),
    );
    const canvas = canvasAt(createGrid(book, 0), {});
    let drawn = 0;
    fc.assert(
      fc.property(
        kinds,
        fc.constantFrom('catAx', 'dateAx', 'valAx'),
        fc.array(fc.tuple(fc.nat(), junk), { minLength: 10, maxLength: 30 }),
        (kind, base, changes) => {
          const plotArea = `${layout}${plot(kind, `${settings}${both(extras)}<upDownBars/>`)}${axes({ kind: base, base: axis, values: axis })}<dTable/>`;
          const root = parseXml(Buffer.from(chartSpace(plotArea, tag('legend', layout))), CHART);
          const all = root.descendants();
          for (const [pick, value] of changes) {
            const element = all[pick % all.length]!;
            if (value === undefined) all.forEach((parent) => parent.remove(element));
            else if (element.localName === 'f') element.text = value;
            else element.set({ [Object.keys(element.attributes)[0] ?? 'val']: value });
          }
          book.workbook.package.put(CHART, root);
          try {
            drawChart(CHART, { x: 0, y: 0, width: 300, height: 200 }, new Map(), canvas);
            drawn++;
          } catch (thrown) {
            if (!(thrown instanceof Undrawable)) throw thrown;
          }
        },
      ),
      { seed: 14, numRuns: Number(process.env.RUNS ?? 200) },
    );
    expect(drawn).toBeGreaterThan(60);
  });
});

import sharp from 'sharp';
import {
  anchor,
  drawing,
  EMU,
  fill,
  picture,
  relationships,
  shape,
  sheetPart,
  textBody,
} from './support/drawings.ts';
import { bmp, dibHeader } from './support/metafiles.ts';
import {
  addSheet,
  type Build,
  describePdf,
  type Edits,
  fillGrid,
  print,
  put,
  SHEET,
  solid,
  x,
  y,
} from './support/workbooks.ts';

const [RED, BLUE, WHITE] = ['FF0000', '0000FF', 'FFFFFF'];
const redDot = bmp(dibHeader(1, 1, 24), '0000ff00');
const change = (from: string | RegExp, to: string) => (xml: string) => xml.replace(from, to);
const fromWorkbook = (...links: [string, string, string][]): Edits => ({
  'xl/_rels/workbook.xml.rels': change(
    '</Relationships>',
    relationships(links).replace(/^<.*?>/, ''),
  ),
});
const frame = (content: string) =>
  `<graphicFrame><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></graphicFrame>`;
const nothing = () => {};

describePdf('phonetic guides', () => {
  const reading = (settings: string, style = {}, shows = true, height: number | undefined = 30) =>
    print(
      (sheet) => {
        put(sheet, 'A2', '山田の花子', style);
        if (height) sheet.getRow(2).height = height;
      },
      {
        ...(shows && { [SHEET]: change('<c r="A2"', '$& ph="1"') }),
        'xl/sharedStrings.xml': change(
          '</si>',
          `<rPh sb="0" eb="2"><t>ヤマダ</t></rPh><rPh sb="3" eb="5"><t>ハナコ</t></rPh><phoneticPr ${settings}/>$&`,
        ),
      },
    );

  test.each(['left', 'right'])('stand over their own characters: %s', async (horizontal) => {
    const { page, notices } = await reading('', { alignment: { horizontal } });
    const [base, first, second] = ['山田の花子', 'ヤマダ', 'ハナコ'].map(page.word);
    const characters = (left: number) => (5 * (left - base!.left)) / (base!.right - base!.left);
    expect([characters(first!.left), characters(second!.left)]).toEqual([
      expect.closeTo(0, 1),
      expect.closeTo(3, 1),
    ]);
    expect((first!.top + first!.bottom) / 2).toBeLessThan(base!.top + 1);
    expect(notices).toEqual([]);
  });

  test.each([
    ['type="Hiragana"', 'やまだ'],
    ['type="halfwidthKatakana"', 'ﾔﾏﾀﾞ'],
    ['alignment="noControl"', 'ヤマダハナコ'],
  ])('%s', async (settings, wanted) => {
    expect((await reading(settings)).page.words.map(({ text }) => text)).toContain(wanted);
  });

  test('are not shown unless the cell asks', async () => {
    expect((await reading('', {}, false)).page.text).toBe('山田の花子');
  });

  test('heighten a row that stores no height', async () => {
    const { page, notices } = await reading('', { font: { size: 14 } }, true, 0);
    expect([page.word('ヤマダ').top > y(2) - 2, notices]).toEqual([true, []]);
  });

  test('are named where they do not fit, or the text is vertical', async () => {
    expect((await reading('', {}, true, 12)).notices).toEqual(['text-cut A2']);
    const { notices } = await reading('', { alignment: { textRotation: 'vertical' } }, true, 90);
    expect(notices).toEqual(['phonetic-not-drawn A2']);
  });
});

describePdf('pictures of and in cells', () => {
  const richData = (values: string): Edits => ({
    [SHEET]: change(/<c r="A1".*?<\/c>/, '<c r="A1" t="e" vm="1"><v>#VALUE!</v></c>'),
    ...fromWorkbook(
      ['m', 'sheetMetadata', 'metadata.xml'],
      ['v', 'rdRichValue', 'values.xml'],
      ['s', 'rdRichValueStructure', 'structures.xml'],
      ['l', 'richValueRel', 'links.xml'],
    ),
    'xl/metadata.xml':
      '<metadata><futureMetadata name="XLRICHVALUE"><bk><rvb i="0"/></bk></futureMetadata><valueMetadata><bk><rc t="1" v="0"/></bk></valueMetadata></metadata>',
    'xl/values.xml': values,
    'xl/structures.xml':
      '<all><s><k n="CalcOrigin"/><k n="_rvRel:LocalImageIdentifier"/></s></all>',
    'xl/links.xml': '<all><rel r:id="gone"/><rel r:id="p"/></all>',
    'xl/_rels/links.xml.rels': relationships([['p', 'image', 'p.bmp']]),
    'xl/p.bmp': redDot,
  });

  test('one in a cell keeps its proportions', async () => {
    const edits = richData('<all><rv s="0"><v>5</v><v>1</v></rv></all>');
    const { page, notices } = await print((sheet) => put(sheet, 'A1', 1), edits);
    const colours = [-15, 0, 15].map((aside) =>
      page.colourAt((x(1) + x(2)) / 2 + aside, y(1) + 10),
    );
    expect([colours, page.text, notices]).toEqual([[WHITE, RED, WHITE], '', []]);
  });

  test('damaged metadata costs only that picture', async () => {
    const { page, notices } = await print((sheet) => fillGrid(sheet, 2), richData('<all><rv'));
    expect([page.text, notices]).toEqual(['A2', ['cell-picture-not-drawn A1']]);
  });

  test.each(['印!$B$2', 'INDIRECT($A$1)'])(
    'a picture linked to %s shows the cells as they are now',
    async (range) => {
      const camera = picture('p').replace('</nvPicPr>', `<a14:cameraTool cellRange="${range}"/>$&`);
      const { page, notices } = await print(
        (sheet, book) => {
          put(sheet, 'A1', '印!B2');
          const source = Object.assign(addSheet(book, '印'), { state: 'hidden' });
          put(source, 'B2', '承認', { fill: solid({ argb: `FF${BLUE}` }) });
          put(source, 'B3', '範囲の外');
        },
        drawing([anchor(camera, [1, 1, 2, 2])], { p: redDot }),
      );
      expect([page.text, page.colourAt(x(3) - 10, y(2) + 10), notices]).toEqual([
        '印!B2\n承認',
        BLUE,
        [],
      ]);
    },
  );
});

describePdf('a red picture, recoloured', () => {
  const rgb = (colour: string) => `<a:srgbClr val="${colour}"/>`;

  test.each([
    ['<a:grayscl/>', '4C4C4C'],
    ['<a:biLevel thresh="50000"/>', '000000'],
    ['<a:lum bright="70000" contrast="-70000"/>', 'FFCDCD'],
    [`<a:duotone>${rgb(BLUE)}${rgb(WHITE)}</a:duotone>`, '4C4CFF'],
    [`<a:clrChange><a:clrFrom>${rgb(RED)}</a:clrFrom></a:clrChange>`, WHITE],
  ])('%s', async (effects, colour) => {
    const edits = drawing([anchor(picture('p', { effects }))], { p: redDot });
    const { page, notices } = await print(nothing, edits);
    expect([page.colourAt(x(3), y(3)), notices]).toEqual([colour, []]);
  });

  test('washed out in a header', async () => {
    const vml =
      '<xml><v:shape id="LH" style="width:40pt;height:20pt"><v:imagedata o:relid="p" gain="19661f" blacklevel="22938f"/></v:shape></xml>';
    const { page, notices } = await print(
      (sheet) => {
        put(sheet, 'A1', 1);
        sheet.headerFooter.oddHeader = '&L&G';
      },
      sheetPart('legacyDrawingHF', 'vmlDrawing', 'header.vml', vml, { p: redDot }),
    );
    expect([page.colourAt(x(1) + 20, 46), notices]).toEqual(['FFCDCD', []]);
  });

  test('a JPEG keeps its colours, and is named', async () => {
    const create = { width: 8, height: 8, channels: 3, background: 'red' } as const;
    const p = await sharp({ create }).jpeg().toBuffer();
    const edits = drawing([anchor(picture('p', { effects: '<a:grayscl/>' }))], { p });
    expect((await print(nothing, edits)).notices).toEqual(['picture-effect-not-drawn B2']);
  });
});

describePdf('drawings', () => {
  test("a callout's tip widens the used area", async () => {
    const guides = '<a:gd name="adj1" fmla="val 0"/><a:gd name="adj2" fmla="val 300000"/>';
    const callout = shape('wedgeRectCallout', fill(RED)).replace(
      '/><a:solid',
      `><a:avLst>${guides}</a:avLst></a:prstGeom><a:solid`,
    );
    const { page } = await print(nothing, drawing([anchor(callout, [1, 1, 3, 3])]));
    expect(page.colours(x(2), y(7), x(4) - x(2), 1)).toContain(RED);
  });

  const smartArt = (stored: string): Edits => ({
    ...drawing([anchor(frame('<relIds r:dm="data"/>'))]),
    'xl/drawings/_rels/drawing1.xml.rels': relationships([
      ['data', 'diagramData', 'data.xml'],
      ['stored', 'diagramDrawing', 'stored.xml'],
    ]),
    'xl/drawings/data.xml': '<dataModel><dataModelExt relId="stored"/></dataModel>',
    'xl/drawings/stored.xml': stored,
  });

  test('SmartArt is its stored shapes, with text in frames of its own', async () => {
    const at = (left: number) =>
      `<a:off x="${left * EMU}" y="0"/><a:ext cx="${60 * EMU}" cy="${40 * EMU}"/>`;
    const step = shape('rect', fill(BLUE), {
      transform: `<a:xfrm>${at(0)}</a:xfrm>`,
      rest: `${textBody('受付')}<txXfrm>${at(100)}</txXfrm>`,
    });
    const { page, notices } = await print(
      nothing,
      smartArt(`<drawing><spTree>${step}</spTree></drawing>`),
    );
    expect([30, 80].map((left) => page.colourAt(x(2) + left, y(2) + 20))).toEqual([BLUE, WHITE]);
    expect([page.word('受付').left > x(2) + 90, notices]).toEqual([true, []]);
  });

  test('damaged SmartArt is named', async () => {
    expect((await print(nothing, smartArt('<drawing><sp'))).notices).toEqual([
      'object-not-drawn B2',
    ]);
  });

  const printSlicer = (style = '', edits: Edits = {}) =>
    print(nothing, {
      ...edits,
      ...drawing([anchor(frame('<slicer name="地域"/>'), [1, 1, 3, 8])]),
      'xl/worksheets/_rels/sheet1.xml.rels': relationships([
        ['part', 'drawing', '../drawings/drawing1.xml'],
        ['s', 'slicer', '../slicers.xml'],
      ]),
      ...fromWorkbook(
        ['c', 'slicerCache', 'cache.xml'],
        ['p', 'pivotCacheDefinition', 'pivot.xml'],
      ),
      'xl/slicers.xml': `<slicers><slicer name="地域" cache="c" caption="地域" style="${style}"/></slicers>`,
      'xl/cache.xml':
        '<cache name="c" sourceName="f"><data><tabular><items><i x="1" s="1"/><i x="0"/></items></tabular></data></cache>',
      'xl/pivot.xml':
        '<p><cacheFields><cacheField name="f"><sharedItems><s v="西"/><s v="東"/></sharedItems></cacheField></cacheFields></p>',
    });

  test('a slicer takes a style that the workbook defines', async () => {
    const dxfs = (colour: string) =>
      `<dxfs><dxf><fill><patternFill><bgColor rgb="FF${colour}"/></patternFill></fill></dxf></dxfs>`;
    const own = `${dxfs(BLUE)}<tableStyles><tableStyle name="自社"><tableStyleElement type="wholeTable" dxfId="0"/></tableStyle></tableStyles>
      <extLst><ext>${dxfs(RED)}</ext><ext><slicerStyle name="自社"><slicerStyleElement type="selectedItemWithData" dxfId="0"/></slicerStyle></ext></extLst>`;
    const { page } = await printSlicer('自社', {
      'xl/styles.xml': change(/<dxfs.*(?=<\/styleSheet>)/s, own),
    });
    const behind = (text: string) => page.colourAt(x(3), page.word(text).top + 5);
    expect([behind('東'), behind('西')]).toEqual([RED, BLUE]);
  });

  test('a slicer shows which items are chosen', async () => {
    const { page, notices } = await printSlicer();
    const behind = (text: string) => page.colourAt(x(3), page.word(text).top + 5);
    expect([page.text, behind('東'), behind('西'), notices]).toEqual([
      '地域\n東\n西',
      'B9CDE5',
      WHITE,
      [],
    ]);
  });
});

describePdf('controls, embedded objects and notes', () => {
  const object = (type: string, rows: number[], data = '', inner = '') =>
    `<v:shape>${inner}<x:ClientData ObjectType="${type}"><x:Anchor>1,0,${rows[0]},0,3,0,${rows[1]},0</x:Anchor>${data}</x:ClientData></v:shape>`;
  const label = (text: string) => `<v:textbox><div><font>${text}</font></div></v:textbox>`;
  const vml = (...objects: string[]) =>
    sheetPart('legacyDrawing', 'vmlDrawing', 'all.vml', `<xml>${objects.join('')}</xml>`, {
      p: redDot,
    });
  const two: Build = (sheet, book) => {
    const data = Object.assign(addSheet(book, 'data'), { state: 'hidden' });
    [2, '現金', '振込'].forEach((value, at) => put(data, `A${at + 1}`, value));
  };
  const link = '<x:FmlaLink>data!$A$1</x:FmlaLink>';
  const items = '<x:FmlaRange>data!$A$2:$A$3</x:FmlaRange>';

  test.each([
    ['a button', [object('Button', [1, 2], '', label('送信'))], '送信'],
    [
      'a drop-down follows its cell',
      [object('Drop', [1, 2], `${link}${items}<x:Sel>1</x:Sel>`)],
      '振込',
    ],
    ['a list', [object('List', [1, 4], items)], '現金\n振込'],
    [
      'option buttons follow the cell of their group box',
      [
        object('GBox', [1, 5], '', label('支払')),
        object('Radio', [2, 3], `${link}<x:Checked>1</x:Checked>`, label('甲')),
        object('Radio', [6, 7], '<x:Checked>1</x:Checked>', label('丙')),
        object('Radio', [3, 4], '', label('乙')),
      ],
      '支払\n○ 甲\n● 丙\n● 乙',
    ],
  ])('%s', async (_, objects, text) => {
    const { page, notices } = await print(two, vml(...objects));
    expect([page.text, notices]).toEqual([text, []]);
  });

  test('an object is its stored picture, unless that shows a cell', async () => {
    const stored = '<v:imagedata o:relid="p"/>';
    const { page, notices } = await print(
      two,
      vml(object('Pict', [1, 2], '', stored), object('Pict', [2, 3], link, stored)),
    );
    expect([2, 3].map((row) => page.colourAt(x(3), y(row) + 10))).toEqual([RED, WHITE]);
    expect(notices).toEqual(['control-not-drawn B3']);
  });

  test('a note that is shown prints "as displayed"', async () => {
    const { page, notices } = await print(
      (sheet) => {
        put(sheet, 'A1', 1);
        sheet.getCell('A1').note = '税込み';
      },
      {
        [SHEET]: change('<pageSetup', '$& cellComments="asDisplayed"'),
        'xl/drawings/vmlDrawing1.vml': change('visibility:hidden', 'visibility:visible'),
      },
    );
    expect([page.text, notices]).toEqual(['1 税込み', []]);
  });
});

describePdf('page settings', () => {
  test('headings name the rows and columns that show', async () => {
    const { page, notices } = await print((sheet) => {
      put(sheet, 'B3', '値');
      sheet.getRow(2).height = 20;
      sheet.getRow(2).hidden = true;
      sheet.pageSetup.showRowColHeaders = true;
    });
    expect([page.words.map(({ text }) => text).sort(), notices]).toEqual([
      ['1', '3', 'A', 'B', '値'],
      [],
    ]);
    expect(page.word('3').left).toBeGreaterThan(x(1));
    expect(page.word('値').left).toBeGreaterThan(x(2) + 10);
  });

  test('Black and White drops fills, and names a picture in colour', async () => {
    const { page, notices } = await print(
      (sheet) => {
        put(sheet, 'A1', '■', {
          font: { color: { argb: 'FFFFFFFF' } },
          fill: solid({ argb: `FF${BLUE}` }),
        });
        sheet.pageSetup.blackAndWhite = true;
      },
      drawing([anchor(shape('rect', fill(RED))), anchor(picture('p'), [1, 6, 2, 7])], {
        p: redDot,
      }),
    );
    expect(new Set(page.colours(x(1), y(1), 60, 18))).toEqual(new Set([WHITE, '000000']));
    expect([page.colourAt(x(3), y(3)), notices]).toEqual(['4C4C4C', ['black-and-white-not-drawn']]);
  });
});

describePdf('styles of tables', () => {
  const fills = (page: Awaited<ReturnType<typeof print>>['page'], rows: number[]) =>
    rows.map((row) => page.colourAt(x(1) + 40, y(row) + 3));

  test("the workbook's own, with stripes of two rows", async () => {
    const dxf = (colour: string) =>
      `<dxf><fill><patternFill><bgColor rgb="FF${colour}"/></patternFill></fill></dxf>`;
    const elements =
      '<tableStyleElement type="headerRow" dxfId="0"/><tableStyleElement type="secondRowStripe" size="2" dxfId="1"/>';
    const { page, notices } = await print(
      (sheet) =>
        sheet.addTable({
          name: 'T',
          ref: 'A1',
          columns: [{ name: '数' }],
          rows: [[1], [2], [3], [4]],
          style: { theme: '社内' as never, showRowStripes: true },
        }),
      {
        'xl/styles.xml': change(
          /<dxfs.*?<tableStyles.*?>/,
          `<dxfs>${dxf(RED)}${dxf(BLUE)}</dxfs><tableStyles><tableStyle name="社内">${elements}</tableStyle></tableStyles>`,
        ),
      },
    );
    expect([fills(page, [1, 2, 3, 4, 5]), notices]).toEqual([[RED, WHITE, BLUE, BLUE, WHITE], []]);
  });

  test.each([
    ['', []],
    ['refreshOnLoad="1"', ['pivot-not-refreshed A1:A3']],
  ])("a PivotTable's, which says if its values are outdated: %s", async (cache, wanted) => {
    const { page, notices } = await print((sheet) => fillGrid(sheet, 3), {
      'xl/worksheets/_rels/sheet1.xml.rels': relationships([['p', 'pivotTable', '../pivot.xml']]),
      'xl/pivot.xml':
        '<p><location ref="A1:A3" firstDataRow="1"/><rowItems><i><x/></i><i t="grand"/></rowItems><pivotTableStyleInfo name="PivotStyleLight16" showColHeaders="1"/></p>',
      'xl/_rels/pivot.xml.rels': relationships([['c', 'pivotCacheDefinition', 'cache.xml']]),
      'xl/cache.xml': `<cache ${cache}/>`,
    });
    expect([fills(page, [1, 2, 3]), notices]).toEqual([['DCE6F2', WHITE, 'DCE6F2'], wanted]);
  });
});

import { crc32, deflateSync } from 'node:zlib';
import { GifWriter } from 'omggif';
import {
  anchor,
  drawing,
  EMU,
  fill,
  outline,
  picture,
  shape,
  sheetPart,
  textBody,
} from './support/drawings.ts';
import { poppler } from './support/read-pdf.ts';
import { type Build, describePdf, near, print, put, solid, x, y } from './support/workbooks.ts';

const [RED, BLUE, YELLOW, WHITE] = ['FF0000', '0000FF', 'FFFF00', 'FFFFFF'];
/** Of B2:C5, over which the drawings lie. */
const [LEFT, TOP, RIGHT, BOTTOM] = [x(2), y(2), x(4), y(6)];
const [CENTRE, MIDDLE] = [x(3), y(4)];

const onYellow: Build = (sheet) => {
  put(sheet, 'A1', null, { fill: solid({ argb: YELLOW }) });
  sheet.mergeCells('A1:E8');
};
const draw = (objects: string[], media?: Record<string, Uint8Array>) =>
  print(
    onYellow,
    drawing(
      objects.map((object) => anchor(object)),
      media,
    ),
  );

/** Two pixels side by side, as the bytes of their one row. */
function png(
  bits: number,
  colourType: number,
  row: number[],
  chunks: Record<string, number[]> = {},
) {
  const chunk = (type: string, data: ArrayLike<number>) => {
    const whole = Buffer.concat([
      Buffer.alloc(4),
      Buffer.from(type),
      Buffer.from(Array.from(data)),
      Buffer.alloc(4),
    ]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [0, 0, 0, 2, 0, 0, 0, 1, bits, colourType, 0, 0, 0]),
    ...Object.entries(chunks).map(([type, data]) => chunk(type, data)),
    chunk('IDAT', deflateSync(Buffer.from([0, ...row]))),
    chunk('IEND', []),
  ]);
}
const redBlue = png(8, 2, [255, 0, 0, 0, 0, 255]);

function gif() {
  const bytes = Buffer.alloc(100);
  const writer = new GifWriter(bytes, 2, 1, { palette: [0xff0000, 0] });
  writer.addFrame(0, 0, 2, 1, [0, 1], { transparent: 1 });
  return bytes.subarray(0, writer.end());
}

describePdf('pictures', () => {
  const ends = async (file: Uint8Array, options = {}) => {
    const { page, notices } = await draw([picture('p', options)], { p: file });
    expect(notices).toEqual([]);
    return [page.colourAt(LEFT + 2, TOP + 2), page.colourAt(RIGHT - 2, BOTTOM - 2)];
  };

  test.each([
    ['RGB', redBlue, [RED, BLUE]],
    ['RGBA', png(8, 6, [255, 0, 0, 255, 0, 0, 0, 0]), [RED, YELLOW]],
    ['one bit, as codes are', png(1, 0, [0b01000000]), ['000000', WHITE]],
    ['grey and alpha', png(8, 4, [128, 255, 0, 0]), ['808080', YELLOW]],
    [
      'a palette with a clear entry',
      png(2, 3, [0b01000000], { PLTE: [0, 0, 0, 255, 0, 0], tRNS: [0] }),
      [RED, YELLOW],
    ],
    ['16 bits', png(16, 2, [255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255]), [RED, BLUE]],
    ['GIF', gif(), [RED, YELLOW]],
  ])('%s', async (_, file, expected) => expect(await ends(file)).toEqual(expected));

  test.each([
    ['cropped', { crop: '<a:srcRect l="60000"/>' }, [BLUE, BLUE]],
    ['mirrored', { transform: '<a:xfrm flipH="1"/>' }, [BLUE, RED]],
    ['turned anticlockwise', { transform: '<a:xfrm rot="16200000"/>' }, [BLUE, RED]],
    ['half clear', { effects: '<a:alphaModFix amt="60000"/>' }, ['FF6600', '666699']],
  ])('%s', async (_, options, expected) => expect(await ends(redBlue, options)).toEqual(expected));

  test('a scanned seal whose white was made transparent', async () => {
    const effects = '<a:clrChange><a:clrFrom><a:srgbClr val="FEFEFD"/></a:clrFrom></a:clrChange>';
    expect(await ends(png(8, 2, [255, 0, 0, 255, 255, 255]), { effects })).toEqual([RED, YELLOW]);
  });

  test('a JPEG goes in once, as it is but for its EXIF block', async () => {
    const jpeg = poppler('pdftoppm', ['-jpeg', '-r', '9', '-'], (await print(onYellow)).pdf);
    const exif = Buffer.concat([Buffer.from([0xff, 0xe1, 0, 11]), Buffer.from('Exif\0\0GPS')]);
    const { pdf } = await draw([picture('p'), picture('p')], {
      p: Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]),
    });
    const file = Buffer.from(pdf);
    expect(file.indexOf(jpeg)).toBeGreaterThan(0);
    expect(file.lastIndexOf(jpeg)).toBe(file.indexOf(jpeg));
    expect(
      poppler('pdfimages', ['-list', '-'], pdf)
        .toString()
        .match(/75 +106 +rgb .*jpeg/g),
    ).toHaveLength(2);
  });

  test.each([
    ['EMF', Buffer.from('\x01\0\0\0 EMF')],
    ['a truncated PNG', redBlue.subarray(0, 45)],
    ['a PNG with a damaged byte', redBlue.map((byte, at) => (at === 44 ? ~byte : byte))],
    ['a truncated JPEG', Buffer.from('ffd8ffe00010', 'hex')],
  ])('%s is named', async (_, file) => {
    const { printout } = await draw([picture('p')], { p: file });
    expect(printout.notices).toMatchObject([
      { code: 'picture-not-drawn', sheet: '帳票', cell: 'B2', written: '社印' },
    ]);
  });

  test('in a header', async () => {
    const vml =
      '<xml><v:shape id="RH" style="position:absolute;width:40pt;height:20pt"><v:imagedata o:relid="p"/></v:shape></xml>';
    const { page } = await print(
      (sheet) => {
        put(sheet, 'A1', 1);
        sheet.headerFooter.oddHeader = '&R&G';
      },
      sheetPart('legacyDrawingHF', 'vmlDrawing', 'header.vml', vml, { p: redBlue }),
    );
    expect([113, 110, 74].map((back) => page.colourAt(page.width - back, 45))).toEqual([
      WHITE,
      RED,
      BLUE,
    ]);
  });
});

describePdf('shapes', () => {
  test.each([
    ['rect', BLUE],
    ['roundRect', YELLOW],
    ['ellipse', YELLOW],
  ])('%s', async (preset, corner) => {
    const { page } = await draw([shape(preset, fill(RED) + outline(BLUE))]);
    expect([
      page.colourAt(CENTRE, MIDDLE),
      page.colourAt(CENTRE, TOP),
      page.colourAt(LEFT, TOP),
    ]).toEqual([RED, BLUE, corner]);
  });

  test('a freehand shape, and a double outline', async () => {
    const point = (step: string, x: number, y: number) =>
      `<a:${step}><a:pt x="${x}" y="${y}"/></a:${step}>`;
    const path = point('moveTo', 0, 0) + point('lnTo', 10, 0) + point('lnTo', 0, 10);
    const freehand = `<a:custGeom><a:pathLst><a:path w="10" h="10">${path}<a:close/></a:path></a:pathLst></a:custGeom>`;
    const { page } = await draw([
      `<sp><spPr>${freehand}${fill(RED)}${outline(BLUE).replace('<a:ln', '$& cmpd="dbl"')}</spPr></sp>`,
    ]);
    expect([page.colourAt(CENTRE - 9, MIDDLE - 9), page.colourAt(CENTRE + 9, MIDDLE + 9)]).toEqual([
      RED,
      YELLOW,
    ]);
    expect([-1.5, 0, 1.5].map((down) => page.colourAt(CENTRE, TOP + down))).toEqual([
      BLUE,
      RED,
      BLUE,
    ]);
  });

  test('a rising line with an arrowhead', async () => {
    const { page } = await draw([
      shape('line', outline(RED, '<a:tailEnd type="triangle"/>'), {
        transform: '<a:xfrm flipV="1"/>',
      }),
    ]);
    const aside = (at: number, level: number) => page.colourAt(at + 1.5, level + 3.5);
    expect([page.colourAt(LEFT + 21, BOTTOM - 10), page.colourAt(LEFT + 21, TOP + 10)]).toEqual([
      RED,
      YELLOW,
    ]);
    expect([aside(RIGHT - 9, TOP + 4.3), aside(LEFT + 9, BOTTOM - 4.3)]).toEqual([RED, YELLOW]);
  });

  test.each([
    // A point that far back from the tip of a 4-point line, and that far to its side.
    ['type="triangle"', 14, 5, false],
    ['type="triangle" w="lg" len="lg"', 14, 7, true],
    ['type="triangle" w="sm" len="lg"', 14, 5, false],
    ['type="triangle" w="lg" len="sm"', 5, 7, true],
    ['type="triangle" w="lg" len="lg"', 15.5, 3, true],
    ['type="stealth" w="lg" len="lg"', 15.5, 3, false],
    ['type="oval" w="lg" len="lg"', 6, 6, true],
    ['type="diamond" w="lg" len="lg"', 6, 6, false],
  ])('an arrowhead of %s at %d, %d: %s', async (end, back, aside, isInked) => {
    const line = shape('line', outline(RED, `<a:tailEnd ${end}/>`));
    const { page } = await print(onYellow, drawing([anchor(line, [1, 3, 3, 3])]));
    expect(page.colourAt(RIGHT - back, MIDDLE + aside)).toBe(isInked ? RED : YELLOW);
  });

  test.each([
    // Ten digits of 10 points, in the theme's fonts or in the font that is named.
    ['', 50.7],
    ['<a:ea typeface="メイリオ"/>', 50.7],
    ['<a:latin typeface="Arial"/><a:ea typeface="ＭＳ ゴシック"/>', 55.6],
    ['<a:latin typeface="+mj-lt"/>', 60],
    ['<a:latin typeface="+mn-ea"/>', 50],
  ])('figures take the Latin font of %j', async (fonts, width) => {
    const rest = textBody('0123456789').replace('sz="1000"/>', `sz="1000">${fonts}</a:rPr>`);
    const { page } = await print(onYellow, {
      ...drawing([anchor(shape('rect', '', { rest }))]),
      'xl/theme/theme1.xml': (xml) => xml.replace('"Cambria"', '"Courier New"'),
    });
    const { left, right } = page.word('0123456789');
    expect(right - left).toEqual(near(width));
  });

  test("colours from the shape's style and the theme", async () => {
    const rest =
      '<style><a:fillRef idx="1"><a:schemeClr val="accent1"><a:lumMod val="20000"/><a:lumOff val="80000"/></a:schemeClr></a:fillRef></style>';
    expect((await draw([shape('rect', '', { rest })])).page.colourAt(CENTRE, MIDDLE)).toBe(
      'DCE6F2',
    );
  });

  test('a group places its members, and a later drawing covers an earlier', async () => {
    const member = shape('rect', fill(RED), {
      transform: '<a:xfrm><a:off x="150" y="100"/><a:ext cx="50" cy="10"/></a:xfrm>',
    });
    const group = `<grpSp><nvGrpSpPr/><grpSpPr><a:xfrm><a:chOff x="100" y="100"/><a:chExt cx="100" cy="20"/></a:xfrm></grpSpPr>${member}</grpSp>`;
    const { page } = await draw([shape('rect', fill(BLUE)), group]);
    expect(
      [
        [3, -3],
        [-3, -3],
        [3, 3],
      ].map(([dx, dy]) => page.colourAt(CENTRE + dx!, MIDDLE + dy!)),
    ).toEqual([RED, BLUE, BLUE]);
  });

  test('a text box, by its margins and anchors', async () => {
    const { page } = await draw([
      shape('rect', '', { rest: textBody('左上', `lIns="${5 * EMU}"`) }),
      shape('ellipse', '', { rest: textBody('承認', 'anchor="ctr"', 'algn="ctr"') }),
      shape('rect', '', { rest: textBody('縦書', 'vert="eaVert"') }),
    ]);
    expect(page.word('左上').left).toEqual(near(LEFT + 5));
    expect(page.word('承認')).toMatchObject({ left: near(CENTRE - 10), top: near(MIDDLE - 5) });
    expect(page.word('縦書').left).toBeGreaterThan(RIGHT - 25);
  });

  test("a linked text box shows its cell's present value", async () => {
    const box = shape('rect', '', { attributes: 'textlink="$H$1"', rest: textBody('$(合計)') });
    const { page } = await print(
      (sheet) => {
        put(sheet, 'H1', 1200, { numFmt: '#,##0"円"' });
        sheet.pageSetup.printArea = 'A1:D6';
      },
      drawing([anchor(box)]),
    );
    expect(page.text).toBe('1,200円');
  });

  test('what is not drawn is named, unless it would not print anyway', async () => {
    const chart =
      '<graphicFrame><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"/></a:graphic></graphicFrame>';
    const { page, notices } = await print(
      (sheet) => {
        put(sheet, 'A1', 1);
        sheet.pageSetup.printArea = 'A1:E20';
      },
      drawing([
        anchor(chart),
        anchor(shape('unheardOf', fill(RED), { rest: textBody('雲') }), [0, 9, 2, 12]),
        anchor(chart, [6, 0, 9, 9]),
        anchor(shape('rect', '', { rest: textBody('記入例') }), undefined, 'fPrintsWithSheet="0"'),
      ]),
    );
    expect([page.text, notices]).toEqual(['1\n雲', ['chart-not-drawn B2', 'shape-not-drawn A10']]);
  });

  test('check boxes follow their cells, and other controls are named', async () => {
    const control = (type: string, row: number, more = '') =>
      `<v:shape><v:textbox><div><font size="180">項目${row}</font></div></v:textbox><x:ClientData ObjectType="${type}"><x:Anchor>1,0,${row},0,3,0,${row + 1},0</x:Anchor>${more}</x:ClientData></v:shape>`;
    const controls = [
      control('Checkbox', 1, '<x:Checked>1</x:Checked>'),
      control('Checkbox', 2, '<x:Checked>1</x:Checked><x:FmlaLink>$A$1</x:FmlaLink>'),
      control('Dialog', 3),
      control('Button', 4, '<x:PrintObject>False</x:PrintObject>'),
      control('Note', 5),
    ];
    const { page, notices } = await print(
      (sheet) => put(sheet, 'A1', false),
      sheetPart('legacyDrawing', 'vmlDrawing', 'controls.vml', `<xml>${controls.join('')}</xml>`),
    );
    expect([page.text, notices]).toEqual(['FALSE\n☑ 項目1\n☐ 項目2', ['control-not-drawn B4']]);
  });
});

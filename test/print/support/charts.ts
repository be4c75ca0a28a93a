import { layOutPages } from '../../../src/print/lay-out.ts';
import type { Operation, TextOperation } from '../../../src/print/page.ts';
import { anchor, drawing, relationships } from './drawings.ts';
import { type Build, type Edits, NOW, workbook } from './workbooks.ts';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const CHART = 'xl/charts/chart1.xml';
export const FRAME = `<graphicFrame><a:graphic><a:graphicData uri="${DRAWING}/chart"><chart r:id="chart"/></a:graphicData></a:graphic></graphicFrame>`;
/** The first accents of exceljs's theme. */
export const [BLUE, RED, GREEN] = ['4F81BD', 'C0504D', '9BBB59'];

/** `{ min: 2 }` is `<min val="2"/>`. */
export const set = (settings: Record<string, string | number>) =>
  Object.entries(settings)
    .map(([name, value]) => `<${name} val="${value}"/>`)
    .join('');
export const tag = (name: string, ...inside: string[]) => `<${name}>${inside.join('')}</${name}>`;
export const title = (text: string) =>
  tag('title', tag('tx', tag('rich', `<a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p>`)));

/** Its name is in row 1 of that column of the sheet `data`, and its categories are in column A. */
export function series(column: string, rows: number, more = '', [cat, val] = ['cat', 'val']) {
  const index = column.charCodeAt(0) - 'B'.charCodeAt(0);
  const cells = (name: string, kind: string, range: string) =>
    tag(name, tag(kind, tag('f', `data!${range}`)));
  return tag(
    'ser',
    set({ idx: index, order: index }),
    cells('tx', 'strRef', `$${column}$1`),
    more,
    cells(cat, 'strRef', `$A$2:$A$${rows + 1}`),
    cells(val, 'numRef', `$${column}$2:$${column}$${rows + 1}`),
  );
}

export const plot = (kind: string, inside: string, first = 1) =>
  tag(`${kind}Chart`, inside, set({ axId: first }), set({ axId: first + 1 }));

export function axes({ kind = 'catAx', base = '', values = '', first = 1 } = {}) {
  return (
    tag(kind, set({ axId: first }), base, set({ crossAx: first + 1 })) +
    tag('valAx', set({ axId: first + 1 }), values, set({ crossAx: first }))
  );
}

export function chartSpace(plotArea: string, more = '') {
  const chart = tag(
    'chart',
    tag('plotArea', plotArea),
    more,
    set({ autoTitleDeleted: 1, plotVisOnly: 1 }),
  );
  return `<chartSpace xmlns="${DRAWING}/chart" xmlns:a="${DRAWING}/main" xmlns:r="${OFFICE}">${chart}</chartSpace>`;
}

/** A chart of 4 columns by 15 rows, alone on the first sheet, with its rows on a hidden one. */
export function chartWorkbook(rows: unknown[][], xml: string, adjust?: Build, edits: Edits = {}) {
  return workbook(
    (_, book) => {
      const data = book.addWorksheet('data', { state: 'hidden' });
      data.addRows(rows);
      adjust?.(data, book);
    },
    {
      ...drawing([anchor(FRAME, [0, 0, 4, 15])]),
      'xl/drawings/_rels/drawing1.xml.rels': relationships([
        ['chart', 'chart', '../charts/chart1.xml'],
      ]),
      [CHART]: xml,
      ...edits,
    },
  );
}

/** Places are the chart's own. */
export async function printChart(...given: Parameters<typeof chartWorkbook>) {
  const printout = await layOutPages(await chartWorkbook(...given), { now: NOW });
  const leaves = (operation: Operation): Operation[] =>
    operation.kind === 'group' ? operation.operations.flatMap(leaves) : [operation];
  const all = printout.pages.at(-1)!.operations().flatMap(leaves);
  // A word comes in pieces where its letters are stretched unequally.
  const texts: TextOperation[] = [];
  for (const piece of all.filter((each) => each.kind === 'text')) {
    const last = texts.at(-1);
    if (last?.y === piece.y && Math.abs(last.x + last.width - piece.x) < 0.01)
      texts.splice(-1, 1, {
        ...last,
        text: last.text + piece.text,
        width: last.width + piece.width,
      });
    else texts.push(piece);
  }
  const paths = all
    .filter((each) => each.kind === 'path')
    .map((path) => {
      const points = path.segments.flatMap((each) =>
        each[0] === 'Z' ? [] : [each.slice(-2) as number[]],
      );
      const [xs, ys] = [points.map(([x]) => x!), points.map(([, y]) => y!)];
      const [left, top, right, bottom] = [
        Math.min(...xs),
        Math.min(...ys),
        Math.max(...xs),
        Math.max(...ys),
      ];
      return {
        ...path,
        points,
        left,
        top,
        right,
        bottom,
        width: right - left,
        height: bottom - top,
      };
    });
  return {
    printout,
    notices: printout.notices.map(({ code }) => code),
    words: texts.map(({ text }) => text),
    word: (text: string) => texts.find((each) => each.text === text)!,
    filled: (colour: string) => paths.filter(({ fill }) => fill?.colour === colour),
    stroked: (colour: string) => paths.filter(({ stroke }) => stroke?.colour === colour),
  };
}

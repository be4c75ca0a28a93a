import type { SheetPagination } from '../../src/measure/pages/pagination.ts';
import { addSheet, type Build, describePdf, fillGrid, print, put } from './support/workbooks.ts';

const known = (sheets: Record<string, Partial<SheetPagination>>) => ({
  pagination: new Map(
    Object.entries(sheets).map(([name, own]) => [
      name,
      { startsDocument: false, passes: [], ...own },
    ]),
  ),
});

describePdf("the layout's pagination", () => {
  const firstCells = async (own: Partial<SheetPagination>) => {
    const { pages } = await print((sheet) => fillGrid(sheet, 80), {}, known({ 帳票: own }));
    return pages.map(({ text }) => text.split('\n')[0]);
  };
  const pass = (first: number, last: number) => ({ first, last });

  test.each([
    ['a pass stays whole', [pass(30, 40)], ['A1', 'A30', 'A64']],
    ['so does the one round it', [pass(20, 50), pass(30, 40)], ['A1', 'A20', 'A54']],
    ['unless no page could hold that', [pass(2, 50), pass(30, 40)], ['A1', 'A30', 'A64']],
    ['a pass that ends with the page moves nothing', [pass(30, 34)], ['A1', 'A35', 'A69']],
  ])('%s', async (_, passes, expected) => expect(await firstCells({ passes })).toEqual(expected));

  test('breaks that the file could not hold', async () => {
    expect(await firstCells({ breaks: [20, 50] })).toEqual(['A1', 'A21', 'A51']);
  });

  test('each document counts its own pages', async () => {
    const build: Build = (first, book) => {
      for (const sheet of [first, ...['二', '三', '四'].map((name) => addSheet(book, name))]) {
        fillGrid(sheet, sheet === first ? 50 : 1);
        sheet.headerFooter.oddFooter = '&P/&N';
      }
      Object.assign(book.getWorksheet('四')!.pageSetup, {
        firstPageNumber: 1,
        useFirstPageNumber: true,
      });
    };
    const { pages } = await print(build, {}, known({ 三: { startsDocument: true } }));
    const numbers = pages.map(({ text }) => /\d\/\d/.exec(text)?.[0]);
    expect(numbers).toEqual(['1/3', '2/3', '3/3', '1/1', '1/1']);
  });

  test.each(['top', 'middle', 'bottom'] as const)(
    'a merged cell over three pages, set to the %s, shows each line once and whole',
    async (vertical) => {
      const lines = Array.from({ length: 100 }, (_, index) => `L${index}`);
      const { pages, notices } = await print((sheet) => {
        sheet.mergeCells('A1:A80');
        put(sheet, 'A1', lines.join('\n'), { alignment: { wrapText: true, vertical } });
      });
      expect([pages.flatMap(({ text }) => text.split('\n')), notices]).toEqual([lines, []]);
      const words = pages.flatMap((page) => page.words);
      expect(words.filter(({ top, bottom }) => top < 71 || bottom > 753)).toEqual([]);
    },
  );
});

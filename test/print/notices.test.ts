import { anchor, drawing, picture, relationships } from './support/drawings.ts';
import { describePdf, type Edits, print, put, SHEET } from './support/workbooks.ts';

const inSheet = (from: string | RegExp, to: string): Edits => ({
  [SHEET]: (xml) => xml.replace(from, to),
});
const sparkline =
  '<extLst><ext><sparklineGroup><sparkline><f>消えたシート!A1:A3</f><sqref>B1</sqref></sparkline></sparklineGroup></ext></extLst>';
const linked = picture('p').replace('</nvPicPr>', '<a14:cameraTool cellRange="消えた名前"/>$&');

describePdf('what Excel prints and we do not is named, in both languages', () => {
  test.each<[string, Edits]>([
    [
      'view-not-drawn',
      inSheet('<sheetFormatPr', '<sheetViews><sheetView rightToLeft="1"/></sheetViews>$&'),
    ],
    ['sparkline-not-drawn B1', inSheet('</worksheet>', `${sparkline}$&`)],
    [
      'cell-picture-not-drawn B1',
      inSheet(/<c r="B1".*?<\/c>/, '<c r="B1" t="e" vm="1"><v>#VALUE!</v></c>'),
    ],
    ['linked-picture-not-drawn B2', drawing([anchor(linked)])],
    ['object-not-drawn B2', drawing([anchor('<graphicFrame/>')])],
    [
      'comment-not-drawn',
      {
        ...inSheet('<pageSetup', '$& cellComments="atEnd"'),
        'xl/worksheets/_rels/sheet1.xml.rels': relationships([['c', 'comments', '../notes.xml']]),
        'xl/notes.xml': '<comments/>',
      },
    ],
  ])('%s', async (notice, edits) => {
    const { notices, printout } = await print((sheet) => {
      put(sheet, 'A1', '件名');
      put(sheet, 'B1', 1);
    }, edits);
    expect(notices).toEqual([notice]);
    expect(printout.notices[0]).toMatchObject({
      sheet: '帳票',
      reason: {
        ja: expect.stringMatching(/反映されません。$/),
        en: expect.stringMatching(/is left out/),
      },
    });
  });
});

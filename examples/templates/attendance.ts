import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import {
  HEADING,
  LABEL,
  MARKER,
  SMALL_PRINT,
  type Style,
  TINT,
  TITLE,
} from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { COMPANY, TEXT } from './house-style.ts';

const DAY: Style = { border: 'box', align: 'center', fit: 'shrink', size: 9 };
const DAY_HEADING: Style = { ...LABEL, ...DAY };
const TOTAL: Style = { ...DAY, size: 10, bold: true, fill: TINT, align: 'right' };
const HOURS: Style = { ...TOTAL, format: '0.0"時間"_ ' };

const NO_ZERO = 'General;;';

/** A sheet for each month that the records have, with a column for each of its days. */
export function makeAttendance(): Promise<Uint8Array> {
  const book = newWorkbook();
  const sheet = new SheetBuilder(book, '#(group TEXT(日付,"y年M月"))$($key)', {
    widths: [14, 6, 3.9, 11],
    landscape: true,
    footer: `&L&9${COMPANY.name}&R&9&P / &N`,
  });
  sheet.row(
    15,
    skip(2),
    cell('$FORCOL(${DATERANGE(MOVEDAY(EOMONTH(日付, -1), 1), EOMONTH(日付, 0))})', MARKER),
  );
  sheet.line(36, '月間勤務表　$($key)', TITLE);
  sheet.line(24, '出：出勤　有：有給休暇　欠：欠勤　／　実働は残業を含みます。', {
    ...SMALL_PRINT,
    align: 'right',
  });
  const dates = sheet.row(
    20,
    cell('氏名', HEADING, 2, 2),
    cell('${DAY($col)}', DAY_HEADING),
    cell('合計', HEADING, 1, 2),
  );
  const weekdays = sheet.row(
    20,
    skip(2),
    cell('${IF(ISHOLIDAY($col), "祝", TEXT($col, "E"))}', DAY_HEADING),
  );
  sheet.repeatOnEveryPage(dates, weekdays);

  const kinds = sheet.next + 1;
  sheet.block('$FOREACH(sort 社員番号)(group 社員番号)(keep together)', () => {
    sheet.row(
      24,
      cell('$(社員番号)\n$(氏名)', TEXT, 1, 3),
      cell('区分', DAY),
      cell('${LEFT(XLOOKUP($col, $items.日付, $items.区分), 1)}', DAY),
      cell({ formula: `COUNTIF(C${kinds},"出")` }, { ...TOTAL, format: '"出勤"0"日"_ ' }),
    );
    for (const field of ['実働', '残業']) {
      const hours = cell(`\${SUMIF($items.日付, $col, $items.${field})}`, {
        ...DAY,
        format: NO_ZERO,
      });
      const sum = { formula: `SUM(C${sheet.next})` };
      sheet.row(24, skip(), cell(field, DAY), hours, cell(sum, HOURS));
    }
  });
  const headCount = sheet.next;
  const perDay: Style = { ...DAY_HEADING, format: NO_ZERO };
  sheet.row(
    24,
    cell('出勤人数', { ...LABEL, indent: 1 }, 2),
    cell({ formula: `COUNTIF(C${kinds},"出")` }, perDay),
    cell({ formula: `SUM(C${headCount})` }, { ...TOTAL, format: '"延べ"0"人"_ ' }),
  );
  const last = sheet.row(
    24,
    cell('実働合計', { ...LABEL, indent: 1 }, 2),
    cell({ formula: `SUM(C${kinds + 1})` }, perDay),
    cell({ formula: `SUM(C${headCount + 1})` }, HOURS),
  );

  const shade = (priority: number, test: string, colour: string) => ({
    type: 'expression' as const,
    priority,
    formulae: [test],
    style: {
      fill: { type: 'pattern', pattern: 'solid', bgColor: { argb: `FF${colour}` } } as const,
    },
  });
  const weekday = `C$${weekdays}`;
  sheet.worksheet.addConditionalFormatting({
    ref: `C${dates}:C${last}`,
    rules: [
      shade(1, `OR(${weekday}="日",${weekday}="祝")`, 'FBE3E1'),
      shade(2, `${weekday}="土"`, 'DCEBFA'),
    ],
  });
  sheet.worksheet.views = [{ showGridLines: false, state: 'frozen', xSplit: 2, ySplit: weekdays }];
  return saveWorkbook(book);
}

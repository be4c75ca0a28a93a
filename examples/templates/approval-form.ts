import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { CENTRED, LABEL, SECTION, TITLE } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { escapeAttribute } from '../../src/xml/escape.ts';
import { KINDS } from '../apps/approvals.ts';
import { addDrawing, SCHEMAS } from './drawing-part.ts';
import { COMPANY, headings, LONG_DATE, TEXT, YEN } from './house-style.ts';

const NAME = { ...LABEL, align: 'center' } as const;

/** An approver's stamp bears the day on which the record last left their hands. */
function stamp(approver: string, nextStatus: string, hasApproved: string): string {
  const day = `XLOOKUP("${nextStatus}", $history.status, $history.changedAt, "", 0, -1)`;
  return `$STAMP(IF(${hasApproved}, ${approver}.name, ""), ${day}, "承認")`;
}

/** Stamps that appear as the record is approved, a circled choice, and the status history. */
export function makeApprovalForm(): Promise<Uint8Array> {
  const book = newWorkbook();
  const sheet = new SheetBuilder(book, '稟議書', {
    widths: [12, 11, 11, 11, 12, 12, 12],
    footer: `&C&9${COMPANY.name}`,
  });
  sheet.line(38, '稟　議　書', { ...TITLE, size: 22, align: 'center' });
  sheet.row(10);
  drawStamps(sheet);
  sheet.row(12);
  sheet.row(28, cell('件名', NAME), cell('$(件名)', { ...TEXT, bold: true, size: 12 }, 6));
  const choices = sheet.row(
    28,
    cell('区分', NAME),
    ...KINDS.map((kind) => cell(kind, CENTRED)),
    cell('金額（税込）', NAME),
    cell(
      '$(金額)',
      { border: 'box', fit: 'shrink', format: YEN, bold: true, size: 12, align: 'center' },
      2,
    ),
  );
  sheet.row(28, cell('相手先', NAME), cell('$(相手先)', TEXT, 6));
  sheet.row(210, cell('内容', NAME), cell('$(内容)', { ...TEXT, vertical: 'top' }, 6));
  sheet.line(30, '承認の経過', SECTION);
  sheet.row(21, ...headings('No.', ['日時', 2], ['ステータス', 2], ['作業者', 2]));
  sheet.block('$FOREACH($history)', () =>
    sheet.row(
      21,
      cell('$($no)', CENTRED),
      cell('$DATE(changedAt)', { ...CENTRED, format: 'yyyy/mm/dd hh:mm' }, 2),
      cell('$(status)', CENTRED, 2),
      cell('$(assignees)(name)', CENTRED, 2),
    ),
  );
  return saveWorkbook(book, (zip) => addDrawing(zip, circles(choices)));
}

function drawStamps(sheet: SheetBuilder): void {
  const value = { ...TEXT, align: 'left', fit: 'shrink' } as const;
  const box = (command: string) => cell(command, { border: 'box', size: 6, fit: 'shrink' }, 1, 2);
  sheet.row(
    24,
    cell('稟議番号', NAME),
    cell('$(稟議番号)', value, 2),
    skip(),
    ...['部長', '課長', '起案者'].map((title) => cell(title, NAME)),
  );
  sheet.row(
    27,
    cell('起案日', NAME),
    cell('$DATE(起案日)', { ...value, format: LONG_DATE }, 2),
    skip(),
    box(stamp('部長', '承認済み', 'ステータス == "承認済み"')),
    box(stamp('課長', '部長確認中', 'OR(ステータス == "部長確認中", ステータス == "承認済み")')),
    box('$STAMP(申請者)'),
  );
  sheet.row(27, cell('起案者', NAME), cell('$(申請者)(name)', value, 2));
}

/** A ring round each choice in that row. Its alt text says when it is shown. */
function circles(row: number): string {
  const ring = (kind: string, index: number): string => {
    const corner = (across: number, down: number): string =>
      `<xdr:col>${index + 1}</xdr:col><xdr:colOff>${across}</xdr:colOff><xdr:row>${row - 1}</xdr:row><xdr:rowOff>${down}</xdr:rowOff>`;
    const condition = escapeAttribute(`$SHOWIF(区分 == "${kind}")`);
    return `<xdr:twoCellAnchor editAs="oneCell">
    <xdr:from>${corner(114_300, 38_100)}</xdr:from>
    <xdr:to>${corner(723_900, 317_500)}</xdr:to>
    <xdr:sp>
      <xdr:nvSpPr><xdr:cNvPr id="${index + 2}" name="楕円 ${index + 1}" descr="${condition}"/><xdr:cNvSpPr/></xdr:nvSpPr>
      <xdr:spPr>
        <a:xfrm><a:off x="0" y="0"/><a:ext cx="609600" cy="279400"/></a:xfrm>
        <a:prstGeom prst="ellipse"><a:avLst/></a:prstGeom><a:noFill/>
        <a:ln w="12700"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln>
      </xdr:spPr>
    </xdr:sp>
    <xdr:clientData/>
  </xdr:twoCellAnchor>`;
  };
  return `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main">
  ${KINDS.map(ring).join('')}
</xdr:wsDr>`;
}

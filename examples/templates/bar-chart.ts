import type JSZip from 'jszip';
import { INK, NORMAL_FONT } from '../../src/workbooks/builder/style.ts';
import { addDrawing, addLink, addPart, RELATIONSHIPS, SCHEMAS } from './drawing-part.ts';

/** A chart of one series that fills a row of the first sheet. The last three are references. */
export interface BarChart {
  readonly row: number;
  readonly columns: number;
  readonly name: string;
  readonly categories: string;
  readonly values: string;
}

const CHART = `${SCHEMAS}/drawingml/2006/chart`;
const NAMESPACES = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:c="${CHART}" xmlns:r="${RELATIONSHIPS}"`;

/** exceljs has no charts, so the parts are written here. */
export async function addBarChart(zip: JSZip, chart: BarChart): Promise<void> {
  await addPart(zip, 'charts/chart1.xml', 'drawingml.chart', chartPart(chart));
  await addDrawing(zip, drawingPart(chart));
  addLink(zip, 'xl/drawings/_rels/drawing1.xml.rels', 'chart', '../charts/chart1.xml');
}

function drawingPart({ row, columns }: BarChart): string {
  const corner = (column: number, rowsAbove: number) =>
    `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${rowsAbove}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  return `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" ${NAMESPACES}>
  <xdr:twoCellAnchor>
    <xdr:from>${corner(0, row - 1)}</xdr:from>
    <xdr:to>${corner(columns, row)}</xdr:to>
    <xdr:graphicFrame macro="">
      <xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="グラフ 1"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
      <a:graphic><a:graphicData uri="${CHART}"><c:chart r:id="rId1"/></a:graphicData></a:graphic>
    </xdr:graphicFrame>
    <xdr:clientData/>
  </xdr:twoCellAnchor>
</xdr:wsDr>`;
}

function chartPart({ name, categories, values }: BarChart): string {
  const solid = (colour: string) => `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
  const line = (colour: string) => `<c:spPr><a:ln w="9525">${solid(colour)}</a:ln></c:spPr>`;
  const axis = (id: number, position: string) =>
    `<c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="${position}"/>`;
  const ticks =
    '<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>';
  const thousands = '<c:numFmt formatCode="#,##0" sourceLinked="0"/>';
  return `<c:chartSpace ${NAMESPACES}>
  <c:roundedCorners val="0"/>
  <c:chart>
    <c:autoTitleDeleted val="1"/>
    <c:plotArea>
      <c:layout/>
      <c:barChart>
        <c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>
        <c:ser>
          <c:idx val="0"/><c:order val="0"/>
          <c:tx><c:strRef><c:f>${name}</c:f></c:strRef></c:tx>
          <c:spPr>${solid(INK)}</c:spPr>
          <c:invertIfNegative val="0"/>
          <c:dLbls>
            ${thousands}<c:dLblPos val="outEnd"/>
            <c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/>
            <c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>
          </c:dLbls>
          <c:cat><c:strRef><c:f>${categories}</c:f><c:strCache><c:ptCount val="0"/></c:strCache></c:strRef></c:cat>
          <c:val><c:numRef><c:f>${values}</c:f><c:numCache><c:formatCode>General</c:formatCode><c:ptCount val="0"/></c:numCache></c:numRef></c:val>
        </c:ser>
        <c:gapWidth val="110"/><c:axId val="1"/><c:axId val="2"/>
      </c:barChart>
      <c:catAx>${axis(1, 'b')}${ticks}${line('A9B4C2')}<c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>
      <c:valAx>
        ${axis(2, 'l')}<c:majorGridlines>${line('DDE3EA')}</c:majorGridlines>${thousands}${ticks}
        <c:spPr><a:ln><a:noFill/></a:ln></c:spPr>
        <c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/>
      </c:valAx>
    </c:plotArea>
    <c:plotVisOnly val="1"/>
  </c:chart>
  <c:spPr>${solid('FFFFFF')}<a:ln><a:noFill/></a:ln></c:spPr>
  <c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr sz="1000">
    <a:latin typeface="${NORMAL_FONT.name}"/><a:ea typeface="${NORMAL_FONT.name}"/>
  </a:defRPr></a:pPr><a:endParaRPr lang="ja-JP"/></a:p></c:txPr>
</c:chartSpace>`;
}

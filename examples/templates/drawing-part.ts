import type JSZip from 'jszip';
import { editPart } from '../../src/workbooks/builder/workbook.ts';
import { SHEET_ORDER } from '../../src/xlsx/sheet.ts';
import { XML_DECLARATION } from '../../src/xml/element.ts';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Gives the first sheet a drawing, for what exceljs cannot draw. */
export async function addDrawing(zip: JSZip, xml: string): Promise<void> {
  await addPart(zip, 'drawings/drawing1.xml', 'drawing', xml);
  addLink(zip, 'xl/worksheets/_rels/sheet1.xml.rels', 'drawing', '../drawings/drawing1.xml');
  await editPart(zip, 'xl/worksheets/sheet1.xml', (sheet) => {
    sheet.ensure('drawing', SHEET_ORDER).set({ 'r:id': 'rId1' });
  });
}

export async function addPart(zip: JSZip, path: string, type: string, xml: string): Promise<void> {
  addXml(zip, `xl/${path}`, xml);
  await editPart(zip, '[Content_Types].xml', (types) => {
    types.append('Override', {
      PartName: `/xl/${path}`,
      ContentType: `application/vnd.openxmlformats-officedocument.${type}+xml`,
    });
  });
}

/** A part's only link, as rId1. */
export function addLink(zip: JSZip, path: string, type: string, target: string): void {
  addXml(
    zip,
    path,
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
  <Relationship Id="rId1" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>
</Relationships>`,
  );
}

function addXml(zip: JSZip, path: string, xml: string): void {
  zip.file(path, XML_DECLARATION + xml);
}

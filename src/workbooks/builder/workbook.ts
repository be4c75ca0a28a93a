import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { XML_DECLARATION, XmlElement } from '../../xml/element.ts';
import { parseXml } from '../../xml/parse-xml.ts';
import { NORMAL_FONT } from './style.ts';

// The date is fixed, so that the same workbook always gives the same bytes.
const MADE_AT = new Date('2026-01-01T00:00:00Z');

const WINDOW: ExcelJS.WorkbookView = {
  x: 0,
  y: 0,
  width: 24000,
  height: 14000,
  firstSheet: 0,
  activeTab: 0,
  visibility: 'visible',
};

export function newWorkbook(): ExcelJS.Workbook {
  const book = new ExcelJS.Workbook();
  book.creator = book.lastModifiedBy = 'Sashikomi';
  book.created = book.modified = MADE_AT;
  book.views = [WINDOW];
  return book;
}

/** `amend` can add to the package what exceljs cannot write. */
export async function saveWorkbook(
  book: ExcelJS.Workbook,
  amend?: (zip: JSZip) => Promise<void>,
): Promise<Uint8Array> {
  const zip = await JSZip.loadAsync(await book.xlsx.writeBuffer());
  await editPart(zip, 'xl/styles.xml', mendFonts);
  await amend?.(zip);
  const parts = new JSZip();
  for (const entry of Object.values(zip.files).filter(({ dir }) => !dir)) {
    parts.file(entry.name, entry.async('uint8array'), { date: MADE_AT, createFolders: false });
  }
  return parts.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}

/** Changes one part of what exceljs wrote. `edit` gets its root element, and changes it in place. */
export async function editPart(
  zip: JSZip,
  path: string,
  edit: (root: XmlElement) => void,
): Promise<void> {
  const part = zip.file(path);
  if (!part) throw new Error(`exceljs wrote no ${path}.`);
  const root = parseXml(await part.async('uint8array'), path);
  edit(root);
  zip.file(path, XML_DECLARATION + root.toString());
}

const FONT_ORDER = ['b', 'sz', 'color', 'name', 'family', 'charset'];

/** exceljs has no setting for either of these. */
function mendFonts(styles: XmlElement): void {
  // The first font is that of the Normal style, and exceljs always makes it Calibri.
  const normal = styles.child('fonts', 'font');
  const { size, name, family, charset } = NORMAL_FONT;
  const properties = Object.entries({ sz: size, name, family, charset });
  if (normal) normal.nodes = properties.map(([tag, val]) => normal.create(tag, { val }));

  // exceljs writes a font's properties in an order that the Open XML SDK rejects.
  const rank = ({ localName }: XmlElement): number => FONT_ORDER.indexOf(localName);
  for (const font of styles.descendants('font'))
    font.nodes = font.children().sort((a, b) => rank(a) - rank(b));
}

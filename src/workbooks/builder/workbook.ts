import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { NORMAL_FONT } from './style.ts';

// A fixed date, so that the same drawing always gives the same bytes.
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

/** `amend` can add to the package what exceljs can't write. */
export async function saveWorkbook(
  book: ExcelJS.Workbook,
  amend?: (zip: JSZip) => Promise<void>,
): Promise<Uint8Array> {
  const zip = await JSZip.loadAsync(await book.xlsx.writeBuffer());
  await editPart(zip, 'xl/styles.xml', (xml) => inSchemaOrder(withNormalFont(xml)));
  await amend?.(zip);
  const parts = new JSZip();
  for (const entry of Object.values(zip.files).filter(({ dir }) => !dir)) {
    parts.file(entry.name, entry.async('uint8array'), { date: MADE_AT, createFolders: false });
  }
  return parts.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}

export async function editPart(
  zip: JSZip,
  path: string,
  edit: (xml: string) => string,
): Promise<void> {
  const part = zip.file(path);
  if (!part) throw new Error(`exceljs wrote no ${path}.`);
  zip.file(path, edit(await part.async('string')));
}

/** The first font is Normal's, and exceljs always makes it Calibri. */
function withNormalFont(styles: string): string {
  const { size, name, family, charset } = NORMAL_FONT;
  const properties = Object.entries({ sz: size, name, family, charset });
  const font = properties.map(([tag, value]) => `<${tag} val="${value}"/>`).join('');
  return styles.replace(/<font>.*?<\/font>/, `<font>${font}</font>`);
}

const FONT_ORDER = ['b', 'sz', 'color', 'name', 'family', 'charset'];

/** exceljs writes a font's properties in an order that the Open XML SDK rejects. */
function inSchemaOrder(styles: string): string {
  const rank = (element: string): number => FONT_ORDER.indexOf(/\w+/.exec(element)?.[0] ?? '');
  return styles.replace(/(?<=<font>).*?(?=<\/font>)/g, (properties) =>
    properties
      .split(/(?=<)/)
      .sort((a, b) => rank(a) - rank(b))
      .join(''),
  );
}

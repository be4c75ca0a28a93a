import { declare } from '../../xlsx/package/namespaces.ts';
import { NO_PART } from '../../xlsx/workbook.ts';
import { XML_DECLARATION, type XmlElement } from '../../xml/element.ts';
import { PartWriter, startTag } from '../../xml/part-writer.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { outputRows } from '../draft/output-rows.ts';
import { followColumns } from '../follow/columns.ts';
import { followComments } from '../follow/comments.ts';
import { followControls } from '../follow/controls.ts';
import { followDrawing } from '../follow/drawings.ts';
import { fillHeaders } from '../follow/headers.ts';
import { followHyperlinks } from '../follow/hyperlinks.ts';
import { followMerges } from '../follow/merges.ts';
import { followColumnBreaks, followPageBreaks } from '../follow/page-breaks.ts';
import { followRanges } from '../follow/ranges.ts';
import { followRules } from '../follow/rules.ts';
import { followSparklines, removeEmptyExtensions } from '../follow/sparklines.ts';
import { followTables } from '../follow/tables.ts';
import { followViews } from '../follow/views.ts';
import { followVml } from '../follow/vml.ts';
import { addPictures } from './add-pictures.ts';
import { withAddedRows, withSpills } from './extra-rows.ts';
import { RowWriter, type SharedBySheets } from './row-writer.ts';

/** Writes a sheet straight to bytes: what stands before its rows, the rows, and all that follows them. */
export async function writeSheet(
  sheet: SheetCopy,
  shared: SharedBySheets,
  onRow: (outputRow: number) => void,
): Promise<void> {
  if (sheet.plan.sheet.tab.kind === NO_PART) return;
  const { parts, plan } = sheet.draft;
  const root = sheet.plan.sheet.root.clone();
  const data = root.child('sheetData');
  const output = new PartWriter(shared.partWriting);
  const rows = new RowWriter(sheet, shared);

  // The start tag is written before it is known whether a picture or a link will need this prefix.
  declare(root, plan.workbook.namespaces.relationships, 'r');
  followViews(sheet, root);
  followColumns(sheet, root);
  output.write(XML_DECLARATION + startTag(root));
  if (data) {
    await output.writeNodes(root.nodes.splice(0, root.nodes.indexOf(data) + 1).slice(0, -1));
    output.write(startTag(data));
    const spills = shared.values.spillsOf(sheet);
    const planned = withAddedRows(sheet, outputRows(sheet));
    for (const row of spills.length > 0 ? withSpills(sheet, planned, spills) : planned) {
      if (!output.write(rows.write(row))) continue;
      onRow(row.number);
      await output.flush();
    }
    output.write(`</${data.name}>`);
  }
  await followRows(sheet, root, rows, shared);
  await output.writeNodes(root.nodes);
  output.write(`</${root.name}>`);
  parts.put(sheet.path, await output.close());
}

/**
 * Moves everything that follows the rows. Each step asks the sheet's layout where its own addresses
 * went.
 */
async function followRows(
  sheet: SheetCopy,
  root: XmlElement,
  rows: RowWriter,
  shared: SharedBySheets,
): Promise<void> {
  followRanges(root, sheet.layout);
  await followMerges(sheet, root);
  await followRules(sheet, root);
  await followSparklines(sheet, root);
  removeEmptyExtensions(root);
  await followHyperlinks(sheet, root, rows.links);
  fillHeaders(sheet, root);
  followPageBreaks(sheet, root);
  followColumnBreaks(sheet, root);
  followTables(sheet, root, shared.values);
  await followComments(sheet);
  const legacy = await followVml(sheet, shared.shapeIds);
  followControls(sheet, root, legacy);
  await followDrawing(sheet, legacy, shared.values);
  await addPictures(sheet, root, rows.pictures, shared.media);
}

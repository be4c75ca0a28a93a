import { viewOf } from '../../util/bytes.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';

/** Where Windows' DEVMODEW structure has each field. */
const AT = { size: 68, fields: 72, paper: 78, length: 80, width: 82, form: 102, formEnd: 166 };
const SETS_LENGTH_AND_WIDTH = 0x4 | 0x8;
/** The structure is 212 bytes in its oldest Unicode form, and 220 today. */
const SIZES = [212, 220];

/** What the printer's driver noted of the paper, when the sheet was last set up. */
export interface PrinterPaper {
  readonly code: number;
  /** In millimetres. */
  readonly width: number;
  readonly height: number;
  /** Whether the driver vouches for those. Many fill them in without saying so; some leave old ones. */
  readonly isSizeSet: boolean;
  readonly name: string;
}

/** Undefined if the sheet has no printer's settings, or they are not Windows'. */
export function printerPaperOf(workbook: Workbook, { tab, root }: Sheet): PrinterPaper | undefined {
  const parts = workbook.package;
  const link = parts.relationships(tab.path).get(relationshipId(root.child('pageSetup')));
  return link && parts.has(link.target) ? readPrinterPaper(parts.bytes(link.target)) : undefined;
}

function readPrinterPaper(bytes: Uint8Array): PrinterPaper | undefined {
  if (bytes.length < AT.formEnd) return undefined;
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  if (!SIZES.includes(short(AT.size))) return undefined;
  let name = '';
  for (let at = AT.form; at < AT.formEnd && short(at) !== 0; at += 2)
    name += String.fromCharCode(short(at));
  return {
    code: short(AT.paper),
    width: short(AT.width) / 10,
    height: short(AT.length) / 10,
    isSizeSet: (short(AT.fields) & SETS_LENGTH_AND_WIDTH) === SETS_LENGTH_AND_WIDTH,
    name,
  };
}

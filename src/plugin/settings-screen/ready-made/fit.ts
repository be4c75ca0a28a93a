import { decodeXML } from 'entities';
import JSZip from 'jszip';
import { sheetNameTooLong } from '../../../messages/settings-screen/ready-made.ts';
import { Refusal } from '../../../problems/errors.ts';
import { escapeAttribute, escapeText } from '../../../xlsx/xml/escape.ts';
import {
  fieldsAndColumnsOf,
  type ReadyMadeForm,
  SENDER,
  type Sender,
  type SenderKey,
} from './forms.ts';
import type { Mapping } from './match.ts';
import { renameFields } from './rename.ts';

const LONGEST_SHEET_NAME = 31;
const STRINGS = 'xl/sharedStrings.xml';
const SHEETS = /^xl\/worksheets\/[^/]+\.xml$/;
const DRAWINGS = /^xl\/drawings\/[^/]+\.xml$/;
const KEYS = Object.keys(SENDER) as SenderKey[];

/** The details of the sender that this workbook shows. */
export async function senderKeysOf(workbook: Uint8Array): Promise<SenderKey[]> {
  const zip = await JSZip.loadAsync(workbook);
  const parts = [...zip.file(SHEETS), zip.file(STRINGS)];
  const xml = (await Promise.all(parts.map(async (part) => part?.async('string')))).join('');
  return KEYS.filter((key) => xml.includes(SENDER[key].sample));
}

/** An example with this app's fields and the user's company, and nothing left of the fictional one. */
export async function fitForm(
  workbook: Uint8Array,
  form: ReadyMadeForm,
  chosen: Mapping,
  sender: Sender,
): Promise<Uint8Array> {
  const zip = await JSZip.loadAsync(workbook);
  const wanted = fieldsAndColumnsOf(form);
  const mapping = Object.fromEntries(wanted.map(({ code }) => [code, chosen[code]]));
  const rewrites = wanted.flatMap(({ code, without }) =>
    mapping[code] ? [] : Object.entries(without?.rewrites ?? {}),
  );
  const fitText = (text: string): string => {
    const rewritten = rewrites.reduce((each, [from, to]) => each.split(from).join(to), text);
    const renamed = renameFields(rewritten, mapping);
    // A postcode's sign, say, makes no sense with nothing after it.
    const isBare = renamed !== text && /^[\s〒～様]*$/.test(renamed);
    return isBare ? '' : withSender(renamed, sender);
  };

  await edit(zip, new RegExp(`^${STRINGS}$`), (xml) => replaceIn(xml, 't', fitText));
  // In a footer, & starts a code, and a digit would count as part of the font size before it.
  const name = sender.name?.replaceAll('&', '&&').replace(/^\d/, ' $&');
  await edit(zip, SHEETS, (xml) =>
    replaceIn(xml, 'oddFooter', (footer) => withSender(footer, { name })),
  );
  // A shape's command is in its alternative text.
  await edit(zip, DRAWINGS, (xml) =>
    xml.replace(/(?<= descr=")[^"]*/g, (text) =>
      escapeAttribute(renameFields(decodeXML(text), mapping)),
    ),
  );
  await renameSheets(zip, mapping);
  await removeSeal(zip);
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}

async function edit(zip: JSZip, paths: RegExp, change: (xml: string) => string): Promise<void> {
  for (const part of zip.file(paths))
    zip.file(part.name, change(await part.async('string')), { createFolders: false });
}

function replaceIn(xml: string, tag: string, change: (text: string) => string): string {
  return xml.replace(
    new RegExp(`(<${tag}(?: [^>]*)?>)([^<]*)`, 'g'),
    (whole, opening: string, inside: string) => {
      const text = decodeXML(inside);
      const changed = change(text);
      return changed === text ? whole : opening + escapeText(changed);
    },
  );
}

function withSender(text: string, sender: Sender): string {
  const key = KEYS.find((each) => text.includes(SENDER[each].sample));
  if (!key) return text;
  const { sample, prefix = '' }: { sample: string; prefix?: string } = SENDER[key];
  const own = sender[key]?.trimEnd() ?? '';
  return own === '' ? text.replace(prefix + sample, '') : text.split(sample).join(own);
}

async function renameSheets(zip: JSZip, mapping: Mapping): Promise<void> {
  const book = (await zip.file('xl/workbook.xml')?.async('string')) ?? '';
  for (const [, written = ''] of book.matchAll(/<sheet [^>]*?name="(#[^"]*)"/g)) {
    const name = decodeXML(written);
    const fitted = sheetName(name, mapping);
    // A print area names its sheet too, in text where quotes may be written as they are.
    await edit(zip, /^(xl\/workbook|docProps\/app)\.xml$/, (xml) =>
      xml
        .split(written)
        .flatMap((piece) => piece.split(name))
        .join(escapeAttribute(fitted)),
    );
  }
}

function sheetName(name: string, mapping: Mapping): string {
  const renamed = renameFields(name, mapping);
  if (renamed.length <= LONGEST_SHEET_NAME) return renamed;
  // With no name of their own, the copies are called after their group.
  const repeat = renamed.slice(0, renamed.lastIndexOf('$('));
  const shorter = repeat === '#' ? '#$($no)' : repeat;
  if (shorter.length > LONGEST_SHEET_NAME)
    throw new Refusal(sheetNameTooLong(shorter, LONGEST_SHEET_NAME));
  return shorter;
}

/** The only pictures in the examples are the fictional company's seal. */
async function removeSeal(zip: JSZip): Promise<void> {
  await edit(zip, DRAWINGS, (xml) =>
    xml.replace(/<xdr:oneCellAnchor>.*?<\/xdr:oneCellAnchor>/gs, (anchor) =>
      anchor.includes('<xdr:pic>') ? '' : anchor,
    ),
  );
  await edit(zip, /^xl\/drawings\/_rels\/.+\.rels$/, (xml) =>
    xml.replace(/<Relationship [^>]*\/media\/[^>]*>/g, ''),
  );
  zip.remove('xl/media');
}

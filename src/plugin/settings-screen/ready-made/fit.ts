import { sheetNameTooLong } from '../../../messages/settings-screen/ready-made.ts';
import { Refusal } from '../../../problems/errors.ts';
import { Package } from '../../../xlsx/package/package.ts';
import { XmlElement } from '../../../xml/element.ts';
import {
  fieldsAndColumnsOf,
  type ReadyMadeForm,
  SENDER,
  type Sender,
  type SenderKey,
} from './forms.ts';
import type { Mapping } from './match.ts';

const LONGEST_SHEET_NAME = 31;
const WORKBOOK = 'xl/workbook.xml';
const PROPERTIES = 'docProps/app.xml';
const KEYS = Object.keys(SENDER) as SenderKey[];

/** Finds which details of the sender this workbook shows. */
export async function senderKeysOf(workbook: Uint8Array): Promise<SenderKey[]> {
  const parts = await Package.open(workbook, 'template');
  const texts = textElementsOf(parts, (path) => parts.xml(path));
  const shown = [...texts.cells, ...texts.footers].map(({ text }) => text).join('\n');
  return KEYS.filter((key) => shown.includes(SENDER[key].sample));
}

/**
 * Gives an example this app's fields and the user's company, and leaves nothing of the fictional
 * one.
 */
export async function fitForm(
  workbook: Uint8Array,
  form: ReadyMadeForm,
  chosen: Mapping,
  sender: Sender,
): Promise<Uint8Array> {
  const parts = await Package.open(workbook, 'template');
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

  const { cells, footers } = textElementsOf(parts, (path) => parts.edit(path));
  for (const element of cells) element.text = fitText(element.text);
  // In a footer, & starts a code, and a digit would count as part of the font size before it.
  const name = sender.name?.replaceAll('&', '&&').replace(/^\d/, ' $&');
  for (const footer of footers) footer.text = withSender(footer.text, { name });
  for (const path of drawingsOf(parts)) {
    removeSeal(parts, path);
    // A shape's command is in its alternative text.
    for (const shape of parts.edit(path).descendants('cNvPr')) {
      const description = shape.get('descr');
      shape.set({ descr: description && renameFields(description, mapping) });
    }
  }
  renameSheets(parts, mapping);
  return parts.save();
}

/** Finds the elements that hold the text of the cells, and those that hold the footers. */
function textElementsOf(
  parts: Package,
  open: (path: string) => XmlElement,
): Record<'cells' | 'footers', XmlElement[]> {
  const find = (kind: string, name: string): XmlElement[] =>
    parts.related(WORKBOOK, kind).flatMap((path) => open(path).descendants(name));
  return { cells: find('sharedStrings', 't'), footers: find('worksheet', 'oddFooter') };
}

function drawingsOf(parts: Package): string[] {
  return parts.related(WORKBOOK, 'worksheet').flatMap((sheet) => parts.related(sheet, 'drawing'));
}

function withSender(text: string, sender: Sender): string {
  const key = KEYS.find((each) => text.includes(SENDER[each].sample));
  if (!key) return text;
  const { sample, prefix = '' }: { sample: string; prefix?: string } = SENDER[key];
  const own = sender[key]?.trimEnd() ?? '';
  return own === '' ? text.replace(prefix + sample, '') : text.split(sample).join(own);
}

function renameSheets(parts: Package, mapping: Mapping): void {
  const book = parts.edit(WORKBOOK);
  // Print areas and the document's properties name the sheets too.
  const mentions = [
    ...book.descendants('definedName'),
    ...parts.edit(PROPERTIES).descendants('lpstr'),
  ];
  for (const sheet of book.descendants('sheet')) {
    const name = sheet.get('name');
    if (!name?.startsWith('#')) continue;
    const fitted = sheetName(name, mapping);
    sheet.set({ name: fitted });
    for (const mention of mentions) mention.text = mention.text.split(name).join(fitted);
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
function removeSeal(parts: Package, drawing: string): void {
  parts
    .edit(drawing)
    .replaceEach('oneCellAnchor', (anchor) => (anchor.child('pic') ? [] : [anchor]));
  const links = parts.relationships(drawing);
  for (const { id, target } of links.all('image')) {
    links.remove(id);
    parts.remove(target);
  }
}

// This reads the examples' own commands, and no more of the language than they use.

const COMMAND_START = /\$[A-Z]*[({]|^#\(/g;
/**
 * Matches a field's code. It also matches quoted text, so that a code inside quotes is passed over.
 */
const TOKEN = /"[^"]*"|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}' };

/**
 * Puts this app's codes into the text's commands. A command for a field that the app lacks is
 * removed.
 */
function renameFields(text: string, mapping: Mapping): string {
  let result = '';
  let position = 0;
  for (const { index, 0: opening } of text.matchAll(COMMAND_START)) {
    if (index < position) continue;
    const end = endOfBrackets(text, index + opening.length - 1);
    result += text.slice(position, index) + renameIn(text.slice(index, end), mapping);
    position = end;
  }
  return result + text.slice(position);
}

/** Finds the end of the bracket that opens here, and of any round brackets that follow it. */
function endOfBrackets(text: string, start: number): number {
  const opener = text.charAt(start);
  let depth = 0;
  let isQuoted = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (text[at] === opener) depth++;
    if (text[at] === CLOSERS[opener] && --depth === 0 && (opener === '{' || text[at + 1] !== '('))
      return at + 1;
  }
  return text.length;
}

function renameIn(command: string, mapping: Mapping): string {
  const lacks = (name: string): boolean => name in mapping && !mapping[name];
  const unsorted = command.replace(/\(sort ([^ ()]+)\)/g, (option, name: string) =>
    lacks(name) ? '' : option,
  );
  // In an expression, a field that the app lacks counts as an empty one.
  const takesBlank = /^\$(\{|FOR|SHOWIF)/.test(command);
  let isVoid = false;
  const renamed = unsorted.replace(TOKEN, (name: string, at: number) => {
    if (!lacks(name)) return mapping[name] ?? name;
    isVoid ||= !takesBlank || [unsorted[at - 1], unsorted[at + name.length]].includes('.');
    return '""';
  });
  return isVoid ? '' : renamed;
}

import { damagedPart, hasMacros, notAWorkbook } from '../messages/xlsx.ts';
import { Refusal } from '../problems/errors.ts';
import { remember } from '../util/once.ts';
import type { XmlElement } from '../xml/element.ts';
import { decodeString } from '../xml/escape.ts';
import { parseXml, refuseDoctype } from '../xml/parse-xml.ts';
import { type Namespaces, namespacesOf } from './package/namespaces.ts';
import { Package } from './package/package.ts';
import type { WorkbookOrigin } from './package/read-parts.ts';
import { relationshipId } from './package/relationships.ts';
import { readRuns, type TextRun } from './rich-text.ts';
import type { DateSystem } from './serial.ts';
import { readStyles, type Styles } from './styles.ts';

export interface Workbook {
  readonly package: Package;
  readonly path: string;
  readonly root: XmlElement;
  readonly namespaces: Namespaces;
  readonly tabs: readonly Tab[];
  readonly names: readonly DefinedName[];
  readonly dateSystem: DateSystem;
  readonly styles: Styles;
  readonly sharedStrings: readonly (readonly TextRun[])[];
}

/** The kind of the hidden tab that a macro module of Excel 95 leaves behind. Its path leads nowhere. */
export const NO_PART = 'module';

export interface Tab {
  readonly name: string;
  readonly path: string;
  /** `worksheet`, `chartsheet`, `dialogsheet` or `NO_PART`. */
  readonly kind: string;
  readonly visible: boolean;
  readonly element: XmlElement;
}

export interface DefinedName {
  readonly name: string;
  /** The position of the sheet that it belongs to, if it is not the whole workbook's. */
  readonly tab?: number;
  readonly formula: string;
  readonly element: XmlElement;
}

export async function openWorkbook(
  file: Uint8Array,
  origin: WorkbookOrigin = 'template',
): Promise<Workbook> {
  const parts = await Package.open(file, origin);
  const workbook = readWorkbook(parts);
  const xmlPaths = parts.paths().filter((each) => /\.(xml|rels|vml)$/i.test(each));
  for (const each of xmlPaths) refuseDoctype(parts.bytes(each), each);
  return workbook;
}

/** The files of a batch share these parts with their template, and so read them only once. */
const stylesByPart = new WeakMap<XmlElement, Styles>();
const stringsByPart = new WeakMap<Uint8Array, Workbook['sharedStrings']>();

export function readWorkbook(parts: Package): Workbook {
  const [path] = parts.related('', 'officeDocument');
  if (path === undefined || /\.bin$/i.test(path)) throw new Refusal(notAWorkbook);
  const root = parts.xml(path);
  if (root.localName !== 'workbook') throw new Refusal(notAWorkbook);
  if (/macroEnabled/i.test(parts.contentType(path) ?? '') || parts.related(path, 'vbaProject')[0]) {
    throw new Refusal(hasMacros);
  }
  const partOf = (kind: string): XmlElement | undefined =>
    parts.related(path, kind).map((each) => parts.xml(each))[0];
  const styles = partOf('styles');
  const [strings] = parts.related(path, 'sharedStrings');
  return {
    package: parts,
    path,
    root,
    namespaces: namespacesOf(root),
    tabs: readTabs(parts, path),
    names: (root.child('definedNames')?.children() ?? []).map(readName),
    dateSystem: root.child('workbookPr')?.flag('date1904') ? 1904 : 1900,
    styles: styles
      ? remember(stylesByPart, styles, () => readStyles(styles))
      : readStyles(undefined),
    sharedStrings: strings === undefined ? [] : readSharedStrings(parts.bytes(strings), strings),
  };
}

/** There can be a million, so their elements are not kept. */
function readSharedStrings(bytes: Uint8Array, path: string): Workbook['sharedStrings'] {
  return remember(stringsByPart, bytes, () => {
    const strings: TextRun[][] = [];
    parseXml(
      bytes,
      path,
      (element) => element.localName === 'si' && strings.push(readRuns(element)) > 0,
    );
    return strings;
  });
}

function readTabs(parts: Package, path: string): Tab[] {
  const elements = parts.xml(path).child('sheets')?.children('sheet') ?? [];
  if (elements.length === 0) throw new Refusal(damagedPart(path));
  return elements.map((element) => {
    const name = decodeString(element.get('name') ?? '');
    const visible = (element.get('state') ?? 'visible') === 'visible';
    const id = relationshipId(element);
    if (id === '' && !visible)
      return { name, path: `${path}/${name}`, kind: NO_PART, visible, element };
    const link = parts.relationships(path).get(id);
    if (!link || !parts.has(link.target)) throw new Refusal(damagedPart(link?.target ?? path));
    return { name, path: link.target, kind: link.kind, visible, element };
  });
}

function readName(element: XmlElement): DefinedName {
  const name = element.get('name') ?? '';
  return { name, tab: element.number('localSheetId'), formula: element.text, element };
}

import { XmlElement } from '../../xml/element.ts';
import { extensionOf } from './paths.ts';

export const CONTENT_TYPES_PATH = '[Content_Types].xml';

const NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/content-types';
const OFFICE = 'application/vnd.openxmlformats-officedocument';

export const CONTENT_TYPE = {
  workbook: `${OFFICE}.spreadsheetml.sheet.main+xml`,
  worksheet: `${OFFICE}.spreadsheetml.worksheet+xml`,
  styles: `${OFFICE}.spreadsheetml.styles+xml`,
  drawing: `${OFFICE}.drawing+xml`,
  relationships: 'application/vnd.openxmlformats-package.relationships+xml',
} as const;

/** Tells each part's content type, as the list at the root of the package gives it. */
export function readContentTypes(root: XmlElement): (path: string) => string | undefined {
  const byKey = (element: string, key: string): Map<string | undefined, string | undefined> =>
    new Map(
      root.children(element).map((each) => [each.get(key)?.toLowerCase(), each.get('ContentType')]),
    );
  const overrides = byKey('Override', 'PartName');
  const defaults = byKey('Default', 'Extension');
  return (path) =>
    overrides.get(`/${path.toLowerCase()}`) ??
    overrides.get(`/${encodeURI(path).toLowerCase()}`) ??
    defaults.get(extensionOf(path));
}

export function writeContentTypes(
  parts: Iterable<{ readonly path: string; readonly contentType?: string }>,
): XmlElement {
  const root = new XmlElement('Types', { xmlns: NAMESPACE });
  const defaults = new Map([
    ['rels', CONTENT_TYPE.relationships],
    ['xml', 'application/xml'],
  ]);
  const overrides: XmlElement[] = [];
  for (const { path, contentType } of parts) {
    if (contentType === undefined) continue;
    const extension = extensionOf(path);
    if (!defaults.has(extension) && /^\w+$/.test(extension)) defaults.set(extension, contentType);
    if (defaults.get(extension) === contentType) continue;
    overrides.push(root.create('Override', { PartName: `/${path}`, ContentType: contentType }));
  }
  for (const [Extension, ContentType] of defaults)
    root.append('Default', { Extension, ContentType });
  root.nodes = root.nodes.concat(overrides);
  return root;
}

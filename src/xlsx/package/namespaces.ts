import type { XmlElement } from '../../xml/element.ts';

export interface Namespaces {
  readonly spreadsheet: string;
  /** This is the namespace of `r:id`, and the start of each relationship's type. */
  readonly relationships: string;
  readonly drawing: string;
  readonly sheetDrawing: string;
}

const TRANSITIONAL: Namespaces = {
  spreadsheet: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  relationships: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  drawing: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  sheetDrawing: 'http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing',
};

const STRICT: Namespaces = {
  spreadsheet: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
  relationships: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
  drawing: 'http://purl.oclc.org/ooxml/drawingml/main',
  sheetDrawing: 'http://purl.oclc.org/ooxml/drawingml/spreadsheetDrawing',
};

/** What we add to a Strict workbook must be Strict too. */
export function namespacesOf(workbook: XmlElement): Namespaces {
  return Object.values(workbook.attributes).includes(STRICT.spreadsheet) ? STRICT : TRANSITIONAL;
}

/** A namespace's prefix in a part, with its colon. It is declared on the root if it was not. */
export function declare(root: XmlElement, namespace: string, preferred: string): string {
  const declared = Object.entries(root.attributes).find(
    ([name, value]) => name.startsWith('xmlns:') && value === namespace,
  );
  if (declared) return `${declared[0].slice('xmlns:'.length)}:`;
  if (root.get(`xmlns:${preferred}`)) return declare(root, namespace, `${preferred}_`);
  root.set({ [`xmlns:${preferred}`]: namespace });
  return `${preferred}:`;
}

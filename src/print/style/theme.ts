import type { Workbook } from '../../xlsx/workbook.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Colour } from '../page.ts';
import { readHex, tinted } from './colour-maths.ts';

/**
 * These are in the order in which cells count them. The values are Office's, for a workbook without
 * a theme.
 */
const SCHEME = new Map([
  ['lt1', 'FFFFFF'],
  ['dk1', '000000'],
  ['lt2', 'E7E6E6'],
  ['dk2', '44546A'],
  ['accent1', '4472C4'],
  ['accent2', 'ED7D31'],
  ['accent3', 'A5A5A5'],
  ['accent4', 'FFC000'],
  ['accent5', '5B9BD5'],
  ['accent6', '70AD47'],
  ['hlink', '0563C1'],
  ['folHlink', '954F72'],
]);

const INDEXED = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

export interface Theme {
  /** Reads a cell's colour. Undefined means "automatic", which depends on what is coloured. */
  colour(element: XmlElement | undefined): Colour | undefined;
  /** Takes a drawing's name for the colour, such as `accent1` or `tx1`. */
  schemeColour(name: string): Colour | undefined;
  /** The fonts for headings and for body text. */
  readonly fonts?: XmlElement;
  /** The outlines that a shape's style picks from. */
  readonly lines: readonly XmlElement[];
  /** A shape's style picks its fill from these. */
  readonly fills: readonly XmlElement[];
}

export function themePartOf({ package: parts, path }: Workbook): XmlElement | undefined {
  const [themePath] = parts.related(path, 'theme');
  return themePath ? parts.xml(themePath) : undefined;
}

export function readTheme(workbook: Workbook): Theme {
  const { styles } = workbook;
  const elements = themePartOf(workbook)?.child('themeElements');
  const scheme = new Map(
    [...SCHEME].map(([name, standard]) => {
      const colour = elements?.child('clrScheme', name)?.children()[0];
      return [name, readHex(colour?.get('lastClr') ?? colour?.get('val')) ?? standard];
    }),
  );
  const byNumber = [...scheme.values()];
  const custom = styles.root?.child('colors', 'indexedColors')?.children() ?? [];
  const indexed = INDEXED.map((standard, index) => readHex(custom[index]?.get('rgb')) ?? standard);
  return {
    colour(element) {
      if (!element) return undefined;
      const base =
        byNumber[element.number('theme') ?? -1] ??
        readHex(element.get('rgb')) ??
        indexed[element.number('indexed') ?? -1];
      return base && tinted(base, element.number('tint') ?? 0);
    },
    schemeColour: (name) => scheme.get(name.replace(/^tx/, 'dk').replace(/^bg/, 'lt')),
    fonts: elements?.child('fontScheme'),
    fills: elements?.child('fmtScheme', 'fillStyleLst')?.children() ?? [],
    lines: elements?.child('fmtScheme', 'lnStyleLst')?.children() ?? [],
  };
}

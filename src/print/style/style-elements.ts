import { type Area, contains } from '../../xlsx/address.ts';
import type { Styles } from '../../xlsx/styles.ts';
import type { Border, Overlay } from './look.ts';
import { readBorder, readOverlay } from './read-look.ts';
import type { Theme } from './theme.ts';

/** Holds what a table style sets for one part of a table. Its borders go around that part. */
export interface StyleElement extends Overlay {
  /** The rules between its rows, and between its columns. */
  readonly horizontal?: Border;
  readonly vertical?: Border;
  /** A stripe is this many rows or columns wide. */
  readonly size?: number;
}

/** The key is the element's type, such as `wholeTable`, `headerRow` or `firstRowStripe`. */
export type StyleElements = ReadonlyMap<string, StyleElement>;

/** The parts of a table that a cell may lie in. A later one covers an earlier. */
export type TableParts = (readonly [type: string, area: Area] | false)[];

/** Reads a style that the workbook defines. */
export function customStyle(styles: Styles, name: string, theme: Theme): StyleElements | undefined {
  const all = styles.root?.child('tableStyles')?.children() ?? [];
  const style = all.find((each) => each.get('name') === name);
  const dxfs = styles.root?.child('dxfs')?.children() ?? [];
  const entries = style?.children().map((element): [string, StyleElement] => {
    const dxf = dxfs[element.number('dxfId') ?? -1];
    return [
      element.get('type') ?? '',
      {
        ...(dxf && readOverlay(dxf, theme)),
        horizontal: readBorder(dxf?.child('border', 'horizontal'), theme),
        vertical: readBorder(dxf?.child('border', 'vertical'), theme),
        size: element.number('size'),
      },
    ];
  });
  return entries && new Map(entries);
}

/** Returns the stripe of the body in which that row or column lies. */
export function stripeAt(
  elements: StyleElements,
  along: 'Row' | 'Column',
  body: Area,
  index: number,
): TableParts[number] {
  const [first = 1, second = 1] = ['first', 'second'].map((which) =>
    Math.max(1, elements.get(`${which}${along}Stripe`)?.size ?? 1),
  );
  const [from, to] = along === 'Row' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const into = (index - body[from]) % (first + second);
  const isFirst = into < first;
  const start = index - (isFirst ? into : into - first);
  const end = Math.min(body[to], start + (isFirst ? first : second) - 1);
  const type = `${isFirst ? 'first' : 'second'}${along}Stripe`;
  return into >= 0 && [type, { ...body, [from]: start, [to]: end }];
}

export function overlayAt(
  elements: StyleElements,
  parts: TableParts,
  row: number,
  column: number,
): Overlay {
  let overlay: Overlay = {};
  for (const part of parts) {
    const element = part && contains(part[1], row, column) && elements.get(part[0]);
    if (!element) continue;
    const [{ top, left, bottom, right }, { borders, horizontal, vertical }] = [part[1], element];
    const below = overlay.borders;
    overlay = {
      text: { ...overlay.text, ...element.text },
      fill: element.fill ?? overlay.fill,
      borders: {
        top: (row === top ? borders?.top : horizontal) ?? below?.top,
        bottom: (row === bottom ? borders?.bottom : horizontal) ?? below?.bottom,
        left: (column === left ? borders?.left : vertical) ?? below?.left,
        right: (column === right ? borders?.right : vertical) ?? below?.right,
      },
    };
  }
  return overlay;
}

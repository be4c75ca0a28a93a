import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { cover, withoutRows } from '../layout/cover.ts';

/** Each copy of a column has its width, style and outline level. An empty loop's column is hidden. */
export function followColumns({ layout: { columns: map } }: SheetCopy, root: XmlElement): void {
  if (!map.structure.moves) return;
  const written = root.children('cols').flatMap((list) => list.children('col'));
  const list = root.ensure('cols', SHEET_ORDER);
  const copies = written.flatMap((entry) => {
    const span = { top: entry.number('min') ?? 1, bottom: entry.number('max') ?? 1 };
    return withoutRows(cover(map, span), map.hiddenRows).map(({ top, bottom }) =>
      entry.clone().set({ min: top, max: bottom }),
    );
  });
  const hidden = map.hiddenRows.map((column) =>
    list.create('col', { min: column, max: column, width: 0, hidden: 1, customWidth: 1 }),
  );
  list.nodes = [...copies, ...hidden].sort(
    (a, b) => (a.number('min') ?? 0) - (b.number('min') ?? 0),
  );
  root.replaceEach('cols', (each) => (each === list && list.nodes.length > 0 ? [each] : []));
}

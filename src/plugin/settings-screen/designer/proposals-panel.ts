import type { Edit, FieldDisplay, Proposal } from '../../../design/edit.ts';
import { sourcesAt } from '../../../design/loops.ts';
import { CLOSE } from '../../../messages/dialogs.ts';
import { PROPOSAL_WORDS } from '../../../messages/settings-screen/designer.ts';
import { parseArea } from '../../../xlsx/address.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { hint } from '../controls/layout.ts';
import { entryAt } from './app-fields.ts';
import { describeLines } from './overlays.ts';
import { heading, part, tool } from './parts.ts';
import type { DesignerState } from './state.ts';

export interface ProposalsPanel {
  readonly element: HTMLElement;
  open(proposals: readonly Proposal[]): void;
  /**
   * Gives the ticked proposals with the user's corrections. It returns the same array until one
   * changes.
   */
  edits(): readonly Edit[];
}

interface Row {
  readonly element: HTMLElement;
  edit(): Edit | undefined;
}

/** Lists what "Fill in for me" proposes. Nothing is written until the user accepts it. */
export function createProposalsPanel(
  state: DesignerState,
  backToSheet: () => void,
): ProposalsPanel {
  const root = Object.assign(part('proposals'), {
    hidden: true,
    role: 'region',
    ariaLabel: say(PROPOSAL_WORDS.title),
  });
  const accept = tool('', () => void acceptTicked(), 'main');
  let rows: readonly Row[] = [];
  let edits: readonly Edit[] = [];

  function changed(): void {
    edits = rows.flatMap((row) => row.edit() ?? []);
    const count = edits.length;
    setChildren(accept, PROPOSAL_WORDS.accept(count));
    accept.disabled = count === 0;
    state.notify();
  }

  async function acceptTicked(): Promise<void> {
    const ticked = edits;
    accept.disabled = true;
    if (await state.edit(() => ticked)) close();
    else accept.disabled = false;
  }

  function close(): void {
    rows = [];
    root.hidden = true;
    changed();
    backToSheet();
  }

  /**
   * If the user picks another field, the proposed display is dropped, so that the field gets its
   * default.
   */
  function picker<Item extends FieldDisplay>(
    item: Item & { readonly cell: string },
    sources: readonly (string | undefined)[],
  ): { select: HTMLElement; value(): Item | undefined } {
    const groups = state.groups.flatMap(({ title, entries }) => {
      const usable = entries.filter(
        (entry) => entryAt(state.groups, entry.code, sources) === entry,
      );
      const options = usable.map(({ label, code }) => new Option(label, code));
      return options.length > 0 ? element('optgroup', { label: title }, ...options) : [];
    });
    const select = element(
      'select',
      { ariaLabel: item.cell },
      new Option(say(PROPOSAL_WORDS.noField), ''),
      ...groups,
    );
    select.value = item.field;
    const value = (): Item | undefined => {
      if (select.value === item.field) return item;
      return select.value === '' ? undefined : { ...item, field: select.value, display: undefined };
    };
    return { select, value };
  }

  function createRow({ edit, reason }: Proposal): Row[] {
    if (edit.kind === 'unloop') return [];
    const place = edit.kind === 'loop' ? `${edit.top}:${edit.bottom}` : edit.cell;
    const tick = element('input', { type: 'checkbox', checked: true });
    const row = (what: Child, more: readonly Child[], value: () => Edit | undefined): Row[] => {
      const label = element('label', {}, tick, element('code', {}, place));
      const item = element(
        'li',
        { onchange: changed },
        part('offer', label, what),
        hint(reason),
        ...more,
      );
      item.addEventListener('focusin', ({ target }) => {
        state.goTo({ sheet: edit.sheet, cell: (target as Element).ariaLabel ?? place });
      });
      return [{ element: item, edit: () => (tick.checked ? value() : undefined) }];
    };
    if (edit.kind === 'clear')
      return row(element('span', {}, PROPOSAL_WORDS.clearSample), [], () => edit);
    if (edit.kind === 'show') {
      const loops = state.snapshot.sheets.find(({ name }) => name === edit.sheet)?.loops ?? [];
      const { select, value } = picker(edit, sourcesAt(loops, parseArea(edit.cell)?.top ?? 0));
      return row(select, [], value);
    }
    const columns = edit.columns.map((column) => ({ column, ...picker(column, [edit.source]) }));
    return row(
      element('b', {}, describeLines(state, edit)),
      columns.map(({ column, select }) => part('offer', element('code', {}, column.cell), select)),
      () => ({ ...edit, columns: columns.flatMap(({ value }) => value() ?? []) }),
    );
  }

  root.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  });

  return {
    element: root,
    open(proposals) {
      rows = proposals.flatMap(createRow);
      const isEmpty = rows.length === 0;
      const cancel = tool(isEmpty ? CLOSE : PROPOSAL_WORDS.decline, close);
      setChildren(
        root,
        part(
          'section',
          heading(PROPOSAL_WORDS.title),
          hint(isEmpty ? PROPOSAL_WORDS.none : PROPOSAL_WORDS.hint),
        ),
        element('ul', {}, ...rows.map((row) => row.element)),
        part('actions', cancel, !isEmpty && accept),
      );
      root.hidden = false;
      changed();
      (isEmpty ? cancel : accept).focus();
    },
    edits: () => edits,
  };
}

import { sourcesAt } from '../../../design/loops.ts';
import { FIELD_PANEL_WORDS } from '../../../messages/settings-screen/designer.ts';
import { element, setChildren } from '../../ui/element.ts';
import { isForInputMethod } from '../../ui/input-method.ts';
import { say } from '../../ui/language.ts';
import { hint } from '../controls/layout.ts';
import { placeField } from './actions.ts';
import type { EntryGroup, FieldEntry } from './app-fields.ts';
import { heading, part } from './parts.ts';
import type { SampleRecord } from './sample-record.ts';
import type { DesignerState } from './state.ts';

const ID = 'sashikomi-designer-fields';

export interface FieldList {
  readonly element: HTMLElement;
  focus(): void;
  dragged(): FieldEntry | undefined;
  /** Call this after the sample record has changed. */
  showValues(): void;
}

const folded = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');

/** Lists the app's fields by name. The user can click them, drag them or search for them. */
export function createFieldList(
  state: DesignerState,
  sample: SampleRecord,
  backToSheet: () => void,
): FieldList {
  const search = element('input', {
    type: 'text',
    role: 'combobox',
    ariaLabel: say(FIELD_PANEL_WORDS.search),
    ariaExpanded: 'true',
    placeholder: say(FIELD_PANEL_WORDS.search),
    autocomplete: 'off',
    oninput: () => draw(),
    onkeydown: onKey,
  });
  search.setAttribute('aria-controls', ID);
  const list = Object.assign(part('entries'), {
    id: ID,
    role: 'listbox',
    ariaLabel: say(FIELD_PANEL_WORDS.title),
    tabIndex: -1,
  });
  const options = new Map(
    state.groups
      .flatMap(({ entries }) => entries)
      .map((entry, index) => [entry, createOption(entry, index)]),
  );
  let listed: FieldEntry[] = [];
  let current: FieldEntry | undefined;
  let dragged: FieldEntry | undefined;
  let drawnFor: string | undefined;

  function createOption(entry: FieldEntry, index: number): HTMLElement {
    return Object.assign(part('entry', element('b', {}, entry.label), element('span')), {
      id: `${ID}-${index}`,
      role: 'option',
      ariaLabel: entry.label,
      title: entry.code.startsWith('$') ? '' : entry.code,
      draggable: true,
      onclick: () => pick(entry),
      ondragstart(event: DragEvent) {
        dragged = entry;
        event.dataTransfer?.setData('text/plain', entry.label);
      },
      ondragend: () => (dragged = undefined),
    });
  }

  function pick(entry: FieldEntry): void {
    void placeField(state, entry);
    leave();
  }

  function leave(): void {
    search.value = '';
    draw();
    backToSheet();
  }

  /** Inside a loop, that loop's columns come first. */
  function groupsInOrder(): EntryGroup[] {
    const sources = sourcesAt(state.sheet.loops, state.selection.active.row);
    const rank = ({ source }: EntryGroup): number => Number(!source || !sources.includes(source));
    return state.groups.toSorted((one, other) => rank(one) - rank(other));
  }

  function draw(): void {
    const wanted = folded(search.value);
    const groups = groupsInOrder()
      .map(({ title, entries }) => {
        return {
          title,
          entries: entries.filter(({ label, code }) => folded(`${label} ${code}`).includes(wanted)),
        };
      })
      .filter(({ entries }) => entries.length > 0);
    listed = groups.flatMap(({ entries }) => entries);
    setChildren(
      list,
      ...groups.map(({ title, entries }) => {
        const name = Object.assign(part('group-title', title), { ariaHidden: 'true' });
        const group = part('group', name, ...entries.map((entry) => options.get(entry)));
        return Object.assign(group, { role: 'group', ariaLabel: title });
      }),
      groups.length === 0 && hint(FIELD_PANEL_WORDS.noMatch),
    );
    const usable = listed.filter((entry) => !options.get(entry)?.hasAttribute('data-elsewhere'));
    const exact = usable.find(({ label }) => folded(label) === wanted);
    pointAt(wanted === '' ? undefined : (exact ?? usable[0] ?? listed[0]));
  }

  function pointAt(entry: FieldEntry | undefined): void {
    current = entry;
    for (const [each, option] of options) option.ariaSelected = String(each === entry);
    const option = entry && options.get(entry);
    search.setAttribute('aria-activedescendant', option?.id ?? '');
    option?.scrollIntoView({ block: 'nearest' });
  }

  function onKey(event: KeyboardEvent): void {
    if (isForInputMethod(event)) return;
    const at = current ? listed.indexOf(current) : -1;
    if (event.key === 'ArrowDown') pointAt(listed[at + 1] ?? current);
    else if (event.key === 'ArrowUp') pointAt(listed[at - 1] ?? current);
    else if (event.key === 'Enter' && current) pick(current);
    else if (event.key === 'Escape') leave();
    else return;
    event.preventDefault();
  }

  state.watch(() => {
    const { sheet, selection, snapshot } = state;
    const used = new Set(
      snapshot.sheets.flatMap((each) =>
        each.cells.flatMap(({ shown, area }) =>
          shown ? state.entryAt(shown.field, area.top, each) : [],
        ),
      ),
    );
    for (const [entry, option] of options) {
      option.toggleAttribute('data-used', used.has(entry));
      option.toggleAttribute(
        'data-elsewhere',
        state.entryAt(entry.code, selection.active.row) !== entry,
      );
    }
    const loops = JSON.stringify(sourcesAt(sheet.loops, selection.active.row));
    if (loops === drawnFor) return;
    drawnFor = loops;
    draw();
    list.scrollTop = 0;
  });

  return {
    element: part('fields', heading(FIELD_PANEL_WORDS.title), search, list),
    focus: () => search.focus(),
    dragged: () => dragged,
    showValues() {
      for (const [entry, option] of options)
        setChildren(option.lastElementChild as Element, sample.valueOf(entry).slice(0, 60));
    },
  };
}

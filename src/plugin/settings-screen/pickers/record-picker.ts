import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import type { Localized } from '../../../problems/cause.ts';
import { button } from '../../ui/button.ts';
import { isForInputMethod } from '../../ui/input-method.ts';
import { notice } from '../../ui/notice.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { type ListedRecord, MOST_LISTED } from '../catalog/records.ts';
import { type Combobox, offer, select, textInput } from '../controls/inputs.ts';
import { explained, row, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';

interface RecordChoice {
  readonly appId: string;
  readonly recordId: string;
  readonly setting?: string;
  /** Gives a record's text in the list, or undefined to leave the record out. */
  readonly describe: (record: ListedRecord) => string | undefined;
  readonly whenNone: Localized;
  /** `byUser` is false for the record that was chosen before, once it has been fetched. */
  readonly onPick: (record: ListedRecord, byUser: boolean) => void;
  /** If this is true, the newest record is picked at first. */
  readonly preselect?: boolean;
}

export interface RecordPicker {
  readonly control: Combobox;
  /** This goes under the control, and holds a failure or the search box of a large app. */
  readonly notes: HTMLElement;
  listed(): readonly ListedRecord[];
}

export function recordPicker(catalog: Catalog, choice: RecordChoice): RecordPicker {
  const { appId, setting, describe, onPick } = choice;
  let { recordId } = choice;
  let listed: readonly ListedRecord[] = [];
  const pick = (id: string, byUser: boolean): void => {
    recordId = id;
    const record = listed.find((each) => each.id === id);
    if (record) onPick(record, byUser);
  };
  const label = PICKER_WORDS.record;
  const control = select({
    label,
    setting,
    required: true,
    value: recordId,
    onChange: (id) => pick(id, true),
  });
  const status = createStatus();
  const notes = stack(status.element);

  async function fetchList(keyword: string): Promise<Record<'found' | 'chosen', ListedRecord[]>> {
    const found = await catalog.records(appId, { keyword });
    const isListed = recordId === '' || found.some(({ id }) => id === recordId);
    return { found, chosen: isListed ? [] : await catalog.records(appId, { id: recordId }) };
  }

  function list(keyword: string): void {
    status.follow(
      () => fetchList(keyword),
      ({ found, chosen }) => {
        const offered = found.filter((record) => describe(record) !== undefined);
        listed = [...chosen, ...found].filter(
          (each) => offered.includes(each) || each.id === recordId,
        );
        if (recordId === '' && choice.preselect) recordId = offered[0]?.id ?? '';
        const choices = listed.map((record) => ({
          value: record.id,
          label: [record.id, describe(record) ?? record.title].filter(Boolean).join(': '),
        }));
        offer(control, choices, recordId);
        pick(recordId, false);
        const isWhole = found.length < MOST_LISTED;
        if (!isWhole && notes.childElementCount === 1) notes.prepend(searchBox(list));
        if (keyword === '')
          return isWhole && offered.length === 0 && notice('warning', choice.whenNone);
        return offered.length === 0
          ? notice('warning', PICKER_WORDS.noMatch)
          : notice('info', PICKER_WORDS.matchesFound(offered.length));
      },
    );
  }

  if (appId !== '') list('');
  return { control, notes, listed: () => listed };
}

function searchBox(search: (keyword: string) => void): HTMLElement {
  let keyword = '';
  const input = textInput({
    label: PICKER_WORDS.searchRecords,
    placeholder: PICKER_WORDS.searchPlaceholder,
    value: '',
    onChange: (typed) => (keyword = typed),
  });
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !isForInputMethod(event)) search(keyword);
  });
  return explained(
    row(
      input,
      button(PICKER_WORDS.search, () => search(keyword)),
    ),
    PICKER_WORDS.searchHint(MOST_LISTED),
  );
}

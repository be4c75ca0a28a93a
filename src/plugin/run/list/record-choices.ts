import { describeProgress } from '../../../jobs/progress.ts';
import { countRecords, type Selection } from '../../../kintone/fetching/records.ts';
import * as words from '../../../messages/run/choose-records.ts';
import { TRY_AGAIN } from '../../../messages/run/output.ts';
import { pageConnection } from '../../connection.ts';
import type { ListEvent } from '../../kintone-api.ts';
import { button } from '../../ui/button.ts';
import { element, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { causeNotice } from '../../ui/notice.ts';
import { progressBar } from '../../ui/progress.ts';
import { createPicker, type Picker } from './picker.ts';
import { loadRows } from './picker-rows.ts';
import { idsOnScreen } from './view.ts';

/** One of the ways to choose records, as a radio button offers it. */
export interface RecordChoice {
  readonly label: HTMLElement;
  /** It is shown while this choice is selected. */
  readonly panel?: HTMLElement;
  readonly unavailable?: boolean;
  readonly onChosen?: () => void;
  /** Gives undefined while it holds no record. */
  selection(): Selection | undefined;
  /** Gives undefined while the count is not known. */
  count(): number | undefined;
}

export interface ListContext {
  readonly appId: string;
  /** The view's filter and order. */
  readonly query: string;
  /** It is aborted when the user has chosen, or has cancelled. */
  readonly signal: AbortSignal;
  readonly onChange: () => void;
}

export function thisPageChoice(event: ListEvent): RecordChoice {
  const ids = idsOnScreen(event);
  const name = event.viewType === 'calendar' ? words.THIS_CALENDAR_PAGE : words.THIS_PAGE;
  return {
    label: element('span', {}, name, words.counted(ids.length)),
    unavailable: ids.length === 0,
    selection: () => (ids.length > 0 ? { ids } : undefined),
    count: () => ids.length,
  };
}

export function allRecordsChoice({ appId, query, signal, onChange }: ListContext): RecordChoice {
  const name = words.ALL_RECORDS;
  const label = element('span', {}, name, words.COUNTING);
  const panel = element('div');
  let count: number | undefined;
  countRecords(pageConnection().withSignal(signal), appId, query).then(
    (total) => {
      count = total;
      setChildren(label, name, words.counted(total));
      onChange();
    },
    (error: unknown) => {
      if (signal.aborted) return;
      setChildren(label, name, words.COUNT_UNKNOWN);
      setChildren(panel, causeNotice(causeToShow(error)));
    },
  );
  return {
    label,
    panel,
    selection: () => (count === 0 ? undefined : { query }),
    count: () => count,
  };
}

export function pickerChoice({ appId, query, signal, onChange }: ListContext): RecordChoice {
  const panel = element('div', { className: 'sashikomi-picker-panel' });
  let picker: Picker | undefined;
  let started = false;

  async function load(): Promise<void> {
    started = true;
    const bar = progressBar(describeProgress({ stage: 'records', done: 0, total: 0 }));
    setChildren(panel, bar.element);
    try {
      const listing = await loadRows(appId, query, { signal, onProgress: bar.follow });
      picker = createPicker(listing, onChange);
      setChildren(panel, picker.element);
    } catch (error) {
      if (signal.aborted) return;
      const retry = button(TRY_AGAIN, () => void load());
      setChildren(panel, causeNotice(causeToShow(error)), element('div', {}, retry));
    }
  }

  return {
    label: element('span', {}, words.PICK_RECORDS),
    panel,
    onChosen: () => void (started || load()),
    selection() {
      const ids = picker?.tickedIds() ?? [];
      return ids.length > 0 ? { ids } : undefined;
    },
    count: () => picker?.tickedIds().length,
  };
}

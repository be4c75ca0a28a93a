import { describeProgress } from '../../../jobs/progress.ts';
import { countRecords, type Selection } from '../../../kintone/fetching/records.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ListEvent } from '../../kintone-api.ts';
import { button } from '../../ui/button.ts';
import { pageConnection } from '../../ui/connection.ts';
import { element, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { causeNotice } from '../../ui/notice.ts';
import { progressBar } from '../../ui/progress.ts';
import { withCommas } from '../report/words.ts';
import { createPicker, type Picker } from './picker.ts';
import { loadRows } from './picker-rows.ts';
import { idsOnScreen } from './view.ts';

/** One way to say which records are meant. */
export interface RecordChoice {
  readonly label: HTMLElement;
  /** Shown while this scope is the chosen one. */
  readonly panel?: HTMLElement;
  readonly unavailable?: boolean;
  readonly onChosen?: () => void;
  /** Undefined while it holds no record. */
  selection(): Selection | undefined;
  /** Undefined while it is not known. */
  count(): number | undefined;
}

export interface ListContext {
  readonly appId: string;
  /** The view's filter and order. */
  readonly query: string;
  /** Aborted when the user has chosen, or has given up. */
  readonly signal: AbortSignal;
  readonly onChange: () => void;
}

export function thisPageChoice(event: ListEvent): RecordChoice {
  const ids = idsOnScreen(event);
  const name =
    event.viewType === 'calendar'
      ? { ja: 'カレンダーに表示中のレコード', en: 'The records on this calendar page' }
      : { ja: 'このページのレコード', en: 'The records on this page' };
  return {
    label: element('span', {}, name, counted(ids.length)),
    unavailable: ids.length === 0,
    selection: () => (ids.length > 0 ? { ids } : undefined),
    count: () => ids.length,
  };
}

export function allRecordsChoice({ appId, query, signal, onChange }: ListContext): RecordChoice {
  const name = {
    ja: '絞り込み条件に一致するすべてのレコード',
    en: 'All records that match the filter',
  };
  const label = element('span', {}, name, { ja: '（確認中）', en: ' (counting)' });
  const panel = element('div');
  let count: number | undefined;
  countRecords(pageConnection().withSignal(signal), appId, query).then(
    (total) => {
      count = total;
      setChildren(label, name, counted(total));
      onChange();
    },
    (error: unknown) => {
      if (signal.aborted) return;
      setChildren(label, name, { ja: '（件数不明）', en: ' (count unknown)' });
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
      const retry = button({ ja: '再試行', en: 'Try again' }, () => void load());
      setChildren(panel, causeNotice(causeToShow(error)), element('div', {}, retry));
    }
  }

  return {
    label: element('span', {}, { ja: 'レコードを選ぶ', en: 'Pick records from a list' }),
    panel,
    onChosen: () => void (started || load()),
    selection() {
      const ids = picker?.tickedIds() ?? [];
      return ids.length > 0 ? { ids } : undefined;
    },
    count: () => picker?.tickedIds().length,
  };
}

function counted(count: number): Localized {
  return { ja: `（${withCommas(count)}\u00a0件）`, en: ` (${withCommas(count)})` };
}

import type { KintoneRecord } from '../../data/records.ts';
import type { ProceedEvent, SavedEvent } from '../kintone-api.ts';
import type { ButtonSlots } from '../page.ts';
import { ownNotes, takeSavedLabels, thisTab, type TriggerEvent } from '../run/trigger-notes.ts';
import type { Settings } from '../settings/schema.ts';
import { element } from '../ui/element.ts';
import { causeToShow } from '../ui/failure.ts';
import { causeNotice } from '../ui/notice.ts';
import { type ShownScreen, valueOfType } from './screen.ts';

// This runs on every page of an app that has a trigger. kintone waits for the handlers of a save and
// of an action, so they only leave a note. The report is made on the screen that comes next.

export function listenForTriggers(settings: Settings, { mobile, detailSlot }: ButtonSlots): void {
  const triggers = settings.reportButtons.flatMap(({ trigger }) => trigger ?? []);
  if (triggers.length === 0) return;
  const prefix = mobile ? 'mobile.' : '';
  // A list's buttons stand in its toolbar, which has no room for a notice.
  const listSlot = (): HTMLElement | null =>
    (mobile ? kintone.mobile : kintone).app.getHeaderSpaceElement();
  const board = element('div', { className: 'sashikomi sashikomi-owed' });
  let screen: ShownScreen | undefined;
  let isTestEnvironment = false;

  /** A test environment's records are not the live ones, though they have the same ids. */
  async function enter(): Promise<void> {
    screen = undefined;
    board.remove();
    isTestEnvironment = await kintone.app.isTestEnvironment().catch(() => isTestEnvironment);
  }

  async function show(
    shown: Pick<ShownScreen, 'appId' | 'recordId' | 'record' | 'slot'>,
  ): Promise<void> {
    const entering = enter();
    const own: ShownScreen = (screen = {
      ...shown,
      mobile,
      settings,
      isShown: () => screen === own,
    });
    try {
      await entering;
      const notes = ownNotes(own.appId);
      const savedLabels = takeSavedLabels();
      if (
        isTestEnvironment ||
        savedLabels.length + notes.events().length + notes.pending().length === 0
      )
        return;
      const { runPendingReports: attend } = await import(
        /* webpackMode: "eager" */ './pending-reports.ts'
      );
      await attend(own, board, savedLabels);
    } catch (error) {
      if (!own.isShown()) return;
      board.replaceChildren(causeNotice(causeToShow(error)));
      own.slot()?.append(board);
    }
  }

  /** Whatever goes wrong here must not reach kintone, which would take it for a refusal of the save. */
  function note(
    appId: number | string,
    change: (when: { at: number; tab: string }) => TriggerEvent,
  ): void {
    try {
      if (!isTestEnvironment)
        ownNotes(String(appId)).put(change({ at: Date.now(), tab: thisTab() }));
    } catch (error) {
      console.error(error);
    }
  }

  function noteSave(kind: 'create' | 'edit', event: SavedEvent): SavedEvent {
    if (event.record && triggers.some((trigger) => trigger[kind]))
      note(event.appId, (when) => ({ ...when, kind, recordId: String(event.recordId) }));
    return event;
  }

  kintone.events.on(`${prefix}app.record.detail.show`, (event) => {
    const [appId, recordId] = [String(event.appId), String(event.recordId)];
    void show({ appId, recordId, record: copyOf(event.record), slot: detailSlot });
    return event;
  });
  kintone.events.on(`${prefix}app.record.index.show`, (event) => {
    void show({ appId: String(event.appId), slot: listSlot });
    return event;
  });
  for (const kind of ['create', 'edit'] as const) {
    kintone.events.on(`${prefix}app.record.${kind}.show`, (event) => {
      void enter();
      return event;
    });
    kintone.events.on(`${prefix}app.record.${kind}.submit.success`, (event) =>
      noteSave(kind, event),
    );
  }
  if (!mobile) {
    kintone.events.on('app.record.index.edit.submit.success', (event) => {
      const record = event.record ? copyOf(event.record) : undefined;
      // No screen follows this one, and the list is drawn again only once the handler has returned.
      setTimeout(() => void show({ appId: String(event.appId), record, slot: listSlot }));
      return noteSave('edit', event);
    });
  }
  if (triggers.every(({ statuses }) => statuses.length === 0)) return;

  kintone.events.on(`${prefix}app.record.detail.process.proceed`, (event) => {
    const { appId, recordId, record } = screen ?? {};
    if (!appId || !recordId || !event?.record) return event;
    const [from, to] = [event.status.value, event.nextStatus.value];
    const revision = Number(valueOfType(record, '__REVISION__'));
    note(appId, (when) => ({ ...when, kind: 'status', recordId, from, to, revision }));
    return carriesChanges(event, record) ? event : undefined;
  });
}

/** The record is copied because other scripts change the event's own. */
function copyOf(record: KintoneRecord): KintoneRecord {
  return JSON.parse(JSON.stringify(record)) as KintoneRecord;
}

/**
 * Returning the event makes kintone save the record, which an approver may have no permission to
 * do. Not returning it discards what other scripts have put in it. So it is returned only if they
 * have changed something.
 */
function carriesChanges(
  { error, record }: ProceedEvent,
  shown: KintoneRecord | undefined,
): boolean {
  const textOf = (each: KintoneRecord | undefined, code: string): string =>
    JSON.stringify(each?.[code]?.value ?? '');
  return (
    Boolean(error) ||
    Object.keys(record).some((code) => textOf(record, code) !== textOf(shown, code))
  );
}

import type { KintoneRecord } from '../../data/records.ts';
import type { PendingReport } from '../run/trigger-notes.ts';
import type { ReportButton, Settings } from '../settings/schema.ts';

/** A record's screen or a list, as it was shown. */
export interface ShownScreen {
  readonly appId: string;
  readonly mobile: boolean;
  readonly settings: Settings;
  /** The id of the open record. A list has none. */
  readonly recordId?: string;
  /** The open record, or on a list the one that was just edited there. */
  readonly record?: KintoneRecord;
  slot(): HTMLElement | null;
  /**
   * Gives false once kintone has gone on to another screen, which it can do without loading a page.
   */
  isShown(): boolean;
}

export function valueOfType(record: KintoneRecord | undefined, type: string): unknown {
  return Object.values(record ?? {}).find((field) => field?.type === type)?.value;
}

/** A pending report with its button, and that button's label for the record. */
export interface PendingWithButton {
  readonly pending: PendingReport;
  readonly button: ReportButton;
  readonly label: string;
}

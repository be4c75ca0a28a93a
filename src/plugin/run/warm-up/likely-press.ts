import type { KintoneRecord } from '../../../data/records.ts';
import type { ReportButton, Settings } from '../../settings/schema.ts';

/** A report button that the user seems about to press. */
export interface LikelyPress {
  readonly button: ReportButton;
  readonly appId: string;
  readonly label: string;
  readonly settings: Settings;
  /** A record that the page has at hand. The press reads its own. */
  readonly sample?: KintoneRecord;
}

/** The ids of the buttons that are warm. Warming costs requests, so each gets one try on a page. */
export const warmed = new Set<string>();
let warming = new AbortController();

/** It is aborted by the next real run. */
export const warmingSignal = (): AbortSignal => warming.signal;

/** The real run is starting. It needs the page's thread, and it leaves its button warm. */
export function stopWarming({ id }: ReportButton): void {
  warmed.add(id);
  warming.abort();
  warming = new AbortController();
}

export function drawsPages({ format, preview }: ReportButton): boolean {
  return format !== 'xlsx' || preview;
}

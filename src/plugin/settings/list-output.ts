import type { ReportButton } from './schema.ts';

/** The expression that sorts a button's records into files, if it makes a file per group. */
export function groupingOf({ listOutput, groupBy = '' }: ReportButton): string | undefined {
  return listOutput === 'per-group' ? groupBy : undefined;
}

/** The button as it acts on a list, where one file for all is saved only if that was asked for. */
export function onList(button: ReportButton): ReportButton {
  const onlyDownloads = button.listOutput === 'combined' && !button.saveTo?.combined;
  return onlyDownloads ? { ...button, download: true, saveTo: undefined } : button;
}

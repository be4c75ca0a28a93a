import type { ReportButton } from './schema.ts';

/** Gives the expression that sorts a button's records into files, if it makes a file per group. */
export function groupingOf({ listOutput, groupBy = '' }: ReportButton): string | undefined {
  return listOutput === 'per-group' ? groupBy : undefined;
}

/**
 * Gives the button as it acts on a list, where a combined file is saved only if that was asked for.
 */
export function onList(button: ReportButton): ReportButton {
  const onlyDownloads = button.listOutput === 'combined' && !button.saveTo?.combined;
  // A button that saves never marks a record that did not get the file.
  return onlyDownloads && button.saveTo ? withoutUpdates(button) : button;
}

export function withoutUpdates(button: ReportButton): ReportButton {
  return { ...button, download: true, saveTo: undefined, marks: undefined };
}

export function markedFields({ marks = [] }: ReportButton): string[] {
  return marks.map(({ field }) => field);
}

/** Says whether the button downloads, and then updates the records without attaching anything. */
export function onlyMarks(button: ReportButton): boolean {
  return !button.saveTo && markedFields(button).length > 0;
}

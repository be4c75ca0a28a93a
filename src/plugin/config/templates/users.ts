import type { StoredFile } from '../../../jobs/job.ts';
import { placeOf } from '../../../jobs/sources.ts';
import type { Localized } from '../../../problems/cause.ts';
import { templatesOf } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { Editing } from '../editing.ts';

/** On this screen or in the saved settings: a button that was removed here is still in use there. */
export function buttonsUsing(
  { draft, saved }: Pick<Editing, 'draft' | 'saved'>,
  file: StoredFile,
): ReportButton[] {
  const isSame = ({ fileName, ...other }: StoredFile): boolean =>
    placeOf(other) === placeOf(file) &&
    (!fileName || !file.fileName || fileName.normalize() === file.fileName.normalize());
  const using = [...draft.reportButtons, ...saved().reportButtons].filter((button) =>
    templatesOf(button).some((each) => each.kind === 'attachment' && isSame(each)),
  );
  return using.filter(({ id }, index) => using.findIndex((each) => each.id === id) === index);
}

export function liveAtOnce(buttons: readonly ReportButton[]): Localized {
  const labels = buttons.map(({ label }) => label.trim());
  return {
    ja: `テンプレートの変更は、「保存」や「アプリを更新」を待たず、すぐに反映されます。このアプリで使っているボタン: ${labels.map((label) => `「${label}」`).join('')}`,
    en: `A change to the template is live at once, without Save or Update App. This app's buttons that use it: ${labels.map((label) => `"${label}"`).join(', ')}.`,
  };
}

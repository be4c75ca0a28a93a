import type { StoredFile } from '../../../jobs/job.ts';
import { fieldKeyOf } from '../../../jobs/templates/stored-files.ts';
import { CARD_WORDS } from '../../../messages/settings-screen/templates.ts';
import type { Localized } from '../../../problems/cause.ts';
import { templatesOf } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { Editing } from '../editing.ts';

/**
 * Looks in the saved settings as well as the draft, since a button that was removed here is still
 * in use there.
 */
export function buttonsUsing(
  { draft, saved }: Pick<Editing, 'draft' | 'saved'>,
  file: StoredFile,
): ReportButton[] {
  const isSame = ({ fileName, ...other }: StoredFile): boolean =>
    fieldKeyOf(other) === fieldKeyOf(file) &&
    (!fileName || !file.fileName || fileName.normalize() === file.fileName.normalize());
  const using = [...draft.reportButtons, ...saved().reportButtons].filter((button) =>
    templatesOf(button).some((each) => each.kind === 'attachment' && isSame(each)),
  );
  return using.filter(({ id }, index) => using.findIndex((each) => each.id === id) === index);
}

export function liveAtOnce(buttons: readonly ReportButton[]): Localized {
  const labels = buttons.map(({ label }) => label.trim());
  return CARD_WORDS.liveAtOnce(labels);
}

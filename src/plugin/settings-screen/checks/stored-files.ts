import { endsTheRun } from '../../../jobs/failures.ts';
import type { TemplateCheck } from '../../../jobs/templates/check.ts';
import type { FileKind } from '../../../messages/jobs.ts';
import { WARNING_WORDS } from '../../../messages/settings-screen/checks.ts';
import { SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import type { Problem } from '../../../problems/cause.ts';
import { Refusal } from '../../../problems/errors.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Editing, isPicked } from '../editing.ts';
import { settingOf } from './any-button.ts';
import { messageOf, type SettingFinding, type SettingPlace, warningIf, within } from './finding.ts';
import { holdsTemplate, savingAppId, templateFindings } from './report-button.ts';

export type KintoneCheckContext = Omit<Editing, 'connection'>;

/** These notes affect the report: `Dear $(customer)` stays as typed once the field is renamed. */
const NOTES_THAT_SHOW = ['template-renamed', 'stays-as-typed', 'unknown-command'];

export function flawsOf({ problems, notes }: TemplateCheck): Problem[] {
  return [...problems, ...notes.filter(({ code }) => NOTES_THAT_SHOW.includes(code))];
}

/** Points at the place where the screen shows the whole result of a template's check. */
export function placeOfCheck(button: ReportButton): SettingPlace {
  return within(settingOf(button, 'template'), 'check');
}

/** Gives one warning for each template that is gone, replaced or faulty. */
export async function templateWarnings(
  { app, catalog, draft }: KintoneCheckContext,
  button: ReportButton,
): Promise<SettingFinding[]> {
  if (templateFindings(app, button).length > 0) return [];
  const checks = await catalog.templateChecks(app, button, filesNamedIn(draft));
  return checks.flatMap((check) => {
    const [first, ...more] = flawsOf(check);
    if (!first) return [];
    // A message about a cell needs the file's name. Any other message has it already.
    const file = first.sheet === undefined ? '' : `[${check.name}] `;
    return warningIf(
      true,
      placeOfCheck(button),
      WARNING_WORDS.templateFlaw(file, messageOf(first), more.length),
    );
  });
}

/**
 * Warns of saving to a field that holds another button's template, which a saved file could
 * replace.
 */
export function savingWarnings(
  { app, draft }: KintoneCheckContext,
  where: SettingPlace,
  button: ReportButton,
): SettingFinding[] {
  const field = button.saveTo?.field;
  const appId = savingAppId(app, button);
  if (!field) return [];
  return draft.reportButtons.flatMap((other) =>
    warningIf(
      other !== button && holdsTemplate(app, other, { appId, field }),
      where,
      WARNING_WORDS.fieldHoldsOtherTemplate(field, other.label),
    ),
  );
}

const KINDS = { pdfFont: 'font', designTemplate: 'template' } satisfies Record<string, FileKind>;

export function placeOfFile(key: keyof typeof KINDS): SettingPlace {
  return { setting: `${key}/record`, name: SETTING_NAMES[key] };
}

export async function fileWarnings(
  { catalog, draft }: KintoneCheckContext,
  key: keyof typeof KINDS,
): Promise<SettingFinding[]> {
  const file = draft[key];
  if (!isPicked(file)) return [];
  const causes = await catalog
    .notesOn(KINDS[key], file, filesNamedIn(draft))
    .catch((error: unknown) => {
      if (error instanceof Refusal && !endsTheRun(error.cause)) return [error.cause];
      throw error;
    });
  return causes.flatMap((cause) => warningIf(true, placeOfFile(key), messageOf(cause)));
}

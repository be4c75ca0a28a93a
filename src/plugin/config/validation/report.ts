import { FAULT_WORDS, NOT_CHOSEN } from '../../../messages/settings-screen/checks.ts';
import { groupingOf } from '../../settings/list-output.ts';
import { templatesOf } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { listFields, lookupsOf } from '../catalog/fields.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import { audienceFindings, labelFindings, settingOf } from './any-button.ts';
import { expressionFindings, textFindings } from './expressions.ts';
import { fieldFindings, findingIf, type Against, type Finding } from './finding.ts';
import { markFindings } from './marks.ts';
import { setFindings } from './set.ts';
import { templateFindings } from './template.ts';
import { triggerFindings } from './trigger.ts';

export async function reportFindings(against: Against, button: ReportButton): Promise<Finding[]> {
  const groupBy = groupingOf(button);
  const isPerGroup = groupBy !== undefined;
  return [
    ...(await labelFindings(against, button)),
    ...placeFindings(against.app, button),
    ...templateFindings(against.app, button),
    ...(await textFindings(against, settingOf(button, 'fileName'), button.fileName, {
      isPerGroup,
    })),
    ...(await destinationFindings(against, button)),
    ...(isPerGroup ? await expressionFindings(against, settingOf(button, 'groupBy'), groupBy) : []),
    ...(await setFindings(against, button)),
    ...(await markFindings(against, button)),
    ...triggerFindings(against.app, button),
    ...(await audienceFindings(against, button)),
  ];
}

function placeFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { detail, list, views, trigger } = button;
  const onNoView = list && views !== undefined && !app.views.some(({ id }) => views.includes(id));
  return [
    ...findingIf(
      !detail && !list && !trigger,
      settingOf(button, 'screens'),
      FAULT_WORDS.chooseScreen,
    ),
    ...findingIf(onNoView, settingOf(button, 'views'), FAULT_WORDS.chooseView),
  ];
}

async function destinationFindings(
  { app, loadForm }: Against,
  button: ReportButton,
): Promise<Finding[]> {
  const { download, saveTo } = button;
  if (!saveTo) {
    return findingIf(!download, settingOf(button, 'delivery'), FAULT_WORDS.chooseDestination);
  }
  const { field, lookup } = saveTo;
  if (lookup !== undefined) {
    const faults = fieldFindings(settingOf(button, 'saveRecord'), lookup, lookupsOf(app.form));
    if (faults.length > 0) return faults;
  }
  const where = settingOf(button, 'saveField');
  const appId = savingAppId(app, button);
  const form = appId === app.id ? app.form : appId && (await loadForm(appId));
  // That this administrator can't open the other app says nothing about the field.
  if (!form) return findingIf(field === '', where, NOT_CHOSEN);
  return [
    ...fieldFindings(where, field, listFields(form, 'FILE')),
    ...findingIf(
      field !== '' && holdsTemplate(app, button, { appId, field }),
      where,
      FAULT_WORDS.fieldHoldsTemplate,
    ),
  ];
}

/** Undefined if it is a lookup's app, and that is closed to the user. */
export function savingAppId(app: ThisApp, { saveTo }: ReportButton): string | undefined {
  return saveTo?.lookup === undefined ? app.id : app.form[saveTo.lookup]?.lookup?.relatedApp.app;
}

export function holdsTemplate(
  app: ThisApp,
  button: ReportButton,
  { appId, field }: { readonly appId: string | undefined; readonly field: string },
): boolean {
  const { template } = button;
  if (template.kind === 'own' && appId === app.id && template.field === field) return true;
  return templatesOf(button).some(
    (file) => file.kind === 'attachment' && file.appId === appId && file.field === field,
  );
}

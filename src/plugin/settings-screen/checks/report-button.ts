import {
  FAULT_WORDS,
  NOT_CHOSEN,
  nthRow,
  WARNING_WORDS,
} from '../../../messages/settings-screen/checks.ts';
import { nthTemplate, SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { TEMPLATE_SOURCE_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import { groupingOf, markedFields } from '../../settings/list-output.ts';
import { templatesOf } from '../../settings/named-files.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { listFields, lookupsOf, markableFields } from '../catalog/fields.ts';
import { possibleValuesOf, type ThisApp } from '../catalog/this-app.ts';
import { type DraftFile, isPicked } from '../editing.ts';
import {
  audienceFindings,
  expressionFindings,
  labelFindings,
  settingOf,
  textFindings,
} from './any-button.ts';
import {
  type CheckContext,
  fieldFindings,
  findingIf,
  repeatFindings,
  type SettingFinding,
  type SettingPlace,
  warningIf,
  within,
} from './finding.ts';
import { typedFindings } from './hand-over.ts';

export async function reportFindings(
  context: CheckContext,
  button: ReportButton,
): Promise<SettingFinding[]> {
  const groupBy = groupingOf(button);
  const isPerGroup = groupBy !== undefined;
  return [
    ...(await labelFindings(context, button)),
    ...placeFindings(context.app, button),
    ...templateFindings(context.app, button),
    ...(await textFindings(context, settingOf(button, 'fileName'), button.fileName, {
      isPerGroup,
    })),
    ...(await destinationFindings(context, button)),
    ...(isPerGroup ? await expressionFindings(context, settingOf(button, 'groupBy'), groupBy) : []),
    ...(await setFindings(context, button)),
    ...(await markFindings(context, button)),
    ...triggerFindings(context.app, button),
    ...(await audienceFindings(context, button)),
  ];
}

function placeFindings(app: ThisApp, button: ReportButton): SettingFinding[] {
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
  { app, loadForm }: CheckContext,
  button: ReportButton,
): Promise<SettingFinding[]> {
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
  // The field may well be there, even though this administrator cannot open the other app.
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

/**
 * Gives the app that files are saved to, or undefined if the user may not view the lookup's app.
 */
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

/** Checks only that the template is picked. `checkInKintone` checks what is inside it. */
export function templateFindings(app: ThisApp, button: ReportButton): SettingFinding[] {
  const { template } = button;
  const where = settingOf(button, 'template');
  if (template.kind === 'attachment') return unpickedFindings(where, template);
  if (template.kind === 'own') {
    return fieldFindings(within(where, 'field'), template.field, listFields(app.form, 'FILE'));
  }

  const values = template.choices.map(({ value }) => value.trim());
  const possible = possibleValuesOf(app, template.field).map((value) => value.trim());
  const choiceFindings = template.choices.flatMap((choice, index) => {
    const value = values[index] ?? '';
    const row = within(where, index, TEMPLATE_SOURCE_WORDS.nthValue(index + 1));
    const cell = within(row, 'value');
    return [
      ...findingIf(value === '', cell, FAULT_WORDS.giveValue),
      ...findingIf(
        value !== '' && possible.length > 0 && !possible.includes(value),
        cell,
        FAULT_WORDS.notAChoice(value, template.field),
      ),
      ...repeatFindings(cell, values, index),
      ...unpickedFindings(row, choice.template),
    ];
  });
  return [
    ...fieldFindings(within(where, 'field'), template.field, listFields(app.form)),
    ...findingIf(values.length === 0, within(where, 'field'), FAULT_WORDS.addValue),
    ...choiceFindings,
    ...unpickedFindings(within(where, 'otherwise', SETTING_NAMES.otherwise), template.otherwise),
  ];
}

function unpickedFindings(where: SettingPlace, file: DraftFile | undefined): SettingFinding[] {
  return findingIf(
    file !== undefined && !isPicked(file),
    within(where, 'file'),
    FAULT_WORDS.chooseTemplate,
  );
}

export function placeInSet(button: ReportButton, index: number): SettingPlace {
  return within(settingOf(button, 'set'), index, nthTemplate(index + 2));
}

/**
 * Checks only that the further templates are picked. `checkInKintone` checks what is inside them.
 */
async function setFindings(context: CheckContext, button: ReportButton): Promise<SettingFinding[]> {
  const { set } = button;
  if (!set) return [];
  const ofCondition = async (where: SettingPlace, condition: string): Promise<SettingFinding[]> =>
    condition.trim() === '' ? [] : expressionFindings(context, where, condition);
  const findings = await ofCondition(
    within(settingOf(button, 'set'), 'condition', nthTemplate(1)),
    set.condition,
  );
  for (const [index, { template, condition }] of set.others.entries()) {
    const row = placeInSet(button, index);
    findings.push(
      ...unpickedFindings(row, template),
      ...(await ofCondition(within(row, 'condition'), condition)),
    );
  }
  return findings;
}

async function markFindings(
  context: CheckContext,
  button: ReportButton,
): Promise<SettingFinding[]> {
  const { marks = [], list, listOutput, saveTo } = button;
  const { form } = context.app;
  const where = settingOf(button, 'marks');
  const findings: SettingFinding[] = [];
  for (const [index, { field, source }] of marks.entries()) {
    const row = within(where, index, nthRow(index));
    const ofValue = await typedFindings(context, row, source, form[field]);
    findings.push(
      ...fieldFindings(within(row, 'field'), field, markableFields(form)),
      ...repeatFindings(within(row, 'field'), markedFields(button), index),
      // Nobody reviews these values before they are saved, so what is a warning in a hand-over is a
      // fault here.
      ...ofValue.map((finding) => ({ ...finding, isWarning: false })),
    );
  }
  const listOnlyDownloads = list && listOutput === 'combined' && saveTo && !saveTo.combined;
  return [
    ...findings,
    ...warningIf(
      marks.length > 0 && listOnlyDownloads === true,
      where,
      WARNING_WORDS.listSetsNoFields,
    ),
  ];
}

function triggerFindings(app: ThisApp, button: ReportButton): SettingFinding[] {
  const { trigger, format, saveTo, condition } = button;
  if (!trigger) return [];
  const where = settingOf(button, 'trigger');
  const hasProcess = Object.values(app.form).some(
    (field) => field?.type === 'STATUS' && (field as { enabled?: boolean }).enabled !== false,
  );
  return [
    ...trigger.statuses.flatMap((status) =>
      findingIf(
        !app.statuses.includes(status),
        settingOf(button, 'triggerStatuses'),
        FAULT_WORDS.noSuchStatus(status),
      ),
    ),
    ...warningIf(
      trigger.statuses.some((status) => app.statuses.includes(status)) && !hasProcess,
      settingOf(button, 'triggerStatuses'),
      WARNING_WORDS.processIsOff,
    ),
    ...findingIf(format === 'ask', where, FAULT_WORDS.triggerNeedsFormat),
    ...warningIf(
      trigger.edit && saveTo?.mode === 'add' && condition.trim() === '',
      where,
      WARNING_WORDS.everySaveAddsFile,
    ),
  ];
}

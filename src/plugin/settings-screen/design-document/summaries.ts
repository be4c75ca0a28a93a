import type { FormFields } from '../../../data/records.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { AUDIENCE_WORDS } from '../../../messages/settings-screen/controls.ts';
import {
  DESTINATIONS,
  FORMATS,
  KEEP_PICTURES,
  LIST_OUTPUTS,
  nthTemplate,
  ON_SAVE,
  PREVIEW,
  SAVE_COMBINED,
  SAVE_MODES,
  SCREENS,
  SET_OUTPUTS,
  SETTING_NAMES,
  UPDATE_METHODS,
} from '../../../messages/settings-screen/names.ts';
import { SUMMARY_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import { unlessCancelled } from '../../../pacing/waiting.ts';
import type { Language, Localized } from '../../../problems/cause.ts';
import type {
  HandOverSummary,
  OwnSettings,
  ReportSummary,
  ValueSummary,
} from '../../../workbooks/design-document/own-settings.ts';
import { listApart } from '../../../workbooks/wording.ts';
import { writtenOf } from '../../hand-over/value-sources.ts';
import type {
  Audience,
  FieldMapping,
  HandOverButton,
  InitialValue,
  ReportButton,
} from '../../settings/schema.ts';
import { describeField } from '../catalog/fields.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import type { DraftFile, Editing } from '../editing.ts';
import { describeApp } from '../pickers/choices.ts';

/**
 * Describes the plugin's saved settings. Changes that are only on the screen are not yet part of
 * the app.
 */
export async function summariseOwnSettings(
  connection: Connection,
  { app, catalog, saved }: Editing,
  language: Language,
): Promise<OwnSettings> {
  const { reportButtons, handOverButtons, initialValues } = saved();
  const phrasing = phrasingIn(language);

  async function withTarget(button: HandOverButton): Promise<HandOverSummary> {
    const { targetAppId } = button;
    const [apps, target] = await Promise.all([catalog.apps(), catalog.formIfOpen(targetAppId)]);
    const known = apps.find(({ id }) => id === targetAppId);
    const title = known ? describeApp(known) : `ID: ${targetAppId}`;
    return summariseHandOver(button, title, { source: app.form, target }, phrasing);
  }

  return {
    reports: reportButtons.map((button) => summariseReport(app, button, phrasing)),
    handOvers: await unlessCancelled(
      Promise.all(handOverButtons.map(withTarget)),
      connection.signal,
    ),
    initialValues: initialValues.map((each) => summariseInitialValue(each, app.form, phrasing)),
    awaitsUpdate: await awaitsUpdate(connection, app.id),
  };
}

async function awaitsUpdate(connection: Connection, appId: string): Promise<boolean> {
  const [live, edited] = await Promise.all(
    [false, true].map((preview) =>
      connection.request({ appId }, ({ app }) => app.getAppSettings({ app: appId, preview })),
    ),
  );
  return live?.revision !== edited?.revision;
}

/** Puts a report button into words for the design document. */
export function summariseReport(
  app: ThisApp,
  button: ReportButton,
  { say, lines, audienceOf }: Phrasing,
): ReportSummary {
  const detailed = (line: Localized | string, detail: Localized | string): string =>
    `${say(line)}: ${say(detail)}`;
  const { template, saveTo, trigger, set, marks = [], updates } = button;
  const viewNames = button.views?.map((id) => app.views.find((view) => view.id === id)?.name ?? id);

  function templateLines(): Line[] {
    if (template.kind === 'attachment') return [describeFile(template)];
    if (template.kind === 'own') return [detailed(SUMMARY_WORDS.ownAttachment, template.field)];
    return [
      ...template.choices.map((choice) =>
        detailed(`${template.field} = ${choice.value}`, describeFile(choice.template)),
      ),
      template.otherwise && detailed(SETTING_NAMES.otherwise, describeFile(template.otherwise)),
    ];
  }

  function setLines(): Line[] {
    if (!set) return [];
    const onlyIf = (condition: string): Line =>
      condition.trim() && detailed(SETTING_NAMES.condition, condition);
    return [
      onlyIf(set.condition),
      ...set.others.flatMap((other, index) => [
        detailed(nthTemplate(index + 2), describeFile(other.template)),
        onlyIf(other.condition),
      ]),
      SET_OUTPUTS[set.separate || button.format === 'xlsx' ? 'separate' : 'joined'],
    ];
  }

  return {
    label: button.label,
    places: lines(
      button.detail && SCREENS.detail,
      button.list && (viewNames ? detailed(SCREENS.list, listApart(viewNames)) : SCREENS.list),
      button.mobile && (button.detail || button.list) && SCREENS.mobile,
      trigger?.create && detailed(SETTING_NAMES.trigger, ON_SAVE.create),
      trigger?.edit && detailed(SETTING_NAMES.trigger, ON_SAVE.edit),
      ...(trigger?.statuses ?? []).map((status) =>
        detailed(SETTING_NAMES.trigger, detailed(SETTING_NAMES.triggerStatuses, status)),
      ),
    ),
    template: lines(...templateLines(), ...setLines()),
    fileName: button.fileName,
    output: lines(
      button.format === 'ask' ? 'Excel / PDF' : FORMATS[button.format],
      button.preview && PREVIEW,
      button.download && DESTINATIONS.download,
      saveTo && `${detailed(DESTINATIONS.save, saveTo.field)} (${say(SAVE_MODES[saveTo.mode])})`,
      saveTo?.lookup !== undefined && detailed(SETTING_NAMES.saveRecord, saveTo.lookup),
      button.list && LIST_OUTPUTS[button.listOutput],
      button.listOutput === 'per-group' && detailed(SETTING_NAMES.groupBy, button.groupBy ?? ''),
      button.list && button.listOutput === 'combined' && saveTo?.combined && SAVE_COMBINED,
      button.keepOriginalPictures && KEEP_PICTURES,
      ...marks.map(({ field, source }) =>
        detailed(SETTING_NAMES.marks, `${field} ← ${writtenOf(source)}`),
      ),
      updates && detailed(SETTING_NAMES.updates, UPDATE_METHODS[updates]),
    ),
    audience: audienceOf(button.audience),
    condition: button.condition,
  };
}

function describeFile({ appId, recordId, field, fileName = field }: DraftFile): Localized {
  return SUMMARY_WORDS.storedFile(fileName, appId, recordId);
}

/** A form that cannot be read is left out, and its fields are then named by their codes. */
interface Forms {
  readonly source?: FormFields;
  readonly target?: FormFields;
}

/** Puts a hand-over button into words for the design document. */
function summariseHandOver(
  button: HandOverButton,
  targetApp: string,
  forms: Forms,
  phrasing: Phrasing,
): HandOverSummary {
  const { say, lines, audienceOf } = phrasing;
  const tables = button.tables.flatMap(({ target, source, columns }) => {
    const table = nameIn(forms.target, target);
    const inner = {
      source: { ...forms.source, ...forms.source?.[source]?.fields },
      target: forms.target?.[target]?.fields,
    };
    return [
      {
        field: table,
        kind: say(SUMMARY_WORDS.valueKinds.table),
        value: nameIn(forms.source, source),
      },
      ...columns
        .map((column) => summariseMapping(column, inner, phrasing))
        .map((column) => ({ ...column, field: `${table} > ${column.field}` })),
    ];
  });
  return {
    label: button.label,
    places: lines(SCREENS.detail, button.mobile && SCREENS.mobile),
    targetApp,
    audience: audienceOf(button.audience),
    condition: button.condition,
    values: [...button.fields.map((each) => summariseMapping(each, forms, phrasing)), ...tables],
  };
}

function summariseInitialValue(
  { field, source }: InitialValue,
  form: FormFields,
  phrasing: Phrasing,
): ValueSummary {
  return summariseMapping({ target: field, source }, { target: form }, phrasing);
}

function summariseMapping(
  { target, source }: FieldMapping,
  forms: Forms,
  { say }: Phrasing,
): ValueSummary {
  return {
    field: nameIn(forms.target, target),
    kind: say(SUMMARY_WORDS.valueKinds[source.kind]),
    value: source.kind === 'field' ? nameIn(forms.source, source.field) : writtenOf(source),
  };
}

function nameIn(form: FormFields | undefined, code: string): string {
  const property = form?.[code];
  return property ? describeField({ ...property, code, label: property.label ?? code }) : code;
}

type Line = Localized | string | false | undefined;

/** Puts settings into the document's language. */
interface Phrasing {
  readonly say: (line: Localized | string) => string;
  readonly lines: (...each: readonly Line[]) => string;
  readonly audienceOf: (audience: Audience | undefined) => string;
}

export function phrasingIn(language: Language): Phrasing {
  const say: Phrasing['say'] = (line) => (typeof line === 'string' ? line : line[language]);
  return {
    say,
    lines: (...each) => each.flatMap((line) => (line ? say(line) : [])).join('\n'),
    audienceOf(audience) {
      if (!audience) return say(AUDIENCE_WORDS.everyone);
      const members = [...audience.users, ...audience.groups, ...audience.organizations];
      return listApart(members.map(({ name }) => name));
    },
  };
}

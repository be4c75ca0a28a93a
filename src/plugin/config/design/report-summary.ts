import {
  DESTINATIONS,
  FORMATS,
  KEEP_PICTURES,
  LIST_OUTPUTS,
  NAMES,
  nthTemplate,
  ON_SAVE,
  PREVIEW,
  SAVE_COMBINED,
  SAVE_MODES,
  SCREENS,
  SET_OUTPUTS,
  UPDATE_METHODS,
} from '../../../messages/settings-screen/names.ts';
import { SUMMARY_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ReportSummary } from '../../../workbooks/design-document/own-settings.ts';
import { listApart } from '../../../workbooks/wording.ts';
import { writtenOf } from '../../hand-over/source.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import type { DraftFile } from '../editing.ts';
import type { Line, Phrasing } from './phrasing.ts';

/** A report button in words, for the design document. */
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
      template.otherwise && detailed(NAMES.otherwise, describeFile(template.otherwise)),
    ];
  }

  function setLines(): Line[] {
    if (!set) return [];
    const onlyIf = (condition: string): Line =>
      condition.trim() && detailed(NAMES.condition, condition);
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
      trigger?.create && detailed(NAMES.trigger, ON_SAVE.create),
      trigger?.edit && detailed(NAMES.trigger, ON_SAVE.edit),
      ...(trigger?.statuses ?? []).map((status) =>
        detailed(NAMES.trigger, detailed(NAMES.triggerStatuses, status)),
      ),
    ),
    template: lines(...templateLines(), ...setLines()),
    fileName: button.fileName,
    output: lines(
      button.format === 'ask' ? 'Excel / PDF' : FORMATS[button.format],
      button.preview && PREVIEW,
      button.download && DESTINATIONS.download,
      saveTo && `${detailed(DESTINATIONS.save, saveTo.field)} (${say(SAVE_MODES[saveTo.mode])})`,
      saveTo?.lookup !== undefined && detailed(NAMES.saveRecord, saveTo.lookup),
      button.list && LIST_OUTPUTS[button.listOutput],
      button.listOutput === 'per-group' && detailed(NAMES.groupBy, button.groupBy ?? ''),
      button.list && button.listOutput === 'combined' && saveTo?.combined && SAVE_COMBINED,
      button.keepOriginalPictures && KEEP_PICTURES,
      ...marks.map(({ field, source }) => detailed(NAMES.marks, `${field} ← ${writtenOf(source)}`)),
      updates && detailed(NAMES.updates, UPDATE_METHODS[updates]),
    ),
    audience: audienceOf(button.audience),
    condition: button.condition,
  };
}

function describeFile({ appId, recordId, field, fileName = field }: DraftFile): Localized {
  return SUMMARY_WORDS.storedFile(fileName, appId, recordId);
}

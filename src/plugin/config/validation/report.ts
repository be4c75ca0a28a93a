import { fileSourcesOf } from '../../../jobs/templates.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import { audienceFindings, labelFindings, settingOf } from './any-button.ts';
import { textFindings } from './expressions.ts';
import { type Against, fieldFindings, type Finding, findingIf } from './finding.ts';
import { templateFindings } from './template.ts';

export async function reportFindings(against: Against, button: ReportButton): Promise<Finding[]> {
  return [
    ...(await labelFindings(against, button)),
    ...placeFindings(against.app, button),
    ...templateFindings(against.app, button),
    ...(await textFindings(against, settingOf(button, 'fileName'), button.fileName)),
    ...destinationFindings(against.app, button),
    ...(await audienceFindings(against, button)),
  ];
}

function placeFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { detail, list, views } = button;
  const onNoView = list && views !== undefined && !app.views.some(({ id }) => views.includes(id));
  return [
    ...findingIf(!detail && !list, settingOf(button, 'screens'), {
      ja: '「レコード詳細」と「レコード一覧」の少なくとも一方を選択してください。',
      en: 'Tick Record, List or both.',
    }),
    ...findingIf(onNoView, settingOf(button, 'views'), {
      ja: 'このアプリの一覧を1つ以上選択してください。',
      en: "Tick at least one of this app's views.",
    }),
  ];
}

function destinationFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { download, saveTo } = button;
  if (!saveTo) {
    return findingIf(!download, settingOf(button, 'delivery'), {
      ja: '少なくとも一方を選択してください。',
      en: 'Tick at least one.',
    });
  }
  const where = settingOf(button, 'saveField');
  return [
    ...fieldFindings(where, saveTo.field, listFields(app.form, 'FILE')),
    ...findingIf(saveTo.field !== '' && holdsTemplate(app, button, saveTo.field), where, {
      ja: 'テンプレートを添付するフィールドには保存できません。テンプレートが出力したファイルに置き換わるおそれがあります。',
      en: "That field holds the template, and a saved file could take the template's place. Choose another.",
    }),
  ];
}

export function holdsTemplate(app: ThisApp, { template }: ReportButton, field: string): boolean {
  if (template.kind === 'own') return template.field === field;
  return fileSourcesOf(template).some(
    (file) => file.kind === 'attachment' && file.appId === app.id && file.field === field,
  );
}

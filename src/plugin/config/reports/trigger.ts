import type { ReportButton, Trigger } from '../../settings/schema.ts';
import { notice } from '../../ui/notice.ts';
import { checkboxes, choicesOf, flags } from '../controls/inputs.ts';
import { fold, hint } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { NAMES } from '../names.ts';

export const ON_SAVE = {
  create: { ja: 'レコードを追加したとき', en: 'When a record is created' },
  edit: { ja: 'レコードを編集して保存したとき', en: 'When a record is edited and saved' },
};

/** When the report runs with no press. A trigger with nothing ticked is left out of the settings. */
export function triggerSection({ app }: Editing, button: ReportButton): HTMLElement {
  const trigger: Trigger = button.trigger ?? { create: false, edit: false, statuses: [] };
  const onChange = (): void => {
    const { create, edit, statuses } = trigger;
    button.trigger = create || edit || statuses.length > 0 ? trigger : undefined;
  };
  const statuses = [...new Set([...app.statuses, ...trigger.statuses])].map((value) => ({
    value,
    label: app.statuses.includes(value)
      ? value
      : { ja: `${value}（見つかりません）`, en: `${value} (not found)` },
  }));
  return fold(
    NAMES.trigger,
    button.trigger !== undefined,
    flags(
      trigger,
      { label: NAMES.triggerSaves, setting: `${button.id}/trigger`, onChange },
      choicesOf(ON_SAVE),
    ),
    statuses.length > 0
      ? checkboxes(
          {
            label: NAMES.triggerStatuses,
            setting: `${button.id}/triggerStatuses`,
            value: trigger.statuses,
            onChange(ticked) {
              trigger.statuses = [...ticked];
              onChange();
            },
          },
          statuses,
        )
      : hint({
          ja: 'プロセス管理を有効にすると、ステータスが変わったときにも作成できます。',
          en: 'With process management turned on, it can also run when a record reaches a status.',
        }),
    hint({
      ja: '操作した人のブラウザーで、プレビューなしで作成します。モバイル版でも動きます。下の「表示する人」と「レコードの条件」も適用されます。ボタンが不要なら、「表示する画面」のチェックを外してください。',
      en: "It runs in that user's browser, on mobile too, with no preview. Who sees it and the record condition, below, apply as well. For no button, untick Record and List under Screens.",
    }),
    notice('info', {
      ja: 'ファイルの読み込みや REST API による変更では作成されません。',
      en: 'Changes made by importing a file, or through the REST API, make no report.',
    }),
  );
}

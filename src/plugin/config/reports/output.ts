import type { ReportButton } from '../../settings/schema.ts';
import { checkboxes, choicesOf, flags, radios, textInput } from '../controls/inputs.ts';
import { code, explained, region, row, section, stack } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { embedByDefault, fontPackInput } from '../fonts/font-pack-input.ts';
import { makesPdf } from '../fonts/store-pack.ts';
import { NAMES } from '../names.ts';
import { destinationInputs } from './destination.ts';
import { fromListInputs } from './from-list.ts';
import { marksSection } from './marks.ts';
import { FORMATS, KEEP_PICTURES, PREVIEW } from './options.ts';
import { setSection } from './set.ts';

/** `onGroupingChange` is for the template's check, since only a file per group has a `$key`. */
export function outputSection(
  editing: Editing,
  button: ReportButton,
  onGroupingChange: () => void,
): { element: HTMLElement; onPlacesChange: () => void } {
  // A button that makes a file per group does so on a record too.
  const fromList = region(() =>
    button.list || button.listOutput === 'per-group'
      ? fromListInputs(editing, button, onGroupingChange)
      : [],
  );
  const fonts = region(() => [makesPdf(button) && fontPackInput(editing)]);
  const format = radios(
    {
      label: { ja: 'ファイル形式', en: 'Format' },
      value: button.format,
      onChange(value) {
        if (!makesPdf(button)) embedByDefault(editing, button);
        button.format = value;
        fonts.redraw();
      },
    },
    choicesOf(FORMATS),
  );
  const preview = flags(
    button,
    { label: { ja: 'プレビュー', en: 'Preview' } },
    choicesOf({ preview: PREVIEW }),
  );
  const pictures = checkboxes(
    {
      label: { ja: '写真', en: 'Photos' },
      value: button.keepOriginalPictures ? (['keep'] as const) : [],
      onChange: (ticked) => (button.keepOriginalPictures = ticked.length > 0 || undefined),
    },
    choicesOf({ keep: KEEP_PICTURES }),
  );
  return {
    element: stack(
      setSection(editing, button),
      section(
        { ja: '出力', en: 'Output' },
        fileNameInput(button),
        row(format, preview),
        fonts.element,
        explained(pictures, {
          ja: '通常は、印刷に十分な大きさまで縮小し、撮影場所などの情報を取り除きます。',
          en: 'Normally they are scaled down to print quality, and lose data such as where they were taken.',
        }),
        ...destinationInputs(editing, button, fromList.redraw),
        fromList.element,
      ),
      marksSection(editing, button),
    ),
    onPlacesChange: fromList.redraw,
  };
}

function fileNameInput(button: ReportButton): HTMLElement {
  return explained(
    textInput({
      label: NAMES.fileName,
      setting: `${button.id}/fileName`,
      placeholder: {
        ja: '空欄ならテンプレートと同じ名前',
        en: "The template's name if left empty",
      },
      value: button.fileName,
      onChange: (value) => (button.fileName = value),
    }),
    {
      ja: '拡張子は自動で付きます。コマンドも使えます。例: ',
      en: 'The extension is added for you. Commands work, as in ',
    },
    code({
      ja: '請求書_$(顧客名)_${TEXT(TODAY(), "yyyyMMdd")}',
      en: 'Invoice_$(Customer)_${TEXT(TODAY(), "yyyyMMdd")}',
    }),
  );
}

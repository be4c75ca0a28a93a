import {
  FORMATS,
  KEEP_PICTURES,
  PREVIEW,
  SETTING_NAMES,
} from '../../../messages/settings-screen/names.ts';
import { OUTPUT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { checkboxes, choicesOf, flags, radios, textInput } from '../controls/inputs.ts';
import { code, explained, region, row, section, stack } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { embedByDefault, fontPackInput } from '../fonts/font-pack-input.ts';
import { makesPdf } from '../fonts/store-pack.ts';
import { destinationInputs } from './destination.ts';
import { fromListInputs } from './from-list.ts';
import { marksSection } from './marks.ts';
import { setSection } from './set.ts';

/** `onGroupingChange` repeats the template's check, since only a file per group has a `$key`. */
export function outputSection(
  editing: Editing,
  button: ReportButton,
  onGroupingChange: () => void,
): { element: HTMLElement; onPlacesChange: () => void } {
  // Grouping also applies on the record details screen, so it shows even for a button that is not
  // on the list.
  const fromList = region(() =>
    button.list || button.listOutput === 'per-group'
      ? fromListInputs(editing, button, onGroupingChange)
      : [],
  );
  const fonts = region(() => [makesPdf(button) && fontPackInput(editing)]);
  const format = radios(
    {
      label: OUTPUT_WORDS.format,
      value: button.format,
      onChange(value) {
        if (!makesPdf(button)) embedByDefault(editing, button);
        button.format = value;
        fonts.redraw();
      },
    },
    choicesOf(FORMATS),
  );
  const preview = flags(button, { label: OUTPUT_WORDS.preview }, choicesOf({ preview: PREVIEW }));
  const pictures = checkboxes(
    {
      label: OUTPUT_WORDS.photos,
      value: button.keepOriginalPictures ? (['keep'] as const) : [],
      onChange: (ticked) => (button.keepOriginalPictures = ticked.length > 0 || undefined),
    },
    choicesOf({ keep: KEEP_PICTURES }),
  );
  return {
    element: stack(
      setSection(editing, button),
      section(
        OUTPUT_WORDS.title,
        fileNameInput(button),
        row(format, preview),
        fonts.element,
        explained(pictures, OUTPUT_WORDS.photosHint),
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
      label: SETTING_NAMES.fileName,
      setting: `${button.id}/fileName`,
      placeholder: OUTPUT_WORDS.fileNamePlaceholder,
      value: button.fileName,
      onChange: (value) => (button.fileName = value),
    }),
    OUTPUT_WORDS.fileNameHint,
    code(OUTPUT_WORDS.fileNameExample),
  );
}

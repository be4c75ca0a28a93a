import { readRichText } from '../../data/rich-text.ts';
import { defineCommand } from './define.ts';
import { AS_TEXT } from './value.ts';

/** Only a rich-text field is read as HTML. Anything else is plain text. */
export const RICH = defineCommand('RICH', {
  ...AS_TEXT,
  showsStyles: true,
  field(datum, scope) {
    if (datum.type !== 'RICH_TEXT' || typeof datum.value !== 'string')
      return AS_TEXT.field(datum, scope);
    const { text, styles } = readRichText(datum.value);
    return { value: text, styles };
  },
});

import { GENERAL_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Reply } from '../read-design.ts';
import type { Context } from './context.ts';

/** The general settings as names and values. An older kintone leaves some of them out. */
export function listGeneralSettings(
  settings: Partial<Reply<'settings'>> = {},
  { say, labelOf }: Context,
): object[] {
  const { titleField, numberPrecision: precision } = settings;
  const onOff = (on: boolean | undefined): string | undefined =>
    on === undefined ? undefined : on ? say(GENERAL_VALUES.on) : say(GENERAL_VALUES.off);
  const rounding = {
    HALF_EVEN: say(GENERAL_VALUES.roundHalfToEven),
    UP: say(GENERAL_VALUES.roundUp),
    DOWN: say(GENERAL_VALUES.roundDown),
  };
  const title =
    titleField?.selectionMode === 'AUTO'
      ? say(GENERAL_VALUES.automatic)
      : titleField?.code && labelOf(titleField.code);
  const digits =
    precision &&
    say(
      GENERAL_VALUES.precision(
        precision.digits,
        precision.decimalPlaces,
        rounding[precision.roundingMode],
      ),
    );
  return [
    [say(GENERAL_VALUES.recordTitle), title],
    [say(GENERAL_VALUES.numberPrecision), digits],
    [say(GENERAL_VALUES.firstMonthOfYear), settings.firstMonthOfFiscalYear],
    [say(GENERAL_VALUES.comments), onOff(settings.enableComments)],
    [say(GENERAL_VALUES.duplicatingRecords), onOff(settings.enableDuplicateRecord)],
    [say(GENERAL_VALUES.bulkDeletion), onOff(settings.enableBulkDeletion)],
    [say(GENERAL_VALUES.editingInView), onOff(settings.enableInlineRecordEditing)],
    [say(GENERAL_VALUES.thumbnails), onOff(settings.enableThumbnails)],
    [say(GENERAL_VALUES.revision), settings.revision],
  ].flatMap(([name, value]) => (value ? [{ name, value }] : []));
}

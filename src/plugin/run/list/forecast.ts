import { UPDATES_A_MINUTE } from '../../../kintone/saving/updates.ts';
import * as words from '../../../messages/run/choose-records.ts';
import { recordsMakeFiles } from '../../../messages/run/output.ts';
import type { Localized } from '../../../problems/cause.ts';
import { markedFields, onList, onlyMarks } from '../../settings/list-output.ts';
import type { ReportButton } from '../../settings/schema.ts';

/** Says what pressing Create will do with that many records. */
export function whatHappens(button: ReportButton, count: number | undefined): Localized {
  const report = onList(button);
  const fields = markedFields(button);
  const marking =
    fields.length > 0 ? (report.marks ? words.willSet : words.willNotSet)(fields) : undefined;
  const sentences = [
    making(report, count),
    delivering(report),
    marking,
    duration(report, count),
  ].filter((each) => each !== undefined);
  return words.inOneParagraph(sentences);
}

function making({ listOutput, condition, template, set }: ReportButton, count = 0): Localized {
  if (set) return words.makesSet(set.others.length + 1);
  // A condition or a choice of templates changes the numbers.
  const isCertain = count > 0 && condition.trim() === '' && template.kind === 'attachment';
  if (!isCertain || listOutput === 'per-group') return words.MAKES_FILES[listOutput];
  return recordsMakeFiles(count, listOutput === 'combined' ? 1 : count);
}

function delivering({ listOutput, saveTo }: ReportButton): Localized | undefined {
  if (saveTo?.lookup !== undefined) {
    return words.savesViaLookup(saveTo.lookup);
  }
  if (saveTo) {
    return listOutput === 'per-record' ? words.SAVES_TO_OWN_RECORD : words.SAVES_TO_EVERY_RECORD;
  }
  if (listOutput === 'combined') return undefined;
  return words.SEVERAL_ARE_ZIPPED;
}

function duration(report: ReportButton, count = 0): Localized | undefined {
  const isPaced = report.updates === 'paced' && (report.saveTo || onlyMarks(report));
  const minutes = Math.round(count / UPDATES_A_MINUTE);
  if (!isPaced || minutes < 1 || report.listOutput !== 'per-record') return undefined;
  return words.takesMinutes(minutes);
}

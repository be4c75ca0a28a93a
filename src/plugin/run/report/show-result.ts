import {
  asFailedRecords,
  currentFiles,
  isOutdated,
  lacksOnlyAMark,
  mayHaveSaved,
  recordsByState,
  type RunResult,
  unsavedFiles,
  verdictOf,
  whatRemains,
} from '../../../jobs/result.ts';
import * as words from '../../../messages/run/output.ts';
import { type Cause, isReferral, type Localized } from '../../../problems/cause.ts';
import { markedFields, onlyMarks } from '../../settings/list-output.ts';
import { ask, type Question } from '../../ui/ask.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice, toast } from '../../ui/notice.ts';
import {
  batchNotices,
  namesRecords,
  problemSection,
  recordProblems,
  uncomputedFormulasNote,
} from './problems.ts';
import { recordLinks } from './record-links.ts';
import type { ButtonRun } from './run.ts';

/**
 * A save that is refused for one of these reasons will go on failing until an administrator acts.
 */
const LASTING = ['no-permission', 'field-not-editable', 'field-not-found', 'record-not-found'];

type Next = 'retry' | 'download';

/** Says how it went, and gives what the user wants next. */
export async function showResult(run: ButtonRun, result: RunResult): Promise<Next | undefined> {
  const { deliveries, failure, skipped, saves } = result;
  const [download] = deliveries;
  const isPlainDownload =
    verdictOf(result) === 'clean' &&
    deliveries.length === 1 &&
    skipped.length + saves.saved.length === 0;
  // A phone may block a download that no tap has just asked for, so there the button stays.
  if (download && isPlainDownload && !run.mobile && run.environment !== 'test-environment') {
    toast(words.downloaded(download.name), 'success', uncomputedFormulasNote(result));
    return undefined;
  }

  return ask(run.dialog, {
    body: [
      whatWasDone(run, result),
      failure && failureNotice(run, failure),
      ...saveFindings(run, result),
      ...batchNotices(run, result),
      uncomputedFormulasNote(result),
      mayHaveSaved(result) && element('p', { className: 'sashikomi-hint' }, words.WILL_RELOAD),
    ],
    ...whatNext(run, result),
  });
}

/** The notice is green only if the result is clean. */
function whatWasDone(run: ButtonRun, result: RunResult): Child {
  const { deliveries, saves, failed } = result;
  const byState = recordsByState(result);
  const counts = {
    done: byState.saved.length,
    failed: byState.failed.length,
    notKnown: byState['not-known'].length,
  };
  const hasTally = namesRecords(run, result) && saves.failed.length + saves.unknown.length > 0;
  const hasSaved = saves.saved.length > 0;
  if (!hasSaved && deliveries.length === 0 && !hasTally) return undefined;
  const lines = new Map(
    deliveries.map(({ name, isShared }) => [
      name,
      isShared ? words.sharedWithApp(name) : words.downloaded(name),
    ]),
  );
  return notice(
    verdictOf(result) === 'clean' ? 'success' : 'info',
    hasTally && element('p', {}, wordsFor(run).tally(counts)),
    ...[...lines.values()].map((line) => element('p', {}, line)),
    ...whereSaved(run, result, byState.saved),
    ...whatWasSet(run, result, byState.saved),
    // After a download, the records are worth naming only when others are missing from it.
    !hasSaved &&
      failed.length > 0 &&
      byState.delivered.length > 0 &&
      recordLinks(run, byState.delivered),
  );
}

function whereSaved(run: ButtonRun, result: RunResult, recordIds: readonly string[]): Child[] {
  const { saved, names } = result.saves;
  const [first] = saved;
  if (!first || onlyMarks(run.button)) return [];
  const lookup = run.button.saveTo?.lookup;
  if (lookup !== undefined) {
    const ids = [...new Set(saved.flatMap(({ savedTo }) => savedTo?.recordId ?? []))];
    const line = words.savedViaLookup(ids.length, lookup);
    return [element('p', {}, line), recordLinks(run, ids, first.savedTo?.appId)];
  }
  if (!namesRecords(run, result))
    return [element('p', {}, words.savedOne(names?.get(first) ?? first.name))];
  return [element('p', {}, words.savedMany(recordIds.length)), recordLinks(run, recordIds)];
}

function whatWasSet(run: ButtonRun, result: RunResult, recordIds: readonly string[]): Child[] {
  const fields = markedFields(run.button);
  if (fields.length === 0 || recordIds.length === 0) return [];
  const count = namesRecords(run, result) ? recordIds.length : undefined;
  return [
    element('p', {}, words.fieldsSet(fields, count)),
    count !== undefined && onlyMarks(run.button) && recordLinks(run, recordIds),
  ];
}

function wordsFor({ button }: ButtonRun): typeof words.OF_SAVING {
  return onlyMarks(button) ? words.OF_SETTING_FIELDS : words.OF_SAVING;
}

function saveFindings(run: ButtonRun, result: RunResult): Child[] {
  const { failed, unknown } = result.saves;
  const { notKnown, outdated, notSaved } = wordsFor(run);
  const kinds = [
    ['warning', notKnown, unknown],
    ['warning', outdated, failed.filter(isOutdated)],
    ['warning', words.fieldNotSet, failed.filter(lacksOnlyAMark)],
    ['error', notSaved, failed.filter((each) => !isOutdated(each) && !lacksOnlyAMark(each))],
  ] as const;
  return kinds.map(([tone, heading, saves]) => {
    const records = saves.flatMap(asFailedRecords);
    const count = namesRecords(run, result) ? records.length : undefined;
    const whose = words.destination(count, run.button.saveTo?.lookup !== undefined);
    return problemSection(run, tone, heading(whose), recordProblems(records), result);
  });
}

/**
 * The engine's advice is meant for the template's author, whom a user reaches through the
 * administrator.
 */
function failureNotice({ environment }: ButtonRun, failure: Cause): HTMLElement {
  const shown = causeNotice(failure);
  if (environment !== 'trial' && failure.advice && !isReferral(failure.advice))
    shown.append(element('p', {}, words.TELL_ADMINISTRATOR));
  return shown;
}

function whatNext(run: ButtonRun, result: RunResult): Pick<Question<Next>, 'answers' | 'settled'> {
  const { files, saves } = result;
  const { toSave, toMake } = whatRemains(result);
  const canRetry = toSave.length + toMake.length > 0 || files.length === 0;
  const canDownload =
    unsavedFiles(result).length > 0 || (run.button.download && currentFiles(result).length > 0);
  const answers: Question<Next>['answers'] = [
    canDownload && { label: downloadLabel(run, result), value: 'download' },
    canRetry && { label: retryLabel(result), value: 'retry' },
  ];
  const retryIsFutile =
    saves.unknown.length === 0 &&
    saves.failed.length > 0 &&
    saves.failed.every(({ cause }) => LASTING.includes(cause.code));
  return { answers: retryIsFutile ? answers.toReversed() : answers, settled: !canRetry };
}

function downloadLabel({ button }: ButtonRun, result: RunResult): Localized {
  if (onlyMarks(button) && result.deliveries.length > 0) return words.DOWNLOAD_AGAIN;
  if (result.files.length > 1 && unsavedFiles(result).length > 0) return words.DOWNLOAD_THE_REST;
  return result.deliveries.length > 0 ? words.DOWNLOAD_AGAIN : words.DOWNLOAD;
}

function retryLabel({ asked, saves }: RunResult): Localized {
  const { failed, unknown } = saves;
  if (unknown.length === 0 && failed.length > 0 && failed.every(isOutdated))
    return words.MAKE_AGAIN;
  return asked.length > 1 ? words.RETRY_THE_REST : words.TRY_AGAIN;
}

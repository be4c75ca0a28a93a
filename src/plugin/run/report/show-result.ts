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
import type { Cause, Localized } from '../../../problems/cause.ts';
import { isReferral } from '../../../problems/referral.ts';
import { markedFields, onlyMarks } from '../../settings/list-output.ts';
import { ask, type Question } from '../../ui/ask.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { toast } from '../../ui/toast.ts';
import { shared } from './deliver.ts';
import * as markWords from './mark-words.ts';
import {
  batchNotices,
  namesRecords,
  problemSection,
  recordProblems,
  uncomputedFormulasNote,
} from './problems.ts';
import { recordLinks } from './record-links.ts';
import type { ButtonRun } from './run.ts';
import * as words from './words.ts';

/** Refusals of a save that stand until an administrator acts. */
const LASTING = ['no-permission', 'field-not-editable', 'field-not-found', 'record-not-found'];

type Next = 'retry' | 'download';

/** Says how it went, and gives what the user wants next. */
export async function showResult(run: ButtonRun, account: RunResult): Promise<Next | undefined> {
  const { deliveries: handouts, failure, skipped, saves } = account;
  const [download] = handouts;
  const isPlainDownload =
    verdictOf(account) === 'clean' &&
    handouts.length === 1 &&
    skipped.length + saves.saved.length === 0;
  // A phone may block a download that no tap has just asked for, so there the button stays.
  if (download && isPlainDownload && !run.mobile && run.environment !== 'test-environment') {
    toast(words.downloaded(download.name), 'success', uncomputedFormulasNote(account));
    return undefined;
  }

  return ask(run.dialog, {
    body: [
      whatWasDone(run, account),
      failure && failureNotice(run, failure),
      ...saveFindings(run, account),
      ...batchNotices(run, account),
      uncomputedFormulasNote(account),
      mayHaveSaved(account) && element('p', { className: 'sashikomi-hint' }, words.WILL_RELOAD),
    ],
    ...whatNext(run, account),
  });
}

/** It is green only if the account is clean. */
function whatWasDone(run: ButtonRun, account: RunResult): Child {
  const { deliveries: handouts, saves, failed } = account;
  const standings = recordsByState(account);
  const hasTally = namesRecords(run, account) && saves.failed.length + saves.unknown.length > 0;
  const hasSaved = saves.saved.length > 0;
  if (!hasSaved && handouts.length === 0 && !hasTally) return undefined;
  const lines = new Map(
    handouts.map(({ name, isShared }) => [name, isShared ? shared(name) : words.downloaded(name)]),
  );
  return notice(
    verdictOf(account) === 'clean' ? 'success' : 'info',
    hasTally && element('p', {}, wordsFor(run).tally(standings)),
    ...[...lines.values()].map((line) => element('p', {}, line)),
    ...whereSaved(run, account, standings.saved),
    ...whatWasSet(run, account, standings.saved),
    // Of a download, the records are worth naming only when others are missing from it.
    !hasSaved &&
      failed.length > 0 &&
      standings.delivered.length > 0 &&
      recordLinks(run, standings.delivered),
  );
}

function whereSaved(run: ButtonRun, account: RunResult, recordIds: readonly string[]): Child[] {
  const { saved, names } = account.saves;
  const [first] = saved;
  if (!first || onlyMarks(run.button)) return [];
  const lookup = run.button.saveTo?.lookup;
  if (lookup !== undefined) {
    const ids = [...new Set(saved.flatMap(({ savedTo }) => savedTo?.recordId ?? []))];
    const line = words.savedViaLookup(ids.length, lookup);
    return [element('p', {}, line), recordLinks(run, ids, first.savedTo?.appId)];
  }
  if (!namesRecords(run, account))
    return [element('p', {}, words.savedOne(names?.get(first) ?? first.name))];
  return [element('p', {}, words.savedMany(recordIds.length)), recordLinks(run, recordIds)];
}

function whatWasSet(run: ButtonRun, account: RunResult, recordIds: readonly string[]): Child[] {
  const fields = markedFields(run.button);
  if (fields.length === 0 || recordIds.length === 0) return [];
  const count = namesRecords(run, account) ? recordIds.length : undefined;
  return [
    element('p', {}, markWords.fieldsSet(fields, count)),
    count !== undefined && onlyMarks(run.button) && recordLinks(run, recordIds),
  ];
}

function wordsFor({
  button,
}: ButtonRun): Pick<typeof words, 'tally' | 'notKnown' | 'outdated' | 'notSaved'> {
  return onlyMarks(button) ? markWords : words;
}

function saveFindings(run: ButtonRun, account: RunResult): Child[] {
  const { failed, unknown } = account.saves;
  const { notKnown, outdated, notSaved } = wordsFor(run);
  const kinds = [
    ['warning', notKnown, unknown],
    ['warning', outdated, failed.filter(isOutdated)],
    ['warning', markWords.notKept, failed.filter(lacksOnlyAMark)],
    ['error', notSaved, failed.filter((each) => !isOutdated(each) && !lacksOnlyAMark(each))],
  ] as const;
  return kinds.map(([tone, heading, saves]) => {
    const records = saves.flatMap(asFailedRecords);
    const whose = words.destination(records.length, namesRecords(run, account), run.button);
    return problemSection(run, tone, heading(whose), recordProblems(records), account);
  });
}

/** The engine's advice is for the template's author, whom a clerk reaches through the administrator. */
function failureNotice({ environment: setting }: ButtonRun, failure: Cause): HTMLElement {
  const shown = causeNotice(failure);
  if (setting !== 'trial' && failure.advice && !isReferral(failure.advice))
    shown.append(element('p', {}, words.TELL_ADMINISTRATOR));
  return shown;
}

function whatNext(run: ButtonRun, account: RunResult): Pick<Question<Next>, 'answers' | 'settled'> {
  const { files, saves } = account;
  const { toSave, toMake } = whatRemains(account);
  const canRetry = toSave.length + toMake.length > 0 || files.length === 0;
  const canDownload =
    unsavedFiles(account).length > 0 || (run.button.download && currentFiles(account).length > 0);
  const answers: Question<Next>['answers'] = [
    canDownload && { label: downloadLabel(run, account), value: 'download' },
    canRetry && { label: retryLabel(account), value: 'retry' },
  ];
  const retryIsFutile =
    saves.unknown.length === 0 &&
    saves.failed.length > 0 &&
    saves.failed.every(({ cause }) => LASTING.includes(cause.code));
  return { answers: retryIsFutile ? answers.toReversed() : answers, settled: !canRetry };
}

function downloadLabel({ button }: ButtonRun, account: RunResult): Localized {
  if (onlyMarks(button) && account.deliveries.length > 0) return words.DOWNLOAD_AGAIN;
  if (account.files.length > 1 && unsavedFiles(account).length > 0) return words.DOWNLOAD_THE_REST;
  return account.deliveries.length > 0 ? words.DOWNLOAD_AGAIN : words.DOWNLOAD;
}

function retryLabel({ asked, saves }: RunResult): Localized {
  const { failed, unknown } = saves;
  if (unknown.length === 0 && failed.length > 0 && failed.every(isOutdated))
    return words.MAKE_AGAIN;
  return asked.length > 1 ? words.RETRY_THE_REST : words.TRY_AGAIN;
}

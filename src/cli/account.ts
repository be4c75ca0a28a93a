import type { Batch } from '../jobs/job.ts';
import {
  asFailedRecords,
  failuresOf,
  recordsByState,
  type RunResult,
  type Verdict,
  verdictOf,
} from '../jobs/result.ts';
import { previewsWillLack } from '../messages/jobs.ts';
import type { Cause } from '../problems/cause.ts';
import { EXIT, NOTE, type Terminal } from './terminal.ts';

const STATUSES: Readonly<Record<Verdict, number>> = {
  clean: EXIT.done,
  flawed: EXIT.withProblems,
  'nothing-delivered': EXIT.refused,
};

export function exitStatusOf(account: RunResult): number {
  return STATUSES[verdictOf(account)];
}

/** What there is to say of the files themselves, before they are delivered. */
export function tellFindings(
  { files, problems, notes }: Batch,
  terminal: Terminal,
  { namingFiles }: { readonly namingFiles: boolean },
): void {
  terminal.report(notes, NOTE);
  terminal.report(problems);
  for (const file of files) {
    terminal.report([...file.problems, ...file.notices], namingFiles ? file.name : undefined);
  }
  const formulas = files.flatMap((file) => file.notes);
  if (formulas.length > 0) terminal.report([previewsWillLack(formulas)], NOTE);
}

/** Records that failed for one reason share a line. */
export function tellFailures(account: RunResult, terminal: Terminal): void {
  const failures = [...failuresOf(account), ...account.saves.unknown.flatMap(asFailedRecords)];
  const byReason = new Map<string, { cause: Cause; ids: string[] }>();
  for (const { recordId, cause } of failures) {
    const alike = byReason.get(cause.reason.en) ?? { cause, ids: [] };
    byReason.set(cause.reason.en, alike);
    alike.ids.push(recordId);
  }
  for (const { cause, ids } of byReason.values()) {
    terminal.report([cause], { ja: `レコード ${ids.join()}`, en: `Record ${ids.join()}` });
  }
}

export function tellCount(account: RunResult, terminal: Terminal): void {
  const { delivered, saved, 'not-known': notKnown } = recordsByState(account);
  const [done, total, open] = [
    delivered.length + saved.length,
    account.asked.length,
    notKnown.length,
  ];
  terminal.say({
    ja: `${total}件中${done}件が完了しました。${open > 0 ? `${open}件は結果が不明です。` : ''}`,
    en: `${done} of ${total} records done${open > 0 ? `, ${open} not known` : ''}.`,
  });
}

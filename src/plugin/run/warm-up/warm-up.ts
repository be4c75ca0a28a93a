import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { drawsPages, type LikelyPress, warmed, warmingSignal } from './likely-press.ts';

// Every page evaluates this file, so the work itself is imported only when it is wanted.

/**
 * Does beforehand what makes a first press slow. It asks nothing of kintone unless the user `rests`
 * on the button. It never fails, since the press will meet the same trouble and report it.
 */
export async function warmUp(press: LikelyPress, rests: Promise<boolean>): Promise<void> {
  const { id } = press.button;
  if (warmed.has(id)) return;
  const signal = warmingSignal();

  async function fetchAndRehearse(): Promise<void> {
    if (!(await rests) || signal.aborted || warmed.has(id)) return;
    warmed.add(id);
    const { fetchAhead } = await import(/* webpackMode: "eager" */ './fetch-ahead.ts');
    const fetched = await fetchAhead(press, signal);
    const { rehearse } = await import(/* webpackMode: "eager" */ './rehearse.ts');
    await rehearse(press, fetched, signal).finally(fetched.fetchRestOfSet);
  }

  await Promise.allSettled([fetchAndRehearse(), evaluateScripts(press.button, signal)]);
}

/** What requests need comes first, so that the rest is evaluated while they are under way. */
async function evaluateScripts(button: ReportButton, signal: AbortSignal): Promise<void> {
  const scripts = [
    () => import(/* webpackMode: "eager" */ '../../connection.ts'),
    () => import(/* webpackMode: "eager" */ './fetch-ahead.ts'),
    () => import(/* webpackMode: "eager" */ '../../../template/inspect.ts'),
    () => import(/* webpackMode: "eager" */ '../../../render/template.ts'),
    () => import(/* webpackMode: "eager" */ '../press.ts'),
  ];
  const forPages = [
    () => import(/* webpackMode: "eager" */ '../../../print/lay-out.ts'),
    () => import(/* webpackMode: "eager" */ '../../../print/fonts/open-font.ts'),
    () => import(/* webpackMode: "eager" */ '../../../print/pdf/write-pdf.ts'),
  ];
  for (const evaluate of drawsPages(button) ? [...scripts, ...forPages] : scripts) {
    await yieldWhenDue(signal);
    await evaluate();
  }
}

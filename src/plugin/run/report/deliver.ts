import { saveFiles } from '../../../jobs/delivery/save.ts';
import { bundleFiles } from '../../../jobs/delivery/zip.ts';
import type { MadeFile } from '../../../jobs/job.ts';
import { type RunResult, withDelivery, withSaves } from '../../../jobs/result.ts';
import type { Localized } from '../../../problems/cause.ts';
import { onlyMarks } from '../../settings/list-output.ts';
import { ask } from '../../ui/ask.ts';
import { pageConnection } from '../../ui/connection.ts';
import { CANCEL, type Dialog } from '../../ui/dialog.ts';
import { canShare, download, share } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { Cancelled, withGuardedProgress } from '../../ui/progress-dialog.ts';
import type { ButtonRun } from './run.ts';
import { DOWNLOAD } from './words.ts';

/** Downloads the one file, or a zip of several. */
export async function downloadFiles(
  run: ButtonRun,
  account: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if (files.length === 0) return account;
  const { name, bytes } = await withGuardedProgress(run.dialog, (control) =>
    bundleFiles(files, run.label, control),
  );
  if (await mayBeMobileApp(run)) {
    const how = await offerInMobileApp(run, { name, bytes }, account.saves.saved.length > 0);
    return withDelivery(account, { name, files, ...how });
  }
  download(name, bytes);
  return withDelivery(account, { name, files });
}

export async function saveToRecords(
  { dialog, job, button, onList }: ButtonRun,
  account: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if ((!button.saveTo && !onlyMarks(button)) || files.length === 0) return account;
  // The choice is for batches. One record's update fires its webhook as any edit does.
  const target = {
    appId: job.appId,
    ...button.saveTo,
    updates: onList ? button.updates : undefined,
  };
  const outcome = await withGuardedProgress(dialog, (control) =>
    saveFiles(pageConnection(), files, target, control),
  );
  return withSaves(account, outcome);
}

// kintone's mobile app may ignore a download, and a page is never told. So a file counts as
// handed out there only once the share sheet has taken it, or the user says that it came.

const SHARE: Localized = { ja: '共有・端末に保存', en: 'Share or keep' };
const MAY_NOT_DOWNLOAD: Localized = {
  ja: 'kintone のモバイルアプリでは、ダウンロードできないことがあります。',
  en: "A download may not work in kintone's mobile app.",
};
const NOT_SHARED: Localized = {
  ja: 'ファイルを共有できませんでした。',
  en: 'The file could not be shared.',
};
const NOT_DOWNLOADED: Localized = {
  ja: 'ファイルはダウンロードされていません。',
  en: 'The file has not been downloaded.',
};
const USE_A_BROWSER: Localized = {
  ja: 'Safari や Chrome で kintone を開くと、ダウンロードできます。',
  en: 'You can download it if you open kintone in Safari or Chrome.',
};
const SAVING = {
  done: {
    ja: 'レコードに保存したファイルは、添付ファイルフィールドから開けます。',
    en: 'What was saved to a record can be opened from its attachment field.',
  },
  possible: {
    ja: 'もう一度ボタンを押してレコードに保存すると、添付ファイルフィールドから開けます。',
    en: 'If you press the button again and save to the record, you can open the file from its attachment field.',
  },
  'not-set-up': {
    ja: 'アプリの管理者は、このボタンをレコードに保存する設定に変更できます。',
    en: "The app's administrator can make this button save to the record.",
  },
} satisfies Record<string, Localized>;

const ready = (name: string): Localized => ({
  ja: `「${name}」を作成しました。`,
  en: `"${name}" is ready.`,
});

export function shared(name: string): Localized {
  return { ja: `「${name}」を共有先に渡しました。`, en: `Passed "${name}" to the app you chose.` };
}

/** Where kintone won't say, it may be the app. */
async function mayBeMobileApp({ mobile }: ButtonRun): Promise<boolean> {
  try {
    return mobile && (await kintone.isMobileApp());
  } catch {
    return true;
  }
}

/** Offers the file until the user has it, or cancels. */
async function offerInMobileApp(
  { dialog, button }: ButtonRun,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  hasSaved: boolean,
): Promise<{ isShared: boolean }> {
  const saving = SAVING[hasSaved ? 'done' : button.saveTo ? 'possible' : 'not-set-up'];
  const line = (words: Localized): HTMLElement => element('p', {}, words);
  let setback: Localized | undefined;
  for (;;) {
    const way = await ask(dialog, {
      body: [
        line(ready(name)),
        setback
          ? notice('warning', line(setback), line(USE_A_BROWSER), line(saving))
          : notice('info', line(MAY_NOT_DOWNLOAD), hasSaved && line(saving)),
      ],
      answers: [
        { label: DOWNLOAD, value: 'download' },
        canShare(name, bytes) && { label: SHARE, value: 'share' },
      ],
      decline: CANCEL,
    });
    if (!way) throw new Cancelled();
    if (way === 'share') {
      const outcome = await share(name, bytes);
      if (outcome === 'shared') return { isShared: true };
      if (outcome === 'failed') setback = NOT_SHARED;
    } else {
      download(name, bytes);
      if (await hasArrived(dialog, name)) return { isShared: false };
      setback = NOT_DOWNLOADED;
    }
  }
}

function hasArrived(dialog: Dialog, name: string): Promise<true | undefined> {
  const question = { ja: `「${name}」を受け取れましたか？`, en: `Did you get "${name}"?` };
  return ask(dialog, {
    body: [element('p', {}, question)],
    answers: [{ label: { ja: 'はい', en: 'Yes' }, value: true }],
    decline: { ja: 'いいえ', en: 'No' },
  });
}

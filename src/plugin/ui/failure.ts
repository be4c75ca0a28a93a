import { type Cause, cause } from '../../problems/cause.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import { referral } from '../../problems/referral.ts';

/** Words for anything thrown. A fault of the program also goes to the console, with its stack. */
export function causeToShow(error: unknown): Cause {
  if (error instanceof Refusal || error instanceof FillError) return error.cause;
  console.error(error);
  const { message = String(error) } = Object(error) as Partial<Error>;
  return cause(
    'unexpected',
    {
      ja: `予期しないエラーが発生しました（${message}）。`,
      en: `Something unexpected went wrong (${message}).`,
    },
    referral(
      {
        ja: 'ページを再読み込みして、もう一度お試しください。直らないときは、このメッセージをアプリの管理者に伝えてください。',
        en: "Reload the page and try again. If it happens again, give this message to the app's administrator.",
      },
      {
        ja: '設定を書き出してからページを再読み込みし、もう一度お試しください。',
        en: 'Export the settings, then reload the page and try again.',
      },
    ),
  );
}

import type { FileSource, StoredFile } from '../../../jobs/job.ts';
import { Refusal } from '../../../problems/errors.ts';
import { fontsNotEmbedded } from '../../font-pack/causes.ts';
import { findPack } from '../../font-pack/fetch-pack.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice } from '../../ui/notice.ts';
import { checkboxes, choicesOf } from '../controls/inputs.ts';
import { hint } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked, unpickedFile } from '../editing.ts';
import { SURVEYED } from '../validation/survey.ts';
import { carriedPack, PACK_NAME } from './carried-pack.ts';
import { makesPdf } from './store-pack.ts';

const EMBED = { ja: '付属のフォントをPDFに埋め込む', en: 'Embed the included fonts in PDFs' };
const WITHOUT = {
  ja: 'チェックすると、どのソフトで開いても同じ見た目のPDFになります。埋め込まない場合、「㊞」や「㎥」などが表示されないことがあります。すべてのボタンに共通の設定です。',
  en: 'Tick this, and PDFs look the same in every reader. Without it, some readers lack characters such as ㊞ and ㎥. It applies to every button.',
};
const ON_SAVE = {
  ja: `「保存」を押すと、フォント（${PACK_NAME}、約8MB）を、テンプレートの保管場所に添付します。すべてのボタンに共通の設定です。`,
  en: `Save attaches the fonts (${PACK_NAME}, about 8 MB) where templates are kept. They serve every button.`,
};

/** Call it when a button starts to make PDFs. Settings that made PDFs before keep their look. */
export function embedByDefault({ draft, saved }: Editing, button: ReportButton): void {
  const others = draft.reportButtons.filter((each) => each !== button);
  const isFirst = ![...saved().reportButtons, ...others].some(makesPdf);
  if (isFirst && !draft.pdfFont && button.template.kind !== 'own')
    draft.fontPack ??= unpickedFile();
}

/** The fonts that a PDF would have if the draft were saved. */
export function packForTrial({ draft: { fontPack } }: Editing): FileSource | undefined {
  return fontPack && (isPicked(fontPack) ? fontPack : carriedPack());
}

/** Until Save has attached the fonts, the draft holds a file that is not picked yet. */
export function fontPackInput({ connection, draft, saved }: Editing): HTMLElement {
  const status = createStatus();

  let explained: StoredFile | undefined;

  function explain(): void {
    const pack = (explained = draft.fontPack);
    if (!isPicked(pack)) return status.show(hint(pack ? ON_SAVE : WITHOUT));
    status.follow(
      () => findPack(connection, pack).then(() => whereabouts(pack), loss),
      (outcome) => outcome,
    );
  }

  const control = checkboxes(
    {
      label: { ja: 'PDFのフォント', en: 'PDF fonts' },
      value: draft.fontPack ? (['embed'] as const) : [],
      onChange(ticked) {
        draft.fontPack = ticked.length > 0 ? (saved().fontPack ?? unpickedFile()) : undefined;
        explain();
      },
    },
    choicesOf({ embed: EMBED }),
  );
  explain();
  const root = element('div', { className: 'sashikomi-explained' }, control, status.element);
  root.dataset.setting = 'fontPack';
  root.addEventListener(SURVEYED, () => draft.fontPack !== explained && explain());
  return root;
}

function whereabouts({ appId, recordId, fileName }: StoredFile): Child {
  return hint({
    ja: `フォントは、アプリ（ID: ${appId}）のレコード${recordId}に「${fileName}」として添付してあります。削除しないでください。`,
    en: `The fonts are attached to record ${recordId} of app ${appId}, as "${fileName}". Leave that file there.`,
  });
}

function loss(error: unknown): Child {
  if (!(error instanceof Refusal)) throw error;
  return causeNotice(fontsNotEmbedded(PACK_NAME, error.cause), 'warning');
}

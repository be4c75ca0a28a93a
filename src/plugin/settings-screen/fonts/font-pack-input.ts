import type { FileSource, StoredFile } from '../../../jobs/job.ts';
import { fontsNotEmbedded } from '../../../messages/font-pack.ts';
import { OUTPUT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import { Refusal } from '../../../problems/errors.ts';
import { findPack } from '../../font-pack/fetch-pack.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeNotice } from '../../ui/notice.ts';
import { CHECKED_IN_KINTONE } from '../checks/in-kintone.ts';
import { checkboxes, choicesOf } from '../controls/inputs.ts';
import { hint } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked, unpickedFile } from '../editing.ts';
import { carriedPack, PACK_NAME } from './carried-pack.ts';
import { makesPdf } from './store-pack.ts';

/**
 * Turns the included fonts on for an app's first PDF button. An app that already made PDFs keeps
 * their look.
 */
export function embedByDefault({ draft, saved }: Editing, button: ReportButton): void {
  const others = draft.reportButtons.filter((each) => each !== button);
  const isFirst = ![...saved().reportButtons, ...others].some(makesPdf);
  if (isFirst && !draft.pdfFont && button.template.kind !== 'own')
    draft.fontPack ??= unpickedFile();
}

/** Gives the fonts that a PDF would have if the draft were saved. */
export function packForTrial({ draft: { fontPack } }: Editing): FileSource | undefined {
  return fontPack && (isPicked(fontPack) ? fontPack : carriedPack());
}

/** Until Save has attached the fonts, the draft holds a file that is not picked yet. */
export function fontPackInput({ connection, draft, saved }: Editing): HTMLElement {
  const status = createStatus();

  let explained: StoredFile | undefined;

  function explain(): void {
    const pack = (explained = draft.fontPack);
    if (!isPicked(pack))
      return status.show(
        hint(pack ? OUTPUT_WORDS.fontsWillBeAttached(PACK_NAME) : OUTPUT_WORDS.embedFontsHint),
      );
    status.follow(
      () => findPack(connection, pack).then(() => storedPlaceHint(pack), lostFontsWarning),
      (outcome) => outcome,
    );
  }

  const control = checkboxes(
    {
      label: OUTPUT_WORDS.pdfFonts,
      value: draft.fontPack ? (['embed'] as const) : [],
      onChange(ticked) {
        draft.fontPack = ticked.length > 0 ? (saved().fontPack ?? unpickedFile()) : undefined;
        explain();
      },
    },
    choicesOf({ embed: OUTPUT_WORDS.embedFonts }),
  );
  explain();
  const root = element('div', { className: 'sashikomi-explained' }, control, status.element);
  root.dataset.setting = 'fontPack';
  root.addEventListener(CHECKED_IN_KINTONE, () => draft.fontPack !== explained && explain());
  return root;
}

function storedPlaceHint({ appId, recordId, fileName = PACK_NAME }: StoredFile): Child {
  return hint(OUTPUT_WORDS.fontsAreAttached(appId, recordId, fileName));
}

function lostFontsWarning(error: unknown): Child {
  if (!(error instanceof Refusal)) throw error;
  return causeNotice(fontsNotEmbedded(PACK_NAME, error.cause), 'warning');
}

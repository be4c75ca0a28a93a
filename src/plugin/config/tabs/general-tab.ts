import { DEFAULT_TIME_ZONE, isTimeZone } from '../../../data/time-zone.ts';
import { fetchFont } from '../../../jobs/sources.ts';
import { openFont } from '../../../print/fonts/open-font.ts';
import { notice } from '../../ui/notice.ts';
import { select } from '../controls/inputs.ts';
import { explained, hint, section, stack } from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, isPicked } from '../editing.ts';
import { NAMES } from '../names.ts';
import { FONT } from '../pickers/file-picker.ts';
import { optionalFile } from '../pickers/optional-file.ts';
import type { Tab } from './tab.ts';

export function generalTab(editing: Editing): Tab {
  return { element: stack(timeZoneInput(editing), fontSection(editing)) };
}

function timeZoneInput({ draft }: Editing): HTMLElement {
  const zones = new Set([DEFAULT_TIME_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  // Browsers differ in which spelling of a zone they list.
  if (isTimeZone(draft.timeZone)) zones.add(draft.timeZone);
  const control = select(
    {
      label: NAMES.timeZone,
      setting: 'timeZone',
      value: draft.timeZone,
      onChange: (zone) => (draft.timeZone = zone),
    },
    [...zones].map((value) => ({ value, label: value })),
  );
  return explained(control, {
    ja: '日時や「今日」は、だれが出力しても、このタイムゾーンで書き出します。コマンドでタイムゾーンを指定した箇所は、その指定に従います。',
    en: 'Date-times and "today" are written in this zone for every user, unless a command names another.',
  });
}

function fontSection(editing: Editing): HTMLElement {
  const { connection, draft } = editing;
  const status = createStatus();

  function checkFont(): void {
    const file = draft.pdfFont;
    if (!isPicked(file)) return status.show();
    status.follow(
      async () => openFont(await fetchFont(connection, { ...file })),
      ({ name }) =>
        notice('success', {
          ja: `フォント「${name}」をPDFに埋め込みます。`,
          en: `PDFs will embed the font "${name}".`,
        }),
      { ja: 'フォントを確認しています…', en: 'Checking the font…' },
    );
  }

  const labels = {
    standard: { ja: '標準のゴシック体・明朝体', en: 'Standard gothic and mincho' },
    own: { ja: 'アプリに添付したフォントを埋め込む', en: 'Embed a font kept in an app' },
  };
  return section(
    NAMES.pdfFont,
    optionalFile(editing, { setting: 'pdfFont', kind: FONT, labels, onChange: checkFont }),
    status.element,
    hint({
      ja: '標準のフォントは、PDFを出力するボタンの「付属のフォントをPDFに埋め込む」で埋め込めます。ここで選んだフォントは、それより優先します。埋め込みが許可されたフォントを選んでください。ボタンを使う人には、そのレコードの閲覧権限が必要です。',
      en: 'To embed the standard fonts, tick "Embed the included fonts in PDFs" on a PDF button. A font that you pick here comes before them, and its licence must allow embedding. Whoever presses a button must be allowed to view its record.',
    }),
  );
}

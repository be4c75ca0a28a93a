// The fonts that come with the plugin, which are stored as one zip in a record.

import { type Cause, cause, referral } from '../problems/cause.ts';

// When a PDF is made.

const STORE_AGAIN = referral(
  {
    ja: 'アプリ管理者に、フォントを添付したレコードの閲覧権限を確認し、プラグインの設定を保存し直すよう依頼してください。',
    en: "Ask the app administrator to check who may view the fonts' record, and to save the plugin's settings again.",
  },
  {
    ja: '「保存」を押すと、フォントを添付し直します。',
    en: 'Press Save, and the fonts are attached again.',
  },
);

export const damagedPack = cause(
  'damaged-font-pack',
  { ja: 'ファイルが壊れています。', en: 'The file is damaged.' },
  STORE_AGAIN,
);

export const fontsNotEmbedded = (name: string, { reason }: Cause): Cause =>
  cause(
    'fonts-not-embedded',
    {
      ja: `フォント「${name}」を読み込めないため、PDFを開くソフトによっては一部の文字が表示されません。${reason.ja}`,
      en: `The fonts in "${name}" cannot be read, so some PDF readers will not show every character. ${reason.en}`,
    },
    STORE_AGAIN,
  );

// When the settings are saved.

export const noPlaceForFonts = cause(
  'no-place-for-fonts',
  {
    ja: 'フォントを保管するアプリが選ばれていません。',
    en: 'No app was chosen to store the fonts.',
  },
  {
    ja: 'もう一度「保存」を押してアプリを選ぶか、「付属のフォントをPDFに埋め込む」のチェックを外してください。',
    en: 'Press Save again and choose one, or untick "Embed the included fonts in PDFs".',
  },
);

export const fontsNotStored = ({ code, reason }: Cause): Cause =>
  cause(
    code,
    {
      ja: `PDFのフォントを、テンプレートのレコードに添付できませんでした。${reason.ja}`,
      en: `The PDF fonts could not be attached to the template's record. ${reason.en}`,
    },
    {
      ja: 'フォントなしで保存するには、「付属のフォントをPDFに埋め込む」のチェックを外してください。',
      en: 'To save without them, untick "Embed the included fonts in PDFs".',
    },
  );

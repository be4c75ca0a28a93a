import { type Cause, cause } from '../problems/cause.ts';
import { referral } from '../problems/referral.ts';

const STORE_AGAIN = referral(
  {
    ja: 'アプリの管理者に、フォントを添付したレコードの閲覧権限の確認と、プラグインの設定の保存し直しを依頼してください。',
    en: "Ask the app's administrator to check who may view the fonts' record, and to save the plugin's settings again.",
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
      en: `The fonts in "${name}" can't be read, so some PDF readers will not show every character. ${reason.en}`,
    },
    STORE_AGAIN,
  );

export const noPlaceForFonts = cause(
  'no-place-for-fonts',
  {
    ja: 'フォントを保管するアプリが選ばれていません。',
    en: 'The fonts have nowhere to go, since no app was chosen for them.',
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

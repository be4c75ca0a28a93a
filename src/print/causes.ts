import { type Cause, cause, type Localized } from '../problems/cause.ts';
import type { StandIn } from './fonts/choose-glyph.ts';

const count = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

const FEWER_RECORDS: Localized = {
  ja: 'レコードを絞り込むか、印刷範囲を見直すか、Excel 形式で出力してください。',
  en: 'Choose fewer records, check the print area, or make an Excel file instead.',
};

export function tooManyPages(limit: number, sheet: string): Cause {
  return cause(
    'too-many-pages',
    {
      ja: `シート「${sheet}」で、PDF の上限の ${count(limit)} ページを超えました。`,
      en: `At the sheet "${sheet}", the PDF passes the limit of ${count(limit)} pages.`,
    },
    FEWER_RECORDS,
  );
}

export function tooMuchToPrint(megabytes: number): Cause {
  return cause(
    'too-much-to-print',
    {
      ja: `シートのデータが、PDF にできる上限の ${megabytes} MB（展開後）を超えています。`,
      en: `The sheets hold more than the ${megabytes} MB, unpacked, that can be made into a PDF.`,
    },
    FEWER_RECORDS,
  );
}

/** `notice` is what became of the workbook's only content, if it had any. */
export function nothingToPrint(notice: Cause | undefined): Cause {
  return cause(
    'nothing-to-print',
    {
      ja: `印刷する内容がありません。${notice?.reason.ja ?? ''}`,
      en: `There is nothing to print. ${notice?.reason.en ?? ''}`.trim(),
    },
    notice?.advice ?? {
      ja: 'シートが空でないか、非表示になっていないかを確認してください。',
      en: 'Check that the sheets are neither empty nor hidden.',
    },
  );
}

const ANOTHER_FONT: Localized = {
  ja: 'IPAex ゴシックなど、埋め込みのできる TTF・OTF・TTC ファイルを指定してください。',
  en: 'Choose a TTF, OTF or TTC file that may be embedded, such as IPAex Gothic.',
};

export function notAFont(): Cause {
  const reason = {
    ja: 'PDF 用のフォントファイルが TTF・OTF・TTC のいずれでもありません。WOFF や ZIP は使えません。',
    en: 'The font file for PDF is not a TTF, OTF or TTC file. WOFF and ZIP files cannot be used.',
  };
  return cause('not-a-font', reason, ANOTHER_FONT);
}

export function damagedFont(): Cause {
  const reason = {
    ja: 'PDF 用のフォントファイルが壊れているため、読み込めません。',
    en: 'The font file for PDF is damaged and cannot be read.',
  };
  return cause('damaged-font', reason, ANOTHER_FONT);
}

export function fontForbidsEmbedding(name: string): Cause {
  const reason = {
    ja: `フォント「${name}」は、使う文字だけを PDF に埋め込むことを許可していません。`,
    en: `The font "${name}" does not permit a subset of it to be embedded in a PDF.`,
  };
  return cause('font-forbids-embedding', reason, ANOTHER_FONT);
}

export function unusableOutlines(name: string): Cause {
  const reason = {
    ja: `フォント「${name}」は、カラー・ビットマップ・可変 OTF のいずれかのため、PDF に埋め込めません。`,
    en: `The font "${name}" is a colour, bitmap or variable OTF font, which cannot be embedded.`,
  };
  return cause('unusable-font', reason, ANOTHER_FONT);
}

const STAND_INS: Readonly<Record<StandIn, Localized>> = {
  'standard-font': {
    ja: 'フォントにないため、標準のフォントで表示します',
    en: 'is not in the font, and is shown in the standard font',
  },
  'base-form': {
    ja: 'フォントにないため、通常の字形で表示します',
    en: 'is not in the font, and is shown in its ordinary form',
  },
  geta: {
    ja: 'フォントにないため、「〓」と表示します',
    en: 'is not in the font, and is shown as 〓',
  },
  'up-to-reader': {
    ja: 'PDF を開く環境によっては表示されません',
    en: 'does not show in every PDF reader',
  },
};

export function missingCharacter(character: string, standIn: StandIn): Cause {
  const codes = [...character]
    .map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
    .join(' ');
  return cause(
    'missing-character',
    {
      ja: `文字「${character}」（${codes}）は、${STAND_INS[standIn].ja}。`,
      en: `The character "${character}" (${codes}) ${STAND_INS[standIn].en}.`,
    },
    {
      ja: 'この文字を含むフォントファイルを PDF 用に設定してください。',
      en: 'Set a font file for PDF that has this character.',
    },
  );
}

export function noResult(): Cause {
  return cause(
    'formula-without-result',
    {
      ja: '数式の結果を計算できなかったため、PDF では空欄になります。',
      en: 'The formula has no result, so the cell is blank in the PDF.',
    },
    {
      ja: '別の関数に置き換えるか、Excel 形式で出力して Excel から印刷してください。',
      en: 'Use other functions, or make an Excel file and print that from Excel.',
    },
  );
}

export function textCut(): Cause {
  return cause(
    'text-cut',
    {
      ja: '文字が枠に収まらず、途中で切れています。',
      en: 'The text does not fit, and is cut off.',
    },
    {
      ja: '幅や高さを広げるか、「折り返して全体を表示する」または「縮小して全体を表示する」を設定してください。',
      en: 'Make more room, or set Wrap Text or Shrink to Fit.',
    },
  );
}

export function valueHidden(): Cause {
  return cause(
    'value-hidden',
    {
      ja: '値を表示できず、「###」になっています。',
      en: 'The value cannot be shown, and reads ###.',
    },
    {
      ja: '列の幅を広げてください。日付や時刻の場合は、負の値でないかも確認してください。',
      en: 'Widen the column. If it is a date or a time, check that it is not negative.',
    },
  );
}

export function unknownPrintArea(): Cause {
  return cause(
    'unknown-print-area',
    {
      ja: '印刷範囲の数式からこのシートのセル範囲を求められないため、シート全体を印刷します。',
      en: 'The print area’s formula gives no range of cells on this sheet, so the whole sheet is printed.',
    },
    { ja: '印刷範囲を設定し直してください。', en: 'Set the print area again.' },
  );
}

export function unknownPaper(code: number, used: string): Cause {
  return cause(
    'unknown-paper',
    {
      ja: `用紙サイズ（番号 ${code}）の寸法が分からないため、${used} にしました。`,
      en: `The size of paper number ${code} is not known, so ${used} is used.`,
    },
    {
      ja: 'ページ設定で、A4 や B5 などの定形サイズを選んでください。',
      en: 'Choose a standard size, such as A4 or B5, in Page Setup.',
    },
  );
}

export function moreOfTheKind({ code, reason }: Cause, more: number): Cause {
  return cause(code, {
    ja: `同じ種類の注意が、ほかに ${count(more)} 件あります（例: ${reason.ja}）`,
    en: `There are ${count(more)} more notices of this kind, such as: ${reason.en}`,
  });
}

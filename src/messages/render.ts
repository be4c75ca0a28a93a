// What the engine says about a template's layout, and about the file that it makes from it.

import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { excerpt } from './common.ts';

// These are found in the template alone, so the template check shows them too.

export const mergeCrossesLoop = cause(
  'merge-crosses-loop',
  {
    ja: '結合セルが繰り返しの内側と外側にまたがっているため、結合を解除しました。',
    en: 'These merged cells lie partly inside a loop and partly outside, so they were unmerged.',
  },
  {
    ja: '結合を$FOREACHと$ENDの間だけに収めるか、両方の行を含む範囲にしてください。',
    en: 'Keep the merge between $FOREACH and $END, or let it take in both of those rows.',
  },
);

export const mergeCrossesColumnLoop = cause(
  'merge-crosses-loop',
  {
    ja: '結合セルが、$FORCOLで繰り返す列の内側と外側にまたがっているため、結合を解除しました。',
    en: 'These merged cells lie partly inside the columns that $FORCOL repeats and partly outside, so they were unmerged.',
  },
  {
    ja: '結合を$FORCOLの列の中だけに収めるか、その左右両方の列を含む範囲にしてください。',
    en: 'Keep the merge within the columns of $FORCOL, or let it take in a column on each side of them.',
  },
);

export const arrayCrossesLoop = cause(
  'array-crosses-loop',
  {
    ja: '配列数式の範囲が繰り返しの行にかかっているため、最初の行だけを残しました。',
    en: 'This array formula reaches into the rows of a loop, so only its first row was kept.',
  },
  {
    ja: '配列数式を繰り返しの行と重ならない位置か、別のシートに移してください。',
    en: "Move it clear of the loop's rows, or to another sheet.",
  },
);

export const arrayCrossesColumnLoop = cause(
  'array-crosses-loop',
  {
    ja: '配列数式の範囲が$FORCOLで繰り返す列にかかっているため、最初の列だけを残しました。',
    en: 'This array formula reaches into the columns that $FORCOL repeats, so only its first column was kept.',
  },
  {
    ja: '配列数式を繰り返しの列と重ならない位置か、別のシートに移してください。',
    en: "Move it clear of the loop's columns, or to another sheet.",
  },
);

export function columnLoopsOverlap(other: string): Cause {
  return cause(
    'column-loops-overlap',
    {
      ja: `この$FORCOLの列が、${other}の$FORCOLの列と重なっていますが、その中に収まっていません。この$FORCOLは無視しました。`,
      en: `The columns of this $FORCOL overlap those of the one in ${other} without lying inside them, so it was ignored.`,
    },
    {
      ja: '入れ子にするときは、外側の$FORCOLを上の行に書いて内側の列をすべて含む幅に結合してください。横に並べるときは、列が重ならないようにしてください。',
      en: "To nest them, put the outer one in a higher row and merge it across all the inner one's columns. To set them side by side, give each its own columns.",
    },
  );
}

export const columnLoopInRowLoop = cause(
  'column-loop-in-row-loop',
  {
    ja: '$FORCOLは列全体を繰り返すため、$FOREACHの中に書いても、回ごとに列を変えることはできません。',
    en: '$FORCOL repeats whole columns, so inside a $FOREACH it cannot give each pass columns of its own.',
  },
  {
    ja: '$FORCOLを$FOREACHより上の行に移してください。レコードごとに列を変えるには、「#」で始まるシートを使います。',
    en: 'Move $FORCOL to a row above $FOREACH. To give each record columns of its own, use a sheet whose name starts with #.',
  },
);

export function slotShowsNothing(column: string): Cause {
  return cause(
    'slot-shows-nothing',
    {
      ja: `$NEXTで分けた枠のうち、${column}列から始まる枠にコマンドがないため、その枠に入る項目が出力されません。`,
      en: `Of the slots that $NEXT makes, the one from column ${column} has no command, so its items are not shown.`,
    },
    {
      ja: '$NEXTは2つ目以降の枠の左端の列に書き、どの枠にも同じコマンドを書いてください。',
      en: 'Write $NEXT in the first column of each further slot, and copy the commands into every slot.',
    },
  );
}

export function tooFewBoxes(count: number, free: number, obstacle: string | undefined): Cause {
  return cause(
    'too-few-boxes',
    {
      ja: `${count}マスが必要ですが、${obstacle ? `${obstacle}に内容があるため、` : ''}このセルから右に並ぶ空のマスは${free}個です。`,
      en: `${count} boxes are needed, but from this cell rightwards only ${free} are free${obstacle ? `, since ${obstacle} is not empty` : ''}.`,
    },
    {
      ja: 'マスを空にするか、マスの数を修正してください。間に「-」などがあるときは、LEFTとRIGHTで$BOXESを2つに分けてください。',
      en: 'Empty the boxes, or correct their number. If a printed "-" stands between them, write one $BOXES on each side, with LEFT and RIGHT.',
    },
  );
}

export function mergeInTable(table: string): Cause {
  return cause(
    'cannot-merge',
    {
      ja: `Excelのテーブル「${table}」の中ではセルを結合できないため、結合せずに出力しました。`,
      en: `Excel allows no merged cells in the table "${table}", so the values were not merged.`,
    },
    {
      ja: 'Excelのテーブルを「範囲に変換」するか、「$MERGE(フィールドコード)」を「$(フィールドコード)」に変えてください。',
      en: 'Convert the table to a range, or write $( ) in place of $MERGE( ).',
    },
  );
}

export function mergeWouldCover(cells: string): Cause {
  return cause(
    'cannot-merge',
    {
      ja: `下の行と結合すると${cells}が隠れてしまうため、結合せずに出力しました。`,
      en: `Merging with the copy below would cover ${cells}, so the values were not merged.`,
    },
    {
      ja: `繰り返しの中では、この列に$MERGEのセルだけを置いてください。${cells}は別の列に移してください。`,
      en: `Within the loop, keep this column for the $MERGE alone, and move ${cells} to another.`,
    },
  );
}

export const autoInAuto = cause(
  'misplaced-option',
  {
    ja: '「(chunk auto)」の繰り返しの中では、「(chunk auto)」を使えません。',
    en: '(chunk auto) cannot be used inside another (chunk auto) loop.',
  },
  {
    ja: 'どちらか一方を削除するか、「(chunk 20)」のように件数を指定してください。',
    en: 'Remove one of them, or give it a number, as in (chunk 20).',
  },
);

export const autoNotLast = cause(
  'misplaced-option',
  {
    ja: '「(chunk auto)」でページに分けた後で、項目を絞り込んだり並べ替えたりすることはできません。',
    en: 'Items cannot be chosen or arranged after (chunk auto) has shared them out among pages.',
  },
  {
    ja: '「(chunk auto)」を、where、sort、group、pad、範囲の指定より後ろに書いてください。',
    en: 'Write (chunk auto) after where, sort, group, pad and any slice.',
  },
);

export const autoWithoutItems = cause(
  'misplaced-option',
  {
    ja: '「(chunk auto)」の繰り返しの中に、そのページの項目を並べる繰り返しがありません。',
    en: "The (chunk auto) loop has no loop inside it that lists the page's items.",
  },
  {
    ja: '1件分の行を、フィールドコードのない$FOREACHと$ENDで囲んでください。',
    en: "Put one item's rows between a $FOREACH without a field code and an $END.",
  },
);

export const padOutsideChunk = cause(
  'misplaced-option',
  {
    ja: '「(pad chunk)」は、chunkで分けた項目を並べる繰り返しでしか使えません。',
    en: "(pad chunk) works only on the loop that lists a chunk's items.",
  },
  {
    ja: '「$FOREACH(明細)(chunk 20)」の内側に「$FOREACH(pad chunk)」と書くか、「(pad 20)」のように件数を指定してください。',
    en: 'Write $FOREACH(pad chunk) inside $FOREACH(Lines)(chunk 20), or give a number, as in (pad 20).',
  },
);

export const forRowsOnly = cause(
  'misplaced-option',
  {
    ja: '「(chunk auto)」「(fixed height)」「(keep together)」は、列の繰り返しでは使えません。',
    en: '(chunk auto), (fixed height) and (keep together) do not work on a loop of columns.',
  },
  { ja: '行を繰り返す$FOREACHに指定してください。', en: 'Put the option on a $FOREACH of rows.' },
);

export const addressIsText = cause(
  'address-is-text',
  {
    ja: 'INDIRECTで組み立てたセル番地は、繰り返しでセルが移動しても変わらないため、別のセルを指してしまいます。',
    en: 'An address that INDIRECT builds from pieces cannot follow a cell that a loop moves, and would point at another.',
  },
  {
    ja: '「SUM(C3)」のようにセルを直接参照するか、そのセルに名前を付けて番地の代わりに名前を書いてください。',
    en: 'Refer to the cell directly, as in SUM(C3), or give it a name and write the name in place of the address.',
  },
);

// No file is made after these.

const FEWER_RECORDS = {
  ja: 'レコードを何回かに分けて出力してください。',
  en: 'Output fewer records at a time.',
};

export function tooManyRows(sheet: string): Cause {
  return cause(
    'too-many-rows',
    {
      ja: `シート「${sheet}」がExcelの上限の1,048,576行を超えます。`,
      en: `The sheet "${sheet}" would have more than Excel's limit of 1,048,576 rows.`,
    },
    FEWER_RECORDS,
  );
}

export function tooManyColumns(sheet: string): Cause {
  return cause(
    'too-many-columns',
    {
      ja: `シート「${sheet}」がExcelの上限の16,384列（XFD列）を超えます。`,
      en: `The sheet "${sheet}" would go past column XFD, Excel's limit of 16,384 columns.`,
    },
    {
      ja: '$FORCOLの項目を「(where 条件)」や「(group フィールド)」で減らすか、$FOREACHで下方向に並べてください。',
      en: 'Give $FORCOL fewer items with (where …) or (group …), or list them downwards with $FOREACH.',
    },
  );
}

export function tooManyIdlePasses(sheet: string): Cause {
  return cause(
    'too-many-passes',
    {
      ja: `シート「${sheet}」で、1行も出力しない繰り返しが上限の500,000回を超えます。`,
      en: `The loops of the sheet "${sheet}" make more than the limit of 500,000 passes that give no row.`,
    },
    {
      ja: '入れ子の$FOREACHを見直すか、$WHENの代わりに「(where 条件)」で絞り込んでください。',
      en: 'Check the nested $FOREACH loops, or filter with (where …) in place of $WHEN.',
    },
  );
}

// These are problems of a formula, once the loops have been repeated.

const USE_SUMIF = {
  ja: '$FOREACHの行から$ENDの行までを範囲にし、SUMIFなどの条件で行を選んでください。',
  en: 'Refer to all rows from $FOREACH to $END, and pick the rows by a condition, as SUMIF does.',
};

export const formulaTooLong = cause(
  'formula-too-long',
  {
    ja: '繰り返した行をすべて参照すると、数式がExcelの上限（8,192文字、引数255個）を超えます。',
    en: "With every copy of its rows, the formula is past Excel's limit of 8,192 characters or 255 arguments.",
  },
  USE_SUMIF,
);

export const cannotAggregate = cause(
  'cannot-aggregate',
  {
    ja: 'この関数では、繰り返しの一部の行だけをまとめて集計できません。',
    en: 'This function cannot take only some rows from every copy of a loop.',
  },
  USE_SUMIF,
);

export const cannotCountRows = cause(
  'cannot-count-rows',
  {
    ja: '繰り返しの一部の行だけを指していますが、このINDEXやOFFSETには間にあるほかの行も入ってしまいます。',
    en: 'This INDEX or OFFSET names only some rows of a loop, but would take in the other rows between them.',
  },
  {
    ja: 'n件目の値は「INDEX(範囲, n)」、合計は「SUM(範囲)」やSUMIFで求めてください。',
    en: 'Use INDEX(range, n) for the nth item, and SUM(range) or SUMIF for a total.',
  },
);

export const cannotSkipEmptyLoop = cause(
  'cannot-skip-empty-loop',
  {
    ja: '範囲の途中に0件の繰り返しがあり、この数式ではそこに残る空の行を除けません。',
    en: 'A loop inside this range has no items, and the formula cannot leave out the blank row that it keeps.',
  },
  {
    ja: '行ごとの計算は繰り返しの中の列で行い、その列を集計してください。',
    en: "Work out each row's value in a column of the loop, and aggregate that column.",
  },
);

export function spillBlocked(area: string): Cause {
  return cause(
    'spill-blocked',
    {
      ja: `この数式の結果は${area}に広がりますが、その範囲にほかの値、結合セル、またはExcelのテーブルがあるため、Excelでは「#スピル!」と表示されます。`,
      en: `This formula's result needs ${area}, where another value, a merge or a table is in the way, so Excel will show #SPILL!.`,
    },
    {
      ja: '数式の下と右を空けるか、数式を別のシートに移してください。',
      en: 'Leave the cells below it and to its right empty, or move it to another sheet.',
    },
  );
}

export function noSuchCopy(from: string, target: string): Cause {
  return cause(
    'no-such-copy',
    {
      ja: `シート「${from}」は「${target}」を参照していますが、同じレコードのシートがないため、その1枚目を参照します。`,
      en: `The sheet "${from}" refers to "${target}", which has no copy for its record, so it reads the first copy.`,
    },
    {
      ja: '両方のシート名に、同じwhereを指定してください。',
      en: 'Give both sheet names the same (where …) option.',
    },
  );
}

// These are notes on formulas that are left for Excel to calculate.

const NOT_COMPUTED_CODE = 'formula-not-computed';

const IN_PREVIEWS = {
  ja: 'Excelで編集を有効にすると計算されます。保護ビュー、メールなどのプレビュー、PDFでは空欄になります。',
  en: 'Excel computes it once editing is enabled. It is blank in Protected View, in previews and in a PDF.',
};

export function usesUnknownFunctions(names: readonly string[]): Cause {
  return cause(
    NOT_COMPUTED_CODE,
    {
      ja: `関数${names.join('、')}は計算できないため、この数式の計算結果は更新されません。`,
      en: `${names.join(', ')} cannot be computed here, so this formula gets no new result.`,
    },
    IN_PREVIEWS,
  );
}

export const formulaTooHeavy = cause(
  NOT_COMPUTED_CODE,
  {
    ja: 'この数式は計算量が多いため、一部の行に計算結果を保存していません。',
    en: 'This formula takes so much work that some of its rows have no stored result.',
  },
  IN_PREVIEWS,
);

export const formulaNotComputed = cause(
  NOT_COMPUTED_CODE,
  {
    ja: 'この数式、またはその参照先を計算できないため、計算結果を保存していません。',
    en: 'This formula, or one that it depends on, cannot be computed here, so it has no stored result.',
  },
  IN_PREVIEWS,
);

// These are problems of pictures, stamps and bar codes.

export function fileUnavailable(name: string): Cause {
  return cause('file-unavailable', {
    ja: `添付ファイル「${name}」の内容が渡されていません。`,
    en: `The content of the attachment "${name}" was not given.`,
  });
}

const NAMES_LISTED = 5;

export function picturesNotShown(names: readonly string[]): Cause {
  const listed = names.slice(0, NAMES_LISTED);
  const others = names.length - listed.length;
  const ja = listed.map((name) => `「${name}」`).join('') + (others ? `ほか${others}件` : '');
  const en = listed.map((name) => `"${name}"`).join(', ') + (others ? ` and ${others} more` : '');
  return cause(
    'picture-not-shown',
    {
      ja: `画像${ja}は、表示できない形式（HEICなど）か壊れているため、ファイル名だけを出力しました。`,
      en: `Only the file name is shown for ${en}: the picture is damaged, or in a format that cannot be shown, such as HEIC.`,
    },
    {
      ja: 'JPEGかPNGで保存し直して添付してください。iPhoneでは、設定の「カメラ」の「フォーマット」で「互換性優先」を選ぶとJPEGで撮影できます。',
      en: 'Save it as JPEG or PNG and attach it again. An iPhone takes JPEG photos if Settings > Camera > Formats is set to Most Compatible.',
    },
  );
}

export function tooLongForStamp(text: string): Cause {
  return cause(
    'too-long-for-stamp',
    {
      ja: `「${excerpt(text)}」は長すぎて、印影に収まりません。`,
      en: `"${excerpt(text)}" is too long to fit in a stamp.`,
    },
    {
      ja: '姓だけにするなど、短くしてください。',
      en: 'Use something shorter, such as the family name alone.',
    },
  );
}

/** The sizes are in millimetres. */
export function postalCodeTooSmall(percent: number, wide: number, tall: number): Cause {
  return cause(
    'code-too-small',
    {
      ja: `セルが小さいため、カスタマバーコードを読み取れる大きさで印刷できません（印刷の倍率は${percent}%）。`,
      en: `The cell is too small for a customer bar code that can be read (the sheet prints at ${percent}%).`,
    },
    {
      ja: `印刷したときに幅${wide}mm、高さ${tall}mm以上になるよう、セルを広げるか結合してください。`,
      en: `Enlarge or merge the cell, to at least ${wide} mm wide and ${tall} mm high on paper.`,
    },
  );
}

// These are problems of text that does not fit its cell or its page.

const LONGEST_EXCERPT = 20;

/** `text` is the first that does not fit, in the `cell` of the output. */
export function textDoesNotFit(text: string, sheet: string, cell: string, count: number): Cause {
  const characters = [...text.replace(/\s+/g, ' ')];
  const excerpt =
    characters.slice(0, LONGEST_EXCERPT).join('') +
    (characters.length > LONGEST_EXCERPT ? '…' : '');
  const more = count - 1;
  return cause(
    'text-does-not-fit',
    {
      ja:
        `シート「${sheet}」の${cell}の「${excerpt}」が、高さを固定した枠に収まりません。` +
        (more > 0 ? `収まらないセルは、ほかに${more}か所あります。` : ''),
      en:
        `"${excerpt}" in ${cell} of the sheet "${sheet}" does not fit in its box of fixed height.` +
        (more > 0 ? ` Nor does the text of ${more} more ${more > 1 ? 'cells' : 'cell'}.` : ''),
    },
    {
      ja: '文字を短くするか、テンプレートの枠を広げるか、フォントを小さくしてください。1行の文字には「縮小して全体を表示する」も使えます。',
      en: 'Shorten the text, or give the template a larger box or a smaller font. For one line, Shrink to Fit works too.',
    },
  );
}

/** `obstacle` is the cell or the range of the template that rows cannot be added to. */
export function cannotAddRows(row: number, obstacle: string): Cause {
  return cause(
    'text-too-tall',
    {
      ja: `${row}行目の文字が行の高さの上限（409ポイント）を超え、途中までしか表示されません。テンプレートの${obstacle}にあるExcelのテーブルまたは数式が正しく働かなくなるため、行を追加できません。`,
      en: `The text in row ${row} is taller than a row can be (409 points), and only part of it shows. Rows cannot be added for it, since that would upset the table or the formula at ${obstacle} of the template.`,
    },
    {
      ja: 'セルには全文が入っています。列の幅を広げるか、Excelのテーブルを通常の範囲に変換するか、行数を数える数式を「$($no)」などに置き換えてください。',
      en: 'The cell holds the whole text. Widen the column, convert the table to a range, or replace a formula that counts rows with $($no) or the like.',
    },
  );
}

/** The rows are those of the first page that overflows, in the output. */
export function pageOverflows(sheet: string, first: number, last: number, pages: number): Cause {
  const more = pages - 1;
  return cause(
    'page-overflows',
    {
      ja:
        `シート「${sheet}」の${first}～${last}行目が1ページに収まらず、次のページにはみ出します。` +
        (more > 0 ? `はみ出すページは、ほかに${more}ページあります。` : ''),
      en:
        `Rows ${first} to ${last} of the sheet "${sheet}" do not fit on one page, and run on to the next.` +
        (more > 0 ? ` So do those of ${more} more ${more > 1 ? 'pages' : 'page'}.` : ''),
    },
    {
      ja: '長い文字を短くするか、テンプレートで1ページの件数を減らしてください。件数を「(chunk auto)」にすると、収まる件数ずつページを分けます。',
      en: 'Shorten the long texts, or have the template put fewer items on a page. With (chunk auto), each page takes as many as fit.',
    },
  );
}

// These are reported where something was cut or left out, to keep within Excel's limits.

export const textTooLong = cause(
  'text-too-long',
  {
    ja: 'Excelのセルの上限の32,767文字を超えたため、残りを切り捨てました。',
    en: "The text was cut at Excel's limit of 32,767 characters a cell.",
  },
  {
    ja: '$FOREACHで1行ずつ出力すると全文が入ります。',
    en: 'Repeat its lines with $FOREACH to show all of it.',
  },
);

export const headerTooLong = cause(
  'header-too-long',
  {
    ja: 'ヘッダーまたはフッターがExcelの上限の255文字を超えたため、値を途中で切りました。',
    en: "A value was cut to keep the header or footer within Excel's limit of 255 characters.",
  },
  { ja: '長い値はセルに出力してください。', en: 'Put long values in cells.' },
);

export const tooManyBreaks = cause(
  'too-many-page-breaks',
  {
    ja: '改ページがExcelの上限の1,022個を超えたため、それ以降の改ページを省きました。',
    en: "Page breaks past Excel's limit of 1,022 a sheet were dropped.",
  },
  FEWER_RECORDS,
);

export const tooManyLinks = cause(
  'too-many-links',
  {
    ja: 'リンクがExcelの上限の65,530個を超えたため、それ以降は文字だけにしました。',
    en: "Links past Excel's limit of 65,530 a sheet were written as plain text.",
  },
  FEWER_RECORDS,
);

export const linkTooLong = cause('link-too-long', {
  ja: 'URLがExcelの上限の2,079文字を超えているため、リンクにせず文字だけにしました。',
  en: "The address is longer than Excel's limit of 2,079 characters, so it was written as plain text.",
});

export const tooManyValidations = cause(
  'too-many-validations',
  {
    ja: '入力規則がExcelの上限の65,534個を超えたため、それ以降の入力規則を省きました。',
    en: "Validations past Excel's limit of 65,534 a sheet were dropped.",
  },
  FEWER_RECORDS,
);

export const ruleTooScattered = cause(
  'rule-too-scattered',
  {
    ja: 'この条件付き書式は、適用先の範囲がExcelの上限の8,191個を超えるため省きました。',
    en: "This conditional format was dropped, since it would cover more than Excel's limit of 8,191 ranges.",
  },
  {
    ja: '適用先を$FOREACHの行から$ENDの行までにしてください。',
    en: 'Apply it to all rows from $FOREACH to $END.',
  },
);

export const tooManySeries = cause(
  'too-many-series',
  {
    ja: 'グラフの系列がExcelの上限の255個を超えたため、それ以降の系列を省きました。',
    en: "Series past Excel's limit of 255 a chart were dropped.",
  },
  {
    ja: 'グラフの「行/列の切り替え」で、列を系列にしてください。',
    en: 'Use Switch Row/Column, so that each column is a series.',
  },
);

// These words are written into the output: the sheet that lists the problems, and a PDF's bookmarks.

export const PROBLEM_SHEET_NAME = { ja: '出力時の問題', en: 'Problems' };

export const PROBLEM_SHEET_HEADINGS = {
  ja: ['シート', 'セル', '書かれている内容', '原因', '直し方'],
  en: ['Sheet', 'Cell', 'What is written', 'Cause', 'Likely fix'],
};

export function recordBookmark(sheet: string, id: string): Localized {
  return { ja: `${sheet}（レコード${id}）`, en: `${sheet} (record ${id})` };
}

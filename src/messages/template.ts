// What is wrong with a template's commands. These appear in the template check, in the dialog after
// output and on the sheet of problems, after the cell's address and what was written there.
// Each has a code for programs, a reason and, where there is a likely fix, advice.

import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { nearestNames } from '../util/similar-names.ts';
import { didYouMean, excerpt } from './common.ts';

// How a command is written

export function unclosed(bracket: ')' | '}'): Cause {
  return cause('unclosed', {
    ja: `閉じかっこ「${bracket}」がありません。`,
    en: `The closing "${bracket}" is missing.`,
  });
}

export function looksLikeCommand(nearest: readonly string[]): Cause {
  return cause(
    'unknown-command',
    {
      ja: 'この名前のコマンドがないため、書いたままの文字で出力されます。',
      en: 'No command has this name, so it stays as typed.',
    },
    didYouMean(nearest.map((command) => `$${command}`)),
  );
}

export const notAField = cause('stays-as-typed', {
  ja: 'このフィールドコードがないため、書いたままの文字で出力されます。',
  en: 'No field has this code, so it stays as typed.',
});

export const missingName = cause(
  'bad-command',
  { ja: '「$(..)」の後にフィールドコードがありません。', en: 'No field code follows $(..).' },
  {
    ja: '「$(..)(フィールドコード)」のように書いてください。',
    en: 'Write it as $(..)(field code).',
  },
);

export function takesNoOption(option: string): Cause {
  return cause(
    'bad-command',
    {
      ja: `このコマンドには「,${option}」を付けられません。`,
      en: `This command takes no ",${option}".`,
    },
    {
      ja: 'カンマからかっこの前までを削除してください。',
      en: 'Remove everything from the comma up to the bracket.',
    },
  );
}

export const badIf = cause(
  'bad-if',
  { ja: '$IFの書き方が正しくありません。', en: 'This $IF is not written correctly.' },
  {
    ja: '「$IF(フィールドコード)$("比べる値")$("一致したとき")$("それ以外")」のように書いてください。',
    en: 'Write it as $IF(field code)$("value to match")$("if it matches")$("if not").',
  },
);

// The field that a command names

export function unknownField(name: string, advice: Localized = CHECK_THE_CODE): Cause {
  const reason = {
    ja: `「${name}」というフィールドコードはありません。`,
    en: `No field has the code "${name}".`,
  };
  return cause('unknown-field', reason, advice);
}

export const CHECK_THE_CODE = {
  ja: 'アプリのフォーム設定でフィールドコードを確認してください。',
  en: "Check the field's code in the app's form settings.",
};

export function isAFieldName(code: string): Localized {
  return {
    ja: `これはフィールド名です。フィールドコードの「${code}」を書いてください。`,
    en: `That is the field name. Write its field code, "${code}".`,
  };
}

export function isAColumn(table: string, column: string): Localized {
  return {
    ja: `これは「${table}」の列です。「$FOREACH(${table})」と$ENDの間に書くか、「$(${table})(0)(${column})」のように書いてください。`,
    en: `It is a column of "${table}". Write it between $FOREACH(${table}) and $END, or as $(${table})(0)(${column}).`,
  };
}

export function noSuchMember(name: string, known: readonly string[]): Cause {
  return cause(
    'unknown-member',
    {
      ja: `この値に「${name}」という名前の情報はありません。`,
      en: `This value has no member "${name}".`,
    },
    known.length > 0
      ? { ja: `使えるのは${known.join('、')}です。`, en: `It has ${known.join(', ')}.` }
      : undefined,
  );
}

export function notOneValue(code: string | undefined): Cause {
  const name = code ?? '…';
  return cause(
    'not-one-value',
    {
      ja: '複数のフィールドを持つ値は、そのままではセルに出力できません。',
      en: 'This has fields of its own, and cannot go into one cell.',
    },
    {
      ja: `「$FOREACH(${name})」で繰り返すか、「$(${name})(0)(列のフィールドコード)」のようにフィールドを指定してください。`,
      en: `Repeat it with $FOREACH(${name}), or name one of them, as in $(${name})(0)(column).`,
    },
  );
}

export function alwaysBlank(code: string, index: number): Cause {
  return cause(
    'always-blank',
    {
      ja: `「${code}」の値は1つだけのため、「(${index})」を付けると常に空欄になります。`,
      en: `"${code}" has just one value, so with (${index}) it is always blank.`,
    },
    {
      ja: `番号を削除してください。「(${index})」を文字として出力するには、「$(${code})$("(${index})")」と書きます。`,
      en: `Remove the number. To show "(${index})" as text, write $(${code})$("(${index})").`,
    },
  );
}

export function otherAppUnreadable(code: string): Cause {
  return cause(
    'other-app-unreadable',
    {
      ja: `「${code}」の参照先のアプリを閲覧できないため、そのフィールドは空欄になります。`,
      en: `The app that "${code}" refers to cannot be viewed, so its fields are blank.`,
    },
    {
      ja: '参照先のアプリのアクセス権を確認してください。',
      en: 'Check the permissions of that app.',
    },
  );
}

export function noSuchChoice(code: string, text: string, choices: readonly string[]): Cause {
  return cause(
    'no-such-choice',
    {
      ja: `「${code}」に「${text}」という値はありません。`,
      en: `"${code}" has no value "${text}".`,
    },
    didYouMean(nearestNames(text, choices)) ?? listOf(choices),
  );
}

const MOST_LISTED = 10;

function listOf(choices: readonly string[]): Localized {
  if (choices.length === 0)
    return { ja: 'プロセス管理が設定されていません。', en: 'Process management is not set up.' };
  const listed = [...choices.slice(0, MOST_LISTED), ...(choices.length > MOST_LISTED ? ['…'] : [])];
  return { ja: `値は${listed.join('、')}です。`, en: `Its values are ${listed.join(', ')}.` };
}

// Numbers and dates: $NUM and $DATE

export function unreadableNumber(text: string): Cause {
  return cause(
    'not-a-number',
    {
      ja: `「${excerpt(text)}」は数値として読み取れません。`,
      en: `"${excerpt(text)}" cannot be read as a number.`,
    },
    {
      ja: 'レコードの値を修正するか、文字のまま出力するには「$(フィールドコード)」を使ってください。',
      en: "Correct the record's value, or use $(field code) to show it as text.",
    },
  );
}

export function unreadableDate(text: string): Cause {
  return cause(
    'not-a-date',
    {
      ja: `「${excerpt(text)}」は日付や時刻として読み取れません。`,
      en: `"${excerpt(text)}" cannot be read as a date or a time.`,
    },
    {
      ja: 'レコードの値を「2026-04-05」のように修正するか、文字のまま出力するには「$(フィールドコード)」を使ってください。',
      en: "Correct the record's value to the form 2026-04-05, or use $(field code) to show it as text.",
    },
  );
}

export function unknownTimeZone(name: string): Cause {
  return cause(
    'unknown-time-zone',
    { ja: `「${name}」というタイムゾーンはありません。`, en: `There is no time zone "${name}".` },
    {
      ja: 'UTC、GMT+1:00、Asia/Bangkokのように書いてください。',
      en: 'Write it like UTC, GMT+1:00 or Asia/Bangkok.',
    },
  );
}

// Pictures and codes: $IMG, $BARCODE and $SHOWIF

export const notAnAttachment = cause(
  'not-an-attachment',
  { ja: '添付ファイルフィールドではありません。', en: 'This is not an Attachment field.' },
  {
    ja: '「$IMG(添付ファイルのフィールドコード)(0)」のように書いてください。',
    en: 'Write it as $IMG(code of an Attachment field)(0).',
  },
);

export const pictureNotAlone = cause(
  'picture-not-alone',
  {
    ja: '画像やバーコードは、セルに1つだけ置けます。シート名、ヘッダー、図形には置けません。',
    en: 'A cell can hold only one picture or bar code. A sheet name, header or shape cannot hold any.',
  },
  { ja: '1つずつ別のセルに書いてください。', en: 'Give each a cell of its own.' },
);

export function unknownSymbology(name: string, known: readonly string[]): Cause {
  return cause(
    'unknown-barcode',
    {
      ja: `「${name}」というバーコードの種類はありません。`,
      en: `There is no bar code "${name}".`,
    },
    { ja: `${known.join('、')}から選んでください。`, en: `Choose one of ${known.join(', ')}.` },
  );
}

export const showIfOutsideDrawing = cause(
  'showif-outside-drawing',
  {
    ja: '$SHOWIFを書けるのは、図形の文字と、図形や画像の代替テキストだけです。',
    en: "$SHOWIF can be written only in a shape's text, or in the alt text of a shape or a picture.",
  },
  {
    ja: '行を出し分けるには「$WHEN(条件)」を、文字を出し分けるには「${IF(条件, "文字", "")}」を使ってください。',
    en: 'To leave out rows use $WHEN(condition), and for text use ${IF(condition, "text", "")}.',
  },
);

// Stamps: $STAMP

export const badStamp = cause(
  'bad-stamp',
  { ja: '$STAMPの書き方が正しくありません。', en: 'This $STAMP is not written correctly.' },
  {
    ja: '「$STAMP(氏名)」「$STAMP(氏名, 日付)」「$STAMP(氏名, 日付, "承認")」のいずれかの形で書いてください。',
    en: 'Write it as $STAMP(name), $STAMP(name, date) or $STAMP(name, date, "Approved").',
  },
);

export function severalNames(names: readonly string[]): Cause {
  return cause(
    'several-names',
    {
      ja: `1つの印に入る名前は1人分ですが、${names.length}人います（${excerpt(names.join('、'))}）。`,
      en: `A stamp takes one name, but there are ${names.length} (${excerpt(names.join(', '))}).`,
    },
    {
      ja: '最初の人なら「$STAMP(承認者.0)」と書きます。全員分なら「$FOREACH(承認者)」か「$FORCOL(承認者)」の中に「$STAMP(name)」と書きます。',
      en: 'For the first person, write $STAMP(approvers.0). For a stamp for each person, write $STAMP(name) inside $FOREACH(approvers) or $FORCOL(approvers).',
    },
  );
}

export const severalDates = cause(
  'several-dates',
  {
    ja: '1つの印に入る日付は1つですが、複数あります。',
    en: 'A stamp takes one date, but there are several.',
  },
  {
    ja: '最後の日付なら「MAX(明細.日付)」のように、1つに絞ってください。',
    en: 'Choose one, such as the latest with MAX(table.date).',
  },
);

// One character in each cell: $BOXES

export const badBoxes = cause(
  'bad-command',
  { ja: '$BOXESの書き方が正しくありません。', en: 'This $BOXES is not written correctly.' },
  {
    ja: 'マスの数を付けて「$BOXES,7(フィールドコード)」、右詰めなら「$BOXES,7,right(フィールドコード)」のように書いてください。',
    en: 'Give the number of boxes, as in $BOXES,7(field code), or $BOXES,7,right(field code) to fill them from the right.',
  },
);

export const boxesNotAlone = cause(
  'boxes-not-alone',
  {
    ja: '$BOXESは、セルに単独で書きます。ほかの文字や$IFと一緒には使えず、シート名、ヘッダー、図形にも書けません。',
    en: '$BOXES must be alone in its cell. It cannot be used with other text, inside $IF, or in a sheet name, header or shape.',
  },
  {
    ja: '文字を足すには、「$BOXES,7(${"¥" & 金額})」のように式を使ってください。',
    en: 'To add text, use an expression, as in $BOXES,7(${"¥" & amount}).',
  },
);

export function tooLongForBoxes(text: string, length: number, count: number): Cause {
  return cause(
    'too-long-for-boxes',
    {
      ja: `「${excerpt(text)}」は${length}文字あり、${count}マスに入りません。`,
      en: `"${excerpt(text)}" has ${length} characters, too many for ${count} boxes.`,
    },
    {
      ja: 'レコードの値を修正するか、マスを増やしてください。ハイフンは「${SUBSTITUTE(番号, "-", "")}」で取り除けます。',
      en: 'Correct the record, or add boxes. ${SUBSTITUTE(code, "-", "")} leaves out hyphens.',
    },
  );
}

// Loops and their markers

export const markerNotAlone = cause(
  'marker-not-alone',
  {
    ja: '$FOREACH、$WHEN、$ENDは、ほかの文字と同じセルには書けません。',
    en: '$FOREACH, $WHEN and $END cannot share a cell with other text.',
  },
  { ja: '1つずつ別のセルに書いてください。', en: 'Give each a cell of its own.' },
);

export const missingEnd = cause(
  'unpaired-marker',
  { ja: '対になる$ENDがありません。', en: 'No $END pairs with this marker.' },
  {
    ja: '繰り返す行のすぐ下の行に$ENDを書いてください。',
    en: 'Write $END in the row just below the rows to repeat.',
  },
);

export const endWithoutStart = cause(
  'unpaired-marker',
  {
    ja: '対になる$FOREACHまたは$WHENがありません。',
    en: 'No $FOREACH or $WHEN pairs with this $END.',
  },
  {
    ja: '繰り返す行の上の行に$FOREACHを書くか、この$ENDを削除してください。',
    en: 'Write $FOREACH in the row above the rows to repeat, or remove this $END.',
  },
);

export const nextWithoutLoop = cause(
  'next-without-loop',
  {
    ja: 'この$NEXTと同じ行に$FOREACHがありません。',
    en: 'There is no $FOREACH in the row of this $NEXT.',
  },
  {
    ja: '$NEXTは$FOREACHと同じ行の、次の1件を表示し始める列に書いてください。',
    en: 'Write $NEXT in the $FOREACH row, in the column where the next item starts.',
  },
);

export const sharedRow = cause(
  'loops-share-a-row',
  {
    ja: 'この行は、左にある別の繰り返しまたは$WHENがすでに使っています。',
    en: 'This row already belongs to another loop or $WHEN, to the left.',
  },
  {
    ja: '左右に並べる繰り返しは、$FOREACHどうし、$ENDどうしを同じ行に書いてください。上下に並べるときは、このマーカーを1行下に移してください。',
    en: 'For loops side by side, put both $FOREACH in one row and both $END in one row. Otherwise move this marker a row down.',
  },
);

export function misalignedLoops(otherCell: string): Cause {
  return cause(
    'loops-misaligned',
    {
      ja: `${otherCell}の繰り返しと開始または終了の行が違うため、左右に並ばず、その1件ごとに全件を繰り返します。`,
      en: `This loop does not start and end in the same rows as the one at ${otherCell}, so the two do not stand side by side. All its items are repeated for each item of that loop.`,
    },
    {
      ja: '左右に並べるには、2つの$FOREACHを同じ行に、2つの$ENDも同じ行に書いてください。入れ子にするには、2つの$ENDを同じ列に書いてください。',
      en: 'To set them side by side, put both $FOREACH in one row and both $END in one row. To nest them, put both $END in one column.',
    },
  );
}

export function loopsTooDeep(limit: number): Cause {
  return cause('loops-too-deep', {
    ja: `繰り返しの入れ子が上限の${limit}段を超えています。`,
    en: `Loops are nested deeper than the limit of ${limit}.`,
  });
}

export function onlyInLoop(name: string): Cause {
  return cause(
    'outside-loop',
    {
      ja: `「${name}」は、対応する繰り返しの中でしか使えません。`,
      en: `"${name}" can be used only inside a loop that provides it.`,
    },
    {
      ja: '$FOREACHと$ENDの間に書くか、フィールドコードを指定してください。$keyはgroupの中で、$itemは値のリストの繰り返しの中で使えます。',
      en: 'Write it between $FOREACH and $END, or name a field. $key needs a loop with the group option, and $item needs a loop over a list of values.',
    },
  );
}

export function onlyInColumnLoop(name: string): Cause {
  return cause(
    'outside-loop',
    {
      ja: `「${name}」は、$FORCOLが繰り返す列の中でしか使えません。`,
      en: `"${name}" can be used only in a column that $FORCOL repeats.`,
    },
    {
      ja: '$FORCOLと同じ列に書いてください。複数の列を繰り返すには、$FORCOLのセルをその幅に結合します。',
      en: 'Write it in the same column as $FORCOL. To repeat several columns, merge the cell of $FORCOL across them.',
    },
  );
}

// The options of a loop

export function unknownOption(word: string, known: readonly string[]): Cause {
  return cause(
    'unknown-option',
    {
      ja: `「${word}」は繰り返しのオプションではありません。`,
      en: `"${word}" is not an option of a loop.`,
    },
    didYouMean(nearestNames(word, known)) ?? {
      ja: `使えるのは${known.join('、')}と、「0..9」のような範囲です。`,
      en: `The options are ${known.join(', ')}, and a slice such as 0..9.`,
    },
  );
}

export function badOptionSize(option: string, otherForms: readonly string[], least: number): Cause {
  const forms = [`(${option} 20)`, ...otherForms];
  return cause(
    'bad-option',
    {
      ja: `${option}には${least}から1,048,576までの整数を指定します。`,
      en: `${option} takes a whole number from ${least} to 1,048,576.`,
    },
    {
      ja: `「${forms.join('」「')}」のように書いてください。`,
      en: `Write it like ${forms.join(' or ')}.`,
    },
  );
}

export function badOptionPhrase(name: string, second: string): Cause {
  return cause(
    'bad-option',
    {
      ja: `${name}の後ろに書けるのは${second}だけです。`,
      en: `Only "${second}" can follow "${name}".`,
    },
    { ja: `「(${name} ${second})」と書いてください。`, en: `Write (${name} ${second}).` },
  );
}

export function onlyForRows(option: string): Cause {
  return cause(
    'option-only-for-rows',
    {
      ja: `「(${option} …)」は行の高さや位置に関するものなので、$FORCOLには使えません。`,
      en: `The option (${option} …) is about the height or place of rows, so $FORCOL cannot take it.`,
    },
    {
      ja: 'このオプションを削除してください。列の途中で改ページするには「(page 10)」のように書きます。',
      en: 'Remove the option. For a page break after every so many columns, write (page 10).',
    },
  );
}

export const chunkAutoOnSheet = cause(
  'misplaced-option',
  {
    ja: '「(chunk auto)」は、シート名には使えません。',
    en: "(chunk auto) cannot be used in a sheet's name.",
  },
  {
    ja: '「(chunk 20)」のように件数を指定するか、シートの中の$FOREACHに指定してください。',
    en: 'Give a number, as in (chunk 20), or put it on a $FOREACH in the sheet.',
  },
);

// A file for each group of records

export function rowsDisagree(first: string, other: string): Cause {
  return cause(
    'rows-disagree',
    {
      ja: `1件のレコードに「${first}」の行と「${other}」の行があります。1件のレコードを複数のファイルに分けることはできません。`,
      en: `One record has rows with "${first}" and with "${other}", and a record cannot be divided among files.`,
    },
    {
      ja: 'テーブルの外のフィールドでグループに分けてください。行を分けるには、テンプレートに「$FOREACH($items.明細)(group 品名)」のように書きます。',
      en: 'Group by a field outside the table. To divide the rows, write a loop such as $FOREACH($items.Lines)(group Product) in the template.',
    },
  );
}

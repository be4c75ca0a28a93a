// The rules of docs/glossary.md that a program can check.
import ts from 'typescript';

/** Each retired term, and what to write instead. */
const RETIRED: [RegExp, string][] = [
  [/代役/, '模擬環境'],
  [/知らないキー/, '未定義のキー'],
  [/使う人/, 'ユーザー, or 出力時に選択'],
  [/入れる値/, '設定する値'],
  [/残して追加/, '両方残す'],
  [/問題にな[りる]/, 'エラーとして報告されます'],
  [/アプリの管理者/, 'アプリ管理者'],
  [/サブテーブル/, 'テーブル'],
  [/確かめてください/, '確認してください'],
  [/読めません/, '読み取れません, 読み込めません or 閲覧できません'],
  [/下さい|出来[るまな]|全て|(?<!その)他の/, 'hiragana'],
  [/[一二三]つ/, 'a digit'],
  [/(ブラウザ|フォルダ|サーバ|ユーザ)(?!ー)/, 'a final ー'],
  [/[0-9X]〜[0-9X]/, 'a range with ～'],
  [/stand-in/i, 'mock kintone'],
  [/app's administrator/i, 'app administrator'],
  [/\bclerk/i, 'user'],
  [/\b[Ss]ubtable/, 'table'],
];

const JAPANESE = '[ぁ-んァ-ヶー一-鿿々]';
const SPACED = new RegExp(
  [
    `${JAPANESE} (?:[A-Za-z0-9$(]|-[0-9])`,
    `[A-Za-z0-9%)] ${JAPANESE}`,
    `[0-9X] (?:[KMG]B|mm|dpi)(?=${JAPANESE}|[（、。])`,
  ].join('|'),
);

/** Spaces belong in what a user types: a quoted example, or a loop's option. */
const TYPED = /「[^「」]*」|\((?:where|sort|group) [^()]*\)/g;

/** Stands for a value or for code, which is spaced like a Latin word. */
const VALUE = 'X';

export function retiredTermsIn(text: string): string[] {
  return RETIRED.flatMap(([term, instead]) => {
    const found = term.exec(text)?.[0];
    return found ? `"${found}" is retired: write ${instead}` : [];
  });
}

/** Says what is wrong with one message, or with one line of a Japanese page. */
export function faultsIn(text: string): string[] {
  const spaced = SPACED.exec(text.replace(TYPED, '「」'))?.[0];
  return [...retiredTermsIn(text), ...(spaced ? [`"${spaced}" takes no space`] : [])];
}

/** Every string of a TypeScript file, wherever it is nested. */
export function stringsIn(source: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) found.push(node.text);
    if (ts.isTemplateExpression(node))
      found.push(
        [node.head, ...node.templateSpans.map(({ literal }) => literal)]
          .map(({ text }) => text)
          .join(VALUE),
      );
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('messages.ts', source, ts.ScriptTarget.Latest));
  return found;
}

/** The lines of a Markdown page as they read, without code, addresses, tags and list markers. */
export function proseIn(markdown: string): string[] {
  return markdown
    .replace(/^ *```[^]*?^ *```/gm, '')
    .replace(/(`+).+?\1/g, VALUE)
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/<[^>]*>|\*\*/g, '')
    .split('\n');
}

import { readdirSync, readFileSync } from 'node:fs';
import { faultsIn, proseIn, retiredTermsIn, stringsIn } from './style.ts';

const filesIn = (folder: string, ending: string) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => path.endsWith(ending))
    .map((path) => `${folder}/${path}`);

const MESSAGES = [...filesIn('src/messages', '.ts'), 'plugin/old-browser.js'];
const PAGES = ['README.md', 'README.ja.md', ...filesIn('docs', '.md')];

const faults = (texts: string[], check = faultsIn) =>
  texts.flatMap((text) => check(text).map((fault) => `${fault}, in: ${text}`));

test.each(MESSAGES)('%s follows the glossary', (path) => {
  expect(faults(stringsIn(readFileSync(path, 'utf8')))).toEqual([]);
});

test("the plugin's name and description follow the glossary", () => {
  const { name, description } = JSON.parse(readFileSync('manifest.json', 'utf8'));
  expect(faults([name.ja, name.en, description.ja, description.en])).toEqual([]);
});

test.each(PAGES)('%s follows the glossary', (path) => {
  // An English sentence keeps its spaces round a Japanese word.
  const check = /(\.ja|glossary)\.md$/.test(path) ? faultsIn : retiredTermsIn;
  expect(faults(proseIn(readFileSync(path, 'utf8')), check)).toEqual([]);
});

describe('the check itself', () => {
  test.each([
    ["'Excel で出力'", '"l で" takes no space'],
    ['`上限の ${limit}`', '"の X" takes no space'],
    ['`${a ? `${count} 件` : b}`', '"X 件" takes no space'],
    ['`上限の${limit} MB（展開後）`', '"X MB" takes no space'],
    ["'なければ -1'", '"ば -1" takes no space'],
    ["'6〜10ドット'", '"6〜1" is retired: write a range with ～'],
    ["'形式 (HEIC)'", '"式 (" takes no space'],
    ["'「使う人が選ぶ」'", '"使う人" is retired: write ユーザー, or 出力時に選択'],
    ["'ブラウザで'", '"ブラウザ" is retired: write a final ー'],
  ])('finds the fault in the message %s', (source, fault) => {
    expect(stringsIn(source).flatMap(faultsIn)).toEqual([fault]);
  });

  test.each([
    "'Excel Onlineで開く'",
    "'「(sort 単価 desc)」のように'",
    "'例: 合計 > 0'",
    "'その他のブラウザー'",
  ])('accepts the message %s', (source) => {
    expect(stringsIn(source).flatMap(faultsIn)).toEqual([]);
  });

  test.each([
    ['`$END` の行', 1],
    ['[PDF](pdf.ja.md) は', 1],
    ['**Excel** で', 1],
    ['`(sort 単価 desc)`と[書き方](a.md#a b)', 0],
    ['```\nnpm test # Node で実行\n```', 0],
    ['| Excel | 説明 |', 0],
  ])('in the page %j it finds %i', (markdown, count) => {
    expect(proseIn(markdown).flatMap(faultsIn)).toHaveLength(count);
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOR_DEVELOPERS = ['architecture.md', 'performance.md', 'demo.md'];
const pages = readdirSync('docs').filter(
  (name) => name.endsWith('.md') && !FOR_DEVELOPERS.includes(name),
);

/** Labels of kintone's own screens and of the browser's. */
const NOT_THE_PLUGINS = [
  ...['kintone Administration > Plug-ins', 'App Settings > Plug-ins', 'Import', 'Add plug-in'],
  ...['kintoneシステム管理 > プラグイン', '設定 > プラグイン', '読み込む', '追加する'],
  ...['Update App', 'アプリを更新', 'Sources', 'ソース'],
];

/** The screen shows these with a number, as in "Accept 7". */
const WITH_A_COUNT: Record<string, RegExp> = {
  Accept: /`Accept \$\{\w+\}`/,
  反映: /`\$\{\w+\}件を反映`/,
  'Earlier versions': /`Earlier versions \(\$\{/,
  以前の版: /`以前の版（\$\{/,
};

const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(join('src', path), 'utf8'))
  .join('\n');

function isOnScreen(label: string): boolean {
  if (NOT_THE_PLUGINS.includes(label)) return true;
  const quoted = [`'${label}'`, `"${label}"`];
  return WITH_A_COUNT[label]?.test(source) ?? quoted.some((text) => source.includes(text));
}

/** In the guides, bold text is a label, unless it opens a paragraph or a list item. */
function labelsIn(markdown: string): string[] {
  const rest = markdown.replace(/^(- )?\*\*.+?\*\*/gm, '');
  return [...rest.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label!);
}

test('a label that no screen has is found', () => {
  const labels = labelsIn('**Take care.** Press **Try it**, and then **Launch**.');
  expect(labels.map((label) => [label, isOnScreen(label)])).toEqual([
    ['Try it', true],
    ['Launch', false],
  ]);
});

test.each(pages)('%s quotes labels as the screens have them', (page) => {
  const labels = labelsIn(readFileSync(join('docs', page), 'utf8'));
  expect(labels.filter((label) => !isOnScreen(label))).toEqual([]);
});

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/built-plugin.ts';

/** The scripts are ES modules that find their own files, so Node runs them itself. */
function inNode(code: string, input: unknown) {
  const script = `const input = ${JSON.stringify(input)}; const answer = (value) => console.log(JSON.stringify(value)); ${code}`;
  const args = ['--input-type=module', '--eval', script];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
}

test('the build refuses a script with what an oldest browser lacks', () => {
  const cases = {
    'URL.canParse(a)': ['URL.canParse is missing from chrome 111'],
    'Object.groupBy(a, b)': ['Object.groupBy is missing'],
    'a?.isSubsetOf(b)': ['.isSubsetOf() is missing'],
    'new Intl.Segmenter()': ['Intl.Segmenter is missing from firefox 121.'],
    'new Float16Array(1)': ['Float16Array is missing'],
    'navigator.userActivation; a.toSorted(); a.canParse(); "URL.canParse"; /(?<=a)b/': [],
    '/[a--b]/v': ['syntax newer than ES2022'],
    '/(?i:a)/': ['syntax newer than ES2022'],
  };
  const folder = mkdtempSync(join(tmpdir(), 'sashikomi-'));
  const scripts = Object.keys(cases);
  scripts.forEach((script, index) => writeFileSync(join(folder, `${index}.js`), script));
  const check = join(ROOT, 'scripts/browsers/check-scripts.js');
  const { status, stderr } = spawnSync(process.execPath, [check, folder], { encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  const errors = scripts.map((_, index) =>
    stderr.split('\n').filter((line) => line.startsWith(`${index}.js`)),
  );
  expect(status).toBe(1);
  expect(errors).toEqual(
    Object.values(cases).map((starts) => starts.map((start) => expect.stringContaining(start))),
  );
});

test('the linter refuses it in the source, by its type, and in a style sheet', () => {
  const code = `
    URL.canParse('');
    export const { any } = AbortSignal;
    requestIdleCallback(() => document.createElement('p').checkVisibility());
    for await (const chunk of new Blob().stream()) chunk.toSorted();
    ({ canParse: () => AbortSignal.timeout(1) }).canParse();`;
  const style = 'a:has(b) { field-sizing: content; color: light-dark(red, blue); b { top: 0 } }';
  const found = inNode(
    `import { ESLint } from 'eslint';
    const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId.startsWith('browsers/') });
    const found = [];
    for (const [filePath, text] of input) found.push(...(await eslint.lintText(text, { filePath }))[0].messages);
    answer(found.map(({ message }) => message.split(' is missing')[0]))`,
    [
      ['src/template/commands/link.ts', code],
      ['plugin/css/ui.css', style],
    ],
  );
  expect(found).toEqual([
    'URL.canParse',
    'AbortSignal.any',
    'requestIdleCallback',
    'Element.checkVisibility',
    'ReadableStream.@@asyncIterator',
    'field-sizing',
    'field-sizing: content',
    'light-dark()',
    'Nesting',
  ]);
});

test('the notice and the guides name the versions that are held', () => {
  const oldest = inNode(`answer((await import('./scripts/browsers/oldest.js')).OLDEST)`, null);
  for (const path of ['plugin/old-browser.js', 'docs/browsers.md', 'docs/browsers.ja.md']) {
    const text = readFileSync(join(ROOT, path), 'utf8');
    for (const name of ['Edge', 'Firefox', 'Safari']) {
      const named = [...text.matchAll(new RegExp(`${name}[ |]+([\\d.]*\\d)`, 'g'))];
      expect([path, ...new Set(named.map(([, version]) => Number(version)))]).toEqual([
        path,
        oldest[name.toLowerCase()],
      ]);
    }
  }
});

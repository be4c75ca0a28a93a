import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/built-plugin.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const codeIn = (page: string) => [...read(page).matchAll(/`([^`\n]+)`/g)].map(([, code]) => code!);

const sourceWords = new Set(
  readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => read(join('src', path)).match(/\w+/g) ?? []),
);

describe.each(['docs/architecture.md', 'CONTRIBUTING.md'])('%s', (page) => {
  test('names only files and folders that exist', () => {
    const paths = codeIn(page).filter((code) => /^(?!dist)[\w.-]+\/[\w./-]*$/.test(code));
    const exists = (path: string) => ['.', 'src'].some((top) => existsSync(join(ROOT, top, path)));
    expect(paths.length).toBeGreaterThan(10);
    expect(paths.filter((path) => !exists(path))).toEqual([]);
  });

  test('names only types and functions that exist', () => {
    const names = codeIn(page).flatMap(
      (code) => /^(\w*[a-z]\w*)(?:\(…?\))?$/.exec(code)?.[1] ?? [],
    );
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => !sourceWords.has(name))).toEqual([]);
  });
});

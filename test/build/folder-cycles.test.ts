import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
// @ts-expect-error The linter's configuration is plain JavaScript.
import { noFolderCycles } from '../../scripts/lint-folder-cycles.js';

/** The rule's messages for files that each import one other. */
function lint(imports: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'cycles-'));
  const files = Object.entries(imports).map(([name, imported]) => {
    const [path, code] = [join(root, name), `import { a } from '${imported}';`];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
    return { path, code };
  });
  const config: Linter.Config = {
    files: ['**/*.ts'],
    plugins: { own: { rules: { cycles: noFolderCycles(root) } } },
    rules: { 'own/cycles': 'error' },
  };
  const found = files.flatMap(({ path, code }) =>
    new Linter({ cwd: root }).verify(code, config, path),
  );
  rmSync(root, { recursive: true });
  return found.map(({ message }) => message.replace(/.*: /, ''));
}

test('folders that import each other are found, though no two files do', () => {
  expect(lint({ 'a/one.ts': '../b/two.ts', 'b/deep/three.ts': '../../a/four.ts' })).toEqual([
    'a → b → a',
    'b → a → b',
  ]);
});

test('so is a longer way round', () => {
  const imports = { 'a/x.ts': '../b/y.ts', 'b/x.ts': '../c/y.ts', 'c/x.ts': '../a/y.ts' };
  expect(lint(imports)[0]).toBe('a → b → c → a');
});

test('imports that point one way, or at a parent folder, pass', () => {
  expect(lint({ 'a/x.ts': '../b/y.ts', 'b/x.ts': '../causes.ts', 'top.ts': './a/x.ts' })).toEqual(
    [],
  );
});

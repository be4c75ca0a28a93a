import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

// import-x/no-cycle sees only files, and lets types through. Folders can depend on each other
// without any cycle of files, and then neither can be read without the other.

const RELATIVE_IMPORT = /(?:\bfrom |\bimport\((?:\/\*.*?\*\/ )?)'(\.[^']*)'/g;

/** The two sibling folders that an import goes between, if it does. */
function siblings(file, imported) {
  const from = dirname(file).split(sep);
  const to = dirname(resolve(dirname(file), imported)).split(sep);
  const depth = from.findIndex((name, index) => name !== to[index]);
  if (depth < 0 || depth >= to.length) return undefined;
  return [from, to].map((path) => path.slice(0, depth + 1).join(sep));
}

/** For each folder below the root, the siblings that it imports. */
function readImports(root) {
  const imports = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((each) =>
    each.endsWith('.ts'),
  )) {
    const file = join(root, name);
    for (const [, imported] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const [from, to] = siblings(file, imported) ?? [];
      if (from) imports.set(from, (imports.get(from) ?? new Set()).add(to));
    }
  }
  return imports;
}

/** The shortest chain of imports from one folder to another. */
function chain(imports, from, to) {
  const reached = new Map([[from, [from]]]);
  for (const [folder, way] of reached) {
    for (const next of imports.get(folder) ?? []) {
      if (!reached.has(next)) reached.set(next, [...way, next]);
    }
  }
  return reached.get(to);
}

/** An ESLint rule: no folder below `root` imports a sibling that leads back to it. */
export function noFolderCycles(root) {
  let imports;
  return {
    meta: { type: 'problem', messages: { cycle: 'Folders import each other: {{way}}' } },
    create(context) {
      imports ??= readImports(root);
      const check = ({ source }) => {
        if (!source?.value?.startsWith('.')) return;
        const [from, to] = siblings(context.filename, source.value) ?? [];
        const back = from && chain(imports, to, from);
        if (!back) return;
        const way = [from, ...back].map((folder) => folder.split(sep).at(-1)).join(' → ');
        context.report({ node: source, messageId: 'cycle', data: { way } });
      };
      return {
        'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
      };
    },
  };
}

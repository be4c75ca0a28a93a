import css from '@eslint/css';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { browsers } from './scripts/browsers/lint-rules.js';
import { noFolderCycles } from './scripts/lint-folder-cycles.js';

// A folder of src/ may import only from those after it. See docs/architecture.md.
const ENGINE = [
  'print',
  'render',
  'measure',
  'codes',
  'calc',
  'template',
  'expression',
  'data',
  'xlsx',
  'xml',
  'zip',
  'pacing',
  'platform',
  'messages',
  'problems',
  'util',
];
const LAYERS = ['plugin', 'cli', 'jobs', 'design', 'workbooks', 'kintone', ...ENGINE];

const oneWayImports = LAYERS.slice(1).map((layer, index) => ({
  target: `./src/${layer}`,
  from: LAYERS.slice(0, index + 1).map((above) => `./src/${above}`),
}));

export default tseslint.config(
  { ignores: ['dist', 'out', 'coverage'] },
  {
    files: ['**/*.{js,mjs,cjs,ts}'],
    // That one is ES5, which only ESLint's own parser can insist on.
    ignores: ['plugin/old-browser.js'],
    extends: [js.configs.recommended, tseslint.configs.strict],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-irregular-whitespace': ['error', { skipTemplates: true, skipRegExps: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      'import-x': importX,
      own: { rules: { 'no-folder-cycles': noFolderCycles(join(import.meta.dirname, 'src')) } },
    },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      'own/no-folder-cycles': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...oneWayImports, { target: './src', from: ['./demo', './test', './bench'] }] },
      ],
    },
  },
  {
    files: ['design', ...ENGINE].map((layer) => `src/${layer}/**/*.ts`),
    rules: {
      'no-restricted-globals': ['error', 'kintone', 'document', 'window', 'process', 'Buffer'],
      'no-restricted-imports': ['error', { patterns: ['node:*', 'exceljs'] }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    plugins: { browsers },
    rules: { 'browsers/supported-api': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/messages/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          // Reading `{ ja, en }` out of a message, or passing one on, is not writing words.
          selector:
            "ObjectExpression > Property[shorthand=false]:matches([key.name='ja'], [key.value='ja'])",
          message: 'Words for users belong in src/messages, where they can be proofread.',
        },
      ],
    },
  },
  {
    files: ['plugin/css/*.css'],
    language: 'css/css',
    plugins: { css, browsers },
    rules: { 'browsers/supported-css': 'error' },
  },
  {
    files: ['plugin/old-browser.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      globals: { ...globals.browser, kintone: 'readonly' },
    },
    rules: { 'no-undef': 'error' },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.jest },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);

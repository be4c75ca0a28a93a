import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const { packages } = JSON.parse(
  readFileSync(new URL('package-lock.json', import.meta.url), 'utf8'),
);

// Jest runs CommonJS, so the product's ES-module dependencies are transformed like its source.
const esModules = Object.keys(packages)
  .filter((path) => path !== '' && !packages[path].dev && isEsModule(path))
  .map((path) => path.split('node_modules/').at(-1));

function isEsModule(path) {
  const manifest = new URL(`${path}/package.json`, import.meta.url);
  return !packages[path].optional && JSON.parse(readFileSync(manifest, 'utf8')).type === 'module';
}

/** The browser journeys that `npm test` runs beside the Node suites. */
const JOURNEYS = [
  'e2e/settings/drop-in.test.ts',
  'e2e/run/photos.test.ts',
  'build/minified.test.ts',
];

/** Node suites that take long: many rounds of random input or faults, or many other processes. */
const LONG = [
  'build/browsers',
  'build/pack-plugin',
  'calc/long-lists',
  'calc/row-index',
  'cli/marks',
  'cli/package',
  'cli/process',
  'cli/small-heap',
  'cli/unattended',
  'codes/code-picture',
  'jobs/marks',
  'jobs/properties',
  'jobs/delivery/save',
  'jobs/filling/workers/pool',
  'kintone/saving/attach',
  'render/across-properties',
  'render/following',
  'render/following-columns',
  'render/properties',
  'render/transposition',
  'workbooks/design-document',
].map((name) => `${name}.test.ts`);

/** A browser, LibreOffice, or Poppler to read a PDF back. */
const NEEDS_A_PROGRAM = /describe(InBrowser|InOtherBrowsers|Pdf)\(|'chromium'|'soffice'/;

/** These are left to `npm run test:all`. */
const isSlow = (path) =>
  LONG.includes(path) ||
  (!JOURNEYS.includes(path) && NEEDS_A_PROGRAM.test(readFileSync(new URL(path, TESTS), 'utf8')));

const TESTS = new URL('test/', import.meta.url);
const suites = readdirSync(TESTS, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.test.ts'));

const project = (displayName, paths) => ({
  displayName,
  roots: ['<rootDir>/test'],
  testMatch: paths.map((path) => `<rootDir>/test/${path}`),
  transform: { '\\.(ts|m?js)$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  transformIgnorePatterns: [`/node_modules/(?!(${esModules.join('|')}|@bwip-js/browser)/)`],
  // Globals are slow to look up in Jest's sandbox, and the engine's loops use these.
  sandboxInjectedGlobals: [
    'Math',
    'Map',
    'Set',
    'Number',
    'String',
    'Array',
    'Object',
    'Uint8Array',
  ],
  // This package offers nothing to `require`.
  moduleNameMapper: {
    '^@bwip-js/browser$': '<rootDir>/node_modules/@bwip-js/browser/dist/bwip-js.mjs',
  },
});

export default {
  projects: [
    project(
      'quick',
      suites.filter((path) => !isSlow(path)),
    ),
    project('slow', suites.filter(isSlow)),
  ],
  testTimeout: 120_000,
  // Jest would leave one core free, and so run one suite at a time on a machine with two.
  maxWorkers: Math.min(availableParallelism(), 4),
  // A worker with a large heap needs more than Jest's half second to exit on a busy machine.
  workerGracefulExitTimeout: 10_000,
};

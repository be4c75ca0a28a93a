import { realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import { fontPack } from './scripts/font-pack.js';
import { bundledPackages, licenceNotices } from './scripts/licence-notices.js';
import { trimPackages } from './scripts/trim/packages.js';
import { workerScript } from './scripts/worker-script.js';

const target = 'es2022';

const pathOf = (relative) => realpathSync(resolve(import.meta.dirname, relative));

/** Slow to evaluate and seldom called, by code that cannot await an `import()`. */
const DEFERRED = [
  'node_modules/numfmt',
  'node_modules/re2js',
  'src/data/html-to-text.ts',
  'src/expression/text/markup.ts',
];

/** The minifier's steps that drop unused code or shorten syntax, and move no value. */
const SAFE_STEPS = [
  'unused',
  'dead_code',
  'side_effects',
  'booleans',
  'join_vars',
  'if_return',
  'conditionals',
  'sequences',
];

/** These two scripts load on every page of an app, and exceljs alone would double them. */
function keepExceljsOut(compiler) {
  compiler.hooks.afterCompile.tap('keepExceljsOut', (compilation) => {
    for (const chunk of compilation.chunks) {
      const folders = [...bundledPackages(compilation, chunk)];
      if (chunk.name !== 'config' && folders.some((folder) => folder.endsWith('exceljs'))) {
        compilation.errors.push(new Error(`exceljs must not be in ${chunk.name}.js`));
      }
    }
  });
}

/** Only an administrator needs these, so no script but the settings screen's may hold them. */
const SETTINGS_SCREEN = [
  'src/design',
  'src/plugin/settings-screen',
  'src/messages/settings-screen',
].map((path) => pathOf(path) + sep);

function keepSettingsScreenOut(compiler) {
  compiler.hooks.afterCompile.tap('keepSettingsScreenOut', ({ chunks, chunkGraph, errors }) => {
    for (const chunk of [...chunks].filter(({ name }) => name !== 'config')) {
      const found = chunkGraph
        .getChunkModules(chunk)
        .flatMap((module) => module.modules ?? module)
        .find(({ resource }) => SETTINGS_SCREEN.some((folder) => resource?.startsWith(folder)));
      if (found) errors.push(new Error(`${found.resource} must not be in ${chunk.name}.js`));
    }
  });
}

export default {
  mode: 'production',
  context: import.meta.dirname,
  entry: {
    desktop: './src/plugin/desktop.ts',
    mobile: './src/plugin/mobile.ts',
    config: './src/plugin/settings-screen/entry.ts',
  },
  output: {
    path: resolve(import.meta.dirname, 'dist/plugin'),
    clean: true,
    // kintone serves only the files that the manifest lists, so nothing can be loaded later.
    asyncChunks: false,
    publicPath: '',
    // V8 parses an arrow function in full, on every page, and again when its module is evaluated.
    // A plain function it only skims, and it remembers where the functions inside it end.
    environment: { globalThis: true, arrowFunction: false, methodShorthand: false },
  },
  target: ['web', target],
  resolve: { alias: { 'mime/lite$': pathOf('src/kintone/file-types.ts') } },
  module: {
    parser: { javascript: { dynamicImportMode: 'eager', exportsPresence: 'error' } },
    rules: [
      // This comes first, so that the other rules apply to the module and not to its stand-in.
      {
        include: DEFERRED.map(pathOf),
        issuer: pathOf('src'),
        type: 'javascript/auto',
        loader: pathOf('scripts/defer-loader.js'),
      },
      {
        include: ['src/plugin/desktop.ts', 'src/plugin/mobile.ts'].map(pathOf),
        type: 'javascript/auto',
        loader: pathOf('scripts/worker-script.js'),
      },
      ...trimPackages,
      {
        test: /\.xlsx$/,
        type: 'asset/inline',
        generator: { dataUrl: { mimetype: 'application/zip' } },
      },
      { test: /\.ts$/, loader: 'esbuild-loader', options: { target } },
    ],
  },
  optimization: {
    splitChunks: false,
    moduleIds: 'size',
    mangleExports: 'size',
    minimizer: [
      // swc drops the unused encoders of bwip-js, which esbuild keeps, far faster than terser does.
      // Nothing is inlined: webpack's default minimizer miscompiles src/codes that way.
      new MinimizerPlugin({
        minify: MinimizerPlugin.swcMinify,
        minimizerOptions: {
          compress: {
            defaults: false,
            ...Object.fromEntries(SAFE_STEPS.map((step) => [step, true])),
          },
        },
        // Licence comments stay in the script, as a file of them would not be packed.
        extractComments: false,
      }),
    ],
  },
  plugins: [keepExceljsOut, keepSettingsScreenOut, workerScript, fontPack, licenceNotices],
  performance: false,
  stats: 'errors-warnings',
};

// What packages carry that the plugin never calls, and that a bundler cannot tell is unused.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';

const beside = (file) => resolve(import.meta.dirname, file);
const installed = (file) => realpathSync(beside(`../../node_modules/${file}`));

const cutting = (file, ...cuts) => ({
  include: installed(file),
  loader: beside('loader.js'),
  options: { cuts },
});

const replacingIn = (name, alias) => ({ include: installed(name), resolve: { alias } });

/** Leaves out fontkit's source files from `first` up to, and without, `next`. */
const fontkitFiles = (first, next) => [
  new RegExp(`^// src/${first}\\.js$[^]*?(?=^// src/${next}\\.js$)`, 'm'),
  '',
];

/** The tables of Han, Hiragana and Katakana are shorter than this, and stay as they are. */
const LONG_TABLE =
  /^(\t\t(\w+): \(\) => new UnicodeRangeTable\()decodeRanges\("[^"]{160,}", \w+\)/gm;

const tablesFromBrowser = (name, classOf) => [
  new RegExp(`^\\tstatic ${name} = new LazyMap[^]*?^\\t}`, 'm'),
  (tables) =>
    tables.replace(
      LONG_TABLE,
      (_, head, key) => `${head}rangesOf(${JSON.stringify(classOf(key))})`,
    ),
];

/** Rules for webpack. */
export const trimPackages = [
  // JSZip's prebuilt file has its own deflate, promises and streams, so its sources are taken.
  { resolve: { alias: { jszip$: installed('jszip/lib/index.js') } } },
  {
    include: installed('jszip'),
    resolve: {
      aliasFields: [],
      alias: { pako: beside('pako.js'), lie: false, 'readable-stream': false },
    },
  },

  // qs only stringifies, for which the simplest of side-channel's three stores will do.
  replacingIn('qs', { 'side-channel$': 'side-channel-list' }),
  replacingIn('side-channel-list', { 'object-inspect': false }),

  cutting('qs/lib/index.js', [/require\('\.\/parse'\)/, 'undefined']),

  // In a browser, axios sends by XMLHttpRequest, and kintone's client logs in by the page's session.
  cutting('axios/dist/browser/axios.cjs', [
    /^const composeSignals = [^]*^getFetch\(\);$/m,
    (cut) => `${/^const VERSION = .*/m.exec(cut)[0]} const getFetch = () => false;`,
  ]),
  replacingIn('@kintone/rest-api-client', { 'js-base64': false }),

  cutting(
    're2js/build/index.js',
    [/^/, `import { rangesOf } from ${JSON.stringify(beside('unicode-classes.js'))};`],
    [
      /(?<=_Print = new UnicodeRangeTable\()decodeRanges\(.*?\)/,
      'rangesOf("\\\\p{L}\\\\p{M}\\\\p{N}\\\\p{P}\\\\p{S}")',
    ],
    tablesFromBrowser('CATEGORIES', (name) => `\\p{${name}}`),
    tablesFromBrowser('SCRIPTS', (name) =>
      name === 'Unknown' ? '\\p{Cn}\\p{Co}\\p{Cs}' : `\\p{Script=${name}}`,
    ),
  ),

  // Captions are in OCR-B, which bwip-js expects to be its second font.
  cutting('@bwip-js/browser/dist/bwip-js.mjs', [
    /^FontLib\.loadFont\("OCR-A".*\nFontLib\.loadFont\("OCR-B"/m,
    'for (const name of ["OCR-A", "OCR-B"]) FontLib.loadFont(name',
  ]),

  // Text is drawn a glyph for a character, with no shaping.
  cutting(
    'fontkit/dist/browser/formats/TTFFont.js',
    [/new LayoutEngine\(this\)/, '{ layout() { throw new Error("Shaping is left out"); } }'],
    [/^import .*DefaultShaper\.js";$/m, ''],
    [
      /^import .* from "unicode-properties";$/m,
      'const isMark = (code) => /\\p{M}/u.test(String.fromCodePoint(code));',
    ],
    [/^tables\.(BASE|GDEF|GPOS|GSUB|JSTF|bsln|feat|just|kern|morx|opbd) = .*/gm, ''],
    // Nor does anything read these.
    [/^tables\.(DSIG|gasp|hdmx|LTSH|PCLT|VDMX) = .*/gm, ''],
    fontkitFiles('tables/BASE', 'tables/STAT'),
    fontkitFiles('tables/DSIG', 'tables/vhea'),
    fontkitFiles('tables/aat', 'tables/fvar'),
    fontkitFiles('tables/just', 'tables/index'),
    fontkitFiles('layout/KernProcessor', 'glyph/BBox'),
    fontkitFiles('layout/UnicodeLayoutEngine', 'glyph/Path'),
    // Without this, the descriptions that only those tables use would stay.
    [/\bnew r\./g, '/*#__PURE__*/ $&'],
  ),
];

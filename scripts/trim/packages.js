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

  // Captions are in OCR-B, which bwip-js expects to be its second font.
  cutting('@bwip-js/browser/dist/bwip-js.mjs', [
    /^FontLib\.loadFont\("OCR-A".*\nFontLib\.loadFont\("OCR-B"/m,
    'for (const name of ["OCR-A", "OCR-B"]) FontLib.loadFont(name',
  ]),

  // Text is drawn a glyph for a character, with no shaping.
  cutting(
    'fontkit/dist/browser/formats/TTFFont.js',
    [/new LayoutEngine\(this\)/, '{ layout() { throw new Error("Shaping is left out"); } }'],
    [/^import .*DefaultShaper\.js";$/m, 'class OTProcessor {}'],
    [
      /^import .* from "unicode-properties";$/m,
      'const isMark = (code) => /\\p{M}/u.test(String.fromCodePoint(code));',
    ],
    [/^tables\.(BASE|GDEF|GPOS|GSUB|JSTF|bsln|feat|just|kern|morx|opbd) = .*/gm, ''],
    // Without this, the descriptions of those tables would stay.
    [/\bnew r\./g, '/*#__PURE__*/ $&'],
  ),
];

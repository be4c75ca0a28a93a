import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { require as requireTypeScript } from 'tsx/cjs/api';

const { SHIPPED_FACES } = requireTypeScript('../src/print/fonts/shipped-faces.ts', import.meta.url);
const { resolve } = createRequire(import.meta.url);

/** What src/plugin/settings-screen/fonts/carried-pack.ts calls. */
const SUPPLIER = 'SASHIKOMI_FONT_PACK';
const CARRIER = 'config';

const folderOf = (file) => dirname(dirname(resolve(file)));

/** The packages whose fonts a chunk carries. */
export function carriedPackages(chunk) {
  return chunk.name === CARRIER ? Object.values(SHIPPED_FACES).map(folderOf) : [];
}

/** The fonts with their licences, as a zip that is the same at every build. */
export function makeFontPack() {
  const files = Object.entries(SHIPPED_FACES).flatMap(([face, file]) => [
    [`${face}.ttf`, readFileSync(resolve(file))],
    [`LICENSE-${basename(folderOf(file))}.txt`, readFileSync(join(folderOf(file), 'LICENSE_FONT'))],
  ]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: new Date(2026, 0) });
}

/**
 * A webpack plugin. It hands the fonts to the settings screen's script once that is minified, so
 * that no tool has to parse them. The other scripts load on every page, and must do without.
 */
export function fontPack(compiler) {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap('fontPack', (compilation) => {
    const afterMinifying = { name: 'fontPack', stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };
    compilation.hooks.processAssets.tap(afterMinifying, () => {
      for (const { name, files } of compilation.chunks) {
        for (const file of files) {
          if (name === CARRIER) {
            const pack = Buffer.from(makeFontPack()).toString('base64');
            const [before, after] = [`((${SUPPLIER})=>{`, `\n})(()=>"${pack}");`];
            compilation.updateAsset(
              file,
              (script) => new sources.ConcatSource(before, script, after),
            );
          } else if (compilation.getAsset(file).source.source().includes(SUPPLIER)) {
            compilation.errors.push(new Error(`The fonts must not be in ${file}`));
          }
        }
      }
    });
  });
}

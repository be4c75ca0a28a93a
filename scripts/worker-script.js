// The desktop and mobile scripts are also the source of their own workers, so that the engine is
// in them only once. See src/plugin/workers.ts.
import { resolve } from 'node:path';

const NAME = 'SASHIKOMI_SCRIPT';
const CHUNKS = ['desktop', 'mobile'];
const WORKER_MAIN = resolve(import.meta.dirname, '../src/plugin/worker-main.ts');

/** A webpack loader for an entry. In a worker, none of the page's modules is evaluated. */
export function pitch(request) {
  const [page, worker] = [`!!${request}`, WORKER_MAIN].map((path) =>
    JSON.stringify(this.utils.contextify(this.context, path)),
  );
  return `if (typeof document === 'undefined') require(${worker}); else require(${page});`;
}

/** A webpack plugin. It wraps each script in a function, whose text can then be given to a worker. */
export function workerScript(compiler) {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap('workerScript', (compilation) => {
    const afterMinifying = {
      name: 'workerScript',
      stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE,
    };
    const wrap = (script) => new sources.ConcatSource(`(function ${NAME}(){`, script, '\n})();');
    compilation.hooks.processAssets.tap(afterMinifying, () => {
      for (const { name, files } of compilation.chunks)
        if (CHUNKS.includes(name)) for (const file of files) compilation.updateAsset(file, wrap);
    });
  });
}

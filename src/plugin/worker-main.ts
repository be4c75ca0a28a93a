// The desktop or mobile script runs this when it is started as a worker.
import { serveFiles } from '../jobs/filling/workers/serve.ts';
import { openPack } from './font-pack/open-pack.ts';
import { browserCodec } from './picture-codec.ts';

serveFiles(
  {
    post: (message, transfer) => postMessage(message, { transfer }),
    on: (listener) => addEventListener('message', ({ data }) => listener(data)),
  },
  { codec: browserCodec, openFonts: (pack) => openPack(pack as Uint8Array) },
);

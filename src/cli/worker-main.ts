// Each worker of the command-line tool runs this.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { serveFiles } from '../jobs/filling/workers/serve.ts';
import { shippedFonts } from './shipped-fonts.ts';

const port = parentPort as MessagePort;

// It has no codec of its own: ending a worker while sharp works in it can crash the process.
serveFiles(
  {
    post: (message, moved) => port.postMessage(message, moved),
    on: (listener) => void port.on('message', listener),
  },
  { openFonts: () => shippedFonts },
);

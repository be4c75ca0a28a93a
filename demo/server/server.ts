import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Domain } from '../domain/types.ts';
import { addressOf } from '../rest/read-request.ts';
import { content, type Reply, send } from './reply.ts';
import { serveRest, type Traffic } from './serve-rest.ts';

export interface MockServer {
  /** Such as "http://localhost:4000". The REST client takes plain http on this host name only. */
  url: string;
  traffic: Traffic;
  close: () => Promise<void>;
}

export interface ServerOptions {
  /** Any free one by default. */
  port?: number;
  /** Answers whatever is not for the REST API. */
  servePage?: (message: IncomingMessage, url: URL) => Promise<Reply>;
}

export async function startServer(
  domain: Domain,
  { port = 0, servePage }: ServerOptions = {},
): Promise<MockServer> {
  const traffic: Traffic = { requests: [], faults: [], webhooks: [], running: 0, mostAtOnce: 0 };
  const serve = async (message: IncomingMessage): Promise<Reply | undefined> => {
    const url = new URL(message.url ?? '/', `http://${message.headers.host}`);
    const request = addressOf(message, url.pathname);
    if (request) return serveRest(domain, traffic, message, url, request);
    return servePage?.(message, url) ?? content('text/plain', 'Not found', 404);
  };
  const server = createServer((message, response) => {
    serve(message).then(
      (reply) => (reply ? send(response, reply) : breakConnection(message)),
      (error: Error) =>
        send(response, content('text/plain', `The mock kintone failed: ${error.stack}`, 500)),
    );
  });
  // A socket that timed out while a client was busy would pass for a network fault.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, 'localhost'), 'listening');
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}`,
    traffic,
    close: async () => {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

/** A browser quietly resends a request that got no answer at all, so it is sent a garbled one. */
function breakConnection({ socket, headers }: IncomingMessage): void {
  if (headers['user-agent']?.startsWith('Mozilla'))
    socket.end('The connection broke here.\r\n\r\n');
  else socket.destroy();
}

import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { RunContext } from 'mainwire';
import type { Reply, Routes } from './routes.js';

const HOST = '127.0.0.1';
// A client that is slower than this is cut off, which leaves the rest of releaseTimeout to the queue and the database.
const DRAIN_MS = 1000;

export class Server {
  readonly #answering = new Set<Promise<void>>();
  readonly #http = createServer((request, response) => {
    const answer = this.#answer(request, response).finally(() => this.#answering.delete(answer));
    this.#answering.add(answer);
  });

  constructor(
    private readonly routes: Routes,
    private readonly context: RunContext,
  ) {}

  /** Resolves to the server's origin. */
  async listen(port: number): Promise<string> {
    await once(this.#http.listen(port, HOST), 'listening');
    return `http://${HOST}:${(this.#http.address() as AddressInfo).port}`;
  }

  /** Takes no more requests, and resolves when those under way have been answered. */
  async drain(): Promise<void> {
    const timer = setTimeout(() => this.#http.closeAllConnections(), DRAIN_MS);
    await once(this.#http.close(), 'close');
    clearTimeout(timer);
    await Promise.all(this.#answering);
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { status, headers, body } = await this.routes.reply(request).catch((error: unknown): Reply => {
      // A client that hangs up is no fault of ours.
      if (!request.errored) this.context.stderr.write(`A request failed: ${String(error)}\n`);
      return { status: 500, body: { error: 'The request failed on our side.' } };
    });
    if (!this.#http.listening) response.setHeader('connection', 'close');
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(`${JSON.stringify(body)}\n`);
  }
}

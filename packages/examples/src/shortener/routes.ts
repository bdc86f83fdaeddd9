import type { IncomingMessage } from 'node:http';
import type { HitQueue } from './hit-queue.js';
import { type Link, type Links, toWebUrl } from './links.js';

export interface Reply {
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body: unknown;
}

const MOST_BODY_BYTES = 4096;

export class Routes {
  constructor(
    private readonly links: Links,
    private readonly hits: HitQueue,
  ) {}

  async reply(request: IncomingMessage): Promise<Reply> {
    const [path = ''] = String(request.url).split('?');
    if (path === '/links') return request.method === 'POST' ? this.#create(request) : onlyAllow('POST');

    const [, isStats, code] = /^(\/links)?\/(\w+)$/.exec(path) ?? [];
    if (code === undefined) return refuse(404, 'There is no such page.');
    if (request.method !== 'GET') return onlyAllow('GET');

    if (isStats) await this.hits.flush();
    const link = await this.links.find(code);
    if (!link) return refuse(404, 'There is no such link.');
    return isStats ? { status: 200, body: link } : this.#follow(link);
  }

  #follow({ code, url }: Link): Reply {
    this.hits.record(code);
    return { status: 302, headers: { location: url }, body: { url } };
  }

  async #create(request: IncomingMessage): Promise<Reply> {
    if (!/^application\/json\b/i.test(request.headers['content-type'] ?? '')) {
      return refuse(415, 'Send JSON, with Content-Type: application/json.');
    }
    const text = await readBody(request);
    if (text === undefined) {
      return {
        ...refuse(413, `The body is larger than ${MOST_BODY_BYTES} bytes.`),
        headers: { connection: 'close' },
      };
    }

    let body: { url?: unknown } | null;
    try {
      body = JSON.parse(text) as typeof body;
    } catch {
      return refuse(400, 'The body is not JSON.');
    }
    const url = toWebUrl(body?.url);
    if (url === undefined) return refuse(400, '"url" must be an http or https URL.');

    const link = await this.links.add(url);
    return { status: 201, headers: { location: `/${link.code}` }, body: link };
  }
}

/** `undefined` if it is too large. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  let bytes = Buffer.alloc(0);
  // The connection has to outlive an early return, to carry the refusal.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes = Buffer.concat([bytes, chunk as Buffer]);
    if (bytes.length > MOST_BODY_BYTES) return undefined;
  }
  return new TextDecoder().decode(bytes);
}

function onlyAllow(method: string): Reply {
  return { ...refuse(405, `Use ${method} here.`), headers: { allow: method } };
}

function refuse(status: number, error: string): Reply {
  return { status, body: { error } };
}

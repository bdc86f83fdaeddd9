import type { FastifyBaseLogger, FastifyRequest } from 'fastify';
import { identifier, type Scope, wire } from 'mainwire';
import { HitQueue } from '../hit-queue.js';
import { type Link, Links } from '../links.js';

/** The hits of one request. They count only if it succeeds. */
export class RequestHits {
  readonly codes: string[] = [];

  constructor(private readonly queue: HitQueue) {}

  commit(): void {
    for (const code of this.codes) this.queue.record(code);
  }
}

/** What one request can do. Its log carries the request's id. */
export class Visit {
  constructor(
    private readonly links: Links,
    private readonly queue: HitQueue,
    private readonly hits: RequestHits,
    private readonly log: FastifyBaseLogger,
  ) {}

  async shorten(url: string): Promise<Link> {
    const link = await this.links.add(url);
    this.log.info({ code: link.code }, 'link added');
    return link;
  }

  async inspect(code: string): Promise<Link | undefined> {
    await this.queue.flush();
    return this.links.find(code);
  }

  /** Gives the URL to go to. */
  async follow(code: string): Promise<string | undefined> {
    const link = await this.links.find(code);
    if (link) this.hits.codes.push(link.code);
    return link?.url;
  }
}

const Request = identifier<FastifyRequest>().named('request');
const RequestLog = identifier<FastifyBaseLogger>().named('requestLog');
export const InRequest = identifier<Scope<FastifyRequest, Visit>>().named('inRequest');

const perRequest = wire()
  .factory(RequestLog, [Request], request => request.log, { release: false })
  .class(RequestHits, [HitQueue], { release: (hits, { failed }) => failed || hits.commit() })
  .class(Visit, [Links, HitQueue, RequestHits, RequestLog]);

export const requestScope = wire().scope(InRequest, { input: Request, wiring: perRequest, output: Visit });

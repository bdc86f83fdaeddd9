import { randomBytes } from 'node:crypto';
import type { PGlite } from '@electric-sql/pglite';
import { identifier } from 'mainwire';

export interface Link {
  readonly code: string;
  readonly url: string;
  readonly hits: number;
}

export interface Links {
  add(url: string): Promise<Link>;
  find(code: string): Promise<Link | undefined>;
  list(): Promise<Link[]>;
  /** All or nothing. */
  addHits(hitsByCode: ReadonlyMap<string, number>): Promise<void>;
}

export const Links = identifier<Links>().named('links');

export class SqlLinks implements Links {
  constructor(private readonly database: PGlite) {}

  async add(url: string): Promise<Link> {
    const [link] = await this.#query(
      'INSERT INTO links (code, url) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING *',
      [randomBytes(5).toString('hex'), url],
    );
    return link ?? this.add(url);
  }

  async find(code: string): Promise<Link | undefined> {
    return (await this.#query('SELECT * FROM links WHERE code = $1', [code]))[0];
  }

  list(): Promise<Link[]> {
    return this.#query('SELECT * FROM links ORDER BY hits DESC, url, code', []);
  }

  async addHits(hitsByCode: ReadonlyMap<string, number>): Promise<void> {
    await this.#query(
      `UPDATE links SET hits = links.hits + batch.hits
       FROM unnest($1::text[], $2::int[]) AS batch (code, hits) WHERE links.code = batch.code`,
      [[...hitsByCode.keys()], [...hitsByCode.values()]],
    );
  }

  async #query(sql: string, parameters: unknown[]): Promise<Link[]> {
    return (await this.database.query<Link>(sql, parameters)).rows;
  }
}

/** The URL in its normal form, which is safe in a header, or `undefined` if it is not an http or https one. */
export function toWebUrl(text: unknown): string | undefined {
  if (typeof text !== 'string' || !URL.canParse(text)) return undefined;
  const { protocol, href } = new URL(text);
  return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}

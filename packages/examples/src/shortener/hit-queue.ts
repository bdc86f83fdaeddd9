import type { RunContext } from 'mainwire';
import type { Links } from './links.js';

const FLUSH_EVERY_MS = 1000;

/** Counts hits in memory and writes them in batches. Until `close` has finished, some are only in memory. */
export class HitQueue {
  readonly #pending = new Map<string, number>();
  readonly #timer: NodeJS.Timeout;
  #lastFlush: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly links: Links,
    context: RunContext,
  ) {
    const report = (error: unknown): unknown =>
      context.stderr.write(`Hits will be written later: ${String(error)}\n`);
    this.#timer = setInterval(() => void this.flush().catch(report), FLUSH_EVERY_MS);
  }

  record(code: string, hits = 1): void {
    this.#pending.set(code, (this.#pending.get(code) ?? 0) + hits);
  }

  /** Resolves when every hit recorded so far is stored. */
  flush(): Promise<void> {
    const flushed = this.#lastFlush.then(() => this.#write());
    this.#lastFlush = flushed.catch(() => undefined);
    return flushed;
  }

  close(): Promise<void> {
    clearInterval(this.#timer);
    return this.flush();
  }

  async #write(): Promise<void> {
    const batch = new Map(this.#pending);
    this.#pending.clear();
    try {
      if (batch.size > 0) await this.links.addHits(batch);
    } catch (error) {
      for (const [code, hits] of batch) this.record(code, hits);
      throw error;
    }
  }
}

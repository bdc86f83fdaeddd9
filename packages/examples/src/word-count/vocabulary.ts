import { injectable } from 'inversify';
import { identifier, type Main, type RunContext } from 'mainwire';
import { Counter } from './counter.js';

export const VocabularyId = identifier<Main>().named('vocabulary');

/** A second program on the same container. Any object with `main` will do; it need not be an `EntryScript`. */
@injectable()
export class Vocabulary implements Main {
  constructor(private readonly counter: Counter) {}

  async main(files: string[], { stdout }: RunContext): Promise<void> {
    const counts = await this.counter.count(files);
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    stdout.write(`${total} words, ${counts.size} different\n`);
  }
}

import { injectable } from 'inversify';
import { Texts } from './texts.js';
import { wordsOf } from './words.js';

@injectable()
export class Counter {
  constructor(private readonly texts: Texts) {}

  /** How often each word occurs in these files, or in stdin if there are none. */
  async count(files: readonly string[]): Promise<Map<string, number>> {
    const counts = new Map<string, number>();
    for (const file of files.length > 0 ? files : ['-']) {
      for await (const words of wordsOf(this.texts.read(file))) {
        for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      }
    }
    return counts;
  }
}

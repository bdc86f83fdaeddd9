import { injectable } from 'inversify';
import { EntryScript, type RunContext } from 'mainwire';
import { UsageError } from 'mainwire/usage';
import { cli } from './cli.js';
import { Counter } from './counter.js';

@injectable()
export class WordCount extends EntryScript {
  constructor(private readonly counter: Counter) {
    super();
  }

  override async main(argv: string[], context: RunContext): Promise<void> {
    const { options, positionals } = cli.parse(argv, context);
    const top = positive('--top', options.top);
    const minLength = positive('--min-length', options.minLength);

    const rows = [...(await this.counter.count(positionals))]
      .filter(([word]) => [...word].length >= minLength)
      .sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1))
      .slice(0, top);

    const width = String(rows[0]?.[1]).length;
    context.stdout.write(rows.map(([word, count]) => `${String(count).padStart(width)} ${word}\n`).join(''));
  }
}

function positive(name: string, value: unknown): number {
  const number = Number(value);
  if (Number.isInteger(number) && number > 0) return number;
  throw new UsageError(`${name} must be a whole number above 0, not ${JSON.stringify(value)}.`);
}

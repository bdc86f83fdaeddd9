import { ExitError, type Main, type RunContext } from '@mainwire/entry-core';
import { findProblems } from '@mainwire/launcher';
import { cli, onlyFile } from '../cli.js';
import type { Inspector } from '../inspector.js';

export class CheckCommand implements Main {
  readonly #inspector: Inspector;

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
  }

  async main(argv: string[], context: RunContext): Promise<void> {
    const { options, positionals } = cli.command('check').parse(argv, context);
    const file = onlyFile(positionals);
    const problems = findProblems(await this.#inspector.graphOf(file, options.require));
    if (problems.length > 0) throw new ExitError(problems.map(({ message }) => message).join('\n\n'));
    context.stdout.write(`No problems in ${file}.\n`);
  }
}

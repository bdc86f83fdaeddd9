import type { Main, RunContext } from '@mainwire/entry-core';
import { completionScript } from '@mainwire/usage';
import { strictCli } from '../cli.js';

export class CompletionCommand implements Main {
  main(argv: string[], context: RunContext): void {
    const cli = strictCli();
    const { shell } = cli.command('completion').parse(argv, context).operands;
    context.stdout.write(completionScript(cli, shell, 'mainwire'));
  }
}

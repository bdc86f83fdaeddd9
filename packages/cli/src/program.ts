import type { Main } from '@mainwire/entry-core';
import { launch, wire } from '@mainwire/launcher';
import { upToFile } from './cli.js';
import { CheckCommand } from './commands/check.js';
import { CompletionCommand } from './commands/completion.js';
import { GraphCommand } from './commands/graph.js';
import { RunCommand } from './commands/run.js';
import { Inspector } from './inspector.js';
import { Shell } from './shell.js';

export function createProgram(shell: Shell): Main {
  const app = wire()
    .value(Shell, shell)
    .class(Inspector, [Shell])
    .class(RunCommand, [Shell])
    .class(CheckCommand, [Inspector])
    .class(GraphCommand, [Inspector])
    .class(CompletionCommand);

  return launch(
    app,
    { run: RunCommand, check: CheckCommand, graph: GraphCommand, completion: CompletionCommand },
    {
      usage: upToFile,
      // There is nothing to release, and a module that loops while it loads must stay killable.
      signals: [],
    },
  );
}

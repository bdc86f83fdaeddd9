import type { Main } from '@mainwire/entry-core';
import { launch, wire } from '@mainwire/launcher';
import { cli, endOptionsAtFile } from './cli.js';
import { CheckCommand } from './commands/check.js';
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
    .class(GraphCommand, [Inspector]);

  return launch(
    app,
    { run: RunCommand, check: CheckCommand, graph: GraphCommand },
    {
      usage: { parse: (argv, context) => cli.parse(endOptionsAtFile(argv), context) },
      // There is nothing to release, and a module that loops while it loads must stay killable.
      signals: [],
    },
  );
}

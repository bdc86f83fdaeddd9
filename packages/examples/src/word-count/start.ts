// The bundle begins here, and nothing imports this file. A single executable would lose the default export of bin.ts,
// and its import() would have the bundler wrap every module of Inversify in a function, which starts slower.
import { EntryScript, launch, runMain } from 'mainwire';
import { cli } from './cli.js';
import { container } from './container.js';

void runMain(launch(container, EntryScript, { usage: cli }));

import { describeValue, hasMain, type Main, noteUse } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { findProblems } from '../graph/problems.js';
import { launcherOf } from '../launch/launcher.js';

/**
 * What would keep a script from starting, for every command, without building any service. A script that has no
 * container has no problems. Rejects for a container that cannot show its bindings.
 */
export async function checkEntry(script: Main): Promise<Problem[]> {
  if (!hasMain(script))
    throw new TypeError(`checkEntry() needs an entry script, not ${describeValue(script)}.`);
  noteUse();
  const launcher = launcherOf(script);
  if (!launcher) return [];

  const graph = await launcher.graph();
  if (graph) return findProblems(graph);
  throw new TypeError('Only a wiring or a container of Inversify 8 can be inspected.');
}

import { peek } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { findProblems, problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy } from '../ids/targets.js';
import type { Adapter, Container } from './adapter.js';
import { containerGraph } from './container-graph.js';
import { RUN_SLOT } from './marks.js';

/** Calls `build`, which opens these ids. If the container cannot, the error says what `mainwire check` would. */
export async function explainingProblems<T>(
  container: Container,
  adapter: Adapter,
  ids: readonly ServiceId[],
  build: () => Promise<T>,
): Promise<T> {
  const problems = (): Problem[] =>
    findProblems(
      containerGraph(
        adapter,
        ids.map(id => ({ id })),
      ),
    );
  // Inversify sees neither what is lazy nor what is inside a scope, so it would find their problems late.
  const unseen = container.isBound(RUN_SLOT) || ids.some(isLazy) ? problems() : [];
  if (unseen.length > 0) throw problemsError(unseen);
  try {
    return await build();
  } catch (cause) {
    // Inversify names the missing service and its parent, but not the way there.
    const found = isPlanningError(cause) ? problems() : [];
    throw found.length > 0 ? problemsError(found, { cause }) : cause;
  }
}

function isPlanningError(error: unknown): boolean {
  const message = peek(error, 'message');
  const pattern =
    /^(No (matching )?bindings|Ambiguous (bindings|match)|Circular dependency) found|^It looks like there is a circular/;
  return typeof message === 'string' && pattern.test(message);
}

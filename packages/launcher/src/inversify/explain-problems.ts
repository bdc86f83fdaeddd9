import { peek } from '@mainwire/entry-core';
import type { GraphNode, Problem } from '../graph/graph.js';
import { findProblems, problemsError } from '../graph/problems.js';
import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy } from '../ids/targets.js';
import type { Adapter, Container } from './adapter.js';
import { certainGraph, containerGraph } from './container-graph.js';
import { RUN_SLOT } from './marks.js';
import { plannerOf } from './planner.js';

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
  const hasLaterPart = container.isBound(RUN_SLOT) || ids.some(isLazy);
  const unseen = hasLaterPart && wouldFailLater(adapter, ids) ? problems() : [];
  if (unseen.length > 0) throw problemsError(unseen);
  try {
    return await build();
  } catch (cause) {
    // Inversify names the missing service and its parent, but not the way there.
    const found = isPlanningError(cause) ? problems() : [];
    throw found.length > 0 ? problemsError(found, { cause }) : cause;
  }
}

/**
 * Inversify sees neither what is lazy nor what is inside a scope, so it would find their problems late. The rest is left
 * to it, and so is all that a constraint or middleware decides, since those may answer otherwise by then.
 */
function wouldFailLater(adapter: Adapter, ids: readonly ServiceId[]): boolean {
  if (plannerOf(adapter).hasMiddleware) return false;
  const startsOf = (some: readonly ServiceId[]): GraphNode[] =>
    certainGraph(
      adapter,
      some.map(id => ({ id })),
    ).roots.map(({ node }) => node);
  const later = ids.some(isLazy) ? startsOf(ids.filter(isLazy)) : [];
  const enter = ({ dependencies, lazy, facts }: GraphNode): unknown =>
    later.push(...dependencies.filter((_, index) => facts?.release === 'scope' || lazy?.includes(index)));
  walk(startsOf(ids.filter(id => !isLazy(id))), node => node.dependencies, { enter });
  return findProblems({ roots: [], others: later, problems: [] }).length > 0;
}

const PLANNING_ERRORS = [
  /^(No (matching )?bindings|Ambiguous (bindings|match)|Circular dependency) found|^It looks like there is a circular/,
  /^(Missing required @inject|Found unexpected missing metadata|Invalid class metadata|Expected a single @inject)/,
];

function isPlanningError(error: unknown): boolean {
  const message = peek(error, 'message');
  return typeof message === 'string' && PLANNING_ERRORS.some(pattern => pattern.test(message));
}

import { selfExplaining } from '@mainwire/entry-core';
import type { Fault, Graph, GraphNode, Problem } from './graph.js';
import { walk } from './walk.js';

export const NOT_IN_CONTAINER: Fault = { kind: 'missing', advice: 'Bind it with container.bind().' };

// Inversify takes a service for part of a cycle if it has dependencies, and this many others are waiting for it.
const MAX_DEPTH = 500;

/** Every fault, cycle and overlong chain, each once, with the first path that leads to it. */
export function findProblems(graph: Graph): Problem[] {
  const problems = [...graph.problems];
  const pathTo = (node: GraphNode, trail: readonly GraphNode[]): string[] =>
    [...trail, node].map(({ name }) => name);

  const needsOf = (node: GraphNode): Set<GraphNode> => new Set(node.isBuilt ? [] : node.dependencies);
  walk([...graph.roots.map(root => root.node), ...graph.others], needsOf, {
    enter(node, trail) {
      if (node.fault) problems.push(faultProblem(node.fault, pathTo(node, trail)));
    },
    again(node, trail, isCycle) {
      if (!isCycle) return;
      const advice = 'Move what both sides need into a service of its own.';
      problems.push(problem('cycle', pathTo(node, trail), `"${node.name}" depends on itself.`, advice));
    },
  });
  return [...problems, ...depthProblems(graph)];
}

/** Inversify plans each root depth first and each service once, as `walk` does, so the two get equally deep. */
function depthProblems({ roots, hasNoDepthLimit }: Graph): Problem[] {
  if (hasNoDepthLimit) return [];
  return [...new Set(roots.map(({ node }) => node))].flatMap(root => {
    let path: string[] | undefined;
    // A lazy dependency is planned apart.
    const eager = ({ dependencies, lazy }: GraphNode): GraphNode[] =>
      lazy ? dependencies.filter((_, index) => !lazy.includes(index)) : dependencies;
    walk([root], node => (path ? [] : eager(node)), {
      enter(node, trail) {
        if (trail.length >= MAX_DEPTH && node.dependencies.length > 0) {
          path ??= [...trail, node].map(({ name }) => name);
        }
      },
    });
    const what = `a chain of dependencies is more than ${MAX_DEPTH} deep, which Inversify cannot resolve.`;
    return path ? [problem('depth', path, what, 'Shorten the chain.')] : [];
  });
}

/** The fault is that of the last name in `path`. */
export function faultProblem({ kind, what, advice }: Fault, path: string[]): Problem {
  what ??= `${kind === 'missing' ? 'nothing' : 'more than one service'} is bound to "${path.at(-1)}".`;
  return problem(kind, path, what, advice);
}

export function problem(kind: Problem['kind'], path: string[], what: string, advice: string): Problem {
  const shown =
    path.length > 20 ? [...path.slice(0, 4), `(${path.length - 8} more)`, ...path.slice(-4)] : path;
  const where = path.length > 1 ? `\n  ${shown.join(' → ')}` : '';
  return { kind, path, message: `Cannot start: ${what}${where}\n${advice}` };
}

export function problemsError(problems: readonly Problem[], options?: ErrorOptions): Error {
  return selfExplaining(new Error(problems.map(({ message }) => message).join('\n\n'), options));
}

export function expectNoProblems(problems: readonly Problem[], options?: ErrorOptions): void {
  if (problems.length > 0) throw problemsError(problems, options);
}

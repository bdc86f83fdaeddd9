import type { Graph, GraphNode, Problem } from './graph.js';
import { walk } from './walk.js';

type Fault = NonNullable<GraphNode['fault']>;

export const NOT_IN_CONTAINER: Fault = { kind: 'missing', advice: 'Bind it with container.bind().' };

/** Every missing or ambiguous binding and every cycle, each once, with the first path that leads to it. */
export function findProblems(graph: Graph): Problem[] {
  const problems = [...graph.problems];
  const pathTo = (node: GraphNode, trail: readonly GraphNode[]): string[] =>
    [...trail, node].map(({ name }) => name);

  walk([...graph.roots.map(root => root.node), ...graph.others], node => new Set(node.dependencies), {
    enter(node, trail) {
      if (node.fault) problems.push(faultProblem(node.fault, pathTo(node, trail)));
    },
    again(node, trail, isCycle) {
      if (!isCycle) return;
      const advice = 'Move what both sides need into a service of its own.';
      problems.push(problem('cycle', pathTo(node, trail), `"${node.name}" depends on itself.`, advice));
    },
  });
  return problems;
}

/** The fault is that of the last name in `path`. */
export function faultProblem({ kind, advice }: Fault, path: string[]): Problem {
  const what = `${kind === 'missing' ? 'nothing' : 'more than one service'} is bound to "${path.at(-1)}".`;
  return problem(kind, path, what, advice);
}

export function problem(kind: Problem['kind'], path: string[], what: string, advice: string): Problem {
  const where = path.length > 1 ? `\n  ${path.join(' → ')}` : '';
  return { kind, path, message: `Cannot start: ${what}${where}\n${advice}` };
}

export function problemsError(problems: readonly Problem[], options?: ErrorOptions): Error {
  return new Error(problems.map(({ message }) => message).join('\n\n'), options);
}

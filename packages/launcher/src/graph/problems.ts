import type { Graph, GraphNode, Problem } from './graph.js';
import { walk } from './walk.js';

/** Every missing or ambiguous binding and every cycle, each once, with the first path that leads to it. */
export function findProblems(graph: Graph): Problem[] {
  const problems = [...graph.problems];
  const pathTo = (node: GraphNode, trail: readonly GraphNode[]): string[] =>
    [...trail, node].map(({ name }) => name);

  walk([...graph.roots.map(root => root.node), ...graph.others], node => new Set(node.dependencies), {
    enter(node, trail) {
      if (!node.fault) return;
      const { kind, advice } = node.fault;
      const what = `${kind === 'missing' ? 'nothing' : 'more than one service'} is bound to "${node.name}".`;
      problems.push(problem(kind, pathTo(node, trail), what, advice));
    },
    again(node, trail, isCycle) {
      if (!isCycle) return;
      const advice = 'Move what both sides need into a service of its own.';
      problems.push(problem('cycle', pathTo(node, trail), `"${node.name}" depends on itself.`, advice));
    },
  });
  return problems;
}

export function problem(kind: Problem['kind'], path: string[], what: string, advice: string): Problem {
  const where = path.length > 1 ? `\n  ${path.join(' → ')}` : '';
  return { kind, path, message: `Cannot start: ${what}${where}\n${advice}` };
}

export function problemsError(problems: readonly Problem[], options?: ErrorOptions): Error {
  return new Error(problems.map(({ message }) => message).join('\n\n'), options);
}

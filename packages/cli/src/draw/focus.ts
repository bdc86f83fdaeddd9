import { addTo, ExitError, USAGE_EXIT_CODE } from '@mainwire/entry-core';
import { allStartsOf, type Graph, type GraphNode, walk } from '@mainwire/launcher';
import { printable } from './nodes.js';

/** The part of a graph that has the services of this id or class, all that they need, and all that needs them. */
export function focusOn(graph: Graph, name: string): Graph {
  const dependents = new Map<GraphNode, GraphNode[]>();
  walk(allStartsOf(graph), node => node.dependencies, {
    enter(node) {
      if (!dependents.has(node)) dependents.set(node, []);
      for (const dependency of node.dependencies) addTo(dependents, dependency, node);
    },
  });
  const all = [...dependents.keys()];
  const chosen = all.filter(node => node.name === name || (node.facts?.type && node.implementation === name));
  if (chosen.length === 0) throw notFound(name, all);

  const copies = new Map<GraphNode, GraphNode>();
  const enter = (node: GraphNode): unknown => copies.set(node, { ...node, dependencies: [], lazy: [] });
  walk(chosen, node => node.dependencies, { enter });
  walk(chosen, node => dependents.get(node) ?? [], { enter });
  for (const [node, copy] of copies) {
    node.dependencies.forEach((dependency, index) => {
      const kept = copies.get(dependency);
      if (kept && node.lazy?.includes(index)) copy.lazy?.push(copy.dependencies.length);
      if (kept) copy.dependencies.push(kept);
    });
  }
  return {
    roots: graph.roots.flatMap(root =>
      copies.has(root.node) ? [{ ...root, node: copies.get(root.node) as GraphNode }] : [],
    ),
    others: [...graph.others, ...(graph.unreached ?? [])].flatMap(node => copies.get(node) ?? []),
    problems: [],
  };
}

function notFound(name: string, all: readonly GraphNode[]): ExitError {
  const near = [...new Set(all.map(node => node.name))].filter(it =>
    it.toLowerCase().includes(name.toLowerCase()),
  );
  const advice =
    near.length > 0
      ? `Did you mean ${near.slice(0, 5).map(printable).join(', ')}?`
      : '--format list shows them all.';
  return new ExitError(`No service is named ${JSON.stringify(name)}. ${advice}`, USAGE_EXIT_CODE);
}

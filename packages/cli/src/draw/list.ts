import { addTo } from '@mainwire/entry-core';
import { allStartsOf, describeRelease, type Graph, type GraphNode, walk } from '@mainwire/launcher';
import { dependenciesOf, isLazyIn, labelOf, printable, startsOf } from './nodes.js';

const UNREACHED = 'No command depends on these, so they are never built:';

/** A line for each service, with what it needs and how it is released. Dependencies come before their dependents. */
export function drawList(graph: Graph): string[] {
  const nodes: GraphNode[] = [];
  walk([...startsOf(graph), ...(graph.unreached ?? [])], dependenciesOf, { leave: node => nodes.push(node) });

  // Several bindings may have one id.
  const namesakes = new Map<string, GraphNode[]>();
  for (const node of nodes) addTo(namesakes, node.name, node);
  const numberOf = (node: GraphNode): string => {
    const all = namesakes.get(node.name) ?? [];
    return all.length > 1 ? ` #${all.indexOf(node) + 1}` : '';
  };
  const lineOf = (node: GraphNode): string => {
    const needs = dependenciesOf(node).map(
      it => `${printable(it.name)}${numberOf(it)}${isLazyIn(node, it) ? ' (lazy)' : ''}`,
    );
    const parts = [needs.length > 0 && `needs ${needs.join(', ')}`, describeRelease(node)].filter(Boolean);
    return [labelOf({ ...node, name: node.name + numberOf(node) }), parts.join('; ')]
      .filter(Boolean)
      .join(': ');
  };

  const [reached, unreached] = [nodes.filter(it => !it.isUnreached), nodes.filter(it => it.isUnreached)];
  return [...reached.map(lineOf), ...(unreached.length > 0 ? ['', UNREACHED, ...unreached.map(lineOf)] : [])];
}

/** For the whole graph, because a part of it may lack the path by which a root gets there. */
export function markUnreached(graph: Graph): void {
  // In a container, a lookup may build any binding.
  if (graph.unreached) return;
  const reached = new Set<GraphNode>();
  walk(
    graph.roots.map(({ node }) => node),
    dependenciesOf,
    { enter: node => reached.add(node) },
  );
  walk(allStartsOf(graph), dependenciesOf, { enter: node => (node.isUnreached = !reached.has(node)) });
}

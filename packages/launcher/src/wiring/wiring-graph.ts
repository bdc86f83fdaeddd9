import type { Graph, GraphNode, Root } from '../graph/graph.js';
import type { ServiceId } from '../ids/identifier.js';
import { isIdentifier, nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';
import type { FlatWiring } from './steps.js';

export function wiringGraph({ bindings, problems }: FlatWiring, roots: readonly Root<ServiceId>[]): Graph {
  const nodes = new Map<ServiceId, GraphNode>([[RunContext, { name: 'RunContext', dependencies: [] }]]);
  for (const binding of bindings) {
    const name = nameOf(binding.id);
    const className = binding.kind === 'built' ? binding.className : undefined;
    nodes.set(binding.id, {
      name,
      implementation: className === name ? undefined : className,
      dependencies: [],
    });
  }

  const nodeOf = (id: ServiceId): GraphNode => {
    const node = nodes.get(id) ?? missingNode(id);
    nodes.set(id, node);
    return node;
  };
  const needed = new Set<ServiceId>();
  for (const { id, dependencies } of bindings) {
    for (const dependency of dependencies) {
      nodeOf(id).dependencies.push(nodeOf(dependency));
      needed.add(dependency);
    }
  }

  // Those that nothing needs come first, so that a path begins as far up as it can.
  const ids = bindings.map(({ id }) => id);
  const others = [...ids.filter(id => !needed.has(id)), ...ids].map(nodeOf);
  return { roots: roots.map(({ id, ...root }) => ({ ...root, node: nodeOf(id) })), others, problems };
}

function missingNode(id: ServiceId): GraphNode {
  const isClass = typeof id === 'function' && !isIdentifier(id);
  const advice = `Bind it with ${isClass ? '.class()' : '.value()'} or .factory().`;
  return { name: nameOf(id), fault: { kind: 'missing', advice }, dependencies: [] };
}

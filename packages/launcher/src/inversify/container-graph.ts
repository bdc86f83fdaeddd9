import type { Graph, GraphNode, Root } from '../graph/graph.js';
import { NOT_IN_CONTAINER } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';
import { type Binding, type Container, internalsOf } from './plugin.js';
import { candidatesFor, declaredRequests, type Request, requestFor } from './requests.js';

/** What the roots declare that they need, and so on down. Builds nothing. */
export function containerGraph(container: Container, roots: readonly Root<ServiceId>[]): Graph {
  // A copy, because a lookup may autobind.
  const bindings = internalsOf(container).services.bindingService.clone();
  const nodes = new Map<Binding | ServiceId, GraphNode>([
    [RunContext, { name: 'RunContext', dependencies: [] }],
  ]);
  const unread: [Binding, Request, GraphNode][] = [];

  const nodeOf = (key: Binding | ServiceId, create: () => GraphNode): GraphNode => {
    const node = nodes.get(key) ?? create();
    nodes.set(key, node);
    return node;
  };

  const answer = (request: Request): GraphNode[] => {
    const { serviceIdentifier: id, injection } = request;
    const name = nameOf(id);
    const found =
      id === RunContext ? [] : candidatesFor(request, bindings).filter(it => it.isSatisfiedBy(request));
    const fault = faultOf(
      found,
      injection.chained !== undefined,
      injection.optional === true && id !== RunContext,
    );
    if (fault) return [nodeOf(id, () => ({ name, fault, dependencies: [] }))];

    return found.map(binding =>
      nodeOf(binding, () => {
        const className = binding.implementationType?.name;
        const node = { name, implementation: className === name ? undefined : className, dependencies: [] };
        unread.push([binding, request, node]);
        return node;
      }),
    );
  };

  const launched = roots.flatMap(({ id, ...root }) =>
    answer(requestFor(id)).map(node => ({ ...root, node })),
  );
  for (const [binding, request, node] of unread) {
    for (const dependency of declaredRequests(binding, request).flatMap(answer))
      node.dependencies.push(dependency);
  }
  return { roots: launched, others: [], problems: [] };
}

function faultOf(found: readonly Binding[], wantsAll: boolean, isOptional: boolean): GraphNode['fault'] {
  if (wantsAll) return undefined;
  if (found.length > 1)
    return { kind: 'ambiguous', advice: 'Bind it once, or tell them apart with .whenNamed().' };
  return found.length === 0 && !isOptional ? NOT_IN_CONTAINER : undefined;
}

import type { Graph, GraphNode, Root } from '../../graph/graph.js';
import { NOT_IN_CONTAINER } from '../../graph/problems.js';
import { walk } from '../../graph/walk.js';
import type { ServiceId } from '../../ids/identifier.js';
import { isIdentifier, nameOf } from '../../ids/names.js';
import { RunContext } from '../../ids/run-context.js';
import { itemsIdOf, targetOf } from '../../ids/targets.js';
import type { ScopeBinding } from '../../wiring/steps.js';
import { insideOf } from '../../wiring/wiring-graph.js';
import { autobindScopeOf, type ParentChain, parentChainOf } from './parent-chain.js';
import { type Binding, type Class, type Container, internalsOf, scopeIn } from './plugin.js';
import { Request } from './requests.js';
import { unmatchedConstraint } from './unmatched-constraint.js';

/** A binding, as it answers one request. */
interface Visit {
  readonly binding: Binding;
  readonly request: Request;
  /** Where its node goes. */
  readonly siblings: GraphNode[];
  node: GraphNode;
}

/** What the roots declare that they need, and so on down. Builds nothing, and binds nothing. */
export function containerGraph(container: Container, roots: readonly Root<ServiceId>[]): Graph {
  const reader = new GraphReader(parentChainOf(internalsOf(container).bindingService));
  const launched = roots.flatMap(({ id, ...root }) => reader.read(id).map(node => ({ ...root, node })));
  return { roots: launched, others: [], problems: [] };
}

/** A binding is read again on each path where a constraint makes that matter. Where it comes to the same, it is one node. */
class GraphReader {
  readonly #parentChain: ParentChain;
  readonly #autobinds: boolean;
  readonly #autobound = new Map<ServiceId, Binding>();
  readonly #leaves = new Map<ServiceId, GraphNode[]>();
  readonly #open = new Map<Binding, GraphNode>();
  /** One for each distinct node of a binding, and for each further request that it is known to answer. */
  readonly #finished = new Map<Binding, Visit[]>();

  constructor(parentChain: ParentChain) {
    this.#parentChain = parentChain;
    this.#autobinds = autobindScopeOf(parentChain) !== undefined;
  }

  read(id: ServiceId): GraphNode[] {
    const top: GraphNode = { name: '', dependencies: [] };
    const below = ({ binding, request, node }: Visit): Iterable<Visit> =>
      this.#answer(request.below(binding), node);
    walk(this.#answer([new Request(id)], top), below, { leave: visit => this.#finish(visit) });
    return top.dependencies;
  }

  /** Adds the known answers to the dependencies of `parent`, and yields those that are yet to be read. */
  *#answer(requests: Request[], parent: GraphNode): Iterable<Visit> {
    const siblings = parent.dependencies;
    for (const request of requests) {
      if (request.injection.isLazy) (parent.lazy ??= []).push(siblings.length);
      const found = this.#find(request);
      if (!Array.isArray(found)) siblings.push(found);
      else {
        for (const binding of found) {
          const known = this.#open.get(binding) ?? this.#reusable(binding, request);
          const node = known ?? nodeOf(binding);
          siblings.push(node);
          if (known) continue;
          this.#open.set(binding, node);
          yield { binding, request, siblings, node };
        }
      }
    }
  }

  /** The bindings that answer a request, or the node that stands in their place. */
  #find(request: Request): Binding[] | GraphNode {
    const { serviceIdentifier: id, injection } = request;
    if (id === RunContext) return this.#leaf(id, undefined);

    const candidates = request.candidatesIn(this.#parentChain);
    const found = candidates.filter(binding => binding.isSatisfiedBy(request));
    // That has chosen the binding. From here on, the mark is about the constraints below it.
    request.wasClimbed = false;
    if (found.length === 0 && this.#autobinds && typeof id === 'function') found.push(this.#autobind(id));
    // Autobind takes an identifier for a class, and fails only when it builds it.
    if (found.some(({ implementationType }) => isIdentifier(implementationType)))
      return this.#leaf(id, NOT_IN_CONTAINER);

    if (found.length === 1 || injection.chained !== undefined || (found.length === 0 && injection.optional))
      return found;
    if (found.length === 0)
      return this.#leaf(id, candidates.length > 0 ? unmatchedConstraint(request) : NOT_IN_CONTAINER);
    return this.#leaf(id, {
      kind: 'ambiguous',
      advice: 'Bind it once, or tell them apart with .whenNamed().',
    });
  }

  #autobind(id: ServiceId): Binding {
    const binding = this.#autobound.get(id) ?? {
      id: -1,
      type: 'Instance',
      serviceIdentifier: id,
      implementationType: id as Class,
      isSatisfiedBy: () => true,
    };
    this.#autobound.set(id, binding);
    return binding;
  }

  #leaf(id: ServiceId, fault: GraphNode['fault']): GraphNode {
    const leaves = this.#leaves.get(id) ?? [];
    const known = leaves.find(leaf => leaf.fault?.kind === fault?.kind && leaf.fault?.what === fault?.what);
    if (known) return known;
    const node = { name: nameOf(id), ...(fault && { fault }), dependencies: [] };
    this.#leaves.set(id, [...leaves, node]);
    return node;
  }

  #reusable(binding: Binding, request: Request): GraphNode | undefined {
    const holds = ({ request: earlier }: Visit): boolean =>
      !earlier.wasClimbed && (!earlier.wasSeen || earlier.hasConstraintsOf(request));
    return this.#finished.get(binding)?.find(holds)?.node;
  }

  #finish(visit: Visit): void {
    const { binding, request, siblings, node } = visit;
    const scope = scopeIn(binding);
    if (scope) drawInside(scope, node);
    const earlier = this.#finished.get(binding) ?? [];
    const twin = earlier.find(
      ({ node: { dependencies } }) =>
        dependencies.length === node.dependencies.length &&
        dependencies.every((dependency, index) => dependency === node.dependencies[index]),
    );
    if (twin) siblings[siblings.length - 1] = visit.node = twin.node;
    if (!twin || !request.wasClimbed) this.#finished.set(binding, [...earlier, visit]);
    this.#open.delete(binding);
  }
}

function nodeOf(binding: Binding): GraphNode {
  const name = nameOf(binding.serviceIdentifier);
  const what = scopeIn(binding)
    ? 'scope'
    : itemsIdOf(binding.serviceIdentifier)
      ? 'list'
      : binding.implementationType?.name;
  return { name, implementation: what === name ? undefined : what, dependencies: [] };
}

/** The container knows only what a scope needs from outside, and has given one node for each. */
function drawInside(scope: ScopeBinding, node: GraphNode): void {
  const outside = node.dependencies.splice(0);
  const ids = scope.dependencies.map(targetOf);
  delete node.lazy;
  node.dependencies.push(...insideOf(scope, id => outside[ids.indexOf(id)] as GraphNode));
}

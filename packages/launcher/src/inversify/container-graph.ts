import type { Graph, GraphNode, Root, ServiceFacts } from '../graph/graph.js';
import { NOT_IN_CONTAINER } from '../graph/problems.js';
import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { classNameOf, isIdentifier, nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';
import { itemsIdOf, targetOf } from '../ids/targets.js';
import type { BackendOptions } from '../lifecycle/backend.js';
import type { ScopeBinding } from '../wiring/steps.js';
import { emptyList, factsOf, insideOf, roleOf, unboundNode } from '../wiring/wiring-graph.js';
import type { Adapter, Binding, Level } from './adapter.js';
import { autobound } from './autobind.js';
import { AS_IT_IS, RUN_SLOT } from './marks.js';
import { Request, wiredRequest } from './requests.js';
import { unmatchedConstraint } from './unmatched-constraint.js';

/** A binding, as it answers one request. */
interface Visit {
  readonly binding: Binding;
  readonly request: Request;
  /** Where its node goes. */
  readonly siblings: GraphNode[];
  node: GraphNode;
}

/**
 * What the roots declare that they need, and so on down. Builds nothing, and binds nothing. With `whole`, it also reads
 * the bindings that they do not reach.
 */
export function containerGraph(
  adapter: Adapter,
  roots: readonly Root<ServiceId>[],
  whole?: BackendOptions,
): Graph {
  const reader = new GraphReader(adapter, whole?.releaseParents ?? false);
  const launched = roots.flatMap(({ id, ...root }) => reader.read(id).map(node => ({ ...root, node })));
  const unreached = whole ? reader.readTheRest() : [];
  return { roots: launched, others: [], problems: [], unreached, hasNoDepthLimit: adapter.major < 8 };
}

/** A binding is read again on each path where a constraint makes that matter. Where it comes to the same, it is one node. */
class GraphReader {
  readonly #adapter: Adapter;
  readonly #levels: readonly Level[];
  readonly #releasesParents: boolean;
  readonly #autobound = new Map<ServiceId, Binding | undefined>();
  readonly #leaves = new Map<ServiceId, GraphNode[]>();
  readonly #open = new Map<Binding, GraphNode>();
  /** One for each distinct node of a binding, and for each further request that it is known to answer. */
  readonly #finished = new Map<Binding, Visit[]>();
  /** The request for a binding that nothing is known to ask for, and so has an unknown name and unknown ancestors. */
  #guess: Request | undefined;

  constructor(adapter: Adapter, releasesParents: boolean) {
    this.#adapter = adapter;
    this.#levels = adapter.levels();
    this.#releasesParents = releasesParents;
  }

  read(id: ServiceId): GraphNode[] {
    const top: GraphNode = { name: '', dependencies: [] };
    this.#walk(this.#answer([wiredRequest(id)], top));
    return top.dependencies;
  }

  /** Those that nothing needs come first, so that a path begins as far up as it can. */
  readTheRest(): GraphNode[] {
    const isOurs = ({ id }: Binding): boolean => id === RUN_SLOT || id === RunContext || id !== targetOf(id);
    const all = this.#levels
      .flatMap(level => level.bindings())
      .filter(it => !isOurs(it) && !isWrappedTwin(it));
    const needed = new Set(
      all.flatMap(it => new Request({ id: it.id }).below(it)).map(it => it.serviceIdentifier),
    );
    const nodes: GraphNode[] = [];
    for (const binding of [...all.filter(({ id }) => !needed.has(id)), ...all]) {
      if (this.#finished.has(binding)) continue;
      this.#guess = new Request({ id: binding.id });
      this.#walk(this.#visit([binding], this.#guess, nodes));
    }
    return nodes;
  }

  #walk(visits: Iterable<Visit>): void {
    // The `toService` of version 6 is a lookup of its own.
    const below = ({ binding, request, node }: Visit): Iterable<Visit> =>
      this.#answer(request.below(binding, this.#adapter.major > 6), node);
    walk(visits, below, { leave: visit => this.#finish(visit) });
  }

  /** Adds the known answers to the dependencies of `parent`, and yields those that are yet to be read. */
  *#answer(requests: Request[], parent: GraphNode): Iterable<Visit> {
    const siblings = parent.dependencies;
    for (const request of requests) {
      if (request.injection.isLazy) (parent.lazy ??= []).push(siblings.length);
      const found = this.#find(request);
      if (Array.isArray(found)) yield* this.#visit(found, request, siblings);
      else siblings.push(found);
    }
  }

  *#visit(bindings: Binding[], request: Request, siblings: GraphNode[]): Iterable<Visit> {
    for (const binding of bindings) {
      const known = this.#open.get(binding) ?? this.#reusable(binding, request);
      const node = known ?? this.#nodeOf(binding);
      siblings.push(node);
      if (known) continue;
      this.#open.set(binding, node);
      yield { binding, request, siblings, node };
    }
  }

  /** The bindings that answer a request, or the node that stands in their place. */
  #find(request: Request): Binding[] | GraphNode {
    const { serviceIdentifier: id, injection } = request;
    if (id === RunContext) return this.#leaf(id, undefined);

    const candidates = request.candidatesIn(this.#levels);
    const found = candidates.filter(binding => request.accepts(binding));
    const restsOnGuess =
      candidates.length > 0 &&
      this.#guess?.wasSeen === true &&
      (request.wasClimbed || request.requester?.kind === 'alias');
    // That has chosen the binding. From here on, the mark is about the constraints below it.
    request.wasClimbed = false;
    if (found.length === 0) found.push(...this.#autobind(id, candidates));
    // Autobind takes an identifier for a class, and fails only when it builds it.
    if (found.some(({ code }) => isIdentifier(code))) return this.#leaf(id, NOT_IN_CONTAINER);

    if (found.length === 0 && itemsIdOf(id) && !request.requester) return emptyList(id);
    if (found.length === 0 && injection.isShownUnbound) return unboundNode(id);
    if (found.length === 1 || (found.length === 0 ? injection.isOptional : injection.isMultiple))
      return found;
    if (restsOnGuess) return this.#leaf(id, undefined);
    if (found.length === 0)
      return this.#leaf(id, candidates.length > 0 ? unmatchedConstraint(request) : NOT_IN_CONTAINER);
    const named = this.#adapter.major === 6 ? 'whenTargetNamed' : 'whenNamed';
    return this.#leaf(id, {
      kind: 'ambiguous',
      advice: `Bind it once, or tell them apart with .${named}().`,
    });
  }

  #autobind(id: ServiceId, candidates: readonly Binding[]): Binding[] {
    if (!this.#autobound.has(id)) this.#autobound.set(id, autobound(this.#adapter, id, candidates));
    return [this.#autobound.get(id) ?? []].flat();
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
    if (binding.wired?.kind === 'scope') drawInside(binding.wired, node);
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

  #nodeOf(binding: Binding): GraphNode {
    const { id, kind, code, wired } = binding;
    const name = nameOf(id);
    const type = kind === 'class' ? code : undefined;
    const what = (wired && roleOf(wired)) ?? (itemsIdOf(id) ? 'list' : type && classNameOf(type));
    const isParents =
      !this.#releasesParents && this.#levels.slice(1).some(level => level.bindingsOf(id).includes(binding));
    const own: ServiceFacts | undefined =
      kind === 'alias' || what === 'list' || what === 'wrap'
        ? undefined
        : {
            ...(wired ? factsOf(wired) : { type, builder: this.#adapter.major }),
            lifetime: kind === 'constant' ? 'constant' : binding.isSingleton ? 'singleton' : 'transient',
            ...(binding.hooks().length > 0 &&
              !(wired && factsOf(wired)?.release) && { release: binding.hooks().at(-1)?.kind }),
            isParents,
          };
    return {
      name,
      implementation: what === name ? undefined : what,
      group: wired?.group,
      facts: own,
      dependencies: [],
    };
  }
}

/** `bindTo` binds a value that has a `then` twice. */
function isWrappedTwin(binding: Binding): boolean {
  const { id, kind } = binding;
  return (
    kind === 'constant' &&
    new Request({ id, name: AS_IT_IS }).accepts(binding) &&
    !new Request({ id }).accepts(binding)
  );
}

/** The container knows only what a scope needs from outside, and has given one node for each. */
function drawInside(scope: ScopeBinding, node: GraphNode): void {
  const outside = node.dependencies.splice(0);
  const ids = scope.dependencies.map(targetOf);
  delete node.lazy;
  node.dependencies.push(...insideOf(scope, id => outside[ids.indexOf(id)] as GraphNode));
}

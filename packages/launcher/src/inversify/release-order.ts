import { walk } from '../graph/walk.js';
import type { Binding, BindingService } from './plugin.js';
import { candidatesFor, declaredRequests, requestFor } from './requests.js';
import type { Tracker } from './tracker.js';

type Edges = (binding: Binding) => Binding[];

/**
 * Puts each built singleton ahead of all that it depends on. The order of becoming ready, reversed, is right for
 * whatever a service needed in order to be built. Known dependencies correct it for what was looked up later, or
 * built before the run.
 */
export function releaseOrder(
  built: ReadonlySet<Binding>,
  tracker: Pick<Tracker, 'ready' | 'lookups'>,
  bindings: BindingService,
  main: unknown,
): Binding[] {
  const known: Edges = binding => [
    ...declaredBindings(binding, bindings),
    ...(tracker.lookups.get(binding) ?? []),
  ];
  const unseen = [...built].filter(binding => !tracker.ready.has(binding));
  const guessed = guessLookups(unseen, known);
  const edges: Edges = binding => [...known(binding), ...(guessed.get(binding) ?? [])];

  const oldestFirst = [...leastOpaqueFirst(unseen, known), ...tracker.ready];
  // Main may have asked the container itself for anything.
  const isMain = (binding: Binding): boolean => binding.cache?.value === main;
  const starts = [...oldestFirst.filter(binding => !isMain(binding)), ...oldestFirst.filter(isMain)];

  const order: Binding[] = [];
  walk(starts, edges, { leave: binding => built.has(binding) && order.push(binding) });
  return order.reverse();
}

function declaredBindings(binding: Binding, bindings: BindingService): Binding[] {
  return declaredRequests(binding, requestFor(binding.serviceIdentifier)).flatMap(request => {
    const candidates = candidatesFor(request, bindings);
    const found = candidates.filter(candidate => candidate.isSatisfiedBy(request));
    // The constraint is about an ancestor further up, which is not known here.
    return found.length > 0 || request.injection.optional ? found : candidates;
  });
}

// Nothing records what a dynamic value looked up before the run began. Its fields are the best evidence.
function guessLookups(unseen: readonly Binding[], known: Edges): Map<Binding, Binding[]> {
  const byValue = new Map(unseen.map(binding => [binding.cache?.value, binding]));
  const guesses = new Map<Binding, Binding[]>();
  for (const binding of unseen) {
    const value = binding.cache?.value;
    if (binding.type !== 'DynamicValue' || !(value instanceof Object) || ArrayBuffer.isView(value)) continue;
    const held = Object.values(Object.getOwnPropertyDescriptors(value)).flatMap(field =>
      field.value instanceof Object ? (byValue.get(field.value) ?? []) : [],
    );
    // A field may just as well point back at a dependent.
    guesses.set(
      binding,
      held.filter(other => !dependsOn(other, binding, known)),
    );
  }
  return guesses;
}

function dependsOn(from: Binding, to: Binding, edges: Edges): boolean {
  let found = false;
  walk([from], edges, { enter: binding => (found ||= binding === to) });
  return found;
}

// A service whose dependencies are all known cannot depend on one outside them, so it is safe to count it as older.
function leastOpaqueFirst(unseen: readonly Binding[], known: Edges): Binding[] {
  const opacity = new Map<Binding, number>();
  const of = (binding: Binding): number => opacity.get(binding) ?? 0;
  walk(unseen, known, {
    leave: binding =>
      opacity.set(
        binding,
        known(binding).reduce((most, dependency) => Math.max(most, of(dependency)), ownOpacity(binding)),
      ),
  });
  return unseen.toSorted((a, b) => of(a) - of(b) || a.id - b.id);
}

/** 0: declares all it needs. 1: could reach the container by a closure. 2: takes the context, so it does look up. */
function ownOpacity(binding: Binding): number {
  if (binding.type !== 'DynamicValue' && binding.type !== 'Factory') return 0;
  return ((binding.factory ?? binding.value) as () => unknown).length > 0 ? 2 : 1;
}

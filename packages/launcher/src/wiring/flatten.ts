import type { Problem } from '../graph/graph.js';
import { problem } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';
import { itemsIdOf, targetOf } from '../ids/targets.js';
import {
  type HasSteps,
  isItem,
  type ScopeBinding,
  type Step,
  STEPS,
  type WiredBinding,
  wiringOf,
  withOverride,
} from './steps.js';

export interface FlatWiring {
  readonly bindings: WiredBinding[];
  /** Duplicates, and overrides of nothing. */
  readonly problems: Problem[];
}

/** The bindings that a wiring comes to, in time linear in their number. */
export function flatten(wiring: HasSteps): FlatWiring {
  // An override of a list leaves holes.
  const slots: (WiredBinding | undefined)[] = [];
  const places = new Map<ServiceId, number[]>();
  const scopes: number[] = [];
  const problems: Problem[] = [];

  const place = (binding: WiredBinding, index = slots.length): void => {
    const earlier = places.get(binding.id);
    if (earlier) earlier.push(index);
    else places.set(binding.id, [index]);
    if (binding.kind === 'scope') scopes.push(index);
    slots[index] = binding;
  };

  // `from` is where the bindings of the step's own wiring begin: an override reaches no further back.
  const override = (id: ServiceId, replacements: WiredBinding[], from: number): void => {
    let isScoped = false;
    for (const index of scopes) {
      const scope = slots[index];
      if (index < from || scope?.kind !== 'scope' || !bindsInside(scope, id)) continue;
      slots[index] = overridden(scope, replacements);
      isScoped = true;
    }

    const all = places.get(id) ?? [];
    const isList = itemsIdOf(id) !== undefined;
    const old = all.filter(index => index >= from).slice(isList ? 0 : -1);
    if (old.length === 0 && !isList && !isScoped) problems.push(nothingToOverride(id));
    if (old.length === 0 && (!isList || isScoped)) return;
    for (const index of old) slots[index] = undefined;
    places.set(
      id,
      all.filter(index => slots[index]),
    );
    for (const binding of replacements) place(binding, isList ? slots.length : old[0]);
  };

  const pending: { step: Step; from: number }[] = [];
  const expand = (part: HasSteps): void => {
    for (let link = part[STEPS]; link; link = link.before)
      pending.push({ step: link.step, from: slots.length });
  };

  expand(wiring);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { step, from } = next;
    if ('use' in step) expand(step.use);
    else if ('bind' in step) place(step.bind);
    else {
      const replacements = flatten(step.override);
      for (const found of replacements.problems) problems.push(found);
      for (const [id, group] of byId(replacements.bindings)) override(id, group, from);
    }
  }

  for (const [id, indices] of places) {
    if (id === RunContext || (indices.length > 1 && !indices.every(index => isItem(slots[index]))))
      problems.push(duplicate(id));
  }
  const bindings = slots.filter(binding => binding !== undefined);
  for (const binding of bindings) if (binding.kind === 'scope') problems.push(...binding.problems);
  return { bindings, problems };
}

/** Its dependencies are whatever its wiring needs and does not bind. */
export function scopeOf({
  id,
  input,
  wiring,
  output,
}: Pick<ScopeBinding, 'id' | 'input' | 'wiring' | 'output'>): ScopeBinding {
  const { bindings, problems } = flatten(wiring);
  const inside = new Set(bindings.map(binding => binding.id));
  if (inside.has(input)) problems.push(duplicate(input));
  inside.add(input);
  const needs = new Set([output, ...bindings.flatMap(({ dependencies }) => dependencies)]);
  const dependencies = [...needs].filter(need => !inside.has(targetOf(need)));
  return { kind: 'scope', id, input, wiring, output, dependencies, bindings, problems };
}

export function bindsInside({ bindings }: ScopeBinding, id: ServiceId): boolean {
  return bindings.some(
    binding => binding.id === id || (binding.kind === 'scope' && bindsInside(binding, id)),
  );
}

export function overridden(scope: ScopeBinding, replacements: readonly WiredBinding[]): ScopeBinding {
  return scopeOf({ ...scope, wiring: withOverride(scope.wiring, wiringOf(replacements)) });
}

/** The items of a list share its id. */
export function byId(bindings: readonly WiredBinding[]): Map<ServiceId, WiredBinding[]> {
  const groups = new Map<ServiceId, WiredBinding[]>();
  for (const binding of bindings) {
    if (!groups.get(binding.id)?.push(binding)) groups.set(binding.id, [binding]);
  }
  return groups;
}

export function nothingToOverride(id: ServiceId): Problem {
  const name = nameOf(id);
  const advice = 'An override only replaces a binding that exists.';
  return problem('missing', [name], `"${name}" is overridden, but nothing is bound to it.`, advice);
}

function duplicate(id: ServiceId): Problem {
  const name = nameOf(id);
  const advice =
    id === RunContext
      ? 'Each run binds it, so remove your binding.'
      : 'Remove one of the bindings, or replace the first with .override().';
  return problem('duplicate', [name], `"${name}" is bound more than once.`, advice);
}

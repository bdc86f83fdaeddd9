import { declarerOf, describeValue } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { problem } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';

export type WiredBinding =
  | (Needs & { readonly kind: 'value'; readonly value: unknown })
  | (Needs & { readonly kind: 'alias' })
  | BuiltBinding;

interface Needs {
  readonly id: ServiceId;
  readonly dependencies: readonly ServiceId[];
}

export interface BuiltBinding extends Needs {
  readonly kind: 'built';
  readonly build: (...args: unknown[]) => unknown;
  readonly className?: string;
  readonly isTransient: boolean;
  readonly release: ((value: unknown) => unknown) | undefined;
}

export type Step =
  { readonly bind: WiredBinding } | { readonly use: HasSteps } | { readonly override: HasSteps };

/** The newest step first. Wirings share their older steps, so to add one takes constant time. */
export interface Steps {
  readonly step: Step;
  readonly before: Steps | undefined;
}

export const STEPS = Symbol.for('mainwire.wiring');

export interface HasSteps {
  readonly [STEPS]: Steps | undefined;
}

export interface FlatWiring {
  readonly bindings: WiredBinding[];
  /** Duplicates, and overrides of nothing. */
  readonly problems: Problem[];
}

export function isWiring(value: unknown): value is HasSteps {
  return declarerOf(value, STEPS) !== undefined;
}

export function expectWiring(value: unknown, where: string): HasSteps {
  if (isWiring(value)) return value;
  throw new TypeError(`${where} needs a wiring, made by wire(), not ${describeValue(value)}.`);
}

/** The bindings that a wiring comes to, in time linear in their number. */
export function flatten(wiring: HasSteps): FlatWiring {
  const bindings: WiredBinding[] = [];
  const problems: Problem[] = [];
  const indexOf = new Map<ServiceId, number>();
  const duplicates = new Set<ServiceId>();

  // `from` is where the bindings of the step's own wiring begin: an override reaches no further back.
  const pending: { step: Step; from: number }[] = [];
  const expand = (part: HasSteps): void => {
    for (let link = part[STEPS]; link; link = link.before)
      pending.push({ step: link.step, from: bindings.length });
  };

  expand(wiring);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { step, from } = next;
    if ('use' in step) {
      expand(step.use);
    } else if ('bind' in step) {
      if (indexOf.has(step.bind.id) || step.bind.id === RunContext) duplicates.add(step.bind.id);
      indexOf.set(step.bind.id, bindings.push(step.bind) - 1);
    } else {
      const replacements = flatten(step.override);
      for (const found of replacements.problems) problems.push(found);
      for (const binding of replacements.bindings) {
        const index = indexOf.get(binding.id) ?? -1;
        if (index >= from) bindings[index] = binding;
        else problems.push(nothingToOverride(binding.id));
      }
    }
  }

  for (const name of [...duplicates].map(nameOf)) {
    const advice =
      name === RunContext.name
        ? 'Each run binds it, so remove your binding.'
        : 'Remove one of the bindings, or replace the first with .override().';
    problems.push(problem('duplicate', [name], `"${name}" is bound more than once.`, advice));
  }
  return { bindings, problems };
}

export function nothingToOverride(id: ServiceId): Problem {
  const name = nameOf(id);
  const advice = 'An override only replaces a binding that exists.';
  return problem('missing', [name], `"${name}" is overridden, but nothing is bound to it.`, advice);
}

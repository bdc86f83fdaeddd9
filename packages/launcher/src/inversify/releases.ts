import type { Release, RunContext } from '@mainwire/entry-core';
import { nameOf } from '../ids/names.js';
import { disposerOf } from '../services/disposer.js';
import { type Binding, classMetadataOf, type Internals, ownBindings } from './plugin.js';
import { releaseOrder } from './release-order.js';
import { isThenable, type Tracker } from './tracker.js';

type Services = Internals['services'];

/** The steps that release the container's own singletons. Afterwards it would build them anew. */
export function* releasesOf(
  services: Services,
  tracker: Tracker,
  context: RunContext,
  main: unknown,
): Iterable<Release> {
  const { bindingService } = services;
  const released = new Set<Binding>();
  const spared = foreignValues(services);

  // A release may itself build a service, so look again until nothing is left.
  for (;;) {
    const built = new Set(
      ownBindings(bindingService).filter(binding => isBuilt(binding) && !released.has(binding)),
    );
    if (built.size === 0) break;

    const steps = releaseOrder(built, tracker, bindingService, main).map(binding => {
      return { binding, value: binding.cache?.value, hooks: hooksOf(binding, services) };
    });
    for (const { value, hooks } of steps) if (hooks.length > 0) spared.add(value);
    // Several bindings may hand out one object. It is disposed of with the last of them.
    const lastHolder = new Map(steps.map(({ value, binding }) => [value, binding]));

    for (const { binding, value, hooks } of steps) {
      released.add(binding);
      const name = nameOf(binding.serviceIdentifier);
      for (const run of hooks) yield { name, run };

      if (spared.has(value) || lastHolder.get(value) !== binding) continue;
      spared.add(value);
      const run = disposerOf(value);
      if (run && !isStreamOf(context, value)) yield { name, run };
    }
  }

  for (const binding of ownBindings(bindingService)) {
    if (binding.cache?.isRight) binding.cache = { isRight: false, value: undefined };
  }
  tracker.ready.clear();
  tracker.lookups.clear();
}

// A singleton that failed to open keeps its rejected promise.
function isBuilt({ scope, cache }: Binding): boolean {
  return scope === 'Singleton' && cache?.isRight === true && !isThenable(cache.value);
}

/** In Inversify's order: the container's hooks, the binding's, then the class's. */
function hooksOf(binding: Binding, { deactivationService }: Services): (() => unknown)[] {
  const value = binding.cache?.value as Record<PropertyKey, (() => unknown) | undefined>;
  const hooks = [...(deactivationService.get(binding.serviceIdentifier) ?? [])];
  if (binding.onDeactivation) hooks.push(binding.onDeactivation);
  const methods = [...(classMetadataOf(binding)?.lifecycle.preDestroyMethodNames ?? [])];
  return [...hooks.map(hook => () => hook(value)), ...methods.map(method => () => value[method]?.())];
}

/** Constants and the parents' services, which a binding of ours may merely pass on. */
function foreignValues({ bindingService }: Services): Set<unknown> {
  const own = new Set(ownBindings(bindingService));
  const values = new Set<unknown>();
  for (const id of bindingService.getBoundServices()) {
    for (const binding of bindingService.getChained(id)) {
      if (binding.type === 'ConstantValue') values.add(binding.value);
      if (binding.type === 'ConstantValue' || !own.has(binding)) values.add(binding.cache?.value);
    }
  }
  return values;
}

function isStreamOf(context: RunContext, value: unknown): boolean {
  // Reading `context.stdin` opens it, so it is read only for what looks like a stream.
  return (
    'pipe' in (value as object) && [context.stdin, context.stdout, context.stderr].some(it => it === value)
  );
}

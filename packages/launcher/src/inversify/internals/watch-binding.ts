import { isThenable } from '@mainwire/entry-core';
import type { Lookups } from './lookups.js';
import { type Binding, type Class, type Hook, standInClass, UNWATCHED, unwatched } from './plugin.js';
import type { ContainerService } from './service.js';

/** Puts accessors on a binding, which tell `lookups` what it does. `onReady` gets a singleton's value. */
export function watchBinding(
  service: ContainerService,
  lookups: Lookups,
  onReady: (value: unknown) => void,
): void {
  const { binding } = service;
  if (binding.type === 'ServiceRedirection') return;
  const builder = (build: Hook, takesContext: boolean): Hook =>
    lookups.builder([service], build, takesContext);

  watchCache(service, lookups, onReady);
  watchCode(binding, 'onActivation', hook => builder(hook, true));
  if (binding.type === 'DynamicValue') {
    watchCode(
      binding,
      'value',
      build => builder(build, true),
      () => !lookups.isDeep,
    );
  } else if (binding.type === 'Instance') {
    const watchClass = (type: Class): Class =>
      standInClass(
        type,
        builder((...args) => new type(...args), false),
      );
    // Only to tell whose constructor threw, which matters only during a start.
    watchCode(binding, 'implementationType', watchClass, () => lookups.isStarting);
  } else if (binding.factory) {
    watchCode(binding, 'factory', build => builder(build, binding.type === 'Factory'));
  }
}

// The scope may be chosen after the binding is added, so every cache is watched. Only a singleton's is ever used.
function watchCache(service: ContainerService, lookups: Lookups, onReady: (value: unknown) => void): void {
  let { cache } = service.binding;
  Object.defineProperty(service.binding, 'cache', {
    get: () => {
      lookups.noteLookup(service);
      return cache;
    },
    set: (next: NonNullable<Binding['cache']>) => {
      cache = next;
      if (isThenable(next.value)) lookups.noteOpening(service, next.value);
      else if (next.isRight) onReady(next.value);
    },
  });
}

function watchCode<Code extends Hook | Class = Hook>(
  binding: Binding,
  key: keyof Binding,
  wrap: (code: Code) => Code,
  isWanted = (): boolean => true,
): void {
  let code = unwatched(binding[key] as Code | undefined);
  let wrapper: Code | undefined;
  Object.defineProperty(binding, key, {
    get: () => (code && isWanted() ? (wrapper ??= Object.assign(wrap(code), { [UNWATCHED]: code })) : code),
    set: (next: Code) => ([code, wrapper] = [next, undefined]),
  });
}

import { isThenable, peek } from '@mainwire/entry-core';
import { SCOPE } from '../wiring/steps.js';
import type { Activity } from './activity.js';
import { type Binding, type Class, type Hook, standInClass } from './plugin.js';
import type { Service } from './service.js';

const UNWATCHED = Symbol.for('mainwire.unwatched');

/** The user's own function, where a binding shows the wrapper that watches it. */
export function unwatched<T>(code: T): T {
  return typeof code === 'function' && Object.hasOwn(code, UNWATCHED)
    ? (Reflect.get(code, UNWATCHED) as T)
    : code;
}

/** Puts accessors on a binding, which tell `activity` what it does. `onReady` gets a singleton's value. */
export function watchBinding(service: Service, activity: Activity, onReady: (value: unknown) => void): void {
  const { binding } = service;
  if (binding.type === 'ServiceRedirection') return;
  const builder = (build: Hook, takesContext: boolean): Hook =>
    activity.builder([service], build, takesContext);

  watchCache(service, activity, onReady);
  watchCode(binding, 'onActivation', hook => builder(hook, true));
  if (binding.type === 'DynamicValue') {
    watchCode(
      binding,
      'value',
      build => builder(build, true),
      () => !activity.isDeep,
    );
  } else if (binding.type === 'Instance') {
    const watchClass = (type: Class): Class =>
      standInClass(
        type,
        builder((...args) => new type(...args), false),
      );
    // Only to tell whose constructor threw, which matters only during a start.
    watchCode(binding, 'implementationType', watchClass, () => activity.failures !== undefined);
  } else if (binding.factory) {
    watchCode(binding, 'factory', build => builder(build, binding.type === 'Factory'));
  }
}

// The scope may be chosen after the binding is added, so every cache is watched. Only a singleton's is ever used.
function watchCache(service: Service, activity: Activity, onReady: (value: unknown) => void): void {
  let { cache } = service.binding;
  Object.defineProperty(service.binding, 'cache', {
    get: () => (activity.noteLookup(service), cache),
    set: (next: NonNullable<Binding['cache']>) => {
      cache = next;
      if (isThenable(next.value)) activity.noteOpening(service, next.value);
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
    get: () =>
      code && isWanted()
        ? (wrapper ??= Object.assign(wrap(code), { [UNWATCHED]: code, [SCOPE]: peek(code, SCOPE) }))
        : code,
    set: (next: Code) => ([code, wrapper] = [next, undefined]),
  });
}

import type { Class, Code } from '../adapter.js';
import { unwrapThenable } from '../thenables.js';

/**
 * Constructs `type`, and gives it each fake as it is, not in the wrapper that took it through Inversify. From version 7
 * on, Inversify `readsBack` a property once after it has set it, to see whether it has to be awaited.
 */
export function unwrapInjections(type: Class, properties: readonly PropertyKey[], readsBack: boolean): Code {
  return (...args) => {
    const instance = new type(...args.map(unwrapThenable)) as object;
    for (const property of properties) unwrapOnSet(instance, property, readsBack);
    return instance;
  };
}

function unwrapOnSet(instance: object, property: PropertyKey, readsBack: boolean): void {
  const own = Object.getOwnPropertyDescriptor(instance, property);
  const define = (accessors: PropertyDescriptor): unknown =>
    Reflect.defineProperty(instance, property, { configurable: true, ...accessors });
  const settle = (value: unknown): void => {
    if (own) Object.defineProperty(instance, property, own);
    else Reflect.deleteProperty(instance, property);
    Reflect.set(instance, property, unwrapThenable(value));
  };
  const settleOnRead = (value: unknown): unknown =>
    define({
      get: () => {
        settle(value);
        return value;
      },
      set: settle,
    });
  define({
    get: (): unknown => own?.value,
    set: (value: unknown) =>
      readsBack && unwrapThenable(value) !== value ? settleOnRead(value) : settle(value),
  });
}

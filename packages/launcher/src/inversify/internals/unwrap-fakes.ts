import { type Binding, classMetadataOf, type Hook, scopeIn, standInClass } from './plugin.js';
import { unwrapThenable } from '../thenables.js';

/** Makes a copied binding hand its code each fake as it is, and not in the wrapper that took it through Inversify. */
export function unwrapFakesFor(binding: Binding): void {
  const { type, implementationType: Class } = binding;
  const key = type === 'DynamicValue' ? 'value' : 'factory';
  const build = binding[key] as Hook;

  if (Class) {
    const properties = [...(classMetadataOf(Class)?.properties.keys() ?? [])];
    binding.implementationType = standInClass(Class, (...args) => {
      const instance = new Class(...args.map(unwrapThenable)) as object;
      for (const property of properties) unwrapOnSet(instance, property);
      return instance;
    });
  } else if (type === 'ResolvedValue') {
    binding[key] = (...args: unknown[]) => build(...args.map(unwrapThenable));
  } else if ((type === 'DynamicValue' && !scopeIn(binding)) || type === 'Factory') {
    binding[key] = (context: Record<'get' | 'getAll', Hook>) =>
      build({
        ...context,
        get: (...args: unknown[]) => unwrapThenable(context.get(...args)),
        getAll: (...args: unknown[]) => (context.getAll(...args) as unknown[]).map(unwrapThenable),
      });
  }
}

// Inversify sets a property, and then reads it back once, to see whether it has to be awaited.
function unwrapOnSet(instance: object, property: PropertyKey): void {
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
    set: (value: unknown) => (unwrapThenable(value) === value ? settle(value) : settleOnRead(value)),
  });
}

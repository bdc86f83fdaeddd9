import { type Binding, classMetadataOf, type Hook, scopeIn, standInClass } from '../inversify/plugin.js';
import { unveil } from '../wiring/veil.js';

/** Makes a copied binding hand its code each fake as it is, and not in the veil that took it through Inversify. */
export function unveilFor(binding: Binding): void {
  const { type, implementationType: Class } = binding;
  const key = type === 'DynamicValue' ? 'value' : 'factory';
  const build = binding[key] as Hook;

  if (Class) {
    const properties = [...(classMetadataOf(Class)?.properties.keys() ?? [])];
    binding.implementationType = standInClass(Class, (...args) => {
      const instance = new Class(...args.map(unveil)) as object;
      for (const property of properties) unveilOnSet(instance, property);
      return instance;
    });
  } else if (type === 'ResolvedValue' && !scopeIn(binding)) {
    binding[key] = (...args: unknown[]) => build(...args.map(unveil));
  } else if (type === 'DynamicValue' || type === 'Factory') {
    binding[key] = (context: Record<'get' | 'getAll', Hook>) =>
      build({
        ...context,
        get: (...args: unknown[]) => unveil(context.get(...args)),
        getAll: (...args: unknown[]) => (context.getAll(...args) as unknown[]).map(unveil),
      });
  }
}

// Inversify sets a property, and then reads it back once, to see whether it has to be awaited.
function unveilOnSet(instance: object, property: PropertyKey): void {
  const own = Object.getOwnPropertyDescriptor(instance, property);
  const define = (accessors: PropertyDescriptor): unknown =>
    Reflect.defineProperty(instance, property, { configurable: true, ...accessors });
  const settle = (value: unknown): void => {
    if (own) Object.defineProperty(instance, property, own);
    else Reflect.deleteProperty(instance, property);
    Reflect.set(instance, property, unveil(value));
  };
  define({
    get: (): unknown => own?.value,
    set: (value: unknown) =>
      unveil(value) === value ? settle(value) : define({ get: () => (settle(value), value), set: settle }),
  });
}

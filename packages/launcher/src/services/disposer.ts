/** The value's own way to dispose of itself, if it has one. `methods` are tried before the standard symbols. */
export function disposerOf(value: unknown, ...methods: string[]): (() => unknown) | undefined {
  if (Object(value) !== value) return undefined;
  const object = value as Record<PropertyKey, unknown>;
  const key = [...methods, Symbol.asyncDispose, Symbol.dispose].find(it => typeof object[it] === 'function');
  return key === undefined ? undefined : () => (object[key] as () => unknown)();
}

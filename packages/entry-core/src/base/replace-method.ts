/** Gives one object another method. Returns the function that puts back what was there. */
export function replaceMethod(
  target: object,
  name: string,
  method: (...args: unknown[]) => unknown,
): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { writable: true, configurable: true, ...own, value: method });
  return () => (own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name));
}

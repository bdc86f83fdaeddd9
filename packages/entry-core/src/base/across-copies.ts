/**
 * The one value of this name in the thread: that of the copy of mainwire which was loaded first. Even one installed copy
 * may be loaded twice. For `require`, tsx compiles it to CommonJS, and for `import` it leaves it to Node.
 *
 * The first copy may be of another version, so what stands behind a name may grow, but must not change.
 */
export function acrossCopies<T>(name: string, own: T): T {
  const key = Symbol.for(`mainwire.one.${name}`);
  // Unlike an assignment, this does not throw if the global object is frozen.
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: own });
  return (globalThis as Record<symbol, T | undefined>)[key] ?? own;
}

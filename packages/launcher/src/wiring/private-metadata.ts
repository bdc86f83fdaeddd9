// The bundled Inversify keeps its metadata here. With reflect-metadata it would patch the global `Reflect`, which is
// the user's to set up, in whatever version and order.
const metadataOf = new WeakMap<object, Map<unknown, unknown>>();

export function getOwnMetadata(key: unknown, target: object): unknown {
  return metadataOf.get(target)?.get(key);
}

export function defineMetadata(key: unknown, value: unknown, target: object): void {
  metadataOf.set(target, (metadataOf.get(target) ?? new Map<unknown, unknown>()).set(key, value));
}

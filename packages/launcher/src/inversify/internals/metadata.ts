/** What reflect-metadata adds to `Reflect`. Without it, no class has been decorated. */
interface Metadata {
  getMetadata?(key: string, type: object): unknown;
  getOwnMetadata?(key: string, type: object): unknown;
  getOwnMetadataKeys?(type: object): unknown[];
  defineMetadata?(key: string, value: unknown, type: object): void;
}

export const metadata = Reflect as unknown as Metadata;

/** What an adapter throws when Inversify is not as it expects. */
export function expectThat(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(what);
}

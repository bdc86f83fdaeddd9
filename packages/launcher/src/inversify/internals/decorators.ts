// What the decorators of any version of Inversify have recorded on a class.
import { metadata } from './metadata.js';
import { classMetadataOf, methodsOf } from './v8/shapes.js';

export interface Decorators {
  readonly hasParameters: boolean;
  readonly hasProperties: boolean;
  readonly hasLifecycle: boolean;
}

/** Those of this very class, without its bases. */
export function decoratorsOf(type: object): Decorators {
  const modern = classMetadataOf(type);
  const has = (key: string): boolean => Object.keys(metadata.getOwnMetadata?.(key, type) ?? {}).length > 0;
  return {
    hasParameters:
      Boolean(modern?.constructorArguments.length) || has('inversify:tagged') || has('inversify:paramtypes'),
    hasProperties: Boolean(modern?.properties.size) || has('inversify:tagged_props'),
    hasLifecycle:
      methodsOf(type, 'postConstruct').length + methodsOf(type, 'preDestroy').length > 0 ||
      has('post_construct') ||
      has('pre_destroy'),
  };
}

/** What TypeScript's `emitDecoratorMetadata` has recorded for the constructor. */
export function parameterTypesOf(type: object): readonly unknown[] {
  return (metadata.getMetadata?.('design:paramtypes', type) as unknown[] | undefined) ?? [];
}

/** TypeScript records one of these for a type that is no class. For an interface, it is `Object`. */
export function isBuiltInType(type: unknown): boolean {
  return ([Object, Function, Array, String, Number, Boolean, BigInt] as unknown[]).includes(type);
}

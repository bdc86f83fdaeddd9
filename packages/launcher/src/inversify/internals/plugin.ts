// What mainwire knows of Inversify 8 beyond `Container`'s own methods. The types are written out here, so that users
// of other containers need no Inversify to compile.
import { hasMethods, peek } from '@mainwire/entry-core';
import type { ServiceId } from '../../ids/identifier.js';
import type { ScopeBinding } from '../../wiring/steps.js';
import { SCOPE } from '../marks.js';

export interface Container {
  getAsync(id: ServiceId): Promise<unknown>;
  isBound(id: ServiceId): boolean;
  register(plugin: unknown): void;
}

export interface Binding {
  readonly id: number;
  readonly serviceIdentifier: ServiceId;
  readonly type:
    'ConstantValue' | 'DynamicValue' | 'Factory' | 'Instance' | 'ResolvedValue' | 'ServiceRedirection';
  readonly scope?: 'Singleton' | 'Transient' | 'Request';
  readonly targetServiceIdentifier?: ServiceId;
  readonly metadata?: { readonly arguments: readonly Injection[] };
  readonly onDeactivation?: Hook | undefined;
  readonly isSatisfiedBy: (constraints: Constraints) => boolean;
  /** `isRight` once a singleton has begun to be built. Until it is ready, `value` is a promise. */
  cache?: { readonly isRight: boolean; readonly value: unknown };
  implementationType?: Class;
  onActivation?: Hook | undefined;
  value?: unknown;
  factory?: unknown;
}

export type Class = new (...args: unknown[]) => unknown;
export type Hook = (...args: unknown[]) => unknown;

/** One `@inject`, or one argument of `toResolvedValue`. */
export interface Injection {
  /** Absent for `@unmanaged`. */
  readonly value?: ServiceId | { unwrap(): ServiceId };
  readonly name?: PropertyKey | undefined;
  readonly tags?: ReadonlyMap<PropertyKey, unknown>;
  readonly optional?: boolean;
  /** It is asked for later, by a lookup of its own. Only mainwire sets this. */
  readonly isLazy?: boolean;
  /** Present only where all bindings are wanted. */
  readonly chained?: boolean;
}

export interface Constraints {
  readonly serviceIdentifier: ServiceId;
  readonly name: PropertyKey | undefined;
  readonly tags: ReadonlyMap<PropertyKey, unknown>;
  getAncestor(): Constraints | undefined;
}

export interface BindingService {
  /** Falls back on the parents, then on autobind, which adds a binding. */
  get(id: ServiceId): Iterable<Binding> | undefined;
  getById(id: number): Iterable<Binding> | undefined;
  getByModuleId(id: number): Iterable<Binding> | undefined;
  getNonParentBindings(id: ServiceId): Iterable<Binding> | undefined;
  getNonParentBoundServices(): Iterable<ServiceId>;
  set(binding: Binding): void;
  removeById(id: number): void;
  removeAllByModuleId(id: number): void;
  removeAllByServiceId(id: ServiceId): void;
}

export interface HookService {
  /** Those of the parents too. */
  get(id: ServiceId): Iterable<Hook> | undefined;
  add(hook: Hook, relation: object): void;
  removeAllByModuleId(id: number): void;
  removeAllByServiceId(id: ServiceId): void;
  subscribeOnce?(...args: unknown[]): void;
  clone(): HookService;
}

/** What Inversify shows to a plugin. `restore()` replaces the first three, and then clears the cache of plans. */
export interface Internals {
  readonly bindingService: BindingService;
  readonly activationService: HookService;
  readonly deactivationService: HookService;
  readonly planResultCacheService: { clearCache(): void };
}

interface ClassMetadata {
  readonly constructorArguments: readonly Injection[];
  readonly properties: ReadonlyMap<PropertyKey, Injection>;
  readonly lifecycle: { readonly preDestroyMethodNames: ReadonlySet<PropertyKey> };
}

interface Metadata {
  getOwnMetadata(key: string, type: object): ClassMetadata | undefined;
  defineMetadata(key: string, value: unknown, type: object): void;
}

export const LOOKUP_METHODS = ['get', 'getAsync', 'getAll', 'getAllAsync'] as const;
export type ResolutionContext = Record<(typeof LOOKUP_METHODS)[number], Hook>;

/** Set on a test's copy of a container: the copies of its parents, whose singletons are the run's too. */
export const OWN_PARENTS = Symbol.for('mainwire.own-parents');

export const UNWATCHED = Symbol.for('mainwire.unwatched');

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');
// `inversify` does not export its reader of metadata, so this is the reader's key.
const CLASS_METADATA = '@inversifyjs/core/classMetadataReflectKey';

/** Version 6 has no `register`, and version 7 no `unbindAllAsync`. */
export function isInversify8(container: object): container is Container {
  return hasMethods(container, 'register', 'unbindAllAsync');
}

export function internalsOf(container: Container): Internals {
  let internals!: Internals;
  container.register(
    class {
      readonly [IS_PLUGIN] = true;

      constructor(_container: unknown, shown: Internals) {
        internals = shown;
      }

      load(): void {}
    },
  );
  return internals;
}

export function ownBindings(bindings: BindingService): Binding[] {
  return [...bindings.getNonParentBoundServices()].flatMap(id => [
    ...(bindings.getNonParentBindings(id) ?? []),
  ]);
}

/** The scope that `bindTo` has made this binding of, if it has. */
export function scopeIn({ type, value, factory }: Binding): ScopeBinding | undefined {
  return peek(unwatched(type === 'DynamicValue' ? value : factory), SCOPE) as ScopeBinding | undefined;
}

/** The user's own function, where a binding shows the wrapper that watches it. */
export function unwatched<T>(code: T): T {
  return typeof code === 'function' && Object.hasOwn(code, UNWATCHED)
    ? (Reflect.get(code, UNWATCHED) as T)
    : code;
}

/** What the decorators have recorded. */
export function classMetadataOf(type: object | undefined): ClassMetadata | undefined {
  return type && (Reflect as unknown as Metadata).getOwnMetadata(CLASS_METADATA, type);
}

/** A class that Inversify takes for `type`, and whose instances `construct` makes. */
export function standInClass(type: Class, construct: Hook): Class {
  const standIn = function (...args: unknown[]): unknown {
    return construct(...args);
  };
  (Reflect as unknown as Metadata).defineMetadata(CLASS_METADATA, classMetadataOf(type), standIn);
  return Object.defineProperty(standIn, 'name', { value: type.name }) as unknown as Class;
}

// Everything that mainwire knows of Inversify 8 beyond `Container`'s own methods is in this file. The types are
// written out here, so that users of other containers need no Inversify to compile.
import type { ServiceId } from '../ids/identifier.js';

export interface Container {
  getAsync(id: ServiceId): Promise<unknown>;
  register(plugin: unknown): void;
}

export interface Binding {
  readonly id: number;
  readonly serviceIdentifier: ServiceId;
  readonly type:
    'ConstantValue' | 'DynamicValue' | 'Factory' | 'Instance' | 'ResolvedValue' | 'ServiceRedirection';
  readonly scope?: 'Singleton' | 'Transient' | 'Request';
  readonly implementationType?: abstract new () => unknown;
  readonly targetServiceIdentifier?: ServiceId;
  readonly metadata?: { readonly arguments: readonly Injection[] };
  readonly onDeactivation?: Hook | undefined;
  readonly isSatisfiedBy: (constraints: Constraints) => boolean;
  /** `isRight` once a singleton has begun to be built. Until it is ready, `value` is a promise. */
  cache?: { readonly isRight: boolean; readonly value: unknown };
  value?: unknown;
  factory?: unknown;
}

type Hook = (value: unknown) => unknown;

/** One `@inject`, or one argument of `toResolvedValue`. */
export interface Injection {
  /** Absent for `@unmanaged`. */
  readonly value?: ServiceId | { unwrap(): ServiceId };
  readonly name?: PropertyKey | undefined;
  readonly tags?: ReadonlyMap<PropertyKey, unknown>;
  readonly optional?: boolean;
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
  getChained(id: ServiceId): Iterable<Binding>;
  getBoundServices(): Iterable<ServiceId>;
  getNonParentBindings(id: ServiceId): Iterable<Binding> | undefined;
  getNonParentBoundServices(): Iterable<ServiceId>;
  set(binding: Binding): void;
  clone(): BindingService;
}

interface HookService {
  get(id: ServiceId): Iterable<Hook> | undefined;
  add(hook: Hook, relation: { serviceId: ServiceId }): void;
}

interface PlanNode {
  readonly bindings: PlanBindingNode | PlanBindingNode[] | undefined;
}

interface PlanBindingNode {
  readonly binding: Binding;
  readonly constructorParams?: PlanNode[];
  readonly propertyParams?: Map<PropertyKey, PlanNode>;
  readonly params?: PlanNode[];
  readonly redirection?: PlanNode;
}

interface PluginContext {
  readonly bindingService: BindingService;
  readonly activationService: HookService;
  readonly deactivationService: HookService;
}

interface PluginApi {
  onPlan(handler: (options: unknown, plan: { tree: { root: PlanNode } }) => void): void;
}

/** What Inversify shows to a plugin. */
export interface Internals {
  readonly services: PluginContext;
  /** Hears of each binding in a new plan, before it is resolved. That includes those that autobind has just made. */
  readonly onPlanned: (listener: (binding: Binding) => void) => void;
}

interface ClassMetadata {
  readonly constructorArguments: readonly Injection[];
  readonly properties: ReadonlyMap<PropertyKey, Injection>;
  readonly lifecycle: { readonly preDestroyMethodNames: ReadonlySet<PropertyKey> };
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

/** Version 6 has no `register`, and version 7 no `unbindAllAsync`. */
export function isInversify8(container: object): container is Container {
  return 'register' in container && 'unbindAllAsync' in container;
}

export function internalsOf(container: Container): Internals {
  let internals!: Internals;
  container.register(
    class {
      readonly [IS_PLUGIN] = true;
      readonly #services: PluginContext;

      constructor(_container: unknown, services: PluginContext) {
        this.#services = services;
      }

      load(api: PluginApi): void {
        internals = { services: this.#services, onPlanned: listener => watchPlans(api, listener) };
      }
    },
  );
  return internals;
}

export function ownBindings(bindings: BindingService): Binding[] {
  return [...bindings.getNonParentBoundServices()].flatMap(id => [
    ...(bindings.getNonParentBindings(id) ?? []),
  ]);
}

/** What the decorators have recorded. `inversify` does not export its reader, so this uses the reader's key. */
export function classMetadataOf({ implementationType }: Binding): ClassMetadata | undefined {
  if (!implementationType) return undefined;
  const reflect = Reflect as unknown as {
    getOwnMetadata(key: string, type: object): ClassMetadata | undefined;
  };
  return reflect.getOwnMetadata('@inversifyjs/core/classMetadataReflectKey', implementationType);
}

function watchPlans(api: PluginApi, listener: (binding: Binding) => void): void {
  // Plans share their parts.
  const seen = new WeakSet<PlanNode>();
  api.onPlan((_options, plan) => {
    const pending = [plan.tree.root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      for (const planned of [node.bindings ?? []].flat()) {
        listener(planned.binding);
        const { constructorParams = [], propertyParams, params = [], redirection } = planned;
        for (const child of [
          ...constructorParams,
          ...(propertyParams?.values() ?? []),
          ...params,
          redirection,
        ]) {
          if (child) pending.push(child);
        }
      }
    }
  });
}

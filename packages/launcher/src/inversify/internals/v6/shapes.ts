// The private parts of Inversify 6, which are plain fields.
import type { ServiceId } from '../../../ids/identifier.js';
import type { Class, Code } from '../../adapter.js';

export interface RawContainer {
  id: number;
  parent: RawContainer | null;
  readonly options: { readonly autoBindInjectable?: boolean; readonly defaultScope: RawBinding['scope'] };
  _bindingDictionary: Lookup<RawBinding>;
  _activations: Lookup<Code>;
  _deactivations: Lookup<Code>;
  _moduleActivationStore: { clone(): RawContainer['_moduleActivationStore'] };
  _middleware: Code | null;
  _metadataReader: MetadataReader;
  /** Gives the service, or a promise of it. */
  _get(args: {
    serviceIdentifier: ServiceId;
    isMultiInject: boolean;
    avoidConstraints: boolean;
    key?: string;
    value?: unknown;
  }): unknown;
}

export interface Lookup<T> {
  getMap(): Map<ServiceId, T[]>;
  add(id: ServiceId, value: T): void;
  clone(): Lookup<T>;
}

export interface RawBinding {
  readonly serviceIdentifier: ServiceId;
  readonly type:
    | 'ConstantValue'
    | 'Function'
    | 'Constructor'
    | 'Instance'
    | 'DynamicValue'
    | 'Factory'
    | 'Provider'
    | 'Invalid';
  readonly scope: 'Singleton' | 'Transient' | 'Request';
  readonly onDeactivation?: Code | null;
  moduleId?: number | undefined;
  constraint: (request: object) => boolean;
  /** True once a singleton has begun to be built. */
  activated: boolean;
  /** A constant, or a singleton, or its promise. */
  cache: unknown;
  implementationType: Class | null;
  dynamicValue: Code | null;
  factory: Code | null;
  provider: Code | null;
  onActivation: Code | null;
  clone(): RawBinding;
}

export type Tags = readonly { readonly key: PropertyKey; readonly value: unknown }[];

export interface MetadataReader {
  getConstructorMetadata(type: object): {
    readonly compilerGeneratedMetadata: readonly unknown[] | undefined;
    readonly userGeneratedMetadata: Record<string, Tags | undefined>;
  };
  getPropertiesMetadata(type: object): Record<PropertyKey, Tags>;
}

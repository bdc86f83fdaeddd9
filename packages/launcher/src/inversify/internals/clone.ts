// Only tests copy a container, so this is no part of an `Adapter`, which every run loads.
import type { ServiceId } from '../../ids/identifier.js';
import type { Adapter, Container } from '../adapter.js';

export interface CloneOptions {
  /** The copy of the level's parent. */
  readonly parent: Container | undefined;
  /** The ids whose bindings and hooks are left out. */
  readonly without: ReadonlySet<ServiceId>;
  /** The ids of the fakes that have a `then`. */
  readonly thenables: ReadonlySet<ServiceId>;
  constantFor(this: void, value: unknown, copy: Container): unknown;
  adapterOf(this: void, container: object): Adapter;
}

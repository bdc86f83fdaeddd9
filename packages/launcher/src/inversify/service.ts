import { nameOf } from '../ids/names.js';
import type { Built } from '../release/releaser.js';
import type { Binding } from './plugin.js';

/** What is known of one binding. `snapshot()` clones bindings, so this outlives the object that it began with. */
export class Service implements Built {
  /** A singleton's, once it is ready. */
  value: unknown;
  /** What its code has asked the container for. */
  readonly lookups = new Set<Service>();
  /** What its declared dependencies were bound to. Until the container changes, they can be looked up instead. */
  injected: Service[] | undefined;
  /** It was unbound, for which Inversify has called its hooks, and then `restore()` brought it back. */
  wasDeactivated = false;
  /** When its own code began to run, under `NODE_DEBUG=mainwire`. */
  began: number | undefined;
  binding: Binding;

  constructor(binding: Binding) {
    this.binding = binding;
  }

  get name(): string {
    return nameOf(this.binding.serviceIdentifier);
  }
}

import { nameOf } from '../ids/names.js';
import type { Hook, Service } from '../lifecycle/service.js';
import type { Binding } from './adapter.js';

/** What is known of one binding. `snapshot()` clones bindings, so this outlives the object that it began with. */
export class ContainerService implements Service {
  /** A singleton's, once it is ready. */
  value: unknown;
  /** It was built before anything watched. */
  wasBuiltUnseen = false;
  /** What its code has asked the container for. */
  lookups = new Set<ContainerService>();
  /** What its declared dependencies were bound to. Until the container changes, they can be looked up instead. */
  injected: ContainerService[] | undefined;
  /** It is bound in a container whose singletons the run releases. */
  isOwn = false;
  /** It was unbound, for which Inversify has called its hooks, and then `restore()` brought it back. */
  wasDeactivated = false;
  /** When its own code began to run, under `NODE_DEBUG=mainwire`. */
  began: number | undefined;
  binding: Binding;

  constructor(binding: Binding) {
    this.binding = binding;
  }

  get name(): string {
    return nameOf(this.binding.id);
  }

  get isBorrowed(): boolean {
    const { kind, wired } = this.binding;
    return kind === 'constant' || (wired?.kind === 'built' && wired.release === false);
  }

  hooks(): Hook[] {
    const hooks = this.binding.hooks(this).map(hook => () => hook.run());
    return this.wasDeactivated && hooks.length > 0 ? [() => undefined] : hooks;
  }

  /** For the next run. */
  reset(): void {
    this.binding.endStart();
    this.binding.forget();
    this.lookups.clear();
    this.wasDeactivated = this.wasBuiltUnseen = false;
    this.value = this.injected = undefined;
  }
}

import { hasMain, type Release, type RunContext, type Session } from '@mainwire/entry-core';
import { firstMatches } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy, targetOf } from '../ids/targets.js';
import { callScope } from '../injector/injector.js';
import type { Box, Resolver } from '../wiring/resolver.js';
import { type Adapter, candidatesIn, type Container } from './adapter.js';
import { getAll } from './get-all.js';
import { RUN_SLOT, type RunSlot } from './marks.js';
import { Request } from './requests.js';
import type { ContainerService } from './service.js';
import { Tracker } from './tracker.js';

const runsByContainer = new WeakMap<Container, ContainerRuns>();

export function runsOf(container: Container, adapter: Adapter): ContainerRuns {
  const runs = runsByContainer.get(container) ?? new ContainerRuns(container, adapter);
  runsByContainer.set(container, runs);
  return runs;
}

/** The runs of one container. Those that overlap share its singletons, and the last to end releases them. */
export class ContainerRuns {
  readonly #container: Container;
  readonly #tracker: Tracker;
  #count = 0;
  /** What the scopes that have been built need from outside. */
  #scopeNeeds: ServiceId[] = [];

  constructor(container: Container, adapter: Adapter) {
    this.#container = container;
    this.#tracker = new Tracker(adapter, service => this.#onReady(service));
  }

  begin(context: RunContext, releasesParents: boolean): Omit<Session, 'resolve'> {
    const lifecycle = this.#tracker.lifecycle.attach(context);
    lifecycle.beginStart(true);
    if (this.#count++ === 0) this.#tracker.watch(releasesParents);
    return {
      settle: () => lifecycle.settle(),
      opening: () => lifecycle.opening(),
      failures: () => lifecycle.failures(),
      unreleased: () => lifecycle.unreleased(),
      holds: value => lifecycle.holds(value),
      windDown: () => lifecycle.windDown(),
      releases: () => this.#end(),
    };
  }

  /** Opens these ids and all that they need. */
  async start(ids: readonly ServiceId[]): Promise<Box[]> {
    const tracker = this.#tracker;
    try {
      const boxes = await getAll(this.#container, ids, this.#openLater());
      await getAll(this.#container, this.#singletonsUnderScopes());
      tracker.main = boxes.length === 1 && hasMain(boxes[0]?.value) ? boxes[0].value : undefined;
      tracker.endStart();
      return boxes;
    } catch (error) {
      tracker.noteThrower(error);
      throw error;
    }
  }

  *#end(): Iterable<Release> {
    if (--this.#count > 0) return;
    yield* this.#tracker.lifecycle.releases();
    this.#tracker.reset();
    this.#scopeNeeds = [];
  }

  #onReady({ binding, value }: ContainerService): void {
    if (binding.wired?.kind === 'scope')
      this.#scopeNeeds.push(...binding.wired.dependencies.filter(id => !isLazy(id)).map(targetOf));
    if (binding.id !== RUN_SLOT) return;
    const { lifecycle } = this.#tracker;
    (value as RunSlot).run = {
      callScope: (scope, get, input, work) => callScope(scope, { get, lifecycle }, input, work),
      openLater: this.#openLater(),
    };
  }

  /** It stays with the lifecycle of this run, and so refuses once that has ended. */
  #openLater(): Resolver['openLater'] {
    const { lifecycle } = this.#tracker;
    return (name, open) => {
      this.#tracker.forgetFailures();
      return lifecycle.openLater(name, open);
    };
  }

  /** They open with the run, not with the first call. A transient is built anew wherever a call needs it. */
  #singletonsUnderScopes(): ServiceId[] {
    const { levels } = this.#tracker;
    const idsBelow = (id: ServiceId): ServiceId[] =>
      candidatesIn(levels, id)
        .flatMap(binding => new Request({ id }).below(binding))
        .filter(({ injection }) => !injection.isLazy)
        .map(request => request.serviceIdentifier);
    const isSingleton = (id: ServiceId): boolean => {
      const [binding, other] = candidatesIn(levels, id).filter(it => new Request({ id }).accepts(it));
      return (
        binding?.isSingleton === true && !other && binding.kind !== 'constant' && binding.kind !== 'alias'
      );
    };
    return firstMatches(this.#scopeNeeds, idsBelow, isSingleton);
  }
}

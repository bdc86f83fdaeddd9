import { hasMethods, isStandardStream, peek, type Release, type RunContext } from '@mainwire/entry-core';
import { walk } from '../graph/walk.js';
import { disposerOf } from './disposer.js';
import { hurryClose, isServer } from './servers.js';
import { type AnyWritable, closeWritable, destinationsOf, isWritable } from './streams.js';

/** A service that has been built. */
export interface Built {
  readonly name: string;
  readonly value: unknown;
}

/** What a container of some kind holds. */
export interface Holdings<B extends Built> {
  /** In any order. A service keeps its object from call to call. */
  built(): Iterable<B>;
  /** How many that is. */
  count(): number;
  inReleaseOrder(services: ReadonlySet<B>): B[];
  /** With any of these, the service is not disposed of. */
  hooksOf(service: B): (() => unknown)[];
  /** What is somebody else's to release, even if a service hands it on. */
  foreign(): Iterable<unknown>;
}

/** Turns holdings into the steps that release them. */
export class Releaser<B extends Built> {
  readonly #holdings: Holdings<B>;
  readonly #context: RunContext;
  readonly #released = new Set<B>();

  constructor(holdings: Holdings<B>, context: RunContext) {
    this.#holdings = holdings;
    this.#context = context;
  }

  *releases(): Iterable<Release> {
    // A release may itself build a service, which has to go ahead of what it depends on. So plan again after that.
    for (let plan = this.#plan(); plan.size > 0; plan = this.#plan()) {
      const count = this.#holdings.count();
      for (const [service, steps] of plan) {
        for (const run of steps()) yield { name: service.name, run };
        this.#released.add(service);
        if (this.#holdings.count() !== count) break;
      }
    }
  }

  unreleased(): string[] {
    return [...this.#plan()].filter(([, steps]) => steps().length > 0).map(([{ name }]) => name);
  }

  windDown(): void {
    for (const { value } of this.#holdings.built()) {
      // Fastify keeps its own as `server`, and closes it no more promptly than Node does.
      const server = hasMethods(value, 'listen', 'inject') ? peek(value, 'server') : value;
      if (isServer(server)) hurryClose(server);
    }
  }

  #plan(): Map<B, () => Release['run'][]> {
    const built = [...this.#holdings.built()];
    const pending = new Set(built.filter(service => !this.#released.has(service)));
    if (pending.size === 0) return new Map();

    const order = this.#holdings.inReleaseOrder(pending);
    const hooks = new Map(order.map(service => [service, this.#holdings.hooksOf(service)]));
    const spared = new Set(this.#holdings.foreign());
    for (const service of built) if (hooks.get(service)?.length !== 0) spared.add(service.value);
    // Several bindings may hand out one object. It is disposed of with the last of them.
    const owners = new Map(order.map(service => [service.value, service]));
    for (const value of spared) owners.delete(value);
    const streams = [...owners.keys()].filter(isWritable);

    const stepsOf = (service: B): Release['run'][] => {
      if (owners.get(service.value) !== service) return hooks.get(service) ?? [];
      const dispose = this.#isRunStream(service.value) ? undefined : disposerOf(service.value);
      if (!dispose) return [];
      const sources = isWritable(service.value) ? sourcesOf(service.value, streams) : [];
      return [...sources.map(source => (patience: number) => closeWritable(source, patience)), dispose];
    };
    return new Map(order.map(service => [service, () => stepsOf(service)]));
  }

  #isRunStream(value: unknown): boolean {
    // To read `context.stdin` opens it, so it is read only for what looks like a stream.
    if (!hasMethods(value, 'pipe')) return false;
    const context = this.#context;
    return (
      isStandardStream(value as object) ||
      [context.stdin, context.stdout, context.stderr].includes(value as never)
    );
  }
}

/** The streams that are piped into this one, the furthest first. Were it ended ahead of them, it would miss their rest. */
function sourcesOf(stream: AnyWritable, streams: readonly AnyWritable[]): AnyWritable[] {
  const sources: AnyWritable[] = [];
  const feeders = (to: AnyWritable): AnyWritable[] =>
    streams.filter(from => destinationsOf(from).includes(to));
  walk([stream], feeders, { leave: source => source !== stream && sources.push(source) });
  return sources;
}

import {
  callMainOf,
  type Failure,
  type Main,
  NOTHING_OPEN,
  type Release,
  type RunContext,
  type Session,
} from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import type { Services } from '../lifecycle/backend.js';
import type { Launcher } from './launcher.js';
import { getMain, type LoadedContainer } from './load.js';

/** Lets a test put a stand-in in the container's place. */
export type Substitute = (container: LoadedContainer) => LoadedContainer;

/** For `open`, which wants services in place of a `Main`. */
interface Wanted {
  readonly ids: readonly ServiceId[];
  onReady(values: unknown[]): void;
}

/** The services of one run of a launched program. Until its container is open, there are none. */
export class LaunchedSession implements Session {
  readonly #launcher: Launcher;
  readonly #substitute: Substitute;
  readonly #context: RunContext;
  readonly #stopReason: () => Error | undefined;
  readonly #wanted: Wanted | undefined;
  #services: Services | undefined;
  #lifecycle: Omit<Session, 'resolve'> = NOTHING_OPEN;

  constructor(
    launcher: Launcher,
    substitute: Substitute,
    context: RunContext,
    stopReason: () => Error | undefined,
    wanted?: Wanted,
  ) {
    this.#wanted = wanted;
    this.#launcher = launcher;
    this.#substitute = substitute;
    this.#context = context;
    this.#stopReason = stopReason;
  }

  async resolve(): Promise<Main> {
    if (this.#wanted) {
      const boxes = await (await this.#open()).get(this.#wanted.ids);
      this.#wanted.onReady(boxes.map(({ value }) => value));
      return { main: () => undefined };
    }
    // A container that exists already may hold services, and those are released even after --help.
    const early = this.#launcher.mayHoldServices() ? await this.#open() : undefined;
    const id = this.#launcher.chooseId(this.#context.argv, this.#context);
    const services = early ?? (await this.#open());
    const reason = this.#stopReason();
    if (reason) throw reason;

    const { value } = await getMain(services, id);
    // Not the service itself, because a promise would look for a `then` on it.
    return { main: (argv, context) => callMainOf(value, argv, context) };
  }

  settle(): Promise<void> {
    return this.#lifecycle.settle();
  }

  opening(): string[] {
    return this.#lifecycle.opening();
  }

  failures(): readonly Failure[] {
    return this.#lifecycle.failures?.() ?? [];
  }

  unreleased(): string[] {
    return this.#lifecycle.unreleased?.() ?? [];
  }

  holds(value: unknown): boolean {
    return this.#lifecycle.holds?.(value) ?? false;
  }

  windDown(): void {
    this.#lifecycle.windDown?.();
  }

  *releases(): Iterable<Release> {
    yield* this.#lifecycle.releases();
    void this.#services?.close();
  }

  async #open(): Promise<Services> {
    const roots = this.#launcher.roots();
    const backend = await this.#launcher.backendOf(
      this.#substitute(await this.#launcher.load()),
      Boolean(this.#wanted),
    );
    this.#services = backend.open(roots, this.#context, this.#stopReason);
    this.#lifecycle = this.#services.track();
    return this.#services;
  }
}

import {
  describeValue,
  hasMain,
  type Main,
  NOTHING_OPEN,
  type OpenSession,
  type RunContext,
} from '@mainwire/entry-core';
import type { Graph } from '../graph/graph.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { AnyContainer, Backend, Services } from '../services/services.js';
import { type HasSteps, isWiring } from '../wiring/steps.js';
import { chooseId, commandProblems, idOfCommand, listCommands, rootsOf } from './commands.js';
import type { Parser } from './launch-types.js';

/** Leads from a launched `main` to its `Launcher`. Other copies of mainwire use `sessions` and `graph`. */
export const LAUNCHER = Symbol.for('mainwire.launcher');

export type LoadedContainer = AnyContainer | HasSteps;

/** The arguments of one `launch`, and what can be done with them. */
export class Launcher {
  readonly #source: unknown;
  readonly #target: unknown;
  readonly #usage: Parser | undefined;
  /** Direct calls share a container, so that one sees the singletons of the one before. A run loads its own. */
  #loadedDirectly: LoadedContainer | undefined;

  constructor(source: unknown, target: unknown, usage: Parser | undefined) {
    this.#source = source;
    this.#target = target;
    this.#usage = usage;
  }

  /** `substitute` lets a test put a stand-in in the container's place. */
  sessions(substitute = (container: LoadedContainer): LoadedContainer => container): OpenSession {
    return (context, stopReason) => {
      let services: Services | undefined;
      let lifecycle = NOTHING_OPEN;
      return {
        resolve: async () => {
          const roots = rootsOf(this.#target);
          const open = async (): Promise<Services> => {
            const backend = await loadBackend(substitute(await this.#load()));
            services = backend.open(roots, context, stopReason);
            lifecycle = services.track();
            return services;
          };

          // A container that exists already may hold services, and those are released even after --help.
          const early = isContainer(this.#source) && !isWiring(this.#source) ? await open() : undefined;
          const id = chooseId(roots, this.#usage, context.argv, context);
          const opened = early ?? (await open());
          const reason = stopReason();
          if (reason) throw reason;
          return getMain(opened, id);
        },
        settle: () => lifecycle.settle(),
        opening: () => lifecycle.opening(),
        *releases() {
          yield* lifecycle.releases();
          services?.close();
        },
      };
    };
  }

  async call(argv: string[], context: RunContext): Promise<void | number> {
    const id = chooseId(rootsOf(this.#target), this.#usage, argv, context);
    return this.#withMain(id, context, main => main.main(argv, context));
  }

  async original(command: string | undefined, context: RunContext): Promise<Main> {
    const roots = rootsOf(this.#target);
    const id = idOfCommand(roots, command);
    if (id === undefined)
      throw new TypeError(`getOriginal() needs one of the commands: ${listCommands(roots)}.`);
    return this.#withMain(id, context, main => main);
  }

  /** `undefined` for a container that cannot show its bindings. */
  async graph(): Promise<Graph | undefined> {
    const roots = rootsOf(this.#target);
    const graph = (await loadBackend(await this.#load())).graph(roots);
    return graph && { ...graph, problems: [...commandProblems(roots, this.#usage), ...graph.problems] };
  }

  async #withMain<T>(id: ServiceId, context: RunContext, use: (main: Main) => T | Promise<T>): Promise<T> {
    this.#loadedDirectly ??= await this.#load();
    const backend = await loadBackend(this.#loadedDirectly);
    const services = backend.open(rootsOf(this.#target), context, () => undefined);
    try {
      return await use(await getMain(services, id));
    } finally {
      services.close();
    }
  }

  async #load(): Promise<LoadedContainer> {
    const source = this.#source;
    const isLazy = typeof source === 'function' && !isContainer(source);
    const container = isLazy ? await (source as () => unknown)() : source;
    if (isContainer(container)) return container;
    throw new TypeError(
      `launch() needs a wiring or a container with getAsync(), but ${isLazy ? 'its function returned' : 'got'} ` +
        `${describeValue(container)}.`,
    );
  }
}

export function launcherOf(script: unknown): Launcher | undefined {
  return hasMain(script) ? (script as { main: { [LAUNCHER]?: Launcher } }).main[LAUNCHER] : undefined;
}

async function loadBackend(container: LoadedContainer): Promise<Backend> {
  return isWiring(container)
    ? (await import('../services/wiring-backend.js')).backendOf(container)
    : (await import('../services/container-backend.js')).backendOf(container);
}

function isContainer(value: unknown): value is LoadedContainer {
  return (
    isWiring(value) || typeof (value as Partial<AnyContainer> | null | undefined)?.getAsync === 'function'
  );
}

async function getMain(services: Services, id: ServiceId): Promise<Main> {
  const main = await services.get(id);
  if (hasMain(main)) return main;
  throw new TypeError(
    `Cannot start: "${nameOf(id)}" is bound to ${describeValue(main)}, which has no main() method.\n` +
      'Give it one, or launch the id of the service that has it.',
  );
}

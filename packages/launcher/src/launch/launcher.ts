import {
  callMainOf,
  describeValue,
  hasMain,
  type Main,
  noteUse,
  type OpenSession,
  peek,
  type RunContext,
  tasksOf,
} from '@mainwire/entry-core';
import type { Graph, Root } from '../graph/graph.js';
import type { ServiceId } from '../ids/identifier.js';
import type { Backend } from '../lifecycle/backend.js';
import { isWiring } from '../wiring/steps.js';
import { chooseId, commandProblems, idOfCommand, listCommands, rootsOf } from './commands.js';
import type { Parser } from './launch-types.js';
import { LaunchedSession, type Substitute } from './launched-session.js';
import { getMain, isContainer, loadBackend, loadContainer, type LoadedContainer } from './load.js';

/** Leads from a launched `main` to its `Launcher`. Other copies of mainwire use `sessions` and `graph`. */
export const LAUNCHER = Symbol.for('mainwire.launcher');

/** The arguments of one `launch`, and what can be done with them. */
export class Launcher {
  readonly #source: unknown;
  readonly #target: unknown;
  readonly #usage: Parser | undefined;
  readonly #releaseParents: unknown;
  /** Direct calls share a container, so that one sees the singletons of the one before. A run loads its own. */
  #loadedDirectly: LoadedContainer | undefined;

  constructor(source: unknown, target: unknown, usage: Parser | undefined, releaseParents: unknown) {
    this.#source = source;
    this.#target = target;
    this.#usage = usage;
    this.#releaseParents = releaseParents;
  }

  sessions(substitute: Substitute = container => container): OpenSession {
    return (context, stopReason) => new LaunchedSession(this, substitute, context, stopReason);
  }

  async call(argv: string[], context: RunContext): Promise<void | number> {
    return this.#withMain(this.chooseId(argv, context), context, async main => {
      await tasksOf(context)?.beginAll();
      return callMainOf(main, argv, context);
    });
  }

  async original(command: string | undefined, context: RunContext): Promise<Main> {
    const roots = this.roots();
    const id = idOfCommand(roots, command);
    if (id === undefined)
      throw new TypeError(`getOriginal() needs one of the commands: ${listCommands(roots)}.`);
    return this.#withMain(id, context, main => main);
  }

  /** `undefined` for a container that cannot show its bindings. */
  async graph(): Promise<Graph | undefined> {
    const roots = this.roots();
    const graph = (await this.backendOf(await this.load())).graph(roots);
    return graph && { ...graph, problems: [...commandProblems(roots, this.#usage), ...graph.problems] };
  }

  roots(): Root<ServiceId>[] {
    // Whatever is done with a launcher begins here.
    noteUse();
    return rootsOf(this.#target);
  }

  /** Parses the arguments, which throws for `--help` and for mistakes. */
  chooseId(argv: string[], context: RunContext): ServiceId {
    return chooseId(this.roots(), this.#usage, argv, context);
  }

  mayHoldServices(): boolean {
    return isContainer(this.#source) && !isWiring(this.#source);
  }

  load(): Promise<LoadedContainer> {
    return loadContainer(this.#source);
  }

  backendOf(container: LoadedContainer, isPartial = false): Promise<Backend> {
    const releaseParents = this.#releaseParents ?? false;
    if (typeof releaseParents !== 'boolean')
      throw new TypeError(
        `Invalid option: releaseParents must be true or false, not ${describeValue(releaseParents)}.`,
      );
    return loadBackend(container, { releaseParents, isPartial });
  }

  async #withMain<T>(id: ServiceId, context: RunContext, use: (main: Main) => T | Promise<T>): Promise<T> {
    this.#loadedDirectly ??= await this.load();
    const backend = await this.backendOf(this.#loadedDirectly);
    const services = backend.open(this.roots(), context, () => undefined);
    try {
      return await use((await getMain(services, id)).value);
    } finally {
      await services.close();
    }
  }
}

export function launcherOf(script: unknown): Launcher | undefined {
  return hasMain(script) ? (peek(peek(script, 'main'), LAUNCHER) as Launcher | undefined) : undefined;
}

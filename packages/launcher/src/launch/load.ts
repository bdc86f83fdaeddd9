import { describeValue, hasMain, type Main, peek, selfExplaining } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { AnyContainer, Backend, BackendOptions, Services } from '../lifecycle/backend.js';
import { type HasSteps, isWiring } from '../wiring/steps.js';

export type LoadedContainer = AnyContainer | HasSteps;

export function isContainer(value: unknown): value is LoadedContainer {
  const has = (method: string): boolean => typeof peek(value, method) === 'function';
  return isWiring(value) || has('getAsync') || (typeof value === 'object' && has('resolve'));
}

/** The container itself, or what the function that stands for it returns. */
export async function loadContainer(source: unknown): Promise<LoadedContainer> {
  const isLazy = typeof source === 'function' && !isContainer(source);
  const container = isLazy ? await (source as () => unknown)() : source;
  if (isContainer(container)) return container;
  throw new TypeError(
    `launch() needs a wiring or a container with getAsync(), but ${isLazy ? 'its function returned' : 'got'} ` +
      `${describeValue(container)}. A container with resolve() will do too.`,
  );
}

export async function loadBackend(container: LoadedContainer, options: BackendOptions): Promise<Backend> {
  return isWiring(container)
    ? (await import('../injector/backend.js')).backendOf(container, options)
    : (await import('../inversify/backend.js')).backendOf(container, options);
}

export async function getMain(services: Services, id: ServiceId): Promise<{ value: Main }> {
  const value = (await services.get([id]))[0]?.value;
  if (hasMain(value)) return { value };
  const message =
    `Cannot start: "${nameOf(id)}" is bound to ${describeValue(value)}, which has no main() method.\n` +
    'Give it one, or launch the id of the service that has it.';
  throw selfExplaining(new TypeError(message));
}

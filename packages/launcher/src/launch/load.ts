import { describeValue, hasMethods, type Main, peek } from '@mainwire/entry-core';
import type { AnyContainer, Backend, BackendOptions, Services } from '../lifecycle/backend.js';
import { flatten } from '../wiring/flatten.js';
import { type HasSteps, isWiring } from '../wiring/steps.js';
import type { Choice } from './target.js';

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

/** Each kind of container has its code in a file of its own. */
export async function loadBackend(container: LoadedContainer, options: BackendOptions): Promise<Backend> {
  if (isWiring(container))
    return (await import('../injector/backend.js')).backendOf(flatten(container), options);
  if (hasMethods(container, 'bind', 'unbind'))
    return (await import('../inversify/backend.js')).backendOf(container, options);
  return (await import('../other-containers/backend.js')).backendOf(container, options);
}

/** In a box, because a promise would look for a `then` on the service. */
export async function getMain(services: Services, choice: Choice): Promise<{ value: Main }> {
  const boxes = await services.get(choice.ids);
  return { value: choice.mainOf(boxes.map(({ value }) => value)) };
}

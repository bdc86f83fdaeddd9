// A container of Inversify 7 or 8 keeps its options private. For its copy, they are learnt from what it does.
import { peek, replaceMethod } from '@mainwire/entry-core';
import type { Code } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import { watchMethod } from '../watch-code.js';
import type { Adapter8, Level8 } from './adapter.js';
import { Probe, refusedBinding } from './parent-chain.js';
import { type BindingService, classMetadataOf, type RawBinding } from './shapes.js';

interface Options {
  readonly autobind: boolean;
  readonly defaultScope: RawBinding['scope'];
}

interface Methods {
  bind(this: object, id: unknown): { toDynamicValue(build: () => void): unknown };
  get(this: object, id: unknown): unknown;
}

const TYPES_WITH_SCOPE = ['Instance', 'DynamicValue', 'ResolvedValue'];

/** Only the services of a parent can be reached, so what those do not show is guessed from the container. */
export function optionsOf(adapter: Adapter8, index: number): Options {
  const { container } = adapter;
  const { bind, get } = basePrototypeOf(container) as Methods;
  const chain = adapter.levels().map(({ services }) => services.bindingService);
  const own = chain[index] as BindingService;

  // A parent that autobinds would answer first.
  const undo = chain.slice(index + 1).map(parent => replaceMethod(parent, 'get', () => undefined));
  const autobound = refusedBinding(chain, () => (index === 0 ? get.call(container, Probe) : own.get(Probe)));
  for (const each of undo) each();

  const bound =
    autobound ?? refusedBinding(chain, () => bind.call(container, Symbol()).toDynamicValue(() => undefined));
  return { autobind: autobound !== undefined, defaultScope: bound?.scope };
}

/** The program has used a parent, which can be asked at last. Makes its copy act on the options that were guessed wrong. */
export function correctOptions(original: Adapter8, copy: Adapter8): void {
  const [right, guessed] = [optionsOf(original, 0), optionsOf(copy, 0)];
  const base = basePrototypeOf(copy.container) as Record<string, Code>;
  const callBase = (name: string, ...args: unknown[]): unknown => base[name]?.apply(copy.container, args);

  if (right.autobind && !guessed.autobind) {
    for (const name of ['get', 'getAsync', 'getAll', 'getAllAsync'])
      replaceMethod(copy.container, name, (id, options) =>
        callBase(name, id, { ...(options as object), autobind: peek(options, 'autobind') ?? true }),
      );
  }
  if (right.defaultScope === guessed.defaultScope) return;

  const correctNewBindings = (): void =>
    watchMethod((copy.levels()[0] as Level8).services.bindingService, 'set', given => {
      const raw = given as RawBinding;
      const hasDefault =
        TYPES_WITH_SCOPE.includes(raw.type) && !peek(classMetadataOf(raw.implementationType), 'scope');
      if (hasDefault) Object.assign(raw, { scope: right.defaultScope });
    });
  correctNewBindings();
  replaceMethod(copy.container, 'restore', () => {
    callBase('restore');
    correctNewBindings();
  });
}

// A container of Inversify 7 or 8 keeps its options private. For its copy, they are learnt from what it does.
import { peek, replaceMethod } from '@mainwire/entry-core';
import type { Code } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import { watchMethod } from '../watch-code.js';
import type { Adapter8 } from './adapter.js';
import { autobindScope } from './autobind.js';
import { refusedBinding } from './parent-chain.js';
import { classMetadataOf, type RawBinding } from './shapes.js';

interface Options {
  readonly autobind: boolean;
  readonly defaultScope: RawBinding['scope'];
}

interface Bindable {
  bind(this: object, id: unknown): { toDynamicValue(build: () => void): unknown };
}

const TYPES_WITH_SCOPE = ['Instance', 'DynamicValue', 'ResolvedValue'];

/** Only the services of a parent can be reached, so what those do not show is guessed from the container. */
export function optionsOf(adapter: Adapter8, index: number): Options {
  const autoboundScope = autobindScope(adapter, index);
  const { container } = adapter;
  const bind = (): unknown =>
    (basePrototypeOf(container) as Bindable).bind.call(container, Symbol()).toDynamicValue(Object);
  const defaultScope = autoboundScope ?? refusedBinding([adapter.services().bindingService], bind)?.scope;
  return { autobind: autoboundScope !== undefined, defaultScope };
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
    watchMethod(copy.services().bindingService, 'set', given => {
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

// `toService` makes a dynamic value, with no mark to tell it from the user's own. So it is compared with a sample.
import { basePrototypeOf } from '../base-class.js';
import type { RawBinding, RawContainer } from './shapes.js';

type Bindable = RawContainer & { bind(id: string): { toService(id: string): void } };

const samples = new WeakMap<object, RawBinding>();

/** What `toService` makes in the Inversify that this container is of. */
export function sampleAliasOf(container: RawContainer): RawBinding {
  const prototype = basePrototypeOf(container);
  if (!samples.has(prototype)) {
    const empty = new (prototype.constructor as new () => Bindable)();
    empty.bind('alias').toService('target');
    samples.set(prototype, empty._bindingDictionary.getMap().get('alias')?.[0] as RawBinding);
  }
  return samples.get(prototype) as RawBinding;
}

const verdicts = new WeakMap<object, boolean>();

/** Closures of one function have the same source, however a bundler has rewritten it. */
export function isAlias(code: object | undefined, container: RawContainer): boolean {
  if (!code) return false;
  if (!verdicts.has(code))
    verdicts.set(code, sourceOf(code) === sourceOf(sampleAliasOf(container).dynamicValue));
  return verdicts.get(code) === true;
}

function sourceOf(code: unknown): string {
  return Function.prototype.toString.call(code);
}

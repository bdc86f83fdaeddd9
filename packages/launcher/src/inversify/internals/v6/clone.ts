import { prototypesOf } from '@mainwire/entry-core';
import type { Class, Code, Container } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import type { CloneOptions } from '../clone.js';
import { unwrapInjections } from '../unwrap-fakes.js';
import { unwatched } from '../watch-code.js';
import type { Adapter6, Level6 } from './adapter.js';
import { sampleAliasOf } from './alias.js';
import { type Binding6, CODE_KEYS } from './binding.js';
import { propertiesOf } from './injections.js';
import type { MetadataReader, RawBinding, RawContainer } from './shapes.js';

/** A constraint compares the class of a binding, so it has to be shown the real one. */
let isInConstraint = false;

export function cloneLevel6(adapter: Adapter6, index: number, options: CloneOptions): Container {
  const { parent, without, constantFor, thenables } = options;
  const level = adapter.levels()[index] as Level6;
  const original = level.container;
  const Base = basePrototypeOf(original).constructor as new (options: object) => Container & RawContainer;
  const copy = new Base(original.options);

  forwardAdditions(original, copy);
  copy.id = original.id;
  copy.parent = (parent as RawContainer | undefined) ?? null;
  copy._metadataReader = original._metadataReader;
  copy._moduleActivationStore = original._moduleActivationStore.clone();
  for (const kind of ['_activations', '_deactivations'] as const) {
    copy[kind] = original[kind].clone();
    for (const id of without) copy[kind].getMap().delete(id);
  }
  const { _middleware: middleware } = original;
  if (middleware) copy._middleware = args => withStateOf(copy, original, () => middleware(args));

  for (const binding of level.bindings().filter(({ id }) => !without.has(id))) {
    const raw = Object.assign(binding.raw.clone(), { moduleId: binding.raw.moduleId, activated: false });
    for (const key of CODE_KEYS) raw[key] = unwatched(raw[key]);
    raw.cache =
      binding.kind === 'constant' && raw.type !== 'Constructor' ? constantFor(binding.constant, copy) : null;
    if (binding.kind === 'alias' && !binding.wired)
      Object.defineProperty(raw, 'cache', cacheOfAlias(original));
    if (thenables.size > 0) unwrapFakesFor(binding, raw, options, original._metadataReader);
    copy._bindingDictionary.add(binding.id, raw);
  }
  return copy;
}

/** A binding is given the copy, and may use what a subclass has added. That stays the original's, whose calls come back here. */
function forwardAdditions(original: object, copy: object): void {
  const keys = [original, ...prototypesOf(original)].flatMap(link => Object.getOwnPropertyNames(link));
  for (const key of keys) {
    if (key in copy) continue;
    Object.defineProperty(copy, key, {
      configurable: true,
      get(): unknown {
        const member: unknown = Reflect.get(original, key);
        return typeof member === 'function' && !Object.hasOwn(original, key) ? member.bind(original) : member;
      },
      set: (value: unknown) => Reflect.set(original, key, value),
    });
  }
}

/** Later releases give the binding of `toService` a cache that keeps nothing, which its `clone()` leaves out. */
function cacheOfAlias(container: RawContainer): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(sampleAliasOf(container), 'cache') as PropertyDescriptor;
}

/** The innermost middleware plans on the container that it was applied to, so that has the copy's state for the moment. */
function withStateOf(copy: RawContainer, original: RawContainer, work: () => unknown): unknown {
  const keys = ['parent', '_bindingDictionary', '_activations'] as const;
  const saved = keys.map(key => Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor);
  for (const key of keys) Object.defineProperty(original, key, { value: copy[key], writable: true });
  try {
    return work();
  } finally {
    keys.forEach((key, index) => Object.defineProperty(original, key, saved[index] as PropertyDescriptor));
  }
}

/** A dynamic value asks the container itself, which unwraps what it gives during a test's run. */
function unwrapFakesFor(
  binding: Binding6,
  raw: RawBinding,
  { thenables }: CloneOptions,
  reader: MetadataReader,
): void {
  const { constraint } = raw;
  raw.constraint = Object.assign((request: object) => {
    isInConstraint = true;
    try {
      return constraint(request);
    } finally {
      isInConstraint = false;
    }
  }, constraint);
  if (binding.kind !== 'class' || !binding.injections().some(({ id }) => thenables.has(id))) return;

  const type = binding.code as Class;
  const construct = unwrapInjections(type, [...propertiesOf(type, reader).keys()], false);
  // Metadata is inherited, so Inversify takes an heir of the class for the class.
  const standIn = new Proxy(type, {
    construct: (_type, args: unknown[]) => construct(...args) as Code,
    getPrototypeOf: () => type,
  });
  Object.defineProperty(raw, 'implementationType', { get: () => (isInConstraint ? type : standIn) });
}
